//! From bunsetsu dependencies to a UD-style tree over morphemes.
//!
//! `docs/grammar-japanese.md` has the table. The tags may be predicted, so any sequence must do.

mod class;
mod labels;
mod voice;

pub use class::{Class, Form, classes, content_head, is_pronoun};
pub use voice::Voice;

use super::{Bunsetsu, Word};

/// Fills in UPOS, head and relation from the form, lemma, JUMAN tags and bunsetsu.
pub fn attach(words: &mut [Word], bunsetsu: &[Bunsetsu]) {
    let phrases: Vec<_> = bunsetsu
        .iter()
        .map(|b| words.get(b.start..b.end).filter(|morphemes| !morphemes.is_empty()).map(labels::Phrase::new))
        .collect();
    let phrase = |index: usize| phrases.get(index)?.as_ref();
    let mut has_subject = vec![false; bunsetsu.len()];
    for (index, b) in bunsetsu.iter().enumerate() {
        if let Some(flag) = b.head.and_then(|head| has_subject.get_mut(head)) {
            *flag |= phrase(index).is_some_and(labels::Phrase::is_nominative);
        }
    }
    let mut labelled = Vec::with_capacity(words.len());
    for (index, b) in bunsetsu.iter().enumerate() {
        let Some(own) = phrase(index) else { continue };
        for offset in 0..b.end - b.start {
            let (head, relation) = match b.head.and_then(|head| Some((head, phrase(head)?))) {
                _ if offset != own.head => (Some(b.start + own.head), own.inner_relation(offset)),
                Some((head, governor)) => {
                    (Some(bunsetsu[head].start + governor.head), own.relation(governor, has_subject[head]))
                }
                None => (None, "root"),
            };
            labelled.push((b.start + offset, own.upos(offset), head, relation));
        }
    }
    for (index, upos, head, relation) in labelled {
        let word = &mut words[index];
        (word.upos, word.head, word.deprel) = (upos, head, relation.into());
    }
}
