//! The first pass: what each word is to its head, in the grammar's terms.

use super::tree::Tree;
use super::valency;
use crate::tree::{Upos, Xpos};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Modifier,
    Punctuation,
    Conjunct,
    /// *And*, or a comma that stands for it.
    Coordinator,
    Determiner,
    /// A preposition or subordinator: it gives the phrase its function.
    Marker,
    /// *'s* or *ago*.
    Postposition,
    /// The *to* of an infinitive.
    Infinitive,
    Auxiliary,
    Subject,
    Complement,
    Particle,
    /// A preposition whose object is extracted.
    Stranded,
    /// A fronted wh-phrase, and whether it leaves a gap for an argument.
    Filler {
        gap: bool,
    },
    /// A fronted complement or quotation.
    Topic,
    /// An object that two conjuncts share.
    Shared,
    /// The second phrase of a conjunct without a verb.
    Remnant,
    /// *Ten years* in *ten years old*.
    Measure,
    /// *Than Kim* in *more careful than Kim*, which *more* selects.
    Standard,
    /// A later word of a name.
    Name,
    /// A later word of a fixed expression.
    Fixed,
}

const DIRECTIONS: [&str; 9] = ["away", "back", "down", "up", "out", "off", "over", "around", "apart"];
const DEGREE_WORDS: [&str; 5] = ["as", "more", "less", "too", "so"];

pub fn classify(tree: &Tree) -> Vec<Role> {
    let mut roles = vec![Role::Modifier; tree.words.len()];
    for head in 0..tree.words.len() {
        tree.left[head].iter().for_each(|&word| roles[word] = before_head(tree, head, word));
        tree.right[head].iter().for_each(|&word| roles[word] = after_head(tree, head, word));
        select_phrase(tree, head, &mut roles);
    }
    roles
}

fn before_head(tree: &Tree, head: usize, word: usize) -> Role {
    let is_how = |word| tree[word].xpos == Xpos::Wrb && tree.has_lemma(word, &["how", "however"]);
    match tree[word].relation() {
        "punct" if tree.dependents(word).next().is_none() => Role::Punctuation,
        "det" if tree[word].deprel == "det" || tree.is_wh(word) => Role::Determiner,
        "nmod" if tree.is(word, &["nmod:poss"]) => Role::Determiner,
        "amod" if tree.left[word].iter().any(|&left| is_how(left)) => Role::Determiner,
        "advmod" if is_how(word) && word + 1 == head && tree.is_tagged(head, &[Upos::Adj, Upos::Adv]) => {
            Role::Marker
        }
        "mark" if tree[word].xpos == Xpos::To && tree.is_bare(word) => Role::Infinitive,
        "case" | "mark" => Role::Marker,
        "aux" | "cop" => Role::Auxiliary,
        "nsubj" if is_possessor_of_gerund(tree, head, word) => Role::Determiner,
        "nsubj" | "csubj" | "expl" => Role::Subject,
        "obl" | "nmod" if is_measure(tree, head, word) => Role::Measure,
        _ => Role::Modifier,
    }
}

/// *His* or *Kim's* in *his leaving early*.
fn is_possessor_of_gerund(tree: &Tree, head: usize, word: usize) -> bool {
    let is_possessor = tree[word].xpos == Xpos::PossessivePrp
        || tree.right[word].last().is_some_and(|&last| tree[last].xpos == Xpos::Pos);
    is_possessor && tree[head].xpos == Xpos::Vbg && !tree.has(head, &["aux"])
}

fn is_measure(tree: &Tree, head: usize, word: usize) -> bool {
    tree.is_tagged(head, &[Upos::Adj, Upos::Adv])
        && !tree.is_nominal(head)
        && tree.left[head][0] == word
        && tree.is_tagged(word, &[Upos::Noun])
        && !tree.has(word, &["case"])
        && !tree.has_lemma(word, &["bit", "lot", "little"])
        && !tree.is(head, &["amod", "compound"])
}

