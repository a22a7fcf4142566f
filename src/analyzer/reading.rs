//! From scores to readings: the search, and then every layer of each tree that it finds.

use super::tagged::{Beam, Tagged};
use super::{AnalysisError, Options};
use crate::analysis::{Analysis, Bunsetsu, Candidate, Note, Pin, Token};
use crate::ccg::Derivation;
use crate::ccg::search::Parser;
use crate::model::labels::Task;
use crate::model::network::math;
use crate::model::scorer::best;
use crate::supertag;
use crate::tree::{Arc, ArcScores, Upos};
use crate::{left_corner, limits, tree};

/// The wider beam is for when the first yields nothing, as under an unlikely pin.
const BEAMS: [Beam; 2] = [Beam { count: 12, nats: 8.0 }, Beam { count: 48, nats: 18.0 }];
const CANDIDATES: Beam = Beam { count: 5, nats: 7.0 };
/// A reading is unsure if the model gives one of its arcs, punctuation aside, less than this.
const SURE: f32 = 0.5;

pub fn analyze(parser: &Parser, tagged: &Tagged, options: &Options) -> Result<Analysis, AnalysisError> {
    let arcs = tagged.pinned_arcs(&options.pins)?;
    let alternatives = options.alternatives.min(limits::READINGS - 1);
    for beam in BEAMS {
        let parses = parser.search(&tagged.problem(&arcs, &options.pins, beam)?, alternatives);
        let Some(best) = parses.first().map(|parse| parse.score) else { continue };
        // A greedy search may find a better parse later, which must not outrank the one shown first.
        let weights: Vec<_> = parses.iter().map(|parse| math::exp((parse.score - best).min(0.0))).collect();
        let mut readings = parses.into_iter().zip(&weights).map(|(parse, weight)| {
            let head = |unit| parse.heads[tagged.carrier(unit)].map(|head| tagged.groups[head]);
            let heads: Vec<_> = (0..tagged.units.len()).map(head).collect();
            let probability = weight / weights.iter().sum::<f32>();
            Analysis { probability, ..reading(tagged, &arcs, &heads, vec![parse.derivation]) }
        });
        return readings
            .next()
            .map(|first| Analysis { alternatives: readings.collect(), ..first })
            .ok_or(AnalysisError::Empty);
    }
    if !options.pins.is_empty() && !has_fragments_anyway(parser, tagged) {
        return Err(AnalysisError::Pins);
    }
    let heads = tree::best_projective(&arcs).ok_or(AnalysisError::Pins)?;
    let word_heads = tagged.with_tree(&heads, &[]).heads();
    let fragments = parser.fragments(&tagged.problem(&arcs, &options.pins, BEAMS[0])?, &word_heads);
    let mut analysis = reading(tagged, &arcs, &heads, fragments);
    analysis.notes.insert(0, Note::Fragments);
    Ok(analysis)
}

/// Then the pins are not to blame, and the reader may still use them to mend the sentence.
fn has_fragments_anyway(parser: &Parser, tagged: &Tagged) -> bool {
    let no_pins: &[Pin] = &[];
    BEAMS
        .into_iter()
        .filter_map(|beam| tagged.problem(&tagged.arcs, no_pins, beam).ok())
        .all(|problem| parser.search(&problem, 0).is_empty())
}

fn reading(
    tagged: &Tagged,
    arcs: &ArcScores,
    heads: &[Option<usize>],
    derivations: Vec<Derivation>,
) -> Analysis {
    let (sentence, scores) = (tagged.with_tree(heads, &derivations), &tagged.scores);
    let Beam { count: shown, nats: beam } = CANDIDATES;
    let ranked: Vec<_> =
        (0..sentence.words.len()).map(|word| scores.labels(Task::Template, word, shown, beam)).collect();
    let names: Vec<_> =
        ranked.iter().map(|options| options.iter().map(|&(name, _)| name).collect()).collect();
    let supertags = derivations
        .iter()
        .flat_map(|derivation| supertag::choose(tagged.language, &sentence, derivation, &names));
    let depths = left_corner::depths(&sentence);

    let (mut tokens, mut byte, mut end) = (Vec::new(), 0, 0);
    for ((index, category), supertag) in derivations.iter().flat_map(Derivation::leaves).zip(supertags) {
        let (word, span, unit) = (sentence.words[index].clone(), &tagged.spans[index], tagged.groups[index]);
        let form = &sentence.text[span.clone()];
        let start = end + sentence.text[byte..span.start].chars().count();
        (byte, end) = (span.end, start + form.chars().count());
        let own_arcs = if index == tagged.carrier(unit) { tagged.arcs.heads_of(unit) } else { &[] };
        tokens.push(Token {
            form: form.into(),
            start,
            end,
            lemma: word.lemma,
            upos: word.upos.to_string(),
            xpos: word.xpos.to_string(),
            conjugation_type: word.conjugation_type,
            conjugation_form: word.conjugation_form,
            head: word.head.map_or(0, |head| head + 1),
            deprel: word.deprel,
            supertag,
            category: Some(category.clone()),
            cluster: scores.clusters[index].map(Into::into),
            depth: depths[index],
            supertag_candidates: candidates(ranked[index].iter().copied(), Into::into),
            category_candidates: candidates(scores.categories(index, shown, beam), Clone::clone),
            head_candidates: candidates(best(own_arcs, shown, beam), |head| {
                if head == unit { 0 } else { tagged.carrier(head) + 1 }
            }),
        });
    }
    let is_doubtful = |(unit, head): (usize, &Option<usize>)| {
        sentence.words[tagged.carrier(unit)].upos != Upos::Punct
            && math::exp(arcs[Arc::of(unit, *head)]) < SURE
    };
    Analysis {
        notes: heads.iter().enumerate().any(is_doubtful).then_some(Note::Unsure).into_iter().collect(),
        text: sentence.text,
        lang: tagged.language,
        tokens,
        depth: depths.into_iter().max().unwrap_or(1),
        bunsetsu: sentence.bunsetsu.into_iter().map(Bunsetsu::new).collect(),
        derivations,
        probability: 1.0,
        alternatives: Vec::new(),
    }
}

fn candidates<T, U>(scored: impl IntoIterator<Item = (T, f32)>, value: impl Fn(T) -> U) -> Vec<Candidate<U>> {
    let rounded = |score: f32| (math::exp(score) * 1e4).round() / 1e4;
    scored
        .into_iter()
        .map(|(item, score)| Candidate { value: value(item), probability: rounded(score) })
        .collect()
}
