//! English frames and templates.

use super::frame::{Filling, Frame, Role, Slot, extractions, is_nominal, mark_class, push};
use crate::ccg::{Category, Slash};
use crate::hpsg::{Item, Label, LexicalRule, Mark, Side, Template};
use crate::tree::{Upos, Word, Xpos};

pub fn frame(word: &Word, category: &Category) -> Frame {
    let mut frame = Frame::peel(category, |rest| role(word, rest));
    // *Which book* and *how old* are fillers, but their heads are the noun and the adjective.
    if let [.., inner, clause] = &mut frame.slots[..]
        && clause.role == Role::Clause
        && inner.side == Side::Right
    {
        match item(&inner.category).label {
            Label::N => inner.role = Role::Noun,
            Label::Adjp => inner.role = Role::Target,
            _ => {}
        }
    }
    frame.class = class(word, &frame);
    frame
}

/// The role of a category's outermost argument, unless it is a subject or complement.
fn role(word: &Word, category: &Category) -> Option<Role> {
    let (result, slash, argument) = category.split()?;
    // A verb may select its own kind: *help make it*.
    let is_verb = word.upos.is_verbal() && slash == Slash::Forward;
    if category.is_modifier() && !(is_verb && argument.target().feature().is_some()) {
        Some(Role::Target)
    } else if filler(category).is_some() {
        Some(Role::Clause)
    } else if slash == Slash::Backward {
        None
    } else if is_noun(argument) && (result.is_atom("NP") || is_noun(result)) {
        Some(if is_noun(result) { Role::Target } else { Role::Noun })
    } else {
        let asks = |clause: &Category| matches!(clause.feature(), Some("wq" | "qem"));
        (asks(result) && argument.is_atom("S") && word.xpos == Xpos::Wrb).then_some(Role::Target)
    }
}

/// `N`, or a relational noun `N/PP`.
fn is_noun(category: &Category) -> bool {
    category.is_atom("N")
        || category.split().is_some_and(|(result, _, argument)| result.is_atom("N") && argument.is_atom("PP"))
}

/// What a question word or relative pronoun stands for in the clause that it takes.
fn filler(category: &Category) -> Option<&Category> {
    let (result, Slash::Forward, clause) = category.split()? else { return None };
    let (rest, _, missing) = clause.split()?;
    let is_relative = result.is_modifier() && is_nominal(result.target());
    let opens = is_relative || matches!(result.feature(), Some("wq" | "qem"));
    let is_finite = matches!(clause.target().feature(), Some("dcl" | "q"));
    (opens && !clause.is_modifier() && (is_finite || !is_relative) && rest.target().is_atom("S"))
        .then_some(missing)
}

fn class(word: &Word, frame: &Frame) -> Label {
    let result = &frame.result;
    if frame.slot(Role::Noun).is_some() {
        return Label::D;
    }
    if frame.slot(Role::Target).is_some() {
        return modifier_class(word, frame);
    }
    let stands_for = frame.slot(Role::Clause).and_then(|clause| clause.category.split());
    match item(stands_for.map_or(result, |(.., missing)| missing)).label {
        Label::N | Label::Np => Label::N,
        Label::Pp => Label::P,
        Label::Adjp => Label::Adj,
        Label::Cp => Label::C,
        Label::Pl => Label::Pl,
        Label::S if word.upos.is_verbal() || result.feature() == Some("to") => Label::V,
        Label::S if frame.slots.is_empty() => Label::Adv,
        Label::S if frame.slots.iter().any(|slot| slot.category.is_atom("S")) => Label::C,
        Label::S | Label::Vp => Label::V,
        _ => mark_class(result).unwrap_or(Label::Xp),
    }
}

