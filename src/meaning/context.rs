//! A word's surroundings, by which the lexicon chooses among its senses.

use std::ops::Range;

use super::lexicon::{Condition, Flag, Lexicon, Pattern, Relation};
use super::names::{Name, names};
use crate::analysis::Analysis;
use crate::ccg::Category;
use crate::language::Language;
use crate::logic::Connective;
use crate::word_class::JapaneseClass;

/// No phrase of the lexicon has more words.
const PHRASE_WORDS: usize = 7;

pub struct Context<'a> {
    pub analysis: &'a Analysis,
    pub lexicon: &'static Lexicon,
    pub names: Vec<Name>,
    forms: Vec<String>,
    lemmas: Vec<String>,
    quantities: Vec<bool>,
}

/// A word, or the head of a phrase, with the words over which that phrase has scope.
#[derive(Clone)]
pub struct Place {
    pub token: usize,
    pub scope: Range<usize>,
}

impl<'a> Context<'a> {
    pub fn new(analysis: &'a Analysis) -> Self {
        let tokens = &analysis.tokens;
        let mut context = Self {
            analysis,
            lexicon: Lexicon::of(analysis.lang),
            names: Vec::new(),
            forms: tokens.iter().map(|token| token.form.to_lowercase()).collect(),
            lemmas: tokens.iter().map(|token| token.lemma.to_lowercase()).collect(),
            quantities: Vec::new(),
        };
        context.quantities = (0..tokens.len()).map(|token| context.is_quantity(token)).collect();
        context.names = names(analysis, |token| context.quantities[token] || context.is_in("apart", token));
        context
    }

    /// The word of a phrase that depends on none of the others.
    pub fn head(&self, span: Range<usize>) -> usize {
        let tokens = &self.analysis.tokens;
        let heads = || span.clone().filter(|&token| !span.contains(&tokens[token].head.wrapping_sub(1)));
        heads().rfind(|&token| tokens[token].upos != "PUNCT").unwrap_or(span.start)
    }

    /// A comma in a list means what the list's last conjunction does.
    pub fn connective(&self, conjunction: usize) -> Connective {
        let tokens = &self.analysis.tokens;
        let is_word = |token: &usize| {
            tokens[*token].upos != "PUNCT"
                && tokens[*token].category.as_ref().is_some_and(|it| it.is_atom("conj"))
        };
        let word = (conjunction..tokens.len()).find(is_word).unwrap_or(conjunction);
        if self.is_in("disjunction", word) { Connective::Or } else { Connective::And }
    }

    pub fn is_in(&self, class: &str, token: usize) -> bool {
        self.matches(self.lexicon.class(class), &Place { token, scope: 0..0 })
    }

    pub fn matches(&self, patterns: &[Pattern], place: &Place) -> bool {
        let (index, token) = (place.token, &self.analysis.tokens[place.token]);
        patterns.iter().any(|pattern| match pattern {
            Pattern::Any => true,
            Pattern::Lemma(lemma) => *lemma == self.lemmas[index] || *lemma == self.forms[index],
            Pattern::Tag(tag) => {
                *tag == token.upos || *tag == token.deprel || token.xpos.split('-').any(|part| part == tag)
            }
            Pattern::Phrase(phrase) => self.is_within(phrase, index),
            Pattern::Class(class) => class.has(&token.lemma),
            Pattern::Flag(flag) => self.has(*flag, place),
        })
    }

    pub fn meets(&self, condition: &Condition, place: &Place) -> bool {
        let token = place.token;
        let others = match condition.relation {
            Relation::Is => vec![token],
            Relation::After => Vec::from_iter(token.checked_sub(1)),
            Relation::Before => Vec::from_iter(Some(token + 1).filter(|&next| next < self.forms.len())),
            Relation::Following => (0..token).collect(),
            Relation::Under => self.governors(token),
            Relation::With => self.companions(token),
        };
        let fits = |token| self.matches(&condition.words, &Place { token, scope: place.scope.clone() });
        others.into_iter().any(fits) != condition.is_denied
    }

    fn is_within(&self, phrase: &str, token: usize) -> bool {
        (token.saturating_sub(PHRASE_WORDS)..=token).any(|start| {
            let mut rest = phrase;
            for (index, form) in self.forms.iter().enumerate().skip(start) {
                match rest.strip_prefix(form) {
                    Some("") => return index >= token,
                    Some(further) => rest = further,
                    None => break,
                }
            }
            false
        })
    }

