//! Links read back, whole or as far as they can.

use fastrand::Rng;

use super::*;
use crate::figure::{Kind, Settings, samples};
use crate::formats::export::{self, Format};

fn permanent(analysis: Analysis) -> State {
    State { text: analysis.text.clone(), analyses: [(0, analysis)].into(), ..State::default() }
}

fn random_state(seed: u64) -> State {
    let mut random = Rng::with_seed(seed);
    let analyses =
        BTreeMap::from_iter((0..random.usize(1..4)).map(|n| (2 * n, samples::random(3 * seed + n as u64))));
    let text: String = analyses.values().skip(random.usize(..2)).map(|a| format!("{}\n", a.text)).collect();
    let category = analyses[&0].tokens[0].category.clone().unwrap();
    State {
        text,
        lang: random.choice([None, Some(Language::English), Some(Language::Japanese)]).unwrap(),
        view: random.choice(["", "tree"]).unwrap().into(),
        sentence: random.usize(..3),
        reading: random.usize(..3),
        pins: vec![
            Pin::Category { token: 0, category },
            Pin::Head { token: 2, head: random.usize(..3).checked_sub(1) },
        ],
        settings: [
            ("ξ".into(), "3".into()),
            ("embed".into(), String::new()),
            ("word".into(), analyses[&0].text.clone()),
        ]
        .into(),
        analyses: if random.bool() { analyses } else { BTreeMap::new() },
    }
}

#[test]
fn any_state_reads_back() {
    for state in (0..300).map(random_state) {
        let fragment = state.fragment();
        assert!(fragment.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"%&=-._:~".contains(&byte)));
        assert_eq!(State::open(&fragment), (state, None), "{fragment}");
    }
    for text in ["", "100%", "a%20b", "C++", "a=b", "&amp;", "\0"] {
        let state = State { text: text.into(), ..State::default() };
        assert_eq!(State::open(&state.fragment()), (state, None));
    }
}

#[test]
fn plain_links_are_readable() {
    let pins =
        vec![Pin::Head { token: 1, head: None }, Pin::Category { token: 0, category: "NP".parse().unwrap() }];
    let state =
        State { text: "I ran.".into(), lang: Some(Language::English), reading: 1, pins, ..State::default() };
    assert_eq!(state.fragment(), "text=I%20ran%2E&lang=en&reading=2&pin=2-0&pin=1:NP");
}

#[test]
fn plain_links_open_however_they_were_written() {
    for (fragment, text, damage) in [
        ("#text=I%20ran.", "I ran.", None),
        ("lang=en&text=I+ran", "I ran", None),
        ("text=1+1%20is%202", "1+1 is 2", None),
        ("text=猫が走る&lang=ja).", "猫が走る", None),
        ("text=R&D%20grew&embed", "R&D grew", None),
        ("text=5%%20of%20it", "5% of it", None),
        ("text=I%2520ran", "I ran", Some(Damage::Mended)),
        ("text%3DI%2520ran%26lang%3Den", "I ran", Some(Damage::Mended)),
        ("text=I%2\r\n0ran&amp;lang=en", "I ran", Some(Damage::Mended)),
        ("text=ran&lang=fr&pin=0-1", "ran", Some(Damage::Details)),
        ("text=%E7%8C%AB%E3%8", "猫", Some(Damage::Text)),
    ] {
        let (state, found) = State::open(fragment);
        assert_eq!((state.text.as_str(), found), (text, damage), "{fragment}");
    }
}

#[test]
fn a_permanent_link_survives_the_mail() {
    for state in (0..40).map(samples::random).map(permanent) {
        let link = state.fragment();
        let (front, back) = link.split_at(link.len() - 9);
        for mangled in [
            format!("{link})."),
            format!("{front}\r\n> {back}"),
            format!("{front}%0A%20{back}"),
            percent::encode(&link),
        ] {
            let (opened, damage) = State::open(&mangled);
            assert!(opened == state && damage <= Some(Damage::Mended), "{mangled}");
        }
    }
}

#[test]
fn a_cut_link_gives_the_start_of_the_text_and_says_so() {
    for state in [samples::english(), samples::japanese()].map(permanent) {
        let link = state.fragment().replace("~z", "");
        let text_end = link.find("&a=").unwrap();
        for cut in 1..link.len() {
            let (opened, damage) = State::open(&link[..cut]);
            assert!(state.text.starts_with(&opened.text) && opened.analyses.is_empty());
            assert_eq!(damage, Some(if cut < text_end { Damage::Text } else { Damage::Details }), "{cut}");
            assert!(cut + 4 < text_end || opened.text.len() > state.text.len() / 2);
        }
    }
}

#[test]
fn a_later_version_still_gives_its_text() {
    let (opened, damage) = State::open(&permanent(samples::english()).fragment().replace("v=2", "v=3"));
    assert_eq!(
        (opened.text, opened.analyses.len(), damage),
        (samples::english().text, 0, Some(Damage::NewerVersion))
    );
}

#[test]
fn text_past_the_limit_is_cut_and_reported() {
    let state = State { text: "a".repeat(crate::limits::LINK_BYTES + 1), ..permanent(samples::english()) };
    let (opened, damage) = State::open(&state.fragment());
    assert_eq!((opened.text.len(), damage), (crate::limits::LINK_BYTES, Some(Damage::TooLarge)));
}

