//! Loading model files.

use kozue::{AnalysisError, Language, ModelError};

use crate::*;

fn shipped(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/www/models/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn a_language_works_once_all_its_files_are_loaded() {
    let (mut analyzer, text) = (Analyzer::default(), "鳥が鳴く。");
    for name in Analyzer::files(Language::Japanese) {
        assert_eq!(
            analyzer.analyze_sentence(text, &Options::default()),
            Err(AnalysisError::NoModel(Language::Japanese))
        );
        assert_eq!(analyzer.load(&shipped(name)), Ok(Language::Japanese));
    }
    assert_eq!(analyzer.analyze_sentence(text, &Options::default()), Ok(analyze(text)));
    assert!(!analyzer.has(Language::English));
}

#[test]
fn a_damaged_file_is_refused() {
    let mut bytes = shipped("en.kzm");
    assert_eq!(Analyzer::default().load(&bytes[..bytes.len() / 2]), Err(ModelError::Damaged));
    bytes[100_000] ^= 1;
    assert_eq!(Analyzer::default().load(&bytes), Err(ModelError::Damaged));
    assert_eq!(Analyzer::default().load(b"<!doctype html>"), Err(ModelError::NotAModel));
}

#[test]
fn a_model_of_version_1_opens() {
    let mut analyzer = Analyzer::default();
    assert_eq!(analyzer.load(include_bytes!("../fixtures/scorer-v1.kzm")), Ok(Language::English));
    let analysis = analyzer.analyze_sentence("birds", &Options::default()).unwrap();
    let token = &analysis.tokens[0];
    assert_eq!(
        (&*token.lemma, &*token.xpos, &*category(token), token.cluster.as_deref()),
        ("bird", "NNS", "N", Some("01"))
    );
}
