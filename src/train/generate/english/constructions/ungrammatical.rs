//! Sentences that must be parsed in the plain way to be told what is wrong with them.

use super::extraction::wh_phrase;
use crate::train::generate::english::generator::Generator;
use crate::train::generate::english::phrase::Phrase;
use crate::train::generate::english::predicate::Predicate;
use crate::word_class::Class;

/// A wh-phrase before a clause that lacks nothing.
pub fn filler_without_gap(g: &mut Generator) -> Option<Phrase> {
    let verb = g.transitive().filter(|verb| !Class::Ditransitive.has(&verb.phrase.word.lemma))?;
    let (predicate, filler) = (verb.then("obj", g.object()?), wh_phrase(g)?);
    let subject = g.subject()?;
    if g.chance(0.3) {
        return Some(
            g.inverted(subject, predicate)?.after("obl", filler).then("punct", Phrase::function_word("?")),
        );
    }
    let clause = g.clause(subject, predicate)?.after("obl", filler);
    let predicate = g.verb_of(Class::Inquire).then("ccomp", clause);
    g.say(predicate)
}

/// A reported clause that lacks its object, with nothing to fill it.
pub fn gap_without_filler(g: &mut Generator) -> Option<Phrase> {
    let verb = g.transitive().filter(|verb| Class::NeedsObject.has(&verb.phrase.word.lemma))?;
    let clause = g.say(verb)?;
    let predicate = g.report(clause, 1.0)?;
    g.say(predicate)
}

/// A relative pronoun before a clause that lacks nothing.
pub fn relative_without_gap(g: &mut Generator) -> Option<Phrase> {
    let verb = g.transitive().filter(|verb| !Class::Ditransitive.has(&verb.phrase.word.lemma))?;
    let (predicate, noun) = (verb.then("obj", g.object()?), g.description()?);
    let clause = g.say(predicate)?.after("obl", g.relative_pronoun(&noun, true));
    g.around(noun.then("acl:relcl", clause))
}

/// An object too many, or one too few.
pub fn wrong_valence(g: &mut Generator) -> Option<Phrase> {
    let predicate = match g.chance(0.5) {
        true => g.transitive().filter(|verb| Class::NeedsObject.has(&verb.phrase.word.lemma))?,
        false => {
            let (verb, _) =
                g.draw(|words| &words.intransitive).filter(|(verb, _)| Class::NoObject.has(verb))?;
            Predicate::verb(&verb).then("obj", g.object()?)
        }
    };
    g.say(predicate)
}

/// With so few words, a wrong one most easily makes the whole a noun phrase.
pub fn short_clause(g: &mut Generator) -> Option<Phrase> {
    let predicate = g.simple_predicate()?;
    let subject = if g.chance(0.7) { g.description()? } else { g.subject()? };
    if g.chance(0.6) { g.finite(subject, predicate, false) } else { g.clause(subject, predicate) }
}
