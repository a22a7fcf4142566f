//! Text in, analyses out: the one call that the page, the command line and the library share.

mod alternatives;
mod best;
#[cfg(feature = "web")]
mod corrected;
mod error;
mod fit;
mod labels;
mod layers;
mod noise;
mod options;
mod parsers;
mod pieces;
mod pinned_words;
mod reading;
mod score_doubt;
mod sense;
mod sense_japanese;
mod stolen_subject;
mod tagged;
#[cfg(all(test, feature = "cli"))]
mod tests;
mod trials;
mod usage;

pub use error::AnalysisError;
pub use options::Options;

use std::ops::Range;
use std::sync::OnceLock;

use crate::analysis::{Analysis, Note, Pin};
use crate::furigana::Furigana;
use crate::language::Language;
use crate::model::ModelError;
use crate::model::scorer::Scorer;
use crate::model::segmenter::Segmenter;
use crate::{limits, text};
use parsers::Parsers;
use tagged::Tagged;

/// Analyses text in the languages whose models it holds.
///
/// ```
/// # #[cfg(feature = "shipped")] {
/// let analyses = kozue::Analyzer::shipped().analyze("Birds sing.", &kozue::Options::default()).unwrap();
/// assert_eq!(analyses[0].tokens[1].lemma, "sing");
/// # }
/// ```
#[derive(Default)]
pub struct Analyzer {
    scorers: [Slot<Scorer>; 2],
    segmenter: Slot<Segmenter>,
    furigana: Slot<Furigana>,
    parsers: Parsers,
}

/// A model, or the bytes to unpack it from when it is first needed.
struct Slot<T> {
    model: OnceLock<Option<T>>,
    bytes: &'static [u8],
}

impl Analyzer {
    /// An analyzer with the models of this release. Each is unpacked when first needed.
    #[cfg(feature = "shipped")]
    pub fn shipped() -> Self {
        Self {
            scorers: [Slot::packed(kozue_models::ENGLISH), Slot::packed(kozue_models::JAPANESE)],
            segmenter: Slot::packed(kozue_models::SEGMENTER),
            furigana: Slot::packed(kozue_models::FURIGANA),
            ..Self::default()
        }
    }

