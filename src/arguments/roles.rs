//! Names each filled slot by its role in the active voice.

use super::entry::{Entry, Valent};
use super::structure::Structure;
use crate::analysis::{Argument, Role};
use crate::tree::{Upos, Word, Xpos, dependents};
use crate::word_class::Class;

/// A word's arguments, by role and then in the order of the sentence. None if it is no predicate.
pub fn arguments(structure: &Structure, word: usize) -> Vec<Argument> {
    let predicate = Predicate { structure, words: structure.words(), at: word, entry: structure.entry(word) };
    let mut arguments = Vec::new();
    if !matches!(predicate.word().relation(), "aux" | "cop" | "mark" | "case" | "fixed") {
        predicate.subjects(&mut arguments);
        predicate.complements(&mut arguments);
        predicate.fronted_goal(&mut arguments);
    }
    let is_empty = |word: &Word| {
        word.relation() == "expl"
            || word.xpos == Xpos::Ex
            || word.lemma == "it" && predicate.is(Class::Weather)
    };
    arguments.retain(|argument| argument.token != word && !is_empty(&predicate.words[argument.token]));
    arguments.sort_unstable_by_key(|argument| (argument.role, argument.token));
    arguments.dedup();
    arguments
}

struct Predicate<'a> {
    structure: &'a Structure<'a>,
    words: &'a [Word],
    at: usize,
    entry: &'a Entry,
}

