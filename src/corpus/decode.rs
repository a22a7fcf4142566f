//! Bytes in any encoding as a stream of UTF-8 with line feeds.

use std::io::{self, BufRead, Read};

use encoding_rs::DecoderResult;

use crate::text::encoding::{Encoding, Unreadable};

/// Bytes that the encoding is judged on, and that are decoded at a time.
const SAMPLE: usize = 1 << 16;

pub struct Decoded<R> {
    source: R,
    /// `None` while all has been plain ASCII, which the encodings share.
    decoder: Option<encoding_rs::Decoder>,
    text: Vec<u8>,
    given: usize,
    line: usize,
    follows_return: bool,
    is_over: bool,
    /// Held back until the text before it has been read.
    fault: Option<io::Error>,
}

impl<R: BufRead> Decoded<R> {
    /// Detects the encoding unless it is given. A byte order mark overrules both.
    pub fn new(source: R, encoding: Option<Encoding>) -> Self {
        Self {
            source,
            decoder: encoding.map(decoder),
            text: Vec::new(),
            given: 0,
            line: 1,
            follows_return: false,
            is_over: false,
            fault: None,
        }
    }

    fn refill(&mut self) -> io::Result<()> {
        let available = self.source.fill_buf()?;
        let mut bytes = available[..available.len().min(SAMPLE)].to_vec();
        self.source.consume(bytes.len());
        self.is_over = bytes.is_empty();
        if self.decoder.is_none() && !is_plain(&bytes) {
            // Whole lines of UTF-8 are judged at once, as someone may be typing them.
            if !(bytes.ends_with(b"\n") && !bytes.contains(&0) && str::from_utf8(&bytes).is_ok()) {
                self.source.by_ref().take(SAMPLE as u64).read_to_end(&mut bytes)?;
            }
            self.decoder = Some(decoder(Encoding::sniff(&bytes).map_err(refusal)?));
        }
        let Some(decoder) = &mut self.decoder else {
            self.push(&bytes);
            return Ok(());
        };
        let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
        let mut text = String::with_capacity(room.expect("a sample is small"));
        let (result, _) = decoder.decode_to_string_without_replacement(&bytes, &mut text, self.is_over);
        let name = decoder.encoding().name();
        self.push(text.as_bytes());
        if result != DecoderResult::InputEmpty {
            let cause = format!(
                "line {}: not valid {name}; if it is in another encoding, give --encoding",
                self.line
            );
            (self.fault, self.is_over) = (Some(io::Error::new(io::ErrorKind::InvalidData, cause)), true);
        }
        Ok(())
    }

    fn push(&mut self, text: &[u8]) {
        if !self.follows_return && !text.contains(&b'\r') {
            self.line += text.iter().filter(|&&byte| byte == b'\n').count();
            return self.text.extend(text);
        }
        for &byte in text {
            if !(byte == b'\n' && self.follows_return) {
                self.text.push(if byte == b'\r' { b'\n' } else { byte });
                self.line += usize::from(byte == b'\r' || byte == b'\n');
            }
            self.follows_return = byte == b'\r';
        }
    }
}

fn is_plain(bytes: &[u8]) -> bool {
    !bytes.starts_with(b"%PDF-") && bytes.iter().all(|byte| matches!(byte, b' '..=b'~' | b'\t'..=b'\r'))
}

fn decoder(encoding: Encoding) -> encoding_rs::Decoder {
    encoding_rs::Encoding::for_label(encoding.label().as_bytes())
        .expect("the labels are standard")
        .new_decoder()
}

fn refusal(cause: Unreadable) -> io::Error {
    let advice = match cause {
        Unreadable::Binary => "",
        Unreadable::Ambiguous(..) => "; say which with --encoding",
        Unreadable::NoKana => "; give --encoding euc-jp, or save it as UTF-8",
        Unreadable::Unknown => "; save it as UTF-8, or for Western text give --encoding windows-1252",
    };
    io::Error::new(io::ErrorKind::InvalidData, format!("{cause}{advice}"))
}

