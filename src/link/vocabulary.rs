//! Tags as their places in lists that writer and reader keep alike.
//!
//! A tag that is used moves to the front of its list. A new one is spelt out, and then joins it.

use super::bits::{Reader, Writer};
use crate::language::Language;

/// Frozen: a change would alter what every shared link shows. It owes nothing to today's models or grammars.
/// A line is a language, a list's name, and its first entries, with `∅` for the empty one.
const PRESETS: &str = include_str!("vocabulary-1.txt");

/// The lists, named as in the presets.
#[derive(Clone, Copy)]
pub enum Field {
    Upos,
    Xpos,
    ConjugationType,
    ConjugationForm,
    Relation,
    Template,
    LexicalRules,
    Category,
    Rule,
}

/// Each field's name, and the order of the code for its places.
const FIELDS: [(&str, u32); 9] = [
    ("upos", 2),
    ("xpos", 2),
    ("conjugation-type", 0),
    ("conjugation-form", 0),
    ("relation", 2),
    ("template", 3),
    ("lexical-rules", 0),
    ("category", 3),
    ("rule", 1),
];

/// Bounds the time that a move to the front takes.
const MOST_ENTRIES: usize = 1024;
const PIECE_ORDER: u32 = 3;

pub struct Vocabulary {
    lists: [Vec<String>; FIELDS.len()],
    /// What new tags are spelt with, beside single characters.
    pieces: Vec<&'static str>,
}

impl Vocabulary {
    pub fn new(language: Language) -> Self {
        let preset = |name: &str| {
            let start = format!("{} {name} ", language.code());
            let line = PRESETS.lines().find_map(|line| line.strip_prefix(&start)).unwrap_or_default();
            line.split(' ').map(|entry| entry.trim_start_matches('∅'))
        };
        Self {
            lists: FIELDS.map(|(name, _)| preset(name).map(Into::into).collect()),
            pieces: preset("pieces").collect(),
        }
    }

    /// A list's end is written for a new tag.
    pub fn write(&mut self, out: &mut Writer, field: Field, tag: &str) {
        let list = &self.lists[field as usize];
        let place = list.iter().position(|entry| entry == tag).unwrap_or(list.len());
        out.number(place, FIELDS[field as usize].1);
        if place == list.len() {
            self.spell(out, tag);
        }
        self.promote(field, place, tag);
    }

    pub fn read(&mut self, input: &mut Reader, field: Field) -> Option<String> {
        let place = input.number(FIELDS[field as usize].1)?;
        let known = self.lists[field as usize].get(place).cloned();
        let tag = known.or_else(|| self.read_spelling(input))?;
        self.promote(field, place, &tag);
        Some(tag)
    }

    fn promote(&mut self, field: Field, place: usize, tag: &str) {
        let list = &mut self.lists[field as usize];
        if let Some(front) = list.get_mut(..=place) {
            front.rotate_right(1);
        } else {
            list.insert(0, tag.into());
            list.truncate(MOST_ENTRIES);
        }
    }

    /// 0 ends the tag, 1 comes before a character, and the rest are pieces.
    fn spell(&self, out: &mut Writer, mut rest: &str) {
        while let Some(character) = rest.chars().next() {
            let fitting = self.pieces.iter().enumerate().filter(|(_, piece)| rest.starts_with(**piece));
            if let Some((place, piece)) = fitting.max_by_key(|(_, piece)| piece.len()) {
                out.number(place + 2, PIECE_ORDER);
                rest = &rest[piece.len()..];
            } else {
                out.number(1, PIECE_ORDER);
                out.character(character);
                rest = &rest[character.len_utf8()..];
            }
        }
        out.number(0, PIECE_ORDER);
    }

    fn read_spelling(&self, input: &mut Reader) -> Option<String> {
        let mut tag = String::new();
        while tag.len() <= crate::limits::CATEGORY_BYTES {
            match input.number(PIECE_ORDER)? {
                0 => return Some(tag),
                1 => tag.push(input.character()?),
                place => tag += self.pieces.get(place - 2)?,
            }
        }
        None
    }
}
