use std::sync::LazyLock;

use super::lexicon::Lexicon;
use super::*;
use crate::analyzer::{Analyzer, Options};
use crate::logic::{read, tptp};

fn analyze(text: &str) -> Analysis {
    static ANALYZER: LazyLock<Analyzer> = LazyLock::new(Analyzer::shipped);
    ANALYZER.analyze_sentence(text, &Options { alternatives: 2, ..Options::default() }).unwrap()
}

/// The table has a sentence, a bar and a formula on each line.
fn assert_formulas(style: Style, table: &str) {
    let wrong = table.trim().lines().filter_map(|line| {
        let (text, expected) = line.trim().split_once(" | ").unwrap();
        let found = Meaning::new(&analyze(text), style).unwrap().formula;
        (found != tidy(&read(expected).unwrap())).then(|| format!("\n{text} | {found:?}"))
    });
    assert_eq!(wrong.collect::<String>(), "");
}

#[test]
fn events_take_the_lowest_scope() {
    assert_formulas(Style::Events, include_str!("../../tests/cases/meanings-events.txt"));
}

#[test]
fn the_simple_style_has_relations() {
    assert_formulas(Style::Simple, include_str!("../../tests/cases/meanings-simple.txt"));
}

#[test]
fn every_term_of_the_lexicons_can_be_read() {
    for lang in Language::ALL {
        let lexicon = Lexicon::of(lang);
        let clauses = lexicon.entries.iter().flat_map(|entry| &entry.clauses).map(|(_, text)| text);
        let abbreviated = lexicon.abbreviations.iter().map(|(_, text)| text);
        for text in lexicon.entries.iter().map(|entry| &entry.term).chain(clauses).chain(abbreviated) {
            assert!(read(&text.replace('$', "")).is_ok(), "{text}");
        }
    }
}

#[test]
fn each_step_is_its_children_reduced_and_each_sentence_is_first_order() {
    let cases = [
        include_str!("../../tests/cases/constructions-en.tsv"),
        include_str!("../../tests/cases/constructions-ja.tsv"),
    ];
    let rows = cases.iter().flat_map(|file| file.lines()).filter(|line| !line.starts_with('#'));
    let texts: Vec<_> = rows
        .filter_map(|line| line.split('\t').find(|field| field.ends_with(['.', '?', '。', '？'])))
        .collect();
    assert!(texts.len() > 200);
    for analysis in texts.into_iter().map(analyze) {
        for reading in analysis.readings().filter(|reading| reading.derivations.len() == 1) {
            let meaning = Meaning::new(reading, Style::Events).unwrap();
            assert!(tptp(&meaning.formula).is_some(), "{}: {:?}", reading.text, meaning.formula);
            assert_eq!(meaning.steps.len(), reading.derivations[0].nodes().count());
            for step in &meaning.steps {
                assert_eq!(step.unreduced.as_ref().unwrap_or(&step.term).reduced().as_ref(), Ok(&step.term));
            }
            assert!(!Meaning::new(reading, Style::Simple).unwrap().formula.is_lambda(), "{}", reading.text);
        }
    }
}

#[test]
fn a_term_follows_the_reading() {
    let analysis = analyze("She watched the boy with a camera.");
    let formulas: Vec<_> =
        analysis.readings().map(|it| Meaning::new(it, Style::Events).unwrap().formula).collect();
    assert_ne!(formulas[0], formulas[1]);
}

#[test]
fn past_the_limit_there_is_no_formula() {
    let many = |word: &str| ["Ann", "Bob", "Cal", "Dan", "Eve", "Fay", "Gus", "Hal"].join(word);
    let text = format!("{} gave {} to {} near {}.", many(" and "), many(" or "), many(" and "), many(" or "));
    assert_eq!(Meaning::new(&analyze(&text), Style::Events), Err(NoMeaning::TooLong));
}
