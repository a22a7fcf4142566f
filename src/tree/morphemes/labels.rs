//! The UPOS tags and relations of morphemes, after the practice of UD Japanese.

use super::Class::{self, *};
use super::{Form, classes, content_head, is_pronoun};
use crate::tree::Word;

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

    pub fn upos(&self, index: usize) -> &'static str {
        let word = &self.words[index];
        match self.classes[index] {
            Noun | Name | Aside if word.xpos == "名詞-数詞" && (index != self.head || !is_pronoun(word)) => {
                "NUM"
            }
            Name if is_pronoun(word) => "PRON",
            Name => "PROPN",
            Aside => Phrase::new(std::slice::from_ref(word)).upos(0),
            Noun if word.xpos.starts_with("特殊") => "SYM",
            Noun | Prefix | NounSuffix => "NOUN",
            Verb | VerbalNoun => "VERB",
            Adjective => "ADJ",
            Adverb if word.xpos == "接続詞" => "CCONJ",
            Adverb if word.xpos == "感動詞" => "INTJ",
            Adverb => "ADV",
            Adnominal if word.xpos == "連体詞" && word.form.ends_with('な') => "ADJ",
            Adnominal => "DET",
            AdjectiveSuffix | NominalSuffix | FinalParticle => "PART",
            Nominaliser => "SCONJ",
            Copula | Auxiliary => "AUX",
            ConjunctiveParticle if COORDINATORS.contains(&&*word.form) || word.xpos == "接続詞" => "CCONJ",
            ConjunctiveParticle if self.ends_in_predicate(index) => "SCONJ",
            CaseParticle | FocusParticle | ConjunctiveParticle => "ADP",
            Comma if word.xpos == "特殊-記号" && !word.form.chars().all(is_separator) => "SYM",
            Stop | Comma | Opening | Closing => "PUNCT",
        }
    }

    /// The relation of a morpheme to the content head of its own bunsetsu.
    pub fn inner_relation(&self, index: usize) -> &'static str {
        match (self.classes[index], self.upos(index)) {
            (_, "PUNCT") => "punct",
            (Aside, _) => "appos",
            (_, "NUM") => "nummod",
            (_, "CCONJ") => "cc",
            (_, "DET") => "det",
            (_, "SCONJ" | "PART") => "mark",
            (CaseParticle, _) if self.words[index].form == "と" && self.ends_in_predicate(index) => "mark",
            (_, "ADP") => "case",
            (Copula, _) if index > self.head && !self.ends_in_predicate(index) => "cop",
            (_, "AUX") if index > self.head => "aux",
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
            ("PUNCT", _) => "punct",
            ("CCONJ", _) => "cc",
            ("INTJ", _) => "discourse",
            ("DET", _) => "det",
            ("ADJ", []) if self.classes[self.head] == Adnominal => "amod",
            (_, [.., "の"]) if modifies_noun => choose("acl", "nmod"),
            ("ADV", _) if !is_clause => "advmod",
            (_, [.., "が"]) if self.is_nominative() => choose("csubj", "nsubj"),
            (_, [.., "の"]) if !is_clause => "nsubj",
            (_, [.., "を"] | ["を", ..]) => choose("ccomp", "obj"),
            (_, [.., "は" | "も"]) if self.is_bare_topic() && has_subject => "dislocated",
            (_, [.., "は"]) if self.is_bare_topic() => choose("csubj", "nsubj"),
            (_, [.., "も"]) if self.is_bare_topic() && modifies_predicate => choose("csubj", "nsubj"),
            ("ADJ", []) if modifies_noun && form.is_adnominal() => "amod",
            ("ADJ", []) if form == Form::Continuative && !has_comma => "advmod",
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
