//! Percent-encoding, and its decoding after a rough journey.

use super::Damage;

/// Leaves nothing that a mail program takes for the end of a link.
pub fn encode(text: &str) -> String {
    let bytes = text.as_bytes();
    let mut out = String::new();
    for (index, &byte) in bytes.iter().enumerate() {
        let is_inner_mark = b"-._:".contains(&byte) && index + 1 < bytes.len();
        // Otherwise a typed `%20` would look like a space encoded twice.
        let follows_percent = bytes[..index].ends_with(b"%");
        if (byte.is_ascii_alphanumeric() || is_inner_mark) && !follows_percent {
            out.push(byte.into());
        } else {
            out += &format!("%{byte:02X}");
        }
    }
    out
}

/// The text, with `Damage::Text` if some of it was unreadable.
pub fn decode(value: &str) -> (String, Option<Damage>) {
    // Form encoders write a space as a plus, and all encoders escape a real one.
    let has_spaces = value.contains("%20") || value.contains(' ');
    let (once, is_whole) = decode_once(&if has_spaces { value.into() } else { value.replace('+', " ") });
    if value.contains('%') && value.split('%').skip(1).all(|escape| escape.starts_with("25")) {
        let (twice, is_whole) = decode_once(&once);
        if is_whole && twice != once && twice.contains(|c: char| !c.is_ascii_alphanumeric()) {
            return (twice, Some(Damage::Mended));
        }
    }
    (once, (!is_whole).then_some(Damage::Text))
}

/// The text, and whether it is whole. A `%` that starts no escape stands for itself.
pub fn decode_once(value: &str) -> (String, bool) {
    let digit = |byte: &u8| char::from(*byte).to_digit(16);
    let (mut bytes, mut rest, mut is_whole) = (Vec::new(), value.as_bytes(), true);
    while let [first, after @ ..] = rest {
        let escaped =
            after.first().and_then(digit).zip(after.get(1).and_then(digit)).filter(|_| *first == b'%');
        let has_escapes = bytes.len() + rest.len() < value.len();
        if *first == b'%' && has_escapes && after.len() < 2 && after.iter().all(u8::is_ascii_hexdigit) {
            is_whole = false;
            break;
        }
        bytes.push(escaped.map_or(*first, |(high, low)| (high * 16 + low) as u8));
        rest = &after[if escaped.is_some() { 2 } else { 0 }..];
    }
    (readable(&bytes), is_whole && str::from_utf8(&bytes).is_ok())
}

/// The bytes that are UTF-8.
pub fn readable(bytes: &[u8]) -> String {
    bytes.utf8_chunks().map(|chunk| chunk.valid()).collect()
}
