//! Exports read back. `tests/exports/run` does the same with other people's readers.

use unicode_normalization::UnicodeNormalization;
use unicode_width::UnicodeWidthStr;

use super::*;
use crate::analysis::Bunsetsu;
use crate::corpus;
use crate::figure::samples;

fn analyses() -> impl Iterator<Item = Analysis> {
    (0..200).map(samples::random).chain([samples::english(), samples::japanese()])
}

fn export(format: Format, analysis: &Analysis) -> String {
    document(format, std::slice::from_ref(analysis)).unwrap()
}

fn forms(analysis: &Analysis) -> impl Iterator<Item = &str> {
    analysis.tokens.iter().map(|token| token.form.as_str())
}

#[test]
fn json_reads_back() {
    for analysis in analyses() {
        assert_eq!(serde_json::from_str::<Analysis>(&export(Format::Json, &analysis)).unwrap(), analysis);
    }
}

#[test]
fn conllu_reads_back() {
    for analysis in analyses() {
        let read = corpus::conllu::read(&export(Format::Conllu, &analysis)).next().unwrap().unwrap();
        assert!(
            read.words
                .iter()
                .map(|word| word.form.clone())
                .eq(forms(&analysis).map(|form| String::from_iter(form.nfc())))
        );
        let heads: Vec<_> = analysis.tokens.iter().map(|token| token.shown_head().checked_sub(1)).collect();
        assert_eq!(read.heads(), heads);
        for (predicate, token) in analysis.tokens.iter().enumerate() {
            let has_arc =
                |word: usize| read.words[word].enhanced.iter().any(|(head, _)| *head == Some(predicate));
            assert!(token.arguments.iter().all(|argument| has_arc(argument.token)));
        }
    }
}

#[test]
fn conllu_has_range_lines_and_spacing() {
    let conllu = export(Format::Conllu, &samples::english());
    assert!(conllu.contains("\n7-8\tdidn't\t_\t_\t_\t_\t_\t_\t_\t_\n7\tdid\t"), "{conllu}");
    assert_eq!(
        Vec::from_iter(conllu.lines().filter(|line| line.contains("SpaceAfter=No")).map(|line| &line[..5])),
        ["9\tdie"]
    );
}

#[test]
fn knp_reads_back() {
    for analysis in analyses() {
        let read = corpus::knp::read(&export(Format::Knp, &analysis)).next().unwrap().unwrap();
        // A word that would pass for a header is written in full width.
        let narrow = |form: &str| String::from_iter(form.nfkc());
        assert!(read.words.iter().map(|word| narrow(&word.form)).eq(forms(&analysis).map(narrow)));
        assert!(read.bunsetsu.into_iter().map(Bunsetsu::new).eq(knp::phrases(&analysis)));
    }
    assert!(
        export(Format::Knp, &samples::japanese())
            .contains("会う 会う 会う 動詞 2 * 0 子音動詞ワ行 12 基本形 2 NIL\n")
    );
}

#[test]
fn cabocha_marks_content_and_function_words() {
    let lattice = export(Format::Cabocha, &samples::japanese());
    assert!(lattice.starts_with("* 0 2D 0/1 0.000000\n太郎\t名詞,人名,*,*,太郎,*,*\n"), "{lattice}");
    assert!(lattice.contains("* 2 -1D 0/0 0.000000\n"));
}

#[test]
fn auto_marks_heads_and_keeps_brackets_out_of_words() {
    let auto = export(Format::Auto, &samples::english());
    assert!(auto.contains("(<T NP 1 2> (<L NP/N DT DT the NP/N>) (<L N NN NN cat N>) )"), "{auto}");
    for analysis in analyses() {
        let auto = export(Format::Auto, &analysis);
        let words: Vec<_> = auto.split("(<L ").skip(1).map(|leaf| leaf.split(' ').nth(3).unwrap()).collect();
        assert_eq!(words.len(), analysis.tokens.len());
        assert!(!words.concat().contains(['(', ')', '[', ']', '{', '}', '<', '>']));
    }
}

#[test]
fn jigg_reads_back() {
    for analysis in analyses() {
        let xml = export(Format::Jigg, &analysis);
        let xml = roxmltree::Document::parse(&xml).unwrap();
        assert!(xml.descendants().filter_map(|node| node.attribute("surf")).eq(forms(&analysis)));
        let written = ccgbank::convert(&analysis, Features::Long).unwrap_or(Cow::Borrowed(&analysis));
        let nodes = written.derivations.iter().flat_map(|part| part.nodes()).count();
        assert_eq!(xml.descendants().filter(|node| node.has_tag_name("span")).count(), nodes);
    }
}

#[cfg(feature = "cli")]
#[test]
fn svg_of_several_sentences_is_one_document_with_their_words() {
    let mut all: Vec<_> = analyses().take(20).collect();
    all[0].tokens[0].lemma = "\0".into();
    all[0].text += "\u{1}\u{ffff}]]>";
    for analyses in [&all[..], &all[..1], &[]] {
        let svg = document(Format::Svg, analyses).unwrap();
        let svg = roxmltree::Document::parse(&svg).unwrap();
        let words = svg.descendants().filter(|node| node.attribute("font-size") == Some("22"));
        assert!(words.filter_map(|word| word.text()).eq(analyses.iter().flat_map(forms)));
    }
}

#[test]
fn text_is_wrapped_and_shows_notes_and_readings() {
    for mut analysis in analyses() {
        analysis.alternatives.push(analysis.clone());
        let text = export(Format::Text, &analysis);
        assert!(text.lines().skip(1).all(|line| line.width() <= 100), "{text}");
        assert!(text.contains("Reading 2") && text.contains("Note: ") != analysis.notes.is_empty());
    }
}

#[test]
fn text_aligns_wide_characters() {
    let text = export(Format::Text, &samples::japanese());
    let first_bar = |line: &str| Some(line.split_once('|')?.0.width());
    let block: Vec<_> = text.split("\n\n").nth(1).unwrap().lines().map(first_bar).collect();
    assert!(block.len() > 5 && block.iter().all(|bar| bar.is_some() && *bar == block[0]), "{text}");
}

#[test]
fn latex_escapes_what_tex_would_obey() {
    assert_eq!(escape::latex(r"\x{%}&_"), r"\textbackslash{}x\{\%\}{\char38}\_");
}
