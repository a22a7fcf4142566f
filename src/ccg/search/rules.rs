//! The grammar over numbered categories, with each pair worked out once.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::costs::{Cost, cost};
use super::normal_form::{detour, is_spurious};
use super::sockets::Sockets;
use crate::ccg::bond::{Bonds, is_raised_complement};
use crate::ccg::grammar::Step;
use crate::ccg::{Binary, Category, Grammar, Unary};

pub type Id = u32;

/// Past this many pairs the memory starts afresh, so that it stays bounded.
const REMEMBERED_PAIRS: usize = 200_000;
/// Results with more atoms than this are dropped: composition alone would grow them without end.
const LARGEST: usize = 16;

/// A [`Step`] over numbers.
#[derive(Clone, Copy)]
pub struct Rewrite<R> {
    pub rule: R,
    pub result: Id,
    pub cost: Cost,
}

pub struct Entry {
    pub category: Category,
    pub root: Option<Cost>,
    pub is_punctuation: bool,
    pub is_raised_complement: bool,
    pub sockets: Sockets,
    unary: Option<Vec<Rewrite<Unary>>>,
}

pub struct Rules<'a> {
    grammar: &'a Grammar,
    ids: FxHashMap<Category, Id>,
    entries: Vec<Entry>,
    /// Places in `rewrites`.
    pairs: FxHashMap<(Id, Id), Range<u32>>,
    rewrites: Vec<(Rewrite<Binary>, Bonds)>,
}

impl<'a> Rules<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let (ids, pairs) = Default::default();
        Self { grammar, ids, entries: Vec::new(), pairs, rewrites: Vec::new() }
    }

    pub fn is_full(&self) -> bool {
        self.pairs.len() > REMEMBERED_PAIRS
    }

    pub fn id(&mut self, category: &Category) -> Id {
        if let Some(&id) = self.ids.get(category) {
            return id;
        }
        let id = self.entries.len() as Id;
        self.entries.push(Entry {
            category: category.clone(),
            root: self.grammar.root_cost(category).map(|nats| self.charge(nats)),
            is_punctuation: category.is_punctuation(),
            is_raised_complement: is_raised_complement(category),
            sockets: Sockets::of(category, self.grammar),
            unary: None,
        });
        self.ids.insert(category.clone(), id);
        id
    }

    pub fn entry(&self, id: Id) -> &Entry {
        &self.entries[id as usize]
    }

    pub fn unary(&mut self, id: Id) -> &[Rewrite<Unary>] {
        if self.entry(id).unary.is_none() {
            let steps = self.grammar.unary(&self.entry(id).category).collect();
            self.entries[id as usize].unary = Some(self.numbered(steps));
        }
        self.entry(id).unary.as_deref().unwrap_or_default()
    }

    /// Places for [`Self::binary_rewrite`]. A slice would keep the caller from looking at the results.
    pub fn binary(&mut self, left: Id, right: Id) -> Range<u32> {
        if let Some(known) = self.pairs.get(&(left, right)) {
            return known.clone();
        }
        let (l, r) = (&self.entry(left).category, &self.entry(right).category);
        let steps = self.grammar.binary(l, r).filter(|step| !is_spurious(step.rule, l, r));
        let steps = steps.map(|step| Step { cost: step.cost + detour(l, r), ..step }).collect();
        let (l, r, start) = (l.clone(), r.clone(), self.rewrites.len() as u32);
        for rewrite in self.numbered(steps) {
            self.rewrites.push((rewrite, self.grammar.bonds(rewrite.rule, &l, &r)));
        }
        let places = start..self.rewrites.len() as u32;
        self.pairs.insert((left, right), places.clone());
        places
    }

    pub fn binary_rewrite(&self, place: u32) -> (Rewrite<Binary>, Bonds) {
        self.rewrites[place as usize]
    }

    fn numbered<R>(&mut self, steps: Vec<Step<R>>) -> Vec<Rewrite<R>> {
        let mut rewrites = Vec::new();
        for Step { rule, result, cost } in steps {
            if atoms(&result) <= LARGEST {
                rewrites.push(Rewrite { rule, result: self.id(&result), cost: self.charge(cost) });
            }
        }
        rewrites
    }

    fn charge(&self, nats: f32) -> Cost {
        cost(-nats * self.grammar.weight())
    }
}

fn atoms(category: &Category) -> usize {
    category.split().map_or(1, |(result, _, argument)| atoms(result) + atoms(argument))
}
