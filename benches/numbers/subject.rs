//! The numbers that are measured, and the code that gives them: a function `number` of a `Chip`.

use downsets_compiler::compile::{Builder, Lang, Optimize};
use downsets_compiler::{Error, Poset};

pub struct Subject {
    pub title: &'static str,
    fold: Fold,
    bits: u32,
    by_point: Vec<u16>,
}

/// Of `u32`, `u8` and `u16`.
#[derive(Clone, Copy)]
enum Fold {
    Sum,
    Min,
    Max,
}

pub struct Contestant {
    pub title: String,
    pub table_bytes: u64,
    rust: String,
    c: String,
}

impl Contestant {
    pub fn source(&self, lang: Lang) -> &str {
        if lang == Lang::Rust { &self.rust } else { &self.c }
    }
}

impl Subject {
    pub fn all(points: usize) -> [Self; 3] {
        let mut rng = fastrand::Rng::with_seed(1);
        let subjects = [
            ("`sum`, 12 bits", Fold::Sum, 12),
            ("`min`, 4 values", Fold::Min, 2),
            ("`max`, 12 bits", Fold::Max, 12),
        ];
        subjects.map(|(title, fold, bits)| Self {
            title,
            fold,
            bits,
            by_point: (0..points).map(|_| rng.u16(..1 << bits)).collect(),
        })
    }

    pub fn generated(
        &self,
        bare: &Builder,
        optimize: Optimize,
        poset: &Poset,
    ) -> Result<Contestant, Error> {
        let (bare, numbers) = (bare.clone().optimize(optimize), self.by_point.iter().copied());
        let builder = match self.fold {
            Fold::Sum => bare.clone().sum("value", numbers.map(u32::from)),
            Fold::Min => bare.clone().min("value", numbers.map(|number| number as u8)),
            Fold::Max => bare.clone().max("value", numbers),
        };
        let compiled = builder.compile(poset)?;
        Ok(Contestant {
            title: format!("`{optimize}`"),
            table_bytes: compiled.table_bytes() - bare.compile(poset)?.table_bytes(),
            rust: compiled.source(Lang::Rust)?
                + "#[inline(always)] fn number(chip: Chip) -> u32 { chip.value().into() }\n",
            c: compiled.source(Lang::C)?
                + "static inline uint32_t number(Chip chip) { return chip_value(chip); }\n",
        })
    }

    /// A loop over the narrowest array.
    pub fn by_hand(&self, bare: &Builder, poset: &Poset) -> Result<Contestant, Error> {
        let (rust_fold, neutral, c_join) = match self.fold {
            Fold::Sum => ("map(u32::from).sum()", "0", "total + each"),
            Fold::Min => ("min().unwrap_or(u8::MAX).into()", "255", "each < total ? each : total"),
            Fold::Max => ("max().unwrap_or(0).into()", "0", "each > total ? each : total"),
        };
        let (compiled, entry_bits) = (bare.compile(poset)?, self.bits.next_multiple_of(8));
        let numbers = format!("{:?}", self.by_point);
        let fill = |template: &str| {
            (template.replace("@bits@", &entry_bits.to_string()))
                .replace("@numbers@", numbers.trim_matches(['[', ']']))
                .replace("@fold@", rust_fold)
                .replace("@neutral@", neutral)
                .replace("@join@", c_join)
        };
        Ok(Contestant {
            title: "a loop".into(),
            table_bytes: self.by_point.len() as u64 * u64::from(entry_bits / 8),
            rust: compiled.source(Lang::Rust)? + &fill(include_str!("loop.rs.in")),
            c: compiled.source(Lang::C)? + &fill(include_str!("loop.c.in")),
        })
    }
}
