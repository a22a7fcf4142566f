//! Induction as it happens, in the worker.

use std::rc::Rc;
use std::time::Duration;

use gloo_file::File;
use web_sys::HtmlInputElement;
use yew::platform::time::sleep;
use yew::prelude::*;

use super::induced::unparsable;
use super::part::{PartProps, show};
use super::root;
use crate::figure::left_corner::{bias_title, likelihood, trees};
use crate::induction::{Bias, Sequence};
use crate::limits::{LIVE_SENTENCES, LIVE_WORDS};
use crate::web::browser::Task;
use crate::web::fault::Fault;
use crate::web::jobs::left_corner::{GENERATED, LeftCorner, Progress, Request, Source};
use crate::web::page::Page;
use crate::web::settings::{Key, Named};
use crate::web::views::choice::Choice;
use crate::web::{files, jobs};

const ITERATIONS: usize = 30;
/// An iteration takes milliseconds, which nobody could follow.
const PACE: Duration = Duration::from_millis(300);
/// The height kept for the changing tree.
const ROOM: f32 = 76.0;

const BIAS: Key<Bias> = Key::new("bias");

impl Named for Bias {
    const NAMES: &[(Self, &str)] = &[(Self::Dep, "dep"), (Self::Len, "len"), (Self::Func, "func")];
}

#[derive(Clone, Default, PartialEq)]
struct Run {
    objectives: Vec<f64>,
    latest: Option<Rc<Progress>>,
    is_running: bool,
    fault: Option<Fault>,
}

#[component]
pub(super) fn Live(PartProps { page, analysis }: &PartProps) -> Html {
    let options = [Bias::Dep, Bias::Len, Bias::Func].map(|bias| (bias, bias_title(bias, page.ui)));
    let biases = Choice { key: BIAS, label: page.ui.say("Bias", "バイアス"), options: options.into() };
    let roots = root::choice(page);
    let (file, run, task) =
        (use_state(|| None::<File>), use_state(Run::default), use_mut_ref(|| None::<Task>));
    let (bias, root, language) = (biases.chosen(page), roots.chosen(page), analysis.lang);
    {
        // What is on show must be what the controls say, so a change to them ends the run.
        let (run, task) = (run.setter(), task.clone());
        use_effect_with((bias, root, language, (*file).clone()), move |_| {
            run.set(Run::default());
            move || drop(task.take())
        });
    }
    let start_or_stop = {
        let (run, file) = (run.clone(), (*file).clone());
        page.on(move |page, _| {
            let (page, file, shown) = (page.clone(), file.clone(), run.setter());
            let learn = async move {
                let mut run = Run { is_running: true, ..Run::default() };
                shown.set(run.clone());
                let result = async {
                    let source = match file {
                        Some(file) => read(&page, &file).await?,
                        None => Source::Generated(language),
                    };
                    learn(Request::Start(source, bias, root), &mut run, &shown).await
                };
                let fault = result.await.err();
                shown.set(Run { is_running: false, fault, ..run });
            };
            task.replace((!run.is_running).then(|| Task::spawn(learn)));
            run.set(Run { is_running: !run.is_running, ..(*run).clone() });
        })
    };
    let choose_file = {
        let file = file.setter();
        move |event: Event| {
            let input = event.target_unchecked_into::<HtmlInputElement>();
            file.set(files::first_picked(input.files()));
        }
    };
    let sentence = Sequence::of(&analysis.sentence());
    let tree = run.latest.as_ref().map(|latest| {
        unparsable(page, &sentence).unwrap_or_else(|| {
            show(trees(
                &sentence,
                &[(bias_title(bias, page.ui), latest.grammar.parse(&sentence.tags()))],
                ROOM,
                language,
                page.ui,
            ))
        })
    });
    html! {
        <>
            <p>{source(page, file.as_ref())}</p>
            <div class="row settings">{biases.labelled(page)}{roots.labelled(page)}</div>
            <div class="row settings">
                <button class="primary" onclick={start_or_stop}>
                    {if run.is_running { page.ui.say("Stop", "停止") } else { page.ui.say("Start learning", "学習を始める") }}
                </button>
                <label class="row choice">
                    <span class="muted">{page.ui.say("Your own CoNLL-U file", "手元の CoNLL-U ファイル")}</span>
                    <input type="file" onchange={choose_file} />
                </label>
            </div>
            if let Some(fault) = &run.fault {
                <p class="note problem" role="alert">{fault.message(page.ui)}</p>
            }
            <p class="verdict" role="status" aria-busy={run.is_running.to_string()}>{status(page, &run)}</p>
            {tree}
            if !run.objectives.is_empty() {
                {show(likelihood(&run.objectives, ITERATIONS, page.ui))}
            }
        </>
    }
}

async fn learn(start: Request, run: &mut Run, shown: &UseStateSetter<Run>) -> Result<(), Fault> {
    for request in [start].into_iter().chain((0..ITERATIONS).map(|_| Request::Iterate)) {
        let progress = jobs::run::<LeftCorner>(&request).await?;
        run.objectives.push(progress.objective);
        run.latest = Some(Rc::new(progress));
        shown.set(run.clone());
        sleep(PACE).await;
    }
    Ok(())
}

async fn read(page: &Page, file: &File) -> Result<Source, Fault> {
    let fail = |why: String| Fault::Job(format!("{}: {why}", file.name()));
    Ok(Source::File(file.name(), files::read_text(file, page.ui).await.map_err(fail)?))
}

fn source(page: &Page, file: Option<&File>) -> String {
    match file.map(File::name) {
        None => page.ui.say(
            format!("The learner reads {GENERATED} strings of parts of speech, made by a toy grammar with this language’s word order. In each iteration it guesses their trees, and then adjusts its grammar to its own guesses: that is the EM algorithm. Your sentence shows how far it has come."),
            format!("この言語の語順をまねた簡単な文法で {GENERATED} 個の品詞列を生成し、学習器に読ませます。学習器は反復のたびに木を推測し、その推測に合わせて文法を直します（EM アルゴリズム）。進み具合は、入力した文の木でわかります。"),
        ),
        Some(name) => page.ui.say(
            format!("The learner reads the parts of speech in {name}: its first {LIVE_SENTENCES} sentences of up to {LIVE_WORDS} words. The file stays in your browser."),
            format!("{name} の {LIVE_WORDS} 語以下の文（最初の {LIVE_SENTENCES} 文まで）の品詞列から、文法を学習します。ファイルはブラウザの外に出ません。"),
        ),
    }
}

fn status(page: &Page, run: &Run) -> Option<String> {
    let (Progress { sentences, score, .. }, iteration) = (&**run.latest.as_ref()?, run.objectives.len() - 1);
    let progress = page.ui.say(
        format!("Iteration {iteration} of {ITERATIONS}, on {sentences} sentences."),
        format!("反復 {iteration} / {ITERATIONS}（{sentences} 文）。"),
    );
    let score = score.map(|score| {
        let uas = score.uas;
        page.ui
            .say(format!(" {uas:.0}% of their arcs are right."), format!("その弧の正解率は {uas:.0}% です。"))
    });
    Some(progress + &score.unwrap_or_default())
}
