//! What each model learns from, and how. Folders are under the data folder's `en/` or `ja/`.

use std::ops::Range;
use std::path::{Path, PathBuf};

use super::hyperparameters::{DropoutRates, LeastCounts, LossWeights, Optimiser, Rounding, Sizes};
use crate::corpus::file::{self, FileError};
use crate::corpus::{Treebank, pmb};
use crate::language::Language;
use crate::tree::{Sentence, morphemes};

/// KWDLC states no licence. Whatever learns from Japanese trees, scripts too, reads this one list.
const JAPANESE_TREEBANKS: &str = include_str!("japanese-treebanks.txt");

/// All that decides a scorer, but for the seed and the raw vectors.
#[derive(Clone, Debug)]
pub struct Recipe {
    pub language: Language,
    pub treebanks: Vec<&'static str>,
    pub extension: &'static str,
    pub epochs: usize,
    /// Further epochs at a low rate and with little of the teacher's text, so that people's labels have the last word.
    pub closing_epochs: usize,
    /// Generated sentences in each epoch, drawn afresh from a pool of `generated_pool`.
    pub generated: usize,
    pub generated_pool: usize,
    /// One Japanese sentence in so many joins that pool again in kana.
    pub kana_every: usize,
    /// The teacher's sentences in each epoch.
    pub taught: usize,
    /// PMB's categories were chosen by people and are few, so an epoch shows each sentence this often.
    pub pmb_repeats: usize,
    /// The share of sentences shown without their full stop.
    pub unstopped: f32,
    pub least_counts: LeastCounts,
    pub sizes: Sizes,
    pub dropout: DropoutRates,
    pub optimiser: Optimiser,
    pub loss_weights: LossWeights,
    pub rounding: Rounding,
}

/// Epochs over which the rate rises and falls once.
pub struct Phase {
    pub epochs: Range<usize>,
    pub taught: usize,
    pub optimiser: Optimiser,
}

impl Recipe {
    /// Without a teacher. The shipped models add [`Self::with_teacher`].
    pub fn of(language: Language) -> Self {
        let (treebanks, extension, epochs, generated, generated_pool) = match language {
            Language::English => (vec!["ud-ewt", "ud-gum-open"], "conllu", 32, 14_000, 170_000),
            Language::Japanese => {
                (JAPANESE_TREEBANKS.split_whitespace().collect(), "knp", 12, 12_000, 120_000)
            }
        };
        Self {
            language,
            treebanks,
            extension,
            epochs,
            closing_epochs: 0,
            generated,
            generated_pool,
            kana_every: 4,
            taught: 60_000,
            pmb_repeats: 3,
            unstopped: 0.15,
            least_counts: LeastCounts::default(),
            sizes: Sizes::default(),
            dropout: DropoutRates::default(),
            optimiser: Optimiser::default(),
            loss_weights: LossWeights::default(),
            rounding: Rounding::default(),
        }
    }

    /// The same material, for a shorter and gentler run that starts from a trained scorer.
    pub fn continued(self) -> Self {
        let optimiser = Optimiser { learning_rate: self.optimiser.learning_rate / 2.0, ..self.optimiser };
        Self { epochs: self.epochs * 3 / 8, optimiser, ..self }
    }

    /// With a teacher's text there is more to learn and less to overfit, and the generated sentences
    /// must keep their share.
    pub fn with_teacher(self) -> Self {
        let dropout = DropoutRates { input: 0.125, hidden: 0.1875, tag: 0.0625, ..self.dropout };
        let epochs = match self.language {
            Language::English => 20,
            Language::Japanese => 16,
        };
        Self { epochs, closing_epochs: 3, dropout, generated: self.generated * 3 / 2, ..self }
    }

    pub fn all_epochs(&self) -> usize {
        self.epochs + self.closing_epochs
    }

