//! The kinds of sentence, and how often each is made.

use super::clause::{Order, Predicate, Voice, subordinate};
use super::generator::Generator;
use super::inflection::Agreement;
use super::noun_phrase::agreement;
use super::phrase::Phrase;
use crate::tree::{Upos, Xpos};

pub struct Construction {
    /// A name with `question` in it ends its sentence with a question mark.
    pub name: &'static str,
    pub weight: usize,
    pub build: fn(&mut Generator) -> Option<Phrase>,
}

const fn kind(
    name: &'static str,
    weight: usize,
    build: fn(&mut Generator) -> Option<Phrase>,
) -> Construction {
    Construction { name, weight, build }
}

pub const TAUGHT: &[Construction] = &[
    kind("plain clause", 14, plain),
    kind("object relative", 9, |g| about(g.nested(1)?, g)),
    kind("two nested relatives", 11, |g| about(g.nested(2)?, g)),
    kind("three nested relatives", 5, |g| about(g.nested(3)?, g)),
    kind("subject relative", 4, |g| about(subject_relative(g)?, g)),
    kind("mixed relatives", 5, mixed_relatives),
    kind("right-branching relatives", 5, right_branching),
    kind("reduced relative", 10, |g| about(g.reduced_relative()?, g)),
    // The reading that a reduced relative's first words have when no verb follows.
    kind("verb and adjunct", 3, |g| {
        say(Predicate::verb(&g.draw(|words| &words.intransitive)?.0).then("obl", g.adjunct()?), g)
    }),
    kind("embedded clauses", 5, embedded),
    kind("indirect wh-clause", 1, indirect),
    kind("stranding in a relative", 1, stranding_in_relative),
    kind("stranding in a question", 1, |g| {
        Some(ask(g.subject()?, stranding("case", g)?, g)?.after("obl", wh_phrase(g)?))
    }),
    kind("clause in the subject", 3, clause_in_subject),
    kind("adverbial clause", 3, adverbial),
    kind("long relative", 4, long_relative),
    kind("yes-no question", 3, |g| ask(g.subject()?, g.predicate()?, g)),
    kind("wh-question", 5, wh_question),
    kind("long question", 2, long_question),
    kind("embedded subject question", 3, embedded_subject),
    kind("control", 3, control),
    kind("ditransitive", 1, |g| say(g.ditransitive()?, g)),
    kind("passive", 1, |g| say(g.passive(0.8)?, g)),
    kind("imperative", 1, imperative),
    kind("coordinated clauses", 3, coordinated_clauses),
    kind("coordinated verb phrases", 3, |g| {
        coordinated_verbs(g.simple_predicate()?, g.simple_predicate()?, g)
    }),
    kind("shared object", 2, |g| {
        Some(coordinated_verbs(g.transitive()?, g.transitive()?, g)?.then("obj", g.object()?))
    }),
];

pub const UNSEEN: &[Construction] = &[
    kind("unseen: four nested relatives", 5, |g| about(g.nested(4)?, g)),
    kind("unseen: relative in a question", 5, |g| ask(g.nested(1)?, g.simple_predicate()?, g)),
    kind("unseen: reduced relative in a relative", 5, |g| {
        let subject = g.reduced_relative()?;
        about(g.object_relative(subject, true)?, g)
    }),
    kind("unseen: nested relatives in an adverbial clause", 5, |g| {
        let condition = subordinate("because", about(g.nested(2)?, g)?);
        Some(simple(g)?.then("advcl", condition))
    }),
];

/// A clause with this subject.
fn about(subject: Phrase, g: &mut Generator) -> Option<Phrase> {
    // A lone verb after a clause is the hardest to tell for the main one.
    let ends_in_clause = subject.right.iter().any(|dependent| dependent.word.relation() == "acl");
    let predicate = if ends_in_clause && g.chance(0.2) { g.intransitive()? } else { g.predicate()? };
    g.clause(subject, predicate)
}

/// A clause with this predicate.
fn say(predicate: Predicate, g: &mut Generator) -> Option<Phrase> {
    let subject = g.subject()?;
    g.clause(subject, predicate)
}

fn ask(subject: Phrase, predicate: Predicate, g: &mut Generator) -> Option<Phrase> {
    let agreement = agreement(&subject);
    g.agreeing(subject, agreement, predicate, Order::Inverted)
}

fn plain(g: &mut Generator) -> Option<Phrase> {
    about(g.subject()?, g)
}

fn simple(g: &mut Generator) -> Option<Phrase> {
    say(g.simple_predicate()?, g)
}

