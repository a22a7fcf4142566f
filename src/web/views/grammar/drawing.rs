//! Derivations of a user's grammar as a figure.

use std::rc::Rc;

use yew::prelude::*;

use crate::figure::{Kind, Settings, meanings};
use crate::formats::export::latex;
use crate::web::interface::use_interface;
use crate::web::widgets::{FigureView, Fit, offer_file};
use crate::workbench::{self, Tree};

#[derive(PartialEq, Properties)]
pub struct DrawingProps {
    pub words: Vec<String>,
    #[prop_or_default]
    pub starred: bool,
    pub has_meanings: bool,
    /// Side by side, over all the words.
    pub trees: Vec<Tree>,
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Drawing(DrawingProps { words, starred, has_meanings, trees, children }: &DrawingProps) -> Html {
    let (ui, analysis) = (use_interface(), workbench::analysis(words, *starred, trees));
    let terms = if *has_meanings { meanings::of_trees(&analysis, trees) } else { Vec::new() };
    let settings = Settings { interface: ui, meanings: terms.clone(), ..Settings::default() };
    let figure = Rc::new(Kind::Derivation.draw(&analysis, &settings));
    let save = move |_| {
        let document = latex::header() + &latex::page(latex::derivation(&analysis, &terms)) + latex::FOOTER;
        offer_file("derivation.tex", &document, ui);
    };
    html! {
        <FigureView {figure} fit={Fit::Whole}>
            {children.clone()}
            <button class="quiet" onclick={save}>{ui.say("Save as LaTeX", "LaTeX で保存")}</button>
        </FigureView>
    }
}
