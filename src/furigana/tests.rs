use fastrand::Rng;

use super::*;
use crate::tree::Xpos;

const FIXTURE: &[u8] = include_bytes!("../../tests/fixtures/furigana-v1.kzf");

/// Words parted by spaces, each perhaps with `:` and its tag.
fn words(text: &str) -> Vec<Word> {
    let word = |item: &str| {
        let (form, tag) = item.split_once(':').unwrap_or((item, "名詞-普通名詞"));
        Word { form: form.into(), lemma: form.into(), xpos: tag.into(), ..Word::default() }
    };
    text.split(' ').map(word).collect()
}

fn pronounce(words: Vec<Word>) -> Vec<Pronunciation> {
    Furigana::from_bytes(FIXTURE).unwrap().pronounce(words)
}

fn reading(text: &str) -> String {
    pronounce(words(text)).into_iter().map(|word| word.reading).collect()
}

#[test]
fn a_file_of_version_1_opens() {
    let read = ["角", "しか 角", "角 度", "走った:動詞", "学校"].map(reading);
    assert_eq!(read, ["かど", "しかつの", "かく度", "はしった", "がっこう"]);
}

#[test]
fn a_damaged_file_is_refused() {
    for length in 0..FIXTURE.len() {
        assert!(Furigana::from_bytes(&FIXTURE[..length]).is_err());
    }
    let mut stored: Stored = FORMAT.unpack(FIXTURE).unwrap();
    stored.lexicon.usages.pop();
    assert_eq!(Furigana::from_bytes(&FORMAT.pack(&stored)).err(), Some(ModelError::Damaged));
}

#[test]
fn numbers_are_read() {
    for (number, expected) in [
        ("0", "ぜろ"),
        ("3,600", "さんぜんろっぴゃく"),
        ("八千三百十一", "はっせんさんびゃくじゅういち"),
        ("二〇二四", "にせんにじゅうよん"),
        ("1000万", "いっせんまん"),
        ("1兆2億", "いっちょうにおく"),
        ("0.25", "れいてんにご"),
        ("3分の1", "さんぶんのいち"),
        ("007", "ぜろぜろなな"),
    ] {
        assert_eq!(numerals::read(number).as_deref(), Some(expected));
    }
    assert_eq!(["", "1.", "一つ", ","].map(numerals::read), [None, None, None, None]);
}

#[test]
fn a_number_and_its_counter_change_each_other() {
    let pairs = "三:本:さんぼん 6:本:ろっぽん 四:本:よんほん 一:匹:いっぴき 二:人:ふたり 4:人:よにん 11:人:じゅういちにん \
        三:日:みっか 20:日:はつか 24:日:にじゅうよっか ２０:歳:はたち 8:歳:はっさい 9:時:くじ 4:月:しがつ 3:分:さんぷん \
        何:本:なんぼん 六:つ:むっつ 1:ヶ月:いっかげつ 6:冊:ろくさつ 1:キロ:いちきろ 10:%:じゅっぱーせんと";
    for pair in pairs.split(' ') {
        let [number, counter, expected] = pair.split(':').collect::<Vec<_>>()[..] else { panic!("{pair}") };
        assert_eq!(reading(&format!("{number}:名詞-数詞 {counter}:接尾辞-名詞性名詞助数辞")), expected);
    }
    assert_eq!(reading("何:名詞-数詞 百:名詞-数詞"), "なんびゃく");
}

#[test]
fn a_number_is_read_alike_in_digits_and_in_kanji() {
    let mut random = Rng::with_seed(1);
    for number in (0..2000).map(|_| random.usize(1..10_000)) {
        let mut kanji = String::new();
        for (value, unit) in [(1000, "千"), (100, "百"), (10, "十"), (1, "")] {
            let digit = number / value % 10;
            kanji
                .extend("〇一二三四五六七八九".chars().nth(digit).filter(|_| digit > usize::from(value > 1)));
            kanji += if digit > 0 { unit } else { "" };
        }
        assert_eq!(numerals::read(&kanji), numerals::read(&number.to_string()), "{kanji}");
    }
}

#[test]
fn romaji_is_hepburn() {
    for (text, expected) in [
        ("とうきょう おおさか せんせい おにいさん", "tōkyō ōsaka sensei oniisan"),
        ("きんえん ほんや しんぶん まっちゃ", "kin'en hon'ya shinbun matcha"),
        ("パーティー ファン ウィキ ジェット", "pātī fan wiki jetto"),
        ("は は:助詞-副助詞 へ:助詞-格助詞 を:助詞-格助詞 または:接続詞 。", "ha wa e o matawa ."),
        ("1:名詞-数詞 本 1:名詞-数詞 着", "ip pon it chaku"),
    ] {
        let romaji: Vec<_> = pronounce(words(text)).into_iter().map(|word| word.romaji).collect();
        assert_eq!(romaji.join(" "), expected);
    }
    let readings = ["おもう", "のもう", "ばあい"].map(String::from);
    assert_eq!(
        romaji::of_sentence(&words("思う:動詞 飲もう:動詞 場合"), &readings),
        ["omou", "nomō", "baai"]
    );
}

#[test]
fn any_word_gets_a_reading_and_kana_leave_none_in_romaji() {
    let letters: Vec<_> =
        "あうんっゃぃーゝヾヶッ角走学校々一十万何0９.,/分の本日は%a😀\u{301}".chars().collect();
    let tags = [Xpos::Numeral, Xpos::Classifier, Xpos::Verb, Xpos::FocusParticle, Xpos::PersonName];
    let (furigana, mut random) = (Furigana::from_bytes(FIXTURE).unwrap(), Rng::with_seed(1));
    for _ in 0..3000 {
        let word = |_| Word {
            form: (0..random.usize(1..5)).map(|_| letters[random.usize(..letters.len())]).collect(),
            xpos: tags[random.usize(..tags.len())].clone(),
            head: Some(random.usize(..6)),
            ..Word::default()
        };
        let words: Vec<_> = (0..4).map(word).collect();
        for Pronunciation { reading, romaji } in furigana.pronounce(words.clone()) {
            assert!(!reading.is_empty() && !romaji.is_empty(), "{words:?}");
            assert!(!romaji.contains(|kana| matches!(kana, 'ぁ'..='ゖ' | 'ァ'..='ヶ')), "{romaji}");
        }
    }
}
