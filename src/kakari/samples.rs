//! A corpus small enough to work through by hand.

use super::analysis::Lookup;
use super::phrase::Dependency;
use super::{Dictionary, Example, Level, THRESHOLD};
use crate::tree::{ArcKind, Bunsetsu, Sentence, Word, Xpos};

const CORPUS: [(&str, usize); 9] = [
    ("犬/が 走る", 3),
    ("犬/が 吠える", 1),
    ("彼/が 走る", 2),
    ("彼/が 歩く", 1),
    ("鳥/が 飛ぶ", 3),
    ("鳥/が 歩く", 1),
    ("馬/が 走る", 1),
    ("猫/が 走る", 3),
    ("猫/が 眠る", 2),
];

/// A bunsetsu is a noun, a slash and a particle, or else a verb.
pub fn example(text: &str, heads: &[usize]) -> Example {
    let word = |form: &str, xpos| Word { form: form.into(), xpos, ..Word::default() };
    let mut sentence = Sentence::default();
    for (index, phrase) in text.split(' ').enumerate() {
        let start = sentence.words.len();
        sentence.words.extend(match phrase.split_once('/') {
            Some((noun, particle)) => vec![word(noun, Xpos::CommonNoun), word(particle, Xpos::CaseParticle)],
            None => vec![Word { conjugation_form: "基本形".into(), ..word(phrase, Xpos::Verb) }],
        });
        let head = heads.get(index).copied();
        sentence.bunsetsu.push(Bunsetsu {
            start,
            end: sentence.words.len(),
            head,
            kind: ArcKind::Dependency,
        });
    }
    Example::new(&sentence)
}

pub fn dependency(text: &str) -> Dependency {
    example(text, &[1]).dependencies().next().unwrap()
}

pub fn corpus() -> Vec<Example> {
    CORPUS.iter().flat_map(|&(text, count)| (0..count).map(move |_| example(text, &[1]))).collect()
}

pub fn dictionary() -> Dictionary {
    Dictionary::build(&corpus(), THRESHOLD)
}

/// The heads of the best tree.
pub fn best(lookup: &Lookup) -> Vec<usize> {
    lookup.chart(Level::Backoff).trees().next().unwrap().1.into_iter().flatten().collect()
}
