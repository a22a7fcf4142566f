//! The constant of each word. The pieces of a name or a compound share one, and one of them has the meaning.

use std::ops::Range;

use super::lexicon::Lexicon;
use crate::analysis::{Analysis, Token};
use crate::ccg::Category;
use crate::language::Language;
use crate::logic::constant_name;
use crate::text::normalize;

pub struct Name {
    pub constant: String,
    /// The tokens that share it.
    pub span: Range<usize>,
    /// Whether another of them has the meaning.
    pub is_part: bool,
}

/// One for each token. `stands_apart` tells the words that join no neighbour.
pub fn names(analysis: &Analysis, stands_apart: impl Fn(usize) -> bool) -> Vec<Name> {
    let (tokens, mut names) = (&analysis.tokens, Vec::new());
    let is_joined = |next: usize| {
        let may_join = match analysis.lang {
            Language::English => joins_in_english(tokens, next),
            _ => {
                analysis.bunsetsu_of(next - 1) == analysis.bunsetsu_of(next)
                    && joins_in_japanese(&tokens[next - 1], &tokens[next])
            }
        };
        may_join && !stands_apart(next - 1) && !stands_apart(next)
    };
    while names.len() < tokens.len() {
        let start = names.len();
        let span = start..(start + 1..tokens.len()).find(|&next| !is_joined(next)).unwrap_or(tokens.len());
        let (constant, bearer) = (constant(&tokens[span.clone()], analysis.lang), bearer(tokens, &span));
        let name = |token| Name { constant: constant.clone(), span: span.clone(), is_part: token != bearer };
        names.extend(span.clone().map(name));
    }
    names
}

fn bearer(tokens: &[Token], span: &Range<usize>) -> usize {
    let category = |token: &usize| tokens[*token].category.as_ref().filter(|it| !it.is_punctuation());
    let modifies = |it: &Category| it.without_features().is_modifier();
    let unmodifying = span.clone().rfind(|token| category(token).is_some_and(|it| !modifies(it)));
    let head = span.clone().rfind(|&token| !span.contains(&tokens[token].head.wrapping_sub(1)));
    unmodifying.or(head).unwrap_or(span.start)
}

fn constant(tokens: &[Token], lang: Language) -> String {
    let piece = |(place, token): (usize, &Token)| {
        let keeps_form = place + 1 < tokens.len() || token.lemma.is_empty();
        normalize(if keeps_form { &token.form } else { &token.lemma }).to_lowercase()
    };
    let pieces: Vec<_> = tokens.iter().enumerate().map(piece).filter(|piece| piece != "-").collect();
    let whole = pieces.join(if lang == Language::English { "_" } else { "" });
    // The copula of a Japanese adjective is no part of its name.
    let stem = whole.strip_suffix('だ').filter(|stem| !stem.is_empty());
    let word = stem.unwrap_or(&whole);
    constant_name(Lexicon::of(lang).synonym(word).unwrap_or(word))
}

fn joins_in_english(tokens: &[Token], next: usize) -> bool {
    let (first, second) = (&tokens[next - 1], &tokens[next]);
    let is_hyphenated = first.end == second.start && [first, second].iter().any(|token| token.form == "-");
    let is_modifier = first.category.as_ref().is_some_and(Category::is_modifier);
    let is_noun = second.category.as_ref().is_some_and(|it| it.target().is_atom("N"));
    is_hyphenated || first.xpos == "NNP" && second.xpos == "NNP" && is_modifier && is_noun
}

fn joins_in_japanese(first: &Token, second: &Token) -> bool {
    let has = |token: &Token, tag: &str| token.xpos.contains(tag);
    let is_nominal = |token| {
        (has(token, "名詞") || has(token, "未定義")) && !has(token, "形式名詞") && !has(token, "副詞的")
    };
    let is_bound = |token: &Token| token.form.chars().count() == 1 && !has(token, "数詞");
    let is_proper = |token: &Token| token.upos == "PROPN";
    if is_nominal(first) && is_nominal(second) {
        let are_digits = has(first, "数詞") && has(second, "数詞");
        return has(first, "接頭辞")
            || has(second, "接尾辞")
            || is_bound(second)
            || are_digits
            || is_proper(first) && is_proper(second);
    }
    let is_stem = first.conjugation_form == "語幹" && has(second, "名詞性");
    is_stem || first.xpos == "動詞" && first.conjugation_form == "基本連用形" && second.xpos == "動詞"
}

/// The number that a word spells, in digits, English or kanji.
pub fn number(word: &str) -> Option<u64> {
    const ENGLISH: &str = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen \
        fifteen sixteen seventeen eighteen nineteen twenty";
    if let Some(place) = ENGLISH.split_whitespace().position(|own| own == word) {
        return Some(place as u64);
    }
    let (mut sum, mut digits) = (0_u64, None::<u64>);
    for letter in word.chars().filter(|letter| *letter != '_') {
        let place = |letters: &str| letters.chars().position(|own| own == letter).map(|place| place as u32);
        if let Some(digit) = letter.to_digit(10).or_else(|| place("〇一二三四五六七八九")) {
            digits = Some(digits.unwrap_or(0).checked_mul(10)?.checked_add(digit.into())?);
        } else {
            let power = 10_u64.pow(place("十百千")? + 1);
            sum = sum.checked_add(digits.take().unwrap_or(1).checked_mul(power)?)?;
        }
    }
    sum.checked_add(digits.unwrap_or(0))
}
