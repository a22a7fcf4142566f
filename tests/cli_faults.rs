//! Every command that reads a file, under the faults of files, pipes and disks, and past the limits.
#![cfg(all(feature = "cli", target_os = "linux"))]

use std::fs;
use std::process::{Command, Output, Stdio};

use tempfile::TempDir;

const TEXT: &str = "猫 が 魚 を 食べた 。\n犬 が 肉 を 食べた 。\n";
const CONLLU: &str = include_str!("fixtures/treebanks/marks.conllu");
const KNP: &str = include_str!("fixtures/treebanks/cases.knp");

/// Each reads the file `in`.
const COMMANDS: [(&str, &str); 9] = [
    ("analyze in", TEXT),
    ("tokenize in", TEXT),
    ("cluster in --clusters 2", TEXT),
    ("analyze --trees in", CONLLU),
    ("analyze --trees in", KNP),
    ("depth in", CONLLU),
    ("depth in", KNP),
    ("extract in", KNP),
    ("induce --train in --test in --iterations 2", CONLLU),
];

/// A gigabyte of address space, and a minute of processor time. The limits must act well before either.
const CAPS: &str = "ulimit -v 1000000; ulimit -t 60; export RAYON_NUM_THREADS=1";

fn folder(input: impl AsRef<[u8]>) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("in"), input).unwrap();
    folder
}

/// Runs Kozue under the caps, after a line of shell.
fn command(folder: &TempDir, before: &str, arguments: &str) -> Command {
    let mut shell = Command::new("sh");
    let script = format!("{CAPS}\n{before}\nexec \"$0\" {arguments}");
    shell.current_dir(folder).args(["-c", &script, env!("CARGO_BIN_EXE_kozue")]);
    shell
}

fn run(input: impl AsRef<[u8]>, arguments: &str) -> Output {
    command(&folder(input), "", arguments).output().unwrap()
}

fn text(bytes: &[u8]) -> &str {
    str::from_utf8(bytes).unwrap()
}

/// The run ended by itself with an error, whose cause is its last line.
#[track_caller]
fn assert_refused(output: &Output, cause: &str) {
    let last = text(&output.stderr).lines().last().unwrap_or_default();
    assert!(output.status.code() == Some(1) && last.contains(cause), "{}: {last}", output.status);
}

fn closed_pipe() -> Stdio {
    std::io::pipe().unwrap().1.into()
}

