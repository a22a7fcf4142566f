//! Counts that add up over sentences.

use std::collections::BTreeMap;

const BINS: usize = 10;

#[derive(Default)]
pub struct Figures {
    /// Numerator and denominator.
    shares: BTreeMap<&'static str, [f64; 2]>,
    /// For each bin of probability, the probabilities' sum less the number right; then the count.
    calibrations: BTreeMap<&'static str, [f64; BINS + 1]>,
}

impl Figures {
    pub fn count(&mut self, measure: &'static str, is_right: bool) {
        self.f1(measure, usize::from(is_right), 1, 1);
    }

    pub fn f1(&mut self, measure: &'static str, right: usize, gold: usize, found: usize) {
        add(self.shares.entry(measure).or_default(), [2.0 * right as f64, (gold + found) as f64]);
    }

    /// Adds to an expected calibration error.
    pub fn calibrate(&mut self, measure: &'static str, probability: f32, is_right: bool) {
        let bins = self.calibrations.entry(measure).or_default();
        bins[((probability * BINS as f32) as usize).min(BINS - 1)] +=
            f64::from(probability) - f64::from(is_right);
        bins[BINS] += 1.0;
    }

    pub fn merged(mut self, other: Self) -> Self {
        other
            .shares
            .into_iter()
            .for_each(|(measure, counts)| add(self.shares.entry(measure).or_default(), counts));
        other
            .calibrations
            .into_iter()
            .for_each(|(measure, bins)| add(self.calibrations.entry(measure).or_default(), bins));
        self
    }

    pub fn percentages(self) -> impl Iterator<Item = (String, f64)> {
        let error =
            |bins: [f64; BINS + 1]| bins[..BINS].iter().map(|gap| gap.abs()).sum::<f64>() / bins[BINS];
        let errors = self
            .calibrations
            .into_iter()
            .map(move |(name, bins)| (format!("calibration error of {name}"), error(bins)));
        let shares = self.shares.into_iter().map(|(name, [part, whole])| (name.into(), part / whole));
        shares.chain(errors).map(|(name, share)| (name, 100.0 * share))
    }
}

fn add<const N: usize>(totals: &mut [f64; N], counts: [f64; N]) {
    totals.iter_mut().zip(counts).for_each(|(total, count)| *total += count);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_add_up_over_sentences() {
        let (mut first, mut second) = (Figures::default(), Figures::default());
        first.f1("words", 2, 3, 2);
        second.f1("words", 1, 1, 2);
        first.calibrate("heads", 0.75, true);
        second.calibrate("heads", 0.75, false);
        let expected = [("words".into(), 75.0), ("calibration error of heads".into(), 25.0)];
        assert_eq!(first.merged(second).percentages().collect::<Vec<_>>(), expected);
    }
}
