//! Adds to a reading the layers that are read off its derivation: arguments, the linguist's tree, warnings.

use crate::analysis::Analysis;
use crate::arguments::japanese::Clauses;
use crate::arguments::{self, Structure};
use crate::tree::{Sentence, Word, morphemes};
use crate::warnings;

pub fn add_english(analysis: &mut Analysis, words: &[Word]) {
    let structure = Structure::new(words, &analysis.derivations);
    let tree = arguments::linguists_tree(&structure);
    for (index, token) in analysis.tokens.iter_mut().enumerate() {
        token.arguments = arguments::arguments(&structure, index);
    }
    show_tree(analysis, &tree);
    analysis.gaps = arguments::gaps(&structure);
    if let [derivation] = &analysis.derivations[..] {
        let found = warnings::find(&structure, &tree, derivation);
        analysis.warnings =
            found.into_iter().map(|(reason, words)| analysis.warning(reason, words)).collect();
    }
}

pub fn add_japanese(analysis: &mut Analysis, sentence: &Sentence) {
    let Clauses { phrases, predicates } = Clauses::new(sentence, &analysis.derivations);
    let found = if analysis.derivations.len() == 1 { warnings::japanese::find(&phrases) } else { Vec::new() };
    let heads: Vec<_> = phrases.iter().map(|phrase| phrase.head).collect();
    analysis.warnings = found.into_iter().map(|(reason, words)| analysis.warning(reason, words)).collect();
    for predicate in predicates {
        let token = &mut analysis.tokens[predicate.word];
        (token.arguments, token.dropped) = (predicate.arguments, predicate.dropped);
    }
    if heads == sentence.bunsetsu_heads() {
        return;
    }
    let mut moved = sentence.clone();
    for ((shown, bunsetsu), head) in analysis.bunsetsu.iter_mut().zip(&mut moved.bunsetsu).zip(heads) {
        shown.syntactic_head = (head != bunsetsu.head).then(|| head.map_or(-1, |head| head as i32));
        bunsetsu.head = head;
    }
    morphemes::attach(&mut moved.words, &moved.bunsetsu);
    show_tree(analysis, &moved.words);
}

fn show_tree(analysis: &mut Analysis, tree: &[Word]) {
    for (token, word) in analysis.tokens.iter_mut().zip(tree) {
        token.syntactic_head = Some(word.head.map_or(0, |head| head + 1)).filter(|&head| head != token.head);
        token.syntactic_deprel = (word.deprel != token.deprel).then(|| word.deprel.clone());
    }
}
