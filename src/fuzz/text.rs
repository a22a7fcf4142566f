//! Plain text in any encoding, as far as its words.

use super::Target;
use crate::text::encoding::Encoding;
use crate::text::{self, english};

pub const TEXT: Target = Target { name: "text", run, seeds };

fn run(input: &[u8]) -> bool {
    let (encoding, whole) = (Encoding::sniff(input), String::from_utf8_lossy(input));
    let mut kept = String::new();
    for sentence in text::sentences(&whole).into_iter().map(|range| &whole[range]) {
        text::detect(sentence);
        for word in english::rejoin(sentence, english::words(sentence), |word| word.len() % 2 == 0) {
            assert!(!text::normalize(&sentence[word.clone()]).is_empty());
            kept += &sentence[word];
        }
    }
    assert_eq!(kept.replace(char::is_whitespace, ""), whole.replace(char::is_whitespace, ""));
    encoding.is_ok()
}

fn seeds() -> Vec<Vec<u8>> {
    let input = |line| Some(serde_json::from_str::<serde_json::Value>(line).ok()?["input"].as_str()?.into());
    include_str!("../../tests/cases/awkward-inputs.jsonl").lines().filter_map(input).collect()
}
