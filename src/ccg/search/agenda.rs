//! The items that wait their turn, most promising first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::costs::{Cost, Costs, IMPOSSIBLE, NAT, cost};
use super::item::{Index, Item, Items, State, WHOLE};
use super::strategy::Strategy;

/// The agenda takes this many items for each step allowed, which bounds memory.
const ITEMS_PER_STEP: usize = 24;
const USUAL_ITEMS_PER_WORD: usize = 24;

pub struct Agenda<'a> {
    /// Every item that was ever queued.
    pub items: Items,
    costs: &'a Costs,
    strategy: Strategy,
    ceiling: Cost,
    queue: BinaryHeap<Reverse<(Cost, Index)>>,
    cheapest: FxHashMap<Rivals, Cheapest>,
    /// Recent values of [`Costs::outside`], with their start, end and head.
    outside: Vec<([u8; 3], Cost)>,
}

/// Items of which only the cheapest matters. The signature counts only when readings are wanted.
#[derive(PartialEq, Eq, Hash)]
struct Rivals {
    state: State,
    signature: u64,
}

struct Cheapest {
    inside: Cost,
    index: Index,
}

impl<'a> Agenda<'a> {
    pub fn new(costs: &'a Costs, strategy: Strategy) -> Self {
        let usual = USUAL_ITEMS_PER_WORD * costs.words;
        Self {
            items: Items::with_capacity(usual),
            costs,
            strategy,
            ceiling: ((-strategy.floor * NAT) as Cost).min(IMPOSSIBLE),
            queue: BinaryHeap::with_capacity(usual),
            cheapest: FxHashMap::with_capacity_and_hasher(usual, FxBuildHasher),
            outside: vec![([0; 3], 0); usual.next_power_of_two()],
        }
    }

    /// Queues an item, unless it is hopeless or a rival is as cheap.
    pub fn offer(&mut self, item: Item) {
        let total = self.least_total(&item);
        if total >= self.ceiling || self.is_full() {
            return;
        }
        let unrivalled = Cheapest { inside: Cost::MAX, index: Index::default() };
        let cheapest = self.cheapest.entry(self.rivals(&item)).or_insert(unrivalled);
        if item.inside < cheapest.inside {
            let index = self.items.push(item);
            *cheapest = Cheapest { inside: item.inside, index };
            let bonus = cost(-self.strategy.greed) * item.state.span().len() as Cost;
            self.queue.push(Reverse((total - bonus, index)));
        }
    }

    pub fn is_full(&self) -> bool {
        self.items.count() >= self.strategy.steps * ITEMS_PER_STEP
    }

    /// The most promising item that no cheaper rival has replaced.
    pub fn pop(&mut self) -> Option<Index> {
        loop {
            let Reverse((_, index)) = self.queue.pop()?;
            let cheapest = self.cheapest.get_mut(&self.rivals(&self.items[index]))?;
            if cheapest.index == index {
                // Under greed a cheaper rival may still come, but too late.
                cheapest.inside = Cost::MIN;
                return Some(index);
            }
        }
    }

    /// The least that a whole parse with this item in it can cost.
    fn least_total(&mut self, item: &Item) -> Cost {
        let (state, costs) = (item.state, self.costs);
        if state.unary == WHOLE {
            return item.inside;
        }
        let span = state.span();
        let head = (!state.has_siblings()).then_some(state.head);
        let key = [state.start, state.end, head.unwrap_or(u8::MAX)];
        let place = (span.start * 1021 + span.end * 61 + usize::from(key[2])) & (self.outside.len() - 1);
        let (known, outside) = &mut self.outside[place];
        if *known != key {
            (*known, *outside) = (key, costs.outside(&span, head.map(usize::from)));
        }
        state
            .roots()
            .map(|root| costs.way_out(root, &span))
            .fold(item.inside + *outside, Cost::saturating_add)
    }

    fn rivals(&self, item: &Item) -> Rivals {
        Rivals { state: item.state, signature: if self.strategy.readings > 1 { item.signature } else { 0 } }
    }
}
