//! What every view is given.

use std::rc::Rc;

use yew::prelude::*;

pub use super::session::View;
use super::session::{Action, Session};
use super::settings::shared::PRESENT;
use super::settings::{Edit, Key, On, Value};
use crate::analysis::Analysis;
use crate::language::Language;

#[derive(PartialEq, Properties)]
pub struct ViewProps {
    pub page: Page,
    /// The reading on show of the sentence in focus. Every view of the text has one; the others have none.
    pub analysis: Option<Rc<Analysis>>,
    /// That of the sentence beside it.
    #[prop_or_default]
    pub beside: Option<Rc<Analysis>>,
}

/// For the parts of the page that need nothing else.
#[derive(PartialEq, Properties)]
pub struct PageProps {
    pub page: Page,
}

#[derive(Clone, PartialEq)]
pub struct Page {
    /// The language that the page speaks.
    pub ui: Language,
    pub session: UseReducerHandle<Session>,
}

impl Page {
    /// A value that travels in the link.
    pub fn setting<T: Value>(&self, key: Key<T>) -> Option<T> {
        self.session.settings.get(key)
    }

    /// Whether a setting is present, whatever its value.
    pub fn is_on<T>(&self, key: Key<T>) -> bool {
        self.session.settings.has(key)
    }

    /// Changes or removes a setting, without a new entry in the history.
    pub fn set<T: Value>(&self, key: Key<T>, value: Option<T>) {
        self.edit(key.to_optional(value));
    }

    pub fn edit(&self, edit: Edit) {
        self.session.dispatch(Action::Set(edit));
    }

    pub fn toggle(&self, key: Key<On>) {
        self.set(key, (!self.is_on(key)).then_some(On));
    }

    /// Goes to a view, as a new entry in the history.
    pub fn open(&self, view: View, edits: &[Edit]) {
        self.session.dispatch(Action::View(view, edits.to_vec()));
    }

    /// Goes to a view with another text, in one entry of the history.
    pub fn open_with(&self, text: &str, view: View, edits: &[Edit]) {
        self.session.dispatch(Action::Example(text.into(), view, edits.to_vec()));
    }

    pub fn present(&self) {
        self.open(self.session.view, &[PRESENT.to(On)]);
    }

    /// Puts another text in the text box, and shows its analysis.
    pub fn show(&self, text: &str) {
        self.session.dispatch(Action::Show(text.into(), Vec::new()));
    }

    /// A callback that is handed the page: `onclick={page.on(|page, _| page.show("Birds sing."))}`.
    pub fn on<E>(&self, handle: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let page = self.clone();
        Callback::from(move |event| handle(&page, event))
    }

    /// A callback that does the same each time.
    pub fn act<E>(&self, action: impl Fn() -> Action + 'static) -> Callback<E> {
        self.on(move |page, _| page.session.dispatch(action()))
    }
}
