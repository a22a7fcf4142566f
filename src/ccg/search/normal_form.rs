//! Legal steps that no linguist would draw.
//!
//! `T` unifies with anything, so a particle could take the next word for its predicate, or a raised
//! noun take a modifier for its verb. Such steps cost no more than the intended ones, so the search
//! must be kept from them.

use crate::ccg::{Binary, Category, Combinator, Shape, Slash};

pub fn is_spurious(rule: Binary, left: &Category, right: &Category) -> bool {
    match rule.combinator() {
        Combinator::Compose { slash: Slash::Forward, degree, .. } => misuses_variable(left, right, degree),
        Combinator::Compose { slash: Slash::Backward, degree, .. } => {
            // Remnants are for the gapping rule alone.
            right.is_remnants() || misuses_variable(right, left, degree)
        }
        Combinator::Substitute
        | Combinator::Gap
        | Combinator::Conjoin
        | Combinator::LeftPunctuation
        | Combinator::RightPunctuation => false,
    }
}

fn misuses_variable(primary: &Category, secondary: &Category, degree: u8) -> bool {
    let Some((result, _, wanted)) = primary.split() else { return false };
    let is_variable = |category: &Category| matches!(category.shape(), Shape::Variable);

    // A particle waits for its noun.
    if result.split().is_some() && wanted.has_variable() && result.has_variable() && !primary.is_modifier() {
        return true;
    }
    if secondary.has_variable() {
        let offered = secondary.result_after(degree);
        let is_phrase = secondary
            .split()
            .is_some_and(|(result, slash, _)| is_variable(result) && slash == Slash::Forward);
        return !(offered == Some(wanted) && !is_variable(wanted)
            || is_variable(wanted) && degree == 0 && is_phrase);
    }
    // A modifier of anything modifies a phrase, not a suffix that still lacks its verb.
    let is_suffix = secondary
        .split()
        .is_some_and(|(_, slash, argument)| slash == Slash::Backward && argument.target().is_atom("S"));
    is_variable(wanted) && (degree > 0 || is_suffix)
}

/// The cost in nats of steps that are sometimes needed, but must not win merely by being free.
pub fn detour(left: &Category, right: &Category) -> f32 {
    let t = Category::variable();
    let raised_noun = t.forward(&t.backward(&Category::atom("NP", None)));
    let has_case = |(_, slash, argument): (_, Slash, &Category)| {
        slash == Slash::Backward && argument.is_atom("NP") && argument.feature().is_some()
    };
    if *left == t.forward(&t) && !right.target().is_atom("S") && !right.is_punctuation() {
        // An adverbial should join its verb before that goes into a quotation or a relative clause.
        0.1
    } else if *left == raised_noun && right.split().is_some_and(has_case) {
        // A noun without a particle, such as 昨日, is an adverbial far more often than an argument.
        4.0
    } else if is_conjunct(right)
        && left.seeks(Slash::Forward)
        && right.result_after(1) == left.result_after(1)
    {
        // A gap in one conjunct needs one in the other.
        5.0
    } else {
        0.0
    }
}

/// Unlike a modifier, an English clause after *and* names the form of the clause that it seeks.
fn is_conjunct(category: &Category) -> bool {
    category.is_modifier() && category.seeks(Slash::Backward) && category.target().feature() == Some("dcl")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ccg::Binary::*;

    #[test]
    fn a_bare_noun_fills_a_copula_freely_but_not_a_case() {
        let cost = |right| detour(&Category::literal(r"T/(T\NP)"), &Category::literal(right));
        assert!(cost(r"(S\NP[ga])\NP") == 0.0 && cost(r"(S\NP[ga])\NP[o]") > 0.0);
    }

    #[test]
    fn an_adverbial_prefers_a_verb_to_a_phrase_made_of_it() {
        let cost = |right| detour(&Category::literal("T/T"), &Category::literal(right));
        assert!(cost(r"S[ta]\NP[ga]") < cost(r"T/(T\CP)") && cost("S[ta]") < cost("N/N"));
    }

    #[test]
    fn only_the_intended_uses_of_the_variable_pass() {
        let steps = [
            (r"T/(T\NP)", ForwardComposition, r"(T\NP)/(T\NP[ga])", false),
            (r"T/(T\NP)", ForwardComposition, r"(N\NP)/N", false),
            (r"T/(T\NP[ga])", ForwardCrossed, r"(S\NP[ga])\NP[o]", false),
            ("T/T", BackwardApplication, r"T\T", false),
            ("T/T", ForwardApplication, r"S[ta]\NP[ga]", false),
            (r"(T\NP)/T", ForwardApplication, r"T\T", true),
            (r"(T\NP)/(T\NP[ga])", ForwardApplication, r"S\NP[ga]", true),
            (r"T/(T\NP)", ForwardApplication, r"T\T", true),
            (r"T/(T\NP[ga])", ForwardComposition, "T/T", true),
            ("T/T", ForwardApplication, r"S[ta]\S", true),
        ];
        for (left, rule, right, expected) in steps {
            let (l, r) = (Category::literal(left), Category::literal(right));
            assert_eq!(is_spurious(rule, &l, &r), expected, "{left} {rule:?} {right}");
        }
    }
}
