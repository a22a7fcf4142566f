//! A main figure for a sentence of a view's own.

use std::rc::Rc;

use yew::prelude::*;

use super::FigureView;
use crate::analyzer::Options;
use crate::figure::{Kind, Settings};
use crate::web::awaited::use_analysis;
use crate::web::interface::use_interface;

#[derive(PartialEq, Properties)]
pub struct IllustrationProps {
    pub text: AttrValue,
    #[prop_or_default]
    pub kind: Kind,
    #[prop_or_default]
    pub options: Options,
    /// The interface language and the pins are filled in.
    #[prop_or_default]
    pub settings: Settings,
}

#[component]
pub fn Illustration(props: &IllustrationProps) -> Html {
    let (interface, pins) = (use_interface().0, props.options.pins.clone());
    let analysis = use_analysis(Some((props.text.to_string(), props.options.clone())));
    let settings = Settings { interface, pins, ..props.settings.clone() };
    analysis.show(|analysis| html!(<FigureView figure={Rc::new(props.kind.draw(analysis, &settings))} />))
}
