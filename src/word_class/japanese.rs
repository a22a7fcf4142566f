//! Classes of Japanese words, by their dictionary forms. A verbal noun stands for itself with する.
//!
//! `japanese.txt` is made from jumandic's notes and from parsed text. `japanese-listed.txt` adds what that misses.

use std::sync::LazyLock;

use strum::{Display, EnumCount, EnumString};

use super::table::Table;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumCount, EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum JapaneseClass {
    /// Verbs that often have an object.
    Transitive,
    /// Verbs that hardly ever have one.
    Intransitive,
    /// Verbs that often have a に phrase.
    Dative,
    /// Verbs such as 読める.
    Potential,
    /// Verbs in る that conjugate like 食べる.
    Vocalic,
    Person,
    Animal,
    Place,
    /// Nouns for what can be handled, eaten or read.
    Thing,
}

impl JapaneseClass {
    pub fn has(self, lemma: &str) -> bool {
        self.lemmas().binary_search(&lemma).is_ok()
    }

    pub fn is_animate(lemma: &str) -> bool {
        Self::Person.has(lemma) || Self::Animal.has(lemma)
    }

    /// In the order of their code points.
    pub fn lemmas(self) -> &'static [&'static str] {
        static TABLE: LazyLock<Table> = LazyLock::new(|| {
            let place = |name: &str| name.parse().ok().map(|class: JapaneseClass| class as usize);
            Table::read(
                &[include_str!("japanese-listed.txt"), include_str!("japanese.txt")],
                JapaneseClass::COUNT,
                place,
            )
        });
        TABLE.class(self as usize)
    }
}
