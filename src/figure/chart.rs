//! Bar and line charts of experiments. Patterns and markers tell the series apart, as well as colour.

use super::{Anchor, Color, Figure, Group, Label, MARGIN, Pen, Role, Shape};
use crate::language::Language;

const PLOT_HEIGHT: f32 = 220.0;
const LEAST_PLOT_WIDTH: f32 = 420.0;
const LEGEND_LINE: f32 = 22.0;
const COLORS: [Color; 6] =
    [Color::Blue, Color::Orange, Color::Green, Color::Purple, Color::Red, Color::Muted];
const DASHES: [&str; 6] = ["", "7 4", "2 3", "10 3 2 3", "4 4", "13 5"];

#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    /// Not drawn: it names the figure.
    pub title: String,
    pub x_label: String,
    pub y_label: String,
    /// The places along the x axis, evenly spaced.
    pub ticks: Vec<String>,
    pub series: Vec<Series>,
    pub lang: Language,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub name: String,
    /// One for each tick.
    pub values: Vec<Option<f32>>,
}

/// Where the data go.
struct Plot {
    left: f32,
    bottom: f32,
    /// The width for each tick.
    slot: f32,
    low: f32,
    /// The difference in value between grid lines, and the number of spaces between them.
    interval: f32,
    intervals: u8,
}

impl Plot {
    fn x(&self, tick: usize) -> f32 {
        self.left + (tick as f32 + 0.5) * self.slot
    }

    fn y(&self, value: f32) -> f32 {
        self.bottom - (value - self.low) / (self.interval * f32::from(self.intervals)) * PLOT_HEIGHT
    }
}

impl Chart {
    /// Bars from zero, grouped by tick, each with its value.
    pub fn bars(&self) -> Figure {
        let value_label = |value| Label::new(Role::Caption, number(value)).sized(11.0).colored(Color::Ink);
        let width = self.values().map(|value| value_label(value).width() + 2.0).fold(24.0, f32::max);
        let count = self.series.len() as f32;
        let marks = |plot: &Plot, series: usize| {
            let shapes = |(tick, value): (usize, f32)| {
                let width = width.max((plot.slot * 0.6 / count).min(56.0));
                let x = plot.x(tick) + (series as f32 - count / 2.0) * width;
                let (top, bottom) = (plot.y(value.max(0.0)), plot.y(value.min(0.0)));
                let mut shapes = bar(series, (x + 2.0, top), width - 4.0, bottom - top);
                shapes.push(value_label(value).centered(x + width / 2.0, top - 5.0));
                self.mark(series, tick, value, shapes)
            };
            self.points(series).map(shapes).collect()
        };
        self.draw(Some(0.0), count * width + 20.0, marks, |series, x, y| {
            bar(series, (x + 8.0, y - 7.0), 20.0, 14.0)
        })
    }

    /// A line for each series, on an axis that spans just their values.
    pub fn lines(&self) -> Figure {
        let pen = |series: usize| Pen { color: COLORS[series % 6], width: 2.0, dashes: DASHES[series % 6] };
        let marks = |plot: &Plot, series: usize| {
            let place = |(tick, value)| (plot.x(tick), plot.y(value));
            let point =
                |(tick, value)| self.mark(series, tick, value, vec![marker(series, place((tick, value)))]);
            let line = Shape::polyline(self.points(series).map(place), pen(series));
            std::iter::once(line).chain(self.points(series).map(point)).collect()
        };
        let key = |series, x, y| {
            vec![Shape::line((x, y), (x + 30.0, y), pen(series)), marker(series, (x + 15.0, y))]
        };
        self.draw(None, 14.0, marks, key)
    }

    fn points(&self, series: usize) -> impl Iterator<Item = (usize, f32)> {
        let values = self.series[series].values.iter().take(self.ticks.len()).enumerate();
        values.filter_map(|(tick, value)| Some((tick, value.filter(|value| value.is_finite())?)))
    }

    fn values(&self) -> impl Iterator<Item = f32> {
        (0..self.series.len()).flat_map(|series| self.points(series)).map(|(_, value)| value)
    }

    fn mark(&self, series: usize, tick: usize, value: f32, shapes: Vec<Shape>) -> Shape {
        let tooltip = format!("{}, {}: {}", self.series[series].name, self.ticks[tick], number(value));
        Group::new("mark", shapes).explained(tooltip).into()
    }

