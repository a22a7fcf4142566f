//! CaboCha's lattice, with the features of MeCab's JUMAN dictionary.

use super::escape::field;
use super::knp;
use crate::analysis::{Analysis, Bunsetsu, Token};
use crate::tree::{ArcKind, Juman, morphemes};

pub fn sentence(analysis: &Analysis) -> String {
    let words = analysis.sentence().words;
    let mut out = String::new();
    for (index, bunsetsu) in knp::phrases(analysis).iter().enumerate() {
        let tokens = &analysis.tokens[bunsetsu.start..bunsetsu.end];
        let content = morphemes::content_head(&words[bunsetsu.start..bunsetsu.end]);
        let function = tokens
            .iter()
            .rposition(|token| token.xpos().juman() != Some(Juman::Special))
            .unwrap_or(0)
            .max(content);
        // CaboCha knows only one type of arc.
        let arc = knp::arc(&Bunsetsu { kind: ArcKind::Dependency.letter(), ..*bunsetsu });
        out += &format!("* {index} {arc} {content}/{function} 0.000000\n");
        out.extend(tokens.iter().map(morpheme));
    }
    out + "EOS\n"
}

fn morpheme(token: &Token) -> String {
    let (pos, subdivision) = knp::part_of_speech(token);
    let reading = token.reading.as_deref().unwrap_or_default();
    let features =
        [pos, subdivision, &token.conjugation_type, &token.conjugation_form, &token.lemma, reading, ""];
    let quoted = |feature: &str| match field(feature, "*") {
        text if text.contains([',', '"']) => format!("\"{}\"", text.replace('"', "\"\"")),
        text => text,
    };
    format!("{}\t{}\n", field(&token.form, "*"), features.map(quoted).join(","))
}
