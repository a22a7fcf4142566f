//! The rules that one language allows.

use std::sync::LazyLock;

use super::bond::{Bonds, Reader};
use super::table::{Join, Table};
use super::unify::{Bindings, Side};
use super::{Binary, Category, Derivation, Shape, Slash, Top, Unary, combinator, english, japanese};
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
    bonds: Reader,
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

    /// Only the type changes that an edited sentence needs, and in English only sentences and orders at the top.
    pub fn plain(language: Language) -> &'static Self {
        static ENGLISH: LazyLock<Grammar> = LazyLock::new(|| {
            let mut grammar = Grammar::new(&english::TABLE);
            grammar.unary.retain(|change| english::is_plain(change.rule, &change.from, &change.to));
            grammar.roots.retain(|root| {
                matches!(root.category.target().feature(), Some("b"))
                    || root.category.is_atom("S") && root.category.feature().is_some()
            });
            grammar
        });
        static JAPANESE: LazyLock<Grammar> = LazyLock::new(|| {
            let mut grammar = Grammar::new(&japanese::TABLE);
            grammar.unary.retain(|change| !japanese::is_rescue(change.rule, &change.from, &change.to));
            grammar
        });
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
            bonds: table.bonds,
            weight: table.weight,
        }
    }

    /// A grammar of one rule.
    #[cfg(test)]
    pub fn with_only(rule: Binary, conjunction: Slash) -> Self {
        let binary = vec![Join::free(rule, 0.0)];
        Self {
            binary,
            unary: Vec::new(),
            roots: Vec::new(),
            conjunction,
            bonds: super::bond::japanese,
            weight: 1.0,
        }
    }

    /// Whether it has the type changes of a derivation, and lets it end as it does.
    pub fn derives(&self, whole: &Derivation) -> bool {
        let is_listed = |node: &Derivation| match node.top() {
            Top::Unary(rule, only) => {
                self.unary(only.category()).any(|step| step.rule == rule && step.result == *node.category())
            }
            Top::Word | Top::Binary(..) | Top::Malformed => true,
        };
        self.root_cost(whole.category()).is_some() && whole.nodes().all(is_listed)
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
        self.binary.iter().filter_map(move |&Join { rule, cost, only_for }| {
            let result = combinator::combine(rule.combinator(), left, right, self.conjunction)?;
            only_for.is_none_or(|is_allowed| is_allowed(&result)).then_some(Step { rule, result, cost })
        })
    }

    pub fn bonds(&self, rule: Binary, left: &Category, right: &Category) -> Bonds {
        (self.bonds)(rule, left, right)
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
