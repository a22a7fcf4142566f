//! A sentence with its tags and dependencies, from a treebank or from the parser.

use std::ops::Range;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sentence {
    pub id: String,
    pub text: String,
    pub words: Vec<Word>,
    /// Japanese only.
    pub bunsetsu: Vec<Bunsetsu>,
    /// Japanese treebanks only.
    pub case_links: Vec<CaseLink>,
}

/// An English word or a Japanese morpheme.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Word {
    pub form: String,
    pub lemma: String,
    pub upos: String,
    /// A Penn tag, or a JUMAN part of speech with its subdivision: `動詞`, `助詞-格助詞`.
    pub xpos: String,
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

/// A Japanese phrase: a content word with the function words that follow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Bunsetsu {
    /// The index of its first morpheme, from 0.
    pub start: usize,
    /// The index after its last morpheme.
    pub end: usize,
    /// The bunsetsu that it depends on, from 0. JSON has -1 for the root.
    #[serde(with = "root_as_minus_one")]
    pub head: Option<usize>,
    /// The Kyoto corpus's type of the arc: `D`, `P` (coordination), `I` (partial) or `A` (apposition).
    pub kind: char,
}

/// A slot of a case frame.
#[derive(Clone, Debug, PartialEq)]
pub struct CaseLink {
    /// The morphemes of the predicate's basic phrase.
    pub predicate: Range<usize>,
    /// As the corpus has it: `ガ`, `ヲ`, `外の関係`.
    pub case: String,
    /// The morphemes of the argument's basic phrase, if it is in this sentence.
    pub argument: Option<Range<usize>>,
}

impl Sentence {
    pub fn heads(&self) -> Vec<Option<usize>> {
        self.words.iter().map(|word| word.head).collect()
    }

    pub fn bunsetsu_heads(&self) -> Vec<Option<usize>> {
        self.bunsetsu.iter().map(|bunsetsu| bunsetsu.head).collect()
    }

    /// Lifts crossing arcs, and tells whether there were any.
    pub fn make_projective(&mut self) -> bool {
        if self.bunsetsu.is_empty() {
            let mut heads = self.heads();
            let changed = super::lift(&mut heads);
            self.words.iter_mut().zip(heads).for_each(|(word, head)| word.head = head);
            return changed;
        }
        let mut heads = self.bunsetsu_heads();
        let changed = super::lift(&mut heads);
        if changed {
            self.bunsetsu.iter_mut().zip(heads).for_each(|(bunsetsu, head)| bunsetsu.head = head);
            super::morphemes::attach(&mut self.words, &self.bunsetsu);
        }
        changed
    }
}

impl Word {
    /// The relation without its subtype: `acl` for `acl:relcl`.
    pub fn relation(&self) -> &str {
        self.deprel.split(':').next().unwrap_or_default()
    }
}

mod root_as_minus_one {
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(head: &Option<usize>, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_i32(head.map_or(-1, |head| head as i32))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<usize>, D::Error> {
        Ok(usize::try_from(i32::deserialize(deserializer)?).ok())
    }
}
