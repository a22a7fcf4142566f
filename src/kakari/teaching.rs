//! Making corrections one at a time, as the page's reader does. The command line only reads their file.

use unicode_normalization::UnicodeNormalization;

use super::corrections::{Correction, in_force};
use super::dictionary::Dictionary;
use super::learn::Change;
use super::phrase::Phrase;

/// Why a head cannot be chosen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Refusal {
    NotToTheRight,
    /// It would cross the arc between these.
    Crosses(usize, usize),
}

impl Correction {
    /// `heads` are those on show, one for each bunsetsu but the last.
    pub fn new(phrases: &[Phrase], heads: &[usize], dependent: usize, head: usize) -> Result<Self, Refusal> {
        if head <= dependent || head >= phrases.len() {
            return Err(Refusal::NotToTheRight);
        }
        let crosses = |&(from, to): &(usize, usize)| {
            (from < dependent && dependent < to && to < head)
                || (dependent < from && from < head && head < to)
        };
        if let Some((from, to)) = heads.iter().copied().enumerate().find(crosses) {
            return Err(Refusal::Crosses(from, to));
        }
        let sentence = phrases.iter().map(|phrase| phrase.text.clone()).collect();
        Ok(Self { sentence, dependent, head, dependency: phrases[dependent].on(&phrases[head]) })
    }

    pub fn is_of(&self, phrases: &[Phrase]) -> bool {
        self.sentence.len() == phrases.len()
            && self.sentence.iter().zip(phrases).all(|(text, phrase)| text.nfc().eq(phrase.text.nfc()))
    }
}

/// A dictionary that follows a list of corrections as it grows and shrinks.
pub struct Replay {
    original: Dictionary,
    /// The dictionary after `learned`, and what the last of those changed.
    latest: Option<(Dictionary, Change)>,
    learned: Vec<Correction>,
}

impl Replay {
    pub fn new(original: Dictionary) -> Self {
        Self { original, latest: None, learned: Vec::new() }
    }

    pub fn follow(&mut self, corrections: &[Correction]) {
        let wanted = in_force(corrections);
        if !self.learned.iter().eq(wanted.iter().copied().take(self.learned.len())) {
            (self.latest, self.learned) = (None, Vec::new());
        }
        for &correction in &wanted[self.learned.len()..] {
            let mut dictionary = self.latest.take().map_or_else(|| self.original.clone(), |latest| latest.0);
            let change = dictionary.correct(&correction.dependency);
            self.latest = Some((dictionary, change));
            self.learned.push(correction.clone());
        }
    }

    pub fn original(&self) -> &Dictionary {
        &self.original
    }

    pub fn dictionary(&self) -> &Dictionary {
        self.latest.as_ref().map_or(&self.original, |latest| &latest.0)
    }

    pub fn last_change(&self) -> Option<&Change> {
        self.latest.as_ref().map(|latest| &latest.1)
    }

    /// The arcs that were corrected in this very sentence, oldest first.
    pub fn pins(&self, phrases: &[Phrase]) -> Vec<(usize, usize)> {
        self.learned.iter().filter(|c| c.is_of(phrases)).map(|c| (c.dependent, c.head)).collect()
    }
}

#[cfg(all(test, feature = "train"))]
mod tests {
    use super::*;
    use crate::kakari::corrections::{self, CorrectionsError};
    use crate::kakari::samples::{best, dependency, dictionary, example};

    #[test]
    fn a_correction_reaches_the_same_words_and_their_clusters_and_can_be_taken_back() {
        let [taught, same, alike] = ["犬/が 走る 跳ぶ", "犬/が 走る 象/と 跳ぶ", "猫/が 走る 跳ぶ"]
            .map(|text| example(text, &[]).phrases);
        let mut replay = Replay::new(dictionary());
        let mut first_heads = |list: &[Correction]| {
            replay.follow(list);
            [&taught, &same, &alike]
                .map(|phrases| best(&replay.dictionary().look_up(phrases).pinned(replay.pins(phrases)))[0])
        };
        let [far, near] = [2, 1].map(|head| Correction::new(&taught, &[1, 2], 0, head).unwrap());
        assert_eq!(first_heads(&[]), [1, 1, 1]);
        assert_eq!(first_heads(std::slice::from_ref(&far)), [2, 3, 2]);
        assert_eq!(first_heads(&[far.clone(), near]), [1, 1, 1]);
        assert_eq!(first_heads(&[far]), [2, 3, 2]);
        assert_eq!(first_heads(&[]), [1, 1, 1]);
    }

    #[test]
    fn a_correction_may_neither_point_left_nor_cross() {
        let phrases = example("甲/が 乙/の 丙/を 丁/に 見る", &[]).phrases;
        let refusal =
            |heads: [usize; 4], dependent, head| Correction::new(&phrases, &heads, dependent, head).err();
        assert_eq!([0, 1].map(|head| refusal([4, 2, 4, 4], 1, head)), [Some(Refusal::NotToTheRight); 2]);
        assert_eq!(refusal([4, 2, 4, 4], 0, 3), Some(Refusal::Crosses(2, 4)));
        assert_eq!(refusal([2, 2, 4, 4], 1, 4), Some(Refusal::Crosses(0, 2)));
        assert_eq!(refusal([4, 2, 4, 4], 1, 4), None);
    }

    #[test]
    fn version_1_of_the_corrections_opens_and_every_fault_has_its_error() {
        let text = include_str!("../../tests/fixtures/corrections-v1.json");
        let read = |text: &str| corrections::read(text.as_bytes());
        let list = read(text).unwrap();
        assert_eq!((list[0].head, &list[0].dependency), (2, &dependency("犬/が 跳ぶ")));
        assert_eq!(corrections::write(&list), text);
        assert_eq!(read(&format!("\u{FEFF}{}", text.replace('\n', "\r\n"))).as_ref(), Ok(&list));
        let decomposed = read(&text.replace('が', "か\u{3099}")).unwrap().remove(0);
        assert!(
            decomposed.dependency == list[0].dependency
                && decomposed.is_of(&example("犬/が 走る 跳ぶ", &[]).phrases)
        );
        assert_eq!(read(&corrections::write(&[])), Ok(Vec::new()));
        for other in ["", "[]", "{}", "<html>", &"[".repeat(100_000)] {
            assert_eq!(read(other), Err(CorrectionsError::OtherFile));
        }
        assert_eq!(read(&text[..text.find("head").unwrap()]), Err(CorrectionsError::Damaged(2)));
        assert_eq!(read(&text.replace("\"version\":1", "\"version\":2")), Err(CorrectionsError::Version(2)));
        assert_eq!(read(&text.replace("\"head\":2", "\"head\":3")), Err(CorrectionsError::Impossible(1)));
        let many = vec![list[0].clone(); crate::limits::CORRECTIONS + 1];
        assert_eq!(read(&corrections::write(&many)), Err(CorrectionsError::TooMany));
    }
}
