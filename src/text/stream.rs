//! Sentences from a stream, in memory that does not grow with it.

use std::collections::VecDeque;
use std::io::{self, BufRead};

use super::sentences::{QUOTATION_BYTES, sentences};
use crate::limits::SENTENCE_BYTES;

/// Text further on than this cannot move the end of a sentence.
const LOOK_AHEAD: usize = 2 * QUOTATION_BYTES;
/// Large enough that splitting the undecided rest again costs little.
const BATCH: usize = 3 * SENTENCE_BYTES;

/// The sentences of a stream of UTF-8, as [`sentences`] would find them in the whole.
pub struct SentenceStream<R> {
    /// `None` after the end or an error.
    reader: Option<R>,
    by_lines: bool,
    undecided: Vec<u8>,
    ready: VecDeque<String>,
}

impl<R: BufRead> SentenceStream<R> {
    /// With `by_lines`, each line that is not blank is exactly one sentence.
    pub fn new(reader: R, by_lines: bool) -> Self {
        Self { reader: Some(reader), by_lines, undecided: Vec::new(), ready: VecDeque::new() }
    }

    fn advance(&mut self, mut reader: R) -> io::Result<()> {
        let is_over =
            if self.by_lines { self.read_line(&mut reader)? } else { self.read_batch(&mut reader)? };
        self.reader = (!is_over).then_some(reader);
        Ok(())
    }

    fn read_line(&mut self, reader: &mut R) -> io::Result<bool> {
        let mut line = String::new();
        let length = reader.read_line(&mut line)?;
        self.ready.extend(Some(line.trim()).filter(|line| !line.is_empty()).map(String::from));
        Ok(length == 0)
    }

    fn read_batch(&mut self, reader: &mut R) -> io::Result<bool> {
        let bytes = reader.fill_buf()?;
        let length = bytes.len().min(BATCH);
        self.undecided.extend(&bytes[..length]);
        reader.consume(length);
        // Someone typing gets an answer after each blank line.
        let is_settled = length == 0 || self.undecided.ends_with(b"\n\n");
        if !is_settled && self.undecided.len() < BATCH {
            return Ok(false);
        }
        let text = self.undecided.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        if self.undecided.len() - text.len() > if is_settled { 0 } else { 3 } {
            return Err(io::Error::new(io::ErrorKind::InvalidData, "the text is not valid UTF-8"));
        }
        let mut decided = text.len();
        for sentence in sentences(text) {
            if !is_settled && sentence.end + LOOK_AHEAD > text.len() && sentence.start > 0 {
                decided = sentence.start;
                break;
            }
            self.ready.push_back(text[sentence].into());
        }
        self.undecided.drain(..decided);
        Ok(length == 0)
    }
}

impl<R: BufRead> Iterator for SentenceStream<R> {
    type Item = io::Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() {
            let reader = self.reader.take()?;
            if let Err(error) = self.advance(reader) {
                return Some(Err(error));
            }
        }
        self.ready.pop_front().map(Ok)
    }
}
