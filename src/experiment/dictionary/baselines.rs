//! What the dictionary's first-best arcs stand beside.

use rayon::prelude::*;

use crate::analyzer::{Analyzer, Options};
use crate::kakari::results::{Accuracy, Baselines};
use crate::kakari::{Dictionary, Example, Level, Outcome, Phrase};
use crate::language::Language;
use crate::tree::Sentence;

/// `examples` are those of `sentences`.
pub fn measure(
    dictionary: &Dictionary,
    analyzer: &Analyzer,
    sentences: &[Sentence],
    examples: &[Example],
) -> Baselines {
    let arcs = || examples.iter().flat_map(Example::arcs);
    let percent = |right: usize| 100.0 * right as f64 / arcs().count().max(1) as f64;
    let alone = |example: &Example| {
        Outcome::new(&dictionary.look_up(&example.phrases).chart_of_backoff_alone(), example)
    };

    let options = Options { language: Some(Language::Japanese), ..Options::default() };
    let from_text = |(sentence, gold): (&Sentence, &Example)| {
        let found = Example::new(&analyzer.analyze_sentence(&sentence.text, &options).ok()?.sentence());
        let ours = dictionary.look_up(&found.phrases).chart(Level::Backoff).trees().next()?.1;
        let gold = ends(&gold.phrases, &gold.heads);
        Some(
            [ours, found.heads]
                .map(|heads| ends(&found.phrases, &heads).iter().filter(|arc| gold.contains(arc)).count()),
        )
    };
    let right: Vec<_> = sentences.par_iter().zip(examples).filter_map(from_text).collect();
    Baselines {
        next_bunsetsu: percent(arcs().filter(|(dependent, head)| dependent + 1 == *head).count()),
        backoff_alone: examples.iter().map(alone).collect::<Accuracy>().first_best_arcs,
        dictionary_from_text: percent(right.iter().map(|right| right[0]).sum()),
        parser_from_text: percent(right.iter().map(|right| right[1]).sum()),
    }
}

/// Each arc as the places where its two bunsetsu end, white space aside.
fn ends(phrases: &[Phrase], heads: &[Option<usize>]) -> Vec<(usize, usize)> {
    let advance = |end: &mut usize, phrase: &Phrase| {
        *end += phrase.text.chars().filter(|c| !c.is_whitespace()).count();
        Some(*end)
    };
    let ends: Vec<_> = phrases.iter().scan(0, advance).collect();
    ends.iter().zip(heads).filter_map(|(&end, head)| Some((end, ends[(*head)?]))).collect()
}
