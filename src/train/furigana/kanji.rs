//! Each kanji's commonest reading, found by aligning the dictionary's words of two kanji.

use std::collections::BTreeMap;

use super::entries::Entries;
use crate::furigana::guess::{KanjiTable, Kind};
use crate::furigana::kana;
use crate::tree::Xpos;

const ROUNDS: usize = 4;

/// A kanji with its share of a word's reading.
type Piece<'a> = (char, &'a str);

struct Compound<'a> {
    kind: Kind,
    /// The ways to share out the reading.
    cuts: Vec<[Piece<'a>; 2]>,
}

pub fn table(entries: &Entries) -> KanjiTable {
    let compounds = compounds(entries);
    let mut counts = BTreeMap::<Piece, f64>::new();
    // Expectation maximisation: a cut is as likely as its pieces are common.
    for _ in 0..ROUNDS {
        let mut next = BTreeMap::new();
        for (piece, share) in compounds.iter().flat_map(|compound| shares(compound, &counts)) {
            *next.entry(piece).or_default() += share;
        }
        counts = next;
    }
    let mut by_kind = BTreeMap::<(Kind, char), BTreeMap<&str, f64>>::new();
    for compound in &compounds {
        // A reading that ends in っ has been changed by the next.
        for ((kanji, reading), share) in shares(compound, &counts).filter(|(it, _)| !it.1.ends_with('っ')) {
            *by_kind.entry((compound.kind, kanji)).or_default().entry(reading).or_default() += share;
            // Names count a little, for the kanji that only they have.
            *by_kind.entry((Kind::Common, kanji)).or_default().entry(reading).or_default() += share / 100.0;
        }
    }
    let mut table = KanjiTable::default();
    for ((kind, kanji), readings) in by_kind {
        let Some((best, _)) = readings.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)) else { continue };
        if table.0.get(&(Kind::Common, kanji)).is_none_or(|common| common != best) {
            table.0.insert((kind, kanji), best.into());
        }
    }
    table
}

fn compounds(entries: &Entries) -> Vec<Compound<'_>> {
    let mut compounds = Vec::new();
    for (stem, entries) in &entries.0 {
        let [first, second] = stem.chars().collect::<Vec<_>>()[..] else { continue };
        if !kana::is_kanji(first) || !kana::is_kanji(second) || second == '々' {
            continue;
        }
        for entry in entries.iter().filter(|entry| entry.usage.admits("")) {
            let starts =
                entry.reading.char_indices().skip(1).filter(|(_, kana)| !"ゃゅょっんー".contains(*kana));
            let cuts = starts.map(|(at, _)| [(first, &entry.reading[..at]), (second, &entry.reading[at..])]);
            compounds.push(Compound { kind: Kind::of(&Xpos::from(&*entry.usage.tag)), cuts: cuts.collect() });
        }
    }
    compounds
}

/// The pieces of every cut, each with the probability of its cut.
fn shares<'a>(
    compound: &Compound<'a>,
    counts: &BTreeMap<Piece<'a>, f64>,
) -> impl Iterator<Item = (Piece<'a>, f64)> {
    let weight = |cut: &[Piece<'a>; 2]| cut.iter().map(|it| counts.get(it).unwrap_or(&1.0)).product::<f64>();
    let total: f64 = compound.cuts.iter().map(weight).sum();
    compound.cuts.iter().flat_map(move |cut| cut.map(|piece| (piece, weight(cut) / total)))
}
