//! The integer vector operations of the matrix method, once for each instruction set.

mod portable;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod x86;

use std::fmt;

/// The 32-bit lanes of a [`Vector`].
pub(super) const LANES: usize = 16;

/// The 16-bit halves of a [`Vector`].
pub(super) const HALVES: usize = 2 * LANES;

/// 512 bits: 16 lanes of 32 bits, each of which some operations take as two 16-bit halves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C, align(64))]
pub(super) struct Vector(pub [u32; LANES]);

/// A square matrix, one vector to a row.
pub(super) type Tile = [Vector; LANES];

impl Vector {
    pub const ZERO: Self = Self([0; LANES]);

    #[inline(always)]
    pub fn splat(lane: u32) -> Self {
        Self([lane; LANES])
    }

    #[inline(always)]
    pub fn from_halves(halves: [u16; HALVES]) -> Self {
        let mut vector = Self::ZERO;
        for (lane, &[low, high]) in vector.0.iter_mut().zip(halves.as_chunks().0) {
            *lane = u32::from(high) << 16 | u32::from(low);
        }
        vector
    }

    /// The bits that are set in any lane.
    #[inline(always)]
    pub fn union(self) -> u32 {
        self.0.iter().fold(0, |union, lane| union | lane)
    }

    /// The sum of the eight 64-bit numbers that [`Simd::add_wide_products`] keeps.
    #[inline(always)]
    pub fn wide_sum(self) -> u64 {
        self.0.as_chunks().0.iter().map(|&[low, high]| u64::from(high) << 32 | u64::from(low)).sum()
    }
}

/// An instruction set. To hold a value is to know that the processor has it.
pub(super) trait Simd: Copy {
    /// Whether the registers hold eight vectors of sums and their operands, or only four.
    const HOLDS_EIGHT_SUMS: bool;

    /// sum + x·y in each half. The product must fit in 16 bits; the sum stops at 2¹⁶ − 1.
    fn add_half_products(self, sum: Vector, x: Vector, y: Vector) -> Vector;

    /// The greater of x and y in each half.
    fn max_halves(self, x: Vector, y: Vector) -> Vector;

    /// Makes two lanes, each below 2¹⁶, the halves of one.
    fn join_halves(self, low: Vector, high: Vector) -> Vector;

    /// sum + x₀·y₀ + x₁·y₁ in each lane, from its halves. They must be below 2¹⁵, since the
    /// processor takes them as signed, and the result below 2³².
    fn add_dot_products(self, sum: Vector, x: Vector, y: Vector) -> Vector;

    /// sum + x₀·y₀ + x₁·y₁ in each 64 bits, from its two lanes. The result must be below 2⁶⁴.
    fn add_wide_products(self, sum: Vector, x: Vector, y: Vector) -> Vector;

    fn transpose(self, tile: &mut Tile);
}

/// Work to be compiled once for each instruction set.
pub(super) trait Job {
    type Output;

    /// Must be `#[inline(always)]`, like all that it passes `simd` to: a function uses the vector
    /// instructions only once it is part of the entry point that enables them.
    fn run<S: Simd>(self, simd: S) -> Self::Output;
}

/// A set of vector instructions that this processor has. All give the same results.
///
/// ```
/// use downsets_compiler::dedekind::Kernel;
///
/// assert_eq!(Kernel::available().next(), Some(Kernel::fastest()));
/// assert_eq!(Kernel::available().last().unwrap().name(), "portable");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Kernel(InstructionSet);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum InstructionSet {
    #[cfg(target_arch = "x86_64")]
    Avx512Vnni(x86::Avx512Vnni),
    #[cfg(target_arch = "x86_64")]
    Avx2(x86::Avx2),
    Portable,
}

impl Kernel {
    /// The kernels that run on this processor, fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        let detected = [
            #[cfg(target_arch = "x86_64")]
            x86::Avx512Vnni::detect().map(InstructionSet::Avx512Vnni),
            #[cfg(target_arch = "x86_64")]
            x86::Avx2::detect().map(InstructionSet::Avx2),
            Some(InstructionSet::Portable),
        ];
        detected.into_iter().flatten().map(Self)
    }

    /// The fastest kernel that runs on this processor.
    pub fn fastest() -> Self {
        Self::available().next().unwrap_or(Self(InstructionSet::Portable))
    }

    /// `avx512-vnni`, `avx2` or `portable`.
    pub fn name(self) -> &'static str {
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx512Vnni(_) => "avx512-vnni",
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2(_) => "avx2",
            InstructionSet::Portable => "portable",
        }
    }

    pub(super) fn run<J: Job>(self, job: J) -> J::Output {
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx512Vnni(simd) => simd.run(job),
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2(simd) => simd.run(job),
            InstructionSet::Portable => job.run(portable::Portable),
        }
    }
}

impl fmt::Display for Kernel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
