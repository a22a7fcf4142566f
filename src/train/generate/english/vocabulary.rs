//! What the training trees offer. In each pool a frequent item stands a few times, a rare one once.

use std::collections::{BTreeMap, BTreeSet};

use super::inflection::Forms;
use super::phrase::Phrase;
use crate::tree::{Sentence, Upos, Word, Xpos};
use crate::word_class::Class;

/// A lemma, and the preposition, particle or relation that goes with it, if any does.
pub type Entry = (String, String);

#[derive(Default)]
pub struct Vocabulary {
    pub forms: Forms,
    pub nouns: Vec<Entry>,
    /// Nouns that *who* can refer to.
    pub people: Vec<Entry>,
    pub mass: Vec<Entry>,
    /// Nouns that are also verbs, and verbs that are also nouns.
    pub verbal_nouns: Vec<Entry>,
    pub nominal_verbs: Vec<Entry>,
    /// Verbs that are common both with an object and without.
    pub labile: Vec<Entry>,
    pub names: Vec<Entry>,
    pub adjectives: Vec<Entry>,
    pub adverbs: Vec<Entry>,
    pub prepositions: Vec<Entry>,
    pub intransitive: Vec<Entry>,
    pub transitive: Vec<Entry>,
    pub ditransitive: Vec<Entry>,
    pub prepositional: Vec<Entry>,
    /// Verbs with an object and a prepositional phrase.
    pub dative: Vec<Entry>,
    pub phrasal: Vec<Entry>,
    pub clausal: Vec<Entry>,
    pub subject_control: Vec<Entry>,
    pub object_control: Vec<Entry>,
    /// Whole noun phrases with several modifiers and no clause.
    pub noun_phrases: Vec<Phrase>,
}

/// One lemma in this many is kept for testing.
const HELD_OUT: u32 = 12;
/// Prepositions that cannot follow just any verb.
const NO_ADJUNCTS: [&str; 11] =
    ["of", "than", "as", "per", "up", "out", "off", "down", "but", "except", "next"];
const PHRASE_WORDS: std::ops::RangeInclusive<usize> = 3..=8;

