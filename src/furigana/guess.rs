//! The reading of a word that the lexicon lacks, from the words and the kanji inside it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::kana::{self, Onset};
use super::lexicon::Lexicon;
use crate::tree::Xpos;

/// The longest stem that is looked for inside a word.
const LONGEST_PART: usize = 4;

/// Names of people and places favour native readings.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Kind {
    Common,
    Name,
}

impl Kind {
    pub fn of(tag: &Xpos) -> Self {
        if matches!(tag, Xpos::PersonName | Xpos::PlaceName) { Self::Name } else { Self::Common }
    }
}

/// The commonest reading of each kanji in compounds. That in names is listed where it differs.
#[derive(Default, Serialize, Deserialize)]
pub struct KanjiTable(pub BTreeMap<(Kind, char), String>);

impl KanjiTable {
    fn get(&self, kanji: char, kind: Kind) -> Option<&str> {
        self.0.get(&(kind, kanji)).or_else(|| self.0.get(&(Kind::Common, kanji))).map(String::as_str)
    }
}

pub fn reading(lexicon: &Lexicon, table: &KanjiTable, form: &str, kind: Kind) -> String {
    let characters: Vec<_> = form.chars().collect();
    let (mut out, mut last, mut start) = (String::new(), String::new(), 0);
    while let Some(&character) = characters.get(start) {
        let (length, mut part) = match known_part(lexicon, &characters, start) {
            Some((length, reading)) => (length, reading.to_owned()),
            None if character == '々' && start > 0 => (1, last.clone()),
            None => (1, alone(lexicon, table, character, kind)),
        };
        if start > 0 && kana::is_kanji(characters[start - 1]) && kana::is_kanji(character) && length == 1 {
            part = join(&mut out, &last, part);
        }
        out += &part;
        (last, start) = (part, start + length);
    }
    out
}

/// The longest stem that starts here, with its length. One kanji counts only with its okurigana.
fn known_part<'a>(lexicon: &'a Lexicon, word: &[char], start: usize) -> Option<(usize, &'a str)> {
    for end in (start + 1..=word.len().min(start + LONGEST_PART)).rev() {
        let okurigana = String::from_iter(word.get(end).filter(|&&next| kana::is_hiragana(next)));
        let is_whole = end - start == word.len();
        if is_whole || (end - start == 1 && okurigana.is_empty()) {
            continue;
        }
        let stem = String::from_iter(&word[start..end]);
        let fitting = lexicon.entries(&stem).find(|(_, usage)| usage.admits(&okurigana));
        let any = || lexicon.entries(&stem).find(|(_, usage)| end - start > 1 && usage.admits(""));
        if let Some((reading, _)) = fitting.or_else(any) {
            return Some((end - start, reading));
        }
    }
    None
}

fn alone(lexicon: &Lexicon, table: &KanjiTable, character: char, kind: Kind) -> String {
    let text = character.to_string();
    let listed = || lexicon.entries(&text).next().map(|(reading, _)| reading);
    table.get(character, kind).or_else(listed).map_or_else(|| kana::hiragana(&text), String::from)
}

/// The sound changes between two Chinese readings: がく and こう make がっこう.
fn join(out: &mut String, last: &str, next: String) -> String {
    let is_closed = |kana: char| last.ends_with(kana) && last.chars().count() > 1;
    match Onset::of(&next) {
        Some(_) if is_closed('つ') => kana::geminate(out, &next),
        Some(Onset::K) if is_closed('く') => kana::geminate(out, &next),
        Some(Onset::H) if is_closed('ん') => kana::with_p(&next),
        _ => next,
    }
}
