//! The sentences on show, a screen at a time.

use web_sys::{HtmlInputElement, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::compare;
use super::outline::Outline;
use crate::web::page::{Page, PageProps};
use crate::web::sentence::SentenceView;
use crate::web::session::{Action, Change, SCREEN};
use crate::web::settings::shared::{EMBED, EXERCISE, PRESENT};
use crate::web::widgets::arrow;
use crate::web::{beside, browser};

#[component]
pub fn Stage(PageProps { page }: &PageProps) -> Html {
    let session = &page.session;
    let (count, focus, change) = (session.sentences.len(), session.focus, session.change);
    let (is_presented, is_exercise) = (page.is_on(PRESENT), page.is_on(EXERCISE));
    let is_single =
        session.view.figure().is_none() || is_presented || is_exercise || page.is_on(beside::TEXT);
    let is_plain = !is_presented && !is_exercise && !page.is_on(EMBED);
    use_effect_with(focus, move |&focus| {
        // While the reader types, the text box must stay in sight.
        if change != Change::Typed && focus % SCREEN > 0 {
            bring_focus_into_sight();
        }
    });
    if count == 0 {
        let hint = page.ui.say(
            "Type a sentence above, or choose an example.",
            "上に文を入力するか、例文を選んでください。",
        );
        return html!(<p class="hint">{hint}</p>);
    }
    let shown = if is_single { focus..focus + 1 } else { session.screen() };
    let sentence = |index: usize| html!(<SentenceView page={page.clone()} {index} sentence={session.sentences[index].clone()} is_numbered={count > 1 && !is_single} />);
    html! {
        <div class="stage">
            if is_plain && count > 1 {
                <Outline page={page.clone()} />
            }
            {compare::bar(page).filter(|_| is_plain)}
            if shown.len() < count {
                {pager(page, shown.start.checked_sub(if is_single { 1 } else { SCREEN }), shown.end)}
            }
            {for shown.map(sentence)}
        </div>
    }
}

fn bring_focus_into_sight() {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    if let Ok(Some(number)) = browser::document().query_selector(".sentence.focus .number") {
        number.scroll_into_view_with_scroll_into_view_options(&options);
    }
}

fn pager(page: &Page, previous: Option<usize>, next: usize) -> Html {
    let count = page.session.sentences.len();
    let go = |to: Option<usize>| to.filter(|&to| to < count).map(|to| page.act(move || Action::Focus(to)));
    let onchange = page.on(|page, event: Event| {
        if let Ok(number) = event.target_unchecked_into::<HtmlInputElement>().value().parse::<usize>() {
            page.session.dispatch(Action::Focus(number.saturating_sub(1)));
        }
    });
    html! {
        <nav class="row pager" aria-label={page.ui.say("Sentences", "文の一覧")}>
            {arrow("‹", page.ui.say("Earlier sentences", "前の文"), go(previous))}
            <label>
                {page.ui.say("Sentence ", "文 ")}
                <input type="number" min="1" max={count.to_string()} value={(page.session.focus + 1).to_string()} {onchange} />
                {format!(" / {count}")}
            </label>
            {arrow("›", page.ui.say("Later sentences", "次の文"), go(Some(next)))}
        </nav>
    }
}
