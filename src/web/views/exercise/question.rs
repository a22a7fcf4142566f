//! The question at hand, with the controls that answer it.

use std::rc::Rc;

use yew::prelude::*;

use crate::analysis::Analysis;
use crate::exercise::{Task, Verdict, arc, category, quoted, stack};
use crate::figure::left_corner::Parse;
use crate::language::Language;
use crate::web::widgets::typed_category;

#[derive(Clone)]
pub struct Question {
    pub analysis: Rc<Analysis>,
    pub parse: Rc<Parse>,
    pub task: Task,
    /// One of [`Task::questions`].
    pub at: usize,
    pub ui: Language,
    pub settle: Callback<(usize, Verdict)>,
}

impl Question {
    fn on<T: 'static>(&self, judge: fn(&Self, T) -> Verdict) -> Callback<T> {
        let question = self.clone();
        Callback::from(move |answer| question.settle.emit((question.at, judge(&question, answer))))
    }

    pub fn onhead(&self) -> Callback<Option<usize>> {
        self.on(|it, head| arc::judge(&it.analysis, it.at, head, it.ui))
    }

    pub fn ask(&self) -> Html {
        let &Self { ref analysis, at, ui, .. } = self;
        let (asked, answers) = match self.task {
            Task::Categories => {
                let name = quoted(analysis, at..at + 1, ui);
                let oncategory = self.on(|it, answer| category::judge(&it.analysis, it.at, &answer, it.ui));
                let choices = buttons(category::choices(analysis, at), ToString::to_string, &oncategory);
                let field = typed_category(ui.say("Or type a category", "範疇を入力"), ui, oncategory);
                (
                    ui.say(format!("What is the category of {name}?"), format!("{name}の範疇は？")),
                    html!(<>{choices}{field}</>),
                )
            }
            Task::Arcs => {
                let name = quoted(analysis, arc::unit(analysis, at), ui);
                let asked = ui.say(
                    format!("What does {name} depend on? Choose its head in the figure."),
                    format!("{name}の係り先は？ 図の中で選んでください。"),
                );
                let roots = Vec::from_iter(analysis.bunsetsu.is_empty().then_some(None));
                (asked, buttons(roots, |_| ui.say("It is the root", "これが根").into(), &self.onhead()))
            }
            Task::Steps => {
                let onaction = self.on(|it, answer| stack::judge_action(&it.parse, it.at, answer, it.ui));
                let last = self.parse.action_name(at - 1);
                let asked = ui.say(
                    format!("The last step was {last}. What is the next?"),
                    format!("直前のステップは {last} です。次は？"),
                );
                (asked, buttons(stack::ACTIONS.into(), |action| action.name().into(), &onaction))
            }
            Task::Depths => {
                let ondepth = self.on(|it, answer| stack::judge_depth(&it.parse, it.at, answer, it.ui));
                let (name, most) = (self.parse.form(at), stack::depth_after(&self.parse, at - 1) + 2);
                let asked =
                    ui.say(format!("What is the depth after “{name}”?"), format!("「{name}」の後の深さは？"));
                (asked, buttons((1..=most.max(4)).collect(), ToString::to_string, &ondepth))
            }
        };
        html!(<><p class="asked" aria-live="polite">{asked}</p><div class="row answers">{answers}</div></>)
    }
}

fn buttons<T: Clone + 'static>(
    answers: Vec<T>,
    label: impl Fn(&T) -> String,
    onanswer: &Callback<T>,
) -> Html {
    let button = |answer: T| {
        let label = label(&answer);
        html!(<button onclick={onanswer.reform(move |_| answer.clone())}>{label}</button>)
    };
    answers.into_iter().map(button).collect()
}
