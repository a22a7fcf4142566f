//! Where in the sentence each displaced word is understood.

use super::flow::{Filler, Index, Passage};
use super::structure::Structure;
use crate::analysis::Gap;
use crate::tree::{Upos, Word, dominates};

/// A gap, with what only this module and the linguist's tree need to know.
pub struct Site {
    pub gap: Gap,
    /// Whether the filler has no place of its own, and so belongs here.
    pub is_extracted: bool,
    pub is_subject: bool,
}

/// From left to right.
pub fn gaps(structure: &Structure) -> Vec<Gap> {
    sites(structure).into_iter().map(|site| site.gap).collect()
}

pub fn sites(structure: &Structure) -> Vec<Site> {
    let (words, mut sites) = (structure.words(), Vec::new());
    for (head, word) in words.iter().enumerate() {
        let is_stranded = word.upos == Upos::Adp;
        if matches!(word.relation(), "aux" | "cop" | "mark") || word.xpos.is_wh() && !is_stranded {
            continue;
        }
        let mut add = |index: Index, before: usize, is_subject: bool| {
            for Filler { word: filler, passage } in structure.fillers(index) {
                // The subject of a clause is where it belongs, though it be a wh-word.
                let is_local = is_subject && !is_long(words, filler, head);
                let is_first = words[filler].deprel != "conj" || passage == Passage::Antecedent;
                if matches!(passage, Passage::Antecedent | Passage::Extraction) && !is_local && is_first {
                    let gap = Gap { filler, head, before };
                    sites.push(Site { gap, is_extracted: passage == Passage::Extraction, is_subject });
                    break;
                }
            }
        };
        if let Some(subject) = structure.subject_index(head).filter(|_| word.deprel == "ccomp") {
            add(subject, (0..=head).find(|&at| dominates(words, head, at)).unwrap_or(head), true);
        }
        let (entry, mut before) = (structure.entry(head), head + 1);
        let helper = entry.extracted_subject().map(|valent| valent.slot.index);
        for valent in entry.complements().filter(|valent| Some(valent.slot.index) != helper) {
            if !valent.is_clause() {
                add(valent.slot.index, before, false);
            }
            for filler in structure.fillers(valent.slot.index).iter().filter(|filler| filler.word > head) {
                let last = (filler.word..words.len()).rfind(|&at| dominates(words, filler.word, at));
                before = before.max(last.map_or(0, |last| last + 1));
            }
        }
    }
    sites.sort_by_key(|site| site.gap.before);
    sites
}

/// Whether a subject stands outside its own clause.
fn is_long(words: &[Word], subject: usize, verb: usize) -> bool {
    words[subject].head != Some(verb)
}
