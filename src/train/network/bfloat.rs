//! A matrix product that multiplies in bfloat16 and sums in `f32`, with AVX-512.

use std::arch::x86_64::*;

use super::view::View;

const PANEL: usize = 64;

/// Two neighbours along the summed dimension, for each column of a panel.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Line([u32; PANEL]);

/// A right factor, panel after panel. It exists only where the processor has the instructions.
pub struct Packed {
    lines: Vec<Line>,
    pairs: usize,
    columns: usize,
}

impl Packed {
    pub fn new(view: View) -> Option<Self> {
        let is_possible = is_x86_feature_detected!("avx512bf16") && is_x86_feature_detected!("avx512bw");
        // SAFETY: the features were just detected.
        is_possible.then(|| unsafe { pack(view) })
    }

    pub fn add_product(&self, left: View, target: &mut [f32], stride: usize) {
        assert!(
            left.columns.div_ceil(2) == self.pairs && (left.rows - 1) * stride + self.columns <= target.len()
        );
        // SAFETY: `new` detected the features.
        unsafe { multiply(self, left, target, stride) }
    }
}

#[inline(always)]
fn pair(low: f32, high: f32) -> u32 {
    low.to_bits().wrapping_add(0x8000) >> 16 | high.to_bits().wrapping_add(0x8000) & 0xFFFF_0000
}

/// Pairs rows `2 * index` and the next of a row-major view, from column `start` on.
#[inline(always)]
fn pair_rows(view: View, index: usize, start: usize, target: &mut [u32]) {
    let row =
        |row: usize| &view.data[row * view.row_stride + start..][..target.len().min(view.columns - start)];
    let low = row(2 * index);
    if 2 * index + 1 < view.rows {
        let high = row(2 * index + 1);
        target
            .iter_mut()
            .zip(low.iter().zip(high))
            .for_each(|(target, (&low, &high))| *target = pair(low, high));
    } else {
        target.iter_mut().zip(low).for_each(|(target, &low)| *target = pair(low, 0.0));
    }
}

/// Pairs the neighbours within one row of a row-major view.
#[inline(always)]
fn pair_neighbours(view: View, row: usize, target: &mut [u32]) {
    let (pairs, rest) = view.data[row * view.row_stride..][..view.columns].as_chunks();
    target.iter_mut().zip(pairs).for_each(|(target, &[low, high])| *target = pair(low, high));
    if let [last] = rest {
        target[pairs.len()] = pair(*last, 0.0);
    }
}

#[target_feature(enable = "avx512f,avx512bw")]
fn pack(view: View) -> Packed {
    let pairs = view.rows.div_ceil(2);
    let mut lines = vec![Line([0; PANEL]); view.columns.div_ceil(PANEL) * pairs];
    if view.column_stride == 1 {
        for index in 0..pairs {
            for start in (0..view.columns).step_by(PANEL) {
                pair_rows(view, index, start, &mut lines[start / PANEL * pairs + index].0);
            }
        }
    } else {
        let mut paired = vec![0; pairs];
        for column in 0..view.columns {
            pair_neighbours(view.transposed(), column, &mut paired);
            let panel = &mut lines[column / PANEL * pairs..];
            panel.iter_mut().zip(&paired).for_each(|(line, &pair)| line.0[column % PANEL] = pair);
        }
    }
    Packed { lines, pairs, columns: view.columns }
}

#[target_feature(enable = "avx512f,avx512bw,avx512bf16")]
fn multiply(right: &Packed, left: View, target: &mut [f32], stride: usize) {
    let mut paired = vec![0; left.rows * right.pairs];
    let strides = if left.column_stride == 1 {
        for (row, target) in paired.chunks_mut(right.pairs).enumerate() {
            pair_neighbours(left, row, target);
        }
        [right.pairs, 1]
    } else {
        for (index, target) in paired.chunks_mut(left.rows).enumerate() {
            pair_rows(left.transposed(), index, 0, target);
        }
        [1, left.rows]
    };
    for (start, panel) in (0..).step_by(PANEL).zip(right.lines.chunks(right.pairs)) {
        let width = (right.columns - start).min(PANEL);
        let mut row = 0;
        while row < left.rows {
            let (paired, target) = (&paired[row * strides[0]..], &mut target[row * stride + start..]);
            row += match left.rows - row {
                6.. => tile::<6>(panel, paired, strides, target, stride, width),
                3.. => tile::<3>(panel, paired, strides, target, stride, width),
                _ => tile::<1>(panel, paired, strides, target, stride, width),
            };
        }
    }
}

#[target_feature(enable = "avx512f,avx512bw,avx512bf16")]
fn tile<const ROWS: usize>(
    panel: &[Line],
    left: &[u32],
    strides: [usize; 2],
    target: &mut [f32],
    stride: usize,
    width: usize,
) -> usize {
    assert!((ROWS - 1) * strides[0] + (panel.len() - 1) * strides[1] < left.len());
    assert!((ROWS - 1) * stride + width <= target.len());
    let mut sums = [[_mm512_setzero_ps(); 4]; ROWS];
    // SAFETY: the bounds were just checked, masked lanes are never touched, and the casts are between plain bits.
    unsafe {
        for (index, line) in panel.iter().enumerate() {
            let line: [__m512bh; 4] = std::mem::transmute(line.0);
            for (row, sums) in sums.iter_mut().enumerate() {
                let pair = *left.get_unchecked(row * strides[0] + index * strides[1]);
                let pair: __m512bh = std::mem::transmute(_mm512_set1_epi32(pair as i32));
                for vector in 0..4 {
                    sums[vector] = _mm512_dpbf16_ps(sums[vector], pair, line[vector]);
                }
            }
        }
        let lanes = u64::MAX >> (PANEL - width);
        for (row, sums) in sums.into_iter().enumerate() {
            for (vector, sum) in sums.into_iter().enumerate() {
                let (mask, at) = (
                    (lanes >> (16 * vector)) as u16,
                    target.as_mut_ptr().wrapping_add(row * stride + 16 * vector),
                );
                _mm512_mask_storeu_ps(at, mask, _mm512_add_ps(_mm512_maskz_loadu_ps(mask, at), sum));
            }
        }
    }
    ROWS
}
