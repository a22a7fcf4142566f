//! How long single sentences take, for the benchmark.

use std::time::{Duration, Instant};

use crate::analyzer::{Analyzer, Options};
use crate::language::Language;
use crate::tree::Sentence;

/// The median and the 95th percentile of the time for a whole analysis, which bound the search's.
pub fn timing(analyzer: &Analyzer, language: Language, sentences: &[Sentence]) -> [Duration; 2] {
    let options = Options { language: Some(language), ..Options::default() };
    let time = |sentence: &Sentence| {
        let start = Instant::now();
        analyzer.analyze_sentence(&sentence.text, &options).ok().map(|_| start.elapsed())
    };
    let mut times: Vec<_> = sentences.iter().filter_map(time).collect();
    times.sort_unstable();
    [50, 95].map(|percent| times.get(times.len() * percent / 100).copied().unwrap_or_default())
}
