//! The `glossary` view.

use yew::prelude::*;

use crate::web::page::ViewProps;

#[component]
pub fn GlossaryView(props: &ViewProps) -> Html {
    let _ = (&props.page, &props.analysis);
    Html::default()
}
