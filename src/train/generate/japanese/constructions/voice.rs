//! Suffixes that change a verb's frame, and their look-alikes that do not.

use crate::train::generate::japanese::clause::{Clause, Writer, marked};
use crate::train::generate::japanese::inflect::{self, BASE, PAST, Suffix, TE, VOWEL_VERB, plain};
use crate::train::generate::japanese::unit::Unit;
use crate::tree::Xpos;
use crate::word_class::JapaneseClass;

pub fn agent(writer: &mut Writer) -> Option<Unit> {
    Some(marked(writer.person()?, "に").filling("ニヨッテ"))
}

/// The voice of a verb follows from its class, so a verb must have one.
fn intransitive(writer: &mut Writer) -> Option<Clause> {
    let mut clause = writer.bare(|stock| &stock.intransitives)?;
    if writer.chance(25) {
        clause.verb = writer.going()?.verb;
    }
    Some(clause).filter(|clause| JapaneseClass::Intransitive.has(&clause.verb[0].lemma))
}

pub fn direct_passive(writer: &mut Writer) -> Option<Unit> {
    let second = Suffix::Compounded(writer.pick(&["かける", "かける", "続ける", "始める"])?);
    let suffixes: &[_] = if writer.chance(12) { &[second, Suffix::Passive] } else { &[Suffix::Passive] };
    let clause = writer.bare(|stock| &stock.transitives)?.with_suffixes(suffixes);
    let thing = marked(writer.word(&writer.stock.things)?, writer.pick(&["は", "が"])?);
    let clause = match writer.random.u8(..10) {
        0..2 => clause.after(thing),
        2 | 3 => {
            let by = inflect::inflect(&inflect::listed_verb("よる")?[0], TE)?;
            clause.after(Unit::new(vec![by]).after(marked(writer.agent()?, "に"))).after(thing)
        }
        4 => clause.after(writer.personal_topic()?).after(agent(writer)?),
        _ => clause.after(agent(writer)?).after(writer.topic()?),
    };
    writer.main(clause)
}

pub fn indirect_passive(writer: &mut Writer) -> Option<Unit> {
    let (mut clause, mut agent) = (intransitive(writer)?.with_suffixes(&[Suffix::Passive]), agent(writer)?);
    if writer.chance(8) {
        let (noun, verb) = writer.pick(&[("雨", "降る"), ("雪", "降る"), ("風", "吹く")])?;
        (agent.words[0], clause.verb) = (plain(noun, Xpos::CommonNoun), inflect::listed_verb(verb)?);
    }
    let clause = clause.after(agent);
    match writer.random.u8(..10) {
        0 | 1 => writer.main(clause),
        2 | 3 => {
            let result = writer.bare(|stock| &stock.intransitives)?.after(clause.conjugate(&[], TE)?);
            writer.main(result)
        }
        _ => {
            let clause = clause.after(writer.personal_topic()?);
            writer.main(clause)
        }
    }
}

pub fn possessive_passive(writer: &mut Writer) -> Option<Unit> {
    let clause = writer.handling()?.after(agent(writer)?).after(writer.personal_topic()?);
    writer.main(clause.with_suffixes(&[Suffix::Passive]))
}

pub fn causative(writer: &mut Writer) -> Option<Unit> {
    let (clause, case) = match writer.random.u8(..10) {
        0..5 => (writer.transitive()?, "に"),
        5 => (intransitive(writer)?, "に"),
        6 | 7 => (writer.going().filter(|it| JapaneseClass::Intransitive.has(&it.verb[0].lemma))?, "を"),
        _ => (intransitive(writer)?, "を"),
    };
    let clause = clause.after(marked(writer.person()?, case)).after(writer.topic()?);
    writer.main(clause.with_suffixes(&[Suffix::Causative]))
}

pub fn causative_passive(writer: &mut Writer) -> Option<Unit> {
    let clause = if writer.chance(60) { writer.handling()? } else { intransitive(writer)? };
    let causative = writer.pick(&[Suffix::Causative, Suffix::Causative, Suffix::ShortCausative])?;
    let clause = clause.after(agent(writer)?).after(writer.personal_topic()?);
    writer.main(clause.with_suffixes(&[causative, Suffix::Passive]))
}

pub fn honorific(writer: &mut Writer) -> Option<Unit> {
    let mut clause = match writer.random.u8(..10) {
        0..3 => writer.handling()?,
        3..7 => writer.going()?,
        _ => intransitive(writer)?,
    };
    if writer.chance(25) {
        clause = clause.after(writer.adjunct()?);
    }
    let mut subject = writer.personal_topic()?;
    if writer.chance(60) {
        let title = writer.pick(&["先生", "社長", "教授", "部長", "課長", "校長", "首相", "会長", "博士"])?;
        subject.words[0] = plain(title, Xpos::CommonNoun);
    }
    writer.main(clause.after(subject).with_suffixes(&[Suffix::Honorific]))
}

/// Its object may have が.
fn with_either_object(clause: Clause, writer: &mut Writer) -> Option<Clause> {
    let object = marked(writer.word(&writer.stock.things)?, writer.pick(&["が", "が", "を"])?).filling("ヲ");
    Some(clause.after(object).after(marked(writer.person()?, "は")))
}

pub fn potential(writer: &mut Writer) -> Option<Unit> {
    let clause = match writer.random.u8(..10) {
        0..3 => with_either_object(writer.bare(|stock| &stock.potentials)?, writer)?,
        3 | 4 => intransitive(writer)?.after(writer.personal_topic()?).with_suffixes(&[Suffix::Potential]),
        _ => with_either_object(writer.bare(|stock| &stock.transitives)?, writer)?
            .with_suffixes(&[Suffix::Potential]),
    };
    let (suffixes, form): (&[_], _) = writer.pick(&[
        (&[][..], BASE),
        (&[Suffix::Negative], BASE),
        (&[Suffix::Negative], PAST),
        (&[Suffix::Polite], BASE),
    ])?;
    clause.conjugate(suffixes, form)
}

pub fn desiderative(writer: &mut Writer) -> Option<Unit> {
    with_either_object(writer.bare(|stock| &stock.transitives)?, writer)?
        .conjugate(&[Suffix::Desiderative], BASE)
}

pub fn benefactive(writer: &mut Writer) -> Option<Unit> {
    let clause = if writer.chance(75) { writer.handling()? } else { intransitive(writer)? };
    let receiving = Suffix::AfterTe("もらう", "子音動詞ワ行");
    let giving = writer.pick(&["あげる", "くれる"]).map(|lemma| Suffix::AfterTe(lemma, VOWEL_VERB))?;
    let suffix = writer.pick(&[receiving, receiving, Suffix::Wanting, giving, giving])?;
    let person = if suffix == giving { marked(writer.person()?, "に") } else { agent(writer)? };
    let clause = clause.after(person).after(writer.personal_topic()?).with_suffixes(&[suffix]);
    if suffix == Suffix::Wanting { clause.conjugate(&[], BASE) } else { writer.main(clause) }
}

pub fn compound(writer: &mut Writer) -> Option<Unit> {
    let second = writer.pick(&["始める", "続ける", "終える", "忘れる", "かける"])?;
    let clause = writer.verb_phrase()?.after(writer.topic()?);
    writer.main(clause.with_suffixes(&[Suffix::Compounded(second)]))
}
