//! The rules that one language allows.

use std::sync::LazyLock;

use super::table::{Join, Table};
use super::unify::{Bindings, Side};
use super::{Binary, Category, Shape, Slash, Unary, combinator, english, japanese};
use crate::language::Language;

/// One way to rewrite categories: two by a [`Binary`] rule, or one by a [`Unary`] rule.
#[derive(Clone, Debug, PartialEq)]
pub struct Step<R> {
    pub rule: R,
    pub result: Category,
    pub cost: f32,
}

pub struct Grammar {
    binary: Vec<Join>,
    unary: Vec<Change>,
    roots: Vec<Ending>,
    conjunction: Slash,
    weight: f32,
}

struct Change {
    from: Category,
    rule: Unary,
    to: Category,
    cost: f32,
}

struct Ending {
    category: Category,
    cost: f32,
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
        let unary = table.unary.iter().map(|change| Change {
            from: Category::literal(change.from),
            rule: change.rule,
            to: Category::literal(change.to),
            cost: change.cost,
        });
        let roots = table
            .roots
            .iter()
            .map(|root| Ending { category: Category::literal(root.category), cost: root.cost });
        Self {
            binary: table.binary.to_vec(),
            unary: unary.collect(),
            roots: roots.collect(),
            conjunction: table.conjunction,
            weight: table.weight,
        }
    }

    /// A grammar of one rule.
    #[cfg(test)]
    pub fn with_only(rule: Binary, conjunction: Slash) -> Self {
        let binary = vec![Join { rule, cost: 0.0 }];
        Self { binary, unary: Vec::new(), roots: Vec::new(), conjunction, weight: 1.0 }
    }

    pub fn binary_rules(&self) -> impl Iterator<Item = Binary> {
        self.binary.iter().map(|join| join.rule)
    }

    /// The side on which `conj` takes its conjunct.
    pub fn conjunction(&self) -> Slash {
        self.conjunction
    }

    /// The share of a cost that the search charges.
    pub fn weight(&self) -> f32 {
        self.weight
    }

    pub fn binary(&self, left: &Category, right: &Category) -> impl Iterator<Item = Step<Binary>> {
        self.binary.iter().filter_map(move |&Join { rule, cost }| {
            let result = combinator::combine(rule.combinator(), left, right, self.conjunction)?;
            Some(Step { rule, result, cost })
        })
    }

    pub fn unary(&self, category: &Category) -> impl Iterator<Item = Step<Unary>> {
        self.unary.iter().filter_map(move |change| {
            Some(Step { rule: change.rule, result: change.apply(category)?, cost: change.cost })
        })
    }

    /// The cost of ending a derivation in this category, if it may end there.
    pub fn root_cost(&self, category: &Category) -> Option<f32> {
        self.roots.iter().find(|root| matches(&root.category, category)).map(|root| root.cost)
    }
}

impl Change {
    fn apply(&self, category: &Category) -> Option<Category> {
        if !matches(&self.from, category) {
            return None;
        }
        // A bare S in the input hands its feature to the bare S atoms of the output.
        let mut bindings = Bindings::default();
        let hands_on = !self.rule.is_raising()
            && !self.to.is_modifier()
            && bindings.unify((&self.from, Side::Primary), (category, Side::Secondary));
        if hands_on { bindings.substitute((&self.to, Side::Primary)) } else { Some(self.to.clone()) }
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
