//! A word with its tags and its arc.

use super::{Upos, Xpos};

/// An English word or a Japanese morpheme.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Word {
    pub form: String,
    pub lemma: String,
    pub upos: Upos,
    pub xpos: Xpos,
    /// JUMAN's conjugation type, such as `母音動詞`; empty if the word does not inflect.
    pub conjugation_type: String,
    /// JUMAN's conjugation form, such as `タ形`; empty if the word does not inflect.
    pub conjugation_form: String,
    /// UD treebanks only: the FEATS column, or empty.
    pub features: String,
    pub head: Option<usize>,
    pub deprel: String,
    /// UD treebanks only: enhanced heads and relations, without those of empty nodes.
    pub enhanced: Vec<(Option<usize>, String)>,
}

#[cfg(any(feature = "train", feature = "web"))]
impl Word {
    /// The relation without its subtype: `acl` for `acl:relcl`.
    pub fn relation(&self) -> &str {
        self.deprel.split(':').next().unwrap_or_default()
    }
}
