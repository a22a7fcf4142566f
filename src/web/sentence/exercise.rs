//! The sentence in focus as an exercise, whose answers travel in the link.

use std::collections::BTreeSet;
use std::rc::Rc;

use yew::prelude::*;

use super::figure::use_drawn;
use crate::analysis::Analysis;
use crate::exercise::Task;
use crate::figure::Settings;
use crate::web::display;
use crate::web::page::Page;
use crate::web::session::Action;
use crate::web::settings::shared::{PRESENT, REVEALED};
use crate::web::settings::{List, Ordinal};
use crate::web::views::exercise::Exercise;

#[derive(PartialEq, Properties)]
pub struct SentenceExerciseProps {
    pub page: Page,
    pub analysis: Rc<Analysis>,
    pub task: Task,
    pub is_current: bool,
}

#[component]
pub fn SentenceExercise(
    &SentenceExerciseProps { ref page, ref analysis, task, is_current }: &SentenceExerciseProps,
) -> Html {
    let kind = page.session.view.figure().unwrap_or_default();
    let analysis =
        use_drawn(page, kind, Some(analysis.clone())).map_or(analysis.clone(), |drawn| drawn.analysis);
    let answered: BTreeSet<_> =
        page.setting(REVEALED).unwrap_or_default().values().into_iter().map(|Ordinal(it)| it).collect();
    let onanswered = page.on(|page, answered: BTreeSet<usize>| {
        page.set(REVEALED, (!answered.is_empty()).then(|| List::of(answered.into_iter().map(Ordinal))));
    });
    let (settings, next) =
        (Settings { contract: is_current, ..display::settings(page) }, page.session.focus + 1);
    html! {
        <>
            <Exercise key={format!("{task:?} {}", analysis.text)} questions={task.questions(&analysis)} analysis={analysis.clone()}
                {task} {kind} {settings} {answered} {onanswered} reveals=true is_presented={page.is_on(PRESENT)}>
                if next < page.session.sentences.len() {
                    <button class="primary" onclick={page.act(move || Action::Focus(next))}>{page.ui.say("Next sentence", "次の文へ")}</button>
                }
            </Exercise>
        </>
    }
}
