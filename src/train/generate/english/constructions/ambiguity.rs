//! Sentences whose first words suggest another reading, and both sides of some true ambiguities.

use crate::train::generate::english::generator::Generator;
use crate::train::generate::english::inflection::Agreement;
use crate::train::generate::english::noun_phrase::{singular, the};
use crate::train::generate::english::phrase::Phrase;
use crate::train::generate::english::predicate::{Predicate, Voice};
use crate::tree::{Upos, Xpos};
use crate::word_class::Class;

/// The reading that a reduced relative's first words have when no verb follows.
pub fn verb_and_adjunct(g: &mut Generator) -> Option<Phrase> {
    let predicate = Predicate::verb(&g.draw(|words| &words.intransitive)?.0).then("obl", g.adjunct()?);
    g.say(predicate)
}

/// A few words in the present, any of which could be a noun: *prices rise*, *the guards book trips*.
pub fn nouns_or_verbs(g: &mut Generator) -> Option<Phrase> {
    let (lemma, _) =
        if g.chance(0.5) { g.draw(|words| &words.verbal_nouns)? } else { g.draw(|words| &words.people)? };
    let subject = match g.random.u8(..10) {
        0..5 => Some(g.numbered(&lemma, 1.0)).filter(|noun| noun.word.xpos == Xpos::Nns)?,
        5 | 6 => g.bare_noun()?,
        7 => the(g.numbered(&lemma, 0.6).after("amod", g.adjective()?)),
        _ => the(g.numbered(&lemma, 0.5)),
    };
    let predicate = match g.random.u8(..10) {
        0..4 => g.intransitive()?,
        4 => g.intransitive()?.then("obl", g.thing()?.after("case", Phrase::preposition("like"))),
        5 => Predicate::verb("like").then("obj", g.object()?),
        _ => {
            let object = if g.chance(0.6) { g.bare_noun()? } else { g.thing()? };
            Predicate::verb(&g.draw(|words| &words.nominal_verbs)?.0).then("obj", object)
        }
    };
    g.finite(subject, predicate, false)
}

/// *The rich book the rooms*: an adjective is the subject, and what looks like its noun is the verb.
pub fn adjective_as_noun(g: &mut Generator) -> Option<Phrase> {
    let kinds = [
        "old", "young", "rich", "poor", "blind", "brave", "strong", "weak", "sick", "wise", "elderly",
        "faithful",
    ];
    let subject = the(if g.chance(0.75) { Phrase::adjective(g.one_of(&kinds)) } else { g.adjective()? });
    let (verb, _) =
        if g.chance(0.7) { g.draw(|words| &words.nominal_verbs)? } else { g.draw(|words| &words.people)? };
    let predicate = Predicate::verb(&verb).then("obj", the(g.noun()?));
    Some(g.inflect(predicate.phrase, Xpos::Vbp, Agreement::Plural, Voice::Active)?.after("nsubj", subject))
}

/// *While she read the phone rang*: the noun after the verb is not its object. Or, with one more noun, it is.
pub fn missing_comma(g: &mut Generator) -> Option<Phrase> {
    let mut verb =
        if g.chance(0.75) { Predicate::verb(&g.draw(|words| &words.labile)?.0) } else { g.transitive()? };
    if g.chance(0.2) {
        verb = verb.then("obj", g.thing()?);
    }
    let (first, subject) = (g.say(verb)?, g.thing()?);
    let first = g.subordinated(first);
    Some(g.about(subject)?.after("advcl", first))
}

/// *Flying planes*, where the planes fly. [`super::embedding::gerund`] makes the other reading.
pub fn participle_before_noun(g: &mut Generator) -> Option<Phrase> {
    let (verb, _) =
        if g.chance(0.6) { g.draw(|words| &words.labile)? } else { g.draw(|words| &words.transitive)? };
    let participle = g.participle(Predicate::verb(&verb), Xpos::Vbg)?;
    let subject = g.plural()?.after("amod", participle);
    let adjective = if g.chance(0.5) { Phrase::adjective(g.member(Class::Tough)) } else { g.adjective()? };
    let predicate = if g.chance(0.6) { Predicate::copular(adjective) } else { g.predicate()? };
    g.clause(subject, predicate)
}

/// *Saw her wave*, where *wave* is a noun or a verb.
pub fn her(g: &mut Generator) -> Option<Phrase> {
    let (lemma, _) = g.draw(|words| &words.verbal_nouns)?;
    let verb = if g.chance(0.75) { g.verb_of(Class::Perception) } else { g.verb_of(Class::Causative) };
    let predicate = match g.chance(0.5) {
        true => verb.then("obj", Phrase::function_word("her")).then("xcomp", Predicate::verb(&lemma).phrase),
        false => {
            let her = Phrase::new("her", "her", Upos::Pron, Xpos::PossessivePrp, "Poss=Yes|PronType=Prs");
            verb.then("obj", singular(&lemma).after("nmod:poss", her))
        }
    };
    g.say(predicate)
}
