//! The keys of a fragment.

use super::analyses::VERSION;
use super::{Damage, State, packed, percent};
use crate::analysis::Pin;
use crate::language::Language;
use crate::limits;

const RESERVED: [&str; 9] = ["text", "lang", "view", "sentence", "reading", "pin", "v", "t", "a"];

/// Settings that are sentences, whose last mark is their own.
const TEXTS: [&str; 3] = ["beside", "grammar", "tests"];
/// In bytes: of a pinned tag or relation.
const LONGEST_LABEL: usize = 60;

impl State {
    /// What follows the `#`. The text comes first, so that it outlives a cut.
    pub fn fragment(&self) -> String {
        let is_permanent = !self.analyses.is_empty();
        let mut out = if is_permanent {
            format!("v={VERSION}&t={}", packed::pack_text(&self.text))
        } else {
            format!("text={}", percent::encode(&self.text))
        };
        let counted = |index: usize| (index > 0).then(|| index.saturating_add(1).to_string());
        let choices = [
            ("lang", self.lang.map(|lang| lang.code().into())),
            ("view", Some(self.view.clone()).filter(|view| !view.is_empty())),
            ("sentence", counted(self.sentence)),
            ("reading", counted(self.reading)),
        ];
        let choices = choices.into_iter().filter_map(|(key, value)| Some((key, value?)));
        let pins = self.pins.iter().map(|pin| ("pin", write_pin(pin)));
        let settings = self.settings.iter().map(|(key, value)| (key.as_str(), value.clone()));
        for (key, value) in choices.chain(pins).chain(settings.filter(|(key, _)| !RESERVED.contains(key))) {
            out += &format!("&{}={}", percent::encode(key), percent::encode(&value));
        }
        if is_permanent {
            out += &format!("&a={}", packed::pack_analyses(&self.text, &self.analyses));
        }
        out
    }

    /// All that can be saved of a fragment, with or without its `#`.
    /// `sentence`, `reading` and the pins may point past the end of the text.
    pub fn open(fragment: &str) -> (Self, Option<Damage>) {
        let (fragment, mut damage) = mend(fragment);
        let mut state = Self::default();
        let (mut version, mut packed_text, mut packed_analyses) = (None, None, None);
        for (key, raw) in pairs(&fragment) {
            let found = match key {
                "v" => {
                    version = Some(raw.trim_end_matches(is_trailing).parse().unwrap_or(VERSION));
                    None
                }
                "t" => packed_text.replace(raw).and(Some(Damage::Mended)),
                "a" => packed_analyses.replace(raw).and(Some(Damage::Mended)),
                "text" => {
                    let (text, damage) = percent::decode(raw);
                    state.text = text;
                    damage
                }
                _ => {
                    let raw = if TEXTS.contains(&key) { raw } else { raw.trim_end_matches(is_trailing) };
                    let (value, damage) = percent::decode(raw);
                    let is_read = state.set(key, value).is_some();
                    if is_read { damage.min(Some(Damage::Details)) } else { Some(Damage::Details) }
                }
            };
            damage = damage.max(found);
        }
        if let Some(version) = version {
            damage = damage.max(state.unpack(version, packed_text.unwrap_or_default(), packed_analyses));
        }
        if state.text.len() > limits::LINK_BYTES {
            state.text.truncate(state.text.floor_char_boundary(limits::LINK_BYTES));
            damage = Some(Damage::TooLarge);
        }
        (state, damage)
    }

    fn set(&mut self, key: &str, value: String) -> Option<()> {
        match key {
            "lang" if value == "auto" => self.lang = None,
            "lang" => self.lang = Some(Language::from_code(&value)?),
            "view" => self.view = value,
            "sentence" => self.sentence = index(&value)?,
            "reading" => self.reading = index(&value)?,
            "pin" => self.pins.push(read_pin(&value)?),
            _ => drop(self.settings.insert(percent::decode_once(key).0, value)),
        }
        Some(())
    }

