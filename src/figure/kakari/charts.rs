//! The paper's table 2 and figures, from our data.

use super::level_name;
use crate::figure::{Chart, Figure, Series};
use crate::kakari::Level;
use crate::kakari::results::{Point, Results, Trial};
use crate::language::Language;

/// Its name in English and in Japanese, and its value.
type Measure = (&'static str, &'static str, fn(&Point) -> f64);

const COVER_LINKS: Measure = ("Cover links", "カバーリンク数", |point| point.size.cover_links as f64);
const RATE: Measure =
    ("Analysis rate with the hierarchy (%)", "階層使用時の文解析率 (%)", |point| {
        point.accuracy.analysis_rate
    });
const CLUSTERS: Measure =
    ("Kakari clusters", "係りクラスタ数", |point| point.size.kakari_clusters as f64);
const VARIANCE: Measure = ("Part-of-speech variance", "品詞分散", |point| point.size.variance);
const DISTORTION: Measure = ("Distance distortion", "距離歪", |point| point.size.distortion);

pub fn analysis_rates(results: &Results, lang: Language) -> Figure {
    let title = lang.say("Analysis rate (%)", "文解析率 (%)");
    let rates = |trial: &Trial| Vec::from_iter(trial.table[..3].iter().map(|row| row.all.analysis_rate));
    let series = vec![
        series(lang.say("the paper", "論文"), Results::PAPER_RATES),
        series(lang.say("arithmetic problems", "算数の文章題"), rates(&results.arithmetic)),
        series(lang.say("web text", "ウェブの文章"), rates(&results.open)),
    ];
    let ticks = Level::ALL[..3].iter().map(|&level| level_name(level, lang).into()).collect();
    Chart { title: title.into(), x_label: String::new(), y_label: title.into(), ticks, series, lang }.bars()
}

/// Figure 3.
pub fn threshold_sweeps(results: &Results, lang: Language) -> [Figure; 4] {
    let x_label = lang.say("Threshold", "閾値");
    [CLUSTERS, VARIANCE, DISTORTION, RATE].map(|measure| {
        lines(measure, x_label, &[(&results.open.corpus.to_uppercase(), &results.thresholds)], lang)
    })
}

/// Figures 9 to 12.
pub fn learning_curves(trial: &Trial, lang: Language) -> [Figure; 4] {
    let [link, a, b] = &trial.curves;
    let curves = [
        (lang.say("link alone", "非構造化"), link),
        (lang.say("A: rebuild", "構造化 A"), a),
        (lang.say("B: restructure", "構造化 B"), b),
    ];
    let x_label = lang.say("Sentences learned", "学習した文の数");
    [COVER_LINKS, RATE, CLUSTERS, VARIANCE].map(|measure| lines(measure, x_label, &curves, lang))
}

fn lines(
    (english, japanese, value): Measure,
    x_label: &str,
    curves: &[(&str, &Vec<Point>)],
    lang: Language,
) -> Figure {
    let y_label = lang.say(english, japanese);
    let chart = Chart {
        title: format!("{y_label} / {x_label}"),
        x_label: x_label.into(),
        y_label: y_label.into(),
        ticks: curves[0].1.iter().map(|point| point.at.to_string()).collect(),
        series: curves.iter().map(|(name, points)| series(name, points.iter().map(value))).collect(),
        lang,
    };
    chart.lines()
}

fn series(name: &str, values: impl IntoIterator<Item = f64>) -> Series {
    Series { name: name.into(), values: values.into_iter().map(|value| Some(value as f32)).collect() }
}
