//! A user's lexicon, with whatever could be read of it.

use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;

use super::arity::{self, Written};
use super::category::Category;
use super::line::{Line, Names, Statement};
use super::mistake::{Message, Mistake, message};
use crate::limits;
use crate::logic::{Term, constant_name};

/// A CCG lexicon in the format of NLTK, to parse with. See `docs/workbench.md`.
///
/// ```
/// let grammar = kozue::Grammar::read(r"
///     :- S, NP
///     Kim => NP {kim}
///     sleeps => S\NP {\x.sleep(x)}
/// ");
/// let parse = grammar.parse("Kim sleeps", kozue::Rules::default());
/// assert_eq!(parse.readings[0].meaning.as_deref(), Some("sleep(kim)"));
/// ```
#[derive(Debug, PartialEq)]
pub struct Grammar {
    pub(super) goal: Category,
    entries: FxHashMap<String, Vec<Entry>>,
    pub(crate) has_meanings: bool,
    mistakes: Vec<Mistake>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub category: Category,
    pub term: Option<Term>,
}

/// Line ends of any system, and no byte order mark.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.trim_start_matches('\u{feff}').lines().flat_map(|line| line.split('\r'))
}

impl Grammar {
    /// A line with a mistake is left out, and the others still work.
    pub fn read(text: &str) -> Self {
        let goal = Category::atom("S", Vec::new());
        let mut grammar =
            Self { goal, entries: FxHashMap::default(), has_meanings: false, mistakes: Vec::new() };
        if text.len() > limits::GRAMMAR_BYTES {
            let most = limits::GRAMMAR_BYTES / 1000;
            grammar.blame(
                1,
                1,
                message(
                    format!("the lexicon is larger than {most} kB"),
                    format!("辞書が {most} kB を超えています"),
                ),
            );
            return grammar;
        }
        let (mut names, mut written, mut budget) = (Names::default(), Vec::new(), limits::CHART_REDUCTION);
        for (line, text) in (1..).zip(lines(text)) {
            match Line::new(text, &names).read() {
                Ok(None) => {}
                Ok(Some(Statement::Atoms(atoms))) => names.atoms.extend(atoms),
                Ok(Some(Statement::Family(name, category))) => drop(names.families.insert(name, category)),
                Ok(Some(Statement::Entry { word, category, term, term_column: column })) => {
                    let Ok(term) = term.map(|term| term.reduced_within(&mut budget)).transpose() else {
                        let why = message(
                            "this term grows too large, or reduces for ever",
                            "この項は大きくなりすぎるか、簡約が止まりません",
                        );
                        grammar.blame(line, column, why);
                        continue;
                    };
                    written.extend(term.clone().map(|term| Written {
                        line,
                        column,
                        category: category.clone(),
                        term,
                    }));
                    grammar.add(&word, Entry { category, term });
                }
                Err((column, why)) => grammar.blame(line, column, why),
            }
        }
        if let Some(first) = names.atoms.first() {
            grammar.goal = Category::atom(first, Vec::new());
        }
        grammar.has_meanings = !written.is_empty();
        grammar.mistakes.extend(arity::warnings(&written, &grammar.goal));
        grammar.mistakes.sort_by_key(|mistake| mistake.line);
        grammar
    }

    /// In the order of their lines.
    pub fn mistakes(&self) -> &[Mistake] {
        &self.mistakes
    }

    #[cfg(feature = "cli")]
    pub(crate) fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    fn blame(&mut self, line: usize, column: usize, message: Message) {
        self.mistakes.push(Mistake { line, column, is_warning: false, message });
    }

    fn add(&mut self, word: &str, entry: Entry) {
        let entries = self.entries.entry(word.nfc().collect()).or_default();
        if !entries.contains(&entry) {
            entries.push(entry);
        }
    }

    pub(crate) fn entries(&self, word: &str) -> &[Entry] {
        self.entries.get(&String::from_iter(word.nfc())).map_or(&[], Vec::as_slice)
    }

    /// An entry without a term means its word. Where none has one, each use of each entry is a constant of its
    /// own, so that two derivations mean the same only if they give the same words the same arguments.
    pub(super) fn term(&self, word: &str, token: usize, entry: usize) -> Term {
        self.entries(word)[entry].term.clone().unwrap_or_else(|| match self.has_meanings {
            true => Term::constant(&constant_name(word)),
            false => Term::constant(&format!("word{token}_{entry}")),
        })
    }
}
