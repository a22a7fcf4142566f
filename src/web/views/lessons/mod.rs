//! The lessons: their list, and one of them a step at a time.

mod choices;
mod claim;
mod example;
mod lesson;
mod mistake;
mod own_grammar;
#[cfg(test)]
mod tests;

use std::convert::Infallible;

use yew::prelude::*;

use crate::figure::Room;
use crate::language::Language;
use crate::web::awaited::{Awaited, use_file};
use crate::web::files;
use crate::web::page::{Page, PageProps, View};
use crate::web::settings::{Key, On, Ordinal};
use crate::web::widgets::{marked_up, use_room};
use example::ExampleView;
use lesson::{Lesson, Prose, Step};
use mistake::Mistake;

/// The lesson's file, without folder and ending.
const LESSON: Key<String> = Key::new("lesson");
const STEP: Key<Ordinal> = Key::new("page");
/// Shows the answer to the step's question.
const ANSWER: Key<On> = Key::new("answer");

fn names() -> impl Iterator<Item = &'static str> {
    let mut names: Vec<_> =
        files::paths().filter_map(|path| path.strip_prefix("lessons/")?.strip_suffix(".txt")).collect();
    names.sort_by_key(|name| {
        (name.split('-').next().and_then(|number| number.parse().ok()).unwrap_or(usize::MAX), *name)
    });
    names.into_iter()
}

fn path(name: &str) -> String {
    format!("lessons/{name}.txt")
}

/// A mistake is no fault of the download, and trying again would not mend it.
#[hook]
fn use_lesson(name: &'static str) -> Awaited<Result<Lesson, Mistake>> {
    use_file(Some(path(name)), |bytes| Ok::<_, Infallible>(Lesson::parse(bytes)))
}

/// The list, if `name` is empty.
fn go<E>(page: &Page, name: &'static str, step: usize) -> Callback<E> {
    let step = (step > 0).then_some(Ordinal(step));
    let edits = [LESSON.to_text(name), STEP.to_optional(step), ANSWER.removed()];
    page.on(move |page, _| page.open(View::Lessons, &edits))
}

pub fn open_first(page: &Page) {
    go(page, names().next().unwrap_or_default(), 0).emit(());
}

