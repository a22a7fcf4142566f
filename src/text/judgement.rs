//! The marks with which a linguist says how good a sentence is.

use std::ops::Range;

const MOST_MARKS: usize = 3;

pub fn is_mark(c: char) -> bool {
    "*?#＊？＃".contains(c)
}

/// The marks that open a sentence, unless they open emphasis, a hashtag, a heading or a number.
pub fn judgement(sentence: &str) -> Option<Range<usize>> {
    let marked = sentence.trim_start();
    let rest = marked.trim_start_matches(is_mark);
    let marks = &marked[..marked.len() - rest.len()];
    let first = rest.trim_start().trim_start_matches(['"', '“', '「']).chars().next()?;
    let is_emphasis = marks.contains('*') && rest.contains('*');
    let is_tag = marks.ends_with('#') && rest.starts_with(char::is_alphanumeric) && {
        let is_alone = rest.is_ascii() && !rest.trim_end().contains(' ');
        first.is_lowercase() || is_alone
    };
    let is_heading = marks.ends_with('#')
        && rest.starts_with(' ')
        && !rest.trim_end().ends_with(['.', '?', '!', '。', '？', '！']);
    let is_judgement = (1..=MOST_MARKS).contains(&marks.chars().count()) && first.is_alphabetic();
    // A letter may be a combining mark, which belongs to the sign before it.
    let is_apart = !unicode_normalization::char::is_combining_mark(first);
    let start = sentence.len() - marked.len();
    (is_judgement && is_apart && !is_emphasis && !is_tag && !is_heading).then_some(start..start + marks.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_marks_before_a_sentence_are_a_judgement() {
        let marks = |text: &'static str| judgement(text).map_or("", |marks| &text[marks]);
        let judged = ["*Him left.", " ?? Who left?", "#The stone wept.", "＊猫を走る", "*?whom left"];
        assert_eq!(judged.map(marks), ["*", "??", "#", "＊", "*?"]);
        for text in [
            "*Stop* now.",
            "#rain is trending",
            "#Rain",
            "# The Rain",
            "#1 won.",
            "***",
            "?",
            "Why?",
            "*****Sale",
        ] {
            assert_eq!(marks(text), "", "{text}");
        }
    }
}
