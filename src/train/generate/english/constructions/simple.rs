//! Single clauses.

use crate::train::generate::english::generator::Generator;
use crate::train::generate::english::inflection::Agreement;
use crate::train::generate::english::noun_phrase::{agreement, singular, the};
use crate::train::generate::english::phrase::Phrase;
use crate::train::generate::english::predicate::{Predicate, Voice};
use crate::tree::{Upos, Xpos};
use crate::word_class::Class;

pub fn ditransitive(g: &mut Generator) -> Option<Phrase> {
    let predicate = g.ditransitive()?;
    g.say(predicate)
}

/// *The road to the farms bends*: another noun stands between the subject and its verb.
pub fn modified_subject(g: &mut Generator) -> Option<Phrase> {
    let preposition = g.one_of(&["of", "of", "about", "to", "for", "in", "with", "near", "from"]);
    let modifier = g.description()?.after("case", Phrase::preposition(preposition));
    let (subject, predicate) = (g.description()?.then("nmod", modifier), g.simple_predicate()?);
    if g.chance(0.6) { g.finite(subject, predicate, false) } else { g.about(subject) }
}

pub fn passive(g: &mut Generator) -> Option<Phrase> {
    let predicate = match g.random.u8(..10) {
        0..2 => g.giving()?.passive().then("obj", g.thing()?),
        2 => g.with_goal().map(|(verb, goal)| verb.passive().then("obl", goal))?,
        3 => g.small_clause().map(|(verb, said)| verb.passive().then("xcomp", said))?,
        4 => {
            let (verb, preposition) = g.draw(|words| &words.prepositional)?;
            Predicate::verb(&verb).passive().then("obl", Phrase::preposition(&preposition))
        }
        5 => {
            let (subject, passive) = (g.description()?, g.passive(0.3)?);
            let tense = g.tense_of(&subject);
            let be = g.auxiliary("be", tense, agreement(&subject))?;
            return Some(g.non_finite(passive, Xpos::Vbg)?.after("aux", be).after("nsubj:pass", subject));
        }
        _ => g.passive(0.6)?,
    };
    g.say(predicate)
}

pub fn imperative(g: &mut Generator) -> Option<Phrase> {
    let verb = if g.chance(0.6) {
        Predicate::verb(&g.draw(|words| &words.nominal_verbs)?.0)
    } else {
        g.transitive()?
    };
    let mut verb = match g.random.u8(..10) {
        0 => g.ditransitive()?,
        1 => verb.then("obj", g.thing()?).then("advmod", g.adverb()?),
        2 => verb.then(
            "obj",
            singular(&g.noun()?.word.lemma).after("det", Phrase::plain("that", Upos::Det, Xpos::Dt)),
        ),
        _ => verb.then("obj", g.thing()?),
    };
    verb.phrase.word.features = "Mood=Imp|VerbForm=Fin".into();
    Some(verb.phrase)
}

pub fn yes_no(g: &mut Generator) -> Option<Phrase> {
    let predicate = g.predicate()?;
    if g.chance(0.7) {
        return g.ask(predicate);
    }
    // The auxiliary that moves is the main clause's, not the first.
    let inner = if g.chance(0.5) { Predicate::copular(g.adjective()?) } else { g.predicate()? };
    let subject = g.subject_relative(inner)?;
    let outer = if g.chance(0.5) { Predicate::copular(g.adjective()?) } else { predicate };
    g.inverted(subject, outer)
}

pub fn tag_question(g: &mut Generator) -> Option<Phrase> {
    let pronoun = Phrase::function_word(g.one_of(&["you", "he", "she", "they", "we", "it"]));
    let (predicate, number) = (g.predicate()?, agreement(&pronoun));
    let clause = g.clause(pronoun.clone(), predicate)?;
    let first = clause.left.iter().find(|left| left.word.upos == Upos::Aux).cloned();
    let mut tag = first.or_else(|| g.auxiliary("do", clause.word.xpos.clone(), number))?;
    if clause.left.iter().all(|left| left.word.lemma != "not") {
        tag = Some(tag).filter(|tag| !["will", "can", "may"].contains(&tag.word.form.as_str()))?;
        tag = tag.then("advmod", Phrase::function_word("n't"));
    }
    Some(clause.then("parataxis", tag.then("nsubj", pronoun).after_comma()))
}

fn existence(g: &mut Generator) -> Option<(Phrase, Phrase)> {
    let mut noun = g.noun()?;
    let determiners: &[_] =
        if noun.word.xpos == Xpos::Nns { &["some", "no", "any"] } else { &["a", "a", "no"] };
    noun = noun.after("det", Phrase::function_word(g.one_of(determiners)));
    let number = agreement(&noun);
    let tense = g.tense(number);
    Some((g.inflect(Predicate::verb("be").phrase, tense, number, Voice::Active)?, noun))
}

pub fn existential(g: &mut Generator) -> Option<Phrase> {
    let (be, noun) = existence(g)?;
    let there = Phrase::function_word("there");
    let clause = match g.chance(0.25) {
        true => {
            let seem =
                g.inflect(Predicate::verb("seem").phrase, be.word.xpos, agreement(&noun), Voice::Active)?;
            let lower = Predicate::verb("be").then("nsubj", noun).then("obl", g.place()?);
            let lower = g.infinitive(lower)?;
            return Some(seem.after("expl", there).then("xcomp", lower));
        }
        false => be.after("expl", there).then("nsubj", noun),
    };
    Some(if g.chance(0.7) { clause.then("obl", g.place()?) } else { clause })
}

pub fn existential_question(g: &mut Generator) -> Option<Phrase> {
    let (be, noun) = existence(g)?;
    let clause = be.then("expl", Phrase::function_word("there")).then("nsubj", noun);
    Some(if g.chance(0.5) { clause.then("obl", g.place()?) } else { clause })
}

