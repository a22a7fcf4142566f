//! The way to each paper's place, and the example that it opens on.

use yew::prelude::*;

use super::paper::Paper;
use super::{extraction, kakari};
use crate::language::Language;
use crate::link::State;
use crate::web::page::{Page, PageProps, View};
use crate::web::settings::{Edit, Settings};

#[component]
pub fn PapersView(PageProps { page }: &PageProps) -> Html {
    let ui = page.ui;
    let card = |paper: Paper| {
        html! {
            <section class="panel">
                <h3>{paper.title(ui)}</h3>
                <p>{paper.purpose(ui)}</p>
                {paper.findings(ui)}
                <p><cite class="muted" lang="ja">{paper.citation()}</cite></p>
                <button class="primary" onclick={page.on(move |page, _| open(page, paper))}>{invitation(paper, ui)}</button>
            </section>
        }
    };
    html! {
        <section class="papers">
            <h2>{ui.say("The four papers behind Kozue", "Kozue のもとになった四つの論文")}</h2>
            <div class="cards">{for Paper::ALL.map(card)}</div>
        </section>
    }
}

fn invitation(paper: Paper, ui: Language) -> &'static str {
    match paper {
        Paper::Yoshizawa => ui.say("See the tree of clusters", "クラスタの木を見る"),
        Paper::Kojima => ui.say("Step through the passes", "変形を順に見る"),
        Paper::Noji => ui.say("See what is learnt", "獲得された木を見る"),
        Paper::Shirai => ui.say("Try the dictionary", "辞書を試す"),
    }
}

fn open(page: &Page, paper: Paper) {
    let view = match paper {
        Paper::Yoshizawa => View::Clusters,
        Paper::Kojima => View::Extraction,
        Paper::Noji => View::Induction,
        Paper::Shirai => View::Kakari,
    };
    match example(view, page.ui) {
        Some((text, edits)) => page.open_with(text, view, &edits),
        None => page.open(view, &[]),
    }
}

fn example(view: View, ui: Language) -> Option<(&'static str, Vec<Edit>)> {
    match view {
        View::Extraction => Some((extraction::EXAMPLE, Vec::new())),
        View::Induction => {
            Some((ui.say("The old dog sleeps in the garden.", "子供が庭で白い犬と遊んだ。"), Vec::new()))
        }
        View::Kakari => {
            let (text, domain) = kakari::opening();
            Some((text, vec![domain]))
        }
        _ => None,
    }
}

/// A link to a paper's place needs no text of its own.
pub fn supply_example(state: &mut State, ui: Language) {
    let Some((text, edits)) = example(View::named(&state.view), ui) else { return };
    let mut settings = Settings::from_link(std::mem::take(&mut state.settings));
    edits.into_iter().for_each(|edit| settings.apply(edit));
    (state.text, state.settings) = (text.into(), settings.to_link());
}
