//! A setting with a few values, which travels in the link.

use yew::prelude::*;

use crate::web::page::Page;
use crate::web::settings::{Key, Value};
use crate::web::widgets::switch;

pub struct Choice<T> {
    pub key: Key<T>,
    pub label: &'static str,
    /// Each value with its title. The first is the default, which the link leaves out.
    pub options: Vec<(T, &'static str)>,
}

impl<T: Value + Copy + PartialEq + 'static> Choice<T> {
    pub fn chosen(&self, page: &Page) -> T {
        page.setting(self.key).unwrap_or(self.options[0].0)
    }

    pub fn buttons(&self, page: &Page) -> Html {
        let (key, chosen) = (self.key, self.chosen(page));
        let button = |(index, &(value, title)): (usize, &(T, &str))| {
            switch(
                title,
                value == chosen,
                page.on(move |page, _| page.set(key, (index > 0).then_some(value))),
            )
        };
        html!(<div class="row" role="group" aria-label={self.label}>{for self.options.iter().enumerate().map(button)}</div>)
    }

    pub fn labelled(&self, page: &Page) -> Html {
        html!(<div class="row choice"><span class="muted" aria-hidden="true">{self.label}</span>{self.buttons(page)}</div>)
    }
}
