//! Coordination of constituents and of what are none, ellipsis, and comparison.

use crate::train::generate::english::clause::{present_tense, subordinate};
use crate::train::generate::english::generator::Generator;
use crate::train::generate::english::noun_phrase::agreement;
use crate::train::generate::english::phrase::Phrase;
use crate::train::generate::english::predicate::{Predicate, Voice};
use crate::tree::{Upos, Xpos};

/// The second conjunct with its conjunction, and a comma as often as `comma` says.
fn joined(second: Phrase, comma: f32, g: &mut Generator) -> Phrase {
    let second = second.after("cc", g.conjunction());
    if g.chance(comma) { second.after_comma() } else { second }
}

fn and(second: Phrase) -> Phrase {
    second.after("cc", Phrase::function_word("and"))
}

pub fn clauses(g: &mut Generator) -> Option<Phrase> {
    // After an object, *and* could as well join two nouns.
    let first =
        if g.chance(0.6) { g.intransitive().and_then(|verb| g.say(verb))? } else { g.simple_clause()? };
    let (second, comma) = (g.simple_clause()?, if first.right.is_empty() { 0.15 } else { 0.5 });
    Some(first.then("conj", joined(second, comma, g)))
}

pub fn verb_phrases(g: &mut Generator) -> Option<Phrase> {
    let second = joined(g.simple_predicate()?.phrase, 0.0, g);
    let predicate = g.simple_predicate()?.then("conj", second);
    g.say(predicate)
}

pub fn verbs(g: &mut Generator) -> Option<Phrase> {
    let second = joined(g.transitive()?.phrase, 0.0, g);
    let predicate = g.transitive()?.then("conj", second).then("obj", g.object()?);
    g.say(predicate)
}

pub fn list(g: &mut Generator) -> Option<Phrase> {
    let item: fn(&mut Generator) -> Option<Phrase> =
        [Generator::plural, Generator::name, Generator::thing][g.random.usize(..3)];
    let mut list = item(g)?;
    if g.chance(0.6) {
        list = list.then("conj", item(g)?.after_comma());
    }
    let list = list.then("conj", and(item(g)?));
    if g.chance(0.3) {
        let verb = g.intransitive()?;
        return g.finite(list, verb, false);
    }
    g.around(list)
}

/// *A doctor and glad of it*.
pub fn unlike(g: &mut Generator) -> Option<Phrase> {
    let mut adjective = g.adjective()?;
    if g.chance(0.5) {
        let fond =
            Phrase::adjective(g.one_of(&["fond", "proud", "afraid", "aware", "ashamed", "tired", "glad"]));
        adjective = fond.then("obl", g.with_preposition("of")?);
    }
    let noun = g.predicate_noun()?;
    let both =
        if g.chance(0.6) { noun.then("conj", and(adjective)) } else { adjective.then("conj", and(noun)) };
    g.say(Predicate::copular(both))
}

/// *Kim wrote and Lee sang the song*. The object hangs from the first verb.
pub fn right_node_raising(g: &mut Generator) -> Option<Phrase> {
    let is_stranded = g.chance(0.1);
    let verb = |is_stranded: bool, g: &mut Generator| match is_stranded {
        true => g
            .draw(|words| &words.prepositional)
            .map(|(verb, word)| Predicate::verb(&verb).then("obl", Phrase::preposition(&word))),
        false if g.chance(0.1) => {
            g.transitive().and_then(|lower| g.subject_control(lower)).filter(|it| it.voice == Voice::Active)
        }
        false if g.chance(0.1) => {
            let lower = g.transitive().and_then(|lower| g.say(lower))?;
            g.report(lower, 0.7)
        }
        false => g.transitive(),
    };
    let (mut first, second) = (verb(is_stranded, g)?, verb(is_stranded, g)?);
    if is_stranded {
        first.phrase.right[0].word.deprel = "case".into();
    }
    let (subject, other) = (g.subject()?, g.subject()?);
    let (first, second) = if g.chance(0.65) {
        let is_past = g.chance(0.5);
        (g.finite(subject, first, is_past)?, g.finite(other, second, is_past)?)
    } else {
        (g.clause(subject, first)?, g.clause(other, second)?)
    };
    let mut second = second.after("cc", g.conjunction());
    if g.chance(0.3) {
        second = second.after_comma().with_comma();
    }
    Some(first.then("conj", second).then(if is_stranded { "obl" } else { "obj" }, g.object()?))
}