    /// Every version packs its text alike, so that of a later one is still read.
    fn unpack(&mut self, version: u32, text: &str, analyses: Option<&str>) -> Option<Damage> {
        let (text, damage) = packed::unpack_text(text);
        if self.text.is_empty() {
            self.text = text;
        }
        if version > VERSION {
            return Some(Damage::NewerVersion);
        }
        let analyses = analyses.and_then(|value| packed::unpack_analyses(version, &self.text, value));
        let lost = analyses.is_none().then_some(Damage::Details);
        self.analyses = analyses.unwrap_or_default();
        damage.max(lost)
    }
}

/// Undoes what befalls a whole link: line breaks, HTML escaping, and a further percent-encoding.
fn mend(fragment: &str) -> (String, Option<Damage>) {
    let fragment = fragment.strip_prefix('#').unwrap_or(fragment);
    let mut mended = fragment.replace(['\r', '\n', '\t'], "").replace("&amp;", "&");
    if !mended.contains('=') && mended.to_ascii_uppercase().contains("%3D") {
        mended = percent::decode_once(&mended).0;
    }
    let damage = (mended != fragment).then_some(Damage::Mended);
    (mended, damage)
}

/// Keys and undecoded values. In a text typed straight into the address bar, `&` may be just a character.
fn pairs(fragment: &str) -> Vec<(&str, &str)> {
    let mut pairs: Vec<(&str, &str)> = Vec::new();
    let mut end = 0;
    for piece in fragment.split('&') {
        end += piece.len();
        match (piece.split_once('='), pairs.last_mut()) {
            (Some(pair), _) => pairs.push(pair),
            (None, Some(("text", text))) if piece.contains([' ', '%']) => {
                *text = &fragment[end - piece.len() - 1 - text.len()..end];
            }
            (None, _) => pairs.push((piece.trim_end_matches(is_trailing), "")),
        }
        end += 1;
    }
    pairs.retain(|(key, _)| !key.is_empty());
    pairs
}

/// Punctuation of the sentence around a link. Our own values never end in it.
fn is_trailing(character: char) -> bool {
    ".,;:!?)]>\"' 。、）」".contains(character)
}

/// Links count from 1.
fn index(number: &str) -> Option<usize> {
    number.parse::<usize>().ok()?.checked_sub(1)
}

/// `3:NP/N` for a category, `3-5` for a head (0 for the root), `3=NOUN` for a tag, `3>obj` for a relation,
/// and `3_7` for a word from the third character to the seventh.
fn write_pin(pin: &Pin) -> String {
    match pin {
        Pin::Category { token, category } => format!("{}:{category}", token + 1),
        Pin::Head { token, head } => format!("{}-{}", token + 1, head.map_or(0, |head| head + 1)),
        Pin::Tag { token, tag } => format!("{}={tag}", token + 1),
        Pin::Relation { token, relation } => format!("{}>{relation}", token + 1),
        Pin::Word { start, end } => format!("{}_{end}", start + 1),
    }
}

fn read_pin(text: &str) -> Option<Pin> {
    let (number, rest) = text.split_at(text.find([':', '-', '=', '>', '_'])?);
    let (token, (sign, value)) = (index(number)?, rest.split_at(1));
    let is_label = |c: char| c.is_alphanumeric() || ":-".contains(c);
    let label =
        (value.chars().all(is_label) && (1..=LONGEST_LABEL).contains(&value.len())).then(|| value.into());
    Some(match sign {
        ":" => Pin::Category { token, category: value.parse().ok()? },
        "-" => Pin::Head { token, head: value.parse::<usize>().ok()?.checked_sub(1) },
        "=" => Pin::Tag { token, tag: label? },
        ">" => Pin::Relation { token, relation: label? },
        _ => Pin::Word { start: token, end: value.parse().ok()? },
    })
}
