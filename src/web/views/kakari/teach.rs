//! Correcting a head: the reader chooses a bunsetsu, and then its head.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::SvgElement;
use yew::prelude::*;

use super::lessons::{self, Lessons};
use super::{analysis, domain, store};
use crate::analysis::Analysis;
use crate::figure::kakari::{self as figure, Drawn, level_name};
use crate::figure::{Edge, Figure, Room};
use crate::kakari::corrections::Correction;
use crate::kakari::teaching::Refusal;
use crate::kakari::{Level, Phrase};
use crate::web::awaited::use_job;
use crate::web::browser::{self, use_event};
use crate::web::jobs::kakari::{Answer, Kakari, Request};
use crate::web::page::Page;
use crate::web::settings::{Key, Named};
use crate::web::views::choice::Choice;
use crate::web::widgets::{FigureView, use_room};

const LEVEL: Key<Level> = Key::new("level");

impl Named for Level {
    const NAMES: &[(Self, &str)] = &[
        (Self::Backoff, "backoff"),
        (Self::Hierarchy, "hierarchy"),
        (Self::Cluster, "cluster"),
        (Self::Word, "word"),
    ];
}

#[derive(PartialEq, Properties)]
pub struct TeachProps {
    pub page: Page,
    pub analysis: Rc<Analysis>,
    pub beside: Option<Rc<Analysis>>,
}

/// It holds only for the sentence and level that it names.
#[derive(Clone, Default, PartialEq)]
struct Progress {
    of: Option<(Rc<Vec<Phrase>>, Level)>,
    rank: usize,
    chosen: Option<usize>,
    refusal: Option<String>,
}

#[component]
pub fn Teach(TeachProps { page, analysis, beside }: &TeachProps) -> Html {
    let kept = use_state_eq(|| Rc::new(store::load()));
    let setter = kept.setter();
    let reload = Callback::from(move |_| setter.set(Rc::new(store::load())));
    use_event("storage", reload.clone());
    use_event(store::CHANGED, reload);

    let option = |level| (level, level_name(level, page.ui));
    let levels = Choice {
        key: LEVEL,
        label: page.ui.say("Highest level", "使うレベル"),
        options: [Level::Backoff, Level::Hierarchy, Level::Cluster, Level::Word].map(option).into(),
    };
    let (level, phrases) =
        (levels.chosen(page), use_memo(analysis.clone(), |analysis| Phrase::all(&analysis.sentence())));
    let state = use_state(Progress::default);
    let fresh = Progress { of: Some((phrases.clone(), level)), ..Progress::default() };
    let progress = if state.of == fresh.of { (*state).clone() } else { fresh.clone() };
    let domains = domain::choice(page);
    let domain = domains.chosen(page);
    let request = Request {
        domain,
        phrases: phrases.to_vec(),
        corrections: kept.list.clone(),
        level,
        rank: progress.rank,
    };
    let awaited = use_job::<Kakari>(Some(request));

    // The dictionary ranks its own analyses, so beside the same sentence stands its next.
    let second = use_job::<Kakari>(beside.as_ref().map(|beside| Request {
        domain,
        phrases: Phrase::all(&beside.sentence()),
        corrections: kept.list.clone(),
        level,
        rank: if beside.text == analysis.text { progress.rank + 1 } else { 0 },
    }));
    let (ruler, room) = use_room(true);
    let draw = |answer: &Rc<Answer>| {
        let is_current = answer.phrases == *phrases;
        let chosen = progress.chosen.filter(|_| is_current);
        let choose = {
            let (answer, state, progress) = (answer.clone(), state.clone(), progress.clone());
            page.on(move |page, index| {
                if is_current {
                    state.set(progress.choose(page, &answer, index));
                }
            })
        };
        let onkeydown = {
            let (state, cancelled) = (state.clone(), Progress { rank: progress.rank, ..fresh.clone() });
            move |event: KeyboardEvent| {
                if event.key() == "Escape" && chosen.is_some() {
                    event.prevent_default();
                    state.set(cancelled.clone());
                }
            }
        };
        let (state, fresh) = (state.clone(), fresh.clone());
        let go = Callback::from(move |rank| state.set(Progress { rank, ..fresh.clone() }));
        let figure = Rc::new(picture(answer, second.value.as_deref(), room, page));
        let hint = page.ui.say(
            "To correct an arc, choose its bunsetsu and then the right head.",
            "訂正するには、文節を選び、次に正しい係り先を選びます。",
        );
        html! {
            <div {onkeydown}>
                <FigureView {figure} attribute="data-bunsetsu" onchoose={choose.clone()} {chosen} {hint}>
                    {analysis::stepper(page, answer, &go)}
                </FigureView>
                <div role="status">{chosen.map(|dependent| candidates(page, answer, dependent, &choose))}</div>
                if let Some(refusal) = &progress.refusal {
                    <p class="note problem refusal" role="alert">{refusal}</p>
                }
                {analysis::obstacle(page, answer)}
                {analysis::reasons(page, answer, level == Level::Backoff)}
                <div role="status">{analysis::latest(page, answer)}</div>
            </div>
        }
    };
    html! {
        <>
            {ruler}
            <div class="row settings">{domains.labelled(page)}{levels.labelled(page)}</div>
            {awaited.show(draw)}
            <Lessons page={page.clone()} kept={(*kept).clone()} />
        </>
    }
}

