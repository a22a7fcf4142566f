//! Clauses with a missing argument that is found outside them, and clauses that only look so.

use super::basic::adjectival_predicate;
use super::voice;
use crate::train::generate::japanese::clause::{Clause, Writer, marked};
use crate::train::generate::japanese::inflect::{self, BASE, Suffix, TE, comma, inflected, particle, plain};
use crate::train::generate::japanese::unit::Unit;
use crate::tree::Xpos;

fn with_verb(lemmas: &[&'static str], arguments: Vec<Unit>, writer: &mut Writer) -> Option<Clause> {
    Some(Clause { verb: inflect::listed_verb(writer.pick(lemmas)?)?, voice: Vec::new(), arguments })
}

fn thinking(arguments: Vec<Unit>, writer: &mut Writer) -> Option<Clause> {
    match writer.chance(75) {
        true => with_verb(&["思う", "思う", "言う", "信じる", "考える", "聞く", "主張"], arguments, writer),
        false => Some(Clause::new(writer.verb(&writer.stock.quotatives)?, arguments)),
    }
}

/// 花子が買った, which lacks its object.
fn without_object(writer: &mut Writer) -> Option<Unit> {
    let clause = writer.bare(|stock| &stock.transitives)?.after(writer.subject()?);
    Some(writer.embedded(clause)?.lacking("ヲ"))
}

/// A main clause with this noun as its subject or its object.
fn about(noun: Unit, writer: &mut Writer) -> Option<Unit> {
    let clause = match writer.random.u8(..10) {
        0..2 => return Some(adjectival_predicate(writer)?.after(marked(noun, "は"))),
        2..6 => writer.verb_phrase()?.after(marked(noun, "が")),
        _ => writer.bare(|stock| &stock.transitives)?.after(marked(noun, "を")),
    };
    writer.main(clause)
}

/// The object hangs from the main verb, where lifting its crossing arc would put it.
pub fn long_scrambling(writer: &mut Writer) -> Option<Unit> {
    let mut object = writer.filler(&[])?.then(particle("を"));
    if writer.chance(40) {
        object = object.after(writer.word(&writer.stock.determiners)?);
    }
    let arguments = vec![object, writer.topic()?, marked(without_object(writer)?, "と")];
    let clause = thinking(arguments, writer)?;
    writer.main(clause)
}

pub fn deep_relative(writer: &mut Writer) -> Option<Unit> {
    let mut arguments = vec![writer.subject()?, marked(without_object(writer)?, "と")];
    if writer.chance(50) {
        arguments.reverse();
    }
    let clause = thinking(arguments, writer)?;
    about(writer.word(&writer.stock.things)?.after(writer.embedded(clause)?), writer)
}

pub fn quoted_passive(writer: &mut Writer) -> Option<Unit> {
    let passive =
        writer.bare(|stock| &stock.transitives)?.after(voice::agent(writer)?).after(writer.subject()?);
    let arguments =
        vec![writer.topic()?, marked(writer.embedded(passive.with_suffixes(&[Suffix::Passive]))?, "と")];
    let clause = thinking(arguments, writer)?;
    writer.main(clause)
}

pub fn dative_relative(writer: &mut Writer) -> Option<Unit> {
    let (clause, noun) = match writer.chance(70) {
        true => {
            let object = marked(writer.word(&writer.stock.things)?, "を");
            let clause = match writer.chance(50) {
                true => with_verb(
                    &["あげる", "送る", "貸す", "渡す", "教える", "見せる", "贈る", "売る"],
                    vec![object],
                    writer,
                )?,
                false => writer.bare(|stock| &stock.ditransitives)?.after(object),
            };
            (clause, writer.person()?)
        }
        false => (Clause { arguments: Vec::new(), ..writer.going()? }, writer.word(&writer.stock.places)?),
    };
    let clause = clause.after(writer.subject()?);
    about(noun.after(Unit { gap: Some("ニ"), ..writer.embedded(clause)? }), writer)
}

pub fn ga_no(writer: &mut Writer) -> Option<Unit> {
    let genitive = |noun: Unit| noun.then(particle("の")).filling("ガ");
    let noun = if writer.chance(60) {
        let clause = writer.bare(|stock| &stock.transitives)?.after(genitive(writer.person()?));
        writer.word(&writer.stock.things)?.after(Unit { gap: Some("ヲ"), ..writer.embedded(clause)? })
    } else {
        let part = writer.pick(&["髪", "背", "目", "頭", "足", "声", "鼻", "耳", "力", "顔", "首", "体"])?;
        let adjective =
            writer.adjective(BASE, "な")?.after(genitive(Unit::new(vec![plain(part, Xpos::CommonNoun)])));
        writer.person()?.after(Unit { gap: Some("ガ２"), ..adjective })
    };
    about(noun, writer)
}

pub fn gapless(writer: &mut Writer) -> Option<Unit> {
    let noun = writer.pick(&[
        "音",
        "におい",
        "匂い",
        "声",
        "理由",
        "事実",
        "噂",
        "写真",
        "夢",
        "可能性",
        "姿",
        "様子",
    ])?;
    let clause = match writer.random.u8(..10) {
        0..3 => writer.handling()?,
        3..7 => writer.handling()?.after(writer.subject()?),
        _ => {
            writer.bare(|stock| &stock.intransitives)?.after(marked(writer.word(&writer.stock.nouns)?, "が"))
        }
    };
    let clause = Unit { gap: Some("外の関係"), ..writer.embedded(clause)? };
    about(Unit::new(vec![plain(noun, Xpos::CommonNoun)]).after(clause), writer)
}

pub fn head_internal(writer: &mut Writer) -> Option<Unit> {
    let inner = writer.verb_phrase()?.after(writer.subject()?);
    let object = marked(writer.embedded(inner)?.then(plain("の", Xpos::FormalNoun)), "を");
    let arguments = if writer.chance(60) {
        vec![marked(writer.person()?, "は"), object]
    } else {
        vec![object, writer.subject()?]
    };
    let clause = Clause::new(writer.verb(&writer.stock.transitives)?, arguments);
    writer.main(clause)
}

pub fn cleft(writer: &mut Writer) -> Option<Unit> {
    let (clause, mut focus) = match writer.chance(60) {
        true => (without_object(writer)?, writer.word(&writer.stock.things)?),
        false => (writer.verb_phrase().and_then(|clause| writer.embedded(clause))?, writer.person()?),
    };
    if writer.chance(25) {
        focus = focus.after(writer.word(&writer.stock.determiners)?);
    }
    let copula = inflected("だ", "だ", Xpos::Copula, "判定詞", BASE);
    let copula = inflect::with_copula_ending(&copula, writer.pick(&["だ", "だ", "です", "だった"])?)?;
    Some(focus.then(copula).after(marked(clause.then(plain("の", Xpos::FormalNoun)), "は")))
}

pub fn control(writer: &mut Writer) -> Option<Unit> {
    let (lower, subject) = (writer.verb_phrase()?, writer.personal_topic()?);
    let clause = if writer.chance(60) {
        let suffixes: &[_] = if writer.chance(20) { &[Suffix::Negative] } else { &[] };
        let so_that = inflected("ように", "ようだ", Xpos::Auxiliary, "ナ形容詞", "ダ列基本連用形");
        let arguments =
            vec![subject, marked(writer.person()?, "に"), lower.conjugate(suffixes, BASE)?.then(so_that)];
        with_verb(&["言う", "言う", "頼む", "命じる", "勧める", "注意", "説得"], arguments, writer)?
    } else {
        let mut lower = lower.conjugate(&[], BASE)?;
        let verb = inflect::volitional(&lower.words.pop()?)?;
        with_verb(
            &["思う", "思う", "考える", "決める", "決心"],
            vec![subject, marked(lower.then(verb), "と")],
            writer,
        )?
    };
    writer.main(clause)
}

pub fn question(writer: &mut Writer) -> Option<Unit> {
    let inner = writer.handling()?.after(marked(Unit::new(vec![plain("誰", Xpos::CommonNoun)]), "が"));
    let arguments = vec![marked(writer.person()?, "は"), writer.embedded(inner)?.then(particle("か"))];
    let clause = with_verb(&["知る", "聞く", "尋ねる", "覚える", "調べる"], arguments, writer)?;
    writer.main(clause)
}

/// パンを買って食べた.
pub fn shared_object(writer: &mut Writer) -> Option<Unit> {
    let first = writer.handling()?.conjugate(&[], TE)?.then(comma());
    let clause = writer.bare(|stock| &stock.transitives)?.after(first).after(marked(writer.person()?, "は"));
    Some(writer.main(clause)?.lacking("ヲ"))
}
