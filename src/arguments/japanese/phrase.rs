//! A bunsetsu with what its categories say of it.

use super::frame;
use crate::analysis::Role;
use crate::ccg::{Category, Derivation, Top, Unary};
use crate::tree::morphemes::{self, Class, Form};
use crate::tree::{ArcKind, Sentence, Word, Xpos};
use crate::word_class::JapaneseClass;

pub struct Phrase<'a> {
    /// The index in the sentence of its first morpheme.
    pub start: usize,
    pub words: &'a [Word],
    pub categories: Vec<&'a Category>,
    classes: Vec<Class>,
    /// The index in the sentence of its content word.
    pub content: usize,
    pub head: Option<usize>,
    pub arc: ArcKind,
    /// The case that the noun after it fills, if it ends a relative clause.
    pub gap: Option<Role>,
}

pub fn read<'a>(sentence: &'a Sentence, derivations: &'a [Derivation]) -> Vec<Phrase<'a>> {
    let categories: Vec<_> =
        derivations.iter().flat_map(Derivation::leaves).map(|(_, category)| category).collect();
    let mut phrases = Vec::new();
    for bunsetsu in &sentence.bunsetsu {
        let (span, words) = (bunsetsu.morphemes(), &sentence.words[bunsetsu.morphemes()]);
        let gap = |node: &Derivation| match node.top() {
            Top::Unary(Unary::Relative, clause) if span.contains(&(node.span().end - 1)) => {
                frame::of(clause.category()).pop()
            }
            _ => None,
        };
        phrases.push(Phrase {
            start: span.start,
            words,
            categories: categories[span.clone()].to_vec(),
            classes: morphemes::classes(words),
            content: span.start + morphemes::content_head(words),
            head: bunsetsu.head,
            arc: bunsetsu.kind,
            gap: derivations.iter().flat_map(Derivation::nodes).find_map(gap),
        });
    }
    phrases
}

impl Phrase<'_> {
    pub fn word(&self) -> &Word {
        &self.words[self.content - self.start]
    }

    /// The place among its morphemes of the one whose category lists its cases: a verb, an adjective or a copula.
    pub fn predicate(&self) -> Option<usize> {
        (self.content - self.start..self.words.len()).find(|&place| {
            let category = self.categories[place];
            category.target().is_atom("S") && frame::Change::of(category).is_none()
        })
    }

    pub fn is_nominal(&self) -> bool {
        matches!(self.classes[self.content - self.start], Class::Noun | Class::Name)
    }

    pub fn is_animate(&self) -> bool {
        let word = self.word();
        let is_pronoun =
            morphemes::is_pronoun(word) && word.xpos != Xpos::NominalDemonstrative && word.form != "何";
        is_pronoun || word.xpos == Xpos::PersonName || JapaneseClass::is_animate(&word.lemma)
    }

    /// Whether it is a noun that could be an argument, though no particle says of which case.
    pub fn is_unmarked(&self) -> bool {
        let is_adverbial =
            matches!(self.word().xpos, Xpos::TemporalNoun | Xpos::AdverbialNoun | Xpos::Classifier);
        let is_bare = self.particles().all(|particle| {
            particle.xpos == Xpos::FocusParticle && !matches!(&*particle.form, "ほど" | "でも" | "など")
        });
        self.is_nominal() && self.predicate().is_none() && is_bare && !is_adverbial && self.case().is_none()
    }

    /// The case that its particle's category names.
    pub fn case(&self) -> Option<Role> {
        self.categories[self.content - self.start..]
            .iter()
            .rev()
            .find_map(|category| frame::marked_by(category))
    }

    /// The case that its particle spells.
    pub fn spelt_case(&self) -> Option<Role> {
        match &*self.particles().find(|particle| particle.xpos == Xpos::CaseParticle)?.form {
            "が" => Some(Role::Ga),
            "を" => Some(Role::O),
            "に" => Some(Role::Ni),
            _ => None,
        }
    }

    pub fn particles(&self) -> impl DoubleEndedIterator<Item = &Word> {
        self.words.iter().zip(&self.classes).filter(|(_, class)| class.is_particle()).map(|(word, _)| word)
    }

    /// The index in the sentence of a particle.
    pub fn find_particle(&self, form: &str) -> Option<usize> {
        let is_wanted = |place: &usize| self.classes[*place].is_particle() && self.words[*place].form == form;
        (0..self.words.len()).find(is_wanted).map(|place| self.start + place)
    }

    pub fn has(&self, lemma: &str) -> bool {
        self.words[self.content - self.start..].iter().any(|word| word.lemma == lemma)
    }

    pub fn has_comma(&self) -> bool {
        self.words.iter().any(|word| word.xpos == Xpos::Touten)
    }

    pub fn is_nominalised(&self) -> bool {
        self.classes.contains(&Class::Nominaliser)
    }

    /// The conjugation form of its last word that inflects.
    pub fn form(&self) -> Form {
        self.classes
            .iter()
            .rposition(|class| class.inflects())
            .map_or(Form::Stem, |last| Form::of(&self.words[last]))
    }
}

/// From left to right.
pub fn dependents(phrases: &[Phrase], head: usize) -> impl DoubleEndedIterator<Item = usize> {
    (0..phrases.len()).filter(move |&index| phrases[index].head == Some(head))
}
