//! A figure on the page: it fits or scrolls, explains what is pointed at, and can be read as text or saved.

use std::rc::Rc;

use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::explanation::{EXPLAINED, Explanation};
use super::figure_menu::FigureMenu;
use super::focus::{self, NODE};
use super::lights::light;
use super::svg::{self, Choice};
use super::zoom::use_zoom;
use crate::figure::Figure;
use crate::web::browser::closest;
use crate::web::interface::use_interface;

/// What becomes of a figure that is larger than its room.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Fit {
    #[default]
    Scroll,
    Width,
    /// It is wholly in sight, and the reader may zoom.
    Whole,
}

#[derive(PartialEq, Properties)]
pub struct FigureProps {
    pub figure: Rc<Figure>,
    /// With this, each group that has a number in `attribute` is a button, for pointer and keyboard.
    #[prop_or_default]
    pub onchoose: Option<Callback<usize>>,
    #[prop_or("data-token")]
    pub attribute: &'static str,
    #[prop_or_default]
    pub chosen: Option<usize>,
    /// With this, each phrase of a tree is a button too.
    #[prop_or_default]
    pub onphrase: Option<Callback<usize>>,
    #[prop_or_default]
    pub chosen_phrase: Option<usize>,
    #[prop_or_default]
    pub fit: Fit,
    /// Stands under the figure while nothing is pointed at.
    #[prop_or_default]
    pub hint: &'static str,
    /// Controls to stand under the figure.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn FigureView(props: &FigureProps) -> Html {
    let (ui, is_described, frame) = (use_interface(), use_state(|| false), use_node_ref());
    let (explanation, zooms) = (use_memo((), |()| Explanation::default()), props.fit == Fit::Whole);
    let zoom = use_zoom(frame.clone(), zooms);
    let handlers = [(props.attribute, props.onchoose.clone()), (NODE, props.onphrase.clone())];
    let offered = handlers
        .iter()
        .zip([props.chosen, props.chosen_phrase])
        .filter(|((_, handler), _)| handler.is_some());
    let choices: Vec<_> = offered.map(|(&(attribute, _), chosen)| Choice { attribute, chosen }).collect();
    let has_buttons = !choices.is_empty();
    let picture = use_memo((props.figure.clone(), choices), |(figure, choices)| svg::draw(figure, choices));
    {
        let (explanation, zoom) = (explanation.clone(), zoom.clone());
        use_effect_with(props.figure.title.clone(), move |_| {
            explanation.show(None, ui);
            zoom.fit();
        });
    }
    use_effect_with((frame.clone(), props.figure.clone()), |(frame, figure)| {
        frame.cast::<HtmlElement>().inspect(|frame| prepare(frame, figure));
    });

    let point = |explained: fn(&Event) -> Option<Element>| {
        let (explanation, frame) = (explanation.clone(), frame.clone());
        Callback::from(move |event: Event| {
            explanation.show(explained(&event).as_ref(), ui);
            frame.cast::<Element>().inspect(|frame| light(frame, closest(&event, "[data-lights]").as_ref()));
        })
    };
    let onpointerover = point(|event| closest(event, EXPLAINED)).reform(|event: PointerEvent| event.into());
    let explain = point(|event| closest(event, "g")?.query_selector(".category, .label").ok()?);
    // After a tap, what was tapped stays explained.
    let onfocusin = move |event: FocusEvent| {
        if closest(&event, "g:focus-visible").is_some() {
            explain.emit(event.into());
        }
    };
    let onpointerleave = {
        let frame = frame.clone();
        // A finger leaves as soon as it is lifted.
        move |event: PointerEvent| {
            frame
                .cast::<Element>()
                .filter(|_| event.pointer_type() != "touch")
                .inspect(|frame| light(frame, None));
        }
    };

    let choose = move |event: &Event| {
        let button = closest(event, "[role=button]")?;
        handlers.iter().find_map(|(attribute, handler)| {
            let number = button.get_attribute(attribute)?.parse().ok()?;
            handler.as_ref().map(|handler| handler.emit(number))
        })
    };
    let onclick = {
        let (choose, zoom) = (choose.clone(), zoom.clone());
        move |event: MouseEvent| {
            if !zoom.was_dragged() {
                choose(&event);
            }
        }
    };
    let onkeydown = {
        let zoom = zoom.clone();
        move |event: KeyboardEvent| {
            // A derivation grows downwards, and a tree upwards.
            let is_outwards = |key: &str| (key == "ArrowDown") == closest(&event, ".downwards").is_some();
            let handled = match event.key().as_str() {
                _ if event.alt_key() || event.meta_key() || event.ctrl_key() => None,
                _ if zooms && zoom.obey(&event).is_some() => Some(()),
                "Enter" | " " => choose(&event),
                "ArrowLeft" => focus::sideways(&event, -1),
                "ArrowRight" => focus::sideways(&event, 1),
                key @ ("ArrowUp" | "ArrowDown") => focus::vertically(&event, is_outwards(key)),
                _ => None,
            };
            handled.inspect(|()| event.prevent_default());
        }
    };

    let describe = {
        let is_described = is_described.clone();
        move |_| is_described.set(!*is_described)
    };
    let fit = match props.fit {
        Fit::Scroll => None,
        Fit::Width => Some("fit-width"),
        Fit::Whole => Some("fit-whole"),
    };
    html! {
        <figure class="figure">
            <div
                class={classes!("figure-scroll", fit)}
                ref={frame}
                tabindex={(!has_buttons).then_some("0")}
                {onpointerover}
                {onpointerleave}
                {onfocusin}
                {onclick}
                {onkeydown}
            >
                {(*picture).clone()}
            </div>
            <p class="explanation" data-hint={props.hint} ref={explanation.line.clone()}></p>
            <div class="figure-tools">
                {props.children.clone()}
                <div class="row figure-output">
                    {zooms.then(|| zoom.buttons(ui))}
                    <button class="quiet" aria-expanded={is_described.to_string()} onclick={describe}>
                        {ui.say("As text", "テキストで読む")}
                    </button>
                    <FigureMenu figure={props.figure.clone()} />
                </div>
            </div>
            <figcaption class={if *is_described { "description" } else { "unseen" }}>
                {&props.figure.description}
            </figcaption>
        </figure>
    }
}

/// The style sheet fits a figure by its size, which the Content Security Policy keeps out of attributes.
fn prepare(frame: &HtmlElement, figure: &Figure) {
    let (width, height) = (figure.width.ceil(), figure.height.ceil());
    frame.style().set_property("--width", &format!("{}em", width / 16.0)).ok();
    frame.style().set_property("--ratio", &(width / height).to_string()).ok();
    light(frame, None);
}
