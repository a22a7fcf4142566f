//! A garden path of Japanese: in 子供が泳いでいる犬を見た the first phrase is drawn into the relative clause.
//!
//! The corpora drop subjects so often that the model sees little wrong with that, though the dog is then nothing to the swimming.

use crate::analysis::{Analysis, Role};
use crate::word_class::JapaneseClass;

/// By how many nats the reading with the subject outside may be behind. Chosen on the dev sets.
const NO_ROLE: f32 = 10.0;
/// The same, where the verb often has a に phrase, which the noun may be.
const DATIVE: f32 = 4.0;

/// A bunsetsu that may be the subject of the main predicate.
pub struct StolenSubject {
    pub bunsetsu: usize,
    pub main: usize,
    pub allowance: f32,
}

/// Finds one where the main clause has no subject, and a living thing has no likely role in the clause that modifies it.
pub fn find(reading: &Analysis) -> Option<StolenSubject> {
    let (tokens, all) = (&reading.tokens, &reading.bunsetsu);
    let words = |bunsetsu: usize| &tokens[all[bunsetsu].start..all[bunsetsu].end];
    let main = all.len().checked_sub(1)?;
    words(main).iter().find(|word| word.dropped.contains(&Role::Ga))?;
    let bunsetsu =
        (0..main).find(|&index| words(index).iter().any(|word| word.form == "が" && word.upos == "ADP"))?;
    let path: Vec<_> =
        std::iter::successors(all[bunsetsu].head, |&above| all[above].head).take(all.len()).collect();
    let [.., clause, noun, _] = path[..] else { return None };
    let head = words(noun).iter().rfind(|word| matches!(&*word.upos, "NOUN" | "PROPN"))?;
    // Most nouns for people that the corpora lack are loans.
    let is_loan = head.form.ends_with('ー') && !JapaneseClass::Thing.has(&head.lemma);
    (JapaneseClass::is_animate(&head.lemma) || head.lemma == "員" || is_loan).then_some(())?;
    let verb = words(clause).iter().find(|word| word.upos == "VERB")?;
    let is_noun = |token: usize| reading.bunsetsu_of(token) == Some(noun);
    let allowance = match verb.arguments.iter().find(|argument| is_noun(argument.token)).map(|it| it.role) {
        Some(Role::Ni) if JapaneseClass::Dative.has(&verb.lemma) => DATIVE,
        Some(Role::O) if JapaneseClass::Intransitive.has(&verb.lemma) => NO_ROLE,
        None if !words(clause).iter().flat_map(|word| &word.arguments).any(|it| is_noun(it.token)) => NO_ROLE,
        Some(Role::Ni) => NO_ROLE,
        _ => return None,
    };
    Some(StolenSubject { bunsetsu, main, allowance })
}
