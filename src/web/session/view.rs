//! The page's views, and their names in links.

use crate::figure::Kind;
use crate::language::Language;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum View {
    #[default]
    Words,
    Derivation,
    Tree,
    Hpsg,
    LeftCorner,
    Kakari,
    Induction,
    Extraction,
    Lessons,
    Papers,
    Grammar,
    Lexicon,
    Clusters,
    Glossary,
    About,
}

impl View {
    /// The views of the reader's text.
    pub const OF_TEXT: [Self; 6] =
        [Self::Words, Self::Derivation, Self::Tree, Self::Hpsg, Self::LeftCorner, Self::Kakari];
    /// Those of the text that are reached from the list of papers, and have a tab only while they are open.
    pub const OF_PAPERS: [Self; 2] = [Self::Induction, Self::Extraction];
    /// Those that stand without the text.
    pub const APART: [Self; 7] = [
        Self::Lessons,
        Self::Grammar,
        Self::Papers,
        Self::Lexicon,
        Self::Clusters,
        Self::Glossary,
        Self::About,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Words => "",
            Self::Derivation => "derivation",
            Self::Tree => "tree",
            Self::Hpsg => "hpsg",
            Self::LeftCorner => "left-corner",
            Self::Kakari => "kakari",
            Self::Induction => "induction",
            Self::Extraction => "extraction",
            Self::Lessons => "lessons",
            Self::Papers => "papers",
            Self::Grammar => "grammar",
            Self::Lexicon => "lexicon",
            Self::Clusters => "clusters",
            Self::Glossary => "glossary",
            Self::About => "about",
        }
    }

    pub fn named(name: &str) -> Self {
        let mut all = Self::OF_TEXT.into_iter().chain(Self::OF_PAPERS).chain(Self::APART);
        all.find(|view| view.name() == name).unwrap_or_default()
    }

    pub fn title(self, ui: Language) -> &'static str {
        match self {
            Self::Words => ui.say("Words", "単語"),
            Self::Derivation => ui.say("Derivation", "導出"),
            Self::Tree => ui.say("Tree", "木"),
            Self::Hpsg => "HPSG",
            Self::LeftCorner => ui.say("Left corner", "左隅"),
            Self::Kakari => ui.say("Kakari-uke", "係り受け"),
            Self::Induction => ui.say("Induction", "文法獲得"),
            Self::Extraction => ui.say("Extraction", "語彙獲得"),
            Self::Papers => ui.say("Papers", "論文"),
            Self::Lessons => ui.say("Lessons", "レッスン"),
            Self::Grammar => ui.say("Grammar", "文法"),
            Self::Lexicon => ui.say("Lexicon", "語彙"),
            Self::Clusters => ui.say("Clusters", "クラスタ"),
            Self::Glossary => ui.say("Glossary", "用語集"),
            Self::About => ui.say("About", "概要"),
        }
    }

    pub fn is_of_text(self) -> bool {
        !Self::APART.contains(&self)
    }

    /// The main figure that it draws of each sentence.
    pub fn figure(self) -> Option<Kind> {
        match self {
            Self::Words => Some(Kind::Words),
            Self::Derivation => Some(Kind::Derivation),
            Self::Tree => Some(Kind::Tree),
            _ => None,
        }
    }
}
