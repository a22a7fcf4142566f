//! Reads one line of a lexicon in NLTK's format.

use rustc_hash::FxHashMap;

use super::category::{Category, Modality};
use super::mistake::{Message, message};
use crate::ccg::Slash;
use crate::language::Language;
use crate::limits;
use crate::logic::{self, Fault, Term};

pub enum Statement {
    Atoms(Vec<String>),
    Family(String, Category),
    Entry { word: String, category: Category, term: Option<Term>, term_column: usize },
}

/// The names that the lines above have declared.
#[derive(Default)]
pub struct Names {
    /// Empty in a lexicon that declares none, where any name is an atom.
    pub atoms: Vec<String>,
    pub families: FxHashMap<String, Category>,
}

/// With its column, from 1.
pub type Failure = (usize, Message);

pub struct Line<'a> {
    typed: Vec<char>,
    /// With ASCII for each full-width sign, and without its comment.
    plain: Vec<char>,
    at: usize,
    names: &'a Names,
}

pub fn plain(letter: char) -> char {
    match letter {
        '！'..='～' => char::from_u32(u32::from(letter) - 0xfee0).unwrap_or(letter),
        '¥' | '￥' | '∖' => '\\',
        '、' => ',',
        '−' => '-',
        _ => letter,
    }
}

fn is_in_name(letter: char) -> bool {
    letter.is_alphanumeric() || "_'′".contains(letter)
}

impl<'a> Line<'a> {
    pub fn new(text: &str, names: &'a Names) -> Self {
        let plain = text.chars().map(plain).take_while(|letter| *letter != '#').collect();
        Self { typed: text.chars().collect(), plain, at: 0, names }
    }

    /// `None` for a blank line or a comment.
    pub fn read(mut self) -> Result<Option<Statement>, Failure> {
        if self.peek().is_none() {
            return Ok(None);
        }
        if self.plain[self.at..].starts_with(&[':', '-']) {
            self.at += 2;
            return self.atoms().map(Some);
        }
        let start = self.at;
        let arrow = (start + 1..self.plain.len()).find_map(|at| Some(at..at + self.arrow_length(at)?));
        let Some(arrow) = arrow else {
            return self.fail(
                "write word => category, or Family :: category",
                "「語 => 範疇」か「族 :: 範疇」の形で書いてください",
            );
        };
        let word = String::from_iter(&self.typed[start..arrow.start]).trim_end().to_owned();
        if let Some(space) = word.chars().position(char::is_whitespace) {
            self.at += space;
            return self.fail(
                "a word holds no space; join its parts with _",
                "語に空白は入れられません。_ でつないでください",
            );
        }
        self.at = arrow.end;
        let category = self.category(0)?;
        let statement = match self.plain[arrow.start] {
            ':' => Statement::Family(word.chars().map(plain).collect(), category),
            _ => {
                self.peek();
                Statement::Entry { word, category, term_column: self.at + 1, term: self.term()? }
            }
        };
        match self.peek() {
            None => Ok(Some(statement)),
            Some('|') => {
                self.fail("give each category a line of its own", "範疇は一行に一つずつ書いてください")
            }
            Some(_) => self.fail("the entry has ended before this", "項目はこの手前で終わっています"),
        }
    }

    fn fail<T>(&self, english: impl Into<String>, japanese: impl Into<String>) -> Result<T, Failure> {
        Err((self.at + 1, message(english, japanese)))
    }

    /// The next character that is no space.
    fn peek(&mut self) -> Option<char> {
        self.at += self.plain[self.at..].iter().take_while(|letter| letter.is_whitespace()).count();
        self.plain.get(self.at).copied()
    }

    fn takes(&mut self, letter: char) -> bool {
        let is_next = self.peek() == Some(letter);
        self.at += usize::from(is_next);
        is_next
    }

    fn run(&mut self, belongs: impl Fn(char) -> bool) -> String {
        self.peek();
        let run: String = self.plain[self.at..].iter().take_while(|letter| belongs(**letter)).collect();
        self.at += run.chars().count();
        run
    }

