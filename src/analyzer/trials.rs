//! Searches for the other readings of an English sentence, each of which forces one choice.
//!
//! The next-best parses would not do: most are senseless variants of the best, and crowd out the real ones.

use super::fit::WordKind;
use super::sense::is_movable;
use super::tagged::{Beam, Tagged};
use super::usage::Usage;
use crate::analysis::{Analysis, Pin};
use crate::ccg::bond::Bond;
use crate::ccg::search::{BondScores, Parse, Parser, Problem};
use crate::tree::{Arc, ArcScores, Upos};

/// Each trial is a search of its own, so a sentence gets this many divided by its words.
const TRIAL_WORDS: usize = 400;
/// The most categories of one word that a trial chooses from.
const CATEGORIES: usize = 16;
/// The scorer's arcs and categories all bet on one reading, so past these losses they tell nothing more.
const WORST_ARC: f32 = 14.0;
const WORST_CATEGORY: f32 = 14.0;

enum Choice {
    Usage(usize, Usage),
    Attachment(Arc),
}

struct Trial {
    choice: Choice,
    /// The least that it can lose, in nats.
    loss: f32,
}

/// What the trials of one sentence share.
pub struct Trials<'a, 's> {
    pub tagged: &'a Tagged<'s>,
    /// After pinning.
    pub arcs: &'a ArcScores,
    pub pins: &'a [Pin],
    pub best: &'a Analysis,
    /// That of each word of the best reading to its head.
    pub bonds: Vec<Bond>,
}

impl Trials<'_, '_> {
    /// The best parse under each choice that loses at most `worst` nats by itself, if it scores above `floor`.
    pub fn parses(&self, parser: &Parser, worst: f32, floor: f32) -> Vec<Parse> {
        let beam = Beam { count: usize::MAX, nats: worst };
        let Ok(mut problem) = self.tagged.problem(self.arcs, self.pins, beam) else { return Vec::new() };
        problem.bonds = self;
        for (options, token) in problem.categories.iter_mut().zip(&self.best.tokens) {
            let top = options.first().map_or(0.0, |&(_, score)| score);
            options.retain(|&(category, score)| Usage::is_possible(token, category, top - score));
        }
        let mut trials = usages(&problem, self.best);
        trials.extend(
            attachments(&problem, self.best).into_iter().filter(|trial| trial.loss <= worst.min(WORST_ARC)),
        );
        trials.sort_by(|a, b| a.loss.total_cmp(&b.loss));
        trials.truncate(TRIAL_WORDS / self.best.tokens.len());
        trials
            .iter()
            .filter_map(|trial| parser.best_above(&self.forced(&problem, &trial.choice), floor))
            .collect()
    }

    fn forced<'p>(&self, problem: &Problem<'p>, choice: &Choice) -> Problem<'p> {
        let mut problem = problem.clone();
        let score = |arc: Arc| {
            let score = problem.arcs[arc];
            match choice {
                Choice::Attachment(forced)
                    if forced.dependent == arc.dependent && forced.head != arc.head =>
                {
                    f32::NEG_INFINITY
                }
                _ if self.is_in_best(arc) || score == f32::NEG_INFINITY => score,
                Choice::Usage(word, usage)
                    if *word == arc.head && matches!(usage.kind, WordKind::Verb(_)) =>
                {
                    score.max(-WORST_ARC)
                }
                _ if self.is_function_word(arc.head) => f32::NEG_INFINITY,
                Choice::Usage(..) => score.max(-WORST_ARC),
                Choice::Attachment(_) => score,
            }
        };
        problem.arcs = ArcScores::from_fn(self.best.tokens.len(), score);
        if let Choice::Usage(word, usage) = choice {
            problem.categories[*word].retain(|(category, _)| Usage::of(category) == *usage);
        }
        for options in &mut problem.categories {
            options.truncate(CATEGORIES);
            options.iter_mut().for_each(|(_, score)| *score = score.max(-WORST_CATEGORY));
        }
        problem
    }

    fn is_in_best(&self, arc: Arc) -> bool {
        arc == Arc::of(arc.dependent, self.best.tokens[arc.dependent].head.checked_sub(1))
    }

    fn is_function_word(&self, word: usize) -> bool {
        use Upos::*;
        matches!(self.best.tokens[word].upos(), Aux | Det | Adp | Sconj | Part | Cconj | Adv)
    }
}

/// A new arc must be one that its categories plainly call for, or it would only imitate the best tree.
impl BondScores for Trials<'_, '_> {
    fn score(&self, arc: Arc, bond: Bond) -> f32 {
        let token = &self.best.tokens[arc.dependent];
        let is_plain = match bond {
            _ if self.is_in_best(arc) && self.bonds[arc.dependent] == bond => true,
            Bond::Continuation | Bond::Remnant | Bond::AfterPredicate | Bond::Measure | Bond::Any => false,
            Bond::Auxiliary | Bond::Copula => matches!(token.upos(), Upos::Aux | Upos::Part | Upos::Adv),
            Bond::Marker => self.is_function_word(arc.dependent) || token.lemma == "like",
            _ => true,
        };
        if is_plain { self.tagged.score(arc, bond) } else { f32::NEG_INFINITY }
    }
}

fn usages(problem: &Problem, best: &Analysis) -> Vec<Trial> {
    let mut trials = Vec::new();
    for (word, token) in best.tokens.iter().enumerate() {
        let mut seen = Vec::from_iter(token.category.as_ref().map(Usage::of));
        for &(category, score) in &problem.categories[word] {
            let usage = Usage::of(category);
            if !seen.contains(&usage) {
                seen.push(usage.clone());
                trials.push(Trial { choice: Choice::Usage(word, usage), loss: -score });
            }
        }
    }
    trials
}

fn attachments(problem: &Problem, best: &Analysis) -> Vec<Trial> {
    let mut trials = Vec::new();
    for (dependent, token) in best.tokens.iter().enumerate().filter(|(_, token)| is_movable(token)) {
        for (head, other) in best.tokens.iter().enumerate() {
            let is_content = matches!(other.upos(), Upos::Noun | Upos::Propn | Upos::Verb | Upos::Adj);
            let is_on_same_side = (head < dependent) == (token.head <= dependent);
            if is_content && is_on_same_side && head != dependent && head + 1 != token.head {
                let arc = Arc { dependent, head };
                trials.push(Trial { choice: Choice::Attachment(arc), loss: -problem.arcs[arc] });
            }
        }
    }
    trials
}
