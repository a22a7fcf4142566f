//! From templates to a tree of signs.

use std::ops::Range;

use super::chart::{Chart, Edge, Source};
use super::schema::{self, Schema};
use super::sort::Sort;
use super::structure::{Graph, Id};
use super::template::Side;
use crate::ccg::Derivation;
use crate::language::Language;

/// The signs of a sentence. They lie in one graph, so what a schema unified is one node.
pub struct Parse {
    pub graph: Graph,
    /// One tree, or else the largest phrases that the schemas could build, left to right.
    pub trees: Vec<Phrase>,
}

/// A word or phrase in a tree of signs.
#[derive(Debug, PartialEq)]
pub struct Phrase {
    pub sign: Id,
    pub span: Range<usize>,
    /// `None` for a word.
    pub schema: Option<Schema>,
    /// Left to right.
    pub daughters: Vec<Phrase>,
    /// Which daughter is the head.
    pub head: usize,
}

/// `templates` has a name for each word. The derivations and the words' heads only say which reading is meant.
pub fn parse(
    language: Language,
    derivations: &[Derivation],
    heads: &[Option<usize>],
    templates: &[impl AsRef<str>],
) -> Parse {
    let mut parse = Parse { graph: Graph::default(), trees: Vec::new() };
    for derivation in derivations {
        let span = derivation.span();
        if span.end <= templates.len() && derivation.leaves().map(|(token, _)| token).eq(span) {
            parse.collect(language, &Chart::new(language, derivation, heads, templates), derivation);
        }
    }
    parse
}

/// Whether the schemas lead from a sentence's templates to one sign with nothing left to fill.
#[cfg(feature = "train")]
pub fn is_complete(
    language: Language,
    derivations: &[Derivation],
    heads: &[Option<usize>],
    templates: &[impl AsRef<str>],
) -> bool {
    let parse = parse(language, derivations, heads, templates);
    parse.is_complete() && parse.trees[0].span == (0..templates.len())
}

impl Parse {
    pub fn is_complete(&self) -> bool {
        matches!(&self.trees[..], [tree] if schema::is_complete(&self.graph, tree.sign))
    }

    /// Every word and phrase, mothers first.
    #[cfg(any(feature = "cli", feature = "web"))]
    pub fn phrases(&self) -> impl Iterator<Item = &Phrase> {
        let mut stack: Vec<_> = self.trees.iter().rev().collect();
        std::iter::from_fn(move || {
            let phrase = stack.pop()?;
            stack.extend(phrase.daughters.iter().rev());
            Some(phrase)
        })
    }

    fn collect(&mut self, language: Language, chart: &Chart, node: &Derivation) {
        let edges = chart.edges(node.span()).iter();
        let best = edges.min_by_key(|edge| (!schema::is_complete(&edge.graph, edge.sign), edge.cost));
        match best.and_then(|edge| self.rebuild(language, edge)) {
            Some(tree) => self.trees.push(tree),
            None if node.children().is_empty() => {
                let sign = self.graph.add(Sort::Sign);
                self.trees.push(Phrase::word(sign, node.span().start));
            }
            None => node.children().iter().for_each(|child| self.collect(language, chart, child)),
        }
    }

    /// Does an edge's steps again in the shared graph.
    fn rebuild(&mut self, language: Language, edge: &Edge) -> Option<Phrase> {
        let (schema, sign, daughters, head) = match &edge.source {
            Source::Word(token, template) => {
                return Some(Phrase::word(template.expand(&mut self.graph)?, *token));
            }
            Source::Unary(schema, only) => {
                let only = self.rebuild(language, only)?;
                (schema, schema.lift(&mut self.graph, only.sign)?, vec![only], 0)
            }
            Source::Binary { schema, head, other, side } => {
                let (head, other) = (self.rebuild(language, head)?, self.rebuild(language, other)?);
                let sign = schema.join(language, &mut self.graph, head.sign, other.sign, *side)?;
                match side {
                    Side::Left => (schema, sign, vec![other, head], 1),
                    Side::Right => (schema, sign, vec![head, other], 0),
                }
            }
        };
        let span = daughters.first()?.span.start..daughters.last()?.span.end;
        Some(Phrase { sign, span, schema: Some(*schema), daughters, head })
    }
}

impl Phrase {
    fn word(sign: Id, token: usize) -> Self {
        Self { sign, span: token..token + 1, schema: None, daughters: Vec::new(), head: 0 }
    }
}
