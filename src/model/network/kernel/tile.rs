//! The loops of the product, over any kind of vector.

use super::panels::PANEL;

/// A vector of `COUNT` sums. A step adds to each the products of a group of inputs, which fills 32 bits.
///
/// Its methods need their instruction set.
pub trait Lanes: Copy {
    type Input;
    const COUNT: usize;
    const GROUP: usize = 4 / size_of::<Self::Input>();
    unsafe fn splat(group: i32) -> Self;
    /// Reads `COUNT` groups of weights.
    unsafe fn load(weights: *const i8) -> Self;
    unsafe fn add_products(self, weights: Self, inputs: Self) -> Self;
}

/// The caller vouches for the instruction set.
#[inline(always)]
pub unsafe fn tiled<L: Lanes, const ROWS: usize, const VECTORS: usize>(
    weights: &[i8],
    width: usize,
    inputs: &[L::Input],
    sums: &mut [i32],
) {
    let (rows, outputs) = (inputs.len() / width, weights.len() / width);
    assert!(width.is_multiple_of(L::GROUP) && outputs.is_multiple_of(PANEL) && sums.len() == rows * outputs);
    for output in (0..outputs).step_by(VECTORS * L::COUNT) {
        let weights = weights[output / PANEL * PANEL * width + output % PANEL * L::GROUP..].as_ptr();
        let mut row = 0;
        while row < rows {
            let (inputs, sums) =
                (inputs[row * width..].as_ptr(), sums[row * outputs + output..].as_mut_ptr());
            let tile = Tile::<L> { weights, width, inputs, sums, outputs };
            // SAFETY: a tile stays within one panel, and within the rows that are left.
            row += unsafe {
                match rows - row {
                    left if left >= ROWS => tile.fill::<ROWS, VECTORS>(),
                    4.. => tile.fill::<4, VECTORS>(),
                    3 => tile.fill::<3, VECTORS>(),
                    2 => tile.fill::<2, VECTORS>(),
                    _ => tile.fill::<1, VECTORS>(),
                }
            };
        }
    }
}

struct Tile<L: Lanes> {
    weights: *const i8,
    width: usize,
    inputs: *const L::Input,
    sums: *mut i32,
    outputs: usize,
}

impl<L: Lanes> Tile<L> {
    #[inline(always)]
    unsafe fn fill<const ROWS: usize, const VECTORS: usize>(self) -> usize {
        // SAFETY: the caller vouches for the instruction set and the bounds.
        unsafe {
            let mut totals = [[L::splat(0); VECTORS]; ROWS];
            for input in (0..self.width / L::GROUP).map(|group| L::GROUP * group) {
                let mut groups = [L::splat(0); ROWS];
                for (row, group) in groups.iter_mut().enumerate() {
                    *group =
                        L::splat(self.inputs.add(row * self.width + input).cast::<i32>().read_unaligned());
                }
                for vector in 0..VECTORS {
                    let weights = L::load(self.weights.add(input * PANEL + vector * L::GROUP * L::COUNT));
                    for (totals, group) in totals.iter_mut().zip(groups) {
                        totals[vector] = totals[vector].add_products(weights, group);
                    }
                }
            }
            for (row, totals) in totals.into_iter().enumerate() {
                self.sums.add(row * self.outputs).cast::<[L; VECTORS]>().write_unaligned(totals);
            }
        }
        ROWS
    }
}
