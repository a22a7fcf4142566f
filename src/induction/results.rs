//! What the experiment leaves for the page.

use serde::{Deserialize, Serialize};

use super::{Bias, Grammar, Root, Score};
use crate::Language;
use crate::left_corner::Survey;
use crate::model::container::{Format, ModelError};

/// `www/experiments/induction.json`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Results {
    pub version: u32,
    /// The paper's table 1.
    pub table: Vec<Row>,
    /// Its figure 1.
    pub depths: Vec<Sweep>,
    pub gammas: Vec<Sweep>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub name: String,
    pub folder: String,
    pub in_paper: bool,
    /// The dev set stands in for the training set.
    pub small: bool,
    pub training_sentences: usize,
    /// By `Root::ALL`, then `Bias::ALL`.
    pub scores: [[Score; 3]; 3],
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sweep {
    pub value: String,
    /// By `Root::ALL`.
    pub scores: [Score; 3],
}

impl Results {
    #[cfg(feature = "train")]
    pub const VERSION: u32 = 1;
    /// The paper's mean UAS, by root and then bias.
    pub const PAPER: [[f64; 3]; 3] = [[48.8, 51.7, 52.2], [48.9, 55.2, 51.7], [56.6, 58.2, 56.0]];

    /// Over the paper's languages.
    pub fn mean(&self, root: Root, bias: Bias) -> Score {
        let rows = self.table.iter().filter(|row| row.in_paper);
        let scores: Vec<_> = rows.map(|row| row.scores[root as usize][bias as usize]).collect();
        let mean =
            |part: fn(&Score) -> f64| scores.iter().map(part).sum::<f64>() / scores.len().max(1) as f64;
        Score { uas: mean(|score| score.uas), brackets: mean(|score| score.brackets) }
    }
}

/// `www/experiments/depth.json`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Depths {
    pub version: u32,
    /// The treebanks that Kozue's own trees follow, for placing a reader's sentence.
    pub english: Survey,
    pub japanese: Survey,
    pub others: Vec<Survey>,
}

/// `www/induction/grammars.bin`: a grammar for each language and setting.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Shipped(pub Vec<(Language, Root, Bias, Grammar)>);

impl Shipped {
    const FORMAT: Format = Format { magic: b"KOZUEdmv", version: 1 };

    #[cfg(feature = "train")]
    pub fn pack(&self) -> Vec<u8> {
        Self::FORMAT.pack(self)
    }

    pub fn unpack(bytes: &[u8]) -> Result<Self, ModelError> {
        let shipped: Self = Self::FORMAT.unpack(bytes)?;
        shipped.0.iter().all(|(.., grammar)| grammar.is_whole()).then_some(shipped).ok_or(ModelError::Damaged)
    }

    pub fn get(&self, language: Language, root: Root, bias: Bias) -> Option<&Grammar> {
        self.0
            .iter()
            .find(|entry| (entry.0, entry.1, entry.2) == (language, root, bias))
            .map(|entry| &entry.3)
    }
}
