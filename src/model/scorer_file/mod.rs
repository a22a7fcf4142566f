//! A scorer's file. Version 2 names its outputs. Version 1 has five, in a fixed order.

#[cfg(feature = "train")]
mod write;

use serde::{Deserialize, Serialize};

use super::container::{Format, ModelError};
use super::features::RawWords;
use super::labels::{Labels, Task, WordOutput};
use super::network::{Network, Table};
use crate::language::Language;

const VERSION_1: Format = Format { magic: b"KOZUEnet", version: 1 };
const VERSION_2: Format = Format { version: 2, ..VERSION_1 };

/// The contents of a model file. The versions differ in their labels alone.
#[derive(Serialize, Deserialize)]
pub struct Stored<L = Labels> {
    pub language: Language,
    pub labels: L,
    pub raw: RawWords,
    pub embeddings: Table,
    pub network: Network,
}

/// The labels of version 1.
#[derive(Serialize, Deserialize)]
struct FixedLabels {
    /// In the order of [`Self::TASKS`].
    outputs: [Vec<String>; 5],
    relations: Vec<String>,
}

impl FixedLabels {
    const TASKS: [Task; 5] = [Task::Tag, Task::Lemma, Task::Category, Task::Template, Task::Bunsetsu];

    fn named(self) -> Labels {
        let outputs = Self::TASKS.into_iter().zip(self.outputs);
        Labels {
            outputs: outputs.map(|(task, labels)| WordOutput { task, labels }).collect(),
            relations: self.relations,
        }
    }
}

impl Stored {
    /// Reads either version, without checking that the parts fit each other.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ModelError> {
        match VERSION_1.unpack::<Stored<FixedLabels>>(bytes) {
            Ok(Stored { language, labels, raw, embeddings, network }) => {
                Ok(Self { language, labels: labels.named(), raw, embeddings, network })
            }
            Err(ModelError::Version(_)) => VERSION_2.unpack(bytes),
            Err(error) => Err(error),
        }
    }
}