    pub fn phase(&self, epoch: usize) -> Phase {
        let Self { epochs, taught, optimiser, .. } = *self;
        if epoch < epochs {
            return Phase { epochs: 0..epochs, taught, optimiser };
        }
        let optimiser = Optimiser { learning_rate: optimiser.learning_rate / 6.0, ..optimiser };
        Phase { epochs: epochs..self.all_epochs(), taught: taught / 10, optimiser }
    }

    pub fn folder(&self, data: &Path) -> PathBuf {
        data.join(self.language.code())
    }

    /// The well-formed sentences of one split of a treebank, without morphemes of white space.
    pub fn treebank(&self, data: &Path, name: &str, split: &str) -> Result<Vec<Sentence>, FileError> {
        let mut sentences =
            Treebank::read(&self.folder(data).join(name).join(format!("{split}.{}.xz", self.extension)))?
                .sentences;
        sentences.retain_mut(drop_spaces);
        Ok(sentences)
    }

    /// One split of all the treebanks, made projective.
    pub fn trees(&self, data: &Path, split: &str) -> Result<Vec<Sentence>, FileError> {
        let mut sentences = Vec::new();
        for name in &self.treebanks {
            sentences.extend(self.treebank(data, name, split)?);
        }
        for sentence in &mut sentences {
            sentence.make_projective();
        }
        Ok(sentences)
    }

    /// One split of the Parallel Meaning Bank, which is English only.
    pub fn pmb(&self, data: &Path, split: &str) -> Result<Vec<pmb::Sentence>, FileError> {
        if self.language != Language::English {
            return Ok(Vec::new());
        }
        Ok(pmb::read(&file::read(&self.folder(data).join(format!("ccg-pmb4-gold/{split}.conll.xz")))?))
    }

    pub fn generate(&self, train: &[Sentence], count: usize, seed: u64) -> Vec<Sentence> {
        match self.language {
            Language::English => super::generate::english::generate(train, count, seed),
            Language::Japanese => super::generate::japanese::generate(train, count, seed),
        }
    }

    /// Generated sentences of words and constructions that training never sees, each with its construction.
    pub fn held_out(&self, train: &[Sentence], count: usize, seed: u64) -> Vec<(&'static str, Sentence)> {
        match self.language {
            Language::English => super::generate::english::held_out(train, count, seed),
            Language::Japanese => super::generate::japanese::held_out(train, count, seed),
        }
    }
}

/// Tells whether each bunsetsu still has a morpheme.
fn drop_spaces(sentence: &mut Sentence) -> bool {
    let is_space = |form: &str| form.trim().is_empty();
    if sentence.bunsetsu.is_empty() || !sentence.words.iter().any(|word| is_space(&word.form)) {
        return true;
    }
    let mut places = vec![0];
    sentence
        .words
        .iter()
        .enumerate()
        .for_each(|(i, word)| places.push(places[i] + usize::from(!is_space(&word.form))));
    sentence.words.retain(|word| !is_space(&word.form));
    sentence.bunsetsu.iter_mut().for_each(|b| (b.start, b.end) = (places[b.start], places[b.end]));
    for range in
        sentence.case_links.iter_mut().flat_map(|link| link.argument.iter_mut().chain([&mut link.predicate]))
    {
        *range = places[range.start]..places[range.end];
    }
    let is_whole = sentence.bunsetsu.iter().all(|b| b.start < b.end);
    if is_whole {
        morphemes::attach(&mut sentence.words, &sentence.bunsetsu);
    }
    is_whole
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_teachers_pupil_closes_with_gentler_epochs() {
        let alone = Recipe::of(Language::English);
        assert_eq!(alone.all_epochs(), alone.epochs);
        let taught = alone.with_teacher();
        let (main, closing) = (taught.phase(taught.epochs - 1), taught.phase(taught.epochs));
        assert_eq!((main.epochs, closing.epochs), (0..taught.epochs, taught.epochs..taught.all_epochs()));
        assert!(
            closing.taught < main.taught && closing.optimiser.learning_rate < main.optimiser.learning_rate
        );
    }
}
