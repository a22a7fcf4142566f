//! English tags and relations: the likeliest that the derivation allows, and that go with each other.

use super::fit::{Tag, WordKind, can_depend, can_follow, can_govern};
use crate::ccg::bond::Bond;
use crate::ccg::{self, Category, Derivation, Grammar};
use crate::language::Language;
use crate::model::labels::Task;
use crate::model::relations::Relations;
use crate::model::scorer::Scores;
use crate::tree::{Arc, Upos, Word, Xpos, dependents};
use crate::word_class::Class;

/// A tag this many nats behind the best counts as if it were no further.
pub const TAG_BEAM: f32 = 10.0;
const LEMMA_BEAM: f32 = 12.0;
/// A head has at most one dependent from each list.
const RIVALS: [&[&str]; 2] = [&["nsubj", "nsubj:pass", "csubj", "csubj:pass"], &["obj"]];

/// The tags of one word.
pub struct Tags {
    /// With their log probabilities, best first.
    ranked: Vec<(Tag, f32)>,
    is_pinned: bool,
}

impl Tags {
    pub fn of(scores: &Scores, word: usize, beam: f32) -> Self {
        let decode = |(label, score): (&str, f32)| {
            let mut fields = label.split('\t');
            let mut next = || fields.next().unwrap_or_default();
            (Tag { upos: next().into(), xpos: next().into() }, score)
        };
        let ranked = scores.labels(Task::Tag, word, usize::MAX, beam).into_iter().map(decode).collect();
        Self { ranked, is_pinned: false }
    }

    /// Only those with this universal tag.
    pub fn pinned(scores: &Scores, word: usize, upos: &str) -> Self {
        let mut ranked = Self::of(scores, word, f32::INFINITY).ranked;
        ranked.retain(|(tag, _)| tag.upos.as_ref() == upos);
        Self { ranked, is_pinned: true }
    }

    /// Whether the word may have a category at all.
    pub fn admit(&self, category: &Category) -> bool {
        !self.is_pinned || self.ranked.iter().any(|(tag, _)| WordKind::of(category).allows(tag))
    }

    pub fn can_be_function_word(&self) -> bool {
        self.ranked
            .iter()
            .any(|(tag, _)| matches!(tag.upos, Upos::Aux | Upos::Part | Upos::Adv | Upos::Adp | Upos::Sconj))
    }

    /// What the word loses, in nats, if it must have a tag that a category allows.
    pub fn fit(&self, category: &Category) -> f32 {
        let (kind, best) = (WordKind::of(category), self.ranked.first().map_or(0.0, |&(_, score)| score));
        self.ranked.iter().find(|(tag, _)| kind.allows(tag)).map_or(-TAG_BEAM, |(_, score)| score - best)
    }
}

pub struct Labeller<'a> {
    pub scores: &'a Scores<'a>,
    pub relations: &'a Relations<'a>,
    pub tags: &'a [Tags],
    /// Words with the relations that they must have.
    pub pinned: &'a [(usize, String)],
}

/// What a derivation asks of a word's labels.
#[derive(Clone, Copy)]
struct Demand<'a> {
    kind: Option<WordKind>,
    bond: Bond,
    /// The category of its head, if that takes it as a noun phrase after it.
    taker: Option<&'a Category>,
}

/// One way to label a word.
struct Choice<'a> {
    tag: Tag,
    relation: &'a str,
    score: f32,
}

