//! A word's slots, and what it passes from one to another.
//!
//! Most of that follows from the category's shape. The rest follows from the word's class.

use super::flow::{Flow, Index, Passage, Slot};
use crate::ccg::{Category, Slash};
use crate::tree::{Upos, Word, Xpos};
use crate::word_class::Class;

/// A lexical category with an index on each argument.
pub struct Entry {
    pub category: Category,
    /// Innermost first.
    pub slots: Vec<Slot>,
    /// The place in `slots` of what the word modifies. Those before it belong to that phrase.
    modified: Option<usize>,
}

/// One of a word's own arguments.
#[derive(Clone, Copy)]
pub struct Valent<'a> {
    pub category: &'a Category,
    pub slash: Slash,
    pub slot: &'a Slot,
}

/// A slot for each argument of a category, innermost first.
pub fn slots(category: &Category, flow: &mut Flow) -> Vec<Slot> {
    let slot = |(_, argument)| Slot { index: flow.index(), lacks: slots(argument, flow) };
    category.arguments().into_iter().map(slot).collect()
}

impl Entry {
    pub fn new(words: &[Word], at: usize, category: &Category, flow: &mut Flow) -> Self {
        let slots = slots(category, flow);
        // A verb may select its own kind: *help make it*.
        let is_selected = |part: &Category| words[at].upos == Upos::Verb && part.target().feature().is_some();
        let modifier = std::iter::successors(Some(category), |part| part.result_after(1))
            .find(|part| part.is_modifier() && !is_selected(part));
        let modified = modifier.map(|part| part.arguments().len() - 1);
        if let Some(place) = modified {
            flow.pass(&slots[..place], &slots[place].lacks);
        }
        let entry = Self { category: category.clone(), slots, modified };
        entry
            .valents()
            .filter(|valent| valent.is_clause())
            .for_each(|clause| entry.supply(words, at, clause, flow));
        entry
    }

    /// Outermost first, which for complements is the order of the sentence.
    pub fn valents(&self) -> impl Iterator<Item = Valent<'_>> {
        let all = self.category.arguments().into_iter().zip(&self.slots);
        let own = all.skip(self.modified.map_or(0, |place| place + 1));
        own.map(|((slash, category), slot)| Valent { category, slash, slot }).rev()
    }

    /// The index of the noun that the word's phrase modifies.
    pub fn modified_noun(&self) -> Option<Index> {
        let target = self.category.target();
        let is_nominal = target.is_atom("N") || target.is_atom("NP");
        self.modified.filter(|_| is_nominal).map(|place| self.slots[place].index)
    }

    pub fn is_modifier(&self) -> bool {
        self.modified.is_some()
    }

    /// The feature of the `S` that the word makes: `dcl`, `pss`, `adj`.
    pub fn form(&self) -> Option<&str> {
        let target = self.category.target();
        target.feature().filter(|_| target.is_atom("S"))
    }

    /// An inverted subject is the first noun phrase after the word.
    pub fn subject(&self) -> Option<Valent<'_>> {
        let noun_phrases = || self.valents().filter(|valent| valent.category.is_atom("NP"));
        let before = noun_phrases().filter(|valent| valent.slash == Slash::Backward).last();
        before.or_else(|| noun_phrases().next().filter(|_| matches!(self.form(), Some("q" | "inv" | "dcl"))))
    }

    /// All that it takes after it, but for an inverted subject.
    pub fn complements(&self) -> impl Iterator<Item = Valent<'_>> {
        let subject = self.subject().map(|subject| subject.slot.index);
        self.valents().filter(move |valent| {
            Some(valent.slot.index) != subject
                && (valent.slash == Slash::Forward || !valent.category.is_atom("NP"))
        })
    }

    pub fn objects(&self) -> impl Iterator<Item = Valent<'_>> {
        self.complements().filter(|valent| valent.category.is_atom("NP"))
    }

    /// The slot through which *think* hands a filler to the subject of its clause: *who I think left*.
    pub fn extracted_subject(&self) -> Option<Valent<'_>> {
        let lacks_subject = |clause: Valent| clause.is_predicate() && clause.form() == Some("dcl");
        self.objects().last().filter(|_| self.complements().any(lacks_subject))
    }

    /// Says where the subject and the gap of a complement come from.
    fn supply(&self, words: &[Word], at: usize, clause: Valent, flow: &mut Flow) {
        let word = &words[at];
        let (Some(first), Some(last)) = (clause.slot.lacks.first(), clause.slot.lacks.last()) else { return };
        let has_gap = clause.lacks_more_than_a_subject();
        if is_filler(word) && (has_gap || clause.form() == Some("dcl")) {
            return flow.extract(&[fronted_phrase(words, at)], last.index);
        }
        let subject = self.subject().map(|subject| subject.slot.index);
        if let Some(antecedent) = subject.or(self.modified_noun()).filter(|_| has_gap) {
            return flow.feed(antecedent, last.index, Passage::Antecedent);
        }
        let Some(subject) = subject else { return };
        let is_function_word = word.xpos == Xpos::To || matches!(word.relation(), "aux" | "cop");
        let is_degree_word = word.upos == Upos::Adv && clause.form() == Some("adj");
        if is_function_word || is_degree_word {
            flow.feed(subject, first.index, Passage::Same);
        } else if let Some(extracted) = self.extracted_subject() {
            flow.feed(extracted.slot.index, first.index, Passage::Same);
        } else {
            let object = self.objects().last().filter(|_| !Class::Promise.has(&word.lemma));
            flow.feed(object.map_or(subject, |object| object.slot.index), first.index, Passage::Control);
        }
    }
}

impl<'a> Valent<'a> {
    pub fn is_clause(self) -> bool {
        self.category.target().is_atom("S") && !self.category.is_modifier()
    }

    /// A verb phrase or an adjective phrase that lacks its subject and nothing else.
    pub fn is_predicate(self) -> bool {
        self.category
            .split()
            .is_some_and(|(result, slash, _)| result.is_atom("S") && slash == Slash::Backward)
    }

    pub fn lacks_more_than_a_subject(self) -> bool {
        self.category.seeks(Slash::Forward)
    }

    pub fn form(self) -> Option<&'a str> {
        self.category.target().feature()
    }
}

/// Whether the word stands for what its clause lacks. *That* does, whatever it is tagged.
pub fn is_filler(word: &Word) -> bool {
    word.xpos.is_wh() || word.lemma == "that" || word.upos == Upos::Pron
}

/// The head of the phrase that a wh-word takes along: *book* in *which book*.
pub fn fronted_phrase(words: &[Word], wh: usize) -> usize {
    let mut word = wh;
    while let Some(head) = words[word].head.filter(|&head| head > word) {
        let is_degree = words[word].relation() == "advmod" && words[word].lemma == "how" && head == word + 1;
        let is_part = is_degree && !words[head].upos.is_verbal()
            || matches!(words[word].deprel.as_str(), "det" | "nmod:poss" | "amod");
        if !is_part {
            break;
        }
        word = head;
    }
    word
}
