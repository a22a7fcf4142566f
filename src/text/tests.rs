use std::ops::Range;

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::*;
use crate::language::Language;

/// Seeded text of pieces that the rules care about, and of any character at all.
pub fn arbitrary(random: &mut fastrand::Rng, pieces: usize) -> String {
    const PIECES: &str = " | | |\n|\r\n|\n\n|\u{3000}|.|.|。|!|?|…|,|、|'|’|\"|「|」|(|)|-|/|@|#|_|:|&|^|<|\
        a|I|s|The|Mr|U.S|n't|cannot|www|://|.com|3|10|555|猫|が|と|です|ー|ｶ|ﾞ|Ｗ|ﬁ|㈱|\u{301}|\u{200B}|\u{200D}|\u{FE0F}|👩|🇯|\0|\u{600}";
    let known: Vec<_> = PIECES.split('|').collect();
    let piece = |_| match random.u8(..10) {
        0 => random.char(..).into(),
        1 => random.char(..'\u{3400}').into(),
        _ => known[random.usize(..known.len())].to_owned(),
    };
    (0..pieces).map(piece).collect()
}

/// The ranges tile the text, white space aside, and split no grapheme.
pub fn assert_tiling(text: &str, ranges: &[Range<usize>], may_hold_space: bool) {
    let mut bounds = Vec::new();
    for run in text.split_whitespace() {
        let offset = run.as_ptr() as usize - text.as_ptr() as usize;
        bounds.extend(run.grapheme_indices(true).map(|(at, _)| offset + at).chain([offset + run.len()]));
    }
    let mut end = 0;
    for range in ranges {
        let piece = &text[range.clone()];
        assert!(
            text[end..range.start].trim().is_empty() && !piece.is_empty() && piece == piece.trim(),
            "{text:?}"
        );
        assert!(may_hold_space || !unwrapped(piece).contains(char::is_whitespace), "{text:?}");
        assert!(bounds.contains(&range.start) && bounds.contains(&range.end), "{text:?}");
        end = range.end;
    }
    assert!(text[end..].trim().is_empty(), "{text:?}");
}

fn pieces(text: &str, split: fn(&str) -> Vec<Range<usize>>) -> Vec<&str> {
    split(text).into_iter().map(|range| &text[range]).collect()
}

/// Each line is a text with a bar wherever it splits.
fn assert_splits(lines: &[&str], split: fn(&str) -> Vec<Range<usize>>, splits_at_spaces: bool) {
    for line in lines {
        let expected = line.split(|c| c == '|' || (splits_at_spaces && c == ' ')).map(str::trim);
        assert_eq!(pieces(&line.replace('|', ""), split), expected.collect::<Vec<_>>());
    }
}

#[test]
fn english_words_are_those_of_the_treebank() {
    let lines = [
        "We wo|n't go|, they|’re late and I ca|n't|, could|n't|'ve|, can|not|, do|nt wan|na|.",
        "The keeper|'s niece and the dogs|' bowls|, at five o'clock in the '90s|.",
        "Dr. J. Lee of Acme Inc. left the U.S. at 5|p.m. on Jan. 3rd|, e.g. by No. 7|.",
        "it|s a cat and its bowl",
        "I said no|. A well|-|known non-profit sent e-mail and|/|or faxes|...",
        "See (|https://example.org/a_(b)?c=1|)|, example.com|, notes.txt or a.b@example.org|.",
        "R&D spent 5|% of $|1,200.50 on 12/31/1999|; call 555-010-0199 for pages 10|-|20|!!",
        "\"|Sooo good|\" :-) (^_^) 👨‍👩‍👧|👍🏽 #tag @name 東京タワー Москва nai\u{308}ve soft\u{AD}ware",
        "Open C:\\Users\\me\\a.txt|, /usr/local/bin or doi:10.1000/x1|, in C++ or C#|, he|/|she|/|they",
        "See https://example.org/wiki/東京|, or https://example.org/Москва|.",
        "Type <|b|> if x < 3 & y > \"|4|\"|.",
    ];
    assert_splits(&lines, english::words, true);
}

