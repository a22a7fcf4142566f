//! The experiment's bar and line charts.

use crate::figure::{Chart, Figure, Series};
use crate::induction::{Bias, Measure, Results, Root, Sweep};
use crate::language::Language;
use crate::left_corner::{Counts, Survey};

pub fn root_name(root: Root, interface: Language) -> &'static str {
    let (english, japanese) = match root {
        Root::None => ("any root", "制約なし"),
        Root::VerbOrNoun => ("verb or noun", "動詞か名詞"),
        Root::VerbOtherwiseNoun => ("verb, otherwise noun", "動詞、なければ名詞"),
    };
    interface.say(english, japanese)
}

pub(super) fn measure_name(measure: Measure, interface: Language) -> &'static str {
    match measure {
        Measure::Uas => "UAS (%)",
        Measure::Brackets => interface.say("bracket F1 (%)", "括弧の F1 (%)"),
    }
}

fn series(name: &str, values: impl IntoIterator<Item = f64>) -> Series {
    Series { name: name.into(), values: values.into_iter().map(|value| Some(value as f32)).collect() }
}

/// Sentences by depth, with a mark at the depth of the reader's.
pub fn depth_histogram(survey: &Survey, depth: usize, lang: Language) -> Figure {
    let depths = 1..=depth.clamp(5, 12);
    let tick = |at: usize| {
        if at == depth {
            format!("▲ {at}: {}", lang.say("this sentence", "この文"))
        } else {
            at.to_string()
        }
    };
    let shares = |name, counts: &Counts| series(name, depths.clone().map(|depth| counts.at(depth)));
    let chart = Chart {
        title: lang.say("Sentences by greatest depth", "最大の深さごとの文の割合").into(),
        x_label: lang.say("greatest depth in the sentence", "文中の最大の深さ").into(),
        y_label: lang.say("sentences (%)", "文の割合 (%)").into(),
        ticks: depths.clone().map(tick).collect(),
        series: vec![
            shares(lang.say("as written", "実際の語順"), &survey.attested.sentences),
            shares(lang.say("in random order", "ランダムな語順"), &survey.random.sentences),
        ],
        lang,
    };
    chart.bars()
}

/// The means of the paper's table 1, from our data.
pub fn means(results: &Results, measure: Measure, lang: Language) -> Figure {
    let of_bias =
        |bias: Bias| series(bias.name(), Root::ALL.map(|root| measure.of(&results.mean(root, bias))));
    let chart = Chart {
        title: lang.say("Mean over 18 languages", "18 言語の平均").into(),
        x_label: lang.say("what may be the root", "根になれる語").into(),
        y_label: measure_name(measure, lang).into(),
        ticks: Root::ALL.map(|root| root_name(root, lang).into()).into(),
        series: Bias::ALL.map(of_bias).into(),
        lang,
    };
    chart.bars()
}

pub fn depth_sweep(results: &Results, measure: Measure, lang: Language) -> Figure {
    sweep(
        &results.depths,
        lang.say("DEP: greatest depth, and free length", "DEP: 最大の深さと、許す長さ"),
        measure,
        lang,
    )
}

pub fn gamma_sweep(results: &Results, measure: Measure, lang: Language) -> Figure {
    sweep(&results.gammas, lang.say("LEN: the penalty γ", "LEN: ペナルティ γ"), measure, lang)
}

fn sweep(points: &[Sweep], parameter: &str, measure: Measure, lang: Language) -> Figure {
    let of_root = |root: Root| {
        series(root_name(root, lang), points.iter().map(|point| measure.of(&point.scores[root as usize])))
    };
    let chart = Chart {
        title: parameter.into(),
        x_label: parameter.into(),
        y_label: measure_name(measure, lang).into(),
        ticks: points.iter().map(|point| point.value.clone()).collect(),
        series: Root::ALL.map(of_root).into(),
        lang,
    };
    chart.lines()
}

/// The objective before the first iteration and after each, on an axis of `iterations`.
pub fn likelihood(objectives: &[f64], iterations: usize, lang: Language) -> Figure {
    let name =
        lang.say("log likelihood per word, less the L2 penalty", "1 語あたりの対数尤度（L2 正則化込み）");
    let chart = Chart {
        title: name.into(),
        x_label: lang.say("iteration of EM", "EM の反復回数").into(),
        y_label: name.into(),
        ticks: (0..=iterations).map(|iteration| iteration.to_string()).collect(),
        series: vec![Series {
            name: name.into(),
            values: objectives.iter().map(|&it| Some(it as f32)).collect(),
        }],
        lang,
    };
    chart.lines()
}
