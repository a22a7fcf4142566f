//! The lexicon of readings, while it is gathered.

use std::collections::{BTreeMap, BTreeSet};

use crate::furigana::context::Context;
use crate::furigana::guess::{self, KanjiTable, Kind};
use crate::furigana::kana::{self, Spelling};
use crate::furigana::lexicon::{BARE, Columns, KANA_BASE, Lexicon, Origin, Usage};
use crate::furigana::ranker;
use crate::tree::{Sentence, Word, Xpos};

/// A word as a source gives it.
#[derive(Clone, Copy)]
pub struct Attested<'a> {
    pub form: &'a str,
    pub lemma: &'a str,
    pub tag: &'a str,
    pub reading: &'a str,
}

impl<'a> Attested<'a> {
    pub fn of(word: &'a Word) -> Self {
        Self { form: &word.form, lemma: &word.lemma, tag: word.xpos.as_ref(), reading: &word.reading }
    }

    /// With the stem's reading. `None` without kanji, or if the reading is not one run of kana that fits.
    pub fn split(self) -> Option<(Spelling<'a>, &'a str)> {
        let spelling = Spelling::of(self.form)?;
        let reading = self.reading.strip_suffix(spelling.okurigana)?;
        (!reading.is_empty() && is_kana(reading)).then_some((spelling, reading))
    }
}

pub fn is_kana(reading: &str) -> bool {
    reading.chars().all(|character| kana::is_hiragana(character) || character == 'ー')
}

/// The words of a sentence to learn from. Rules read the numbers and their counters.
pub fn examples(sentence: &Sentence) -> impl Iterator<Item = (Context<'_>, Spelling<'_>, &str)> {
    (0..sentence.words.len()).filter_map(|index| {
        let context = Context { words: &sentence.words, index };
        let (spelling, reading) = Attested::of(context.word()).split()?;
        (context.word().xpos != Xpos::Numeral).then_some((context, spelling, reading))
    })
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Entry {
    pub usage: Usage,
    pub reading: String,
}

/// By stem.
#[derive(Default)]
pub struct Entries(pub BTreeMap<String, Vec<Entry>>);

impl Entries {
    pub fn add(&mut self, word: Attested, origin: Origin) {
        let Some((spelling, reading)) = word.split() else { return };
        let ending = word.lemma.strip_prefix(spelling.stem).unwrap_or_default();
        let follower = spelling.okurigana.chars().next().unwrap_or(BARE);
        let entries = self.0.entry(spelling.stem.into()).or_default();
        let is_same = |entry: &&mut Entry| {
            entry.reading == reading && entry.usage.tag == word.tag && entry.usage.ending == ending
        };
        match entries.iter_mut().find(is_same) {
            Some(Entry { usage, .. }) => {
                let followers: BTreeSet<_> = usage.followers.chars().chain([follower]).collect();
                usage.followers = followers.into_iter().collect();
            }
            None => {
                let usage =
                    Usage { origin, tag: word.tag.into(), ending: ending.into(), followers: follower.into() };
                entries.push(Entry { usage, reading: reading.into() });
                entries.sort_by_key(|entry| entry.usage.origin);
            }
        }
    }

    /// Adds the readings that the dictionary does not offer.
    pub fn add_corpus(&mut self, sentences: &[Sentence]) {
        let dictionary = self.lexicon();
        for (context, spelling, reading) in sentences.iter().flat_map(examples) {
            let candidates = ranker::candidates(&dictionary, spelling, context);
            if !candidates.iter().any(|candidate| candidate.reading == reading) {
                self.add(Attested::of(context.word()), Origin::Corpus);
            }
        }
    }

    /// Leaves out the compounds that would be guessed right, but for those in `kept`.
    pub fn drop_regular(&mut self, table: &KanjiTable, kept: &BTreeSet<&str>) {
        // A guess rests on shorter stems, so those are settled first.
        for length in 2..=6 {
            let lexicon = self.lexicon();
            self.0.retain(|stem, entries| {
                let is_guessed = |entry: &Entry| {
                    let is_right = |kind| guess::reading(&lexicon, table, stem, kind) == entry.reading;
                    entry.usage.followers == BARE.to_string()
                        && is_right(Kind::Common)
                        && is_right(Kind::Name)
                };
                let may_count =
                    stem.starts_with(|first| "〇一二三四五六七八九十百千万億兆何数幾".contains(first));
                let is_candidate = stem.chars().count() == length && !kept.contains(stem.as_str());
                !is_candidate || may_count || !entries.iter().all(is_guessed)
            });
        }
    }

    pub fn lexicon(&self) -> Lexicon {
        Lexicon::new(self.columns()).expect("columns made together fit each other")
    }

    pub fn columns(&self) -> Columns {
        let mut counts = BTreeMap::<&Usage, usize>::new();
        self.0.values().flatten().for_each(|entry| *counts.entry(&entry.usage).or_default() += 1);
        // The commonest get the numbers that take one byte.
        let mut usages: Vec<_> = counts.keys().copied().collect();
        usages.sort_by_key(|usage| std::cmp::Reverse(counts[usage]));
        let places: BTreeMap<_, _> = usages.iter().copied().zip(0..).collect();
        let mut columns = Columns { usages: usages.into_iter().cloned().collect(), ..Columns::default() };
        for (stem, entries) in &self.0 {
            columns.stems += stem;
            for entry in entries {
                columns.stems.push('\n');
                columns.readings.extend(entry.reading.chars().map(|kana| (kana as u32 - KANA_BASE) as u8));
                columns.readings.push(0);
                columns.entries.push(places[&entry.usage]);
            }
        }
        columns
    }
}