/// How often each entry is seen in each use.
#[derive(Default)]
struct Counts(BTreeMap<&'static str, BTreeMap<Entry, usize>>);

impl Vocabulary {
    /// The words for training, or those kept apart. Both have the few verbs that take clauses or two objects.
    pub fn collect(train: &[Sentence], held_out: bool) -> Self {
        let (mut counts, mut words) = (Counts::default(), Self::default());
        for sentence in train {
            for (at, word) in sentence.words.iter().enumerate().filter(|(_, word)| is_ordinary(word)) {
                let dependents: Vec<_> =
                    (0..sentence.words.len()).filter(|&d| sentence.words[d].head == Some(at)).collect();
                words.forms.count(word);
                counts.observe(&sentence.words, at, &dependents);
                if word.upos == Upos::Noun && ["nsubj", "obj"].contains(&word.relation()) {
                    words
                        .noun_phrases
                        .extend(Some(Phrase::copy(&sentence.words, at)).filter(is_long_noun_phrase));
                }
            }
        }
        words.prepositions = counts.pool("preposition", 3, 0.0, |_| true);
        words.ditransitive = counts.pool("ditransitive", 2, 0.03, |_| true);
        words.clausal = counts.pool("clausal", 3, 0.12, |_| true);
        words.subject_control = counts.pool("subject control", 3, 0.12, |_| true);
        words.object_control = counts.pool("object control", 1, 0.08, |_| true);
        let shared = [&words.ditransitive, &words.clausal, &words.subject_control, &words.object_control];
        let shared: BTreeSet<_> = shared.into_iter().flatten().map(|(lemma, _)| lemma.clone()).collect();
        let is_apart = |lemma: &str| {
            crc32fast::hash(lemma.as_bytes()).is_multiple_of(HELD_OUT) && !shared.contains(lemma)
        };
        let is_ours = |lemma: &str| is_apart(lemma) == held_out;
        words.nouns = counts.pool("noun", 1, 0.0, is_ours);
        words.people = counts.pool("person", 1, 0.0, is_ours);
        words.names = counts.pool("name", 1, 0.0, is_ours);
        words.adjectives = counts.pool("adjective", 2, 0.0, is_ours);
        words.adverbs = counts.pool("adverb", 1, 0.0, is_ours);
        words.intransitive = counts.pool("intransitive", 1, 0.3, is_ours);
        words.transitive = counts.pool("transitive", 1, 0.2, is_ours);
        words.prepositional = counts.pool("prepositional", 2, 0.08, is_ours);
        words.dative = counts.pool("dative", 3, 0.05, is_ours);
        words.phrasal = counts.pool("phrasal", 2, 0.0, is_ours);
        let listed = |class: Class| {
            let lemmas = class.lemmas().iter().filter(|lemma| is_ours(lemma));
            lemmas.map(|&lemma| (lemma.into(), String::new())).collect::<Vec<Entry>>()
        };
        // The treebanks are of the web and the news. The classes add the words of stories and everyday talk.
        for (pool, class, times) in [
            (&mut words.nouns, Class::Thing, 4),
            (&mut words.people, Class::Person, 4),
            (&mut words.mass, Class::Mass, 1),
            (&mut words.names, Class::Name, 2),
            (&mut words.adjectives, Class::Adjective, 2),
            (&mut words.transitive, Class::Transitive, 3),
            (&mut words.intransitive, Class::Intransitive, 3),
        ] {
            (0..times).for_each(|_| pool.extend(listed(class)));
        }
        let is_verb = |lemma: &str| Class::Transitive.has(lemma) || Class::Intransitive.has(lemma);
        let is_noun =
            |lemma: &str| [Class::Thing, Class::Person, Class::Mass].iter().any(|class| class.has(lemma));
        let among = |pool: &[Entry], test: &dyn Fn(&str) -> bool| -> Vec<Entry> {
            pool.iter().filter(|(lemma, _)| test(lemma)).cloned().collect()
        };
        words.verbal_nouns = among(&words.nouns, &is_verb);
        words.nominal_verbs = among(&words.transitive, &is_noun);
        words.labile = among(&words.transitive, &|lemma| Class::Intransitive.has(lemma));
        let is_open = |word: &Word| [Upos::Noun, Upos::Propn, Upos::Adj].contains(&word.upos);
        words.noun_phrases.retain(|phrase| phrase.all(&|word| !is_open(word) || is_ours(&word.lemma)));
        words
    }
}

fn is_ordinary(word: &Word) -> bool {
    let is_spelt = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_alphabetic());
    is_spelt(&word.form)
        && is_spelt(&word.lemma)
        && !word.features.contains("Typo")
        && !word.features.contains("Abbr")
}

fn is_long_noun_phrase(phrase: &Phrase) -> bool {
    fn size(phrase: &Phrase) -> usize {
        1 + phrase.left.iter().chain(&phrase.right).map(size).sum::<usize>()
    }
    let is_plain = |word: &Word| {
        let relations = ["nsubj", "obj", "det", "amod", "compound", "nummod", "nmod", "case", "flat"];
        is_ordinary(word) && relations.contains(&word.relation()) && !word.xpos.is_wh()
    };
    PHRASE_WORDS.contains(&size(phrase))
        && phrase.left.first().is_some_and(|first| first.word.deprel == "det")
        && phrase.all(&is_plain)
}

impl Counts {
    fn add(&mut self, usage: &'static str, lemma: &str, detail: &str) {
        *self.0.entry(usage).or_default().entry((lemma.into(), detail.into())).or_default() += 1;
    }

