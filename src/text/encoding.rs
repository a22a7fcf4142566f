//! Which encoding a file is in. Decoding is left to `encoding_rs` or the browser's `TextDecoder`.

/// An encoding that people save text in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Encoding {
    #[cfg_attr(feature = "cli", value(name = "utf-8", alias = "utf8"))]
    Utf8,
    #[cfg_attr(feature = "cli", value(name = "utf-16le", aliases = ["utf-16", "utf16"]))]
    Utf16Le,
    #[cfg_attr(feature = "cli", value(name = "utf-16be"))]
    Utf16Be,
    #[cfg_attr(feature = "cli", value(name = "shift_jis", aliases = ["shift-jis", "sjis", "cp932"]))]
    ShiftJis,
    #[cfg_attr(feature = "cli", value(name = "euc-jp", aliases = ["euc_jp", "eucjp"]))]
    EucJp,
    #[cfg_attr(feature = "cli", value(name = "iso-2022-jp"))]
    Iso2022Jp,
    #[cfg_attr(feature = "cli", value(name = "windows-1252", aliases = ["latin1", "iso-8859-1", "cp1252"]))]
    Windows1252,
}

/// Why the bytes do not tell their encoding.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Unreadable {
    #[error("this is a binary file, not text")]
    Binary,
    #[error("the encoding is ambiguous: it could be {} or {}", .0.label(), .1.label())]
    Ambiguous(Encoding, Encoding),
    #[error("the encoding is ambiguous: it could be euc-jp, or a Chinese or Korean one such as GBK")]
    NoKana,
    #[error("the encoding is none of UTF-8, UTF-16, Shift_JIS and EUC-JP")]
    Unknown,
}

impl Encoding {
    /// Its label in the WHATWG Encoding Standard.
    pub fn label(self) -> &'static str {
        match self {
            Self::Utf8 => "utf-8",
            Self::Utf16Le => "utf-16le",
            Self::Utf16Be => "utf-16be",
            Self::ShiftJis => "shift_jis",
            Self::EucJp => "euc-jp",
            Self::Iso2022Jp => "iso-2022-jp",
            Self::Windows1252 => "windows-1252",
        }
    }

    /// The encoding of a file, or of a piece that starts between characters.
    pub fn sniff(bytes: &[u8]) -> Result<Self, Unreadable> {
        match bytes {
            [0xEF, 0xBB, 0xBF, ..] => return Ok(Self::Utf8),
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => return Err(Unreadable::Unknown),
            [0xFF, 0xFE, ..] => return Ok(Self::Utf16Le),
            [0xFE, 0xFF, ..] => return Ok(Self::Utf16Be),
            [b'%', b'P', b'D', b'F', b'-', ..] => return Err(Unreadable::Binary),
            _ => {}
        }
        let controls = bytes.iter().filter(|&&byte| is_binary(byte)).count();
        let (wide, broken) = utf8_counts(bytes);
        if controls == 0 && broken == 0 && (wide > 0 || bytes.is_ascii()) {
            let is_jis = wide == 0 && bytes.windows(3).any(|escape| escape == b"\x1B$B");
            return Ok(if is_jis { Self::Iso2022Jp } else { Self::Utf8 });
        }
        match (utf16_score(bytes, u16::from_le_bytes), utf16_score(bytes, u16::from_be_bytes)) {
            (0, 0) => {}
            (little, big) if little == big => {
                return Err(Unreadable::Ambiguous(Self::Utf16Le, Self::Utf16Be));
            }
            (little, big) => return Ok(if little > big { Self::Utf16Le } else { Self::Utf16Be }),
        }
        if bytes.contains(&0) || controls > 1 + bytes.len() / 50 {
            return Err(Unreadable::Binary);
        }
        // UTF-8 with a fault is still UTF-8: the decoder will name the line.
        if wide > 4 * broken || bytes.is_ascii() {
            return Ok(Self::Utf8);
        }
        legacy(bytes)
    }
}

/// A control that text does not use: any but white space, the end-of-file mark of DOS, and escape.
fn is_binary(byte: u8) -> bool {
    matches!(byte, 0..=8 | 0x0E..=0x19 | 0x1C..=0x1F)
}

/// Characters beyond ASCII, and faults other than a last character cut short.
fn utf8_counts(bytes: &[u8]) -> (usize, usize) {
    let wide = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    (wide, bytes.utf8_chunks().count().saturating_sub(1))
}

