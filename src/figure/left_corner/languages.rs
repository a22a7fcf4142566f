//! Charts with a row for each treebank.

use super::charts::{measure_name, root_name};
use super::{caption, widest};
use crate::figure::{Anchor, Color, Figure, Group, Label, MARGIN, Pen, Role, Shape};
use crate::induction::{Bias, Depths, Measure, Results, Root};
use crate::language::Language;
use crate::left_corner::Counts;

const ROW: f32 = 25.0;
const TOP: f32 = MARGIN + 52.0;

#[rustfmt::skip]
const JAPANESE_NAMES: [(&str, &str); 20] = [
    ("Basque", "バスク語"), ("Bulgarian", "ブルガリア語"), ("Croatian", "クロアチア語"), ("Czech", "チェコ語"),
    ("Danish", "デンマーク語"), ("English", "英語"), ("Finnish", "フィンランド語"), ("French", "フランス語"),
    ("German", "ドイツ語"), ("Greek", "ギリシャ語"), ("Hebrew", "ヘブライ語"), ("Hungarian", "ハンガリー語"),
    ("Indonesian", "インドネシア語"), ("Irish", "アイルランド語"), ("Italian", "イタリア語"), ("Persian", "ペルシア語"),
    ("Spanish", "スペイン語"), ("Swedish", "スウェーデン語"), ("Japanese", "日本語"), ("bunsetsu", "文節"),
];

fn name_label(name: &str, interface: Language) -> Label {
    let translated = JAPANESE_NAMES.iter().fold(name.to_owned(), |name, (from, to)| name.replace(from, to));
    Label::new(Role::Body, interface.say(name, &translated)).sized(14.0)
}

/// Sets the names right-aligned, a row each, and gives the x where the plot starts.
fn name_rows(names: &[Label], shapes: &mut Vec<Shape>) -> f32 {
    let right = MARGIN + widest(names);
    shapes.extend(
        names.iter().enumerate().map(|(row, name)| name.clone().at(Anchor::End, right, middle(row) + 5.0)),
    );
    right + 12.0
}

fn middle(row: usize) -> f32 {
    TOP + ROW * (row as f32 + 0.5)
}

/// The share of sentences at each depth, as written and in random order. The reader's language is bold,
/// and the depth of the reader's sentence is framed in its row.
pub fn depth_by_language(depths: &Depths, (language, depth): (Language, usize), lang: Language) -> Figure {
    const WIDTH: f32 = 320.0;
    const FILLS: [(Color, Color); 4] = [
        (Color::Faint, Color::Ink),
        (Color::Blue, Color::Paper),
        (Color::Orange, Color::Paper),
        (Color::Ink, Color::Paper),
    ];
    let surveys: Vec<_> = [&depths.english, &depths.japanese].into_iter().chain(&depths.others).collect();
    let own = usize::from(language == Language::Japanese);
    let mut names: Vec<_> = surveys.iter().map(|survey| name_label(&survey.name, lang)).collect();
    names[own].bold = true;
    let (mut shapes, mut description) = (Vec::new(), Vec::new());
    let left = name_rows(&names, &mut shapes);
    let keys = ["1", "2", "3", "4+"].map(|depth| format!("{} {depth}", lang.say("depth", "深さ")));
    for (index, (key, (fill, _))) in keys.iter().zip(FILLS).enumerate() {
        let x = left + 110.0 * index as f32;
        shapes.extend([
            Shape::rect((x, MARGIN), 20.0, 14.0, 2.0).filled(fill),
            caption(key).at(Anchor::Start, x + 26.0, MARGIN + 12.0),
        ]);
    }
    let shares =
        |counts: &Counts| [counts.at(1), counts.at(2), counts.at(3), (100.0 - counts.up_to(3)).max(0.0)];
    let orders = [
        lang.say("as written (% of sentences)", "実際の語順（文の %）"),
        lang.say("in random order", "ランダムな語順"),
    ];
    for (panel, order) in orders.into_iter().enumerate() {
        let start = left + panel as f32 * (WIDTH + 24.0);
        shapes.push(Label::new(Role::Body, order).at(Anchor::Start, start, TOP - 8.0));
        for (row, survey) in surveys.iter().enumerate() {
            let shares = shares(&[&survey.attested, &survey.random][panel].sentences);
            let (mut x, top, mut frame) = (start, middle(row) - 9.5, None);
            let said: Vec<_> =
                keys.iter().zip(shares).map(|(key, share)| format!("{key}: {share:.1}%")).collect();
            description.push(format!("{}, {order}. {}", names[row].text(), said.join("; ")));
            let mut parts = Vec::new();
            for (index, (share, (fill, ink))) in shares.into_iter().zip(FILLS).enumerate() {
                let width = WIDTH * share as f32 / 100.0;
                parts.push(Shape::rect((x, top), width, 19.0, 0.0).filled(fill));
                parts.extend((width > 18.0).then(|| {
                    caption(format!("{share:.0}"))
                        .sized(12.0)
                        .colored(ink)
                        .centered(x + width / 2.0, top + 14.0)
                }));
                if (row, panel, index + 1) == (own, 0, depth.min(4)) {
                    frame = Some(
                        Shape::rect((x - 1.5, top - 2.0), width + 3.0, 23.0, 3.0)
                            .outlined(Pen::solid(Color::Red, 2.5)),
                    );
                }
                x += width;
            }
            parts.extend(frame);
            shapes.push(Group::new("mark", parts).explained(&description[description.len() - 1]).into());
        }
    }
    Figure {
        width: left + 2.0 * WIDTH + 24.0 + MARGIN,
        height: middle(surveys.len()) + 4.0,
        lang,
        title: lang.say("Depth across languages", "言語ごとの深さ").into(),
        description: description.join("\n"),
        shapes,
    }
}

