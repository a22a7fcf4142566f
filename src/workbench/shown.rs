//! Derivations of a user's grammar as an analysis, which is what figures and exports draw.

use super::tree::Tree;
use crate::analysis::{Analysis, Token};
use crate::ccg::Derivation;
use crate::text;

/// `trees` lie side by side over the words. Only the words and their categories are filled in.
pub fn analysis(words: &[String], starred: bool, trees: &[Tree]) -> Analysis {
    let derivations: Vec<_> = trees.iter().map(|tree| tree.derivation.clone()).collect();
    let (mut tokens, mut start) = (Vec::new(), 0);
    for (word, (_, category)) in words.iter().zip(derivations.iter().flat_map(Derivation::leaves)) {
        let end = start + word.chars().count();
        tokens.push(Token { category: Some(category.clone()), ..Token::bare(word, start..end) });
        start = end + 1;
    }
    let text = words.join(" ");
    Analysis {
        lang: text::detect(&text).language,
        text,
        judgement: starred.then(|| "*".into()),
        tokens,
        depth: 0,
        bunsetsu: Vec::new(),
        derivations,
        gaps: Vec::new(),
        notes: Vec::new(),
        warnings: Vec::new(),
        probability: 1.0,
        alternatives: Vec::new(),
        source: String::new(),
    }
}
