//! Questions, topics, and adjectives whose subject fills a gap.

use crate::train::generate::english::clause::subordinate;
use crate::train::generate::english::generator::Generator;
use crate::train::generate::english::phrase::Phrase;
use crate::train::generate::english::predicate::Predicate;
use crate::tree::{Upos, Xpos};
use crate::word_class::Class;

pub fn wh_phrase(g: &mut Generator) -> Option<Phrase> {
    Some(match g.random.u8(..23) {
        0..11 => Phrase::function_word(g.one_of(&["who", "who", "what", "what", "what", "whom"])),
        11 => g.noun()?.after("nmod:poss", Phrase::function_word("whose")),
        12 => {
            g.plural()?.after("amod", Phrase::adjective("many").after("advmod", Phrase::function_word("how")))
        }
        13 | 14 => {
            let determiner = g.one_of(&["the", "the", "these", "those"]);
            let group = g.plural()?.after("det", Phrase::plain(determiner, Upos::Det, Xpos::Dt));
            Phrase::plain("which", Upos::Det, Xpos::Wdt)
                .then("nmod", group.after("case", Phrase::preposition("of")))
        }
        15 => {
            let owner = which_noun(g).filter(|owner| owner.word.xpos != Xpos::Nns)?;
            g.noun()?.after("nmod:poss", owner.then("case", Phrase::function_word("'s")))
        }
        _ => which_noun(g)?,
    })
}

fn which_noun(g: &mut Generator) -> Option<Phrase> {
    let which = Phrase::plain(g.one_of(&["which", "which", "which", "what"]), Upos::Det, Xpos::Wdt);
    Some(g.noun()?.after("det", which))
}

fn wh_adverb(g: &mut Generator) -> Phrase {
    Phrase::function_word(g.one_of(&["when", "where", "why", "how"]))
}

pub fn question(gapped: Predicate, g: &mut Generator) -> Option<Phrase> {
    Some(g.ask(gapped)?.filled_by(wh_phrase(g)?))
}

pub fn subject_question(g: &mut Generator) -> Option<Phrase> {
    let subject = wh_phrase(g).filter(|wh| wh.word.form != "whom")?;
    let predicate = match g.random.u8(..10) {
        0 => g.transitive()?.then("obj", Phrase::function_word(g.one_of(&["what", "whom"]))),
        1 => g.simple_predicate().and_then(|lower| g.over(lower))?,
        2 => g.plain_clause().and_then(|clause| g.report(clause, 0.6))?,
        _ => g.simple_predicate()?,
    };
    g.clause(subject, predicate)
}

pub fn adverb_question(g: &mut Generator) -> Option<Phrase> {
    let predicate = match g.chance(0.2) {
        true => g.simple_clause().and_then(|clause| g.report(clause, 0.3))?,
        false => g.simple_predicate()?,
    };
    Some(g.ask(predicate)?.after("advmod", wh_adverb(g)))
}

fn piped(g: &mut Generator) -> Option<(Predicate, Phrase)> {
    let (mut predicate, preposition) = g.oblique_gap()?;
    if g.chance(0.15) {
        predicate = g.say(predicate).and_then(|clause| g.report(clause, 0.4))?;
    }
    let wh = if g.chance(0.4) { Phrase::function_word("whom") } else { wh_phrase(g)? };
    Some((predicate, wh.after("case", preposition)))
}

pub fn piped_question(g: &mut Generator) -> Option<Phrase> {
    let (predicate, filler) = piped(g)?;
    Some(g.ask(predicate)?.filled_by(filler))
}

/// *She wonders which book he read*.
pub fn indirect(g: &mut Generator) -> Option<Phrase> {
    let clause = match g.random.u8(..20) {
        0..2 => subordinate(g.one_of(&["whether", "whether", "if"]), g.plain_clause()?),
        2..6 => subject_question(g)?,
        6 | 7 => g.simple_clause()?.after("advmod", wh_adverb(g)),
        8 | 9 => g.near_gap().and_then(|gapped| g.infinitive(gapped))?.filled_by(wh_phrase(g)?),
        10 => piped(g).and_then(|(predicate, filler)| Some(g.say(predicate)?.filled_by(filler)))?,
        _ => g.any_gap().and_then(|gapped| g.say(gapped))?.filled_by(wh_phrase(g)?),
    };
    let verb = match g.random.u8(..10) {
        0 => Predicate::verb(g.one_of(&["ask", "tell"])).then("iobj", g.person()?),
        1..4 => Predicate::verb(g.one_of(&["wonder", "know"])),
        _ => g.verb_of(Class::Inquire),
    };
    g.say(verb.then("ccomp", clause))
}

pub fn topic(gapped: Predicate, g: &mut Generator) -> Option<Phrase> {
    let topic = match g.random.u8(..10) {
        0..3 => g.bare_noun()?,
        3..5 => g.name()?,
        5..7 => {
            let noun = g.noun()?;
            let near = if noun.word.xpos == Xpos::Nns {
                g.one_of(&["these", "those"])
            } else {
                g.one_of(&["this", "that"])
            };
            noun.after("det", Phrase::plain(near, Upos::Det, Xpos::Dt))
        }
        _ => g.description()?,
    };
    let subject = if g.chance(0.6) {
        Phrase::function_word(g.one_of(&["I", "I", "we", "she", "he", "they"]))
    } else {
        g.subject()?
    };
    // Without a comma, only a pronoun shows where the topic ends.
    let topic = if subject.word.upos == Upos::Pron && g.chance(0.25) { topic } else { topic.with_comma() };
    let mut clause = g.clause(subject, gapped)?;
    if clause.left.len() == 1 && g.chance(0.15) {
        clause = clause.after("advmod", Phrase::adverb(g.one_of(&["really", "never", "always"])));
        clause.left.swap(0, 1);
    }
    Some(clause.filled_by(topic))
}

pub fn oblique_topic(g: &mut Generator) -> Option<Phrase> {
    let (verb, goal) = g.with_goal()?;
    let predicate = verb.lacking("obl").then("obj", g.object()?);
    Some(g.say(predicate)?.filled_by(if g.chance(0.8) { goal.with_comma() } else { goal }))
}

/// *Easy to please*, *too heavy to lift*, and *ready to eat* as said of food.
pub fn tough(gapped: Predicate, g: &mut Generator) -> Option<Predicate> {
    let mut clause = g.infinitive(gapped)?;
    if g.chance(0.15) {
        clause = subordinate("for", clause.after("nsubj", g.person()?));
    }
    let (adjective, relation) = match g.random.u8(..20) {
        0..3 => (g.adjective()?.after("advmod", Phrase::adverb("too")), "advcl"),
        3 => (Phrase::adjective("ready"), "ccomp"),
        4..10 => {
            (Phrase::adjective(g.one_of(&["easy", "hard", "difficult", "tough", "impossible"])), "ccomp")
        }
        _ => (Phrase::adjective(g.member(Class::Tough)), "ccomp"),
    };
    Some(Predicate::copular(adjective.then(relation, clause.open())))
}

pub fn tough_clause(g: &mut Generator) -> Option<Phrase> {
    let mut gapped = g.near_gap()?;
    if g.chance(0.15) {
        gapped = g.over(gapped)?;
    }
    let mut predicate = tough(gapped, g)?;
    if g.chance(0.12) {
        predicate = g.raising(predicate)?;
    }
    g.say(predicate)
}
