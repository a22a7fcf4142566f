//! The training set, compiled so that a word reaches its weights with no hashing or searching.

use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::model::maxent::{Clusters, Features, Supertagger, Word};

/// A feature, which is a context with a label, must be seen this often.
const CUT_OFF: usize = 3;
/// A word seen this often with one part of speech has its own entry in the dictionary.
const FREQUENT: usize = 20;
/// An entry lists the labels of more than one in so many of its words.
const USUAL: usize = 1_000;

/// A sentence. Words without a label are only context.
pub struct Example<'a> {
    pub words: Vec<Word<'a>>,
    pub labels: &'a [Option<String>],
}

/// A labelled word.
struct Event {
    sentence: usize,
    position: usize,
    keys: [u64; 2],
    /// Its place in the dictionary.
    entry: Option<usize>,
    label: u16,
}

/// A weight, and the place of its label among the candidates of one entry of the dictionary.
#[derive(Clone, Copy)]
struct Link {
    weight: u32,
    candidate: u32,
}

pub struct Events {
    clusters: Clusters,
    labels: Vec<String>,
    /// Each entry's key with its labels, in order.
    dictionary: Vec<(u64, Vec<u16>)>,
    /// Each context's key with its weights.
    contexts: Vec<(u64, Range<usize>)>,
    weight_labels: Vec<u16>,
    /// How often each weight's feature was seen.
    pub(super) sightings: Vec<u32>,
    /// For each event, the number of its candidates and the place of the right one.
    answers: Vec<(u16, u16)>,
    /// For each event and template, a range of `links`.
    rows: Vec<(u32, u32)>,
    links: Vec<Link>,
}

impl Events {
    pub fn new(examples: &[Example], clusters: Clusters) -> Self {
        let mut counts = BTreeMap::<&str, usize>::new();
        for label in examples.iter().flat_map(|example| example.labels).flatten() {
            *counts.entry(label).or_default() += 1;
        }
        // A rarer label can have no feature.
        let labels: Vec<_> =
            counts.into_iter().filter(|label| label.1 >= CUT_OFF).map(|label| label.0).collect();
        let labels = &labels[..labels.len().min(u16::MAX.into())];
        let mut events = Vec::new();
        for (sentence, example) in examples.iter().enumerate() {
            for (position, (word, label)) in example.words.iter().zip(example.labels).enumerate() {
                if let Some(Ok(label)) = label.as_deref().map(|label| labels.binary_search(&label)) {
                    events.push(Event {
                        sentence,
                        position,
                        keys: word.entries(),
                        entry: None,
                        label: label as u16,
                    });
                }
            }
        }
        let dictionary = dictionary(&mut events);
        // A word with no choice teaches nothing, though its features count towards the cut-off.
        events
            .iter_mut()
            .for_each(|event| event.entry = event.entry.filter(|&entry| dictionary[entry].1.len() > 1));
        events.sort_by_key(|event| event.entry.is_none());
        let answer = |event: &Event| {
            let candidates = &dictionary[event.entry?].1;
            Some((candidates.len() as u16, candidates.partition_point(|&label| label < event.label) as u16))
        };
        let answers: Vec<_> = events.iter().map_while(answer).collect();
        let mut compiled = Self {
            clusters,
            labels: labels.iter().map(|&label| label.to_owned()).collect(),
            rows: vec![(0, 0); answers.len() * clusters.templates()],
            answers,
            dictionary,
            contexts: Vec::new(),
            weight_labels: Vec::new(),
            sightings: Vec::new(),
            links: Vec::new(),
        };
        let features: Vec<_> =
            examples.iter().map(|example| Features::new(&example.words, clusters)).collect();
        (0..clusters.templates()).for_each(|template| compiled.add_template(template, &events, &features));
        compiled
    }

    fn add_template(&mut self, template: usize, events: &[Event], features: &[Features]) {
        let sighting = |(event, index): (&Event, u32)| {
            (features[event.sentence].key(event.position, template), event.label, index)
        };
        let mut sightings: Vec<_> = events.iter().zip(0..).map(sighting).collect();
        sightings.sort_unstable_by_key(|&(key, label, ..)| key << 16 | u64::from(label));
        // For each entry, the last context that it was linked with.
        let mut linked = vec![(usize::MAX, (0, 0)); self.dictionary.len()];
        for context in sightings.chunk_by(|a, b| a.0 == b.0) {
            let first = self.weight_labels.len();
            for run in context.chunk_by(|a, b| a.1 == b.1).filter(|run| run.len() >= CUT_OFF) {
                self.weight_labels.push(run[0].1);
                self.sightings.push(run.len() as u32);
            }
            let weights = first..self.weight_labels.len();
            if weights.is_empty() {
                continue;
            }
            for &(_, _, event) in context {
                let Some(entry) = events[event as usize].entry else { continue };
                if linked[entry].0 != first {
                    linked[entry] = (first, self.link(weights.clone(), entry));
                }
                self.rows[event as usize * self.clusters.templates() + template] = linked[entry].1;
            }
            self.contexts.push((context[0].0, weights));
        }
    }

