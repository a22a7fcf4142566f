//! How much of a treebank converts, and how much of another its lexicon covers.

use std::collections::BTreeMap;
use std::fmt;

use super::Failure;
use crate::ccg::Derivation;
use crate::hpsg;
use crate::language::Language;
use crate::lexicon::{Counts, Kind, Lexicon};
use crate::supertag;
use crate::tree::Sentence;

/// Running totals over a treebank.
#[derive(Default)]
pub struct Tally {
    pub malformed: usize,
    pub sentences: usize,
    lifted: usize,
    complete_signs: usize,
    failures: BTreeMap<&'static str, usize>,
}

impl Tally {
    /// Lifts a sentence's crossing arcs, converts it, and counts its leaves.
    pub fn convert(
        &mut self,
        language: Language,
        sentence: &mut Sentence,
        counts: &mut Counts,
    ) -> Result<Derivation, Failure> {
        self.sentences += 1;
        self.lifted += usize::from(sentence.make_projective());
        let derivation = super::convert(language, sentence)
            .inspect_err(|failure| *self.failures.entry(failure.cause).or_default() += 1)?;
        let templates = supertag::extract(language, sentence, &derivation);
        let is_complete =
            hpsg::is_complete(language, std::slice::from_ref(&derivation), &sentence.heads(), &templates);
        self.complete_signs += usize::from(is_complete);
        for ((token, category), template) in derivation.leaves().zip(templates) {
            counts.add(&sentence.words[token].form, category.to_string(), template);
        }
        Ok(derivation)
    }
}

/// The figures of Kojima et al.'s section 4.1, and the failures by cause.
pub struct Report<'a> {
    pub tally: &'a Tally,
    pub lexicon: &'a Lexicon,
}

impl fmt::Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { tally, lexicon } = *self;
        count(f, "malformed, skipped", tally.malformed)?;
        count(f, "sentences", tally.sentences)?;
        share(f, "crossing arcs lifted", tally.lifted, tally.sentences)?;
        share(f, "converted", tally.sentences - tally.failures.values().sum::<usize>(), tally.sentences)?;
        for (cause, &failed) in &tally.failures {
            share(f, &format!("failed: {cause}"), failed, tally.sentences)?;
        }
        share(f, "HPSG: one complete sign", tally.complete_signs, tally.sentences)?;
        count(f, "words converted", occurrences(lexicon, Kind::Category, |_, _| true))?;
        count(f, "different words", lexicon.words().len())?;
        count(f, "lexical entries (word and category)", lexicon.entries(Kind::Category).count())?;
        count(f, "categories", lexicon.labels(Kind::Category).len())?;
        count(f, "templates", lexicon.labels(Kind::Template).len())
    }
}

/// How many of the converted words of `dev` have a label that `lexicon` holds.
pub struct Coverage<'a> {
    pub lexicon: &'a Lexicon,
    pub dev: &'a Lexicon,
    /// A label is in the inventory if it was seen so often.
    pub least_count: u32,
}

impl fmt::Display for Coverage<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (kind, name) in [(Kind::Category, "category"), (Kind::Template, "template")] {
            let labels = self.lexicon.labels(kind).iter().filter(|(_, count)| *count >= self.least_count);
            let inventory: rustc_hash::FxHashSet<_> = labels.map(|(label, _)| label.as_str()).collect();
            let words = occurrences(self.dev, kind, |_, _| true);
            let held = occurrences(self.dev, kind, |_, label| inventory.contains(label));
            share(f, &format!("{name} in the inventory of {}", inventory.len()), held, words)?;
            let is_listed = |word: &str, label: &str| {
                self.lexicon.labels_of(kind, word).iter().any(|&(own, _)| own == label)
            };
            share(f, &format!("{name} listed for the word"), occurrences(self.dev, kind, is_listed), words)?;
        }
        Ok(())
    }
}

fn occurrences(lexicon: &Lexicon, kind: Kind, test: impl Fn(&str, &str) -> bool) -> usize {
    lexicon.entries(kind).filter(|(word, label, _)| test(word, label)).map(|entry| entry.2 as usize).sum()
}

fn count(f: &mut fmt::Formatter<'_>, name: &str, count: usize) -> fmt::Result {
    writeln!(f, "{name:<48}{count:>8}")
}

fn share(f: &mut fmt::Formatter<'_>, name: &str, part: usize, whole: usize) -> fmt::Result {
    writeln!(f, "{name:<48}{part:>8}{:>8.2}%", 100.0 * part as f64 / whole.max(1) as f64)
}
