//! A sentence as the network leaves it, and the search problem that this poses.

use std::ops::Range;

use super::AnalysisError;
use super::retag::{OF_NOUNS, UNDER_NOUNS, retag};
use crate::analysis::Pin;
use crate::ccg::Derivation;
use crate::ccg::search::Problem;
use crate::language::Language;
use crate::model::labels::Task;
use crate::model::scorer::{Scorer, Scores};
use crate::model::segmenter::Segmenter;
use crate::text;
use crate::tree::{Arc, ArcKind, ArcScores, Bunsetsu, Sentence, Unit, Upos, Word, morphemes};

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
        let sentence = Sentence { text: text.into(), words, bunsetsu, ..Sentence::default() };
        Self { language, spans, sentence, arcs, scores, units, groups }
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

    pub fn problem<'b>(
        &'b self,
        arcs: &ArcScores,
        pins: &'b [Pin],
        beam: Beam,
    ) -> Result<Problem<'b>, AnalysisError> {
        let n = self.groups.len();
        let mut categories: Vec<_> =
            (0..n).map(|word| self.scores.categories(word, beam.count, beam.nats)).collect();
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
            categories,
            arcs: ArcScores::from_fn(n, arc),
            auxiliaries: self
                .sentence
                .words
                .iter()
                .map(|word| is_english && (word.upos == Upos::Aux || word.lemma == "be"))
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
                    bunsetsu.head = head;
                    bunsetsu.kind = relation.chars().find_map(ArcKind::from_letter).unwrap_or_default();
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
