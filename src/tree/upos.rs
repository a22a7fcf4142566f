//! The parts of speech of Universal Dependencies.

use strum::{AsRefStr, Display, EnumString};

/// A universal part of speech. `Upos::from` reads any tag, and `as_ref` spells it as it was read.
#[derive(Clone, Debug, PartialEq, Eq, AsRefStr, Display, EnumString)]
#[strum(serialize_all = "UPPERCASE")]
pub enum Upos {
    Adj,
    Adp,
    Adv,
    Aux,
    Cconj,
    Det,
    Intj,
    Noun,
    Num,
    Part,
    Pron,
    Propn,
    Punct,
    Sconj,
    Sym,
    Verb,
    X,
    /// A tag that UD v2 lacks, as a treebank spells it; empty for none.
    #[strum(default, transparent)]
    Other(Box<str>),
}

impl Upos {
    /// A full verb or an auxiliary.
    pub fn is_verbal(&self) -> bool {
        matches!(self, Self::Verb | Self::Aux)
    }
}

impl Default for Upos {
    fn default() -> Self {
        Self::Other("".into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_tag_reads_back() {
        assert_eq!([Upos::from("CCONJ"), Upos::from("")], [Upos::Cconj, Upos::default()]);
        for tag in ["PROPN", "X", "CONJ", "noun", "Other", "_", ""] {
            assert_eq!((Upos::from(tag).as_ref(), &*Upos::from(tag).to_string()), (tag, tag));
        }
    }
}
