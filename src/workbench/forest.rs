//! The derivations of a chart, packed by meaning. They are counted, and any one is built from its rank.

use rustc_hash::FxHashMap;

use super::chart::{Chart, Way};
use super::lexicon::Grammar;
use super::rules;
use super::tree::Tree;
use crate::ccg::{self, Rule};
use crate::limits;
use crate::logic::{Term, TooLong};

/// The phrases of one span and category that mean the same.
#[derive(Debug)]
struct Sense {
    category: ccg::Category,
    start: usize,
    term: usize,
    /// The simplest first.
    makings: Vec<Making>,
    /// Saturating.
    count: u64,
}

#[derive(Debug)]
struct Making {
    /// `None` for a word.
    rule: Option<Rule>,
    /// Places among the senses.
    parts: Vec<usize>,
    /// In its simplest derivation: the rules other than application.
    detours: usize,
    /// In its most incremental one: how many words each step's right part has beyond one.
    waiting: usize,
}

#[derive(Debug, Default)]
pub struct Forest {
    senses: Vec<Sense>,
    terms: Vec<Term>,
    /// For each meaning of the sentence, its senses. They differ in the features of the goal.
    pub readings: Vec<Vec<usize>>,
}

struct Builder<'a> {
    forest: Forest,
    chart: &'a Chart,
    grammar: &'a Grammar,
    words: &'a [&'a str],
    /// The senses of each item that has been visited.
    visited: FxHashMap<usize, Vec<usize>>,
    numbers: FxHashMap<Term, usize>,
    reduced: FxHashMap<(Rule, Vec<usize>), usize>,
    budget: usize,
    makings: usize,
}

impl Forest {
    pub fn new(chart: &Chart, grammar: &Grammar, words: &[&str], tops: &[usize]) -> Result<Self, TooLong> {
        let (visited, numbers, reduced) = Default::default();
        let (forest, budget) = (Self::default(), limits::CHART_REDUCTION);
        let mut builder =
            Builder { forest, chart, grammar, words, visited, numbers, reduced, budget, makings: 0 };
        let mut senses = Vec::new();
        for &top in tops {
            senses.extend(builder.senses(top)?);
        }
        let (mut forest, mut places) = (builder.forest, FxHashMap::default());
        senses.sort_by_key(|&sense| forest.senses[sense].makings[0].detours);
        for sense in senses {
            let place = *places.entry(forest.senses[sense].term).or_insert(forest.readings.len());
            forest.readings.resize_with(forest.readings.len().max(place + 1), Vec::new);
            forest.readings[place].push(sense);
        }
        Ok(forest)
    }

    pub fn count(&self, reading: usize) -> u64 {
        self.readings[reading].iter().fold(0, |sum, &sense| self.senses[sense].count.saturating_add(sum))
    }

    /// The simplest has rank 0.
    pub fn variant(&self, reading: usize, mut rank: u64) -> Option<Tree> {
        for &sense in self.readings.get(reading)? {
            match rank.checked_sub(self.senses[sense].count) {
                Some(rest) => rank = rest,
                None => return self.tree(sense, rank),
            }
        }
        None
    }

    fn product(&self, making: &Making) -> u64 {
        making.parts.iter().fold(1, |product, &part| self.senses[part].count.saturating_mul(product))
    }

    fn tree(&self, sense: usize, mut rank: u64) -> Option<Tree> {
        let Sense { category, start, term, makings, .. } = &self.senses[sense];
        for making in makings {
            if let Some(rest) = rank.checked_sub(self.product(making)) {
                rank = rest;
                continue;
            }
            let mut parts = Vec::new();
            for &part in &making.parts {
                parts.push(self.tree(part, rank % self.senses[part].count)?);
                rank /= self.senses[part].count;
            }
            return Some(Tree::new(category.clone(), self.terms[*term].clone(), *start, making.rule, parts));
        }
        None
    }

    /// The rank of the variant that takes in each word soonest.
    #[cfg(feature = "web")]
    pub fn most_incremental(&self, reading: usize) -> u64 {
        let senses = &self.readings[reading];
        let place = (0..senses.len()).min_by_key(|&place| self.least_waiting(senses[place])).unwrap_or(0);
        let before = senses[..place].iter().map(|&sense| self.senses[sense].count);
        before.fold(self.incremental_rank(senses[place]), u64::saturating_add)
    }

