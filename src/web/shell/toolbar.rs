//! The tabs of the views of the text, and the menus beside them.

use yew::prelude::*;

use super::{export::FileMenu, share::Share};
use crate::ccgbank::Notation;
use crate::figure::Row;
use crate::web::display;
use crate::web::page::{Page, PageProps, View};
use crate::web::settings::Named;
use crate::web::settings::shared::{ARGUMENTS, EXERCISE, NOTATION, REDWOODS};
use crate::web::widgets::Menu;

#[component]
pub fn Toolbar(PageProps { page }: &PageProps) -> Html {
    html! {
        <div class="toolbar">
            {tabs(page)}
            <div class="row">
                {display_menu(page)}
                <FileMenu page={page.clone()} />
                <Share page={page.clone()} />
            </div>
        </div>
    }
}

pub fn tabs(page: &Page) -> Html {
    let tab = |view: View| {
        html! {
            <button aria-current={(view == page.session.view).then_some("true")} onclick={page.on(move |page, _| page.open(view, &[]))}>
                {view.title(page.ui)}
            </button>
        }
    };
    html!(<nav class="tabs" aria-label={page.ui.say("Views", "表示")}>{for View::OF_TEXT.map(tab)}</nav>)
}

fn display_menu(page: &Page) -> Html {
    let check = |label: &'static str, checked: bool, onchange: Callback<Event>| html!(<label><input type="checkbox" {checked} {onchange} />{label}</label>);
    let hidden = display::hidden_rows(page);
    let row = |&(row, _): &(Row, &str)| {
        let onchange = page.on(move |page, _| display::toggle_row(page, row));
        check(display::row_title(row, page.ui), !hidden.contains(&row), onchange)
    };
    let is_ccgbank = page.setting(NOTATION) == Some(Notation::Ccgbank);
    html! {
        <Menu label={page.ui.say("Display", "表示")}>
            <button onclick={page.on(|page, _| page.present())}>{page.ui.say("Presentation mode", "プレゼンテーション")}</button>
            {check(
                page.ui.say("Exercise: hide the categories", "練習: 範疇を隠す"),
                page.is_on(EXERCISE),
                page.on(|page, _| display::toggle_exercise(page)),
            )}
            <hr />
            {for Row::NAMES.iter().map(row)}
            {check(
                page.ui.say("Arguments, as arcs under the words", "項（語の下の弧）"),
                page.is_on(ARGUMENTS),
                page.on(|page, _| page.toggle(ARGUMENTS)),
            )}
            {check(
                page.ui.say("Redwoods lexical types (English)", "Redwoods の語彙タイプ（英語）"),
                page.is_on(REDWOODS),
                page.on(|page, _| page.toggle(REDWOODS)),
            )}
            {check(
                page.ui.say("CCGbank notation (Japanese)", "CCGbank の記法（日本語）"),
                is_ccgbank,
                page.on(move |page, _| page.set(NOTATION, (!is_ccgbank).then_some(Notation::Ccgbank))),
            )}
        </Menu>
    }
}
