//! Writing a dictionary's file.

use crate::kakari::dictionary::Dictionary;
use crate::kakari::file::{FORMAT, Stored};

impl Dictionary {
    pub fn to_bytes(&self) -> Vec<u8> {
        let words = 0..self.words.items.len();
        FORMAT.pack(&Stored {
            words: self.words.items.clone(),
            functions: self.functions.items.clone(),
            triples: self.triples.iter().map(|(triple, count)| (*triple, *count)).collect(),
            taught: self.taught.iter().copied().collect(),
            threshold: self.threshold,
            clusters: [&self.kakari, &self.uke].map(|side| words.clone().map(|word| side.of(word)).collect()),
            distortion: self.distortion,
            backoff: &*self.backoff,
        })
    }
}
