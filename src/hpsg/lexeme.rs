//! From a template to the feature structure of a word.

use super::sort::{Feature, Sort};
use super::structure::{Graph, Id};
use super::template::{Item, Label, Mark, Side, Template};

/// A lexical entry, with its lists laid out for the lexical rules to rearrange.
pub struct Entry {
    pub head: Id,
    pub subj: Vec<Id>,
    pub comps: Vec<Id>,
    pub slash: Vec<Id>,
}

impl Entry {
    /// Only a finite verb gives its subject the nominative: *for him to go*.
    fn limit_nominative(&self, graph: &mut Graph) {
        if graph.sort_at(self.head, &[Feature::Vform]) != Some(Sort::Finite)
            && let Some(noun) = self.subj.first().and_then(|&subject| graph.get(subject, Feature::Head))
            && graph.sort_at(noun, &[Feature::Case]) == Some(Sort::Nominative)
        {
            graph.unset(noun, Feature::Case);
        }
    }
}

impl Template {
    /// Adds the word's sign to a graph, unless a lexical rule does not apply to the lexeme.
    pub fn expand(&self, graph: &mut Graph) -> Option<Id> {
        let comps = self.complements().map(|(side, item)| selected(graph, item, side)).collect();
        let subj = self.subject().map(|index| description(graph, &self.left[index])).into_iter().collect();
        let mut entry = Entry { head: head(graph, &self.head, true), subj, comps, slash: Vec::new() };
        self.raise_subject(graph, &entry)?;
        let verb = self.attracted_verb().and_then(|_| entry.comps.last().copied());
        for rule in &self.rules {
            rule.apply(graph, &mut entry)?;
        }

        entry.limit_nominative(graph);

        let sign = graph.add(Sort::Sign);
        graph.set(sign, Feature::Head, entry.head);
        graph.set_list(sign, Feature::Subj, &entry.subj);
        graph.set_list(sign, Feature::Comps, &entry.comps);
        graph.set_list(sign, Feature::Slash, &entry.slash);
        let spr = self.specifier().map(|index| description(graph, &self.left[index]));
        graph.set_list(sign, Feature::Spr, spr.as_slice());
        let target = self.modifies.map(|(side, label)| modified(graph, label, side));
        graph.set_list(sign, Feature::Mod, target.as_slice());
        let antecedent = self.relative.then(|| description(graph, &Item::new(Label::N, &[])));
        graph.set_list(sign, Feature::Rel, antecedent.as_slice());
        self.bind_gaps(graph, sign, &entry)?;
        if let Some((verb, item)) = verb.zip(self.attracted_verb()) {
            attract(graph, sign, &entry, verb, item);
        }
        Some(sign)
    }

    /// An English auxiliary has the very subject of its complement.
    fn raise_subject(&self, graph: &mut Graph, entry: &Entry) -> Option<()> {
        if let ([subject], [complement], [item]) = (&self.left[..], &entry.comps[..], &self.right[..])
            && self.head.has(Mark::Aux)
            && subject.label == Label::Np
            && matches!(item.label, Label::Vp | Label::Adjp)
        {
            graph.set_list(*complement, Feature::Subj, &[*entry.subj.first()?]);
        }
        Some(())
    }

    /// A complement's gap stands for the word's subject, as after *easy*, or for the word itself.
    /// The subject that a finite complement lacks is the word's own gap: *who I think left*.
    fn bind_gaps(&self, graph: &mut Graph, sign: Id, entry: &Entry) -> Option<()> {
        let is_nominal = graph.sort(entry.head).is(Sort::Nominal);
        let antecedent = entry.subj.first().copied().or(is_nominal.then_some(sign));
        for &complement in &entry.comps {
            if let Some((gap, antecedent)) = graph.first(complement, Feature::Slash).zip(antecedent) {
                co_index(graph, gap, antecedent)?;
            }
            let is_finite = graph.sort_at(complement, &[Feature::Head, Feature::Vform]) == Some(Sort::Finite);
            if let Some((subject, &gap)) = graph.first(complement, Feature::Subj).zip(entry.slash.first())
                && is_finite
            {
                co_index(graph, subject, gap)?;
            }
        }
        Some(())
    }

    /// The verb just before a Japanese auxiliary or voice suffix.
    fn attracted_verb(&self) -> Option<&Item> {
        let is_suffix = self.head.has(Mark::Aux) && !self.head.has(Mark::Bse) && self.right.is_empty();
        self.left.last().filter(|item| is_suffix && matches!(item.label, Label::V | Label::Vp))
    }
}

/// Argument composition: a suffix takes over whatever its verb still lacks. A voice suffix, which
/// selects `VP`, first takes away the verb's subject and the complement of the case that it names.
fn attract(graph: &mut Graph, sign: Id, entry: &Entry, verb: Id, item: &Item) {
    let rest = graph.add(Sort::List);
    let removed = item.marks.iter().filter(|&&mark| value(mark).0 == Feature::Case);
    let removed: Vec<_> = removed.map(|&case| description(graph, &Item::new(Label::Np, &[case]))).collect();
    let (own, inner) = (graph.list(&entry.comps, Some(rest)), graph.list(&removed, Some(rest)));
    graph.set(sign, Feature::Comps, own);
    graph.set(verb, Feature::Comps, inner);
    if item.label == Label::V && entry.subj.is_empty() {
        let subject = graph.add(Sort::List);
        graph.set(sign, Feature::Subj, subject);
        graph.set(verb, Feature::Subj, subject);
    }
}

