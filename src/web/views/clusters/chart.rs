//! The file that `kozue experiment supertagging` writes, as a chart of gains.

use serde::Deserialize;

use crate::figure::{Chart, Series};
use crate::language::Language;

const VERSION: u32 = 1;
/// The paper's three methods, as the file names them.
pub const METHODS: [&str; 3] = ["full", "prefixes", "replace"];
/// The larger of the paper's two numbers.
pub const CLUSTERS: usize = 1000;

#[derive(Deserialize)]
pub struct Results {
    version: u32,
    pub raw_tokens: u32,
    paper: Vec<PaperRow>,
    tag_sets: Vec<TagSet>,
}

#[derive(Deserialize)]
struct PaperRow {
    method: String,
    clusters: usize,
    accuracy: f32,
    rare_accuracy: f32,
}

#[derive(Deserialize)]
struct TagSet {
    name: String,
    cells: Vec<Cell>,
}

#[derive(Deserialize)]
struct Cell {
    method: String,
    clusters: usize,
    one_pos: bool,
    penalised: bool,
    train_every: usize,
    all: Score,
    rare: Score,
}

#[derive(Clone, Copy, Deserialize)]
pub struct Score {
    pub accuracy: f32,
    pub gain: f32,
    /// The paper gives none.
    pub interval: Option<[f32; 2]>,
}

/// A baseline and the three methods under the same conditions.
pub struct Row {
    pub name: String,
    /// `None` for the paper, which does not say.
    pub penalised: Option<bool>,
    pub baseline: f32,
    pub scores: Vec<Score>,
}

impl Results {
    pub fn read(bytes: &[u8]) -> Result<Self, String> {
        let results: Self = serde_json::from_slice(bytes).map_err(|error| error.to_string())?;
        match results.version {
            VERSION => Ok(results),
            other => Err(format!("the results have format version {other}, which this release cannot read")),
        }
    }

    /// The paper, then each of our tag sets without a penalty and with one.
    pub fn rows(&self, rare: bool, ui: Language) -> Vec<Row> {
        let clusters = |method| if method == "baseline" { 0 } else { CLUSTERS };
        let theirs = |method: &'static str| {
            let row =
                self.paper.iter().find(|row| row.method == method && row.clusters == clusters(method))?;
            Some(if rare { row.rare_accuracy } else { row.accuracy })
        };
        let paper = row(ui.say("The paper: Penn Treebank", "論文: Penn Treebank").into(), None, |method| {
            Some(Score {
                accuracy: theirs(method)?,
                gain: theirs(method)? - theirs("baseline")?,
                interval: None,
            })
        });
        let ours = |tag_set: &TagSet, penalised: bool| {
            let training = match penalised {
                true => ui.say("tuned penalty", "正則化あり"),
                false => ui.say("no penalty", "正則化なし"),
            };
            // Where a tag set has gold parts of speech, those cells come first.
            row(format!("{}: {training}", tag_set.name), Some(penalised), |method| {
                let plain =
                    |cell: &&Cell| cell.penalised == penalised && !cell.one_pos && cell.train_every == 1;
                let mut cells = tag_set.cells.iter().filter(plain);
                let cell = cells.find(|cell| cell.method == method && cell.clusters == clusters(method))?;
                Some(if rare { cell.rare } else { cell.all })
            })
        };
        let ours = self.tag_sets.iter().flat_map(|tag_set| [ours(tag_set, false), ours(tag_set, true)]);
        std::iter::once(paper).chain(ours).flatten().collect()
    }
}

fn row(name: String, penalised: Option<bool>, score: impl Fn(&'static str) -> Option<Score>) -> Option<Row> {
    let scores = METHODS.into_iter().map(&score).collect::<Option<_>>()?;
    Some(Row { name, penalised, baseline: score("baseline")?.accuracy, scores })
}

pub fn method_names(ui: Language) -> [&'static str; 3] {
    ui.say(
        ["Full bit string", "With prefixes", "Replacing rare words"],
        ["全ビット列", "全ビット列と接頭辞", "低頻度語の置換"],
    )
}

pub fn chart(rows: &[Row], ui: Language) -> Chart {
    let series = |row: &Row| Series {
        name: row.name.clone(),
        values: row.scores.iter().map(|score| Some(score.gain)).collect(),
    };
    Chart {
        title: ui
            .say("What Brown clusters add to a supertagger", "Brown クラスタによる supertagging の精度の変化")
            .into(),
        x_label: ui.say("How the clusters are used", "クラスタの使い方").into(),
        y_label: ui
            .say("Points of accuracy over the baseline", "ベースラインとの正解率の差（ポイント）")
            .into(),
        ticks: method_names(ui).map(String::from).into(),
        series: rows.iter().map(series).collect(),
        lang: ui,
    }
}

/// Three sentences, whose figures and verdict follow the results.
pub fn findings(results: &Results, ui: Language) -> String {
    let scores = |rare, penalised| {
        let rows = results.rows(rare, ui).into_iter().filter(move |row| row.penalised == penalised);
        rows.flat_map(|row| row.scores)
    };
    let span = |rare, penalised| {
        let gains = || scores(rare, penalised).map(|score| score.gain);
        let (low, high) = (gains().fold(f32::MAX, f32::min), gains().fold(f32::MIN, f32::max));
        format!("{low:+.1}{}{high:+.1}", ui.say(" to ", " から ")).replace('-', "−")
    };
    let [paper, plain, tuned] = [None, Some(false), Some(true)].map(|penalised| span(false, penalised));
    let rare = span(true, Some(true));
    let helps = scores(false, Some(true)).any(|score| score.interval.is_some_and(|[low, _]| low > 0.0));
    let verdict = match helps {
        true => ui.say("clusters can help a supertagger", "クラスタは役に立ちえます"),
        false => ui.say("no gain can be told from chance", "偶然と区別できる向上はありません"),
    };
    ui.say(
        format!(
            "Yoshizawa et al. added Brown clusters to an HPSG supertagger, and its accuracy changed by {paper} points. \
             They name no penalty on large weights, and without one ours changes by {plain}. \
             With a tuned penalty the change is {tuned}, and {rare} on rare words: {verdict}."
        ),
        format!(
            "吉澤らが HPSG の supertagger に Brown クラスタを加えたところ、正解率は {paper} ポイント変化しました。\
             論文には正則化の記述がなく、正則化なしの追試での変化は {plain} ポイントです。\
             正則化の強さを調整すると変化は {tuned}、低頻度語では {rare} ポイントで、{verdict}。"
        ),
    )
}
