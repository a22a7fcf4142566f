//! The two packed values of a permanent link: each a CRC-32 and a body, in URL-safe Base64.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::{GeneralPurpose, general_purpose::NO_PAD};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use super::{Damage, analyses, percent};
use crate::analysis::Analysis;
use crate::limits;

const BASE64: GeneralPurpose =
    GeneralPurpose::new(&base64::alphabet::URL_SAFE, NO_PAD.with_decode_allow_trailing_bits(true));

pub fn pack_text(text: &str) -> String {
    seal(checksum(text.as_bytes(), &[]), &miniz_oxide::deflate::compress_to_vec(text.as_bytes(), 9))
}

/// As much of the text as is there.
pub fn unpack_text(value: &str) -> (String, Option<Damage>) {
    let Some((sum, body)) = unseal(value) else { return (String::new(), Some(Damage::Text)) };
    match decompress_to_vec_with_limit(&body, limits::LINK_BYTES) {
        Ok(bytes) => (percent::readable(&bytes), (checksum(&bytes, &[]) != sum).then_some(Damage::Text)),
        Err(error) => {
            let damage =
                if error.status == TINFLStatus::HasMoreOutput { Damage::TooLarge } else { Damage::Text };
            // The unused part of the buffer is zeros.
            (percent::readable(&error.output).trim_end_matches('\0').into(), Some(damage))
        }
    }
}

/// The checksum covers the text too, as the words are stored as places in it.
pub fn pack_analyses(text: &str, analyses: &BTreeMap<usize, Analysis>) -> String {
    let body = analyses::write(text, analyses);
    seal(checksum(text.as_bytes(), &body), &body)
}

pub fn unpack_analyses(version: u32, text: &str, value: &str) -> Option<BTreeMap<usize, Analysis>> {
    let (sum, body) = unseal(value)?;
    (checksum(text.as_bytes(), &body) == sum).then(|| analyses::read(version, text, &body))?
}

fn checksum(text: &[u8], body: &[u8]) -> [u8; 4] {
    crc32fast::hash(&[text, body].concat()).to_le_bytes()
}

fn seal(sum: [u8; 4], body: &[u8]) -> String {
    let mut value = BASE64.encode([&sum, body].concat());
    // A mail program would leave a last `-` or `_` out of the link. The reader stops at the tilde.
    if value.ends_with(['-', '_']) {
        value += "~z";
    }
    value
}

/// Passes over whatever is not Base64: line breaks, quote marks, trailing punctuation.
fn unseal(value: &str) -> Option<([u8; 4], Vec<u8>)> {
    let mut digits = percent::decode(value).0;
    digits.truncate(digits.find('~').unwrap_or(digits.len()));
    digits.retain(|c| c.is_ascii_alphanumeric() || "-_".contains(c));
    if digits.len() % 4 == 1 {
        digits.pop();
    }
    let bytes = BASE64.decode(digits).ok()?;
    bytes.split_first_chunk().map(|(sum, body)| (*sum, body.to_vec()))
}

/// One analysis as the value of a setting: the version, a full stop, and what `a` would hold.
pub fn pack_one(analysis: &Analysis) -> String {
    format!("{}.{}", analyses::VERSION, pack_analyses(&analysis.text, &[(0, analysis.clone())].into()))
}

/// `None` if it is damaged, or is of another text.
pub fn unpack_one(text: &str, value: &str) -> Option<Analysis> {
    let (version, packed) = value.split_once('.')?;
    let version = version.parse().ok().filter(|&version| version <= analyses::VERSION)?;
    unpack_analyses(version, text, packed)?.remove(&0)
}
