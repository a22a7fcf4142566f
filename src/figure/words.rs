//! Words in columns, with dependency arcs above, and tags and the plot of depth below.

use std::ops::Range;

use super::arcs::Arcs;
use super::argument_arcs::ArgumentArcs;
use super::gaps::Gaps;
use super::pronunciation;
use super::{Anchor, Color, Figure, Group, Label, MARGIN, Pen, Role, Row, Settings, Shape, cells, word};
use crate::analysis::{Analysis, Token};
use crate::furigana::gloss::{self, Glossed};
use crate::hpsg;

const GAP: f32 = 18.0;
const BUNSETSU_GAP: f32 = 12.0;
const WORD_HEIGHT: f32 = 38.0;
const BASELINE: f32 = 27.0;
const ROW_HEIGHT: f32 = 27.0;
const FURTHER_LINE: f32 = 15.0;
const DEPTH_STEP: f32 = 20.0;

/// A row of tags, with the lines of each word's cell.
struct Tags<'a> {
    name: &'a str,
    row: Option<Row>,
    cells: Vec<Vec<Label>>,
    baseline: f32,
}

#[derive(Clone, Copy)]
struct Column {
    middle: f32,
    left: f32,
    right: f32,
}

pub fn draw(analysis: &Analysis, settings: &Settings) -> Figure {
    let arcs = Arcs::new(analysis, settings);
    // In an exercise these would give the categories away.
    let is_open = settings.hidden_categories.is_empty();
    let gaps = Gaps::new(analysis, is_open && settings.shows(Row::Gaps));
    let arguments =
        if is_open && settings.argument_arcs { ArgumentArcs::new(analysis) } else { ArgumentArcs::default() };
    let glosses = gloss::of_analysis(analysis);
    let mut rows = tag_rows(analysis, &glosses, settings);
    let depth_name = settings.shows(Row::Depth).then(|| settings.interface.say("depth", "深さ"));

    let top = MARGIN + if settings.shows(Row::Arcs) { arcs.height() } else { 0.0 };
    let mut bottom = top + WORD_HEIGHT + arguments.height();
    for row in &mut rows {
        row.baseline = bottom + ROW_HEIGHT - 5.0;
        let lines = row.cells.iter().map(Vec::len).max().unwrap_or(0);
        bottom += ROW_HEIGHT + lines.saturating_sub(1) as f32 * FURTHER_LINE;
    }
    bottom += depth_name.map_or(6.0, |_| 26.0 + analysis.depth as f32 * DEPTH_STEP);

    let names =
        rows.iter().map(|row| (row.name, row.baseline)).chain(depth_name.map(|name| (name, bottom - 6.0)));
    let names: Vec<_> = names.map(|(name, y)| (Label::new(Role::Caption, name), y)).collect();
    let gutter = names.iter().map(|(name, _)| name.width() + 8.0).fold(0.0, f32::max);
    let reaches = arcs.reaches().filter(|_| settings.shows(Row::Arcs)).chain(arguments.reaches());
    let columns = columns(analysis, &rows, &gaps, reaches, MARGIN + gutter);
    let right =
        columns.last().map_or(MARGIN + gutter, |column| column.right) + gaps.room_before(columns.len());
    let extent = |tokens: &Range<usize>| (columns[tokens.start].left, columns[tokens.end - 1].right);

    let mut shapes: Vec<_> = names.into_iter().map(|(name, y)| name.at(Anchor::Start, MARGIN, y)).collect();
    for bunsetsu in &analysis.bunsetsu {
        let (left, right) = extent(&(bunsetsu.start..bunsetsu.end));
        shapes.push(
            Shape::rect((left, top), right - left, WORD_HEIGHT, 8.0).filled(Color::Tint).outlined(Pen::GRID),
        );
    }
    let level = |token: &Token| bottom - token.depth as f32 * DEPTH_STEP;
    let plot = depth_name.map(|_| step_plot(&columns, analysis.tokens.iter().map(level), bottom));
    shapes.extend(plot.iter().map(|(area, _)| area.clone()));
    for (index, (token, column)) in analysis.tokens.iter().zip(&columns).enumerate() {
        let x = column.middle;
        shapes.extend(gaps.shapes(index, column.left, top + BASELINE, settings.interface));
        let mut parts = vec![Shape::rect((column.left, top), column.right - column.left, bottom - top, 8.0)];
        parts.extend(word::shapes(analysis, index, (x, top + BASELINE), settings));
        let end = x + word::label(analysis, index).width() / 2.0 + 0.5;
        parts.extend(gaps.letter(index).map(|letter| letter.at(Anchor::Start, end, top + BASELINE + 6.0)));
        parts.extend(rows.iter().flat_map(|row| cell(row, index, token, &glosses[index], x, settings)));
        let depth = Label::new(Role::Body, token.depth.to_string()).colored(Color::Purple);
        parts.extend(depth_name.map(|_| depth.centered(x, level(token) - 6.0)));
        shapes.push(word::group(analysis, index, parts, settings));
    }
    shapes.extend(gaps.shapes(columns.len(), right, top + BASELINE, settings.interface));
    shapes.extend(arguments.shapes(|word| columns[word].middle, top + WORD_HEIGHT + 1.0));
    shapes.extend(plot.map(|(_, line)| line));
    if settings.shows(Row::Arcs) {
        let middle =
            |tokens: &Range<usize>| (columns[tokens.start].middle + columns[tokens.end - 1].middle) / 2.0;
        shapes.extend(arcs.shapes(middle, top - 1.0));
    }
    Figure {
        width: right + MARGIN,
        height: bottom + MARGIN,
        lang: analysis.lang,
        title: format!("{}{}", settings.interface.say("Analysis: ", "解析: "), analysis.text),
        description: describe(analysis, &rows, &arcs, settings),
        shapes,
    }
}

