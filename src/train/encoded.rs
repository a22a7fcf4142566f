//! Training sentences, with their features and labels as indices.

use super::target::{Attachment, WordTargets};

#[derive(Clone)]
pub struct Encoded {
    pub words: Vec<EncodedWord>,
    /// Empty if the source has no tree.
    pub tree: Vec<Attachment<usize>>,
    /// Whether the last word is a full stop or the like, which the tree can do without.
    pub ends_in_stop: bool,
}

#[derive(Clone)]
pub struct EncodedWord {
    /// Each embedding's row, and how much more often than others it is dropped for being rare.
    pub features: Vec<(usize, f32)>,
    pub raw: Option<usize>,
    pub targets: WordTargets<usize>,
}

impl Encoded {
    /// People often type a sentence without its full stop, which edited text seldom does.
    pub fn drop_final_stop(&mut self) {
        if std::mem::take(&mut self.ends_in_stop) {
            self.words.pop();
            self.tree.retain(|attachment| attachment.unit.content < self.words.len());
            for Attachment { unit, .. } in &mut self.tree {
                unit.last = unit.last.min(self.words.len() - 1);
            }
        }
    }
}