#[test]
fn sentences_end_where_a_reader_ends_them() {
    let lines = [
        "Mr. Lee met J. K. Smith in the U.S. Army.| It cost 3.5 dollars, etc.| Then he left!| Why?",
        "\"Stop!\" she said.| \"Why?\"| He ran... and fell.| the end. :)| 1. Wash the rice.",
        "The committee that met on\nMonday read\r\nit in\nThe Times.|\nA heading|\n \nBody text",
        "The dog barked|\nThe cat ran|\n- one item|\n- another",
        "Buy these:|\n1. green tea|\n2) rice|\n(iii) salt|\n\nIt rose by\n2. |Then it fell.",
        "(1) a. John left.|\nb. *Left John|\n(2) Who left?",
        "It ended.[1][2,3]| Then it began.²| Soon it cost 3.5 Euros on p.12 Twice.",
        "1. 米を研ぐ|\n2. 水を入れる|\n\n①火を点ける|\n②待つ。[1]|次へ。|モーニング娘。が好きだ。|が、眠い。",
        "母は「もう遅い。早く寝なさい」と言った。|私は従った。",
        "彼は\"もう遅い。寝ろ\"と言った。|「はい。」|彼女は答えた。|「本当？」と聞いた。",
        "会議（詳細は後述。）は３．５時間だ．|本当ですか！？|えっ！と驚いた。😀|次へ",
        "「閉じ忘れた。|猫が窓辺で\n眠っている。|雨です|\n傘を持つ",
        "I ran.| 猫が寝た。|It slept.|犬も寝た｡|Yahoo!の株を買った。",
    ];
    assert_splits(&lines, sentences, false);
    assert_eq!(sentences("\n　\r\n\n"), []);
}

#[test]
fn the_words_on_both_sides_decide() {
    let lines = [
        "It is in Phys. Rev. Lett. and in J. Exp. Biol. too.| See Fig. A3 or Tab. IV for that.",
        "He took plan B.| Students liked it.| We met J. Miller at 9 a.m.| Visitors came later.",
        "\"Are you ready?\" Old Tom asked.| \"No!\"| Ann said that she was.| \"Go!\"| Nobody asked.",
        "It was . . . well, odd.| It ended . . . .| Then it began.| \"It [...] ran [...]\" (Lee 5).",
        "Who knows?|Nobody does.|People guess!|See example.org/a?Id=3 now.",
        "It works.4,5| It fails.[citation needed]| It ends.[a]| It rests.†| So do we.",
        "**Stop here.**| The road ends.| _Really?_| *Yes.*| Go back.",
        "1) Wash it| 2) Dry it| 3) Fold it|\n\n• 1. Red| • 2. Blue|\n\na. One thing| b. Another",
        "It is kept by the Min. of Agric. in town.| See Suppl. Table S2 and add 1 tsp. Dijon mustard.",
        "The talk is at 3 p.m.| Maria will chair it.| At 4 p.m. Omar speaks.| We end at 5 p.m. Friday.",
        "So do you and I.| Peter I. Brown came on Monday.|Mr. Lee was . . . French, he said.",
        "I called him.|John paid $40.|That was all.(12)| \"Go!\" Tom's sister yelled.",
        "Methods|\nWe measured the height of every tree in the park.|\n# Results|\nsome were tall",
        "We sat down.| Our\nJapanese visitors, who had come a very long way, stayed on their feet.",
        "Ann sang|\n*Sang Ann|\n??Ann did sang.",
        "研究の背景|\n本研究では日本語の語順について詳しく調べた。|**注意。**|次へ進む。",
    ];
    assert_splits(&lines, sentences, false);
    let lines = ["Nothin' was cookin' in Acad. Sci. halls|.", "She said '|come in|' and '|begin|'|."];
    assert_splits(&lines, english::words, true);
}

#[test]
fn models_see_plain_spellings() {
    let seen = ["runnin’", "⻘い", "⻝（た）べる", "⼾", "学 生", "New York", "com- mittee"].map(normalize);
    assert_eq!(seen, ["running", "青い", "食べる", "戸", "学生", "New York", "committee"]);
}

