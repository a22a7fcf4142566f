//! Which English readings a person would tell apart, and which a person would see at all.

use super::fit::WordKind;
use crate::analysis::{Analysis, Argument, Role, Token};
use crate::ccg::{self, Derivation, Top};
use crate::tree::{Upos, Xpos};
use crate::word_class::Class;

/// Relations whose head is what an ambiguity of attachment is about.
const ATTACHMENTS: [&str; 8] = ["nmod", "obl", "advmod", "acl", "advcl", "conj", "amod", "compound"];
/// Relations that explain a word away.
const LOOSE: [&str; 12] = [
    "dep",
    "parataxis",
    "discourse",
    "vocative",
    "list",
    "dislocated",
    "appos",
    "flat",
    "reparandum",
    "goeswith",
    "fixed",
    "orphan",
];
const FUNCTION_WORDS: [&str; 6] = ["aux", "cop", "mark", "case", "det", "cc"];

/// What tells readings apart. An argument `PP` and a modifier in the same place make one reading.
#[derive(PartialEq)]
pub struct Sense(Vec<WordSense>);

#[derive(PartialEq)]
struct WordSense {
    head: usize,
    is_verb: bool,
    objects: Vec<Argument>,
}

impl Sense {
    pub fn of(reading: &Analysis) -> Self {
        let words = reading.tokens.iter().filter(|token| token.upos() != Upos::Punct);
        Self(words.map(|token| WordSense::of(token, reading)).collect())
    }
}

impl WordSense {
    fn of(token: &Token, reading: &Analysis) -> Self {
        let is_object = |argument: &&Argument| {
            matches!(argument.role, Role::Object | Role::IndirectObject)
                && !reading.tokens[argument.token].upos().is_verbal()
        };
        let objects = token.arguments.iter().filter(is_object).filter(|_| token.deprel != "amod");
        let is_verb = matches!(kind(token), WordKind::Verb(_)) && token.upos() == Upos::Verb;
        Self { head: token.shown_head(), is_verb, objects: objects.copied().collect() }
    }
}

fn kind(token: &Token) -> WordKind {
    token.category.as_ref().map_or(WordKind::Other, WordKind::of)
}

fn relation(token: &Token) -> &str {
    token.shown_deprel().split(':').next().unwrap_or_default()
}

/// Whether a person might doubt where this word hangs.
pub fn is_movable(token: &Token) -> bool {
    ATTACHMENTS.contains(&relation(token))
        && !matches!(token.deprel.as_str(), "nmod:poss" | "compound:prt")
        && token.lemma != "not"
}

/// Whether a reading whose words all have possible uses is worth showing beside the best.
pub fn is_sensible(reading: &Analysis, best: &Analysis) -> bool {
    let is_sentence = |reading: &Analysis| {
        let top = reading.derivations[0].category();
        top.is_atom("S") || top.target().feature() == Some("b")
    };
    let has_new_warning =
        reading.warnings.iter().any(|own| best.warnings.iter().all(|first| first.reason != own.reason));
    if has_new_warning
        || is_sentence(best) && !is_sentence(reading)
        || odd_steps(reading) > odd_steps(best)
        || stray_objects(reading) > stray_objects(best)
    {
        return false;
    }
    let words = (0..reading.tokens.len()).filter(|&word| reading.tokens[word].upos() != Upos::Punct);
    let is_recast = words.clone().any(|word| {
        let (own, first) = (&reading.tokens[word], &best.tokens[word]);
        kind(own) != kind(first) || roles(own) != roles(first)
    });
    words.into_iter().all(|word| {
        let (own, first) = (&reading.tokens[word], &best.tokens[word]);
        let has_moved = own.shown_head() != first.shown_head();
        let may_move = is_recast || is_movable(own) && is_movable(first);
        let is_as_before = !has_moved && relation(own) == relation(first) && own.category == first.category;
        let is_retagged = own.upos != first.upos && kind(own) == kind(first) && kind(own) != WordKind::Other;
        !is_retagged && (is_as_before || (may_move || !has_moved) && is_well_placed(word, reading))
    })
}

fn roles(token: &Token) -> Vec<Role> {
    token.arguments.iter().map(|argument| argument.role).filter(|&role| role != Role::Oblique).collect()
}

/// The objects after a verb that it does not take, or that a conjunct between them does not share.
fn stray_objects(reading: &Analysis) -> usize {
    let is_stray = |&(word, token): &(usize, &Token)| {
        if !matches!(token.deprel.as_str(), "obj" | "iobj") || !(1..=word).contains(&token.head) {
            return false;
        }
        let lacks_it = |verb: &Token| verb.arguments.iter().all(|argument| argument.token != word);
        let is_conjunct = |other: &&Token| other.head == token.head && other.deprel == "conj";
        lacks_it(&reading.tokens[token.head - 1])
            || reading.tokens[token.head..word].iter().filter(is_conjunct).any(lacks_it)
    };
    reading.tokens.iter().enumerate().filter(is_stray).count()
}

/// The type changes that a plain sentence does without.
fn odd_steps(reading: &Analysis) -> usize {
    let is_odd = |node: &&Derivation| matches!(node.top(), Top::Unary(rule, only) if !ccg::is_plain(rule, only.category(), node.category()));
    reading.derivations.iter().flat_map(Derivation::nodes).filter(is_odd).count()
}

/// Whether a word that has changed stands where such a word can.
fn is_well_placed(word: usize, reading: &Analysis) -> bool {
    let token = &reading.tokens[word];
    let dependents = || reading.tokens.iter().filter(move |other| other.shown_head() == word + 1);
    let has = |wanted: &str| dependents().any(|other| relation(other) == wanted);
    let is_function_word =
        matches!(token.upos(), Upos::Aux | Upos::Det | Upos::Adp | Upos::Sconj | Upos::Part);
    let Some(head) = token.shown_head().checked_sub(1).map(|head| &reading.tokens[head]) else {
        return !is_function_word;
    };
    let is_object = head.arguments.contains(&Argument { role: Role::Object, token: word });
    let is_noun = |word: &Token| kind(word) == WordKind::Noun;
    match relation(token) {
        relation if LOOSE.contains(&relation) => false,
        _ if FUNCTION_WORDS.contains(&relation(head)) => false,
        "nmod" | "obl"
            if has("case") && token.shown_deprel() != "nmod:poss" && word < token.head && is_noun(head) =>
        {
            false
        }
        relation if FUNCTION_WORDS.contains(&relation) => !has("nsubj") && !has("obj"),
        "nsubj" | "obj" | "iobj" => matches!(kind(token), WordKind::Noun | WordKind::Other),
        _ if is_function_word && token.xpos() != Xpos::Rp => false,
        "acl" if word < token.head => false,
        "nmod" | "acl" | "amod" | "compound" if head.xpos() == Xpos::Prp => false,
        "nmod" | "obl" if token.shown_deprel() != "nmod:poss" => {
            let is_time = (!is_noun(token) || Class::Adverbial.has(&token.lemma)) && !is_noun(head);
            let is_marked = has("case") && head.upos() != Upos::Propn
                || has("case") && dependents().any(|it| it.lemma == "of");
            !is_object && (is_marked || is_time)
        }
        "compound" if token.shown_deprel() == "compound" => {
            token.xpos() != Xpos::Nns && token.upos() != Upos::Pron && !has("det")
        }
        "advmod" | "advcl" => !is_noun(head) || !head.arguments.is_empty(),
        "conj" => (has("cc") || has("punct")) && is_noun(token) == is_noun(head),
        _ => true,
    }
}
