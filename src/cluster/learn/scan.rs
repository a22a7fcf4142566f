//! The hot loop: roughly what a word would gain in every class at once.
//!
//! It has no table look-ups and no branches, so it compiles to vector instructions. Each lane does
//! the same IEEE operations at any width, which keeps the result the same on every processor.

use std::f32::consts::{E, LN_2};

/// Adds `weight * (f(n + count) - f(n))` to each score, for the `n` beside it in `row`, give or take
/// a constant that is the same for all.
pub fn add_growth(scores: &mut [f32], row: &[u32], count: u32, weight: f32) {
    #[cfg(target_arch = "x86_64")]
    {
        #[target_feature(enable = "avx512f")]
        fn avx512(scores: &mut [f32], row: &[u32], count: u32, weight: f32) {
            portable(scores, row, count, weight);
        }
        #[target_feature(enable = "avx2")]
        fn avx2(scores: &mut [f32], row: &[u32], count: u32, weight: f32) {
            portable(scores, row, count, weight);
        }
        if is_x86_feature_detected!("avx512f") {
            // SAFETY: the processor has the one feature that the function needs.
            return unsafe { avx512(scores, row, count, weight) };
        }
        if is_x86_feature_detected!("avx2") {
            // SAFETY: as above.
            return unsafe { avx2(scores, row, count, weight) };
        }
    }
    portable(scores, row, count, weight);
}

/// `f(n + r) - f(n)` is `r (1 + ln m)`, where `m` is the identric mean of `n` and `n + r`. That mean
/// runs from `r / e` at `n = 0` to `n + r / 2`, and unlike the difference it is safe in `f32`.
#[inline(always)]
fn portable(scores: &mut [f32], row: &[u32], count: u32, weight: f32) {
    let r = count as f32;
    let weight = weight * r * LN_2;
    let cells = scores.iter_mut().zip(row.iter().map(|&n| n as i32 as f32));
    if count == 1 {
        cells.for_each(|(score, n)| *score += weight * log2(if n == 0.0 { 1.0 / E } else { n + 0.48 }));
    } else {
        let (least, rise, knee) = (r / E, r * (0.5 - 1.0 / E), r * 0.22);
        cells.for_each(|(score, n)| *score += weight * log2(n + least + rise * n / (n + knee)));
    }
}

/// Within 0.001 for a positive number: the exponent, and a cubic in the mantissa.
#[inline(always)]
fn log2(x: f32) -> f32 {
    let bits = x.to_bits();
    let t = f32::from_bits(bits & 0x007F_FFFF | 0x3F80_0000) - 1.0;
    ((bits >> 23) as i32 - 127) as f32 + t * (1.422_865 + t * (-0.582_085 + t * 0.159_22))
}

#[cfg(test)]
mod tests {
    use super::super::pairs::NLogN;
    use super::*;

    #[test]
    fn the_estimate_is_close_and_the_same_at_any_vector_width() {
        let f = NLogN::new();
        let row: Vec<u32> = (0..100).chain((7..30).map(|power| 1 << power)).collect();
        for count in [1, 2, 3, 10, 1_000, 1_000_000] {
            let (mut wide, mut narrow) = (vec![0.0; row.len()], vec![0.0; row.len()]);
            add_growth(&mut wide, &row, count, 1.0);
            portable(&mut narrow, &row, count, 1.0);
            assert_eq!(wide, narrow);
            for (&n, score) in row.iter().zip(wide) {
                let error = (f.of(n + count) - f.of(n) - f64::from(score)) / f64::from(count) - 1.0;
                assert!(error.abs() < 0.02, "{n} + {count}: {error}");
            }
        }
    }
}
