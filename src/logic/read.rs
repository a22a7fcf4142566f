//! Reads NLTK's syntax, and the signs of textbooks in its place: λ ∀ ∃ ¬ ∧ ∨ → ↔.

use super::term::{Binder, Connective, Letter, Shape, Term};
use crate::language::Language;
use crate::limits;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    /// In characters, from 0.
    pub column: usize,
    pub fault: Fault,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    NoTerm,
    NoVariable,
    Unclosed,
    Trailing,
    TooDeep,
}

impl Fault {
    pub fn message(self, ui: Language) -> &'static str {
        match self {
            Self::NoTerm => ui.say("a term should follow here", "ここには項が必要です"),
            Self::NoVariable => ui.say(
                "a variable, such as x or P2, and a full stop should follow here",
                "ここには x や P2 のような変数とピリオドが必要です",
            ),
            Self::Unclosed => ui.say("a bracket is not closed", "括弧が閉じていません"),
            Self::Trailing => ui.say("the term has ended before this", "項はこの手前で終わっています"),
            Self::TooDeep => ui.say("the term is nested too deeply", "項の入れ子が深すぎます"),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Token<'a> {
    Name(&'a str),
    Binder(Binder),
    Connective(Connective),
    Not,
    Unequal,
    Mark(char),
}

/// A sign stands before any that it begins with.
const SIGNS: [(&str, Token); 27] = [
    ("<->", Token::Connective(Connective::Iff)),
    ("<=>", Token::Connective(Connective::Iff)),
    ("↔", Token::Connective(Connective::Iff)),
    ("->", Token::Connective(Connective::Implies)),
    ("=>", Token::Connective(Connective::Implies)),
    ("→", Token::Connective(Connective::Implies)),
    ("==", Token::Connective(Connective::Equals)),
    ("=", Token::Connective(Connective::Equals)),
    ("&", Token::Connective(Connective::And)),
    ("^", Token::Connective(Connective::And)),
    ("∧", Token::Connective(Connective::And)),
    ("|", Token::Connective(Connective::Or)),
    ("∨", Token::Connective(Connective::Or)),
    ("!=", Token::Unequal),
    ("-", Token::Not),
    ("!", Token::Not),
    ("¬", Token::Not),
    ("\\", Token::Binder(Binder::Lambda)),
    ("λ", Token::Binder(Binder::Lambda)),
    ("∀", Token::Binder(Binder::All)),
    ("∃", Token::Binder(Binder::Exists)),
    ("(", Token::Mark('(')),
    (")", Token::Mark(')')),
    (",", Token::Mark(',')),
    (".", Token::Mark('.')),
    // In a name, they could join the sign beside it into an arrow.
    ("<", Token::Mark('<')),
    (">", Token::Mark('>')),
];

fn sign(text: &str) -> Option<(&'static str, Token<'static>)> {
    SIGNS.into_iter().find(|(sign, _)| text.starts_with(sign))
}

fn word(name: &str) -> Token<'_> {
    match name {
        "all" | "forall" => Token::Binder(Binder::All),
        "some" | "exists" | "exist" => Token::Binder(Binder::Exists),
        "iota" => Token::Binder(Binder::Iota),
        "not" => Token::Not,
        "and" => Token::Connective(Connective::And),
        "or" => Token::Connective(Connective::Or),
        "implies" => Token::Connective(Connective::Implies),
        "iff" => Token::Connective(Connective::Iff),
        _ => Token::Name(name),
    }
}

/// The letter of a name that is a variable's: one ASCII letter, and any digits.
pub(super) fn variable_letter(name: &str) -> Option<char> {
    let mut characters = name.chars();
    let letter = characters.next().filter(char::is_ascii_alphabetic)?;
    characters.all(char::is_numeric).then_some(letter)
}

/// A name for any word, that is read back as a constant.
pub fn constant_name(text: &str) -> String {
    let is_plain = |letter: char| letter.is_alphanumeric() && letter != 'λ' || letter == '_';
    let spelt = |letter: char| match letter {
        _ if is_plain(letter) => letter.to_string(),
        ' ' | '-' | '.' | ',' | '\'' | '’' | '・' => "_".into(),
        _ => format!("u{:04x}", u32::from(letter)),
    };
    let name: String = text.chars().map(spelt).collect();
    let is_taken = variable_letter(&name).is_some() || word(&name) != Token::Name(&name);
    if is_taken || name.is_empty() || Term::constant(&name).is_truth() { name + "_" } else { name }
}

fn tokens(text: &str) -> Vec<(usize, Token<'_>)> {
    let (mut tokens, mut rest) = (Vec::new(), text.trim_start());
    while !rest.is_empty() {
        let ends = |&(at, letter): &(usize, char)| letter.is_whitespace() || sign(&rest[at..]).is_some();
        let (spelling, token) = sign(rest).unwrap_or_else(|| {
            let name = &rest[..rest.char_indices().find(ends).map_or(rest.len(), |(at, _)| at)];
            (name, word(name))
        });
        tokens.push((text.len() - rest.len(), token));
        rest = rest[spelling.len()..].trim_start();
    }
    tokens
}

/// A variable that nothing binds is read as a constant.
pub fn read(text: &str) -> Result<Term, ReadError> {
    let mut reader = Reader { tokens: tokens(text), at: 0, bound: Vec::new(), nesting: 0 };
    let term = reader.formula(Connective::Iff);
    let term = term.and_then(|term| reader.peek().map_or(Ok(term), |_| Err(Fault::Trailing)));
    let offset = reader.tokens.get(reader.at).map_or(text.len(), |(offset, _)| *offset);
    term.map_err(|fault| ReadError { column: text[..offset].chars().count(), fault })
}

struct Reader<'a> {
    /// Each with its offset in bytes.
    tokens: Vec<(usize, Token<'a>)>,
    at: usize,
    /// The innermost last.
    bound: Vec<&'a str>,
    nesting: usize,
}

fn shallow(term: Term) -> Result<Term, Fault> {
    if term.depth() > limits::TERM_NESTING { Err(Fault::TooDeep) } else { Ok(term) }
}

impl<'a> Reader<'a> {
    fn peek(&self) -> Option<Token<'a>> {
        self.tokens.get(self.at).map(|(_, token)| *token)
    }

