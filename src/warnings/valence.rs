//! Arguments that are missing or too many, and fillers and gaps that lack each other.

use super::clause::{Finding, Sentence};
use crate::analysis::Reason;
use crate::arguments::{Valent, fronted_phrase};
use crate::tree::{Upos, Xpos};
use crate::word_class::Class;

pub fn of_verb(sentence: &Sentence, verb: usize) -> Option<Finding> {
    let (word, entry) = (&sentence.words[verb], sentence.structure.entry(verb));
    if word.upos != Upos::Verb
        || !matches!(entry.form(), Some("dcl" | "b" | "ng" | "pt"))
        || entry.is_modifier()
    {
        return None;
    }
    let complements: Vec<_> = entry.complements().collect();
    match complements[..] {
        _ if complements.iter().any(|valent| !valent.category.is_atom("NP")) => None,
        [] => missing_object(sentence, verb),
        [object] => extra_object(sentence, verb, object).or_else(|| missing_place(sentence, verb)),
        [_, second] => {
            let classes =
                [Class::Ditransitive, Class::Dative, Class::Benefactive, Class::Naming, Class::Inform];
            let is_known = Class::is_known_verb(&word.lemma);
            let takes_two =
                classes.iter().any(|class| class.has(&word.lemma)) || Class::SmallClause.has(&word.lemma);
            too_many(sentence, verb, second)
                .filter(|_| is_known && !takes_two && !sentence.has(verb, &["xcomp"]))
        }
        _ => None,
    }
}

fn missing_object(sentence: &Sentence, verb: usize) -> Option<Finding> {
    let (word, is) = (&sentence.words[verb], |class: Class| class.has(&sentence.words[verb].lemma));
    let is_said = sentence.has(verb, &["nsubj"]) && sentence.finite_verb(verb).is_some();
    let is_excused = !is_said
        || is(Class::Intransitive)
        || sentence.has(verb, &["conj", "obl", "ccomp", "xcomp", "advcl", "parataxis"])
            && !is(Class::NeedsPlace)
        || sentence.has_word(verb, &["as", "than", "how", "however"])
        || matches!(word.relation(), "parataxis" | "conj");
    let is_embedded = matches!(word.relation(), "ccomp" | "csubj" | "acl");
    let needs_one = match is_embedded && sentence.has_word(verb, &["that"]) {
        true => is(Class::NeedsObject) || is(Class::Transitive) && !is(Class::ObjectOptional),
        false => is(Class::NeedsObject) && !is(Class::ObjectOptional),
    };
    let reason = if is_embedded { Reason::GapWithoutFiller } else { Reason::MissingObject };
    Finding::new(reason, [verb]).filter(|_| needs_one && !is_excused)
}

fn missing_place(sentence: &Sentence, verb: usize) -> Option<Finding> {
    let has_place = sentence.has(verb, &["obl", "advmod", "advcl", "conj", "xcomp"])
        || sentence
            .dependent(verb, &["obj"])
            .is_none_or(|object| sentence.has(object, &["nmod", "acl", "advmod"]))
        || sentence.has_word(verb, &["as"]);
    Finding::new(Reason::MissingPlace, [verb])
        .filter(|_| Class::NeedsPlace.has(&sentence.words[verb].lemma) && !has_place)
}

fn extra_object(sentence: &Sentence, verb: usize, object: Valent) -> Option<Finding> {
    let lemma = &sentence.words[verb].lemma;
    let noun = &sentence.words[*sentence.structure.referents(object.slot.index).first()?];
    // *Slept a deep sleep*, *died a hero*, *stayed the night*, *there came a knock*.
    let is_excused = noun.lemma.starts_with(lemma.as_str())
        || ["death", "life", "home", "mile", "tear", "lot", "bit"].contains(&noun.lemma.as_str())
        || Class::Adverbial.has(&noun.lemma)
        || matches!(noun.relation(), "nsubj" | "xcomp" | "obl") && noun.head == Some(verb);
    let takes_none =
        Class::NoObject.has(lemma) && !Class::ObjectOptional.has(lemma) && !Class::Report.has(lemma);
    too_many(sentence, verb, object).filter(|_| takes_none && !is_excused)
}

fn too_many(sentence: &Sentence, verb: usize, object: Valent) -> Option<Finding> {
    if let Some(filler) = sentence.structure.extracted(object.slot.index) {
        return Finding::new(Reason::FillerWithoutGap, [filler, verb]);
    }
    let noun = *sentence.structure.referents(object.slot.index).first()?;
    Finding::new(Reason::ExtraObject, [noun, verb])
        .filter(|_| !Class::Adverbial.has(&sentence.words[noun].lemma))
}

/// A word that stands for a noun phrase, before a clause that lacks none.
pub fn of_filler(sentence: &Sentence, filler: usize) -> Option<Finding> {
    let (words, entry) = (sentence.structure.words(), sentence.structure.entry(filler));
    let is_whole =
        |valent: Valent| valent.category.is_atom("S") && matches!(valent.form(), Some("dcl" | "q"));
    if !entry.valents().any(is_whole) {
        return None;
    }
    let phrase = fronted_phrase(words, filler);
    let clause = words[phrase].head.filter(|&clause| clause > phrase)?;
    let is_pronoun = matches!(words[filler].xpos, Xpos::Wp | Xpos::Wdt | Xpos::PossessiveWp);
    let lacks_gap = match sentence.form(filler).as_str() {
        "that" => {
            // Only some nouns have a content, or may be the time, place or way of a whole clause.
            let noun = &words[words[clause].head.filter(|_| words[clause].relation() == "acl")?];
            let is_concrete = Class::Person.has(&noun.lemma) || Class::Thing.has(&noun.lemma);
            let is_adjacent = words[clause].head == Some(filler.wrapping_sub(1));
            let is_excused = Class::Content.has(&noun.lemma) || Class::Adverbial.has(&noun.lemma);
            noun.upos == Upos::Noun
                && is_concrete
                && is_adjacent
                && !is_excused
                && !words.iter().any(|word| word.lemma == "such")
        }
        "how" => words[phrase].upos == Upos::Noun && !Class::Adverbial.has(&words[phrase].lemma),
        _ => is_pronoun && !Class::Adverbial.has(&words[phrase].lemma) && !sentence.has_word(phrase, &["a"]),
    };
    Finding::new(Reason::FillerWithoutGap, [phrase, clause])
        .filter(|_| lacks_gap && !sentence.has(phrase, &["case"]))
}