/// A modifier's category says nothing of its class, so its part of speech must.
fn modifier_class(word: &Word, frame: &Frame) -> Label {
    let first = frame.slots.first().filter(|slot| slot.role == Role::Argument);
    let complement = first.map(|slot| item(&slot.category).label);
    let modifies_noun = is_nominal(&frame.result);
    match (&word.upos, complement) {
        (Upos::Punct, _) => Label::Pu,
        (Upos::Cconj, _) => Label::Conjp,
        (Upos::Verb | Upos::Aux, Some(_))
            if frame.slots.iter().any(|s| s.role == Role::Argument && s.side == Side::Left) =>
        {
            Label::V
        }
        (Upos::Adj, Some(_)) => Label::Adj,
        (Upos::Noun | Upos::Propn | Upos::Num | Upos::Pron, _) => Label::N,
        (_, Some(Label::S | Label::Cp | Label::Vp)) => Label::Sc,
        (Upos::Det, _) => Label::D,
        (Upos::Adv, _) => Label::Adv,
        (_, Some(_)) => Label::P,
        (Upos::X | Upos::Sym, None) if modifies_noun => Label::N,
        (Upos::Adj | Upos::Verb, None) if modifies_noun => Label::Adj,
        _ => Label::Adv,
    }
}

/// The kind of phrase that an argument category stands for.
fn item(category: &Category) -> Item {
    let plain = |label| Item::new(label, &[]);
    if let Some(missing) = filler(category) {
        return plain(item(missing).label);
    }
    match category.split() {
        _ if is_noun(category) => plain(Label::N),
        _ if category.is_modifier() => plain(Label::Xp),
        Some((result, Slash::Forward, missing)) => Item { gap: Some(item(missing).label), ..item(result) },
        Some((result, ..)) if result.is_atom("S") => match result.feature() {
            Some("adj") => plain(Label::Adjp),
            feature => Item::new(Label::Vp, form(feature).as_slice()),
        },
        None if category.is_atom("S") => match category.feature() {
            Some("adj") => plain(Label::Adjp),
            Some("em" | "for" | "bem") => plain(Label::Cp),
            Some("dcl") => Item::new(Label::S, &[Mark::Fin]),
            _ => plain(Label::S),
        },
        None if category.is_atom("NP") => plain(Label::Np),
        None if category.is_atom("PP") => plain(Label::Pp),
        None if category.is_atom("PR") => plain(Label::Pl),
        _ => plain(Label::Xp),
    }
}

fn form(feature: Option<&str>) -> Option<Mark> {
    Some(match feature? {
        "dcl" | "q" | "inv" | "wq" => Mark::Fin,
        "b" => Mark::Bse,
        "to" => Mark::Inf,
        "ng" => Mark::Prp,
        "pt" => Mark::Pap,
        "pss" => Mark::Pas,
        _ => return None,
    })
}

pub fn template(word: &Word, frame: &Frame) -> Template {
    let label = match frame.class {
        Label::Adj => Label::Adjp,
        Label::Adv => Label::Advp,
        class => class,
    };
    let mut template = Template::new(Item::new(label, &[]));
    template.modifies = frame.modifies();
    template.relative = frame.slot(Role::Clause).is_some() && frame.result.is_modifier();

    let arguments = frame.arguments();
    let subject = subject(word, frame, &arguments);
    // *Be* gives no case: *it is I*, *it is me*.
    let governs = !(word.lemma == "be" || word.upos == Upos::Aux || frame.class == Label::D);
    for (index, slot) in arguments.iter().enumerate() {
        let mut item = item(&slot.category);
        // *Think* takes a finite verb phrase, and then the subject that it lacks.
        let is_finite_phrase =
            |slot: &&Slot| self::item(&slot.category) == Item::new(Label::Vp, &[Mark::Fin]);
        let is_extracted_subject = arguments[..index].last().is_some_and(is_finite_phrase);
        if item.label == Label::Np && (subject == Some(index) || is_extracted_subject) {
            item.marks.push(Mark::Nom);
        } else if item.label == Label::Np && governs {
            item.marks.push(Mark::Acc);
        }
        push(&mut template, if subject == Some(index) { Side::Left } else { slot.side }, item);
    }
    match frame.class {
        Label::V => verb(word, frame, subject.map(|index| arguments[index]), &mut template),
        Label::N => noun(word, frame, &mut template),
        // *How* in *how are you* is a predicate like any adjective.
        Label::Adj if frame.slot(Role::Clause).is_some() => {
            template.left.push(Item::new(Label::Np, &[Mark::Nom]))
        }
        _ => {}
    }
    template.rules.extend(extractions(&arguments, subject));
    template
}

