//! The analysis of a sentence. Its JSON form is a public contract.

mod argument;
mod bunsetsu;
#[cfg(any(feature = "cli", feature = "web"))]
mod difference;
#[cfg(feature = "web")]
mod edit;
mod pin;
#[cfg(feature = "web")]
mod stop;
mod warning;

pub use argument::{Argument, Gap, Role};
pub use bunsetsu::Bunsetsu;
#[cfg(any(feature = "cli", feature = "web"))]
pub use difference::Difference;
pub use pin::Pin;
pub use warning::{Reason, Warning};

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::ccg::{Category, Derivation};
use crate::language::Language;
use crate::tree::{Sentence, Upos, Word, Xpos};

/// One reading of one sentence, with every layer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Analysis {
    /// The sentence as typed.
    pub text: String,
    /// The marks with which the text begins to say how good it is, such as `*` or `??`. They are not parsed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub judgement: Option<String>,
    /// Its language.
    pub lang: Language,
    /// Its words, or in Japanese its morphemes.
    pub tokens: Vec<Token>,
    /// The greatest left-corner depth of its words.
    pub depth: usize,
    /// Its bunsetsu; none in English.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub bunsetsu: Vec<Bunsetsu>,
    /// One derivation of the whole sentence, or its fragments left to right. None for an imported tree.
    pub derivations: Vec<Derivation>,
    /// The places of its displaced arguments, left to right.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub gaps: Vec<Gap>,
    /// What the reader should know.
    pub notes: Vec<Note>,
    /// Faults in the sentence, and doubts about this reading.
    #[serde(default)]
    pub warnings: Vec<Warning>,
    /// This reading's share of the probability of the readings found.
    pub probability: f32,
    /// The next-best readings, best first, if they were asked for.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub alternatives: Vec<Analysis>,
    /// The lines of an imported CoNLL-U sentence, which an export writes again.
    #[serde(skip)]
    pub(crate) source: String,
}

/// A word with its tags and its place in the tree.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Token {
    /// Exactly as typed.
    pub form: String,
    /// Where it starts in the sentence, in code points.
    pub start: usize,
    /// Where it ends, exclusive.
    pub end: usize,
    /// The dictionary form.
    pub lemma: String,
    /// The Universal Dependencies part of speech.
    pub upos: String,
    /// The Penn tag, or the JUMAN part of speech with its subdivision: `助詞-格助詞`.
    pub xpos: String,
    /// JUMAN's conjugation type, or empty.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub conjugation_type: String,
    /// JUMAN's conjugation form, or empty.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub conjugation_form: String,
    /// The head in a projective tree, counted from 1; 0 for the root.
    pub head: usize,
    /// The relation to the head.
    pub deprel: String,
    /// The head that a linguist would draw, if it is another. Its arc may cross others.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub syntactic_head: Option<usize>,
    /// The relation in the linguist's tree, if it is another.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub syntactic_deprel: Option<String>,
    /// Its arguments, if it is a predicate.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub arguments: Vec<Argument>,
    /// The roles that a Japanese predicate has, and that no word of the sentence fills.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub dropped: Vec<Role>,
    /// A Japanese morpheme in hiragana, as it is read here.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reading: Option<String>,
    /// The same in Hepburn, with macrons.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub romaji: Option<String>,
    /// The HPSG lexical template; empty in an imported tree.
    pub supertag: String,
    /// The CCG category; `None` only in an imported tree.
    pub category: Option<Category>,
    /// The Brown cluster's bit string, if the word has one.
    pub cluster: Option<String>,
    /// The left-corner stack depth after this word.
    pub depth: usize,
    /// The likeliest templates before the search, best first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub supertag_candidates: Vec<Candidate<String>>,
    /// The likeliest categories before the search, best first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub category_candidates: Vec<Candidate<Category>>,
    /// The likeliest heads before the search, best first, counted like `head`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub head_candidates: Vec<Candidate<usize>>,
}

/// One of the model's guesses for a word.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Candidate<T> {
    /// The guess.
    pub value: T,
    /// From 0 to 1.
    pub probability: f32,
}

/// A caution about an analysis. JSON holds its English message.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Note {
    /// The search found no whole derivation.
    #[serde(rename = "No whole derivation was found, so these are fragments.")]
    Fragments,
    /// The sentence is past the length limit.
    #[serde(rename = "The sentence is too long to parse whole, so it was analysed in pieces.")]
    TooLong,
    /// The model gives part of this reading a low probability.
    #[serde(rename = "The parser is unsure of this analysis.")]
    Unsure,
    /// The text seems to be in a third language.
    #[serde(rename = "This does not look like English or Japanese, so the analysis means little.")]
    OtherLanguage,
    /// An imported tree was not projective.
    #[serde(rename = "Crossing arcs were lifted to make the tree projective.")]
    Lifted,
    /// A correction stands that the parser could not follow.
    #[serde(rename = "This analysis was edited by hand, so its layers may disagree.")]
    Edited,
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl Token {
    /// A word of which nothing is known.
    #[cfg(any(feature = "cli", feature = "web"))]
    pub(crate) fn bare(form: &str, span: std::ops::Range<usize>) -> Self {
        Self {
            form: form.into(),
            start: span.start,
            end: span.end,
            lemma: String::new(),
            upos: String::new(),
            xpos: String::new(),
            conjugation_type: String::new(),
            conjugation_form: String::new(),
            head: 0,
            deprel: String::new(),
            syntactic_head: None,
            syntactic_deprel: None,
            arguments: Vec::new(),
            dropped: Vec::new(),
            reading: None,
            romaji: None,
            supertag: String::new(),
            category: None,
            cluster: None,
            depth: 0,
            supertag_candidates: Vec::new(),
            category_candidates: Vec::new(),
            head_candidates: Vec::new(),
        }
    }

    /// The head in the linguist's tree, counted like `head`.
    pub fn shown_head(&self) -> usize {
        self.syntactic_head.unwrap_or(self.head)
    }

    /// The relation in the linguist's tree.
    pub fn shown_deprel(&self) -> &str {
        self.syntactic_deprel.as_deref().unwrap_or(&self.deprel)
    }

    pub(crate) fn upos(&self) -> Upos {
        Upos::from(self.upos.as_str())
    }

    pub(crate) fn xpos(&self) -> Xpos {
        Xpos::from(self.xpos.as_str())
    }
}

