//! The UPOS tags and relations of morphemes, after the practice of UD Japanese.

use super::Class::{self, *};
use super::{Form, classes, content_head, is_pronoun};
use crate::tree::{Juman, Upos, Word, Xpos};

const COORDINATORS: [&str; 12] = [
    "や",
    "および",
    "及び",
    "または",
    "又は",
    "あるいは",
    "もしくは",
    "かつ",
    "ないし",
    "また",
    "並びに",
    "ならびに",
];

/// The morphemes of one bunsetsu, of which there is at least one.
pub struct Phrase<'a> {
    words: &'a [Word],
    classes: Vec<Class>,
    pub head: usize,
}

impl<'a> Phrase<'a> {
    pub fn new(words: &'a [Word]) -> Self {
        Self { words, classes: classes(words), head: content_head(words) }
    }

    pub fn upos(&self, index: usize) -> Upos {
        let word = &self.words[index];
        match self.classes[index] {
            Noun | Name | Aside
                if word.xpos == Xpos::Numeral && (index != self.head || !is_pronoun(word)) =>
            {
                Upos::Num
            }
            Name if is_pronoun(word) => Upos::Pron,
            Name => Upos::Propn,
            Aside => Phrase::new(std::slice::from_ref(word)).upos(0),
            Noun if word.xpos.juman() == Some(Juman::Special) => Upos::Sym,
            Noun | Prefix | NounSuffix => Upos::Noun,
            Verb | VerbalNoun => Upos::Verb,
            Adjective => Upos::Adj,
            Adverb if word.xpos == Xpos::Conjunction => Upos::Cconj,
            Adverb if word.xpos == Xpos::Interjection => Upos::Intj,
            Adverb => Upos::Adv,
            Adnominal if word.xpos == Xpos::Adnominal && word.form.ends_with('な') => Upos::Adj,
            Adnominal => Upos::Det,
            AdjectiveSuffix | NominalSuffix | FinalParticle => Upos::Part,
            Nominaliser => Upos::Sconj,
            Copula | Auxiliary => Upos::Aux,
            ConjunctiveParticle if COORDINATORS.contains(&&*word.form) || word.xpos == Xpos::Conjunction => {
                Upos::Cconj
            }
            ConjunctiveParticle if self.ends_in_predicate(index) => Upos::Sconj,
            CaseParticle | FocusParticle | ConjunctiveParticle => Upos::Adp,
            Comma if word.xpos == Xpos::Symbol && !word.form.chars().all(is_separator) => Upos::Sym,
            Stop | Comma | Opening | Closing => Upos::Punct,
        }
    }

    /// The relation of a morpheme to the content head of its own bunsetsu.
    pub fn inner_relation(&self, index: usize) -> &'static str {
        match (self.classes[index], self.upos(index)) {
            (_, Upos::Punct) => "punct",
            (Aside, _) => "appos",
            (_, Upos::Num) => "nummod",
            (_, Upos::Cconj) => "cc",
            (_, Upos::Det) => "det",
            (_, Upos::Sconj | Upos::Part) => "mark",
            (CaseParticle, _) if self.words[index].form == "と" && self.ends_in_predicate(index) => "mark",
            (_, Upos::Adp) => "case",
            (Copula, _) if index > self.head && !self.ends_in_predicate(index) => "cop",
            (_, Upos::Aux) if index > self.head => "aux",
            _ => "compound",
        }
    }

    /// The relation of the content head to that of `governor`, which may have a が phrase.
    pub fn relation(&self, governor: &Self, has_subject: bool) -> &'static str {
        let is_clause = self.classes[self.head..].iter().any(|&c| c.inflects() || c == VerbalNoun)
            && !self.classes.contains(&NominalSuffix);
        let modifies_noun = governor.has(|class| matches!(class, Noun | Name | NominalSuffix));
        let modifies_predicate = !modifies_noun || governor.has(Class::inflects);
        let has_comma = self.classes.last() == Some(&Comma);
        let particles = self.particles();
        let form = self.last_before(self.words.len()).map_or(Form::Stem, |last| Form::of(&self.words[last]));
        let choose = |clausal, nominal| if is_clause { clausal } else { nominal };
        match (self.upos(self.head), &particles[..]) {
            (Upos::Punct, _) => "punct",
            (Upos::Cconj, _) => "cc",
            (Upos::Intj, _) => "discourse",
            (Upos::Det, _) => "det",
            (Upos::Adj, []) if self.classes[self.head] == Adnominal => "amod",
            (_, [.., "の"]) if modifies_noun => choose("acl", "nmod"),
            (Upos::Adv, _) if !is_clause => "advmod",
            (_, [.., "が"]) if self.is_nominative() => choose("csubj", "nsubj"),
            (_, [.., "の"]) if !is_clause => "nsubj",
            (_, [.., "を"] | ["を", ..]) => choose("ccomp", "obj"),
            (_, [.., "は" | "も"]) if self.is_bare_topic() && has_subject => "dislocated",
            (_, [.., "は"]) if self.is_bare_topic() => choose("csubj", "nsubj"),
            (_, [.., "も"]) if self.is_bare_topic() && modifies_predicate => choose("csubj", "nsubj"),
            (Upos::Adj, []) if modifies_noun && form.is_adnominal() => "amod",
            (Upos::Adj, []) if form == Form::Continuative && !has_comma => "advmod",
            (_, []) if is_clause && modifies_noun && form.is_adnominal() => "acl",
            (_, [.., "と"]) if is_clause && !(has_comma && form == Form::Base) => "ccomp",
            _ if is_clause => "advcl",
            (_, [.., "と" | "や" | "か"]) if modifies_noun => "nmod",
            _ if modifies_predicate => "obl",
            _ => "nmod",
        }
    }

    /// Whether it ends in the case particle が.
    pub fn is_nominative(&self) -> bool {
        (self.head..self.words.len()).any(|i| self.classes[i] == CaseParticle && self.words[i].form == "が")
    }

    /// Whether it is a noun phrase with focus particles alone.
    fn is_bare_topic(&self) -> bool {
        !self.ends_in_predicate(self.words.len()) && !self.has(|class| class == CaseParticle)
    }

    fn has(&self, test: impl Fn(Class) -> bool) -> bool {
        self.classes[self.head..].iter().any(|&class| test(class))
    }

    /// The particles at the end.
    fn particles(&self) -> Vec<&str> {
        let start = self.last_before(self.words.len()).map_or(0, |last| last + 1);
        (start..self.words.len())
            .filter(|&i| self.classes[i].is_particle())
            .map(|i| &*self.words[i].form)
            .collect()
    }

    /// The last morpheme before `end` that is no particle or mark.
    fn last_before(&self, end: usize) -> Option<usize> {
        self.classes[..end].iter().rposition(|class| !class.is_particle() && !class.is_punctuation())
    }

    fn ends_in_predicate(&self, end: usize) -> bool {
        self.last_before(end).is_some_and(|last| self.classes[last].inflects())
    }
}

fn is_separator(mark: char) -> bool {
    "・･:：;；-−－―…‥/／".contains(mark)
}
