use std::sync::LazyLock;

use super::*;
use crate::text::normalize;
use crate::text::tests::{arbitrary, assert_tiling};

const FIXTURE: &[u8] = include_bytes!("../../../tests/fixtures/segmenter-v1.kzs");

static SHIPPED: LazyLock<Segmenter> =
    LazyLock::new(|| Segmenter::from_bytes(include_bytes!("../../../www/models/ja-segmenter.kzs")).unwrap());

fn words(text: &str) -> Vec<&str> {
    SHIPPED.words(text).into_iter().map(|word| &text[word]).collect()
}

#[test]
fn a_file_of_version_1_opens() {
    assert_eq!(Segmenter::from_bytes(FIXTURE).unwrap().words("魚と子猫"), [0..3, 3..6, 6..12]);
}

#[test]
fn a_lexicon_that_does_not_hold_together_is_refused_or_harmless() {
    let mut random = fastrand::Rng::with_seed(1);
    let plain = postcard::to_allocvec(&FORMAT.unpack::<Stored>(FIXTURE).unwrap().words).unwrap();
    let mut refused = 0;
    for _ in 0..3000 {
        let mut bytes = plain.clone();
        bytes[random.usize(..plain.len())] = random.u8(..32);
        let Ok(words) = postcard::from_bytes(&bytes) else { continue };
        match Lexicon::new(&words) {
            None => refused += 1,
            Some(lexicon) => {
                let marked = Marked::new(&Letters::new("子猫と山猫とねこ"));
                let lattice = Lattice::new(&marked, &lexicon, &lattice::coarse_classes(&lexicon));
                assert_eq!(lattice.nodes.last().map(|node| node.end), Some(8));
            }
        }
    }
    assert!(refused > 0);
}

#[test]
fn what_a_reader_keeps_whole_is_whole() {
    for expected in [
        "太郎 が 花子 に 本 を あげた 。",
        "家族 👨‍👩‍👧 と 𠮷田 さん に 会った (^_^)",
        "# 今日 の 予定 は https://example.org/a?b=1 と a@example.org に ある",
        "すごーーい 、 MP3 と Wi-Fi が 3,000 円 で 3.5 割 も 安い",
        "U.S.A. の Dr. スミス は C++ が うれしいいいい",
        "https://example.org/wiki/東京 を 見る",
        "会議 ( 午後 の 部 ) は \" EOS \" と Москва だ",
    ] {
        assert_eq!(words(&expected.replace(' ', "")).join(" "), expected);
    }
}

#[test]
fn width_composition_and_spaces_change_nothing() {
    let seen = |text| words(text).into_iter().map(normalize).collect::<Vec<_>>();
    for variant in [
        "ｺﾝﾋﾞﾆで３００円のﾊﾟﾝを買った｡",
        "コンヒ\u{3099}ニて\u{3099}300円のパンを買った。",
        "コンヒ゛ニて゛300円のハ゜ンを買った。",
        "コン\nビニで300円のパンを買\r\n　った。",
        " コンビニで　300 円の\nパン を 買った 。",
    ] {
        assert_eq!(seen(variant), seen("コンビニで300円のパンを買った。"));
    }
}

#[test]
fn any_text_is_tiled() {
    let mut random = fastrand::Rng::with_seed(1);
    let long = ["ア", "a", "1", "あー", "漢", "ぁ", "1."].map(|piece| piece.repeat(300));
    for text in (0..24).cycle().take(4000).map(|length| arbitrary(&mut random, length)).chain(long) {
        assert_tiling(&text, &SHIPPED.words(&text), false);
    }
}
