//! Simple clauses, and clauses nested in one another.

use crate::train::generate::japanese::clause::{Clause, Writer, marked};
use crate::train::generate::japanese::inflect::{
    self, BASE, CONTINUATIVE, PAST, TE, comma, inflected, particle, plain,
};
use crate::train::generate::japanese::unit::Unit;
use crate::tree::{ArcKind, Xpos};

pub fn simple(writer: &mut Writer) -> Option<Unit> {
    let mut clause = writer.verb_phrase()?;
    if writer.chance(85) {
        clause = clause.after(writer.topic()?);
    }
    if !clause.arguments.is_empty() && writer.chance(40) {
        let noun = clause.arguments.remove(writer.random.usize(..clause.arguments.len()));
        let place = if noun.slot == Some("ガ") { 0 } else { clause.arguments.len() };
        clause.arguments.insert(place, writer.modified(noun)?);
    }
    for _ in 0..writer.pick(&[0, 0, 1, 1, 2])? {
        clause.arguments.insert(writer.random.usize(..=clause.arguments.len()), writer.adjunct()?);
    }
    writer.main(clause)
}

pub fn adjectival_predicate(writer: &mut Writer) -> Option<Unit> {
    let (form, copula) = writer.pick(&[(BASE, "だ"), (BASE, "だ"), (BASE, "です"), (PAST, "だった")])?;
    let adjective = writer.adjective(form, copula)?;
    let needs_politeness = copula == "です" && !adjective.words[0].form.ends_with(copula);
    Some(if needs_politeness {
        adjective.then(inflected(copula, copula, Xpos::Auxiliary, "無活用型", BASE))
    } else {
        adjective
    })
}

pub fn description(writer: &mut Writer) -> Option<Unit> {
    let predicate = if writer.chance(50) {
        adjectival_predicate(writer)?
    } else {
        let ending = writer.pick(&["だ", "です", "です", "だった", "でした"])?;
        let copula =
            inflect::with_copula_ending(&inflected("だ", "だ", Xpos::Copula, "判定詞", BASE), ending)?;
        let noun = writer.word(&writer.stock.nouns)?.then(copula);
        if writer.chance(50) { writer.modified(noun)? } else { noun }
    };
    let subject = writer.topic()?;
    Some(predicate.after(if writer.chance(40) { writer.modified(subject)? } else { subject }))
}

pub fn scrambling(writer: &mut Writer) -> Option<Unit> {
    let build =
        writer.pick(&[Writer::transitive, Writer::ditransitive, Writer::ditransitive, Writer::dative])?;
    let mut clause = build(writer)?;
    writer.random.shuffle(&mut clause.arguments);
    clause.arguments.insert(writer.random.usize(1..=clause.arguments.len()), writer.topic()?);
    writer.main(clause)
}

pub fn ditransitive(writer: &mut Writer) -> Option<Unit> {
    let clause = writer.ditransitive()?.after(writer.topic()?);
    writer.main(clause)
}

pub fn question(writer: &mut Writer) -> Option<Unit> {
    let mut clause = writer.verb_phrase()?.after(writer.topic()?);
    let asked = writer.random.choice(&mut clause.arguments)?;
    if let Some(case) = asked.words.last().map(|word| word.form.clone()).filter(|case| case != "は") {
        *asked =
            marked(Unit::new(vec![plain(if case == "を" { "何" } else { "誰" }, Xpos::CommonNoun)]), &case);
    }
    Some(writer.polite(clause)?.then(particle("か")))
}

pub fn request(writer: &mut Writer) -> Option<Unit> {
    let please = inflected("ください", "くださる", Xpos::VerbalSuffix, "子音動詞ラ行イ形", "命令形");
    Some(writer.transitive()?.conjugate(&[], TE)?.then(please))
}

pub fn double_subject(writer: &mut Writer) -> Option<Unit> {
    let part = marked(writer.word(&writer.stock.nouns)?, "が");
    Some(adjectival_predicate(writer)?.after(part).after(marked(writer.agent()?, "は").filling("ガ２")))
}

pub fn nominalised(writer: &mut Writer) -> Option<Unit> {
    let is_subject = writer.chance(50);
    let clause = match is_subject {
        true => writer.transitive()?.conjugate(&[], BASE)?,
        false => {
            let clause = writer.verb_phrase()?.after(writer.subject()?);
            writer.embedded(clause)?
        }
    };
    let noun = match writer.chance(60) {
        true => clause.then(plain("の", Xpos::FormalNoun)),
        false => Unit::new(vec![plain("こと", Xpos::FormalNoun)]).after(clause),
    };
    let topic = marked(writer.agent()?, "は");
    if !is_subject {
        let clause = Clause::new(writer.verb(&writer.stock.factives)?, vec![topic, marked(noun, "を")]);
        return writer.main(clause);
    }
    let predicate = adjectival_predicate(writer)?;
    Some(match writer.chance(60) {
        true => predicate.after(marked(noun, "が")).after(topic.filling("ガ２")),
        false => predicate.after(marked(noun, "は")),
    })
}