    fn observe(&mut self, words: &[Word], at: usize, dependents: &[usize]) {
        let word = &words[at];
        let find = |relation: &str| dependents.iter().copied().find(|&d| words[d].deprel == relation);
        let below = |head: usize, test: &dyn Fn(&Word) -> bool| {
            words.iter().find(|word| word.head == Some(head) && test(word))
        };
        let lemma = word.lemma.as_str();
        match (&word.upos, &word.xpos) {
            (Upos::Noun, Xpos::Nn | Xpos::Nns) if lemma.len() > 2 && !lemma.contains(char::is_uppercase) => {
                if find("det").is_some() || word.xpos == Xpos::Nns {
                    self.add("noun", lemma, "");
                }
                let has_who = find("acl:relcl")
                    .is_some_and(|clause| below(clause, &|word| word.lemma == "who").is_some());
                let is_agent = word.deprel == "nsubj"
                    && ["ist", "ian", "man", "cher", "tor"].iter().any(|end| lemma.ends_with(end));
                if has_who || is_agent {
                    self.add("person", lemma, "");
                }
            }
            (Upos::Propn, Xpos::Nnp)
                if find("det").is_none() && lemma.chars().skip(1).all(char::is_lowercase) =>
            {
                let is_first_name = find("flat").is_some() || word.deprel == "nsubj" && dependents.is_empty();
                if is_first_name && lemma.len() > 2 && lemma.starts_with(char::is_uppercase) {
                    self.add("name", lemma, "");
                }
            }
            (Upos::Adj, Xpos::Jj) if word.deprel == "amod" || find("cop").is_some() => {
                self.add("adjective", lemma, "")
            }
            (Upos::Adv, Xpos::Rb)
                if lemma.ends_with("ly")
                    && word.head.is_some_and(|head| head < at && words[head].upos == Upos::Verb) =>
            {
                self.add("adverb", lemma, "");
            }
            (Upos::Adp, Xpos::In)
                if dependents.is_empty()
                    && word.head.is_some_and(|head| words[head].deprel == "obl")
                    && !NO_ADJUNCTS.contains(&lemma) =>
            {
                self.add("preposition", lemma, "")
            }
            (Upos::Verb, _) if lemma != "be" && word.deprel != "amod" && word.deprel != "case" => {
                let oblique = find("obl").filter(|&noun| noun > at);
                let preposition = oblique
                    .and_then(|noun| below(noun, &|word| word.deprel == "case" && word.xpos == Xpos::In));
                let infinitive = find("xcomp").and_then(|verb| below(verb, &|word| word.xpos == Xpos::To));
                let object = find("iobj").or(find("obj"));
                self.add("verb", lemma, "");
                match (object, find("compound:prt"), preposition) {
                    (Some(_), Some(particle), _) => self.add("phrasal", lemma, &words[particle].lemma),
                    (None, Some(_), _) => {}
                    (Some(object), ..) if infinitive.is_some() => {
                        self.add("object control", lemma, &words[object].deprel)
                    }
                    _ if word.features.contains("Voice=Pass") => self.add("transitive", lemma, ""),
                    _ if infinitive.is_some() => self.add("subject control", lemma, ""),
                    (None, ..) if find("ccomp").is_some() => self.add("clausal", lemma, ""),
                    _ if find("xcomp").or(find("ccomp")).is_some() => {}
                    _ if find("iobj").and(find("obj")).is_some() => self.add("ditransitive", lemma, ""),
                    (Some(_), ..) => {
                        self.add("transitive", lemma, "");
                        preposition.inspect(|word| self.add("dative", lemma, &word.lemma));
                    }
                    // A relative clause may hide its object.
                    _ if word.relation() == "acl" => {}
                    _ => {
                        self.add("intransitive", lemma, "");
                        preposition.inspect(|word| self.add("prepositional", lemma, &word.lemma));
                    }
                }
            }
            _ => {}
        }
    }

    /// The entries seen `least` times, and if they are verbs, in that `share` of their uses.
    fn pool(&self, usage: &str, least: usize, share: f32, is_wanted: impl Fn(&str) -> bool) -> Vec<Entry> {
        let uses = |lemma: &str| self.0.get("verb")?.get(&(lemma.into(), String::new())).copied();
        let entries = self.0.get(usage).into_iter().flatten().filter(|((lemma, _), count)| {
            **count >= least && **count as f32 >= share * uses(lemma).unwrap_or(0) as f32 && is_wanted(lemma)
        });
        entries
            .flat_map(|(entry, count)| std::iter::repeat_n(entry.clone(), 1 + count.ilog(3) as usize))
            .collect()
    }
}
