//! Signs as textbooks write them: attribute-value matrices with boxed tags and abbreviations.

use rustc_hash::{FxHashMap, FxHashSet};

use super::parse::{Parse, Phrase};
use super::sort::Feature::{self, Agr, Case, Comps, Head, Index, Mod, Rel, Slash, Spr, Subj, Vform};
use super::sort::Sort;
use super::structure::Id;

const LISTS: [Feature; 6] = [Subj, Comps, Spr, Mod, Slash, Rel];

/// A feature structure ready to be set, in a figure or in LaTeX.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// A sort, or the words of PHON.
    Atom(String),
    /// A sign in short, with some values of its head: `NP`, `nom, 3sg`.
    Short(String, String),
    Tagged(Tag, Option<Box<Value>>),
    List(Vec<Value>),
    Matrix(Option<&'static str>, Vec<(String, Value)>),
}

/// A boxed number. Equal tags stand for one and the same structure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tag {
    pub number: usize,
    /// Whether it stands for a whole sign, and not for a HEAD value.
    pub is_sign: bool,
}

/// A member of one of a sign's lists, and what became of it.
#[cfg(feature = "web")]
pub struct Link<'a> {
    pub feature: Feature,
    pub tag: Option<Tag>,
    /// The phrase that it was unified with, and the schema that took that phrase.
    pub filler: Option<(&'a Phrase, super::Schema)>,
}

/// Writes the signs of one parse, with tags that hold across all of them.
pub struct Notation<'a> {
    parse: &'a Parse,
    tags: FxHashMap<Id, Tag>,
    words: FxHashSet<Id>,
    /// The values of INDEX, in the order of their letters.
    indices: Vec<Id>,
}

impl<'a> Notation<'a> {
    pub fn new(parse: &'a Parse) -> Self {
        let graph = &parse.graph;
        let mut tags = FxHashMap::default();
        // Large phrases first, so that the main clause has the low numbers.
        let mut phrases: Vec<_> = parse.phrases().collect();
        phrases.sort_by_key(|phrase| std::cmp::Reverse(phrase.span.len()));
        let members = phrases.iter().flat_map(|phrase| LISTS.map(|list| graph.members(phrase.sign, list)));
        let shared_heads = phrases.iter().filter_map(|phrase| {
            let head = graph.get(phrase.sign, Head)?;
            (graph.get(phrase.daughters.get(phrase.head)?.sign, Head)? == head).then_some((head, false))
        });
        for (id, is_sign) in members.flatten().map(|id| (id, true)).chain(shared_heads) {
            let number = tags.len() + 1;
            tags.entry(id).or_insert(Tag { number, is_sign });
        }
        let words = phrases.iter().filter(|phrase| phrase.schema.is_none());
        let words = words.map(|word| graph.find(word.sign)).collect();
        let mut indices = Vec::new();
        for phrase in &phrases {
            let signs = graph.members(phrase.sign, Slash).into_iter().chain([phrase.sign]);
            for index in signs.filter_map(|sign| graph.get(sign, Index)) {
                if !indices.contains(&index) {
                    indices.push(index);
                }
            }
        }
        Self { parse, tags, words, indices }
    }

    /// The letter of what a sign stands for.
    fn index(&self, sign: Id) -> Option<char> {
        let index = self.parse.graph.get(sign, Index)?;
        ('i'..='z').nth(self.indices.iter().position(|&known| known == index)?)
    }

    fn index_row(&self, sign: Id) -> Option<(String, Value)> {
        self.index(sign).map(|letter| (Index.name(), Value::Atom(letter.into())))
    }

    pub fn tag(&self, id: Id) -> Option<Tag> {
        self.tags.get(&self.parse.graph.find(id)).copied()
    }

    /// The usual name of a sign: `S`, `VP`, `N′`, `S/NP`.
    pub fn label(&self, sign: Id) -> String {
        match self.parse.graph.first(sign, Slash) {
            Some(gap) => format!("{}/{}", self.category(sign), self.category(gap)),
            None => self.category(sign).into(),
        }
    }

