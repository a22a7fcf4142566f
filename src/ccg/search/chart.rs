//! The agenda and the chart.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::costs::{Cost, Costs, IMPOSSIBLE, NAT, cost};
use super::item::{Item, Origin, State, WHOLE, unfold};
use super::rules::{Rewrite, Rules, Sockets};
use super::{Parse, Problem};
use crate::ccg::{Combinator, Derivation, Grammar};
use crate::limits;

/// The agenda takes this many items for each step allowed, which bounds memory.
const ITEMS_PER_STEP: usize = 24;
/// A greedy search keeps this many items for each span and reading.
const SPAN_BEAM: usize = 24;
/// Joining a sibling first is for when nothing else serves.
const SIBLING_COST: f32 = 0.05;

#[derive(Clone, Copy)]
pub struct Strategy {
    /// A bonus in nats for each word covered. At zero the search is exact.
    pub greed: f32,
    pub steps: usize,
    pub readings: usize,
    /// Parses that score below this are not wanted.
    pub floor: f32,
}

impl Strategy {
    pub const EXACT: Self =
        Self { greed: 0.0, steps: limits::SEARCH_STEPS, readings: 1, floor: f32::NEG_INFINITY };
}

pub struct Chart<'a> {
    problem: &'a Problem<'a>,
    costs: &'a Costs,
    rules: &'a mut Rules,
    strategy: Strategy,
    ceiling: Cost,
    items: Vec<Item>,
    agenda: BinaryHeap<Reverse<(Cost, u32)>>,
    /// The cheapest item of each kind; kinds differ in signature only when readings are wanted.
    cheapest: FxHashMap<(State, u64), (Cost, u32)>,
    taken: FxHashMap<State, usize>,
    taken_in_span: Vec<usize>,
    estimates: FxHashMap<[u8; 3], Cost>,
    /// The items taken, by the boundary where they start or end.
    starting: Vec<Vec<(u32, Sockets)>>,
    ending: Vec<Vec<(u32, Sockets)>>,
}

impl<'a> Chart<'a> {
    pub fn new(problem: &'a Problem, costs: &'a Costs, rules: &'a mut Rules, strategy: Strategy) -> Self {
        let n = costs.words;
        assert!(n <= usize::from(u8::MAX), "the analyzer cuts longer sentences");
        Self {
            problem,
            costs,
            rules,
            strategy,
            ceiling: ((-strategy.floor * NAT) as Cost).min(IMPOSSIBLE),
            items: Vec::new(),
            agenda: BinaryHeap::new(),
            cheapest: FxHashMap::default(),
            taken: FxHashMap::default(),
            taken_in_span: vec![0; n * (n + 1)],
            estimates: FxHashMap::default(),
            starting: vec![Vec::new(); n + 1],
            ending: vec![Vec::new(); n + 1],
        }
    }

    pub fn run(&mut self) -> Vec<Parse> {
        for (word, options) in (0..u8::MAX).zip(&self.problem.categories) {
            for &(category, score) in
                options.iter().filter(|option| option.1 >= options[0].1 - self.costs.beam)
            {
                let category = self.rules.id(category);
                let state =
                    State { category, start: word, end: word + 1, head: word, siblings: [0; 2], unary: 0 };
                self.offer(Item { state, inside: cost(score), signature: 0, origin: Origin::Word });
            }
        }
        let (mut parses, mut steps) = (Vec::new(), 0);
        while parses.len() < self.strategy.readings && steps < self.strategy.steps {
            let Some(Reverse((_, index))) = self.agenda.pop() else { break };
            if !self.take(index) {
                continue;
            }
            steps += 1;
            match self.items[index as usize] {
                Item { origin: Origin::Whole(_), inside, signature, .. } => {
                    let mut heads = vec![None; self.costs.words];
                    let derivation = unfold(&self.items, index, self.rules, &mut heads);
                    parses.push(Parse { derivation, heads, score: -inside as f32 / NAT, signature });
                }
                _ => self.extend(index),
            }
        }
        parses
    }

    /// The longest constituent taken that starts at a word, and of those the cheapest.
    pub fn longest_from(&self, start: usize) -> Option<Derivation> {
        let taken = self.starting[start].iter().map(|&(index, _)| (index, &self.items[index as usize]));
        let (index, _) = taken.min_by_key(|(_, item)| (Reverse(item.state.end), item.inside))?;
        Some(unfold(&self.items, index, self.rules, &mut vec![None; self.costs.words]))
    }

    fn kind(&self, item: &Item) -> (State, u64) {
        (item.state, if self.strategy.readings > 1 { item.signature } else { 0 })
    }

    fn offer(&mut self, item: Item) {
        let (state, costs) = (item.state, self.costs);
        let span = state.span();
        let mut total = item.inside;
        if state.unary != WHOLE {
            let head = (!state.has_siblings()).then_some(state.head);
            let key = [state.start, state.end, head.unwrap_or(u8::MAX)];
            total +=
                *self.estimates.entry(key).or_insert_with(|| costs.outside(&span, head.map(usize::from)));
            total = state.roots().map(|root| costs.way_out(root, &span)).fold(total, Cost::saturating_add);
        }
        if total >= self.ceiling || self.items.len() >= self.strategy.steps * ITEMS_PER_STEP {
            return;
        }
        let index = self.items.len() as u32;
        let cheapest = self.cheapest.entry(self.kind(&item)).or_insert((Cost::MAX, index));
        if item.inside < cheapest.0 {
            *cheapest = (item.inside, index);
            self.items.push(item);
            self.agenda.push(Reverse((total - cost(-self.strategy.greed) * span.len() as Cost, index)));
        }
    }

