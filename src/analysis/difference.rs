//! How one reading of a sentence differs from the first.

use std::collections::BTreeSet;
use std::ops::Range;

use super::{Analysis, Role};
use crate::language::Language;
use crate::tree::Upos;

/// More would not fit on a line.
const MOST_CHANGES: usize = 2;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Difference {
    /// The words that the statement is about.
    pub words: BTreeSet<usize>,
    /// One sentence; empty if nothing differs.
    pub statement: String,
}

struct Change {
    words: Range<usize>,
    clause: String,
}

struct Pair<'a> {
    reading: &'a Analysis,
    first: &'a Analysis,
    language: Language,
}

impl Difference {
    /// Tells the most striking kind of change that there is, as the lesser kinds follow from it.
    pub fn between(reading: &Analysis, first: &Analysis, language: Language) -> Self {
        if reading.forms() != first.forms() || reading.bunsetsu.len() != first.bunsetsu.len() {
            return Self::default();
        }
        let pair = Pair { reading, first, language };
        let words = 0..reading.tokens.len();
        let content = words.filter(|&word| first.tokens[word].upos() != Upos::Punct);
        let of_words = |change: fn(&Pair, usize) -> Option<Change>| {
            content.clone().filter_map(|word| change(&pair, word)).collect()
        };
        let kinds: [Vec<Change>; 5] = [
            (0..reading.bunsetsu.len()).filter_map(|bunsetsu| bunsetsu_head(&pair, bunsetsu)).collect(),
            of_words(word_class),
            of_words(role),
            of_words(head),
            of_words(category),
        ];
        let Some(changes) = kinds.iter().find(|changes| !changes.is_empty()) else { return Self::default() };
        let clauses: Vec<_> =
            changes.iter().take(MOST_CHANGES).map(|change| change.clause.as_str()).collect();
        Self {
            words: changes.iter().flat_map(|change| change.words.clone()).collect(),
            statement: language.say(
                format!("Here {}.", clauses.join("; ")),
                format!("この読みでは、{}。", clauses.join("。")),
            ),
        }
    }
}

impl Pair<'_> {
    fn quote(&self, words: Range<usize>) -> String {
        let text: String = self.reading.tokens[words].iter().map(|token| token.form.as_str()).collect();
        self.language.say(format!("“{text}”"), format!("「{text}」"))
    }

    fn word(&self, word: usize) -> String {
        self.quote(word..word + 1)
    }

    fn moved(&self, words: Range<usize>, now: Option<String>, before: Option<String>) -> Option<Change> {
        let name = self.quote(words.clone());
        let clause = match (now?, before) {
            (now, Some(before)) => self.language.say(
                format!("{name} goes with {now}, not with {before}"),
                format!("{name}は{before}ではなく{now}に係ります"),
            ),
            (now, None) => {
                self.language.say(format!("{name} goes with {now}"), format!("{name}は{now}に係ります"))
            }
        };
        Some(Change { words, clause })
    }
}

fn bunsetsu_head(pair: &Pair, index: usize) -> Option<Change> {
    let words = |index: usize| pair.reading.bunsetsu[index].start..pair.reading.bunsetsu[index].end;
    let [now, before] = [pair.reading, pair.first].map(|reading| reading.bunsetsu[index].head);
    let name = |head: Option<usize>| head.map(|head| pair.quote(words(head)));
    pair.moved(words(index), name(now), name(before)).filter(|_| now != before)
}

fn head(pair: &Pair, word: usize) -> Option<Change> {
    let [now, before] =
        [pair.reading, pair.first].map(|reading| reading.tokens[word].shown_head().checked_sub(1));
    let name = |head: Option<usize>| head.map(|head| pair.word(head));
    pair.moved(word..word + 1, name(now), name(before)).filter(|_| now != before)
}

fn word_class(pair: &Pair, word: usize) -> Option<Change> {
    let name = |reading: &Analysis| {
        let token = &reading.tokens[word];
        let (english, japanese) = match token.upos() {
            Upos::Verb if token.deprel == "amod" => ("a modifier", "修飾語"),
            Upos::Noun | Upos::Propn => ("a noun", "名詞"),
            Upos::Verb => ("a verb", "動詞"),
            Upos::Adj => ("an adjective", "形容詞"),
            Upos::Adp if token.deprel == "compound:prt" => ("a particle", "不変化詞"),
            Upos::Adp => ("a preposition", "前置詞"),
            _ => return None,
        };
        Some(pair.language.say(english, japanese))
    };
    let (now, before, name) = (name(pair.reading)?, name(pair.first)?, pair.word(word));
    let clause = pair
        .language
        .say(format!("{name} is {now}, not {before}"), format!("{name}は{before}ではなく{now}です"));
    (now != before).then_some(Change { words: word..word + 1, clause })
}

/// A word that is a subject or an object of something only in this reading.
fn role(pair: &Pair, word: usize) -> Option<Change> {
    let roles = |reading: &Analysis, predicate: usize| {
        let own = reading.tokens[predicate].arguments.iter().filter(|argument| argument.token == word);
        own.map(|argument| argument.role).find(|role| !matches!(role, Role::Oblique | Role::Complement))
    };
    let (predicate, role) = (0..pair.reading.tokens.len()).find_map(|predicate| {
        let role = roles(pair.reading, predicate)?;
        (Some(role) != roles(pair.first, predicate)).then_some((predicate, role))
    })?;
    let (name, verb, role) = (pair.word(word), pair.word(predicate), role.title(pair.language));
    let clause =
        pair.language.say(format!("{name} is the {role} of {verb}"), format!("{name}は{verb}の{role}です"));
    Some(Change { words: word..word + 1, clause })
}

fn category(pair: &Pair, word: usize) -> Option<Change> {
    let [now, before] = [pair.reading, pair.first].map(|reading| reading.tokens[word].category.as_ref());
    let (now, before, name) = (now?, before?, pair.word(word));
    let clause = pair
        .language
        .say(format!("{name} is {now}, not {before}"), format!("{name}は {before} ではなく {now} です"));
    (now != before).then_some(Change { words: word..word + 1, clause })
}
