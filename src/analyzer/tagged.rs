//! A sentence as the network leaves it, and the search problem that this poses.

use std::ops::Range;

use super::AnalysisError;
use super::labels::{Labeller, TAG_BEAM, Tags};
use crate::analysis::Pin;
use crate::ccg::bond::Bond;
use crate::ccg::search::{BondScores, Problem};
use crate::ccg::{Category, Derivation, Slash};
use crate::language::Language;
use crate::model::labels::Task;
use crate::model::relations::Relations;
use crate::model::scorer::{Scorer, Scores};
use crate::model::segmenter::Segmenter;
use crate::text;
use crate::tree::{Arc, ArcKind, ArcScores, Bunsetsu, Sentence, Unit, Upos, Word, morphemes};

/// The shares of a tag's and of a relation's loss that the search charges. Chosen on the dev sets.
const TAG_WEIGHT: f32 = 0.5;
const RELATION_WEIGHT: f32 = 0.5;
/// A reader who pins a relation means the head that goes with it, whatever the tagger prefers.
const PINNED_RELATION_WEIGHT: f32 = 4.0;

/// A choice within this many nats of the best is a hint that a sentence needs rare rules.
const HINT: f32 = 4.0;
/// What an arc loses whose bond its words rule out.
const LAST_RESORT: f32 = 30.0;

/// How many of a word's categories the search may try, and how far behind the best they may be.
#[derive(Clone, Copy)]
pub struct Beam {
    pub count: usize,
    pub nats: f32,
}

pub struct Tagged<'a> {
    pub language: Language,
    pub spans: &'a [Range<usize>],
    /// With normalised forms, tags and bunsetsu, but no heads yet.
    pub sentence: Sentence,
    pub scores: Scores<'a>,
    pub units: Vec<Unit>,
    /// Each word's unit.
    pub groups: Vec<usize>,
    /// Between units.
    pub arcs: ArcScores,
    pub relations: Relations<'a>,
    /// For each English word.
    pub tags: Vec<Tags>,
    /// English words with the relations that the reader has given them.
    pinned_relations: Vec<(usize, String)>,
}

impl<'a> Tagged<'a> {
    pub fn new(
        scorer: &'a Scorer,
        segmenter: Option<&Segmenter>,
        text: &str,
        spans: &'a [Range<usize>],
    ) -> Self {
        let forms: Vec<_> = spans.iter().map(|span| text::normalize(&text[span.clone()])).collect();
        let scores = scorer.score(&forms, segmenter);
        let words: Vec<_> = forms.iter().enumerate().map(|(index, form)| scores.word(index, form)).collect();
        let language = scorer.language();
        let begins = |&word: &usize| {
            word == 0 || language == Language::English || scores.label(Task::Bunsetsu, word) == "B"
        };
        let bounds: Vec<_> = (0..words.len()).filter(begins).chain([words.len()]).collect();

        let (mut units, mut groups, mut bunsetsu) = (Vec::new(), Vec::new(), Vec::new());
        for (&start, &end) in bounds.iter().zip(&bounds[1..]) {
            groups.resize(end, units.len());
            if language == Language::Japanese {
                let phrase = Bunsetsu { start, end, head: None, kind: ArcKind::Dependency };
                units.push(Unit::bunsetsu(&phrase, &words));
                bunsetsu.push(phrase);
            } else {
                units.push(Unit::word(start));
            }
        }
        let mut arcs = scores.arcs(&units);
        if language == Language::English {
            keep_words_off_marks(&words, &mut arcs);
        }
        let english_words = 0..if language == Language::English { words.len() } else { 0 };
        let tags = english_words.map(|word| Tags::of(&scores, word, TAG_BEAM)).collect();
        let relations = scores.relations(&units);
        let sentence = Sentence { text: text.into(), words, bunsetsu, ..Sentence::default() };
        Self {
            language,
            spans,
            sentence,
            arcs,
            relations,
            tags,
            scores,
            units,
            groups,
            pinned_relations: Vec::new(),
        }
    }

