//! Picks, among a tagger's guesses, the templates that fit a derivation.

use crate::ccg::Derivation;
use crate::hpsg::{LexicalRule, Mark, Template};
use crate::language::Language;
use crate::tree::Sentence;

/// For each leaf, the best candidate whose valence fits the derivation, or else the extracted template.
///
/// `candidates` has a list for each word of the sentence, best first.
pub fn choose(
    language: Language,
    sentence: &Sentence,
    derivation: &Derivation,
    candidates: &[Vec<&str>],
) -> Vec<String> {
    let pick = |((token, _), extracted): ((usize, _), Template)| {
        let (name, wanted) = (extracted.to_string(), valence(extracted));
        let fits =
            |guess: &&&str| **guess == name || guess.parse().is_ok_and(|guess| valence(guess) == wanted);
        let best = candidates.get(token).and_then(|guesses| guesses.iter().find(fits));
        best.map_or(name, |guess| guess.to_string())
    };
    derivation.leaves().zip(super::templates(language, sentence, derivation)).map(pick).collect()
}

/// A template less what the derivation leaves open: tense, a noun's number, and a verb's subclass.
fn valence(mut template: Template) -> Template {
    use LexicalRule::{Finite, NoSingular3rd, Past, Plural, Singular3rd};
    let subclass = if template.head.has(Mark::Bse) { Mark::Aux } else { Mark::Adj };
    template.head.marks.retain(|&mark| mark != subclass && mark != Mark::ThirdSingular);
    template.rules.retain(|&rule| rule != Plural);
    for rule in template.rules.iter_mut().filter(|rule| matches!(rule, Singular3rd | NoSingular3rd | Past)) {
        *rule = Finite;
    }
    template
}
