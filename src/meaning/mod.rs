//! A λ-term for each step of a derivation, and a formula for the sentence. See `docs/meanings.md`.

mod call;
mod combinators;
mod compose;
mod context;
mod coordination;
mod fallback;
mod fit;
mod ground;
mod lexicon;
mod names;
mod step;
mod style;
#[cfg(all(test, feature = "shipped"))]
mod tests;
mod types;
mod words;

pub use step::Step;
pub use style::Style;

use crate::analysis::Analysis;
use crate::language::Language;
use crate::logic::{self, Syntax, Term, tidy};
use compose::Composer;
use context::Context;
use step::Failure;
use style::Simple;

#[derive(Clone, Debug, PartialEq)]
pub struct Meaning {
    pub style: Style,
    /// One for each node of the derivation, children first and left to right.
    pub steps: Vec<Step>,
    /// Closed, and in the order of scope that the words have.
    pub formula: Term,
    postulates: Vec<Term>,
}

/// Why a sentence has no formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoMeaning {
    NoWholeDerivation,
    Illegal,
    TooLong,
}

impl NoMeaning {
    pub fn message(self, ui: Language) -> &'static str {
        match self {
            Self::NoWholeDerivation => ui.say(
                "There is no formula, as there is no whole derivation.",
                "文全体の導出がないため、論理式はありません。",
            ),
            Self::Illegal => ui.say(
                "There is no formula, as a step of the derivation does not fit its rule.",
                "規則に合わない段階が導出にあるため、論理式はありません。",
            ),
            Self::TooLong => ui.say(
                "There is no formula, as its reduction passed the limit on steps or size.",
                "簡約が回数または大きさの上限を超えたため、論理式はありません。",
            ),
        }
    }
}

impl Meaning {
    pub fn new(analysis: &Analysis, style: Style) -> Result<Self, NoMeaning> {
        let [derivation] = &analysis.derivations[..] else { return Err(NoMeaning::NoWholeDerivation) };
        let context = Context::new(analysis);
        let compose = |has_entities| {
            let simple = (style == Style::Simple).then_some(Simple { has_entities });
            let mut composer =
                Composer { context: &context, simple, steps: Vec::new(), postulates: Vec::new() };
            let formula = tidy(&composer.sentence(derivation)?);
            let formula = if simple.is_some() { style::abbreviated(&formula) } else { formula };
            Ok(Self { style, steps: composer.steps, formula, postulates: composer.postulates })
        };
        let composed = match compose(true) {
            Err(Failure::Quantified) => compose(false),
            other => other,
        };
        composed.map_err(|failure| match failure {
            Failure::Illegal => NoMeaning::Illegal,
            Failure::TooLong | Failure::Quantified => NoMeaning::TooLong,
        })
    }

    /// The formula with two quantifiers, or one and a negation, in the other order.
    pub fn other_scopes(&self) -> Vec<Term> {
        logic::other_scopes(&self.formula)
    }

    /// What its words' meanings and presuppositions add to the formula.
    pub fn postulates(&self) -> Vec<Term> {
        let mut postulates = Vec::new();
        for postulate in self.postulates.iter().filter_map(|it| it.reduced().ok()).map(|it| tidy(&it)) {
            if !postulate.is_truth() && !postulates.contains(&postulate) {
                postulates.push(postulate);
            }
        }
        postulates
    }

    /// A term as figures show it.
    pub fn shown(&self, term: &Term) -> String {
        let tidied = tidy(term);
        if self.style == Style::Simple { style::abbreviated(&tidied) } else { tidied }
            .written(Syntax::Textbook)
    }
}
