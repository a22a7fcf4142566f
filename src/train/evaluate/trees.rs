//! Words, tags and arcs against people's labels.

use super::alignment::{Span, align, token_spans, word_spans};
use super::figures::Figures;
use crate::analysis::{Analysis, Note, Warning};
use crate::text::normalize;
use crate::tree::{Bunsetsu, Sentence, Upos, Word};

/// A word's or bunsetsu's span, and that of its head.
type Arc = (Span, Option<Span>);

pub fn score(gold: &Sentence, analysis: &Analysis, figures: &mut Figures) {
    let mut found = analysis.sentence();
    for (word, token) in found.words.iter_mut().zip(&analysis.tokens) {
        (word.head, word.deprel) = (token.shown_head().checked_sub(1), token.shown_deprel().into());
    }
    let aligned = align(&word_spans(gold), &token_spans(analysis));
    let pairs =
        || gold.words.iter().zip(&aligned).filter_map(|(word, index)| Some((word, &found.words[(*index)?])));
    let mut words = |measure, agree: &dyn Fn(&Word, &Word) -> bool| {
        figures.f1(
            measure,
            pairs().filter(|(a, b)| agree(a, b)).count(),
            gold.words.len(),
            found.words.len(),
        );
    };
    let same_head = |a: &Word, b: &Word| a.head.map(|head| aligned[head]) == b.head.map(Some);
    words("words", &|_, _| true);
    words("XPOS", &|a, b| a.xpos == b.xpos);
    words("lemmas", &|a, b| normalize(&a.lemma) == b.lemma || a.lemma == "_");
    let (gold_arcs, found_arcs) = (arcs(gold), arcs(&found));
    if gold.bunsetsu.is_empty() {
        words("UPOS", &|a, b| a.upos == b.upos);
        words("UAS", &same_head);
        words("LAS", &|a, b| same_head(a, b) && a.relation() == b.relation());
    } else {
        let shared = gold_arcs.iter().filter(|a| found_arcs.iter().any(|b| a.0 == b.0)).count();
        figures.f1("bunsetsu", shared, gold_arcs.len(), found_arcs.len());
        let [gold_arcs, found_arcs] = [&gold_arcs, &found_arcs]
            .map(|arcs| arcs.iter().filter(|arc| arc.1.is_some()).collect::<Vec<_>>());
        let right = gold_arcs.iter().filter(|arc| found_arcs.contains(arc)).count();
        figures.f1("dependencies", right, gold_arcs.len(), found_arcs.len());
        let ends = |arc: &Arc| (arc.0.1, arc.1.map(|head| head.1));
        gold_arcs.iter().for_each(|a| {
            figures.count("arcs that end right", found_arcs.iter().any(|b| ends(a) == ends(b)))
        });
    }

    figures.count("called ungrammatical", analysis.warnings.iter().any(Warning::is_ungrammatical));
    let is_unsure = analysis.notes.contains(&Note::Unsure);
    figures.count("marked unsure", is_unsure);
    figures.count(
        if is_unsure { "wholly right if unsure" } else { "wholly right if sure" },
        has_every_arc(gold, analysis),
    );
    for (word, token) in
        gold.words.iter().zip(&aligned).filter_map(|(word, index)| Some((word, &analysis.tokens[(*index)?])))
    {
        if let (Some(best), Some(head)) =
            (token.head_candidates.first(), word.head.map_or(Some(0), |head| Some(aligned[head]? + 1)))
        {
            figures.calibrate("heads", best.probability, best.value == head);
        }
    }
}

/// Whether every arc is right, English punctuation aside.
pub fn has_every_arc(gold: &Sentence, analysis: &Analysis) -> bool {
    let found = arcs(&analysis.sentence());
    let is_mark = |index: usize| gold.bunsetsu.is_empty() && gold.words[index].upos == Upos::Punct;
    arcs(gold).iter().enumerate().all(|(index, arc)| is_mark(index) || found.contains(arc))
}

fn arcs(sentence: &Sentence) -> Vec<Arc> {
    let words = word_spans(sentence);
    let span = |bunsetsu: &Bunsetsu| (words[bunsetsu.start].0, words[bunsetsu.end - 1].1);
    let (units, heads) = match sentence.bunsetsu.is_empty() {
        true => (words, sentence.heads()),
        false => (sentence.bunsetsu.iter().map(span).collect(), sentence.bunsetsu_heads()),
    };
    units.iter().zip(heads).map(|(&unit, head)| (unit, head.map(|head| units[head]))).collect()
}
