//! The results as Markdown.

use crate::experiment::markdown::table;
use crate::kakari::results::{Accuracy, Labelling, Point, Results, Size, Trial};

/// A name, the decimals to show, and how to get the value.
type Measure<T> = (&'static str, usize, fn(&T) -> f64);

const SIZES: [Measure<Size>; 6] = [
    ("kakari clusters", 0, |size| size.kakari_clusters as f64),
    ("uke clusters", 0, |size| size.uke_clusters as f64),
    ("links", 0, |size| size.links as f64),
    ("cover links", 0, |size| size.cover_links as f64),
    ("variance", 1, |size| size.variance),
    ("distortion", 1, |size| size.distortion),
];
const RATES: [Measure<Accuracy>; 7] = [
    ("analysis rate", 1, |accuracy| accuracy.analysis_rate),
    ("first-best sentences", 1, |accuracy| accuracy.first_best_sentences),
    ("first-best arcs", 1, |accuracy| accuracy.first_best_arcs),
    ("right arcs allowed", 1, |accuracy| accuracy.allowed_arcs),
    ("any analysis", 1, |accuracy| accuracy.analyzed),
    ("median analyses", 0, |accuracy| accuracy.median_analyses),
    ("mean analyses", 1, |accuracy| accuracy.mean_analyses),
];

pub fn tables(results: &Results) -> String {
    let baselines = [
        ("always the next bunsetsu", results.baselines.next_bunsetsu),
        ("the back-off alone", results.baselines.backoff_alone),
        ("all four levels", results.open.table[3].all.first_best_arcs),
        ("all four levels, from raw text", results.baselines.dictionary_from_text),
        ("the main parser, from raw text", results.baselines.parser_from_text),
    ];
    let baselines = baselines.map(|(name, arcs)| vec![name.into(), format!("{arcs:.1}")]);
    let [word, cluster, hierarchy] = Results::PAPER_RATES;
    [
        format!(
            "The paper's analysis rates are {word}, {cluster} and {hierarchy}.

"
        ),
        trial(&results.arithmetic),
        trial(&results.open),
        table("First-best arcs on the test set", vec![String::new(), "%".into()], baselines.into()),
        sweep("Figure 3, on the dev set", "threshold", &results.thresholds),
        sweep("The change-rate filter, on the dev set", "T", &results.filters),
    ]
    .concat()
}

fn trial(trial: &Trial) -> String {
    let trees = match trial.trees {
        Labelling::HandLabelled => "hand-labelled",
        Labelling::ModelLabelled => "model-labelled",
    };
    let mut text = format!(
        "# {}: {} training sentences, {trees}

",
        trial.corpus, trial.training_sentences
    );
    let rows = trial.table.each_ref();
    text += &by_level("Table 2: size", &SIZES, rows.map(|row| &row.size));
    for (name, levels) in [("all", rows.map(|row| &row.all)), ("known", rows.map(|row| &row.known))] {
        text += &by_level(&format!("Table 2: {name} {} test sentences", levels[0].sentences), &RATES, levels);
    }
    for (way, points) in ["the link alone", "A, rebuilding", "B, restructuring"].iter().zip(&trial.curves) {
        let title = format!("Figures 9 to 12, on {} test sentences: {way}", trial.curve_sentences);
        text += &sweep(&title, "learned", points);
    }
    text
}

fn cell<T>((_, decimals, value): &Measure<T>, of: &T) -> String {
    format!("{:.decimals$}", value(of))
}

fn by_level<T>(title: &str, measures: &[Measure<T>], levels: [&T; 4]) -> String {
    let line = |measure: &Measure<T>| {
        [measure.0.into()].into_iter().chain(levels.map(|of| cell(measure, of))).collect()
    };
    let header = ["", "word", "cluster", "hierarchy", "back-off"].map(String::from);
    table(title, header.into(), measures.iter().map(line).collect())
}

fn sweep(title: &str, parameter: &str, points: &[Point]) -> String {
    let header = [parameter].into_iter().chain(SIZES.map(|size| size.0)).chain(RATES.map(|rate| rate.0));
    let line = |point: &Point| {
        let sizes = SIZES.map(|size| cell(&size, &point.size));
        [point.at.to_string()]
            .into_iter()
            .chain(sizes)
            .chain(RATES.map(|rate| cell(&rate, &point.accuracy)))
            .collect()
    };
    table(title, header.map(String::from).collect(), points.iter().map(line).collect())
}
