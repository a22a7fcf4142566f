//! The best analysis of a tagged sentence, with the other readings if they are asked for.

use super::parsers::Parsers;
use super::reading::reading;
use super::tagged::{Beam, Tagged};
use super::{AnalysisError, Options, alternatives, noise, score_doubt};
use crate::analysis::{Analysis, Note, Pin};
use crate::ccg::search::Parser;
use crate::language::Language;
use crate::limits;
use crate::tree::{self, ArcScores};

/// The wider beam is for when the first yields nothing, as under an unlikely pin.
const BEAMS: [Beam; 2] = [Beam { count: 12, nats: 8.0 }, Beam { count: 48, nats: 18.0 }];
/// Readings to look through for one that has the pinned crossing arcs.
const CROSSING_READINGS: usize = 5;

pub fn analyze(parsers: &Parsers, tagged: &Tagged, options: &Options) -> Result<Analysis, AnalysisError> {
    if let Some(analysis) = with_crossing_pins(parsers, tagged, options) {
        return Ok(analysis);
    }
    let parser = parsers.of(tagged.language);
    let arcs = tagged.pinned_arcs(&options.pins)?;
    for beam in BEAMS {
        let problem = tagged.problem(&arcs, &options.pins, beam)?;
        if options.pins.is_empty() && noise::is_noise(&tagged.sentence.words, &problem) {
            return in_fragments(parser, tagged, &arcs, &[], noise::STEPS_PER_WORD * tagged.groups.len());
        }
        let Some(best) = parser.search(&problem, 0).pop() else { continue };
        let search = alternatives::Search { parsers, tagged, arcs: &arcs, pins: &options.pins, problem };
        let best = search.read(best);
        let best = search.faultless(&best).or_else(|| search.with_main_subject(&best, beam)).unwrap_or(best);
        let score = best.score;
        let mut analysis = match options.alternatives.min(limits::READINGS - 1) {
            0 => best.reading,
            wanted => search.with_others(best, wanted),
        };
        if options.pins.is_empty() {
            score_doubt::add(tagged, score, &mut analysis);
        }
        return Ok(analysis);
    }
    if !options.pins.is_empty() && !has_fragments_anyway(parser, tagged) {
        return Err(AnalysisError::Pins);
    }
    in_fragments(parser, tagged, &arcs, &options.pins, limits::SEARCH_STEPS)
}

/// The best tree, with the pieces of a derivation that so many steps find under it.
fn in_fragments(
    parser: &Parser,
    tagged: &Tagged,
    arcs: &ArcScores,
    pins: &[Pin],
    steps: usize,
) -> Result<Analysis, AnalysisError> {
    let heads = tree::best_projective(arcs).ok_or(AnalysisError::Pins)?;
    let word_heads = tagged.with_tree(&heads, &[]).heads();
    let fragments = parser.fragments(&tagged.problem(arcs, pins, BEAMS[0])?, &word_heads, steps);
    let mut analysis = reading(tagged, arcs, &heads, fragments);
    analysis.notes.insert(0, Note::Fragments);
    Ok(analysis)
}

/// The search knows only projective arcs. So a head that only the linguist's tree can have is looked for
/// among the readings that obey the other pins.
fn with_crossing_pins(parsers: &Parsers, tagged: &Tagged, options: &Options) -> Option<Analysis> {
    let is_displaced = |pin: &Pin| matches!(*pin, Pin::Head { head: Some(_), .. });
    if tagged.language != Language::English || !options.pins.iter().any(is_displaced) {
        return None;
    }
    let obeys = |reading: &Analysis| {
        let tokens = options.pins.iter().filter_map(|pin| match *pin {
            Pin::Head { token, head } => {
                Some((reading.tokens.get(token), head.map_or(0, |head| head.saturating_add(1))))
            }
            _ => None,
        });
        tokens.clone().all(|(token, head)| token.is_some_and(|token| token.shown_head() == head))
            && tokens.clone().any(|(token, _)| token.is_some_and(|token| token.syntactic_head.is_some()))
    };
    let pins = options.pins.iter().filter(|pin| !is_displaced(pin)).cloned().collect();
    let free =
        analyze(parsers, tagged, &Options { pins, alternatives: CROSSING_READINGS, ..options.clone() })
            .ok()?;
    let found = free.readings().find(|reading| obeys(reading))?;
    Some(Analysis { probability: 1.0, alternatives: Vec::new(), ..found.clone() })
}

/// Then the pins are not to blame, and the reader may still use them to mend the sentence.
fn has_fragments_anyway(parser: &Parser, tagged: &Tagged) -> bool {
    let no_pins: &[Pin] = &[];
    BEAMS
        .into_iter()
        .filter_map(|beam| tagged.problem(&tagged.arcs, no_pins, beam).ok())
        .all(|problem| parser.search(&problem, 0).is_empty())
}
