//! Chooses among the readings of a stem, by a log-linear model of its context.
//!
//! The features' names and their hash are part of the file format.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::context::Context;
use super::kana::{self, Spelling};
use super::lexicon::{Lexicon, Usage};
use crate::text::Script;
use crate::tree::Juman;

pub type Feature = u32;

pub struct Candidate {
    /// Of the stem alone.
    pub reading: String,
    pub features: Vec<Feature>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Weights(pub BTreeMap<Feature, i8>);

impl Weights {
    /// Of equals, the first.
    pub fn best(&self, candidates: Vec<Candidate>) -> Option<String> {
        let score = |candidate: &Candidate| -> i64 {
            candidate.features.iter().filter_map(|feature| self.0.get(feature)).map(|&it| i64::from(it)).sum()
        };
        candidates.into_iter().rev().max_by_key(score).map(|candidate| candidate.reading)
    }
}

/// The readings that the okurigana allows, and in a compound their voiced forms.
pub fn candidates(lexicon: &Lexicon, spelling: Spelling, context: Context) -> Vec<Candidate> {
    let mut candidates: Vec<Candidate> = Vec::new();
    let mut add = |reading: String, features: Vec<Feature>| match candidates
        .iter_mut()
        .find(|candidate| candidate.reading == reading)
    {
        Some(candidate) => candidate.features.extend(features),
        None => candidates.push(Candidate { reading, features }),
    };
    let is_nominal = matches!(context.word().xpos.juman(), Some(Juman::Noun | Juman::Suffix));
    for (reading, usage) in lexicon.entries(spelling.stem).filter(|(_, it)| it.admits(spelling.okurigana)) {
        add(reading.into(), entry_features(usage, spelling, context));
        if is_nominal && context.follows_noun() && kana::allows_rendaku(reading) {
            let shape =
                format!("{:?} {} {}", usage.origin, spelling.stem.chars().count(), usage.ending.len());
            add(kana::voiced(reading), vec![feature(&["rendaku"]), feature(&["rendaku", &shape])]);
        }
    }
    for candidate in &mut candidates {
        candidate.features.extend(reading_features(&candidate.reading, spelling, context));
        candidate.features.sort_unstable();
        candidate.features.dedup();
    }
    candidates
}

/// What carries over to words that the corpora lack: how well the entry fits.
fn entry_features(usage: &Usage, spelling: Spelling, context: Context) -> Vec<Feature> {
    let origin = format!("{:?}", usage.origin);
    let lemma_ending = context.word().lemma.strip_prefix(spelling.stem);
    let fit = format!("{} {}", lemma_ending == Some(&usage.ending), usage.tag == context.tag(0));
    vec![
        feature(&["fit", &fit]),
        feature(&["origin", &origin]),
        feature(&["origin scripts", &origin, &scripts(context)]),
        feature(&["tags", &usage.tag, context.tag(0)]),
    ]
}

fn reading_features(reading: &str, spelling: Spelling, context: Context) -> Vec<Feature> {
    let with = |name: &str, value: &str| feature(&[spelling.stem, reading, name, value]);
    let word = context.word();
    let mut features = vec![
        with("", ""),
        with("okurigana", spelling.okurigana),
        with("lemma", &word.lemma),
        with("tag", &format!("{} {}", context.tag(0), word.conjugation_form)),
        with("scripts", &scripts(context)),
        with("before", context.form(-1)),
        with("after", context.form(1)),
        with("two before", &[context.form(-2), context.form(-1)].concat()),
        with("tag before", context.tag(-1)),
        with("tag after", context.tag(1)),
    ];
    features.extend(context.related().into_iter().map(|lemma| with("related", lemma)));
    features
}

/// Those of the characters on either side.
fn scripts(context: Context) -> String {
    let (before, after) = (context.form(-1).chars().last(), context.form(1).chars().next());
    let name = |character: Option<char>| match character.map(Script::of) {
        Some(Script::Kanji) => 'k',
        Some(Script::Hiragana) => 'h',
        Some(Script::Symbol) | None => '.',
        Some(_) => 'a',
    };
    String::from_iter([name(before), name(after)])
}

fn feature(parts: &[&str]) -> Feature {
    // 28 bits make collisions rare, and take four bytes in the file.
    crc32fast::hash(parts.join("\t").as_bytes()) >> 4
}
