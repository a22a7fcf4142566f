//! A value for every possible arc of a sentence.

use std::ops::Index;

/// A value for each dependent and head, stored by dependent. A word's arc to itself makes it the root.
#[derive(Clone, Debug, PartialEq)]
pub struct ArcMatrix<T> {
    words: usize,
    values: Vec<T>,
}

/// Log probabilities of arcs. Minus infinity forbids one.
pub type ArcScores = ArcMatrix<f32>;

/// The same values stored by head, for a loop over the dependents of one word.
pub struct ArcsByHead<T>(ArcMatrix<T>);

/// A place in a matrix of arcs. Its named fields keep the two ends from being swapped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arc {
    pub dependent: usize,
    pub head: usize,
}

impl Arc {
    /// The arc that makes a word the root.
    pub fn root(word: usize) -> Self {
        Self { dependent: word, head: word }
    }

    /// A word's arc in a tree, where the root has no head.
    pub fn of(dependent: usize, head: Option<usize>) -> Self {
        Self { dependent, head: head.unwrap_or(dependent) }
    }
}

impl<T> ArcMatrix<T> {
    pub fn from_fn(words: usize, mut value: impl FnMut(Arc) -> T) -> Self {
        let mut values = Vec::with_capacity(words * words);
        for dependent in 0..words {
            values.extend((0..words).map(|head| value(Arc { dependent, head })));
        }
        Self { words, values }
    }

    pub fn filled(words: usize, value: T) -> Self
    where
        T: Copy,
    {
        Self { words, values: vec![value; words * words] }
    }

    pub fn words(&self) -> usize {
        self.words
    }

    /// A word's value for each head.
    pub fn heads_of(&self, dependent: usize) -> &[T] {
        &self.values[dependent * self.words..][..self.words]
    }

    pub fn heads_of_mut(&mut self, dependent: usize) -> &mut [T] {
        &mut self.values[dependent * self.words..][..self.words]
    }
}

impl<T: Copy> ArcsByHead<T> {
    pub fn from_fn(words: usize, mut value: impl FnMut(Arc) -> T) -> Self {
        Self(ArcMatrix::from_fn(words, |arc| value(Arc { dependent: arc.head, head: arc.dependent })))
    }

    /// Each word's value for depending on this one.
    pub fn dependents_of(&self, head: usize) -> &[T] {
        self.0.heads_of(head)
    }
}

impl<T> Index<Arc> for ArcMatrix<T> {
    type Output = T;

    fn index(&self, arc: Arc) -> &T {
        &self.heads_of(arc.dependent)[arc.head]
    }
}

impl<T: Copy> Index<Arc> for ArcsByHead<T> {
    type Output = T;

    fn index(&self, arc: Arc) -> &T {
        &self.dependents_of(arc.head)[arc.dependent]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_layouts_give_an_arc_its_own_value() {
        let value = |arc: Arc| 10 * arc.dependent + arc.head;
        let (by_dependent, by_head) = (ArcMatrix::from_fn(3, value), ArcsByHead::from_fn(3, value));
        let arc = Arc { dependent: 2, head: 1 };
        assert_eq!((by_dependent[arc], by_head[arc]), (21, 21));
        assert_eq!(
            (by_dependent.heads_of(1), by_head.dependents_of(1)),
            (&[10, 11, 12][..], &[1, 11, 21][..])
        );
    }
}