#[test]
fn a_word_hyphenated_at_the_end_of_a_line_is_one_word() {
    let seen = |text: &str| {
        let is_known =
            |word: &str| "well known commit tee committee should walk ing".split(' ').any(|it| it == word);
        let words = english::rejoin(text, english::words(text), is_known);
        assert_tiling(text, &words, false);
        words.into_iter().map(|word| normalize(&text[word])).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(seen("commit- \r\n  tee, COMMIT-\nTEE, walk-\ning"), "committee , COMMITTEE , walking");
    assert_eq!(
        seen("commit- tee, well- known, walk- and run-ins"),
        "committee , well - known , walk - and run - ins"
    );
    assert_eq!(seen("signifi- cant, va-\ncant, I cant"), "significant , vacant , I ca nt");
    assert_eq!(seen("va-\ncant\u{200B} ones, de-\ncanté"), "vacant ones , decanté");
    assert_eq!(seen("shoul-\ndn't well\u{AD}\nknown xy-\nlo-\nphone"), "should n't wellknown xylophone");
    assert_eq!(
        seen("well-\nknown pro-\nUN 10-\n20 commit -\ntee"),
        "well - known pro - UN 10 - 20 commit - tee"
    );
}

#[test]
fn languages_are_told_apart() {
    let check = |language, is_other, sentences: &str| {
        for sentence in sentences.split('|') {
            assert_eq!(detect(sentence), super::detect::Detection { language, is_other }, "{sentence}");
        }
    };
    check(
        Language::English,
        false,
        "Go|42|:-)|The word 猫 means cat.|The sentence 太郎が花子に本をあげた is short.",
    );
    check(
        Language::English,
        false,
        "Oscar de la Hoya won.|Colorless green ideas sleep furiously|Nice café, naïve décor",
    );
    check(Language::English, false, "How do you read ありがとう?|Let α be small.|Москва is large.|Die Hard");
    check(
        Language::Japanese,
        false,
        "東京都知事選挙|目的不在|ｺﾝﾋﾞﾆ|締め切りは金曜のEOD|「I love you」と言った",
    );
    check(
        Language::Japanese,
        false,
        "The Lord of the Ringsを読んだ。|The Beatlesの曲ならLet It Be|https://example.org/a/b/c を見て",
    );
    check(
        Language::English,
        true,
        "Le chat dort sur la table.|Der Hund beißt den Mann.|El perro come en la casa.",
    );
    check(Language::English, true, "Кошка спит.|고양이가 잔다.|Je ne sais pas.");
    check(Language::Japanese, true, "我们喜欢猫。|我是学生。");
}

#[test]
fn any_text_is_tiled() {
    let mut random = fastrand::Rng::with_seed(1);
    for length in (0..24).cycle().take(12_000) {
        let text = arbitrary(&mut random, length);
        assert_tiling(&text, &sentences(&text), true);
        assert_tiling(&text, &english::words(&text), false);
        assert!(detect(&text).language == Language::English || !text.is_ascii());
        for word in pieces(&text, english::words) {
            let normal = normalize(word);
            assert!(!normal.is_empty() && !normal.contains(char::is_whitespace), "{word:?}");
        }
    }
}

#[test]
fn width_quotes_composition_and_spacing_change_nothing() {
    let seen = |text: &str| -> Vec<Vec<String>> {
        let words = |sentence| pieces(sentence, english::words).into_iter().map(normalize).collect();
        pieces(text, sentences).into_iter().map(words).collect()
    };
    let plain = "Dr. Lee's café didn't open at 9:30. \"Why?\" I asked (twice).";
    let wide =
        |c| if c == ' ' { '　' } else { char::from_u32(c as u32 + 0xFEE0).filter(|_| c < '~').unwrap_or(c) };
    for variant in [
        plain.chars().map(wide).collect(),
        plain.nfd().collect(),
        plain.replace('\'', "’").replacen('"', "“", 1).replace('"', "”"),
        plain.replace(' ', " \t\u{A0}"),
        plain.replace('e', "e\u{AD}"),
    ] {
        assert_eq!(seen(&variant), seen(plain), "{variant}");
    }
}

#[cfg(feature = "cli")]
#[test]
fn a_stream_gives_the_sentences_of_the_whole() {
    let mut random = fastrand::Rng::with_seed(2);
    let mixed = arbitrary(&mut random, 80_000);
    for text in [mixed.replace(['\n', '\r'], " "), mixed, "あ".repeat(50_000), "and so on ".repeat(15_000)] {
        let reader = std::io::BufReader::with_capacity(random.usize(1..5000), text.as_bytes());
        let streamed: Vec<_> = SentenceStream::new(reader, false).map(Result::unwrap).collect();
        assert!(streamed.len() > 1 && streamed == pieces(&text, sentences));
    }
}

#[test]
fn a_citation_after_a_space_stays_with_its_sentence() {
    let text = "Bees can count. [4] Ants cannot. [5-7]\n\nYeah. Yeah. It is so.";
    let found: Vec<_> = sentences(text).into_iter().map(|range| &text[range]).collect();
    assert_eq!(found, ["Bees can count. [4]", "Ants cannot. [5-7]", "Yeah.", "Yeah.", "It is so."]);
}
