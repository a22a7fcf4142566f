//! Reads `english.txt` and `japanese.txt`. `docs/meanings.md` has their format.

use std::sync::LazyLock;

use crate::ccg::Category;
use crate::language::Language;
use crate::word_class::Class;

#[derive(Default)]
pub struct Lexicon {
    pub entries: Vec<Entry>,
    classes: Vec<(String, Vec<Pattern>)>,
    /// Names for terms, with their text.
    pub abbreviations: Vec<(String, String)>,
    opposites: Vec<[String; 2]>,
    /// A word, and the constant that stands for it.
    synonyms: Vec<[String; 2]>,
}

pub struct Entry {
    /// For a silent word, such as `∅det`, the patterns are tried on the head of its phrase.
    pub silent: Option<Silent>,
    pub words: Vec<Pattern>,
    pub conditions: Vec<Condition>,
    /// Empty for any.
    pub categories: Vec<Category>,
    pub term: String,
    pub clauses: Vec<(Clause, String)>,
}

/// A step without a word of its own.
#[derive(Clone, Copy, PartialEq, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Silent {
    /// The determiner of a bare noun.
    Det,
    Lex,
    Rel,
    Adn,
    Adv,
    /// The raising of a Japanese clause.
    Comp,
    /// Closes the sentence.
    Root,
}

#[derive(Clone, Copy, PartialEq, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Clause {
    /// A meaning postulate.
    Implies,
    /// What is taken for granted of the first argument.
    Presupposes,
    /// The term in the style without events.
    Simple,
}

#[derive(Clone)]
pub enum Pattern {
    Any,
    Lemma(String),
    /// UPOS, Penn, a part of a JUMAN tag, or the relation to its head.
    Tag(String),
    /// The word is in these, as they are written, without their spaces.
    Phrase(String),
    Class(Class),
    Flag(Flag),
}

/// What is known of a word beyond its spelling and tags.
#[derive(Clone, Copy, PartialEq, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Flag {
    /// Another word of its compound has the meaning.
    Part,
    Name,
    /// Part of a Japanese expression of quantity.
    Quantity,
    /// Its noun phrase has scope over a negation.
    Negated,
    Passive,
    /// Its Japanese particle makes it an adjunct.
    Adjunct,
    /// A subject with an *all*, *both* or *each* after it.
    Distributed,
    /// A Japanese noun for a person.
    Person,
    /// The subject of a progressive.
    Ongoing,
    /// A verb with *there* for its subject.
    Existential,
    /// A verb whose whole object is a reflexive pronoun.
    Reflexive,
}

pub struct Condition {
    pub is_denied: bool,
    pub relation: Relation,
    pub words: Vec<Pattern>,
}

#[derive(Clone, Copy, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Relation {
    Is,
    After,
    Before,
    /// Anywhere after.
    Following,
    Under,
    With,
}

