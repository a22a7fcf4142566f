//! The copy of a word that models see.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::decompose_compatible;

use super::unwrapped;

/// NFKC with straight quotes, one hyphen, one wave dash, no hard wrap and nothing invisible. Case is kept.
/// A dropped g is put back, and a reading in brackets left out.
///
/// A word of invisible characters only becomes U+FFFD, so that no word vanishes.
pub fn normalize(word: &str) -> String {
    if matches!(word, "``" | "''" | "‘‘" | "’’") {
        return "\"".into();
    }
    if let Some(stem) = word.strip_suffix(['\'', '’']).filter(|stem| stem.len() > 3 && stem.ends_with("in"))
    {
        return normalize(stem) + "g";
    }
    if word.chars().all(is_settled) && !word.contains('(') {
        return word.into();
    }
    let mut decomposed = String::with_capacity(word.len());
    for c in without_ruby(&unwrapped(word)).chars() {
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

/// The bytes of a reading in brackets at the start of a text, as in 食（た）べる.
pub(super) fn ruby(text: &str) -> Option<usize> {
    const LONGEST: usize = 12;
    let inside = text.strip_prefix(['(', '（', '《'])?;
    let kana: usize = inside
        .chars()
        .take(LONGEST)
        .take_while(|c| matches!(c, 'ぁ'..='ゖ' | 'ー'))
        .map(char::len_utf8)
        .sum();
    let rest = inside[kana..].strip_prefix([')', '）', '》']).filter(|_| kana > 0)?;
    Some(text.len() - rest.len())
}

fn without_ruby(word: &str) -> String {
    let (mut kept, mut rest) = (String::new(), word);
    while let Some(first) = rest.chars().next() {
        kept.push(first);
        rest = &rest[first.len_utf8()..];
        rest = &rest[ruby(rest).filter(|_| first > '\u{2E7F}').unwrap_or(0)..];
    }
    kept
}

/// PDFs give a radical in place of the kanji that looks like it. NFKC leaves these, or gives an old form.
fn kanji(radical: char) -> Option<char> {
    const PAIRS: &str = "⺎兀⺏尣⺐尢⺒巳⺓幺⺛旡⺝月⺞歹⺟母⺠民⺩王⺼月⻁虎⻃西⻄西⻆角⻊足⻑長⻒長⻗雨⻘青⻝食⻞食⻟食⻡首⻣骨⻤鬼⻨麦⻩黄⻫斉⻭歯⻯竜⻱亀⻲亀⼾戸⿊黒⾭青⿈黄";
    PAIRS.chars().skip_while(|&c| c != radical).nth(1)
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
        '\u{2E80}'..='\u{2FDF}' => kanji(c).unwrap_or(c),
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
