//! HPSG lexical templates from a tagged sentence and its CCG derivation.
//!
//! A word's category gives its [`frame`], the derivation tells what [`filling`] each slot gets,
//! and a language's own pass names the template.

mod choose;
mod english;
mod filling;
mod frame;
mod japanese;
#[cfg(all(test, feature = "cli"))]
mod tests;

pub use choose::choose;

use crate::ccg::Derivation;
use crate::hpsg::Template;
use crate::language::Language;
use crate::tree::{Sentence, Word};

/// One template for each leaf of the derivation, which may cover only a part of the sentence.
#[cfg(feature = "train")]
pub fn extract(language: Language, sentence: &Sentence, derivation: &Derivation) -> Vec<String> {
    templates(language, sentence, derivation).iter().map(Template::to_string).collect()
}

fn templates(language: Language, sentence: &Sentence, derivation: &Derivation) -> Vec<Template> {
    let blank = Word::default();
    let word = |token: usize| sentence.words.get(token).unwrap_or(&blank);
    let mut frames: Vec<_> = derivation
        .leaves()
        .map(|(token, category)| match language {
            Language::English => english::frame(word(token), category),
            Language::Japanese => japanese::frame(word(token), category),
        })
        .collect();
    filling::fill(language, derivation, &mut frames, derivation.span() == (0..sentence.words.len()));
    let name = match language {
        Language::English => english::template,
        Language::Japanese => japanese::template,
    };
    derivation.leaves().zip(&frames).map(|((token, _), frame)| name(word(token), frame)).collect()
}