    /// The files under `www/models/` that a language uses.
    pub fn files(language: Language) -> &'static [&'static str] {
        match language {
            Language::English => &["en.kzm"],
            Language::Japanese => &[Furigana::FILE, Segmenter::FILE, "ja.kzm"],
        }
    }

    /// Adds or replaces the model in `bytes`, one of [`Self::files`], and tells its language.
    pub fn load(&mut self, bytes: &[u8]) -> Result<Language, ModelError> {
        match Scorer::from_bytes(bytes) {
            Err(ModelError::NotAModel) => {
                match Furigana::from_bytes(bytes) {
                    Err(ModelError::NotAModel) => {
                        self.segmenter = Slot::loaded(Segmenter::from_bytes(bytes)?)
                    }
                    result => self.furigana = Slot::loaded(result?),
                }
                Ok(Language::Japanese)
            }
            result => {
                let scorer = result?;
                let language = scorer.language();
                self.scorers[language as usize] = Slot::loaded(scorer);
                Ok(language)
            }
        }
    }

    /// Whether a language can be analysed. Japanese can without `ja-furigana.kzf`, but then has no kana or romaji.
    pub fn has(&self, language: Language) -> bool {
        self.models(language).is_ok()
    }

    /// Splits `text` into sentences and analyses each. Pins apply to every sentence.
    pub fn analyze(&self, text: &str, options: &Options) -> Result<Vec<Analysis>, AnalysisError> {
        let results =
            text::sentences(text).into_iter().map(|sentence| self.analyze_sentence(&text[sentence], options));
        results.filter(|result| !matches!(result, Err(AnalysisError::Empty))).collect()
    }

    /// Analyses `text` as exactly one sentence.
    pub fn analyze_sentence(&self, text: &str, options: &Options) -> Result<Analysis, AnalysisError> {
        let detection = text::detect(text);
        let language = options.language.unwrap_or(detection.language);
        let judgement = text::judgement(text);
        let start = judgement.as_ref().map_or(0, |marks| marks.end);
        let ((scorer, segmenter), words) = (self.models(language)?, self.words(&text[start..], language)?);
        let words: Vec<_> = words.into_iter().map(|word| start + word.start..start + word.end).collect();
        let words = pinned_words::apply(text, words, &options.pins)?;
        let read = |text: &str, words: &[Range<usize>], options: &Options| {
            let tagged = Tagged::new(scorer, segmenter, text, words).with_labels(&options.pins);
            best::analyze(&self.parsers, &tagged, options)
        };
        let mut analysis = match words.len() {
            0 => return Err(AnalysisError::Empty),
            1..=limits::SENTENCE_WORDS => read(text, &words, options)?,
            _ if !options.pins.is_empty() => return Err(AnalysisError::Pins),
            _ => pieces::analyze(text, &words, |text, words| read(text, words, &Options::default()))?,
        };
        let labels =
            || options.pins.iter().filter(|pin| matches!(pin, Pin::Tag { .. } | Pin::Relation { .. }));
        if !labels().all(|pin| pin.holds(&analysis)) {
            return Err(AnalysisError::Pins);
        }
        analysis.alternatives.retain(|other| labels().all(|pin| pin.holds(other)));
        analysis.judgement = judgement.map(|marks| text[marks].into());
        analysis.alternatives.iter_mut().for_each(|other| other.judgement = analysis.judgement.clone());
        let is_unfamiliar =
            || language == Language::English && text::is_unfamiliar(text, |word| scorer.knows(word));
        if detection.is_other || is_unfamiliar() {
            analysis.notes.insert(0, Note::OtherLanguage);
            analysis.alternatives.iter_mut().for_each(|other| other.notes.insert(0, Note::OtherLanguage));
        }
        if language == Language::Japanese {
            self.pronounce(&mut analysis);
        }
        Ok(analysis)
    }

    /// Fills in kana and romaji. Each alternative gets its own, as they rest on tags and arcs.
    fn pronounce(&self, analysis: &mut Analysis) {
        let Some(furigana) = self.furigana.get(Furigana::from_bytes) else { return };
        let pronunciations = furigana.pronounce(analysis.sentence().words);
        for (token, pronunciation) in analysis.tokens.iter_mut().zip(pronunciations) {
            token.reading = Some(pronunciation.reading);
            token.romaji = Some(pronunciation.romaji);
        }
        analysis.alternatives.iter_mut().for_each(|other| self.pronounce(other));
    }

    /// The words of a sentence, as ranges of its bytes.
    pub(crate) fn words(&self, text: &str, language: Language) -> Result<Vec<Range<usize>>, AnalysisError> {
        let is_known = |word: &str| self.models(language).is_ok_and(|(scorer, _)| scorer.knows(word));
        Ok(match self.segmenter(language)? {
            Some(segmenter) => segmenter.words(text),
            None => text::english::rejoin(text, text::english::words(text), is_known),
        })
    }

    pub(crate) fn models(&self, language: Language) -> Result<(&Scorer, Option<&Segmenter>), AnalysisError> {
        let scorer = self.scorers[language as usize].get(Scorer::from_bytes);
        Ok((scorer.ok_or(AnalysisError::NoModel(language))?, self.segmenter(language)?))
    }

    /// English needs none.
    pub(crate) fn segmenter(&self, language: Language) -> Result<Option<&Segmenter>, AnalysisError> {
        let segmenter = || self.segmenter.get(Segmenter::from_bytes).ok_or(AnalysisError::NoModel(language));
        (language == Language::Japanese).then(segmenter).transpose()
    }
}

impl<T> Slot<T> {
    fn packed(bytes: &'static [u8]) -> Self {
        Self { model: OnceLock::new(), bytes }
    }

    fn loaded(model: T) -> Self {
        Self { model: Some(model).into(), bytes: &[] }
    }

    fn get(&self, unpack: fn(&[u8]) -> Result<T, ModelError>) -> Option<&T> {
        self.model.get_or_init(|| unpack(self.bytes).ok()).as_ref()
    }
}

impl<T> Default for Slot<T> {
    fn default() -> Self {
        Self::packed(&[])
    }
}
