//! Laws that every figure keeps.

use super::*;
use crate::language::Language;

const KINDS: [Kind; 3] = [Kind::Words, Kind::Derivation, Kind::Tree];

fn flat(shapes: &[Shape]) -> Vec<&Shape> {
    let inner = shapes.iter().flat_map(|shape| match shape {
        Shape::Group(group) => flat(&group.shapes),
        _ => Vec::new(),
    });
    shapes.iter().chain(inner).collect()
}

fn assert_legible(figure: &Figure) {
    let extent = |shape: &Shape| {
        let Shape::Text { label, anchor, at } = shape else { return None };
        let left = at.x - label.width() * f32::from(*anchor as u8) / 2.0;
        Some((label.text(), left..left + label.width(), at.y - 0.8 * label.size..at.y + 0.2 * label.size))
    };
    let texts: Vec<_> =
        flat(&figure.shapes).into_iter().filter_map(extent).filter(|text| !text.0.is_empty()).collect();
    for (index, (text, x, y)) in texts.iter().enumerate() {
        assert!(
            x.start >= 0.0 && x.end <= figure.width && y.start >= 0.0 && y.end <= figure.height,
            "{text} is cut"
        );
        for (other, u, v) in &texts[..index] {
            let apart = x.end <= u.start || u.end <= x.start || y.end <= v.start || v.end <= y.start;
            assert!(apart, "{text} overlaps {other} in {}", figure.title);
        }
    }
}

#[test]
fn no_text_is_cut_or_overlaps_another() {
    for seed in 0..300 {
        let interface = Language::ALL[seed as usize % 2];
        let hidden_rows =
            if seed % 3 == 0 { vec![Row::Supertag, Row::Category, Row::Cluster] } else { Vec::new() };
        let settings =
            Settings { interface, hidden_rows, argument_arcs: seed % 5 > 0, ..Settings::default() };
        KINDS.iter().for_each(|kind| assert_legible(&kind.draw(&samples::random(seed), &settings)));
    }
}

#[test]
fn each_word_has_one_element_with_the_public_attributes() {
    for analysis in (0..20).map(samples::random) {
        for (kind, contract) in KINDS.into_iter().flat_map(|kind| [(kind, true), (kind, false)]) {
            let figure = kind.draw(&analysis, &Settings { contract, ..Settings::default() });
            let form = |shape: &Shape| match shape {
                Shape::Group(group) => {
                    group.data.iter().find(|(name, _)| *name == "data-form").map(|(_, form)| form.clone())
                }
                _ => None,
            };
            let expected = analysis.tokens.iter().filter(|_| contract).map(|token| token.form.clone());
            assert!(flat(&figure.shapes).into_iter().filter_map(form).eq(expected));
        }
    }
}

#[test]
fn a_hidden_category_is_given_away_nowhere_and_moves_nothing() {
    let settings = Settings { hidden_categories: [4].into(), ..Settings::default() };
    for kind in KINDS {
        let (open, hidden) = (
            kind.draw(&samples::japanese(), &Settings::default()),
            kind.draw(&samples::japanese(), &settings),
        );
        assert!(format!("{open:?}").contains("[base]") && !format!("{hidden:?}").contains("[base]"));
        assert_eq!((open.width, open.height), (hidden.width, hidden.height));
    }
}

#[test]
fn the_text_equivalent_tells_tags_and_arcs() {
    let words = Kind::Words.draw(&samples::english(), &Settings::default()).description;
    assert!(words.contains("“rat” depends on “die” (nsubj)") && words.contains("CCG NP/N"), "{words}");
    let settings = Settings { interface: Language::Japanese, ..Settings::default() };
    assert!(
        Kind::Words
            .draw(&samples::japanese(), &settings)
            .description
            .contains("「太郎が」は「会う。」に係る")
    );
}

