//! Terms as text.

use std::fmt;
use std::ops::Range;

use super::read::variable_letter;
use super::term::{Binder, Connective, Letter, Shape, Term};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    /// What NLTK reads back as the same term: `\x.(dog(x) & -bark(x))`.
    Nltk,
    /// `λx.(dog(x) ∧ ¬bark(x))`.
    Textbook,
}

impl Term {
    pub fn written(&self, syntax: Syntax) -> String {
        self.written_with_redex(syntax).0
    }

    /// With the bytes of the part that is reduced next. They are none if the term is reduced.
    pub fn written_with_redex(&self, syntax: Syntax) -> (String, Range<usize>) {
        let mut writer =
            Writer { syntax, out: String::new(), taken: Vec::new(), bound: Vec::new(), redex: None };
        writer.reserve(self);
        match (syntax, self.shape()) {
            (Syntax::Textbook, &Shape::Join(connective, ..)) => writer.chain(self, connective),
            _ => writer.term(self),
        }
        (writer.out, writer.redex.unwrap_or_default())
    }

    /// Whether the variable of the binder so many up is used as a function.
    fn applies(&self, index: usize) -> bool {
        match self.shape() {
            Shape::Apply(function, _) if *function.shape() == Shape::Bound(index) => true,
            Shape::Bind(_, _, body) => body.applies(index + 1),
            shape => shape.parts().any(|part| part.applies(index)),
        }
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.written(Syntax::Nltk))
    }
}

struct Writer<'a> {
    syntax: Syntax,
    out: String,
    /// Constants that are spelt like variables.
    taken: Vec<&'a str>,
    /// The innermost last.
    bound: Vec<String>,
    redex: Option<Range<usize>>,
}

impl<'a> Writer<'a> {
    fn reserve(&mut self, term: &'a Term) {
        self.taken.extend(term.name().filter(|name| variable_letter(name).is_some()));
        term.shape().parts().for_each(|part| self.reserve(part));
    }

    fn put(&mut self, nltk: &str, textbook: &str) {
        self.out += if self.syntax == Syntax::Nltk { nltk } else { textbook };
    }

    fn term(&mut self, term: &Term) {
        match term.shape() {
            Shape::Constant(_) if term.is_truth() => self.put("True", "⊤"),
            Shape::Constant(name) => self.out += name,
            Shape::Bound(index) => {
                self.out += self.bound.iter().rev().nth(*index).map_or("_", String::as_str)
            }
            Shape::Free(variable) => self.out.push(variable.letter),
            Shape::Apply(..) => {
                let (function, arguments) = term.spine();
                let mut start = (function.is_lambda() && self.redex.is_none()).then_some(self.out.len());
                self.redex = self.redex.take().or(start.map(|start| start..start));
                self.operand(function, matches!(function.shape(), Shape::Bind(..) | Shape::Not(_)));
                for (place, argument) in arguments.into_iter().enumerate() {
                    if place == 0 {
                        self.put("(", "(")
                    } else {
                        self.put(",", ", ")
                    }
                    match (self.syntax, argument.shape()) {
                        (Syntax::Textbook, &Shape::Join(connective, ..)) => self.chain(argument, connective),
                        _ => self.term(argument),
                    }
                    if let Some(start) = start.take() {
                        self.redex = Some(start..self.out.len() + 1);
                    }
                }
                self.out.push(')');
            }
            Shape::Bind(binder, Letter(letter), body) => self.binding(*binder, *letter, body),
            Shape::Not(only) => {
                self.put("-", "¬");
                self.term(only);
            }
            Shape::Join(connective, ..) => {
                self.out.push('(');
                self.chain(term, *connective);
                self.out.push(')');
            }
        }
    }

    fn operand(&mut self, term: &Term, is_bracketed: bool) {
        self.out.extend(is_bracketed.then_some('('));
        self.term(term);
        self.out.extend(is_bracketed.then_some(')'));
    }

    /// Without its own brackets.
    fn chain(&mut self, term: &Term, connective: Connective) {
        let is_associative = matches!(connective, Connective::And | Connective::Or);
        for (side, part) in term.shape().parts().enumerate() {
            if side == 1 {
                match connective {
                    Connective::Equals => self.put(" = ", " = "),
                    Connective::And => self.put(" & ", " ∧ "),
                    Connective::Or => self.put(" | ", " ∨ "),
                    Connective::Implies => self.put(" -> ", " → "),
                    Connective::Iff => self.put(" <-> ", " ↔ "),
                }
            }
            let is_textbook = self.syntax == Syntax::Textbook;
            match *part.shape() {
                Shape::Join(own, ..) if own == connective && is_associative && (side == 0 || is_textbook) => {
                    self.chain(part, own);
                }
                Shape::Join(own @ Connective::Equals, ..) if own != connective && is_textbook => {
                    self.chain(part, own);
                }
                // A quantifier would take in the equation.
                Shape::Bind(..) | Shape::Not(_) => self.operand(part, connective == Connective::Equals),
                _ => self.term(part),
            }
        }
    }

    fn binding(&mut self, binder: Binder, letter: char, body: &Term) {
        match binder {
            Binder::Lambda => self.put("\\", "λ"),
            Binder::All => self.put("all ", "∀"),
            Binder::Exists => self.put("exists ", "∃"),
            Binder::Iota => self.put("iota ", "ι"),
        }
        // NLTK applies only the variables that are written in capitals.
        let letter =
            if letter.is_ascii_lowercase() && body.applies(0) { letter.to_ascii_uppercase() } else { letter };
        let name = self.unused(letter);
        self.out += &name;
        let is_run = matches!(body.shape(), Shape::Bind(next, ..) if *next == binder);
        self.put(".", if is_run { "" } else { "." });
        self.bound.push(name);
        self.term(body);
        self.bound.pop();
    }

    fn unused(&self, letter: char) -> String {
        let letters = match letter {
            'x' | 'd' | 'n' => "xyzuvw".into(),
            'y' | 'z' => format!("{letter}xyzuvw"),
            _ => letter.to_string(),
        };
        let first = &letters[..letters.chars().next().map_or(0, char::len_utf8)];
        let mut names =
            letters.chars().map(String::from).chain((1_usize..).map(|number| format!("{first}{number}")));
        names
            .find(|name| !self.bound.contains(name) && !self.taken.contains(&name.as_str()))
            .unwrap_or_default()
    }
}
