//! The dependency model with valence (Klein and Manning).

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Left,
    Right,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Left, Self::Right];

    pub fn of(dependent: usize, head: usize) -> Self {
        if dependent < head { Self::Left } else { Self::Right }
    }

    pub fn opposite(self) -> Self {
        Self::BOTH[1 - self as usize]
    }
}

/// Whether a head takes one more dependent on a side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Decision {
    pub side: Side,
    /// It has none there yet.
    pub first: bool,
    pub stop: bool,
}

impl Decision {
    pub const COUNT: usize = 8;

    pub fn all() -> impl Iterator<Item = Self> {
        (0..Self::COUNT).map(|index| Self {
            side: Side::BOTH[index / 4],
            first: index & 2 != 0,
            stop: index & 1 != 0,
        })
    }

    pub fn index(self) -> usize {
        4 * self.side as usize + 2 * usize::from(self.first) + usize::from(self.stop)
    }
}

/// Numbers the model's events, so that those of one distribution are neighbours.
#[derive(Clone, Copy)]
pub struct Events {
    pub tags: usize,
}

impl Events {
    pub fn root(self, tag: usize) -> usize {
        tag
    }

    pub fn attach(self, head: usize, side: Side, dependent: usize) -> usize {
        (1 + 2 * head + side as usize) * self.tags + dependent
    }

    pub fn decide(self, head: usize, decision: Decision) -> usize {
        self.choices_of_tag() + Decision::COUNT * head + decision.index()
    }

    pub fn count(self) -> usize {
        self.choices_of_tag() + Decision::COUNT * self.tags
    }

    pub fn distributions(self) -> impl Iterator<Item = std::ops::Range<usize>> {
        let cut =
            |events: std::ops::Range<usize>, size| events.step_by(size).map(move |start| start..start + size);
        cut(0..self.choices_of_tag(), self.tags).chain(cut(self.choices_of_tag()..self.count(), 2))
    }

    fn choices_of_tag(self) -> usize {
        (1 + 2 * self.tags) * self.tags
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Grammar {
    /// Sorted.
    pub(super) tags: Vec<String>,
    /// In the order of `Events`.
    pub(super) log_probabilities: Vec<f32>,
}

impl Grammar {
    pub(super) fn events(&self) -> Events {
        Events { tags: self.tags.len() }
    }

    pub(super) fn is_whole(&self) -> bool {
        self.log_probabilities.len() == self.events().count()
    }
}
