//! Section 3.2: joins compounds and affixes, and raises particles over the whole phrase they mark.

use super::binarize::Brackets;
use super::phrase::{Kind, Phrase, Role};
use super::tree::{Join, Node, Sort, Tree};
use crate::tree::morphemes::{Class, Form};

pub fn raise_particles(brackets: &Brackets, phrases: &[Phrase]) -> Tree {
    let (index, dependents) = brackets.spine();
    let phrase = &phrases[index];
    let mut tree = compound(phrase);
    for (level, layer) in phrase.layers.iter().enumerate() {
        tree = affixes(tree, phrase, level);
        for (subtree, &dependent) in dependents.iter().zip(&phrase.dependents) {
            let Phrase { role, host, .. } = phrases[dependent];
            if host == level && !matches!(role, Role::Host(_)) {
                let dependent = raise_particles(subtree, phrases);
                let sort = match (layer.kind, tree.sort, role) {
                    (Kind::Copular, Sort::Noun | Sort::Name, _) => Sort::Clause(Form::Stem, layer.valence),
                    (_, Sort::Name, Role::Conjunct) if dependent.sort == Sort::Name => Sort::Name,
                    (_, Sort::Name, Role::Conjunct | Role::Adnominal) => Sort::Noun,
                    (_, sort, _) => sort,
                };
                tree = Tree::binary(Join::Dependent(role), dependent, tree, sort);
            }
        }
    }
    let tree = particles(tree, phrase);
    match dependents.last().zip(phrase.dependents.last().map(|&first| phrases[first].role)) {
        Some((clause, role @ Role::Host(_))) => {
            Tree::binary(Join::Dependent(role), raise_particles(clause, phrases), tree, Sort::Marked)
        }
        _ => tree,
    }
}

fn leaf(phrase: &Phrase, index: usize, sort: Sort) -> Tree {
    let node = Node::Leaf { token: phrase.start + index, class: phrase.classes[index], category: None };
    Tree { sort, node }
}

fn append(tree: Tree, join: Join, phrase: &Phrase, index: usize, sort: Sort) -> Tree {
    Tree::binary(join, tree, leaf(phrase, index, sort), sort)
}

/// The content head and what stands before it, each morpheme modifying all that follow.
fn compound(phrase: &Phrase) -> Tree {
    let layer = &phrase.layers[0];
    let sort = match layer.kind {
        Kind::Nominal if phrase.classes[phrase.head] == Class::Name => Sort::Name,
        Kind::Nominal => Sort::Noun,
        Kind::Adverbial if phrase.role == Role::Adnominal && phrase.last_particle().is_none() => {
            Sort::Adnominal
        }
        Kind::Adverbial => Sort::Adverb,
        _ => Sort::Clause(Form::of(phrase.head_word()), layer.valence),
    };
    (0..phrase.head).rev().fold(leaf(phrase, phrase.head, sort), |tree, index| {
        let join = if phrase.classes[index].is_punctuation() { Join::LeftMark } else { Join::Compound };
        Tree::binary(join, leaf(phrase, index, sort), tree, sort)
    })
}

fn affixes(tree: Tree, phrase: &Phrase, level: usize) -> Tree {
    let layer = &phrase.layers[level];
    let governed = match phrase.layers.get(level + 1).map(|next| next.kind) {
        Some(Kind::Light(case)) => Some(case),
        _ => None,
    };
    let marker = layer.morphemes.clone().find(|&index| phrase.classes[index].is_particle());
    layer.morphemes.clone().filter(|&index| index != phrase.head).fold(tree, |tree, index| {
        let clause = Sort::Clause(Form::of(&phrase.words[index]), layer.valence);
        let opens_layer = index == layer.morphemes.start;
        let (join, sort) = match (phrase.classes[index], layer.kind) {
            (class, _) if class.is_punctuation() => (Join::RightMark, tree.sort),
            _ if let Some(case) = governed.filter(|_| Some(index) == marker) => {
                (Join::Marker(Role::Argument(case)), Sort::Marked)
            }
            (_, Kind::Light(case)) if opens_layer => (Join::LightVerb(case), clause),
            (Class::Nominaliser, Kind::Nominal) if opens_layer => (Join::Nominaliser, Sort::Noun),
            (_, Kind::Nominal) if opens_layer => (Join::NominalSuffix, Sort::Noun),
            (Class::AdjectiveSuffix, _) if opens_layer => (Join::AdjectiveSuffix, clause),
            _ if opens_layer => (Join::Copula, clause),
            (class, _) if class.inflects() => (Join::Auxiliary, clause),
            _ => (Join::Suffix, tree.sort),
        };
        append(tree, join, phrase, index, sort)
    })
}

/// Of stacked particles one gives the phrase its role, and the others leave it as it is.
fn particles(tree: Tree, phrase: &Phrase) -> Tree {
    let (marker, last) = (marker(phrase), phrase.particles().next_back());
    (phrase.tail..phrase.words.len()).fold(tree, |tree, index| {
        let is_genitive = phrase.role == Role::Adnominal && Some(index) == last;
        let (join, sort) = match phrase.role {
            Role::Conjunct if Some(index) == marker => (Join::Conjunction, tree.sort),
            Role::Adnominal | Role::Root if Some(index) == marker && !is_genitive => {
                (Join::Marker(Role::Adjunct), Sort::Marked)
            }
            role if Some(index) == marker => (Join::Marker(role), Sort::Marked),
            _ if phrase.classes[index].is_punctuation() => (Join::RightMark, tree.sort),
            _ if is_genitive => (Join::Genitive, Sort::Marked),
            Role::Root if matches!(tree.sort, Sort::Clause(..)) => (Join::FinalParticle, tree.sort),
            _ => (Join::Suffix, tree.sort),
        };
        append(tree, join, phrase, index, sort)
    })
}

fn marker(phrase: &Phrase) -> Option<usize> {
    let last = phrase.particles().next_back();
    let is_connective = matches!(phrase.form(), Form::Te | Form::Continuative);
    match (phrase.role, phrase.kind()) {
        (Role::Conjunct, _) => {
            last.or_else(|| phrase.classes.iter().rposition(|&class| class == Class::Comma))
        }
        (Role::Adjunct | Role::Adnominal | Role::Root, Kind::Adverbial) => None,
        (Role::Root, Kind::Nominal) => phrase.case_particle(),
        (Role::Root | Role::Host(_), _) => None,
        // 読んでは and 早くも modify by their form.
        (Role::Adjunct, _) if is_connective && phrase.has_only(Class::FocusParticle) => None,
        (_, kind) => {
            let mut particles = phrase.particles();
            let conjunctive = particles.rfind(|&index| phrase.classes[index] == Class::ConjunctiveParticle);
            phrase.case_particle().or(conjunctive.filter(|_| kind.is_predicate())).or(last)
        }
    }
}
