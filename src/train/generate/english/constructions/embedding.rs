//! Clauses and predicates inside others.

use crate::train::generate::english::clause::{Order, subordinate};
use crate::train::generate::english::generator::Generator;
use crate::train::generate::english::inflection::Agreement;
use crate::train::generate::english::noun_phrase::{singular, the};
use crate::train::generate::english::phrase::Phrase;
use crate::train::generate::english::predicate::Predicate;
use crate::tree::{Upos, Xpos};
use crate::word_class::Class;

pub fn raising(g: &mut Generator) -> Option<Phrase> {
    let lower = if g.chance(0.25) { copular(g)? } else { g.predicate()? };
    let predicate = g.raising(lower)?;
    g.say(predicate)
}

fn copular(g: &mut Generator) -> Option<Predicate> {
    Some(Predicate::copular(match g.random.u8(..10) {
        0..5 => g.adjective()?,
        5..8 => g.predicate_noun()?,
        _ => g.place()?,
    }))
}

pub fn subject_control(g: &mut Generator) -> Option<Phrase> {
    // Any verb may go without its object here, as *please* does after *eager*.
    if g.chance(0.2) {
        let (adjective, bare) = (Phrase::adjective(g.member(Class::ControlAdjective)), g.transitive()?);
        let predicate = Predicate::copular(adjective).then("xcomp", g.infinitive(bare)?);
        return g.say(predicate);
    }
    let mut predicate = g.predicate()?;
    if !predicate.phrase.right.is_empty() && g.chance(0.25) {
        predicate = g.over(predicate)?;
    }
    let predicate = g.subject_control(predicate)?;
    g.say(predicate)
}

pub fn object_control(g: &mut Generator) -> Option<Phrase> {
    let lower = if g.chance(0.15) { copular(g)? } else { g.predicate()? };
    let predicate = match g.random.u8(..10) {
        0 => g.controlling().0.passive().then("xcomp", g.infinitive(lower)?),
        2 if g.chance(0.6) => {
            let clause = subordinate("for", g.infinitive(lower)?.after("nsubj", g.person()?));
            Predicate::verb(g.one_of(&["prefer", "arrange", "like", "love", "hate", "intend", "plan"]))
                .then("ccomp", clause)
        }
        1 => g.over(lower).and_then(|middle| g.object_control(middle))?,
        _ => g.object_control(lower)?,
    };
    g.say(predicate)
}

pub fn small_clause(g: &mut Generator) -> Option<Phrase> {
    let (verb, said) = g.small_clause()?;
    let object = if said.word.upos == Upos::Noun { g.person()? } else { g.object()? };
    g.say(verb.then("obj", object).then("xcomp", said))
}

pub fn reported(g: &mut Generator) -> Option<Phrase> {
    let mut clause = match g.random.u8(..12) {
        0 => g.nested(1).and_then(|subject| g.about(subject))?,
        1 => g.nested(2).and_then(|subject| g.about(subject))?,
        2 => g.reduced_relative().and_then(|subject| g.about(subject))?,
        _ => g.plain_clause()?,
    };
    for _ in 0..[1, 1, 1, 1, 2, 2, 3][g.random.usize(..7)] {
        let predicate = g.report(clause, 0.55)?;
        clause = g.say(predicate)?;
    }
    Some(clause)
}

/// *The fact that she left*.
pub fn noun_complement(g: &mut Generator) -> Option<Phrase> {
    let inner =
        if g.chance(0.25) { g.nested(1).and_then(|subject| g.about(subject))? } else { g.plain_clause()? };
    let noun = content_noun(g).then("acl", subordinate("that", inner));
    g.around(noun)
}

/// *The fact that she hid*, which differs from a noun complement only in its gap.
pub fn relative_on_content_noun(g: &mut Generator) -> Option<Phrase> {
    let gapped = if g.chance(0.6) { g.object_gap()? } else { g.any_gap()? };
    let noun = content_noun(g);
    let pronoun = Some(g.relative_pronoun(&noun, true)).filter(|pronoun| pronoun.word.form == "that")?;
    let clause = g.say(gapped)?.filled_by(pronoun);
    g.around(noun.then("acl:relcl", clause))
}

