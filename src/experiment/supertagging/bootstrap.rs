//! Paired bootstrap intervals, resampling whole sentences.

use super::trial::Tally;

const SAMPLES: usize = 2_000;

/// The 95% interval of `system` less `baseline`, in points of accuracy.
pub fn interval(system: &[Tally], baseline: &[Tally]) -> [f64; 2] {
    let mut random = fastrand::Rng::with_seed(1);
    let mut difference = || {
        let picks: Vec<_> = system.iter().map(|_| random.usize(..system.len())).collect();
        let accuracy = |tallies: &[Tally]| Tally::sum(picks.iter().map(|&pick| tallies[pick])).percent();
        accuracy(system) - accuracy(baseline)
    };
    let mut differences: Vec<_> = (0..SAMPLES).map(|_| difference()).collect();
    differences.sort_by(f64::total_cmp);
    [differences[SAMPLES / 40], differences[SAMPLES - 1 - SAMPLES / 40]]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sentences(right: impl Fn(u32) -> u32) -> Vec<Tally> {
        (0..400).map(|index| Tally { right: right(index), words: 10 }).collect()
    }

    #[test]
    fn pairing_cancels_the_spread_between_sentences() {
        let bounds = interval(&sentences(|index| index % 9 + 1), &sentences(|index| index % 9));
        assert!(bounds.iter().all(|bound| (bound - 10.0).abs() < 1e-9), "{bounds:?}");
    }

    #[test]
    fn the_width_is_that_of_the_normal_approximation() {
        // Differences of 10 points either way over 400 sentences have a standard error of 0.5.
        let [low, high] = interval(&sentences(|index| 4 + index % 2 * 2), &sentences(|_| 5));
        assert!((low + 0.98).abs() < 0.11 && (high - 0.98).abs() < 0.11, "{low} {high}");
    }
}
