//! A figure on the page: it scrolls, explains what is pointed at, and can be read as text or saved.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, SvgElement};
use yew::prelude::*;

use super::figure_menu::FigureMenu;
use super::lights::light;
use super::svg::{self, Choice};
use crate::figure::Figure;
use crate::web::browser::closest;
use crate::web::interface::use_interface;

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
    /// Stands under the figure while nothing is pointed at.
    #[prop_or_default]
    pub hint: &'static str,
    /// Controls to stand under the figure.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn FigureView(props: &FigureProps) -> Html {
    let (ui, is_described, explanation) = (use_interface(), use_state(|| false), use_node_ref());
    let choice = props.onchoose.as_ref().map(|_| Choice { attribute: props.attribute, chosen: props.chosen });
    let picture = use_memo((props.figure.clone(), choice), |(figure, choice)| svg::draw(figure, *choice));
    // Written straight to the node, so that moving the pointer redraws nothing.
    let explain = {
        let explanation = explanation.clone();
        Callback::from(move |group: Option<Element>| {
            let text = group.and_then(|group| explanation_of(&group));
            explanation.get().inspect(|line| line.set_text_content(text.as_deref()));
        })
    };
    {
        let explain = explain.clone();
        use_effect_with(props.figure.title.clone(), move |_| explain.emit(None));
    }
    // The style sheet fits a figure by its width, which the Content Security Policy keeps out of attributes.
    let frame = use_node_ref();
    use_effect_with((frame.clone(), props.figure.width.ceil()), |(frame, width)| {
        let width = format!("{}em", width / 16.0);
        frame.cast::<HtmlElement>().map(|frame| frame.style().set_property("--width", &width));
    });
    let light_up = {
        let frame = frame.clone();
        Callback::from(move |group: Option<Element>| {
            frame.cast::<Element>().inspect(|frame| light(frame, group.as_ref()));
        })
    };
    {
        let light_up = light_up.clone();
        use_effect_with(props.figure.clone(), move |_| light_up.emit(None));
    }
    let point = |explained: fn(&Event) -> Option<Element>| {
        let (explain, light_up) = (explain.clone(), light_up.clone());
        Callback::from(move |event: Event| {
            explain.emit(explained(&event));
            light_up.emit(closest(&event, "[data-lights]"));
        })
    };
    let onpointerover =
        point(|event| closest(event, "g:has(> title)")).reform(|event: PointerEvent| event.into());
    let onfocusin = point(|event| closest(event, "g")?.query_selector(".category").ok()?)
        .reform(|event: FocusEvent| event.into());
    // A finger leaves as soon as it is lifted.
    let onpointerleave =
        light_up.filter_reform(|event: PointerEvent| (event.pointer_type() != "touch").then_some(None));
    let choose = {
        let (onchoose, attribute) = (props.onchoose.clone(), props.attribute);
        move |event: &Event| {
            let number = closest(event, "[role=button]")?.get_attribute(attribute)?.parse().ok()?;
            onchoose.as_ref().map(|onchoose| onchoose.emit(number))
        }
    };
    let onclick = {
        let choose = choose.clone();
        move |event: MouseEvent| choose(&event).unwrap_or_default()
    };
    let onkeydown = move |event: KeyboardEvent| {
        let handled = match event.key().as_str() {
            _ if event.alt_key() || event.meta_key() => None,
            "Enter" | " " => choose(&event),
            "ArrowLeft" => move_focus(&event, -1),
            "ArrowRight" => move_focus(&event, 1),
            _ => None,
        };
        handled.inspect(|()| event.prevent_default());
    };
    let describe = {
        let is_described = is_described.clone();
        move |_| is_described.set(!*is_described)
    };
    html! {
        <figure class="figure">
            <div
                class="figure-scroll"
                ref={frame}
                tabindex={choice.is_none().then_some("0")}
                {onpointerover}
                onpointerleave={move |event| onpointerleave.emit(event).unwrap_or_default()}
                {onfocusin}
                {onclick}
                {onkeydown}
            >
                {(*picture).clone()}
            </div>
            <p class="explanation" data-hint={props.hint} ref={explanation}></p>
            <div class="figure-tools">
                {props.children.clone()}
                <div class="row figure-output">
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

fn explanation_of(group: &Element) -> Option<String> {
    let text = group.query_selector(":scope > title").ok()??.text_content()?;
    Some(group.get_attribute("data-explain").map_or_else(|| text.clone(), |name| format!("{name}: {text}")))
}

fn move_focus(event: &Event, by: i32) -> Option<()> {
    let current = closest(event, "[role=button]")?;
    let buttons = closest(event, "svg")?.query_selector_all("[role=button]").ok()?;
    let index = (0..buttons.length()).find(|&index| current.is_same_node(buttons.get(index).as_ref()))?;
    let next = buttons.get(index.saturating_add_signed(by).min(buttons.length() - 1))?;
    next.unchecked_into::<SvgElement>().focus().ok()
}
