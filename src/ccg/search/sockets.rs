//! A quick test that rules out most pairs of categories before any rule is tried.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use crate::ccg::{Category, Combinator, Grammar, Slash};

/// A set of categories, features aside: each bit stands for many.
type Set = u32;

/// The bit that every category offers.
const ANY: Set = 1 << 31;

/// What a category can give to a neighbour under a grammar's rules, and what it can take from one.
#[derive(Clone, Copy)]
pub struct Sockets {
    offers: Set,
    wants_left: Set,
    wants_right: Set,
}

impl Sockets {
    pub fn of(category: &Category, grammar: &Grammar) -> Self {
        let mut sockets = Self { offers: ANY, wants_left: 0, wants_right: 0 };
        let any_if = |holds: bool| if holds { ANY } else { 0 };
        for rule in grammar.binary_rules() {
            match rule.combinator() {
                Combinator::Compose { slash, degree, .. } => {
                    if let Some((_, own, argument)) = category.split()
                        && own == slash
                    {
                        sockets.want(slash, set_of(argument));
                    }
                    sockets.offers |= category.result_after(degree).map_or(0, set_of);
                }
                Combinator::Substitute => {
                    if let Some((functor, Slash::Forward, _)) = category.split() {
                        sockets.offers |= set_of(functor);
                        if let Some((_, Slash::Backward, argument)) = functor.split() {
                            sockets.want(Slash::Backward, set_of(argument));
                        }
                    }
                }
                Combinator::Gap => {
                    sockets.want(
                        Slash::Backward,
                        any_if(category.result_after(1).is_some_and(Category::is_remnants)),
                    );
                }
                Combinator::Conjoin => sockets.want(grammar.conjunction(), any_if(category.is_atom("conj"))),
                Combinator::LeftPunctuation => {
                    sockets.want(Slash::Forward, any_if(category.is_punctuation()))
                }
                Combinator::RightPunctuation => {
                    sockets.want(Slash::Backward, any_if(category.is_punctuation()))
                }
            }
        }
        sockets
    }

    /// False only if no rule joins the two.
    pub fn may_precede(self, right: Self) -> bool {
        self.wants_right & right.offers | self.offers & right.wants_left != 0
    }

    fn want(&mut self, side: Slash, wanted: Set) {
        match side {
            Slash::Forward => self.wants_right |= wanted,
            Slash::Backward => self.wants_left |= wanted,
        }
    }
}

/// A set that holds all that the part unifies with.
fn set_of(part: &Category) -> Set {
    if part.has_variable() { Set::MAX } else { 1 << (FxBuildHasher.hash_one(part.without_features()) % 31) }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use strum::VariantArray;

    use super::*;
    use crate::ccg::{Binary, naive};
    use crate::language::Language;

    #[test]
    fn no_legal_pair_is_rejected() {
        // Each rule also stands alone, so that another's sockets cannot cover for it.
        let alone = Binary::VARIANTS.iter().flat_map(|&rule| {
            [Slash::Forward, Slash::Backward].map(|conjunction| Grammar::with_only(rule, conjunction))
        });
        let alone: Vec<_> = alone.collect();
        let mut random = fastrand::Rng::with_seed(12);
        let (mut used, mut rejected) = (HashSet::new(), 0);
        for grammar in alone.iter().chain(Language::ALL.map(Grammar::of)) {
            for _ in 0..1000 {
                let (left, right) = naive::random_pair(&mut random);
                let rules: Vec<_> = grammar.binary(&left, &right).map(|step| step.rule).collect();
                let passes = Sockets::of(&left, grammar).may_precede(Sockets::of(&right, grammar));
                assert!(passes || rules.is_empty(), "{left} {right} {rules:?}");
                used.extend(rules);
                rejected += usize::from(!passes);
            }
        }
        assert_eq!(used.len(), Binary::VARIANTS.len(), "only {used:?} were tried");
        assert!(rejected > 10_000, "the filter rejected only {rejected} pairs");
    }
}
