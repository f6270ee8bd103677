//! The operations in AVX2 and in AVX-512 VNNI: all the `unsafe` code of this project.
//!
//! There is no pointer arithmetic. The blocks only reinterpret plain integers as registers, or
//! run instructions that `detect`, the one maker of `self`, has found.

use std::arch::x86_64::*;
use std::mem::transmute;

use super::{Job, LANES, Simd, Tile, Vector};

/// Defines a `Simd` method whose arguments are registers, with the given body.
macro_rules! operation {
    ($name:ident($($argument:ident),+) => $body:expr) => {
        #[inline(always)]
        fn $name(self, $($argument: Vector),+) -> Vector {
            $(let $argument = Self::split($argument);)+
            let mut result = Self::split(Vector::ZERO);
            for (part, register) in result.iter_mut().enumerate() {
                $(let $argument = $argument[part];)+
                // SAFETY: `self` exists, so the processor has the instructions.
                *register = unsafe { $body };
            }
            Self::join(result)
        }
    };
}

/// Defines the proof that a processor has the features, and the way into code that uses them.
macro_rules! instruction_set {
    ($name:ident: $registers:ty, $($feature:tt),+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct $name(());

        impl $name {
            pub fn detect() -> Option<Self> {
                ($(is_x86_feature_detected!($feature))&&+).then_some(Self(()))
            }

            pub fn run<J: Job>(self, job: J) -> J::Output {
                $(#[target_feature(enable = $feature)])+
                fn enter<J: Job>(simd: $name, job: J) -> J::Output {
                    job.run(simd)
                }
                // SAFETY: `self` exists, so the processor has the features.
                unsafe { enter(self, job) }
            }

            #[inline(always)]
            fn split(vector: Vector) -> $registers {
                // SAFETY: the sizes are equal, and all bits are valid for both types.
                unsafe { transmute::<Vector, $registers>(vector) }
            }

            #[inline(always)]
            fn join(registers: $registers) -> Vector {
                // SAFETY: the sizes are equal, and all bits are valid for both types.
                unsafe { transmute::<$registers, Vector>(registers) }
            }
        }
    };
}

instruction_set!(Avx2: [__m256i; 2], "avx2");
instruction_set!(Avx512Vnni: [__m512i; 1], "avx512f", "avx512bw", "avx512vnni");

impl Simd for Avx2 {
    const HOLDS_EIGHT_SUMS: bool = false;

    operation!(add_half_products(sum, x, y) => _mm256_adds_epu16(sum, _mm256_mullo_epi16(x, y)));
    operation!(max_halves(x, y) => _mm256_max_epu16(x, y));
    operation!(join_halves(low, high) => _mm256_or_si256(low, _mm256_slli_epi32::<16>(high)));
    operation!(add_dot_products(sum, x, y) => _mm256_add_epi32(sum, _mm256_madd_epi16(x, y)));
    operation!(add_wide_products(sum, x, y) => {
        let odd = _mm256_mul_epu32(_mm256_srli_epi64::<32>(x), _mm256_srli_epi64::<32>(y));
        _mm256_add_epi64(sum, _mm256_add_epi64(_mm256_mul_epu32(x, y), odd))
    });

    #[inline(always)]
    fn transpose(self, tile: &mut Tile) {
        // SAFETY: the sizes are equal, all bits are valid for both types, and a vector is aligned
        // more strictly than a register.
        let tile = unsafe { transmute::<&mut Tile, &mut [[__m256i; 2]; LANES]>(tile) };
        // Swap the quarters that are off the diagonal, and transpose each of the four in place.
        for i in 0..8 {
            (tile[i][1], tile[i + 8][0]) = (tile[i + 8][0], tile[i][1]);
        }
        for rows in tile.as_chunks_mut().0 {
            self.transpose_quarter(rows, 0);
            self.transpose_quarter(rows, 1);
        }
    }
}

impl Avx2 {
    /// Transposes the left or right 8 × 8 entries: two perfect shuffles within each 4 × 4 of them,
    /// and then a swap of the two that are off the diagonal.
    #[inline(always)]
    fn transpose_quarter(self, rows: &mut [[__m256i; 2]; 8], side: usize) {
        let mut new = [rows[0][side]; 8];
        for i in 0..8 {
            new[i] = rows[i][side];
        }
        // SAFETY: `self` exists, so the processor has the instructions.
        unsafe {
            for _ in 0..2 {
                let old = new;
                for (i, from) in [0, 1, 4, 5].into_iter().enumerate() {
                    new[2 * i] = _mm256_unpacklo_epi32(old[from], old[from + 2]);
                    new[2 * i + 1] = _mm256_unpackhi_epi32(old[from], old[from + 2]);
                }
            }
            for i in 0..4 {
                rows[i][side] = _mm256_permute2x128_si256::<0x20>(new[i], new[i + 4]);
                rows[i + 4][side] = _mm256_permute2x128_si256::<0x31>(new[i], new[i + 4]);
            }
        }
    }
}

impl Simd for Avx512Vnni {
    const HOLDS_EIGHT_SUMS: bool = true;

    operation!(add_half_products(sum, x, y) => _mm512_adds_epu16(sum, _mm512_mullo_epi16(x, y)));
    operation!(max_halves(x, y) => _mm512_max_epu16(x, y));
    operation!(join_halves(low, high) => _mm512_or_si512(low, _mm512_slli_epi32::<16>(high)));
    operation!(add_dot_products(sum, x, y) => _mm512_dpwssd_epi32(sum, x, y));
    operation!(add_wide_products(sum, x, y) => {
        let odd = _mm512_mul_epu32(_mm512_srli_epi64::<32>(x), _mm512_srli_epi64::<32>(y));
        _mm512_add_epi64(sum, _mm512_add_epi64(_mm512_mul_epu32(x, y), odd))
    });

    /// Four perfect shuffles of the 256 entries swap the four bits of row and of column.
    #[inline(always)]
    fn transpose(self, tile: &mut Tile) {
        let interleave = [0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23];
        let [front] = Self::split(Vector(interleave));
        let [back] = Self::split(Vector(interleave.map(|lane| lane + 8)));
        let mut rows = *tile;
        for _ in 0..4 {
            let old = rows;
            for i in 0..8 {
                let ([x], [y]) = (Self::split(old[i]), Self::split(old[i + 8]));
                // SAFETY: `self` exists, so the processor has the instructions.
                unsafe {
                    rows[2 * i] = Self::join([_mm512_permutex2var_epi32(x, front, y)]);
                    rows[2 * i + 1] = Self::join([_mm512_permutex2var_epi32(x, back, y)]);
                }
            }
        }
        *tile = rows;
    }
}
