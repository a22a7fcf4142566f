//! `kozue cluster`, as a user runs it.
#![cfg(feature = "cli")]

use std::process::Command;

const TEXT: &str = "the cat sleeps the dog runs\nthe cat runs the dog sleeps the cat sleeps\n";

/// Standard output if the command succeeds, and standard error.
fn cluster(input: impl AsRef<[u8]>, options: &str) -> (Option<String>, String) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("in.txt"), input).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_kozue"));
    let output =
        command.current_dir(&folder).args(["cluster", "in.txt"]).args(options.split(' ')).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.success().then(|| text(output.stdout)), text(output.stderr))
}

/// Each cluster as its words with their counts, sorted.
fn groups(input: &str, options: &str) -> Vec<String> {
    let paths = cluster(input, options).0.unwrap();
    let rows: Vec<Vec<_>> = paths.lines().map(|line| line.split('\t').collect()).collect();
    let group = |rows: &[Vec<&str>]| rows.iter().map(|row| row[1..].join(":")).collect::<Vec<_>>().join(" ");
    let mut groups: Vec<_> = rows.chunk_by(|a, b| a[0] == b[0]).map(group).collect();
    groups.sort();
    groups
}

#[test]
fn both_algorithms_find_the_word_classes() {
    for options in ["--clusters 3", "--clusters 3 --algorithm brown --threads 2"] {
        assert_eq!(groups(TEXT, options), ["cat:3 dog:2", "sleeps:3 runs:2", "the:5"]);
        // Three equal classes in a fixed cycle: log2(3).
        assert!(cluster(TEXT, options).1.contains("mutual information 1.5850 bits"));
    }
}

#[test]
fn options_drop_fold_and_separate_words() {
    assert_eq!(groups(TEXT, "--clusters 3 --min-count 3"), ["cat:3", "sleeps:3", "the:5"]);
    assert_eq!(groups("page 1 page 2,000", "--clusters 2 --fold-numbers"), ["-NUMBER-:2", "page:2"]);
    let tagged = "a/X 1/2/CD b/Y 3/CD a/X c/X";
    assert_eq!(
        groups(tagged, "--clusters 3 --one-pos --fold-numbers"),
        ["-NUMBER-/CD:2", "a/X:2 c/X:1", "b/Y:1"]
    );
}

#[test]
fn bad_input_gets_one_line_with_the_file_and_the_cause() {
    let long = "a".repeat(200_000);
    let cases: [(&[u8], _, _); 9] = [
        (b"", "--clusters 2", "no tokens"),
        (b" \n\n", "--clusters 2", "no tokens"),
        (TEXT.as_bytes(), "--clusters 6", "6 clusters need as many word types, but there are only 5"),
        (TEXT.as_bytes(), "--clusters 4 --min-count 3", "only 3 reach the minimum count"),
        (b"a b\n\xFF c", "--clusters 2 --encoding utf-8", "line 2: not valid UTF-8"),
        (b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR", "--clusters 2", "binary file"),
        (b"a/X b", "--clusters 2 --tagged", "`b` is not of the form word/POS"),
        (b"a/X b/Y c/Z", "--clusters 2 --one-pos", "cannot keep 3 parts of speech apart"),
        (long.as_bytes(), "--clusters 2", "separated by white space"),
    ];
    for (input, options, cause) in cases {
        let (paths, message) = cluster(input, options);
        assert_eq!((paths, message.lines().count()), (None, 1), "{message}");
        assert!(message.starts_with("kozue: in.txt: ") && message.contains(cause), "{message}");
    }
}
