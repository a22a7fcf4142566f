//! Arguments that stand outside their predicate's own clause.

use super::phrase::{Phrase, dependents};
use super::surface::Clause;
use crate::analysis::Role;
use crate::tree::morphemes::Form;
use crate::tree::{ArcKind, Xpos};

/// In 来たよ、バスが the projective tree hangs the verb from the noun, as all its arcs point right.
pub fn restore_dislocated(phrases: &mut [Phrase]) {
    let Some(last) = phrases.len().checked_sub(1).filter(|&last| phrases[last].predicate().is_none()) else {
        return;
    };
    let is_marked = phrases[last].particles().any(|particle| particle.xpos != Xpos::FinalParticle);
    let ends_sentence = |&index: &usize| {
        let phrase = &phrases[index];
        let has_final_particle = phrase.particles().any(|particle| particle.xpos == Xpos::FinalParticle);
        let is_final = matches!(phrase.form(), Form::Base | Form::Past | Form::Imperative | Form::Volitional);
        let is_set_off = phrase.has_comma() && is_marked && phrase.particles().next().is_none();
        phrase.predicate().is_some() && is_final && (has_final_particle || is_set_off)
    };
    let Some(verb) = dependents(phrases, last).rfind(ends_sentence) else { return };
    // What else hangs from the last phrase and is no modifier of its noun was dislocated too.
    for index in dependents(phrases, last).collect::<Vec<_>>() {
        if index < verb
            || phrases[index].spelt_case().is_some()
            || phrases[index].find_particle("は").is_some()
        {
            phrases[index].head = Some(verb);
        }
    }
    (phrases[verb].head, phrases[last].head) = (None, Some(verb));
}

/// `clauses` has an entry for each phrase.
pub fn fill(clauses: &mut [Option<Clause>], phrases: &mut [Phrase]) {
    // From the main clause down, so that a subject can be handed on more than once.
    for index in (0..phrases.len()).rev() {
        let Some(mut clause) = clauses[index].take() else { continue };
        if let Some(upper) = phrases[index].head.and_then(|head| clauses[head].as_mut()) {
            take_scrambled(&mut clause, upper, phrases);
            take_raised(&mut clause, upper, phrases);
            take_relativised(&mut clause, upper, phrases);
            take_focus(&mut clause, upper, phrases);
            take_subject(&mut clause, upper, phrases);
        }
        clauses[index] = Some(clause);
    }
    for index in 0..phrases.len() {
        let Some(clause) = clauses[index].take() else { continue };
        if let Some(upper) = phrases[index].head.and_then(|head| clauses[head].as_mut()) {
            hand_up(&clause, upper, phrases);
        }
        clauses[index] = Some(clause);
    }
}

fn is_quoted(clause: &Clause, upper: &Clause) -> bool {
    upper.filler(Role::Complement) == Some(clause.phrase)
}

/// 本を健は直美が買ったと思う: a phrase has left a quoted clause.
fn take_scrambled(clause: &mut Clause, upper: &mut Clause, phrases: &mut [Phrase]) {
    for role in [Role::O, Role::Ni] {
        // The verb above may have a に phrase of its own.
        let is_free = |other: usize| role == Role::O || !upper.holds(other);
        let is_such = |&other: &usize| {
            other < clause.phrase && phrases[other].spelt_case() == Some(role) && is_free(other)
        };
        let moved = dependents(phrases, upper.phrase).find(is_such);
        if let Some(moved) = moved.filter(|_| is_quoted(clause, upper) && clause.lacks(role)) {
            upper.fillers.retain(|filler| filler.role != role);
            upper.frame.retain(|&own| own != role);
            clause.add(role, moved, phrases);
            phrases[moved].head = Some(clause.phrase);
        }
    }
}

/// 健は直美を天才だと思う: the subject of a quoted noun or adjective has を, and belongs to the verb above.
fn take_raised(clause: &mut Clause, upper: &Clause, phrases: &mut [Phrase]) {
    let own = &phrases[clause.phrase];
    let is_state = own.is_nominal() || own.word().xpos == Xpos::Adjective;
    let is_object = |&other: &usize| {
        other < clause.phrase && phrases[other].spelt_case() == Some(Role::O) && !clause.holds(other)
    };
    let raised = dependents(phrases, upper.phrase).chain(dependents(phrases, clause.phrase)).find(is_object);
    if let Some(raised) = raised.filter(|_| is_state && is_quoted(clause, upper) && clause.lacks(Role::Ga)) {
        clause.add(Role::Ga, raised, phrases);
        phrases[raised].head = Some(upper.phrase);
    }
}

