//! What a lesson says of an analysis, in a form that can be checked.

use std::ops::Range;

use super::mistake::{Why, not_among, why};
use crate::analysis::{Analysis, Argument, Pin, Role, Token};
use crate::ccg::{Category, Derivation, Rule};
use crate::figure::left_corner::{Measured, Parse};
use crate::language::Language;
use crate::logic::{self, Term};
use crate::meaning::{Meaning, Style};

const FORMS: &str = "category WORD CATEGORY, supertag WORD TEMPLATE, pos WORD TAG, head WORD WORD, \
                     relation WORD LABEL, argument WORD ROLE WORD, \
                     phrase WORD WORD CATEGORY, rule WORD WORD RULE, depth NUMBER, \
                     depth WORD NUMBER, nesting NUMBER, shared-bits WORD WORD NUMBER, same-cluster WORD WORD, formula FORMULA";

#[derive(Clone, Debug, PartialEq)]
pub struct Claim {
    /// As the lesson has it.
    pub text: String,
    /// Each is a form, or `form#2` for its second occurrence.
    words: Vec<String>,
    fact: Fact,
}

#[derive(Clone, Debug, PartialEq)]
enum Fact {
    Category(Category),
    Supertag(String),
    PartOfSpeech(String),
    /// The first word depends on the second, or is the root if there is no second.
    Head,
    Relation(String),
    /// The second word fills this role of the first.
    Argument(Role),
    /// The words from the first to the second make a constituent of this category.
    Phrase(Category),
    /// They are made one by this rule.
    Rule(Rule),
    /// Of a word, or else of the sentence.
    Depth(usize),
    /// The degree to which its clauses are centre-embedded.
    Nesting(usize),
    SharedBits(usize),
    SameCluster,
    /// It is the sentence's, in either style and any scope.
    Formula(Term),
}

impl Claim {
    pub fn parse(text: &str) -> Result<Self, Why> {
        let parts: Vec<_> = text.split_whitespace().collect();
        let (words, fact) = match parts[..] {
            ["category", word, category] => {
                (vec![word], Fact::Category(read(category, "a category", "範疇")?))
            }
            ["supertag", word, template] => (vec![word], Fact::Supertag(template.into())),
            ["pos", word, tag] => (vec![word], Fact::PartOfSpeech(tag.into())),
            ["head", word, "ROOT"] => (vec![word], Fact::Head),
            ["head", word, head] => (vec![word, head], Fact::Head),
            ["relation", word, label] => (vec![word], Fact::Relation(label.into())),
            ["argument", predicate, role, filler] => {
                (vec![predicate, filler], Fact::Argument(read(role, "a role", "役割")?))
            }
            ["phrase", first, last, category] => {
                (vec![first, last], Fact::Phrase(read(category, "a category", "範疇")?))
            }
            ["rule", first, last, rule] => (vec![first, last], Fact::Rule(read(rule, "a rule", "規則")?)),
            ["depth", depth] => (Vec::new(), Fact::Depth(read(depth, "a number", "数")?)),
            ["depth", word, depth] => (vec![word], Fact::Depth(read(depth, "a number", "数")?)),
            ["nesting", degree] => (Vec::new(), Fact::Nesting(read(degree, "a number", "数")?)),
            ["shared-bits", one, other, bits] => {
                (vec![one, other], Fact::SharedBits(read(bits, "a number", "数")?))
            }
            ["same-cluster", one, other] => (vec![one, other], Fact::SameCluster),
            ["formula", ref formula @ ..] => {
                let formula = logic::read(&formula.join(" ")).map_err(|error| {
                    why(error.fault.message(Language::English), error.fault.message(Language::Japanese))
                })?;
                (Vec::new(), Fact::Formula(logic::tidy(&formula)))
            }
            _ => return Err(not_among(text, FORMS)),
        };
        Ok(Self { text: text.into(), words: words.into_iter().map(String::from).collect(), fact })
    }

    /// A claim that the parser can be made to obey.
    pub fn parse_pin(text: &str) -> Result<Self, Why> {
        match text.split_whitespace().next() {
            Some("category" | "head") => Self::parse(text),
            _ => Err(not_among(text, "category WORD CATEGORY, head WORD WORD")),
        }
    }

