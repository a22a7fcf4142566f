//! The law that the layers of a reading agree. The rules here are written apart from those that choose labels.

use super::*;
use crate::analysis::{Difference, Token};
use crate::hpsg::{self, Feature};
use crate::tree::Upos;

const CASES: [&str; 5] = [
    include_str!("../../tests/cases/textbook-en.tsv"),
    include_str!("../../tests/cases/constructions-en.tsv"),
    include_str!("../../tests/cases/classroom-ja.tsv"),
    include_str!("../../tests/cases/textbook-ja.tsv"),
    include_str!("../../tests/cases/constructions-ja.tsv"),
];
const AMBIGUOUS: &str = "Hunting lions can be dangerous. Time flies like an arrow. I saw her duck. They are cooking apples.
    He gave her cat food. The police shot the rioters with guns. We saw the children playing in the garden.
    昨日来た学生が笑った。黒い瞳の大きな少女を見た。警官は自転車で逃げる泥棒を追いかけた。先週買った本を友達に貸した。";

fn readings(text: &str) -> Vec<Analysis> {
    static ANALYZER: std::sync::LazyLock<Analyzer> = std::sync::LazyLock::new(Analyzer::shipped);
    let all = ANALYZER.analyze(text, &Options { alternatives: 4, ..Options::default() }).unwrap();
    all.iter().flat_map(Analysis::readings).cloned().collect()
}

fn texts() -> Vec<String> {
    let text = |line: &str| match line.split('\t').find(|column| !column.is_ascii()) {
        Some(arcs) => arcs
            .split(' ')
            .filter_map(|bunsetsu| bunsetsu.split('>').next())
            .collect::<String>()
            .replace('_', " "),
        None => line.split('\t').nth(1).unwrap().to_owned(),
    };
    let lines = CASES.iter().flat_map(|file| file.lines()).filter(|line| !line.starts_with('#'));
    lines.map(text).chain(AMBIGUOUS.lines().map(String::from)).collect()
}

/// What an English word's labels say against its category.
fn contradiction(reading: &Analysis, word: usize) -> Option<&'static str> {
    let token = &reading.tokens[word];
    let category = token.category.as_ref()?;
    let (spelling, relation) = (category.to_string(), token.deprel.split(':').next()?);
    let below: Vec<&Token> = reading.tokens.iter().filter(|other| other.head == word + 1).collect();
    let has = |wanted: &str| below.iter().any(|other| other.deprel == wanted);
    let is_finite = ["VBD", "VBP", "VBZ", "MD"].contains(&token.xpos.as_str());
    let is_verbs = spelling.trim_start_matches('(').starts_with("S[dcl]\\NP");
    let faults = [
        (
            spelling == "N/N" && (has("obj") || has("nsubj") || is_finite),
            "a modifier of a noun is used as a verb",
        ),
        (relation == "compound" && token.upos() == Upos::Verb, "a verb is a compound"),
        (is_verbs && !is_finite, "a finite category lacks a finite tag"),
        (matches!(&*spelling, "N" | "NP") && token.upos().is_verbal(), "a noun's category has a verb's tag"),
        (
            relation == "det" && token.head > 0 && reading.tokens[token.head - 1].upos().is_verbal(),
            "a verb has a determiner",
        ),
        (
            spelling == "NP/N" && !matches!(relation, "det" | "nmod" | "amod" | "nummod"),
            "a determiner has another relation",
        ),
        (category.arguments().len() < 2 && is_verbs && has("obj"), "an intransitive verb has an object"),
        (is_verbs && !token.supertag.contains("<V"), "a verb lacks a verb's template"),
        (below.iter().filter(|other| other.deprel == "nsubj").count() > 1, "a word has two subjects"),
    ];
    faults.into_iter().find(|(is_found, _)| *is_found).map(|(_, fault)| fault)
}

/// What the HPSG tree says against the arcs, or against itself.
fn contradiction_of_signs(reading: &Analysis) -> Option<&'static str> {
    let (heads, templates) =
        (reading.heads(), Vec::from_iter(reading.tokens.iter().map(|token| &token.supertag)));
    let parse = hpsg::parse(reading.lang, &reading.derivations, &heads, &templates);
    for phrase in parse.phrases() {
        let is_inside = |word: Option<usize>| word.is_some_and(|word| phrase.span.contains(&word));
        let mut outside = (0..heads.len()).filter(|&word| !is_inside(Some(word)));
        if outside.any(|word| is_inside(heads[word]) && is_inside(heads[word].and_then(|head| heads[head]))) {
            return Some("a phrase leaves out what depends on one of its lower words");
        }
        let is_bound = |gap| {
            let is_filler = |other: &hpsg::Phrase| parse.graph.find(other.sign) == gap;
            parse.graph.get(gap, Feature::Index).is_some() || parse.phrases().any(is_filler)
        };
        if parse.is_complete() && !parse.graph.members(phrase.sign, Feature::Slash).into_iter().all(is_bound)
        {
            return Some("a SLASH points at nothing");
        }
    }
    None
}

#[test]
fn the_layers_of_every_reading_agree() {
    let (mut count, mut faults) = (0, Vec::new());
    for reading in texts().iter().flat_map(|text| readings(text)) {
        let words = (0..reading.tokens.len()).filter(|_| reading.lang == Language::English);
        let found =
            words.filter_map(|word| contradiction(&reading, word)).chain(contradiction_of_signs(&reading));
        faults.extend(found.map(|fault| format!("{fault}: {}", reading.text)));
        count += 1;
    }
    println!("{count} readings");
    assert!(count > 300 && faults.is_empty(), "{count} readings: {faults:#?}");
}

#[test]
fn every_other_reading_says_how_it_differs() {
    for text in text::sentences(AMBIGUOUS).into_iter().map(|sentence| &AMBIGUOUS[sentence]) {
        let all = readings(text);
        assert_eq!(Difference::between(&all[0], &all[0], Language::English), Difference::default());
        for (other, language) in
            all[1..].iter().flat_map(|other| Language::ALL.map(|language| (other, language)))
        {
            let difference = Difference::between(other, &all[0], language);
            let word = &other.tokens[*difference.words.first().unwrap()];
            assert!(difference.statement.contains(&word.form), "{text}: {difference:?}");
        }
    }
    let [high, low] = &readings("I saw the man with the telescope.")[..] else { panic!() };
    let statement = Difference::between(low, high, Language::English).statement;
    assert!(statement.starts_with("Here “telescope” goes with “"), "{statement}");
}
