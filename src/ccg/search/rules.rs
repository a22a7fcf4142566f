//! The grammar over numbered categories, with each pair worked out once.

use std::cell::RefCell;
use std::hash::BuildHasher;
use std::ops::Range;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::costs::{Cost, cost};
use super::normal_form::{detour, is_spurious};
use crate::ccg::grammar::Step;
use crate::ccg::{Category, Grammar, Rule, Slash};
use crate::language::Language;

pub type Id = u32;

/// Past this many pairs the memory starts afresh, so that it stays bounded.
const REMEMBERED_PAIRS: usize = 200_000;
/// Results with more atoms than this are dropped: composition alone would grow them without end.
const LARGEST: usize = 16;

#[derive(Clone, Copy)]
pub struct Rewrite {
    pub rule: Rule,
    pub result: Id,
    pub cost: Cost,
}

pub struct Entry {
    pub category: Category,
    pub root: Option<Cost>,
    pub is_punctuation: bool,
    pub sockets: Sockets,
    unary: Option<Range<u32>>,
}

/// A quick test that rules out most pairs: each bit stands for some categories, features aside.
#[derive(Clone, Copy)]
pub struct Sockets {
    /// The category itself, and each of its results.
    offers: u32,
    wants_left: u32,
    wants_right: u32,
}

impl Sockets {
    fn of(category: &Category) -> Self {
        let bit = |part: &Category| match part.has_variable() {
            true => u32::MAX,
            false => 1 << (FxBuildHasher.hash_one(part.without_features()) % 31),
        };
        let wants = |side| match category.split() {
            Some((_, slash, argument)) if slash == side => bit(argument),
            _ if category.is_punctuation() || category.is_atom("conj") => u32::MAX,
            _ => 0,
        };
        let results = std::iter::successors(Some(category), |category| Some(category.split()?.0));
        let offers = results.fold(0, |offers, result| offers | bit(result));
        Self { offers, wants_left: wants(Slash::Backward), wants_right: wants(Slash::Forward) }
    }

    pub fn may_precede(self, right: Self) -> bool {
        self.wants_right & right.offers | self.offers & right.wants_left != 0
    }
}

pub struct Rules {
    grammar: &'static Grammar,
    weight: f32,
    ids: FxHashMap<Category, Id>,
    entries: Vec<Entry>,
    binary: FxHashMap<(Id, Id), Range<u32>>,
    rewrites: Vec<Rewrite>,
}

/// The scorer has already learnt much of how rare each rule is. Chosen on the dev sets.
pub fn rule_weight(language: Language) -> f32 {
    match language {
        Language::English => 0.6,
        Language::Japanese => 1.0,
    }
}

/// Lends this thread's memory of a language's rules. No result depends on what it holds.
pub fn with<R>(language: Language, work: impl FnOnce(&mut Rules) -> R) -> R {
    thread_local!(static RULES: RefCell<[Rules; 2]> = RefCell::new(Language::ALL.map(Rules::new)));
    RULES.with_borrow_mut(|all| {
        let rules = &mut all[language as usize];
        if rules.binary.len() > REMEMBERED_PAIRS {
            *rules = Rules::new(language);
        }
        work(rules)
    })
}

impl Rules {
    fn new(language: Language) -> Self {
        let (ids, binary) = Default::default();
        Self {
            grammar: Grammar::of(language),
            weight: rule_weight(language),
            ids,
            entries: Vec::new(),
            binary,
            rewrites: Vec::new(),
        }
    }

    pub fn id(&mut self, category: &Category) -> Id {
        if let Some(&id) = self.ids.get(category) {
            return id;
        }
        let id = self.entries.len() as Id;
        let root = self.grammar.root_cost(category).map(|nats| cost(-nats * self.weight));
        self.entries.push(Entry {
            category: category.clone(),
            root,
            is_punctuation: category.is_punctuation(),
            sockets: Sockets::of(category),
            unary: None,
        });
        self.ids.insert(category.clone(), id);
        id
    }

    pub fn entry(&self, id: Id) -> &Entry {
        &self.entries[id as usize]
    }

    /// One of those that [`Self::unary`] or [`Self::binary`] gave.
    pub fn rewrite(&self, index: u32) -> Rewrite {
        self.rewrites[index as usize]
    }

    pub fn unary(&mut self, id: Id) -> Range<u32> {
        if let Some(known) = &self.entry(id).unary {
            return known.clone();
        }
        let found = self.remember(self.grammar.unary(&self.entry(id).category).collect());
        self.entries[id as usize].unary = Some(found.clone());
        found
    }

    pub fn binary(&mut self, left: Id, right: Id) -> Range<u32> {
        if let Some(known) = self.binary.get(&(left, right)) {
            return known.clone();
        }
        let (l, r) = (&self.entry(left).category, &self.entry(right).category);
        let steps = self.grammar.binary(l, r).filter(|step| !is_spurious(step.rule, l, r));
        let found =
            self.remember(steps.map(|step| Step { cost: step.cost + detour(l, r), ..step }).collect());
        self.binary.insert((left, right), found.clone());
        found
    }

    fn remember(&mut self, steps: Vec<Step>) -> Range<u32> {
        let start = self.rewrites.len() as u32;
        for step in steps.into_iter().filter(|step| atoms(&step.result) <= LARGEST) {
            let result = self.id(&step.result);
            self.rewrites.push(Rewrite { rule: step.rule, result, cost: cost(-step.cost * self.weight) });
        }
        start..self.rewrites.len() as u32
    }
}

fn atoms(category: &Category) -> usize {
    category.split().map_or(1, |(result, _, argument)| atoms(result) + atoms(argument))
}
