//! Function words and conjugation, tagged as the corpora tag them.

use crate::tree::{Word, Xpos};
use crate::word_class::JapaneseClass;

pub const IRREALIS: &str = "未然形";
pub const CONTINUATIVE: &str = "基本連用形";
pub const BASE: &str = "基本形";
pub const PAST: &str = "タ形";
pub const TE: &str = "タ系連用テ形";

pub const VOWEL_VERB: &str = "母音動詞";

/// A conjugation type with its endings, in the order of the constants above.
const ENDINGS: [(&str, [&str; 5]); 16] = [
    (VOWEL_VERB, ["", "", "る", "た", "て"]),
    ("カ変動詞来", ["", "", "る", "た", "て"]),
    ("サ変動詞", ["さ", "し", "する", "した", "して"]),
    ("子音動詞カ行", ["か", "き", "く", "いた", "いて"]),
    ("子音動詞カ行促音便形", ["か", "き", "く", "った", "って"]),
    ("子音動詞ガ行", ["が", "ぎ", "ぐ", "いだ", "いで"]),
    ("子音動詞サ行", ["さ", "し", "す", "した", "して"]),
    ("子音動詞タ行", ["た", "ち", "つ", "った", "って"]),
    ("子音動詞ナ行", ["な", "に", "ぬ", "んだ", "んで"]),
    ("子音動詞バ行", ["ば", "び", "ぶ", "んだ", "んで"]),
    ("子音動詞マ行", ["ま", "み", "む", "んだ", "んで"]),
    ("子音動詞ラ行", ["ら", "り", "る", "った", "って"]),
    ("子音動詞ワ行", ["わ", "い", "う", "った", "って"]),
    ("動詞性接尾辞ます型", ["せ", "し", "す", "した", "して"]),
    ("イ形容詞アウオ段", ["く", "く", "い", "かった", "くて"]),
    ("イ形容詞イ段", ["く", "く", "い", "かった", "くて"]),
];

pub fn plain(form: &str, xpos: Xpos) -> Word {
    Word { form: form.into(), lemma: form.into(), xpos, ..Word::default() }
}

pub fn particle(form: &str) -> Word {
    let xpos = match form {
        "は" | "も" | "しか" | "ほど" => Xpos::FocusParticle,
        "の" | "から" | "や" | "ながら" | "か" => Xpos::ConjunctiveParticle,
        "ね" | "よ" => Xpos::FinalParticle,
        _ => Xpos::CaseParticle,
    };
    plain(form, xpos)
}

pub fn comma() -> Word {
    plain("、", Xpos::Touten)
}

pub fn inflected(form: &str, lemma: &str, xpos: Xpos, kind: &str, conjugation: &str) -> Word {
    let (conjugation_type, conjugation_form) = (kind.into(), conjugation.into());
    Word { lemma: lemma.into(), conjugation_type, conjugation_form, ..plain(form, xpos) }
}

/// A word in another form, if its conjugation is regular.
pub fn inflect(word: &Word, form: &str) -> Option<Word> {
    let (_, endings) = ENDINGS.iter().find(|(kind, _)| *kind == word.conjugation_type)?;
    let ending = endings[[IRREALIS, CONTINUATIVE, BASE, PAST, TE].iter().position(|&name| name == form)?];
    let stem = word.lemma.strip_suffix(endings[2])?;
    Some(Word { form: format!("{stem}{ending}"), conjugation_form: form.into(), ..word.clone() })
}

/// The form before と思う: 読もう, 食べよう.
pub fn volitional(verb: &Word) -> Option<Word> {
    let form = match &*verb.conjugation_type {
        VOWEL_VERB | "カ変動詞来" | "サ変動詞" => inflect(verb, CONTINUATIVE)?.form + "よう",
        _ => {
            let mut stem = verb.lemma.clone();
            let place = "うくぐすつぬぶむる".chars().position(|last| stem.ends_with(last))?;
            stem.pop();
            format!("{stem}{}う", "おこごそとのぼもろ".chars().nth(place)?)
        }
    };
    Some(Word { form, conjugation_form: "意志形".into(), ..verb.clone() })
}