fn subject_relative(g: &mut Generator) -> Option<Phrase> {
    let predicate = g.predicate()?;
    g.subject_relative(predicate)
}

/// A subject relative inside an object relative, or either kind inside a subject relative.
fn mixed_relatives(g: &mut Generator) -> Option<Phrase> {
    let subject = if g.chance(0.45) {
        let (inner, has_pronoun) = (subject_relative(g)?, g.chance(0.85));
        g.object_relative(inner, has_pronoun)?
    } else {
        let inner = if g.chance(0.6) { g.nested(1)? } else { subject_relative(g)? };
        let predicate = g.transitive()?.then("obj", inner);
        g.subject_relative(predicate)?
    };
    about(subject, g)
}

fn right_branching(g: &mut Generator) -> Option<Phrase> {
    let mut object = match g.random.u8(..10) {
        0..3 => g.nested(1)?,
        3 => g.nested(2)?,
        4 => g.reduced_relative()?,
        _ => subject_relative(g)?,
    };
    for _ in 0..g.random.u8(..3) {
        let predicate = g.transitive()?.then("obj", object);
        object = g.subject_relative(predicate)?;
    }
    present(object, g)
}

/// A clause that ends in this noun phrase.
fn present(object: Phrase, g: &mut Generator) -> Option<Phrase> {
    if g.chance(0.75) {
        return say(g.transitive()?.then("obj", object), g);
    }
    let demonstrative = if agreement(&object) == Agreement::Plural { "these" } else { "this" };
    let (mut subject, agreement) = (Phrase::function_word(demonstrative), agreement(&object));
    subject.word.upos = Upos::Pron;
    g.agreeing(subject, agreement, Predicate { phrase: object, voice: Voice::Copular }, Order::Plain)
}

fn embedded(g: &mut Generator) -> Option<Phrase> {
    let mut clause = match g.random.u8(..10) {
        0 => about(g.nested(1)?, g)?,
        1 => about(g.nested(2)?, g)?,
        2 => about(g.reduced_relative()?, g)?,
        _ => plain(g)?,
    };
    for _ in 0..[1, 1, 1, 2, 2, 3][g.random.usize(..6)] {
        clause = say(g.report(clause, 0.7)?, g)?;
    }
    Some(clause)
}

/// *That she left surprised him*, and *the fact that she left surprised him*.
fn clause_in_subject(g: &mut Generator) -> Option<Phrase> {
    let inner = if g.chance(0.25) { about(g.nested(1)?, g)? } else { simple(g)? };
    let inner = subordinate("that", inner);
    if g.chance(0.5) {
        let (fact, _) = g.draw(|words| &words.facts)?;
        let fact = Phrase::new(&fact, &fact, Upos::Noun, Xpos::Nn, "Number=Sing")
            .after("det", Phrase::function_word("the"));
        return about(fact.then("acl", inner), g);
    }
    let predicate = match g.chance(0.7) {
        true => g.transitive()?.then("obj", g.object()?),
        false => Predicate { phrase: g.adjective()?, voice: Voice::Copular },
    };
    let mut clause = g.agreeing(inner, Agreement::Third, predicate, Order::Plain)?;
    clause.left[0].word.deprel = "csubj".into();
    Some(clause)
}

fn adverbial(g: &mut Generator) -> Option<Phrase> {
    let inner = match g.one_of(&["if", "if", "because", "although", "while", "after", "before", "when"]) {
        "when" => simple(g)?.after("advmod", Phrase::function_word("when")),
        subordinator => subordinate(subordinator, simple(g)?),
    };
    Some(match g.chance(0.6) {
        true => plain(g)?.after("advcl", inner.then("punct", Phrase::function_word(","))),
        false => simple(g)?.then("advcl", inner),
    })
}

/// A predicate with its gap one or two clauses down.
fn long_gap(g: &mut Generator) -> Option<Predicate> {
    let mut predicate = g.gapped()?;
    for _ in 0..[1, 1, 1, 2][g.random.usize(..4)] {
        predicate = match g.chance(0.75) {
            true => say(predicate, g).and_then(|clause| g.report(clause, 0.35))?,
            false => g.control(predicate)?,
        };
    }
    Some(predicate)
}

fn long_relative(g: &mut Generator) -> Option<Phrase> {
    let (clause, has_pronoun) = (say(long_gap(g)?, g)?, g.chance(0.85));
    let noun = g.relativise(clause, has_pronoun)?;
    if g.chance(0.5) { about(noun, g) } else { present(noun, g) }
}

