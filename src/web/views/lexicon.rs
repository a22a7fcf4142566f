//! The lexicon browser: from a word to its categories and templates, and back.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::language::Language;
use crate::lexicon::{Kind, Lexicon};
use crate::web::awaited::use_file;
use crate::web::page::{Page, PageProps, View};
use crate::web::settings::{Key, On};
use crate::web::widgets::{grouped, percent, switch, template};
use crate::{figure, hpsg, text};

/// A word, a category or a template.
const ENTRY: Key<String> = Key::new("entry");
const LANGUAGE: Key<Language> = Key::new("lexicon");
/// Shows long lists whole.
const WHOLE: Key<On> = Key::new("whole");
const ROWS: usize = 25;
const MOST_ROWS: usize = 2_000;

/// Opens the browser at a word, a category or a template.
pub fn look_up(page: &Page, entry: &str, language: Language) {
    page.open(View::Lexicon, &[ENTRY.to_text(entry), LANGUAGE.to(language), WHOLE.removed()]);
}

#[component]
pub fn LexiconView(PageProps { page }: &PageProps) -> Html {
    let of_text = || page.session.focused().map_or(page.ui, |sentence| sentence.language());
    let language = page.setting(LANGUAGE).unwrap_or_else(of_text);
    let lexicon = use_file(Some(format!("lexicon/{}.kzl", language.code())), Lexicon::from_bytes);
    let entry = page.setting(ENTRY).unwrap_or_default();
    let oninput = page.on(|page, event: InputEvent| {
        let entry = event.target_unchecked_into::<HtmlInputElement>().value();
        if text::detect(&entry).language == Language::Japanese {
            page.set(LANGUAGE, Some(Language::Japanese));
        }
        page.set(ENTRY, Some(entry).filter(|entry| !entry.is_empty()));
    });
    let choice =
        |other, name| switch(name, other == language, page.on(move |page, _| look_up(page, "", other)));
    let hint = page.ui.say("A word, a category or a template", "語、範疇、テンプレート");
    let browser = Browser { page, language };
    html! {
        <section class="lexicon">
            <h2>{View::Lexicon.title(page.ui)}</h2>
            <p class="muted">{page.ui.say(
                "What each word was given when the treebanks were converted, and how often.",
                "ツリーバンクを変換したときに各語が得た範疇とテンプレート、およびその頻度です。",
            )}</p>
            <div class="row">
                <input type="search" aria-label={hint} placeholder={hint} value={entry.clone()} spellcheck="false" autocapitalize="off" {oninput} />
                {choice(Language::English, page.ui.say("English", "英語"))}
                {choice(Language::Japanese, page.ui.say("Japanese", "日本語"))}
            </div>
            {lexicon.show(|lexicon| browser.results(lexicon, entry.trim()))}
        </section>
    }
}

struct Browser<'a> {
    page: &'a Page,
    language: Language,
}

impl Browser<'_> {
    fn results(&self, lexicon: &Lexicon, entry: &str) -> Html {
        let page = self.page;
        let kinds = [
            (Kind::Category, "category", page.ui.say("CCG category", "CCG 範疇")),
            (Kind::Template, "supertag", page.ui.say("HPSG template", "HPSG テンプレート")),
        ];
        let labels = kinds.map(|(kind, class, title)| {
            let all = || lexicon.labels(kind).iter().map(|(label, count)| (label.as_str(), *count)).collect();
            self.table(title, class, if entry.is_empty() { all() } else { lexicon.labels_of(kind, entry) })
        });
        let words = kinds.map(|(kind, ..)| {
            let table = self.table(page.ui.say("Word", "語"), "", lexicon.words_with(kind, entry))?;
            let meaning = match kind {
                Kind::Category => entry.parse().ok().map(|category| figure::explain(&category, page.ui)),
                Kind::Template => hpsg::explain(entry, page.ui),
            };
            Some(html!(<div><p>{meaning}</p>{table}</div>))
        });
        // `N` is both a category and a word, and then the category is more likely meant.
        let tables: Vec<_> = words.into_iter().chain(labels).flatten().collect();
        if tables.is_empty() {
            return self.not_found(lexicon, entry);
        }
        html!(<div class="columns">{for tables}</div>)
    }

    fn link(&self, class: &'static str, entry: &str) -> Html {
        let (language, target) = (self.language, entry.to_owned());
        let onclick = self.page.on(move |page, _| look_up(page, &target, language));
        let label = if class == "supertag" { template(entry) } else { html!(<code {class}>{entry}</code>) };
        html!(<button class="link" lang={language.code()} {onclick}>{label}</button>)
    }

    fn table(&self, title: &'static str, class: &'static str, rows: Vec<(&str, u32)>) -> Option<Html> {
        let (page, count) = (self.page, rows.len());
        let total: f32 = rows.iter().map(|&(_, count)| count as f32).sum();
        let shown = if page.is_on(WHOLE) { MOST_ROWS } else { ROWS };
        let row = |(entry, count): (&str, u32)| html!(<tr><td>{self.link(class, entry)}</td><td>{grouped(count as usize)}</td><td class="muted">{percent(count as f32 / total)}</td></tr>);
        (count > 0).then(|| html! {
            <div>
                <table>
                    <thead><tr><th>{title}</th><th>{page.ui.say("Count", "頻度")}</th><th>{page.ui.say("Share", "割合")}</th></tr></thead>
                    <tbody>{for rows.into_iter().take(shown).map(row)}</tbody>
                </table>
                if count > shown {
                    <p class="row muted">
                        {page.ui.say(format!("The commonest {shown} of {count}."), format!("{count} 件のうち上位 {shown} 件。"))}
                        if shown == ROWS {
                            <button onclick={page.on(|page, _| page.toggle(WHOLE))}>{page.ui.say("Show more", "さらに表示")}</button>
                        }
                    </p>
                }
            </div>
        })
    }

    fn not_found(&self, lexicon: &Lexicon, entry: &str) -> Html {
        let start = text::normalize(entry).to_lowercase();
        let words = lexicon.words().iter().filter(|word| word.starts_with(&start));
        // A category is often typed without its features.
        let labels = [Kind::Category, Kind::Template].into_iter().flat_map(|kind| lexicon.labels(kind));
        let labels =
            labels.map(|(label, _)| label).filter(|label| label.starts_with(entry) || bare(label) == entry);
        let near = labels.chain(words).take(ROWS).map(|entry| html!(<li>{self.link("", entry)}</li>));
        html! {
            <>
                <p>{self.page.ui.say(format!("“{entry}” is not in this lexicon."), format!("「{entry}」はこの語彙にありません。"))}</p>
                <ul class="words">{for near}</ul>
            </>
        }
    }
}

/// A category without its features.
fn bare(label: &str) -> String {
    label.split(['[', ']']).step_by(2).collect()
}
