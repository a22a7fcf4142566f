//! A parser for each grammar. Each remembers the steps that it has worked out.

use crate::ccg::Grammar;
use crate::ccg::search::Parser;
use crate::language::Language;

pub struct Parsers {
    whole: [Parser<'static>; 2],
    /// For the other readings of a sentence that needs no more.
    pub plain_english: Parser<'static>,
}

impl Parsers {
    pub fn of(&self, language: Language) -> &Parser<'static> {
        &self.whole[language as usize]
    }
}

impl Default for Parsers {
    fn default() -> Self {
        Self {
            whole: Language::ALL.map(|language| Parser::new(Grammar::of(language))),
            plain_english: Parser::new(Grammar::plain_english()),
        }
    }
}
