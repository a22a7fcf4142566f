//! Which dependents fill a predicate's cases, and which cases are left as a gap or dropped.

use super::links::Links;
use crate::extract::japanese::case::{Case, Frame};
use crate::extract::japanese::phrase::{Kind, Phrase, Role, Stem, Valence};
use crate::tree::morphemes::{Class, Form, Voice};
use crate::tree::{ArcKind, Xpos};
use crate::word_class::JapaneseClass;

/// こと, 場合 and any other noun that stands outside its clause (外の関係) take it as a complement.
pub fn select_clause_of_noun(index: usize, phrases: &mut [Phrase], links: &Links) {
    let noun = &phrases[index];
    let Some(&nearest) = noun.dependents.first() else { return };
    let clause = &phrases[nearest];
    let is_formal = matches!(noun.head_word().xpos, Xpos::FormalNoun | Xpos::AdverbialNoun);
    if (noun.head, noun.classes[0], noun.layers[0].kind) == (0, Class::Noun, Kind::Nominal)
        && noun.layers[0].morphemes.len() == 1
        && clause.role == Role::Adnominal
        && clause.kind().is_predicate()
        && clause.last_particle().is_none()
        && links.between(clause, noun).all(|slot| Case::named(slot).is_none())
        && (is_formal || links.between(clause, noun).any(|slot| slot == "外の関係"))
    {
        phrases[nearest].role = Role::Argument(Case::Clause);
    }
}

pub fn fill_frame(index: usize, layer: usize, phrases: &mut [Phrase], links: &Links) {
    let is_verbal = phrases[index].layers[layer].kind == Kind::Verbal;
    let mut dependents = phrases[index].dependents.clone();
    dependents.retain(|&dependent| phrases[dependent].host == layer);
    let mut frame = Frame::EMPTY;
    let mut has_agent = false;
    // A case particle has the first claim to its slot, and a topic gets what is left.
    for find in [marked_case, topic_case] {
        for &dependent in &dependents {
            let (predicate, filler) = (&phrases[index], &phrases[dependent]);
            let case = find(predicate, filler, frame, links)
                .filter(|&case| !frame.has(case) && (is_verbal || case == Case::Ga));
            if let Some(case) = case.filter(|_| !matches!(filler.role, Role::Argument(_))) {
                frame = frame.with(case);
                has_agent |= case == Case::Ni && is_agent(predicate, filler, links);
                phrases[dependent].role = Role::Argument(case);
            }
        }
    }
    let predicate = &phrases[index];
    let is_particle = is_compound_particle(index, phrases, links);
    let is_relative = predicate.role == Role::Adnominal
        && layer + 1 == predicate.layers.len()
        && predicate.last_particle().is_none();
    let noun = predicate.governor.filter(|_| is_relative && !is_particle).map(|noun| &phrases[noun]);
    let gap =
        noun.and_then(|noun| gap(predicate, noun, frame, links)).filter(|&c| is_verbal || c == Case::Ga);
    let frame = frame.union(gap.into());
    let voices = || predicate.words[predicate.head + 1..].iter().filter_map(Voice::of);
    let voice = voices().rfind(|&voice| voice != Voice::Receiving);
    let stem = Stem {
        is_intransitive: JapaneseClass::Intransitive.has(&predicate.head_word().lemma),
        is_causative: voices().any(|voice| voice == Voice::Causative),
    };
    // とみられる and と言われる have no subject to drop.
    let is_impersonal = voice == Some(Voice::Passive) && frame.has(Case::Clause);
    let mut dropped = Frame::EMPTY;
    if !frame.has(Case::Ga) && !is_particle && !is_impersonal {
        dropped = dropped.with(Case::Ga);
    }
    let is_transitive = is_verbal && voice.is_none() && links.slots(predicate).any(|slot| slot == "ヲ");
    if is_transitive && !frame.has(Case::O) && matches!(gap, None | Some(Case::Ga)) {
        dropped = dropped.with(Case::O);
    }
    phrases[index].layers[layer].valence = Valence { dropped, gap, has_agent, stem };
}

