//! A parser for each grammar. Each remembers the steps that it has worked out.

use crate::analysis::Analysis;
use crate::ccg::Grammar;
use crate::ccg::search::Parser;
use crate::language::Language;

pub struct Parsers {
    whole: [Parser<'static>; 2],
    plain: [Parser<'static>; 2],
}

impl Parsers {
    pub fn of(&self, language: Language) -> &Parser<'static> {
        &self.whole[language as usize]
    }

    /// For the other readings of a sentence, which should need no rarer rule than the best one does.
    pub fn as_plain_as(&self, best: &Analysis) -> &Parser<'static> {
        let is_plain = best.derivations.iter().all(|whole| Grammar::plain(best.lang).derives(whole));
        if is_plain { &self.plain[best.lang as usize] } else { self.of(best.lang) }
    }
}

impl Default for Parsers {
    fn default() -> Self {
        Self {
            whole: Language::ALL.map(|language| Parser::new(Grammar::of(language))),
            plain: Language::ALL.map(|language| Parser::new(Grammar::plain(language))),
        }
    }
}
