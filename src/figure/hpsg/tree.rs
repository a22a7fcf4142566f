//! The tree of signs, with the schema under each phrase and the words in a row below.

use super::Signs;
use super::block::Block;
use crate::figure::fold::Folded;
use crate::figure::{Color, Detail, Figure, Group, Label, MARGIN, Pen, Role, Settings, Shape, cells};
use crate::hpsg::{self, Notation, Phrase, Schema, Value};

const GAP: f32 = 18.0;
const BRANCH: f32 = 26.0;
/// Around a node, for the frame that shows it chosen.
const PAD: f32 = 5.0;
const HEAD_BRANCH: Pen = Pen::solid(Color::Ink, 2.2);
const LEADER: Pen = Pen { color: Color::Muted, width: 1.0, dashes: "1.5 3.5" };

/// A subtree that has its size but no place yet.
struct Subtree<'a> {
    phrase: &'a Phrase,
    node: Block,
    width: f32,
    height: f32,
    /// Of the node, from the subtree's left edge.
    middle: f32,
    /// With their left edges.
    daughters: Vec<(f32, Subtree<'a>)>,
}

struct Painter<'a> {
    signs: &'a Signs<'a>,
    notation: Notation<'a>,
    settings: &'a Settings,
    /// The words' baseline.
    ground: f32,
    branches: Vec<Shape>,
    nodes: Vec<Shape>,
    /// The signs that are passed, those under a triangle included.
    count: usize,
    /// Under the words' baseline.
    below: f32,
}

impl Signs<'_> {
    pub fn tree(&self, settings: &Settings) -> Figure {
        let notation = Notation::new(&self.parse);
        let mut painter = Painter {
            signs: self,
            notation,
            settings,
            ground: 0.0,
            branches: Vec::new(),
            nodes: Vec::new(),
            count: 0,
            below: 0.0,
        };
        let trees: Vec<_> = self.parse.trees.iter().map(|tree| painter.measure(tree)).collect();
        painter.ground = MARGIN + trees.iter().map(|tree| tree.height).fold(0.0, f32::max) + 40.0;
        let mut x = MARGIN;
        for tree in trees {
            let width = tree.width;
            painter.paint(tree, x, MARGIN);
            x += width + GAP;
        }
        Figure {
            width: (x - GAP).max(0.0) + MARGIN,
            height: painter.ground + painter.below + 10.0 + MARGIN,
            lang: self.analysis.lang,
            title: format!(
                "{}{}",
                settings.interface.say("HPSG signs: ", "HPSG の構造木: "),
                self.analysis.text
            ),
            description: Vec::from_iter(self.parse.phrases().map(|phrase| painter.describe(phrase)))
                .join("\n"),
            shapes: painter.branches.into_iter().chain(painter.nodes).collect(),
        }
    }
}

impl<'a> Painter<'a> {
    fn measure(&self, phrase: &'a Phrase) -> Subtree<'a> {
        let node = self.node(phrase);
        let (mut daughters, mut edge) = (Vec::new(), 0.0);
        let folded = self.folded(phrase);
        for daughter in phrase.daughters.iter().filter(|_| folded.is_none()) {
            let daughter = self.measure(daughter);
            let left = edge;
            edge += daughter.width + GAP;
            daughters.push((left, daughter));
        }
        let below = match folded {
            Some(words) => words.width(),
            None if daughters.is_empty() => self.word(phrase).width(),
            None => edge - GAP,
        };
        let width = below.max(node.width);
        daughters.iter_mut().for_each(|(left, _)| *left += (width - below) / 2.0);
        let middle = match daughters.len() {
            0 => width / 2.0,
            count => {
                daughters.iter().map(|(left, daughter)| left + daughter.middle).sum::<f32>() / count as f32
            }
        };
        let middle = middle.min(width - node.width / 2.0).max(node.width / 2.0);
        let height = node.height + daughters.iter().map(|(_, it)| BRANCH + it.height).fold(0.0, f32::max);
        Subtree { phrase, node, width, height, middle, daughters }
    }

    fn folded(&self, phrase: &Phrase) -> Option<Folded<'a>> {
        let is_folded = phrase.daughters.len() > 1 && self.settings.folded.contains(&phrase.span);
        is_folded.then(|| Folded::new(self.signs.analysis, phrase.span.clone()))
    }

