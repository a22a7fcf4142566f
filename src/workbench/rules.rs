//! The switches, and what each rule makes of categories and of terms.

use std::fmt;
use std::str::FromStr;

use strum::{EnumString, IntoStaticStr, VariantArray};

use super::category::{Bindings, Category, Demand, Function};
use crate::ccg::schema::{self, Composition};
use crate::ccg::{Binary, Combinator, Kind, Rule, Slash, Unary};
use crate::language::Language;
use crate::logic::{self, Term, Variable};

#[derive(Clone, Copy, Debug, PartialEq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Switch {
    Application,
    Harmonic,
    Crossed,
    Raising,
    Substitution,
    /// Composition of the second degree, of the kinds that are on.
    #[strum(to_string = "generalised", serialize = "generalized")]
    Generalised,
}

impl Switch {
    pub fn all() -> impl Iterator<Item = Self> {
        Self::VARIANTS.iter().copied()
    }

    pub fn title(self, ui: Language) -> &'static str {
        match self {
            Self::Application => ui.say("Application", "関数適用"),
            Self::Harmonic => ui.say("Harmonic composition", "関数合成"),
            Self::Crossed => ui.say("Crossed composition", "交差合成"),
            Self::Raising => ui.say("Type raising", "型繰り上げ"),
            Self::Substitution => ui.say("Substitution", "置換"),
            Self::Generalised => ui.say("Second-degree composition", "二次の合成"),
        }
    }
}

/// The rules that a parse may use, read from a list such as `application,composition`.
///
/// The names are `application`, `composition` (or one kind of it: `harmonic`, `crossed`), `raising`, `substitution`,
/// and `generalised` for composition of the second degree. The default is all but the last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules([bool; Switch::VARIANTS.len()]);

/// A name that is no rule's.
#[derive(Debug, thiserror::Error)]
#[error("{0:?} is not among application, composition, harmonic, crossed, raising, substitution, generalised")]
pub struct RulesError(String);

impl Default for Rules {
    fn default() -> Self {
        Self([true; _]).with(Switch::Generalised, false)
    }
}

impl FromStr for Rules {
    type Err = RulesError;

    fn from_str(list: &str) -> Result<Self, RulesError> {
        let mut rules = Self::NONE;
        for name in list.split([',', '_']).map(str::trim).filter(|name| !name.is_empty()) {
            rules = match name {
                "composition" => rules.with(Switch::Harmonic, true).with(Switch::Crossed, true),
                _ => rules.with(name.parse().map_err(|_| RulesError(name.chars().take(30).collect()))?, true),
            };
        }
        Ok(rules)
    }
}

impl fmt::Display for Rules {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<&str> = Switch::VARIANTS.iter().filter(|it| self.has(**it)).map(Into::into).collect();
        f.write_str(&names.join(","))
    }
}

impl Rules {
    pub(crate) const NONE: Self = Self([false; _]);

    pub(crate) fn has(self, switch: Switch) -> bool {
        self.0[switch as usize]
    }

    pub(crate) fn with(mut self, switch: Switch, is_on: bool) -> Self {
        self.0[switch as usize] = is_on;
        self
    }

