//! Bits to analyses. Anyone can write a link, so whatever is read is checked to be well formed.

use std::collections::BTreeMap;

use super::{ARC_KINDS, LANGUAGES, NOTES, likely_results};
use crate::analysis::{Analysis, Bunsetsu, Token};
use crate::ccg::Derivation;
use crate::language::Language;
use crate::limits;
use crate::link::bits::Reader;
use crate::link::vocabulary::{Field, Vocabulary};

pub fn read(text: &str, bytes: &[u8]) -> Option<BTreeMap<usize, Analysis>> {
    let mut input = Reader::new(bytes);
    let mut vocabularies = LANGUAGES.map(Vocabulary::new);
    let mut room = Room { words: limits::LINK_WORDS, bytes: limits::LINK_BYTES };
    let mut analyses = BTreeMap::new();
    while input.flag()? {
        let (sentence, language) = (input.number(0)?, input.number(0)?);
        let mut decoder =
            Decoder { input: &mut input, tags: vocabularies.get_mut(language)?, room: &mut room };
        analyses
            .insert(sentence, decoder.analysis(text, LANGUAGES[language]).filter(Analysis::is_well_formed)?);
    }
    Some(analyses)
}

/// How much more a link may unfold into.
struct Room {
    words: usize,
    bytes: usize,
}

struct Decoder<'a, 'b> {
    input: &'a mut Reader<'b>,
    tags: &'a mut Vocabulary,
    room: &'a mut Room,
}

impl Decoder<'_, '_> {
    fn spend(&mut self, bytes: usize) -> Option<()> {
        self.room.bytes = self.room.bytes.checked_sub(bytes)?;
        Some(())
    }

    fn tag(&mut self, field: Field) -> Option<String> {
        let tag = self.tags.read(self.input, field)?;
        self.spend(tag.len()).map(|()| tag)
    }

    fn count(&mut self, order: u32) -> Option<usize> {
        self.input.number(order).filter(|&count| count <= limits::IMPORTED_WORDS)
    }

    fn analysis(&mut self, whole: &str, lang: Language) -> Option<Analysis> {
        let text = if self.input.flag()? {
            whole.get(self.input.number(4)?..)?.get(..self.input.number(4)?)?.to_owned()
        } else {
            self.input.string()?
        };
        self.spend(text.len())?;
        let probability = f32::from_bits(self.input.fixed(32)?);
        let notes =
            (0..self.count(0)?).map(|_| NOTES.get(self.input.number(0)?).copied()).collect::<Option<_>>()?;

        let (characters, count) = (Vec::from_iter(text.chars()), self.count(3)?);
        self.room.words = self.room.words.checked_sub(count)?;
        let mut tokens: Vec<Token> = Vec::new();
        for index in 0..count {
            let start = tokens.last().map_or(0, |last| last.end) + self.input.number(0)?;
            let end = start + 1 + self.input.number(1)?;
            tokens.push(self.token(index, characters.get(start..end)?.iter().collect(), start, end)?);
        }
        let mut bunsetsu: Vec<Bunsetsu> = Vec::new();
        for index in 0..self.count(0)? {
            let start = bunsetsu.last().map_or(0, |last| last.end);
            let (end, head) = (start + 1 + self.count(1)?, self.input.place(index)?);
            bunsetsu.push(Bunsetsu {
                start,
                end,
                head,
                syntactic_head: None,
                kind: *ARC_KINDS.get(self.input.number(0)?)?,
            });
        }
        let mut words = tokens.iter().enumerate();
        let derivations =
            (0..self.count(0)?).map(|_| self.derivation(&mut words, 0)).collect::<Option<_>>()?;
        let depth = tokens.iter().map(|token| token.depth).max()?;
        Some(Analysis {
            text,
            lang,
            tokens,
            depth,
            bunsetsu,
            derivations,
            notes,
            probability,
            alternatives: Vec::new(),
            source: String::new(),
            judgement: None,
            gaps: Vec::new(),
            warnings: Vec::new(),
        })
    }

    /// The fields stand in the order of their bits.
    fn token(&mut self, index: usize, form: String, start: usize, end: usize) -> Option<Token> {
        Some(Token {
            lemma: self.lemma(&form)?,
            upos: self.tag(Field::Upos)?,
            xpos: self.tag(Field::Xpos)?,
            conjugation_type: self.tag(Field::ConjugationType)?,
            conjugation_form: self.tag(Field::ConjugationForm)?,
            head: self.input.place(index)?.map_or(0, |head| head + 1),
            deprel: self.tag(Field::Relation)?,
            supertag: self.tag(Field::Template)? + &self.tag(Field::LexicalRules)?,
            category: match self.tag(Field::Category)?.as_str() {
                "" => None,
                spelling => Some(spelling.parse().ok()?),
            },
            cluster: match self.count(3)? {
                0 => None,
                length => Some(
                    (1..length).map(|_| char::from_digit(self.input.fixed(1)?, 2)).collect::<Option<_>>()?,
                ),
            },
            depth: self.input.number(0)? + 1,
            form,
            start,
            end,
            supertag_candidates: Vec::new(),
            category_candidates: Vec::new(),
            head_candidates: Vec::new(),
            syntactic_head: None,
            syntactic_deprel: None,
            dropped: Vec::new(),
            reading: None,
            romaji: None,
            arguments: Vec::new(),
        })
    }

    fn lemma(&mut self, form: &str) -> Option<String> {
        if self.input.flag()? {
            return Some(form.into());
        }
        let shared = form.chars().count().checked_sub(self.input.number(0)?)?;
        Some(String::from_iter(form.to_ascii_lowercase().chars().take(shared)) + &self.input.string()?)
    }

    fn derivation<'t>(
        &mut self,
        words: &mut impl Iterator<Item = (usize, &'t Token)>,
        nesting: usize,
    ) -> Option<Derivation> {
        if !self.input.flag().filter(|_| nesting <= limits::LINK_NESTING)? {
            let (token, word) = words.next()?;
            return Some(Derivation::Leaf { token, category: word.category.clone()? });
        }
        self.spend(size_of::<Derivation>())?;
        let mut children = Vec::new();
        for _ in 0..=self.input.fixed(1)? {
            children.push(self.derivation(words, nesting + 1)?);
        }
        let rule = self.tag(Field::Rule)?.parse().ok()?;
        let category = if self.input.flag()? {
            likely_results(&children)[self.input.fixed(2)? as usize]?.clone()
        } else {
            self.tag(Field::Category)?.parse().ok()?
        };
        Some(Derivation::Node { category, rule, children })
    }
}
