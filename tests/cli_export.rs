//! `kozue analyze --format`, as a whole program. `tests/exports/run` checks the contents with other readers.

#![cfg(feature = "cli")]

mod program;

const TEXT: &str = "Type <b> & \"go\".\n猫が魚を食べた。\n";

fn analyze(input: &str, options: &[&str]) -> String {
    String::from_utf8(program::analyze(input, options).stdout).unwrap()
}

#[test]
fn each_format_writes_both_sentences_of_a_mixed_text() {
    for (format, first, second) in [
        ("conllu", "# sent_id = 1\n", "# sent_id = 2\n"),
        ("knp", "# S-ID:1\n", "# S-ID:2\n"),
        ("cabocha", "\nType\t", "\n猫\t"),
        ("auto", " -LAB-", " 猫 "),
        ("latex", r"\textless{}", r"\widefont%"),
    ] {
        let output = analyze(TEXT, &["--format", format]);
        assert!(output.split_once(first).is_some_and(|(_, rest)| rest.contains(second)), "{output}");
    }
}

#[test]
fn xml_is_one_document_for_any_number_of_sentences() {
    for (format, sentence) in [("jigg", "<sentence "), ("svg", "class=\"sentence\"")] {
        for (input, count) in [("", 0), (TEXT, 2)] {
            let output = analyze(input, &["--format", format]);
            roxmltree::Document::parse(&output).unwrap();
            assert_eq!(output.matches(sentence).count(), count);
        }
    }
}

#[test]
fn a_word_that_a_wrap_cuts_is_exported_whole() {
    // A form feed breaks the line within what `--lines` takes as one.
    let (wrapped, clean) =
        ("The commit-\x0Ctee met.\n猫が窓\x0C辺で眠る。", "The committee met.\n猫が窓辺で眠る。");
    for format in ["text", "conllu", "knp", "cabocha", "auto", "jigg", "latex", "svg"] {
        assert_eq!(analyze(wrapped, &["--format", format]), analyze(clean, &["--format", format]));
    }
    assert!(analyze(wrapped, &["--format", "json"]).contains(r#""form":"commit-\ftee""#));
}

#[test]
fn the_figure_can_be_chosen() {
    let output = analyze("Birds sing.", &["--format", "svg", "--figure", "derivation"]);
    assert!(output.contains("<title>CCG derivation: Birds sing.</title>"), "{output}");
}
