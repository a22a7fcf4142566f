//! Sentences as the learner sees them: tags without punctuation.

#[cfg(any(feature = "cli", feature = "web"))]
use super::InductionError;
use crate::corpus::Malformed;
use crate::corpus::conllu::{self, Tagged};
use crate::left_corner::Units;
use crate::tree::{Sentence, Word};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sequence {
    pub id: String,
    /// The line of its first word, from 1.
    pub line: usize,
    pub words: Vec<Word>,
    /// Whether the words' heads are a tree to score against.
    pub has_tree: bool,
}

impl Sequence {
    /// Removes the punctuation, and attaches its dependents higher up.
    pub fn of(sentence: &Sentence) -> Self {
        let units = Units::without_punctuation(sentence);
        let kept = units.spans.iter().zip(units.heads);
        let words = kept.map(|(span, head)| Word { head, ..sentence.words[span.start].clone() }).collect();
        Self { id: sentence.id.clone(), line: 0, words, has_tree: true }
    }

    /// Reads CoNLL-U. Unlike a treebank, it needs tags and may do without heads.
    pub fn read(text: &str) -> Result<Vec<Self>, Malformed> {
        let sequence = |Tagged { sentence, lines, fault }| {
            if let Some(word) =
                sentence.words.iter().position(|word| matches!(word.upos.as_ref().trim(), "" | "_"))
            {
                let cause = "the word has no UPOS tag in the fourth column, and induction learns from tags";
                return Err(Malformed { line: lines[word], id: sentence.id, cause: cause.into() });
            }
            Ok(Self { line: lines[0], has_tree: fault.is_none(), ..Self::of(&sentence) })
        };
        conllu::read_tagged(text).map(|tagged| sequence(tagged?)).collect()
    }

    pub fn tags(&self) -> Vec<&str> {
        self.words.iter().map(|word| word.upos.as_ref()).collect()
    }

    pub fn heads(&self) -> Vec<Option<usize>> {
        self.words.iter().map(|word| word.head).collect()
    }
}

/// The sequences of 1 to `longest` words, of which there must be one.
#[cfg(any(feature = "cli", feature = "web"))]
pub fn within(mut sequences: Vec<Sequence>, longest: usize) -> Result<Vec<Sequence>, InductionError> {
    let fits = |sequence: &Sequence| (1..=longest).contains(&sequence.words.len());
    let nearest = sequences.iter().min_by_key(|sequence| (sequence.words.is_empty(), sequence.words.len()));
    match nearest.ok_or(InductionError::Empty)? {
        nearest if fits(nearest) => sequences.retain(fits),
        Sequence { line, words, .. } => {
            return Err(InductionError::NoneWithin { longest, line: *line, words: words.len() });
        }
    }
    Ok(sequences)
}
