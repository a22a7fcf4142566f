//! Elementwise functions that give the same bits on every processor.
//!
//! They use only `+ - * /`, in a fixed order, so vector instructions change their speed alone.

/// Runs `work`, compiled for the widest vectors that this processor has.
/// Mark the closure `#[inline(always)]`, or it keeps the baseline instructions.
#[inline(always)]
pub fn vectorized<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(target_arch = "x86_64")]
    {
        #[target_feature(enable = "avx512f,avx512bw,avx512vl")]
        fn with_avx512<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        #[target_feature(enable = "avx2")]
        fn with_avx2<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        if uses_avx512() {
            // SAFETY: the features were just detected.
            return unsafe { with_avx512(work) };
        }
        if is_x86_feature_detected!("avx2") {
            // SAFETY: the feature was just detected.
            return unsafe { with_avx2(work) };
        }
    }
    work()
}

/// Setting `KOZUE_NO_AVX512` lets a benchmark time the path that most processors take.
#[cfg(target_arch = "x86_64")]
pub fn uses_avx512() -> bool {
    static USES: std::sync::LazyLock<bool> = std::sync::LazyLock::new(|| {
        is_x86_feature_detected!("avx512bw")
            && is_x86_feature_detected!("avx512vl")
            && std::env::var_os("KOZUE_NO_AVX512").is_none()
    });
    *USES
}

/// `f32::max` minds NaN, which makes it slow in WebAssembly.
#[inline(always)]
pub fn larger(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}

/// A Padé approximant, within 0.0001.
#[inline(always)]
pub fn tanh(x: f32) -> f32 {
    let x = -larger(-larger(x, -4.97), -4.97);
    let s = x * x;
    x * (135_135.0 + s * (17_325.0 + s * (378.0 + s)))
        / (135_135.0 + s * (62_370.0 + s * (3_150.0 + s * 28.0)))
}

#[inline(always)]
pub fn sigmoid(x: f32) -> f32 {
    0.5 + 0.5 * tanh(0.5 * x)
}

/// Adding this to a small number leaves its nearest integer in the low bits.
const ROUNDER: f32 = 12_582_912.0;

/// The nearest integer, for a number that fits.
#[inline(always)]
pub fn round(x: f32) -> i16 {
    (x + ROUNDER).to_bits() as i16
}

/// `e` to the `x`, for `x` at most 0.
#[inline(always)]
pub fn exp(x: f32) -> f32 {
    let power = larger(x, -60.0) * std::f32::consts::LOG2_E;
    let shifted = power + ROUNDER;
    let r = (power - (shifted - ROUNDER)) * std::f32::consts::LN_2;
    let series = 1.0 + r * (1.0 + r * (0.5 + r * (1.0 / 6.0 + r * (1.0 / 24.0 + r * (1.0 / 120.0)))));
    series * f32::from_bits(shifted.to_bits().wrapping_add(127) << 23)
}

/// Folds in sixteen lanes, an order that suits vectors and is the same without them.
#[inline(always)]
pub fn fold(values: &[f32], start: f32, map: impl Fn(f32) -> f32, join: impl Fn(f32, f32) -> f32) -> f32 {
    let (blocks, rest) = values.as_chunks::<16>();
    let mut lanes = [start; 16];
    for block in blocks {
        for i in 0..16 {
            lanes[i] = join(lanes[i], map(block[i]));
        }
    }
    for half in [8, 4, 2, 1] {
        for i in 0..half {
            lanes[i] = join(lanes[i], lanes[i + half]);
        }
    }
    let mut total = lanes[0];
    for &value in rest {
        total = join(total, map(value));
    }
    total
}

/// For lengths that are a multiple of 16.
#[inline(always)]
pub fn dot(a: &[f32], b: &[f32]) -> f32 {
    let mut lanes = [0.0; 16];
    for (a, b) in a.as_chunks::<16>().0.iter().zip(b.as_chunks::<16>().0) {
        for i in 0..16 {
            lanes[i] += a[i] * b[i];
        }
    }
    fold(&lanes, 0.0, |x| x, |a, b| a + b)
}

/// `target += factor * source`.
#[inline(always)]
pub fn add_scaled(target: &mut [f32], factor: f32, source: &[f32]) {
    for (target, source) in target.iter_mut().zip(source) {
        *target += factor * source;
    }
}

/// Turns scores into log probabilities.
#[inline(always)]
pub fn log_softmax(scores: &mut [f32]) {
    log_softmax_with(
        scores,
        #[inline(always)]
        |scores, most| fold(scores, 0.0, |x| exp(x - most), |a, b| a + b),
    );
}

/// The same with another sum of `exp(score - most)`. Its rounding is part of what a model was trained with.
#[inline(always)]
pub fn log_softmax_with(scores: &mut [f32], sum: impl FnOnce(&[f32], f32) -> f32) {
    let most = fold(scores, f32::MIN, |x| x, larger);
    let total = most + libm::logf(sum(scores, most));
    for score in scores {
        *score -= total;
    }
}

/// One step of an LSTM. `gates` holds the input, forget, output and candidate scores in turn,
/// and is left holding their activations.
#[inline(always)]
pub fn lstm_step(gates: &mut [f32], cell: &mut [f32], hidden: &mut [f32]) {
    let width = cell.len();
    let (switches, candidate) = gates.split_at_mut(3 * width);
    for gate in switches.iter_mut() {
        *gate = sigmoid(*gate);
    }
    let (input, forget, output) =
        (&switches[..width], &switches[width..][..width], &switches[2 * width..][..width]);
    let (candidate, hidden) = (&mut candidate[..width], &mut hidden[..width]);
    for i in 0..width {
        candidate[i] = tanh(candidate[i]);
        cell[i] = forget[i] * cell[i] + input[i] * candidate[i];
    }
    for i in 0..width {
        hidden[i] = output[i] * tanh(cell[i]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn approximations_are_close() {
        for x in (-3000..3000).map(|i| i as f32 / 100.0) {
            assert!((tanh(x) - x.tanh()).abs() < 2e-4, "{x}");
            assert!((exp(-x.abs()) / (-x.abs()).exp() - 1.0).abs() < 1e-4, "{x}");
            assert_eq!(round(x * 7.0), (x * 7.0).round_ties_even() as i16);
        }
    }
}
