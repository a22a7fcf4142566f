//! The file of a dictionary. Links and multi-clusters follow from what it holds.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::backoff::Backoff;
use super::dictionary::{Dictionary, Triple};
use super::partition::Partition;
use super::phrase::ContentWord;
use crate::model::ModelError;
use crate::model::container::Format;

pub const FORMAT: Format = Format { magic: b"KOZUEkak", version: 1 };

#[derive(Serialize, Deserialize)]
pub(super) struct Stored<B> {
    pub words: Vec<ContentWord>,
    pub functions: Vec<String>,
    pub triples: Vec<(Triple, u32)>,
    pub taught: Vec<Triple>,
    pub threshold: f64,
    /// Each word's cluster, on the kakari side and the uke side.
    pub clusters: [Vec<usize>; 2],
    pub distortion: [f64; 2],
    pub backoff: B,
}

/// The text that a shipped dictionary was built from.
#[cfg(any(feature = "cli", feature = "web"))]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Domain {
    Web,
    Arithmetic,
}

#[cfg(any(feature = "cli", feature = "web"))]
impl Domain {
    pub const ALL: [Self; 2] = [Self::Web, Self::Arithmetic];

    /// Under `www/`.
    pub fn file(self) -> &'static str {
        match self {
            Self::Web => "kakari/dictionary.kzd",
            Self::Arithmetic => "kakari/arithmetic.kzd",
        }
    }
}

impl Dictionary {
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ModelError> {
        FORMAT.unpack::<Stored<Backoff>>(bytes)?.restore().ok_or(ModelError::Damaged)
    }
}

impl Stored<Backoff> {
    fn restore(self) -> Option<Dictionary> {
        let Self { words, functions, triples, taught, threshold, clusters, distortion, backoff } = self;
        let [kakari, uke] =
            clusters.map(|clusters| partition(&clusters).filter(|_| clusters.len() == words.len()));
        let mut dictionary = Dictionary {
            frequencies: vec![0; words.len()],
            taught: taught.into_iter().collect(),
            threshold,
            kakari: kakari?,
            uke: uke?,
            distortion,
            backoff: Arc::new(backoff),
            ..Dictionary::default()
        };
        let is_sound = (0.0..=1.0).contains(&threshold)
            && words.iter().enumerate().all(|(number, word)| dictionary.words.add(word) == number)
            && functions
                .iter()
                .enumerate()
                .all(|(number, function)| dictionary.functions.add(function) == number)
            && triples.iter().all(|(triple, count)| {
                triple.kakari.max(triple.uke) < words.len() && triple.function < functions.len() && *count > 0
            });
        is_sound.then_some(())?;
        triples.into_iter().for_each(|(triple, count)| dictionary.add(triple, count));
        dictionary.connect();
        dictionary.taught.iter().all(|triple| dictionary.triples.contains_key(triple)).then_some(dictionary)
    }
}

fn partition(clusters: &[usize]) -> Option<Partition> {
    let mut partition = Partition::singletons(clusters.len());
    for (word, &cluster) in clusters.iter().enumerate().filter(|(word, cluster)| word != *cluster) {
        (clusters.get(cluster) == Some(&cluster)).then(|| partition.merge(cluster, word))?;
    }
    Some(partition)
}

#[cfg(all(test, feature = "train"))]
mod tests {
    use super::*;

    const FIXTURE: &[u8] = include_bytes!("../../tests/fixtures/dictionary-v1.kzd");

    #[test]
    fn version_1_opens_and_is_written_again() {
        let dictionary = Dictionary::from_bytes(FIXTURE).unwrap();
        assert_eq!((dictionary.words.items[0].lemma.as_str(), dictionary.taught.len()), ("犬", 1));
        assert!(dictionary.kakari.clusters().count() < dictionary.words.items.len());
        assert_eq!(Dictionary::from_bytes(&dictionary.to_bytes()), Ok(dictionary));
    }

    #[test]
    fn numbers_that_lead_nowhere_are_damage() {
        let faults: [fn(&mut Stored<Backoff>); 8] = [
            |stored| stored.triples[0].0.uke = 999,
            |stored| stored.triples[0].0.function = 999,
            |stored| stored.triples[0].1 = 0,
            |stored| stored.taught[0].kakari = 999,
            |stored| stored.clusters[0][0] = 999,
            |stored| stored.clusters[1].clear(),
            |stored| stored.words[1] = stored.words[0].clone(),
            |stored| stored.threshold = f64::NAN,
        ];
        for fault in faults {
            let mut stored = FORMAT.unpack(FIXTURE).unwrap();
            fault(&mut stored);
            assert_eq!(Dictionary::from_bytes(&FORMAT.pack(&stored)).err(), Some(ModelError::Damaged));
        }
    }
}
