//! One walk up a derivation, which joins the slots of each step's parts.

use std::ops::Range;

use super::entry::{Entry, slots};
use super::flow::{Flow, Passage, Slot};
use crate::ccg::{Category, Combinator, Derivation, Slash, Top, Unary};
use crate::tree::Word;

/// The slots that a phrase still has open, innermost first.
type Open = Vec<Slot>;

pub struct Walk<'a> {
    pub words: &'a [Word],
    pub flow: Flow,
    /// One for each word.
    pub entries: Vec<Entry>,
}

impl<'a> Walk<'a> {
    /// The derivations must cover the words from left to right.
    pub fn through(words: &'a [Word], derivations: &[Derivation]) -> Self {
        let mut flow = Flow::default();
        let leaves = derivations.iter().flat_map(Derivation::leaves);
        let entries = leaves.map(|(word, category)| Entry::new(words, word, category, &mut flow)).collect();
        let mut walk = Self { words, flow, entries };
        for derivation in derivations {
            walk.phrase(derivation);
        }
        walk
    }

    fn phrase(&mut self, node: &Derivation) -> Open {
        match node.top() {
            Top::Word => self.entries[node.span().start].slots.clone(),
            Top::Unary(rule, only) => {
                let open = self.phrase(only);
                self.unary(rule, open, node)
            }
            Top::Binary(rule, left, right) => {
                let (left_open, right_open) = (self.phrase(left), self.phrase(right));
                match rule.combinator() {
                    Combinator::Compose { slash: Slash::Forward, degree, .. } => {
                        self.compose(left_open, right_open, degree, right.span())
                    }
                    Combinator::Compose { slash: Slash::Backward, degree, .. } => {
                        self.compose(right_open, left_open, degree, left.span())
                    }
                    Combinator::Substitute => self.substitute(right_open, left_open, left.span()),
                    Combinator::Gap => {
                        self.restore_verb(&right_open, left.span());
                        left_open
                    }
                    Combinator::Conjoin => {
                        let open = self.modifier(node.category());
                        self.flow.pass(&open, &right_open);
                        open
                    }
                    Combinator::LeftPunctuation => right_open,
                    Combinator::RightPunctuation => left_open,
                }
            }
            Top::Malformed => slots(node.category(), &mut self.flow),
        }
    }

    /// `span` is that of the argument.
    fn compose(&mut self, mut functor: Open, mut argument: Open, degree: u8, span: Range<usize>) -> Open {
        let passed = argument.split_off(argument.len().saturating_sub(degree.into()));
        if let Some(slot) = functor.pop() {
            self.flow.put(slot.index, &self.heads(span));
            self.flow.pass(&slot.lacks, &argument);
        }
        functor.extend(passed);
        functor
    }

    fn substitute(&mut self, mut functor: Open, argument: Open, span: Range<usize>) -> Open {
        let parasitic = functor.pop();
        let open = self.compose(functor, argument, 1, span);
        if let (Some(gap), Some(parasitic)) = (open.last(), parasitic) {
            self.flow.feed(gap.index, parasitic.index, Passage::Same);
        }
        open
    }

    /// The remnants of a gapped conjunct fill the slots of the first conjunct's verb a second time.
    fn restore_verb(&mut self, conjunct: &Open, first: Range<usize>) {
        if let (Some(missing), Some(&verb)) = (conjunct.first(), self.heads(first).first()) {
            self.flow.pass(&missing.lacks, &self.entries[verb].slots);
        }
    }

    fn unary(&mut self, rule: Unary, input: Open, node: &Derivation) -> Open {
        let heads = self.heads(node.span());
        match rule {
            Unary::ForwardRaising | Unary::BackwardRaising | Unary::Existential | Unary::Complement => {
                let open = self.modifier(node.category());
                if let Some(own) = open.last().and_then(|functor| functor.lacks.last()) {
                    self.flow.put(own.index, &heads);
                    self.flow.pass(&own.lacks, &input);
                }
                open
            }
            Unary::Relative => {
                let open = self.modifier(node.category());
                if let (Some(noun), Some(missing)) = (open.last(), input.last()) {
                    // A participle has no gap: its subject is understood.
                    let has_gap = node.children()[0].category().seeks(Slash::Forward);
                    let passage = if has_gap { Passage::Antecedent } else { Passage::Control };
                    self.flow.feed(noun.index, missing.index, passage);
                }
                open
            }
            Unary::Adnominal | Unary::Adverbial => self.modifier(node.category()),
            Unary::Lexical | Unary::ProDrop => {
                let open = slots(node.category(), &mut self.flow);
                // Only a topic comes to take a clause that lacks something.
                if let Some(gap) = open.last().and_then(|clause| clause.lacks.last()) {
                    self.flow.extract(&heads, gap.index);
                }
                open
            }
        }
    }

    /// The slots of a category that hands its inner arguments on to its outermost one.
    fn modifier(&mut self, category: &Category) -> Open {
        let open = slots(category, &mut self.flow);
        if let Some((modified, inner)) = open.split_last() {
            self.flow.pass(inner, &modified.lacks);
        }
        open
    }

    /// The head of a phrase, and the words that are coordinated with it there.
    fn heads(&self, span: Range<usize>) -> Vec<usize> {
        let mut heads = Vec::new();
        for at in span.clone() {
            let word = &self.words[at];
            let is_head = match word.head.filter(|head| span.contains(head)) {
                None => true,
                Some(head) => word.deprel == "conj" && heads.contains(&head) && !self.is_remnant(at),
            };
            if is_head {
                heads.push(at);
            }
        }
        heads
    }

    fn is_remnant(&self, conjunct: usize) -> bool {
        self.words.iter().any(|word| word.head == Some(conjunct) && word.deprel == "orphan")
    }
}
