//! The copy of a word that models see.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::decompose_compatible;

use super::unwrapped;

/// NFKC with straight quotes, one hyphen, one wave dash, no hard wrap and nothing invisible. Case is kept.
///
/// A word of invisible characters only becomes U+FFFD, so that no word vanishes.
pub fn normalize(word: &str) -> String {
    if matches!(word, "``" | "''" | "‘‘" | "’’") {
        return "\"".into();
    }
    if word.chars().all(is_settled) {
        return word.into();
    }
    let mut decomposed = String::with_capacity(word.len());
    for c in unwrapped(word).chars() {
        if c.is_whitespace() {
            decomposed.push(' ');
        } else {
            // Spacing accents decompose to a space and a mark.
            decompose_compatible(plain(c), |part| {
                if part != ' ' && !is_invisible(part) {
                    decomposed.push(plain(part));
                }
            });
        }
    }
    if decomposed.is_empty() { char::REPLACEMENT_CHARACTER.into() } else { decomposed.nfc().collect() }
}

/// Whether the character is its own normal form and never joins a neighbour of the same sort.
pub(super) fn is_settled(c: char) -> bool {
    matches!(c, '!'..='_' | 'a'..='~' | '、' | '。' | 'ぁ'..='ゖ' | 'ァ'..='ー' | '\u{4E00}'..='\u{9FFF}')
}

/// Controls, soft hyphens, joiners, direction marks, fillers, variation selectors and tags.
pub(super) fn is_invisible(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{180E}' | '\u{200B}'..='\u{200F}' | '\u{FEFF}')
        || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{206F}' | '\u{FE00}'..='\u{FE0F}')
        || matches!(c, '\u{E0000}'..='\u{E01EF}')
}

fn plain(c: char) -> char {
    match c {
        '‘' | '’' | '‚' | '‛' | '′' | '´' | '`' | 'ʼ' => '\'',
        '“' | '”' | '„' | '‟' | '″' | '«' | '»' | '〝' | '〞' | '〟' => '"',
        '‐' | '‑' | '‒' | '−' => '-',
        '―' => '—',
        '〜' => '~',
        _ => c,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn variants_meet() {
        for (typed, seen) in [
            ("Ｗｅｂ３", "Web3"),
            ("ﾊﾟﾝ", "パン"),
            ("cafe\u{301}", "café"),
            ("n’t", "n't"),
            ("“", "\""),
            ("``", "\""),
            ("\u{FEFF}soft\u{AD}ware", "software"),
            ("ﬁne", "fine"),
            ("葛\u{E0100}", "葛"),
            ("\u{200B}", "\u{FFFD}"),
            ("", ""),
        ] {
            assert_eq!(normalize(typed), seen);
        }
    }
}
