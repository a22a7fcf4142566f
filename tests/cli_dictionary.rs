//! `kozue dictionary`, as a user runs it.
#![cfg(feature = "cli")]

use std::process::Command;

use serde_json::{Value, json};

/// 犬 and 猫 fall into one cluster, which shares a multi-cluster with 鳥.
const TRAIN: [&str; 12] = [
    "犬が1 走る",
    "犬が1 走る",
    "犬が1 走る",
    "犬が1 吠える",
    "猫が1 走る",
    "猫が1 走る",
    "猫が1 走る",
    "鳥が1 飛ぶ",
    "鳥が1 飛ぶ",
    "鳥が1 飛ぶ",
    "鳥が1 走る",
    "人が2 本を2 読む",
];
/// One for each level.
const TEST: [&str; 4] = ["犬が1 走る", "猫が1 吠える", "猫が1 飛ぶ", "象が2 草を2 食べる"];

/// A bunsetsu is a noun and a particle, of one character each, and its head; or the final verb.
fn knp(sentences: &[&str]) -> String {
    let bunsetsu = |text: &str| match text
        .split_at_checked(3)
        .filter(|_| text.ends_with(|c: char| c.is_ascii_digit()))
    {
        Some((noun, rest)) => {
            let (particle, head) = rest.split_at(3);
            format!(
                "* {head}D\n+ {head}D\n{noun} {noun} {noun} 名詞 6 普通名詞 1 * 0 * 0 NIL\n\
                 {particle} {particle} {particle} 助詞 9 格助詞 1 * 0 * 0 NIL\n"
            )
        }
        None => format!("* -1D\n+ -1D\n{text} {text} {text} 動詞 2 * 0 母音動詞 1 基本形 2 NIL\n"),
    };
    let sentence = |(id, text): (usize, &&str)| {
        format!("# S-ID:s{id}\n{}EOS\n", String::from_iter(text.split(' ').map(bunsetsu)))
    };
    sentences.iter().enumerate().map(sentence).collect()
}

struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("train", knp(&TRAIN));
        folder.write("test", knp(&TEST));
        folder
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.0.path().join(name), contents).unwrap();
    }

    /// Standard output and standard error, or on failure the latter.
    fn run(&self, arguments: &str) -> Result<(String, String), String> {
        let mut command = Command::new(env!("CARGO_BIN_EXE_kozue"));
        let output =
            command.current_dir(&self.0).arg("dictionary").args(arguments.split(' ')).output().unwrap();
        let [out, log] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        if output.status.success() { Ok((out, log)) } else { Err(log) }
    }

    fn eval(&self, source: &str, key: &str) -> [f64; 4] {
        let table: Value =
            serde_json::from_str(&self.run(&format!("eval --test test {source}")).unwrap().0).unwrap();
        ["word", "cluster", "hierarchy", "backoff"].map(|level| table[level][key].as_f64().unwrap())
    }
}

#[test]
fn each_level_analyses_and_covers_more_whether_built_now_or_before() {
    let folder = Folder::new();
    folder.run("build --train train --output built").unwrap();
    for source in ["--train train", "--dictionary built"] {
        assert_eq!(folder.eval(source, "analysis_rate"), [25.0, 50.0, 75.0, 100.0]);
        assert!(folder.eval(source, "cover_links").is_sorted_by(|a, b| a < b));
    }
    assert_eq!(folder.eval("--train train --threshold 0", "analysis_rate")[1], 25.0);
}

#[test]
fn analyze_ignores_the_given_heads_and_writes_its_own() {
    let folder = Folder::new();
    folder.write("blank", knp(&TEST).replace(" 1D", " -1D").replace(" 2D", " 9P"));
    for arguments in ["analyze --test blank --train train", "analyze --test blank"] {
        assert_eq!(folder.run(arguments).unwrap().0, knp(&TEST));
    }
    assert!(folder.run("analyze --test test --n-best 9").unwrap().0.contains("S-ID:s3-r2\n* 1D"));
}

#[test]
fn analyze_gives_reasons_and_names_a_bunsetsu_with_no_head() {
    let folder = Folder::new();
    let (out, log) = folder.run("analyze --train train --test test --level cluster").unwrap();
    assert_eq!(out, knp(&TEST[..2]));
    assert!(log.contains("s2: no analysis, as no head is possible for bunsetsu 0 「猫が」"), "{log}");
    let out = folder.run("analyze --train train --test test --level cluster --format json").unwrap().0;
    let lines: Vec<Value> = out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(
        lines[1]["analyses"][0]["arcs"][0]["reason"]["cluster"]["kakari"]["words"],
        json!(["犬", "猫"])
    );
    assert_eq!((&lines[3]["headless"], &lines[3]["analyses"]), (&json!([0, 1]), &json!([])));
}

#[test]
fn every_way_learns_and_the_pages_corrections_are_taken() {
    let folder = Folder::new();
    for way in ["link", "rebuild", "restructure --batch 1"] {
        folder.run(&format!("learn --train train --from test --output learned --way {way}")).unwrap();
        assert_eq!(folder.eval("--dictionary learned", "analysis_rate"), [100.0; 4]);
    }
    folder.write("corrections", include_str!("fixtures/corrections-v1.json"));
    folder.write("test", knp(&["犬が1 跳ぶ"]));
    folder.run("learn --dictionary learned --corrections corrections --output learned").unwrap();
    let out = folder.run("analyze --dictionary learned --test test --format json").unwrap().0;
    assert!(out.contains(r#""taught":"word""#), "{out}");
}

#[test]
fn bad_files_are_named_with_their_fault() {
    let folder = Folder::new();
    folder.write("empty", "");
    folder.write("prose", "犬が走る。\n");
    folder.write("mixed", knp(&["犬が7 走る", "犬が1 走る"]));
    folder.write("cut", &include_bytes!("fixtures/dictionary-v1.kzd")[..100]);
    for (arguments, cause) in [
        ("eval --train empty --test test", "empty: the file has no sentences"),
        ("eval --train train --test prose", "prose: line 1: expected 11"),
        ("analyze --test prose", "prose: line 1: expected 11"),
        ("eval --train missing --test test", "missing: "),
        ("eval --dictionary cut --test test", "cut: the model file is damaged"),
        ("learn --corrections train --output out", "train: not a file of Kozue's corrections"),
    ] {
        let log = folder.run(arguments).unwrap_err();
        assert!(log.contains(cause) && log.lines().count() == 1, "{arguments}: {log}");
    }
    assert!(
        folder.run("build --train mixed --output out").unwrap().1.contains("skipped malformed sentences: 1")
    );
    assert!(folder.run("eval --test test --threshold 0.5").unwrap_err().contains("--train"));
}
