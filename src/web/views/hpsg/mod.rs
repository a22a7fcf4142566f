//! The `hpsg` view.

use yew::prelude::*;

use crate::web::page::ViewProps;

#[component]
pub fn HpsgView(props: &ViewProps) -> Html {
    let _ = (&props.page, &props.analysis);
    Html::default()
}