fn content_noun(g: &mut Generator) -> Phrase {
    let is_common = g.chance(0.4);
    the(singular(if is_common {
        g.one_of(&["fact", "claim", "idea", "news", "report"])
    } else {
        g.member(Class::Content)
    }))
}

/// A clause that is a subject, or stands for one after *it*.
fn subject_clause(g: &mut Generator) -> Option<Phrase> {
    let (inner, predicate) = (g.plain_clause()?, g.simple_predicate()?);
    Some(match g.random.u8(..10) {
        0..2 => subordinate("whether", inner),
        2..4 => g.infinitive(predicate)?,
        4 => subordinate("for", g.infinitive(predicate)?.after("nsubj", g.person()?)),
        _ => subordinate("that", inner),
    })
}

/// What can be said of a fact or a deed.
fn reaction(g: &mut Generator) -> Option<Predicate> {
    let moving =
        ["surprise", "bother", "annoy", "worry", "amaze", "upset", "please", "shock", "disturb", "frighten"];
    Some(match g.random.u8(..10) {
        0..3 => Predicate::verb(g.one_of(&moving)).then("obj", g.person()?),
        3..5 => g.transitive()?.then("obj", g.object()?),
        5..7 => Predicate::copular(Phrase::adjective(g.member(Class::Evaluative))),
        7..9 => Predicate::copular(Phrase::adjective(g.member(Class::Tough))),
        _ => Predicate::copular(g.adjective()?),
    })
}

fn with_clausal_subject(subject: Phrase, g: &mut Generator) -> Option<Phrase> {
    let predicate = reaction(g)?;
    let mut clause = g.agreeing(subject, Agreement::Third, predicate, Order::Plain)?;
    clause.left[0].word.deprel = "csubj".into();
    Some(clause)
}

pub fn clausal_subject(g: &mut Generator) -> Option<Phrase> {
    with_clausal_subject(subject_clause(g)?, g)
}

pub fn extraposed_subject(g: &mut Generator) -> Option<Phrase> {
    let predicate = match g.random.u8(..10) {
        0 => Predicate::verb(g.one_of(&["seem", "appear"]))
            .then("ccomp", subordinate("that", g.plain_clause()?)),
        _ => reaction(g)?.then("csubj", subject_clause(g)?),
    };
    let mut clause = g.clause(Phrase::function_word("it"), predicate)?;
    clause.left[0].word.deprel = "expl".into();
    Some(clause)
}

pub fn gerund(g: &mut Generator) -> Option<Phrase> {
    let predicate =
        if g.chance(0.3) { g.transitive()?.then("obj", g.bare_noun()?) } else { g.simple_predicate()? };
    let mut gerund = g.non_finite(predicate, Xpos::Vbg)?;
    match g.random.u8(..10) {
        0 => gerund = gerund.after("nsubj", g.possessive()),
        1 | 2 => gerund = gerund.after("nsubj", g.name()?.then("case", Phrase::function_word("'s"))),
        3 | 4 => gerund = gerund.after("nsubj", g.person()?),
        _ => {}
    }
    let has_subject = !gerund.left.is_empty();
    let predicate = match g.random.u8(..10) {
        0..5 => return with_clausal_subject(gerund, g),
        5 | 6 => g.verb_of(Class::Gerund).then(if has_subject { "ccomp" } else { "xcomp" }, gerund),
        7 if !has_subject => {
            let adjunct = subordinate(g.one_of(&["without", "before", "after", "by"]), gerund);
            g.simple_predicate()?.then("advcl", adjunct)
        }
        _ => {
            let (verb, preposition) = g.draw(|words| &words.prepositional)?;
            Predicate::verb(&verb).then("advcl", subordinate(&preposition, gerund))
        }
    };
    g.say(predicate)
}

pub fn adverbial(g: &mut Generator) -> Option<Phrase> {
    let inner = g.simple_clause()?;
    let inner = g.subordinated(inner);
    Some(match g.chance(0.6) {
        true => g.plain_clause()?.after("advcl", inner.with_comma()),
        false => g.simple_clause()?.then("advcl", inner),
    })
}