    /// Lists those of a context's weights that an entry of the dictionary can use.
    fn link(&mut self, weights: Range<usize>, entry: usize) -> (u32, u32) {
        let start = self.links.len() as u32;
        let (labels, candidates) = (&self.weight_labels[weights.clone()], &self.dictionary[entry].1[..]);
        let link =
            |weight, candidate| Link { weight: (weights.start + weight) as u32, candidate: candidate as u32 };
        match labels.len() < candidates.len() {
            true => self
                .links
                .extend(shared(labels, candidates).map(|(weight, candidate)| link(weight, candidate))),
            false => self
                .links
                .extend(shared(candidates, labels).map(|(candidate, weight)| link(weight, candidate))),
        }
        (start, self.links.len() as u32)
    }

    pub(super) fn len(&self) -> usize {
        self.answers.len()
    }

    pub(super) fn weights(&self) -> usize {
        self.weight_labels.len()
    }

    #[inline]
    pub(super) fn for_each_link(&self, event: usize, mut visit: impl FnMut(usize, usize)) {
        let templates = self.clusters.templates();
        for &(start, end) in &self.rows[event * templates..][..templates] {
            for link in &self.links[start as usize..end as usize] {
                visit(link.weight as usize, link.candidate as usize);
            }
        }
    }

    /// Each candidate's probability, less 1 for the right one, under `N` sets of weights at once.
    /// Returns the negative log likelihood under the first.
    pub(super) fn errors<const N: usize>(
        &self,
        event: usize,
        weights: &[[f32; N]],
        errors: &mut Vec<[f32; N]>,
    ) -> f32 {
        use std::array::from_fn;
        let (candidates, right) = self.answers[event];
        errors.clear();
        errors.resize(candidates.into(), [0.0; N]);
        let scores = errors.as_mut_slice();
        self.for_each_link(event, |weight, candidate| {
            let (score, weight) = (scores[candidate], weights[weight]);
            scores[candidate] = from_fn(|set| score[set] + weight[set]);
        });
        let higher = |a: f32, b: f32| if a > b { a } else { b };
        let best =
            scores.iter().fold([f32::MIN; N], |best, score| from_fn(|set| higher(best[set], score[set])));
        let margin = best[0] - scores[usize::from(right)][0];
        scores
            .iter_mut()
            .for_each(|score| *score = from_fn(|set| exp(higher(score[set] - best[set], -30.0))));
        let total = scores.iter().fold([0.0; N], |total, score| from_fn(|set| total[set] + score[set]));
        scores.iter_mut().for_each(|score| *score = from_fn(|set| score[set] / total[set]));
        scores[usize::from(right)].iter_mut().for_each(|probability| *probability -= 1.0);
        margin + libm::logf(total[0])
    }

    pub(super) fn supertagger(&self, weight: impl Fn(usize) -> f32) -> Supertagger {
        let row = |range: &Range<usize>| {
            range.clone().map(|index| (self.weight_labels[index], weight(index))).collect()
        };
        Supertagger {
            clusters: self.clusters,
            labels: self.labels.clone(),
            dictionary: self.dictionary.iter().cloned().collect(),
            weights: self.contexts.iter().map(|(key, range)| (*key, row(range))).collect(),
        }
    }
}

/// Clark's tag dictionary: a frequent word may have the labels seen with it, and any other word those
/// usual for infrequent words of its part of speech. Sets the entry of each event that it allows.
fn dictionary(events: &mut [Event]) -> Vec<(u64, Vec<u16>)> {
    let mut counts = FxHashMap::<u64, usize>::default();
    events.iter().for_each(|event| *counts.entry(event.keys[0]).or_default() += 1);
    let key = |event: &Event| event.keys[usize::from(counts[&event.keys[0]] < FREQUENT)];
    events.sort_by_cached_key(|event| (key(event), event.label));
    let mut entries = Vec::new();
    for events in events.chunk_by_mut(|a, b| key(a) == key(b)) {
        let (least, mut labels) = (events.len() / USUAL, Vec::new());
        for run in events.chunk_by_mut(|a, b| a.label == b.label).filter(|run| run.len() > least) {
            labels.push(run[0].label);
            run.iter_mut().for_each(|event| event.entry = Some(entries.len()));
        }
        entries.push((key(&events[0]), labels));
    }
    entries
}

/// The places in each of two sorted lists of the labels that both have.
fn shared(few: &[u16], many: &[u16]) -> impl Iterator<Item = (usize, usize)> {
    few.iter().enumerate().filter_map(|(place, label)| Some((place, many.binary_search(label).ok()?)))
}

/// For `x` from -30 to 0, within 1e-5 of its value, in arithmetic that vectorises.
#[inline(always)]
fn exp(x: f32) -> f32 {
    // Adding 1.5 * 2^23 rounds to a whole number and leaves it in the low bits.
    const ROUNDER: f32 = 12_582_912.0;
    let shifted = x * std::f32::consts::LOG2_E + ROUNDER;
    let r = x - (shifted - ROUNDER) * std::f32::consts::LN_2;
    let series = 1.0 + r * (1.0 + r * (0.5 + r * (1.0 / 6.0 + r * (1.0 / 24.0 + r * (1.0 / 120.0)))));
    f32::from_bits(series.to_bits().wrapping_add(shifted.to_bits() << 23))
}
