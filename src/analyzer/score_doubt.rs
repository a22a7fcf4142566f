//! The doubt about an English analysis that the model thinks little of.

use super::tagged::Tagged;
use crate::analysis::{Analysis, Reason};
use crate::language::Language;
use crate::tree::{Arc, Upos};

/// The nats that a good sentence may lose, and those that each of its words may. Chosen on dev and Tatoeba sentences, shuffled and not.
const ALLOWANCE: f32 = 1.0;
const ALLOWANCE_PER_WORD: f32 = 0.35;

/// `score` is that of the search.
pub fn add(tagged: &Tagged, score: f32, analysis: &mut Analysis) {
    let allowed = ALLOWANCE + ALLOWANCE_PER_WORD * analysis.tokens.len() as f32;
    if tagged.language != Language::English || -score <= allowed {
        return;
    }
    let own_score = |word: usize| {
        let token = &analysis.tokens[word];
        let category =
            token.category_candidates.iter().find(|guess| Some(&guess.value) == token.category.as_ref());
        tagged.arcs[Arc::of(word, token.head.checked_sub(1))]
            + libm::logf(category.map_or(1e-4, |it| it.probability))
    };
    let words = (0..analysis.tokens.len()).filter(|&word| analysis.tokens[word].upos() != Upos::Punct);
    let worst = words.min_by(|&a, &b| own_score(a).total_cmp(&own_score(b)));
    if let Some(word) = worst.filter(|_| analysis.warnings.is_empty()) {
        analysis.warnings.push(analysis.warning(Reason::PoorScore, vec![word]));
    }
}
