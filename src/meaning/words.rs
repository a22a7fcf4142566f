//! Looks a word up: its term, and the postulates that go with it.

use super::context::{Context, Place};
use super::fallback::{fallback, vacuous};
use super::fit::Fit;
use super::lexicon::{Clause, Entry, Silent};
use super::names::number;
use super::style::Style;
use super::types::Type;
use crate::ccg::{Category, Slash};
use crate::language::Language;
use crate::logic::{self, Connective, Term, constant_name};

/// The term of an entry whose word adds nothing.
pub const VACUOUS: &str = "vacuous";
/// A numeral's postulates name the numbers below it, up to here.
const SMALL_NUMBERS: u64 = 12;

pub struct Query {
    pub silent: Option<Silent>,
    pub place: Place,
    /// Without any `T`.
    pub category: Category,
    /// Whether it modifies a universal noun phrase, and so narrows it.
    pub restricts: bool,
}

pub struct Sense {
    pub term: Term,
    pub postulates: Vec<Term>,
    /// A function of the first argument.
    pub presupposition: Option<Term>,
}

impl From<Term> for Sense {
    fn from(term: Term) -> Self {
        Self { term, postulates: Vec::new(), presupposition: None }
    }
}

impl Context<'_> {
    pub fn sense(&self, query: &Query, style: Style) -> Sense {
        if let Some(upright) = uninverted(&query.category).filter(|_| query.silent.is_none()) {
            let sense = self.sense(&Query { category: upright, place: query.place.clone(), ..*query }, style);
            let term =
                Term::lambda('Q', |subject| Term::lambda('V', |rest| sense.term.of(&rest).of(&subject)));
            return Sense { term, presupposition: None, ..sense };
        }
        self.lexicon.entries.iter().find_map(|entry| self.by(entry, query, style)).unwrap_or_else(|| {
            let word = if query.silent.is_some() { "with" } else { &self.names[query.place.token].constant };
            fallback(word, &Type::of(&query.category, self.analysis.lang)).into()
        })
    }

    fn by(&self, entry: &Entry, query: &Query, style: Style) -> Option<Sense> {
        let (lang, place) = (self.analysis.lang, &query.place);
        if entry.silent != query.silent || !self.matches(&entry.words, place) {
            return None;
        }
        let fit = entry.categories.iter().find_map(|pattern| Fit::new(pattern, &query.category));
        if fit.is_none() && !entry.categories.is_empty()
            || !entry.conditions.iter().all(|it| self.meets(it, place))
        {
            return None;
        }
        if entry.term == VACUOUS {
            return vacuous(&Type::of(&query.category, lang)).map(Sense::from);
        }
        let clauses = |kind| entry.clauses.iter().filter(move |(own, _)| *own == kind).map(|(_, text)| text);
        let text = clauses(Clause::Simple).find(|_| style == Style::Simple).unwrap_or(&entry.term);
        let restriction = if query.restricts { Connective::Implies } else { Connective::And };
        let fitted = |term| Some(fit.as_ref()?.apply(&term, lang, restriction));
        Some(Sense {
            term: fitted(self.term(text, place.token)?)?,
            postulates: clauses(Clause::Implies)
                .flat_map(|text| self.postulates(text, place.token))
                .collect(),
            presupposition: clauses(Clause::Presupposes)
                .find_map(|text| fitted(self.term(text, place.token)?)),
        })
    }

    fn postulates(&self, text: &str, token: usize) -> Vec<Term> {
        if !text.contains("$lower") {
            return Vec::from_iter(self.term(text, token));
        }
        let number = self.number(token).and_then(|name| name.parse::<u64>().ok()).unwrap_or(0);
        let lower = (1..number.min(SMALL_NUMBERS)).chain((number > SMALL_NUMBERS).then(|| number - 1));
        lower.filter_map(|lower| self.term(&text.replace("$lower", &lower.to_string()), token)).collect()
    }

    /// `None` if the text asks for something that the word lacks, such as an opposite.
    fn term(&self, text: &str, token: usize) -> Option<Term> {
        let mut pieces = text.split('$');
        let mut filled = pieces.next()?.to_owned();
        for piece in pieces {
            let (name, rest) =
                piece.split_at(piece.find(|it: char| !it.is_ascii_lowercase()).unwrap_or(piece.len()));
            filled.extend([&self.value(name, token)?, rest]);
        }
        let abbreviations = &self.lexicon.abbreviations;
        let abbreviated =
            |name: &str| self.term(&abbreviations.iter().find(|(own, _)| own == name)?.1, token);
        Some(logic::read(&filled).ok()?.expanded(&abbreviated))
    }

    fn value(&self, name: &str, token: usize) -> Option<String> {
        let (word, own) = (&self.names[token].constant, &self.analysis.tokens[token]);
        match name {
            "word" => Some(word.clone()),
            "form" if self.names[token].span.len() > 1 => Some(word.clone()),
            "form" => Some(constant_name(&own.form.to_lowercase())),
            "head" => Some(self.names.get(own.head.checked_sub(1)?)?.constant.clone()),
            "opposite" => self.lexicon.opposite(word).map(constant_name),
            "number" => self.number(token),
            _ => None,
        }
    }

    /// The word's own, or that of the numeral that goes with it.
    fn number(&self, token: usize) -> Option<String> {
        let tokens = &self.analysis.tokens;
        let is_numeral = |token: &usize| tokens[*token].upos == "NUM";
        let numerals: Vec<_> = match self.analysis.lang {
            Language::English if is_numeral(&token) => vec![token],
            _ => self.companions(token).into_iter().filter(is_numeral).collect(),
        };
        let spelt: String = numerals.iter().map(|&token| self.names[token].constant.as_str()).collect();
        (!spelt.is_empty()).then(|| number(&spelt).map_or(spelt, |number| number.to_string()))
    }
}

/// The category that a verb before its subject would have after it.
fn uninverted(category: &Category) -> Option<Category> {
    let (rest, Slash::Forward, subject) = category.split()? else { return None };
    let (clause, Slash::Forward, complement) = rest.split()? else { return None };
    let is_inverted = clause.is_atom("S") && matches!(clause.feature(), Some("q" | "inv" | "dcl"));
    (is_inverted && subject.is_atom("NP")).then(|| clause.backward(subject).forward(complement))
}
