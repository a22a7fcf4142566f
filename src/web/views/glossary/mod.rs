//! The glossary of every tag, rule and label.

#[cfg(test)]
mod tests;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::web::awaited::use_file;
use crate::web::page::{Page, PageProps, View};
use crate::web::settings::Key;
use crate::web::terms::{self, Section, Term};
use crate::web::widgets::{marked_up, switch};

/// What is searched for.
const TERM: Key<String> = Key::new("term");
/// The one section on show.
const SECTION: Key<String> = Key::new("section");

#[component]
pub fn GlossaryView(PageProps { page }: &PageProps) -> Html {
    let glossary = use_file(Some(terms::PATH.into()), terms::parse);
    let query = page.setting(TERM).unwrap_or_default();
    let oninput = page.on(|page, event: InputEvent| {
        let query = event.target_unchecked_into::<HtmlInputElement>().value();
        page.set(TERM, Some(query).filter(|query| !query.is_empty()));
    });
    let hint = page.ui.say("Search: nsubj, >B, passive…", "検索: nsubj、>B、受動…");
    html! {
        <section class="glossary">
            <h2>{View::Glossary.title(page.ui)}</h2>
            <input type="search" aria-label={page.ui.say("Search the glossary", "用語集を検索")} placeholder={hint}
                value={query.clone()} spellcheck="false" autocapitalize="off" {oninput} />
            {glossary.show(|sections| match query.trim() {
                "" => browse(page, sections),
                query => search(page, sections, query),
            })}
        </section>
    }
}

fn browse(page: &Page, sections: &[Section]) -> Html {
    let asked = page.setting(SECTION);
    let chosen = sections.iter().find(|section| asked.as_ref() == Some(&section.name));
    let chosen = chosen.or(sections.first());
    let button = |section: &Section| {
        let name = section.name.clone();
        let onclick = page.on(move |page, _| page.open(View::Glossary, &[SECTION.to_text(&name)]));
        switch(said(page, &section.title), Some(section) == chosen, onclick)
    };
    html! {
        <div class="browse">
            <nav aria-label={page.ui.say("Sections of the glossary", "用語集の項目")}>{for sections.iter().map(button)}</nav>
            {chosen.and_then(|section| table(page, section, |_| true))}
        </div>
    }
}

/// The very symbol comes first, and then whatever mentions it.
fn search(page: &Page, sections: &[Section], query: &str) -> Html {
    let exact = sections.iter().filter_map(|section| table(page, section, |term| term.is(query)));
    let is_near = |term: &Term| !term.is(query) && term.mentions(query);
    let tables: Vec<_> =
        exact.chain(sections.iter().filter_map(|section| table(page, section, is_near))).collect();
    if tables.is_empty() {
        let message = page
            .ui
            .say(format!("“{query}” is not in the glossary."), format!("「{query}」は用語集にありません。"));
        return html!(<p role="status">{message}</p>);
    }
    html!({for tables})
}

fn table(page: &Page, section: &Section, is_shown: impl Fn(&Term) -> bool) -> Option<Html> {
    let row = |term: &Term| {
        html! {
            <div>
                <dt>{&term.symbol}</dt>
                <dd>{marked_up(said(page, &term.meaning))}</dd>
                if !term.example.is_empty() {
                    <dd class="muted" lang={crate::text::detect(&term.example).language.code()}>{marked_up(&term.example)}</dd>
                }
            </div>
        }
    };
    let rows: Vec<_> = section.terms.iter().filter(|term| is_shown(term)).map(row).collect();
    (!rows.is_empty()).then(|| html!(<div><h3>{said(page, &section.title)}</h3><dl>{for rows}</dl></div>))
}

fn said<'a>(page: &Page, [english, japanese]: &'a [String; 2]) -> &'a str {
    page.ui.say(english, japanese)
}

#[derive(PartialEq, Properties)]
pub struct TagsProps {
    pub page: Page,
    /// Each tag after the name of its section.
    pub tags: Vec<(&'static str, String)>,
}

/// A word's tags, each with its meaning once the glossary has come.
#[component]
pub fn Tags(TagsProps { page, tags }: &TagsProps) -> Html {
    let glossary = use_file(Some(terms::PATH.into()), terms::parse).value;
    let tag = |(name, symbol): &(&str, String)| {
        let section = glossary.iter().flat_map(|glossary| terms::section(glossary, name));
        let term = section.into_iter().find(|term| term.symbol == *symbol);
        let meaning = term.map(|term| marked_up(said(page, &term.meaning)));
        html!(<li><b>{symbol}</b>{" "}<span class="muted">{meaning}</span></li>)
    };
    html!(<ul class="tags">{for tags.iter().filter(|(_, symbol)| !symbol.is_empty()).map(tag)}</ul>)
}
