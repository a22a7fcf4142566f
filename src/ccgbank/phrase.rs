//! What a derivation in Kojima's notation says, without its categories: which phrase depends on which.
//!
//! Raising and `pro` leave no trace, and suffixes that were composed with each other join their host one by one.

use super::atom::{Base, Case, Form};
use crate::ccg::{Binary, Category, Combinator, Derivation, Shape, Slash, Top, Unary};

/// What a phrase is once its arguments are filled.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sort {
    /// With no form if it is an ending that keeps that of its host.
    Clause(Option<Form>),
    Noun(Case),
    Modifier(Base),
}

#[derive(Clone, Copy)]
pub struct Word {
    pub token: usize,
    /// `None` for a mark, or a word that leaves its host what it was.
    sort: Option<Sort>,
    takes_host: bool,
    pub is_stop: bool,
}

pub enum Phrase {
    Word(Word),
    /// A host, and the particle, auxiliary, suffix or mark after it.
    Suffixed(Box<Phrase>, Word),
    /// An argument or a modifier, and its head.
    Dependent(Box<Phrase>, Box<Phrase>),
    /// A phrase used as a modifier. A clause may lack one argument, which what it modifies supplies.
    Converted {
        phrase: Box<Phrase>,
        modifies: Base,
        gap: Option<Case>,
    },
}

/// A whole derivation or a fragment. The CCGbank joins its closing marks last.
pub struct Sentence {
    pub body: Phrase,
    pub closing: Vec<Word>,
}

impl Sentence {
    /// `None` if a step is none of Kojima's.
    pub fn read(derivation: &Derivation) -> Option<Self> {
        let leaves: Vec<_> = derivation.leaves().collect();
        let last = leaves.iter().rposition(|(_, category)| !category.is_punctuation()).unwrap_or(0);
        let (last_word, _) = *leaves.get(last)?;
        let closing = leaves[last + 1..].iter().map(|&(token, category)| Word::new(token, category));
        Some(Self { body: read(derivation, last_word)?, closing: closing.collect() })
    }
}

/// The phrase of a node, as far as `last_word`.
fn read(node: &Derivation, last_word: usize) -> Option<Phrase> {
    match node.top() {
        Top::Word => Some(Phrase::Word(Word::new(node.span().start, node.category()))),
        Top::Unary(rule, only) => {
            Some(change(rule, read(only, last_word)?, only.category(), node.category()))
        }
        Top::Binary(_, left, right) if right.span().start > last_word => read(left, last_word),
        Top::Binary(rule, left, right) => join(rule, left, right, last_word),
        Top::Malformed => None,
    }
}

fn change(rule: Unary, phrase: Phrase, from: &Category, to: &Category) -> Phrase {
    let modifies = match rule {
        Unary::Relative | Unary::Adnominal => Base::Noun,
        Unary::Adverbial => Base::Clause,
        Unary::Lexical if to.target().is_atom("S") => return phrase.into_predicate(),
        Unary::Lexical
        | Unary::ProDrop
        | Unary::ForwardRaising
        | Unary::BackwardRaising
        | Unary::Existential
        | Unary::Complement => return phrase,
    };
    let gap = from.split().filter(|(result, ..)| result.is_atom("S")).map(|(.., lacked)| case(lacked));
    Phrase::Converted { phrase: phrase.into(), modifies, gap }
}

fn join(rule: Binary, left: &Derivation, right: &Derivation, last_word: usize) -> Option<Phrase> {
    let first = read(left, last_word)?;
    let is_transparent = Sort::of(right.category()).is_none();
    Some(match rule.combinator() {
        Combinator::RightPunctuation => first.followed_by(right, last_word),
        // A dislocated phrase is an afterthought.
        Combinator::Compose { slash: Slash::Backward, .. } if right.category().lowered().is_some() => {
            let clause = Phrase::Converted { phrase: first.into(), modifies: Base::Clause, gap: None };
            clause.depending_on(read(right, last_word)?)
        }
        Combinator::Compose { slash: Slash::Backward, .. } if is_transparent => {
            first.followed_by(right, last_word)
        }
        Combinator::Compose { slash: Slash::Backward, .. } | Combinator::Conjoin => {
            read(right, last_word)?.hosted_by(first)
        }
        Combinator::Compose { slash: Slash::Forward, .. } if left.category().lowered().is_some() => {
            fill(first, read(right, last_word)?)
        }
        Combinator::Compose { slash: Slash::Forward, .. } => first.depending_on(read(right, last_word)?),
        Combinator::LeftPunctuation => {
            let mark = Phrase::Converted { phrase: first.into(), modifies: Base::Noun, gap: None };
            mark.depending_on(read(right, last_word)?)
        }
        Combinator::Substitute | Combinator::Gap => return None,
    })
}

/// Joins a raised phrase to what takes it.
fn fill(raised: Phrase, functor: Phrase) -> Phrase {
    match (raised.sort(), functor.sort()) {
        (Sort::Noun(case), Sort::Clause(_)) if case != Case::Nc => raised.depending_on(functor),
        // The CCGbank has no `CP`: a clause modifies こと like any other noun.
        (Sort::Clause(_), Sort::Noun(Case::Nc)) => raised.depending_on(functor),
        _ => functor.hosted_by(raised),
    }
}

