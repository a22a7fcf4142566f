//! Shirai et al.'s table 2 and figures, from our data, beside their numbers.

use std::rc::Rc;

use yew::prelude::*;

use crate::figure::Figure;
use crate::figure::kakari::{analysis_rates, learning_curves, level_name, threshold_sweeps};
use crate::kakari::Level;
use crate::kakari::results::{Results, Row, Trial};
use crate::web::awaited::use_file;
use crate::web::page::{Page, PageProps};
use crate::web::widgets::FigureView;

#[component]
pub fn Experiment(PageProps { page }: &PageProps) -> Html {
    let results = use_file(Some(Results::FILE.into()), |bytes| serde_json::from_slice::<Results>(bytes));
    results.show(|results| html!(<>{closed_domain(page, results)}{open_domain(page, results)}</>))
}

fn show(figure: Figure) -> Html {
    html!(<FigureView figure={Rc::new(figure)} />)
}

fn closed_domain(page: &Page, results: &Results) -> Html {
    let (trial, ui) = (&results.arithmetic, page.ui);
    let (train, test) = (trial.training_sentences, trial.table[0].all.sentences);
    html! {
        <>
            <h3>{ui.say("Arithmetic problems (table 2)", "算数の文章題（表 2）")}</h3>
            <p>{ui.say(
                format!("The paper built its dictionary from 2503 sentences of a school arithmetic book. Ours is from {train} sentences of word problems, and is tested on {test} others. Their trees are model-labelled, by Kozue’s main parser. The analysis rate is the share of sentences with that tree among those returned. The paper’s numbers are in brackets; the back-off is ours."),
                format!("論文は、小学校算数の教科書 2503 文から辞書を作りました。ここでは文章題の {train} 文から作り、別の {test} 文で試します。木は人手ではなく、Kozue の主解析器が付けたものです。文解析率は、出力の中にその木がある文の割合です。括弧内は論文の値で、バックオフは独自の追加です。"),
            )}</p>
            {table(page, &trial.table)}
            {show(analysis_rates(results, ui))}
            <h3>{ui.say("Three ways of learning (figures 9 to 12)", "三つの学習法（図 9〜12）")}</h3>
            <p>{ui.say(
                "A clusters all words afresh, B merges only the clusters that have drawn together, and the third way adds the new link alone. In the paper, A analyses most, then B, then the link alone; B covers most links, with fewer and less pure clusters.",
                "構造化 A は全語をクラスタリングし直し、構造化 B は近づいたクラスタだけを併合し、非構造化は新しいリンクを足すだけです。論文では、文解析率は A、B、非構造化の順に高く、カバーリンク数は B が最大で、B ではクラスタが減り品詞分散が増えます。",
            )}</p>
            {learning(page, trial)}
        </>
    }
}

fn open_domain(page: &Page, results: &Results) -> Html {
    let (trial, ui, corpus) = (&results.open, page.ui, results.open.corpus.to_uppercase());
    let (train, test) = (trial.training_sentences, trial.table[0].all.sentences);
    let (next, parser) = (results.baselines.next_bunsetsu, results.baselines.parser_from_text);
    let (alone, from_text) = (results.baselines.backoff_alone, results.baselines.dictionary_from_text);
    html! {
        <>
            <h3>{ui.say("Web text", "ウェブの文章")}</h3>
            <p>{ui.say(
                format!("Words repeat far less in text of any kind. This dictionary is from {train} hand-labelled sentences of {corpus}, and is tested on {test} others."),
                format!("分野を限らない文章では、語の繰り返しがずっと少なくなります。この辞書は、人手で注釈された {corpus} の {train} 文から作り、別の {test} 文で試しました。"),
            )}</p>
            {table(page, &trial.table)}
            <p class="muted">{ui.say(
                format!("Always choosing the next bunsetsu gets {next:.1}% of arcs right, and the back-off with no dictionary {alone:.1}%. From raw text the four levels get {from_text:.1}%, and Kozue’s main parser {parser:.1}%."),
                format!("常に隣の文節を選ぶと弧の正解率は {next:.1}%、辞書なしのバックオフでは {alone:.1}% です。生の文からでは、四つのレベルで {from_text:.1}%、Kozue の主解析器で {parser:.1}% です。"),
            )}</p>
            {learning(page, trial)}
            <h3>{ui.say("The threshold (figure 3)", "閾値（図 3）")}</h3>
            <p>{ui.say(
                "The paper saw a sharp change near 0.35, and chose that. Kozue uses the same value. The rate here is on the development set of web text.",
                "論文は 0.35 付近で急な変化を見て、この値を選びました。ここでも 0.35 を使います。文解析率はウェブの文章の開発セットでの値です。",
            )}</p>
            <div class="charts">{for threshold_sweeps(results, ui).map(show)}</div>
        </>
    }
}

