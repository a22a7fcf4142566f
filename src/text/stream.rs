//! Sentences from a stream, in memory that does not grow with it.

use std::collections::VecDeque;
use std::io::{self, BufRead, Read};

use super::sentences::{QUOTATION_BYTES, sentences};
use crate::limits::{LINE_BYTES, SENTENCE_BYTES};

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
    lines: usize,
    /// The first line that was left out, and how many were.
    overlong: Option<(usize, usize)>,
}

impl<R: BufRead> SentenceStream<R> {
    /// With `by_lines`, each line that is not blank is exactly one sentence. Lines past the limit are left
    /// out, and an error after the last sentence says so.
    pub fn new(reader: R, by_lines: bool) -> Self {
        Self {
            reader: Some(reader),
            by_lines,
            undecided: Vec::new(),
            ready: VecDeque::new(),
            lines: 0,
            overlong: None,
        }
    }

    fn advance(&mut self, mut reader: R) -> io::Result<()> {
        let is_over =
            if self.by_lines { self.read_line(&mut reader)? } else { self.read_batch(&mut reader)? };
        self.reader = (!is_over).then_some(reader);
        Ok(())
    }

    fn read_line(&mut self, reader: &mut R) -> io::Result<bool> {
        let mut line = Vec::new();
        let length = reader.take(LINE_BYTES as u64 + 1).read_until(b'\n', &mut line)?;
        self.lines += 1;
        if length > LINE_BYTES && !line.ends_with(b"\n") {
            self.overlong.get_or_insert((self.lines, 0)).1 += 1;
            return Ok(reader.skip_until(b'\n')? == 0);
        }
        let line = str::from_utf8(&line).map_err(io::Error::other)?;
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
        let (mut decided, mut is_joined) = (text.len(), false);
        for sentence in sentences(text) {
            if !is_settled
                && sentence.end + LOOK_AHEAD > text.len()
                && !text[..sentence.start].trim_end().is_empty()
            {
                // The space before a sentence tells whether it starts a line.
                decided = text[..sentence.start].trim_end().len();
                is_joined = decided == sentence.start;
                break;
            }
            self.ready.push_back(text[sentence].into());
        }
        self.undecided.splice(..decided, is_joined.then_some(b' '));
        Ok(length == 0)
    }
}

fn overlong(first: usize, count: usize) -> io::Error {
    let others = if count > 1 { format!(", as were {} more", count - 1) } else { String::new() };
    io::Error::other(format!(
        "line {first} is over the limit of {LINE_BYTES} bytes for one sentence and was left out{others}; \
         without --lines, it is split into sentences"
    ))
}

impl<R: BufRead> Iterator for SentenceStream<R> {
    type Item = io::Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() {
            let Some(reader) = self.reader.take() else {
                return self.overlong.take().map(|(first, count)| Err(overlong(first, count)));
            };
            if let Err(error) = self.advance(reader) {
                return Some(Err(error));
            }
        }
        self.ready.pop_front().map(Ok)
    }
}
