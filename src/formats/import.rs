//! A treebank's own tree as an analysis, with depths but no supertags.

use std::ops::Range;

use crate::analysis::{Analysis, Bunsetsu, Note, Token};
use crate::language::Language;
use crate::tree::{self, Sentence, Word};
use crate::{left_corner, limits, text};

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum ImportError {
    #[error("the sentence has {0} words, and at most {most} are read", most = limits::IMPORTED_WORDS)]
    TooLong(usize),
    #[error("the heads do not form one tree")]
    NoTree,
    #[error("word {0} has no form")]
    EmptyWord(usize),
}

/// Crossing arcs are lifted, with a note. Those between words stay in the linguist's tree.
pub fn import(mut sentence: Sentence) -> Result<Analysis, ImportError> {
    if sentence.words.len() > limits::IMPORTED_WORDS {
        return Err(ImportError::TooLong(sentence.words.len()));
    }
    if !tree::is_tree(&sentence.heads()) {
        return Err(ImportError::NoTree);
    }
    if let Some(index) = sentence.words.iter().position(|word| word.form.is_empty()) {
        return Err(ImportError::EmptyWord(index + 1));
    }
    let given = sentence.heads();
    let notes = Vec::from_iter(sentence.make_projective().then_some(Note::Lifted));
    let depths = left_corner::depths(&sentence);
    let Sentence { text, words, bunsetsu, source, .. } = sentence;
    let forms: Vec<_> = words.iter().map(|word| word.form.as_str()).collect();
    let lang = if bunsetsu.is_empty() { text::detect(&forms.join(" ")).language } else { Language::Japanese };
    let (text, spans) = match align(&text, &forms) {
        Some(spans) => (text, spans),
        None => join(&forms, if lang == Language::Japanese { "" } else { " " }),
    };
    let mut analysis = Analysis {
        judgement: None,
        gaps: Vec::new(),
        warnings: Vec::new(),
        text,
        lang,
        depth: depths.iter().copied().max().unwrap_or(1),
        tokens: words
            .into_iter()
            .zip(spans)
            .zip(depths)
            .map(|((word, span), depth)| token(word, span, depth))
            .collect(),
        bunsetsu: bunsetsu.into_iter().map(Bunsetsu::new).collect(),
        derivations: Vec::new(),
        notes,
        probability: 1.0,
        alternatives: Vec::new(),
        source,
    };
    if analysis.bunsetsu.is_empty() {
        for (token, head) in analysis.tokens.iter_mut().zip(given) {
            token.syntactic_head = Some(head.map_or(0, |head| head + 1)).filter(|&head| head != token.head);
        }
    }
    Ok(analysis)
}

/// Each word's code points, unless the text is missing or spells them otherwise, as `del` does `de el`.
fn align(text: &str, forms: &[&str]) -> Option<Vec<Range<usize>>> {
    let (mut rest, mut end) = (text, 0);
    let span = |form: &&str| {
        let (space, after) = rest.split_once(form).filter(|(space, _)| space.trim().is_empty())?;
        let start = end + space.chars().count();
        (rest, end) = (after, start + form.chars().count());
        Some(start..end)
    };
    forms.iter().map(span).collect()
}

fn join(forms: &[&str], space: &str) -> (String, Vec<Range<usize>>) {
    let mut next = 0;
    let span = |form: &&str| {
        let span = next..next + form.chars().count();
        next = span.end + space.len();
        span
    };
    (forms.join(space), forms.iter().map(span).collect())
}

fn token(word: Word, span: Range<usize>, depth: usize) -> Token {
    let given = |tag: String| if tag == "_" { String::new() } else { tag };
    Token {
        lemma: word.lemma,
        upos: given(word.upos.to_string()),
        xpos: given(word.xpos.to_string()),
        conjugation_type: word.conjugation_type,
        conjugation_form: word.conjugation_form,
        head: word.head.map_or(0, |head| head + 1),
        deprel: given(word.deprel),
        depth,
        ..Token::bare(&word.form, span)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::samples;
    use crate::formats::export::{self, ExportError, Format};

    fn sentence(text: &str, words: &[(&str, usize)]) -> Sentence {
        let word = |&(form, head): &(&str, usize)| Word {
            form: form.into(),
            head: head.checked_sub(1),
            ..Word::default()
        };
        Sentence { text: text.into(), words: words.iter().map(word).collect(), ..Sentence::default() }
    }

    #[test]
    fn a_tree_keeps_its_words_and_gets_its_depths() {
        for analysis in [samples::english(), samples::japanese()] {
            let imported = import(analysis.sentence()).unwrap();
            let places = |analysis: &Analysis| {
                Vec::from_iter(analysis.tokens.iter().map(|t| (t.start, t.end, t.depth)))
            };
            assert_eq!((imported.lang, imported.sentence()), (analysis.lang, analysis.sentence()));
            assert_eq!(places(&imported), places(&analysis));
            assert!(matches!(export::document(Format::Auto, &[imported]), Err(ExportError::NoDerivation)));
        }
    }

    #[test]
    fn crossing_arcs_are_lifted_with_a_note() {
        let imported = import(sentence("", &[("news", 2), ("came", 0), ("of", 4), ("war", 1)])).unwrap();
        assert_eq!((imported.tokens[3].head, imported.notes), (2, vec![Note::Lifted]));
        assert_eq!(Vec::from_iter(imported.tokens.iter().map(Token::shown_head)), [2, 0, 4, 1]);
    }

    #[test]
    fn a_text_that_does_not_spell_the_words_is_rebuilt() {
        let imported = import(sentence("del río", &[("de", 3), ("el", 3), ("río", 0)])).unwrap();
        assert_eq!(
            (imported.text.as_str(), imported.tokens[2].start, imported.tokens[2].end),
            ("de el río", 6, 9)
        );
    }

    #[test]
    fn what_cannot_be_shown_is_refused() {
        assert_eq!(import(sentence("", &[])), Err(ImportError::NoTree));
        assert_eq!(import(sentence("", &[("", 0)])), Err(ImportError::EmptyWord(1)));
        assert_eq!(import(sentence("", &[("a", 0); 1001])), Err(ImportError::TooLong(1001)));
    }
}