/// A third of the paper's table 1: a mark for each bias, under one root setting.
pub fn score_by_language(results: &Results, root: Root, measure: Measure, lang: Language) -> Figure {
    const PER_POINT: f32 = 6.0;
    const CELL: f32 = 54.0;
    let marker = |bias: Bias, x: f32, y: f32| match bias {
        Bias::Func => Shape::circle((x, y), 7.0).outlined(Pen::solid(Color::Blue, 2.0)),
        Bias::Dep => Shape::rect((x - 4.5, y - 4.5), 9.0, 9.0, 0.0).filled(Color::Orange),
        Bias::Len => Shape::polygon([(x, y - 6.0), (x + 6.0, y + 5.0), (x - 6.0, y + 5.0)], Color::Green),
    };
    let name =
        |row: &crate::induction::Row| name_label(&row.name, lang).then(if row.small { " †" } else { "" });
    let names: Vec<_> = results.table.iter().map(name).collect();
    let rows: Vec<_> =
        results.table.iter().map(|row| row.scores[root as usize].map(|it| measure.of(&it))).collect();
    let tens = |pick: fn(f64, f64) -> f64| rows.iter().flatten().copied().reduce(pick).unwrap_or(0.0) / 10.0;
    let (low, high) = (tens(f64::min).floor() as u8, tens(f64::max).ceil() as u8);
    let (mut shapes, mut description) = (Vec::new(), Vec::new());
    let left = name_rows(&names, &mut shapes) + 8.0;
    let x = |score: f64| left + PER_POINT * (score as f32 - 10.0 * f32::from(low));
    let cell = |bias: Bias| x(10.0 * f64::from(high)) + 20.0 + CELL * (bias as usize as f32 + 0.5);
    let title = format!("{}; {}", measure_name(measure, lang), root_name(root, lang));
    shapes.push(caption(&title).at(Anchor::Start, left, MARGIN + 14.0));
    for score in (low..=high).map(|ten| 10.0 * f64::from(ten)) {
        shapes.push(Shape::line((x(score), TOP), (x(score), TOP + ROW * rows.len() as f32), Pen::GRID));
        shapes.push(caption(score.to_string()).centered(x(score), TOP - 8.0));
    }
    for bias in Bias::ALL {
        shapes.extend([
            marker(bias, cell(bias), TOP - 32.0),
            caption(bias.name()).centered(cell(bias), TOP - 8.0),
        ]);
    }
    for (row, scores) in rows.iter().enumerate() {
        let (y, least, most) = (
            middle(row),
            scores.iter().copied().fold(100.0, f64::min),
            scores.iter().copied().fold(0.0, f64::max),
        );
        shapes.push(Shape::line((x(least), y), (x(most), y), Pen::ARC));
        for (bias, &score) in Bias::ALL.into_iter().zip(scores) {
            let figure =
                Label { bold: score == most, ..Label::new(Role::Body, format!("{score:.1}")).sized(14.0) };
            shapes.extend([marker(bias, x(score), y), figure.centered(cell(bias), y + 5.0)]);
        }
        let said = Bias::ALL.map(|bias| format!("{} {:.1}", bias.name(), scores[bias as usize]));
        description.push(format!("{}: {}", names[row].text(), said.join(", ")));
    }
    let (width, height) = (cell(Bias::Len) + CELL / 2.0 + MARGIN, middle(rows.len()) + 4.0);
    Figure { width, height, lang, title, description: description.join("\n"), shapes }
}
