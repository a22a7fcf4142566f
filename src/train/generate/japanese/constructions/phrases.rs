//! Noun phrases of one clause that are out of their place, or lack their case particle.

use super::basic::adjectival_predicate;
use crate::train::generate::japanese::clause::{Clause, Writer, marked};
use crate::train::generate::japanese::inflect::{BASE, PAST, Suffix, TE, comma, particle, plain};
use crate::train::generate::japanese::unit::Unit;
use crate::tree::Xpos;

fn thing(writer: &mut Writer) -> Option<Unit> {
    let noun = writer.word(&writer.stock.things)?;
    Some(if writer.chance(35) { noun.after(writer.word(&writer.stock.determiners)?) } else { noun })
}

pub fn topic_object(writer: &mut Writer) -> Option<Unit> {
    let next = if writer.chance(70) { marked(writer.person()?, "が") } else { writer.adjunct()? };
    let topic = thing(writer)?.then(particle(writer.pick(&["は", "は", "は", "も"])?)).filling("ヲ");
    let clause = writer.bare(|stock| &stock.transitives)?.after(next).after(topic);
    writer.main(clause)
}

pub fn floating_quantifier(writer: &mut Writer) -> Option<Unit> {
    let number = plain(writer.pick(&["二", "三", "四", "五", "十", "2", "3"])?, Xpos::from("名詞-数詞"));
    let counts_people = writer.chance(40);
    let counter =
        if counts_people { "人" } else { writer.pick(&["冊", "本", "個", "枚", "台", "杯"])? };
    let quantifier = Unit::new(vec![number, plain(counter, Xpos::Classifier)]);
    let clause = if counts_people {
        writer.verb_phrase()?.after(quantifier).after(marked(writer.person()?, "が"))
    } else {
        let mut clause = writer.handling()?;
        clause.arguments.insert(writer.random.usize(..2), writer.topic()?);
        clause.arguments.push(quantifier);
        clause
    };
    writer.main(clause)
}

/// Now and then without its negation, so that such a sentence gets its plain analysis and a warning.
pub fn shika(writer: &mut Writer) -> Option<Unit> {
    let only = |noun: Unit, slot| noun.then(particle("しか")).filling(slot);
    let clause = match writer.chance(60) {
        true => writer
            .bare(|stock| &stock.transitives)?
            .after(only(thing(writer)?, "ヲ"))
            .after(writer.personal_topic()?),
        false => writer.verb_phrase()?.after(only(writer.person()?, "ガ")),
    };
    let suffixes: &[_] = if writer.chance(88) { &[Suffix::Negative] } else { &[] };
    clause.conjugate(suffixes, writer.pick(&[BASE, PAST])?)
}

/// Both clusters hang from the verb.
pub fn cluster(writer: &mut Writer) -> Option<Unit> {
    let (mut clause, first, second) = match writer.random.u8(..10) {
        0..5 => (writer.bare(|stock| &stock.transitives)?, writer.pick(&["が", "は"])?, "を"),
        5..8 => {
            (writer.bare(|stock| &stock.ditransitives)?.after(marked(writer.person()?, "は")), "に", "を")
        }
        _ => (Clause { arguments: Vec::new(), ..writer.going()? }, writer.pick(&["が", "は"])?, "に"),
    };
    for is_last in [false, true] {
        let noun = writer.word(if second == "を" { &writer.stock.things } else { &writer.stock.places })?;
        let noun = marked(noun, second);
        clause
            .arguments
            .extend([marked(writer.person()?, first), if is_last { noun } else { noun.then(comma()) }]);
    }
    writer.main(clause)
}

pub fn comparative(writer: &mut Writer) -> Option<Unit> {
    let (predicate, standard) = (adjectival_predicate(writer)?, writer.agent()?.then(particle("より")));
    Some(match writer.random.u8(..10) {
        0..3 => {
            let side = Unit::new(vec![plain(writer.pick(&["ほう", "方"])?, Xpos::AdverbialNoun)]);
            predicate.after(marked(side.after(writer.agent()?.then(particle("の"))), "が")).after(standard)
        }
        3..6 => {
            let part = marked(writer.word(&writer.stock.nouns)?, "が");
            predicate.after(part).after(standard).after(marked(writer.agent()?, "は").filling("ガ２"))
        }
        _ => predicate.after(standard).after(writer.topic()?),
    })
}

pub fn adjectives(writer: &mut Writer) -> Option<Unit> {
    let first = writer.adjective(TE, "だ").filter(|first| first.words[0].form.ends_with('て'))?;
    Some(adjectival_predicate(writer)?.after(first).after(marked(thing(writer)?, "は")))
}

/// The clause hangs from the phrase after it, as every arc of the projective tree points right.
pub fn dislocation(writer: &mut Writer) -> Option<Unit> {
    let (clause, last) = match writer.random.u8(..10) {
        0..3 => (adjectival_predicate(writer)?, thing(writer)?),
        3..7 => (writer.verb_phrase().and_then(|clause| writer.embedded(clause))?, writer.agent()?),
        _ => {
            let clause =
                writer.bare(|stock| &stock.transitives).and_then(|clause| writer.embedded(clause))?;
            let clause = clause.lacking("ヲ").then(particle("よ")).then(comma());
            return Some(thing(writer)?.then(particle("を")).after(clause));
        }
    };
    let last = writer.pick(&[Some("が"), Some("は"), None])?.map(particle).into_iter().fold(last, Unit::then);
    Some(last.after(clause.then(particle(writer.pick(&["よ", "ね"])?)).then(comma())))
}

pub fn dropped_particle(writer: &mut Writer) -> Option<Unit> {
    let object =
        if writer.chance(20) { Unit::new(vec![plain("何", Xpos::CommonNoun)]) } else { thing(writer)? };
    let mut clause = match writer.chance(75) {
        true => writer.bare(|stock| &stock.transitives)?.after(object.filling("ヲ")),
        false => writer.bare(|stock| &stock.intransitives)?.after(writer.person()?.filling("ガ")),
    };
    match writer.random.u8(..10) {
        0..3 => clause = clause.after(writer.word(&writer.stock.times)?),
        3 | 4 if clause.arguments[0].slot == Some("ヲ") => {
            clause = clause.after(writer.person()?.then(comma()).filling("ガ"))
        }
        _ => {}
    }
    let clause = writer.embedded(clause)?;
    Some(clause.then(if writer.chance(50) { plain("？", Xpos::Symbol) } else { particle("よ") }))
}

/// 友達と映画を見た: a person and a thing are no conjuncts.
pub fn companion(writer: &mut Writer) -> Option<Unit> {
    let clause = if writer.chance(60) { writer.handling()? } else { writer.going()? };
    let clause = clause.after(writer.person()?.then(particle("と")));
    let first =
        if writer.chance(60) { marked(writer.person()?, "は") } else { writer.word(&writer.stock.times)? };
    writer.main(clause.after(first))
}