fn subject(word: &Word, frame: &Frame, arguments: &[&Slot]) -> Option<usize> {
    let noun_phrase =
        |side| arguments.iter().position(|slot| slot.side == side && slot.category.is_atom("NP"));
    let left = arguments.first().filter(|slot| slot.side == Side::Left).map(|_| 0);
    match frame.class {
        Label::V => {
            let inverted = noun_phrase(Side::Right).filter(|&index| index == 0 && word.xpos != Xpos::Vb);
            noun_phrase(Side::Left).or(left).or(inverted)
        }
        Label::Adj if frame.slot(Role::Target).is_none() => noun_phrase(Side::Left),
        _ => None,
    }
}

fn verb(word: &Word, frame: &Frame, subject: Option<&Slot>, template: &mut Template) {
    use LexicalRule::*;
    let tagged = match word.xpos {
        Xpos::Vbg => Mark::Prp,
        Xpos::Vbn => Mark::Pas,
        Xpos::Vb => Mark::Bse,
        _ => Mark::Fin,
    };
    let form = form(frame.result.feature()).unwrap_or(tagged);
    if word.upos == Upos::Aux || word.lemma == "be" || form == Mark::Inf {
        template.head.marks.push(Mark::Aux);
    }
    template.head.marks.push(if form == Mark::Inf { form } else { Mark::Bse });
    match (form, &word.xpos) {
        (Mark::Fin, Xpos::Vbz) => template.rules.push(Singular3rd),
        (Mark::Fin, Xpos::Vbp) => template.rules.push(NoSingular3rd),
        (Mark::Fin, Xpos::Vbd | Xpos::Vbn) => template.rules.push(Past),
        (Mark::Fin, _) => template.rules.push(Finite),
        (Mark::Prp, _) => template.rules.push(PresentParticiple),
        (Mark::Pap, _) => template.rules.push(Perfect),
        (Mark::Pas, _) if subject.is_some() => unpassivize(template),
        (Mark::Bse, _) if subject.is_some_and(|slot| slot.filling == Filling::Understood) => {
            template.rules.push(Imperative);
        }
        _ => {}
    }
    if subject.is_some_and(|slot| slot.side == Side::Right) {
        template.rules.push(Inversion);
    }
}

/// Names the active lexeme. The agent is an adjunct in the CCG grammar, so *by* is always dropped.
fn unpassivize(template: &mut Template) {
    let ([subject], true) = (&mut template.left[..], template.modifies.is_none()) else { return };
    let mut object = std::mem::replace(subject, Item::new(Label::Np, &[Mark::Nom]));
    if object.label == Label::Np {
        object.marks = vec![Mark::Acc];
    }
    template.right.insert(0, object);
    template.rules.extend([LexicalRule::Passive, LexicalRule::DropBy]);
}

fn noun(word: &Word, frame: &Frame, template: &mut Template) {
    template.head.label = Label::Np;
    if template.modifies.is_some() || frame.slot(Role::Clause).is_some() {
        return;
    }
    let is_name = matches!(word.xpos, Xpos::Nnp | Xpos::Nnps) && !frame.determined;
    if frame.result.is_atom("N") && !is_name {
        template.head.label = Label::N;
        template.left.insert(0, Item::new(Label::D, &[]));
    }
    match word.xpos {
        Xpos::Nn | Xpos::Nnp => template.head.marks.push(Mark::ThirdSingular),
        // A plural name, `NNPS`, may take either verb: *the United States is*.
        Xpos::Nns => {
            template.head.marks.push(Mark::ThirdSingular);
            template.rules.push(LexicalRule::Plural);
        }
        Xpos::Prp => template.head.marks.extend(pronoun(&word.form.to_lowercase())),
        _ => {}
    }
}

fn pronoun(form: &str) -> &'static [Mark] {
    use Mark::*;
    match form {
        "i" | "we" | "they" => &[NotThirdSingular, Nom],
        "me" | "us" | "them" => &[NotThirdSingular, Acc],
        "he" | "she" => &[ThirdSingular, Nom],
        "him" | "her" => &[ThirdSingular, Acc],
        "it" => &[ThirdSingular],
        "you" => &[NotThirdSingular],
        _ => &[],
    }
}
