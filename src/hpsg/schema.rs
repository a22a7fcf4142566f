//! The schemas, which make a phrase of one or two signs by unification.

use super::lexeme::{co_index, description, modified};
use super::sort::Feature::{self, Comps, Conj, Head, Index, Mod, Rel, Slash, Spr, Subj};
use super::sort::Sort;
use super::structure::{Graph, Id};
use super::template::{Item, Label, Mark, Side};
use crate::language::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Schema {
    HeadSubject,
    /// Fills this member of COMPS.
    HeadComplement(usize),
    SpecifierHead,
    HeadModifier,
    FillerHead,
    /// A conjunction marks a conjunct.
    Conjunct,
    Coordination,
    Punctuation,
    /// A noun does without its determiner.
    BareNoun,
    /// The subject, or this member of COMPS, is left unsaid.
    Dropped(Option<usize>),
    /// A clause comes to modify a noun on this side of it.
    Relative(Side),
    /// A phrase comes to modify a noun (`N`) or anything (`XP`) on this side of it.
    Adjunct(Side, Label),
    /// A verb phrase serves as a noun phrase.
    Nominalization,
    /// A noun is a predicate without a copula.
    Predication,
}

impl Schema {
    /// The binary schemas worth trying on a head.
    pub fn binary(graph: &Graph, head: Id) -> impl Iterator<Item = Self> + use<> {
        use Schema::*;
        let others =
            [HeadSubject, SpecifierHead, HeadModifier, FillerHead, Conjunct, Coordination, Punctuation];
        (0..graph.members(head, Comps).len()).rev().map(HeadComplement).chain(others)
    }

    /// The mother of `head` and of `other`, which stands on `side` of it.
    pub fn join(self, language: Language, graph: &mut Graph, head: Id, other: Id, side: Side) -> Option<Id> {
        let is_marked = |sign| graph.get(sign, Conj).is_some();
        require(is_marked(other) == (self == Self::Coordination))?;
        require(!is_marked(head) || self == Self::Punctuation)?;
        // Japanese scrambles, so there the order of the arguments is free.
        let is_english = language == Language::English;
        let is_inverted = graph.sort_at(head, &[Head, Feature::Inv]).is_some();
        let conjunct_side = if is_english { Side::Left } else { Side::Right };
        let mother = project(graph, head);
        let mut binds_gap = false;
        match self {
            Self::HeadSubject => {
                require((side == Side::Right) == is_inverted)?;
                require(!is_english || is_inverted || is_empty(graph, head, Comps))?;
                graph.unify(graph.first(head, Subj)?, other)?;
                graph.set_list(mother, Subj, &[]);
            }
            Self::HeadComplement(index) => {
                let comps = graph.members(head, Comps);
                let wanted = *comps.get(index).filter(|&&wanted| stands(graph, wanted, side))?;
                let nearer = if side == Side::Right { &comps[..index] } else { &comps[index + 1..] };
                require(!is_english || !nearer.iter().any(|&comp| stands(graph, comp, side)))?;
                require(!is_inverted || is_empty(graph, head, Subj))?;
                binds_gap = graph.get(wanted, Slash).is_some();
                graph.unify(wanted, other)?;
                remove_complement(graph, head, mother, index);
            }
            Self::SpecifierHead => {
                require(side == Side::Left && is_empty(graph, head, Comps))?;
                graph.unify(graph.first(head, Spr)?, other)?;
                graph.set_list(mother, Spr, &[]);
            }
            Self::HeadModifier => {
                let target = graph.first(other, Mod).filter(|&target| !stands(graph, target, side))?;
                require(is_saturated(graph, other))?;
                graph.unify(target, head)?;
                graph.get(head, Index).inspect(|&index| graph.set(mother, Index, index));
            }
            Self::FillerHead => {
                // A Japanese filler has its particle, and may be dislocated to the right.
                let has_particle = graph.sort_at(other, &[Head]) == Some(Sort::Adposition);
                require(
                    if is_english { side == Side::Left } else { has_particle }
                        && is_empty(graph, head, Comps),
                )?;
                require(is_empty(graph, head, Subj) || form(graph, head) == Some(Sort::Infinitive))?;
                graph.unify(graph.first(head, Slash)?, other)?;
                graph.set_list(mother, Slash, &[]);
                graph.set_list(mother, Subj, &[]);
            }
            Self::Conjunct => {
                require(side == conjunct_side && is_mark(graph, other, Sort::Conjunction))?;
                graph.set_atom(mother, Conj, Sort::Plus);
            }
            Self::Coordination => {
                require(side != conjunct_side)?;
                coordinate(graph, head, other, mother)?;
            }
            Self::Punctuation => {
                require(is_mark(graph, other, Sort::Punctuation))?;
                graph.get(head, Conj).inspect(|&mark| graph.set(mother, Conj, mark));
            }
            _ => return None,
        }
        if !binds_gap {
            inherit(graph, mother, other, Slash)?;
        }
        inherit(graph, mother, other, Rel)?;
        Some(mother)
    }

