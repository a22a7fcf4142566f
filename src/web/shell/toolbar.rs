//! The tabs of the views of the text, and the menus beside them.

use yew::prelude::*;

use super::{examples, export::FileMenu, share::Share};
use crate::ccgbank::Notation;
use crate::exercise::Task;
use crate::figure::Row;
use crate::web::page::{Page, PageProps, View};
use crate::web::settings::Named;
use crate::web::settings::shared::{ARGUMENTS, BITS, EXERCISE, NO_STOP, NOTATION, REDWOODS};
use crate::web::views::{exercise, kakari};
use crate::web::widgets::Menu;
use crate::web::{beside, display};

#[component]
pub fn Toolbar(PageProps { page }: &PageProps) -> Html {
    html! {
        <div class="toolbar">
            {tabs(page)}
            <div class="row">
                if page.is_on(EXERCISE) {
                    {exercise_menu(page)}
                } else {
                    {teach_menu(page)}
                    {display_menu(page)}
                    <FileMenu page={page.clone()} />
                }
                <Share page={page.clone()} />
            </div>
        </div>
    }
}

/// In an exercise the views would give the answers away, so its tasks take their place.
pub fn tabs(page: &Page) -> Html {
    if let Some(current) = display::exercise(page) {
        let tab = |&(task, _): &(Task, &str)| {
            let onclick = page.on(move |page, _| display::set_exercise(page, Some(task)));
            html!(<button aria-current={(task == current).then_some("true")} {onclick}>{exercise::title(task, page.ui)}</button>)
        };
        return html!(<nav class="tabs" aria-label={page.ui.say("What to ask", "問題の種類")}>{for Task::NAMES.iter().map(tab)}</nav>);
    }
    let tab = |view: View| {
        html! {
            <button aria-current={(view == page.session.view).then_some("true")} onclick={page.on(move |page, _| open(page, view))}>
                {view.title(page.ui)}
            </button>
        }
    };
    let visited = View::OF_PAPERS.into_iter().filter(|&view| view == page.session.view);
    html!(<nav class="tabs" aria-label={page.ui.say("Views", "表示")}>{for View::OF_TEXT.into_iter().chain(visited).map(tab)}</nav>)
}

/// The dictionary has nothing to say of the page's opening sentence, and brings its own.
fn open(page: &Page, view: View) {
    if view == View::Kakari && *page.session.text == *examples::first(page.ui) {
        return kakari::open_example(page);
    }
    page.open(view, &[]);
}

fn present(page: &Page) -> Html {
    html!(<button onclick={page.on(|page, _| page.present())}>{page.ui.say("Presentation mode", "プレゼンテーション")}</button>)
}

fn teach_menu(page: &Page) -> Html {
    html! {
        <Menu label={page.ui.say("Teach", "授業")}>
            {present(page)}
            <button onclick={page.on(|page, _| beside::start(page))}>{page.ui.say("Compare two sentences or readings", "二つの文や読みを比べる")}</button>
            <button onclick={page.on(|page, _| display::set_exercise(page, Some(Task::default())))}>
                {page.ui.say("Make an exercise of these sentences", "この文で練習問題を作る")}
            </button>
        </Menu>
    }
}

fn exercise_menu(page: &Page) -> Html {
    let figure = |view: View| {
        let name = view.title(page.ui);
        let label = page.ui.say(format!("Ask in the view {name}"), format!("「{name}」の図で出題"));
        html!(<button onclick={page.on(move |page, _| page.open(view, &[]))}>{label}</button>)
    };
    html! {
        <Menu label={page.ui.say("Exercise", "練習問題")}>
            if display::exercise(page) == Some(Task::Categories) {
                {for [View::Words, View::Derivation, View::Tree].map(figure)}
                <hr />
            }
            {present(page)}
            <button onclick={page.on(|page, _| display::set_exercise(page, None))}>{page.ui.say("End the exercise", "練習問題を終える")}</button>
        </Menu>
    }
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
            {for Row::NAMES.iter().map(row)}
            {check(page.ui.say("Full stops", "文末の句点"), !page.is_on(NO_STOP), page.on(|page, _| page.toggle(NO_STOP)))}
            <hr />
            {check(page.ui.say("Clusters as bit strings", "クラスタをビット列で表示"), page.is_on(BITS), page.on(|page, _| page.toggle(BITS)))}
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
