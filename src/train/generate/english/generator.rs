//! The words and the dice that every part of a sentence is drawn with.

use fastrand::Rng;

use super::vocabulary::Vocabulary;
use crate::word_class::Class;

pub struct Generator {
    pub words: Vocabulary,
    pub random: Rng,
}

impl Generator {
    pub fn chance(&mut self, probability: f32) -> bool {
        self.random.f32() < probability
    }

    pub fn one_of(&mut self, options: &[&'static str]) -> &'static str {
        options[self.random.usize(..options.len())]
    }

    /// A word of a closed class. None of these is held out.
    pub fn member(&mut self, class: Class) -> &'static str {
        self.one_of(class.lemmas())
    }

    /// A word that could be English, as in *Jabberwocky*.
    pub fn nonsense(&mut self) -> String {
        const ONSETS: [&str; 20] = [
            "b", "bl", "br", "d", "dr", "f", "fl", "g", "gl", "gr", "k", "m", "pl", "sk", "sn", "sp", "t",
            "v", "w", "z",
        ];
        let mut word = String::new();
        for _ in 0..self.random.u8(1..3) {
            word += self.one_of(&ONSETS);
            word += self.one_of(&["a", "e", "i", "o", "u"]);
        }
        word + self
            .one_of(&["b", "ck", "ff", "g", "lk", "m", "mp", "nd", "nk", "p", "rb", "rk", "rp", "sh", "x"])
    }

    pub fn draw<T: Clone>(&mut self, pool: fn(&Vocabulary) -> &Vec<T>) -> Option<T> {
        self.random.choice(pool(&self.words)).cloned()
    }
}
