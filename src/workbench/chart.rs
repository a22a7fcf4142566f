//! The exhaustive chart. A cell holds each category once, with every way to make it.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::category::{Bindings, Category};
use super::lexicon::Grammar;
use super::rules::{self, Join, Rules, Switch};
use crate::ccg::Rule;
use crate::limits;

/// The chart passed a limit.
pub struct Exploded;

/// The numbers are places in the chart's items.
#[derive(Clone, Copy)]
pub enum Way {
    /// The word's entry of this number.
    Word(usize),
    Raising(Rule, usize),
    Join(Join, usize, usize),
}

pub struct Item {
    pub span: Range<usize>,
    category: usize,
    pub ways: Vec<Way>,
}

#[derive(Default)]
pub struct Chart {
    pub items: Vec<Item>,
    cells: FxHashMap<Range<usize>, Vec<usize>>,
    categories: Vec<Category>,
    numbers: FxHashMap<Category, usize>,
    /// What each pair of categories gives, which is asked again for many spans.
    joined: FxHashMap<(usize, usize), Vec<(Join, usize)>>,
    work: usize,
    ways: usize,
}

impl Chart {
    pub fn fill(grammar: &Grammar, words: &[&str], rules: Rules) -> Result<Self, Exploded> {
        let (mut chart, joins) = (Self::default(), rules.joins());
        let lexical: Vec<_> =
            words.iter().flat_map(|word| grammar.entries(word)).map(|entry| &entry.category).collect();
        for length in 1..=words.len() {
            for start in 0..=words.len() - length {
                let span = start..start + length;
                let mut cell = FxHashMap::default();
                for (number, entry) in
                    grammar.entries(words[start]).iter().enumerate().filter(|_| length == 1)
                {
                    let category = chart.number(entry.category.clone())?;
                    chart.add(&mut cell, &span, category, Way::Word(number))?;
                }
                for middle in start + 1..span.end {
                    chart.join(&mut cell, [start..middle, middle..span.end], &joins)?;
                }
                let raises = rules.has(Switch::Raising) && length < words.len();
                for item in chart.cell(span.clone()).to_vec().into_iter().filter(|_| raises) {
                    chart.raise(&mut cell, item, &lexical)?;
                }
            }
        }
        Ok(chart)
    }

    pub fn cell(&self, span: Range<usize>) -> &[usize] {
        self.cells.get(&span).map_or(&[], Vec::as_slice)
    }

    pub fn category(&self, item: usize) -> &Category {
        &self.categories[self.items[item].category]
    }

    /// The items of a span that are of this category, with any further features.
    pub fn fitting(&self, span: Range<usize>, goal: &Category) -> Vec<usize> {
        let fits = |item: &usize| {
            *self.category(*item) != Category::Variable && Bindings::of(goal, self.category(*item)).is_some()
        };
        self.cell(span).iter().copied().filter(fits).collect()
    }

    fn spend(&mut self, work: usize) -> Result<(), Exploded> {
        self.work += work;
        if self.work > limits::CHART_WORK { Err(Exploded) } else { Ok(()) }
    }

    fn number(&mut self, category: Category) -> Result<usize, Exploded> {
        if category.size() > limits::GRAMMAR_ATOMS {
            return Err(Exploded);
        }
        Ok(*self.numbers.entry(category).or_insert_with_key(|category| {
            self.categories.push(category.clone());
            self.categories.len() - 1
        }))
    }

    /// `cell` has the item of each category so far.
    fn add(
        &mut self,
        cell: &mut FxHashMap<usize, usize>,
        span: &Range<usize>,
        category: usize,
        way: Way,
    ) -> Result<(), Exploded> {
        let item = *cell.entry(category).or_insert_with(|| {
            self.cells.entry(span.clone()).or_default().push(self.items.len());
            self.items.push(Item { span: span.clone(), category, ways: Vec::new() });
            self.items.len() - 1
        });
        self.items[item].ways.push(way);
        self.ways += 1;
        if self.ways > limits::CHART_WAYS { Err(Exploded) } else { Ok(()) }
    }

    fn join(
        &mut self,
        cell: &mut FxHashMap<usize, usize>,
        [first, second]: [Range<usize>; 2],
        joins: &[Join],
    ) -> Result<(), Exploded> {
        let span = first.start..second.end;
        let (lefts, rights) = (self.cell(first).to_vec(), self.cell(second).to_vec());
        self.spend(lefts.len() * rights.len())?;
        for &left in &lefts {
            for &right in &rights {
                for (join, category) in self.results(left, right, joins)? {
                    self.add(cell, &span, category, Way::Join(join, left, right))?;
                }
            }
        }
        Ok(())
    }

    fn results(&mut self, left: usize, right: usize, joins: &[Join]) -> Result<Vec<(Join, usize)>, Exploded> {
        let pair = (self.items[left].category, self.items[right].category);
        if let Some(known) = self.joined.get(&pair) {
            return Ok(known.clone());
        }
        let (left, right, mut results) =
            (self.category(left).clone(), self.category(right).clone(), Vec::new());
        self.spend(joins.len() + left.size() + right.size())?;
        for &join in joins {
            if let Some(category) = join.category(&left, &right) {
                results.push((join, self.number(category)?));
            }
        }
        self.joined.insert(pair, results.clone());
        Ok(results)
    }

    fn raise(
        &mut self,
        cell: &mut FxHashMap<usize, usize>,
        item: usize,
        lexical: &[&Category],
    ) -> Result<(), Exploded> {
        if self.category(item).function().is_some() {
            return Ok(());
        }
        let raisings = rules::raisings(self.category(item), lexical.iter().copied());
        self.spend(lexical.len() * (1 + raisings.len()))?;
        for (rule, raised) in raisings {
            let (span, category) = (self.items[item].span.clone(), self.number(raised)?);
            self.add(cell, &span, category, Way::Raising(rule, item))?;
        }
        Ok(())
    }
}
