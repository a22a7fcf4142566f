//! The two ends of distillation: `kozue examples`, and `kozue train --teacher`.
#![cfg(feature = "cli")]

use std::path::Path;
use std::process::{Command, Output};

use serde_json::{Value, json};

const TREE: &str = "# text = Dogs bark\n\
    1\tDogs\tdog\tNOUN\tNNS\t_\t2\tnsubj\t_\t_\n\
    2\tbark\tbark\tVERB\tVBP\t_\t0\troot\t_\t_\n\n";
const CATEGORIES: &str = "# raw sent = Run\nRun\trun\t_\t_\ts:b\\np\t_\t_\n\n";

fn kozue(folder: &Path, arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_kozue")).current_dir(folder).args(arguments).output().unwrap()
}

fn write(folder: &Path, name: &str, contents: &str) {
    let path = folder.join(name);
    std::fs::create_dir_all(path.parent().unwrap()).unwrap();
    std::fs::write(path, contents).unwrap();
}

#[test]
fn examples_have_the_labels_that_the_scorer_learns() {
    let folder = tempfile::tempdir().unwrap();
    write(folder.path(), "en/ud-ewt/dev.conllu.xz", TREE);
    write(folder.path(), "en/ud-gum-open/dev.conllu.xz", TREE);
    write(folder.path(), "en/ccg-pmb4-gold/dev.conll.xz", CATEGORIES);
    let output = kozue(folder.path(), &["examples", "--lang", "en", "--data", ".", "--split", "dev"]);
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    let rows: Vec<Value> =
        serde_json::Deserializer::from_slice(&output.stdout).into_iter().map(Result::unwrap).collect();
    assert_eq!(Vec::from_iter(rows.iter().map(|row| &row["source"])), ["ud-ewt", "ud-gum-open", "pmb"]);
    assert_eq!(rows[0]["labels"]["category"], json!(["N", r"S[dcl]\NP"]));
    assert_eq!((&rows[0]["units"], &rows[0]["heads"]), (&json!([[0, 1], [1, 2]]), &json!([1, 1])));
    assert_eq!((&rows[2]["labels"]["tag"], &rows[2]["units"]), (&json!([null]), &json!([])));
}

#[test]
fn a_teacher_without_labels_is_refused_before_any_work() {
    let folder = tempfile::tempdir().unwrap();
    write(folder.path(), "work/en/labels/.partial-0000.jsonl.xz", "");
    let scorer = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/scorer-v1.kzm");
    let output = kozue(folder.path(), &["train", "--lang", "en", "--from", scorer, "--teacher", "work"]);
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(!output.status.success() && message.contains("no .jsonl or .jsonl.xz file"), "{message}");
}
