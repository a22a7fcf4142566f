//! A dependency tree, seen from its heads.

use std::ops::Index;

use crate::tree::{Upos, Word, Xpos};

pub struct Tree<'a> {
    pub words: &'a [Word],
    pub root: usize,
    /// Each word's dependents on that side, nearest first.
    pub left: Vec<Vec<usize>>,
    pub right: Vec<Vec<usize>>,
}

impl<'a> Tree<'a> {
    pub fn new(words: &'a [Word]) -> Self {
        let none = vec![Vec::new(); words.len()];
        let mut tree = Self { words, root: 0, left: none.clone(), right: none };
        for (index, word) in words.iter().enumerate() {
            match word.head {
                None => tree.root = index,
                Some(head) if index < head => tree.left[head].insert(0, index),
                Some(head) => tree.right[head].push(index),
            }
        }
        tree
    }

    pub fn dependents(&self, head: usize) -> impl Iterator<Item = usize> {
        self.left[head].iter().chain(&self.right[head]).copied()
    }

    /// The nearest dependent with one of these relations, looking left first.
    pub fn dependent(&self, head: usize, relations: &[&str]) -> Option<usize> {
        self.dependents(head).find(|&word| self.is(word, relations))
    }

    pub fn has(&self, head: usize, relations: &[&str]) -> bool {
        self.dependent(head, relations).is_some()
    }

    /// Whether a word has one of these relations. One without a subtype stands for all its subtypes.
    pub fn is(&self, word: usize, relations: &[&str]) -> bool {
        relations.contains(&self[word].relation()) || relations.contains(&self[word].deprel.as_str())
    }

    pub fn is_tagged(&self, word: usize, tags: &[Upos]) -> bool {
        tags.contains(&self[word].upos)
    }

    pub fn has_lemma(&self, word: usize, lemmas: &[&str]) -> bool {
        lemmas.iter().any(|lemma| self[word].lemma.eq_ignore_ascii_case(lemma))
    }

    /// Whether a word has no dependents but punctuation.
    pub fn is_bare(&self, word: usize) -> bool {
        self.dependents(word).all(|dependent| self.is(dependent, &["punct"]))
    }

    pub fn is_verb(&self, word: usize) -> bool {
        self.is_tagged(word, &[Upos::Verb, Upos::Aux]) && !self.has(word, &["det"])
    }

    /// Whether a word heads a noun phrase, as an adjective does in *the poor*.
    pub fn is_nominal(&self, word: usize) -> bool {
        self.is_tagged(word, &[Upos::Noun, Upos::Propn, Upos::Pron, Upos::Num, Upos::Det, Upos::Sym, Upos::X])
            || !self.is_verb(word)
                && (self.left[word].iter().any(|&left| self.is(left, &["det", "nmod:poss", "case"]))
                    || self.is(word, &["nsubj", "obj", "iobj"]))
    }

    pub fn is_wh(&self, word: usize) -> bool {
        self[word].xpos.is_wh()
    }

    /// The first word of a word's phrase.
    pub fn start(&self, word: usize) -> usize {
        self.left[word].last().map_or(word, |&outermost| self.start(outermost))
    }

    /// Whether a comma, dash or bracket comes between a phrase and what precedes it.
    pub fn is_set_off(&self, word: usize) -> bool {
        let start = self.start(word);
        (start.saturating_sub(1)..=start)
            .any(|at| matches!(self[at].xpos, Xpos::Comma | Xpos::Colon | Xpos::OpeningBracket))
    }

    pub fn dominates(&self, head: usize, word: usize) -> bool {
        std::iter::successors(Some(word), |&word| self[word].head).any(|above| above == head)
    }

    /// The conjunct that carries the relation of the whole coordination.
    pub fn first_conjunct(&self, word: usize) -> usize {
        match self[word].head {
            Some(head) if self.is(word, &["conj"]) => self.first_conjunct(head),
            _ => word,
        }
    }
}

impl Index<usize> for Tree<'_> {
    type Output = Word;

    fn index(&self, word: usize) -> &Word {
        &self.words[word]
    }
}
