//! Slips of agreement, case and verb form, which leave a sentence's tree as it is.

use super::generator::Generator;
use super::inflection::{Agreement, verb_features};
use crate::tree::{Upos, Word, Xpos};

const OPPOSITES: [[&str; 2]; 8] = [
    ["this", "these"],
    ["every", "all"],
    ["was", "were"],
    ["I", "me"],
    ["he", "him"],
    ["she", "her"],
    ["we", "us"],
    ["they", "them"],
];

/// Makes one word wrong, if any can be.
pub fn spoil(words: &mut [Word], generator: &mut Generator) {
    let mut spoilt: Vec<_> =
        (0..words.len()).filter_map(|at| Some((at, wrong(words, at, generator)?))).collect();
    generator.random.shuffle(&mut spoilt);
    if let Some((at, word)) = spoilt.pop() {
        words[at] = word;
    }
}

fn wrong(words: &[Word], at: usize, generator: &mut Generator) -> Option<Word> {
    let word = &words[at];
    let has =
        |relation: &str| words.iter().any(|other| other.head == Some(at) && other.relation() == relation);
    if let Some(pair) = OPPOSITES.iter().find(|pair| pair.contains(&word.form.as_str())) {
        let form = pair[usize::from(pair[0] == word.form)];
        let lemma = if word.upos == Upos::Det && pair[0] == "every" { form } else { &word.lemma };
        let can_change = word.xpos != Xpos::PossessivePrp && form != "her";
        return can_change.then(|| Word { form: form.into(), lemma: lemma.into(), ..word.clone() });
    }
    if word.upos == Upos::Noun && (has("det") || word.relation() == "nsubj") {
        let (form, xpos) = match word.xpos {
            Xpos::Nns => (word.lemma.clone(), Xpos::Nn),
            _ => (generator.words.forms.plural(&word.lemma)?, Xpos::Nns),
        };
        return (form != word.form).then(|| Word { form, xpos, features: String::new(), ..word.clone() });
    }
    let tag = match word.xpos {
        Xpos::Vbz => Xpos::Vbp,
        Xpos::Vbp => Xpos::Vbz,
        Xpos::Vb if has("aux") || has("mark") => {
            generator.random.choice([Xpos::Vbz, Xpos::Vbd, Xpos::Vbg])?
        }
        Xpos::Vbn | Xpos::Vbg if has("aux") => Xpos::Vb,
        _ => return None,
    };
    let form =
        generator.words.forms.verb(&word.lemma, &tag, Agreement::Plural).filter(|form| *form != word.form)?;
    Some(Word { form, features: verb_features(&tag, false).into(), xpos: tag, ..word.clone() })
}
