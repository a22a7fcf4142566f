//! A sentence as the network leaves it, and the search problem that this poses.

use std::ops::Range;

use super::retag::{OF_NOUNS, UNDER_NOUNS, retag};
use super::{AnalysisError, Pin};
use crate::ccg::Derivation;
use crate::ccg::search::Problem;
use crate::language::Language;
use crate::model::labels::Task;
use crate::model::network::Unit;
use crate::model::scorer::{Scorer, Scores};
use crate::model::segmenter::Segmenter;
use crate::text;
use crate::tree::{Bunsetsu, Sentence, Word, morphemes};

/// How many of a word's categories the search may try, and how far behind the best they may be.
#[derive(Clone, Copy)]
pub struct Beam(pub usize, pub f32);

pub struct Tagged<'a> {
    pub language: Language,
    pub spans: &'a [Range<usize>],
    /// With normalised forms, tags and bunsetsu, but no heads yet.
    pub sentence: Sentence,
    pub scores: Scores<'a>,
    pub units: Vec<Unit>,
    /// Each word's unit.
    pub groups: Vec<usize>,
    /// Each unit's log probability of each head, row by row; its own place stands for the root.
    pub arcs: Vec<f32>,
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
                bunsetsu.push(Bunsetsu { start, end, head: None, kind: 'D' });
                units.push([start + morphemes::content_head(&words[start..end]), end - 1]);
            } else {
                units.push([start; 2]);
            }
        }
        let mut arcs = scores.arcs(&units);
        if language == Language::English {
            keep_words_off_marks(&words, &mut arcs);
        }
        let sentence = Sentence { text: text.into(), words, bunsetsu, ..Sentence::default() };
        Self { language, spans, sentence, arcs, scores, units, groups }
    }

    /// The word that carries a unit's arcs.
    pub fn carrier(&self, unit: usize) -> usize {
        self.units[unit][0]
    }

    /// The units' arcs, with all but the pinned head forbidden where there is one.
    pub fn pinned_arcs(&self, pins: &[Pin]) -> Result<Vec<f32>, AnalysisError> {
        let (mut arcs, count) = (self.arcs.clone(), self.units.len());
        let unit = |word: usize| self.groups.get(word).copied().ok_or(AnalysisError::Pins);
        for pin in pins {
            let &Pin::Head { token, head } = pin else { continue };
            let (dependent, target) = (unit(token)?, unit(head.unwrap_or(token))?);
            if head.is_some() && dependent == target {
                return Err(AnalysisError::Pins);
            }
            for (other, score) in arcs[dependent * count..][..count].iter_mut().enumerate() {
                *score = if other == target && score.is_finite() { 0.0 } else { f32::NEG_INFINITY };
            }
        }
        Ok(arcs)
    }

    pub fn problem<'b>(
        &'b self,
        arcs: &[f32],
        pins: &'b [Pin],
        Beam(count, beam): Beam,
    ) -> Result<Problem<'b>, AnalysisError> {
        let n = self.groups.len();
        let mut categories: Vec<_> = (0..n).map(|word| self.scores.categories(word, count, beam)).collect();
        for pin in pins {
            if let Pin::Category { token, category } = pin {
                *categories.get_mut(*token).ok_or(AnalysisError::Pins)? = vec![(category, 0.0)];
            }
        }
        let arc = |word: usize, head: usize| {
            let (unit, head_unit) = (self.groups[word], self.groups[head]);
            let is_carrier = head == self.carrier(head_unit);
            match word == self.carrier(unit) {
                true if is_carrier => arcs[unit * self.units.len() + head_unit],
                // Within a bunsetsu any bracketing will do.
                false if unit == head_unit && (is_carrier || head < word) => 0.0,
                _ => f32::NEG_INFINITY,
            }
        };
        let is_english = self.language == Language::English;
        Ok(Problem {
            language: self.language,
            categories,
            arcs: (0..n * n).map(|i| arc(i / n, i % n)).collect(),
            auxiliaries: self
                .sentence
                .words
                .iter()
                .map(|word| is_english && (word.upos == "AUX" || word.lemma == "be"))
                .collect(),
            groups: self.groups.clone(),
        })
    }

    /// The sentence with a tree over its units, and the tags and relations that go with it and its derivations.
    pub fn with_tree(&self, heads: &[Option<usize>], derivations: &[Derivation]) -> Sentence {
        let (mut sentence, mut new_verbs) = (self.sentence.clone(), Vec::new());
        for (index, category) in
            derivations.iter().flat_map(Derivation::leaves).filter(|_| self.language == Language::English)
        {
            if retag(&mut sentence.words[index], index, category, &self.scores) {
                new_verbs.push(index);
            }
        }
        let fits = |word: usize, relation: &str| {
            let is_under_verb = heads[word].is_some_and(|head| new_verbs.contains(&head));
            !(is_under_verb && UNDER_NOUNS.contains(&relation)
                || new_verbs.contains(&word) && OF_NOUNS.contains(&relation))
        };
        let relations = self.scores.relations(&self.units, heads, fits);
        for (unit, (&head, relation)) in heads.iter().zip(relations).enumerate() {
            match sentence.bunsetsu.get_mut(unit) {
                Some(bunsetsu) => {
                    (bunsetsu.head, bunsetsu.kind) =
                        (head, relation.chars().find(|c| "PIA".contains(*c)).unwrap_or('D'))
                }
                None => (sentence.words[unit].head, sentence.words[unit].deprel) = (head, relation.into()),
            }
        }
        if self.language == Language::Japanese {
            morphemes::attach(&mut sentence.words, &sentence.bunsetsu);
        }
        sentence
    }
}

/// The grammar would let a word hang from a stop or a comma, which makes readings that differ in nothing else.
fn keep_words_off_marks(words: &[Word], arcs: &mut [f32]) {
    let is_mark = |word: &Word| word.upos == "PUNCT" && matches!(&*word.form, "." | "?" | "!" | "," | ";");
    for (_, row) in words.iter().zip(arcs.chunks_mut(words.len())).filter(|(word, _)| word.upos != "PUNCT") {
        words.iter().zip(row).filter(|(head, _)| is_mark(head)).for_each(|(_, arc)| *arc = f32::NEG_INFINITY);
    }
}
