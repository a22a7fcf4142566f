//! Fits an entry of the lexicon to a word whose category is a variant of the entry's.

use super::combinators::{being, variables};
use super::types::{Type, lifted};
use crate::ccg::{Category, Shape, Slash};
use crate::language::Language;
use crate::logic::{Connective, Term, Variable};

/// In an entry: whatever a determiner may take, be it `N`, `N/PP`, `NP` or `PP`.
const NOMINAL: &str = "NOM";

/// How one of the word's arguments is handed to the entry's term.
#[derive(Clone, Copy, PartialEq)]
enum Handing {
    Same,
    /// It is what the word modifies, and first gets the arguments that it still lacks.
    Modified,
    /// A noun that lacks its complement.
    Saturated,
    /// A phrase, as the property of being what it stands for.
    Lowered,
    /// A noun phrase that an entry for nouns modifies.
    Restricted,
}

pub struct Fit<'a> {
    category: &'a Category,
    /// For the entry's arguments, outermost first.
    handings: Vec<Handing>,
}

/// Slashes lean either way, and an atom without a feature stands for one with any.
fn is_like(pattern: &Category, category: &Category) -> bool {
    match (pattern.shape(), category.shape()) {
        (Shape::Variable, _) => category.is_atom("S"),
        (Shape::Atom(base, feature), Shape::Atom(other, its)) => {
            base == other && (feature.is_none() || feature == its)
        }
        (Shape::Functor(result, _, argument), Shape::Functor(other, _, its)) => {
            is_like(result, other) && is_like(argument, its)
        }
        _ => false,
    }
}

fn outermost_first(category: &Category) -> Vec<&Category> {
    category.arguments().into_iter().rev().map(|(_, argument)| argument).collect()
}

impl<'a> Fit<'a> {
    pub fn new(pattern: &Category, category: &'a Category) -> Option<Self> {
        let (wanted, taken) = (outermost_first(pattern), outermost_first(category));
        let (target, further) = (pattern.target(), taken.get(wanted.len()..)?);
        let is_on_phrase = target.is_atom("N") && category.target().is_atom("NP");
        if !is_on_phrase && !is_like(target, category.target()) {
            return None;
        }
        let lacks_further = |argument: &Category| {
            let lacked = outermost_first(argument);
            let is_same = |(one, other): (&&Category, &&Category)| is_like(&one.without_features(), other);
            lacked.len() == further.len() && lacked.iter().zip(further).all(is_same)
        };
        let handing = |(&wanted, &taken): (&&Category, &&Category)| {
            let is_nominal = wanted.is_atom(NOMINAL);
            let is_own_kind = wanted == target
                && !target.is_atom("S")
                && is_like(&category.target().without_features(), taken.target());
            if is_own_kind && is_on_phrase {
                (taken.is_atom("NP") && further.is_empty()).then_some(Handing::Restricted)
            } else if is_own_kind && lacks_further(taken) {
                Some(Handing::Modified)
            } else if is_like(wanted, taken) || is_nominal && taken.is_atom("N") {
                Some(Handing::Same)
            } else if (is_nominal || wanted.is_atom("N")) && is_like(&Category::literal("N/PP"), taken) {
                Some(Handing::Saturated)
            } else {
                (is_nominal && (taken.is_atom("NP") || taken.is_atom("PP"))).then_some(Handing::Lowered)
            }
        };
        let handings: Vec<_> = wanted.iter().zip(&taken).map(handing).collect::<Option<_>>()?;
        let modifies = handings.iter().any(|it| matches!(it, Handing::Modified | Handing::Restricted));
        (modifies || further.is_empty() && !is_on_phrase).then_some(Self { category, handings })
    }

    /// `restriction` joins what a modifier says of a noun phrase to the rest of the sentence.
    pub fn apply(&self, term: &Term, lang: Language, restriction: Connective) -> Term {
        let whole = Type::of(self.category, lang);
        let (types, _) = whole.uncurried();
        let all = variables(&types);
        let (own, further) = all.split_at(self.handings.len());
        if further.is_empty()
            && self.handings.iter().all(|it| matches!(it, Handing::Same | Handing::Modified))
        {
            return term.clone();
        }
        let applied = |further: &[Term]| {
            let handed = |(variable, handing): (&Variable, &Handing)| match handing {
                Handing::Same => variable.term(),
                Handing::Modified => variable.term().of_all(further.to_vec()),
                Handing::Saturated => variable.term().of(&Type::Oblique.blank()),
                Handing::Lowered => being(&variable.term()),
                Handing::Restricted => Type::Property.blank(),
            };
            term.of_all(own.iter().zip(&self.handings).map(handed))
        };
        let mut passed: Vec<_> = further.iter().map(|variable| variable.term()).collect();
        let plain = applied(&passed);
        if let Some(place) = self.handings.iter().position(|it| *it == Handing::Restricted) {
            let restricted = |property: Term| {
                own[place]
                    .term()
                    .of(&Term::lambda('x', |thing| plain.of(&thing).join(restriction, &property.of(&thing))))
            };
            return Term::lambda('P', restricted).over(&all);
        }
        let has_subject = self.category.target().is_atom("S")
            && self.category.arguments().first().is_some_and(|(slash, _)| *slash == Slash::Backward)
            && types.last() == Some(&&Type::Quantifier);
        let Some(subject) = passed.pop().filter(|_| has_subject && self.takes_scope(&plain, own)) else {
            return plain.over(&all);
        };
        let scoped = |event: Term| {
            subject
                .of(&Term::lambda('x', |thing| applied(&[passed, vec![lifted(&thing)]].concat()).of(&event)))
        };
        Term::lambda('K', scoped).over(&all)
    }

    /// Whether the word wraps what it modifies, as *not* does. The subject then stays outside, as in the sentence.
    fn takes_scope(&self, term: &Term, own: &[Variable]) -> bool {
        let Ok(body) = term.of(&Variable::new('K').term()).reduced() else { return false };
        let is_head = |(variable, handing): (&Variable, &Handing)| {
            *handing == Handing::Modified && *body.spine().0 == variable.term()
        };
        !own.iter().zip(&self.handings).any(is_head)
    }
}
