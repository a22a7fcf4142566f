//! An exercise on one sentence: its figure with blanks, the question at hand, and the verdict on each answer.

mod question;

use std::collections::BTreeSet;
use std::rc::Rc;

use yew::prelude::*;

use crate::analysis::Analysis;
use crate::exercise::{Task, Verdict, stack};
use crate::figure::left_corner::{Measured, Moment, Parse};
use crate::figure::{Figure, Kind, Room, Row, Settings};
use crate::language::Language;
use crate::web::widgets::{FigureView, Fit, arrow, use_room};
use question::Question;

pub fn title(task: Task, ui: Language) -> &'static str {
    match task {
        Task::Categories => ui.say("Categories", "範疇"),
        Task::Arcs => ui.say("Arcs", "係り先"),
        Task::Steps => ui.say("Next step", "次のステップ"),
        Task::Depths => ui.say("Depth", "深さ"),
    }
}

#[derive(PartialEq, Properties)]
pub struct ExerciseProps {
    pub analysis: Rc<Analysis>,
    pub task: Task,
    /// The figure in which categories are asked for.
    pub kind: Kind,
    pub settings: Settings,
    /// Some or all of the task's questions.
    pub questions: Vec<usize>,
    pub answered: BTreeSet<usize>,
    pub onanswered: Callback<BTreeSet<usize>>,
    /// Whether it has buttons that give the answers.
    pub reveals: bool,
    pub is_presented: bool,
    /// What to offer when all is answered.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Exercise(props: &ExerciseProps) -> Html {
    let (&ExerciseProps { task, ref analysis, is_presented, .. }, ui) = (props, props.settings.interface);
    let (chosen, verdict, (ruler, room)) = (use_state(|| None), use_state(|| None), use_room(!is_presented));
    let parse = use_memo(analysis.clone(), |analysis| Parse::new(analysis, Measured::Dependencies));
    let open: BTreeSet<_> =
        props.questions.iter().copied().filter(|it| !props.answered.contains(it)).collect();
    let current = chosen.filter(|chosen| open.contains(chosen)).or(open.first().copied());

    let settle = {
        let (answered, onanswered, verdict) =
            (props.answered.clone(), props.onanswered.clone(), verdict.setter());
        Callback::from(move |(question, new): (usize, Verdict)| {
            if matches!(new, Verdict::Right(_)) {
                onanswered.emit(answered.iter().copied().chain([question]).collect());
            }
            verdict.set(Some(new));
        })
    };
    let set_answered = |answered: BTreeSet<usize>| {
        let (onanswered, verdict) = (props.onanswered.clone(), verdict.setter());
        Callback::from(move |_| {
            verdict.set(None);
            onanswered.emit(answered.clone());
        })
    };
    let question =
        current.map(|at| Question { analysis: analysis.clone(), parse: parse.clone(), task, at, ui, settle });
    let onchoose = match task {
        Task::Categories => {
            let (chosen, verdict) = (chosen.setter(), verdict.setter());
            Some(Callback::from(move |word| {
                chosen.set(Some(word));
                verdict.set(None);
            }))
        }
        Task::Arcs => {
            Some(question.as_ref().map_or(Callback::noop(), |question| question.onhead().reform(Some)))
        }
        Task::Steps | Task::Depths => None,
    };
    let fit = match task {
        Task::Steps | Task::Depths => Fit::Whole,
        _ if is_presented || task == Task::Categories && props.kind != Kind::Words => Fit::Whole,
        _ => Fit::Width,
    };
    let button = |class: &'static str, label: &'static str, answered: Option<BTreeSet<usize>>| html!(<button {class} aria-disabled={answered.is_none().to_string()} onclick={answered.map(set_answered)}>{label}</button>);
    let with_current = current.map(|current| props.answered.iter().copied().chain([current]).collect());
    let all = current.map(|_| props.questions.iter().copied().collect());
    let (count, done) = (props.questions.len(), props.questions.len() - open.len());
    html! {
        <div class={classes!("exercise", (props.kind == Kind::Derivation).then_some("downwards"))}>
            {ruler}
            <div class="question">
                if let Some(question) = &question {
                    {question.ask()}
                } else {
                    <p class="asked">{if count == 0 { nothing_to_ask(ui) } else { ui.say("All done.", "すべて終わりました。") }}</p>
                    {props.children.clone()}
                }
            </div>
            <div class="verdict" role="status">{verdict.as_ref().map(|verdict| told(verdict, ui))}</div>
            <FigureView figure={Rc::new(figure(props, &parse, open, room))} {onchoose} chosen={current} {fit}>
                if props.reveals {
                    <div class="row">
                        <span class="muted">{format!("{done} / {count}")}</span>
                        {button("reveal", ui.say("Reveal next", "次の答え"), with_current)}
                        {button("quiet", ui.say("Reveal all", "すべての答え"), all)}
                        {arrow("↺", ui.say("Hide them again", "もう一度隠す"), (done > 0).then(|| set_answered(BTreeSet::new())))}
                    </div>
                }
            </FigureView>
        </div>
    }
}

fn nothing_to_ask(ui: Language) -> &'static str {
    ui.say("This sentence gives no such question.", "この文からは、この種類の問題を作れません。")
}

pub fn told(verdict: &Verdict, ui: Language) -> Html {
    match verdict {
        Verdict::Right(why) => {
            html!(<p class="note right"><span><b>{ui.say("Right. ", "正解。")}</b>{why}</span></p>)
        }
        Verdict::Wrong(why) => {
            html!(<p class="note problem"><span><b>{ui.say("Not so. ", "違います。")}</b>{why}</span></p>)
        }
    }
}

/// With nothing in it that gives an open question away.
fn figure(props: &ExerciseProps, parse: &Parse, open: BTreeSet<usize>, room: Room) -> Figure {
    let (analysis, mut settings) =
        (&*props.analysis, Settings { room: Some(room), ..props.settings.clone() });
    settings.hidden_rows.extend([Row::Supertag, Row::Cluster, Row::Depth]);
    let step = match (props.task, open.first()) {
        (Task::Categories, _) => {
            return props.kind.draw(analysis, &Settings { hidden_categories: open, ..settings });
        }
        (Task::Arcs, _) => {
            settings.hidden_rows.retain(|&row| row != Row::Arcs);
            settings.hidden_rows.push(Row::Category);
            // A mark's arc would point at the root.
            let marks = (0..analysis.tokens.len())
                .filter(|&word| !open.is_empty() && analysis.tokens[word].deprel == "punct");
            let hidden_arcs = marks.chain(open.iter().copied()).collect();
            return Kind::Words.draw(analysis, &Settings { hidden_arcs, ..settings });
        }
        _ if parse.step_count() == 0 => return Kind::Words.draw(analysis, &settings),
        (Task::Steps, Some(next)) => next - 1,
        (Task::Depths, Some(next)) => stack::last_step(parse, next - 1),
        (_, None) => parse.step_count() - 1,
    };
    parse.draw(Moment {
        step,
        free: 1,
        other_systems: false,
        conceals: !open.is_empty(),
        interface: settings.interface,
    })
}
