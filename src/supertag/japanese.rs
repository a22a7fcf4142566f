//! Japanese frames and templates.

use super::frame::{Filling, Frame, Role, Slot, extractions, is_nominal, mark_class, push};
use crate::ccg::{Category, Shape, Slash};
use crate::hpsg::{Item, Label, LexicalRule, Mark, Template};
use crate::tree::{Juman, Word, Xpos};

pub fn frame(word: &Word, category: &Category) -> Frame {
    if let Some(frame) = particle(category) {
        return frame;
    }
    // An auxiliary is the head of its verb, even where its category is `S\S`.
    let inflects = !word.conjugation_form.is_empty();
    let is_target = |rest: &Category| rest.is_modifier() && !(inflects && rest.target().is_atom("S"));
    let mut frame = Frame::peel(category, |rest| is_target(rest).then_some(Role::Target));
    frame.class = match frame.slot(Role::Target) {
        Some(_) => modifier_class(word, &frame),
        None if frame.result.is_atom("S") => Label::V,
        None if frame.result.is_atom("CP") => Label::C,
        None if is_nominal(&frame.result) => Label::N,
        None => mark_class(&frame.result).unwrap_or(Label::Xp),
    };
    frame
}

/// Kojima's particles compose with a raised phrase, so the slot for that phrase is their inner one.
fn particle(category: &Category) -> Option<Frame> {
    let (inner, Slash::Forward, outer) = category.split()? else { return None };
    let (result, Slash::Backward, phrase) = inner.split()? else { return None };
    let is_clause = phrase.is_atom("CP");
    let (role, class) = match outer.split() {
        Some((.., marked)) if matches!(result.shape(), Shape::Variable) => {
            (Role::Predicate, if marked.is_atom("CP") { Label::C } else { Label::P })
        }
        _ if result == outer => (Role::Target, if is_clause { Label::Sc } else { Label::P }),
        _ => return None,
    };
    let slots =
        vec![Slot::new(role, Slash::Forward, outer), Slot::new(Role::Argument, Slash::Backward, phrase)];
    Some(Frame { class, result: result.clone(), slots, determined: false })
}

fn modifier_class(word: &Word, frame: &Frame) -> Label {
    match word.xpos.juman() {
        Some(Juman::Particle) if frame.slots.len() > 1 => Label::P,
        Some(Juman::Particle) => Label::Pl,
        Some(Juman::Special) if !is_nominal(&frame.result) => Label::Pu,
        Some(Juman::Conjunction) => Label::Conjp,
        Some(Juman::Demonstrative) if is_nominal(&frame.result) => Label::D,
        Some(Juman::Adnominal | Juman::Adjective) if is_nominal(&frame.result) => Label::Adj,
        _ if is_nominal(&frame.result) => Label::N,
        _ => Label::Adv,
    }
}

fn case(category: &Category) -> Option<Mark> {
    [Mark::Ga, Mark::O, Mark::Ni, Mark::To].into_iter().find(|case| Some(case.name()) == category.feature())
}

fn item(slot: &Slot, frame: &Frame) -> Item {
    let category = &slot.category;
    let label = match slot.filling {
        _ if category.is_atom("NP") => return Item::new(Label::Np, case(category).as_slice()),
        _ if category.is_atom("N") => Label::N,
        Filling::Phrase(Label::V) if category.is_atom("CP") => Label::S,
        _ if category.is_atom("CP") => Label::Cp,
        _ if category.is_modifier() || !category.target().is_atom("S") => Label::Xp,
        _ if frame.class == Label::V => return verb_phrase(category),
        _ => Label::S,
    };
    Item::new(label, &[])
}

/// What an auxiliary selects: `V`, or `VP.o` if it takes away the verb's subject and object.
fn verb_phrase(category: &Category) -> Item {
    let layers = std::iter::successors(category.split(), |(result, ..)| result.split());
    let (subject, mut others): (Vec<_>, Vec<_>) =
        layers.filter_map(|(.., argument)| case(argument)).partition(|&case| case == Mark::Ga);
    others.reverse();
    Item::new(if subject.is_empty() { Label::V } else { Label::Vp }, &others)
}

pub fn template(word: &Word, frame: &Frame) -> Template {
    let label = match frame.class {
        Label::Adj => Label::Adjp,
        Label::Adv => Label::Advp,
        Label::N if frame.result.is_atom("NP") && frame.slots.is_empty() => Label::Np,
        class => class,
    };
    let mut template = Template::new(Item::new(label, &[]));
    template.modifies = frame.modifies();
    let arguments = frame.arguments();
    arguments.iter().for_each(|slot| push(&mut template, slot.side, item(slot, frame)));
    let marked = frame.slot(Role::Predicate).and_then(|slot| case(slot.category.split()?.2));
    template.head.marks.extend(marked);
    if frame.class == Label::V {
        let takes_verb = template.left.last().is_some_and(|item| matches!(item.label, Label::V | Label::Vp));
        if takes_verb || word.xpos == Xpos::Copula {
            template.head.marks.push(Mark::Aux);
        } else if matches!(word.xpos, Xpos::Adjective | Xpos::AdjectivalSuffix | Xpos::AdjectivisingSuffix) {
            template.head.marks.push(Mark::Adj);
        }
        template.rules.extend(inflection(frame.result.feature()));
    }
    template.rules.extend(extractions(&arguments, template.subject()));
    template
}

/// The dictionary form is the lexeme itself.
fn inflection(feature: Option<&str>) -> Option<LexicalRule> {
    Some(match feature? {
        "ta" => LexicalRule::Past,
        "te" => LexicalRule::Te,
        "cont" => LexicalRule::Continuative,
        "neg" => LexicalRule::Irrealis,
        "cond" => LexicalRule::Conditional,
        "vol" => LexicalRule::Volitional,
        "imp" => LexicalRule::Command,
        "attr" => LexicalRule::Attributive,
        "stem" => LexicalRule::Stem,
        _ => return None,
    })
}