    /// Those that join two phrases.
    pub(crate) fn joins(self) -> Vec<Join> {
        use Binary::*;
        let compositions = [
            ForwardApplication,
            BackwardApplication,
            ForwardComposition,
            BackwardComposition,
            ForwardCrossed,
            BackwardCrossed,
            ForwardComposition2,
            BackwardComposition2,
            ForwardCrossed2,
            BackwardCrossed2,
        ];
        let rules = compositions.map(Rule::binary).into_iter();
        let rules = rules.chain([Rule::FORWARD_SUBSTITUTION, Rule::binary(BackwardCrossedSubstitution)]);
        rules.filter_map(Join::of).filter(|join| join.switches().all(|switch| self.has(switch))).collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Join {
    pub rule: Rule,
    /// That of the primary functor.
    pub slash: Slash,
    pub degree: u8,
    pub crossed: bool,
    pub substitutes: bool,
}

impl Join {
    pub fn of(rule: Rule) -> Option<Self> {
        let substitution = |slash, crossed| Self { rule, slash, degree: 1, crossed, substitutes: true };
        match rule.kind() {
            Kind::Binary(binary) => match binary.combinator() {
                Combinator::Compose { slash, degree, crossed } => {
                    Some(Self { rule, slash, degree, crossed, substitutes: false })
                }
                Combinator::Substitute => Some(substitution(Slash::Backward, true)),
                Combinator::Gap
                | Combinator::Conjoin
                | Combinator::LeftPunctuation
                | Combinator::RightPunctuation => None,
            },
            Kind::ForwardSubstitution => Some(substitution(Slash::Forward, false)),
            Kind::Unary(_) | Kind::Bank(_) => None,
        }
    }

    pub fn switches(self) -> impl Iterator<Item = Switch> {
        let own = match self {
            Self { substitutes: true, .. } => Switch::Substitution,
            Self { degree: 0, .. } => Switch::Application,
            Self { crossed: true, .. } => Switch::Crossed,
            Self { .. } => Switch::Harmonic,
        };
        std::iter::once(own).chain((self.degree > 1).then_some(Switch::Generalised))
    }

    /// The primary first.
    pub fn ordered<T>(self, left: T, right: T) -> (T, T) {
        if self.slash == Slash::Forward { (left, right) } else { (right, left) }
    }

    /// The parts that must match, if the categories have the rule's shape.
    pub fn shape<'a>(self, left: &'a Category, right: &'a Category) -> Option<Composition<'a, Category>> {
        let (primary, secondary) = self.ordered(left, right);
        let functor = if self.substitutes { schema::substitution(primary, secondary)? } else { primary };
        schema::composition(functor, secondary, self.slash, self.degree, self.crossed)
    }

    /// Whether the slashes that it uses allow it.
    pub fn is_allowed(self, left: &Category, right: &Category) -> bool {
        let (primary, secondary) = self.ordered(left, right);
        let mut used = primary
            .layers()
            .take(1 + usize::from(self.substitutes))
            .chain(secondary.layers().take(self.degree.into()));
        self.degree == 0
            || used.all(|it| !(it.modality.no_composition || self.crossed && it.modality.no_crossing))
    }

    pub fn category(self, left: &Category, right: &Category) -> Option<Category> {
        let Composition { result, wanted, offered, passed } = self.shape(left, right)?;
        let bindings = Bindings::of(wanted, offered).filter(|_| self.is_allowed(left, right))?;
        let add = |result, layer: &Function| {
            Category::functor(
                result,
                layer.slash,
                layer.modality,
                bindings.in_fillers_category(&layer.argument),
            )
        };
        Some(passed.into_iter().filter_map(Category::function).fold(bindings.in_slots_category(result), add))
    }

    pub fn term(self, left: &Term, right: &Term) -> Term {
        let (primary, secondary) = self.ordered(left, right);
        match self.substitutes {
            true => logic::substitute(primary, secondary, Variable::new('x')),
            false => logic::compose(
                primary,
                secondary,
                &Vec::from_iter((0..self.degree).map(|_| Variable::new('x'))),
            ),
        }
    }
}

/// An atom is raised over each slot that it could fill in the categories of the sentence's words.
pub fn raisings<'a>(atom: &Category, words: impl Iterator<Item = &'a Category>) -> Vec<(Rule, Category)> {
    let mut raisings = Vec::new();
    let fits = |slot: &&Function| {
        matches!((&slot.argument, atom), (Category::Atom(_), Category::Atom(_)))
            && Bindings::of(&slot.argument, atom).is_some()
    };
    for slot in words.flat_map(Category::layers).filter(fits) {
        let (rule, slash) = match slot.slash {
            Slash::Backward => (Unary::ForwardRaising, Slash::Forward),
            Slash::Forward => (Unary::BackwardRaising, Slash::Backward),
        };
        let sought = Category::functor(
            slot.result.demanding(Demand::Same),
            slot.slash,
            slot.modality,
            atom.demanding(Demand::Fewer),
        );
        let raised =
            (Rule::unary(rule), Category::functor(slot.result.clone(), slash, slot.modality, sought));
        if !raisings.contains(&raised) {
            raisings.push(raised);
        }
    }
    raisings
}

pub fn raised(term: &Term) -> Term {
    logic::raise(Variable::new('x')).of(term)
}