/// How many units are ASCII, kana or Japanese punctuation; 0 if this is no text in UTF-16.
fn utf16_score(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> usize {
    let units = bytes.as_chunks().0;
    let (mut telling, mut odd) = (0, 0);
    for &pair in units {
        match unit(pair) {
            9..=13 | 0x20..=0x7E | 0x3000..=0x300F | 0x3041..=0x30FF => telling += 1,
            0..=8 | 0xFFFE.. => return 0,
            0xA0..=0x17F | 0x2000..=0x27FF | 0x4E00..=0x9FFF | 0xD800..=0xDFFF | 0xFF01..=0xFF9F => {}
            _ => odd += 1,
        }
    }
    // Bytes of other encodings often look like kanji, but they hold no zero.
    let needed = if bytes.contains(&0) { units.len() / 10 } else { units.len().div_ceil(4).max(2) };
    if telling >= needed && 10 * odd <= units.len() { telling } else { 0 }
}

/// What a reading of the bytes in a Japanese encoding finds.
#[derive(Default)]
struct Tally {
    /// Full-width kana and punctuation, which other encodings hardly ever resemble.
    kana: usize,
    /// Of those, the kana.
    letters: usize,
    others: usize,
    /// Of those, half-width kana and kanji of the second level.
    rare: usize,
    faults: usize,
}

enum Found {
    Kana,
    Other,
    Fault,
}

impl Tally {
    fn of(mut bytes: &[u8], first: fn(&[u8]) -> (Found, usize)) -> Self {
        let mut tally = Self::default();
        while let Some(start) = bytes.iter().position(|byte| !byte.is_ascii()) {
            let (found, length) = first(&bytes[start..]);
            tally.letters +=
                usize::from(matches!((&found, bytes[start]), (Found::Kana, 0x82 | 0x83 | 0xA4 | 0xA5)));
            tally.rare += usize::from(matches!(found, Found::Other) && bytes[start] > 0x9F);
            bytes = &bytes[start + length..];
            match found {
                Found::Kana => tally.kana += 1,
                Found::Other => tally.others += 1,
                // A long sample may end inside a character.
                Found::Fault => tally.faults += usize::from(!bytes.is_empty() || tally.kana == 0),
            }
        }
        tally
    }

    fn is_possible(&self) -> bool {
        20 * self.faults <= self.kana
    }
}

fn shift_jis(bytes: &[u8]) -> (Found, usize) {
    match bytes {
        [0x81, 0x40..=0x49, ..] | [0x82, 0x9F..=0xF1, ..] | [0x83, 0x40..=0x96, ..] => (Found::Kana, 2),
        [0x81..=0x9F | 0xE0..=0xEE | 0xFA..=0xFC, 0x40..=0x7E | 0x80..=0xFC, ..] => (Found::Other, 2),
        [0xA1..=0xDF, ..] => (Found::Other, 1),
        _ => (Found::Fault, 1),
    }
}

fn euc_jp(bytes: &[u8]) -> (Found, usize) {
    match bytes {
        [0xA1, 0xA1..=0xAA, ..] | [0xA4 | 0xA5, 0xA1..=0xF6, ..] => (Found::Kana, 2),
        [0xA1..=0xFE, 0xA1..=0xFE, ..] | [0x8E, 0xA1..=0xDF, ..] => (Found::Other, 2),
        [0x8F, 0xA1..=0xFE, 0xA1..=0xFE, ..] => (Found::Other, 3),
        _ => (Found::Fault, 1),
    }
}

fn legacy(bytes: &[u8]) -> Result<Encoding, Unreadable> {
    let (shift, euc) = (Tally::of(bytes, shift_jis), Tally::of(bytes, euc_jp));
    // Chinese and Korean encodings have the structure of EUC-JP, but not its share of kana.
    let is_japanese = |tally: &Tally| tally.others < 40 || 10 * tally.kana > tally.others;
    // In Windows-1252 an accented letter or an apostrophe makes a kanji of Shift_JIS with the byte after it.
    let touches_letter = |pair: &[u8]| pair[0].is_ascii_alphabetic() && !pair[1].is_ascii();
    let has_long_run = bytes.windows(4).any(|run| !run.iter().any(u8::is_ascii));
    let is_sparse = bytes.windows(2).all(|pair| pair.iter().any(u8::is_ascii));
    let is_western = shift.kana == 0 && (is_sparse || !has_long_run && bytes.windows(2).any(touches_letter));
    // Chinese and Korean have the marks of EUC-JP too, and in Shift_JIS they are half-width kana and rare kanji.
    let is_common_kanji = shift.kana > 0 || shift.rare == 0;
    match (shift.is_possible(), euc.is_possible()) {
        (true, _) if is_western => Err(Unreadable::Ambiguous(Encoding::ShiftJis, Encoding::Windows1252)),
        (true, true) if shift.kana == euc.kana => {
            Err(Unreadable::Ambiguous(Encoding::ShiftJis, Encoding::EucJp))
        }
        (true, true) if shift.kana > euc.kana => Ok(Encoding::ShiftJis),
        (_, true) if is_japanese(&euc) && euc.letters == 0 => Err(Unreadable::NoKana),
        (_, true) if is_japanese(&euc) => Ok(Encoding::EucJp),
        (true, false) if is_common_kanji => Ok(Encoding::ShiftJis),
        _ => Err(Unreadable::Unknown),
    }
}
