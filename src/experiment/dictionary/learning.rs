//! Figures 9 to 12: a small dictionary learns more sentences, in each of the three ways.

use crate::kakari::results::Point;
use crate::kakari::{Dictionary, Example, FILTER, Level, Outcome, THRESHOLD, Way};

/// The paper builds from this many sentences, and learns as many as our longest step.
const INITIAL: usize = 2503;
const LONGEST_STEP: usize = 300;
const STEPS: usize = 5;

pub struct Course<'a> {
    pub initial_sentences: usize,
    initial: Dictionary,
    lessons: Vec<&'a Example>,
}

impl<'a> Course<'a> {
    pub fn new(train: &'a [Example]) -> Self {
        let (first, rest) = train.split_at(INITIAL.min(train.len() / 2));
        let initial = Dictionary::build(first, THRESHOLD);
        let lessons = rest.iter().filter(|example| initial.knows(example)).collect();
        Self { initial_sentences: first.len(), initial, lessons }
    }

    /// As in the paper, no sentence brings a new word.
    pub fn known<'b>(&self, examples: &'b [Example]) -> Vec<&'b Example> {
        examples.iter().filter(|example| self.initial.knows(example)).collect()
    }

    pub fn curves(&self, test: &[&Example]) -> [Vec<Point>; 3] {
        [Way::Link, Way::Rebuild, Way::Restructure { filter: FILTER }].map(|way| self.curve(way, test))
    }

    pub fn curve(&self, way: Way, test: &[&Example]) -> Vec<Point> {
        let (mut dictionary, mut learned) = (self.initial.clone(), 0);
        let mut points = vec![point(0.0, &dictionary, test)];
        let length = self.lessons.len().div_ceil(STEPS).clamp(1, LONGEST_STEP);
        for step in self.lessons.chunks(length).take(STEPS) {
            dictionary.learn(&Vec::from_iter(step.iter().flat_map(|example| example.dependencies())), way);
            learned += step.len();
            points.push(point(learned as f64, &dictionary, test));
        }
        points
    }
}

pub fn point(at: f64, dictionary: &Dictionary, test: &[&Example]) -> Point {
    let outcome = |example: &&Example| {
        Outcome::new(&dictionary.look_up(&example.phrases).chart(Level::Hierarchy), example)
    };
    Point { at, size: dictionary.size_at(Level::Cluster), accuracy: test.iter().map(outcome).collect() }
}
