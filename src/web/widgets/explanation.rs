//! The line under a figure that explains what is pointed at.
//!
//! It is written straight to its node, so that moving the pointer redraws nothing.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::language::Language;
use crate::web::browser::Task;
use crate::web::{files, terms};

/// The groups that have something to say.
pub const EXPLAINED: &str = "g:has(> title), [data-term]";

#[derive(Clone, Default)]
pub struct Explanation {
    pub line: NodeRef,
    /// The glossary is fetched only when a label asks for it.
    looking_up: Rc<RefCell<Option<Task>>>,
}

impl Explanation {
    pub fn show(&self, group: Option<&Element>, ui: Language) {
        let Some(line) = self.line.get() else { return };
        let attribute = |name| group?.get_attribute(name);
        let title = group.and_then(|group| group.query_selector(":scope > title").ok()??.text_content());
        let Some((section, symbol)) = attribute("data-section").zip(attribute("data-term")) else {
            self.looking_up.take();
            let name = attribute("data-explain").map_or(String::new(), |name| name + ": ");
            return line.set_text_content(title.map(|title| name + &title).as_deref());
        };
        let name = title.or_else(|| attribute("data-explain")).unwrap_or_else(|| symbol.clone());
        line.set_text_content(Some(&name));
        self.looking_up.replace(Some(Task::spawn(async move {
            let Ok(glossary) = files::parsed(terms::PATH.into(), terms::parse).await else { return };
            if let Some(term) = terms::section(&glossary, &section).iter().find(|term| term.symbol == symbol)
            {
                let meaning = ui.say(&term.meaning[0], &term.meaning[1]).replace(['`', '*'], "");
                line.set_text_content(Some(&format!("{name}: {meaning}")));
            }
        })));
    }
}