fn learning(page: &Page, trial: &Trial) -> Html {
    let (initial, test) = (trial.initial_sentences, trial.curve_sentences);
    let ends =
        trial.curves.each_ref().map(|curve| curve.last().map_or(0.0, |end| end.accuracy.analysis_rate));
    let [link, a, b] = ends;
    html! {
        <>
            <p>{page.ui.say(
                format!("A dictionary of {initial} sentences learns more that bring no new word. Of {test} test sentences, it then analyses {a:.1}% by A, {b:.1}% by B and {link:.1}% by the link alone."),
                format!("{initial} 文の辞書に、新しい語を含まない文を学習させました。テスト {test} 文の文解析率は、構造化 A で {a:.1}%、構造化 B で {b:.1}%、非構造化で {link:.1}% になります。"),
            )}</p>
            <div class="charts">{for learning_curves(trial, page.ui).map(show)}</div>
        </>
    }
}

fn table(page: &Page, rows: &[Row; 4]) -> Html {
    let line = |name: &str, paper: &[f64], decimals: usize, value: fn(&Row) -> f64| {
        let cell = |(level, row): (usize, &Row)| {
            let paper = paper
                .get(level)
                .map(|paper| html!(<span class="muted">{format!(" ({paper:.decimals$})")}</span>));
            html!(<td>{format!("{:.decimals$}", value(row))}{paper}</td>)
        };
        html!(<tr><th scope="row">{name}</th>{for rows.iter().enumerate().map(cell)}</tr>)
    };
    html! {
        <div class="scroll" tabindex="0">
            <table class="levels">
                <thead><tr><td></td>{for Level::ALL.map(|level| html!(<th>{level_name(level, page.ui)}</th>))}</tr></thead>
                <tbody>
                    {line(page.ui.say("Kakari clusters", "係りクラスタ数"), &[1635.0, 839.0], 0, |row| row.size.kakari_clusters as f64)}
                    {line(page.ui.say("Uke clusters", "受けクラスタ数"), &[1635.0, 1215.0], 0, |row| row.size.uke_clusters as f64)}
                    {line(page.ui.say("Links", "係り受けリンク数"), &[6162.0, 4202.0], 0, |row| row.size.links as f64)}
                    {line(page.ui.say("Cover links", "カバーリンク数"), &[6162.0, 106_819.0], 0, |row| row.size.cover_links as f64)}
                    {line(page.ui.say("Part-of-speech variance", "品詞分散"), &[0.0, 35.4], 1, |row| row.size.variance)}
                    {line(page.ui.say("Analysis rate (%)", "文解析率 (%)"), &Results::PAPER_RATES, 1, |row| row.all.analysis_rate)}
                    {line(page.ui.say("First analysis right (%)", "第 1 解の文正解率 (%)"), &[], 1, |row| row.all.first_best_sentences)}
                    {line(page.ui.say("Its arcs right (%)", "第 1 解の弧の正解率 (%)"), &[], 1, |row| row.all.first_best_arcs)}
                    {line(page.ui.say("Analyses, median", "解析数の中央値"), &[], 0, |row| row.all.median_analyses)}
                </tbody>
            </table>
        </div>
    }
}
