//! The model of Redwoods lexical types that the page offers as a layer.

use super::corpora::{self, Sentence, Unit};
use super::{Experiment, ExperimentError, trial};
use crate::cluster::Table;
use crate::model::maxent::{Clusters, Supertagger, Word};
use crate::train::maxent::{self, Events, Example};

impl Experiment<'_> {
    /// The model's file, and the accuracy of that file on our words of the test set. `table` has the
    /// clusters of plain words that the page will look up.
    pub fn page_model(&self, table: &Table) -> Result<(Vec<u8>, f64), ExperimentError> {
        let tag_set = corpora::redwoods(self.data, Unit::Word, self.tagger, &self.checkpoints())?;
        let [train, dev, test] =
            [&tag_set.train, &tag_set.dev, &tag_set.test].map(|split| examples(split, table));
        let files = maxent::penalised(&Events::new(&train, Clusters::Full)).map(|model| model.pack());
        let accuracy = |file: &[u8], examples| {
            trial::accuracy(&Supertagger::unpack(file).expect("it was just written"), examples)
        };
        let file = &files[trial::best(files.iter().map(|file| accuracy(file, &dev)))];
        Ok((file.clone(), accuracy(file, &test)))
    }
}

fn examples<'a>(sentences: &'a [Sentence], table: &'a Table) -> Vec<Example<'a>> {
    let example = |sentence: &'a Sentence| {
        let words = sentence.forms.iter().zip(&sentence.predicted_pos);
        Example {
            words: words.map(|(form, pos)| Word::new(form, pos, table)).collect(),
            labels: &sentence.labels,
        }
    };
    sentences.iter().map(example).collect()
}
