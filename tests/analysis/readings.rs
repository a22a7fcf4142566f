//! Next-best readings and pins.

use kozue::{AnalysisError, Pin};

use crate::*;

const TELESCOPE: &str = "I saw the man with the telescope.";

fn with(text: &str, alternatives: usize, pins: Vec<Pin>) -> Result<Analysis, AnalysisError> {
    let mut options = Options::default();
    (options.alternatives, options.pins) = (alternatives, pins);
    ANALYZER.analyze_sentence(text, &options)
}

#[test]
fn both_attachments_lead_the_readings() {
    let best = with(TELESCOPE, 4, vec![]).unwrap();
    assert_eq!(best.tokens, analyze(TELESCOPE).tokens);
    let readings: Vec<_> = std::iter::once(&best).chain(&best.alternatives).collect();
    let mut heads: Vec<_> =
        readings[..2].iter().map(|reading| head_form(reading, token(reading, "telescope"))).collect();
    heads.sort_unstable();
    assert_eq!(heads, ["man", "saw"]);
    assert!(readings.is_sorted_by(|a, b| a.probability >= b.probability));
    assert!((readings.iter().map(|reading| reading.probability).sum::<f32>() - 1.0).abs() < 1e-3);
}

#[test]
fn a_pinned_head_moves_the_category_and_the_template_with_it() {
    let [high, low] =
        [1, 3].map(|head| with(TELESCOPE, 0, vec![Pin::Head { token: 6, head: Some(head) }]).unwrap());
    assert_eq!((high.tokens[6].head, low.tokens[6].head), (2, 4));
    assert_ne!(high.tokens[4].category, low.tokens[4].category);
    assert_ne!(high.tokens[4].supertag, low.tokens[4].supertag);
}

#[test]
fn a_pinned_category_moves_the_head_with_it() {
    let pin = Pin::Category { token: 4, category: r"(N\N)/NP".parse().unwrap() };
    let analysis = with(TELESCOPE, 0, vec![pin]).unwrap();
    assert_eq!((category(&analysis.tokens[4]).as_str(), analysis.tokens[6].head), (r"(N\N)/NP", 4));
}

#[test]
fn impossible_pins_are_refused() {
    let head = |token, head| Pin::Head { token, head };
    let cases = [
        (TELESCOPE, vec![head(0, Some(1)), head(1, Some(0))]),
        (TELESCOPE, vec![head(0, None), head(1, None)]),
        (TELESCOPE, vec![head(0, Some(99))]),
        (TELESCOPE, vec![Pin::Category { token: 1, category: "XP".parse().unwrap() }]),
        ("猫が魚を食べた。", vec![head(2, Some(0))]),
    ];
    for (text, pins) in cases {
        assert_eq!(with(text, 0, pins.clone()), Err(AnalysisError::Pins), "{pins:?}");
    }
}

#[test]
fn a_part_of_speech_follows_a_pinned_category() {
    let upos = |category: &str| {
        let pin = Pin::Category { token: 2, category: category.parse().unwrap() };
        with("The army marches.", 0, vec![pin]).unwrap().tokens[2].upos.clone()
    };
    assert_eq!([upos(r"S[dcl]\NP"), upos("N")], ["VERB", "NOUN"]);
}

#[test]
fn no_reading_hangs_a_word_from_the_full_stop() {
    let best = with("Mary opened the door.", 9, Vec::new()).unwrap();
    for reading in std::iter::once(&best).chain(&best.alternatives) {
        assert!(reading.tokens.iter().all(|token| token.head != reading.tokens.len()));
    }
}

#[test]
fn ambiguous_sentences_show_both_readings_and_few_others() {
    for (text, both) in [
        ("Visiting relatives can be boring.", ["Visiting=N/N", "Visiting.obj=relatives"]),
        ("I saw her duck.", ["saw.obj=duck", "duck.subj=her"]),
        ("The chicken is ready to eat.", ["eat.obj=chicken", "eat.subj=chicken"]),
        ("Time flies like an arrow.", ["flies.subj=Time", "like.subj=flies like.obj=arrow Time>flies"]),
        ("She fed her dog biscuits.", ["fed.iobj=dog", "fed.iobj=her dog>biscuits"]),
        ("They are cooking apples.", ["cooking.obj=apples", "cooking>apples apples.subj=They"]),
        ("She said that he left yesterday.", ["yesterday>left", "yesterday>said"]),
    ] {
        let best = with(text, 4, vec![]).unwrap();
        let readings: Vec<_> = std::iter::once(&best).chain(&best.alternatives).collect();
        assert!(
            both.iter().all(|claims| readings.iter().any(|reading| textbook::holds(claims, reading))),
            "{text}"
        );
        assert!(readings.len() <= 4, "{text}");
    }
}

#[test]
fn a_plain_sentence_gets_no_senseless_readings() {
    for (text, others) in [("Mary opened the door.", 0), ("What did you buy?", 0), (TELESCOPE, 1)] {
        assert_eq!(with(text, 9, vec![]).unwrap().alternatives.len(), others, "{text}");
    }
}

#[test]
fn a_crossing_arc_can_be_pinned() {
    let analysis =
        with("What do you think Mary ate?", 0, vec![Pin::Head { token: 0, head: Some(5) }]).unwrap();
    assert_eq!(analysis.tokens[0].syntactic_head, Some(6));
}