/// *Gave Kim a pen and Lee a cup*. UD hangs the second phrase of such a conjunct from the first.
pub fn argument_cluster(g: &mut Generator) -> Option<Predicate> {
    let (verb, first, second) = match g.random.u8(..10) {
        0..5 => (g.giving()?.then("iobj", g.person()?).then("obj", g.thing()?), g.person()?, g.thing()?),
        5..8 => {
            let (verb, goal) = g.with_goal()?;
            let is_place = goal.left[0].word.form != "to";
            let other = if is_place { g.thing()? } else { g.person()? }.after("case", goal.left[0].clone());
            let (theme, next) =
                if g.chance(0.5) { (g.bare_noun()?, g.bare_noun()?) } else { (g.thing()?, g.thing()?) };
            (verb.then("obj", theme).then("obl", goal), next, other)
        }
        8 => {
            let ((verb, relation), tasks) = (g.controlling(), [g.simple_predicate()?, g.simple_predicate()?]);
            let [task, other] = tasks.map(|task| g.infinitive(task));
            (verb.then(relation, g.person()?).then("xcomp", task?), g.person()?, other?)
        }
        _ => (g.transitive()?.then("obj", g.person()?).then("obl", day(g)), g.person()?, day(g)),
    };
    let conjunct = and(first.then("orphan", second));
    Some(verb.then("conj", if g.chance(0.15) { conjunct.after_comma() } else { conjunct }))
}

