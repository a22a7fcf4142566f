//! Kinds of input that have broken other parsers.

use crate::laws::assert_well_formed;
use crate::*;

fn case(kind: &str) -> String {
    cases().find(|(name, _)| name == kind).unwrap().1
}

fn cases() -> impl Iterator<Item = (String, String)> {
    include_str!("../cases/awkward-inputs.jsonl").lines().map(|line| {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        // The page's tests take the long text whole.
        let repeat = case["repeat"].as_u64().map_or(1, |count| count.min(80) as usize);
        let text = case["input"].as_str().unwrap().repeat(repeat) + case["then"].as_str().unwrap_or("");
        (case["kind"].as_str().unwrap().into(), text)
    })
}

/// Everything but the spelling.
fn layers(text: &str) -> Vec<(String, String, usize, String)> {
    analyze(text).tokens.iter().map(|t| (t.lemma.clone(), t.xpos.clone(), t.head, category(t))).collect()
}

#[test]
fn every_case_is_analysed_whole() {
    for (kind, text) in cases() {
        let analyses = ANALYZER.analyze(&text, &Options::default()).unwrap();
        analyses.iter().for_each(assert_well_formed);
        let kept: String = analyses.iter().flat_map(forms).collect();
        assert_eq!(kept.replace(char::is_whitespace, ""), text.replace(char::is_whitespace, ""), "{kind}");
    }
}

#[test]
fn words_are_cut_as_a_reader_would() {
    let expected: [(&str, &[&str]); 5] = [
        ("contractions", &["wo", "n't", "they", "'re", "ca"]),
        ("possessive", &["lighthousekeeper", "'s"]),
        ("reserved-prefix", &["#"]),
        ("reserved-word", &["EOD"]),
        ("emoji", &["👨‍👩‍👧"]),
    ];
    for (kind, words) in expected {
        let analysis = analyze(&case(kind));
        assert!(words.iter().all(|word| forms(&analysis).contains(word)), "{:?}", forms(&analysis));
    }
    assert_eq!(analyze(&case("no-final-punctuation")).bunsetsu.len(), 2);
    assert_eq!(ANALYZER.analyze(&case("sentence-splitting"), &Options::default()).unwrap().len(), 2);
}

#[test]
fn spelling_variants_get_the_same_analysis() {
    let pairs = [
        (case("whitespace"), "Owls hunt at night."),
        (case("half-width-kana"), "コンビニでパンを買った。"),
        (case("full-width"), "Webで3000円の本を買う。"),
        (case("brackets"), "会議（午後の部）は(予定どおり)始まる。"),
        ("She said “it’s fine”.".into(), "She said \"it's fine\"."),
        ("The cafe\u{301} closed.".into(), "The café closed."),
        (
            "The commit-\ntee met a well-\nknown sci-\r\nentist.".into(),
            "The committee met a well-known scientist.",
        ),
        ("猫が窓\n辺でコンピュ\nーターを見\nた。".into(), "猫が窓辺でコンピューターを見た。"),
        ("猫 が　魚を  食べた。".into(), "猫が魚を食べた。"),
    ];
    for (variant, plain) in pairs {
        assert_eq!(layers(&variant), layers(plain), "{variant}");
    }
}

#[test]
fn a_third_language_gets_a_note_and_odd_english_does_not() {
    let has_note = |text| analyze(text).notes.contains(&kozue::Note::OtherLanguage);
    for text in ["Ich liebe dich.", "Kissa nukkuu sohvalla.", "Habari ya asubuhi rafiki.", "Кошка спит."]
    {
        assert!(has_note(text), "{text}");
    }
    for text in
        ["Colorless green ideas sleep furiously.", "The slithy toves did gyre.", "Taro met Hanako Noji."]
    {
        assert!(!has_note(text), "{text}");
    }
}

#[test]
fn a_na_adjective_modifies_its_noun() {
    let analysis = analyze(&case("na-adjective"));
    assert_eq!(head_form(&analysis, token(&analysis, "丁寧な")), "返事");
}
