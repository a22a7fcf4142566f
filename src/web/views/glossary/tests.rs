use std::collections::BTreeSet;
use std::sync::LazyLock;

use crate::ccg::{Category, Rule, Shape};
use crate::figure::kakari::level_name;
use crate::hpsg::{Feature, Label, LexicalRule, Mark, Schema, Side, Sort};
use crate::kakari::Level;
use crate::language::Language;
use crate::left_corner::Action;
use crate::lexicon::{Kind, Lexicon};
use crate::model::labels::Task;
use crate::model::scorer_file::Stored;
use crate::web::terms::{Section, parse};

fn read(path: &str) -> Vec<u8> {
    std::fs::read(format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

static GLOSSARY: LazyLock<Vec<Section>> = LazyLock::new(|| parse(&read("www/glossary/terms.tsv")).unwrap());

fn assert_lists(name: &str, symbols: impl IntoIterator<Item = impl ToString>) {
    let section = GLOSSARY.iter().find(|section| section.name == name).unwrap();
    let mut missing: BTreeSet<_> = symbols.into_iter().map(|symbol| symbol.to_string()).collect();
    assert!(!missing.is_empty(), "nothing was found for {name}");
    missing.retain(|symbol| !symbol.is_empty() && section.terms.iter().all(|term| term.symbol != *symbol));
    assert!(missing.is_empty(), "{name} lacks {missing:?}");
}

fn atoms(category: &Category) -> Vec<Category> {
    match category.shape() {
        Shape::Functor(result, _, argument) => [atoms(result), atoms(argument)].concat(),
        _ => vec![category.clone()],
    }
}

#[test]
fn every_label_of_the_models_and_lexicons_is_there() {
    for (code, tags, arcs) in [("en", "penn", "relations"), ("ja", "juman", "arcs")] {
        let labels = Stored::from_bytes(&read(&format!("www/models/{code}.kzm"))).unwrap().labels;
        for (column, section) in ["upos", tags, "conjugation-types", "conjugation-forms"].iter().enumerate() {
            assert_lists(
                section,
                labels.of(Task::Tag).iter().filter_map(|tags| tags.split('\t').nth(column)),
            );
        }
        assert_lists(arcs, &labels.relations);

        let lexicon = Lexicon::from_bytes(&read(&format!("www/lexicon/{code}.kzl"))).unwrap();
        let listed = lexicon.labels(Kind::Category).iter().map(|(label, _)| label);
        let categories = labels.of(Task::Category).iter().chain(listed);
        let atoms: Vec<_> = categories.flat_map(|label| atoms(&label.parse().unwrap())).collect();
        assert_lists(
            "categories",
            atoms.iter().map(|atom| atom.to_string().split('[').take(1).collect::<String>()),
        );
        assert_lists("category-features", atoms.iter().filter_map(Category::feature));
    }
}

/// No model has them: they are the lower-case strings of the table that assigns them.
#[test]
fn every_relation_of_a_morpheme_is_there() {
    let source = String::from_utf8(read("src/tree/morphemes/labels.rs")).unwrap();
    let strings = source.split('"').skip(1).step_by(2);
    assert_lists("relations", strings.filter(|string| string.bytes().all(|byte| byte.is_ascii_lowercase())));
}

#[test]
fn every_symbol_of_the_grammars_is_there() {
    use Schema::*;
    assert_lists("rules", Rule::all());
    assert_lists("templates", Label::ALL.iter().map(|label| label.name()));
    assert_lists("templates", Mark::ALL.iter().map(|mark| format!(".{}", mark.name())));
    assert_lists("lexical-rules", LexicalRule::ALL.iter().map(|rule| format!("{}_rule", rule.name())));
    assert_lists("features", Feature::ALL.map(Feature::name));
    assert_lists("values", Sort::ALL.iter().map(|sort| sort.name()));
    assert_lists("left-corner", Action::ALL.map(Action::name));
    assert_lists("kakari", Level::ALL.map(|level| level_name(level, Language::English)));
    let binary =
        [HeadSubject, HeadComplement(0), SpecifierHead, HeadModifier, FillerHead, Conjunct, Coordination];
    let others = [Punctuation, BareNoun, Dropped(None), Nominalization, Predication];
    let modifiers = [Relative(Side::Left), Adjunct(Side::Left, Label::N)];
    for schema in binary.into_iter().chain(others).chain(modifiers) {
        assert_lists("schemas", [schema.name(Language::English)]);
        let mut meanings = GLOSSARY.iter().flat_map(|section| &section.terms).map(|term| &term.meaning[1]);
        assert!(meanings.any(|meaning| meaning.starts_with(schema.name(Language::Japanese))), "{schema:?}");
    }
}

#[test]
fn every_term_stands_once_in_both_languages() {
    for section in &*GLOSSARY {
        let mut seen = BTreeSet::new();
        for term in &section.terms {
            let [english, japanese] = &term.meaning;
            assert!(seen.insert(&term.symbol), "{term:?} stands twice");
            assert!(english.contains(|c: char| c.is_ascii_lowercase()) && !japanese.is_ascii(), "{term:?}");
        }
    }
}

#[test]
fn a_symbol_is_found_as_a_figure_prints_it() {
    for (printed, expected) in [("<B²×", "<Bx2"), ("格助詞", "助詞-格助詞"), ("ｎｓｕｂｊ", "nsubj")]
    {
        let terms = GLOSSARY.iter().flat_map(|section| &section.terms).filter(|term| term.is(printed));
        assert_eq!(terms.map(|term| &term.symbol).collect::<Vec<_>>(), [expected]);
    }
}

#[test]
fn version_1_reads_and_a_bad_file_is_refused() {
    let fixture = String::from_utf8(read("tests/fixtures/glossary-v1.tsv")).unwrap();
    assert_eq!(parse(fixture.as_bytes()).unwrap()[0].terms[1].example, "*the* dog");
    assert_eq!(parse(fixture.replace('\n', "\r\n").as_bytes()), parse(fixture.as_bytes()));
    assert!(parse(fixture.replace(": 1", ": 2").as_bytes()).unwrap_err().contains("does not start"));
    assert!(
        parse(fixture.replace("\tdeterminer", "").replace("\t*", "*").as_bytes())
            .unwrap_err()
            .contains("line 5")
    );
}
