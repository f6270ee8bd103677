//! Numbers distinct rows of words, in the sequence in which they first come.
//!
//! A `HashMap` allocates for each key, and its hasher is slow in macros and build scripts, which
//! run unoptimised.

#[derive(Clone, Debug)]
pub(crate) struct Numbered {
    words: Vec<u64>,
    /// Row `i` is `words[starts[i]..starts[i + 1]]`.
    starts: Vec<usize>,
    /// Open addressing. A slot holds a row's number plus one, or 0.
    slots: Vec<usize>,
}

impl Numbered {
    pub fn with_capacity(rows: usize) -> Self {
        let slots = vec![0; (2 * rows).next_power_of_two().max(4)];
        Self { words: Vec::new(), starts: vec![0], slots }
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub fn row(&self, number: usize) -> &[u64] {
        &self.words[self.starts[number]..self.starts[number + 1]]
    }

    /// The number of `row`. A new row gets the next one.
    pub fn number(&mut self, row: &[u64]) -> usize {
        let slot = self.slot(row);
        if let known @ 1.. = self.slots[slot] {
            return known - 1;
        }
        self.words.extend_from_slice(row);
        self.starts.push(self.words.len());
        let rows = self.len();
        self.slots[slot] = rows;
        if 2 * rows > self.slots.len() {
            self.slots = vec![0; 2 * self.slots.len()];
            for number in 0..rows {
                let slot = self.slot(self.row(number));
                self.slots[slot] = number + 1;
            }
        }
        rows - 1
    }

    /// The slot that holds `row`, or the empty one where it belongs.
    fn slot(&self, row: &[u64]) -> usize {
        let (mut hash, mut index) = (0, 0);
        while index < row.len() {
            let product = (hash ^ row[index]) as u128 * 0x9E37_79B9_7F4A_7C15;
            hash = product as u64 ^ (product >> 64) as u64;
            index += 1;
        }
        let last = self.slots.len() - 1;
        let mut slot = (hash ^ hash >> 32) as usize & last;
        loop {
            match self.slots[slot] {
                known @ 1.. if self.row(known - 1) != row => slot = (slot + 1) & last,
                _ => return slot,
            }
        }
    }
}