fn day(g: &mut Generator) -> Phrase {
    let day = g.one_of(&["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]);
    Phrase::plain(day, Upos::Propn, Xpos::Nnp).after("case", Phrase::preposition("on"))
}

/// *Kim plays the flute, and Lee the oboe*.
pub fn gapping(g: &mut Generator) -> Option<Phrase> {
    let (predicate, remnant) = match g.random.u8(..10) {
        0..4 => (g.transitive()?.then("obj", g.bare_noun()?), g.bare_noun()?),
        4..7 => (g.transitive()?.then("obj", g.thing()?), g.thing()?),
        7 => (g.transitive()?.then("obj", g.name()?), g.name()?),
        _ => {
            let (verb, preposition) = g.draw(|words| &words.prepositional)?;
            (
                Predicate::verb(&verb).then("obl", g.with_preposition(&preposition)?),
                g.with_preposition(&preposition)?,
            )
        }
    };
    let (subject, other) = match g.random.u8(..10) {
        0 => (Phrase::plain("some", Upos::Det, Xpos::Dt), Phrase::function_word("others")),
        1..7 => (g.name()?, g.name()?),
        _ => (g.subject()?, g.person().filter(|other| other.word.upos != Upos::Pron)?),
    };
    let conjunct = and(other.then("orphan", remnant));
    let conjunct = if g.chance(0.65) { conjunct.after_comma() } else { conjunct };
    Some(g.clause(subject, predicate)?.then("conj", conjunct))
}

/// A subject with an auxiliary that stands for the verb phrase of `full`.
fn elliptical(full: &Phrase, g: &mut Generator) -> Option<Phrase> {
    let subject = g.subject()?;
    let first = full.left.iter().find(|left| left.word.upos == Upos::Aux).unwrap_or(full);
    let lemma = if first.word.upos == Upos::Aux { first.word.lemma.as_str() } else { "do" };
    let tense = if first.word.xpos == Xpos::Vbd { Xpos::Vbd } else { present_tense(agreement(&subject)) };
    Some(g.auxiliary(lemma, tense, agreement(&subject))?.after("nsubj", subject))
}

pub fn ellipsis(g: &mut Generator) -> Option<Phrase> {
    let full = g.plain_clause()?;
    let mut short = elliptical(&full, g)?;
    let (relation, short) = match g.random.u8(..12) {
        0..3 => ("conj", and(short.then("advmod", Phrase::adverb("too")))),
        3..5 => {
            let contracts = !["am", "will", "can", "may"].contains(&short.word.form.as_str());
            let not = Phrase::function_word(if contracts && g.chance(0.7) { "n't" } else { "not" });
            ("conj", short.then("advmod", not).after("cc", Phrase::function_word("but")))
        }
        5 => {
            let subject = short.left.pop()?;
            ("conj", and(short.then("nsubj", subject).after("advmod", Phrase::adverb("so"))))
        }
        6 => {
            let want = Predicate::verb(g.one_of(&["want", "refuse", "try", "have"]));
            ("conj", joined(g.say(want.then("xcomp", Phrase::function_word("to")))?, 0.0, g))
        }
        7 => {
            let know = Predicate::verb(g.one_of(&["know", "remember", "wonder"]));
            let sluice =
                know.then("ccomp", Phrase::function_word(g.one_of(&["why", "when", "who", "what", "where"])));
            ("conj", g.say(sluice)?.after("cc", Phrase::function_word("but")))
        }
        _ => {
            if g.chance(0.3) {
                let tense = g.tense_of(&short.left[0]);
                short =
                    g.auxiliary("do", tense, agreement(&short.left[0]))?.after("nsubj", short.left.pop()?);
            }
            return Some(full.then("advcl", g.subordinated(short)));
        }
    };
    Some(full.then(relation, if g.chance(0.7) { short.after_comma() } else { short }))
}

pub fn comparative(g: &mut Generator) -> Option<Phrase> {
    let adjective = g.adjective()?;
    let (predicate, marker) = match g.random.u8(..10) {
        0..3 => {
            let form = (0..40).find_map(|_| {
                g.adjective().and_then(|it| Some((g.words.forms.seen(&it.word.lemma, &Xpos::Jjr)?, it)))
            })?;
            (
                Predicate::copular(Phrase::new(
                    &form.0,
                    &form.1.word.lemma,
                    Upos::Adj,
                    Xpos::Jjr,
                    "Degree=Cmp",
                )),
                "than",
            )
        }
        3 | 4 => (
            Predicate::copular(adjective.after("advmod", Phrase::function_word(g.one_of(&["more", "less"])))),
            "than",
        ),
        5 => (Predicate::copular(adjective.after("advmod", Phrase::adverb("as"))), "as"),
        6 => (g.simple_predicate()?.then("advmod", g.adverb()?.after("advmod", Phrase::adverb("as"))), "as"),
        7 => (
            g.simple_predicate()?.then("advmod", g.adverb()?.after("advmod", Phrase::function_word("more"))),
            "than",
        ),
        _ => {
            let more = Phrase::plain(g.one_of(&["more", "more", "fewer"]), Upos::Adj, Xpos::Jjr);
            (g.transitive()?.then("obj", g.plural()?.after("amod", more)), "than")
        }
    };
    let is_copular = predicate.voice == Voice::Copular;
    let mut clause = g.say(predicate)?;
    let (relation, standard) = match g.chance(0.55) {
        true => ("obl", g.person()?.after("case", Phrase::preposition(marker))),
        false => ("advcl", subordinate(marker, elliptical(&clause, g)?)),
    };
    if is_copular {
        return Some(clause.then(relation, standard));
    }
    let compared = clause.right.pop()?;
    let own = compared.word.deprel.clone();
    // What a quantity is compared with hangs from its noun, where lifting its crossing arc would put it.
    let relation = if own == "obj" && relation == "obl" { "nmod" } else { relation };
    Some(clause.then(&own, compared.then(relation, standard)))
}

/// *Kim wrote more songs than Lee sang*.
pub fn comparative_with_gap(g: &mut Generator) -> Option<Phrase> {
    let more = Phrase::plain(g.one_of(&["more", "more", "fewer"]), Upos::Adj, Xpos::Jjr);
    let gapped = if g.chance(0.15) { g.far_gap()? } else { g.object_gap()? };
    let standard = subordinate("than", g.say(gapped)?).open();
    let predicate = g.transitive()?.then("obj", g.plural()?.after("amod", more).then("advcl", standard));
    g.say(predicate)
}
