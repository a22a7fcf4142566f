//! The chosen test sentence: its readings and their variants, or why it has none.

use std::rc::Rc;

use yew::prelude::*;

use super::by_hand::ByHand;
use super::drawing::Drawing;
use super::state::{self, READING, VARIANT};
use crate::web::page::Page;
use crate::web::settings::{Key, On, Ordinal};
use crate::web::widgets::{arrow, switch};
use crate::workbench::{Grammar, Outcome, Parse, Rules};

const BY_HAND: Key<On> = Key::new("hand");

#[derive(Clone)]
pub struct Chosen {
    pub grammar: Rc<Grammar>,
    pub rules: Rules,
    pub parse: Rc<Parse>,
}

impl PartialEq for Chosen {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.parse, &other.parse)
    }
}

#[derive(PartialEq, Properties)]
pub struct DerivationProps {
    pub page: Page,
    pub chosen: Chosen,
}

#[component]
pub fn DerivationView(DerivationProps { page, chosen }: &DerivationProps) -> Html {
    let (Chosen { grammar, rules, parse }, ui, is_by_hand) = (chosen, page.ui, page.is_on(BY_HAND));
    let contents = match &parse.outcome {
        _ if is_by_hand => {
            html!(<ByHand grammar={grammar.clone()} rules={*rules} words={parse.words.clone()} />)
        }
        Outcome::Failed(why) | Outcome::Refused(why) => {
            html!(<p class={classes!("note", "failure", (!parse.as_marked).then_some("problem"))}>{why.say(ui)}</p>)
        }
        Outcome::Parsed(forest) => {
            let readings = parse.readings.len();
            let reading = page.setting(READING).map_or(0, |Ordinal(reading)| reading).min(readings - 1);
            let (count, incremental) = (forest.count(reading), forest.most_incremental(reading));
            let variant = page.setting(VARIANT).unwrap_or(0).min(count - 1);
            let to_reading = |to: Option<usize>| {
                let go = |to| page.on(move |page, _| state::choose_reading(page, Some(Ordinal(to))));
                to.filter(|&to| to < readings).map(go)
            };
            let go = |to: u64| page.on(move |page, _| page.set(VARIANT, Some(to)));
            let to_variant = |to: Option<u64>| to.filter(|&to| to < count).map(go);
            let (number, nth) = (reading + 1, variant + 1);
            html! {
                <Drawing words={parse.words.clone()} starred={parse.starred} has_meanings={grammar.has_meanings}
                    trees={Vec::from_iter(forest.variant(reading, variant))}>
                    if readings > 1 {
                        <div class="row stepper">
                            {arrow("‹", ui.say("Previous reading", "前の読み"), to_reading(reading.checked_sub(1)))}
                            <span class="reading" aria-live="polite">{ui.say(format!("Reading {number} of {readings}"), format!("読み {number} / {readings}"))}</span>
                            {arrow("›", ui.say("Next reading", "次の読み"), to_reading(Some(number)))}
                        </div>
                    }
                    if count > 1 {
                        <div class="row stepper">
                            {arrow("‹", ui.say("Previous derivation", "前の導出"), to_variant(variant.checked_sub(1)))}
                            <span class="variant" aria-live="polite">
                                {ui.say(format!("Derivation {nth} of {count} with this meaning"), format!("同じ意味の導出 {nth} / {count}"))}
                            </span>
                            {arrow("›", ui.say("Next derivation", "次の導出"), to_variant(Some(nth)))}
                            {switch(ui.say("Most incremental", "最も漸進的なもの"), variant == incremental, go(if variant == incremental { 0 } else { incremental }))}
                        </div>
                    }
                </Drawing>
            }
        }
    };
    html! {
        <div class="chosen-test">
            <div class="row spread">
                <h2>{&parse.text}</h2>
                {switch(ui.say("Build it by hand", "手で組み立てる"), is_by_hand, page.on(|page, _| page.toggle(BY_HAND)))}
            </div>
            {contents}
        </div>
    }
}
