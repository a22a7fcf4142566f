//! What each binary rule makes of two categories.

use super::schema::{self, Composition, Functor};
use super::unify::{Bindings, Side::*};
use super::{Category, Combinator, Slash};

impl Functor for Category {
    fn parts(&self) -> Option<(&Self, Slash, &Self)> {
        self.split()
    }
}

/// The result of a binary combinator. `conjunction` is the side on which `conj` takes its conjunct.
pub fn combine(
    combinator: Combinator,
    left: &Category,
    right: &Category,
    conjunction: Slash,
) -> Option<Category> {
    let is_mark = |category: &Category| category.is_punctuation() || category.is_atom("conj");
    match combinator {
        Combinator::Compose { slash: Slash::Forward, degree, crossed } => {
            compose(left, right, Slash::Forward, degree, crossed)
        }
        Combinator::Compose { slash: Slash::Backward, degree, crossed } => {
            compose(right, left, Slash::Backward, degree, crossed)
        }
        Combinator::Substitute => substitute(left, right),
        Combinator::Gap => {
            let is_gapped = right.is_modifier()
                && right
                    .split()
                    .is_some_and(|(conjunct, slash, _)| slash == Slash::Backward && conjunct.is_remnants());
            (is_gapped && left.is_atom("S")).then(|| left.clone())
        }
        Combinator::Conjoin => match conjunction {
            Slash::Forward => (left.is_atom("conj") && !is_mark(right)).then(|| right.backward(right)),
            Slash::Backward => (right.is_atom("conj") && !is_mark(left)).then(|| left.forward(left)),
        },
        Combinator::LeftPunctuation => left.is_punctuation().then(|| right.clone()),
        Combinator::RightPunctuation => right.is_punctuation().then(|| left.clone()),
    }
}

fn compose(
    primary: &Category,
    secondary: &Category,
    slash: Slash,
    degree: u8,
    crossed: bool,
) -> Option<Category> {
    let Composition { result, wanted, offered, passed } =
        schema::composition(primary, secondary, slash, degree, crossed)?;
    let mut bindings = Bindings::default();
    if !bindings.unify((wanted, Primary), (offered, Secondary)) {
        return None;
    }
    // A modifier hands on what it modifies with all its features, not only that of S.
    let base = if primary.is_modifier() { (offered, Secondary) } else { (result, Primary) };
    let mut category = bindings.substitute(base)?;
    for (_, slash, argument) in passed.into_iter().filter_map(Category::split) {
        category = Category::functor(category, slash, bindings.substitute((argument, Secondary))?);
    }
    Some(category)
}

/// `Y/Z` with `(X\Y)/Z` gives `X/Z`.
fn substitute(secondary: &Category, primary: &Category) -> Option<Category> {
    let functor = schema::substitution(primary, secondary).filter(|_| !primary.has_variable())?;
    compose(functor, secondary, Slash::Backward, 1, true)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ccg::Binary::*;

    #[test]
    fn textbook_steps() {
        let steps = [
            (r"(S[dcl]\NP)/NP", "NP", ForwardApplication, Some(r"S[dcl]\NP")),
            (r"S[b]\NP", r"(S\NP)\(S\NP)", BackwardApplication, Some(r"S[b]\NP")),
            (r"S/(S\NP)", r"(S[dcl]\NP)/NP", ForwardComposition, Some("S[dcl]/NP")),
            (r"(S[dcl]\NP)/NP", r"(S\NP)\(S\NP)", BackwardCrossed, Some(r"(S[dcl]\NP)/NP")),
            (r"(S[dcl]\NP)/NP", r"(S\NP)\(S\NP)", BackwardComposition, None),
            (r"(S[dcl]\NP)/(S[b]\NP)", r"S[ng]\NP", ForwardApplication, None),
            (r"T/(T\NP)", r"(T\NP)/(T\NP[ga])", ForwardComposition, Some(r"T/(T\NP[ga])")),
            (r"T/(T\NP)", r"(N\NP)/N", ForwardComposition, Some("N/N")),
            (r"T/(T\NP[ni])", r"(S[base]\NP[ga])\NP[ni]", ForwardApplication, Some(r"S[base]\NP[ga]")),
            (r"T/(T\NP[o])", r"(S[base]\NP[ga])\NP[ni]", ForwardApplication, None),
            (r"T/(T\NP[ga])", r"(S[ta]\NP[ga])\NP[o]", ForwardCrossed, Some(r"S[ta]\NP[o]")),
            (
                r"(S[cont]\NP[ga])\NP[o]",
                r"S[ta]\S[cont]",
                BackwardComposition2,
                Some(r"(S[ta]\NP[ga])\NP[o]"),
            ),
            (r"(S[b]\NP)/NP", r"((S\NP)\(S\NP))/NP", BackwardCrossedSubstitution, Some(r"(S[b]\NP)/NP")),
            (r"(S[b]\NP)/PP", r"((S\NP)\(S\NP))/NP", BackwardCrossedSubstitution, None),
            ("S[dcl]", r"(S\((S\NP)/NP))\(S\((S\NP)/NP))", Gapping, Some("S[dcl]")),
            ("S[dcl]", r"S[dcl]\S[dcl]", Gapping, None),
            ("conj", "NP", Conjoin, Some(r"NP\NP")),
        ];
        for (left, right, rule, expected) in steps {
            let (l, r) = (Category::literal(left), Category::literal(right));
            let result = combine(rule.combinator(), &l, &r, Slash::Forward);
            assert_eq!(result, expected.map(Category::literal), "{left} {right} {rule:?}");
        }
    }
}
