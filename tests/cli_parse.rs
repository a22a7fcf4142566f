//! `kozue parse`.
#![cfg(feature = "cli")]

use std::process::{Command, Output};

use serde_json::Value;

fn parse(lexicon: &str, sentences: &str, options: &[&str]) -> (Output, String, String) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("own.ccg"), lexicon).unwrap();
    std::fs::write(folder.path().join("sentences.txt"), sentences).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_kozue"));
    command.current_dir(&folder).args(["parse", "sentences.txt", "--lexicon", "own.ccg"]).args(options);
    let output = command.output().unwrap();
    let [out, errors] =
        [&output.stdout, &output.stderr].map(|bytes| String::from_utf8(bytes.clone()).unwrap());
    (output, out, errors)
}

const LEXICON: &str = ":- S, NP\nAda => NP {ada}\nsaw => (S\\NP)/NP {\\y x.see(x,y)}\n";

#[test]
fn json_has_a_line_for_each_sentence_and_a_term_for_each_step() {
    let (output, out, _) =
        parse(LEXICON, "Ada saw Ada\r\n\r\n* saw Ada\r\n", &["--format", "json", "--check"]);
    let lines: Vec<Value> = out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(output.status.success() && lines.len() == 2);
    let reading = &lines[0]["readings"][0];
    assert_eq!((&reading["meaning"], &reading["derivation"]["rule"]), (&"see(ada,ada)".into(), &"<".into()));
    assert_eq!(reading["derivation"]["children"][1]["meaning"], r"\x.see(x,ada)");
    assert_eq!((&lines[1]["readings"], &lines[1]["as_marked"]), (&Value::Array(Vec::new()), &true.into()));
}

#[test]
fn a_mistake_is_named_and_fails_only_a_check() {
    let lexicon = format!("{LEXICON}Ben => (NP\n");
    let (output, out, errors) = parse(&lexicon, "Ada saw Ada", &[]);
    assert!(
        output.status.success() && out.starts_with("ok   Ada saw Ada\n  1. [Ada [saw Ada]]  see(ada,ada)")
    );
    assert_eq!(errors, "kozue: own.ccg:4:11: a bracket is not closed\n");
    assert!(!parse(&lexicon, "Ada saw Ada", &["--check"]).0.status.success());
    assert!(!parse(LEXICON, "Ada saw", &["--check"]).0.status.success());
    assert!(parse("", "Ada", &[]).2.contains("own.ccg: the lexicon has no entry"));
    assert!(parse(LEXICON, "Ada", &["--rules", "magic"]).2.contains("\"magic\" is not among"));
}

#[test]
fn a_saved_grammar_keeps_its_rules_and_is_drawn() {
    let (saved, scrambled) = (include_str!("fixtures/grammar-v1.ccg"), "魚 を 母 が 猫 に あげた");
    assert!(parse(saved, scrambled, &["--check"]).0.status.success());
    assert!(parse(saved, scrambled, &["--rules", "application"]).1.starts_with("FAIL"));
    let svg = parse(saved, scrambled, &["--format", "svg"]).1;
    let picture = roxmltree::Document::parse(&svg).unwrap();
    assert!(picture.descendants().any(|node| node.text() == Some("あげる(母, 猫, 魚)")));
}
