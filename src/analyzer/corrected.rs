//! The reader has the last word: the parser follows the pins that it can, and the others are written in.

use super::{AnalysisError, Analyzer, Options};
use crate::analysis::{Analysis, Pin};

/// Each try is a search, and one that fails is slow.
const TRIED_PINS: usize = 16;

impl Analyzer {
    /// Fails for its pins only if one names a word that the sentence lacks.
    pub(crate) fn analyze_corrected(&self, text: &str, options: &Options) -> Result<Analysis, AnalysisError> {
        match self.analyze_sentence(text, options) {
            Err(AnalysisError::Pins) => {}
            // Between fragments the search is not bound by every pin.
            result => return result?.edited(&options.pins).ok_or(AnalysisError::Pins),
        }
        let (words, others): (Vec<Pin>, Vec<Pin>) =
            options.pins.iter().cloned().partition(|pin| pin.token().is_none());
        let mut obeyed = Options { language: options.language, alternatives: 0, pins: words };
        let mut best = self.analyze_sentence(text, &obeyed)?;
        for pin in others.iter().rev().take(TRIED_PINS).filter(|_| others.len() > 1) {
            obeyed.pins.push(pin.clone());
            match self.analyze_sentence(text, &obeyed) {
                Ok(analysis) => best = analysis,
                Err(_) => drop(obeyed.pins.pop()),
            }
        }
        best.edited(&options.pins).ok_or(AnalysisError::Pins)
    }
}

#[cfg(all(test, feature = "shipped"))]
mod tests {
    use std::sync::LazyLock;

    use super::*;
    use crate::analysis::Note;
    use crate::link::State;

    static ANALYZER: LazyLock<Analyzer> = LazyLock::new(Analyzer::shipped);

    fn corrected(text: &str, pins: &[Pin]) -> Analysis {
        ANALYZER.analyze_corrected(text, &Options { pins: pins.to_vec(), ..Options::default() }).unwrap()
    }

    #[test]
    fn a_tag_or_a_relation_that_the_grammar_allows_is_parsed() {
        for (tag, category) in [("NOUN", "N"), ("VERB", "S[b]")] {
            let analysis = corrected("We saw her duck.", &[Pin::Tag { token: 3, tag: tag.into() }]);
            assert_eq!(analysis.tokens[3].category.as_ref().unwrap().target().to_string(), category);
            assert!(!analysis.notes.contains(&Note::Edited));
        }
        for (relation, head) in [("nmod", 4), ("obl", 2)] {
            let analysis = corrected(
                "She watched the boy with a camera.",
                &[Pin::Relation { token: 6, relation: relation.into() }],
            );
            assert_eq!((analysis.tokens[6].head, analysis.notes.contains(&Note::Edited)), (head, false));
        }
    }

    #[test]
    fn words_are_joined_and_split() {
        assert_eq!(
            corrected("New York never sleeps.", &[Pin::Word { start: 0, end: 8 }]).forms(),
            ["New York", "never", "sleeps", "."]
        );
        assert_eq!(
            corrected("大学生が来た。", &[Pin::Word { start: 0, end: 1 }]).forms()[..2],
            ["大", "学生"]
        );
        for (start, end) in [(3, 3), (5, 7), (0, 99)] {
            let options = Options { pins: vec![Pin::Word { start, end }], ..Options::default() };
            assert_eq!(ANALYZER.analyze_corrected("Birds sing.", &options), Err(AnalysisError::Pins));
        }
    }

    #[test]
    fn any_last_correction_holds_in_a_sound_analysis_that_a_link_keeps() {
        let mut random = fastrand::Rng::with_seed(16);
        for (text, tags, relations) in [
            ("The old dog chased a cat.", ["DET", "VERB"], ["obj", "det"]),
            ("太郎が赤い本を読んだ。", ["動詞", "名詞-人名"], ["P", "A"]),
        ] {
            for _ in 0..25 {
                let mut pins = Vec::new();
                for _ in 0..random.usize(1..4) {
                    let (token, choice) = (random.usize(..2) * 2, random.usize(..2));
                    pins.push(match random.u8(..4) {
                        0 => Pin::Category { token, category: ["PP", r"S\S"][choice].parse().unwrap() },
                        1 => Pin::Head { token, head: [None, Some(2 - token)][choice] },
                        2 => Pin::Tag { token, tag: tags[choice].into() },
                        _ => Pin::Relation { token, relation: relations[choice].into() },
                    });
                }
                let analysis = corrected(text, &pins);
                assert!(analysis.is_well_formed() && pins.last().unwrap().holds(&analysis), "{pins:?}");
                #[cfg(feature = "train")]
                assert!(
                    analysis.derivations.iter().all(|tree| crate::ccg::check(
                        crate::ccg::Grammar::of(analysis.lang),
                        tree
                    )
                    .is_ok())
                );
                let state = State {
                    text: text.into(),
                    pins,
                    analyses: [(0, analysis.clone())].into(),
                    ..State::default()
                };
                let (opened, damage) = State::open(&state.fragment());
                assert_eq!(
                    (damage, &opened.pins, &opened.analyses[&0].notes),
                    (None, &state.pins, &analysis.notes)
                );
            }
        }
    }
}