/// A verb and its preposition. Lifting leaves that under the verb, as `case` if it came from a pronoun.
fn stranding(relation: &str, g: &mut Generator) -> Option<Predicate> {
    let (verb, preposition) = g.draw(|words| &words.prepositional)?;
    Some(Predicate::verb(&verb).then(relation, Phrase::plain(&preposition, Upos::Adp, Xpos::In)))
}

fn stranding_in_relative(g: &mut Generator) -> Option<Phrase> {
    let has_pronoun = g.chance(0.6);
    let clause = say(stranding(if has_pronoun { "case" } else { "obl" }, g)?, g)?;
    let mut noun = g.relativise(clause, has_pronoun)?;
    if has_pronoun {
        noun.right[0].left[0].word.deprel = "obl".into();
    }
    if g.chance(0.5) { about(noun, g) } else { present(noun, g) }
}

/// *She wonders which book he read*.
fn indirect(g: &mut Generator) -> Option<Phrase> {
    let clause = match g.chance(0.7) {
        true => say(g.gapped()?, g)?.after("obj", wh_phrase(g)?),
        false => subordinate("whether", plain(g)?),
    };
    say(Predicate::verb(g.one_of(&["wonder", "ask", "know", "forget"])).then("ccomp", clause), g)
}

fn wh_phrase(g: &mut Generator) -> Option<Phrase> {
    if g.chance(0.7) {
        return Some(Phrase::function_word(g.one_of(&["who", "what"])));
    }
    Some(g.noun()?.after("det", Phrase::plain(g.one_of(&["which", "which", "what"]), Upos::Det, Xpos::Wdt)))
}

fn wh_question(g: &mut Generator) -> Option<Phrase> {
    Some(match g.random.u8(..10) {
        0..3 => {
            let (subject, predicate) = (wh_phrase(g)?, g.simple_predicate()?);
            g.clause(subject, predicate)?
        }
        3..5 => {
            let adverb = Phrase::function_word(g.one_of(&["when", "where", "why", "how"]));
            ask(g.subject()?, g.simple_predicate()?, g)?.after("advmod", adverb)
        }
        _ => ask(g.subject()?, g.gapped()?, g)?.after("obj", wh_phrase(g)?),
    })
}

/// The wh-phrase hangs from the top verb, where lifting its crossing arc would put it.
fn long_question(g: &mut Generator) -> Option<Phrase> {
    Some(ask(g.subject()?, long_gap(g)?, g)?.after("obj", wh_phrase(g)?))
}

/// *Who do you think left?*
fn embedded_subject(g: &mut Generator) -> Option<Phrase> {
    let (who, predicate) = (wh_phrase(g)?, g.simple_predicate()?);
    let mut lower = g.clause(who, predicate)?;
    let who = lower.left.remove(0);
    Some(ask(g.subject()?, g.report(lower, 0.0)?, g)?.after("nsubj", who))
}

fn control(g: &mut Generator) -> Option<Phrase> {
    let mut predicate = g.simple_predicate()?;
    for _ in 0..[1, 1, 1, 2][g.random.usize(..4)] {
        predicate = g.control(predicate)?;
    }
    say(predicate, g)
}

fn imperative(g: &mut Generator) -> Option<Phrase> {
    let mut verb = g.transitive()?.then("obj", g.description()?).phrase;
    verb.word.features = "Mood=Imp|VerbForm=Fin".into();
    Some(verb)
}

fn coordinated_clauses(g: &mut Generator) -> Option<Phrase> {
    let mut second =
        simple(g)?.after("cc", Phrase::function_word(g.one_of(&["and", "and", "and", "but", "or"])));
    // After an object, *and* could as well join two nouns.
    let first = if g.chance(0.6) { say(g.intransitive()?, g)? } else { simple(g)? };
    if g.chance(if first.right.is_empty() { 0.15 } else { 0.5 }) {
        second = second.after("punct", Phrase::function_word(","));
    }
    Some(first.then("conj", second))
}

fn coordinated_verbs(first: Predicate, second: Predicate, g: &mut Generator) -> Option<Phrase> {
    let subject = g.subject()?;
    let agreement = agreement(&subject);
    let (tense, conjunction) = (g.tense(agreement), g.one_of(&["and", "and", "and", "but", "or"]));
    let [first, second] =
        [first, second].map(|verb| g.inflect(verb.phrase, tense.clone(), agreement, Voice::Active));
    Some(first?.after("nsubj", subject).then("conj", second?.after("cc", Phrase::function_word(conjunction))))
}
