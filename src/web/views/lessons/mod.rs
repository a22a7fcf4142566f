//! The `lessons` view.

use yew::prelude::*;

use crate::web::page::ViewProps;

#[component]
pub fn LessonsView(props: &ViewProps) -> Html {
    let _ = (&props.page, &props.analysis);
    Html::default()
}
