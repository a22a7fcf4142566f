//! English abbreviations that keep their full stop.

/// These stand before a name, so they never end a sentence.
const TITLES: &str = "mr mrs ms dr drs prof rev gen sen rep gov lt col sgt capt cpl adm st mt ft messrs hon pres vs v cf approx";
const OTHERS: &str = "inc corp ltd co bros jr sr etc dept univ ave blvd rd jan feb aug sept sep oct nov dec apr jun jul mon tues tue \
    wed thurs thu thur fri pp vol vols eds ext tel ph.d al esp viz ca lbs oz sq calif attn ps";
/// These are abbreviations only before a number.
const NUMBERED: &str = "no nos fig figs p ch sec art mar";

fn lists(list: &str, word: &str) -> bool {
    word.len() <= 6 && list.split(' ').any(|entry| entry.eq_ignore_ascii_case(word))
}

/// Whether a word and the full stop after it are one word. `next` begins what follows.
pub fn is_abbreviation(word: &str, next: Option<char>) -> bool {
    let is_dotted = word.contains('.')
        && word.split('.').all(|part| part.len() == 1 && part.chars().all(|c| c.is_ascii_alphabetic()));
    is_dotted
        || is_title(word)
        || lists(OTHERS, word)
        || next.is_some_and(|c| c.is_ascii_digit()) && lists(NUMBERED, word)
}

/// Whether an abbreviation is one that a capital usually follows.
pub fn is_title(word: &str) -> bool {
    let is_initial = word.len() == 1 && word != "I" && word.chars().all(|c| c.is_ascii_uppercase());
    is_initial || lists(TITLES, word) || lists("e.g i.e", word)
}
