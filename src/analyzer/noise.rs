//! Text that is no sentence: a table, a run of marks, a long jumble of words.
//!
//! The model then has no preferences, so a search takes a hundred times its usual steps, for a
//! derivation that means nothing.

use crate::ccg::search::Problem;
use crate::tree::Word;

/// The nats that a sentence's likeliest categories and heads may lose, and those that each word may add.
/// Prose loses a quarter of a nat a word.
const ALLOWANCE: f32 = 3.0;
const ALLOWANCE_PER_WORD: f32 = 0.8;
/// Up to this length, a row of words may be a linguist's puzzle, and is searched however poorly it scores.
const PUZZLE_WORDS: usize = 24;
/// The steps for each word that noise gets, to find fragments in.
pub const STEPS_PER_WORD: usize = 6;

pub fn is_noise(words: &[Word], problem: &Problem) -> bool {
    let lettered = words.iter().filter(|word| word.form.contains(char::is_alphabetic)).count();
    let may_be_puzzle = words.len() <= PUZZLE_WORDS && 2 * lettered > words.len();
    !may_be_puzzle && -problem.best_score() > ALLOWANCE + ALLOWANCE_PER_WORD * words.len() as f32
}