/// The rows that are asked for and have something to show.
fn tag_rows<'a>(analysis: &Analysis, glosses: &[Glossed], settings: &'a Settings) -> Vec<Tags<'a>> {
    let small =
        |text: &str| Vec::from_iter((!text.is_empty()).then(|| Label::new(Role::Caption, text).sized(12.0)));
    let row = |row, name, cell: &dyn Fn(&Token) -> Vec<Label>| Tags {
        name,
        row: Some(row),
        cells: analysis.tokens.iter().map(cell).collect(),
        baseline: 0.0,
    };
    let part_of_speech = |token: &Token| small(part_of_speech(token, analysis));
    let supertag = |token: &Token| cells::supertag_lines(&token.supertag);
    let mut rows = vec![
        row(Row::Furigana, settings.interface.say("kana", "読み"), &|token| {
            Vec::from_iter(pronunciation::furigana(token))
        }),
        row(Row::Romaji, settings.interface.say("romaji", "ローマ字"), &|token| {
            Vec::from_iter(pronunciation::romaji(token))
        }),
        Tags {
            name: settings.interface.say("gloss", "グロス"),
            row: Some(Row::Gloss),
            cells: glosses.iter().map(|glossed| small(&glossed.text())).collect(),
            baseline: 0.0,
        },
        row(Row::PartOfSpeech, settings.interface.say("POS", "品詞"), &part_of_speech),
        row(Row::Supertag, "HPSG", &supertag),
        row(Row::Category, "CCG", &|token| token.category.iter().map(cells::category_label).collect()),
        row(Row::Cluster, settings.interface.say("cluster", "クラスタ"), &|token| {
            token.cluster.iter().flat_map(|bits| small(bits)).collect()
        }),
    ];
    if let Some((name, tags)) = &settings.extra_row {
        let cell = |index| tags.get(index).map(|tag: &String| Label::new(Role::Supertag, tag).sized(13.0));
        let cells = (0..analysis.tokens.len()).map(|index| Vec::from_iter(cell(index))).collect();
        let place = rows.iter().position(|tags| tags.row == Some(Row::Category)).unwrap_or(rows.len());
        rows.insert(place, Tags { name, row: None, cells, baseline: 0.0 });
    }
    rows.retain(|tags| {
        tags.row.is_none_or(|row| settings.shows(row))
            && tags.cells.iter().flatten().any(|line| !line.runs.is_empty())
    });
    rows
}

/// The UD tag, or between bunsetsu the JUMAN tag: only its subdivision, where that says it all.
fn part_of_speech<'a>(token: &'a Token, analysis: &Analysis) -> &'a str {
    if analysis.bunsetsu.is_empty() {
        return &token.upos;
    }
    match token.xpos.split_once('-') {
        Some((major @ ("接尾辞" | "接頭辞" | "指示詞"), _)) => major,
        Some((_, subdivision)) => subdivision,
        None => &token.xpos,
    }
}