    fn arrow_length(&self, at: usize) -> Option<usize> {
        const LONGEST: usize = 20;
        let rest = &self.plain[at..];
        let shaft = rest.iter().take(LONGEST).take_while(|letter| "-=–—".contains(**letter)).count();
        match rest {
            [':', ':', ..] => Some(2),
            ['→' | '⇒' | '⟶' | '⟹' | '⊢' | '➡' | '↦', ..] => Some(1),
            _ => (shaft > 0 && rest.get(shaft) == Some(&'>')).then_some(shaft + 1),
        }
    }

    fn atoms(&mut self) -> Result<Statement, Failure> {
        let mut atoms = Vec::new();
        while self.peek().is_some() || atoms.is_empty() {
            atoms.push(self.name()?);
            if self.peek().is_some() && !self.takes(',') {
                return self.fail("a comma should part the atoms", "基本範疇はコンマで区切ってください");
            }
        }
        Ok(Statement::Atoms(atoms))
    }

    fn name(&mut self) -> Result<String, Failure> {
        match self.run(is_in_name) {
            name if name.is_empty() => self.fail("a category should follow here", "ここには範疇が必要です"),
            name => Ok(name),
        }
    }

    fn category(&mut self, nesting: usize) -> Result<Category, Failure> {
        let mut category = self.operand(nesting)?;
        while category.size() <= limits::GRAMMAR_ATOMS {
            let slash = match self.peek() {
                Some('/') => Slash::Forward,
                Some('\\') => Slash::Backward,
                _ => return Ok(category),
            };
            self.at += 1;
            let marks = self.run(|letter| ".,_".contains(letter));
            let [no_crossing, no_composition, is_open] = ['.', ',', '_'].map(|mark| marks.contains(mark));
            let modality = Modality { no_crossing, no_composition, is_open };
            category = Category::functor(category, slash, modality, self.operand(nesting)?);
        }
        self.too_large()
    }

    fn too_large<T>(&self) -> Result<T, Failure> {
        let most = limits::GRAMMAR_ATOMS;
        self.fail(
            format!("a category has at most {most} atoms or brackets"),
            format!("範疇の基本範疇や括弧は {most} 個までです"),
        )
    }

    fn operand(&mut self, nesting: usize) -> Result<Category, Failure> {
        if nesting > limits::GRAMMAR_ATOMS {
            return self.too_large();
        }
        if self.takes('(') {
            let inner = self.category(nesting + 1)?;
            return if self.takes(')') {
                Ok(inner)
            } else {
                self.fail("a bracket is not closed", "括弧が閉じていません")
            };
        }
        let (start, name) = (self.at, self.name()?);
        let Names { atoms, families } = self.names;
        if name == "var" {
            return Ok(Category::Variable);
        }
        if let Some(family) = families.get(&name) {
            return match self.peek() {
                Some('[') => self.fail("a family takes no features", "族には素性を付けられません"),
                _ => Ok(family.clone()),
            };
        }
        if !atoms.is_empty() && !atoms.contains(&name) {
            self.at = start;
            return self.fail(
                format!("{name} is neither an atom of the :- line nor a family defined above"),
                format!("{name} は、:- の行の基本範疇でも、上で定義した族でもありません"),
            );
        }
        Ok(Category::atom(&name, self.features()?))
    }

    fn features(&mut self) -> Result<Vec<String>, Failure> {
        let mut features = Vec::new();
        let mut has_more = self.takes('[');
        while has_more {
            let feature = self.run(|letter| is_in_name(letter) || "=+- ".contains(letter)).replace(' ', "");
            if feature.is_empty() {
                return self.fail("a feature should follow here", "ここには素性が必要です");
            }
            features.push(feature);
            has_more = self.takes(',');
            if !has_more && !self.takes(']') {
                return self.fail("a ] should close the features", "素性は ] で閉じてください");
            }
        }
        Ok(features)
    }

    fn term(&mut self) -> Result<Option<Term>, Failure> {
        if !self.takes('{') {
            return Ok(None);
        }
        let Some(length) = self.plain[self.at..].iter().position(|letter| *letter == '}') else {
            self.at -= 1;
            return self.fail("a } should close this term", "この項を } で閉じてください");
        };
        let say = |fault: Fault| message(fault.message(Language::English), fault.message(Language::Japanese));
        let term = logic::read(&String::from_iter(&self.plain[self.at..self.at + length]));
        let term = term.map_err(|error| (self.at + error.column + 1, say(error.fault)))?;
        self.at += length + 1;
        Ok(Some(term))
    }
}
