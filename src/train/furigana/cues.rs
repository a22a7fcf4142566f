//! Reads `cues.txt`, whose head explains its notation.

use crate::furigana::cue::{Condition, Cue, Test};

const CUES: &str = include_str!("cues.txt");
const SIGNS: [(&str, Test); 5] = [
    ("<@", Test::TagBefore),
    ("<", Test::Before),
    (">", Test::After),
    ("@", Test::Tag),
    ("~", Test::Related),
];

pub fn all() -> Vec<Cue> {
    lines().filter_map(cue).collect()
}

fn lines() -> impl Iterator<Item = &'static str> {
    CUES.lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
}

fn cue(line: &str) -> Option<Cue> {
    let mut fields = line.split(' ');
    let (stem, reading) = (fields.next()?.into(), fields.next()?.into());
    let mut cue = Cue { stem, reading, okurigana: Vec::new(), conditions: Vec::new() };
    let list = |values: &str| values.split('|').map(String::from).collect();
    for field in fields {
        if let Some(values) = field.strip_prefix('+') {
            cue.okurigana = list(values);
            continue;
        }
        let (values, test) =
            SIGNS.iter().find_map(|&(sign, test)| Some((field.strip_prefix(sign)?, test)))?;
        cue.conditions.push(Condition { test, values: list(values) });
    }
    Some(cue)
}

#[cfg(test)]
mod tests {
    use super::super::entries::is_kana;
    use super::*;

    #[test]
    fn every_line_is_a_cue() {
        for line in lines() {
            assert!(cue(line).is_some_and(|cue| is_kana(&cue.reading)), "{line}");
        }
    }
}
