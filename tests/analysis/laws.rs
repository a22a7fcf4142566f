//! What holds for any text.

use kozue::{Derivation, Note};
use unicode_segmentation::UnicodeSegmentation;

use crate::*;

const PIECES: &str = "the|cat|saw|who|n't|'s|and|is|.|,|?|(|)|\"|-| | | |\n|\t|猫|が|を|の|食べた|と|、|。|「|」|ｶﾞ|３|ー|é|e\u{301}|\u{301}|\
    👨‍👩‍👧|🇯🇵|𠮷|\u{200B}|\u{FEFF}|\0|\u{3000}|http://a.b/c|<b>|Ж|한|ﷺ";

fn random_text(random: &mut fastrand::Rng) -> String {
    let pieces: Vec<_> = PIECES.split('|').collect();
    let length = random.usize(..16);
    (0..length)
        .map(|_| {
            if random.u8(..8) == 0 {
                random.char(..).into()
            } else {
                pieces[random.usize(..pieces.len())].to_owned()
            }
        })
        .collect()
}

fn leaves(derivation: &Derivation) -> Vec<(usize, String)> {
    match derivation {
        Derivation::Leaf { token, category } => vec![(*token, category.to_string())],
        node => node.children().iter().flat_map(leaves).collect(),
    }
}

pub fn assert_well_formed(analysis: &Analysis) {
    let (text, tokens) = (&analysis.text, &analysis.tokens);
    let characters: Vec<_> = text.chars().collect();
    assert_eq!(
        forms(analysis).concat().replace(char::is_whitespace, ""),
        text.replacen(analysis.judgement.as_deref().unwrap_or_default(), "", 1)
            .replace(char::is_whitespace, "")
    );
    for word in 1..=tokens.len() {
        let above = std::iter::successors(Some(word), |&word| {
            tokens.get(word.checked_sub(1)?).map(Token::shown_head)
        });
        assert!(above.take(tokens.len() + 2).any(|word| word == 0), "{text:?} has a circle");
    }
    for token in tokens {
        assert_eq!(token.form, characters[token.start..token.end].iter().collect::<String>(), "{text:?}");
        assert!(
            ![&token.form, &token.lemma, &token.upos, &token.xpos, &token.deprel, &token.supertag]
                .iter()
                .any(|field| field.is_empty()),
            "{token:?}"
        );
        assert!((1..=analysis.depth).contains(&token.depth));
    }
    for pair in tokens.windows(2).filter(|pair| pair[0].end == pair[1].start) {
        let byte: usize = characters[..pair[0].end].iter().map(|c| c.len_utf8()).sum();
        assert!(text.grapheme_indices(true).any(|(at, _)| at == byte), "{text:?} splits a grapheme");
    }
    assert_eq!(tokens.iter().filter(|token| token.head == 0).count(), 1, "{text:?}");
    let arcs: Vec<_> =
        (1..).zip(tokens).map(|(word, token)| (token.head.min(word), token.head.max(word))).collect();
    assert!(
        !arcs.iter().any(|a| arcs.iter().any(|b| a.0 < b.0 && b.0 < a.1 && a.1 < b.1)),
        "{text:?} has crossing arcs"
    );
    let categories: Vec<_> = tokens.iter().map(category).enumerate().collect();
    assert_eq!(analysis.derivations.iter().flat_map(leaves).collect::<Vec<_>>(), categories);
    assert!(
        analysis.derivations.len() == 1
            || analysis.notes.contains(&Note::Fragments)
            || analysis.notes.contains(&Note::TooLong)
    );
    assert_eq!(
        &serde_json::from_str::<Analysis>(&serde_json::to_string(analysis).unwrap()).unwrap(),
        analysis
    );
}

#[test]
fn any_text_gets_well_formed_analyses() {
    let (mut random, mut count) = (fastrand::Rng::with_seed(7), 0);
    for _ in 0..200 {
        let mut options = Options::default();
        options.alternatives = random.usize(..2);
        for analysis in ANALYZER.analyze(&random_text(&mut random), &options).unwrap() {
            std::iter::once(&analysis).chain(&analysis.alternatives).for_each(assert_well_formed);
            count += 1;
        }
    }
    assert!(count > 150);
}

#[test]
fn a_sentence_past_the_limit_gets_one_tree_and_a_note() {
    for text in ["the dog barked , ".repeat(60), "犬が走って、".repeat(60)] {
        let analysis = analyze(&text);
        assert!(analysis.notes.contains(&Note::TooLong));
        assert_well_formed(&analysis);
    }
}

#[test]
fn noise_gets_a_tree_and_fragments_but_a_puzzle_gets_its_derivation() {
    let mut random = fastrand::Rng::with_seed(15);
    for choices in ["NN VBZ DT 7 12 340 |", "and that to of is who ,"] {
        let choices: Vec<_> = choices.split(' ').collect();
        let words: Vec<_> = (0..80).map(|_| choices[random.usize(..choices.len())]).collect();
        let analysis = analyze(&words.join(" "));
        assert!(analysis.notes.contains(&Note::Fragments), "{}", analysis.text);
        assert_well_formed(&analysis);
    }
    for puzzle in
        ["Fish fish fish fish fish fish fish.", "The frumpled glorbs wibbed snarkily at the quonks."]
    {
        assert!(!analyze(puzzle).notes.contains(&Note::Fragments), "{puzzle}");
    }
}
