//! Matrix products for training: `gemm` anywhere, and bfloat16 at twice its speed where AVX-512 has it.

use super::view::View;

/// The right side of a product, made ready once for many left sides.
pub struct Factor<'a> {
    view: View<'a>,
    #[cfg(target_arch = "x86_64")]
    packed: Option<super::bfloat::Packed>,
}

impl<'a> Factor<'a> {
    pub fn new(view: View<'a>) -> Self {
        Self {
            view,
            #[cfg(target_arch = "x86_64")]
            packed: super::bfloat::Packed::new(view),
        }
    }

    /// `target += left · self`, where the rows of `target` are `stride` apart.
    pub fn add_product(&self, left: View, target: &mut [f32], stride: usize) {
        let right = self.view;
        if left.rows == 0 || right.rows == 0 {
            return;
        }
        assert!(left.columns == right.rows && (left.rows - 1) * stride + right.columns <= target.len());
        #[cfg(target_arch = "x86_64")]
        if let Some(packed) = &self.packed {
            return packed.add_product(left, target, stride);
        }
        // SAFETY: the views were checked when made, and the target just now.
        unsafe {
            gemm::gemm(
                left.rows,
                right.columns,
                right.rows,
                target.as_mut_ptr(),
                1,
                stride as isize,
                true,
                left.data.as_ptr(),
                left.column_stride as isize,
                left.row_stride as isize,
                right.data.as_ptr(),
                right.column_stride as isize,
                right.row_stride as isize,
                1.0,
                1.0,
                false,
                false,
                false,
                gemm::Parallelism::None,
            );
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn products_are_right_in_every_layout() {
        let mut random = fastrand::Rng::with_seed(3);
        for case in 0..40 {
            let (m, k, n) = (random.usize(1..20), random.usize(1..70), random.usize(1..150));
            // Small integers are exact in bfloat16 too.
            let mut fill = |size| (0..size).map(|_| f32::from(random.i8(-4..5))).collect::<Vec<_>>();
            let (a, b) = (fill(m * k), fill(k * n));
            let left = if case % 2 == 0 { View::new(&a, k) } else { View::new(&a, m).transposed() };
            let right = if case % 4 < 2 { View::new(&b, n) } else { View::new(&b, k).transposed() };
            let at = |view: View, row: usize, column: usize| {
                view.data[row * view.row_stride + column * view.column_stride]
            };
            let entry =
                |i: usize| 1.0 + (0..k).map(|j| at(left, i / n, j) * at(right, j, i % n)).sum::<f32>();
            let plain = Factor {
                view: right,
                #[cfg(target_arch = "x86_64")]
                packed: None,
            };
            for factor in [Factor::new(right), plain] {
                let mut product = vec![1.0; m * n];
                factor.add_product(left, &mut product, n);
                assert_eq!(product, (0..m * n).map(entry).collect::<Vec<_>>());
            }
        }
    }
}
