//! The category of a head: what it yields, and the complements that it takes.

use super::atoms::{as_argument, n, np, pp, pr, s, topicalised, vp};
use super::extraction::Gap;
use super::lexicon::Lexicon;
use super::modifier;
use super::role::Role;
use super::tree::Tree;
use crate::ccg::{Category, Slash};
use crate::tree::{Upos, Xpos};

/// The feature of the `S` that a verb or auxiliary yields.
pub fn verb_form(tree: &Tree, verb: usize) -> &'static str {
    let has_perfect =
        |head: usize| tree.left[head].iter().any(|&w| tree.is(w, &["aux"]) && tree.has_lemma(w, &["have"]));
    match tree[verb].xpos {
        Xpos::Vb => "b",
        Xpos::Vbg => "ng",
        Xpos::Vbn if tree.has(verb, &["aux:pass"]) || tree[verb].features.contains("Voice=Pass") => "pss",
        Xpos::Vbn
            if tree.is(verb, &["aux", "cop"])
                || has_perfect(tree.first_conjunct(verb))
                || has_perfect(verb) =>
        {
            "pt"
        }
        Xpos::Vbn if tree.has_lemma(verb, &["be", "get"]) => "pt",
        Xpos::Vbn => "pss",
        _ => "dcl",
    }
}

pub fn punctuation(tree: &Tree, word: usize) -> Category {
    let base = match (tree[word].form.as_str(), &tree[word].xpos) {
        (",", _) => ",",
        (";", _) => ";",
        (_, Xpos::OpeningBracket | Xpos::OpeningQuote) => "LRB",
        (_, Xpos::ClosingBracket | Xpos::ClosingQuote) => "RRB",
        (form, _) if form.chars().all(|mark| ".?!…".contains(mark)) => ".",
        _ => ":",
    };
    Category::atom(base, None)
}

