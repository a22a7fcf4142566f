//! The generator on a tiny treebank.

use std::collections::BTreeSet;

use super::*;
use crate::extract::english::tests::sentence;
use crate::tree::{Xpos, is_projective};

/// Each frame a few times, with enough nouns and verbs that some are held out.
fn treebank() -> Vec<Sentence> {
    let mut texts = Vec::new();
    for (first, second) in
        "bdfgklmp".chars().flat_map(|first| "lnr".chars().map(move |second| (first, second)))
    {
        let stem = format!("{first}a{second}k");
        texts.extend([
            format!("the/DT/3/det i{stem}y/JJ/3/amod o{stem}ist/NN/4/nsubj {stem}ed={stem}/VBD/0/root e{stem}s=e{stem}/NNS/4/obj"),
            format!("Z{stem}/NNP/2/nsubj s{stem}ed=s{stem}/VBD/0/root {stem}ly/RB/2/advmod at/IN/5/case it/PRP/2/obl"),
            format!("we/PRP/2/nsubj s{stem}ed=s{stem}/VBD/0/root at/IN/4/case it/PRP/2/obl"),
            "we/PRP/2/nsubj said=say/VBD/0/root it/PRP/4/nsubj is/VBZ/2/ccomp".into(),
            "we/PRP/2/nsubj tried=try/VBD/0/root to/TO/4/mark be/VB/2/xcomp".into(),
        ]);
    }
    texts.iter().map(|text| sentence(text)).collect()
}

fn content_words<'a>(sentences: impl Iterator<Item = &'a Sentence>) -> BTreeSet<&'a str> {
    let words = sentences.flat_map(|sentence| &sentence.words);
    words
        .filter(|word| word.lemma.contains('k') && word.lemma.contains('a') && word.lemma != "ask")
        .map(|word| word.lemma.as_str())
        .collect()
}

#[test]
fn sentences_are_projective_repeatable_and_spelt_as_their_words() {
    let made = generate(&treebank(), 200, 7);
    assert_eq!(made.len(), 200);
    assert_eq!(made, generate(&treebank(), 200, 7));
    assert_ne!(made, generate(&treebank(), 200, 8));
    for sentence in &made {
        assert!(is_projective(&sentence.heads()), "{}", sentence.text);
        let forms: String = sentence.words.iter().map(|word| word.form.as_str()).collect();
        assert_eq!(sentence.text.replace(' ', ""), forms);
    }
    let relatives =
        |sentence: &Sentence| sentence.words.iter().filter(|word| word.deprel == "acl:relcl").count();
    assert!(made.iter().any(|sentence| relatives(sentence) == 3));
}

#[test]
fn verbs_and_articles_agree_unless_spoilt() {
    let mut checked = 0;
    for (_, Sentence { words, text, .. }) in held_out(&treebank(), 300, 1) {
        for (at, word) in words.iter().enumerate() {
            if word.lemma == "a" {
                let before_vowel = words[at + 1].form.starts_with(['a', 'e', 'i', 'o']);
                let is_unclear = words[at + 1].form.starts_with(['h', 'u']);
                assert!(is_unclear || (word.form.len() == 2) == before_vowel, "{text}");
            }
            if word.deprel == "nsubj" && word.xpos == Xpos::Nns {
                assert_ne!(words[word.head.unwrap()].xpos, Xpos::Vbz, "{text}");
                checked += 1;
            }
        }
    }
    assert!(checked > 20);
}

#[test]
fn held_out_words_and_constructions_are_never_taught() {
    let (taught, apart) = (generate(&treebank(), 300, 1), held_out(&treebank(), 100, 1));
    let unseen = content_words(apart.iter().map(|(_, sentence)| sentence));
    assert!(!unseen.is_empty() && unseen.is_disjoint(&content_words(taught.iter())));
    assert!(apart.iter().any(|(name, _)| name.starts_with("unseen")));
}

#[test]
fn word_classes_stand_in_for_an_empty_treebank() {
    assert_eq!(generate(&[], 20, 1).len(), 20);
}
