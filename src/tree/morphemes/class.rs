//! What a morpheme does in its bunsetsu, and the conjugation forms that syntax tells apart.

use crate::tree::{Juman, Word, Xpos};

/// JUMAN's parts of speech, regrouped by syntactic behaviour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Noun,
    /// A proper noun or a pronoun.
    Name,
    /// The 勉強 of 勉強する.
    VerbalNoun,
    Verb,
    Adjective,
    /// Also a conjunction or an interjection that stands alone.
    Adverb,
    /// この, 大きな.
    Adnominal,
    Prefix,
    /// さん, たち.
    NounSuffix,
    /// The 的 of 国際的な.
    AdjectiveSuffix,
    /// The さ of 高さ.
    NominalSuffix,
    /// The の of 話すのが.
    Nominaliser,
    Copula,
    /// Whatever inflects after a predicate: ます, られる, the 始める of 読み始める.
    Auxiliary,
    CaseParticle,
    /// は, も, だけ.
    FocusParticle,
    /// Also the の and や between nouns, as in JUMAN.
    ConjunctiveParticle,
    FinalParticle,
    /// A word in parentheses after the content word.
    Aside,
    Stop,
    /// Also any other mark that separates, and white space.
    Comma,
    Opening,
    Closing,
}

const PRONOUNS: [&str; 18] = [
    "私",
    "わたし",
    "わたくし",
    "僕",
    "ぼく",
    "俺",
    "我々",
    "われわれ",
    "あなた",
    "貴方",
    "君",
    "きみ",
    "彼",
    "彼女",
    "彼ら",
    "誰",
    "だれ",
    "何",
];
const LIGHT_VERBS: [&str; 9] =
    ["する", "できる", "出来る", "いたす", "致す", "なさる", "いただく", "頂く", "いただける"];

pub fn is_pronoun(word: &Word) -> bool {
    word.xpos == Xpos::NominalDemonstrative
        || word.xpos.juman() == Some(Juman::Noun) && PRONOUNS.contains(&&*word.form)
}

/// The class of each morpheme of one bunsetsu.
pub fn classes(morphemes: &[Word]) -> Vec<Class> {
    use Class::*;
    let mut classes: Vec<_> = morphemes.iter().map(Class::of).collect();
    mark_aside(morphemes, &mut classes);
    // The last morpheme that is no particle or mark.
    let mut previous: Option<usize> = None;
    for (index, word) in morphemes.iter().enumerate() {
        if let Some(before) = previous {
            let form = Form::of(&morphemes[before]);
            let follows_predicate = classes[before].inflects();
            let is_light = LIGHT_VERBS.contains(&&*word.lemma) || word.xpos == Xpos::VerbalSuffix;
            match classes[index] {
                Verb | Auxiliary if is_light && matches!(classes[before], Noun | Name | Adverb) => {
                    (classes[before], classes[index]) = (VerbalNoun, Auxiliary);
                }
                Verb | Adjective if follows_predicate && (is_light || form != Form::Stem) => {
                    classes[index] = Auxiliary;
                }
                // The できる of 読むことができる.
                Verb | Adjective if classes[before] == Nominaliser => classes[index] = Auxiliary,
                Noun if follows_predicate && form.is_adnominal() && is_formal_noun(word) => {
                    classes[index] = Nominaliser;
                }
                // および, and the 共に of と共に.
                Adverb if word.xpos == Xpos::Conjunction || before + 1 < index => {
                    classes[index] = ConjunctiveParticle
                }
                _ => {}
            }
        }
        if !classes[index].is_particle() && !classes[index].is_punctuation() && classes[index] != Aside {
            previous = Some(index);
        }
    }
    classes
}

/// The index, among a bunsetsu's morphemes, of the one that carries its arcs.
pub fn content_head(morphemes: &[Word]) -> usize {
    let classes = classes(morphemes);
    let content = classes.iter().rposition(|class| class.is_content());
    content.or_else(|| classes.iter().position(|class| !class.is_punctuation())).unwrap_or(0)
}

fn is_formal_noun(word: &Word) -> bool {
    matches!(word.xpos, Xpos::FormalNoun | Xpos::AdverbialNoun) || word.form == "事"
}

