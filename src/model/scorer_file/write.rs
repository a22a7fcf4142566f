//! Writing a scorer's file.

use super::{FixedLabels, Stored, VERSION_1, VERSION_2};

impl Stored {
    /// In version 1 if that can hold the outputs, so that earlier releases read it too.
    pub fn into_bytes(self) -> Vec<u8> {
        if !self.labels.outputs.iter().map(|output| output.task).eq(FixedLabels::TASKS) {
            return VERSION_2.pack(&self);
        }
        let Self { language, labels, raw, embeddings, network } = self;
        let outputs = FixedLabels::TASKS.map(|task| labels.of(task).to_vec());
        let labels = FixedLabels { outputs, relations: labels.relations };
        VERSION_1.pack(&Stored { language, labels, raw, embeddings, network })
    }
}
