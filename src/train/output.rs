//! The names of all that the network predicts.

use crate::model::labels::{Labels, Task};

/// One of the network's choices, with a loss of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Output {
    /// A label for each word.
    Word(Task),
    /// A head for each unit.
    Head,
    /// A relation for each arc.
    Relation,
}

impl Output {
    /// The outputs of a network with these labels.
    pub fn all(labels: &Labels) -> impl Iterator<Item = Self> {
        labels.outputs.iter().map(|output| Self::Word(output.task)).chain([Self::Head, Self::Relation])
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Word(task) => task.into(),
            Self::Head => "head",
            Self::Relation => "relation",
        }
    }
}
