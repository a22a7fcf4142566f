//! `kozue valency`, as a user runs it.
#![cfg(feature = "cli")]

use std::fs;
use std::process::Command;

const KNP: &str = "* -1D\n雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0\nEOS\n";

const CONLLU: &str = "\
1\tFrogs\tfrog\tNOUN\tNNS\t_\t2\tnsubj\t_\t_
2\tdepend\tdepend\tVERB\tVBP\t_\t0\troot\t_\t_
3\ton\ton\tADP\tIN\t_\t4\tcase\t_\t_
4\train\train\tNOUN\tNN\t_\t2\tobl\t_\t_

";

/// In PMB's seven columns: *for* marks an argument of *wait*, and *on* an adjunct of *sleep*.
fn pmb() -> String {
    let line = |(word, category): (&str, &str)| format!("{word}\t_\t{word}\t_\t{category}\t_\t_\n");
    let sentences = [
        [("we", "np"), ("wait", r"(s:dcl\np)/pp"), ("for", "pp/np"), ("it", "np")],
        [("we", "np"), ("sleep", r"s:dcl\np"), ("on", r"((s\np)\(s\np))/np"), ("it", "np")],
    ];
    sentences.map(|words| words.map(line).concat()).join("\n")
}

/// Standard output if the command succeeds, or else standard error.
fn valency(options: &str) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    let (gold, often) = (pmb(), CONLLU.repeat(4));
    let files =
        [("pmb", &*gold), ("once.conllu", CONLLU), ("often.conllu", &often), ("ja.knp", KNP), ("empty", "")];
    for (name, text) in files {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let mut command = Command::new(env!("CARGO_BIN_EXE_kozue"));
    let output = command.current_dir(&folder).arg("valency").args(options.split(' ')).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

#[test]
fn pmb_gives_the_defaults_and_common_pairs_are_exceptions() {
    assert_eq!(valency("--pmb pmb once.conllu").unwrap(), "*\tfor\targument\n");
    assert_eq!(valency("--pmb pmb often.conllu").unwrap(), "*\tfor\targument\ndepend\ton\targument\n");
}

#[test]
fn bad_input_is_named() {
    let cases = [
        ("--pmb missing once.conllu", "missing"),
        ("--pmb once.conllu once.conllu", "once.conllu: no sentence in the Parallel Meaning Bank's format"),
        ("--pmb pmb empty", "empty: the file holds no sentence"),
        ("--pmb pmb ja.knp", "ja.knp: this is KNP, not CoNLL-U"),
    ];
    for (options, cause) in cases {
        let message = valency(options).unwrap_err();
        assert!(message.contains(cause), "{options}: {message}");
    }
}