/// 直美が買ったと健が思っている本: the gap lies in a clause that the relative clause quotes.
fn take_relativised(clause: &mut Clause, upper: &mut Clause, phrases: &[Phrase]) {
    let verb = &phrases[upper.phrase];
    let is_relative =
        verb.form().is_adnominal() && verb.particles().next().is_none() && !verb.is_nominalised();
    let Some(noun) =
        verb.head.filter(|&noun| is_relative && phrases[noun].is_nominal() && is_quoted(clause, upper))
    else {
        return;
    };
    let is_taken = upper.filler(Role::Ga) == Some(noun)
        || matches!(phrases[noun].word().xpos, Xpos::FormalNoun | Xpos::AdverbialNoun);
    if let Some(role) = [Role::O, Role::Ga].into_iter().find(|&role| clause.lacks(role) && !is_taken) {
        upper.fillers.retain(|filler| filler.phrase != noun);
        clause.add(role, noun, phrases);
    }
}

/// 健が買ったのは時計だ: the predicate noun of a cleft is what its clause lacks.
fn take_focus(clause: &mut Clause, upper: &Clause, phrases: &[Phrase]) {
    let (own, focus) = (&phrases[clause.phrase], &phrases[upper.phrase]);
    let is_cleft = own.is_nominalised()
        && own.has("の")
        && upper.filler(Role::Ga) == Some(clause.phrase)
        && focus.is_nominal();
    let order = if focus.is_animate() { [Role::Ga, Role::O] } else { [Role::O, Role::Ga] };
    let role = focus.spelt_case().or_else(|| order.into_iter().find(|&role| clause.lacks(role)));
    if let Some(role) = role.filter(|_| is_cleft && focus.word().xpos != Xpos::TemporalNoun) {
        clause.add(role, upper.phrase, phrases);
    }
}

fn is_chained(phrase: &Phrase) -> bool {
    let is_connective = matches!(phrase.form(), Form::Te | Form::Continuative) && !phrase.has("のだ");
    is_connective && !phrase.has("ようだ") || phrase.arc == ArcKind::Coordination
}

/// Control, and a subject that clauses share.
fn take_subject(clause: &mut Clause, upper: &Clause, phrases: &[Phrase]) {
    let own = &phrases[clause.phrase];
    let is_adverb =
        own.word().xpos == Xpos::Adjective && own.form() == Form::Continuative && !own.has_comma();
    let is_modifier =
        phrases[upper.phrase].is_nominal() && own.form().is_adnominal() && own.particles().next().is_none();
    if !clause.lacks(Role::Ga) || is_adverb || is_modifier {
        return;
    }
    let is_request = own.has("ようだ") && own.particles().all(|particle| particle.form == "と");
    let role = match upper.filler(Role::Ni).filter(|&other| is_request && phrases[other].is_animate()) {
        Some(_) => Role::Ni,
        None => Role::Ga,
    };
    let is_intended = own.form() == Form::Volitional || own.has("たい");
    let index = clause.phrase;
    for filler in upper.fillers.iter().filter(|filler| filler.role == role && filler.phrase != index) {
        let is_topic = phrases[filler.phrase].find_particle("は").is_some() && filler.phrase < clause.phrase;
        let is_shared = match is_quoted(clause, upper) {
            true => is_intended,
            false => {
                is_request
                    || is_topic && !own.is_nominalised()
                    || is_chained(own) && (filler.phrase < clause.phrase || filler.phrase > upper.phrase)
            }
        };
        if is_shared {
            clause.add(Role::Ga, filler.phrase, phrases);
        }
    }
}

/// 健がパンを買って食べた: a chain of clauses keeps the arguments of the first.
fn hand_up(clause: &Clause, upper: &mut Clause, phrases: &[Phrase]) {
    let is_next = clause.phrase + 1 == upper.phrase;
    for role in [Role::Ga, Role::O] {
        if is_chained(&phrases[clause.phrase]) && upper.lacks(role) && (role == Role::Ga || is_next) {
            let shared =
                clause.fillers.iter().filter(|filler| filler.role == role && filler.phrase != upper.phrase);
            shared
                .map(|filler| filler.phrase)
                .collect::<Vec<_>>()
                .into_iter()
                .for_each(|phrase| upper.add(role, phrase, phrases));
        }
    }
}
