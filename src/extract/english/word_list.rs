//! Counts, in raw text, the words that tell where a sentence ends. The result is `src/text/english/counted.txt`.

use std::collections::HashMap;

/// Ordinary words to keep, the commonest first.
const ORDINARY: usize = 4_500;
/// An ordinary word has a capital inside a sentence at most so often.
const CAPITAL_SHARE: f64 = 0.15;
/// An abbreviation is seen at least so often, and mostly with a full stop.
const LEAST: usize = 6;
const STOP_SHARE: f64 = 0.7;
const LONGEST_ABBREVIATION: usize = 6;

#[derive(Default)]
struct Count {
    all: usize,
    /// After a word in lower case: in lower case itself, and with a capital.
    small: usize,
    capital: usize,
    with_stop: usize,
    /// With a stop, and then a comma, a digit or a small letter.
    goes_on: usize,
}

#[derive(Default)]
pub struct Counts(HashMap<String, Count>);

impl Counts {
    pub fn add(&mut self, paragraph: &str) {
        let runs: Vec<_> = paragraph.split_whitespace().collect();
        for (place, run) in runs.iter().enumerate() {
            let run = run.trim_start_matches(['(', '"', '“']);
            let (word, rest) =
                run.split_at(run.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(run.len()));
            if word.len() < 2
                || rest.contains(char::is_alphanumeric)
                || word[1..].contains(char::is_uppercase)
            {
                continue;
            }
            let count = self.0.entry(word.to_lowercase()).or_default();
            count.all += 1;
            if place > 0 && runs[place - 1].ends_with(char::is_lowercase) {
                *if word.starts_with(char::is_uppercase) { &mut count.capital } else { &mut count.small } +=
                    1;
            }
            if let Some(after) = rest.strip_prefix('.').filter(|after| !after.starts_with('.')) {
                let next = after.chars().chain(runs.get(place + 1).unwrap_or(&"").chars()).next();
                count.with_stop += 1;
                count.goes_on +=
                    usize::from(next.is_some_and(|c| c == ',' || c.is_lowercase() || c.is_ascii_digit()));
            }
        }
    }

    pub fn table(&self) -> String {
        let is_abbreviation = |word: &str, count: &Count| {
            let mostly_stops = count.with_stop as f64 >= STOP_SHARE * count.all as f64;
            word.len() <= LONGEST_ABBREVIATION
                && count.with_stop >= LEAST
                && mostly_stops
                && 10 * count.goes_on >= count.with_stop
        };
        let mut words: Vec<_> = self.0.iter().collect();
        words.sort_by_key(|(word, count)| (std::cmp::Reverse(count.small), *word));
        let (abbreviations, others): (Vec<_>, Vec<_>) =
            words.into_iter().partition(|(word, count)| is_abbreviation(word, count));
        let is_ordinary =
            |count: &Count| (count.capital as f64) < CAPITAL_SHARE * (count.capital + count.small) as f64;
        let mut ordinary: Vec<_> = others
            .into_iter()
            .filter(|(_, count)| is_ordinary(count))
            .map(|(word, _)| word.as_str())
            .collect();
        // A plural is found by its singular.
        let common: std::collections::HashSet<_> = ordinary.iter().copied().take(ORDINARY).collect();
        ordinary.retain(|word| !word.strip_suffix('s').is_some_and(|singular| common.contains(singular)));
        ordinary.truncate(ORDINARY);
        let lists = [abbreviations.into_iter().map(|(word, _)| word.as_str()).collect(), ordinary].map(
            |mut list: Vec<_>| {
                list.sort_unstable();
                list.chunks(14).map(|line| line.join(" ") + "\n").collect::<String>()
            },
        );
        format!(
            "# Made by scripts/word-classes: abbreviations, and after a blank line ordinary words.\n{}",
            lists.join("\n")
        )
    }
}
