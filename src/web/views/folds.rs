//! The buttons that fold a tree's phrases into triangles.

use std::ops::Range;

use yew::prelude::*;

use crate::figure::scene::Scene;
use crate::web::display;
use crate::web::page::Page;

pub fn button(page: &Page, scene: &Scene, span: &Range<usize>) -> Html {
    let label = match scene.folded.contains(span) {
        true => page.ui.say("Unfold", "展開する"),
        false => page.ui.say("Fold", "折りたたむ"),
    };
    let (folded, span) = (scene.folded.clone(), span.clone());
    html!(<button onclick={page.on(move |page, _| display::toggle_fold(page, &folded, span.clone()))}>{label}</button>)
}

pub fn unfold_all(page: &Page, scene: &Scene) -> Option<Html> {
    let onclick = page.on(|page, _| display::unfold_all(page));
    (!scene.folded.is_empty())
        .then(|| html!(<button class="quiet" {onclick}>{page.ui.say("Unfold all", "すべて展開")}</button>))
}
