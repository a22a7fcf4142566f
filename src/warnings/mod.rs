//! What is wrong with a sentence, as far as its analysis shows. All but [`japanese`] is for English.
//!
//! The grammar has no number, person or case, so a starred sentence gets the analysis of its good twin.
//! Each check here claims a fault only where spelling and word classes leave little doubt.

mod agreement;
mod case;
mod clause;
mod doubts;
pub mod japanese;
mod number;
mod valence;
mod verb_forms;

use crate::analysis::Reason;
use crate::arguments::Structure;
use crate::ccg::Derivation;
use crate::tree::Word;
use clause::{Finding, Sentence};

/// Each reason with its words. `tree` is the linguist's.
pub fn find(structure: &Structure, tree: &[Word], derivation: &Derivation) -> Vec<(Reason, Vec<usize>)> {
    let sentence = Sentence { structure, words: tree };
    let checks = [
        agreement::of_verb,
        agreement::of_determiner,
        case::of_pronoun,
        verb_forms::after_auxiliary,
        valence::of_verb,
        valence::of_filler,
    ];
    let mut findings: Vec<Finding> = Vec::new();
    for word in 0..tree.len() {
        findings.extend(checks.iter().filter_map(|check| check(&sentence, word)));
    }
    findings.extend(doubts::of_whole(&sentence, derivation));
    if findings.is_empty() {
        findings.extend(doubts::of_rescue(&sentence, derivation));
    }
    findings.into_iter().map(|Finding { reason, words }| (reason, words)).collect()
}
