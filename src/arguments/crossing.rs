//! The tree that a linguist would draw: the projective one, with each displaced word put back under the
//! word that selects it.

use super::gaps::{Site, sites};
use super::roles::arguments;
use super::structure::Structure;
use crate::analysis::Role;
use crate::tree::{Upos, Word, Xpos, dependents, dominates};
use crate::word_class::Class;

pub fn linguists_tree(structure: &Structure) -> Vec<Word> {
    let mut words = structure.words().to_vec();
    let mut placed = Vec::new();
    // A filler of several gaps belongs to the first. The others are parasitic, or in later conjuncts.
    for site in sites(structure).into_iter().filter(|site| site.is_extracted) {
        if !placed.contains(&site.gap.filler) {
            placed.push(site.gap.filler);
            put_back(structure, &site, &mut words);
        }
    }
    for word in 0..words.len() {
        let head = structure.extraposed_from(word).or_else(|| below_bridge(&words, word));
        if let Some(head) =
            head.or_else(|| compared(&words, word)).filter(|&head| !dominates(&words, word, head))
        {
            if words[head].upos == Upos::Adj && words[word].deprel == "nmod" {
                words[word].deprel = "obl".into();
            }
            words[word].head = Some(head);
        }
    }
    words
}

fn put_back(structure: &Structure, site: &Site, words: &mut [Word]) {
    let (filler, selector) = (site.gap.filler, site.gap.head);
    let is_stranded = words[selector].upos == Upos::Adp;
    let Some(head) = (if is_stranded { words[selector].head } else { Some(selector) }) else { return };
    // A free relative's pronoun, or a fronted predicate, is the head of its clause.
    if dominates(words, filler, head) {
        return;
    }
    let relation = match is_stranded {
        true if matches!(words[head].upos, Upos::Noun | Upos::Propn) => "nmod",
        true if words[selector].lemma == "by" && structure.entry(head).form() == Some("pss") => "obl:agent",
        true => "obl",
        false => relation(structure, site),
    };
    (words[filler].head, words[filler].deprel) = (Some(head), relation.into());
    if is_stranded {
        (words[selector].head, words[selector].deprel) = (Some(filler), "case".into());
    }
}

fn relation(structure: &Structure, site: &Site) -> &'static str {
    let entry = structure.entry(site.gap.head);
    let slot =
        entry.complements().find(|valent| structure.extracted(valent.slot.index) == Some(site.gap.filler));
    let Some(slot) = slot.filter(|_| !site.is_subject) else {
        return if entry.form() == Some("pss") { "nsubj:pass" } else { "nsubj" };
    };
    let (arguments, referents) = (arguments(structure, site.gap.head), structure.referents(slot.slot.index));
    let role =
        arguments.iter().find(|argument| referents.contains(&argument.token)).map(|argument| argument.role);
    match role {
        _ if slot.category.is_atom("PP") && structure.words()[site.gap.head].upos == Upos::Noun => "nmod",
        _ if structure.words()[site.gap.filler].upos == Upos::Adv => "advmod",
        _ if slot.category.is_atom("PP") => "obl",
        Some(Role::IndirectObject) => "iobj",
        _ if structure.words()[site.gap.filler].deprel == "xcomp" => "xcomp",
        _ => "obj",
    }
}

/// *Where* in *where do you think he went* asks about the going.
fn below_bridge(words: &[Word], adverb: usize) -> Option<usize> {
    let is_fronted = words[adverb].xpos == Xpos::Wrb && words[adverb].deprel == "advmod";
    let top =
        words[adverb].head.filter(|&verb| is_fronted && adverb < verb && words[verb].deprel != "advcl")?;
    let below = |&verb: &usize| {
        let is_negated = dependents(words, verb).any(|word| words[word].lemma == "not");
        let is_bridge = Class::Bridge.has(&words[verb].lemma)
            || words[verb].lemma == "say" && words[adverb].lemma == "where";
        dependents(words, verb).find(|&word| is_bridge && !is_negated && words[word].deprel == "ccomp")
    };
    std::iter::successors(below(&top), below).last()
}

/// *More* in *more books than Kim read*.
fn compared(words: &[Word], standard: usize) -> Option<usize> {
    let noun = words[standard].head.filter(|&noun| noun < standard && words[noun].upos == Upos::Noun)?;
    let has_than = dependents(words, standard).any(|word| words[word].lemma == "than");
    dependents(words, noun).find(|&word| has_than && words[word].xpos == Xpos::Jjr && word < noun)
}
