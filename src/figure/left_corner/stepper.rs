//! One step of a parse: the arcs so far, the words with their embedded spans, the depth, and the stack.

use super::arcs::Arcs;
use super::parse::{Parse, Tree};
use super::plot::Plot;
use super::{Columns, caption, stack};
use crate::figure::{Anchor, Color, Figure, Group, Label, MARGIN, Pen, Role, Shape};
use crate::language::Language;
use crate::left_corner::{self, Embedding};

const WORD_HEIGHT: f32 = 36.0;
const SPAN_LEVEL: f32 = 11.0;

/// What is shown of a parse.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    /// From 0, and less than the count of steps.
    pub step: usize,
    /// The length of embedding that adds no depth.
    pub free: usize,
    /// Adds the stacks of arc-standard and arc-eager parsing.
    pub other_systems: bool,
    /// Leaves out the depths that are still to come, for an exercise.
    pub conceals: bool,
    pub interface: Language,
}

impl Parse {
    pub fn draw(&self, moment: Moment) -> Figure {
        let (step, (read, done)) = (moment.step, self.progress(moment.step));
        let others = self.other_stacks(moment);
        let relaxed = if moment.free > 1 { format!("ξ = {}", moment.free) } else { String::new() };
        let name = if others.is_empty() {
            moment.interface.say("depth", "深さ")
        } else {
            moment.interface.say("left-corner", "左隅型")
        };
        let mut depths = self.binary.depths(moment.free);
        if moment.conceals {
            depths.truncate(done);
        }
        let mut plots = vec![Plot::new(&[name, &relaxed], depths, done, Color::Purple)];
        if let Tree::Phrases { nesting, .. } = &self.tree {
            plots.push(Plot::new(
                &[moment.interface.say("clauses", "節の入れ子")],
                nesting.clone(),
                read,
                Color::Green,
            ));
        }
        for (name, color, stacks) in &others {
            plots.push(Plot::new(&[name], stacks.iter().map(Vec::len).collect(), done, *color));
        }
        let names = [moment.interface.say("embedded", "埋め込み"), moment.interface.say("stack", "スタック")]
            .map(caption);
        let gutter = plots.iter().map(Plot::gutter).fold(super::widest(&names) + 10.0, f32::max);
        let word_width = |word: &String| Label::new(Role::Word, word).width().max(26.0) + 18.0;
        let columns = Columns::new(MARGIN + gutter, self.words.iter().map(word_width));
        let [embedded_name, stack_name] = names;

        let (mut shapes, mut y) = self.arcs(step, &columns);
        shapes.extend((0..self.words.len()).map(|word| self.word(word, read, &columns, y)));
        for &word in &self.differing {
            let (left, right) = (columns.edge(word) + 6.0, columns.edge(word + 1) - 6.0);
            let line = Shape::line(
                (left, y + WORD_HEIGHT - 5.0),
                (right, y + WORD_HEIGHT - 5.0),
                Pen::solid(Color::Purple, 2.4),
            );
            shapes.push(Group::new("differing", vec![line]).into());
        }
        y += WORD_HEIGHT;
        let embeddings = if moment.conceals { Vec::new() } else { self.binary.embeddings(moment.free) };
        if let Some(deepest) = embeddings.iter().map(|span| span.depth).max() {
            shapes.extend(embeddings.iter().map(|span| bracket(span, deepest, &columns, y)));
            y += 4.0 + SPAN_LEVEL * (deepest - 1) as f32;
            shapes.push(embedded_name.at(Anchor::Start, MARGIN, y));
        }
        let tallest = plots.iter().flat_map(|plot| &plot.values).max().map_or(1.0, |&most| most as f32);
        let unit = (80.0 / tallest).clamp(6.0, 20.0);
        for plot in &plots {
            y += plot.height(unit) + 4.0;
            shapes.push(plot.shape(&columns, y, unit));
        }

        y += 20.0;
        let (stack_width, stack_height) = stack::size(self);
        let mut description =
            vec![format!("{}: {}", self.action_name(step), self.explain(step, moment.interface))];
        description.push(format!("{}: {}", stack_name.text(), stack::describe(self, step).join(" | ")));
        for (name, color, stacks) in others.iter() {
            let words = done
                .checked_sub(1)
                .iter()
                .flat_map(|&last| &stacks[last])
                .map(|&word| &*self.words[word])
                .collect::<Vec<_>>();
            shapes.push(caption(*name).at(Anchor::Start, MARGIN, y + 20.0));
            shapes.push(flat_stack(&words, *color, columns.edge(0), y));
            description.push(format!("{name}: {}", words.join(" | ")));
            y += 38.0;
        }
        let stack_name = if others.is_empty() { stack_name } else { caption(name) };
        shapes.push(stack_name.at(Anchor::Start, MARGIN, y + 20.0));
        shapes.extend(stack::shapes(self, step, (columns.edge(0), y)));

        description.extend(plots.iter().map(|plot| plot.describe(&self.words)));
        let span = |span: &Embedding| {
            format!("{}: {}", moment.interface.say("embedded", "埋め込み"), self.phrase(span.words.clone()))
        };
        description.extend(embeddings.iter().map(span));
        Figure {
            width: columns.right().max(columns.edge(0) + stack_width) + MARGIN,
            height: y + stack_height + MARGIN,
            lang: self.lang,
            title: format!(
                "{}{}",
                moment.interface.say("Left-corner parse: ", "左隅型解析: "),
                self.phrase(0..self.words.len())
            ),
            description: description.join("\n"),
            shapes,
        }
    }

