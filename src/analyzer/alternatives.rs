//! The readings beside the best.

use super::parsers::Parsers;
use super::reading::of_parse;
use super::sense::{Sense, is_sensible};
use super::tagged::{Beam, Tagged};
use super::trials::Trials;
use super::{sense_japanese, stolen_subject};
use crate::analysis::{Analysis, Pin};
use crate::ccg::search::{Parse, Problem};
use crate::ccg::{self, Grammar};
use crate::language::Language;
use crate::model::network::math;
use crate::tree::ArcScores;

/// An English reading with one choice that is this many nats behind is not worth showing.
const WORST_CHOICE: f32 = 24.0;
/// Nor is one that loses this much in all.
const WORST: f32 = 90.0;
/// A reading without a fault takes the place of a faulty one that is at most this many nats ahead.
const FAULT: f32 = 6.0;
/// Longer sentences keep their fault, as the searches would take too long.
const FAULT_WORDS: usize = 16;
/// Japanese parses to look through for each reading wanted, as many are senseless.
const SURPLUS: usize = 3;

pub struct Search<'a, 's> {
    pub parsers: &'a Parsers,
    pub tagged: &'a Tagged<'s>,
    pub arcs: &'a ArcScores,
    pub pins: &'a [Pin],
    /// The one that gave the best parse.
    pub problem: Problem<'a>,
}

/// A reading with the score of its parse.
pub struct Scored {
    pub reading: Analysis,
    pub score: f32,
}

impl Search<'_, '_> {
    pub fn read(&self, parse: Parse) -> Scored {
        Scored { score: parse.score, reading: of_parse(self.tagged, self.arcs, parse) }
    }

    /// The grammar has no agreement, so it cannot see that *annoys* rules out a plural subject in
    /// *chewing pencils annoys her*. This gives a close reading without such a fault, if there is one.
    pub fn faultless(&self, best: &Scored) -> Option<Scored> {
        let is_faulty = best.reading.warnings.iter().any(|warning| warning.is_ungrammatical());
        if !is_faulty || self.tagged.language != Language::English || best.reading.tokens.len() > FAULT_WORDS
        {
            return None;
        }
        self.english(best, FAULT, FAULT).find(|other| other.reading.warnings.is_empty())
    }

    /// A close Japanese reading in which the main predicate gets its subject back from a relative clause.
    pub fn with_main_subject(&self, best: &Scored, beam: Beam) -> Option<Scored> {
        let stolen = stolen_subject::find(&best.reading).filter(|_| self.pins.is_empty())?;
        let mut arcs = self.arcs.clone();
        for (head, score) in arcs.heads_of_mut(stolen.bunsetsu).iter_mut().enumerate() {
            *score = if head == stolen.main { *score } else { f32::NEG_INFINITY };
        }
        let problem = self.tagged.problem(&arcs, self.pins, beam).ok()?;
        let other = self.read(self.parsers.as_plain_as(&best.reading).search(&problem, 0).pop()?);
        let is_close = best.score - other.score <= stolen.allowance;
        (is_close && sense_japanese::is_sensible(&other.reading, &best.reading)).then_some(other)
    }

    /// The best reading with at most `wanted` others, and each with its share.
    pub fn with_others(&self, best: Scored, wanted: usize) -> Analysis {
        let others: Vec<_> = match self.tagged.language {
            Language::English => self.english(&best, WORST_CHOICE, WORST).take(wanted).collect(),
            Language::Japanese => self.japanese(&best, SURPLUS * wanted.max(4)).take(wanted).collect(),
        };
        // A greedy search may find a better parse later, which must not outrank the one shown first.
        let weight = |other: &Scored| {
            math::exp((other.score - best.score).min(0.0) / scores_per_choice(self.tagged.language))
        };
        let total = 1.0 + others.iter().map(weight).sum::<f32>();
        let alternatives =
            others.into_iter().map(|other| Analysis { probability: weight(&other) / total, ..other.reading });
        Analysis { probability: 1.0 / total, alternatives: alternatives.collect(), ..best.reading }
    }

    /// The sensible bracketings among so many parses, each once, best first.
    fn japanese(&self, best: &Scored, parses: usize) -> impl Iterator<Item = Scored> {
        let heads = |reading: &Analysis| reading.bunsetsu.iter().map(|unit| unit.head).collect::<Vec<_>>();
        let mut seen = vec![heads(&best.reading)];
        let parses = self.parsers.as_plain_as(&best.reading).search(&self.problem, parses);
        parses.into_iter().map(|parse| self.read(parse)).filter(move |other| {
            let heads = heads(&other.reading);
            let is_wanted =
                !seen.contains(&heads) && sense_japanese::is_sensible(&other.reading, &best.reading);
            seen.extend(is_wanted.then_some(heads));
            is_wanted
        })
    }

    /// The sensible readings that differ from the best and from each other, best first.
    fn english(&self, best: &Scored, worst_choice: f32, worst: f32) -> impl Iterator<Item = Scored> {
        let parser = self.parsers.as_plain_as(&best.reading);
        let bonds =
            ccg::word_bonds(Grammar::of(Language::English), &best.reading.derivations, &best.reading.heads());
        let trials =
            Trials { bonds, tagged: self.tagged, arcs: self.arcs, pins: self.pins, best: &best.reading };
        let mut parses = trials.parses(parser, worst_choice, best.score - worst);
        parses.sort_by(|a, b| b.score.total_cmp(&a.score));
        let mut senses = vec![Sense::of(&best.reading)];
        parses.into_iter().map(|parse| self.read(parse)).filter(move |other| {
            let sense = Sense::of(&other.reading);
            let is_wanted = !senses.contains(&sense) && is_sensible(&other.reading, &best.reading);
            senses.extend(is_wanted.then_some(sense));
            is_wanted
        })
    }
}

/// One choice between readings is paid for by a category, by an arc and in English by a relation. Each of
/// those scores already tells how likely it is, so a share comes from their mean.
fn scores_per_choice(language: Language) -> f32 {
    match language {
        Language::English => 3.0,
        Language::Japanese => 2.0,
    }
}