    /// Bound to the pinned English tags and relations. No Japanese category rests on either.
    pub fn with_labels(mut self, pins: &[Pin]) -> Self {
        for pin in pins {
            match *pin {
                Pin::Tag { token, ref tag } if token < self.tags.len() => {
                    self.tags[token] = Tags::pinned(&self.scores, token, tag);
                    self.sentence.words[token].upos = tag.as_str().into();
                }
                Pin::Relation { token, ref relation } if token < self.tags.len() => {
                    self.pinned_relations.push((token, relation.clone()));
                }
                _ => {}
            }
        }
        self
    }

    /// The word that carries a unit's arcs.
    pub fn carrier(&self, unit: usize) -> usize {
        self.units[unit].content
    }

    /// The units' arcs, with all but the pinned head forbidden where there is one.
    pub fn pinned_arcs(&self, pins: &[Pin]) -> Result<ArcScores, AnalysisError> {
        let mut arcs = self.arcs.clone();
        let unit = |word: usize| self.groups.get(word).copied().ok_or(AnalysisError::Pins);
        for pin in pins {
            let &Pin::Head { token, head } = pin else { continue };
            let (dependent, target) = (unit(token)?, unit(head.unwrap_or(token))?);
            if head.is_some() && dependent == target {
                return Err(AnalysisError::Pins);
            }
            for (other, score) in arcs.heads_of_mut(dependent).iter_mut().enumerate() {
                *score = if other == target && score.is_finite() { 0.0 } else { f32::NEG_INFINITY };
            }
        }
        Ok(arcs)
    }

    /// A word's categories, best first. Each also pays for needing a part of speech that is not the likeliest.
    fn categories(&self, word: usize, beam: Beam) -> Vec<(&'a Category, f32)> {
        let mut categories = self.scores.categories(word, beam.count, beam.nats);
        if self.is_japanese_word(word) && categories.iter().any(|(category, _)| !category.is_punctuation()) {
            // The rules for marks apply anywhere, so they would let the search skip a word.
            categories.retain(|(category, _)| !category.is_punctuation());
        }
        if let Some(tags) = self.tags.get(word) {
            categories.retain(|(category, _)| tags.admit(category));
            categories.iter_mut().for_each(|(category, score)| *score += TAG_WEIGHT * tags.fit(category));
            categories.sort_by(|a, b| b.1.total_cmp(&a.1));
        }
        categories
    }

    fn is_japanese_word(&self, word: usize) -> bool {
        self.language == Language::Japanese && self.sentence.words[word].form.chars().any(char::is_alphabetic)
    }

