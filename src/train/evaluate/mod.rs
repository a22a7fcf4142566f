//! Scoring the analyzer from raw text with gold sentence breaks. Words are matched by their spans.

mod alignment;
mod arguments;
mod figures;
mod grammar;
mod timing;
mod trees;

use std::path::Path;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::recipe::Recipe;
use crate::analyzer::{Analyzer, Options};
use crate::corpus::file::FileError;
use crate::language::Language;
use alignment::{align, spans, word_spans};
use figures::Figures;
pub use timing::timing;

/// Held-out generated sentences, and a seed that training does not use.
const HELD_OUT: (usize, u64) = (3000, 99);

/// A figure in percent.
pub struct Row {
    pub set: &'static str,
    pub measure: String,
    pub value: f64,
}

/// Every figure of one language on one split.
pub fn evaluate(
    analyzer: &Analyzer,
    language: Language,
    data: &Path,
    split: &str,
) -> Result<Vec<Row>, FileError> {
    let recipe = Recipe::of(language);
    let inventory =
        analyzer.models(language).map_or(&[][..], |(scorer, _)| scorer.inventory()).iter().collect();
    let analyze = |text: &str| {
        analyzer.analyze_sentence(text, &Options { language: Some(language), ..Options::default() }).ok()
    };
    let mut rows = Vec::new();
    for &name in &recipe.treebanks {
        rows.extend(score(name, &recipe.treebank(data, name, split)?, |gold, figures| {
            let analysis = analyze(&gold.text)?;
            trees::score(gold, &analysis, figures);
            arguments::score(gold, &analysis, figures);
            grammar::score(gold, &analysis, &inventory, figures);
            #[cfg(feature = "cli")]
            figures.count("first-order formulas", has_formula(&analysis));
            Some(())
        }));
    }

    let seen: FxHashSet<_> = recipe.pmb(data, "train")?.into_iter().map(|sentence| sentence.text).collect();
    let mut pmb = recipe.pmb(data, split)?;
    pmb.retain(|sentence| !seen.contains(&sentence.text));
    rows.extend(score("pmb", &pmb, |gold, figures| {
        analyze(&gold.text).map(|analysis| grammar::score_pmb(gold, &analysis, figures))
    }));

    let held_out = recipe.held_out(&recipe.trees(data, "train")?, HELD_OUT.0, HELD_OUT.1);
    rows.extend(score("held-out", &held_out, |(construction, gold), figures| {
        analyze(&gold.text).map(|analysis| figures.count(construction, trees::has_every_arc(gold, &analysis)))
    }));
    Ok(rows)
}

#[cfg(feature = "cli")]
fn has_formula(analysis: &crate::analysis::Analysis) -> bool {
    use crate::meaning::{Meaning, Style};
    Meaning::new(analysis, Style::Events).is_ok_and(|meaning| crate::logic::tptp(&meaning.formula).is_some())
}

fn score<T: Sync>(
    set: &'static str,
    items: &[T],
    judge: impl Fn(&T, &mut Figures) -> Option<()> + Sync,
) -> Vec<Row> {
    let one = |item| {
        let mut figures = Figures::default();
        let is_analysed = judge(item, &mut figures).is_some();
        figures.count("analysed", is_analysed);
        figures
    };
    let all = items.par_iter().map(one).reduce(Figures::default, Figures::merged);
    all.percentages().map(|(measure, value)| Row { set, measure, value }).collect()
}

/// The F1 of a tokeniser's words, in percent.
pub fn word_f1(
    sentences: &[crate::tree::Sentence],
    words: impl Fn(&str) -> Vec<std::ops::Range<usize>>,
) -> f64 {
    let mut figures = Figures::default();
    for sentence in sentences {
        let (gold, found) =
            (word_spans(sentence), spans(words(&sentence.text).into_iter().map(|word| &sentence.text[word])));
        figures.f1("words", align(&gold, &found).iter().flatten().count(), gold.len(), found.len());
    }
    figures.percentages().map(|(_, f1)| f1).sum()
}
