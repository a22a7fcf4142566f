//! Users' own lexicons, and the terms in them.

use super::Target;
use crate::figure::{Kind, Settings, meanings};
use crate::formats::export::{json, latex};
use crate::logic::{self, Syntax};
use crate::workbench::{self, Grammar, GrammarFile, Outcome};

pub const GRAMMAR: Target = Target { name: "grammar", run: run_grammar, seeds: grammars };
pub const TERM: Target = Target { name: "term", run: run_term, seeds: terms };

fn run_grammar(input: &[u8]) -> bool {
    let file = GrammarFile::read(&String::from_utf8_lossy(input));
    let grammar = Grammar::read(&file.lexicon);
    for sentence in file.sentences.lines().take(3) {
        let parse = grammar.parse(sentence, file.rules);
        json::parse(&parse).expect("a parse can be written");
        if let Outcome::Parsed(forest) = &parse.outcome {
            let trees = Vec::from_iter(forest.variant(0, forest.most_incremental(0)));
            let analysis = workbench::analysis(&parse.words, parse.starred, &trees);
            let meanings = meanings::of_trees(&analysis, &trees);
            latex::derivation(&analysis, &meanings);
            Kind::Derivation.draw(&analysis, &Settings { meanings, ..Settings::default() });
        }
    }
    !grammar.is_empty()
}

fn run_term(input: &[u8]) -> bool {
    let Ok(term) = logic::read(&String::from_utf8_lossy(input)) else { return false };
    // The brackets that spelling adds may pass the limit.
    assert!(
        logic::read(&term.written(Syntax::Nltk))
            .map_or_else(|error| error.fault == logic::Fault::TooDeep, |read| read == term)
    );
    if let Ok(reduced) = term.reduced() {
        logic::tptp(&reduced);
        logic::tidy(&reduced).written(Syntax::Textbook);
    }
    true
}

fn grammars() -> Vec<Vec<u8>> {
    let files = [
        include_str!("../../tests/fixtures/grammar-v1.ccg"),
        include_str!("../workbench/starters/extraction.ccg"),
    ];
    files.map(Into::into).into()
}

fn terms() -> Vec<Vec<u8>> {
    let lines = include_str!("../../tests/cases/meanings-events.txt").lines();
    let formulas = lines.filter_map(|line| line.split_once(" | ")).map(|(_, formula)| formula);
    formulas.chain([r"(\F x.F(F(x)))(λy.¬big(y), rex)"]).map(Into::into).collect()
}
