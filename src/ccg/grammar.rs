//! The rules that one language allows.

use std::sync::LazyLock;

use super::unify::{Bindings, Side};
use super::{Category, Rule, Shape, Slash, combinator, english, japanese};
use crate::language::Language;

/// A grammar as its language's file writes it down.
///
/// In an input or a root, an atom with a feature matches only that feature, and a bare atom any.
/// A cost is in nats: the search subtracts it from the score of a derivation for each use.
pub struct Table {
    /// Rule and cost.
    pub binary: &'static [(&'static str, f32)],
    /// Input, rule, output and cost. At most two apply in a row.
    pub unary: &'static [(&'static str, &'static str, &'static str, f32)],
    /// What a whole derivation may end in, and its cost. The first match counts.
    pub roots: &'static [(&'static str, f32)],
    /// The side on which `conj` takes its conjunct.
    pub conjunction: Slash,
}

/// One way to rewrite one or two categories.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub rule: Rule,
    pub result: Category,
    pub cost: f32,
}

pub struct Grammar {
    binary: Vec<(Rule, f32)>,
    unary: Vec<(Category, Step)>,
    roots: Vec<(Category, f32)>,
    conjunction: Slash,
}

impl Grammar {
    /// Unary steps that may follow each other.
    pub const UNARY_CHAIN: u8 = 2;

    pub fn of(language: Language) -> &'static Self {
        static ENGLISH: LazyLock<Grammar> = LazyLock::new(|| Grammar::new(&english::TABLE));
        static JAPANESE: LazyLock<Grammar> = LazyLock::new(|| Grammar::new(&japanese::TABLE));
        match language {
            Language::English => &ENGLISH,
            Language::Japanese => &JAPANESE,
        }
    }

    fn new(table: &Table) -> Self {
        let change = |&(input, rule, output, cost)| {
            let step = Step { rule: Rule::literal(rule), result: Category::literal(output), cost };
            (Category::literal(input), step)
        };
        Self {
            binary: table.binary.iter().map(|&(rule, cost)| (Rule::literal(rule), cost)).collect(),
            unary: table.unary.iter().map(change).collect(),
            roots: table.roots.iter().map(|&(root, cost)| (Category::literal(root), cost)).collect(),
            conjunction: table.conjunction,
        }
    }

    pub fn binary(&self, left: &Category, right: &Category) -> impl Iterator<Item = Step> {
        self.binary.iter().filter_map(move |&(rule, cost)| {
            let result = combinator::combine(rule.combinator(), left, right, self.conjunction)?;
            Some(Step { rule, result, cost })
        })
    }

    pub fn unary(&self, category: &Category) -> impl Iterator<Item = Step> {
        self.unary.iter().filter(move |(input, _)| matches(input, category)).filter_map(
            move |(input, step)| {
                // A bare S in the input hands its feature to the bare S atoms of the output.
                let mut bindings = Bindings::default();
                let is_raised = step.rule.combinator() == super::Combinator::Raise;
                if is_raised
                    || step.result.is_modifier()
                    || !bindings.unify((input, Side::Primary), (category, Side::Secondary))
                {
                    return Some(step.clone());
                }
                Some(Step { result: bindings.substitute((&step.result, Side::Primary))?, ..*step })
            },
        )
    }

    /// The cost of ending a derivation in this category, if it may end there.
    pub fn root_cost(&self, category: &Category) -> Option<f32> {
        self.roots.iter().find(|(root, _)| matches(root, category)).map(|&(_, cost)| cost)
    }
}

fn matches(pattern: &Category, category: &Category) -> bool {
    match (pattern.shape(), category.shape()) {
        (Shape::Variable, Shape::Variable) => true,
        (Shape::Atom(a, f), Shape::Atom(b, g)) => a == b && (f.is_none() || f == g),
        (Shape::Functor(x, s, y), Shape::Functor(z, t, w)) => s == t && matches(x, z) && matches(y, w),
        _ => false,
    }
}
