//! Categories, templates and derivations: against our own conversion, and against PMB.

use rustc_hash::FxHashSet;

use super::alignment::{align, spans, token_spans, word_spans};
use super::figures::Figures;
use crate::analysis::Analysis;
use crate::ccg::{self, Category, Derivation, Grammar};
use crate::corpus::pmb;
use crate::supertag;
use crate::tree::Sentence;
use crate::{extract, hpsg};

pub fn score(gold: &Sentence, analysis: &Analysis, inventory: &FxHashSet<&Category>, figures: &mut Figures) {
    let (language, derivations) = (analysis.lang, &analysis.derivations);
    figures.count("whole derivations", derivations.len() == 1);
    figures.count(
        "legal derivations",
        derivations.iter().all(|part| ccg::check(Grammar::of(language), part).is_ok()),
    );
    figures.count("no crossing bracket", !has_crossing_bracket(analysis));
    let supertags: Vec<_> = analysis.tokens.iter().map(|token| &token.supertag).collect();
    figures.count(
        "complete HPSG signs",
        hpsg::is_complete(language, derivations, &analysis.heads(), &supertags),
    );

    let mut gold = gold.clone();
    gold.make_projective();
    let Ok(derivation) = extract::convert(language, &gold) else { return };
    let templates = supertag::extract(language, &gold, &derivation);
    for (((_, category), template), index) in
        derivation.leaves().zip(templates).zip(align(&word_spans(&gold), &token_spans(analysis)))
    {
        let token = index.map(|index| &analysis.tokens[index]);
        figures.count("categories in the inventory", inventory.contains(category));
        figures.count("categories", token.is_some_and(|token| token.category.as_ref() == Some(category)));
        figures.count("templates", token.is_some_and(|token| token.supertag == template));
        if let Some(best) = token.and_then(|token| token.category_candidates.first()) {
            figures.calibrate("categories", best.probability, best.value == *category);
        }
        if let Some(best) = token.and_then(|token| token.supertag_candidates.first()) {
            figures.calibrate("templates", best.probability, best.value == template);
        }
    }
}

/// Features aside, and without punctuation or multiword tokens.
pub fn score_pmb(gold: &pmb::Sentence, analysis: &Analysis, figures: &mut Figures) {
    figures.count("whole derivations", analysis.derivations.len() == 1);
    let forms: Vec<_> = gold.words.iter().map(|(form, _)| form.replace('~', "")).collect();
    for ((form, category), index) in
        gold.words.iter().zip(align(&spans(forms.iter().map(String::as_str)), &token_spans(analysis)))
    {
        if !form.contains('~') && form.contains(char::is_alphanumeric) {
            let found = index.and_then(|index| analysis.tokens[index].category.as_ref());
            figures.count(
                "categories",
                found.is_some_and(|found| found.without_features() == category.without_features()),
            );
        }
    }
}

/// Whether a constituent overlaps a word's subtree without either holding the other.
fn has_crossing_bracket(analysis: &Analysis) -> bool {
    let heads = analysis.heads();
    let mut subtrees: Vec<_> = (0..heads.len()).map(|word| word..word + 1).collect();
    for word in 0..heads.len() {
        for above in std::iter::successors(heads[word], |&head| heads[head]) {
            subtrees[above] = subtrees[above].start.min(word)..subtrees[above].end.max(word + 1);
        }
    }
    analysis.derivations.iter().flat_map(Derivation::nodes).map(Derivation::span).any(|a| {
        subtrees.iter().any(|b| {
            a.start < b.start && b.start < a.end && a.end < b.end
                || b.start < a.start && a.start < b.end && b.end < a.end
        })
    })
}