impl<R: BufRead> BufRead for Decoded<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.given == self.text.len() {
            if self.is_over {
                return self.fault.take().map_or(Ok(&[]), Err);
            }
            self.text.clear();
            self.given = 0;
            self.refill()?;
        }
        Ok(&self.text[self.given..])
    }

    fn consume(&mut self, amount: usize) {
        self.given += amount;
    }
}

impl<R: BufRead> Read for Decoded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.fill_buf()?.read(buffer)?;
        self.consume(length);
        Ok(length)
    }
}

#[cfg(test)]
mod tests {
    use encoding_rs::{EUC_JP, EUC_KR, ISO_2022_JP, SHIFT_JIS, WINDOWS_1252};

    use super::*;

    fn decode(bytes: &[u8], encoding: Option<Encoding>) -> Result<String, String> {
        let mut text = String::new();
        let result = Decoded::new(bytes, encoding).read_to_string(&mut text);
        result.map(|_| text).map_err(|error| error.to_string())
    }

    fn savings(text: &str) -> Vec<Vec<u8>> {
        let mut all = Vec::new();
        for ending in ["\n", "\r\n", "\r"] {
            let text = text.replace('\n', ending);
            all.extend(
                [SHIFT_JIS, EUC_JP, ISO_2022_JP].map(|encoding| encoding.encode(&text).0.into_owned()),
            );
            for text in [format!("\u{FEFF}{text}"), text] {
                all.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
                all.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
                all.push(text.into_bytes());
            }
        }
        all
    }

    #[test]
    fn every_way_of_saving_gives_the_clean_text() {
        let late = "plain\n".repeat(20_000) + &"長い文を書く。\n".repeat(9_000);
        for text in [
            "猫が寝た。",
            "雨がやんだ\n\nパンを買う\n",
            "Owls hunt.\nMice hide.",
            "ｺﾝﾋﾞﾆで買った。\n",
            "",
            &late,
        ] {
            for (index, bytes) in savings(text).iter().enumerate() {
                // ISO-2022-JP has no half-width kana.
                if !(text.starts_with('ｺ') && bytes.contains(&0x1B)) {
                    assert!(decode(bytes, None).as_deref() == Ok(text), "{index} of {:.20}", text);
                }
            }
        }
    }

    #[test]
    fn bytes_may_arrive_one_at_a_time() {
        for bytes in savings("猫が寝た。\n犬も寝た。\n").iter().filter(|bytes| bytes[0] >= 0x80) {
            let lines: Vec<_> =
                Decoded::new(io::BufReader::with_capacity(1, &bytes[..]), None).lines().collect();
            assert_eq!(
                lines.into_iter().map(Result::unwrap).collect::<Vec<_>>(),
                ["猫が寝た。", "犬も寝た。"]
            );
        }
    }

    #[test]
    fn doubt_is_said_and_can_be_settled() {
        for (text, saved, encoding) in [
            ("大学", EUC_JP, Encoding::EucJp),
            ("ｺﾝﾋﾞﾆｽ", SHIFT_JIS, Encoding::ShiftJis),
            ("It’s late.", WINDOWS_1252, Encoding::Windows1252),
            ("A café opened.", WINDOWS_1252, Encoding::Windows1252),
        ] {
            let bytes = saved.encode(text).0;
            assert!(decode(&bytes, None).unwrap_err().contains("--encoding"), "{text}");
            assert_eq!(decode(&bytes, Some(encoding)).as_deref(), Ok(text));
        }
        assert!(decode(&EUC_KR.encode(&"고양이가 잔다. ".repeat(20)).0, None).is_err());
    }

    #[test]
    fn binary_files_are_refused_and_faults_are_named_by_line() {
        let mut random = fastrand::Rng::with_seed(1);
        let noise: Vec<_> = (0..3000).map(|_| random.u8(..)).collect();
        for bytes in
            [&b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR"[..], b"PK\x03\x04\x14\0\0\0", b"%PDF-1.7\n", &[0; 64], &noise]
        {
            assert!(decode(bytes, None).unwrap_err().contains("binary"));
        }
        let damaged = ["猫が窓辺で寝た。\r\n".as_bytes(), b"a\xFFb"].concat();
        assert!(decode(&damaged, None).unwrap_err().starts_with("line 2: not valid UTF-8"));
    }
}
