//! `kozue analyze --notation`, and the notation of Jigg XML.

#![cfg(feature = "cli")]

mod program;

const RUNS: &str = "太郎が走る。";

fn analyze(input: &str, options: &[&str]) -> String {
    let output = program::analyze(input, options);
    assert!(output.stderr.is_empty(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn ccgbank(input: &str, options: &[&str]) -> String {
    analyze(input, &[options, &["--notation", "ccgbank"]].concat())
}

#[test]
fn every_format_with_categories_follows_the_notation() {
    for format in ["text", "json", "conllu", "auto", "latex", "svg"] {
        let options = ["--format", format];
        let default = analyze(RUNS, &options);
        assert_eq!(analyze(RUNS, &["--format", format, "--notation", "kojima"]), default);
        assert_ne!(ccgbank(RUNS, &options), default, "{format}");
        assert_eq!(ccgbank("No dog barks.", &options), analyze("No dog barks.", &options));
    }
    assert!(ccgbank(RUNS, &["--format", "auto"]).contains(r" が NP[ga]\NP[nc]>"));
}

#[test]
fn every_reading_is_converted() {
    let json = ccgbank("太郎が泣きながら逃げる花子を追いかけた。", &["--format", "json", "--n-best", "5"]);
    assert!(json.contains("alternatives") && !json.contains("T/") && !json.contains(r#""N""#), "{json}");
}

#[test]
fn signs_are_the_same_in_either_notation() {
    let figure = ["--format", "svg", "--figure", "hpsg"];
    assert_eq!(ccgbank(RUNS, &figure), analyze(RUNS, &figure));
    let signs = |latex: String| {
        Vec::from_iter(latex.lines().filter(|line| line.starts_with(r"\avm{")).map(String::from))
    };
    let expected = signs(analyze(RUNS, &["--format", "latex"]));
    assert!(!expected.is_empty());
    assert_eq!(signs(ccgbank(RUNS, &["--format", "latex"])), expected);
}

#[test]
fn jigg_has_what_the_templates_of_ccg2lambda_match() {
    let xml = analyze(RUNS, &["--format", "jigg"]);
    assert_eq!(ccgbank(RUNS, &["--format", "jigg"]), xml);
    for expected in [
        r#"category="S[mod=nm,form=base,fin=f]\NP[case=ga,mod=nm,fin=f]""#,
        r#"category="S[mod=nm,form=base,fin=t]\S[mod=nm,form=base,fin=f]""#,
        r#"pos="名詞" pos1="固有名詞" pos2="人名""#,
        r#"pos="助詞" pos1="格助詞""#,
    ] {
        assert!(xml.contains(expected), "{expected} is not in {xml}");
    }
    assert!(!analyze("太郎が起きて走る。", &["--format", "jigg"]).contains("ADV1"));
    assert!(analyze("No dog barks.", &["--format", "jigg"]).contains(r#"category="NP[nb=true]/N""#));
}
