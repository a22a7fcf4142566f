//! A part of the tree of clusters, with its root on the left and a row of words at each leaf.

use crate::cluster::{Entry, Table};
use crate::figure::{Anchor, Color, Figure, Group, Label, MARGIN, Pen, Role, Shape};
use crate::language::Language;

/// Branches are opened until there are so many rows.
const ROWS: usize = 12;
const ROW: f32 = 31.0;
const LEVEL: f32 = 36.0;
const WORDS: usize = 5;
/// The paths of the first word and of the second.
const COLORS: [Color; 2] = [Color::Blue, Color::Orange];

pub struct Subtree<'a> {
    table: &'a Table,
    /// The words whose paths are marked.
    marked: Vec<Entry<'a>>,
    /// The bits of each node that is drawn, the root first and then in their order.
    pub nodes: Vec<String>,
}

pub fn shared_prefix<'a>(one: &'a str, other: &str) -> &'a str {
    let length = one.bytes().zip(other.bytes()).take_while(|(one, other)| one == other).count();
    one.get(..length).unwrap_or_default()
}

impl<'a> Subtree<'a> {
    pub fn new(table: &'a Table, root: &str, marked: Vec<Entry<'a>>) -> Self {
        let branches = |bits: &String| table.under(bits).len() > 1;
        let (mut nodes, mut rows) = (Vec::new(), vec![root.to_owned()]);
        loop {
            let is_marked = |bits: &&String| marked.iter().any(|word| word.bits.starts_with(*bits));
            let open = rows.iter().filter(|bits| branches(bits));
            let highest = open.clone().filter(|_| rows.len() < ROWS).min_by_key(|bits| bits.len());
            let Some(next) = open.clone().find(is_marked).or(highest).cloned() else { break };
            rows.retain(|bits| *bits != next);
            rows.extend(
                ['0', '1']
                    .map(|bit| format!("{next}{bit}"))
                    .into_iter()
                    .filter(|it| !table.under(it).is_empty()),
            );
            nodes.push(next);
        }
        nodes.extend(rows);
        nodes.sort();
        Self { table, marked, nodes }
    }

    fn children(&self, node: usize) -> impl Iterator<Item = usize> {
        let bits = &self.nodes[node];
        (node + 1..self.nodes.len())
            .filter(move |&it| self.nodes[it].len() == bits.len() + 1 && self.nodes[it].starts_with(bits))
    }

    /// The colour of the marked paths through a node.
    fn color(&self, bits: &str) -> Option<Color> {
        let mut passing = self.marked.iter().zip(COLORS).filter(|(word, _)| word.bits.starts_with(bits));
        let (_, color) = passing.next()?;
        Some(if passing.next().is_some() { Color::Purple } else { color })
    }

    fn row(&self, bits: &str, interface: Language) -> Label {
        let own = self.marked.iter().filter(|word| word.bits.starts_with(bits)).map(|entry| entry.word);
        let mut words: Vec<_> = own.collect();
        words.dedup();
        for entry in self.table.commonest(bits, WORDS) {
            if words.len() < WORDS && !words.contains(&entry.word) {
                words.push(entry.word);
            }
        }
        let label = Label::new(Role::Body, words.join(" · ")).sized(17.0);
        let label = match self.table.under(bits).len() {
            1 => label,
            clusters => label.then_minor(
                interface.say(format!(" … {clusters} clusters"), format!(" … {clusters} クラスタ")),
            ),
        };
        self.color(bits).map_or(label.clone(), |color| label.colored(color).bold())
    }

    /// Each node is a group with its place in `nodes` as `data-cluster`.
    pub fn draw(&self, lang: Language, interface: Language) -> Figure {
        let root = &self.nodes[0];
        let is_row = |node: usize| self.children(node).next().is_none();
        let x = |node: usize| MARGIN + 10.0 + LEVEL * (self.nodes[node].len() - root.len()) as f32;
        let (mut ys, mut bottom) = (vec![0.0; self.nodes.len()], MARGIN + 22.0);
        for node in (0..self.nodes.len()).filter(|&node| is_row(node)) {
            ys[node] = bottom + ROW / 2.0;
            bottom += ROW;
        }
        for node in (0..self.nodes.len()).rev().filter(|&node| !is_row(node)) {
            ys[node] =
                self.children(node).map(|child| ys[child]).sum::<f32>() / self.children(node).count() as f32;
        }
        let heading = match root.is_empty() {
            true => interface.say("From the root", "根から").to_owned(),
            false => interface.say(format!("Under {root}"), format!("{root} 以下")),
        };
        let heading = Label::new(Role::Caption, heading);
        let (mut width, title) = (heading.width(), heading.text());
        let (mut lines, mut groups) = (vec![heading.at(Anchor::Start, MARGIN, MARGIN + 12.0)], Vec::new());
        let mut description = Vec::new();
        for (node, bits) in self.nodes.iter().enumerate() {
            let at = (x(node), ys[node]);
            for child in self.children(node) {
                let pen = self.color(&self.nodes[child]).map_or(Pen::ARC, |color| Pen::solid(color, 3.0));
                lines.push(Shape::polyline([at, (at.0, ys[child]), (x(child), ys[child])], pen));
                let bit = Label::new(Role::Caption, &self.nodes[child][bits.len()..]);
                lines.push(bit.centered(at.0 + 13.0, ys[child] - 5.0));
            }
            let dot = Shape::circle(at, 4.5).filled(self.color(bits).unwrap_or(Color::Muted));
            let row = is_row(node).then(|| self.row(bits, interface));
            let reach = row.as_ref().map_or(0.0, |row| row.width() + 8.0);
            width = width.max(at.0 + reach + 12.0 - MARGIN);
            let mut shapes = vec![Shape::rect((at.0 - 12.0, at.1 - 13.0), reach + 24.0, 26.0, 8.0), dot];
            description.extend(row.as_ref().map(|row| format!("{bits}: {}", row.text())));
            shapes.extend(row.map(|row| row.at(Anchor::Start, at.0 + 12.0, at.1 + 6.0)));
            let name = interface.say(format!("Prefix {bits}"), format!("接頭辞 {bits}"));
            groups.push(Group::new("branch", shapes).with("data-cluster", node).explained(name).into());
        }
        lines.extend(groups);
        Figure {
            width: width + 2.0 * MARGIN,
            height: bottom + MARGIN,
            lang,
            title: format!("{}{title}", interface.say("Brown clusters: ", "Brown クラスタ: ")),
            description: description.join("\n"),
            shapes: lines,
        }
    }
}