pub fn adverbial(writer: &mut Writer) -> Option<Unit> {
    let (first, mut second) = (writer.verb_phrase()?, writer.verb_phrase()?);
    let shares_subject = writer.chance(45);
    let first = if shares_subject {
        let first = if writer.chance(25) { first.after(writer.word(&writer.stock.times)?) } else { first };
        match writer.chance(80) {
            true => first.conjugate(&[], TE)?,
            false => first.conjugate(&[], CONTINUATIVE)?.then(particle("ながら")),
        }
    } else {
        second = second.after(writer.topic()?);
        let first = first.after(writer.subject()?);
        let because = inflected("ので", "のだ", Xpos::Auxiliary, "ナ形容詞", "ダ列タ系連用テ形");
        let conjunction = writer.pick(&[
            because.clone(),
            because,
            particle("から"),
            plain("が", Xpos::ConjunctiveParticle),
        ])?;
        writer.embedded(first)?.then(conjunction)
    };
    second = second.after(if writer.chance(60) { first.then(comma()) } else { first });
    if shares_subject && writer.chance(60) {
        second = second.after(marked(writer.agent()?, "は"));
    }
    writer.main(second)
}

pub fn coordination(writer: &mut Writer) -> Option<Unit> {
    let mut clause = writer.verb_phrase()?.after(writer.topic()?);
    let conjunction = particle(writer.pick(&["と", "と", "と", "や"])?);
    let conjunct = Unit { arc: ArcKind::Coordination, ..writer.agent()?.then(conjunction) };
    clause.arguments[0].dependents.push(conjunct);
    writer.main(clause)
}

/// The corpora cut parentheses out, but users type them.
pub fn parentheses(writer: &mut Writer) -> Option<Unit> {
    let mut clause = writer.verb_phrase()?.after(writer.topic()?);
    let (open, close) = writer.pick(&[("（", "）"), ("（", "）"), ("(", ")")])?;
    let mut aside = vec![plain(open, Xpos::OpeningMark)];
    for _ in 0..writer.random.u8(1..=2) {
        aside.extend(writer.agent()?.words);
    }
    aside.push(plain(close, Xpos::ClosingMark));
    let host = &mut writer.random.choice(&mut clause.arguments)?.words;
    host.splice(host.len() - 1..host.len() - 1, aside);
    writer.main(clause)
}

/// `depth` clauses in と, one inside the other, each after the subject of its verb or before it.
pub fn quotations(writer: &mut Writer, depth: usize, is_centred: bool) -> Option<Unit> {
    let innermost = writer.verb_phrase()?.after(writer.subject()?);
    quote(writer, innermost, depth, is_centred)
}

fn quote(writer: &mut Writer, mut clause: Clause, depth: usize, is_centred: bool) -> Option<Unit> {
    let stock = writer.stock;
    for level in 1..=depth {
        let quoted = marked(writer.embedded(clause)?, "と");
        let subject = if level == depth { writer.topic() } else { writer.subject() }?;
        // Few verbs are seen to quote, but after と a reader takes any verbal noun for one.
        let other = writer.verb(&stock.transitives).filter(|verb| verb.stem.len() == 2 && writer.chance(50));
        let verb = other.or_else(|| writer.verb(&stock.quotatives))?;
        clause = Clause::new(verb, if is_centred { vec![subject, quoted] } else { vec![quoted, subject] });
    }
    writer.main(clause)
}

pub fn quoted_relative(writer: &mut Writer) -> Option<Unit> {
    let subject = marked(relative(writer, 1)?, "が");
    let clause = writer.verb_phrase()?.after(subject);
    quote(writer, clause, 1, false)
}

/// A noun under `depth` relative clauses, one inside the other.
fn relative(writer: &mut Writer, depth: usize) -> Option<Unit> {
    let Some(inner) = depth.checked_sub(1) else { return writer.agent() };
    let stock = writer.stock;
    let (verb, gap, arguments) = match writer.random.u8(..10) {
        0..4 => (writer.verb(&stock.transitives)?, "ヲ", vec![marked(relative(writer, inner)?, "が")]),
        4..7 => (writer.verb(&stock.transitives)?, "ガ", vec![marked(relative(writer, inner)?, "を")]),
        7 => (writer.verb(&stock.datives)?, "ガ", vec![marked(relative(writer, inner)?, "に")]),
        _ => {
            let arguments = vec![writer.subject()?, marked(relative(writer, inner)?, "に")];
            (writer.verb(&stock.ditransitives)?, "ヲ", arguments)
        }
    };
    let noun = if gap == "ヲ" { writer.filler(&verb.objects) } else { writer.agent() }?;
    Some(noun.after(Unit { gap: Some(gap), ..writer.embedded(Clause::new(verb, arguments))? }))
}

pub fn relatives(writer: &mut Writer, depth: usize) -> Option<Unit> {
    let noun = relative(writer, depth)?;
    let case = writer.pick(&["が", "は", "を", "を", "を", "に"])?;
    let noun = marked(noun, case);
    let clause = match case {
        "が" | "は" if writer.chance(20) => return Some(adjectival_predicate(writer)?.after(noun)),
        "が" | "は" => writer.verb_phrase()?.after(noun),
        _ => {
            let verbs = if case == "を" { &writer.stock.transitives } else { &writer.stock.datives };
            let mut arguments = vec![writer.topic()?, noun];
            if writer.chance(30) {
                arguments.reverse();
            }
            Clause::new(writer.verb(verbs)?, arguments)
        }
    };
    writer.main(clause)
}
