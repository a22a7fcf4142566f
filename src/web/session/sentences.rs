//! The sentences of the reader's text, each with what was chosen or saved for it.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use crate::analysis::{Analysis, Pin};
use crate::language::Language;
use crate::{limits, text};

#[derive(Clone, Debug, PartialEq)]
pub struct Sentence {
    pub text: Rc<str>,
    /// Overrides detection.
    pub lang: Option<Language>,
    /// From 0, the best.
    pub reading: usize,
    pub pins: Vec<Pin>,
    /// What a link or a file brought. It is shown in place of the model's analysis.
    pub saved: Option<Rc<Analysis>>,
}

impl Sentence {
    pub fn has_choices(&self) -> bool {
        self.reading > 0 || !self.pins.is_empty()
    }

    pub fn language(&self) -> Language {
        let saved = self.saved.as_ref().map(|saved| saved.lang);
        saved.or(self.lang).unwrap_or_else(|| text::detect(&self.text).language)
    }

    /// Whether its figure would be more than a browser can draw.
    pub fn is_too_long(&self) -> bool {
        self.text.chars().nth(limits::PAGE_SENTENCE_CHARACTERS).is_some()
    }
}

/// The part of a text that the page analyses.
pub fn within_limit(text: &str) -> &str {
    text.char_indices().nth(limits::PAGE_CHARACTERS).map_or(text, |(end, _)| &text[..end])
}

/// The sentences, with the byte at which each starts. A saved analysis keeps its own extent, wherever
/// today's splitter would cut.
pub fn split(
    text: &str,
    lang: Option<Language>,
    saved: BTreeMap<usize, Analysis>,
) -> (Vec<Sentence>, Vec<usize>) {
    let text = within_limit(text);
    let between = |gap: Range<usize>| {
        let ranges = text::sentences(&text[gap.clone()]).into_iter();
        ranges.map(move |range| (gap.start + range.start..gap.start + range.end, None))
    };
    let mut pieces: Vec<(Range<usize>, Option<Analysis>)> = between(0..text.len()).collect();
    let fits = |(&index, analysis): (&usize, &Analysis)| {
        pieces.get(index).is_some_and(|(range, _)| text[range.clone()] == analysis.text)
    };
    if saved.iter().all(fits) {
        saved.into_iter().for_each(|(index, analysis)| pieces[index].1 = Some(analysis));
    } else {
        pieces.clear();
        let mut end = 0;
        for analysis in saved.into_values() {
            let Some(start) = text[end..].find(&analysis.text).map(|offset| end + offset) else { continue };
            pieces.extend(between(end..start));
            end = start + analysis.text.len();
            pieces.push((start..end, Some(analysis)));
        }
        pieces.extend(between(end..text.len()));
    }
    let sentence = |(range, saved): (Range<usize>, Option<Analysis>)| {
        let text = text[range.clone()].into();
        (Sentence { text, lang, reading: 0, pins: Vec::new(), saved: saved.map(Rc::new) }, range.start)
    };
    pieces.into_iter().map(sentence).unzip()
}

/// Gives the sentences before and after an edit what they had.
pub fn carry_over(old: &[Sentence], new: &mut [Sentence]) {
    let is_same = |(old, new): &(&Sentence, &mut Sentence)| old.text == new.text;
    let before =
        old.iter().zip(new.iter_mut()).take_while(is_same).map(|(old, new)| new.clone_from(old)).count();
    let after = old[before..].iter().rev().zip(new[before..].iter_mut().rev());
    after.take_while(is_same).for_each(|(old, new)| new.clone_from(old));
}
