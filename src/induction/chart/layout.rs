//! Eisner's chart, with each half of a phrase indexed by the depth that it may still use.
//!
//! In the binarisation that defines depth, a phrase's embedded parts are these:
//!
//! | its head is | embedded on the left | embedded on the right |
//! |---|---|---|
//! | the root or a left dependent | each dependent but the outermost | nothing |
//! | a right dependent | each dependent | the head with all dependents but the outermost, as one |
//!
//! The two halves are therefore independent, and the chart stays cubic. An embedded part has one less
//! of the budget. When that is spent, it must be short enough to be free.

use rustc_hash::FxHashMap;

use super::{Chart, Inputs};
use crate::induction::Bound;
use crate::induction::grammar::{Decision, Side};

/// How many more times a phrase may embed.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Budget {
    Overdrawn,
    Some(u8),
    Unlimited,
}

impl Budget {
    fn embedded(self) -> Self {
        match self {
            Self::Some(budget) => budget.checked_sub(1).map_or(Self::Overdrawn, Self::Some),
            other => other,
        }
    }
}

/// The budgets of a head's inner dependents on one side, and of its outermost.
type Budgets = (Budget, Budget);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Item {
    /// A head with its dependents' phrases as far as a word.
    Half { head: usize, far: usize, budgets: Budgets },
    /// A half, and the decision to stop there or go on.
    Decided { head: usize, far: usize, budgets: Budgets, decision: Decision },
    /// A half, an arc to one more dependent, and that dependent's near half. `bare`: it has no far half.
    Linked { head: usize, dependent: usize, budgets: Budgets, bare: bool },
    /// A whole phrase, as a left dependent or the root.
    Phrase { head: usize, first: usize, last: usize, budget: Budget },
}

struct Layout {
    chart: Chart,
    slots: FxHashMap<Item, usize>,
    free: usize,
    weighs_leaves: bool,
}

impl Chart {
    /// Only a chart that `weighs_leaves` reads `Inputs::leaf`.
    pub fn new(words: usize, bound: Option<Bound>, weighs_leaves: bool) -> Self {
        let inputs = Inputs { words };
        let chart = Self { inputs, products: Vec::new(), ends: Vec::new(), goal: Inputs::ZERO };
        let free = bound.map_or(1, |bound| bound.free.into());
        let budget = bound.map_or(Budget::Unlimited, |bound| Budget::Some(bound.depth).embedded());
        let mut layout = Layout { chart, slots: FxHashMap::default(), free, weighs_leaves };
        let rooted = |head| {
            [
                inputs.arc(head, head),
                layout.slot(Item::Phrase { head, first: 0, last: inputs.words - 1, budget }),
            ]
        };
        let trees = (0..inputs.words).map(rooted).collect();
        layout.chart.goal = layout.sum(trees);
        layout.chart
    }
}

impl Layout {
    fn slot(&mut self, item: Item) -> usize {
        if let Some(&slot) = self.slots.get(&item) {
            return slot;
        }
        let products = self.products(item);
        let slot = self.sum(products);
        self.slots.insert(item, slot);
        slot
    }

    fn sum(&mut self, mut products: Vec<[usize; 2]>) -> usize {
        products.retain(|product| !product.contains(&Inputs::ZERO));
        match products[..] {
            [] => Inputs::ZERO,
            [[Inputs::ONE, only] | [only, Inputs::ONE]] => only,
            _ => {
                let chart = &mut self.chart;
                chart.products.extend(products.iter().map(|product| product.map(|slot| slot as u32)));
                chart.ends.push(chart.products.len() as u32);
                chart.inputs.count() + chart.ends.len() - 1
            }
        }
    }

    fn products(&mut self, item: Item) -> Vec<[usize; 2]> {
        let inputs = self.chart.inputs;
        match item {
            Item::Half { head, far, .. } if head == far => vec![[Inputs::ONE, Inputs::ONE]],
            Item::Half { head, far, budgets: (_, Budget::Overdrawn) } if far > head => Vec::new(),
            Item::Half { head, far, budgets: (inner, Budget::Overdrawn) } => {
                let lasts = far..head.min(far + self.free);
                let ending = |last: usize| {
                    let phrase =
                        |word| Item::Phrase { head: word, first: far, last, budget: Budget::Unlimited };
                    let arcs =
                        (far..=last).map(|word| [inputs.arc(head, word), self.slot(phrase(word))]).collect();
                    [self.sum(arcs), self.going_on(head, last + 1, Side::Left, inner)]
                };
                lasts.map(ending).collect()
            }
            Item::Half { head, far, budgets } => {
                let side = Side::of(far, head);
                let outermost = |dependent| {
                    let bare = self.weighs_leaves && dependent == far;
                    let linked = self.slot(Item::Linked { head, dependent, budgets, bare });
                    [linked, self.stopped(dependent, far, side, side, budgets.1)]
                };
                (head.min(far)..=head.max(far)).filter(|&word| word != head).map(outermost).collect()
            }
            Item::Decided { head, far, budgets, decision } => {
                vec![[self.slot(Item::Half { head, far, budgets }), inputs.decide(head, decision)]]
            }
            Item::Linked { head, dependent, budgets: (inner, outermost), bare } => {
                let side = Side::of(dependent, head);
                let meeting = |split: usize| {
                    let (own, other) =
                        if side == Side::Right { (split, split + 1) } else { (split + 1, split) };
                    let near = self.stopped(dependent, other, side.opposite(), side, outermost);
                    [
                        self.going_on(head, own, side, inner),
                        self.if_leaf(bare && other == dependent, dependent, near),
                    ]
                };
                let halves = (head.min(dependent)..head.max(dependent)).map(meeting).collect();
                vec![[self.sum(halves), inputs.arc(head, dependent)]]
            }
            Item::Phrase { head, first, last, budget } => {
                let left = self.stopped(head, first, Side::Left, Side::Left, budget);
                let right = self.stopped(head, last, Side::Right, Side::Left, budget);
                vec![[self.if_leaf(self.weighs_leaves && first == last, head, left), right]]
            }
        }
    }

    fn if_leaf(&mut self, is_leaf: bool, word: usize, slot: usize) -> usize {
        if is_leaf { self.sum(vec![[slot, self.chart.inputs.leaf(word)]]) } else { slot }
    }

    fn going_on(&mut self, head: usize, far: usize, side: Side, budget: Budget) -> usize {
        self.decided(head, far, (budget, budget), Decision { side, first: head == far, stop: false })
    }

    /// One finished half of a phrase that stands at `place` of its own head: the table above.
    fn stopped(&mut self, head: usize, far: usize, side: Side, place: Side, budget: Budget) -> usize {
        let budgets = match (place, side) {
            (Side::Left, Side::Left) | (Side::Right, Side::Right) => (budget.embedded(), budget),
            (Side::Left, Side::Right) => (budget, budget),
            (Side::Right, Side::Left) => (budget.embedded(), budget.embedded()),
        };
        self.decided(head, far, budgets, Decision { side, first: head == far, stop: true })
    }

    fn decided(&mut self, head: usize, far: usize, budgets: Budgets, decision: Decision) -> usize {
        let is_free = head.abs_diff(far) < self.free;
        let budgets = if is_free { (Budget::Unlimited, Budget::Unlimited) } else { budgets };
        self.slot(Item::Decided { head, far, budgets, decision })
    }
}
