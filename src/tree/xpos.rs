//! A language's own parts of speech: Penn's in English, JUMAN's in Japanese.

use strum::{AsRefStr, Display, EnumString};

/// A Penn or JUMAN tag. `Xpos::from` reads any tag, and `as_ref` spells it as it was read.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, AsRefStr, Display, EnumString)]
#[strum(serialize_all = "UPPERCASE")]
pub enum Xpos {
    // Penn's.
    Cc,
    Cd,
    Dt,
    Ex,
    In,
    Jj,
    Jjr,
    Jjs,
    Md,
    Nn,
    Nnp,
    Nnps,
    Nns,
    Pos,
    Prp,
    Rb,
    Rp,
    To,
    Vb,
    Vbd,
    Vbg,
    Vbn,
    Vbp,
    Vbz,
    Wdt,
    Wp,
    Wrb,
    #[strum(serialize = "PRP$")]
    PossessivePrp,
    #[strum(serialize = "WP$")]
    PossessiveWp,
    #[strum(serialize = ".")]
    Stop,
    #[strum(serialize = ",")]
    Comma,
    #[strum(serialize = ":")]
    Colon,
    #[strum(serialize = "-LRB-")]
    OpeningBracket,
    #[strum(serialize = "-RRB-")]
    ClosingBracket,
    #[strum(serialize = "``")]
    OpeningQuote,
    #[strum(serialize = "''")]
    ClosingQuote,

    // JUMAN's, each with its subdivision.
    #[strum(serialize = "名詞-普通名詞")]
    CommonNoun,
    #[strum(serialize = "名詞-サ変名詞")]
    VerbalNoun,
    #[strum(serialize = "名詞-形式名詞")]
    FormalNoun,
    #[strum(serialize = "名詞-副詞的名詞")]
    AdverbialNoun,
    #[strum(serialize = "名詞-時相名詞")]
    TemporalNoun,
    #[strum(serialize = "名詞-数詞")]
    Numeral,
    #[strum(serialize = "名詞-人名")]
    PersonName,
    #[strum(serialize = "名詞-地名")]
    PlaceName,
    #[strum(serialize = "名詞-組織名")]
    OrganisationName,
    #[strum(serialize = "名詞-固有名詞")]
    OtherName,
    #[strum(serialize = "動詞")]
    Verb,
    #[strum(serialize = "形容詞")]
    Adjective,
    #[strum(serialize = "判定詞")]
    Copula,
    #[strum(serialize = "助動詞")]
    Auxiliary,
    #[strum(serialize = "副詞")]
    Adverb,
    #[strum(serialize = "連体詞")]
    Adnominal,
    #[strum(serialize = "接続詞")]
    Conjunction,
    #[strum(serialize = "感動詞")]
    Interjection,
    #[strum(serialize = "指示詞-名詞形態指示詞")]
    NominalDemonstrative,
    #[strum(serialize = "指示詞-連体詞形態指示詞")]
    AdnominalDemonstrative,
    #[strum(serialize = "助詞-格助詞")]
    CaseParticle,
    #[strum(serialize = "助詞-副助詞")]
    FocusParticle,
    #[strum(serialize = "助詞-接続助詞")]
    ConjunctiveParticle,
    #[strum(serialize = "助詞-終助詞")]
    FinalParticle,
    #[strum(serialize = "接尾辞-名詞性名詞接尾辞")]
    NounSuffix,
    #[strum(serialize = "接尾辞-名詞性名詞助数辞")]
    Classifier,
    #[strum(serialize = "接尾辞-名詞性述語接尾辞")]
    NominalisingSuffix,
    #[strum(serialize = "接尾辞-形容詞性名詞接尾辞")]
    AdjectivisingSuffix,
    #[strum(serialize = "接尾辞-形容詞性述語接尾辞")]
    AdjectivalSuffix,
    #[strum(serialize = "接尾辞-動詞性接尾辞")]
    VerbalSuffix,
    #[strum(serialize = "特殊-句点")]
    Kuten,
    #[strum(serialize = "特殊-読点")]
    Touten,
    #[strum(serialize = "特殊-括弧始")]
    OpeningMark,
    #[strum(serialize = "特殊-括弧終")]
    ClosingMark,
    #[strum(serialize = "特殊-記号")]
    Symbol,

    /// A tag that no rule singles out, as a treebank or a model spells it; empty for none.
    #[strum(default, transparent)]
    Other(Box<str>),
}

/// JUMAN's parts of speech without their subdivisions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString)]
pub enum Juman {
    #[strum(serialize = "名詞")]
    Noun,
    #[strum(serialize = "動詞")]
    Verb,
    #[strum(serialize = "形容詞")]
    Adjective,
    #[strum(serialize = "判定詞")]
    Copula,
    #[strum(serialize = "助動詞")]
    Auxiliary,
    #[strum(serialize = "副詞")]
    Adverb,
    #[strum(serialize = "連体詞")]
    Adnominal,
    #[strum(serialize = "接続詞")]
    Conjunction,
    #[strum(serialize = "感動詞")]
    Interjection,
    #[strum(serialize = "指示詞")]
    Demonstrative,
    #[strum(serialize = "助詞")]
    Particle,
    #[strum(serialize = "接頭辞")]
    Prefix,
    #[strum(serialize = "接尾辞")]
    Suffix,
    #[strum(serialize = "特殊")]
    Special,
}

impl Xpos {
    /// The part of a JUMAN tag before its subdivision.
    pub fn juman(&self) -> Option<Juman> {
        self.as_ref().split('-').next()?.parse().ok()
    }

    /// Whether it is the Penn tag of a question word or a relative pronoun.
    pub fn is_wh(&self) -> bool {
        matches!(self, Self::Wdt | Self::Wp | Self::PossessiveWp | Self::Wrb)
    }
}

impl Default for Xpos {
    fn default() -> Self {
        Self::Other("".into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_tag_reads_back() {
        assert_eq!([Xpos::from("NNPS"), Xpos::from("助詞-格助詞")], [Xpos::Nnps, Xpos::CaseParticle]);
        for tag in ["VBZ", "WP$", "-LRB-", "HYPH", "VERB", "名詞-人名", "接頭辞-名詞接頭辞", ""] {
            assert_eq!((Xpos::from(tag).as_ref(), &*Xpos::from(tag).to_string()), (tag, tag));
        }
    }

    #[test]
    fn a_juman_tag_has_its_part_of_speech_whatever_the_subdivision() {
        let parts = ["動詞", "名詞-人名", "接頭辞-名詞接頭辞", "-LRB-"].map(|tag| Xpos::from(tag).juman());
        assert_eq!(parts, [Some(Juman::Verb), Some(Juman::Noun), Some(Juman::Prefix), None]);
    }
}
