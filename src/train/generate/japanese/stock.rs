//! The words of the training trees, sorted by how they are used there, and those of the word classes.

use std::collections::BTreeMap;

use super::inflect::{BASE, inflect, listed_verb, plain};
use crate::tree::morphemes::{Class, classes, content_head};
use crate::tree::{Bunsetsu, Juman, Sentence, Word, Xpos};
use crate::word_class::JapaneseClass;

/// One word in so many is held out.
const HELD_OUT_SHARE: u32 = 6;

/// The morphemes of a bunsetsu up to its particles.
pub type Stem = Vec<Word>;

#[derive(Clone, Default)]
pub struct Verb {
    pub stem: Stem,
    /// What it was seen with, before を and に.
    pub objects: Vec<Stem>,
    pub goals: Vec<Stem>,
    uses: usize,
    with_object: usize,
    with_goal: usize,
    with_quotation: usize,
    with_fact: usize,
}

#[derive(Default)]
pub struct Stock {
    pub names: Vec<Stem>,
    /// People and animals: pronouns, and nouns seen before たち or さん or as the object of 飼う.
    pub animates: Vec<Stem>,
    pub nouns: Vec<Stem>,
    /// Nouns seen before で.
    pub settings: Vec<Stem>,
    /// Buildings, towns and the like.
    pub places: Vec<Stem>,
    pub things: Vec<Stem>,
    pub times: Vec<Stem>,
    pub adverbs: Vec<Stem>,
    /// Adverbs seen before an adjective.
    pub degrees: Vec<Stem>,
    pub determiners: Vec<Stem>,
    pub adjectives: Vec<Stem>,
    pub intransitives: Vec<Verb>,
    pub transitives: Vec<Verb>,
    /// Verbs with に alone.
    pub datives: Vec<Verb>,
    pub ditransitives: Vec<Verb>,
    pub potentials: Vec<Verb>,
    pub quotatives: Vec<Verb>,
    /// Verbs seen after ことを or のを.
    pub factives: Vec<Verb>,
}

impl Stock {
    pub fn gather(train: &[Sentence], held_out: bool) -> Self {
        let mut stock = Self::default();
        let mut verbs = BTreeMap::new();
        for sentence in train {
            for (index, bunsetsu) in sentence.bunsetsu.iter().enumerate() {
                stock.add_word(sentence, bunsetsu);
                if let Some(stem) = active_verb(morphemes(sentence, bunsetsu)) {
                    verbs
                        .entry(key(&stem))
                        .or_insert(Verb { stem, ..Verb::default() })
                        .add_use(sentence, index);
                }
            }
        }
        let is_wanted =
            |stem: &Stem| crc32fast::hash(key(stem).as_bytes()).is_multiple_of(HELD_OUT_SHARE) == held_out;
        for mut verb in verbs.into_values().filter(|verb| verb.uses > 1 && is_wanted(&verb.stem)) {
            verb.objects.retain(is_wanted);
            verb.goals.retain(is_wanted);
            stock.add_verb(verb);
        }
        stock.add_listed(&is_wanted);
        let Self {
            places,
            names,
            animates,
            nouns,
            settings,
            times,
            adverbs,
            degrees,
            determiners,
            adjectives,
            ..
        } = &mut stock;
        for stems in
            [places, names, animates, nouns, settings, times, adverbs, degrees, determiners, adjectives]
        {
            stems.retain(is_wanted);
            keep_root_of_frequency(stems);
        }
        stock
    }

    /// The corpora have little of the everyday words that textbooks use.
    fn add_listed(&mut self, is_wanted: &impl Fn(&Stem) -> bool) {
        use JapaneseClass::*;
        let nouns = |class: JapaneseClass| {
            class.lemmas().iter().map(|lemma| vec![plain(lemma, Xpos::CommonNoun)]).filter(is_wanted)
        };
        self.animates.extend(nouns(Person).chain(nouns(Animal)));
        self.places.extend(nouns(Place));
        self.settings.extend(nouns(Place));
        self.things.extend(nouns(Thing));
        self.nouns.extend(nouns(Thing));
        for class in [Transitive, Intransitive, Potential] {
            for lemma in class.lemmas() {
                let Some(stem) = listed_verb(lemma).filter(is_wanted) else { continue };
                // Most verbal nouns are bookish, and the corpora have enough of them.
                let copies = if stem.len() == 1 { 3 } else { 1 };
                let list = match (class, Dative.has(lemma)) {
                    (Transitive, false) => &mut self.transitives,
                    (Transitive, true) => &mut self.ditransitives,
                    (Intransitive, false) => &mut self.intransitives,
                    (Intransitive, true) => &mut self.datives,
                    _ => &mut self.potentials,
                };
                list.extend(std::iter::repeat_n(Verb { stem, ..Verb::default() }, copies));
            }
        }
    }

