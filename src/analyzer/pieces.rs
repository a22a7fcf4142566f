//! A sentence past the length limit: analysed in pieces, which are then tied into one tree.

use std::ops::Range;

use super::AnalysisError;
use crate::analysis::{Analysis, Bunsetsu, Gap, Note};
use crate::ccg::Derivation;
use crate::language::Language;
use crate::left_corner;
use crate::limits::SENTENCE_WORDS;

/// Short enough for the search to finish.
const PIECE_WORDS: usize = SENTENCE_WORDS / 4;

pub fn analyze(
    text: &str,
    words: &[Range<usize>],
    read: impl Fn(&str, &[Range<usize>]) -> Result<Analysis, AnalysisError>,
) -> Result<Analysis, AnalysisError> {
    let (mut whole, mut rest, mut byte) = (None::<Analysis>, words, 0);
    while !rest.is_empty() {
        let is_mark = |&word: &usize| !text[rest[word].clone()].contains(char::is_alphanumeric);
        let length = match rest.len() {
            ..=PIECE_WORDS => rest.len(),
            _ => (PIECE_WORDS / 2..PIECE_WORDS).rfind(is_mark).map_or(PIECE_WORDS, |mark| mark + 1),
        };
        let spans: Vec<_> = rest[..length].iter().map(|word| word.start - byte..word.end - byte).collect();
        let piece = read(&text[byte..rest[length - 1].end], &spans)?;
        (byte, rest) = (rest[length - 1].end, &rest[length..]);
        match &mut whole {
            Some(whole) => append(whole, piece),
            None => whole = Some(piece),
        }
    }
    let mut whole = whole.ok_or(AnalysisError::Empty)?;
    (whole.text, whole.notes) = (text.into(), vec![Note::TooLong]);
    // A piece is no sentence, so what it lacks is no fault.
    whole.warnings.clear();
    // Nor is its last phrase dislocated.
    if !whole.bunsetsu.is_empty() {
        whole.bunsetsu.iter_mut().for_each(|bunsetsu| bunsetsu.syntactic_head = None);
        whole
            .tokens
            .iter_mut()
            .for_each(|token| (token.syntactic_head, token.syntactic_deprel) = (None, None));
    }
    tie(&mut whole);
    Ok(whole)
}

fn append(whole: &mut Analysis, piece: Analysis) {
    let (words, phrases) = (whole.tokens.len(), whole.bunsetsu.len());
    let characters = whole.tokens.last().map_or(0, |token| token.end);
    let moved = |head: usize| if head == 0 { 0 } else { head + words };
    for mut token in piece.tokens {
        (token.start, token.end, token.head) =
            (token.start + characters, token.end + characters, moved(token.head));
        token.head_candidates.iter_mut().for_each(|candidate| candidate.value = moved(candidate.value));
        token.syntactic_head = token.syntactic_head.map(moved);
        token.arguments.iter_mut().for_each(|argument| argument.token += words);
        whole.tokens.push(token);
    }
    whole.gaps.extend(piece.gaps.into_iter().map(|gap| Gap {
        filler: gap.filler + words,
        head: gap.head + words,
        before: gap.before + words,
    }));
    whole.bunsetsu.extend(piece.bunsetsu.into_iter().map(|b| Bunsetsu {
        start: b.start + words,
        end: b.end + words,
        head: b.head.map(|head| head + phrases),
        ..b
    }));
    for mut derivation in piece.derivations {
        shift(&mut derivation, words);
        whole.derivations.push(derivation);
    }
}

fn shift(derivation: &mut Derivation, words: usize) {
    match derivation {
        Derivation::Leaf { token, .. } => *token += words,
        Derivation::Node { children, .. } => children.iter_mut().for_each(|child| shift(child, words)),
    }
}

/// Each piece's root depends on the one before it, or in Japanese on the one after.
fn tie(whole: &mut Analysis) {
    let roots: Vec<_> = (0..whole.tokens.len()).filter(|&word| whole.tokens[word].head == 0).collect();
    for (&first, &second) in roots.iter().zip(&roots[1..]) {
        let (dependent, head) =
            if whole.lang == Language::Japanese { (first, second) } else { (second, first) };
        (whole.tokens[dependent].head, whole.tokens[dependent].deprel) = (head + 1, "dep".into());
    }
    let roots: Vec<_> =
        (0..whole.bunsetsu.len()).filter(|&phrase| whole.bunsetsu[phrase].head.is_none()).collect();
    roots.windows(2).for_each(|pair| whole.bunsetsu[pair[0]].head = Some(pair[1]));
    let depths = left_corner::depths(&whole.sentence());
    whole.tokens.iter_mut().zip(&depths).for_each(|(token, &depth)| token.depth = depth);
    whole.depth = depths.into_iter().max().unwrap_or(1);
}
