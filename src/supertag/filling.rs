//! Follows every slot up the derivation, through composition and coordination, to what fills it.

use super::frame::{Filling, Frame, Role, is_nominal};
use crate::ccg::{Category, Combinator, Derivation, Slash, Top, Unary};
use crate::hpsg::{Label, Side};
use crate::language::Language;

/// A slot that a phrase still has open. Coordination makes it the slot of several words.
struct Open {
    role: Role,
    /// Frame and slot.
    owners: Vec<(usize, usize)>,
}

struct Phrase {
    class: Label,
    /// The frames of its head words.
    heads: Vec<usize>,
    /// Outermost last.
    open: Vec<Open>,
}

struct Walk<'a> {
    language: Language,
    frames: &'a mut [Frame],
    next: usize,
}

/// `frames` has one frame for each leaf. `is_whole` says that the derivation is no fragment.
pub fn fill(language: Language, derivation: &Derivation, frames: &mut [Frame], is_whole: bool) {
    let mut walk = Walk { language, frames, next: 0 };
    let sentence = walk.phrase(derivation);
    if let [last] = &sentence.open[..]
        && is_whole
    {
        walk.record(last, Filling::Understood);
    }
}

impl Open {
    fn unowned(role: Role) -> Self {
        Self { role, owners: Vec::new() }
    }
}

impl Walk<'_> {
    fn phrase(&mut self, node: &Derivation) -> Phrase {
        match node.top() {
            Top::Word => self.word(),
            Top::Unary(rule, only) => {
                let phrase = self.phrase(only);
                self.unary(rule, phrase, only.category(), node.category())
            }
            Top::Binary(rule, left, right) => {
                let (left, right) = (self.phrase(left), self.phrase(right));
                self.binary(rule.combinator(), left, right, node.category())
            }
            Top::Malformed => {
                self.next += node.leaves().count();
                Phrase { class: Label::Xp, heads: Vec::new(), open: Vec::new() }
            }
        }
    }

    fn word(&mut self) -> Phrase {
        let (index, frame) = (self.next, &self.frames[self.next]);
        self.next += 1;
        let slots = frame.slots.iter().enumerate().rev();
        let open = slots.map(|(at, slot)| Open { role: slot.role, owners: vec![(index, at)] }).collect();
        Phrase { class: frame.class, heads: vec![index], open }
    }

    fn binary(&mut self, combinator: Combinator, left: Phrase, right: Phrase, result: &Category) -> Phrase {
        match combinator {
            Combinator::Compose { slash: Slash::Forward, degree, .. } => {
                self.compose(left, right, degree, result)
            }
            Combinator::Compose { slash: Slash::Backward, degree, .. } => {
                self.compose(right, left, degree, result)
            }
            Combinator::Conjoin => {
                let mut conjunct = if self.language == Language::English { right } else { left };
                conjunct.open.push(Open::unowned(Role::Conjunct));
                conjunct
            }
            Combinator::Substitute => {
                let (mut left, mut right) = (left, right);
                // The adjunct's gap is filled with the verb's.
                if let (Some(gap), Some(mut parasitic)) = (left.open.last_mut(), right.open.pop()) {
                    gap.owners.append(&mut parasitic.owners);
                }
                self.compose(right, left, 1, result)
            }
            Combinator::Gap | Combinator::RightPunctuation => left,
            Combinator::LeftPunctuation => right,
        }
    }

    fn compose(
        &mut self,
        mut functor: Phrase,
        mut argument: Phrase,
        degree: u8,
        result: &Category,
    ) -> Phrase {
        let Some(slot) = functor.open.pop() else { return argument };
        self.record(&slot, Filling::Phrase(argument.class));
        let mut passed = argument.open.split_off(argument.open.len().saturating_sub(degree.into()));
        // What a Japanese quotation passes on has left its clause, once the phrase is a quotation no more.
        let ends_quotation =
            [functor.class, argument.class].contains(&Label::C) && !result.target().is_atom("CP");
        if self.language == Language::Japanese && slot.role == Role::Argument && ends_quotation {
            self.extract(&passed);
            passed.iter_mut().for_each(|open| open.owners.clear());
        }
        let mut phrase = match slot.role {
            Role::Predicate => {
                argument.open.pop().inspect(|filled| self.record(filled, Filling::Phrase(functor.class)));
                argument
            }
            Role::Conjunct => {
                argument.heads.append(&mut functor.heads);
                for (own, mut other) in argument.open.iter_mut().zip(functor.open) {
                    own.owners.append(&mut other.owners);
                }
                argument
            }
            Role::Target if functor.open.is_empty() => {
                if result.is_atom("N") {
                    argument.open.drain(..).for_each(|open| self.record(&open, Filling::Absorbed));
                }
                argument
            }
            Role::Noun => {
                argument.heads.iter().for_each(|&head| self.frames[head].determined = true);
                argument.open.iter().for_each(|open| self.record(open, Filling::Absorbed));
                Phrase { class: Label::N, heads: argument.heads, ..functor }
            }
            Role::Clause => {
                // A Japanese clause may lack more than the one argument that stands outside it.
                let mut open = functor.open;
                let mut lacking = argument.open;
                if self.language == Language::Japanese && !result.is_modifier() {
                    open.extend(lacking.drain(..lacking.len().min(result.arguments().len())));
                }
                self.extract(&lacking);
                Phrase { open, ..argument }
            }
            Role::Argument | Role::Target => {
                if self.language == Language::English {
                    self.extract(&argument.open);
                }
                functor
            }
        };
        // A relative clause, once whole, modifies a noun.
        if slot.role == Role::Clause && result.is_modifier() && passed.is_empty() {
            phrase.open.push(Open::unowned(Role::Target));
        }
        phrase.open.extend(passed);
        phrase
    }

    fn unary(&mut self, rule: Unary, mut phrase: Phrase, input: &Category, output: &Category) -> Phrase {
        if rule.is_raising() {
            return Phrase { open: vec![Open::unowned(Role::Predicate)], ..phrase };
        }
        let (had, has) = (input.arguments(), output.arguments());
        if output.is_modifier() {
            if is_nominal(output.target()) || self.language == Language::English {
                self.extract(&phrase.open);
            }
            phrase.open = vec![Open::unowned(Role::Target)];
        } else if has.last().is_some_and(|(_, clause)| clause.split().is_some()) {
            phrase.open = vec![Open::unowned(Role::Clause)];
        } else if is_nominal(output) != is_nominal(input) {
            phrase.class = if is_nominal(output) { Label::N } else { Label::V };
            phrase.heads.clear();
            phrase.open = has.iter().map(|_| Open::unowned(Role::Argument)).collect();
        } else {
            let mut kept = had.iter().map(|argument| has.contains(argument));
            phrase.open.retain(|_| kept.next().unwrap_or(false));
        }
        phrase
    }

    /// Arguments that a phrase ends without are gaps, but for an English subject, which is controlled.
    fn extract(&mut self, open: &[Open]) {
        for &(frame, slot) in open.iter().flat_map(|open| &open.owners) {
            let slot = &mut self.frames[frame].slots[slot];
            if slot.role == Role::Argument
                && (slot.side == Side::Right || self.language == Language::Japanese)
            {
                slot.filling = Filling::Gap;
            }
        }
    }

    fn record(&mut self, open: &Open, filling: Filling) {
        open.owners.iter().for_each(|&(frame, slot)| self.frames[frame].slots[slot].filling = filling);
    }
}