fn marked_case(predicate: &Phrase, filler: &Phrase, _: Frame, links: &Links) -> Option<Case> {
    let particle = filler.case_particle()?;
    let case = Case::named(&filler.words[particle].form)?;
    let mut slots = links.between(predicate, filler);
    let is_linked = slots.any(|slot| Case::named(slot) == Some(case) || slot == "ニヨッテ");
    let is_adjacent = filler.span().end == predicate.start && !filler.has_comma();
    match case {
        _ if filler.kind() == Kind::Adverbial => None,
        Case::Ga if is_nominative_object(predicate, filler, links) => Some(Case::O),
        // It has come out of the clause that the predicate quotes.
        Case::O
            if links.slots(predicate).any(|slot| slot == "ト")
                && links.slots(predicate).all(|slot| slot != "ヲ")
                && !is_adjacent =>
        {
            None
        }
        Case::Ga | Case::O => Some(case),
        // と共に, と同時に
        _ if filler
            .particles()
            .any(|next| next > particle && filler.classes[next] == Class::ConjunctiveParticle) =>
        {
            None
        }
        Case::To if filler.kind().is_predicate() => {
            // The corpus tags the conditional と of 行くと、 as a case particle too.
            let is_plain = filler.form() == Form::Base && particle == filler.tail;
            let has_slot = links.slots(predicate).any(|slot| slot == "ト");
            let is_bare = links.slots(predicate).next().is_none();
            (has_slot || is_adjacent && is_bare || !is_plain).then_some(Case::Clause)
        }
        _ if !links.are_annotated() => (filler.head_word().xpos != Xpos::TemporalNoun).then_some(case),
        _ => (is_linked || is_adjacent && links.slots(predicate).next().is_none()).then_some(case),
    }
}

/// The 水が of 水が飲みたい, or the 漢字が of 漢字が読める.
fn is_nominative_object(predicate: &Phrase, filler: &Phrase, links: &Links) -> bool {
    let verb = &predicate.head_word().lemma;
    let is_wished =
        predicate.words.iter().any(|word| word.lemma == "たい") && JapaneseClass::Transitive.has(verb);
    let is_only_object = links.between(predicate, filler).eq(["ヲ"]);
    let has_voice = predicate.words.iter().any(|word| Voice::of(word).is_some());
    !has_voice && (is_only_object || (is_wished || JapaneseClass::Potential.has(verb)) && !is_person(filler))
}

/// The case that は, も or the の of 私の書いた本 stands for.
fn topic_case(predicate: &Phrase, filler: &Phrase, taken: Frame, links: &Links) -> Option<Case> {
    let last = filler.last_particle()?;
    let is_bare = filler.has_only(Class::FocusParticle) || last == "の" && filler.particles().count() == 1;
    if filler.kind() != Kind::Nominal || !is_bare || filler.arc != ArcKind::Dependency {
        return None;
    }
    if links.between(predicate, filler).next().is_some() {
        return links.between(predicate, filler).filter_map(Case::named).find(|&case| !taken.has(case));
    }
    let has_subject = links.slots(predicate).any(|slot| slot == "ガ");
    (!has_subject && matches!(last, "は" | "も")).then_some(Case::Ga)
}

fn gap(predicate: &Phrase, noun: &Phrase, taken: Frame, links: &Links) -> Option<Case> {
    let mut slots = links.between(predicate, noun).peekable();
    match slots.peek() {
        Some(_) => slots.filter_map(Case::named).find(|&case| !taken.has(case)),
        None if links.are_annotated() => Some(Case::Ga).filter(|&case| !taken.has(case)),
        None => [Case::Ga, Case::O].into_iter().find(|&case| !taken.has(case)),
    }
}

/// The verbs of について, における and として have no case frame, and take no subject.
fn is_compound_particle(index: usize, phrases: &[Phrase], links: &Links) -> bool {
    let verb = &phrases[index];
    let takes_particle =
        |&nearest: &usize| matches!(phrases[nearest].role, Role::Argument(c) if c != Case::Ga);
    links.are_annotated()
        && verb.classes[verb.head] == Class::Verb
        && links.slots(verb).next().is_none()
        && verb.dependents.first().is_some_and(takes_particle)
}

/// The corpus seldom tells the agent of a passive from its goal, so a person is taken for the agent.
fn is_agent(predicate: &Phrase, filler: &Phrase, links: &Links) -> bool {
    links.between(predicate, filler).any(|slot| slot == "ニヨッテ") || is_person(filler)
}

/// Or an animal.
fn is_person(phrase: &Phrase) -> bool {
    const ENDINGS: [&str; 16] = [
        "人", "人々", "者", "家", "員", "客", "様", "さん", "たち", "達", "方", "親", "母", "父", "生", "性",
    ];
    let (word, last) = (phrase.head_word(), &phrase.words[phrase.tail - 1].form);
    word.xpos == Xpos::PersonName
        || word.xpos == Xpos::CommonNoun && phrase.classes[phrase.head] == Class::Name
        || JapaneseClass::is_animate(&word.lemma)
        || ENDINGS.iter().any(|ending| last.ends_with(ending))
}
