//! The corpus's case frames, looked up by bunsetsu.

use crate::extract::japanese::phrase::Phrase;
use crate::tree::{CaseLink, Sentence};

pub struct Links<'a>(&'a [CaseLink]);

impl<'a> Links<'a> {
    pub fn new(sentence: &'a Sentence) -> Self {
        Self(&sentence.case_links)
    }

    /// Whether the sentence has case frames at all. Without them, particles must do.
    pub fn are_annotated(&self) -> bool {
        !self.0.is_empty()
    }

    fn of(&self, predicate: &Phrase) -> impl Iterator<Item = &'a CaseLink> + use<'a> {
        let words = predicate.start + predicate.head..predicate.span().end;
        self.0.iter().filter(move |link| link.predicate.start < words.end && link.predicate.end > words.start)
    }

    /// The slots of a predicate, wherever their fillers are.
    pub fn slots(&self, predicate: &Phrase) -> impl Iterator<Item = &'a str> + use<'a> {
        self.of(predicate).map(|link| &*link.case)
    }

    /// The slots of a predicate that a phrase fills.
    pub fn between(&self, predicate: &Phrase, filler: &Phrase) -> impl Iterator<Item = &'a str> + use<'a> {
        let words = filler.start + filler.head..filler.span().end;
        let fills = move |link: &&CaseLink| {
            link.argument.as_ref().is_some_and(|span| span.start < words.end && span.end > words.start)
        };
        self.of(predicate).filter(fills).map(|link| &*link.case)
    }
}
