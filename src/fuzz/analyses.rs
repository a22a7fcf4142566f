//! Analyses to make seeds from, and a use for those that a target reads.

use crate::analysis::Analysis;
use crate::figure::{Kind, Settings};
use crate::formats::export::{Exporter, Format};

/// The analyses of the stored links: one in each language.
pub fn samples() -> [Analysis; 2] {
    [
        include_str!("../../tests/fixtures/links/v1-en.json"),
        include_str!("../../tests/fixtures/links/v1-ja.json"),
    ]
    .map(|json| serde_json::from_str(json).expect("the fixture is an analysis"))
}

/// Exports an analysis. Any number picks the format, so that one run stays short.
pub fn show(analysis: &Analysis, choice: usize) {
    use Format::*;
    let formats = [Text, Json, Conllu, Knp, Cabocha, Auto, Jigg, Latex].map(|format| (format, Kind::Words));
    let figures = [Kind::Words, Kind::Derivation, Kind::Tree, Kind::Hpsg].map(|kind| (Svg, kind));
    let all = [&formats[..], &figures].concat();
    // The tests have the time for all of them.
    for &(format, kind) in if cfg!(test) { &all[..] } else { &all[choice % all.len()..][..1] } {
        let mut exporter =
            Exporter::new(format).drawing(kind, Settings { argument_arcs: true, ..Settings::default() });
        assert!(exporter.sentence(0, analysis).is_ok() || analysis.derivations.is_empty());
        exporter.footer();
    }
}
