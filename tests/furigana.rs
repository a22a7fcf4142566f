//! Readings, romaji and glosses with the shipped models. The expected values are model-labelled.

#![cfg(feature = "cli")]

use std::io::Write;
use std::process::{Command, Stdio};

use kozue::{Analysis, Analyzer, Language, Options};

fn reading(analysis: &Analysis) -> String {
    analysis.tokens.iter().map(|token| token.reading.as_deref().unwrap()).collect()
}

fn export(text: &str, format: &str) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_kozue"));
    command.args(["analyze", "--format", format]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(text.as_bytes()).unwrap();
    String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap()
}

#[test]
fn a_word_is_read_as_its_context_asks() {
    let analyzer = Analyzer::shipped();
    for (text, expected) in [
        ("会議を行った。", "かいぎをおこなった。"),
        ("学校に行った。", "がっこうにいった。"),
        ("彼は来ない。", "かれはこない。"),
        ("何人が何を食べた。", "なんにんがなにをたべた。"),
        ("このカレーは辛い。", "このかれーはからい。"),
        ("別れが辛い。", "わかれがつらい。"),
        ("今日は四月一日です。", "きょうはしがつついたちです。"),
    ] {
        assert_eq!(reading(&analyzer.analyze_sentence(text, &Options::default()).unwrap()), expected);
    }
}

#[test]
fn alternatives_have_readings_and_english_has_none() {
    let (analyzer, mut options) = (Analyzer::shipped(), Options::default());
    options.alternatives = 2;
    let analysis = analyzer.analyze_sentence("黒い目の大きな猫を見た。", &options).unwrap();
    assert!(!analysis.alternatives.is_empty());
    assert!(analysis.alternatives.iter().all(|other| reading(other).starts_with("くろい")));
    assert_eq!(analyzer.analyze_sentence("Birds sing.", &options).unwrap().tokens[0].romaji, None);
}

#[test]
fn japanese_is_analysed_without_the_file_of_readings() {
    let mut analyzer = Analyzer::default();
    analyzer.load(include_bytes!("../www/models/ja.kzm")).unwrap();
    analyzer.load(include_bytes!("../www/models/ja-segmenter.kzs")).unwrap();
    assert!(analyzer.has(Language::Japanese));
    assert_eq!(analyzer.analyze_sentence("鳥が鳴く。", &Options::default()).unwrap().tokens[0].reading, None);
}

#[test]
fn exports_carry_readings_and_glosses() {
    let text = "猫が魚を食べた。";
    assert!(export(text, "knp").contains("\n食べた たべた 食べる "));
    assert!(export(text, "cabocha").contains(",食べる,たべた,*\n"));
    let latex = export(text, "latex");
    assert!(latex.contains(r"\glossed{を}{o}{\leipzig{acc}}"), "{latex}");
    assert!(latex.contains(r"\glossed{食べた}{tabeta}{食べる.\leipzig{pst}}"), "{latex}");
    let svg = export("太郎は先生に本を読ませられなかったと言いました。", "svg");
    for gloss in ["TOP", "DAT", "CAUS", "PASS", "NEG.PST", "QUOT", "POL.PST", "tarō"] {
        assert!(svg.contains(&format!(">{gloss}<")), "{gloss}");
    }
}
