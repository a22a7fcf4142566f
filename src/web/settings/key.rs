//! The name of a setting, tied to the type of its value.

use std::marker::PhantomData;

use super::Value;

pub struct Key<T> {
    pub(super) name: &'static str,
    value: PhantomData<T>,
}

/// A change to one setting.
#[derive(Clone)]
pub struct Edit {
    pub(super) name: &'static str,
    /// As the link will spell it. `None` removes the setting.
    pub(super) text: Option<String>,
}

impl<T: Value> Key<T> {
    /// Links that readers have kept hold `name`, so it never changes.
    pub const fn new(name: &'static str) -> Self {
        Self { name, value: PhantomData }
    }

    pub fn to(self, value: T) -> Edit {
        self.to_optional(Some(value))
    }

    pub fn removed(self) -> Edit {
        self.to_optional(None)
    }

    /// `None` removes the setting.
    pub fn to_optional(self, value: Option<T>) -> Edit {
        Edit { name: self.name, text: value.map(|value| value.write()) }
    }
}

impl Key<String> {
    /// An empty text removes the setting.
    pub fn to_text(self, text: &str) -> Edit {
        self.to_optional((!text.is_empty()).then(|| text.into()))
    }
}

// Derived, these would ask the same of `T`.
impl<T> Clone for Key<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Key<T> {}