    /// Each system's stack after each word.
    fn other_stacks(&self, moment: Moment) -> Vec<(&'static str, Color, Vec<Vec<usize>>)> {
        match &self.tree {
            Tree::Dependencies { heads, .. } if moment.other_systems => vec![
                ("arc-standard", Color::Blue, left_corner::arc_standard(heads)),
                ("arc-eager", Color::Green, left_corner::arc_eager(heads)),
            ],
            _ => Vec::new(),
        }
    }

    /// The arcs, and the ground that they stand on. Those to come are faint, and those to a dummy dashed.
    fn arcs(&self, step: usize, columns: &Columns) -> (Vec<Shape>, f32) {
        let Tree::Dependencies { heads, of_bunsetsu } = &self.tree else { return (Vec::new(), MARGIN) };
        let arcs = Arcs::new(heads, *of_bunsetsu);
        let ground = MARGIN + arcs.height();
        let arc = |word: usize| {
            let mut items = self.steps[step].stack.iter().filter(|item| item.head != word);
            let (class, pen) = match items.find(|item| item.words.contains(&word) || item.dummy == Some(word))
            {
                None => ("arc-to-come", Pen::GRID),
                Some(item) if item.dummy == Some(word) || item.dummy == heads[word] => {
                    ("arc-predicted", Pen::solid(Color::Orange, 1.6).dashed())
                }
                Some(_) => ("arc-built", Pen::solid(Color::Ink, 1.6)),
            };
            Group::new(class, arcs.shapes(word, columns, ground, pen)).into()
        };
        ((0..heads.len()).filter(|&word| heads[word].is_some()).map(arc).collect(), ground + 2.0)
    }

    fn word(&self, word: usize, read: usize, columns: &Columns, top: f32) -> Shape {
        let color = if word < read { Color::Ink } else { Color::Muted };
        let label = Label::new(Role::Word, &self.words[word])
            .colored(color)
            .centered(columns.middle(word), top + 25.0);
        if word + 1 != read {
            return label;
        }
        let width = columns.edge(word + 1) - columns.edge(word) - 6.0;
        let frame = Shape::rect((columns.edge(word) + 3.0, top + 1.0), width, WORD_HEIGHT - 3.0, 8.0);
        Group::new("current", vec![frame.filled(Color::Tint).outlined(Pen::solid(Color::Purple, 1.8)), label])
            .into()
    }
}

/// The innermost span stands nearest the words.
fn bracket(span: &Embedding, deepest: usize, columns: &Columns, top: f32) -> Shape {
    let (left, right) = (columns.edge(span.words.start) + 5.0, columns.edge(span.words.end) - 5.0);
    let y = top + SPAN_LEVEL * (deepest + 1 - span.depth) as f32;
    let points = [(left, y - 7.0), (left, y), (right, y), (right, y - 7.0)];
    Group::new("embedding", vec![Shape::polyline(points, Pen::solid(Color::Purple, 2.2))]).into()
}

/// A stack of words, each no wider than its column above.
fn flat_stack(words: &[&str], color: Color, mut left: f32, top: f32) -> Shape {
    let mut shapes = Vec::new();
    for word in words {
        let label = Label::new(Role::Word, *word).sized(17.0);
        let width = label.width() + 14.0;
        shapes.push(
            Shape::rect((left, top), width, 29.0, 7.0).filled(Color::Tint).outlined(Pen::solid(color, 1.3)),
        );
        shapes.push(label.centered(left + width / 2.0, top + 20.5));
        left += width + 4.0;
    }
    Group::new("other-stack", shapes).into()
}
