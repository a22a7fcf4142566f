//! Yoshizawa's experiment beside ours.

use std::rc::Rc;

use yew::prelude::*;

use super::chart::{self, Results, Row, Score};
use crate::web::awaited::use_file;
use crate::web::page::{Page, PageProps};
use crate::web::settings::{Key, On};
use crate::web::widgets::{FigureView, switch};

const RARE: Key<On> = Key::new("rare");

#[component]
pub fn Experiment(PageProps { page }: &PageProps) -> Html {
    let results = use_file(Some("experiments/supertagging.json".into()), Results::read);
    let rare = page.is_on(RARE);
    let tab = |name, own: bool| {
        switch(name, own == rare, page.on(move |page, _| page.set(RARE, own.then_some(On))))
    };
    let draw = |results: &Rc<Results>| {
        let rows = results.rows(rare, page.ui);
        let (millions, clusters) = (f64::from(results.raw_tokens) / 1e6, chart::CLUSTERS);
        html! {
            <>
                <p class="prose">{chart::findings(results, page.ui)}</p>
                <div class="row">
                    {tab(page.ui.say("All words", "すべての語"), false)}
                    {tab(page.ui.say("Words seen at most three times", "出現 3 回以下の語"), true)}
                </div>
                <FigureView figure={Rc::new(chart::chart(&rows, page.ui).bars())} />
                {table(page, &rows)}
                <p class="prose muted">{page.ui.say(
                    format!("Accuracy in percent, with the gain and its 95% bootstrap interval, at {clusters} clusters. Ours come \
                        from {millions:.1} million words, and the paper’s from 38.6 million. The EWT labels are our own conversion; the \
                        Redwoods types were reconstructed from entry names. The corpora differ, so compare the gains only."),
                    format!("{clusters} クラスタでの正解率（%）と、ベースラインとの差およびその 95% ブートストラップ区間です。クラスタリングには\
                        こちらは約 {:.0} 万語、論文は約 3,860 万語を使いました。EWT のラベルは独自の変換によるもので、Redwoods のタイプは\
                        語彙項目名から復元したものです。コーパスが異なるので、比べられるのは差だけです。", millions * 100.0),
                )}</p>
            </>
        }
    };
    html! {
        <section class="experiment">
            <h2>{page.ui.say("Do clusters help a supertagger?", "クラスタは supertagging に役立つか")}</h2>
            {results.show(draw)}
        </section>
    }
}

fn table(page: &Page, rows: &[Row]) -> Html {
    let cell = |score: &Score| {
        let interval =
            score.interval.map(|[low, high]| format!(" [{low:+.2}, {high:+.2}]")).unwrap_or_default();
        let gain = format!(" {:+.2}{interval}", score.gain).replace('-', "−");
        html!(<td>{format!("{:.2}", score.accuracy)}<small class="muted">{gain}</small></td>)
    };
    let row = |row: &Row| html!(<tr><th scope="row">{&row.name}</th><td>{format!("{:.2}", row.baseline)}</td>{for row.scores.iter().map(cell)}</tr>);
    let columns = [page.ui.say("Baseline", "ベースライン")].into_iter().chain(chart::method_names(page.ui));
    html! {
        <div class="scroll" tabindex="0">
            <table>
                <thead><tr><td></td>{for columns.map(|name| html!(<th scope="col">{name}</th>))}</tr></thead>
                <tbody>{for rows.iter().map(row)}</tbody>
            </table>
        </div>
    }
}
