//! Left-corner transitions and stack depth.

#[cfg(any(feature = "train", feature = "web"))]
mod binary;
mod dependents;
#[cfg(any(feature = "train", feature = "web"))]
mod distribution;
mod oracle;
#[cfg(feature = "web")]
mod other_systems;
#[cfg(feature = "train")]
mod survey;
#[cfg(all(test, feature = "train"))]
mod tests;
#[cfg(feature = "web")]
mod trace;
mod units;

#[cfg(any(feature = "cli", feature = "web"))]
pub use distribution::Counts;
pub use units::Units;
#[cfg(any(feature = "train", feature = "web"))]
pub use {binary::Binary, distribution::Survey};
#[cfg(feature = "web")]
pub use {
    oracle::{Action, Item},
    other_systems::{arc_eager, arc_standard},
    trace::{Embedding, Step, steps},
};

use crate::tree::Sentence;

/// Each word's depth: over words without punctuation in English, over bunsetsu in Japanese.
/// A punctuation mark has the depth of the word before it, and a morpheme that of its bunsetsu.
pub fn depths(sentence: &Sentence) -> Vec<usize> {
    let units = Units::of(sentence);
    let depths = oracle::depths(&units.heads);
    let unit = |word| units.spans.partition_point(|span| span.start <= word).checked_sub(1);
    (0..sentence.words.len()).map(|word| unit(word).map_or(1, |unit| depths[unit])).collect()
}