impl Lexicon {
    pub fn of(lang: Language) -> &'static Self {
        static ENGLISH: LazyLock<Lexicon> = LazyLock::new(|| Lexicon::read(include_str!("english.txt")));
        static JAPANESE: LazyLock<Lexicon> = LazyLock::new(|| Lexicon::read(include_str!("japanese.txt")));
        if lang == Language::Japanese { &JAPANESE } else { &ENGLISH }
    }

    fn read(text: &str) -> Self {
        let mut statements: Vec<Vec<&str>> = Vec::new();
        for line in
            text.lines().filter(|line| !line.trim().is_empty() && !line.trim_start().starts_with("# "))
        {
            match statements.last_mut().filter(|_| line.starts_with(' ')) {
                Some(statement) => statement.push(line.trim()),
                None => statements.push(vec![line]),
            }
        }
        let mut lexicon = Self::default();
        for lines in statements {
            let added = lexicon.add(&lines);
            assert!(added.is_some(), "the lexicon in the source is well written: {}", lines[0]);
        }
        lexicon
    }

    fn add(&mut self, lines: &[&str]) -> Option<()> {
        let whole = lines.join(" ");
        match whole.split_once(' ')? {
            ("class", rest) => {
                let (name, words) = rest.split_once(" = ")?;
                self.classes.push((name.into(), self.patterns(words)?));
            }
            ("let", rest) => self
                .abbreviations
                .push(rest.split_once(" = ").map(|(name, term)| (name.into(), term.into()))?),
            ("same", rest) => {
                let (name, words) = rest.split_once(" = ")?;
                self.synonyms.extend(words.split_whitespace().map(|word| [word.into(), name.into()]));
            }
            ("opposites", pairs) => {
                for pair in pairs.split_whitespace() {
                    self.opposites.push(pair.split_once('/').map(|(one, other)| [one.into(), other.into()])?);
                }
            }
            _ => self.entries.push(self.entry(lines)?),
        }
        Some(())
    }

    fn entry(&self, lines: &[&str]) -> Option<Entry> {
        let (mut first, mut clauses) = (String::new(), Vec::<(Clause, String)>::new());
        for line in lines {
            match line.split_once(' ').and_then(|(keyword, term)| Some((keyword.parse().ok()?, term.into())))
            {
                Some(clause) => clauses.push(clause),
                None => clauses.last_mut().map_or(&mut first, |(_, term)| term).extend([" ", line]),
            }
        }
        let (selector, rest) = first.split_once(" : ")?;
        let (categories, term) = rest.split_once(" => ")?;
        let mut parts = selector.trim().split(" [");
        let words = parts.next()?;
        let (silent, words) = match words.strip_prefix('∅') {
            Some(name) => (Some(name.parse().ok()?), "*"),
            None => (None, words),
        };
        Some(Entry {
            silent,
            words: self.patterns(words)?,
            conditions: parts.map(|part| self.condition(part.strip_suffix(']')?)).collect::<Option<_>>()?,
            categories: categories
                .split_whitespace()
                .filter(|it| *it != "*")
                .map(category)
                .collect::<Option<_>>()?,
            term: term.trim().into(),
            clauses,
        })
    }

    fn condition(&self, text: &str) -> Option<Condition> {
        let affirmed = text.strip_prefix("not ");
        let (relation, words) = affirmed.unwrap_or(text).split_once(' ')?;
        Some(Condition {
            is_denied: affirmed.is_some(),
            relation: relation.parse().ok()?,
            words: self.patterns(words)?,
        })
    }

    fn patterns(&self, text: &str) -> Option<Vec<Pattern>> {
        let mut patterns = Vec::new();
        for word in text.split_whitespace() {
            let mut letters = word.chars();
            let (sign, name) = (letters.next()?, letters.as_str());
            match sign {
                '@' if self.class(name).is_empty() => patterns.push(Pattern::Class(name.parse().ok()?)),
                '@' => patterns.extend_from_slice(self.class(name)),
                '*' => patterns.push(Pattern::Any),
                '+' => patterns.push(Pattern::Flag(name.parse().ok()?)),
                '%' => patterns.push(Pattern::Tag(name.into())),
                '"' => patterns.push(Pattern::Phrase(name.strip_suffix('"')?.replace('_', ""))),
                _ => patterns.push(Pattern::Lemma(word.into())),
            }
        }
        Some(patterns)
    }

    pub fn class(&self, name: &str) -> &[Pattern] {
        self.classes.iter().find(|(own, _)| own == name).map_or(&[], |(_, words)| words)
    }

    pub fn synonym(&self, word: &str) -> Option<&str> {
        self.synonyms.iter().find(|[own, _]| own == word).map(|[_, constant]| constant.as_str())
    }

    pub fn opposite(&self, word: &str) -> Option<&str> {
        let side =
            |side: usize| self.opposites.iter().find(|pair| pair[side] == word).map(|pair| &*pair[1 - side]);
        side(0).or_else(|| side(1))
    }
}

/// `VP[to]` is `S[to]\NP`, and `ADJ` is `S[adj]\NP`.
fn category(text: &str) -> Option<Category> {
    let text = text.replace("ADJ", "VP[adj]");
    let mut pieces = text.split("VP");
    let mut spelt = pieces.next()?.to_owned();
    for piece in pieces {
        let (feature, rest) = piece.split_at(if piece.starts_with('[') { piece.find(']')? + 1 } else { 0 });
        spelt += &format!(r"(S{feature}\NP){rest}");
    }
    spelt.parse().ok()
}
