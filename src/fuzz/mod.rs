//! Our own readers as fuzz targets. `scripts/fuzz` runs them; the tests run their seeds.
//!
//! A target reads any bytes, and then uses what it read as the page or the command line would.

mod analyses;
mod categories;
mod dictionaries;
mod grammars;
mod links;
mod models;
mod target;
mod text;
mod treebanks;

pub use target::Target;

/// Every target.
pub const TARGETS: &[Target] = &[
    links::LINK,
    models::MODEL,
    categories::CATEGORY,
    treebanks::CONLLU,
    treebanks::KNP,
    dictionaries::DICTIONARY,
    text::TEXT,
    grammars::GRAMMAR,
    grammars::TERM,
];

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
