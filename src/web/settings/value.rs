//! The types of settings, and how a link spells each.

use std::collections::BTreeSet;
use std::marker::PhantomData;
use std::ops::Range;

use crate::figure::Row;
use crate::language::Language;

pub trait Value: Sized {
    fn read(text: &str) -> Option<Self>;
    fn write(&self) -> String;
}

/// A type with a few values, each with its name in links.
pub trait Named: Copy + PartialEq + 'static {
    const NAMES: &[(Self, &str)];
}

impl<T: Named> Value for T {
    fn read(text: &str) -> Option<Self> {
        T::NAMES.iter().find(|(_, name)| *name == text).map(|&(value, _)| value)
    }

    fn write(&self) -> String {
        T::NAMES.iter().find(|(value, _)| value == self).map_or("", |&(_, name)| name).into()
    }
}

/// A switch, which is on while its key is in the link.
pub struct On;

impl Value for On {
    fn read(_: &str) -> Option<Self> {
        Some(Self)
    }

    fn write(&self) -> String {
        "1".into()
    }
}

/// An index from 0, which a link counts from 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ordinal(pub usize);

impl Value for Ordinal {
    fn read(text: &str) -> Option<Self> {
        usize::read(text)?.checked_sub(1).map(Self)
    }

    fn write(&self) -> String {
        self.0.saturating_add(1).write()
    }
}

/// Words, as the first and the last from 1: `2-4`.
impl Value for Range<usize> {
    fn read(text: &str) -> Option<Self> {
        let (first, last) = text.split_once('-')?;
        Some(Ordinal::read(first)?.0..usize::read(last)?)
    }

    fn write(&self) -> String {
        format!("{}-{}", Ordinal(self.start).write(), self.end)
    }
}

impl Value for usize {
    fn read(text: &str) -> Option<Self> {
        text.parse().ok()
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

impl Value for String {
    fn read(text: &str) -> Option<Self> {
        Some(text.into())
    }

    fn write(&self) -> String {
        self.clone()
    }
}

impl Value for Language {
    fn read(text: &str) -> Option<Self> {
        Self::from_code(text)
    }

    fn write(&self) -> String {
        self.code().into()
    }
}

/// Lessons name the rows as links do.
impl Named for Row {
    const NAMES: &[(Self, &str)] = &[
        (Self::Arcs, "arcs"),
        (Self::Furigana, "furigana"),
        (Self::Romaji, "romaji"),
        (Self::Gloss, "gloss"),
        (Self::PartOfSpeech, "pos"),
        (Self::Supertag, "hpsg"),
        (Self::Category, "ccg"),
        (Self::Cluster, "cluster"),
        (Self::Depth, "depth"),
        (Self::Gaps, "gaps"),
    ];
}

const SEPARATOR: &str = "_";

/// Several values. An item that cannot be read means nothing here, but is passed on.
pub struct List<T> {
    items: Vec<String>,
    value: PhantomData<T>,
}

impl<T: Value> List<T> {
    pub fn of(values: impl IntoIterator<Item = T>) -> Self {
        Self::spelt(values.into_iter().map(|value| value.write()))
    }

    fn spelt(items: impl IntoIterator<Item = String>) -> Self {
        Self { items: items.into_iter().collect(), value: PhantomData }
    }

    pub fn values(&self) -> Vec<T> {
        self.items.iter().filter_map(|item| T::read(item)).collect()
    }

    /// With the value if it was not there, and else without it. `None` if nothing is left.
    pub fn toggled(self, value: T) -> Option<Self> {
        let was_there = self.items.contains(&value.write());
        self.holding(value, !was_there)
    }

    /// With the value or without it. `None` if nothing is left.
    pub fn holding(self, value: T, is_held: bool) -> Option<Self> {
        let mut items = BTreeSet::from_iter(self.items);
        let item = value.write();
        items.remove(&item);
        if is_held {
            items.insert(item);
        }
        (!items.is_empty()).then(|| Self::spelt(items))
    }
}

impl<T: Value> Default for List<T> {
    fn default() -> Self {
        Self::of([])
    }
}

impl<T: Value> Value for List<T> {
    fn read(text: &str) -> Option<Self> {
        Some(Self::spelt(text.split(SEPARATOR).filter(|item| !item.is_empty()).map(String::from)))
    }

    fn write(&self) -> String {
        self.items.join(SEPARATOR)
    }
}
