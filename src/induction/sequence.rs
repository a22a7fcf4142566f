//! Sentences as the learner sees them: tags without punctuation.

use super::InductionError;
use crate::corpus::Malformed;
use crate::left_corner::Units;
use crate::limits;
use crate::tree::{self, Sentence, Word};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sequence {
    pub id: String,
    /// Where it starts in its file, from 1.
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
        let lines = text.lines().flat_map(|line| line.split('\r'));
        let lines: Vec<_> =
            (1..).zip(lines.map(|line| line.trim_start_matches('\u{feff}').trim_end())).collect();
        let blocks = lines.split(|(_, line)| line.is_empty());
        blocks
            .filter(|block| block.iter().any(|(_, line)| !line.starts_with('#')))
            .map(Self::from_block)
            .collect()
    }

    fn from_block(block: &[(usize, &str)]) -> Result<Self, Malformed> {
        let id = block.iter().find_map(|(_, line)| line.strip_prefix("# sent_id = ")).unwrap_or_default();
        let rows = block.iter().filter(|(_, line)| !line.starts_with('#'));
        let (mut words, mut lines) = (Vec::new(), Vec::new());
        let fail = |line, cause| Malformed { line, id: id.into(), cause };
        for &(line, row) in rows {
            if let Some(word) = word(row, words.len() + 1).map_err(|cause| fail(line, cause))? {
                words.push(word);
                lines.push(line);
            }
        }
        if let Some(stray) = words.iter().position(|word| word.head.is_some_and(|head| head >= words.len())) {
            return Err(fail(lines[stray], format!("the head is past the sentence's {} words", words.len())));
        }
        let sentence = Sentence { id: id.into(), words, ..Sentence::default() };
        // A lone word without a head would otherwise pass for a root.
        let has_heads = block.iter().any(|(_, row)| row.split('\t').nth(6).is_some_and(|head| head != "_"));
        let has_tree =
            has_heads && sentence.words.len() <= limits::IMPORTED_WORDS && tree::is_tree(&sentence.heads());
        Ok(Self { line: block[0].0, has_tree, ..Self::of(&sentence) })
    }

    pub fn tags(&self) -> Vec<&str> {
        self.words.iter().map(|word| word.upos.as_str()).collect()
    }

    pub fn heads(&self) -> Vec<Option<usize>> {
        self.words.iter().map(|word| word.head).collect()
    }
}

/// `None` for a range line or an empty node.
fn word(row: &str, number: usize) -> Result<Option<Word>, String> {
    let columns: Vec<_> = row.split('\t').collect();
    let [id, form, lemma, upos, xpos, features, head, _, _, _] = columns[..] else {
        return Err(format!("expected the 10 tab-separated columns of CoNLL-U, found {}", columns.len()));
    };
    if id
        .split_once(['-', '.'])
        .is_some_and(|(from, to)| [from, to].iter().all(|n| n.parse::<usize>().is_ok()))
    {
        return Ok(None);
    }
    if id.parse() != Ok(number) {
        return Err(format!("expected word number {number}, found {id:?}"));
    }
    if matches!(upos.trim(), "" | "_") {
        return Err("the word has no UPOS tag in the fourth column, and induction learns from tags".into());
    }
    let head = match head {
        "_" => 0,
        head => head.parse::<usize>().map_err(|_| format!("the head {head:?} is not a number"))?,
    };
    let [form, lemma, upos, xpos, features] = [form, lemma, upos, xpos, features].map(String::from);
    Ok(Some(Word { form, lemma, upos, xpos, features, head: head.checked_sub(1), ..Word::default() }))
}

/// The sequences of 1 to `longest` words, of which there must be one.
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