/// Makes two signs stand for the same thing.
pub fn co_index(graph: &mut Graph, one: Id, other: Id) -> Option<()> {
    let index = graph.add(Sort::Top);
    for sign in [one, other] {
        match graph.get(sign, Feature::Index) {
            Some(own) => graph.unify(own, index)?,
            None => graph.set(sign, Feature::Index, index),
        }
    }
    Some(())
}

pub fn selected(graph: &mut Graph, item: &Item, side: Side) -> Id {
    let sign = description(graph, item);
    graph.set_atom(sign, Feature::Side, side.into());
    sign
}

/// What a modifier asks of its head: a word class, at any level of projection.
pub fn modified(graph: &mut Graph, label: Label, side: Side) -> Id {
    let (sign, head) = (graph.add(Sort::Sign), head(graph, &Item::new(label, &[]), false));
    graph.set(sign, Feature::Head, head);
    graph.set_atom(sign, Feature::Side, side.into());
    sign
}

impl From<Side> for Sort {
    fn from(side: Side) -> Self {
        if side == Side::Left { Self::Left } else { Self::Right }
    }
}

/// What an item asks of a sign. A word class asks only for a head, a phrase also for saturation.
pub fn description(graph: &mut Graph, item: &Item) -> Id {
    use Feature::{Comps, Mod, Spr, Subj};
    let sign = graph.add(Sort::Sign);
    let head = head(graph, item, false);
    graph.set(sign, Feature::Head, head);
    let empty: &[Feature] = match item.label {
        Label::Np | Label::D => &[Comps, Spr, Mod],
        Label::Pp | Label::Pl => &[Comps, Mod],
        Label::S | Label::Cp => &[Subj, Comps, Mod],
        Label::Vp | Label::Adjp | Label::Advp => &[Comps],
        _ => &[],
    };
    empty.iter().for_each(|&feature| graph.set_list(sign, feature, &[]));
    if item.label == Label::Vp {
        let subject = graph.add(Sort::Sign);
        graph.set_list(sign, Subj, &[subject]);
    }
    if let Some(gap) = item.gap {
        let gap = description(graph, &Item::new(gap, &[]));
        graph.set_list(sign, Feature::Slash, &[gap]);
    }
    sign
}

/// The HEAD value of a word itself (`own`), or the one that it asks of another sign.
fn head(graph: &mut Graph, item: &Item, own: bool) -> Id {
    let has_particle = [Mark::Ga, Mark::O, Mark::Ni, Mark::To].iter().any(|&case| item.has(case));
    let sort = match item.label {
        Label::Np if has_particle => Sort::Nominal,
        Label::N | Label::Np => Sort::Noun,
        Label::V if item.has(Mark::Adj) => Sort::Adjectival,
        Label::V if own => Sort::Verb,
        Label::Vp => Sort::Verb,
        Label::V | Label::S => Sort::Verbal,
        Label::C | Label::Cp => Sort::Complementizer,
        Label::P | Label::Pp => Sort::Adposition,
        Label::Adj | Label::Adjp => Sort::Adjective,
        Label::Adv | Label::Advp => Sort::Adverb,
        Label::D => Sort::Determiner,
        Label::Sc => Sort::Subordinator,
        Label::Pl => Sort::Particle,
        Label::Conjp => Sort::Conjunction,
        Label::Pu => Sort::Punctuation,
        Label::Xp => Sort::Head,
    };
    let head = graph.add(sort);
    for (feature, value) in item.marks.iter().map(|&mark| value(mark)) {
        if feature != Feature::Head
            && !(feature == Feature::Case && matches!(item.label, Label::V | Label::Vp))
        {
            graph.set_atom(head, feature, value);
        }
    }
    head
}

fn value(mark: Mark) -> (Feature, Sort) {
    use Feature::{Agr, Aux, Case, Head, Vform};
    match mark {
        Mark::Nom => (Case, Sort::Nominative),
        Mark::Acc => (Case, Sort::Accusative),
        Mark::Ga => (Case, Sort::Ga),
        Mark::O => (Case, Sort::O),
        Mark::Ni => (Case, Sort::Ni),
        Mark::To => (Case, Sort::To),
        Mark::ThirdSingular => (Agr, Sort::ThirdSingular),
        Mark::NotThirdSingular => (Agr, Sort::NotThirdSingular),
        Mark::Aux => (Aux, Sort::Plus),
        Mark::Adj => (Head, Sort::Adjectival),
        Mark::Bse => (Vform, Sort::Base),
        Mark::Fin => (Vform, Sort::Finite),
        Mark::Inf => (Vform, Sort::Infinitive),
        Mark::Prp => (Vform, Sort::PresentParticiple),
        Mark::Pap => (Vform, Sort::PastParticiple),
        Mark::Pas => (Vform, Sort::Passive),
    }
}
