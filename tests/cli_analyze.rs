//! `kozue analyze`, as a user runs it.

#![cfg(feature = "cli")]

use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde_json::Value;

fn run(arguments: &[&str], input: &str, stdout: Stdio) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_kozue"));
    let mut child = command
        .arg("analyze")
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(stdout)
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A command that fails early need not read its input.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    child.wait_with_output().unwrap()
}

fn json(arguments: &[&str], input: &str) -> Vec<Value> {
    let output = run(&[arguments, &["--format", "json"]].concat(), input, Stdio::piped());
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout)
        .unwrap()
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

fn failure(arguments: &[&str], stdout: Stdio) -> String {
    let output = run(arguments, "Birds sing.", stdout);
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(
        !output.status.success() && output.stdout.is_empty() && message.lines().count() == 1,
        "{message}"
    );
    message
}

#[test]
fn json_has_the_keys_of_the_contract() {
    let sentences = json(&[], "Birds sing. 鳥が鳴く。");
    assert_eq!([&sentences[0]["lang"], &sentences[1]["lang"]], ["en", "ja"]);
    for sentence in &sentences {
        assert!(["text", "depth", "derivations", "notes"].iter().all(|key| sentence.get(key).is_some()));
        for key in "form start end lemma upos xpos head deprel supertag category cluster depth".split(' ') {
            assert!(!sentence["tokens"][0][key].is_null(), "{key}");
        }
    }
    let last = &sentences[1]["bunsetsu"][1];
    assert_eq!([&last["start"], &last["end"], &last["head"]], [2, 4, -1]);
}

#[test]
fn lines_keep_their_order_whatever_the_threads() {
    let input: String = (0..300).map(|number| format!("Go. {number}\n\n")).collect();
    let sentences = json(&["--lines", "--threads", "3"], &input);
    assert!(
        sentences
            .iter()
            .map(|sentence| sentence["text"].as_str().unwrap())
            .eq(input.split_terminator("\n\n"))
    );
    assert_eq!(sentences, json(&["--lines", "--threads", "1"], &input));
}

#[test]
fn n_best_adds_readings() {
    let sentence = &json(&["--n-best", "2"], "She watched the boy with the kite.")[0];
    assert_eq!(sentence["alternatives"].as_array().unwrap().len(), 1);
}

#[test]
fn its_own_conllu_imports_as_the_same_tree() {
    let text = "The song that we heard ended.";
    let conllu = String::from_utf8(run(&["--format", "conllu"], text, Stdio::piped()).stdout).unwrap();
    let tree = |sentence: &Value| {
        sentence["tokens"]
            .as_array()
            .unwrap()
            .iter()
            .map(|t| ["form", "head", "depth"].map(|key| t[key].clone()))
            .collect::<Vec<_>>()
    };
    assert_eq!(tree(&json(&["--trees"], &conllu)[0]), tree(&json(&[], text)[0]));
}

#[test]
fn empty_input_gets_a_hint_and_no_error() {
    let output = run(&[], " \n　\n", Stdio::piped());
    assert!(output.status.success() && output.stdout.is_empty());
    assert!(String::from_utf8(output.stderr).unwrap().contains("no text"));
}

#[test]
fn a_bad_file_is_named_in_one_line() {
    assert!(failure(&["missing.txt", "--format", "jigg"], Stdio::piped()).contains("missing.txt"));
    assert!(failure(&["--model", "Cargo.toml"], Stdio::piped()).contains("Cargo.toml: not a Kozue model"));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error_and_a_closed_pipe_is_not() {
    assert!(failure(&[], std::fs::File::create("/dev/full").unwrap().into()).contains("No space"));
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = run(&[], "Birds sing.", writer.into());
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}
