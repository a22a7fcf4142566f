//! The `left_corner` view.

use yew::prelude::*;

use crate::web::page::ViewProps;

#[component]
pub fn LeftCornerView(props: &ViewProps) -> Html {
    let _ = (&props.page, &props.analysis);
    Html::default()
}
