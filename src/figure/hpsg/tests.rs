use super::{Signs, samples};
use crate::figure::Detail;
use crate::figure::{Figure, Point, Settings, Shape, samples::random};

fn matrix(signs: &Signs, word: &str) -> String {
    let phrase = signs.parse.phrases().find(|phrase| signs.words(phrase) == word).unwrap();
    signs.matrix(phrase, &Settings::default()).description
}

#[test]
fn a_verb_shows_which_words_fill_its_lists() {
    let analysis = samples::japanese();
    assert_eq!(
        matrix(&Signs::new(&analysis), "会う").lines().collect::<Vec<_>>(),
        [
            "[word, PHON ⟨会う⟩, HEAD #5 verb, SUBJ ⟨#1 NP[ga]⟩, COMPS ⟨#4 NP[ni]⟩, SPR ⟨⟩, MOD ⟨⟩, SLASH ⟨⟩]",
            "SUBJ: 太郎が (head-subject)",
            "COMPS: 花子に (head-complement)",
        ]
    );
}

#[test]
fn a_gap_and_a_raised_subject_find_their_words() {
    let analysis = samples::english();
    let signs = Signs::new(&analysis);
    assert!(signs.parse.is_complete());
    assert!(matrix(&signs, "bit").ends_with("SUBJ: the cat (head-subject)\nSLASH: that (filler-head)"));
    assert!(matrix(&signs, "die").ends_with("SUBJ: The rat that the cat bit (head-subject)"));
}

fn texts_lie_inside(figure: &Figure, shapes: &[Shape], origin: Point) -> bool {
    let moved = |by: Point| Point { x: origin.x + by.x, y: origin.y + by.y };
    shapes.iter().all(|shape| match shape {
        Shape::Group(group) => texts_lie_inside(figure, &group.shapes, group.offset.map_or(origin, moved)),
        Shape::Text { at, .. } => {
            (0.0..figure.width).contains(&moved(*at).x) && (0.0..figure.height).contains(&moved(*at).y)
        }
        _ => true,
    })
}

#[test]
fn any_analysis_is_drawn_with_every_word_once() {
    for seed in 0..150 {
        let mut analysis = if seed % 2 == 0 { samples::tagged(random(seed)) } else { random(seed) };
        if seed % 5 == 0 {
            analysis.tokens[0].supertag = "<b>".into();
        }
        let (signs, settings) = (Signs::new(&analysis), Settings::default());
        let words = signs.parse.phrases().filter(|phrase| phrase.schema.is_none());
        assert!(words.map(|word| word.span.start).eq(0..analysis.tokens.len()));
        let trees = [Detail::Matrices, Detail::Labels]
            .map(|detail| signs.tree(&Settings { detail, ..settings.clone() }));
        for figure in signs.parse.phrases().map(|phrase| signs.matrix(phrase, &settings)).chain(trees) {
            assert!(texts_lie_inside(&figure, &figure.shapes, Point { x: 0.0, y: 0.0 }), "{seed}");
        }
    }
}
