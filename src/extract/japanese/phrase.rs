//! A bunsetsu taken apart: a compound, layers that each make a noun or a predicate, and particles.

use std::ops::Range;

use super::case::{Case, Frame};
use crate::extract::Failure;
use crate::tree::morphemes::{self, Class, Form};
use crate::tree::{ArcKind, Sentence, Word};

pub struct Phrase<'a> {
    /// The index in the sentence of the first morpheme. Other indices count from there.
    pub start: usize,
    pub words: &'a [Word],
    pub classes: Vec<Class>,
    pub head: usize,
    /// Inside out, and never none: 学生なのは has a noun, a predicate and a noun.
    pub layers: Vec<Layer>,
    /// Where the final particles and marks begin.
    pub tail: usize,
    pub governor: Option<usize>,
    /// The Kyoto corpus's type of the arc to the governor.
    pub arc: ArcKind,
    /// Nearest first.
    pub dependents: Vec<usize>,
    pub role: Role,
    /// The governor's layer that this phrase joins.
    pub host: usize,
}

pub struct Layer {
    pub kind: Kind,
    /// Empty for a copula that is not pronounced.
    pub morphemes: Range<usize>,
    pub valence: Valence,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Nominal,
    /// A verb or an adjective.
    Verbal,
    /// A noun made a predicate, which takes only a subject.
    Copular,
    /// The できる of 読むことができる, which takes only the phrase before it, in this case.
    Light(Case),
    Adverbial,
}

/// What a predicate takes beyond the phrases that depend on it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Valence {
    pub dropped: Frame,
    /// The case that the modified noun fills.
    pub gap: Option<Case>,
    /// Whether the に phrase of a passive is its agent.
    pub has_agent: bool,
    pub stem: Stem,
}

/// What a voice suffix needs to know of the verb before it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Stem {
    pub is_intransitive: bool,
    pub is_causative: bool,
}

/// What a phrase is to its governor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Root,
    Argument(Case),
    /// A が or を phrase that no predicate selects.
    Stray(Case),
    /// A quoted clause that hands an open case on to the verb that quotes it.
    Carrier(Case),
    /// A clause with an open case, which the dislocated phrase after it fills.
    Host(Case),
    Adjunct,
    Adnominal,
    Conjunct,
}

pub fn read(sentence: &Sentence) -> Result<Vec<Phrase<'_>>, Failure> {
    let fail = |cause, detail: &str| Failure { cause, detail: detail.into() };
    let mut phrases = Vec::new();
    for (index, bunsetsu) in sentence.bunsetsu.iter().enumerate() {
        let words = sentence.words.get(bunsetsu.start..bunsetsu.end).filter(|words| !words.is_empty());
        let words = words.ok_or_else(|| fail("empty bunsetsu", ""))?;
        let phrase = Phrase::new(bunsetsu.start, words, bunsetsu.head, bunsetsu.kind);
        if bunsetsu.head.is_some_and(|head| head <= index || head >= sentence.bunsetsu.len()) {
            return Err(fail("head is not to the right", &phrase.text()));
        }
        if phrase.classes[..phrase.head].iter().any(|&class| class.is_particle() || class == Class::Copula) {
            return Err(fail("particle or copula inside a compound", &phrase.text()));
        }
        phrases.push(phrase);
    }
    for index in (0..phrases.len()).rev() {
        if let Some(governor) = phrases[index].governor {
            phrases[governor].dependents.push(index);
        }
    }
    Ok(phrases)
}

impl<'a> Phrase<'a> {
    fn new(start: usize, words: &'a [Word], governor: Option<usize>, arc: ArcKind) -> Self {
        let (classes, head) = (morphemes::classes(words), morphemes::content_head(words));
        let last = classes.iter().rposition(|class| !class.is_particle() && !class.is_punctuation());
        let tail = last.unwrap_or(head) + 1;
        let layers = layers(words, &classes[..tail], head);
        let (dependents, role) = (Vec::new(), Role::Root);
        Self { start, words, classes, head, layers, tail, governor, arc, dependents, role, host: 0 }
    }

    fn text(&self) -> String {
        self.words.iter().map(|word| word.form.as_str()).collect()
    }

    pub fn span(&self) -> Range<usize> {
        self.start..self.start + self.words.len()
    }

    pub fn head_word(&self) -> &Word {
        &self.words[self.head]
    }

    /// What the phrase is before its final particles.
    pub fn kind(&self) -> Kind {
        self.layers[self.layers.len() - 1].kind
    }

    /// The conjugation form before the final particles.
    pub fn form(&self) -> Form {
        Form::of(&self.words[self.tail - 1])
    }

    pub fn particles(&self) -> impl DoubleEndedIterator<Item = usize> {
        (self.tail..self.words.len()).filter(|&index| self.classes[index].is_particle())
    }

    pub fn last_particle(&self) -> Option<&str> {
        self.particles().next_back().map(|index| &*self.words[index].form)
    }

    pub fn case_particle(&self) -> Option<usize> {
        self.particles().find(|&index| self.classes[index] == Class::CaseParticle)
    }

    pub fn has_only(&self, class: Class) -> bool {
        self.particles().all(|index| self.classes[index] == class)
    }

    pub fn has_comma(&self) -> bool {
        self.classes[self.tail..].contains(&Class::Comma)
    }
}

impl Kind {
    pub fn is_predicate(self) -> bool {
        matches!(self, Self::Verbal | Self::Copular | Self::Light(_))
    }

    pub fn has_frame(self) -> bool {
        matches!(self, Self::Verbal | Self::Copular)
    }
}

impl Layer {
    pub fn new(kind: Kind, morphemes: Range<usize>) -> Self {
        Self { kind, morphemes, valence: Valence::default() }
    }
}

fn layers(words: &[Word], classes: &[Class], head: usize) -> Vec<Layer> {
    let first = match classes[head] {
        class if class.inflects() || class == Class::VerbalNoun => Kind::Verbal,
        // The そう of そうだ stands where a noun would.
        _ if head + 1 < classes.len() => Kind::Nominal,
        class if class.is_particle() => Kind::Adverbial,
        Class::Adverb | Class::Adnominal => Kind::Adverbial,
        _ => Kind::Nominal,
    };
    let mut layers = Vec::new();
    let mut current = Layer::new(first, head..head + 1);
    for (index, &class) in classes.iter().enumerate().skip(head + 1) {
        let next = match class {
            Class::Auxiliary if current.kind == Kind::Nominal && classes[index - 1].is_particle() => {
                let case = current.morphemes.clone().find_map(|particle| Case::named(&words[particle].form));
                Some(Kind::Light(case.unwrap_or(Case::Ga)))
            }
            _ if current.kind == Kind::Nominal => class.inflects().then_some(Kind::Copular),
            Class::Nominaliser | Class::NominalSuffix | Class::NounSuffix => Some(Kind::Nominal),
            _ => None,
        };
        match next {
            Some(kind) => layers.push(std::mem::replace(&mut current, Layer::new(kind, index..index + 1))),
            None => current.morphemes.end += 1,
        }
    }
    layers.push(current);
    layers
}
