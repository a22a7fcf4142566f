//! The stack as partial trees side by side, its bottom at the left.

use super::parse::{Parse, Tree};
use super::{Columns, caption};
use crate::figure::{Anchor, Color, Group, Label, Pen, Role, Shape};
use crate::left_corner::Item;

const LEVEL: f32 = 40.0;
const PADDING: f32 = 12.0;
const GAP: f32 = 10.0;
/// A longer phrase is shown by its ends.
const PHRASE_WORDS: usize = 6;

/// Each node has a column to itself, in the order of the words.
struct Node {
    label: Label,
    parent: Option<usize>,
    is_dummy: bool,
}

impl Node {
    fn width(&self) -> f32 {
        self.label.width() + if self.is_dummy { 26.0 } else { 8.0 }
    }
}

fn nodes(parse: &Parse, item: &Item) -> Vec<Node> {
    let word = |text: &str| Label::new(Role::Word, text).sized(18.0);
    let node = |label, parent| Node { label, parent, is_dummy: false };
    let dummy = |label: Label, parent| Node { label: label.colored(Color::Orange), parent, is_dummy: true };
    let (start, end) = (item.words.start, item.words.end);
    match &parse.tree {
        Tree::Dependencies { heads, .. } => {
            // A head that is not read yet can only be the dummy, which comes last.
            let parent =
                |of: usize| heads[of].filter(|_| of != item.head).map(|head| head.clamp(start, end) - start);
            let read = item.words.clone().map(|index| node(word(&parse.words[index]), parent(index)));
            read.chain(item.dummy.map(|awaited| dummy(word("?"), parent(awaited)))).collect()
        }
        tree => {
            let phrase = match item.words.len() > PHRASE_WORDS {
                true => format!("{} … {}", parse.phrase(start..start + 2), parse.phrase(end - 2..end)),
                false => parse.phrase(start..end),
            };
            let read = [node(word(&phrase), Some(1)), node(tree.label(item.head), None)];
            read.into_iter().chain(item.dummy.map(|it| dummy(tree.label(it), Some(1)))).collect()
        }
    }
}

fn level(nodes: &[Node], node: usize) -> usize {
    std::iter::successors(nodes[node].parent, |&above| nodes.get(above)?.parent).take(nodes.len()).count()
}

fn item_width(nodes: &[Node]) -> f32 {
    nodes.iter().map(Node::width).sum::<f32>() + 2.0 * PADDING + 8.0
}

/// The room that the largest stack of the parse takes, so that the figure keeps its size from step to step.
pub fn size(parse: &Parse) -> (f32, f32) {
    let (mut width, mut levels, mut below) = (0.0_f32, 0, Vec::new());
    for step in &parse.steps {
        // A step changes only the top of the stack.
        let Some(top) = step.stack.last().map(|top| nodes(parse, top)) else { continue };
        below.truncate(step.stack.len() - 1);
        below.push(item_width(&top) + GAP);
        width = width.max(below.iter().sum::<f32>() - GAP);
        levels = (0..top.len()).map(|node| level(&top, node)).fold(levels, usize::max);
    }
    (width, item_height(levels))
}

fn item_height(levels: usize) -> f32 {
    LEVEL * levels as f32 + 54.0
}

pub fn shapes(parse: &Parse, step: usize, (mut left, top): (f32, f32)) -> Vec<Shape> {
    let stack = &parse.steps[step].stack;
    let items: Vec<_> = stack.iter().map(|item| nodes(parse, item)).collect();
    let levels =
        items.iter().flat_map(|nodes| (0..nodes.len()).map(|node| level(nodes, node))).max().unwrap_or(0);
    let draw = |(index, nodes): (usize, &Vec<Node>)| {
        let pen = if index + 1 == stack.len() { Pen::solid(Color::Purple, 1.8) } else { Pen::GRID };
        let mut shapes = vec![
            Shape::rect((left, top), item_width(nodes), item_height(levels), 10.0)
                .filled(Color::Tint)
                .outlined(pen),
            caption((index + 1).to_string()).colored(Color::Purple).bold().at(
                Anchor::Start,
                left + 7.0,
                top + 17.0,
            ),
        ];
        let columns = Columns::new(left + PADDING + 8.0, nodes.iter().map(Node::width));
        let place = |node: usize| (columns.middle(node), top + 33.0 + LEVEL * level(nodes, node) as f32);
        for (index, node) in nodes.iter().enumerate() {
            if let Some(parent) = node.parent.filter(|&parent| parent < nodes.len()) {
                let (above, below) = (place(parent), place(index));
                let is_predicted = node.is_dummy || nodes[parent].is_dummy;
                let pen = if is_predicted { Pen::solid(Color::Orange, 1.4) } else { Pen::ARC };
                shapes.push(Shape::line((above.0, above.1 + 7.0), (below.0, below.1 - 18.0), pen));
            }
        }
        for (index, node) in nodes.iter().enumerate() {
            let (x, y) = place(index);
            let label = node.label.clone().centered(x, y);
            let width = node.width() - 6.0;
            let outline = Shape::rect((x - width / 2.0, y - 19.0), width, 26.0, 7.0).filled(Color::Paper);
            shapes.push(match node.is_dummy {
                true => Group::new(
                    "dummy",
                    vec![outline.outlined(Pen::solid(Color::Orange, 1.5).dashed()), label],
                )
                .into(),
                false => label,
            });
        }
        left += item_width(nodes) + GAP;
        Group::new("item", shapes).into()
    };
    items.iter().enumerate().map(draw).collect()
}

/// Each item as nested brackets: `[[The] rat [?]]`.
pub fn describe(parse: &Parse, step: usize) -> Vec<String> {
    let item = |item: &Item| {
        let nodes = nodes(parse, item);
        let (mut opened, mut closed) = (vec![0; nodes.len()], vec![0; nodes.len()]);
        for node in 0..nodes.len() {
            let child =
                |of: &usize| (0..nodes.len()).filter(|&it| nodes[it].parent == Some(*of)).collect::<Vec<_>>();
            let first =
                std::iter::successors(Some(node), |of| child(of).first().copied().filter(|it| it < of));
            let last = std::iter::successors(Some(node), |of| child(of).last().copied().filter(|it| it > of));
            opened[first.last().unwrap_or(node)] += 1;
            closed[last.last().unwrap_or(node)] += 1;
        }
        let text = |(index, node): (usize, &Node)| {
            let mark =
                if node.is_dummy && !matches!(parse.tree, Tree::Dependencies { .. }) { "?" } else { "" };
            format!("{}{}{mark}{}", "[".repeat(opened[index]), node.label.text(), "]".repeat(closed[index]))
        };
        nodes.iter().enumerate().map(text).collect::<Vec<_>>().join(" ")
    };
    parse.steps[step].stack.iter().map(item).collect()
}
