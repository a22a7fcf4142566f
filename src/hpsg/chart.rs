//! A chart of signs over the brackets of a guide.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::guide::{self, Bracket};
use super::schema::Schema;
use super::structure::{Graph, Id};
use super::template::{Side, Template};
use crate::ccg::Derivation;
use crate::language::Language;

/// Different signs kept for one span. Real sentences need a handful.
const WIDTH: usize = 24;

/// A sign in a graph of its own, with the way it was made.
pub struct Edge {
    pub graph: Graph,
    pub sign: Id,
    /// Counts what the derivation did not ask for, so that the plainest tree wins.
    pub cost: u32,
    pub source: Source,
}

pub enum Source {
    Word(usize, Template),
    Unary(Schema, Rc<Edge>),
    /// `other` stands on `side` of `head`.
    Binary {
        schema: Schema,
        head: Rc<Edge>,
        other: Rc<Edge>,
        side: Side,
    },
}

pub struct Chart {
    cells: FxHashMap<Range<usize>, Vec<Rc<Edge>>>,
}

impl Chart {
    pub fn new(
        language: Language,
        derivation: &Derivation,
        heads: &[Option<usize>],
        templates: &[impl AsRef<str>],
    ) -> Self {
        let mut chart = Self { cells: FxHashMap::default() };
        for (&(length, start), bracket) in &guide::brackets(derivation, heads) {
            let (span, mut cell) = (start..start + length, Vec::new());
            let template = templates.get(start).filter(|_| length == 1);
            if let Some(template) = template.and_then(|name| name.as_ref().parse::<Template>().ok()) {
                let mut graph = Graph::default();
                if let Some(sign) = template.expand(&mut graph) {
                    add(&mut cell, &graph, sign, 0, Source::Word(start, template));
                }
            }
            for middle in start + 1..span.end {
                for left in chart.edges(start..middle) {
                    for right in chart.edges(middle..span.end) {
                        join(language, &mut cell, bracket, right, left, Side::Left);
                        join(language, &mut cell, bracket, left, right, Side::Right);
                    }
                }
            }
            close(&mut cell, bracket);
            chart.cells.insert(span, cell);
        }
        chart
    }

    pub fn edges(&self, span: Range<usize>) -> &[Rc<Edge>] {
        self.cells.get(&span).map_or(&[], Vec::as_slice)
    }
}

fn join(
    language: Language,
    cell: &mut Vec<Rc<Edge>>,
    bracket: &Bracket,
    head: &Rc<Edge>,
    other: &Rc<Edge>,
    side: Side,
) {
    let mut both = head.graph.clone();
    let other_sign = both.copy(&other.graph, other.sign);
    for schema in Schema::binary(&both, head.sign) {
        let mut graph = both.clone();
        if let Some(sign) = schema.join(language, &mut graph, head.sign, other_sign, side) {
            let cost = head.cost + other.cost + u32::from(!bracket.is_given);
            add(
                cell,
                &graph,
                sign,
                cost,
                Source::Binary { schema, head: head.clone(), other: other.clone(), side },
            );
        }
    }
}

/// Applies the unary schemas, also to their own results. Two need no type change in the derivation:
/// a noun may always go bare, and a clause with a relative pronoun is always a relative clause.
fn close(cell: &mut Vec<Rc<Edge>>, bracket: &Bracket) {
    let mut next = 0;
    while let Some(edge) = cell.get(next).cloned() {
        next += 1;
        let has_pronoun = edge.graph.first(edge.sign, super::sort::Feature::Rel).is_some();
        let free = [Some((Schema::BareNoun, 2)), has_pronoun.then_some((Schema::Relative(Side::Left), 1))];
        for (schema, cost) in
            bracket.unary.iter().map(|&schema| (schema, 1)).chain(free.into_iter().flatten())
        {
            let mut graph = edge.graph.clone();
            if let Some(sign) = schema.lift(&mut graph, edge.sign) {
                add(cell, &graph, sign, edge.cost + cost, Source::Unary(schema, edge.clone()));
            }
        }
    }
}

/// Keeps the cheapest way to each sign.
fn add(cell: &mut Vec<Rc<Edge>>, scratch: &Graph, sign: Id, cost: u32, source: Source) {
    let mut graph = Graph::default();
    let sign = graph.copy(scratch, sign);
    let edge = Edge { graph, sign, cost, source };
    match cell.iter().position(|known| known.graph == edge.graph) {
        Some(index) if cost < cell[index].cost => cell[index] = Rc::new(edge),
        None if cell.len() < WIDTH => cell.push(Rc::new(edge)),
        _ => {}
    }
}