#[cfg(feature = "web")]
fn chart(series: u8, ticks: u8) -> Chart {
    let value = |series: u8, tick: u8| {
        (tick != 2).then(|| 60.0 + f32::from(series * 3) + 7.3 * f32::from(tick).sqrt())
    };
    let series = (0..series).map(|series| Series {
        name: format!("series number {series}"),
        values: (0..ticks).map(|tick| value(series, tick)).collect(),
    });
    Chart {
        title: "Accuracy".into(),
        x_label: "training sentences".into(),
        y_label: "accuracy (%)".into(),
        ticks: (0..ticks).map(|tick| (100 << tick).to_string()).collect(),
        series: series.collect(),
        lang: Language::English,
    }
}

#[cfg(feature = "web")]
#[test]
fn charts_are_legible_with_any_number_of_series() {
    for (series, ticks) in [(0, 0), (1, 1), (3, 5), (7, 12)] {
        assert_legible(&chart(series, ticks).bars());
        assert_legible(&chart(series, ticks).lines());
    }
}

#[cfg(feature = "web")]
mod scenes {
    use super::*;
    use crate::analysis::Analysis;
    use crate::figure::scene::{Part, Scene};

    fn part(analysis: &Analysis) -> Part<'_> {
        Part { analysis, settings: Settings { contract: true, argument_arcs: true, ..Settings::default() } }
    }

    fn groups<'a>(figure: &'a Figure, test: impl Fn(&Group) -> bool + 'a) -> usize {
        flat(&figure.shapes)
            .into_iter()
            .filter(|shape| matches!(shape, Shape::Group(group) if test(group)))
            .count()
    }

    fn words(figure: &Figure) -> usize {
        groups(figure, |group| group.data.iter().any(|(name, _)| *name == "data-form"))
    }

    #[test]
    fn wrapped_words_fit_their_room_and_stay_legible() {
        for seed in 0..200 {
            let (analysis, width) = (samples::random(seed), 400.0 + 2.0 * (seed % 100) as f32);
            let draw = |width| {
                Scene::new(
                    Kind::Words,
                    part(&analysis),
                    None,
                    Room { width, height: 500.0, scrolls: true },
                    None,
                )
                .figure
            };
            let figure = draw(width);
            assert_legible(&figure);
            assert_eq!(words(&figure), analysis.tokens.len());
            // No line can be narrower than its one word.
            assert!(figure.width <= width.max(draw(1.0).width) + 0.01, "{seed}: {}", figure.width);
        }
    }

    #[test]
    fn folding_keeps_every_word_and_makes_no_tree_taller() {
        for seed in 0..100 {
            let analysis = samples::random(seed);
            for kind in [Kind::Derivation, Kind::Tree] {
                let scene = |folded| {
                    Scene::new(
                        kind,
                        part(&analysis),
                        None,
                        Room { width: 300.0, height: 200.0, scrolls: true },
                        folded,
                    )
                };
                let (whole, folded) = (scene(Some(Vec::new())), scene(None));
                assert_legible(&folded.figure);
                assert_eq!(words(&folded.figure), analysis.tokens.len());
                assert_eq!(groups(&folded.figure, |group| group.class == "fold"), folded.folded.len());
                assert!(whole.folded.is_empty() && folded.figure.height <= whole.figure.height + 100.0);
            }
        }
    }

    #[test]
    fn two_sentences_are_one_figure_in_which_only_differences_are_marked() {
        let room = Room { width: 900.0, height: 600.0, scrolls: true };
        for seed in 0..60 {
            let (one, other) = (samples::random(seed), samples::random(seed + 1000));
            for kind in KINDS {
                let both = |second| Scene::new(kind, part(&one), Some(part(second)), room, None).figure;
                assert_eq!(words(&both(&other)), one.tokens.len() + other.tokens.len());
                assert_eq!(groups(&both(&one), |group| group.class == "differing"), 0);
            }
            assert_legible(&Scene::new(Kind::Words, part(&one), Some(part(&other)), room, None).figure);
        }
    }

    #[test]
    fn a_slide_is_sixteen_to_nine_and_holds_the_figure() {
        for figure in (0..20).map(|seed| Kind::Tree.draw(&samples::random(seed), &Settings::default())) {
            let slide = figure.on_slide();
            assert!(
                slide.width * 9.0 == slide.height * 16.0
                    && slide.width >= figure.width
                    && slide.height >= figure.height
            );
        }
    }
}