    /// `None` if the analysis lacks one of its words.
    pub fn pin(&self, analysis: &Analysis) -> Option<Pin> {
        match (&self.fact, &self.places(analysis)?[..]) {
            (Fact::Category(category), &[token]) => Some(Pin::Category { token, category: category.clone() }),
            (Fact::Head, &[token, ref head @ ..]) => Some(Pin::Head { token, head: head.first().copied() }),
            _ => None,
        }
    }

    pub fn is_about_arguments(&self) -> bool {
        matches!(self.fact, Fact::Argument(_))
    }

    pub fn holds(&self, analysis: &Analysis) -> bool {
        let Some(places) = self.places(analysis) else { return false };
        let tokens: Vec<_> = places.iter().map(|&place| &analysis.tokens[place]).collect();
        let mut nodes = analysis.derivations.iter().flat_map(Derivation::nodes);
        let is_span = |span: Range<usize>| places == [span.start, span.end.saturating_sub(1)];
        match (&self.fact, &tokens[..]) {
            (Fact::Category(category), [word]) => word.category.as_ref() == Some(category),
            (Fact::Supertag(template), [word]) => word.supertag == *template,
            (Fact::PartOfSpeech(tag), [word]) => [&word.upos, &word.xpos].contains(&tag),
            (Fact::Head, [word, ..]) => {
                [word.head, word.shown_head()].contains(&places.get(1).map_or(0, |head| head + 1))
            }
            (Fact::Relation(label), [word]) => word.deprel == *label || word.shown_deprel() == label,
            (&Fact::Argument(role), [word, _]) => {
                word.arguments.contains(&Argument { role, token: places[1] })
            }
            (Fact::Phrase(category), _) => {
                nodes.any(|node| is_span(node.span()) && node.category() == category)
            }
            (Fact::Rule(claimed), _) => nodes.any(|node| {
                matches!(node, Derivation::Node { rule, .. } if rule == claimed) && is_span(node.span())
            }),
            (Fact::Depth(depth), []) => analysis.depth == *depth,
            (Fact::Depth(depth), [word]) => word.depth == *depth,
            (&Fact::Nesting(degree), _) => {
                Parse::new(analysis, Measured::Phrases).nesting() == degree.checked_add(1)
            }
            (Fact::SharedBits(bits), [one, other]) => shared_bits(one, other) == Some(*bits),
            (Fact::SameCluster, [one, other]) => one.cluster.is_some() && one.cluster == other.cluster,
            (Fact::Formula(formula), _) => {
                let mut meanings = [Style::Events, Style::Simple]
                    .into_iter()
                    .flat_map(|style| Meaning::new(analysis, style));
                meanings
                    .any(|meaning| meaning.formula == *formula || meaning.other_scopes().contains(formula))
            }
            _ => false,
        }
    }

    fn places(&self, analysis: &Analysis) -> Option<Vec<usize>> {
        self.words.iter().map(|word| place(word, analysis)).collect()
    }
}

/// Where a word of a lesson stands among the tokens.
pub fn place(word: &str, analysis: &Analysis) -> Option<usize> {
    let numbered = word.rsplit_once('#').and_then(|(form, number)| Some((form, number.parse().ok()?)));
    let (form, number): (_, usize) = numbered.unwrap_or((word, 1));
    let mut places = (0..analysis.tokens.len()).filter(|&place| analysis.tokens[place].form == form);
    places.nth(number.checked_sub(1)?)
}

fn shared_bits(one: &Token, other: &Token) -> Option<usize> {
    let pairs = one.cluster.as_ref()?.bytes().zip(other.cluster.as_ref()?.bytes());
    Some(pairs.take_while(|(one, other)| one == other).count())
}

fn read<T: std::str::FromStr>(text: &str, english: &str, japanese: &str) -> Result<T, Why> {
    text.parse().map_err(|_| {
        why(format!("“{text}” is not {english}"), format!("「{text}」は{japanese}として読めません"))
    })
}
