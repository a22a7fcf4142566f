//! Streams of bits, with Exp-Golomb codes for numbers: the smaller, the shorter.

#[derive(Default)]
pub struct Writer {
    bytes: Vec<u8>,
    length: usize,
}

impl Writer {
    pub fn flag(&mut self, flag: bool) {
        if self.length.is_multiple_of(8) {
            self.bytes.push(0);
        }
        self.bytes[self.length / 8] |= u8::from(flag) << (7 - self.length % 8);
        self.length += 1;
    }

    pub fn fixed(&mut self, value: u64, width: u32) {
        (0..width).rev().for_each(|bit| self.flag(value >> bit & 1 == 1));
    }

    /// The numbers below 2 to the power of `order` take `order + 1` bits.
    pub fn number(&mut self, value: usize, order: u32) {
        let shifted = (value as u64).saturating_add(1 << order);
        self.fixed(0, shifted.ilog2() - order);
        self.fixed(shifted, shifted.ilog2() + 1);
    }

    pub fn character(&mut self, character: char) {
        self.flag(character.is_ascii());
        self.fixed(character.into(), if character.is_ascii() { 7 } else { 21 });
    }

    pub fn string(&mut self, text: &str) {
        self.number(text.chars().count(), 0);
        text.chars().for_each(|character| self.character(character));
    }

    /// Another word as seen from this one: the distance, 0 for none, and the side.
    pub fn place(&mut self, from: usize, to: Option<usize>) {
        self.number(to.map_or(0, |to| to.abs_diff(from)), 2);
        self.flag(to > Some(from));
    }

    pub fn finish(self) -> Vec<u8> {
        self.bytes
    }
}

/// Each method undoes the writer's of the same name, and gives `None` past the end.
pub struct Reader<'a> {
    bytes: &'a [u8],
    position: usize,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, position: 0 }
    }

    pub fn flag(&mut self) -> Option<bool> {
        let bit = self.bytes.get(self.position / 8)? >> (7 - self.position % 8) & 1;
        self.position += 1;
        Some(bit == 1)
    }

    pub fn fixed(&mut self, width: u32) -> Option<u32> {
        (0..width).try_fold(0, |value, _| Some(value << 1 | u32::from(self.flag()?)))
    }

    /// Below 2^28, so that a sum of a few fits any `usize`.
    pub fn number(&mut self, order: u32) -> Option<usize> {
        let mut width = order;
        while !self.flag()? {
            width = Some(width + 1).filter(|&width| width < 28)?;
        }
        Some(((1 << width | self.fixed(width)?) - (1 << order)) as usize)
    }

    pub fn character(&mut self) -> Option<char> {
        let width = if self.flag()? { 7 } else { 21 };
        char::from_u32(self.fixed(width)?)
    }

    pub fn string(&mut self) -> Option<String> {
        (0..self.number(0)?).map(|_| self.character()).collect()
    }

    pub fn place(&mut self, from: usize) -> Option<Option<usize>> {
        match (self.number(2)?, self.flag()?) {
            (0, _) => Some(None),
            (distance, true) => Some(Some(from + distance)),
            (distance, false) => from.checked_sub(distance).map(Some),
        }
    }
}
