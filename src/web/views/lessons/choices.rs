//! A lesson's question with answers to choose from.

use yew::prelude::*;

use super::lesson::Choice;
use crate::exercise::Verdict;
use crate::web::interface::use_interface;
use crate::web::views::exercise::told;
use crate::web::widgets::marked_up;

#[derive(PartialEq, Properties)]
pub struct ChoicesProps {
    pub choices: Vec<Choice>,
    pub onsolved: Callback<()>,
}

#[component]
pub fn Choices(ChoicesProps { choices, onsolved }: &ChoicesProps) -> Html {
    let (ui, chosen) = (use_interface(), use_state(|| None));
    let parts = |choice: &Choice| {
        let line = choice.text.read(ui).1.concat();
        let (answer, why) = line.split_once(['|', '｜']).unwrap_or((&line, ""));
        (answer.trim().to_owned(), why.trim().replace(['`', '*'], ""))
    };
    let button = |(index, choice): (usize, &Choice)| {
        let (setter, onsolved, is_right) = (chosen.setter(), onsolved.clone(), choice.is_right);
        let onclick = move |_| {
            setter.set(Some(index));
            if is_right {
                onsolved.emit(());
            }
        };
        html!(<button aria-pressed={(*chosen == Some(index)).to_string()} {onclick}>{marked_up(&parts(choice).0)}</button>)
    };
    let verdict = chosen.and_then(|index: usize| choices.get(index)).map(|choice| match choice.is_right {
        true => Verdict::Right(parts(choice).1),
        false => Verdict::Wrong(parts(choice).1),
    });
    html! {
        <>
            <div class="row answers">{for choices.iter().enumerate().map(button)}</div>
            <div>{verdict.map(|verdict| told(&verdict, ui))}</div>
        </>
    }
}
