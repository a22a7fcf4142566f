//! Links. An input is a fragment, or else a text, a NUL and the bits of its analyses, past their checksum.

use super::Target;
use super::analyses::{samples, show};
use crate::link::{State, analyses};

pub const LINK: Target = Target { name: "link", run, seeds };

fn run(input: &[u8]) -> bool {
    let state = match input.iter().position(|&byte| byte == 0) {
        None => State::open(&String::from_utf8_lossy(input)).0,
        Some(end) => {
            let text = String::from_utf8_lossy(&input[..end]).into_owned();
            let Some(analyses) = analyses::read(analyses::VERSION, &text, &input[end + 1..]) else {
                return false;
            };
            State { text, analyses, ..State::default() }
        }
    };
    state.analyses.values().for_each(|analysis| show(analysis, input.len()));
    // The page writes what it opened back to the address bar.
    let (again, _) = State::open(&state.fragment());
    assert_eq!((&again.text, &again.pins, again.lang), (&state.text, &state.pins, state.lang));
    !state.text.is_empty()
}

fn seeds() -> Vec<Vec<u8>> {
    let fragments = [
        include_str!("../../tests/fixtures/links/v1-en.txt"),
        include_str!("../../tests/fixtures/links/v1-ja.txt"),
        include_str!("../../tests/fixtures/links/v2-en.txt"),
        "#text=I%20ran%2E&lang=en&view=tree&sentence=1&reading=2&pin=2-0&pin=1:NP&embed",
        "text%3D%25E7%258C%25AB%26amp;lang%3Dja",
    ];
    let bits = samples().map(|analysis| {
        let text = analysis.text.clone();
        [text.as_bytes(), &[0], &analyses::write(&text, &[(0, analysis)].into())].concat()
    });
    fragments.map(Vec::from).into_iter().chain(bits).collect()
}