#[component]
pub fn LessonsView(PageProps { page }: &PageProps) -> Html {
    let asked = page.setting(LESSON);
    if let Some(name) = names().find(|&name| Some(name) == asked.as_deref()) {
        return html!(<LessonView key={name} page={page.clone()} {name} />);
    }
    html! {
        <section class="lesson-list">
            <h2>{View::Lessons.title(page.ui)}</h2>
            <p class="muted">{page.ui.say(
                "Each takes a few steps and ends in a question. The parser draws every figure as you go.",
                "どれも数ステップで、最後に問題があります。図はすべて、その場で解析して描きます。",
            )}</p>
            if let Some(name) = asked {
                <p class="note">{page.ui.say(format!("This site has no lesson “{name}”."), format!("レッスン「{name}」はこのサイトにありません。"))}</p>
            }
            <ol class="columns">{for names().map(|name| html!(<Card page={page.clone()} {name} />))}</ol>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct LessonProps {
    page: Page,
    name: &'static str,
}

#[component]
fn Card(LessonProps { page, name }: &LessonProps) -> Html {
    let card = use_lesson(name).show(|lesson| match &**lesson {
        Ok(lesson) => html! {
            <>
                <h3><button class="link" onclick={go(page, name, 0)}>{line(&lesson.title, page.ui)}</button></h3>
                <div class="muted">{paragraphs(&lesson.summary, page.ui)}</div>
            </>
        },
        Err(mistake) => complaint(name, mistake, page.ui),
    });
    html!(<li class="panel">{card}</li>)
}

#[component]
fn LessonView(LessonProps { page, name }: &LessonProps) -> Html {
    let (ruler, room) = use_room(true);
    let contents = use_lesson(name).show(|lesson| match &**lesson {
        Ok(lesson) => {
            let asked = page.setting(STEP).map_or(0, |Ordinal(step)| step);
            let index = asked.min(lesson.steps.len() - 1);
            html! {
                <>
                    <div class="row spread">
                        <h2>{line(&lesson.title, page.ui)}</h2>
                        {controls(page, name, lesson, index)}
                    </div>
                    {step(page, &lesson.steps[index], index, room)}
                </>
            }
        }
        Err(mistake) => complaint(name, mistake, page.ui),
    });
    html! {
        <section class="lesson">
            <div class="row spread ways">
                <button class="link" onclick={go(page, "", 0)}>{page.ui.say("All lessons", "レッスン一覧")}</button>
                <button class="quiet" onclick={page.on(|page, _| page.present())}>{page.ui.say("Presentation mode", "プレゼンテーション")}</button>
            </div>
            {ruler}
            {contents}
        </section>
    }
}

fn controls(page: &Page, name: &'static str, lesson: &Lesson, index: usize) -> Html {
    let number = |(other, step): (usize, &Step)| {
        let label = match !step.is_question() {
            true => (other + 1).to_string(),
            false => page.ui.say("Question", "問題").into(),
        };
        html!(<button aria-current={(other == index).then_some("step")} onclick={go(page, name, other)}>{label}</button>)
    };
    let back = index.checked_sub(1).map(|index| go(page, name, index));
    let next = (index + 1 < lesson.steps.len()).then(|| go(page, name, index + 1));
    html! {
        <nav class="row steps" aria-label={page.ui.say("Steps", "ステップ")}>
            <button class="back" aria-disabled={back.is_none().to_string()} onclick={back}>{page.ui.say("Back", "戻る")}</button>
            {for lesson.steps.iter().enumerate().map(number)}
            <button class="next primary" aria-disabled={next.is_none().to_string()} onclick={next}>{page.ui.say("Next", "次へ")}</button>
        </nav>
    }
}

fn step(page: &Page, step: &Step, index: usize, room: Room) -> Html {
    let is_question = step.is_question();
    let is_open = !is_question || page.is_on(ANSWER);
    let solve = page.on(|page, ()| page.set(ANSWER, Some(On)));
    let examples = step.examples.iter().enumerate().filter(|(_, it)| is_open || it.ask.is_some()).map(|(place, example)| {
        let onsolved = (!is_open).then(|| solve.clone());
        if !example.lexicon.is_empty() {
            return html!(<div key={format!("{index} {place}")}>{own_grammar::draw(page, example)}</div>);
        }
        html!(<ExampleView key={format!("{index} {place}")} page={page.clone()} example={example.clone()} {onsolved} {room} />)
    });
    let label = match is_open {
        true => page.ui.say("Hide the answer", "答えを隠す"),
        false => page.ui.say("Show the answer", "答えを見る"),
    };
    html! {
        <>
            <div class="prose" aria-live="polite">
                {paragraphs(&step.text, page.ui)}
                if !step.choices.is_empty() {
                    <><choices::Choices key={index} choices={step.choices.clone()} onsolved={solve.clone()} /></>
                }
                if is_question {
                    <button class={classes!("link", (!is_open).then_some("reveal"))} aria-expanded={is_open.to_string()}
                        onclick={page.on(|page, _| page.toggle(ANSWER))}>{label}</button>
                    if is_open {
                        <div class="answer">{paragraphs(&step.answer, page.ui)}</div>
                    }
                }
            </div>
            <div class="lesson-figures">{for examples}</div>
        </>
    }
}

fn line(prose: &Prose, ui: Language) -> Html {
    let (lang, parts) = prose.read(ui);
    html!(<span {lang}>{parts.join(" ")}</span>)
}

fn paragraphs(prose: &Prose, ui: Language) -> Html {
    let (lang, paragraphs) = prose.read(ui);
    paragraphs.iter().map(|text| html!(<p {lang}>{marked_up(text)}</p>)).collect()
}

fn complaint(name: &str, mistake: &Mistake, ui: Language) -> Html {
    html!(<p class="note problem" role="alert">{mistake.message(&path(name), ui)}</p>)
}
