//! A word's category, read as a word class and a row of slots.

use crate::ccg::{Category, Slash};
use crate::hpsg::{Item, Label, LexicalRule, Side, Template};

pub struct Frame {
    /// The word's class: `N`, `V`, `P`, `ADJ`…
    pub class: Label,
    /// What the category gives once its slots are filled.
    pub result: Category,
    /// Outermost first.
    pub slots: Vec<Slot>,
    /// Whether a determiner takes this word as its noun.
    pub determined: bool,
}

pub struct Slot {
    pub role: Role,
    pub side: Side,
    pub category: Category,
    pub filling: Filling,
}

/// What a CCG argument is in HPSG, where the functor is not always the head.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// A subject or complement.
    Argument,
    /// What a modifier modifies.
    Target,
    /// A determiner's noun.
    Noun,
    /// The clause that a wh-word or topic opens.
    Clause,
    /// The predicate that a type-raised argument seeks.
    Predicate,
    /// The other conjunct.
    Conjunct,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Filling {
    /// Controlled, dropped, or outside this fragment.
    Open,
    /// By a phrase whose head is of this class.
    Phrase(Label),
    /// Extracted.
    Gap,
    /// Still open when the sentence ends: an imperative's subject, or what a greeting would modify.
    Understood,
    /// A relational noun's `PP`, which a possessive stands for.
    Absorbed,
}

impl Frame {
    /// Peels off arguments until `last` gives one a role that ends the frame.
    pub fn peel(category: &Category, last: impl Fn(&Category) -> Option<Role>) -> Self {
        let (mut rest, mut slots) = (category, Vec::new());
        while let Some((result, slash, argument)) = rest.split() {
            let role = last(rest);
            slots.push(Slot::new(role.unwrap_or(Role::Argument), slash, argument));
            rest = result;
            if role.is_some() {
                break;
            }
        }
        Self { class: Label::Xp, result: rest.clone(), slots, determined: false }
    }

    pub fn slot(&self, role: Role) -> Option<&Slot> {
        self.slots.iter().find(|slot| slot.role == role)
    }

    /// Subject and complements, in the order of the sentence.
    pub fn arguments(&self) -> Vec<&Slot> {
        let is_kept = |slot: &&Slot| slot.role == Role::Argument && slot.filling != Filling::Absorbed;
        let on = |side| self.slots.iter().filter(is_kept).filter(move |slot| slot.side == side);
        on(Side::Left).rev().chain(on(Side::Right)).collect()
    }

    /// The class of what the word modifies, and its side.
    pub fn modifies(&self) -> Option<(Side, Label)> {
        let slot = self.slot(Role::Target)?;
        let class = match slot.filling {
            Filling::Understood => return None,
            Filling::Phrase(Label::C) => Label::V,
            Filling::Phrase(class) => class,
            _ if is_nominal(slot.category.target()) => Label::N,
            _ => Label::V,
        };
        Some((slot.side, class))
    }
}

impl Slot {
    pub fn new(role: Role, slash: Slash, category: &Category) -> Self {
        let side = if slash == Slash::Forward { Side::Right } else { Side::Left };
        Self { role, side, category: category.clone(), filling: Filling::Open }
    }
}

pub fn is_nominal(category: &Category) -> bool {
    category.is_atom("N") || category.is_atom("NP")
}

/// The class of a mark or conjunction, which its category alone settles.
pub fn mark_class(category: &Category) -> Option<Label> {
    category.is_punctuation().then_some(Label::Pu).or(category.is_atom("conj").then_some(Label::Conjp))
}

pub fn push(template: &mut Template, side: Side, item: Item) {
    if side == Side::Left { template.left.push(item) } else { template.right.push(item) }
}

/// The rules that put the extracted arguments in SLASH. The last goes first, so that the numbers hold.
pub fn extractions(arguments: &[&Slot], subject: Option<usize>) -> Vec<LexicalRule> {
    let gaps = arguments.iter().enumerate().rev().filter(|(_, slot)| slot.filling == Filling::Gap);
    let rule = |(index, _)| match subject {
        Some(subject) if subject == index => Some(LexicalRule::SubjectExtraction),
        _ => LexicalRule::MOVEMENTS.get(index - usize::from(subject.is_some_and(|at| at < index))).copied(),
    };
    gaps.filter_map(rule).collect()
}
