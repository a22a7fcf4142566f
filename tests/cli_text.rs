//! `kozue tokenize`, and files as people save them.
#![cfg(feature = "cli")]

use std::fs::File;
use std::process::Command;

const TEXT: &str = "I can’t go. 太郎が\n花子に会う。\n\nＯｗｌｓ hunt";
const WORDS: &str = "I ca n’t go .\n太郎 が 花子 に 会う 。\nＯｗｌｓ hunt\n";

/// The input is both `in.txt` and standard input. Gives standard output, or on failure standard error.
fn tokenize(input: impl AsRef<[u8]>, arguments: &[&str]) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("in.txt");
    std::fs::write(&path, input).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_kozue"));
    command.current_dir(&folder).arg("tokenize").args(arguments).stdin(File::open(path).unwrap());
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

#[test]
fn each_sentence_is_split_in_its_own_language() {
    assert_eq!(tokenize(TEXT, &[]).unwrap(), WORDS);
    let by_lines = tokenize(TEXT, &["--lines", "--lang", "en", "--normalize", "--lowercase"]);
    assert_eq!(by_lines.unwrap(), "i ca n't go . 太郎が\n花子に会う 。\nowls hunt\n");
    assert_eq!(tokenize("\n　\r\n\n", &[]).unwrap(), "");
}

#[test]
fn files_and_standard_input_are_decoded() {
    let utf16: Vec<_> = TEXT.replace('\n', "\r").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(tokenize(utf16, &["in.txt"]).unwrap(), WORDS);
    assert_eq!(tokenize(encoding_rs::SHIFT_JIS.encode(&TEXT.replace('\n', "\r\n")).0, &[]).unwrap(), WORDS);
}

#[test]
fn what_cannot_be_read_gets_one_line_that_names_it() {
    for (input, argument, message) in [
        (&b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR"[..], "in.txt", "in.txt: this is a binary file"),
        (b"\xC2\xE7\xB3\xD8", "-", "standard input: the encoding is ambiguous"),
        (b"", "missing.txt", "missing.txt: "),
        (b"", ".", "needs --lang"),
    ] {
        let error = tokenize(input, &[argument]).unwrap_err();
        assert!(error.contains(message) && error.lines().count() == 1, "{error}");
    }
}
