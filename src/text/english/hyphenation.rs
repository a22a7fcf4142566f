//! Words that were hyphenated at the end of a line.

use std::ops::Range;

use super::lists;
use crate::text::wrap::is_line_break;
use crate::text::{Script, normalize};

/// Joins `commit-` and `tee` across a line break, but leaves `well-` and `known` as they are on one line.
///
/// `is_known` tells whether a word in lower case is in the vocabulary. It is asked only at such a break.
pub fn rejoin(
    sentence: &str,
    words: Vec<Range<usize>>,
    is_known: impl Fn(&str) -> bool,
) -> Vec<Range<usize>> {
    let mut joined: Vec<Range<usize>> = Vec::with_capacity(words.len());
    for word in words {
        if let Some(last) = joined.last_mut().filter(|last| last.end > word.start) {
            last.end = last.end.max(word.end);
            continue;
        }
        // The *cant* of *signifi-cant* has been taken for two words.
        let letters: Vec<_> =
            sentence[word.start..].chars().take_while(char::is_ascii_alphabetic).take(9).collect();
        let is_fused = lists::fused(&letters).is_some();
        let half = word.start..if is_fused { word.end.max(word.start + letters.len()) } else { word.end };
        let cut = first_half(sentence, &joined, word.start).filter(|&(index, is_soft)| {
            let is_wrapped = sentence[joined[index].end..word.start].contains(is_line_break);
            let [first, second] = [&joined[index], &half].map(|half| normalize(&sentence[half.clone()]));
            are_halves(&first, &second)
                && (is_soft
                    || is_one_word(&first, &second, &is_known)
                        && (is_wrapped || was_wrapped(&first, &second, &is_known)))
        });
        match cut {
            Some((index, _)) => {
                joined.truncate(index + 1);
                joined[index].end = half.end;
            }
            None => joined.push(word),
        }
    }
    joined
}

/// The word before a hyphen and white space that end at `next`, and whether the hyphen is a soft one.
fn first_half(sentence: &str, words: &[Range<usize>], next: usize) -> Option<(usize, bool)> {
    let last = words.last().filter(|last| last.end < next)?;
    match (words, &sentence[last.clone()]) {
        ([.., half, _], "-" | "‐" | "－") if half.end == last.start => Some((words.len() - 2, false)),
        (_, word) => word.ends_with('\u{AD}').then_some((words.len() - 1, true)),
    }
}

/// A capital after the hyphen starts a name, as in `anti-Semitic`, unless all is in capitals.
fn are_halves(first: &str, second: &str) -> bool {
    let is_spelt = |half: &str| half.chars().all(|c| Script::of(c) == Script::Latin);
    let has_small = |half: &str| half.contains(char::is_lowercase);
    is_spelt(first)
        && is_spelt(second)
        && (second.starts_with(char::is_lowercase) || !(has_small(first) || has_small(second)))
}

fn is_one_word(first: &str, second: &str, is_known: impl Fn(&str) -> bool) -> bool {
    let (first, second) = (first.to_lowercase(), second.to_lowercase());
    lists::is_prefix(&Vec::from_iter(first.chars()))
        || lists::is_suffix(&second)
        || is_known(&format!("{first}{second}"))
        || !(is_known(&first) && is_known(&second))
}

/// Text from a PDF has a space for each line break. *Pre- and post-war* has one too, so the joined word must be likely.
fn was_wrapped(first: &str, second: &str, is_known: impl Fn(&str) -> bool) -> bool {
    let (first, second) = (first.to_lowercase(), second.to_lowercase());
    let is_suspended = ["and", "or", "to", "nor", "but"].contains(&second.as_str());
    // A speaker who stumbles starts the word again.
    let is_restart = first.get(..3).is_some_and(|start| second.starts_with(start));
    !is_suspended
        && !is_restart
        && (is_known(&format!("{first}{second}"))
            || !is_known(&second) && !is_known(&first)
            || lists::is_suffix(&second))
}
