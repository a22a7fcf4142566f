//! English words, split as the English Web Treebank splits them.

use std::ops::Range;

use super::abbreviations::is_abbreviation;
use super::{Letters, wholes};

/// A hyphen after one of these stays inside the word.
const PREFIXES: &str = "e a u x anti arch bi co counter cross cyber de eco ex extra inter intra macro mega micro mid mini mis multi neo \
    non over pan para peri post pre pro pseudo quasi re semi sub super trans tri ultra un uni vice mm uh";
/// Words written as one that count as two, with the place of the split.
const FUSED: &str = "can+not gon+na wan+na got+ta out+ta do+nt does+nt did+nt ca+nt wo+nt is+nt was+nt are+nt were+nt have+nt has+nt \
    had+nt would+nt could+nt should+nt ai+nt i+m i+ve you+re they+re you+ve they+ve that+s there+s what+s he+s she+s a+lot";
const CLITICS: [&str; 7] = ["n't", "'s", "'m", "'d", "'re", "'ve", "'ll"];
/// After a number, these letters belong to it.
const NUMBER_ENDINGS: &str = "st nd rd th s d g";

pub fn words(text: &str) -> Vec<Range<usize>> {
    let letters = Letters::new(text);
    let mut words = Vec::new();
    for chunk in letters.chunks() {
        let mut start = chunk.start;
        while start < chunk.end {
            let length = first_word(&letters.chars[start..chunk.end], &letters.chars[chunk.end..]);
            let cuts = cuts(&letters.chars[start..start + length]);
            words.extend(cuts.windows(2).map(|cut| letters.bytes(start + cut[0]..start + cut[1])));
            start += length;
        }
    }
    words
}

fn lower(letters: &[char]) -> String {
    letters.iter().take(16).map(char::to_ascii_lowercase).collect()
}

fn lists(list: &str, letters: &[char]) -> bool {
    let word = lower(letters);
    list.split(' ').any(|entry| entry == word)
}

fn run(letters: &[char], belongs: impl Fn(char) -> bool) -> usize {
    letters.iter().take_while(|&&c| belongs(c)).count()
}

/// The length of the first word of `chunk`, with its clitics. `later` is the rest of the sentence.
fn first_word(chunk: &[char], later: &[char]) -> usize {
    if let Some(length) = wholes::address(chunk).or_else(|| wholes::emoticon(chunk)) {
        return length;
    }
    let after_mark = || run(&chunk[1..], |c| c.is_alphanumeric() || c == '_');
    match chunk {
        [c, ..] if c.is_alphanumeric() => alphanumeric(chunk, later),
        ['@' | '#', c, ..] if c.is_alphabetic() => 1 + after_mark(),
        ['.', c, ..] if c.is_ascii_digit() => 1 + after_mark(),
        ['\'', ..]
            if lists("s m d re ve ll em til n", &chunk[1..=after_mark()]) && chunk.get(2) != Some(&'\'') =>
        {
            1 + after_mark()
        }
        ['\'', a, b, rest @ ..]
            if a.is_ascii_digit() && b.is_ascii_digit() && matches!(rest, [] | ['s' | ',' | '.', ..]) =>
        {
            1 + after_mark()
        }
        ['.' | '!' | '?', ..] => run(chunk, |c| ".!?".contains(c)),
        ['-' | '=', ..] => run(chunk, |c| "-=".contains(c)),
        [c, ..] if "*_+~<>$/,'`^#".contains(*c) => run(chunk, |other| other == *c),
        _ => 1,
    }
}

fn alphanumeric(chunk: &[char], later: &[char]) -> usize {
    let mut end = run(chunk, char::is_alphanumeric);
    let mut part = 0;
    while let [joint, next, ..] = chunk[end..] {
        let following = run(&chunk[end + 1..], char::is_alphanumeric);
        let (before, after) = (&chunk[part..end], &chunk[end + 1..][..following]);
        let is_numeric = chunk[end - 1].is_ascii_digit() && next.is_ascii_digit();
        let joins = match joint {
            _ if following == 0 => false,
            '\'' | '_' => true,
            '&' => before.len() <= 2 && following <= 2,
            ':' => is_numeric,
            ',' => is_numeric && run(after, |c| c.is_ascii_digit()) == 3,
            '/' => is_numeric || before.len() == 1 && lists("c o", after),
            // Telephone numbers and dates are whole; ranges are not.
            '-' if is_numeric => {
                part > 0
                    || chunk.get(end + 1 + following) == Some(&'-')
                    || following == 4 && before.len() != 4
            }
            '-' => lists(PREFIXES, before) && next.is_alphabetic(),
            '.' => {
                is_numeric
                    || !next.is_uppercase() && !next.is_ascii_digit()
                    || before.len() <= 2 && following == 1
                    || lists("com doc xls pdf", after)
            }
            _ => false,
        };
        if !joins {
            break;
        }
        (part, end) = (end + 1, end + 1 + following);
    }
    let next = chunk.get(end + 1).or(later.first()).copied();
    let is_last = chunk.iter().skip(end + 1).chain(later).take(4).all(|c| "\"')".contains(*c));
    match chunk[end..] {
        ['.', '.', ..] => end,
        ['.', ..]
            if !is_last && end < 16 && is_abbreviation(&chunk[..end].iter().collect::<String>(), next) =>
        {
            end + 1
        }
        ['/', ..] if lists("w", &chunk[..end]) => end + 1,
        _ => end,
    }
}

/// Where a word falls apart, from 0 to its length: before clitics, and between a number and its unit.
fn cuts(word: &[char]) -> Vec<usize> {
    let mut cuts = vec![word.len()];
    let is_fused = |entry: &&str| {
        entry.len() == word.len() + 1
            && entry.chars().filter(|&c| c != '+').eq(word.iter().map(char::to_ascii_lowercase))
    };
    let digits = run(word, |c| c.is_ascii_digit() || ".,:".contains(c));
    if let Some(entry) = FUSED.split(' ').find(is_fused).filter(|_| word != ['I', 'M']) {
        cuts.extend(entry.find('+'));
    } else if word[0].is_ascii_digit() && word[digits..].iter().all(|c| c.is_alphabetic()) {
        cuts.extend((digits < word.len() && !lists(NUMBER_ENDINGS, &word[digits..])).then_some(digits));
    } else if !word[0].is_ascii_digit() {
        let mut end = word.len();
        while let Some(clitic) = CLITICS
            .iter()
            .find(|clitic| end > clitic.len() && lower(&word[end - clitic.len()..end]) == **clitic)
        {
            end -= clitic.len();
            cuts.push(end);
        }
    }
    cuts.push(0);
    cuts.reverse();
    cuts
}
