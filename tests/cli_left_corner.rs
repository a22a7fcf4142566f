//! `kozue depth`, `kozue induce` and their experiment, as a user runs them.
#![cfg(feature = "cli")]

use std::path::Path;
use std::process::Command;

const INDUCE: &str = "induce --train in --test in";

/// CoNLL-U from `form/TAG/head` words.
fn conllu(sentences: &[&str]) -> String {
    let row = |(number, word): (usize, &str)| {
        let parts: Vec<_> = word.split('/').collect();
        format!("{number}\t{}\t_\t{}\t_\t_\t{}\tdep\t_\t_\n", parts[0], parts[1], parts[2])
    };
    sentences.iter().map(|words| (1..).zip(words.split(' ')).map(row).collect::<String>() + "\n").collect()
}

fn treebank() -> String {
    conllu(&[
        "Birds/NOUN/2 sing/VERB/0 ./PUNCT/2",
        "?/PUNCT/0",
        "The/DET/2 rat/NOUN/7 that/PRON/6 the/DET/5 cat/NOUN/6 bit/VERB/2 died/VERB/0",
        "A/DET/2 man/NOUN/3 came/VERB/0 with/ADP/5 hats/NOUN/2",
    ])
}

/// Standard output and error, or if the command fails its one line.
fn run_in(folder: &Path, arguments: &str) -> Result<(String, String), String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_kozue"));
    let output = command.current_dir(folder).args(arguments.split(' ')).output().unwrap();
    let [out, log] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    if output.status.success() { Ok((out, log)) } else { Err(log) }
}

fn run(input: &str, arguments: &str) -> Result<(String, String), String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("in"), input).unwrap();
    run_in(folder.path(), arguments)
}

#[test]
fn depth_counts_sentences_and_words() {
    let survey = |input: &str, options: &str| -> serde_json::Value {
        serde_json::from_str(&run(input, &format!("depth in --json{options}")).unwrap().0).unwrap()
    };
    let counts = survey(&treebank(), "");
    assert_eq!(counts["attested"], serde_json::json!({ "sentences": [3, 1], "words": [13, 1] }));
    assert_eq!(counts["lifted"], 1);
    assert_eq!(survey(&treebank(), " --free 3")["attested"]["sentences"], serde_json::json!([4]));
    let bunsetsu = |head| format!("* {head}D\n+ {head}D\n猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0\n");
    let knp = format!("# S-ID:1\n{}EOS\n", [3, 2, 3, -1].map(bunsetsu).concat());
    assert_eq!(survey(&knp, "")["attested"]["words"], serde_json::json!([3, 1]));
}

#[test]
fn depth_names_what_it_leaves_out() {
    let (table, log) = run(&(treebank() + "1\tbroken\n"), "depth in").unwrap();
    assert!(table.contains("4 sentences, 14 words; 1 with crossing arcs lifted, 1 malformed"), "{table}");
    assert!(table.contains("3  75.0%") && log.contains("in: line 21: "), "{table}{log}");
    assert!(run("", "depth in").unwrap_err().contains("in: "));
    assert!(run("Birds sing.\n", "depth in").unwrap_err().contains("in: "));
}

#[test]
fn induce_writes_the_short_sentences_in_order_without_punctuation() {
    for bias in ["func", "dep", "len"] {
        let options = format!("{INDUCE} --bias {bias} --root verb-otherwise-noun --max-length 5");
        let (trees, log) = run(&treebank().repeat(30), &options).unwrap();
        assert!(trees.starts_with(
            "1\tBirds\t_\tNOUN\t_\t_\t2\tdep\t_\t_\n2\tsing\t_\tVERB\t_\t_\t0\troot\t_\t_\n\n1\tA\t"
        ));
        assert!(log.starts_with("Learned from 60 sentences and parsed 60: UAS "), "{log}");
    }
}

#[test]
fn induce_needs_no_heads_and_takes_any_line_ending() {
    let plain = conllu(&["the/DET/_ birds/NOUN/_ sing/VERB/_", "in/ADP/_"]);
    let windows =
        format!("\u{feff}1-2\tx\t_\t_\t_\t_\t_\t_\t_\t_\n{}", plain.trim_end()).replace('\n', "\r\n");
    assert_eq!(run(&plain, INDUCE), run(&windows, INDUCE));
    assert_eq!(run(&plain, INDUCE), run(&plain.replace("\n\n", "\n"), INDUCE));
    let (_, log) =
        run(&plain, &format!("{INDUCE} --train-length 10 --depth 1-2 --adposition-heads")).unwrap();
    assert_eq!(log, "Learned from 1 sentences (the constraints allow no tree for 1 more) and parsed 2\n");
}

#[test]
fn induce_names_the_cause_and_the_line() {
    let cases = [
        (conllu(&["a/DET/0", "Birds/_/2 sing/_/0"]), "in: line 3: the words have no tags"),
        (conllu(&["Birds/NOUN/2 sing/_/0"]), "in: line 2: the word has no UPOS tag"),
        (treebank() + "1 Birds _ NOUN\n", "in: line 21: expected 10 tab-separated columns"),
        (conllu(&["Birds/NOUN/x"]), "in: line 1: the head \"x\" is not a number"),
        (conllu(&["Birds/NOUN/0 sing/VERB/9"]), "in: line 2: the head is outside"),
        (
            conllu(&["?/PUNCT/0", &["a/X/_"; 16].join(" ")]),
            "1 to 15 words without punctuation; the nearest, at line 3, has 16",
        ),
        (String::new(), "in: the file holds no sentence"),
    ];
    for (input, message) in cases {
        let error = run(&input, INDUCE).unwrap_err();
        assert!(error.contains(message) && error.lines().count() == 1, "{error}");
    }
    assert!(run("", &format!("{INDUCE} --depth 0-3")).unwrap_err().contains("expected a depth from 1 to 9"));
    assert!(run("", &format!("{INDUCE} --gamma NaN")).unwrap_err().contains("expected a number"));
}

#[test]
fn the_experiment_resumes() {
    let folder = tempfile::tempdir().unwrap();
    let experiment = || run_in(folder.path(), "experiment induction --data .");
    assert!(experiment().unwrap_err().contains("ud-multi/eu: no training file"));
    let languages = "eu bg hr cs_cac da en fi fr de el he hu id ga it fa es sv ja ja_ktc".split(' ');
    for name in languages
        .map(|code| format!("ud-multi/{code}"))
        .chain(["en/ud-ewt", "ja/wac", "ja/kwdlc"].map(String::from))
    {
        std::fs::create_dir_all(folder.path().join(&name)).unwrap();
        for part in ["train", "dev", "test"] {
            let path = folder.path().join(format!("{name}/{part}.conllu.xz"));
            std::fs::write(path, conllu(&["Birds/NOUN/2 sing/VERB/0"])).unwrap();
        }
    }
    let (tables, log) = experiment().unwrap();
    assert!(
        tables.contains("| Japanese (KTC) | 1 |") && tables.contains("100.0 | 100.0 | 100.0 |\n| The paper"),
        "{tables}"
    );
    assert!(log.contains("sv DEP verb-or-noun"));
    let checkpoint = std::fs::read_dir(folder.path().join("checkpoints/induction")).unwrap().next().unwrap();
    std::fs::remove_file(checkpoint.unwrap().path()).unwrap();
    let (again, log) = experiment().unwrap();
    assert_eq!((again, log.lines().count()), (tables, 1));
}