impl Predicate<'_> {
    fn word(&self) -> &Word {
        &self.words[self.at]
    }

    fn is(&self, class: Class) -> bool {
        class.has(&self.word().lemma)
    }

    fn is_passive(&self) -> bool {
        let is_participle = self.word().upos == Upos::Verb && self.word().xpos == Xpos::Vbn;
        self.entry.form().map_or(is_participle, |form| form == "pss")
    }

    fn takes(&self, forms: &[&str]) -> bool {
        self.entry.complements().any(|valent| valent.form().is_some_and(|form| forms.contains(&form)))
    }

    fn dependent(&self, test: impl Fn(&Word) -> bool) -> impl Iterator<Item = usize> {
        dependents(self.words, self.at).filter(move |&word| test(&self.words[word]))
    }

    fn subjects(&self, arguments: &mut Vec<Argument>) {
        let mut subjects = self.structure.subjects(self.at);
        // A gerund's possessor, or the noun after a participle, fills no slot of the verb's.
        if subjects.is_empty() || subjects == [self.at] {
            subjects = self.dependent(|word| word.relation() == "nsubj").collect();
        }
        if self.word().upos == Upos::Verb && self.word().relation() == "amod" {
            subjects.extend(self.word().head);
        }
        let is_predicate =
            self.word().upos != Upos::Adv || self.dependent(|word| word.deprel == "cop").count() > 0;
        if let Some(role) = self.role_of_subject().filter(|_| is_predicate) {
            arguments.extend(subjects.into_iter().map(|token| Argument { role, token }));
        }
        for agent in self.dependent(|word| word.deprel == "obl:agent") {
            let conjuncts = dependents(self.words, agent).filter(|&word| self.words[word].deprel == "conj");
            arguments.extend(conjuncts.chain([agent]).map(|token| Argument { role: Role::Subject, token }));
        }
    }

    /// None if the subject only passes through, on its way to the complement.
    fn role_of_subject(&self) -> Option<Role> {
        if !self.is_passive() {
            return (!self.raises()).then_some(Role::Subject);
        }
        let is_unfilled = |valent: Valent| valent.category.is_atom("PR") && self.is_preposition(valent);
        if self.takes(&["to"]) && self.is_ecm() {
            None
        } else if self.entry.complements().any(is_unfilled) {
            Some(Role::Oblique)
        } else if self.dependent(|word| word.deprel == "obj").count() > 0
            || self.entry.objects().any(|object| self.structure.extracted(object.slot.index).is_some())
            || self.takes(&["dcl", "em", "qem"])
                && self.dependent(|word| word.relation() == "csubj").count() == 0
        {
            Some(Role::IndirectObject)
        } else {
            Some(Role::Object)
        }
    }

    /// *At* in *he was laughed at*.
    fn is_preposition(&self, particle: Valent) -> bool {
        let fillers = self.structure.fillers(particle.slot.index);
        fillers.iter().any(|filler| matches!(self.words[filler.word].relation(), "obl" | "case"))
    }

    fn raises(&self) -> bool {
        let has_object = self.entry.objects().next().is_some();
        match self.word().upos {
            Upos::Adj if self.is(Class::Tough) => self
                .entry
                .complements()
                .any(|valent| valent.is_clause() && valent.lacks_more_than_a_subject()),
            Upos::Adj => self.is(Class::RaisingAdjective) && self.takes(&["to"]),
            _ => {
                let is_raising = self.is(Class::Raising) && !self.is(Class::SubjectControl);
                is_raising && !has_object && self.takes(&["to", "adj"])
            }
        }
    }

    fn is_ecm(&self) -> bool {
        self.is(Class::Ecm) && !self.is(Class::ObjectControl)
    }

    fn complements(&self, arguments: &mut Vec<Argument>) {
        let is_noun =
            matches!(self.word().upos, Upos::Noun | Upos::Propn | Upos::Num | Upos::Pron | Upos::Det);
        let helper = self.entry.extracted_subject().map(|valent| valent.slot.index);
        for valent in self.entry.complements().filter(|valent| Some(valent.slot.index) != helper) {
            let is_content =
                valent.is_clause() && self.word().upos == Upos::Noun && valent.category.split().is_none();
            let is_asked = valent.category.is_atom("PP") && self.is_stranded(valent);
            let is_predicate = self.word().upos.is_verbal() || self.entry.form() == Some("adj");
            if !(is_content || is_asked || is_predicate && !is_noun && self.word().upos != Upos::Adv) {
                continue;
            }
            for token in self.structure.referents(valent.slot.index) {
                arguments.extend(self.role(valent, token).map(|role| Argument { role, token }));
            }
        }
    }

    fn is_stranded(&self, phrase: Valent) -> bool {
        self.structure
            .fillers(phrase.slot.index)
            .iter()
            .any(|filler| self.words[filler.word].upos == Upos::Adp)
    }

    fn is_stranded_by(&self, phrase: Valent) -> bool {
        self.structure.fillers(phrase.slot.index).iter().any(|filler| self.words[filler.word].lemma == "by")
    }

    /// A fronted `PP` fills no slot, but the verb's class may tell that it is selected: *to whom I gave it*.
    fn fronted_goal(&self, arguments: &mut Vec<Argument>) {
        for noun in self.dependent(|word| word.deprel == "obl").filter(|&noun| noun < self.at) {
            let Some(preposition) =
                dependents(self.words, noun).find(|&word| self.words[word].deprel == "case")
            else {
                continue;
            };
            if self.words[preposition].lemma == "to" || self.is(Class::NeedsPlace) {
                let referents = self.structure.referents_of(noun);
                arguments.extend(referents.into_iter().map(|token| Argument { role: Role::Oblique, token }));
            }
        }
    }

    fn role(&self, valent: Valent, filler: usize) -> Option<Role> {
        let word = &self.words[filler];
        let relation = if word.head == Some(self.at) { word.deprel.as_str() } else { "" };
        let is_in_place = self.structure.extracted(valent.slot.index).is_none() && filler > self.at;
        match relation {
            "nsubj" | "csubj" | "obl:agent" if is_in_place && !self.is(Class::Raising) => Some(Role::Subject),
            "xcomp" if is_in_place => Some(Role::Complement),
            _ if valent.category.is_atom("NP") => self.role_of_object(valent),
            _ if valent.category.is_atom("PP") && self.is_passive() && self.is_stranded_by(valent) => {
                Some(Role::Subject)
            }
            _ if valent.category.is_atom("PP") => Some(Role::Oblique),
            _ => valent.is_clause().then_some(Role::Complement),
        }
    }

    fn role_of_object(&self, object: Valent) -> Option<Role> {
        let objects: Vec<_> = self.entry.objects().collect();
        let has_relation = |valent: Valent, relation: &str| {
            let is_such = |word: &Word| word.head == Some(self.at) && word.deprel == relation;
            let is_in_place = self.structure.extracted(valent.slot.index).is_none();
            is_in_place
                && self.structure.fillers(valent.slot.index).iter().any(|it| is_such(&self.words[it.word]))
        };
        match objects[..] {
            [_] if self.takes(&["to"]) && self.is_ecm() => None,
            [_] if self.takes(&["dcl", "em", "qem"]) && !self.has_clausal_subject() => {
                Some(Role::IndirectObject)
            }
            [_, _] if self.entry.extracted_subject().is_some() => Some(Role::IndirectObject),
            [first, second] if has_relation(first, "xcomp") || has_relation(second, "xcomp") => {
                Some(Role::Object)
            }
            [first, second] => {
                // A gap is always the last slot, also in *who did you give a book*.
                let asks_who = self.structure.extracted(second.slot.index).is_some_and(|filler| {
                    matches!(self.words[filler].lemma.as_str(), "who" | "whom") && has_relation(first, "obj")
                });
                let is_first = object.slot.index == first.slot.index;
                Some(if is_first == asks_who { Role::Object } else { Role::IndirectObject })
            }
            _ => Some(Role::Object),
        }
    }

    fn has_clausal_subject(&self) -> bool {
        self.dependent(|word| word.relation() == "csubj").any(|clause| clause > self.at)
    }
}
