//! What a reader may fix in an analysis.

use serde::{Deserialize, Serialize};

use crate::ccg::Category;

/// A reader's choice for one word. Words are counted from 0.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Pin {
    /// The word has this category.
    Category {
        /// The word.
        token: usize,
        /// Its category.
        category: Category,
    },
    /// The word depends on this one. In Japanese each morpheme stands for its bunsetsu.
    Head {
        /// The dependent.
        token: usize,
        /// Its head, or `None` to make it the root.
        head: Option<usize>,
    },
}