    pub fn problem<'b>(
        &'b self,
        arcs: &ArcScores,
        pins: &'b [Pin],
        beam: Beam,
    ) -> Result<Problem<'b>, AnalysisError> {
        let n = self.groups.len();
        let mut categories: Vec<_> = (0..n).map(|word| self.categories(word, beam)).collect();
        for pin in pins {
            if let Pin::Category { token, category } = pin {
                *categories.get_mut(*token).ok_or(AnalysisError::Pins)? = vec![(category, 0.0)];
            }
        }
        let arc = |Arc { dependent: word, head }| {
            let (unit, head_unit) = (self.groups[word], self.groups[head]);
            let is_carrier = head == self.carrier(head_unit);
            match word == self.carrier(unit) {
                true if is_carrier => arcs[Arc { dependent: unit, head: head_unit }],
                // Within a bunsetsu any bracketing will do.
                false if unit == head_unit && (is_carrier || head < word) => 0.0,
                _ => f32::NEG_INFINITY,
            }
        };
        let is_english = self.language == Language::English;
        Ok(Problem {
            raises_complements: !is_english
                || pins.iter().any(|pin| matches!(pin, Pin::Category { .. } | Pin::Head { .. }))
                || self.may_have_remnants()
                || self.may_have_shift(&categories),
            categories,
            arcs: ArcScores::from_fn(n, arc),
            bonds: self,
            auxiliaries: self
                .sentence
                .words
                .iter()
                .map(|word| is_english && (word.upos == Upos::Aux || word.lemma == "be"))
                .collect(),
            groups: self.groups.clone(),
        })
    }

    /// Whether some word may well be the second phrase of a conjunct without a verb.
    fn may_have_remnants(&self) -> bool {
        let has_conjunction = self.sentence.words.iter().any(is_conjunction);
        let is_likely = |arc: Arc| self.arcs[arc] > -HINT && self.relations.fit(arc, Bond::Remnant) > -HINT;
        has_conjunction
            && (0..self.groups.len())
                .any(|dependent| (0..dependent).any(|head| is_likely(Arc { dependent, head })))
    }

    /// Whether some word may well take an object and more, though what follows it begins no noun phrase.
    fn may_have_shift(&self, categories: &[Vec<(&Category, f32)>]) -> bool {
        let takes_more = |&(category, score): &(&Category, f32)| {
            let has_object = category
                .split()
                .is_some_and(|(rest, _, first)| first.is_atom("NP") && rest.seeks(Slash::Forward));
            score > -HINT && has_object && category.target().feature().is_some_and(|form| form != "q")
        };
        let next_words = self.sentence.words.iter().skip(1);
        categories.iter().zip(next_words).any(|(options, next)| {
            matches!(next.upos, Upos::Adp | Upos::Adj | Upos::Adv | Upos::Part)
                && options.iter().any(takes_more)
        })
    }

    /// The sentence with a tree over its units, and the tags and relations that go with it and its derivations.
    pub fn with_tree(&self, heads: &[Option<usize>], derivations: &[Derivation]) -> Sentence {
        let mut sentence = self.sentence.clone();
        if self.language == Language::English {
            sentence.words.iter_mut().zip(heads).for_each(|(word, &head)| word.head = head);
            let labeller = Labeller {
                scores: &self.scores,
                relations: &self.relations,
                tags: &self.tags,
                pinned: &self.pinned_relations,
            };
            labeller.label(&mut sentence.words, derivations);
            return sentence;
        }
        for (unit, (bunsetsu, &head)) in sentence.bunsetsu.iter_mut().zip(heads).enumerate() {
            let kinds = head
                .into_iter()
                .flat_map(|head| self.relations.admitted(Arc { dependent: unit, head }, Bond::Any));
            let kind = kinds.max_by(|a, b| a.1.total_cmp(&b.1)).map_or("", |(kind, _)| kind);
            bunsetsu.head = head;
            bunsetsu.kind = kind.chars().find_map(ArcKind::from_letter).unwrap_or_default();
        }
        morphemes::attach(&mut sentence.words, &sentence.bunsetsu);
        sentence
    }
}

impl BondScores for Tagged<'_> {
    fn score(&self, arc: Arc, bond: Bond) -> f32 {
        if let Some((_, relation)) = self.pinned_relations.iter().find(|(word, _)| *word == arc.dependent) {
            let is_adnominal = matches!(relation.split(':').next(), Some("nmod" | "amod" | "acl" | "appos"));
            if is_adnominal && self.sentence.words[arc.head].upos == Upos::Verb {
                return -LAST_RESORT;
            }
            let mut admitted = self.relations.admitted(arc, bond);
            return admitted
                .find(|(name, _)| name == relation)
                .map_or(-LAST_RESORT, |(_, score)| PINNED_RELATION_WEIGHT * score);
        }
        let follows_conjunction = || self.sentence.words[..arc.head].iter().any(is_conjunction);
        let is_possible = match bond {
            Bond::Remnant => follows_conjunction(),
            Bond::Auxiliary | Bond::Copula => self.tags[arc.dependent].can_be_function_word(),
            _ => true,
        };
        if is_possible { RELATION_WEIGHT * self.relations.fit(arc, bond) } else { -LAST_RESORT }
    }
}

/// The grammar would let a word hang from a stop or a comma, which makes readings that differ in nothing else.
fn keep_words_off_marks(words: &[Word], arcs: &mut ArcScores) {
    let is_mark =
        |word: &Word| word.upos == Upos::Punct && matches!(&*word.form, "." | "?" | "!" | "," | ";");
    for dependent in (0..words.len()).filter(|&dependent| words[dependent].upos != Upos::Punct) {
        for (head, score) in words.iter().zip(arcs.heads_of_mut(dependent)) {
            if is_mark(head) {
                *score = f32::NEG_INFINITY;
            }
        }
    }
}

fn is_conjunction(word: &Word) -> bool {
    word.upos == Upos::Cconj || matches!(&*word.form, "," | ";")
}
