//! Kana: their two scripts, their sounds, and where they follow kanji.

use crate::text::Script;

const PLAIN: &str = "かきくけこさしすせそたちつてとはひふへほ";
const VOICED: &str = "がぎぐげござじずぜぞだぢづでどばびぶべぼ";
const H_ROW: &str = "はひふへほ";
const P_ROW: &str = "ぱぴぷぺぽ";

/// A word with kanji, cut before its last run of hiragana.
#[derive(Clone, Copy)]
pub struct Spelling<'a> {
    pub stem: &'a str,
    pub okurigana: &'a str,
}

impl<'a> Spelling<'a> {
    pub fn of(form: &'a str) -> Option<Self> {
        let stem = form.trim_end_matches(is_hiragana);
        has_kanji(stem).then(|| Self { stem, okurigana: &form[stem.len()..] })
    }
}

/// The voiceless consonant that a reading starts with.
#[derive(Clone, Copy, PartialEq)]
pub enum Onset {
    K,
    S,
    T,
    H,
    P,
}

impl Onset {
    pub fn of(reading: &str) -> Option<Self> {
        let rows = [
            ("かきくけこ", Self::K),
            ("さしすせそ", Self::S),
            ("たちつてと", Self::T),
            (H_ROW, Self::H),
            (P_ROW, Self::P),
        ];
        let first = reading.chars().next()?;
        rows.into_iter().find(|(row, _)| row.contains(first)).map(|(_, onset)| onset)
    }
}

pub fn is_kanji(character: char) -> bool {
    Script::of(character) == Script::Kanji
}

pub fn is_hiragana(character: char) -> bool {
    Script::of(character) == Script::Hiragana
}

pub fn has_kanji(text: &str) -> bool {
    text.chars().any(is_kanji)
}

/// With hiragana for katakana, and the repeat marks spelt out. All else stays.
pub fn hiragana(text: &str) -> String {
    let mut out = String::new();
    for character in text.chars() {
        match (character, out.chars().last()) {
            // Not a kana but a small 箇, as in 市ヶ谷.
            ('ヶ', _) => out.push('が'),
            ('ヵ', _) => out.push('か'),
            ('ァ'..='ヴ', _) => out.extend(char::from_u32(character as u32 - 0x60)),
            ('ゝ' | 'ヽ', Some(last)) => out.push(last),
            ('ゞ' | 'ヾ', Some(last)) => out += &voiced(&last.to_string()),
            _ => out.push(character),
        }
    }
    out
}

/// With its first consonant voiced, as in rendaku.
pub fn voiced(reading: &str) -> String {
    with_first_changed(reading, PLAIN, VOICED)
}

/// With *p* for a first *h*.
pub fn with_p(reading: &str) -> String {
    with_first_changed(reading, H_ROW, P_ROW)
}

/// By Lyman's law, a word that has a voiced obstruent takes no rendaku.
pub fn allows_rendaku(reading: &str) -> bool {
    reading.starts_with(|first| PLAIN.contains(first)) && !reading.contains(|kana| VOICED.contains(kana))
}

/// Turns the last kana into っ, and gives what the next reading then becomes.
pub fn geminate(reading: &mut String, next: &str) -> String {
    reading.pop();
    reading.push('っ');
    with_p(next)
}

fn with_first_changed(reading: &str, from: &str, to: &str) -> String {
    let mut kana = reading.chars();
    let Some(first) = kana.next() else { return String::new() };
    let changed = from.chars().zip(to.chars()).find(|&(old, _)| old == first).map_or(first, |(_, new)| new);
    format!("{changed}{}", kana.as_str())
}
