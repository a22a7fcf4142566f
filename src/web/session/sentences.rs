//! The sentences of the reader's text, each with what was chosen or saved for it.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use crate::analysis::{Analysis, Pin};
use crate::language::Language;
use crate::web::settings::Ordinal;
use crate::{limits, text};

#[derive(Clone, Debug, PartialEq)]
pub struct Sentence {
    pub text: Rc<str>,
    /// Overrides detection.
    pub lang: Option<Language>,
    /// From 0, the best.
    pub reading: usize,
    pub pins: Vec<Pin>,
    /// What its pins were before each change, for undo.
    pub earlier_pins: Vec<Vec<Pin>>,
    /// An exercise's answered questions, while another sentence is in focus.
    pub answered: Vec<Ordinal>,
    /// What a link or a file brought. It is shown in place of the model's analysis.
    pub saved: Option<Rc<Analysis>>,
}

impl Sentence {
    pub fn new(text: &str, lang: Option<Language>) -> Self {
        let (pins, earlier_pins, answered) = (Vec::new(), Vec::new(), Vec::new());
        Self { text: text.into(), lang, reading: 0, pins, earlier_pins, answered, saved: None }
    }

    /// Whether it shows a file's own tree.
    pub fn is_imported(&self) -> bool {
        self.saved.as_ref().is_some_and(|saved| saved.derivations.is_empty())
    }

    /// A link's analysis gives way to the corrected one. A file's tree stays, to be corrected itself.
    pub fn correct(&mut self, pins: Vec<Pin>) {
        self.earlier_pins.push(std::mem::replace(&mut self.pins, pins));
        (self.reading, self.saved) = (0, self.saved.clone().filter(|_| self.is_imported()));
    }

    /// Where the history is lost, as in a link, the last pin goes.
    pub fn undo(&mut self) {
        let last_but_one = self.pins.split_last().map_or(Vec::new(), |(_, earlier)| earlier.to_vec());
        let pins = self.earlier_pins.pop().unwrap_or(last_but_one);
        self.correct(pins);
        self.earlier_pins.pop();
    }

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
        (Sentence { saved: saved.map(Rc::new), ..Sentence::new(&text[range.clone()], lang) }, range.start)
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

/// The byte just inside what was typed or pasted, or else the caret's. Reading starts at the top of a paste.
pub fn edited_byte(old: &str, new: &str, caret: usize) -> usize {
    let same = old.bytes().zip(new.bytes()).take_while(|(old, new)| old == new).count();
    let start = new.floor_char_boundary(same.min(caret));
    let inserted = new.get(start..caret).unwrap_or_default();
    inserted.find(|c: char| !c.is_whitespace()).map_or(caret, |first| start + first + 1)
}
