//! The KNP format of the Kyoto corpus.

use super::escape::field;
use crate::analysis::{Analysis, Bunsetsu, Token};
use crate::tree::ArcKind;

/// JUMAN's numbers, as the training corpora have them. A line holds a name and its number, then those of
/// its subdivisions. Parts of speech come first, and after a blank line, conjugation types with their forms.
const IDS: &str = include_str!("juman-ids.txt");

pub fn sentence(id: &str, analysis: &Analysis) -> String {
    let mut out = format!("# S-ID:{id}\n");
    for bunsetsu in phrases(analysis) {
        // Each bunsetsu is written as one basic phrase.
        let arc = arc(&bunsetsu);
        out += &format!("* {arc}\n+ {arc}\n");
        out.extend(analysis.tokens[bunsetsu.start..bunsetsu.end].iter().map(morpheme));
    }
    out + "EOS\n"
}

/// The bunsetsu, or where there are none, a phrase for each word.
pub fn phrases(analysis: &Analysis) -> Vec<Bunsetsu> {
    if !analysis.bunsetsu.is_empty() {
        return analysis.bunsetsu.clone();
    }
    let phrase = |(start, token): (usize, &Token)| Bunsetsu {
        syntactic_head: None,
        start,
        end: start + 1,
        head: token.head.checked_sub(1),
        kind: ArcKind::Dependency.letter(),
    };
    analysis.tokens.iter().enumerate().map(phrase).collect()
}

/// `2D`, or `-1D` for the root.
pub fn arc(bunsetsu: &Bunsetsu) -> String {
    format!("{}{}", bunsetsu.head.map_or(-1, |head| head as i64), bunsetsu.kind)
}

/// The part of speech and its subdivision, which may be empty. A Penn tag such as `-LRB-` stays whole.
pub fn part_of_speech(token: &Token) -> (&str, &str) {
    token.xpos.split_once('-').filter(|_| !token.xpos.is_ascii()).unwrap_or((&token.xpos, ""))
}

fn morpheme(token: &Token) -> String {
    // The escape of a space is that of Juman++.
    let text = |text: &str| field(text, "*").replace(' ', r"\␣");
    let (parts_of_speech, conjugations) = IDS.split_once("\n\n").unwrap_or_default();
    let numbered = |table, (name, part): (&str, &str)| {
        let (name_id, part_id) = ids(table, name, part);
        format!("{} {name_id} {} {part_id}", text(name), text(part))
    };
    let tag = numbered(parts_of_speech, part_of_speech(token));
    let conjugation = numbered(conjugations, (&token.conjugation_type, &token.conjugation_form));
    // Without a reading the surface stands in, as it does for a word that JUMAN lacks.
    let reading = text(token.reading.as_ref().unwrap_or(&token.form));
    format!(
        "{} {reading} {} {tag} {conjugation} NIL\n",
        unlike_a_header(text(&token.form)),
        text(&token.lemma)
    )
}

/// Readers take a line for a header by its first sign, so such a word is written in full width, as JUMAN's input is.
fn unlike_a_header(form: String) -> String {
    let is_header = form.starts_with(['*', '+', '#'])
        || form.starts_with(";;")
        || form.starts_with("EOS")
        || form.starts_with('!') && form != "!";
    let wide = |c: char| char::from_u32(u32::from(c) + 0xFEE0).filter(|_| c.is_ascii_graphic()).unwrap_or(c);
    if is_header && !form.contains('␣') { form.chars().map(wide).collect() } else { form }
}

/// 0 for what the table lacks.
fn ids(table: &'static str, name: &str, part: &str) -> (&'static str, &'static str) {
    let line = table.lines().find(|line| line.split(' ').next() == Some(name)).unwrap_or_default();
    let fields: Vec<_> = line.split(' ').collect();
    let mut pairs = fields.chunks_exact(2);
    (pairs.next().map_or("0", |pair| pair[1]), pairs.find(|pair| pair[0] == part).map_or("0", |pair| pair[1]))
}