fn mark_aside(morphemes: &[Word], classes: &mut [Class]) {
    let Some(content) = classes.iter().position(|class| class.is_content()) else { return };
    let mut opened = None;
    for (index, word) in morphemes.iter().enumerate().skip(content) {
        match &*word.form {
            "(" | "（" => opened = Some(index),
            ")" | "）" => {
                let inside = &mut classes[opened.take().unwrap_or(index)..index];
                inside.iter_mut().filter(|class| !class.is_punctuation()).for_each(|c| *c = Class::Aside);
            }
            _ => {}
        }
    }
}

impl Class {
    /// The class out of context.
    fn of(word: &Word) -> Self {
        match (&word.xpos, word.xpos.juman()) {
            _ if is_pronoun(word) => Self::Name,
            (Xpos::PersonName | Xpos::PlaceName | Xpos::OrganisationName | Xpos::OtherName, _) => Self::Name,
            (_, Some(Juman::Verb)) => Self::Verb,
            (_, Some(Juman::Adjective)) => Self::Adjective,
            (_, Some(Juman::Adnominal)) | (Xpos::AdnominalDemonstrative, _) => Self::Adnominal,
            (_, Some(Juman::Adverb | Juman::Conjunction | Juman::Interjection | Juman::Demonstrative)) => {
                Self::Adverb
            }
            (_, Some(Juman::Prefix)) => Self::Prefix,
            (Xpos::Classifier, _) => Self::Noun,
            (Xpos::NominalisingSuffix, _) => Self::NominalSuffix,
            (Xpos::AdjectivisingSuffix, _) => Self::AdjectiveSuffix,
            (Xpos::VerbalSuffix | Xpos::AdjectivalSuffix, _) | (_, Some(Juman::Auxiliary)) => Self::Auxiliary,
            (_, Some(Juman::Suffix)) => Self::NounSuffix,
            (_, Some(Juman::Copula)) => Self::Copula,
            (Xpos::CaseParticle, _) => Self::CaseParticle,
            (Xpos::FocusParticle, _) => Self::FocusParticle,
            (Xpos::FinalParticle, _) => Self::FinalParticle,
            (_, Some(Juman::Particle)) => Self::ConjunctiveParticle,
            (Xpos::Kuten, _) => Self::Stop,
            (Xpos::OpeningMark, _) => Self::Opening,
            (Xpos::ClosingMark, _) => Self::Closing,
            (_, Some(Juman::Special)) if word.form.chars().all(|mark| "!?！？".contains(mark)) => {
                Self::Stop
            }
            (_, Some(Juman::Special)) if !word.form.chars().any(char::is_alphanumeric) => Self::Comma,
            _ => Self::Noun,
        }
    }

    pub fn is_content(self) -> bool {
        use Class::*;
        matches!(self, Noun | Name | VerbalNoun | Verb | Adjective | Adverb | Adnominal)
    }

    pub fn inflects(self) -> bool {
        matches!(self, Self::Verb | Self::Adjective | Self::AdjectiveSuffix | Self::Copula | Self::Auxiliary)
    }

    pub fn is_particle(self) -> bool {
        use Class::*;
        matches!(self, CaseParticle | FocusParticle | ConjunctiveParticle | FinalParticle)
    }

    pub fn is_punctuation(self) -> bool {
        matches!(self, Self::Stop | Self::Comma | Self::Opening | Self::Closing)
    }
}

/// JUMAN's conjugation forms, in ten groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Base,
    Past,
    Attributive,
    Irrealis,
    Continuative,
    Te,
    Conditional,
    Volitional,
    Imperative,
    /// Also of a word that does not inflect.
    Stem,
}

impl Form {
    pub fn of(word: &Word) -> Self {
        const BY_NAME: [(&str, Form); 13] = [
            ("テ形", Form::Te),
            ("チャ形", Form::Te),
            ("ジャ形", Form::Te),
            ("連用", Form::Continuative),
            ("連体", Form::Attributive),
            ("条件", Form::Conditional),
            ("推量", Form::Volitional),
            ("意志", Form::Volitional),
            ("命令", Form::Imperative),
            ("未然", Form::Irrealis),
            ("タ形", Form::Past),
            ("基本形", Form::Base),
            ("終止", Form::Base),
        ];
        let found = BY_NAME.iter().find(|(name, _)| word.conjugation_form.contains(name));
        found.map_or(Self::Stem, |&(_, form)| form)
    }

    /// Whether a clause that ends in this form can modify a noun.
    pub fn is_adnominal(self) -> bool {
        matches!(self, Self::Base | Self::Past | Self::Attributive)
    }
}
