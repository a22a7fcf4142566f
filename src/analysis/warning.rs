//! What is wrong with a sentence, or doubtful in its analysis.

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr};

use crate::language::Language;

/// A fault or a doubt, with the words that it is about.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Warning {
    /// `ungrammatical` claims a fault in the sentence. Any other code is a doubt.
    pub code: String,
    /// In English.
    pub message: String,
    /// The indices of the words, from 0, in the order in which the message names them.
    pub tokens: Vec<usize>,
    pub(crate) reason: Reason,
}

/// What a warning is for. JSON and links hold its name, so a name must stay.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr, Serialize, Deserialize)]
#[cfg_attr(test, derive(strum::VariantArray))]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Reason {
    SingularSubject,
    PluralSubject,
    Person,
    SingularNoun,
    PluralNoun,
    SubjectCase,
    ObjectCase,
    BareVerb,
    PastParticiple,
    Participle,
    FillerWithoutGap,
    GapWithoutFiller,
    MissingSubject,
    MissingObject,
    MissingPlace,
    ExtraObject,
    DoubleO,
    ShikaWithoutNegation,
    LooseAttachment,
    NoClause,
    PoorScore,
}

impl Warning {
    /// `forms` are the words of the sentence.
    pub(crate) fn new(reason: Reason, tokens: Vec<usize>, forms: &[&str]) -> Self {
        let message = reason.message(Language::English, &tokens, forms);
        Self { code: reason.code().into(), message, tokens, reason }
    }

    /// Whether it claims a fault in the sentence.
    pub fn is_ungrammatical(&self) -> bool {
        self.code == UNGRAMMATICAL
    }
}

const UNGRAMMATICAL: &str = "ungrammatical";

impl Reason {
    fn code(self) -> &'static str {
        match self {
            Self::LooseAttachment => "rescued",
            Self::NoClause => "fragment",
            Self::PoorScore => "unlikely",
            _ => UNGRAMMATICAL,
        }
    }

    pub fn message(self, language: Language, tokens: &[usize], forms: &[&str]) -> String {
        let [a, b] = [0, 1].map(|place| tokens.get(place).and_then(|&word| forms.get(word)).unwrap_or(&""));
        let (english, japanese) = match self {
            Self::SingularSubject => (
                format!("“{a}” needs a singular subject, and “{b}” is plural."),
                format!("「{a}」の主語は単数のはずですが、「{b}」は複数です。"),
            ),
            Self::PluralSubject => (
                format!("“{a}” needs a plural subject, and “{b}” is singular."),
                format!("「{a}」の主語は複数のはずですが、「{b}」は単数です。"),
            ),
            Self::Person => (
                format!("“{a}” does not agree with its subject, “{b}”."),
                format!("「{a}」は主語の「{b}」と一致しません。"),
            ),
            Self::SingularNoun => (
                format!("“{a}” needs a singular noun, and “{b}” is plural."),
                format!("「{a}」には単数名詞が続くはずですが、「{b}」は複数です。"),
            ),
            Self::PluralNoun => (
                format!("“{a}” needs a plural noun, and “{b}” is singular."),
                format!("「{a}」には複数名詞が続くはずですが、「{b}」は単数です。"),
            ),
            Self::SubjectCase => (
                format!("“{a}” is the subject of “{b}”, but has the case of an object."),
                format!("「{a}」は「{b}」の主語ですが、目的格になっています。"),
            ),
            Self::ObjectCase => (
                format!("“{a}” is the object of “{b}”, but has the case of a subject."),
                format!("「{a}」は「{b}」の目的語ですが、主格になっています。"),
            ),
            Self::BareVerb => (
                format!("“{a}” needs the plain form of a verb, not “{b}”."),
                format!("「{a}」には「{b}」ではなく、動詞の原形が続きます。"),
            ),
            Self::PastParticiple => (
                format!("“{a}” needs a past participle, not “{b}”."),
                format!("「{a}」には「{b}」ではなく、過去分詞が続きます。"),
            ),
            Self::Participle => (
                format!("“{a}” needs an -ing form or a past participle, not “{b}”."),
                format!("「{a}」には「{b}」ではなく、現在分詞か過去分詞が続きます。"),
            ),
            Self::FillerWithoutGap => (
                format!("“{a}” has no gap to fill: the clause of “{b}” lacks nothing."),
                format!("「{a}」が埋める空所がありません。「{b}」の節には何も欠けていません。"),
            ),
            Self::GapWithoutFiller => (
                format!("“{a}” lacks its object, and nothing fills that gap."),
                format!("「{a}」の目的語が欠けていますが、その空所を埋める語がありません。"),
            ),
            Self::MissingSubject => {
                (format!("“{a}” needs a subject."), format!("「{a}」には主語が必要です。"))
            }
            Self::MissingObject => {
                (format!("“{a}” needs an object."), format!("「{a}」には目的語が必要です。"))
            }
            Self::MissingPlace => (
                format!("“{a}” needs a phrase that says where."),
                format!("「{a}」には場所を表す句が必要です。"),
            ),
            Self::ExtraObject => (
                format!("“{a}” is one object too many for “{b}”."),
                format!("「{a}」は「{b}」の目的語としては余分です。"),
            ),
            Self::DoubleO => (
                format!("“{a}” and “{b}” both have を (o), and one clause allows only one."),
                format!(
                    "「{a}」と「{b}」の両方に「を」が付いていますが、一つの節に「を」は一つしか使えません。"
                ),
            ),
            Self::ShikaWithoutNegation => (
                format!("“{a}” (shika) needs a negated predicate."),
                format!("「{a}」には否定の述語が必要です。"),
            ),
            Self::LooseAttachment => (
                format!("“{a}” fits nowhere, so it was attached loosely."),
                format!("「{a}」はどこにも収まらないため、ゆるくつなぎました。"),
            ),
            Self::NoClause => (
                "These words were read as a phrase, not as a sentence.".into(),
                "文ではなく、句として解析しました。".into(),
            ),
            Self::PoorScore => (
                format!("This analysis scores badly, most of all at “{a}”."),
                format!("この解析はスコアが低く、特に「{a}」が不確かです。"),
            ),
        };
        language.say(english, japanese)
    }
}
