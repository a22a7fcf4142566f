//! Tells arguments from adjuncts and modifiers of nouns, by particles and the corpus's case frames.

mod arguments;
mod distant;
mod links;

use super::case::Case;
use super::phrase::{Kind, Layer, Phrase, Role};
use crate::tree::morphemes::{Class, Form};
use crate::tree::{ArcKind, Sentence, Xpos};
use links::Links;

/// Gives each phrase its role and host, and each predicate its valence.
pub fn assign(sentence: &Sentence, phrases: &mut [Phrase]) {
    let links = Links::new(sentence);
    for index in 0..phrases.len() {
        find_bare_predicate(index, phrases);
    }
    // A predicate's gap depends on its own role, which its governor settles.
    for index in (0..phrases.len()).rev() {
        place_dependents(index, phrases);
        arguments::select_clause_of_noun(index, phrases, &links);
        for layer in 0..phrases[index].layers.len() {
            if phrases[index].layers[layer].kind.has_frame() {
                arguments::fill_frame(index, layer, phrases, &links);
            }
        }
    }
    for index in 0..phrases.len() {
        distant::carry_object(index, phrases, &links);
    }
    distant::dislocate(phrases);
}

/// A noun may be a predicate with no する or だ after it: 本を出版。 東京は首都。
fn find_bare_predicate(index: usize, phrases: &mut [Phrase]) {
    let phrase = &phrases[index];
    if phrase.kind() != Kind::Nominal || !phrase.has_only(Class::FinalParticle) {
        return;
    }
    let dependents = phrase.dependents.iter().map(|&dependent| &phrases[dependent]);
    let is_modified = dependents.clone().any(|dependent| nominal_role(dependent, false).is_some());
    let mut clausal = dependents.rev().take_while(|dependent| nominal_role(dependent, false).is_none());
    let is_verb = phrase.head_word().xpos == Xpos::VerbalNoun
        && phrase.tail == phrase.head + 1
        && !is_modified
        && clausal.clone().any(|dependent| dependent.case_particle().is_some());
    let has_subject = clausal.any(|dependent| {
        dependent.arc == ArcKind::Dependency
            && dependent.kind() == Kind::Nominal
            && match dependent.case_particle() {
                Some(particle) => dependent.words[particle].form == "が",
                None => dependent.last_particle() == Some("は"),
            }
    });
    let phrase = &mut phrases[index];
    if is_verb {
        phrase.layers[0].kind = Kind::Verbal;
    } else if has_subject {
        phrase.layers.push(Layer::new(Kind::Copular, phrase.tail..phrase.tail));
    }
}

/// The role that a phrase would have towards a noun, if it has the shape for one.
fn nominal_role(phrase: &Phrase, noun_is_predicate: bool) -> Option<Role> {
    let is_parallel = phrase.arc != ArcKind::Dependency && phrase.arc != ArcKind::PartialCoordination;
    match (phrase.kind(), phrase.last_particle()) {
        (_, Some("の")) => Some(Role::Adnominal),
        (Kind::Nominal, Some(last)) if is_parallel => {
            let is_case = phrase.case_particle().is_some_and(|case| phrase.words[case].form != "と");
            (!is_case && last != "は").then_some(Role::Conjunct)
        }
        (_, Some(_)) => None,
        (Kind::Nominal, None) if phrase.arc == ArcKind::Coordination && phrase.has_comma() => {
            Some(Role::Conjunct)
        }
        (Kind::Nominal, None) => {
            let is_adverbial = matches!(phrase.head_word().xpos, Xpos::TemporalNoun | Xpos::AdverbialNoun);
            let is_apart = phrase.has_comma() || noun_is_predicate && is_adverbial;
            (is_parallel || !is_apart).then_some(Role::Adnominal)
        }
        (Kind::Adverbial, None) => {
            (phrase.classes[phrase.head] == Class::Adnominal).then_some(Role::Adnominal)
        }
        (_, None) => phrase.form().is_adnominal().then_some(Role::Adnominal),
    }
}

/// Shares a phrase's dependents between its noun and its predicate, so that no brackets cross.
fn place_dependents(index: usize, phrases: &mut [Phrase]) {
    let phrase = &phrases[index];
    let noun = phrase.layers.iter().position(|layer| layer.kind == Kind::Nominal);
    let is_light = |layer: &Layer| matches!(layer.kind, Kind::Light(_));
    let noun = noun.filter(|&noun| !phrase.layers.get(noun + 1).is_some_and(is_light));
    let mut predicates = (0..phrase.layers.len()).filter(|&layer| phrase.layers[layer].kind.has_frame());
    // In 問題は高さだ the stem 高 takes nothing.
    let is_stem = Form::of(phrase.head_word()) == Form::Stem && phrase.classes[phrase.head].inflects();
    let predicate = if is_stem { predicates.next_back() } else { predicates.next() };
    let dependents = phrase.dependents.clone();
    let roles: Vec<_> = dependents
        .iter()
        .map(|&d| noun.and_then(|_| nominal_role(&phrases[d], predicate.is_some())))
        .collect();
    for (place, &dependent) in dependents.iter().enumerate() {
        let enclosing = if noun < predicate { &roles[place..] } else { &roles[..=place] };
        let host = if enclosing.iter().any(Option::is_some) { noun } else { predicate.or(noun) };
        let dependent = &mut phrases[dependent];
        let stray =
            dependent.case_particle().and_then(|particle| Case::named(&dependent.words[particle].form));
        let stray =
            stray.filter(|case| matches!(case, Case::Ga | Case::O) && dependent.kind() != Kind::Adverbial);
        dependent.role = roles[place].or(stray.map(Role::Stray)).unwrap_or(Role::Adjunct);
        dependent.host = host.unwrap_or(0);
    }
}