#[cfg(target_os = "linux")]
#[test]
fn a_link_that_unpacks_to_a_gigabyte_is_refused_under_a_cap_on_memory_and_time() {
    use base64::Engine;
    use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress};

    if std::env::var_os("IS_CAPPED").is_none() {
        // A cap holds for a whole process, so the test runs again in one of its own.
        let script =
            r#"ulimit -v 600000; ulimit -t 30; IS_CAPPED=1 exec "$0" a_link_that_unpacks_to_a_gigabyte"#;
        let mut shell = std::process::Command::new("sh");
        let output = shell.args(["-c", script]).arg(std::env::current_exe().unwrap()).output().unwrap();
        return assert!(String::from_utf8_lossy(&output.stdout).contains("ok. 1 passed"), "{output:?}");
    }
    let (mut compressor, mut block) = (CompressorOxide::default(), vec![0; 1 << 16]);
    compressor.set_format_and_level(miniz_oxide::DataFormat::Raw, 6);
    let (.., length) = compress(&mut compressor, &vec![b'a'; 1 << 20], &mut block, TDEFLFlush::Full);
    let body = [vec![0; 4], block[..length].repeat(1024)].concat();
    let (opened, damage) =
        State::open(&format!("v=1&t={}", base64::prelude::BASE64_URL_SAFE_NO_PAD.encode(body)));
    assert_eq!((opened.text.len(), damage), (crate::limits::LINK_BYTES, Some(Damage::TooLarge)));
}

#[test]
fn an_ill_formed_analysis_is_left_out_of_the_link() {
    let mut state = permanent(samples::english());
    let mut cyclic = samples::japanese();
    cyclic.bunsetsu[2].head = Some(0);
    state.analyses.insert(1, cyclic);
    assert_eq!(State::open(&state.fragment()), (permanent(samples::english()), None));
}

/// Past the checksum, as in a link made by another program.
#[test]
fn whatever_is_read_from_altered_bits_can_be_drawn_and_exported() {
    let (mut random, mut accepted) = (Rng::with_seed(1), 0);
    for state in (0..600).map(samples::random).map(permanent) {
        let mut bytes = analyses::write(&state.text, &state.analyses);
        let place = random.usize(..bytes.len());
        bytes[place] ^= 1 << random.u8(..8);
        for analysis in
            analyses::read(analyses::VERSION, &state.text, &bytes).into_iter().flat_map(BTreeMap::into_values)
        {
            accepted += 1;
            for kind in [Kind::Derivation, Kind::Tree, Kind::Hpsg] {
                assert!(kind.draw(&analysis, &Settings::default()).width.is_finite());
            }
            for format in [
                Format::Text,
                Format::Conllu,
                Format::Cabocha,
                Format::Jigg,
                Format::Latex,
                #[cfg(feature = "cli")]
                Format::Svg,
            ] {
                assert!(export::document(format, std::slice::from_ref(&analysis)).is_ok());
            }
        }
    }
    assert!(accepted > 100, "{accepted}");
}

/// Links that have been shared, with what they showed. Never rewrite these files.
const VERSION_1: [(&str, &str); 2] = [
    (
        include_str!("../../tests/fixtures/links/v1-en.txt"),
        include_str!("../../tests/fixtures/links/v1-en.json"),
    ),
    (
        include_str!("../../tests/fixtures/links/v1-ja.txt"),
        include_str!("../../tests/fixtures/links/v1-ja.json"),
    ),
];

#[test]
fn version_1_opens() {
    for (link, shown) in VERSION_1 {
        let analysis: Analysis = serde_json::from_str(shown).unwrap();
        let pins = vec![Pin::Head { token: 0, head: analysis.tokens[0].head.checked_sub(1) }];
        let expected = State { view: "derivation".into(), pins, ..permanent(analysis) };
        assert_eq!(State::open(link.trim_end()), (expected, None));
    }
}

#[test]
fn the_layers_of_an_edited_and_an_imported_tree_open() {
    let link = include_str!("../../tests/fixtures/links/v2-edited.txt");
    let (state, damage) = State::open(link.trim_end());
    assert_eq!(damage, None);
    assert!(state.analyses[&0].notes.contains(&crate::analysis::Note::Edited));
    assert_eq!(state.analyses[&0].tokens[1].deprel, "obj");
    let (state, damage) = State::open(include_str!("../../tests/fixtures/links/v2-imported.txt").trim_end());
    assert_eq!(damage, None);
    assert!(
        state.analyses[&0].source.contains("# sent_id = a1")
            && state.analyses[&0].source.contains("Number=Plur")
    );
}

#[test]
fn version_2_opens() {
    let link = include_str!("../../tests/fixtures/links/v2-en.txt");
    let shown = include_str!("../../tests/fixtures/links/v2-en.json");
    let analysis: Analysis = serde_json::from_str(shown).unwrap();
    assert!(<layers::Layer as strum::VariantArray>::VARIANTS[..5].iter().all(|layer| layer.is_in(&analysis)));
    assert_eq!(State::open(link.trim_end()), (permanent(analysis), None));
}

#[test]
fn a_section_of_a_later_release_is_skipped() {
    for state in (0..40).map(samples::random).map(permanent) {
        let (later, mut bytes) = (sections::Section { kind: 300, body: &[0xff; 200] }, Vec::new());
        sections::push(&mut bytes, &later);
        bytes.extend(analyses::write(&state.text, &state.analyses));
        sections::push(&mut bytes, &later);
        assert_eq!(analyses::read(analyses::VERSION, &state.text, &bytes), Some(state.analyses));
    }
}

#[test]
fn the_vocabulary_of_version_1_is_frozen() {
    assert_eq!(crc32fast::hash(include_bytes!("vocabulary-1.txt")), 0xf3ba_4053);
}

#[test]
fn twenty_words_leave_room_for_the_address_in_600_characters() {
    for (link, _) in VERSION_1 {
        let state = State::open(link.trim_end()).0;
        assert!(state.analyses[&0].tokens.len() >= 20 && state.fragment().len() <= 540);
    }
}
