//! A bunsetsu with all that depends on it, and its flattening into a treebank sentence.

use std::ops::Range;

use crate::tree::{ArcKind, Bunsetsu, CaseLink, Sentence, Word, morphemes};

#[derive(Clone)]
pub struct Unit {
    pub words: Vec<Word>,
    /// Left to right.
    pub dependents: Vec<Unit>,
    /// The slot of the governor's case frame that this fills.
    pub slot: Option<&'static str>,
    /// The slot of its own case frame that the governor fills.
    pub gap: Option<&'static str>,
    /// A slot of its own case frame that no dependent fills.
    pub unfilled: Option<&'static str>,
    pub arc: ArcKind,
}

impl Unit {
    pub fn new(words: Vec<Word>) -> Self {
        Self {
            words,
            dependents: Vec::new(),
            slot: None,
            gap: None,
            unfilled: None,
            arc: ArcKind::Dependency,
        }
    }

    pub fn then(mut self, word: Word) -> Self {
        self.words.push(word);
        self
    }

    pub fn filling(self, slot: &'static str) -> Self {
        Self { slot: Some(slot), ..self }
    }

    pub fn lacking(self, slot: &'static str) -> Self {
        Self { unfilled: Some(slot), ..self }
    }

    /// Puts a dependent before all the others.
    pub fn after(mut self, dependent: Self) -> Self {
        self.dependents.insert(0, dependent);
        self
    }

    pub fn into_sentence(self, id: String) -> Sentence {
        let mut sentence = Sentence { id, ..Sentence::default() };
        self.flatten(&mut sentence);
        sentence.text = sentence.words.iter().map(|word| word.form.as_str()).collect();
        morphemes::attach(&mut sentence.words, &sentence.bunsetsu);
        sentence
    }

    /// Appends the dependents and then the bunsetsu itself, whose index it returns.
    fn flatten(self, sentence: &mut Sentence) -> usize {
        let dependents: Vec<_> =
            self.dependents.into_iter().map(|unit| (unit.slot, unit.gap, unit.flatten(sentence))).collect();
        let (index, start) = (sentence.bunsetsu.len(), sentence.words.len());
        sentence.words.extend(self.words);
        let own = start..sentence.words.len();
        sentence.bunsetsu.push(Bunsetsu { start, end: own.end, head: None, kind: self.arc });
        // As in the corpora, every predicate has a subject, if only outside the sentence.
        for case in ["ガ"].into_iter().chain(self.unfilled) {
            sentence.case_links.push(CaseLink { predicate: own.clone(), case: case.into(), argument: None });
        }
        for (slot, gap, dependent) in dependents {
            let bunsetsu = &mut sentence.bunsetsu[dependent];
            bunsetsu.head = Some(index);
            let span = bunsetsu.start..bunsetsu.end;
            sentence.case_links.extend(slot.map(|slot| link(&own, slot, &span)));
            sentence.case_links.extend(gap.map(|gap| link(&span, gap, &own)));
        }
        index
    }
}

fn link(predicate: &Range<usize>, slot: &str, argument: &Range<usize>) -> CaseLink {
    CaseLink { predicate: predicate.clone(), case: slot.into(), argument: Some(argument.clone()) }
}