    #[cfg(feature = "web")]
    fn incremental_rank(&self, sense: usize) -> u64 {
        let makings = &self.senses[sense].makings;
        let place = (0..makings.len()).min_by_key(|&place| makings[place].waiting).unwrap_or(0);
        let within = makings[place].parts.iter().rev().fold(0_u64, |rank, &part| {
            rank.saturating_mul(self.senses[part].count).saturating_add(self.incremental_rank(part))
        });
        makings[..place].iter().map(|making| self.product(making)).fold(within, u64::saturating_add)
    }

    fn least_waiting(&self, sense: usize) -> usize {
        self.senses[sense].makings.iter().map(|making| making.waiting).min().unwrap_or(0)
    }
}

impl Builder<'_> {
    fn senses(&mut self, item: usize) -> Result<Vec<usize>, TooLong> {
        if let Some(known) = self.visited.get(&item) {
            return Ok(known.clone());
        }
        let (chart, start) = (self.chart, self.chart.items[item].span.start);
        let mut made: Vec<(usize, Making)> = Vec::new();
        for &way in &chart.items[item].ways {
            match way {
                Way::Word(entry) => {
                    let term = self.number(self.grammar.term(self.words[start], start, entry));
                    made.push((term, Making { rule: None, parts: Vec::new(), detours: 0, waiting: 0 }));
                }
                Way::Raising(rule, only) => {
                    for only in self.senses(only)? {
                        made.push(self.making(rule, vec![only], (1, 0), |terms| rules::raised(terms[0]))?);
                    }
                }
                Way::Join(join, left, right) => {
                    let costs = (usize::from(join.degree > 0), chart.items[right].span.len() - 1);
                    let (lefts, rights) = (self.senses(left)?, self.senses(right)?);
                    for parts in
                        lefts.iter().flat_map(|&left| rights.iter().map(move |&right| vec![left, right]))
                    {
                        made.push(
                            self.making(join.rule, parts, costs, |terms| join.term(terms[0], terms[1]))?,
                        );
                    }
                }
            }
        }
        made.sort_by_key(|(_, making)| making.detours);
        let (mut places, mut senses, category) =
            (FxHashMap::default(), Vec::new(), chart.category(item).shown());
        for (term, making) in made {
            let (all, count) = (self.forest.senses.len(), self.forest.product(&making));
            let place = *places.entry(term).or_insert(all);
            if place == all {
                self.forest.senses.push(Sense {
                    category: category.clone(),
                    start,
                    term,
                    makings: Vec::new(),
                    count: 0,
                });
                senses.push(place);
            }
            let sense = &mut self.forest.senses[place];
            sense.count = sense.count.saturating_add(count);
            sense.makings.push(making);
        }
        self.visited.insert(item, senses.clone());
        Ok(senses)
    }

    /// With the number of its term.
    fn making(
        &mut self,
        rule: Rule,
        parts: Vec<usize>,
        (mut detours, mut waiting): (usize, usize),
        unreduced: impl FnOnce(&[&Term]) -> Term,
    ) -> Result<(usize, Making), TooLong> {
        self.makings += 1;
        if self.makings > limits::CHART_WAYS {
            return Err(TooLong);
        }
        for &part in &parts {
            detours += self.forest.senses[part].makings[0].detours;
            waiting += self.forest.least_waiting(part);
        }
        let key = (rule, Vec::from_iter(parts.iter().map(|&part| self.forest.senses[part].term)));
        let term = match self.reduced.get(&key) {
            Some(&known) => known,
            None => {
                let terms: Vec<_> = key.1.iter().map(|&term| &self.forest.terms[term]).collect();
                let term = unreduced(&terms).reduced_within(&mut self.budget)?;
                let number = self.number(term);
                *self.reduced.entry(key).or_insert(number)
            }
        };
        Ok((term, Making { rule: Some(rule), parts, detours, waiting }))
    }

    fn number(&mut self, term: Term) -> usize {
        *self.numbers.entry(term).or_insert_with_key(|term| {
            self.forest.terms.push(term.clone());
            self.forest.terms.len() - 1
        })
    }
}
