//! Which words of two sentences stand for each other, and what differs between them.

use std::ops::Range;

use super::{Differences, Row};
use crate::analysis::{Analysis, Token};

/// The words of two sentences in one row of columns.
pub struct Alignment {
    /// For each sentence, each word's column.
    pub slots: [Vec<usize>; 2],
}

impl Alignment {
    /// Equal words share a column, as many as can. Between them the others pair off from the left.
    pub fn new(analyses: [&Analysis; 2]) -> Self {
        let [one, other] =
            analyses.map(|it| Vec::from_iter(it.tokens.iter().map(|token| token.form.to_lowercase())));
        let (mut slots, mut next) = ([Vec::new(), Vec::new()], 0);
        for anchor in common_words(&one, &other).into_iter().chain([[one.len(), other.len()]]) {
            let waiting = [0, 1].map(|side| anchor[side] - slots[side].len());
            let end = next + waiting[0].max(waiting[1]);
            for side in 0..2 {
                slots[side].extend(next..next + waiting[side]);
                slots[side].extend((anchor[side] < analyses[side].tokens.len()).then_some(end));
            }
            next = end + 1;
        }
        Self { slots }
    }

    /// The other sentence's word in the same column.
    pub fn counterpart(&self, side: usize, word: usize) -> Option<usize> {
        self.slots[1 - side].binary_search(self.slots[side].get(word)?).ok()
    }

    /// The other sentence's words from the first to the last that have a counterpart in a span.
    pub fn across(&self, side: usize, span: &Range<usize>) -> Option<Range<usize>> {
        let mut others = span.clone().filter_map(|word| self.counterpart(side, word));
        let first = others.next()?;
        Some(first..others.next_back().unwrap_or(first) + 1)
    }

    /// What one of the sentences has that the other has not, phrases aside.
    pub fn differences(&self, analyses: [&Analysis; 2], side: usize) -> Differences {
        let mut found = Differences::default();
        for (word, token) in analyses[side].tokens.iter().enumerate() {
            let other = self.counterpart(side, word).map(|other| &analyses[1 - side].tokens[other]);
            if other.is_none_or(|other| other.form.to_lowercase() != token.form.to_lowercase()) {
                found.words.insert(word);
            }
            let Some(other) = other else { continue };
            let arc = |side: usize, token: &Token| {
                (
                    token.shown_head().checked_sub(1).map(|head| self.slots[side][head]),
                    token.shown_deprel().to_owned(),
                )
            };
            let tag = |token: &Token| {
                if analyses[side].bunsetsu.is_empty() { token.upos.clone() } else { token.xpos.clone() }
            };
            let is_inner = |head: usize| {
                analyses[side]
                    .bunsetsu_of(word)
                    .is_some_and(|own| Some(own) == analyses[side].bunsetsu_of(head))
            };
            let has_arc = !token.shown_head().checked_sub(1).is_some_and(is_inner);
            let (own, others) = (arc(side, token), arc(1 - side, other));
            let rows = [
                (
                    Row::Arcs,
                    has_arc
                        && if analyses[side].bunsetsu.is_empty() { own != others } else { own.0 != others.0 },
                ),
                (Row::PartOfSpeech, tag(token) != tag(other)),
                (Row::Supertag, token.supertag != other.supertag),
                (Row::Category, token.category != other.category),
                (Row::Depth, token.depth != other.depth),
            ];
            found.cells.extend(rows.into_iter().filter(|&(_, differs)| differs).map(|(row, _)| (row, word)));
        }
        found
    }

    /// Those of one sentence's phrases whose shared words make no phrase in the other.
    pub fn lone_phrases(&self, phrases: [&[Range<usize>]; 2], side: usize) -> Vec<Range<usize>> {
        // Both as words of the other sentence, less those that it alone has.
        let shared = |span: &Range<usize>| self.across(side, &self.across(1 - side, span)?);
        let others: Vec<_> = phrases[1 - side].iter().filter_map(shared).collect();
        let is_lone = |span: &&Range<usize>| {
            self.across(side, span).is_some_and(|it| it.len() > 1 && !others.contains(&it))
        };
        phrases[side].iter().filter(is_lone).cloned().collect()
    }
}

/// The places of a longest common subsequence.
fn common_words(one: &[String], other: &[String]) -> Vec<[usize; 2]> {
    if one == other {
        return (0..one.len()).map(|place| [place; 2]).collect();
    }
    let mut longest = vec![vec![0_u16; other.len() + 1]; one.len() + 1];
    for i in (0..one.len()).rev() {
        for j in (0..other.len()).rev() {
            longest[i][j] = match one[i] == other[j] {
                true => longest[i + 1][j + 1].saturating_add(1),
                false => longest[i + 1][j].max(longest[i][j + 1]),
            };
        }
    }
    let (mut pairs, mut i, mut j) = (Vec::new(), 0, 0);
    while i < one.len() && j < other.len() {
        if one[i] == other[j] {
            pairs.push([i, j]);
            (i, j) = (i + 1, j + 1);
        } else if longest[i + 1][j] >= longest[i][j + 1] {
            i += 1;
        } else {
            j += 1;
        }
    }
    pairs
}
