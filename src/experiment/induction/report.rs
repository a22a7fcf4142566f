//! The results as Markdown.

use crate::experiment::markdown::table;
use crate::induction::{Bias, Depths, Measure, Results, Root, Row, Sweep};
use crate::left_corner::Survey;

const MEASURES: [(&str, Measure); 2] = [("UAS", Measure::Uas), ("bracket F1", Measure::Brackets)];

pub fn induction(results: &Results) -> String {
    let mut text = String::new();
    for (name, measure) in MEASURES {
        let rows = |in_paper| results.table.iter().filter(move |row| row.in_paper == in_paper);
        let mut lines: Vec<_> = rows(true).map(|row| scored(row, measure)).collect();
        let means = Root::ALL.map(|root| Bias::ALL.map(|bias| measure.of(&results.mean(root, bias))));
        lines.push(figures(["**Mean**", ""], means.as_flattened()));
        if measure == Measure::Uas {
            lines.push(figures(["The paper's mean", ""], Results::PAPER.as_flattened()));
        }
        lines.extend(rows(false).map(|row| scored(row, measure)));
        text += &table(&format!("Table 1: {name} on the test sets"), nine_columns(), lines);
        text += "† The dev set stands in for the training set.\n\n";
    }
    text += &sweep("depth", &results.depths);
    text += &sweep("γ", &results.gammas);
    text + "The paper's table 2 needs the Google treebanks, which we lack. `kozue induce --help` shows its setting.\n\n"
}

pub fn page_grammars(rows: &[Row]) -> String {
    let lines = rows.iter().map(|row| scored(row, Measure::Uas)).collect();
    table("The page's grammars: UAS on the dev sets", nine_columns(), lines)
}

pub fn depth(depths: &Depths) -> String {
    let line = |Survey { name, lifted, attested, random }: &Survey| {
        let counts = [name.clone(), attested.sentences.total().to_string(), lifted.to_string()];
        let pair =
            |depth| format!("{:.1} ({:.1})", attested.sentences.up_to(depth), random.sentences.up_to(depth));
        let mean = format!("{:.2} ({:.2})", attested.words.mean(), random.words.mean());
        counts.into_iter().chain((1..=4).map(pair)).chain([mean]).collect()
    };
    let header = ["treebank", "sentences", "lifted", "depth 1", "≤ 2", "≤ 3", "≤ 4", "mean depth of a word"];
    let lines = [&depths.english, &depths.japanese].into_iter().chain(&depths.others).map(line).collect();
    table("Depth: percent of sentences (and in random order)", header.map(String::from).into(), lines)
}

fn sweep(parameter: &str, points: &[Sweep]) -> String {
    let columns =
        MEASURES.iter().flat_map(|(name, _)| Root::ALL.map(|root| format!("{name}, {}", root.name())));
    let line = |point: &Sweep| {
        let values = MEASURES.map(|(_, measure)| point.scores.map(|score| measure.of(&score)));
        figures([&point.value], values.as_flattened())
    };
    let header = [parameter.into()].into_iter().chain(columns).collect();
    table(&format!("Figure 1: {parameter} on English dev"), header, points.iter().map(line).collect())
}

fn nine_columns() -> Vec<String> {
    let setting = |root: Root, bias: Bias| match bias {
        Bias::Func => format!("{}: {}", root.name(), bias.name()),
        _ => bias.name().into(),
    };
    let settings = Root::ALL.into_iter().flat_map(|root| Bias::ALL.map(|bias| setting(root, bias)));
    ["treebank".into(), "training sentences".into()].into_iter().chain(settings).collect()
}

fn scored(row: &Row, measure: Measure) -> Vec<String> {
    let values: Vec<_> = row.scores.as_flattened().iter().map(|score| measure.of(score)).collect();
    let name = format!("{}{}", row.name, if row.small { " †" } else { "" });
    figures([&name, &row.training_sentences.to_string()], &values)
}

fn figures<const N: usize>(labels: [&str; N], values: &[f64]) -> Vec<String> {
    labels.map(String::from).into_iter().chain(values.iter().map(|value| format!("{value:.1}"))).collect()
}