/// `spans` are pairs of words, with how far apart they must be.
fn columns(
    analysis: &Analysis,
    rows: &[Tags],
    gaps: &Gaps,
    spans: impl Iterator<Item = (usize, usize, f32)>,
    left: f32,
) -> Vec<Column> {
    let mut reaches = vec![Vec::new(); analysis.tokens.len()];
    spans.for_each(|(from, to, distance)| reaches[to].push((from, distance)));
    let mut columns: Vec<Column> = Vec::new();
    for (index, reaches) in reaches.iter().enumerate() {
        let tags = rows.iter().flat_map(|row| &row.cells[index]).map(Label::width);
        let form =
            word::label(analysis, index).width() + gaps.letter(index).map_or(0.0, |letter| letter.width());
        let half = (tags.fold(form, f32::max).max(24.0) + GAP) / 2.0;
        let starts_bunsetsu = analysis.bunsetsu.binary_search_by_key(&index, |b| b.start).is_ok();
        let gap = if starts_bunsetsu { BUNSETSU_GAP } else { 0.0 };
        let natural = columns.last().map_or(left, |last| last.right + gap) + gaps.room_before(index) + half;
        let stretched =
            reaches.iter().filter_map(|&(from, distance)| Some(columns.get(from)?.middle + distance));
        let middle = stretched.fold(natural, f32::max);
        columns.push(Column { middle, left: middle - half, right: middle + half });
    }
    columns
}

fn cell(
    row: &Tags,
    index: usize,
    token: &Token,
    glossed: &Glossed,
    x: f32,
    settings: &Settings,
) -> Vec<Shape> {
    let line = |(label, line): (&Label, u16)| {
        label.clone().centered(x, row.baseline + f32::from(line) * FURTHER_LINE)
    };
    let lines = row.cells[index].iter().zip(0..u16::MAX).map(line);
    match (row.row, &token.category) {
        (Some(Row::Category), Some(category)) => {
            cells::lexical_category(index, category, (x, row.baseline), settings)
        }
        (Some(Row::Supertag), _) => {
            let meaning = hpsg::explain(&token.supertag, settings.interface);
            let tooltip = meaning.unwrap_or_else(|| token.supertag.clone());
            vec![Group::new("supertag", lines.collect()).explained(tooltip).into()]
        }
        (Some(Row::Gloss), _) if !row.cells[index].is_empty() => {
            let meanings: Vec<_> = glossed
                .parts()
                .map(|it| format!("{}: {}", it.as_ref(), it.title(settings.interface)))
                .collect();
            vec![Group::new("leipzig", lines.collect()).explained(meanings.join("; ")).into()]
        }
        _ => lines.collect(),
    }
}

/// The area under the steps, and their line.
fn step_plot(columns: &[Column], levels: impl Iterator<Item = f32>, ground: f32) -> (Shape, Shape) {
    let between = columns.windows(2).map(|pair| (pair[0].right + pair[1].left) / 2.0);
    let (left, right) = (columns.first().map(|first| first.left), columns.last().map(|last| last.right));
    let edges: Vec<_> = left.into_iter().chain(between).chain(right).collect();
    let points: Vec<_> = edges.windows(2).zip(levels).flat_map(|(x, y)| [(x[0], y), (x[1], y)]).collect();
    let corners = right.into_iter().chain(left).map(|x| (x, ground));
    let area = Shape::polygon(points.iter().copied().chain(corners), Color::Tint);
    (area, Shape::polyline(points, Pen::solid(Color::Purple, 2.0)))
}

fn describe(analysis: &Analysis, rows: &[Tags], arcs: &Arcs, settings: &Settings) -> String {
    let word = |(index, token): (usize, &Token)| {
        let tags = rows.iter().filter(|row| !row.cells[index].is_empty()).map(|row| match row.row {
            Some(Row::Category) if settings.hidden_categories.contains(&index) => format!("{} ?", row.name),
            Some(Row::Supertag) => format!("{} {}", row.name, token.supertag),
            _ => format!("{} {}", row.name, row.cells[index][0].text()),
        });
        let depth = settings
            .shows(Row::Depth)
            .then(|| format!("{} {}", settings.interface.say("depth", "深さ"), token.depth));
        format!("{}: {}", token.form, tags.chain(depth).collect::<Vec<_>>().join("; "))
    };
    let dependencies = arcs.units.iter().filter(|_| settings.shows(Row::Arcs)).map(|unit| {
        let dependent = unit.text(analysis);
        let Some(head) = unit.head.map(|head| arcs.units[head].text(analysis)) else {
            return settings
                .interface
                .say(format!("“{dependent}” is the root"), format!("「{dependent}」が根"));
        };
        let label = if unit.label.is_empty() { String::new() } else { format!(" ({})", unit.label) };
        settings
            .interface
            .say(format!("“{dependent}” depends on “{head}”"), format!("「{dependent}」は「{head}」に係る"))
            + &label
    });
    let predicates = (0..analysis.tokens.len()).filter(|index| !settings.hidden_categories.contains(index));
    let arguments = predicates.filter_map(|index| word::arguments(analysis, index, settings.interface));
    let lines = analysis.tokens.iter().enumerate().map(word).chain(dependencies).chain(arguments);
    lines.chain(word::warnings(analysis, settings.interface)).collect::<Vec<_>>().join("\n")
}
