//! A bunsetsu as the dictionary sees it: a content word and a string of function words.

use serde::{Deserialize, Serialize};

use crate::text::normalize;
use crate::tree::morphemes::{self, Class};
use crate::tree::{Sentence, Word, Xpos};

/// The paper's seven categories of content word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum PartOfSpeech {
    Noun,
    Verb,
    Adjective,
    Adnominal,
    Adverb,
    Pronoun,
    Conjunction,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ContentWord {
    pub lemma: String,
    pub pos: PartOfSpeech,
}

/// A content word that depends on another through its function words.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Dependency {
    pub kakari: ContentWord,
    pub function: String,
    pub uke: ContentWord,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Phrase {
    /// As typed.
    pub text: String,
    pub word: ContentWord,
    /// If there is no function word, the conjugation form in angle brackets, or nothing.
    pub function: String,
    pub(super) clues: Clues,
}

/// What only the back-off looks at.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Clues {
    /// The content word as the Brown clusters spell it.
    pub form: String,
    pub tag: String,
    pub first_tag: String,
    /// The last function word, with its tag and conjugation form.
    pub ending: String,
    pub is_predicate: bool,
    pub has_comma: bool,
    /// Brackets opened less brackets closed.
    pub brackets: i32,
}

impl Phrase {
    /// One for each bunsetsu.
    pub fn all(sentence: &Sentence) -> Vec<Self> {
        let morphemes = sentence.bunsetsu.iter().map(|b| sentence.words.get(b.start..b.end));
        morphemes.map(|morphemes| Self::new(morphemes.unwrap_or_default())).collect()
    }

    fn new(morphemes: &[Word]) -> Self {
        if morphemes.is_empty() {
            return Self::new(&[Word::default()]);
        }
        let (classes, head) = (morphemes::classes(morphemes), morphemes::content_head(morphemes));
        let content = &morphemes[head];
        let is_function =
            |class: Class| !class.is_punctuation() && !matches!(class, Class::NounSuffix | Class::Aside);
        let following = morphemes.iter().zip(&classes).skip(head + 1);
        let following: Vec<_> = following.filter(|pair| is_function(*pair.1)).map(|pair| pair.0).collect();
        // JUMAN counts the た of 見た and the て of 見て as conjugation, where the paper has function words.
        let function = match following.is_empty() && !content.conjugation_form.is_empty() {
            true => format!("〈{}〉", content.conjugation_form),
            false => following.iter().map(|word| normalize(&word.form)).collect(),
        };
        let ending = match following.last() {
            Some(last) if last.conjugation_form.is_empty() => normalize(&last.form) + last.xpos.as_ref(),
            last => last.unwrap_or(&content).conjugation_form.clone(),
        };
        let count = |wanted| classes.iter().filter(|&&class| class == wanted).count() as i32;
        let last = morphemes.iter().zip(&classes).rfind(|pair| *pair.1 != Class::Closing);
        let clues = Clues {
            form: normalize(&content.form),
            tag: morphemes[head..].iter().zip(&classes[head..]).fold(content.xpos.to_string(), with_suffix),
            first_tag: morphemes[0].xpos.to_string(),
            ending,
            is_predicate: classes.iter().any(|class| class.inflects()),
            has_comma: last.is_some_and(|pair| *pair.1 == Class::Comma),
            brackets: count(Class::Opening) - count(Class::Closing),
        };
        let text = morphemes.iter().map(|word| word.form.as_str()).collect();
        Self { text, word: ContentWord::new(content, classes[head]), function, clues }
    }

    pub fn on(&self, head: &Self) -> Dependency {
        Dependency { kakari: self.word.clone(), function: self.function.clone(), uke: head.word.clone() }
    }
}

/// A suffix such as 中 or 後 makes a noun behave otherwise.
fn with_suffix(tag: String, (word, class): (&Word, &Class)) -> String {
    if *class == Class::NounSuffix { word.lemma.clone() } else { tag }
}

impl ContentWord {
    fn new(word: &Word, class: Class) -> Self {
        let lemma = normalize(if matches!(&*word.lemma, "" | "*") { &word.form } else { &word.lemma });
        let pos = match class {
            Class::VerbalNoun => return Self { lemma: lemma + "する", pos: PartOfSpeech::Verb },
            _ if word.xpos == Xpos::Numeral => {
                return Self { lemma: "〈数〉".into(), pos: PartOfSpeech::Noun };
            }
            _ if word.xpos == Xpos::Conjunction => PartOfSpeech::Conjunction,
            _ if morphemes::is_pronoun(word) => PartOfSpeech::Pronoun,
            Class::Verb => PartOfSpeech::Verb,
            Class::Adjective => PartOfSpeech::Adjective,
            Class::Adnominal => PartOfSpeech::Adnominal,
            Class::Adverb => PartOfSpeech::Adverb,
            _ => PartOfSpeech::Noun,
        };
        Self { lemma, pos }
    }
}
