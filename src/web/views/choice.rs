//! A setting with a few values, which travels in the link.

use yew::prelude::*;

use crate::web::page::Page;
use crate::web::widgets::switch;

pub struct Choice<T> {
    pub key: &'static str,
    pub label: &'static str,
    /// Each value, with its names in the link and on the page. The first is the default.
    pub options: Vec<(T, &'static str, &'static str)>,
}

impl<T: Copy + PartialEq> Choice<T> {
    pub fn chosen(&self, page: &Page) -> T {
        self.options
            .iter()
            .find(|option| page.setting(self.key) == Some(option.1))
            .unwrap_or(&self.options[0])
            .0
    }

    pub fn buttons(&self, page: &Page) -> Html {
        let (key, chosen) = (self.key, self.chosen(page));
        let button = |(index, &(value, name, title)): (usize, &(T, &'static str, &str))| {
            switch(
                title,
                value == chosen,
                page.on(move |page, _| page.set(key, (index > 0).then(|| name.into()))),
            )
        };
        html!(<div class="row" role="group" aria-label={self.label}>{for self.options.iter().enumerate().map(button)}</div>)
    }

    pub fn labelled(&self, page: &Page) -> Html {
        html!(<div class="row choice"><span class="muted" aria-hidden="true">{self.label}</span>{self.buttons(page)}</div>)
    }
}