/// A complement clause is a と phrase.
fn case(argument: &Category) -> Case {
    match argument.is_atom("CP") {
        true => Case::To,
        false => argument.feature().and_then(|feature| feature.parse().ok()).unwrap_or(Case::Nc),
    }
}

impl Sort {
    fn of(category: &Category) -> Option<Self> {
        let is_variable = |category: &Category| *category.shape() == Shape::Variable;
        match category.split() {
            None if is_variable(category) || category.is_punctuation() => None,
            None if category.is_atom("S") => Some(Self::Clause(category.feature().map(Form::of_kojima))),
            None if category.is_atom("conj") => Some(Self::Modifier(Base::Noun)),
            None => Some(Self::Noun(case(category))),
            Some((result, Slash::Backward, _)) => Self::of(result),
            Some((_, Slash::Forward, sought)) => Some(match sought.split() {
                Some((result, Slash::Backward, slot)) if is_variable(result) => Self::Noun(case(slot)),
                _ if is_variable(sought) || sought.target().is_atom("S") => Self::Modifier(Base::Clause),
                _ => Self::Modifier(Base::Noun),
            }),
        }
    }
}

impl Word {
    fn new(token: usize, category: &Category) -> Self {
        let seeks_left = category.arguments().iter().any(|&(slash, _)| slash == Slash::Backward);
        Self {
            token,
            sort: Sort::of(category),
            takes_host: seeks_left || category.is_atom("conj"),
            is_stop: category.is_atom("."),
        }
    }

    pub fn is_transparent(self) -> bool {
        self.sort.is_none()
    }
}

impl Phrase {
    pub fn sort(&self) -> Sort {
        match self {
            Self::Word(word) => word.sort.unwrap_or(Sort::Noun(Case::Nc)),
            Self::Suffixed(host, suffix) => match suffix.sort {
                None => host.sort(),
                Some(Sort::Clause(None)) => Sort::Clause(host.form()),
                Some(sort) => sort,
            },
            Self::Dependent(_, head) => head.sort(),
            Self::Converted { modifies, .. } => Sort::Modifier(*modifies),
        }
    }

    /// The form of a clause, also of one that is used as a modifier.
    pub fn form(&self) -> Option<Form> {
        match self {
            Self::Converted { phrase, .. } => phrase.form(),
            Self::Suffixed(host, suffix) if suffix.is_transparent() => host.form(),
            _ => match self.sort() {
                Sort::Clause(form) => Some(form.unwrap_or(Form::Base)),
                Sort::Noun(_) | Sort::Modifier(_) => None,
            },
        }
    }

    pub fn is_mark(&self) -> bool {
        matches!(self, Self::Word(word) if word.is_transparent())
    }

    pub fn ends_in_stop(&self) -> bool {
        match self {
            Self::Word(word) | Self::Suffixed(_, word) => word.is_stop,
            Self::Dependent(_, phrase) | Self::Converted { phrase, .. } => phrase.ends_in_stop(),
        }
    }

    fn depending_on(self, head: Self) -> Self {
        Self::Dependent(self.into(), head.into())
    }

    /// With words after it that leave it what it was.
    fn followed_by(mut self, words: &Derivation, last_word: usize) -> Self {
        for (token, category) in words.leaves().filter(|&(token, _)| token <= last_word) {
            self = Self::Suffixed(self.into(), Word { sort: None, ..Word::new(token, category) });
        }
        self
    }

    /// Gives the first word its host. If that word takes none, the host depends on the whole.
    fn hosted_by(self, host: Self) -> Self {
        if !self.lacks_host() {
            return host.depending_on(self);
        }
        match self {
            Self::Word(word) => Self::Suffixed(host.into(), word),
            Self::Suffixed(first, suffix) => Self::Suffixed(first.hosted_by(host).into(), suffix),
            Self::Dependent(first, head) => Self::Dependent(first.hosted_by(host).into(), head),
            Self::Converted { .. } => host.depending_on(self),
        }
    }

    fn lacks_host(&self) -> bool {
        match self {
            Self::Word(word) => word.takes_host,
            Self::Suffixed(first, _) => first.lacks_host(),
            // A particle that took the phrase on its right first.
            Self::Dependent(first, _) => matches!(**first, Self::Word(word) if word.takes_host),
            Self::Converted { .. } => false,
        }
    }

    /// A noun as a predicate. No rule makes a clause of a noun phrase, so one with a modifier stays as it is.
    fn into_predicate(self) -> Self {
        let predicate = |word| Word { sort: Some(Sort::Clause(Some(Form::Stem))), ..word };
        match self {
            Self::Word(word) => Self::Word(predicate(word)),
            Self::Suffixed(host, mark) if mark.is_transparent() => {
                Self::Suffixed(host.into_predicate().into(), mark)
            }
            Self::Suffixed(host, suffix) => Self::Suffixed(host, predicate(suffix)),
            Self::Dependent(..) | Self::Converted { .. } => self,
        }
    }
}
