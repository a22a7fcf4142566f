//! Taking a figure to a slide.

use std::rc::Rc;

use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::{Menu, notify};
use crate::figure::Figure;
use crate::formats::export;
use crate::web::browser;
use crate::web::interface::use_interface;

#[derive(Clone, Copy)]
enum Output {
    SaveSvg,
    SavePng,
    CopyPng,
    CopySvg,
}

#[derive(PartialEq, Properties)]
pub struct FigureMenuProps {
    pub figure: Rc<Figure>,
}

#[component]
pub fn FigureMenu(props: &FigureMenuProps) -> Html {
    let (ui, is_slide) = (use_interface(), use_state(|| false));
    let button = |(output, label): (Output, &'static str)| {
        let (figure, is_slide) = (props.figure.clone(), *is_slide);
        let onclick = move |_| {
            let figure = if is_slide { Rc::new(figure.on_slide()) } else { figure.clone() };
            spawn_local(async move {
                match (output, put_out(output, figure).await) {
                    (Output::SaveSvg | Output::SavePng, Ok(())) => {}
                    (_, Ok(())) => notify(ui.say("Figure copied.", "図をコピーしました。")),
                    (Output::SaveSvg | Output::SavePng, Err(_)) => {
                        notify(
                            ui.say("The browser could not make that file.", "ファイルを作れませんでした。"),
                        );
                    }
                    (_, Err(_)) => notify(ui.say(
                        "The browser does not allow copying here. Save the figure instead.",
                        "ブラウザがコピーを許可しません。図を保存してください。",
                    )),
                }
            });
        };
        html!(<button {onclick}>{label}</button>)
    };
    let outputs = [
        (Output::SaveSvg, ui.say("Save as SVG", "SVG で保存")),
        (Output::SavePng, ui.say("Save as PNG", "PNG で保存")),
        (Output::CopyPng, ui.say("Copy as a picture", "画像としてコピー")),
        (Output::CopySvg, ui.say("Copy the SVG source", "SVG のソースをコピー")),
    ];
    let (checked, setter) = (*is_slide, is_slide.setter());
    html! {
        <Menu label={ui.say("Save figure", "図を保存")}>
            {for outputs.map(button)}
            <hr />
            <label>
                <input type="checkbox" {checked} onchange={move |_| setter.set(!checked)} />
                {ui.say("16:9, for a slide", "スライド用に 16:9 にする")}
            </label>
        </Menu>
    }
}

async fn put_out(output: Output, figure: Rc<Figure>) -> Result<(), JsValue> {
    let name = file_stem(&figure.title);
    match output {
        Output::SaveSvg => browser::save_text(&format!("{name}.svg"), &export::svg(&figure)),
        Output::SavePng => browser::save(&format!("{name}.png"), browser::png(&figure).await?),
        Output::CopyPng => browser::copy_picture(async move { browser::png(&figure).await }).await,
        Output::CopySvg => browser::copy_text(&export::svg(&figure)).await,
    }
}

/// The start of the title, so that a folder of figures can be told apart.
fn file_stem(title: &str) -> String {
    let words = title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem: String =
        ["kozue"].into_iter().chain(words).collect::<Vec<_>>().join("-").chars().take(48).collect();
    stem.trim_end_matches('-').to_lowercase()
}
