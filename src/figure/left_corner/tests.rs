use super::*;
use crate::analysis::Analysis;
use crate::figure::{Figure, Shape, samples};
use crate::induction::{Depths, Measure, Results, Root, Sequence};
use crate::language::Language;

fn count(figure: &Figure, class: &str) -> usize {
    figure.shapes.iter().filter(|shape| matches!(shape, Shape::Group(group) if group.class == class)).count()
}

fn analyses() -> impl Iterator<Item = Analysis> {
    [samples::english(), samples::japanese()].into_iter().chain((0..40).map(samples::random))
}

fn moment(step: usize) -> Moment {
    Moment { step, free: 1, other_systems: true, conceals: false, interface: Language::ALL[step % 2] }
}

#[test]
fn every_step_draws_its_stack_in_a_figure_of_one_size() {
    for (analysis, measured) in
        analyses().flat_map(|it| [(it.clone(), Measured::Dependencies), (it, Measured::Derivation)])
    {
        let parse = Parse::new(&analysis, measured);
        let figures: Vec<_> = (0..parse.step_count())
            .map(|step| parse.draw(Moment { interface: analysis.lang, ..moment(step) }))
            .collect();
        for (figure, step) in figures.iter().zip(&parse.steps) {
            assert_eq!((count(figure, "item"), count(figure, "current")), (step.stack.len(), 1));
            assert_eq!((figure.width, figure.height), (figures[0].width, figures[0].height));
        }
        assert!(
            figures.last().is_none_or(|last| count(last, "arc-to-come") + count(last, "arc-predicted") == 0)
        );
    }
}

#[test]
fn the_stack_of_a_derivation_is_as_deep_as_its_plot_says() {
    for analysis in analyses() {
        let parse = Parse::new(&analysis, Measured::Derivation);
        let depths = parse.binary.depths(1);
        assert_eq!(depths.len(), parse.words.len());
        for (index, step) in parse.steps.iter().enumerate() {
            let (read, done) = parse.progress(index);
            assert!(read != done || step.stack.len() == depths[read - 1]);
        }
    }
}

#[test]
fn a_step_is_told_in_words() {
    let mut analysis = samples::english();
    let token = analysis.tokens[0].clone();
    let words = [("prepared", 0), ("his", 3), ("dinner", 1)];
    analysis.tokens =
        words.map(|(form, head)| crate::Token { form: form.into(), head, ..token.clone() }).into();
    let parse = Parse::new(&analysis, Measured::Dependencies);
    let names: Vec<_> = (0..parse.step_count()).map(|step| parse.action_name(step)).collect();
    assert_eq!(names, ["SHIFT", "RIGHT-PRED", "SHIFT", "LEFT-COMP", "INSERT"]);
    assert_eq!(stack::describe(&parse, 2), ["[prepared [?]]", "[his]"]);
    assert_eq!(stack::describe(&parse, 3), ["[prepared [[his] ?]]"]);
    assert!(parse.explain(3, Language::English).starts_with("“his” depends on"));
    assert!(parse.draw(moment(3)).description.contains("「his」"));
}

#[test]
fn induced_trees_say_how_far_they_agree() {
    let sentence = Sequence::of(&samples::english().sentence());
    let n = sentence.words.len();
    let figure = trees(&sentence, &[("DEP", sentence.heads())], 0.0, Language::English, Language::English);
    assert_eq!(count(&figure, "induced"), 2);
    assert!(figure.description.contains(&format!("DEP {n} of {n} agree")));
}

#[test]
fn the_shipped_results_are_charted_in_both_languages() {
    let results: Results =
        serde_json::from_str(include_str!("../../../www/experiments/induction.json")).unwrap();
    let depths: Depths = serde_json::from_str(include_str!("../../../www/experiments/depth.json")).unwrap();
    let table = score_by_language(&results, Root::VerbOrNoun, Measure::Uas, Language::Japanese);
    assert_eq!(table.description.lines().filter(|line| line.contains('語')).count(), 20);
    let chart = depth_by_language(&depths, (Language::Japanese, 3), Language::English);
    assert_eq!(count(&chart, "mark"), 2 * 22);
    assert!(
        depth_histogram(&depths.english, 3, Language::English).description.contains("▲ 3: this sentence")
    );
}