    /// The mother of a single daughter.
    pub fn lift(self, graph: &mut Graph, daughter: Id) -> Option<Id> {
        require(graph.get(daughter, Conj).is_none())?;
        let sort = graph.sort_at(daughter, &[Head])?;
        let is_clause = sort.is(Sort::Verbal) || sort == Sort::Adjective;
        let is_phrase = [Comps, Spr].iter().all(|&list| is_empty(graph, daughter, list));
        let is_free = is_phrase && is_empty(graph, daughter, Mod);
        let mother = project(graph, daughter);
        match self {
            Self::BareNoun => {
                require(sort == Sort::Noun && is_empty(graph, daughter, Comps) && !is_phrase)?;
                graph.set_list(mother, Spr, &[]);
            }
            Self::Dropped(None) => {
                graph.first(daughter, Subj)?;
                graph.set_list(mother, Subj, &[]);
            }
            Self::Dropped(Some(index)) => {
                let dropped = *graph.members(daughter, Comps).get(index)?;
                require(graph.sort_at(dropped, &[Head]).is_some_and(|sort| !Sort::Verb.is(sort)))?;
                remove_complement(graph, daughter, mother, index);
            }
            Self::Relative(side) => {
                require(is_clause && is_free)?;
                // A relative pronoun has bound its own gap, and must have a whole clause.
                let has_pronoun = !is_empty(graph, daughter, Rel);
                require(!has_pronoun || is_empty(graph, daughter, Subj) && is_empty(graph, daughter, Slash))?;
                let noun = modified(graph, Label::N, side);
                graph.first(daughter, Rel).map_or(Some(()), |antecedent| graph.unify(antecedent, noun))?;
                if let Some(gap) = graph.first(daughter, Slash).or(graph.first(daughter, Subj)) {
                    co_index(graph, gap, noun)?;
                }
                [Subj, Slash, Rel].into_iter().for_each(|list| graph.set_list(mother, list, &[]));
                graph.set_list(mother, Mod, &[noun]);
            }
            Self::Adjunct(side, label) => {
                require(is_free && !(is_clause && label == Label::N))?;
                let target = modified(graph, label, side);
                graph.set_list(mother, Subj, &[]);
                graph.set_list(mother, Mod, &[target]);
            }
            Self::Nominalization => {
                require(is_clause && is_free)?;
                graph.set_atom(mother, Head, Sort::Noun);
                graph.set_list(mother, Subj, &[]);
            }
            Self::Predication => {
                require(sort == Sort::Noun && is_free)?;
                let subject = description(graph, &Item::new(Label::Np, &[Mark::Ga]));
                graph.set_atom(mother, Head, Sort::Verb);
                graph.set_list(mother, Subj, &[subject]);
            }
            _ => return None,
        }
        Some(mother)
    }
}

/// Whether a sign has nothing left to fill, to bind or to modify.
pub fn is_complete(graph: &Graph, sign: Id) -> bool {
    [Subj, Comps, Spr, Mod, Slash, Rel].iter().all(|&list| is_empty(graph, sign, list))
        && graph.get(sign, Conj).is_none()
}

/// The Head Feature Principle and the Valence Principle: by default the mother shares all with her head.
fn project(graph: &mut Graph, head: Id) -> Id {
    let mother = graph.add(Sort::Sign);
    for feature in [Head, Subj, Comps, Spr, Mod, Slash, Rel] {
        graph.get(head, feature).inspect(|&value| graph.set(mother, feature, value));
    }
    mother
}

/// The Nonlocal Feature Principle. Two gaps in one phrase must be the same gap.
fn inherit(graph: &mut Graph, mother: Id, daughter: Id, feature: Feature) -> Option<()> {
    match (graph.first(mother, feature), graph.first(daughter, feature)) {
        (Some(own), Some(other)) => graph.unify(own, other)?,
        (None, Some(_)) => graph.set(mother, feature, graph.get(daughter, feature)?),
        _ => {}
    }
    Some(())
}

/// Conjuncts share their valence and their gaps. Modifiers and arguments may differ in class.
fn coordinate(graph: &mut Graph, head: Id, other: Id, mother: Id) -> Option<()> {
    for list in [Subj, Comps, Spr, Mod, Slash] {
        graph.unify(graph.get(head, list)?, graph.get(other, list)?)?;
    }
    let (own, others) = (graph.sort_at(head, &[Head])?, graph.sort_at(other, &[Head])?);
    let are_clauses = own.is(Sort::Verbal) && others.is(Sort::Verbal);
    require(own == others || are_clauses || !is_empty(graph, head, Mod))?;
    if own == Sort::Noun {
        // *Kim and I* has neither conjunct's person, number or case.
        graph.set_atom(mother, Head, Sort::Noun);
    }
    Some(())
}

fn remove_complement(graph: &mut Graph, head: Id, mother: Id, index: usize) {
    let (mut comps, rest) = graph.open_list(head, Comps);
    comps.remove(index);
    let list = graph.list(&comps, rest);
    graph.set(mother, Comps, list);
}

fn require(condition: bool) -> Option<()> {
    condition.then_some(())
}

fn is_empty(graph: &Graph, sign: Id, list: Feature) -> bool {
    graph.first(sign, list).is_none()
}

fn is_saturated(graph: &Graph, sign: Id) -> bool {
    [Subj, Comps, Spr].iter().all(|&list| is_empty(graph, sign, list))
}

fn is_mark(graph: &Graph, sign: Id, sort: Sort) -> bool {
    graph.sort_at(sign, &[Head]) == Some(sort) && is_complete(graph, sign)
}

fn stands(graph: &Graph, selected: Id, side: Side) -> bool {
    graph.sort_at(selected, &[Feature::Side]) == Some(side.into())
}

fn form(graph: &Graph, sign: Id) -> Option<Sort> {
    graph.sort_at(sign, &[Head, Feature::Vform])
}