/// A verb of the word classes, or a verbal noun with する.
pub fn listed_verb(lemma: &str) -> Option<Vec<Word>> {
    let verb = |lemma, kind| inflected(lemma, lemma, Xpos::Verb, kind, BASE);
    let kind = match lemma.chars().last()? {
        'ァ'.. => return Some(vec![plain(lemma, Xpos::VerbalNoun), verb("する", "サ変動詞")]),
        _ if lemma.ends_with("する") || lemma.ends_with("ずる") || lemma == "くる" => return None,
        _ if lemma == "来る" => "カ変動詞来",
        _ if lemma == "行く" || lemma == "いく" => "子音動詞カ行促音便形",
        'る' if JapaneseClass::Vocalic.has(lemma) || JapaneseClass::Potential.has(lemma) => VOWEL_VERB,
        last => ENDINGS[3..].iter().find(|(_, endings)| endings[2].starts_with(last))?.0,
    };
    Some(vec![verb(lemma, kind)])
}

/// The copula, or an adjective that ends in it, with this ending for its だ.
pub fn with_copula_ending(word: &Word, ending: &str) -> Option<Word> {
    let conjugation = match ending {
        "な" => "ダ列基本連体形",
        "に" => "ダ列基本連用形",
        "だった" => "ダ列タ形",
        "です" => "デス列基本形",
        "でした" => "デス列タ形",
        _ => BASE,
    };
    let form = format!("{}{ending}", word.lemma.strip_suffix('だ')?);
    Some(Word { form, conjugation_form: conjugation.into(), ..word.clone() })
}

#[derive(Clone, Copy, PartialEq)]
pub enum Suffix {
    Passive,
    Causative,
    /// The さ of 飲まされる.
    ShortCausative,
    Honorific,
    Potential,
    /// A verb after the テ form, such as もらう, with its conjugation type.
    AfterTe(&'static str, &'static str),
    /// The second verb of a compound, which conjugates like 食べる.
    Compounded(&'static str),
    /// ほしい.
    Wanting,
    Progressive,
    Negative,
    Desiderative,
    Polite,
}

/// A verb followed by suffixes, the last in `form`.
pub fn conjugate(verb: &[Word], suffixes: &[Suffix], form: &str) -> Option<Vec<Word>> {
    const VERBAL: Xpos = Xpos::VerbalSuffix;
    const ADJECTIVAL: Xpos = Xpos::AdjectivalSuffix;
    let mut words = verb.to_vec();
    for suffix in suffixes {
        let last = words.pop()?;
        let is_vocalic = matches!(&*last.conjugation_type, VOWEL_VERB | "カ変動詞来");
        let (before, lemma, xpos, kind) = match suffix {
            Suffix::ShortCausative if is_vocalic || last.lemma.ends_with('す') || last.lemma == "する" => {
                return None;
            }
            Suffix::Potential if !is_vocalic => return None,
            Suffix::ShortCausative => (IRREALIS, "す", VERBAL, "子音動詞サ行"),
            &Suffix::AfterTe(lemma, kind) => (TE, lemma, VERBAL, kind),
            &Suffix::Compounded(lemma) => (CONTINUATIVE, lemma, Xpos::Verb, VOWEL_VERB),
            Suffix::Wanting => (TE, "ほしい", Xpos::Adjective, "イ形容詞イ段"),
            Suffix::Passive | Suffix::Honorific | Suffix::Potential => {
                (IRREALIS, if is_vocalic { "られる" } else { "れる" }, VERBAL, VOWEL_VERB)
            }
            Suffix::Causative => (IRREALIS, if is_vocalic { "させる" } else { "せる" }, VERBAL, VOWEL_VERB),
            Suffix::Progressive => (TE, "いる", VERBAL, VOWEL_VERB),
            Suffix::Negative if last.conjugation_type == "サ変動詞" => {
                (CONTINUATIVE, "ない", ADJECTIVAL, "イ形容詞アウオ段")
            }
            Suffix::Negative => (IRREALIS, "ない", ADJECTIVAL, "イ形容詞アウオ段"),
            Suffix::Desiderative => (CONTINUATIVE, "たい", ADJECTIVAL, "イ形容詞アウオ段"),
            Suffix::Polite => (CONTINUATIVE, "ます", VERBAL, "動詞性接尾辞ます型"),
        };
        let features = match suffix {
            Suffix::Honorific => "Polite=Elev",
            Suffix::Potential => "Mood=Pot",
            _ => "",
        };
        let word = Word { features: features.into(), ..inflected(lemma, lemma, xpos, kind, BASE) };
        words.extend([inflect(&last, before)?, word]);
    }
    let last = words.pop()?;
    words.push(inflect(&last, form)?);
    Some(words)
}