    /// Whether an item from the agenda still deserves a place in the chart.
    fn take(&mut self, index: u32) -> bool {
        let (item, Strategy { greed, readings, .. }) = (self.items[index as usize], self.strategy);
        match self.cheapest.get_mut(&self.kind(&item)) {
            Some(cheapest) if cheapest.1 == index => cheapest.0 = Cost::MIN,
            _ => return false,
        }
        let span = item.state.span();
        let alike = self.taken.entry(item.state).or_default();
        let in_span = &mut self.taken_in_span[span.end * self.costs.words + span.start];
        *alike += 1;
        *in_span += 1;
        let is_crowded =
            greed > 0.0 && *in_span > SPAN_BEAM * readings && (2..self.costs.words).contains(&span.len());
        *alike <= readings && !is_crowded
    }

    fn extend(&mut self, index: u32) {
        let item = self.items[index as usize];
        let (state, span) = (item.state, item.state.span());
        if let Some(root) = self
            .rules
            .entry(state.category)
            .root
            .filter(|_| span.len() == self.costs.words && !state.has_siblings())
        {
            let inside = item.inside + root + self.costs.arc(state.head.into(), state.head.into());
            let state = State { category: 0, head: 0, unary: WHOLE, ..state };
            self.offer(Item { state, inside, origin: Origin::Whole(index), ..item });
        }
        if state.unary < Grammar::UNARY_CHAIN {
            for rewrite in self.rules.unary(state.category) {
                let Rewrite { rule, result, cost } = self.rules.rewrite(rewrite);
                let state = State { category: result, unary: state.unary + 1, ..state };
                self.offer(Item {
                    state,
                    inside: item.inside + cost + 1,
                    origin: Origin::Unary(rule, index),
                    ..item
                });
            }
        }
        let sockets = self.rules.entry(state.category).sockets;
        for neighbour in 0..self.starting[span.end].len() {
            let (right, theirs) = self.starting[span.end][neighbour];
            if sockets.may_precede(theirs) {
                self.combine(index, right);
            }
        }
        for neighbour in 0..self.ending[span.start].len() {
            let (left, theirs) = self.ending[span.start][neighbour];
            if theirs.may_precede(sockets) {
                self.combine(left, index);
            }
        }
        self.starting[span.start].push((index, sockets));
        self.ending[span.end].push((index, sockets));
    }

    fn combine(&mut self, left_index: u32, right_index: u32) {
        let (left, right) = (self.items[left_index as usize], self.items[right_index as usize]);
        let (l, r) = (left.state, right.state);
        let (leftward, rightward) = (self.attachment(r, l), self.attachment(l, r));
        let is_auxiliary =
            |state: State| state.head == state.start && self.problem.auxiliaries[usize::from(state.head)];
        let may_wait = (is_auxiliary(l) || is_auxiliary(r) && r.span().len() == 1)
            && l.siblings[1] == 0
            && !r.has_siblings();
        if leftward.is_none() && rightward.is_none() && !may_wait {
            return;
        }
        for rewrite in self.rules.binary(l.category, r.category) {
            let Rewrite { rule, result, cost: rule_cost } = self.rules.rewrite(rewrite);
            let state = State {
                category: result,
                start: l.start,
                end: r.end,
                head: l.head,
                siblings: [0; 2],
                unary: 0,
            };
            // Among equal parses, prefer the textbook's: punctuation joins last, and left dependents after right ones.
            let uncovered = (self.costs.words - state.span().len()) as Cost;
            let is_absorbed =
                matches!(rule.combinator(), Combinator::LeftPunctuation | Combinator::RightPunctuation);
            let inside = left.inside + right.inside + rule_cost + if is_absorbed { 3 * uncovered } else { 0 };
            let signature = left.signature.wrapping_add(right.signature);
            let origin = Origin::Binary(rule, left_index, right_index);
            if let Some((arcs, mark)) = leftward {
                self.offer(Item {
                    state,
                    inside: inside + arcs,
                    signature: signature.wrapping_add(mark),
                    origin,
                });
            }
            if let Some((arcs, mark)) = rightward {
                let state = State { head: r.head, ..state };
                self.offer(Item {
                    state,
                    inside: inside + arcs + uncovered,
                    signature: signature.wrapping_add(mark),
                    origin,
                });
            }
            if may_wait && self.rules.entry(result).category.split().is_some() {
                let siblings = if l.has_siblings() { [l.siblings[0], r.head] } else { [r.head, 0] };
                self.offer(Item {
                    state: State { siblings, ..state },
                    inside: inside + cost(-SIBLING_COST),
                    signature,
                    origin,
                });
            }
        }
    }

    /// The cost of attaching one constituent to another, and what that adds to the signature.
    fn attachment(&self, dependent: State, head: State) -> Option<(Cost, u64)> {
        if head.has_siblings() {
            return None;
        }
        let (head, mut total, mut mark) = (usize::from(head.head), 0, 0u64);
        for root in dependent.roots() {
            total += Some(self.costs.arc(root, head)).filter(|&arc| arc < IMPOSSIBLE)?;
            if self.problem.groups[root] != self.problem.groups[head]
                && !self.rules.entry(dependent.category).is_punctuation
            {
                let mixed = ((root << 8 | head) as u64 + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
                mark = mark.wrapping_add((mixed ^ mixed >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9));
            }
        }
        Some((total, mark))
    }
}