fn after_head(tree: &Tree, head: usize, word: usize) -> Role {
    let is_fronted = tree.right[head].iter().any(|&right| tree.is(right, &["aux", "cop"]));
    let takes_complements = !tree.is_nominal(head);
    match tree[word].relation() {
        "punct" if tree.dependents(word).next().is_none() => Role::Punctuation,
        "conj" => Role::Conjunct,
        "fixed" | "goeswith" => Role::Fixed,
        "flat" if tree.is_nominal(head) => Role::Name,
        "nmod" | "nummod" if is_day_of_month(tree, head, word) => Role::Name,
        "appos" if is_close_apposition(tree, head, word) => Role::Name,
        "aux" | "cop" => Role::Auxiliary,
        "csubj" if is_fronted && tree.has(head, &["expl"]) => Role::Modifier,
        "nsubj" | "csubj" | "expl" if is_fronted => Role::Subject,
        "case" if tree[word].xpos == Xpos::Pos || tree.has_lemma(word, &["ago"]) => Role::Postposition,
        _ if !takes_complements => Role::Modifier,
        "nsubj" | "csubj" | "expl" | "obj" | "iobj" | "ccomp" | "xcomp" => Role::Complement,
        "compound" if tree.is(word, &["compound:prt"]) => Role::Particle,
        "case" | "obl" if is_lone_preposition(tree, word) => Role::Particle,
        "advmod" if tree.is_verb(head) && tree.is_bare(word) && tree.has_lemma(word, &DIRECTIONS) => {
            Role::Particle
        }
        _ => Role::Modifier,
    }
}

pub fn is_lone_preposition(tree: &Tree, word: usize) -> bool {
    tree.is_tagged(word, &[Upos::Adp]) && tree.is(word, &["case", "obl", "nmod"]) && tree.is_bare(word)
}

/// *The painter Mondrian*, where PMB makes the name the noun.
fn is_close_apposition(tree: &Tree, head: usize, word: usize) -> bool {
    tree.is_tagged(head, &[Upos::Noun])
        && tree.is_tagged(word, &[Upos::Propn])
        && tree.start(word) == head + 1
        && !tree.is_set_off(word)
        && tree.dependents(word).all(|part| tree.is(part, &["flat", "compound", "nmod:desc"]))
}

fn is_day_of_month(tree: &Tree, head: usize, word: usize) -> bool {
    word == head + 1 && valency::is_month(&tree[head]) && tree[word].form.parse::<u8>().is_ok()
}

/// Makes a complement of the one prepositional phrase or clause that a head selects.
fn select_phrase(tree: &Tree, head: usize, roles: &mut [Role]) {
    let is_open = |word: &usize| matches!(roles[*word], Role::Modifier | Role::Conjunct);
    let mut open = tree.right[head].iter().copied().filter(is_open);
    if tree.is_nominal(head) {
        if let Some(word) = open.next().filter(|&word| valency::noun_selects(tree, head, word)) {
            roles[word] = Role::Complement;
        }
        return;
    }
    // A phrase beyond a clause or another preposition is too far off to be selected.
    let candidate = open.find(|&word| !tree.is(word, &["advmod", "obl:unmarked"]));
    let Some(word) = candidate.filter(|&word| tree.is(word, &["obl", "advcl", "nmod"])) else { return };
    if degree_word(tree, head, word).is_some() {
        roles[word] = Role::Standard;
    } else if valency::predicate_selects(tree, head, word) {
        roles[word] = Role::Complement;
    }
}

/// The word before a predicative adjective that selects a phrase after it: *as* tall *as Kim*.
pub fn degree_word(tree: &Tree, head: usize, standard: usize) -> Option<usize> {
    let degree = *tree.left[head].first().filter(|&&word| tree.has_lemma(word, &DEGREE_WORDS))?;
    let marker = tree.dependent(standard, &["case", "mark"])?;
    let wanted = match tree[degree].lemma.to_lowercase().as_str() {
        "as" => "as",
        "too" => "to",
        "so" => "that",
        _ => "than",
    };
    let is_predicate =
        tree.is_tagged(head, &[Upos::Adj]) && (tree.has(head, &["cop"]) || tree.is(head, &["xcomp"]));
    (is_predicate
        && tree.is(degree, &["advmod"])
        && tree.is_bare(degree)
        && tree.has_lemma(marker, &[wanted]))
    .then_some(degree)
}
