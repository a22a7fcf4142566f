//! AVX2 for small weights: a run of products is summed in 16 bits, and widened once.
//!
//! Widening costs a multiplication, so this takes five for every eight of the plain way. The weights' offset
//! makes the sums wrap, but taking it off wraps them back, as long as the true sum fits.

use std::arch::x86_64::*;

use super::panels::{INPUT_STEPS, OFFSET, PANEL};

/// The inputs of a run, which are four quads. Each of an output's two lanes takes half of each quad.
const RUN: usize = 16;
/// Of a panel's sums.
const VECTORS: usize = PANEL / 8;

/// Whether no inputs can make a lane's true sum overflow. The weights lie in quads, with their offset.
pub fn suit(width: usize, weights: &[i8]) -> bool {
    let fits = |run: &[i8]| {
        let mut lanes = [0; 2 * PANEL];
        for quads in run.chunks_exact(4 * PANEL) {
            for (lane, pair) in lanes.iter_mut().zip(quads.chunks_exact(2)) {
                *lane += i16::from((pair[0] - OFFSET).abs()) + i16::from((pair[1] - OFFSET).abs());
            }
        }
        lanes.into_iter().max() <= Some(i16::MAX / INPUT_STEPS)
    };
    width.is_multiple_of(RUN) && weights.chunks_exact(RUN * PANEL).all(fits)
}

/// The weights must [`suit`].
#[target_feature(enable = "avx2")]
pub fn multiply(width: usize, weights: &[i8], inputs: &[i8], sums: &mut [i32]) {
    let (runs, panels) = (width / RUN, weights.len() / (width * PANEL));
    let (inputs, sums) = (inputs.as_chunks().0, sums.as_chunks_mut::<PANEL>().0);
    let mut starts = vec![0; inputs.len()];
    for (slot, run) in starts.iter_mut().zip(inputs) {
        *slot = start(run);
    }
    // A panel stays in the nearest cache while the rows pass it.
    for (panel, weights) in weights.as_chunks().0.chunks_exact(runs).enumerate() {
        for (row, (inputs, starts)) in inputs.chunks_exact(runs).zip(starts.chunks_exact(runs)).enumerate() {
            let mut totals = [_mm256_setzero_si256(); VECTORS];
            for ((weights, inputs), &start) in weights.iter().zip(inputs).zip(starts) {
                add_run(&mut totals, weights, inputs, start);
            }
            // SAFETY: the vectors are as long as a panel's sums.
            unsafe {
                sums[row * panels + panel].as_mut_ptr().cast::<[__m256i; VECTORS]>().write_unaligned(totals)
            };
        }
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn add_run(totals: &mut [__m256i; VECTORS], weights: &[i8; RUN * PANEL], inputs: &[i8; RUN], start: i32) {
    let mut lanes = [_mm256_set1_epi32(start); VECTORS];
    for (weights, quad) in weights.chunks_exact(4 * PANEL).zip(inputs.chunks_exact(4)) {
        // SAFETY: a quad has four bytes.
        let quad = _mm256_set1_epi32(unsafe { quad.as_ptr().cast::<i32>().read_unaligned() });
        for (lanes, weights) in lanes.iter_mut().zip(weights.chunks_exact(size_of::<__m256i>())) {
            // SAFETY: the slice is as long as the vector.
            let weights = unsafe { _mm256_loadu_si256(weights.as_ptr().cast()) };
            *lanes = _mm256_add_epi16(*lanes, _mm256_maddubs_epi16(weights, quad));
        }
    }
    for (total, lanes) in totals.iter_mut().zip(lanes) {
        *total = _mm256_add_epi32(*total, _mm256_madd_epi16(lanes, _mm256_set1_epi16(1)));
    }
}

/// What a run's two lanes start from: minus all that the offset will add to them.
#[inline]
#[target_feature(enable = "avx2")]
fn start(run: &[i8; RUN]) -> i32 {
    // SAFETY: the run is as long as the vector.
    let quads = _mm_maddubs_epi16(_mm_set1_epi8(OFFSET), unsafe { _mm_loadu_si128(run.as_ptr().cast()) });
    let halves = _mm_add_epi16(quads, _mm_srli_si128::<8>(quads));
    let excess = _mm_add_epi16(halves, _mm_srli_si128::<4>(halves));
    _mm_cvtsi128_si32(_mm_sub_epi16(_mm_setzero_si128(), excess))
}
