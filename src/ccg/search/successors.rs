//! The moves of the search: what items the words make, and what an item makes alone or with a neighbour.

use super::agenda::Agenda;
use super::chart::Placed;
use super::costs::{Cost, Costs, IMPOSSIBLE, cost};
use super::item::{Index, Item, Origin, State, WHOLE};
use super::problem::Problem;
use super::reach::{self, Reach, Words};
use super::rules::{Rewrite, Rules};
use crate::ccg::bond::Bond;
use crate::ccg::{Binary, Combinator, Grammar, Unary};
use crate::tree::Arc;

/// Joining a sibling first is for when nothing else serves.
const SIBLING_COST: f32 = 0.05;

pub struct Successors<'a, 'g> {
    pub problem: &'a Problem<'a>,
    pub costs: &'a Costs,
    pub rules: &'a mut Rules<'g>,
}

/// What the arcs of one step add to an item.
#[derive(Clone, Copy, Default)]
struct Attachment {
    cost: Cost,
    signature: u64,
}

impl Successors<'_, '_> {
    pub fn words(&mut self, agenda: &mut Agenda) {
        for (word, options) in (0..u8::MAX).zip(&self.problem.categories) {
            let Some(&(_, best)) = options.first() else { continue };
            for &(category, score) in options.iter().filter(|&&(_, score)| score >= best - self.costs.beam) {
                let state = State::new(self.rules.id(category), word, word + 1, word);
                agenda.offer(Item { state, inside: cost(score), signature: 0, origin: Origin::Word });
            }
        }
    }

    /// The finished parse, if the item covers the sentence and the grammar lets it end so.
    pub fn whole(&self, index: Index, agenda: &mut Agenda) {
        let item = agenda.items[index];
        let state = item.state;
        if let Some(root) = self.rules.entry(state.category).root
            && state.span().len() == self.costs.words
            && !state.has_siblings()
        {
            let inside = item.inside + root + self.costs.arc(Arc::root(state.head.into()));
            let state = State { category: 0, head: 0, unary: WHOLE, ..state };
            agenda.offer(Item { state, inside, origin: Origin::Whole(index), ..item });
        }
    }

    pub fn unary(&mut self, index: Index, agenda: &mut Agenda) {
        let item = agenda.items[index];
        if item.state.unary >= Grammar::UNARY_CHAIN {
            return;
        }
        for &Rewrite { rule, result, cost } in self.rules.unary(item.state.category) {
            if rule == Unary::BackwardRaising && !self.problem.raises_complements {
                continue;
            }
            let state = State { category: result, unary: item.state.unary + 1, ..item.state };
            // Of equal parses, the one with fewer steps wins.
            let inside = item.inside + cost + 1;
            agenda.offer(Item { state, inside, origin: Origin::Unary(rule, index), ..item });
        }
    }

