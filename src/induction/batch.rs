//! The E step, on the sentences of one length.

use super::Setting;
use super::chart::{Chart, Inputs, LANES, Lanes};
use super::grammar::{Decision, Events, Side};
use super::setting::Licence;

/// A chart is cubic in size, so a longer sentence's is laid out anew each time.
const LONGEST_KEPT_CHART: usize = 40;

/// A tag sequence, and how often it occurs.
pub struct Example {
    pub tags: Vec<usize>,
    pub licences: Vec<Licence>,
    pub count: f64,
}

pub struct Batch {
    examples: Vec<Example>,
    inputs: Inputs,
    setting: Setting,
    /// The length penalty of each distance.
    penalties: Vec<f64>,
    chart: Option<Chart>,
}

/// What the E step adds up.
pub struct Expectation {
    pub counts: Vec<f64>,
    /// Of the trees that the setting allows, with their penalties.
    pub log_likelihood: f64,
    /// The sentences of which it allows no tree.
    pub impossible: usize,
}

impl Batch {
    pub fn new(words: usize, examples: Vec<Example>, setting: Setting) -> Self {
        let penalties = (0..words).map(|distance| setting.penalty(distance.max(1))).collect();
        let mut batch = Self { examples, inputs: Inputs { words }, setting, penalties, chart: None };
        batch.chart = (words <= LONGEST_KEPT_CHART).then(|| batch.lay_out());
        batch
    }

    fn lay_out(&self) -> Chart {
        Chart::new(self.inputs.words, self.setting.depth_bound(), self.setting.adposition_heads)
    }

    /// Every tree generates each word once. So a word's arcs are multiplied by the `scales` of its tag,
    /// which keeps totals near 1 without logarithms, and changes no expectation.
    pub fn expect(&self, probabilities: &[f64], scales: &[f64], sums: &mut Expectation) {
        let events = Events { tags: scales.len() };
        let log_scales: Vec<_> = scales.iter().map(|scale| scale.ln()).collect();
        let mut fresh = None;
        let chart = self.chart.as_ref().unwrap_or_else(|| fresh.insert(self.lay_out()));
        let (mut values, mut outside) = (Vec::<Lanes>::new(), Vec::new());
        for examples in self.examples.chunks(LANES) {
            values.clear();
            values.resize(self.inputs.count(), [0.0; LANES]);
            values[Inputs::ONE] = [1.0; LANES];
            for (lane, example) in examples.iter().enumerate() {
                for (word, licence) in example.licences.iter().enumerate() {
                    values[self.inputs.leaf(word)][lane] = f64::from(u8::from(licence.leaf));
                }
                self.each_input(example, events, scales, |slot, event, factor| {
                    values[slot][lane] = probabilities[event] * factor;
                });
            }
            let totals = chart.inside(&mut values);
            let mut weights = [0.0; LANES];
            for ((example, total), weight) in examples.iter().zip(totals).zip(&mut weights) {
                if total.is_normal() && (example.count / total).is_finite() {
                    *weight = example.count / total;
                    let log_scale: f64 = example.tags.iter().map(|&tag| log_scales[tag]).sum();
                    sums.log_likelihood += example.count * (total.ln() - log_scale);
                } else {
                    sums.impossible += example.count as usize;
                }
            }
            chart.outside(&values, weights, &mut outside);
            for (lane, example) in examples.iter().enumerate().filter(|&(lane, _)| weights[lane] > 0.0) {
                self.each_input(example, events, scales, |slot, event, _| {
                    sums.counts[event] += values[slot][lane] * outside[slot][lane];
                });
            }
        }
    }

    /// Each input that the setting allows, with its event and the factor on that event's probability.
    #[inline(always)]
    fn each_input(
        &self,
        example: &Example,
        events: Events,
        scales: &[f64],
        mut visit: impl FnMut(usize, usize, f64),
    ) {
        for (head, (&tag, licence)) in example.tags.iter().zip(&example.licences).enumerate() {
            Decision::all().for_each(|it| visit(self.inputs.decide(head, it), events.decide(tag, it), 1.0));
            if licence.root {
                visit(self.inputs.arc(head, head), events.root(tag), scales[tag]);
            }
            if licence.head {
                for (word, &other) in example.tags.iter().enumerate().filter(|&(word, _)| word != head) {
                    let factor = scales[other] * self.penalties[head.abs_diff(word)];
                    visit(
                        self.inputs.arc(head, word),
                        events.attach(tag, Side::of(word, head), other),
                        factor,
                    );
                }
            }
        }
    }
}
