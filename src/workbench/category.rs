//! The categories of a user's grammar, which match as NLTK's do.

use std::fmt;
use std::sync::Arc;

use crate::ccg::schema::Functor;
use crate::ccg::{self, Slash};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Category {
    Atom(Arc<Atom>),
    /// `var`. All its occurrences in one category stand for the same thing.
    Variable,
    Functor(Arc<Function>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Atom {
    pub base: String,
    pub features: Vec<String>,
    pub demand: Demand,
}

/// What an atom in a slot asks of the features that it meets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Demand {
    /// They include its own.
    More,
    /// It stands for a raised phrase, so they are among its own.
    Fewer,
    /// It is the `T` of a raised phrase, which must not lose any.
    Same,
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Function {
    /// Its atoms.
    size: usize,
    pub result: Category,
    pub slash: Slash,
    pub modality: Modality,
    pub argument: Category,
}

/// What a slash forbids.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Modality {
    /// `.`
    pub no_crossing: bool,
    /// `,`
    pub no_composition: bool,
    /// `_`, which matches any other.
    pub is_open: bool,
}

impl Functor for Category {
    fn parts(&self) -> Option<(&Self, Slash, &Self)> {
        self.function().map(|function| (&function.result, function.slash, &function.argument))
    }
}

impl Category {
    pub fn atom(base: &str, features: Vec<String>) -> Self {
        Self::Atom(Arc::new(Atom { base: base.into(), features, demand: Demand::More }))
    }

    pub fn functor(result: Self, slash: Slash, modality: Modality, argument: Self) -> Self {
        let size = result.size().saturating_add(argument.size());
        Self::Functor(Arc::new(Function { size, result, slash, modality, argument }))
    }

    pub fn function(&self) -> Option<&Function> {
        match self {
            Self::Functor(function) => Some(function),
            Self::Atom(_) | Self::Variable => None,
        }
    }

    pub fn size(&self) -> usize {
        self.function().map_or(1, |function| function.size)
    }

    /// Itself and each result that is still a functor, outermost first.
    pub fn layers(&self) -> impl Iterator<Item = &Function> {
        std::iter::successors(self.function(), |function| function.result.function())
    }

    pub fn target(&self) -> &Self {
        self.layers().last().map_or(self, |innermost| &innermost.result)
    }

    /// With each atom and variable changed.
    pub fn map_leaves(&self, change: &impl Fn(&Self) -> Self) -> Self {
        match self.function() {
            Some(it) => Self::functor(
                it.result.map_leaves(change),
                it.slash,
                it.modality,
                it.argument.map_leaves(change),
            ),
            None => change(self),
        }
    }

    pub fn demanding(&self, demand: Demand) -> Self {
        self.map_leaves(&|leaf| match leaf {
            Self::Atom(atom) => Self::Atom(Arc::new(Atom { demand, ..Atom::clone(atom) })),
            _ => leaf.clone(),
        })
    }

    pub fn without_features(&self) -> Self {
        self.map_leaves(&|leaf| match leaf {
            Self::Atom(atom) => Self::atom(&atom.base, Vec::new()),
            _ => leaf.clone(),
        })
    }

    /// As derivations and figures hold it. One with a restricted slash is an atom there, which keeps its spelling.
    pub fn shown(&self) -> ccg::Category {
        self.unrestricted().unwrap_or_else(|| ccg::Category::atom(&self.to_string(), None))
    }

    fn unrestricted(&self) -> Option<ccg::Category> {
        Some(match self {
            Self::Atom(atom) => {
                ccg::Category::atom(&atom.base, Some(&*atom.features.join(",")).filter(|it| !it.is_empty()))
            }
            Self::Variable => ccg::Category::atom("var", None),
            Self::Functor(it) if it.modality == Modality::default() => {
                ccg::Category::functor(it.result.unrestricted()?, it.slash, it.argument.unrestricted()?)
            }
            Self::Functor(_) => return None,
        })
    }
}

impl fmt::Display for Category {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let part =
            |part: &Self| if part.function().is_some() { format!("({part})") } else { part.to_string() };
        match self {
            Self::Atom(atom) if atom.features.is_empty() => f.write_str(&atom.base),
            Self::Atom(atom) => write!(f, "{}[{}]", atom.base, atom.features.join(",")),
            Self::Variable => f.write_str("var"),
            Self::Functor(it) => {
                let Modality { no_crossing, no_composition, is_open } = it.modality;
                let marks = [(no_crossing, '.'), (no_composition, ','), (is_open, '_')];
                let marks: String =
                    marks.into_iter().filter(|(is_set, _)| *is_set).map(|(_, mark)| mark).collect();
                let slash = if it.slash == Slash::Forward { '/' } else { '\\' };
                write!(f, "{}{slash}{marks}{}", part(&it.result), part(&it.argument))
            }
        }
    }
}

/// What the `var` of a slot and that of its filler stand for.
#[derive(Default)]
pub struct Bindings {
    slot: Option<Category>,
    filler: Option<Category>,
}

impl Bindings {
    pub fn of(slot: &Category, filler: &Category) -> Option<Self> {
        let mut bindings = Self::default();
        bindings.fill(slot, filler).then_some(bindings)
    }

    fn fill(&mut self, slot: &Category, filler: &Category) -> bool {
        match (slot, filler) {
            (Category::Variable, _) => match &self.slot {
                Some(value) => Self::of(value, filler).is_some(),
                None => self.slot.replace(filler.clone()).is_none(),
            },
            (_, Category::Variable) => self.filler.get_or_insert_with(|| slot.clone()) == slot,
            (Category::Atom(slot), Category::Atom(filler)) => {
                slot.base == filler.base && slot.unmet(filler).is_none()
            }
            (Category::Functor(slot), Category::Functor(filler)) => {
                slot.slash == filler.slash
                    && (slot.modality == filler.modality || slot.modality.is_open || filler.modality.is_open)
                    && self.fill(&slot.result, &filler.result)
                    && self.fill(&slot.argument, &filler.argument)
            }
            _ => false,
        }
    }

    pub fn in_slots_category(&self, part: &Category) -> Category {
        with_value(part, self.slot.as_ref())
    }

    pub fn in_fillers_category(&self, part: &Category) -> Category {
        with_value(part, self.filler.as_ref())
    }
}

fn with_value(category: &Category, value: Option<&Category>) -> Category {
    match value {
        Some(value) => {
            category.map_leaves(&|leaf| if *leaf == Category::Variable { value } else { leaf }.clone())
        }
        None => category.clone(),
    }
}

impl Atom {
    /// A feature that keeps this slot from taking the filler.
    pub fn unmet<'a>(&'a self, filler: &'a Self) -> Option<&'a String> {
        let lacking =
            |wanted: &'a Self, had: &Self| wanted.features.iter().find(|it| !had.features.contains(it));
        match self.demand {
            Demand::More => lacking(self, filler),
            Demand::Fewer => lacking(filler, self),
            Demand::Same => lacking(self, filler).or_else(|| lacking(filler, self)),
        }
    }
}
