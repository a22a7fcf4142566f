//! The integer matrix product, once for each instruction set. Integers make all of them agree exactly.
//!
//! Weights lie in panels of [`PANEL`] outputs. A panel lists, for each pair of inputs, each output's
//! two weights.

pub const PANEL: usize = 32;

/// `sums[row][output] = Σ inputs[row][i] · weight(i, output)`, for rows of `width` inputs.
pub fn multiply(weights: &[i8], width: usize, inputs: &[i16], sums: &mut [i32]) {
    assert!(width.is_multiple_of(2) && weights.len().is_multiple_of(width * PANEL));
    assert!(
        inputs.len().is_multiple_of(width) && sums.len() == inputs.len() / width * (weights.len() / width)
    );
    #[cfg(target_arch = "x86_64")]
    if inputs.len() > width && is_x86_feature_detected!("avx512vnni") && is_x86_feature_detected!("avx512bw")
    {
        // SAFETY: the features were just detected, and the sizes were checked above.
        return unsafe { avx512::multiply(weights, width, inputs, sums) };
    } else if is_x86_feature_detected!("avx2") {
        // SAFETY: the feature was just detected, and the sizes were checked above.
        return unsafe { avx2::multiply(weights, width, inputs, sums) };
    }
    #[cfg(target_arch = "aarch64")]
    if std::arch::is_aarch64_feature_detected!("neon") {
        // SAFETY: the feature was just detected, and the sizes were checked above.
        return unsafe { tiled::<std::arch::aarch64::int32x4_t, 4, 4>(weights, width, inputs, sums) };
    }
    #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
    // SAFETY: the feature is compiled in, and the sizes were checked above.
    unsafe {
        tiled::<std::arch::wasm32::v128, 2, 4>(weights, width, inputs, sums);
    }
    #[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
    reference(weights, width, inputs, sums);
}

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
fn reference(weights: &[i8], width: usize, inputs: &[i16], sums: &mut [i32]) {
    for (row, sums) in inputs.chunks(width).zip(sums.chunks_mut(weights.len() / width)) {
        for (output, sum) in sums.iter_mut().enumerate() {
            let product = |(input, &x)| i32::from(x) * i32::from(weights[position(width, input, output)]);
            *sum = row.iter().enumerate().map(product).sum();
        }
    }
}

/// Where a weight lies.
pub fn position(width: usize, input: usize, output: usize) -> usize {
    output / PANEL * PANEL * width + input / 2 * 2 * PANEL + output % PANEL * 2 + input % 2
}

/// A vector of `COUNT` sums, or of as many pairs of `i16`.
///
/// Its methods need their instruction set, and pointers to `COUNT` pairs or sums.
trait Lanes: Copy {
    const COUNT: usize;
    unsafe fn splat(pair: i32) -> Self;
    unsafe fn widen(weights: *const i8) -> Self;
    unsafe fn add_products(self, a: Self, b: Self) -> Self;
}

#[inline(always)]
unsafe fn tiled<L: Lanes, const ROWS: usize, const VECTORS: usize>(
    weights: &[i8],
    width: usize,
    inputs: &[i16],
    sums: &mut [i32],
) {
    let (rows, outputs) = (inputs.len() / width, weights.len() / width);
    for output in (0..outputs).step_by(VECTORS * L::COUNT) {
        let weights = weights[position(width, 0, output)..].as_ptr();
        let mut row = 0;
        while row < rows {
            let (inputs, sums) =
                (inputs[row * width..].as_ptr(), sums[row * outputs + output..].as_mut_ptr());
            // SAFETY: a tile stays within one panel, and within the rows that are left.
            row += unsafe {
                match rows - row {
                    left if left >= ROWS => tile::<L, ROWS, VECTORS>(weights, width, inputs, sums, outputs),
                    3.. => tile::<L, 3, VECTORS>(weights, width, inputs, sums, outputs),
                    2 => tile::<L, 2, VECTORS>(weights, width, inputs, sums, outputs),
                    _ => tile::<L, 1, VECTORS>(weights, width, inputs, sums, outputs),
                }
            };
        }
    }
}