    fn node(&self, phrase: &Phrase) -> Block {
        let label = Label::new(Role::Body, self.notation.label(phrase.sign)).sized(17.0).bold();
        let case = self.notation.particle_case(phrase.sign).map(|case| format!("[{case}]"));
        let label = label.then_minor(case.unwrap_or_default());
        let title =
            self.notation.tag(phrase.sign).map(Block::tag).into_iter().chain([Block::centered(label)]);
        let is_mark = self.signs.is_mark(phrase);
        let rows = self.notation.brief(phrase);
        let body = match self.settings.detail {
            _ if is_mark && rows.len() == 1 => None,
            // It would only repeat its head.
            _ if phrase.schema == Some(Schema::Punctuation) => None,
            Detail::Matrices => Some(Block::value(&Value::Matrix(None, rows))),
            #[cfg(feature = "web")]
            Detail::Labels => {
                let rows = rows
                    .into_iter()
                    .filter(|(_, value)| matches!(value, Value::List(members) if !members.is_empty()));
                let rows = rows.map(|(feature, value)| (feature, Block::value(&value)));
                phrase.schema.is_none().then(|| Block::table(rows.collect()))
            }
        };
        let schema = phrase.schema.map(|schema| schema.name(self.settings.interface));
        let schema =
            schema.map(|name| Block::centered(Label::new(Role::Caption, name).colored(Color::Purple)));
        Block::column([Block::row(title, 4.0)].into_iter().chain(body).chain(schema), 0.0, 0.5)
    }

    fn word(&self, phrase: &Phrase) -> Label {
        Label::new(Role::Word, self.signs.words(phrase))
    }

    fn paint(&mut self, tree: Subtree, left: f32, top: f32) {
        let Subtree { phrase, node, daughters, .. } = tree;
        let (x, bottom) = (left + tree.middle, top + node.height);
        let interface = self.settings.interface;
        let folded = self.folded(phrase);
        let (width, end, explanation) = match phrase.schema {
            Some(schema) if folded.is_some() => {
                (tree.width, self.ground + 6.0, schema.explain(interface).to_owned())
            }
            Some(schema) => (node.width, bottom, schema.explain(interface).to_owned()),
            None => {
                let template = &self.signs.analysis.tokens[phrase.span.start].supertag;
                (tree.width, self.ground + 6.0, hpsg::explain(template, interface).unwrap_or_default())
            }
        };
        let area = Shape::rect((x - width / 2.0 - PAD, top - 2.0), width + 2.0 * PAD, end - top + 4.0, 7.0);
        let corner = x - node.width / 2.0;
        let mut shapes = vec![area, node.at(corner, top)];
        if phrase.schema.is_none() {
            shapes.push(Shape::line((x, bottom + 3.0), (x, self.ground - 23.0), LEADER));
            shapes.push(self.word(phrase).centered(x, self.ground));
            if self.settings.differences.words.contains(&phrase.span.start) {
                shapes.push(cells::differing(&self.word(phrase), (x, self.ground)));
            }
        }
        if phrase.daughters.len() > 1 && self.settings.differences.phrases.contains(&phrase.span) {
            let frame = Shape::rect((x - width / 2.0 - 2.0, top - 1.0), width + 4.0, bottom - top + 2.0, 6.0);
            shapes.push(Group::new("differing", vec![frame.outlined(Pen::solid(Color::Purple, 1.6))]).into());
        }
        if let Some(words) = &folded {
            let apex = (bottom + 3.0).max(self.ground - 70.0);
            shapes.push(Shape::line((x, bottom + 3.0), (x, apex), LEADER));
            shapes.push(words.triangle((x, apex), self.ground - 22.0));
            shapes.extend(words.shapes((x, self.ground), self.settings));
            self.below = self.below.max(words.further_height());
        }
        let mut group = Group::new(if folded.is_some() { "sign fold" } else { "sign" }, shapes);
        if !self.settings.is_second {
            group = group.with("data-sign", self.count);
        }
        self.count += if folded.is_some() { size(phrase) } else { 1 };
        self.nodes.push(group.explained(format!("{}: {explanation}", self.signs.words(phrase))).into());
        for (index, (offset, daughter)) in daughters.into_iter().enumerate() {
            let pen = if index == phrase.head { HEAD_BRANCH } else { Pen::LINE };
            let end = (left + offset + daughter.middle, bottom + BRANCH - 2.0);
            self.branches.push(Shape::line((x, bottom + 2.0), end, pen));
            self.paint(daughter, left + offset, bottom + BRANCH);
        }
    }

    fn describe(&self, phrase: &Phrase) -> String {
        let tag = self.notation.tag(phrase.sign).map(|tag| format!("#{} ", tag.number)).unwrap_or_default();
        let how = phrase
            .schema
            .map_or(self.settings.interface.say("word", "語"), |it| it.name(self.settings.interface));
        let (label, matrix) =
            (self.notation.label(phrase.sign), Value::Matrix(None, self.notation.brief(phrase)));
        format!("{}: {tag}{label} ({how}) {matrix}", self.signs.words(phrase))
    }
}

fn size(phrase: &Phrase) -> usize {
    1 + phrase.daughters.iter().map(size).sum::<usize>()
}