    /// The case that a Japanese particle gives its phrase.
    pub fn particle_case(&self, sign: Id) -> Option<&'static str> {
        let graph = &self.parse.graph;
        graph.sort_at(sign, &[Head]).filter(|&sort| sort == Sort::Adposition)?;
        graph.sort_at(sign, &[Head, Case]).map(Sort::name)
    }

    fn category(&self, sign: Id) -> &'static str {
        let graph = &self.parse.graph;
        let lacks = |list| graph.first(sign, list).is_some();
        let is_word = self.words.contains(&graph.find(sign));
        let level = |word, phrase| if is_word { word } else { phrase };
        match graph.sort_at(sign, &[Head]).unwrap_or(Sort::Top) {
            Sort::Noun if lacks(Spr) || lacks(Comps) => level("N", "N′"),
            Sort::Noun if lacks(Mod) => level("N", "NP"),
            Sort::Noun | Sort::Nominal => "NP",
            Sort::Adposition if graph.sort_at(sign, &[Head, Case]).is_some() => level("P", "NP"),
            Sort::Adposition => level("P", "PP"),
            Sort::Adjectival if is_word => "A",
            Sort::Verbal | Sort::Verb | Sort::Adjectival => level(
                "V",
                if lacks(Comps) {
                    "V′"
                } else if lacks(Subj) {
                    "VP"
                } else {
                    "S"
                },
            ),
            Sort::Complementizer | Sort::Subordinator => level("C", "CP"),
            Sort::Adjective => level("A", "AP"),
            Sort::Adverb => level("Adv", "AdvP"),
            Sort::Determiner => level("D", "DP"),
            Sort::Particle => "Prt",
            Sort::Conjunction => "Conj",
            Sort::Punctuation => "Punct",
            _ => "XP",
        }
    }

    /// A sign in full, with `phon` as its words.
    pub fn full(&self, phrase: &Phrase, phon: String) -> Value {
        let mut rows = vec![("PHON".to_owned(), Value::List(vec![Value::Atom(phon)]))];
        rows.extend(self.head(phrase.sign, true));
        rows.extend(self.index_row(phrase.sign));
        let lists = LISTS.into_iter().filter(|&list| list != Rel || self.has(phrase.sign, Rel));
        rows.extend(
            lists.filter_map(|list| self.list(phrase.sign, list, |member| self.member(member, list))),
        );
        let sort = if phrase.schema.is_some() { "phrase" } else { "word" };
        self.tagged(phrase.sign, Value::Matrix(Some(sort), rows))
    }

    /// The rows of a node in a tree: its head, and the lists that are in use here or were just emptied.
    pub fn brief(&self, phrase: &Phrase) -> Vec<(String, Value)> {
        let (graph, sign) = (&self.parse.graph, phrase.sign);
        let daughter = phrase.daughters.get(phrase.head).map(|daughter| daughter.sign);
        let is_verb = graph.sort_at(sign, &[Head]).is_some_and(|sort| sort.is(Sort::Verb));
        let matters = |&list: &Feature| {
            self.has(sign, list)
                || daughter.is_some_and(|daughter| self.has(daughter, list))
                || is_verb && matches!(list, Subj | Comps)
        };
        let is_new = daughter.is_none_or(|daughter| graph.get(daughter, Head) != graph.get(sign, Head));
        let lists = LISTS.iter().copied().filter(matters);
        let lists = lists.filter_map(|list| self.list(sign, list, |member| self.in_brief(member, list)));
        self.head(sign, is_new).into_iter().chain(self.index_row(sign)).chain(lists).collect()
    }

    /// What fills each member of a sign's lists.
    #[cfg(feature = "web")]
    pub fn links(&self, sign: Id) -> Vec<Link<'a>> {
        let graph = &self.parse.graph;
        let link = |feature, member| {
            let filler = self.parse.phrases().find_map(|mother| {
                let daughter =
                    mother.daughters.iter().find(|daughter| graph.find(daughter.sign) == member)?;
                Some((daughter, mother.schema?))
            });
            Link { feature, tag: self.tag(member), filler }
        };
        let members = |list| graph.members(sign, list).into_iter().map(move |member| link(list, member));
        LISTS.into_iter().flat_map(members).collect()
    }

    fn has(&self, sign: Id, list: Feature) -> bool {
        self.parse.graph.first(sign, list).is_some()
    }

    fn list(&self, sign: Id, list: Feature, write: impl Fn(Id) -> Value) -> Option<(String, Value)> {
        self.parse.graph.get(sign, list)?;
        Some((
            list.name(),
            Value::List(self.parse.graph.members(sign, list).into_iter().map(write).collect()),
        ))
    }

    fn head(&self, sign: Id, spelt_out: bool) -> Option<(String, Value)> {
        let graph = &self.parse.graph;
        let head = graph.get(sign, Head)?;
        let atom = |id| Value::Atom(graph.sort(id).name().into());
        let row = |feature: Feature| Some((feature.name(), atom(graph.get(head, feature)?)));
        let rows: Vec<_> = Feature::ALL.into_iter().filter_map(row).collect();
        let value = match self.tag(head) {
            Some(tag) if !spelt_out => Value::Tagged(tag, None),
            _ if rows.is_empty() => self.tagged(head, atom(head)),
            _ => self.tagged(head, Value::Matrix(Some(graph.sort(head).name()), rows)),
        };
        Some((Head.name(), value))
    }

    /// A selected sign: in short, unless it has arguments of its own to share or a gap to bind.
    fn member(&self, sign: Id, list: Feature) -> Value {
        let open = [Subj, Comps, Slash].into_iter().filter(|&inner| list == Comps && self.has(sign, inner));
        let rows: Vec<_> = open.filter_map(|inner| self.list(sign, inner, |it| self.reference(it))).collect();
        match self.head(sign, true).filter(|_| !rows.is_empty()) {
            Some(head) => self.tagged(sign, Value::Matrix(None, std::iter::once(head).chain(rows).collect())),
            None => self.tagged(sign, self.short(sign)),
        }
    }

    fn short(&self, sign: Id) -> Value {
        let values = [Vform, Case, Agr].map(|feature| self.parse.graph.sort_at(sign, &[Head, feature]));
        let mut names: Vec<String> = values.into_iter().flatten().map(|sort| sort.name().into()).collect();
        names.extend(self.index(sign).map(String::from));
        Value::Short(self.label(sign), names.join(", "))
    }

    /// A gap that no filler will share a tag with shows its index.
    fn in_brief(&self, member: Id, list: Feature) -> Value {
        match self.index(member).filter(|_| list == Slash) {
            Some(_) => self.tagged(member, self.short(member)),
            None => self.reference(member),
        }
    }

    fn reference(&self, sign: Id) -> Value {
        self.tag(sign).map_or_else(|| self.short(sign), |tag| Value::Tagged(tag, None))
    }

    fn tagged(&self, id: Id, value: Value) -> Value {
        match self.tag(id) {
            Some(tag) => Value::Tagged(tag, Some(Box::new(value))),
            None => value,
        }
    }
}

/// On one line, for text equivalents: `[HEAD #3 verb, SUBJ ⟨#1 NP[nom]⟩]`.
impl std::fmt::Display for Value {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Atom(name) => f.write_str(name),
            Self::Short(label, values) if values.is_empty() => f.write_str(label),
            Self::Short(label, values) => write!(f, "{label}[{values}]"),
            Self::Tagged(tag, None) => write!(f, "#{}", tag.number),
            Self::Tagged(tag, Some(value)) => write!(f, "#{} {value}", tag.number),
            Self::List(members) => {
                write!(f, "⟨{}⟩", Vec::from_iter(members.iter().map(Self::to_string)).join(", "))
            }
            Self::Matrix(sort, rows) => {
                let rows = rows.iter().map(|(feature, value)| format!("{feature} {value}"));
                write!(f, "[{}]", Vec::from_iter(sort.map(String::from).into_iter().chain(rows)).join(", "))
            }
        }
    }
}
