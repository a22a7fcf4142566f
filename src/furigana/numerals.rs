//! Numbers in digits, in kanji or in both, read by themselves.

use super::kana;

const DIGITS: [&str; 10] = ["ぜろ", "いち", "に", "さん", "よん", "ご", "ろく", "なな", "はち", "きゅう"];
const KANJI_DIGITS: &str = "〇一二三四五六七八九";
/// Each is ten thousand times the one before.
const MYRIADS: [(char, &str); 3] = [('万', "まん"), ('億', "おく"), ('兆', "ちょう")];
const POWERS: [(char, &str); 3] = [('十', "じゅう"), ('百', "ひゃく"), ('千', "せん")];
const VAGUE: [(char, &str); 3] = [('何', "なん"), ('数', "すう"), ('幾', "いく")];

/// Whether a number may hold the character.
pub fn is_numeric(character: char) -> bool {
    let is_in = |table: &[(char, &'static str)]| look_up(table, character).is_some();
    digit(character).is_some() || is_in(&MYRIADS) || is_in(&POWERS) || is_in(&VAGUE)
}

/// `None` unless the whole text is a number.
pub fn read(text: &str) -> Option<String> {
    let fraction =
        text.split_once("分の").or_else(|| text.split_once('/').map(|(over, under)| (under, over)));
    match fraction {
        Some((under, over)) => Some(decimal(under)? + "ぶんの" + &decimal(over)?),
        None => decimal(text),
    }
}

fn decimal(text: &str) -> Option<String> {
    let Some((whole, rest)) = text.split_once(['.', '・']) else { return integer(text) };
    let unit = rest.trim_start_matches(|character| digit(character).is_some());
    let places = &rest[..rest.len() - unit.len()];
    let mut out = if whole == "0" { "れい".into() } else { integer(whole)? };
    if places.is_empty() {
        return None;
    }
    attach(&mut out, "てん");
    out.extend(places.chars().filter_map(digit).map(|digit| DIGITS[digit]));
    for character in unit.chars() {
        attach(&mut out, look_up(&MYRIADS, character)?);
    }
    Some(out)
}

fn integer(text: &str) -> Option<String> {
    if !text.starts_with(is_numeric) || !text.ends_with(is_numeric) {
        return None;
    }
    let (mut out, mut digits) = (String::new(), Vec::new());
    for character in text.chars().filter(|&character| character != ',') {
        if let Some(digit) = digit(character) {
            digits.push(digit);
            continue;
        }
        if digits == [1, 0, 0, 0] && look_up(&MYRIADS, character).is_some() {
            out += "いっ";
        }
        positional(&mut out, &std::mem::take(&mut digits));
        match look_up(&VAGUE, character) {
            Some(vague) => out += vague,
            None => attach(&mut out, look_up(&POWERS, character).or(look_up(&MYRIADS, character))?),
        }
    }
    positional(&mut out, &digits);
    Some(out)
}

/// A run of digits. With a zero in front, or past the trillions, it is a code, read digit by digit.
fn positional(out: &mut String, digits: &[usize]) {
    if digits.first() == Some(&0) || digits.len() > 4 * (MYRIADS.len() + 1) {
        out.extend(digits.iter().map(|&digit| DIGITS[digit]));
        return;
    }
    for (myriad, group) in digits.rchunks(4).enumerate().rev() {
        for (power, &digit) in group.iter().rev().enumerate().rev().filter(|(_, digit)| **digit > 0) {
            // 10 is じゅう, but 10,000,000 is いっせんまん.
            let says_one = power == 0 || (power == 3 && myriad > 0);
            let mut part = String::from(if digit > 1 || says_one { DIGITS[digit] } else { "" });
            if power > 0 {
                attach(&mut part, POWERS[power - 1].1);
            }
            *out += &part;
        }
        if myriad > 0 && group.iter().any(|&digit| digit > 0) {
            attach(out, MYRIADS[myriad - 1].1);
        }
    }
}

fn attach(out: &mut String, unit: &str) {
    let unit = unit_after(out, unit);
    *out += &unit;
}

/// What a unit becomes after a number, whose end may change too: さんびゃく, ろっぴゃく, はっせん.
pub fn unit_after(out: &mut String, unit: &str) -> String {
    let ends_in = |endings: &[&str]| endings.iter().any(|ending| out.ends_with(ending));
    match unit {
        "ひゃく" | "せん" if ends_in(&["さん", "なん"]) => kana::voiced(unit),
        "ひゃく" if ends_in(&["ろく", "はち"]) => kana::geminate(out, unit),
        "せん" if ends_in(&["いち", "はち"]) => kana::geminate(out, unit),
        "ちょう" | "てん" if ends_in(&["いち", "はち", "じゅう"]) => kana::geminate(out, unit),
        _ => unit.into(),
    }
}

fn digit(character: char) -> Option<usize> {
    let arabic = character.to_digit(10).map(|digit| digit as usize);
    arabic.or_else(|| KANJI_DIGITS.chars().position(|kanji| kanji == character))
}

fn look_up(table: &[(char, &'static str)], character: char) -> Option<&'static str> {
    table.iter().find(|(kanji, _)| *kanji == character).map(|&(_, reading)| reading)
}
