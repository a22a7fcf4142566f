//! Our own readers as fuzz targets. `scripts/fuzz` runs them; the tests run their seeds.
//!
//! A target reads any bytes, and then uses what it read as the page or the command line would.

mod categories;
mod dictionaries;
mod links;
mod models;
mod text;
mod treebanks;

use crate::analysis::Analysis;
use crate::figure::Kind;
use crate::formats::export::{Exporter, Format};

/// A reader, with inputs to start from.
pub struct Target {
    /// As `scripts/fuzz` takes it.
    pub name: &'static str,
    /// Panics only at a bug. Tells whether anything was read.
    pub run: fn(&[u8]) -> bool,
    /// Inputs from the tests' fixtures, all of which can be read.
    pub seeds: fn() -> Vec<Vec<u8>>,
}

/// Every target.
pub const TARGETS: &[Target] = &[
    links::LINK,
    models::MODEL,
    categories::CATEGORY,
    treebanks::CONLLU,
    treebanks::KNP,
    dictionaries::DICTIONARY,
    text::TEXT,
];

/// The analyses of the stored links: one in each language.
fn samples() -> [Analysis; 2] {
    [
        include_str!("../../tests/fixtures/links/v1-en.json"),
        include_str!("../../tests/fixtures/links/v1-ja.json"),
    ]
    .map(|json| serde_json::from_str(json).expect("the fixture is an analysis"))
}

/// Exports an analysis. Any number picks the format, so that one run stays short.
fn show(analysis: &Analysis, choice: usize) {
    use Format::*;
    let formats = [Text, Json, Conllu, Knp, Cabocha, Auto, Jigg, Latex].map(|format| (format, Kind::Words));
    let figures = [Kind::Words, Kind::Derivation, Kind::Tree, Kind::Hpsg].map(|kind| (Svg, kind));
    let all = [&formats[..], &figures].concat();
    // The tests have the time for all of them.
    for &(format, kind) in if cfg!(test) { &all[..] } else { &all[choice % all.len()..][..1] } {
        let mut exporter = Exporter::new(format).drawing(kind);
        assert!(exporter.sentence(0, analysis).is_ok() || analysis.derivations.is_empty());
        exporter.footer();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_seed_is_read() {
        for Target { name, run, seeds } in TARGETS {
            let seeds = seeds();
            assert!(!seeds.is_empty(), "{name}");
            for seed in seeds {
                // The longer an input, the less often a change falls on its structure.
                assert!(seed.len() < 32 << 10, "{name}");
                assert!(run(&seed), "{name}: {:.80}", String::from_utf8_lossy(&seed));
            }
        }
    }
}
