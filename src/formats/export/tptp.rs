//! Formulas and meaning postulates in TPTP's syntax.

use crate::analysis::Analysis;
use crate::language::Language;
use crate::logic::tptp;
use crate::meaning::{Meaning, Style};

pub fn sentence(index: usize, analysis: &Analysis) -> String {
    let name = format!("s{}", index + 1);
    let meaning = match Meaning::new(analysis, Style::Events) {
        Ok(meaning) => meaning,
        Err(reason) => return format!("% {name}: {}\n", reason.message(Language::English)),
    };
    let Some(formula) = tptp(&meaning.formula) else {
        return format!("% {name}: The formula is not first-order.\n");
    };
    let mut out = format!("fof({name}, axiom, {formula}).\n");
    for (postulate, number) in meaning.postulates().iter().filter_map(tptp).zip(1..) {
        out += &format!("fof({name}_{number}, axiom, {postulate}).\n");
    }
    out
}
