//! The name, the views that stand apart from the text, and the reader's preferences.

use yew::prelude::*;

use crate::language::Language;
use crate::web::browser;
use crate::web::page::{Page, View};
use crate::web::views::lessons;

/// `www/code/boot.js` reads it too, before the first paint.
const THEME: &str = "kozue-theme";

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    pub page: Page,
    pub oninterface: Callback<Language>,
}

#[component]
pub fn Header(HeaderProps { page, oninterface }: &HeaderProps) -> Html {
    let current = page.session.view;
    let last_of_text = use_mut_ref(View::default);
    if current.is_of_text() {
        last_of_text.replace(current);
    }
    let item = |view: View, title: &'static str| {
        let onclick = page.on(move |page, _| page.open(view, &[]));
        html!(<button aria-current={(view == current).then_some("page")} {onclick}>{title}</button>)
    };
    let (other, other_name) = page.ui.say((Language::Japanese, "日本語"), (Language::English, "English"));
    let theme = page.ui.say("Light or dark", "明暗を切り替える");
    html! {
        <header>
            <h1><span class="mark" lang="ja" aria-hidden="true">{"梢"}</span>{"Kozue"}</h1>
            <nav class="tabs" aria-label={page.ui.say("Sections", "セクション")}>
                {item(*last_of_text.borrow(), page.ui.say("Analyse", "解析"))}
                {for View::APART.map(|view| item(view, view.title(page.ui)))}
            </nav>
            <div class="row preferences">
                <button class="quiet" lang={other.code()} onclick={oninterface.reform(move |_| other)}>
                    {other_name}
                </button>
                <button class="quiet theme" aria-label={theme} title={theme} onclick={|_| switch_theme()}></button>
            </div>
        </header>
    }
}

fn switch_theme() {
    let system = browser::window().match_media("(prefers-color-scheme: dark)").ok().flatten();
    let system = if system.is_some_and(|query| query.matches()) { "dark" } else { "light" };
    let current = browser::document().document_element().and_then(|root| root.get_attribute("data-theme"));
    let next = if current.as_deref() == Some("dark") { "light" } else { "dark" };
    browser::mark_root("data-theme", next);
    // Back at the system's theme, the page follows the system again.
    browser::remember(THEME, if next == system { "" } else { next });
}

/// What the page is, and the way in for a newcomer.
pub fn purpose(page: &Page) -> Html {
    html! {
        <div class="row spread purpose">
            <p>{page.ui.say(
                "Type an English or Japanese sentence, and see how its words fit together.",
                "日本語や英語の文を入力すると、語の組み上がり方が図になります。",
            )}</p>
            <button class="primary" onclick={page.on(|page, _| lessons::open_first(page))}>
                {page.ui.say("Start the first lesson", "最初のレッスンへ")}
            </button>
        </div>
    }
}