/// *Never have I seen it*, *had I known*, *in the yard stood a tree*.
pub fn inversion(g: &mut Generator) -> Option<Phrase> {
    let predicate = g.simple_predicate()?;
    match g.random.u8(..10) {
        0..4 => Some(
            g.ask(predicate)?
                .after("advmod", Phrase::adverb(g.one_of(&["never", "never", "rarely", "seldom"]))),
        ),
        4..7 => {
            let (lemma, tag) = if g.chance(0.7) { ("have", Xpos::Vbn) } else { ("should", Xpos::Vb) };
            let auxiliary = g.auxiliary(lemma, Xpos::Vbd, Agreement::Third)?;
            let condition =
                g.non_finite(predicate, tag)?.after("nsubj", g.subject()?).after("aux", auxiliary);
            let (outcome, have) = (g.simple_predicate()?, g.auxiliary("have", Xpos::Vb, Agreement::Third)?);
            let outcome = g.non_finite(outcome, Xpos::Vbn)?.after("aux", have);
            let outcome = outcome.after("aux", g.auxiliary("would", Xpos::Md, Agreement::Third)?);
            Some(outcome.after("nsubj", g.subject()?).after("advcl", condition.with_comma()))
        }
        _ => {
            let (verb, subject) =
                (g.one_of(&["stand", "sit", "lie", "come", "hang", "live", "walk", "run"]), g.thing()?);
            let tense = g.tense_of(&subject);
            let verb = g.inflect(Predicate::verb(verb).phrase, tense, agreement(&subject), Voice::Active)?;
            Some(verb.after("obl", g.place()?).then("nsubj", subject))
        }
    }
}

/// A long object after a prepositional phrase or a predicate.
pub fn heavy_shift(g: &mut Generator) -> Option<Phrase> {
    let object = match g.random.u8(..10) {
        0..4 => g.nested(1)?,
        4..6 => g.simple_predicate().and_then(|predicate| g.subject_relative(predicate))?,
        _ => {
            let noun = g.noun()?.after("amod", g.adjective()?.after("advmod", Phrase::adverb("very")));
            let about = g.one_of(&["about", "of", "from", "with"]);
            the(noun).then("nmod", g.with_preposition(about)?)
        }
    };
    let verb = match g.random.u8(..10) {
        0 => g.verb_of(Class::SmallClause).then("xcomp", g.adjective()?),
        1 => g.transitive()?.then("obl", g.place()?),
        _ => g.with_goal().map(|(verb, goal)| verb.then("obl", goal))?,
    };
    let object =
        Some(object).filter(|noun| noun.left.first().is_some_and(|first| first.word.deprel == "det"))?;
    g.say(verb.then("obj", object))
}

/// *Looked up the word* beside *ran up the road*.
pub fn particle(g: &mut Generator) -> Option<Phrase> {
    let predicate = if g.chance(0.4) {
        let verb = g.one_of(&[
            "run", "walk", "climb", "drive", "roll", "fly", "swim", "ride", "crawl", "fall", "jump",
        ]);
        let path =
            singular(g.one_of(&[
                "road", "stair", "slope", "street", "river", "ladder", "path", "wall", "mountain",
            ]));
        let preposition = Phrase::preposition(g.one_of(&["up", "up", "down", "off", "over"]));
        Predicate::verb(verb).then("obl", the(path).after("case", preposition))
    } else {
        let (verb, particle) = g.draw(|words| &words.phrasal)?;
        let (verb, particle) = (Predicate::verb(&verb), Generator::particle(&particle));
        match g.chance(0.55) {
            true => verb.then("compound:prt", particle).then("obj", g.thing()?),
            false => verb.then("obj", g.object()?).then("compound:prt", particle),
        }
    };
    g.say(predicate)
}

/// *Not every*, reflexives, and possessors of possessors.
pub fn binding(g: &mut Generator) -> Option<Phrase> {
    let (noun, _) = g.draw(|words| &words.people)?;
    let subject = match g.random.u8(..10) {
        0..3 => {
            let every = singular(&noun).after("det", Phrase::function_word("every"));
            return g.about(every.after("advmod", Phrase::function_word("not")));
        }
        3..6 => {
            let owner = |noun: Phrase| noun.then("case", Phrase::function_word("'s"));
            let (between, _) = g.draw(|words| &words.people)?;
            singular(&noun).after("nmod:poss", owner(singular(&between).after("nmod:poss", owner(g.name()?))))
        }
        _ => g.subject()?,
    };
    let reflexive = match agreement(&subject) {
        Agreement::Third => g.one_of(&["himself", "herself"]),
        _ => Some("themselves").filter(|_| subject.word.upos != Upos::Pron)?,
    };
    let predicate = g.transitive()?.then("obj", Phrase::function_word(reflexive));
    g.clause(subject, predicate)
}

/// *Last week, ...* and *the day before the trial, ...*.
pub fn fronted_time(g: &mut Generator) -> Option<Phrase> {
    let unit = singular(g.one_of(&["day", "night", "week", "month", "year", "summer", "morning"]));
    let time = match g.random.u8(..10) {
        0..4 => unit.after("amod", Phrase::adjective(g.one_of(&["last", "next"]))),
        4 => unit.after("det", Phrase::function_word(g.one_of(&["every", "this"]))),
        _ => {
            let landmark = match g.chance(0.3) {
                true => Phrase::adjective(g.one_of(&["last", "next"])),
                false => g.thing()?,
            };
            the(unit)
                .then("nmod", landmark.after("case", Phrase::preposition(g.one_of(&["before", "after"]))))
        }
    };
    Some(g.plain_clause()?.after("obl:unmarked", if g.chance(0.7) { time.with_comma() } else { time }))
}
