//! AVX2 and AVX-512, which multiply unsigned bytes by signed ones, four at a time.

use std::arch::x86_64::*;

use super::panels::{OFFSET, PANEL, position};
use super::runs;
use super::tile::{Lanes, tiled};
use crate::model::network::math;

/// A matrix whose panels list, for each four inputs, each output's four weights.
pub struct Quads {
    width: usize,
    /// The weights begin at `first`, on a cache line.
    buffer: Vec<i8>,
    first: usize,
    path: Path,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Path {
    Avx512,
    /// AVX2, by [`runs`].
    Runs,
    Avx2,
}

impl Quads {
    /// None if the processor or the matrix does not suit.
    pub fn new(width: usize, weights: &[i8]) -> Option<Self> {
        let is_small = weights.iter().fold(true, |all, weight| all & (-OFFSET..OFFSET).contains(weight));
        if !(is_x86_feature_detected!("avx2") && width.is_multiple_of(4) && is_small) {
            return None;
        }
        let mut buffer = vec![0; weights.len() + 64];
        let first = buffer.as_ptr().addr().wrapping_neg() % 64;
        let blocks = weights.chunks_exact(4 * PANEL).zip(buffer[first..].chunks_exact_mut(4 * PANEL));
        for (pairs, quads) in blocks {
            for (at, weight) in quads.iter_mut().enumerate() {
                *weight = pairs[position(4, at % 4, at / 4)] + OFFSET;
            }
        }
        buffer.truncate(first + weights.len());
        let quads = Self { width, buffer, first, path: Path::Avx512 };
        let has_avx512 = math::uses_avx512() && is_x86_feature_detected!("avx512vnni");
        Some(if has_avx512 { quads } else { quads.without_avx512() })
    }

    pub fn without_avx512(self) -> Self {
        let path = if runs::suit(self.width, &self.buffer[self.first..]) { Path::Runs } else { Path::Avx2 };
        Self { path, ..self }
    }

    #[cfg(test)]
    pub fn path(&self) -> Path {
        self.path
    }

    pub fn multiply(&self, inputs: &[i8], sums: &mut [i32]) {
        // SAFETY: `new` detected the features.
        unsafe {
            match self.path {
                Path::Avx512 => self.with_avx512(inputs, sums),
                Path::Runs => runs::multiply(self.width, &self.buffer[self.first..], inputs, sums),
                Path::Avx2 => self.with_avx2(inputs, sums),
            }
        }
    }

    #[target_feature(enable = "avx512f,avx512vnni")]
    fn with_avx512(&self, inputs: &[i8], sums: &mut [i32]) {
        // SAFETY: this function has the instruction set.
        unsafe { self.with::<__m512i, 8, 2>(inputs, sums) }
    }

    #[target_feature(enable = "avx2")]
    fn with_avx2(&self, inputs: &[i8], sums: &mut [i32]) {
        // SAFETY: this function has the instruction set.
        unsafe {
            match inputs.len() == self.width {
                true => self.with::<__m256i, 1, 4>(inputs, sums),
                false => self.with::<__m256i, 4, 2>(inputs, sums),
            }
        }
    }

    #[inline(always)]
    unsafe fn with<L: Lanes<Input = i8>, const ROWS: usize, const VECTORS: usize>(
        &self,
        inputs: &[i8],
        sums: &mut [i32],
    ) {
        let weights = &self.buffer[self.first..];
        // SAFETY: the caller vouches for the instruction set.
        unsafe { tiled::<L, ROWS, VECTORS>(weights, self.width, inputs, sums) };
        for (row, sums) in inputs.chunks(self.width).zip(sums.chunks_mut(weights.len() / self.width)) {
            let excess = i32::from(OFFSET) * row.iter().map(|&x| i32::from(x)).sum::<i32>();
            sums.iter_mut().for_each(|sum| *sum -= excess);
        }
    }
}

impl Lanes for __m256i {
    type Input = i8;
    const COUNT: usize = 8;
    #[inline(always)]
    unsafe fn splat(group: i32) -> Self {
        unsafe { _mm256_set1_epi32(group) }
    }
    #[inline(always)]
    unsafe fn load(weights: *const i8) -> Self {
        unsafe { _mm256_loadu_si256(weights.cast()) }
    }
    #[inline(always)]
    unsafe fn add_products(self, weights: Self, inputs: Self) -> Self {
        unsafe {
            _mm256_add_epi32(
                self,
                _mm256_madd_epi16(_mm256_maddubs_epi16(weights, inputs), _mm256_set1_epi16(1)),
            )
        }
    }
}

impl Lanes for __m512i {
    type Input = i8;
    const COUNT: usize = 16;
    #[inline(always)]
    unsafe fn splat(group: i32) -> Self {
        unsafe { _mm512_set1_epi32(group) }
    }
    #[inline(always)]
    unsafe fn load(weights: *const i8) -> Self {
        unsafe { _mm512_loadu_si512(weights.cast()) }
    }
    #[inline(always)]
    unsafe fn add_products(self, weights: Self, inputs: Self) -> Self {
        unsafe { _mm512_dpbusd_epi32(self, weights, inputs) }
    }
}
