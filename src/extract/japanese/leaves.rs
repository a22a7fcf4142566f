//! Section 3.4: the categories of the words that do not inflect.

use super::case::Case;
use super::phrase::Role;
use super::tree::{Change, Join, Node, Sort, Tree};
use crate::ccg::Category;
use crate::tree::morphemes::Class;

pub fn assign_fixed_categories(tree: &mut Tree) {
    let sort = tree.sort;
    match &mut tree.node {
        Node::Leaf { category, .. } => *category = content_word(sort).map(Category::literal),
        Node::Unary(_, child) => assign_fixed_categories(child),
        Node::Binary { join: Join::Dependent(_), left, right, .. } => {
            assign_fixed_categories(left);
            assign_fixed_categories(right);
        }
        Node::Binary { join, left, right, .. } => {
            let is_prefixed = matches!(join, Join::Compound | Join::LeftMark);
            let (phrase, word) = if is_prefixed { (right, left) } else { (left, right) };
            if let Node::Leaf { class, category, .. } = &mut word.node {
                *category = function_word(*join, *class, phrase);
            }
            assign_fixed_categories(phrase);
        }
    }
}

/// A noun's category may yet grow a `CP`, and a predicate's is not known here.
fn content_word(sort: Sort) -> Option<&'static str> {
    match sort {
        Sort::Noun => Some("N"),
        Sort::Name => Some("NP"),
        Sort::Adverb => Some("T/T"),
        Sort::Adnominal => Some("N/N"),
        Sort::Clause(..) | Sort::Marked => None,
    }
}

fn function_word(join: Join, class: Class, phrase: &Tree) -> Option<Category> {
    let spelling = match (join, phrase.sort) {
        (Join::Marker(role), _) => return Some(marker(role, phrase)),
        (
            Join::Auxiliary | Join::Copula | Join::LightVerb(_) | Join::AdjectiveSuffix | Join::Dependent(_),
            _,
        ) => return None,
        (Join::LeftMark | Join::RightMark, _) => match class {
            Class::Stop => ".",
            Class::Opening => "LRB",
            Class::Closing => "RRB",
            _ => ",",
        },
        (Join::Compound, Sort::Noun) => "N/N",
        (Join::Compound, Sort::Name) => "NP/NP",
        (Join::Compound, _) => "T/T",
        (Join::Suffix | Join::FinalParticle, Sort::Clause(..)) => r"S\S",
        (Join::Suffix, _) if class.is_particle() || class == Class::Aside => r"T\T",
        (Join::Suffix, Sort::Noun) => r"N\N",
        (Join::Suffix, Sort::Name) => r"NP\NP",
        (Join::Suffix | Join::FinalParticle, _) => r"T\T",
        (Join::NominalSuffix, _) => r"N\S",
        (Join::Nominaliser, _) => r"N\CP",
        (Join::Genitive, _) => r"(N/N)\(T/T)",
        (Join::Conjunction, _) => "conj",
    };
    Some(Category::literal(spelling))
}

/// Table 1 of the paper, with `CP` for `NP` after a clause.
fn marker(role: Role, raised: &Tree) -> Category {
    let phrase = if is_raised_clause(raised) { Case::Clause.category() } else { Category::atom("NP", None) };
    let (variable, noun) = (Category::variable(), Category::atom("N", None));
    match role {
        Role::Argument(case) | Role::Stray(case) => {
            variable.backward(&phrase).forward(&variable.backward(&case.category()))
        }
        Role::Carrier(_) => Category::literal(r"CP\S"),
        Role::Adnominal => noun.backward(&phrase).forward(&noun),
        _ => variable.backward(&phrase).forward(&variable),
    }
}

fn is_raised_clause(tree: &Tree) -> bool {
    match &tree.node {
        Node::Unary(Change::Raise, child) => matches!(child.sort, Sort::Clause(..)),
        Node::Binary { left, .. } => is_raised_clause(left),
        _ => false,
    }
}