    fn has(&self, flag: Flag, place: &Place) -> bool {
        let (tokens, token) = (&self.analysis.tokens, place.token);
        match flag {
            Flag::Part => self.names[token].is_part,
            Flag::Name => {
                let pieces = &tokens[self.names[token].span.clone()];
                pieces.iter().any(|piece| piece.xpos == "NNP")
                    && pieces.iter().all(|piece| !piece.xpos.starts_with("NN") || piece.xpos == "NNP")
            }
            Flag::Person => {
                let word = &self.names[token].constant;
                JapaneseClass::Person.has(word) || word.ends_with(['人', '者', '員'])
            }
            Flag::Adjunct => {
                self.bunsetsu(token).any(|word| tokens[word].category == Some(Category::literal(r"(T\NP)/T")))
            }
            Flag::Distributed => {
                let floats = |other: &usize| self.is_in("floating", *other) && tokens[*other].deprel != "det";
                let is_subject = tokens[token].deprel.starts_with("nsubj");
                let heads = [tokens[token].head, token + 1];
                is_subject
                    && (token + 1..tokens.len())
                        .filter(floats)
                        .any(|other| heads.contains(&tokens[other].head))
            }
            Flag::Ongoing => self.governor(token).is_some_and(|verb| {
                tokens[verb].xpos == "VBG" || self.dependents(verb).any(|word| self.forms[word] == "being")
            }),
            Flag::Existential => self.dependents(token).any(|word| tokens[word].xpos == "EX"),
            Flag::Reflexive => self.dependents(token).any(|word| {
                tokens[word].deprel == "obj"
                    && self.is_in("reflexive", word)
                    && self.dependents(word).count() == 0
            }),
            Flag::Quantity => self.quantities[token],
            Flag::Negated => self.is_negated(place),
            Flag::Passive => self.bunsetsu(token).any(|token| {
                let has_form =
                    tokens[token].category.as_ref().is_some_and(|it| it.target().feature() == Some("pss"));
                has_form || self.is_in("passive", token)
            }),
        }
    }

    fn is_negated(&self, Place { token, scope }: &Place) -> bool {
        match self.analysis.lang {
            Language::English => {
                let tokens = &self.analysis.tokens;
                let is_sister = |other: &usize| tokens[*other].head == tokens[*token].head;
                (token + 1..tokens.len()).filter(is_sister).any(|other| self.is_in("negation", other))
            }
            _ if self.bunsetsu(*token).any(|word| self.analysis.tokens[word].xpos == "判定詞") => {
                self.negates(*token, scope)
            }
            _ => self.governors(*token).first().is_some_and(|&predicate| self.negates(predicate, scope)),
        }
    }

    /// Whether a Japanese predicate is negated by the words in a span.
    pub fn negates(&self, predicate: usize, span: &Range<usize>) -> bool {
        let is_negation =
            |token: &usize| self.is_in("negation", *token) && !self.is_in("no-negation", *token);
        self.bunsetsu(predicate).filter(|token| span.contains(token)).filter(is_negation).count() % 2 == 1
    }

    /// In English, the word alone.
    fn bunsetsu(&self, token: usize) -> Range<usize> {
        let own = self.analysis.bunsetsu_of(token).map(|own| &self.analysis.bunsetsu[own]);
        own.map_or(token..token + 1, |own| own.start..own.end)
    }

    fn governor(&self, token: usize) -> Option<usize> {
        let head = self.head(self.bunsetsu(token));
        self.analysis.tokens[head].head.checked_sub(1).filter(|&head| head < self.forms.len())
    }

    fn dependents(&self, head: usize) -> impl Iterator<Item = usize> {
        (0..self.forms.len()).filter(move |&word| self.analysis.tokens[word].head == head + 1)
    }

    /// The word that this one depends on, or the bunsetsu, past any that only links the two.
    fn governors(&self, token: usize) -> Vec<usize> {
        let mut above =
            std::iter::successors(self.governor(token), |&token| self.governor(token)).take(PHRASE_WORDS);
        above
            .find(|&token| !self.is_in("link", token))
            .map_or(Vec::new(), |token| self.bunsetsu(token).collect())
    }

