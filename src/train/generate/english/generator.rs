//! The words and the dice that every part of a sentence is drawn with.

use fastrand::Rng;

use super::vocabulary::Vocabulary;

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

    pub fn draw<T: Clone>(&mut self, pool: fn(&Vocabulary) -> &Vec<T>) -> Option<T> {
        self.random.choice(pool(&self.words)).cloned()
    }
}
