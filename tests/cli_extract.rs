//! `kozue extract`, as a user runs it.
#![cfg(feature = "cli")]

use std::fs;
use std::process::Command;

use tempfile::TempDir;

const KNP: &str = "\
# S-ID:good
* 1D
+ 1D
蛙 かえる 蛙 名詞 6 普通名詞 1 * 0 * 0
が が が 助詞 9 格助詞 1 * 0 * 0
* -1D
+ -1D
鳴く なく 鳴く 動詞 2 * 0 子音動詞カ行 2 基本形 2
EOS
# S-ID:two-roots
* -1D
雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
* -1D
風 かぜ 風 名詞 6 普通名詞 1 * 0 * 0
EOS
# S-ID:backwards
* -1D
雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
* 0D
風 かぜ 風 名詞 6 普通名詞 1 * 0 * 0
EOS
";

const CONLLU: &str = "\
1\tFrogs\tfrog\tNOUN\tNNS\t_\t2\tnsubj\t_\t_
2\tsing\tsing\tVERB\tVBP\t_\t0\troot\t_\t_

";

/// The folder, standard output with single spaces if the command succeeds, and standard error.
fn extract(options: &str) -> (TempDir, Option<String>, String) {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [("ja.knp", KNP), ("en.conllu", CONLLU), ("empty", "")] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let mut command = Command::new(env!("CARGO_BIN_EXE_kozue"));
    let output = command.current_dir(&folder).arg("extract").args(options.split(' ')).output().unwrap();
    let report = String::from_utf8(output.stdout).unwrap().split_whitespace().collect::<Vec<_>>().join(" ");
    (folder, output.status.success().then_some(report), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn it_writes_derivations_a_lexicon_and_a_report() {
    let (folder, report, _) = extract("ja.knp --auto out.auto --lexicon out.tsv --dev ja.knp");
    let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    assert!(read("out.auto").starts_with("ID=good "));
    assert_eq!(read("out.auto").matches("(<L ").count(), 3);
    assert!(read("out.tsv").contains("鳴く\tccg\tS[base]\\NP[ga]\t1\n"));
    assert!(report.unwrap().contains("category in the inventory of 3 3 100.00%"));
}

#[test]
fn sentences_that_are_skipped_are_counted_and_named() {
    let (_, report, messages) = extract("ja.knp --failures");
    let report = report.unwrap();
    for line in ["malformed, skipped 1", "converted 1 50.00%", "failed: head is not to the right 1"] {
        assert!(report.contains(line), "{report}");
    }
    assert!(messages.contains("two-roots") && messages.contains("backwards"), "{messages}");
}

#[test]
fn the_format_tells_the_language() {
    assert!(extract("en.conllu").1.unwrap().contains("converted 1 100.00%"));
}

#[test]
fn bad_input_is_named_and_no_treebank_is_overwritten() {
    let cases = [
        ("missing", "missing"),
        ("empty", "empty: the file holds no sentence"),
        ("en.conllu ja.knp", "cannot share a lexicon"),
        ("ja.knp --auto ./ja.knp", "would be overwritten"),
    ];
    for (options, cause) in cases {
        let (folder, report, messages) = extract(options);
        assert!(report.is_none() && messages.contains(cause), "{options}: {messages}");
        assert_eq!(fs::read_to_string(folder.path().join("ja.knp")).unwrap(), KNP);
    }
}
