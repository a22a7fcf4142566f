//! What depth is counted over.

use std::ops::Range;

use crate::tree::{Sentence, Upos};

/// A tree over some of a sentence's words, or over groups of them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Units {
    /// Each unit's words.
    pub spans: Vec<Range<usize>>,
    pub heads: Vec<Option<usize>>,
}

impl Units {
    /// The bunsetsu if there are any, or else the words without punctuation.
    pub fn of(sentence: &Sentence) -> Self {
        if sentence.bunsetsu.is_empty() {
            return Self::without_punctuation(sentence);
        }
        let spans = sentence.bunsetsu.iter().map(|bunsetsu| bunsetsu.start..bunsetsu.end).collect();
        Self { spans, heads: sentence.bunsetsu_heads() }
    }

    /// A mark's dependents go to its head. If it is the root, the first of them takes its place.
    pub fn without_punctuation(sentence: &Sentence) -> Self {
        let words = &sentence.words;
        let kept: Vec<_> = (0..words.len()).filter(|&word| words[word].upos != Upos::Punct).collect();
        let mut root = None;
        let heads = kept.iter().enumerate().map(|(unit, &word)| {
            let mut above =
                std::iter::successors(words[word].head, |&head| words[head].head).take(words.len());
            let head = above.find_map(|head| kept.binary_search(&head).ok());
            Some(head.unwrap_or_else(|| *root.get_or_insert(unit))).filter(|&head| head != unit)
        });
        Self { heads: heads.collect(), spans: kept.iter().map(|&word| word..word + 1).collect() }
    }
}
