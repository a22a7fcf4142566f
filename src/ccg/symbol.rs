//! The parts of a rule's symbol, for whatever typesets it.

use super::{Binary, Combinator, Kind, Rule, Slash, Unary};

pub enum Symbol {
    /// `conj`, `lex`: set upright, as it is spelt.
    Word(&'static str),
    /// `>`, `<B²×`, `>T`.
    Arrow { slash: Slash, letter: Option<char>, degree: Option<u8>, crossed: bool },
}

impl Symbol {
    pub fn of(rule: Rule) -> Self {
        let raising =
            |slash, letter| Self::Arrow { slash, letter: Some(letter), degree: None, crossed: false };
        match rule.kind() {
            Kind::Binary(binary) => match binary.combinator() {
                Combinator::Compose { slash, degree, crossed } => Self::Arrow {
                    slash,
                    letter: (degree > 0).then_some('B'),
                    degree: (degree > 1).then_some(degree),
                    crossed,
                },
                Combinator::Substitute => {
                    Self::Arrow { slash: Slash::Backward, letter: Some('S'), degree: None, crossed: true }
                }
                Combinator::Gap
                | Combinator::Conjoin
                | Combinator::LeftPunctuation
                | Combinator::RightPunctuation => Self::Word(rule.name()),
            },
            Kind::Bank(bank) => match bank.binary().map(Binary::combinator) {
                Some(Combinator::Compose { slash, degree, crossed }) => {
                    Self::Arrow { slash, letter: Some('B'), degree: Some(degree), crossed }
                }
                _ => Self::Word(rule.name()),
            },
            Kind::ForwardSubstitution => raising(Slash::Forward, 'S'),
            Kind::Unary(Unary::ForwardRaising) => raising(Slash::Forward, 'T'),
            Kind::Unary(Unary::BackwardRaising) => raising(Slash::Backward, 'T'),
            Kind::Unary(Unary::Existential) => raising(Slash::Forward, '∃'),
            Kind::Unary(Unary::Complement) => raising(Slash::Forward, 'C'),
            Kind::Unary(
                Unary::Lexical | Unary::Relative | Unary::Adnominal | Unary::Adverbial | Unary::ProDrop,
            ) => Self::Word(rule.name()),
        }
    }
}