/// Of two sentences, a bunsetsu is marked unless the other has it with the same head.
fn picture(first: &Answer, second: Option<&Answer>, room: Room, page: &Page) -> Figure {
    fn pairs(answer: &Answer) -> Vec<(&str, Option<&str>)> {
        let head = |index: usize| Some(&*answer.phrases[answer.arcs.get(index)?.as_ref()?.head].text);
        answer.phrases.iter().enumerate().map(|(index, phrase)| (&*phrase.text, head(index))).collect()
    }
    let draw = |answer: &Answer, other: &Answer, is_second| {
        let (own, others) = (pairs(answer), pairs(other));
        let differing: Vec<_> = (0..own.len()).filter(|&index| !others.contains(&own[index])).collect();
        let (phrases, arcs, headless) = (&answer.phrases[..], &answer.arcs[..], &answer.headless[..]);
        figure::sentence(&Drawn { phrases, arcs, headless, differing: &differing, is_second }, page.ui)
    };
    match second {
        Some(second) => draw(first, second, false).next_to(draw(second, first, true), Edge::Bottom, room),
        None => draw(first, first, false),
    }
}

impl Progress {
    fn choose(&self, page: &Page, answer: &Answer, index: usize) -> Self {
        let with = |chosen, refusal| Self { chosen, refusal, ..self.clone() };
        let dependent = match self.chosen {
            None if index + 1 == answer.phrases.len() => {
                let why = page.ui.say(
                    "The last bunsetsu has no head. Choose an earlier one.",
                    "最後の文節に係り先はありません。前の文節を選んでください。",
                );
                return with(None, Some(why.into()));
            }
            None => return with(Some(index), None),
            Some(chosen) if chosen == index => return with(None, None),
            Some(chosen) => chosen,
        };
        // An arc to the next bunsetsu crosses nothing, so it stands in for one that is missing.
        let heads: Vec<_> =
            (1..).zip(&answer.arcs).map(|(next, arc)| arc.as_ref().map_or(next, |arc| arc.head)).collect();
        let arc = |from: usize, to: usize| {
            format!("「{} → {}」", answer.phrases[from].text, answer.phrases[to].text)
        };
        let wanted = arc(dependent, index);
        let why = match Correction::new(&answer.phrases, &heads, dependent, index).map(store::add) {
            Ok(Ok(())) => return Self { rank: 0, ..with(None, None) },
            Ok(Err(error)) => {
                page.ui.say("Not learned: ", "学習できません。").to_owned() + &lessons::fault(page, &error)
            }
            Err(Refusal::NotToTheRight) => page.ui.say(
                format!("{wanted} would point left. In Japanese a head follows its dependent."),
                format!("{wanted}は左向きです。係り先は後ろの文節でなければなりません。"),
            ),
            Err(Refusal::Crosses(from, to)) => {
                let other = arc(from, to);
                page.ui.say(
                    format!("{wanted} would cross {other}. Correct that arc first."),
                    format!("{wanted}は{other}と交差します。先にそちらを訂正してください。"),
                )
            }
        };
        with(Some(dependent), Some(why))
    }
}

fn candidates(page: &Page, answer: &Answer, dependent: usize, choose: &Callback<usize>) -> Html {
    // These buttons go away when used, so they hand the keyboard's focus back to the figure.
    let choose = |index: usize| {
        choose.reform(move |_| {
            if let Ok(Some(group)) =
                browser::document().query_selector(&format!("[data-bunsetsu='{dependent}']"))
            {
                group.unchecked_into::<SvgElement>().focus().ok();
            }
            index
        })
    };
    let candidate = |(head, &level): (usize, &Level)| {
        html! {
            <button onclick={choose(head)}>
                <span lang="ja">{&answer.phrases[head].text}</span>{" "}<small class="muted">{level_name(level, page.ui)}</small>
            </button>
        }
    };
    let text = &answer.phrases[dependent].text;
    html! {
        <div class="row note offer head-choices">
            <span>{page.ui.say(format!("What does 「{text}」 depend on?"), format!("「{text}」の係り先は？"))}</span>
            {for (dependent + 1..).zip(&answer.levels[dependent]).map(candidate)}
            <button class="quiet" onclick={choose(dependent)}>{page.ui.say("Cancel", "やめる")}</button>
        </div>
    }
}