    pub fn binary(&mut self, before: &Placed, after: &Placed, agenda: &mut Agenda) {
        let (left_index, right_index) = (before.index, after.index);
        let (left, right) = (agenda.items[left_index], agenda.items[right_index]);
        let (l, r) = (left.state, right.state);
        let (under_left, under_right) = (self.attachment(r, l), self.attachment(l, r));
        // Two parts may join with no arc between them, and then wait for the same head.
        let may_wait = (before.reach.waits_with_next || after.reach.waits_with_previous)
            && l.siblings[1] == 0
            && !r.has_siblings();
        if under_left.is_none() && under_right.is_none() && !may_wait {
            return;
        }
        // Among equal parses, prefer the textbook's: punctuation joins last, and left dependents after right ones.
        let uncovered = (self.costs.words - usize::from(r.end - l.start)) as Cost;
        for place in self.rules.binary(l.category, r.category) {
            let (Rewrite { rule, result, cost: rule_cost }, bonds) = self.rules.binary_rewrite(place);
            let joined = Item {
                state: State::new(result, l.start, r.end, l.head),
                inside: left.inside
                    + right.inside
                    + rule_cost
                    + if absorbs(rule) { 3 * uncovered } else { 0 },
                signature: left.signature.wrapping_add(right.signature),
                origin: Origin::Binary(rule, left_index, right_index),
            };
            if let Some(arcs) = under_left.and_then(|arcs| self.bound(arcs, r, l, bonds.right)) {
                agenda.offer(arcs.added_to(joined));
            }
            if let Some(arcs) = under_right.and_then(|arcs| self.bound(arcs, l, r, bonds.left)) {
                let state = State { head: r.head, ..joined.state };
                agenda.offer(arcs.added_to(Item { state, inside: joined.inside + uncovered, ..joined }));
            }
            let made = self.rules.entry(result);
            let is_cluster = self.rules.entry(l.category).is_raised_complement;
            if may_wait
                && if is_cluster { made.is_raised_complement } else { made.category.split().is_some() }
            {
                let siblings = if l.has_siblings() { [l.siblings[0], r.head] } else { [r.head, 0] };
                let state = State { siblings, ..joined.state };
                agenda.offer(Item { state, inside: joined.inside + cost(-SIBLING_COST), ..joined });
            }
        }
    }

    pub fn reach(&self, state: State) -> Reach {
        let is_auxiliary = state.head == state.start && self.problem.auxiliaries[usize::from(state.head)];
        let is_cluster = self.rules.entry(state.category).is_raised_complement;
        Reach {
            head: if state.has_siblings() { 0 } else { reach::only(state.head.into()) },
            governors: state.roots().fold(Words::MAX, |set, root| set & self.costs.governors(root)),
            waits_with_next: is_auxiliary || is_cluster,
            waits_with_previous: is_auxiliary && state.span().len() == 1,
        }
    }

    /// An attachment with what its bond costs, if the step allows one. Siblings each have their own, for free.
    fn bound(
        &self,
        arcs: Attachment,
        dependent: State,
        head: State,
        bond: Option<Bond>,
    ) -> Option<Attachment> {
        if dependent.has_siblings() {
            return Some(arcs);
        }
        let arc = Arc { dependent: dependent.head.into(), head: head.head.into() };
        let bond_cost = cost(self.problem.bonds.score(arc, bond?));
        (bond_cost < IMPOSSIBLE).then_some(Attachment { cost: arcs.cost + bond_cost, ..arcs })
    }

    /// The arcs from one constituent's headless words to the head of another, if they are possible.
    fn attachment(&self, dependent: State, head: State) -> Option<Attachment> {
        if head.has_siblings() {
            return None;
        }
        let mut attachment = Attachment::default();
        for root in dependent.roots() {
            let arc = Arc { dependent: root, head: head.head.into() };
            let cost = self.costs.arc(arc);
            if cost >= IMPOSSIBLE {
                return None;
            }
            attachment.cost += cost;
            let is_between_groups = self.problem.groups[arc.dependent] != self.problem.groups[arc.head];
            if is_between_groups && !self.rules.entry(dependent.category).is_punctuation {
                attachment.signature = attachment.signature.wrapping_add(signature(arc));
            }
        }
        Some(attachment)
    }
}

impl Attachment {
    fn added_to(self, item: Item) -> Item {
        Item {
            inside: item.inside + self.cost,
            signature: item.signature.wrapping_add(self.signature),
            ..item
        }
    }
}

fn absorbs(rule: Binary) -> bool {
    match rule.combinator() {
        Combinator::LeftPunctuation | Combinator::RightPunctuation => true,
        Combinator::Compose { .. } | Combinator::Substitute | Combinator::Gap | Combinator::Conjoin => false,
    }
}

/// A hash of an arc. A tree's signature is the sum of its arcs', whatever their order.
fn signature(arc: Arc) -> u64 {
    let mixed = ((arc.dependent << 8 | arc.head) as u64 + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (mixed ^ mixed >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9)
}
