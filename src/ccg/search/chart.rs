//! The items that the search has settled on, by the boundary where they start or end.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::item::{Index, State};
use super::reach::Reach;
use super::sockets::Sockets;
use super::strategy::Strategy;

/// A greedy search keeps this many items for each span and reading.
const SPAN_BEAM: usize = 24;

pub struct Chart {
    /// Whether some span has had no room for an item.
    pub was_crowded: bool,
    words: usize,
    strategy: Strategy,
    taken: FxHashMap<State, usize>,
    taken_in_span: Vec<usize>,
    starting: Vec<Vec<Placed>>,
    ending: Vec<Vec<Placed>>,
}

/// An item in the chart. Its sockets and reach are here so that most neighbours are passed over without a lookup.
#[derive(Clone, Copy)]
pub struct Placed {
    pub index: Index,
    pub sockets: Sockets,
    pub reach: Reach,
}

impl Placed {
    /// False only if the two cannot be joined.
    pub fn may_precede(&self, right: &Self) -> bool {
        self.sockets.may_precede(right.sockets) & self.reach.may_precede(right.reach)
    }
}

impl Chart {
    pub fn new(words: usize, strategy: Strategy) -> Self {
        Self {
            was_crowded: false,
            words,
            strategy,
            taken: FxHashMap::default(),
            taken_in_span: vec![0; words * (words + 1)],
            starting: vec![Vec::new(); words + 1],
            ending: vec![Vec::new(); words + 1],
        }
    }

    /// Counts an item from the agenda, and tells whether there is still room for it.
    pub fn admits(&mut self, state: State) -> bool {
        let (span, Strategy { greed, readings, .. }) = (state.span(), self.strategy);
        let in_span = &mut self.taken_in_span[span.end * self.words + span.start];
        *in_span += 1;
        let is_crowded =
            greed > 0.0 && *in_span > SPAN_BEAM * readings && (2..self.words).contains(&span.len());
        self.was_crowded |= is_crowded;
        // The agenda gives each state once, unless readings are wanted.
        let has_room = readings == 1 || {
            let alike = self.taken.entry(state).or_default();
            *alike += 1;
            *alike <= readings
        };
        has_room && !is_crowded
    }

    pub fn place(&mut self, span: Range<usize>, placed: Placed) {
        self.starting[span.start].push(placed);
        self.ending[span.end].push(placed);
    }

    pub fn starting_at(&self, boundary: usize) -> &[Placed] {
        &self.starting[boundary]
    }

    pub fn ending_at(&self, boundary: usize) -> &[Placed] {
        &self.ending[boundary]
    }
}
