//! The frame of the page: header, text box, tabs, and the view on show.

mod address;
mod compare;
mod examples;
mod export;
mod header;
mod import;
mod input;
mod offline;
mod outline;
mod presentation;
mod share;
mod stage;
mod toolbar;

use std::rc::Rc;

use yew::prelude::*;

use super::browser::{self, use_event};
use super::interface;
use super::page::{Page, View};
use super::settings::shared::{EMBED, EXERCISE, INTERFACE, PRESENT};
use super::views::{
    about::AboutView, clusters::ClustersView, glossary::GlossaryView, grammar::GrammarView,
    lessons::LessonsView, lexicon::LexiconView, papers::PapersView,
};
use super::widgets::{Notices, notify};
use crate::analysis::Analysis;
use crate::language::Language;

#[component]
pub fn App() -> Html {
    let preferred = use_state(interface::preferred);
    let session = use_reducer(|| address::first_session(*preferred));
    let linked = session.settings.get(INTERFACE);
    let page = Page { ui: linked.unwrap_or(*preferred), session };
    let ui = page.ui;
    address::use_address(&page);
    presentation::use_presentation(&page);
    import::use_drop(&page);
    use_effect_with(ui, |ui| browser::mark_root("lang", ui.code()));
    let restarted =
        ui.say("A worker stopped, and was started again.", "ワーカーが停止したため、再起動しました。");
    use_event(super::jobs::RESTARTED, Callback::from(move |_| notify(restarted)));

    let oninterface = page.on(move |page, ui: Language| {
        interface::remember(ui);
        preferred.set(ui);
        page.set(INTERFACE, None);
    });
    let (is_embedded, is_presented) = (page.is_on(EMBED), page.is_on(PRESENT));
    let is_plain = !is_embedded && !is_presented;
    html! {
        <ContextProvider<Language> context={ui}>
            <div class={classes!("app", is_embedded.then_some("embedded"), is_presented.then_some("presented"))}>
                if is_plain {
                    <header::Header page={page.clone()} {oninterface} />
                }
                <main>
                    if !is_plain {
                        <h1 class="unseen">{"Kozue"}</h1>
                    }
                    if is_plain && page.session.view.is_of_text() && !page.is_on(EXERCISE) {
                        {header::purpose(&page)}
                    }
                    <input::Input page={page.clone()} is_hidden={!is_plain || !page.session.view.is_of_text()} />
                    {address::damage_note(&page)}
                    if is_plain && page.session.view.is_of_text() {
                        <toolbar::Toolbar page={page.clone()} />
                    }
                    {view(&page)}
                </main>
                <footer>
                    if is_presented {
                        {presentation::controls(&page)}
                    } else if is_embedded {
                        <a href={share::unembedded(&page)} target="_blank" rel="noopener">
                            {ui.say("Open in Kozue", "Kozue で開く")}
                        </a>
                    }
                    <offline::Offline is_hidden={!is_plain} />
                </footer>
                <Notices />
            </div>
        </ContextProvider<Language>>
    }
}

fn view(page: &Page) -> Html {
    let (page, analysis) = (page.clone(), None::<Rc<Analysis>>);
    match page.session.view {
        View::Clusters => html!(<ClustersView {page} {analysis} />),
        View::Grammar => html!(<GrammarView {page} />),
        View::Lexicon => html!(<LexiconView {page} />),
        View::Lessons => html!(<LessonsView {page} />),
        View::Glossary => html!(<GlossaryView {page} />),
        View::Papers => html!(<PapersView {page} />),
        View::About => html!(<AboutView />),
        View::Words
        | View::Derivation
        | View::Tree
        | View::Hpsg
        | View::LeftCorner
        | View::Kakari
        | View::Induction
        | View::Extraction => {
            html!(<stage::Stage {page} />)
        }
    }
}
