//! All that is on show, and the actions that change it. Nothing here touches the browser.

mod sentences;
#[cfg(test)]
mod tests;
mod view;

pub use sentences::Sentence;
pub use view::View;

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use yew::Reducible;

use super::settings::shared::{FOLDED, PHRASE, REVEALED, TOKEN};
use super::settings::{Edit, Key, List, Settings};
use crate::analysis::{Analysis, Pin};
use crate::language::Language;
use crate::link::{Damage, State};

/// Sentences drawn at once.
pub const SCREEN: usize = 10;

#[derive(Clone, Debug, Default)]
pub struct Session {
    pub text: Rc<str>,
    pub lang: Option<Language>,
    pub view: View,
    pub settings: Settings,
    pub sentences: Vec<Sentence>,
    pub focus: usize,
    /// What the link had lost.
    pub damage: Option<Damage>,
    /// Counts the entries made in the browser's history.
    pub entry: u32,
    pub change: Change,
    /// Counts the texts that came from anywhere but the text box.
    pub replacement: u32,
    revision: u32,
}

/// What the last action was to the history.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Change {
    /// It came from there.
    #[default]
    Opened,
    /// A run of these makes one entry.
    Typed,
    /// It alters the current entry.
    Adjusted,
    /// It makes a new entry.
    Stepped,
}

pub enum Action {
    Open(Box<State>, Option<Damage>),
    /// The text box's contents, and the byte before which its caret stands.
    Type(String, usize),
    /// Another text, with any trees of its own.
    Show(String, Vec<Analysis>),
    Language(Option<Language>),
    /// A view, with settings to change.
    View(View, Vec<Edit>),
    /// Another text in such a view.
    Example(String, View, Vec<Edit>),
    Set(Edit),
    Focus(usize),
    /// The reading and the pins of the sentence in focus. Its saved analysis gives way.
    Choose(usize, Vec<Pin>),
    /// New pins for it, as a step that can be undone.
    Correct(Vec<Pin>),
    Undo,
    ForgetAnswers,
    DismissDamage,
}

impl Session {
    pub fn open(state: State, damage: Option<Damage>) -> Self {
        let (mut sentences, _) = sentences::split(&state.text, state.lang, state.analyses);
        let focus = state.sentence.min(sentences.len().saturating_sub(1));
        if let Some(sentence) = sentences.get_mut(focus) {
            (sentence.reading, sentence.pins) = (state.reading, state.pins);
        }
        let (text, view) = (state.text.into(), View::named(&state.view));
        Self {
            text,
            lang: state.lang,
            view,
            settings: Settings::from_link(state.settings),
            sentences,
            focus,
            damage,
            ..Self::default()
        }
    }

    /// The link to this session, with the analyses that were saved.
    pub fn state(&self) -> State {
        let saved = |(index, sentence): (usize, &Sentence)| Some((index, sentence.saved.as_deref()?.clone()));
        State {
            text: self.text.to_string(),
            lang: self.lang,
            view: self.view.name().into(),
            sentence: self.focus,
            reading: self.focused().map_or(0, |sentence| sentence.reading),
            pins: self.focused().map(|sentence| sentence.pins.clone()).unwrap_or_default(),
            settings: self.settings.to_link(),
            analyses: self.sentences.iter().enumerate().filter_map(saved).collect(),
        }
    }

    pub fn focused(&self) -> Option<&Sentence> {
        self.sentences.get(self.focus)
    }

    /// The sentences drawn together with the one in focus.
    pub fn screen(&self) -> Range<usize> {
        let start = self.focus - self.focus % SCREEN;
        start..self.sentences.len().min(start + SCREEN)
    }

    /// The session cut down to its screen.
    pub fn screen_only(&self) -> Self {
        let sentences = self.sentences[self.screen()].to_vec();
        let text = sentences.iter().map(|sentence| &*sentence.text).collect::<Vec<_>>().join("\n\n");
        Self { text: text.into(), sentences, focus: self.focus % SCREEN, ..self.clone() }
    }

    /// Whether the end of the text is past the limit, and has no sentences.
    pub fn is_cut(&self) -> bool {
        sentences::within_limit(&self.text).len() < self.text.len()
    }