#[test]
fn a_file_gives_the_same_result_however_it_was_saved() {
    for (arguments, clean) in COMMANDS {
        let expected = run(clean, arguments);
        assert!(expected.status.success() && !expected.stdout.is_empty(), "{arguments}: {expected:?}");
        let windows = clean.replace('\n', "\r\n");
        for saved in [
            format!("\u{FEFF}\n{}", windows.trim_end()).into_bytes(),
            format!("\u{FEFF}{windows}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            encoding_rs::SHIFT_JIS.encode(&windows).0.into(),
            encoding_rs::EUC_JP.encode(&clean.replace('\n', "\r")).0.into(),
        ] {
            assert_eq!(run(saved, arguments), expected, "{arguments}");
        }
        assert_refused(&run(b"PK\x03\x04\x14\0\0\0", arguments), "in: this is a binary file");
    }
}

#[test]
fn a_closed_pipe_ends_quietly_and_a_full_disk_is_an_error() {
    for (arguments, input) in COMMANDS {
        let output = command(&folder(input), "", arguments).stdout(closed_pipe()).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{arguments}: {output:?}");
        assert_refused(&run(input, &format!("{arguments} >/dev/full")), "No space left");
    }
}

#[test]
fn messages_that_nobody_reads_cost_no_result() {
    let damaged = format!("{KNP}* 9D\nEOS\n");
    for arguments in ["analyze --trees in", "depth in", "extract in"] {
        let output = command(&folder(&damaged), "", arguments).stderr(closed_pipe()).output().unwrap();
        assert!(output.status.success() && !output.stdout.is_empty(), "{arguments}: {output:?}");
    }
}

#[test]
fn a_write_that_fails_or_is_interrupted_leaves_the_earlier_file() {
    let words: String =
        (0..3000u32).map(|number| format!("w{} ", number.wrapping_mul(2_654_435_761))).collect();
    let (folder, arguments) = (folder(words), "cluster in --clusters 2 --table table");
    let table = folder.path().join("table");
    fs::write(&table, "earlier").unwrap();
    // Past this size of file, a write gets an error if the signal is ignored, and else kills the process.
    let failed = command(&folder, "trap '' XFSZ; ulimit -f 1", arguments).output().unwrap();
    assert_refused(&failed, "table: File too large");
    assert_eq!(folder.path().read_dir().unwrap().count(), 2, "the draft is removed");
    assert_eq!(command(&folder, "ulimit -c 0; ulimit -f 1", arguments).output().unwrap().status.code(), None);
    assert_eq!(fs::read(&table).unwrap(), b"earlier");
    assert!(command(&folder, "", arguments).output().unwrap().status.success());
    assert!(fs::read(&table).unwrap().starts_with(b"KOZUEclu"));
}

#[test]
fn an_output_goes_through_a_link_or_a_pipe() {
    let folder = folder(KNP);
    let before = "touch real; ln -s real link; mkfifo pipe; timeout 60 cat pipe &";
    let output = command(&folder, before, "extract in --auto link --lexicon pipe").output().unwrap();
    assert!(fs::read_to_string(folder.path().join("real")).unwrap().starts_with("ID=c "));
    assert!(text(&output.stdout).contains("猫\tccg\t"), "{output:?}");
}

#[test]
fn one_long_sentence_does_not_cost_the_rest() {
    for long in ["a".repeat(300_000), "(".repeat(3_000), "and so ".repeat(1_000), "猫の".repeat(1_000)] {
        let output = run(format!("Owls hunt.\n\n{long}\n\nMice hide."), "analyze in --format conllu");
        let texts: Vec<_> =
            text(&output.stdout).lines().filter_map(|line| line.strip_prefix("# text = ")).collect();
        assert!(output.status.success(), "{}: {long:.9}", output.status);
        assert!(texts.concat().replace(' ', "") == format!("Owlshunt.{long}Micehide.").replace(' ', ""));
    }
}

#[test]
fn a_line_past_the_limit_is_left_out_and_named() {
    let input = format!("Owls hunt\n{}\nMice hide\n", "a ".repeat(5_000_000));
    for arguments in ["analyze --lines in", "tokenize --lines in"] {
        let output = run(&input, arguments);
        assert_refused(&output, "in: line 2 is over the limit");
        assert!(text(&output.stdout).contains("Owls") && text(&output.stdout).contains("Mice"));
    }
}

/// A sentence of CoNLL-U with these heads.
fn tree(words: usize, head: impl Fn(usize) -> usize) -> String {
    (1..=words).map(|word| format!("{word}\ta\ta\tNOUN\tNN\t_\t{}\tdep\t_\t_\n", head(word))).collect()
}

#[test]
fn the_deepest_trees_within_the_limit_are_read_and_a_longer_one_is_refused() {
    let nested = |word| if word <= 500 { (1002 - word) % 1001 } else { 1001 - word };
    let crossing = |word| if word <= 500 { (word + 499) * usize::from(word > 1) } else { word - 500 };
    for arguments in ["analyze --trees in", "analyze --trees in --format svg", "depth in", "extract in"] {
        let output =
            run([tree(1000, |word| word - 1), tree(1000, nested), tree(1000, crossing)].concat(), arguments);
        assert!(output.status.success() && output.stderr.is_empty(), "{arguments}: {}", text(&output.stderr));
        assert_refused(&run(tree(200_000, |word| word - 1), arguments), "more than 1000 words");
    }
}

#[test]
fn a_picture_past_the_limit_is_refused() {
    let output = run(tree(100, |word| word - 1).repeat(2000), "analyze --trees in --format svg");
    assert_refused(&output, "at most 20000 words");
}

#[test]
fn a_model_that_declares_or_unpacks_to_too_much_is_refused() {
    let header = |size: u32| [*b"KOZU", *b"Enet", 1u32.to_le_bytes(), size.to_le_bytes(), [0; 4]].concat();
    assert_refused(&run(header(u32::MAX), "analyze --model in in"), "over the limit");
    let zeros = miniz_oxide::deflate::compress_to_vec(&vec![0; 80 << 20], 1);
    assert_refused(&run([header(1000), zeros].concat(), "analyze --model in in"), "damaged");
    assert_refused(&run("", "analyze --model /dev/zero in"), "larger than 64 MB");
}

#[test]
fn what_is_too_much_to_cluster_or_induce_from_is_refused() {
    assert_refused(&run("a".repeat(20 << 20), "cluster in --clusters 2"), "a token of over 65536 bytes");
    let tags: String = (0..5000).map(|tag| tree(1, |_| 0).replace("NOUN", &format!("T{tag}"))).collect();
    assert_refused(&run(tags, "induce --train in --test in"), "over the limit of 200");
}
