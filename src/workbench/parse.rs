//! The readings of one sentence.

use serde::Serialize;

use super::chart::Chart;
use super::failure;
use super::forest::Forest;
use super::lexicon::Grammar;
use super::mistake::{Message, message};
use super::rules::Rules;
use crate::ccg::Derivation;
use crate::language::Language;
use crate::limits;
use crate::logic::Syntax;

/// What a [`Grammar`] makes of a sentence.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Parse {
    /// The sentence as typed.
    pub text: String,
    /// Its words, which the leaves of a derivation count.
    pub words: Vec<String>,
    /// Whether it begins with `*`, and so should have no reading.
    pub starred: bool,
    /// Whether it has a reading just if it should. A sentence that passed a limit never does.
    pub as_marked: bool,
    /// One for each meaning.
    pub readings: Vec<Reading>,
    /// Why there is none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub failure: Option<String>,
    #[serde(skip)]
    #[cfg(any(feature = "cli", feature = "web"))]
    pub(crate) outcome: Outcome,
}

/// The derivations of a sentence that mean the same.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Reading {
    /// The one with the fewest rules other than application.
    pub derivation: Derivation,
    /// In NLTK's syntax, if the lexicon has meanings.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub meaning: Option<String>,
    /// How many they are.
    pub variants: u64,
}

#[derive(Debug)]
pub enum Outcome {
    Parsed(Forest),
    Failed(Message),
    /// At a limit.
    Refused(Message),
}

/// Whether a sentence is starred, and its words.
pub fn split(sentence: &str) -> (bool, Vec<&str>) {
    let unstarred = sentence.trim_start().strip_prefix(['*', '＊']);
    (unstarred.is_some(), unstarred.unwrap_or(sentence).split_whitespace().collect())
}

impl Grammar {
    /// Finds every derivation of the goal. The sentence is split at white space.
    pub fn parse(&self, sentence: &str, rules: Rules) -> Parse {
        let (starred, words) = split(sentence);
        let outcome = self.outcome(&words, rules);
        let (as_marked, failure) = match &outcome {
            Outcome::Parsed(_) => (!starred, None),
            Outcome::Failed(why) => (starred, Some(why)),
            Outcome::Refused(why) => (false, Some(why)),
        };
        let mut readings = Vec::new();
        if let Outcome::Parsed(forest) = &outcome {
            for (place, tree) in (0..).map_while(|place| Some((place, forest.variant(place, 0)?))) {
                let meaning = self.has_meanings.then(|| tree.term().written(Syntax::Nltk));
                readings.push(Reading {
                    derivation: tree.derivation,
                    meaning,
                    variants: forest.count(place),
                });
            }
        }
        let failure = failure.map(|why| why.say(Language::English).into());
        Parse {
            text: sentence.into(),
            words: words.into_iter().map(Into::into).collect(),
            starred,
            as_marked,
            readings,
            failure,
            #[cfg(any(feature = "cli", feature = "web"))]
            outcome,
        }
    }

    fn outcome(&self, words: &[&str], rules: Rules) -> Outcome {
        if !(1..=limits::GRAMMAR_WORDS).contains(&words.len()) {
            let most = limits::GRAMMAR_WORDS;
            return Outcome::Refused(message(
                format!("A sentence has from 1 to {most} words."),
                format!("文の語数は 1 から {most} までです。"),
            ));
        }
        if let Some(why) = failure::unknown_words(self, words) {
            return Outcome::Failed(why);
        }
        let Ok(chart) = Chart::fill(self, words, rules) else {
            return Outcome::Refused(message(
                "The chart grew past its limit. Turn a rule off, or restrict the slashes of a category with var.",
                "チャートが上限を超えました。規則を減らすか、var を含む範疇のスラッシュを制限してください。",
            ));
        };
        let tops = chart.fitting(0..words.len(), &self.goal);
        if tops.is_empty() {
            return Outcome::Failed(failure::no_parse(self, words, rules, &chart));
        }
        match Forest::new(&chart, self, words, &tops) {
            Ok(forest) if forest.readings.len() <= limits::GRAMMAR_READINGS => Outcome::Parsed(forest),
            _ => Outcome::Refused(message(
                "The meanings passed their limit: a term reduces for ever, or there are too many readings.",
                "意味が上限を超えました。簡約が止まらない項があるか、読みが多すぎます。",
            )),
        }
    }
}