#[inline(always)]
unsafe fn tile<L: Lanes, const ROWS: usize, const VECTORS: usize>(
    weights: *const i8,
    width: usize,
    inputs: *const i16,
    sums: *mut i32,
    outputs: usize,
) -> usize {
    // SAFETY: the caller vouches for the instruction set and the bounds.
    unsafe {
        let mut totals = [[L::splat(0); VECTORS]; ROWS];
        for input in (0..width / 2).map(|pair| 2 * pair) {
            let mut pairs = [L::splat(0); ROWS];
            for (row, pair) in pairs.iter_mut().enumerate() {
                *pair = L::splat(inputs.add(row * width + input).cast::<i32>().read_unaligned());
            }
            for vector in 0..VECTORS {
                let weights = L::widen(weights.add(input * PANEL + vector * 2 * L::COUNT));
                for (totals, pair) in totals.iter_mut().zip(pairs) {
                    totals[vector] = totals[vector].add_products(weights, pair);
                }
            }
        }
        for (row, totals) in totals.into_iter().enumerate() {
            sums.add(row * outputs).cast::<[L; VECTORS]>().write_unaligned(totals);
        }
    }
    ROWS
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::*;

    #[target_feature(enable = "avx2")]
    pub unsafe fn multiply(weights: &[i8], width: usize, inputs: &[i16], sums: &mut [i32]) {
        // SAFETY: the caller checked the sizes.
        unsafe {
            match inputs.len() == width {
                true => super::tiled::<__m256i, 1, 4>(weights, width, inputs, sums),
                false => super::tiled::<__m256i, 4, 2>(weights, width, inputs, sums),
            }
        }
    }

    impl super::Lanes for __m256i {
        const COUNT: usize = 8;
        #[inline(always)]
        unsafe fn splat(pair: i32) -> Self {
            unsafe { _mm256_set1_epi32(pair) }
        }
        #[inline(always)]
        unsafe fn widen(weights: *const i8) -> Self {
            unsafe { _mm256_cvtepi8_epi16(_mm_loadu_si128(weights.cast())) }
        }
        #[inline(always)]
        unsafe fn add_products(self, a: Self, b: Self) -> Self {
            unsafe { _mm256_add_epi32(self, _mm256_madd_epi16(a, b)) }
        }
    }
}

/// For several rows only: one row has too few sums in flight to hide this instruction's latency.
#[cfg(target_arch = "x86_64")]
mod avx512 {
    use std::arch::x86_64::*;

    #[target_feature(enable = "avx512f,avx512bw,avx512vnni")]
    pub unsafe fn multiply(weights: &[i8], width: usize, inputs: &[i16], sums: &mut [i32]) {
        // SAFETY: the caller checked the sizes.
        unsafe { super::tiled::<__m512i, 6, 2>(weights, width, inputs, sums) }
    }

    impl super::Lanes for __m512i {
        const COUNT: usize = 16;
        #[inline(always)]
        unsafe fn splat(pair: i32) -> Self {
            unsafe { _mm512_set1_epi32(pair) }
        }
        #[inline(always)]
        unsafe fn widen(weights: *const i8) -> Self {
            unsafe { _mm512_cvtepi8_epi16(_mm256_loadu_si256(weights.cast())) }
        }
        #[inline(always)]
        unsafe fn add_products(self, a: Self, b: Self) -> Self {
            unsafe { _mm512_dpwssd_epi32(self, a, b) }
        }
    }
}

#[cfg(target_arch = "aarch64")]
mod neon {
    use std::arch::aarch64::*;

    impl super::Lanes for int32x4_t {
        const COUNT: usize = 4;
        #[inline(always)]
        unsafe fn splat(pair: i32) -> Self {
            unsafe { vdupq_n_s32(pair) }
        }
        #[inline(always)]
        unsafe fn widen(weights: *const i8) -> Self {
            unsafe { vreinterpretq_s32_s16(vmovl_s8(vld1_s8(weights))) }
        }
        #[inline(always)]
        unsafe fn add_products(self, a: Self, b: Self) -> Self {
            unsafe {
                let (a, b) = (vreinterpretq_s16_s32(a), vreinterpretq_s16_s32(b));
                vaddq_s32(self, vpaddq_s32(vmull_s16(vget_low_s16(a), vget_low_s16(b)), vmull_high_s16(a, b)))
            }
        }
    }
}

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod simd128 {
    use std::arch::wasm32::*;

    impl super::Lanes for v128 {
        const COUNT: usize = 4;
        #[inline(always)]
        unsafe fn splat(pair: i32) -> Self {
            i32x4_splat(pair)
        }
        #[inline(always)]
        unsafe fn widen(weights: *const i8) -> Self {
            unsafe { i16x8_load_extend_i8x8(weights) }
        }
        #[inline(always)]
        unsafe fn add_products(self, a: Self, b: Self) -> Self {
            i32x4_add(self, i32x4_dot_i16x8(a, b))
        }
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn vectors_agree_with_the_reference() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..50 {
            let (rows, width, outputs) =
                (random.usize(1..11), 2 * random.usize(1..40), PANEL * random.usize(1..4));
            let weights: Vec<_> = (0..width * outputs).map(|_| random.i8(..)).collect();
            let inputs: Vec<_> = (0..rows * width).map(|_| random.i16(-8191..=8191)).collect();
            let (mut fast, mut plain) = (vec![0; rows * outputs], vec![0; rows * outputs]);
            multiply(&weights, width, &inputs, &mut fast);
            reference(&weights, width, &inputs, &mut plain);
            assert_eq!(fast, plain);
            #[cfg(target_arch = "x86_64")]
            if is_x86_feature_detected!("avx2") {
                fast.fill(0);
                // SAFETY: the feature was just detected, and `multiply` accepted the sizes.
                unsafe { avx2::multiply(&weights, width, &inputs, &mut fast) };
                assert_eq!(fast, plain);
            }
        }
    }
}