impl Labeller<'_> {
    /// Labels words that have their heads, from the root down. Without derivations, nothing binds them.
    pub fn label(&self, words: &mut [Word], derivations: &[Derivation]) {
        let heads: Vec<_> = words.iter().map(|word| word.head).collect();
        let bonds = ccg::word_bonds(Grammar::of(Language::English), derivations, &heads);
        let mut categories = vec![None; words.len()];
        for (word, category) in derivations.iter().flat_map(Derivation::leaves) {
            categories[word] = Some(category);
        }
        let demand = |word: usize| Demand {
            kind: categories[word].map(WordKind::of),
            bond: bonds[word],
            taker: heads[word].and_then(|head| categories[head]).filter(|_| bonds[word] == Bond::Object),
        };
        let mut waiting: Vec<_> = (0..words.len()).filter(|&word| heads[word].is_none()).collect();
        for &root in &waiting {
            let choice = self.choose(words, root, demand(root));
            self.apply(&mut words[root], root, choice);
        }
        while let Some(head) = waiting.pop() {
            // The surest go first, and so get the relations that a head has only once.
            let sureness = |word| self.choose(words, word, demand(word)).score;
            let mut below: Vec<_> = dependents(words, head).collect();
            if below.iter().filter(|&&word| matches!(bonds[word], Bond::Subject | Bond::Object)).count() > 1 {
                below.sort_by(|&a, &b| sureness(b).total_cmp(&sureness(a)));
            }
            for word in below {
                let choice = self.choose(words, word, demand(word));
                self.apply(&mut words[word], word, choice);
                waiting.push(word);
            }
        }
    }

    fn choose(&self, words: &[Word], word: usize, demand: Demand) -> Choice<'_> {
        let is_allowed = |(tag, _): &&(Tag, f32)| demand.kind.is_none_or(|kind| kind.allows(tag));
        if let Some(choice) = self.best(words, word, self.tags[word].ranked.iter().filter(is_allowed), demand)
        {
            return choice;
        }
        let all = Tags::of(self.scores, word, f32::INFINITY);
        self.best(words, word, all.ranked.iter().filter(is_allowed), demand).unwrap_or_else(|| {
            let tag = all.ranked.iter().find(is_allowed).map(|(tag, _)| tag.clone());
            let relation = if words[word].head.is_some() { "dep" } else { "root" };
            Choice { tag: tag.unwrap_or_else(|| tag_of(&words[word])), relation, score: f32::MIN }
        })
    }

    /// `tags` come best first.
    fn best<'t>(
        &self,
        words: &[Word],
        word: usize,
        mut tags: impl Iterator<Item = &'t (Tag, f32)>,
        demand: Demand,
    ) -> Option<Choice<'_>> {
        let Some(head) = words[word].head else {
            return tags.next().map(|(tag, score)| Choice {
                tag: tag.clone(),
                relation: "root",
                score: *score,
            });
        };
        let (arc, mut best) = (Arc { dependent: word, head }, None::<Choice>);
        for (tag, tag_score) in tags {
            for (relation, score) in self.relations.admitted(arc, demand.bond) {
                let score = score + tag_score;
                if best.as_ref().is_none_or(|best| score > best.score)
                    && self.pinned.iter().all(|(other, pinned)| *other != word || pinned == relation)
                    && is_possible(words, arc, demand, tag, relation)
                {
                    best = Some(Choice { tag: tag.clone(), relation, score });
                }
            }
        }
        best
    }

    fn apply(&self, word: &mut Word, index: usize, Choice { tag, relation, .. }: Choice) {
        if tag != tag_of(word) {
            self.mend_lemma(word, index, &tag);
        }
        if tag.upos == Upos::Verb && !Class::is_known_verb(&word.lemma) {
            // The scorer may misspell a rare verb's lemma by an *e*.
            let is_close = |lemma: &String| lemma.trim_end_matches('e') == word.lemma.trim_end_matches('e');
            let close: Vec<_> = self.scores.lemmas(index, &word.form, LEMMA_BEAM).filter(is_close).collect();
            let known = close.iter().find(|lemma| Class::is_known_verb(lemma));
            // Raw text has *rows*, and no *rowes*.
            let attested = || close.iter().find(|lemma| self.scores.knows(&format!("{lemma}s")));
            if let Some(lemma) = known.or_else(attested) {
                word.lemma.clone_from(lemma);
            }
        }
        (word.upos, word.xpos, word.deprel) = (tag.upos, tag.xpos, relation.into());
    }

    /// *Saw* as a noun is no form of *see*.
    fn mend_lemma(&self, word: &mut Word, index: usize, tag: &Tag) {
        let form = word.form.to_lowercase();
        match tag.xpos {
            _ if !matches!(tag.upos, Upos::Noun | Upos::Verb | Upos::Adj) || word.lemma == "be" => {}
            Xpos::Nn | Xpos::Vb | Xpos::Vbp | Xpos::Jj if form.chars().all(char::is_alphabetic) => {
                word.lemma = form
            }
            Xpos::Nns | Xpos::Vbz | Xpos::Vbg | Xpos::Vbd | Xpos::Vbn if tag.upos != word.upos => {
                let is_shorter =
                    |lemma: &String| lemma.to_lowercase() != form && !lemma.contains(char::is_uppercase);
                if let Some(lemma) = self.scores.lemmas(index, &word.form, LEMMA_BEAM).find(is_shorter) {
                    word.lemma = lemma;
                }
            }
            _ => {}
        }
    }
}

/// Whether a word with this tag can have a relation to its head, which has its own labels already.
fn is_possible(words: &[Word], arc: Arc, demand: Demand, tag: &Tag, relation: &str) -> bool {
    let (word, head) = (&words[arc.dependent], &words[arc.head]);
    let mut siblings = dependents(words, arc.head).map(|sibling| &words[sibling]);
    let is_fixed = words.get(arc.dependent + 1).is_some_and(|next| next.head == Some(arc.dependent));
    let fits_here = match RIVALS.iter().find(|rivals| rivals.contains(&relation)) {
        Some(rivals) => siblings.all(|sibling| !rivals.contains(&sibling.deprel.as_str())),
        None if relation.ends_with(":outer") => siblings.any(|sibling| sibling.lemma == "be"),
        None if relation == "expl" => matches!(&*word.lemma, "it" | "there"),
        None if relation.starts_with("obl") => demand.bond != Bond::BeforeNoun || head.upos != Upos::Noun,
        None => true,
    };
    fits_here
        && can_depend(tag, relation, is_fixed)
        && can_govern(&tag_of(head), relation)
        && demand.taker.is_none_or(|taker| can_follow(taker, &head.lemma, tag, relation))
}

fn tag_of(word: &Word) -> Tag {
    Tag { upos: word.upos.clone(), xpos: word.xpos.clone() }
}
