//! What the parts of the view have in common.

use std::rc::Rc;

use yew::prelude::*;

use crate::analysis::Analysis;
use crate::figure::Figure;
use crate::web::page::Page;
use crate::web::widgets::FigureView;

#[derive(Clone, PartialEq, Properties)]
pub struct PartProps {
    pub page: Page,
    pub analysis: Rc<Analysis>,
}

pub fn show(figure: Figure) -> Html {
    html!(<FigureView figure={Rc::new(figure)} />)
}

pub fn only_punctuation(page: &Page) -> Html {
    html!(<p class="hint">{page.ui.say("This sentence has no words but punctuation.", "この文には句読点しかありません。")}</p>)
}