impl Lexicon<'_> {
    /// What a head yields once it has its complements.
    pub fn core(&self, head: usize) -> Category {
        let tree = self.tree;
        let has_left = |role| tree.left[head].iter().any(|&word| self.roles[word] == role);
        if tree.is_verb(head) {
            return self.verb_core(head);
        }
        if tree.has_lemma(head, &["much", "many"]) && head > 0 && tree.is_wh(head - 1) {
            return n();
        }
        if tree[head].xpos == Xpos::Wrb
            && tree.has(head, &["advcl:relcl", "acl:relcl"])
            && !tree.has(head, &["case"])
        {
            return s("qem");
        }
        if !tree.is_nominal(head) {
            let is_exclamation = tree.is_tagged(head, &[Upos::Intj]) && !has_left(Role::Auxiliary);
            return if is_exclamation { s("intj") } else { vp("adj") };
        }
        let is_spelt_number =
            tree.is_tagged(head, &[Upos::Num]) && tree[head].form.chars().all(char::is_alphabetic);
        let is_partitive = tree.is_tagged(head, &[Upos::Adj]) && tree.has(head, &["nmod"]);
        let is_pronoun =
            tree.is_tagged(head, &[Upos::Pron, Upos::Det, Upos::Adv]) || is_spelt_number || is_partitive;
        if tree[head].xpos == Xpos::Ex {
            Category::atom("NP", Some("thr"))
        } else if is_pronoun
            && !has_left(Role::Determiner)
            && !tree.has(head, &["compound", "nummod", "flat"])
            && !tree.left[head].iter().any(|&w| tree.is(w, &["amod"]))
        {
            np()
        } else {
            n()
        }
    }

    fn verb_core(&self, verb: usize) -> Category {
        let tree = self.tree;
        let form = verb_form(tree, verb);
        let is_subject = |&word: &usize| tree.is(word, &["nsubj", "expl"]);
        let precedes =
            tree.left[verb].iter().any(|word| is_subject(word) || self.roles[*word] == Role::Auxiliary);
        let follows = tree.right[verb].iter().find(|word| is_subject(word));
        let is_let_us = tree.has_lemma(verb, &["let"])
            && tree.words.get(verb + 1).is_some_and(|next| next.form.ends_with('s') && next.lemma == "we");
        match follows {
            Some(&subject) if !precedes && form == "dcl" => {
                s(if tree.is(subject, &["expl"]) || tree.is_tagged(verb, &[Upos::Aux]) { "q" } else { "dcl" })
            }
            _ if is_let_us && !precedes => s("dcl"),
            _ if form == "dcl" && tree.left[verb].iter().any(|&word| tree[word].xpos == Xpos::Ex) => {
                s(form).backward(&Category::atom("NP", Some("thr")))
            }
            _ => vp(form),
        }
    }

    /// `result` with the arguments that are no right dependents. A gap is the last to be filled.
    pub fn with_hidden_arguments(&mut self, head: usize, mut result: Category) -> Category {
        let tree = self.tree;
        match self.gaps.sites[head] {
            Some(Gap::NounPhrase) => result = result.forward(&np()),
            Some(Gap::Quotation(quotation)) => {
                let quoted = self.phrase(quotation, None);
                if result.is_atom("S") {
                    result = result.backward(&quoted);
                } else {
                    result = result.forward(&quoted);
                    self.changes[quotation] = Some(topicalised(&quoted));
                }
            }
            None => {}
        }
        if let Some(&measure) = tree.left[head].first().filter(|&&word| self.roles[word] == Role::Measure) {
            result = result.backward(&self.phrase(measure, Some(&np())));
        }
        result
    }

    /// The argument that a right dependent fills, if it fills one.
    pub fn complement(&mut self, word: usize) -> Option<Category> {
        let tree = self.tree;
        Some(match self.roles[word] {
            Role::Particle => self.phrase(word, Some(&pr())),
            Role::Stranded => {
                self.phrase(word, Some(&pp().forward(&np())));
                pp()
            }
            Role::Complement
                if tree.is(word, &["obj", "iobj", "nsubj", "expl"]) && !tree.has(word, &["case"]) =>
            {
                self.noun_phrase(word)
            }
            Role::Complement if self.gaps.open[word] => self.phrase(word, None).forward(&np()),
            Role::Complement => as_argument(self.phrase(word, None)),
            _ => return None,
        })
    }

    /// A subject or object.
    pub fn noun_phrase(&mut self, word: usize) -> Category {
        match self.tree[word].xpos == Xpos::Ex {
            true => self.phrase(word, None),
            false => self.phrase(word, Some(&np())),
        };
        np()
    }

    /// Spreads a category over a head and the later words of its name or fixed expression.
    pub fn spell(&mut self, head: usize, parts: &[usize], mut category: Category) {
        let tree = self.tree;
        if let Some((&last, earlier)) = parts.split_last().filter(|_| self.roles[parts[0]] == Role::Name) {
            let attribute = modifier::of(&category, Slash::Forward, false);
            earlier.iter().for_each(|&word| drop(self.phrase(word, Some(&attribute))));
            self.phrase(last, Some(&category));
            self.categories[head] = attribute;
            return;
        }
        for (at, &word) in parts.iter().enumerate().rev() {
            let object = category.split().filter(|_| at + 1 == parts.len() && !category.is_modifier());
            let (result, argument, own) = match object {
                // *Because of* and *so that* compose.
                Some((result, _, object)) if *object == np() && tree.is_tagged(word, &[Upos::Adp]) => {
                    (result.clone(), pp(), pp().forward(object))
                }
                Some((result, _, object)) if object.is_atom("S") && tree.has_lemma(word, &["that"]) => {
                    (result.clone(), s("em"), s("em").forward(object))
                }
                _ if tree.is_tagged(word, &[Upos::Noun, Upos::Adj, Upos::Pron]) => {
                    (category.clone(), n(), n())
                }
                _ => (category.clone(), pr(), pr()),
            };
            self.phrase(word, Some(&own));
            category = result.forward(&argument);
        }
        self.categories[head] = category;
    }
}
