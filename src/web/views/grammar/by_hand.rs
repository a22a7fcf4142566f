//! Building a derivation by choosing neighbours and a rule.

use std::rc::Rc;

use yew::prelude::*;

use super::drawing::Drawing;
use crate::ccg::Derivation;
use crate::exercise::Verdict;
use crate::figure::explain_rule;
use crate::web::interface::use_interface;
use crate::web::views::exercise::told;
use crate::workbench::{Bench, Constituent, Grammar, Join, Rules, Switch};

#[derive(PartialEq, Properties)]
pub struct ByHandProps {
    pub grammar: Rc<Grammar>,
    pub rules: Rules,
    pub words: Vec<String>,
}

#[derive(Clone, Default)]
struct Progress {
    /// After each move.
    benches: Vec<Bench>,
    /// The chosen constituent. A rule joins it with the next.
    place: usize,
    verdict: Option<Rc<Verdict>>,
}

#[component]
pub fn ByHand(ByHandProps { grammar, rules, words }: &ByHandProps) -> Html {
    let (ui, redraw) = (use_interface(), use_force_update());
    let kept = use_memo((grammar.clone(), words.clone()), |_| std::cell::RefCell::new(Progress::default()));
    let progress = kept.borrow().clone();
    let Some(bench) =
        progress.benches.last().cloned().or_else(|| Bench::new(grammar, words)).filter(|it| !it.0.is_empty())
    else {
        return html!(<p class="note">{ui.say("First give each word an entry.", "まず、すべての語を辞書に入れてください。")}</p>);
    };
    let place = progress.place.min(bench.0.len() - 1);
    let go = |next: Progress| {
        let (kept, redraw) = (kept.clone(), redraw.clone());
        Callback::from(move |_| {
            kept.replace(next.clone());
            redraw.force_update();
        })
    };
    let moved = |next: Bench| {
        let (made, is_finished) = (&next.0[place], next.is_finished(grammar));
        let said = ui.say(
            format!("“{}” is {}.", made.words, made.category),
            format!("「{}」は {} です。", made.words, made.category),
        );
        let end = if is_finished {
            ui.say(" The derivation is complete.", "導出が完成しました。")
        } else {
            ""
        };
        let verdict = Some(Rc::new(Verdict::Right(said + end)));
        go(Progress { benches: [progress.benches.clone(), vec![next]].concat(), place, verdict })
    };
    let constituent = |(index, it): (usize, &Constituent)| {
        let class = classes!((index == place + 1).then_some("partner"));
        let onclick = go(Progress { place: index, verdict: None, ..progress.clone() });
        html!(<button {class} aria-pressed={(index == place).to_string()} {onclick}>{&it.words}<small>{it.category.to_string()}</small></button>)
    };
    let join = |join: Join| {
        let onclick = bench.joining(place, join).map_or_else(
            |why| {
                go(Progress {
                    verdict: Some(Rc::new(Verdict::Wrong(why.say(ui).into()))),
                    ..progress.clone()
                })
            },
            moved,
        );
        html!(<button title={explain_rule(join.rule, ui)} {onclick}>{join.rule.name()}</button>)
    };
    let instead = |other: Constituent| {
        let label = match &other.tree.derivation {
            Derivation::Node { rule, .. } => format!("{rule} {}", other.category),
            Derivation::Leaf { .. } => {
                ui.say(format!("Use {}", other.category), format!("{} にする", other.category))
            }
        };
        html!(<button onclick={moved(bench.replacing(place, other))}>{label}</button>)
    };
    let raisings =
        if rules.has(Switch::Raising) { bench.raisings(grammar, words, place) } else { Vec::new() };
    let earlier = progress.benches.split_last().map_or(Vec::new(), |(_, earlier)| earlier.to_vec());
    html! {
        <div class="by-hand">
            <p class="muted">{ui.say(
                "Choose a constituent, and then a rule to join it with its neighbour on the right.",
                "構成素を選び、右隣と組み合わせる規則を選んでください。",
            )}</p>
            <div class="row constituents" role="group" aria-label={ui.say("Constituents", "構成素")}>
                {for bench.0.iter().enumerate().map(constituent)}
            </div>
            <div class="row answers" role="group" aria-label={ui.say("Rule to apply", "適用する規則")}>
                {for rules.joins().into_iter().map(join)}
                {for raisings.into_iter().chain(bench.other_entries(grammar, place)).map(instead)}
                <button class="quiet" aria-disabled={progress.benches.is_empty().to_string()}
                    onclick={go(Progress { benches: earlier, place, verdict: None })}>{ui.say("Undo", "元に戻す")}</button>
            </div>
            <div class="verdict" aria-live="polite">{progress.verdict.as_ref().map(|verdict| told(verdict, ui))}</div>
            <Drawing words={words.clone()} has_meanings={grammar.has_meanings} trees={Vec::from_iter(bench.0.iter().map(|it| it.tree.clone()))} />
        </div>
    }
}
