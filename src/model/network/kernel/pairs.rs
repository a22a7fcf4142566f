//! NEON and simd128, which multiply pairs of 16-bit numbers and read the weights as they are stored.

use super::tile::{Lanes, tiled};

pub fn is_available() -> bool {
    #[cfg(target_arch = "aarch64")]
    return std::arch::is_aarch64_feature_detected!("neon");
    #[cfg(target_arch = "wasm32")]
    true
}

pub fn multiply(width: usize, weights: &[i8], inputs: &[i16], sums: &mut [i32]) {
    assert!(is_available());
    // SAFETY: the instruction set was just checked.
    unsafe {
        #[cfg(target_arch = "aarch64")]
        tiled::<std::arch::aarch64::int32x4_t, 4, 4>(weights, width, inputs, sums);
        #[cfg(target_arch = "wasm32")]
        match inputs.len() == width {
            true => tiled::<std::arch::wasm32::v128, 1, 4>(weights, width, inputs, sums),
            false => tiled::<std::arch::wasm32::v128, 4, 2>(weights, width, inputs, sums),
        }
    }
}

#[cfg(target_arch = "aarch64")]
mod neon {
    use std::arch::aarch64::*;

    impl super::Lanes for int32x4_t {
        type Input = i16;
        const COUNT: usize = 4;
        #[inline(always)]
        unsafe fn splat(pair: i32) -> Self {
            unsafe { vdupq_n_s32(pair) }
        }
        #[inline(always)]
        unsafe fn load(weights: *const i8) -> Self {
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

#[cfg(target_arch = "wasm32")]
mod simd128 {
    use std::arch::wasm32::*;

    impl super::Lanes for v128 {
        type Input = i16;
        const COUNT: usize = 4;
        #[inline(always)]
        unsafe fn splat(pair: i32) -> Self {
            i32x4_splat(pair)
        }
        #[inline(always)]
        unsafe fn load(weights: *const i8) -> Self {
            unsafe { i16x8_load_extend_i8x8(weights) }
        }
        #[inline(always)]
        unsafe fn add_products(self, a: Self, b: Self) -> Self {
            i32x4_add(self, i32x4_dot_i16x8(a, b))
        }
    }
}
