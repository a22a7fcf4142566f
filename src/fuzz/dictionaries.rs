//! Dictionary imports. An input is a file of corrections, or a dictionary's magic string and contents.

use std::sync::LazyLock;

use super::Target;
use super::models::{sealed, unsealed};
use crate::corpus::knp;
use crate::kakari::corrections::{self, Correction};
use crate::kakari::teaching::Replay;
use crate::kakari::{Dictionary, Example, Level, THRESHOLD};

pub const DICTIONARY: Target = Target { name: "dictionary", run, seeds };

const FILE: &[u8] = include_bytes!("../../tests/fixtures/dictionary-v1.kzd");
const CORRECTIONS: &[u8] = include_bytes!("../../tests/fixtures/corrections-v1.json");

static EXAMPLE: LazyLock<Example> = LazyLock::new(|| {
    let sentence = knp::read(include_str!("../../tests/fixtures/treebanks/cases.knp")).flatten().next();
    Example::new(&sentence.expect("the fixture has a sentence"))
});
static STORED: LazyLock<Dictionary> =
    LazyLock::new(|| Dictionary::from_bytes(FILE).expect("the fixture opens"));

fn run(input: &[u8]) -> bool {
    let imported = match input.strip_prefix(&FILE[..8]) {
        Some(contents) => {
            Dictionary::from_bytes(&sealed(FILE, contents)).ok().map(|it| (it, own_corrections()))
        }
        None => corrections::read(input).ok().map(|list| (STORED.clone(), list)),
    };
    let Some((dictionary, list)) = imported else { return false };
    assert_eq!(corrections::read(corrections::write(&list).as_bytes()).as_ref(), Ok(&list));
    let mut replay = Replay::new(dictionary);
    replay.follow(&list);
    let lookup = replay.dictionary().look_up(&EXAMPLE.phrases).pinned(replay.pins(&EXAMPLE.phrases));
    for (_, heads) in lookup.chart(Level::Backoff).trees().take(2) {
        assert!(crate::tree::is_tree(&heads));
        lookup.explain(&heads);
    }
    true
}

/// Those of the fixture, and one in the very sentence that is analysed.
fn own_corrections() -> Vec<Correction> {
    corrections::read(CORRECTIONS)
        .into_iter()
        .flatten()
        .chain(Correction::new(&EXAMPLE.phrases, &[], 0, 3))
        .collect()
}

/// The fixture's own contents are half a megabyte of weights, so the seed is a dictionary without them.
fn seeds() -> Vec<Vec<u8>> {
    let mut replay = Replay::new(Dictionary::build(std::slice::from_ref(&EXAMPLE), THRESHOLD));
    replay.follow(&own_corrections());
    vec![
        unsealed(FILE, &replay.dictionary().to_bytes()),
        CORRECTIONS.into(),
        corrections::write(&own_corrections()).into(),
    ]
}
