//! The settings of a session.

use std::collections::BTreeMap;

use super::{Edit, Key, Value};

/// Each stays as its link spelt it until it is edited, so that keys and values of another release are passed on.
#[derive(Clone, Debug, Default)]
pub struct Settings(BTreeMap<String, String>);

impl Settings {
    pub fn from_link(pairs: BTreeMap<String, String>) -> Self {
        Self(pairs)
    }

    pub fn to_link(&self) -> BTreeMap<String, String> {
        self.0.clone()
    }

    /// `None` also for a value that cannot be read.
    pub fn get<T: Value>(&self, key: Key<T>) -> Option<T> {
        T::read(self.0.get(key.name)?)
    }

    /// Whether the setting is there, whatever its value.
    pub fn has<T>(&self, key: Key<T>) -> bool {
        self.0.contains_key(key.name)
    }

    pub fn apply(&mut self, edit: Edit) {
        match edit.text {
            Some(text) => self.0.insert(edit.name.into(), text),
            None => self.0.remove(edit.name),
        };
    }
}
