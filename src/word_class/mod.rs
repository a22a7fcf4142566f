//! What is known of words beyond their categories: which verbs raise, which need an object.
//!
//! For English, `listed.txt` is written out and explains its classes. `counted.txt` is made from parsed text.

mod inflection;
mod japanese;
mod table;

pub use inflection::Inflection;
#[cfg(feature = "train")]
pub use inflection::irregular_verbs;
pub use japanese::JapaneseClass;

use std::sync::LazyLock;

use strum::{Display, EnumCount, EnumString};

use table::Table;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumCount, EnumString)]
#[cfg_attr(test, derive(strum::VariantArray))]
#[strum(serialize_all = "kebab-case")]
pub enum Class {
    Raising,
    RaisingAdjective,
    SubjectControl,
    ControlAdjective,
    Promise,
    ObjectControl,
    Ecm,
    Perception,
    Causative,
    SmallClause,
    Naming,
    Resultative,
    Result,
    Tough,
    Bridge,
    Report,
    Inform,
    Inquire,
    Mandative,
    Evaluative,
    Content,
    Adverbial,
    Picture,
    Dative,
    Benefactive,
    Placing,
    NeedsPlace,
    Gerund,
    Arrival,
    Collective,
    Invariant,
    IrregularPlural,
    ObjectOptional,
    Linking,
    Weather,
    NounOrVerb,

    /// Verbs that mostly have an object.
    Transitive,
    /// Verbs that often have no complement.
    Intransitive,
    /// Verbs that are hardly seen without an object or a clause.
    NeedsObject,
    /// Verbs that are hardly seen with an object.
    NoObject,
    /// Verbs that are seen with two objects.
    Ditransitive,
    /// Count nouns for people and animals.
    Person,
    /// Other count nouns.
    Thing,
    Mass,
    /// People's names.
    Name,
    /// Adjectives that are seen as predicates.
    Adjective,
}

impl Class {
    /// Whether the class holds this lemma. Case matters only to names.
    pub fn has(self, lemma: &str) -> bool {
        let holds = |lemma: &str| self.lemmas().binary_search(&lemma).is_ok();
        holds(lemma) || lemma.contains(char::is_uppercase) && holds(&lemma.to_lowercase())
    }

    pub fn is_known_verb(lemma: &str) -> bool {
        [Self::Transitive, Self::Intransitive, Self::NeedsObject, Self::NoObject]
            .iter()
            .any(|class| class.has(lemma))
    }

    /// In alphabetical order.
    pub fn lemmas(self) -> &'static [&'static str] {
        static TABLE: LazyLock<Table> = LazyLock::new(|| {
            let place = |name: &str| name.parse().ok().map(|class: Class| class as usize);
            Table::read(&[include_str!("listed.txt"), include_str!("counted.txt")], Class::COUNT, place)
        });
        TABLE.class(self as usize)
    }
}

#[cfg(test)]
mod tests {
    use strum::VariantArray;

    use super::*;

    #[test]
    fn every_class_has_words() {
        assert!(Class::VARIANTS.iter().all(|class| !class.lemmas().is_empty()));
        assert!(Class::Tough.has("Hard") && !Class::Tough.has("keen"));
    }
}
