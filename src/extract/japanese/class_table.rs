//! Sorts Japanese words into classes: verbs by the particles that they are seen with, nouns by jumandic's notes.

use std::collections::{BTreeMap, BTreeSet};

use crate::tree::morphemes::{Class, Voice, classes, content_head};
use crate::tree::{Sentence, Xpos};
use crate::word_class::JapaneseClass;

/// A word is classed only if it is seen this often.
const LEAST_USES: u32 = 6;
const LINE: usize = 16;

#[derive(Default)]
pub struct Counts {
    verbs: BTreeMap<String, Verb>,
    nouns: BTreeMap<String, u32>,
    /// jumandic's notes on each dictionary form, one for each of its readings.
    notes: BTreeMap<String, BTreeSet<String>>,
}

#[derive(Default)]
struct Verb {
    uses: u32,
    with_object: u32,
    with_goal: u32,
    vocalic: u32,
}

impl Counts {
    pub fn add_dictionary_row(&mut self, row: &str) {
        if let [surface, _, _, _, "名詞" | "動詞", _, _, _, lemma, _, notes] =
            row.splitn(11, ',').collect::<Vec<_>>()[..]
            && surface == lemma
        {
            self.notes.entry(lemma.into()).or_default().insert(notes.into());
        }
    }

    pub fn add(&mut self, sentence: &Sentence) {
        for (index, bunsetsu) in sentence.bunsetsu.iter().enumerate() {
            let words = &sentence.words[bunsetsu.morphemes()];
            let (head, classes) = (content_head(words), classes(words));
            let word = &words[head];
            if word.xpos == Xpos::CommonNoun && head == 0 {
                *self.nouns.entry(word.lemma.clone()).or_default() += 1;
            }
            let is_verb = matches!(classes[head], Class::Verb | Class::VerbalNoun) && head == 0;
            let changes_frame = words[1..]
                .iter()
                .any(|word| Voice::of(word).is_some() || word.xpos == Xpos::Verb && word.lemma != "する");
            if !is_verb || changes_frame {
                continue;
            }
            let has = |particle: &str| {
                let mut dependents =
                    sentence.bunsetsu.iter().filter(|dependent| dependent.head == Some(index));
                dependents.any(|it| {
                    sentence.words[it.morphemes()]
                        .iter()
                        .any(|word| word.xpos == Xpos::CaseParticle && word.form == particle)
                })
            };
            let verb = self.verbs.entry(word.lemma.clone()).or_default();
            verb.uses += 1;
            verb.with_object += u32::from(has("を"));
            verb.with_goal += u32::from(has("に"));
            verb.vocalic += u32::from(word.conjugation_type == "母音動詞");
        }
    }

    /// The text of `src/word_class/japanese.txt`.
    pub fn table(&self) -> String {
        use JapaneseClass::*;
        let mut table = String::from("# Made by scripts/word-classes.\n");
        for class in [Transitive, Intransitive, Dative, Potential, Vocalic, Person, Animal, Place, Thing] {
            let verbs = self
                .verbs
                .iter()
                .filter(|(lemma, verb)| self.has_verb(class, lemma, verb))
                .map(|(lemma, _)| lemma);
            let nouns = self
                .nouns
                .iter()
                .filter(|(lemma, uses)| self.has_noun(class, lemma, **uses))
                .map(|(lemma, _)| lemma);
            let lemmas: Vec<_> = verbs
                .chain(nouns)
                .map(String::as_str)
                .filter(|lemma| self.notes.contains_key(*lemma))
                .collect();
            table += &format!("\n{class}:\n");
            table.extend(lemmas.chunks(LINE).map(|line| format!("  {}\n", line.join(" "))));
        }
        table
    }

    /// Whether the notes on every reading of a word say so.
    fn is_noted(&self, lemma: &str, test: impl Fn(&str) -> bool) -> bool {
        self.notes.get(lemma).is_some_and(|all| all.iter().all(|notes| test(notes)))
    }

    fn has_verb(&self, class: JapaneseClass, lemma: &str, verb: &Verb) -> bool {
        let is_potential =
            self.is_noted(lemma, |notes| notes.contains("可能動詞:") && !notes.contains("自他動詞"));
        let percent = |count: u32| 100 * count / verb.uses;
        // The note names the verb's partner.
        let is_paired = |partner: &str| self.is_noted(lemma, |notes| notes.contains(partner));
        match class {
            JapaneseClass::Potential => is_potential,
            _ if verb.uses < LEAST_USES || is_potential => false,
            JapaneseClass::Transitive => {
                !is_paired("自他動詞:他") && (percent(verb.with_object) >= 30 || is_paired("自他動詞:自"))
            }
            JapaneseClass::Intransitive => {
                is_paired("自他動詞:他") || percent(verb.with_object) < 8 && !is_paired("自他動詞:自")
            }
            JapaneseClass::Dative => percent(verb.with_goal) >= 35,
            JapaneseClass::Vocalic => percent(verb.vocalic) > 50,
            _ => false,
        }
    }

    fn has_noun(&self, class: JapaneseClass, lemma: &str, uses: u32) -> bool {
        let wanted: &[&str] = match class {
            JapaneseClass::Person => &["人"],
            JapaneseClass::Animal => &["動物"],
            JapaneseClass::Place => &["場所-施設", "場所-自然"],
            JapaneseClass::Thing => {
                &["人工物-食べ物", "人工物-衣類", "人工物-乗り物", "人工物-その他", "動物-部位"]
            }
            _ => return false,
        };
        let is_such = |notes: &str| {
            let categories = notes.split(' ').filter_map(|note| note.strip_prefix("カテゴリ:"));
            categories.flat_map(|all| all.split(';').next()).any(|first| wanted.contains(&first))
        };
        let is_noted = self
            .notes
            .get(lemma)
            .is_some_and(|all| 2 * all.iter().filter(|notes| is_such(notes)).count() >= all.len());
        uses >= LEAST_USES && is_noted
    }
}
