//! From a phrase to the words and the text of a sentence.

use super::phrase::{Binding, Phrase};
use crate::tree::{Sentence, Upos, Word, Xpos};

#[derive(Default)]
struct Flat {
    words: Vec<Word>,
    gaps: Vec<Option<&'static str>>,
    bindings: Vec<Binding>,
}

/// The words of a tree, with an enhanced arc for each gap.
pub fn words(mut root: Phrase) -> Vec<Word> {
    root.word.deprel = "root".into();
    let mut flat = Flat::default();
    flat.add(root);
    for site in 0..flat.words.len() {
        if let Some(relation) = flat.gaps[site] {
            flat.bind(site, relation);
        }
    }
    flat.words
}

pub fn sentence(mut words: Vec<Word>, capitalised: bool) -> Sentence {
    let mut text = String::new();
    for at in 0..words.len() {
        if words[at].lemma == "a" && words[at].upos == Upos::Det {
            let before_vowel = words.get(at + 1).is_some_and(|next| starts_with_vowel(&next.form));
            words[at].form = if before_vowel { "an" } else { "a" }.into();
        }
        let word = &mut words[at];
        if let Some(initial) = word.form.get_mut(..1).filter(|_| at == 0 && capitalised) {
            initial.make_ascii_uppercase();
        }
        if at > 0 && word.upos != Upos::Punct && word.xpos != Xpos::Pos && word.form != "n't" {
            text.push(' ');
        }
        text += &word.form;
    }
    Sentence { text, words, ..Sentence::default() }
}

impl Flat {
    fn add(&mut self, phrase: Phrase) -> usize {
        let mut dependents: Vec<_> = phrase.left.into_iter().map(|left| self.add(left)).collect();
        let head = self.words.len();
        self.words.push(Word { head: None, ..phrase.word });
        self.gaps.push(phrase.gap);
        self.bindings.push(phrase.binding);
        dependents.extend(phrase.right.into_iter().map(|right| self.add(right)));
        dependents.into_iter().for_each(|dependent| self.words[dependent].head = Some(head));
        head
    }

    fn bind(&mut self, site: usize, relation: &str) {
        let Some(binder) = self.binder(site) else { return };
        if self.bindings[binder] == Binding::Filler {
            if self.words[binder].enhanced.is_empty() {
                self.words[binder].deprel = relation.into();
            }
            // A stranded preposition belongs to the filler, and has only been lifted.
            if let Some(preposition) = self.lone_preposition(site) {
                self.words[preposition].deprel = "case".into();
            }
        }
        self.words[binder].enhanced.push((Some(site), relation.into()));
    }

    /// The nearest filler above a gap, or the head of the nearest open clause.
    fn binder(&self, site: usize) -> Option<usize> {
        for clause in std::iter::successors(Some(site), |&word| self.words[word].head) {
            let is_filler = |&word: &usize| {
                self.bindings[word] == Binding::Filler && self.words[word].head == Some(clause)
            };
            if let Some(filler) = (0..clause).find(is_filler) {
                return Some(filler);
            }
            if self.bindings[clause] == Binding::Open {
                return self.words[clause].head;
            }
        }
        None
    }

    fn lone_preposition(&self, site: usize) -> Option<usize> {
        (site..self.words.len()).find(|&at| {
            let word = &self.words[at];
            word.head == Some(site) && word.upos == Upos::Adp && matches!(word.relation(), "obl" | "nmod")
        })
    }
}

fn starts_with_vowel(form: &str) -> bool {
    let form = form.to_lowercase();
    let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| form.starts_with(prefix));
    starts(&["hour", "honest", "honor", "heir", "unin", "unim"])
        || starts(&["a", "e", "i", "o", "u"]) && !starts(&["uni", "use", "usu", "uti", "eu", "one"])
}