    fn apply(&mut self, action: Action) -> Change {
        match action {
            Action::Open(state, damage) => {
                let Self { entry, replacement, revision, .. } = *self;
                *self = Self { entry, replacement: replacement + 1, revision, ..Self::open(*state, damage) };
                return Change::Opened;
            }
            Action::Type(text, caret) => {
                let (mut sentences, starts) = sentences::split(&text, self.lang, BTreeMap::new());
                sentences::carry_over(&self.sentences, &mut sentences);
                let edited = sentences::edited_byte(&self.text, &text, caret);
                let focus = starts.partition_point(|&start| start < edited).max(1) - 1;
                self.replace(text, sentences, focus);
                return Change::Typed;
            }
            Action::Show(text, analyses) => {
                let (sentences, _) =
                    sentences::split(&text, None, analyses.into_iter().enumerate().collect());
                self.replace(text, sentences, 0);
                (self.lang, self.replacement) = (None, self.replacement + 1);
                if !self.view.is_of_text() {
                    self.view = View::Words;
                }
            }
            Action::Language(lang) => {
                self.lang = lang;
                self.sentences = sentences::split(&self.text, lang, BTreeMap::new()).0;
                self.move_focus(self.focus);
            }
            Action::View(view, edits) => {
                if view != self.view {
                    self.settings.apply(PHRASE.removed());
                    // The left-corner view would show that part of induction in place of its own.
                    if self.view == View::Induction {
                        self.settings.apply(Key::<String>::new("part").removed());
                    }
                }
                self.view = view;
                for edit in edits {
                    self.settings.apply(edit);
                }
            }
            Action::Example(text, view, edits) => {
                self.apply(Action::Show(text, Vec::new()));
                self.apply(Action::View(view, edits));
            }
            Action::Set(edit) => {
                self.settings.apply(edit);
                return Change::Adjusted;
            }
            Action::Focus(index) => {
                if index != self.focus {
                    self.switch_focus(index);
                }
                return Change::Adjusted;
            }
            Action::Choose(reading, pins) => {
                self.change_focused(|sentence| {
                    (sentence.reading, sentence.pins, sentence.saved) = (reading, pins, None)
                });
            }
            Action::Correct(pins) => self.change_focused(|sentence| sentence.correct(pins)),
            Action::Undo => self.change_focused(Sentence::undo),
            Action::ForgetAnswers => {
                self.forget_answers();
                return Change::Adjusted;
            }
            Action::DismissDamage => {
                self.damage = None;
                return Change::Adjusted;
            }
        }
        Change::Stepped
    }

    fn replace(&mut self, text: String, sentences: Vec<Sentence>, focus: usize) {
        (self.text, self.sentences, self.damage) = (text.into(), sentences, None);
        self.move_focus(focus);
    }

    fn change_focused(&mut self, change: impl FnOnce(&mut Sentence)) {
        if let Some(sentence) = self.sentences.get_mut(self.focus) {
            change(sentence);
        }
        self.settings.apply(PHRASE.removed());
    }

    /// A student keeps the answers to each sentence.
    fn switch_focus(&mut self, index: usize) {
        let answered = self.settings.get(REVEALED).unwrap_or_default().values();
        self.change_focused(|sentence| sentence.answered = answered);
        self.move_focus(index);
        let answered = self.focused().map(|sentence| sentence.answered.clone()).filter(|all| !all.is_empty());
        self.settings.apply(REVEALED.to_optional(answered.map(List::of)));
    }

    /// As an exercise is before any answer.
    pub fn forget_answers(&mut self) {
        self.sentences.iter_mut().for_each(|sentence| sentence.answered.clear());
        self.settings.apply(REVEALED.removed());
    }

    fn move_focus(&mut self, index: usize) {
        self.focus = index.min(self.sentences.len().saturating_sub(1));
        for edit in [TOKEN.removed(), REVEALED.removed(), FOLDED.removed(), PHRASE.removed()] {
            self.settings.apply(edit);
        }
    }
}

impl Reducible for Session {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = Rc::unwrap_or_clone(self);
        let (before, change) = (next.change, next.apply(action));
        next.entry +=
            u32::from(change == Change::Stepped || change == Change::Typed && before != Change::Typed);
        (next.change, next.revision) = (change, next.revision + 1);
        Rc::new(next)
    }
}

/// Sessions are compared on every redraw, and only with their own past.
impl PartialEq for Session {
    fn eq(&self, other: &Self) -> bool {
        self.revision == other.revision
    }
}
