//! Left-corner transitions and stack depth.

mod binary;
mod dependents;
mod distribution;
mod oracle;
mod other_systems;
#[cfg(any(test, feature = "train"))]
mod survey;
#[cfg(test)]
mod tests;
mod units;

pub use binary::{Binary, Embedding};
pub use distribution::{Counts, Survey};
pub use oracle::{Action, Item, Step, steps};
pub use other_systems::{arc_eager, arc_standard};
pub use units::Units;

use crate::tree::Sentence;

/// Each word's depth: over words without punctuation in English, over bunsetsu in Japanese.
/// A punctuation mark has the depth of the word before it, and a morpheme that of its bunsetsu.
pub fn depths(sentence: &Sentence) -> Vec<usize> {
    let units = Units::of(sentence);
    let depths = oracle::depths(&units.heads);
    let unit = |word| units.spans.partition_point(|span| span.start <= word).checked_sub(1);
    (0..sentence.words.len()).map(|word| unit(word).map_or(1, |unit| depths[unit])).collect()
}