    fn add_word(&mut self, sentence: &Sentence, bunsetsu: &Bunsetsu) {
        let words = morphemes(sentence, bunsetsu);
        let Some(first) = words.first() else { return };
        let governor = bunsetsu.head.and_then(|head| sentence.bunsetsu.get(head));
        let governor = governor.and_then(|governor| morphemes(sentence, governor).first());
        let governed_by = |class| governor.is_some_and(|word| word.xpos.juman() == Some(class));
        let next = words.get(1).map_or("", |word| &*word.form);
        let list = match (&first.xpos, next) {
            _ if !is_native(first) => return,
            (Xpos::PlaceName, "に" | "で" | "へ") => &mut self.places,
            (Xpos::PersonName, _) => &mut self.names,
            (Xpos::CommonNoun, "たち" | "達" | "さん") => &mut self.animates,
            (Xpos::CommonNoun, "を") if governor.is_some_and(|word| word.lemma == "飼う") => {
                &mut self.animates
            }
            (Xpos::CommonNoun, "は" | "が") if classes(words)[0] == Class::Name => &mut self.animates,
            (Xpos::CommonNoun, "で") => &mut self.settings,
            (Xpos::CommonNoun, "が" | "を" | "は") | (Xpos::NominalDemonstrative, "は") => {
                &mut self.nouns
            }
            (Xpos::TemporalNoun, "" | "、") if governed_by(Juman::Verb) => &mut self.times,
            (Xpos::Adverb, "") if governed_by(Juman::Verb) => &mut self.adverbs,
            (Xpos::Adverb, "") if governed_by(Juman::Adjective) => &mut self.degrees,
            (Xpos::AdnominalDemonstrative, "") => &mut self.determiners,
            (Xpos::Adjective, "") if governed_by(Juman::Noun) && first.form.ends_with(['い', 'な']) => {
                &mut self.adjectives
            }
            _ => return,
        };
        list.push(vec![first.clone()]);
    }

    fn add_verb(&mut self, verb: Verb) {
        let mostly = |count: usize| 3 * count >= 2 * verb.uses;
        let seldom = |count: usize| 4 * count <= verb.uses;
        let (takes_object, takes_goal) = (!verb.objects.is_empty(), !verb.goals.is_empty());
        let lists = [
            (&mut self.intransitives, 10 * verb.with_object < verb.uses && seldom(verb.with_goal)),
            (&mut self.transitives, takes_object && mostly(verb.with_object) && !mostly(verb.with_goal)),
            (&mut self.datives, takes_goal && mostly(verb.with_goal) && seldom(verb.with_object)),
            (&mut self.ditransitives, takes_object && mostly(verb.with_object) && mostly(verb.with_goal)),
            (&mut self.quotatives, verb.with_quotation > 0 && 20 * verb.with_quotation > verb.uses),
            (&mut self.factives, verb.with_fact > 0 && 20 * verb.with_fact > verb.uses),
        ];
        for (list, _) in lists.into_iter().filter(|&(_, belongs)| belongs) {
            list.extend(std::iter::repeat_n(verb.clone(), verb.uses.ilog(3).max(1) as usize));
        }
    }
}

impl Verb {
    fn add_use(&mut self, sentence: &Sentence, index: usize) {
        let own = &sentence.bunsetsu[index];
        let links =
            sentence.case_links.iter().filter(|link| (own.start..own.end).contains(&link.predicate.start));
        let has = |slot: &str| links.clone().any(|link| link.case == slot);
        if !has("ガ") {
            return;
        }
        self.uses += 1;
        self.with_object += usize::from(has("ヲ"));
        self.with_goal += usize::from(has("ニ"));
        for dependent in sentence.bunsetsu.iter().filter(|dependent| dependent.head == Some(index)) {
            let [stem @ .., last, particle] = morphemes(sentence, dependent) else { continue };
            let is_noun = stem.is_empty() && last.xpos == Xpos::CommonNoun && is_native(last);
            match &*particle.form {
                "を" if last.xpos == Xpos::FormalNoun && last.form != "もの" => self.with_fact += 1,
                "を" if is_noun => self.objects.push(vec![last.clone()]),
                "に" if is_noun && has("ニ") => self.goals.push(vec![last.clone()]),
                "と" if has("ト") && !last.conjugation_form.is_empty() => self.with_quotation += 1,
                _ => {}
            }
        }
    }
}

fn morphemes<'a>(sentence: &'a Sentence, bunsetsu: &Bunsetsu) -> &'a [Word] {
    sentence.words.get(bunsetsu.start..bunsetsu.end).unwrap_or_default()
}

fn key(stem: &Stem) -> String {
    stem.iter().map(|word| word.lemma.as_str()).collect()
}

fn is_native(word: &Word) -> bool {
    word.form.chars().all(|letter| ('ぁ'..='鿿').contains(&letter))
}

/// The dictionary form of a bunsetsu's verb, unless its voice or a light verb's sense changes its frame.
fn active_verb(words: &[Word]) -> Option<Stem> {
    const SKIPPED: [&str; 8] = ["れる", "られる", "せる", "させる", "たい", "なる", "ある", "できる"];
    if content_head(words) != 0 || words.iter().any(|word| SKIPPED.contains(&&*word.lemma)) {
        return None;
    }
    match words {
        [noun, verb, ..] if noun.xpos == Xpos::VerbalNoun && verb.lemma == "する" => {
            Some(vec![noun.clone(), inflect(verb, BASE)?])
        }
        [verb, ..] if verb.xpos == Xpos::Verb && verb.lemma != "する" => Some(vec![inflect(verb, BASE)?]),
        _ => None,
    }
}

/// Evens a list out, so that rare words get their turn.
fn keep_root_of_frequency(stems: &mut Vec<Stem>) {
    let mut counts = BTreeMap::new();
    stems.retain(|stem| {
        let count: &mut usize = counts.entry(key(stem)).or_default();
        *count += 1;
        count.isqrt().pow(2) == *count
    });
}
