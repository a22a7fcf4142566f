//! Counting words and bigrams in a stream, which is never held in memory.

use std::io::BufRead;

use rustc_hash::FxHashMap;

use super::{Bigrams, ClusterError};
use crate::limits::{CLUSTERED_TOKENS, TOKEN_BYTES};

/// How to read tokens.
#[derive(Clone, Copy, Default)]
pub struct Tokens {
    /// Every token is `word/POS`.
    pub tagged: bool,
    pub fold_numbers: bool,
}

/// `-NUMBER-` for digits with their separators, as in Yoshizawa et al.; any other word as it is.
pub fn fold_number(word: &str) -> &str {
    let digit = |c: char| matches!(c, '0'..='9' | '０'..='９');
    match word.chars().all(|c| digit(c) || ",.:/+-，．".contains(c)) && word.chars().any(digit) {
        true => "-NUMBER-",
        false => word,
    }
}

#[derive(Default)]
pub struct Counter {
    tokens: Tokens,
    /// Both spellings as read and folded ones.
    ids: FxHashMap<Box<[u8]>, u32>,
    words: Vec<String>,
    bigrams: FxHashMap<(u32, u32), u32>,
    /// The first token and the latest.
    ends: Option<(u32, u32)>,
    total: u32,
    line_ends: u64,
}

impl Counter {
    pub fn new(tokens: Tokens) -> Self {
        Self { tokens, ..Self::default() }
    }

    /// Counts tokens separated by ASCII white space. `progress` gets the tokens so far.
    pub fn read(&mut self, mut input: impl BufRead, progress: &dyn Fn(u32)) -> Result<(), ClusterError> {
        let is_space = |byte: &u8| matches!(byte, b' ' | b'\t'..=b'\r');
        let mut unfinished = Vec::new();
        loop {
            let buffer = input.fill_buf()?;
            if buffer.is_empty() {
                return self.push(&unfinished);
            }
            for piece in buffer.split_inclusive(is_space) {
                match piece.split_last().filter(|(last, _)| is_space(last)) {
                    Some((&space, token)) => {
                        if unfinished.is_empty() {
                            self.push(token)?;
                        } else {
                            unfinished.extend(token);
                            self.push(&std::mem::take(&mut unfinished))?;
                        }
                        self.line_ends += u64::from(space == b'\n');
                    }
                    None if unfinished.len() > TOKEN_BYTES => {
                        return Err(ClusterError::LongToken(self.line_ends + 1));
                    }
                    None => unfinished.extend(piece),
                }
            }
            let length = buffer.len();
            input.consume(length);
            progress(self.total);
        }
    }

    /// Closes the stream into a ring, so that each token starts one bigram and ends one.
    pub fn finish(mut self, minimum_count: u32) -> Result<Bigrams, ClusterError> {
        let (first, last) = self.ends.ok_or(ClusterError::Empty)?;
        *self.bigrams.entry((last, first)).or_default() += 1;
        drop(self.ids);
        let bigrams = self.bigrams.into_iter().map(|((left, right), count)| (left, right, count)).collect();
        Ok(Bigrams::new(self.words, bigrams, minimum_count))
    }

    fn push(&mut self, token: &[u8]) -> Result<(), ClusterError> {
        if token.is_empty() {
            return Ok(());
        }
        if self.total == CLUSTERED_TOKENS {
            return Err(ClusterError::TooManyTokens);
        }
        self.total += 1;
        let id = match self.ids.get(token) {
            Some(&id) => id,
            None => self.admit(token)?,
        };
        match &mut self.ends {
            Some((_, last)) => *self.bigrams.entry((std::mem::replace(last, id), id)).or_default() += 1,
            None => self.ends = Some((id, id)),
        }
        Ok(())
    }

    /// Checks and folds a spelling, which happens only when it is first seen.
    fn admit(&mut self, bytes: &[u8]) -> Result<u32, ClusterError> {
        let line = self.line_ends + 1;
        if bytes.len() > TOKEN_BYTES {
            return Err(ClusterError::LongToken(line));
        }
        let token = str::from_utf8(bytes).ok().filter(|token| !token.contains('\0'));
        let token = token.ok_or(ClusterError::Encoding(line))?;
        let (word, tag) = match token.rfind('/') {
            _ if !self.tokens.tagged => (token, ""),
            Some(slash) if slash > 0 && slash + 1 < token.len() => token.split_at(slash),
            _ => return Err(ClusterError::Untagged { line, token: token.chars().take(40).collect() }),
        };
        let word = [if self.tokens.fold_numbers { fold_number(word) } else { word }, tag].concat();
        let id = *self.ids.entry(word.as_bytes().into()).or_insert_with(|| {
            self.words.push(word);
            self.words.len() as u32 - 1
        });
        self.ids.insert(bytes.into(), id);
        Ok(id)
    }
}