    fn takes(&mut self, token: Token) -> bool {
        let is_next = self.peek() == Some(token);
        self.at += usize::from(is_next);
        is_next
    }

    /// Connectives up to the loosest allowed, each of which associates to the left.
    fn formula(&mut self, loosest: Connective) -> Result<Term, Fault> {
        let tighter = match loosest {
            Connective::Iff => Some(Connective::Implies),
            Connective::Implies => Some(Connective::Or),
            Connective::Or => Some(Connective::And),
            Connective::And => Some(Connective::Equals),
            Connective::Equals => None,
        };
        let part = |reader: &mut Self| match tighter {
            Some(tighter) => reader.formula(tighter),
            None => reader.operand(),
        };
        let mut term = part(self)?;
        loop {
            term = shallow(if self.takes(Token::Connective(loosest)) {
                term.join(loosest, &part(self)?)
            } else if loosest == Connective::Equals && self.takes(Token::Unequal) {
                term.join(loosest, &part(self)?).negated()
            } else {
                return Ok(term);
            })?;
        }
    }

    fn operand(&mut self) -> Result<Term, Fault> {
        self.nesting += 1;
        if self.nesting > limits::WRITTEN_TERM_NESTING {
            return Err(Fault::TooDeep);
        }
        let token = self.peek().ok_or(Fault::NoTerm)?;
        self.at += 1;
        let term = match token {
            Token::Not => self.operand()?.negated(),
            Token::Binder(binder) => self.bound(binder)?,
            Token::Name(name) => {
                let index = self.bound.iter().rev().position(|bound| *bound == name);
                self.applied(
                    index.map_or_else(|| Term::constant(name), |index| Term::new(Shape::Bound(index))),
                )?
            }
            Token::Mark('(') => {
                let inner = self.formula(Connective::Iff)?;
                self.close()?;
                self.applied(inner)?
            }
            Token::Mark(_) | Token::Connective(_) | Token::Unequal => {
                self.at -= 1;
                return Err(Fault::NoTerm);
            }
        };
        self.nesting -= 1;
        Ok(term)
    }

    fn close(&mut self) -> Result<(), Fault> {
        self.takes(Token::Mark(')')).then_some(()).ok_or(Fault::Unclosed)
    }

    fn applied(&mut self, mut function: Term) -> Result<Term, Fault> {
        while self.takes(Token::Mark('(')) {
            loop {
                function = shallow(function.of(&self.formula(Connective::Iff)?))?;
                if !self.takes(Token::Mark(',')) {
                    break;
                }
            }
            self.close()?;
        }
        Ok(function)
    }

    /// As in NLTK, a λ ends at the first connective, and a quantifier takes in an equation.
    fn bound(&mut self, binder: Binder) -> Result<Term, Fault> {
        let mut letters = Vec::new();
        while let Some(Token::Name(name)) = self.peek() {
            letters.push(variable_letter(name).ok_or(Fault::NoVariable)?);
            self.bound.push(name);
            self.at += 1;
        }
        // Textbooks leave out the stop between binders: λxλy.
        let is_run = matches!(self.peek(), Some(Token::Binder(_)));
        if letters.is_empty() || !(self.takes(Token::Mark('.')) || is_run) {
            return Err(Fault::NoVariable);
        }
        let mut term =
            if binder == Binder::Lambda { self.operand() } else { self.formula(Connective::Equals) }?;
        for letter in letters.into_iter().rev() {
            self.bound.pop();
            term = shallow(Term::new(Shape::Bind(binder, Letter(letter), term)))?;
        }
        Ok(term)
    }
}
