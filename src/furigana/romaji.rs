//! Modified Hepburn: macrons for long vowels, but *ii* and *ei*, and *n'* before a vowel or *y*.

use super::kana;
use crate::tree::{Juman, Word};

/// The sounds of ぁ to ゖ, in Unicode's order.
const SYLLABLES: [&str; 86] = [
    "a", "a", "i", "i", "u", "u", "e", "e", "o", "o", "ka", "ga", "ki", "gi", "ku", "gu", "ke", "ge", "ko",
    "go", "sa", "za", "shi", "ji", "su", "zu", "se", "ze", "so", "zo", "ta", "da", "chi", "ji", "", "tsu",
    "zu", "te", "de", "to", "do", "na", "ni", "nu", "ne", "no", "ha", "ba", "pa", "hi", "bi", "pi", "fu",
    "bu", "pu", "he", "be", "pe", "ho", "bo", "po", "ma", "mi", "mu", "me", "mo", "ya", "ya", "yu", "yu",
    "yo", "yo", "ra", "ri", "ru", "re", "ro", "wa", "wa", "i", "e", "o", "n", "vu", "ka", "ke",
];
const VOWELS: [char; 5] = ['a', 'i', 'u', 'e', 'o'];
const LONG_VOWELS: [char; 5] = ['ā', 'ī', 'ū', 'ē', 'ō'];
/// Kanji whose native reading starts with a vowel, which lengthens no vowel before it: 場合 is *baai*.
const VOWEL_ROOTS: &str = "合あい 合あわ 合あう 合あっ 上あげ 上あが 当あた 当あて 足あし 味あじ 雨あめ 穴あな 跡あと 明あけ \
    上うえ 内うち 浦うら 裏うら 牛うし 馬うま 海うみ 湖うみ 歌うた 唄うた 売うり 受うけ 打うち 腕うで 絵え 枝えだ \
    親おや 男おとこ 女おんな 音おと 岡おか 置おき 送おく 起おこ 落おと 押おし 折おり 鬼おに 帯おび 表おもて";

pub fn of_sentence(words: &[Word], readings: &[String]) -> Vec<String> {
    let mut romaji: Vec<_> =
        words.iter().zip(readings).map(|(word, reading)| of_word(word, reading)).collect();
    for (index, reading) in readings.iter().enumerate() {
        if reading.ends_with('っ') {
            let doubled = romaji.get(index + 1).and_then(|next| doubled(next));
            romaji[index].extend(doubled);
        }
        if romaji[index].is_empty() {
            // A lone っ is a glottal stop.
            romaji[index].push('\'');
        }
    }
    romaji
}

fn of_word(word: &Word, reading: &str) -> String {
    let class = word.xpos.juman();
    let ends_in_topic = word.form.ends_with('は')
        && match class {
            Some(Juman::Particle | Juman::Conjunction | Juman::Adverb | Juman::Copula | Juman::Auxiliary) => {
                true
            }
            _ => matches!(reading, "こんにちは" | "こんばんは" | "では"),
        };
    if let Some(start) = reading.strip_suffix('は').filter(|_| ends_in_topic) {
        return hepburn(&format!("{start}わ"));
    }
    if reading == "へ" && class == Some(Juman::Particle) {
        return "e".into();
    }
    // The う of 思う is an ending of its own, unlike that of 行こう.
    let is_u_verb = match kana::Spelling::of(&word.form) {
        Some(spelling) if spelling.okurigana == "う" => class == Some(Juman::Verb),
        _ => word.conjugation_type.contains("ワ行") && word.conjugation_form == "基本形",
    };
    let seam = match reading.strip_suffix('う').filter(|_| is_u_verb) {
        Some(stem) => root_start(&word.form, reading).or(Some(stem.len())),
        None => root_start(&word.form, reading),
    };
    match seam.filter(|&seam| !reading[..seam].ends_with(['ん', 'っ'])) {
        Some(seam) => hepburn(&reading[..seam]) + &hepburn(&reading[seam..]),
        None => hepburn(reading),
    }
}

/// Where in the reading one of [`VOWEL_ROOTS`] starts.
fn root_start(form: &str, reading: &str) -> Option<usize> {
    VOWEL_ROOTS.split(' ').find_map(|root| {
        let mut characters = root.chars();
        characters.next().filter(|&kanji| form.contains(kanji))?;
        reading.rfind(characters.as_str()).filter(|&start| start > 0)
    })
}

/// The letter that a っ before this adds.
fn doubled(romaji: &str) -> Option<char> {
    match romaji.chars().next()? {
        'c' => Some('t'),
        first => (first.is_ascii_lowercase() && !VOWELS.contains(&first)).then_some(first),
    }
}

fn hepburn(reading: &str) -> String {
    let (mut out, mut previous) = (String::new(), None);
    for kana in reading.chars() {
        let follows_kana = previous.is_some_and(|previous| syllable(previous).is_some());
        let last = out.chars().last().filter(|last| follows_kana && VOWELS.contains(last));
        match (kana, syllable(kana), last) {
            ('ー', _, Some(_))
            | ('あ' | 'ぁ', _, Some('a'))
            | ('う' | 'ぅ', _, Some('u'))
            | ('え' | 'ぇ', _, Some('e'))
            | ('お' | 'ぉ' | 'う', _, Some('o')) => lengthen(&mut out),
            ('ー', ..) if !out.is_empty() => {}
            ('ゃ' | 'ゅ' | 'ょ' | 'ぁ' | 'ぃ' | 'ぅ' | 'ぇ' | 'ぉ' | 'ゎ', Some(small), Some(_)) => {
                contract(&mut out, previous, small);
            }
            (_, Some(sound), _) => {
                match previous {
                    Some('っ') => out.extend(doubled(sound)),
                    Some('ん') if sound.starts_with(VOWELS) || sound.starts_with('y') => out.push('\''),
                    _ => {}
                }
                out += sound;
            }
            (_, None, _) => out.push(mark(kana)),
        }
        previous = Some(kana);
    }
    out
}

fn syllable(kana: char) -> Option<&'static str> {
    SYLLABLES.get((kana as usize).checked_sub('ぁ' as usize)?).copied()
}

fn lengthen(out: &mut String) {
    let last = out.pop();
    out.extend(VOWELS.iter().position(|&vowel| Some(vowel) == last).map(|vowel| LONG_VOWELS[vowel]));
}

/// A small kana takes the place of the vowel before it: きゃ, しゃ, ふぁ, てぃ, うぃ.
fn contract(out: &mut String, previous: Option<char>, small: &str) {
    let vowel = out.pop();
    let is_palatal = ["sh", "ch", "j"].iter().any(|consonant| out.ends_with(consonant));
    match (previous, vowel) {
        (Some('う' | 'く' | 'ぐ'), _) if !small.starts_with(['y', 'w']) => out.push('w'),
        (Some('あ' | 'え' | 'お'), _) => out.extend(vowel),
        (_, Some('i')) if small == "i" => out.push('i'),
        (_, Some('i')) if !is_palatal && !small.starts_with('y') => out.push('y'),
        _ => {}
    }
    *out += if is_palatal { small.trim_start_matches('y') } else { small };
}

fn mark(character: char) -> char {
    match character {
        '。' => '.',
        '、' => ',',
        '「' | '『' => '“',
        '」' | '』' => '”',
        '【' | '〔' => '[',
        '】' | '〕' => ']',
        '・' => '·',
        'ー' => '-',
        other => other,
    }
}
