//! A student's head for one word or bunsetsu.

use std::ops::Range;

use super::{Verdict, quoted};
use crate::analysis::Analysis;
use crate::language::Language;
use crate::tree::Upos;

/// What an arc joins: the word, or its bunsetsu.
pub fn unit(analysis: &Analysis, word: usize) -> Range<usize> {
    let bunsetsu = analysis.bunsetsu_of(word).map(|index| analysis.bunsetsu[index]);
    bunsetsu.map_or(word..word + 1, |bunsetsu| bunsetsu.start..bunsetsu.end)
}

/// The first word of a word's head.
pub fn head_of(analysis: &Analysis, word: usize) -> Option<usize> {
    match analysis.bunsetsu_of(word) {
        Some(index) => analysis.bunsetsu[index].shown_head().map(|head| analysis.bunsetsu[head].start),
        None => analysis.tokens[word].shown_head().checked_sub(1),
    }
}

/// `None` answers that it is the root.
pub fn judge(analysis: &Analysis, word: usize, answer: Option<usize>, ui: Language) -> Verdict {
    let (word, answer) = (unit(analysis, word).start, answer.map(|head| unit(analysis, head).start));
    let name = |word: usize| quoted(analysis, unit(analysis, word), ui);
    let is_above = |upper: usize, lower: usize| {
        std::iter::successors(head_of(analysis, lower), |&at| head_of(analysis, at)).any(|at| at == upper)
    };
    let (own, right) = (name(word), head_of(analysis, word));
    let Some(head) = answer else {
        return match right {
            None => Verdict::Right(ui.say(format!("{own} is the root."), format!("{own}が根です。"))),
            Some(_) => Verdict::Wrong(ui.say(
                format!("The root is the main predicate, which belongs to no other word. {own} does."),
                format!("根は、どの語にも係らない主な述語です。{own}は何かに係ります。"),
            )),
        };
    };
    let (other, is_english) = (name(head), analysis.bunsetsu.is_empty());
    if answer == right {
        let relation =
            if is_english { format!(" ({})", analysis.tokens[word].shown_deprel()) } else { String::new() };
        return Verdict::Right(ui.say(
            format!("{own} depends on {other}{relation}."),
            format!("{own}は{other}に係ります{relation}。"),
        ));
    }
    let is_function_word = |word: usize| {
        matches!(
            analysis.tokens[word].upos(),
            Upos::Adp | Upos::Aux | Upos::Cconj | Upos::Det | Upos::Part | Upos::Punct | Upos::Sconj
        )
    };
    let (english, japanese) = if head == word {
        (
            "Nothing depends on itself. Choose another word.".into(),
            "自分自身には係りません。ほかの語を選んでください。".into(),
        )
    } else if is_english && is_function_word(head) {
        (
            format!(
                "{other} is a function word or a mark, and in Universal Dependencies those depend on content words."
            ),
            format!(
                "{other}は機能語か記号です。Universal Dependencies では、機能語のほうが内容語に係ります。"
            ),
        )
    } else if !is_english && head < word && right.is_some_and(|right| right > word) {
        (
            format!("{other} comes earlier, and a bunsetsu depends on a later one."),
            format!("{other}は前にあります。文節は後ろの文節に係ります。"),
        )
    } else if is_above(word, head) {
        (
            format!("It is the other way round: {other} belongs to the phrase of {own}."),
            format!("逆です。{other}のほうが{own}の句の一部です。"),
        )
    } else if is_above(head, word) {
        (
            format!(
                "{own} is inside the phrase of {other}, but in this reading it belongs to a smaller phrase first."
            ),
            format!("{own}は{other}の句の中にありますが、この読みではまず、もっと小さな句の一部になります。"),
        )
    } else if right == head_of(analysis, head) {
        (
            format!("{own} and {other} are sisters: both depend on a third."),
            format!("{own}と{other}は、どちらも同じ別の語に係ります。"),
        )
    } else {
        (
            format!(
                "In this reading {own} neither completes nor describes {other}: they are in different phrases."
            ),
            format!("この読みでは、{own}は{other}を補うことも修飾することもありません。別々の句に属します。"),
        )
    };
    Verdict::Wrong(ui.say(english, japanese))
}