impl Analysis {
    pub(crate) fn forms(&self) -> Vec<&str> {
        self.tokens.iter().map(|token| token.form.as_str()).collect()
    }

    /// The index of the bunsetsu that holds a morpheme.
    pub(crate) fn bunsetsu_of(&self, token: usize) -> Option<usize> {
        self.bunsetsu.iter().position(|bunsetsu| (bunsetsu.start..bunsetsu.end).contains(&token))
    }

    /// Those of the projective tree, from 0.
    pub(crate) fn heads(&self) -> Vec<Option<usize>> {
        self.tokens.iter().map(|token| token.head.checked_sub(1)).collect()
    }

    /// A word as figures show it: the first has the judgement before it.
    #[cfg(any(feature = "cli", feature = "web"))]
    pub(crate) fn shown_form(&self, word: usize) -> String {
        let marks = self.judgement.as_deref().filter(|_| word == 0).unwrap_or_default();
        format!("{marks}{}", self.tokens[word].form)
    }

    pub(crate) fn warning(&self, reason: Reason, tokens: Vec<usize>) -> Warning {
        Warning::new(reason, tokens, &self.forms())
    }

    /// The best reading, then the others.
    pub(crate) fn readings(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(&self.alternatives)
    }

    /// Whether an analysis from outside holds together well enough to be drawn.
    #[cfg(feature = "web")]
    pub(crate) fn is_well_formed(&self) -> bool {
        use crate::{limits, tree};

        let (sentence, words) = (self.sentence(), 0..self.tokens.len());
        let drawn = if self.bunsetsu.is_empty() { sentence.heads() } else { sentence.bunsetsu_heads() };
        let mut nodes = self.derivations.iter().flat_map(Derivation::nodes);
        let leaves = self.derivations.iter().flat_map(Derivation::leaves).map(|(token, _)| token);
        let morphemes = self.bunsetsu.iter().flat_map(|bunsetsu| bunsetsu.start..bunsetsu.end);
        self.tokens.iter().map(|token| token.depth).max() == Some(self.depth)
            && self.depth <= limits::IMPORTED_WORDS
            && (0.0..=1.001).contains(&self.probability)
            && (self.derivations.is_empty() || leaves.eq(words.clone()))
            && nodes
                .all(|node| matches!(node, Derivation::Leaf { .. }) || matches!(node.children().len(), 1 | 2))
            && (self.bunsetsu.is_empty() || morphemes.eq(words))
            && self.bunsetsu.iter().all(|bunsetsu| bunsetsu.start < bunsetsu.end)
            && tree::is_tree(&sentence.heads())
            && tree::is_tree(&drawn)
            && tree::is_projective(&drawn)
            && tree::is_tree(&Vec::from_iter(
                self.tokens.iter().map(|token| token.shown_head().checked_sub(1)),
            ))
            && (self.bunsetsu.is_empty()
                || tree::is_tree(&Vec::from_iter(self.bunsetsu.iter().map(|it| it.shown_head()))))
            && self.points_at_words()
    }

    #[cfg(feature = "web")]
    fn points_at_words(&self) -> bool {
        let arguments = self.tokens.iter().flat_map(|token| &token.arguments).map(|argument| argument.token);
        let gaps = self.gaps.iter().flat_map(|gap| [gap.filler, gap.head, gap.before.saturating_sub(1)]);
        let marked = self.warnings.iter().flat_map(|warning| warning.tokens.iter().copied());
        arguments.chain(gaps).chain(marked).all(|word| word < self.tokens.len())
    }

    /// The tags and dependencies in the form that the lower floors work on.
    pub(crate) fn sentence(&self) -> Sentence {
        let word = |token: &Token| Word {
            form: token.form.clone(),
            lemma: token.lemma.clone(),
            upos: token.upos(),
            xpos: token.xpos(),
            conjugation_type: token.conjugation_type.clone(),
            conjugation_form: token.conjugation_form.clone(),
            head: token.head.checked_sub(1),
            deprel: token.deprel.clone(),
            ..Word::default()
        };
        Sentence {
            text: self.text.clone(),
            words: self.tokens.iter().map(word).collect(),
            bunsetsu: self.bunsetsu.iter().map(|bunsetsu| bunsetsu.typed()).collect(),
            ..Sentence::default()
        }
    }
}
