//! The analyses of a permanent link, as bytes.

use std::collections::BTreeMap;

use strum::VariantArray;

use super::base;
use super::bits::{Reader, Writer};
use super::layers::Layer;
use super::sections::{self, Section};
use crate::analysis::Analysis;
use crate::limits;

/// The one that is written.
pub const VERSION: u32 = 2;
/// The section that every link begins with. The others are those of the layers.
const BASE: u32 = 0;

/// Leaves out what would not read back, so that one odd sentence does not spoil the link.
pub fn write(text: &str, analyses: &BTreeMap<usize, Analysis>) -> Vec<u8> {
    let (mut words, mut kept) = (0, Vec::new());
    for (&sentence, analysis) in analyses {
        words += analysis.tokens.len();
        if words > limits::LINK_WORDS {
            break;
        }
        let alone = write_all(&analysis.text, &[(sentence, analysis)]);
        if read(VERSION, &analysis.text, &alone).is_some() {
            kept.push((sentence, analysis));
        }
    }
    write_all(text, &kept)
}

fn write_all(text: &str, analyses: &[(usize, &Analysis)]) -> Vec<u8> {
    let mut bytes = Vec::new();
    sections::push(&mut bytes, &Section { kind: BASE, body: &base::write(text, analyses) });
    for &layer in Layer::VARIANTS {
        if analyses.iter().any(|(_, analysis)| layer.is_in(analysis)) {
            let mut out = Writer::default();
            analyses.iter().for_each(|(_, analysis)| layer.write(&mut out, analysis));
            sections::push(&mut bytes, &Section { kind: layer as u32, body: &out.finish() });
        }
    }
    bytes
}

/// Passes over the sections that a later release has added.
pub fn read(version: u32, text: &str, bytes: &[u8]) -> Option<BTreeMap<usize, Analysis>> {
    if version < 2 {
        return base::read(text, bytes);
    }
    let sections = sections::split(bytes)?;
    let body = |kind: u32| sections.iter().find(|section| section.kind == kind).map(|section| section.body);
    let mut analyses = base::read(text, body(BASE)?)?;
    for &layer in Layer::VARIANTS {
        if let Some(mut input) = body(layer as u32).map(Reader::new) {
            analyses.values_mut().try_for_each(|analysis| layer.read(&mut input, analysis))?;
        }
    }
    analyses.values().all(Analysis::is_well_formed).then_some(analyses)
}
