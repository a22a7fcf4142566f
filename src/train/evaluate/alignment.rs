//! Matching words by their spans.

use crate::analysis::Analysis;
use crate::tree::Sentence;

/// A word's place among the characters that are not white space.
pub type Span = (usize, usize);

pub fn spans<'a>(forms: impl Iterator<Item = &'a str>) -> Vec<Span> {
    let mut end = 0;
    let span = |form: &str| {
        let start = end;
        end += form.chars().filter(|c| !c.is_whitespace()).count();
        (start, end)
    };
    forms.map(span).collect()
}

pub fn token_spans(analysis: &Analysis) -> Vec<Span> {
    spans(analysis.tokens.iter().map(|token| token.form.as_str()))
}

/// For each gold span, the index of the same span among `found`.
pub fn align(gold: &[Span], found: &[Span]) -> Vec<Option<usize>> {
    gold.iter().map(|span| found.binary_search(span).ok()).collect()
}

pub fn word_spans(sentence: &Sentence) -> Vec<Span> {
    spans(sentence.words.iter().map(|word| word.form.as_str()))
}