    /// The axis holds `origin`, if there is one. `key` draws a series' sample in the legend.
    fn draw(
        &self,
        origin: Option<f32>,
        least_slot: f32,
        marks: impl Fn(&Plot, usize) -> Vec<Shape>,
        key: impl Fn(usize, f32, f32) -> Vec<Shape>,
    ) -> Figure {
        let caption = |text: &str| Label::new(Role::Caption, text);
        let (low, interval, intervals) = scale(self.values().chain(origin));
        let decimals = (-interval.log10() - 0.01).ceil().max(0.0) as usize;
        let levels = (0..=intervals).map(|line| low + f32::from(line) * interval);
        let levels: Vec<_> = levels.map(|value| (value, caption(&format!("{value:.decimals$}")))).collect();
        let left = MARGIN + 8.0 + levels.iter().map(|(_, label)| label.width()).fold(0.0, f32::max);
        let count = self.ticks.len().max(1) as f32;
        let least_slot = least_slot.max(LEAST_PLOT_WIDTH.max(caption(&self.x_label).width()) / count);
        let slot = self.ticks.iter().map(|tick| caption(tick).width() + 10.0).fold(least_slot, f32::max);
        let plot = Plot { left, bottom: MARGIN + 36.0 + PLOT_HEIGHT, slot, low, interval, intervals };
        let right = left + slot * count;

        let mut shapes = vec![caption(&self.y_label).at(Anchor::Start, MARGIN, MARGIN + 12.0)];
        for (value, label) in levels {
            let y = plot.y(value);
            shapes.extend([
                Shape::line((left, y), (right, y), Pen::GRID),
                label.at(Anchor::End, left - 8.0, y + 4.5),
            ]);
        }
        let tick =
            |(index, tick): (usize, &String)| caption(tick).centered(plot.x(index), plot.bottom + 20.0);
        shapes.extend(self.ticks.iter().enumerate().map(tick));
        shapes.extend((0..self.series.len()).flat_map(|series| marks(&plot, series)));
        let mut y = plot.bottom + if self.x_label.is_empty() { 20.0 } else { 42.0 };
        shapes.push(caption(&self.x_label).centered((left + right) / 2.0, y));

        let (mut x, mut width) = (f32::INFINITY, right.max(MARGIN + caption(&self.y_label).width()));
        for (index, series) in self.series.iter().enumerate().filter(|_| self.series.len() > 1) {
            let name = caption(&series.name).colored(Color::Ink);
            let room = 36.0 + name.width();
            if x + room > right {
                (x, y) = (left, y + LEGEND_LINE + if index == 0 { 6.0 } else { 0.0 });
            }
            shapes.extend(key(index, x, y - 4.5));
            shapes.push(name.at(Anchor::Start, x + 36.0, y));
            width = width.max(x + room);
            x += room + 14.0;
        }
        let (title, description) = (self.title.clone(), self.describe());
        Figure {
            width: width + MARGIN,
            height: y + 4.0 + MARGIN,
            lang: self.lang,
            title,
            description,
            shapes,
        }
    }

    fn describe(&self) -> String {
        let line = |(index, series): (usize, &Series)| {
            let values =
                self.points(index).map(|(tick, value)| format!("{}: {}", self.ticks[tick], number(value)));
            format!("\n{}. {}", series.name, values.collect::<Vec<_>>().join("; "))
        };
        format!("{} / {}", self.y_label, self.x_label)
            + &String::from_iter(self.series.iter().enumerate().map(line))
    }
}

/// A round lowest value, a round interval, and how many intervals hold the values.
fn scale(values: impl Iterator<Item = f32>) -> (f32, f32, u8) {
    let (low, high) = values
        .fold(None, |range, value| {
            let (low, high) = range.unwrap_or((value, value));
            Some((value.min(low), value.max(high)))
        })
        .unwrap_or((0.0, 1.0));
    let rough = if high > low { (high - low) / 6.0 } else { 1.0 };
    let unit = 10_f32.powf(rough.log10().floor());
    let interval = unit * [1.0, 2.0, 5.0].into_iter().find(|step| step * unit >= rough).unwrap_or(10.0);
    let low = (low / interval).floor() * interval;
    (low, interval, (((high - low) / interval).ceil() as u8).max(1))
}

fn number(value: f32) -> String {
    let decimals = if value.fract() == 0.0 {
        0
    } else if value.abs() < 10.0 {
        2
    } else {
        1
    };
    format!("{value:.decimals$}")
}

/// Solid, ruled, hollow, striped, checked or dashed.
fn bar(series: usize, (x, y): (f32, f32), width: f32, height: f32) -> Vec<Shape> {
    let (pattern, color) = (series % 6, COLORS[series % 6]);
    let pen = Pen { color, width: 1.4, dashes: if pattern == 5 { "3 2" } else { "" } };
    let stripes = |length: f32| (1..(length / 5.0).ceil() as u16).map(|stripe| f32::from(stripe) * 5.0);
    let mut data = String::new();
    if pattern == 1 || pattern == 4 {
        data.extend(stripes(height).map(|up| format!("M{x:.1} {:.1}h{width:.1}", y + height - up)));
    }
    if pattern == 3 || pattern == 4 {
        data.extend(stripes(width).map(|across| format!("M{:.1} {y:.1}v{height:.1}", x + across)));
    }
    let frame = Shape::rect((x, y), width, height, 1.0).outlined(pen);
    let mut shapes = vec![frame.filled(if pattern == 0 { color } else { Color::Paper })];
    shapes.extend((!data.is_empty()).then_some(Shape::Path { data, pen: Some(pen), fill: None }));
    shapes
}

/// A disc, a square or a triangle, solid and then hollow.
fn marker(series: usize, (x, y): (f32, f32)) -> Shape {
    let color = COLORS[series % 6];
    let shape = match series % 3 {
        0 => Shape::circle((x, y), 3.8),
        1 => Shape::rect((x - 3.4, y - 3.4), 6.8, 6.8, 0.0),
        _ => Shape::polygon([(x, y - 4.6), (x + 4.4, y + 3.4), (x - 4.4, y + 3.4)], color),
    };
    shape.filled(if series % 6 < 3 { color } else { Color::Paper }).outlined(Pen::solid(color, 1.4))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_scale_is_round_and_holds_the_values() {
        assert_eq!(scale([0.0, 93.4].into_iter()), (0.0, 20.0, 5));
        assert_eq!(scale([88.2, 93.4].into_iter()), (88.0, 1.0, 6));
        assert_eq!(scale([7.0].into_iter()), (7.0, 1.0, 1));
    }
}
