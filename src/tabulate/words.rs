//! Any mask as an array of words, so that one walk and one index serve all widths.

/// What a state's `bits` returns.
pub struct Mask<M>(pub M);

impl<M> Mask<M> {
    /// The length of `words`.
    pub const fn word_count(&self) -> usize {
        size_of::<M>().div_ceil(8)
    }
}

macro_rules! one_word {
    ($($integer:ty),*) => {$(
        impl Mask<$integer> {
            /// The mask as one word.
            pub const fn words(self) -> [u64; 1] {
                [self.0 as u64]
            }
        }
    )*};
}

one_word!(u8, u16, u32, u64);

impl Mask<u128> {
    /// The lowest word first.
    pub const fn words(self) -> [u64; 2] {
        [self.0 as u64, (self.0 >> 64) as u64]
    }
}

impl<const WORDS: usize> Mask<[u64; WORDS]> {
    /// The mask as it is.
    pub const fn words(self) -> [u64; WORDS] {
        self.0
    }
}

macro_rules! registers {
    ($($register:ty),*) => {$(
        impl<const REGISTERS: usize> Mask<[$register; REGISTERS]> {
            /// The registers side by side, so that each bit keeps its position.
            pub const fn words<const WORDS: usize>(self) -> [u64; WORDS] {
                const BITS: usize = <$register>::BITS as usize;
                let (mut words, mut at) = ([0; WORDS], 0);
                while at < REGISTERS {
                    words[at * BITS / 64] |= (self.0[at] as u64) << (at * BITS % 64);
                    at += 1;
                }
                words
            }
        }
    )*};
}

registers!(u8, u16, u32);