    /// In English the words of its phrase before it. In Japanese those of its bunsetsu, a demonstrative or
    /// a より that depends on it, and the words that say how many there are.
    pub fn companions(&self, token: usize) -> Vec<usize> {
        let (tokens, own) = (&self.analysis.tokens, self.bunsetsu(token));
        if self.analysis.lang == Language::English {
            let is_under =
                |other: &usize| (*other + 1..=token).contains(&tokens[*other].head.wrapping_sub(1));
            let mut before: Vec<_> = (0..token).rev().collect();
            let end = before.iter().position(|&other| !is_under(&other) && !self.is_in("quantity", other));
            before.truncate(end.unwrap_or(token));
            return before;
        }
        let depends = |other: &usize| self.governor(*other).is_some_and(|head| own.contains(&head));
        let particles = (0..own.start).filter(|&other| self.is_in("companion", other)).filter(depends);
        let is_attribute = own.clone().all(|token| !self.is_in("case", token))
            && own.clone().any(|token| self.forms[token] == "の");
        let mut companions: Vec<_> =
            own.clone().filter(|&other| !(is_attribute && self.quantities[other])).collect();
        companions.extend(particles);
        companions.extend(self.prenominal_quantity(&own));
        if own.clone().any(|token| self.is_in("case", token) || self.is_in("topic", token)) {
            companions.extend(self.floating_quantity(own.end));
        }
        // In 学生のそれぞれが the parser may take both for adjuncts.
        let is_adjunct = self.has(Flag::Adjunct, &Place { token, scope: 0..0 });
        companions.extend(
            (is_attribute && is_adjunct && self.quantities.get(own.end) == Some(&true)).then_some(own.end),
        );
        companions
    }

    fn is_quantity(&self, token: usize) -> bool {
        let is_numeral = |token: usize| self.analysis.tokens[token].xpos.ends_with("数詞");
        let own = self.bunsetsu(token);
        let rest = (token..own.end).find(|&other| !is_numeral(other) && self.forms[other] != "、");
        let is_counted =
            rest.is_some_and(|unit| self.is_in("counter", unit) && unit > own.start && is_numeral(unit - 1));
        self.analysis.lang == Language::Japanese && (is_counted || self.is_in("quantity", token))
    }

    /// A bunsetsu that says how many, and nothing else.
    fn is_bare_quantity(&self, bunsetsu: Range<usize>) -> bool {
        let is_marker = |token: usize| {
            matches!(&*self.analysis.tokens[token].upos, "ADP" | "PUNCT" | "PART" | "AUX" | "SCONJ" | "CCONJ")
        };
        self.quantities[bunsetsu.start]
            && bunsetsu
                .into_iter()
                .all(|token| self.quantities[token] || is_marker(token) && !self.is_in("case", token))
    }

    /// As in すべての学生. The parser may hang it on an attribute of the noun, as in すべての偉大な歌手.
    fn prenominal_quantity(&self, noun: &Range<usize>) -> Vec<usize> {
        let is_attributive = |token: usize| {
            self.bunsetsu(token)
                .any(|token| self.forms[token] == "の" || self.analysis.tokens[token].upos == "DET")
        };
        let modifies = |token: usize| self.governor(token).is_some_and(|head| noun.contains(&head));
        let found = (0..noun.start).rfind(|&token| {
            self.is_bare_quantity(self.bunsetsu(token)) && is_attributive(token) && modifies(token)
        });
        let Some(found) = found.map(|token| self.bunsetsu(token)) else { return Vec::new() };
        let bound = found.start.checked_sub(1).filter(|&before| self.is_in("bound", before));
        bound.into_iter().chain(found).collect()
    }

    /// As in 学生がみな来た.
    fn floating_quantity(&self, mut start: usize) -> Range<usize> {
        let first = start;
        while start < self.forms.len() {
            let next = self.bunsetsu(start);
            let is_attributive = next
                .clone()
                .any(|token| self.forms[token] == "の" || self.analysis.tokens[token].upos == "DET");
            if !self.is_bare_quantity(next.clone()) {
                break;
            }
            if is_attributive {
                return first..first;
            }
            start = next.end;
        }
        first..start
    }
}
