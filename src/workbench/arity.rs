//! Warns of a term that does not fit its category's type.
//!
//! A lexicon may give an atom any type: `N` takes one argument in most, and `S` in some. So the entries vote on
//! how many each atom takes, and one that disagrees gets the warning.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::category::Category;
use super::mistake::{Mistake, message};
use crate::logic::{Binder, Shape, Term};

pub struct Written {
    pub line: usize,
    pub column: usize,
    pub category: Category,
    pub term: Term,
}

impl Written {
    fn atom(&self) -> Option<&str> {
        match self.category.target() {
            Category::Atom(atom) => Some(&atom.base),
            _ => None,
        }
    }

    /// How many arguments the term takes, and whether it may take more, as `λP.very(P)` may.
    fn arguments(&self) -> (usize, bool) {
        let (mut body, mut count) = (&self.term, 0);
        while let Shape::Bind(Binder::Lambda, _, inner) = body.shape() {
            (body, count) = (inner, count + 1);
        }
        let is_atom = |category: &Category| matches!(category, Category::Atom(_));
        let takes_atoms =
            self.category.layers().all(|layer| is_atom(&layer.argument) && layer.argument != layer.result);
        let may_take_more = match body.shape() {
            Shape::Apply(..) => {
                body.spine().0.name().is_none() || !takes_atoms || count >= self.category.layers().count()
            }
            Shape::Bound(_) | Shape::Free(_) | Shape::Constant(_) => true,
            Shape::Bind(..) | Shape::Not(_) | Shape::Join(..) => false,
        };
        (count, may_take_more)
    }
}

pub fn warnings(entries: &[Written], goal: &Category) -> Vec<Mistake> {
    let mut votes: BTreeMap<&str, BTreeMap<usize, usize>> = BTreeMap::new();
    if let Category::Atom(goal) = goal {
        votes.entry(&goal.base).or_default().insert(0, 1);
    }
    for entry in entries.iter().filter(|entry| entry.term.is_lambda()) {
        if let (Some(atom), Some(further)) =
            (entry.atom(), entry.arguments().0.checked_sub(entry.category.layers().count()))
        {
            *votes.entry(atom).or_default().entry(further).or_default() += 1;
        }
    }
    let warning = |entry: &Written| {
        let counts = votes.get(entry.atom()?).into_iter().flatten();
        let further = counts
            .max_by_key(|&(further, votes)| (votes, Reverse(further)))
            .map_or(0, |(further, _)| *further);
        let (wanted, (taken, may_take_more)) = (entry.category.layers().count() + further, entry.arguments());
        let category = &entry.category;
        (taken > wanted || taken < wanted && !may_take_more).then(|| Mistake {
            line: entry.line,
            column: entry.column,
            is_warning: true,
            message: message(
                format!("the term does not fit the type of {category}: its arguments number {taken}, and should number {wanted}"),
                format!("項が {category} の型に合いません。引数は {wanted} 個のはずですが、{taken} 個です"),
            ),
        })
    };
    entries.iter().filter_map(warning).collect()
}
