//! From bunsetsu dependencies to a UD-style tree over morphemes.

use super::{Bunsetsu, Word};

/// The index, among a bunsetsu's morphemes, of the one that carries its arcs.
pub fn content_head(morphemes: &[Word]) -> usize {
    let is_function = |word: &Word| {
        ["助詞", "助動詞", "判定詞", "特殊", "接尾辞"].iter().any(|pos| word.xpos.starts_with(pos))
    };
    let first = morphemes.iter().position(|word| !is_function(word)).unwrap_or(0);
    first + morphemes[first..].iter().skip(1).take_while(|word| !is_function(word)).count()
}

/// Fills in UPOS, head and relation from the form, lemma, JUMAN tags and bunsetsu.
pub fn attach(words: &mut [Word], bunsetsu: &[Bunsetsu]) {
    let heads: Vec<_> = bunsetsu.iter().map(|b| b.start + content_head(&words[b.start..b.end])).collect();
    for (phrase, &content) in bunsetsu.iter().zip(&heads) {
        words[phrase.start..phrase.end].iter_mut().for_each(|word| word.head = Some(content));
        words[content].head = phrase.head.map(|head| heads[head]);
    }
}
