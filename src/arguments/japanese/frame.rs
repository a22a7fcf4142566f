//! The cases that a category lists.

use crate::analysis::Role;
use crate::ccg::{Category, Slash};

pub type Frame = Vec<Role>;

/// The role of an argument category, if it is a cased noun phrase or a clause.
pub fn role(argument: &Category) -> Option<Role> {
    match argument.feature() {
        _ if argument.is_atom("CP") => Some(Role::Complement),
        Some(case) if argument.is_atom("NP") => case.parse().ok(),
        _ => None,
    }
}

pub fn of(category: &Category) -> Frame {
    category.arguments().into_iter().filter_map(|(_, argument)| role(argument)).collect()
}

/// The case that a particle such as `(T\NP)/(T\NP[ga])` or `CP\S` gives its phrase.
pub fn marked_by(particle: &Category) -> Option<Role> {
    match particle.split()? {
        (_, Slash::Forward, predicate) => role(predicate.split()?.2),
        (clause, Slash::Backward, _) => clause.is_atom("CP").then_some(Role::Complement),
    }
}

/// What a suffix does to the frame of its verb.
pub struct Change {
    pub removed: Frame,
    pub added: Frame,
}

impl Change {
    /// `None` unless the category is one that takes a predicate and gives another.
    pub fn of(suffix: &Category) -> Option<Self> {
        let (outer, Slash::Backward, inner) = suffix.split()? else { return None };
        let is_suffix = outer.target().is_atom("S") && inner.target().is_atom("S");
        let (outer, inner) = (of(outer), of(inner));
        let lacking =
            |own: &Frame, other: &Frame| own.iter().copied().filter(|role| !other.contains(role)).collect();
        is_suffix.then(|| Self { removed: lacking(&inner, &outer), added: lacking(&outer, &inner) })
    }

    pub fn apply(&self, frame: &mut Frame) {
        frame.retain(|role| !self.removed.contains(role) && !self.added.contains(role));
        frame.extend(&self.added);
    }
}
