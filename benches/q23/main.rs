//! The paper's lookups beside a bare array load, a flat array and hash maps.
//!
//! Every contestant runs the same loop: random inputs from memory, each result added to a sum.

use std::hint::black_box;

use downsets::q23::{self, DownSet};
use downsets_benches::{Contender, NANO, Timer, print_heading, print_row, sum};
use ptr_hash::{DefaultPtrHash, PtrHashParams};
use sigma_example::Q23;

/// Few enough that the inputs stay in the first-level cache beside the tables.
const BATCH: usize = 1024;
const MASK_COUNT: usize = 1 << q23::POINTS.len();

/// The rows of the table: a lookup, and what it is held against.
const ROWS: [(&str, &str); 15] = [
    ("σ of a `DownSet`", "bare load"),
    ("e", "bare load"),
    ("t", "bare load"),
    ("class", "bare load"),
    ("T₀", "bare load"),
    ("T₁", "bare load"),
    ("(17) from two `DownSet`s", "bare load"),
    ("(17) from two raw masks, checked", "bare load"),
    (SIGMA, "flat array"),
    (SIGMA, "`hashbrown`"),
    (SIGMA, "`phf`"),
    (SIGMA, "`ptr_hash`"),
    ("σ by (25), checked", "summing (22)"),
    ("σ as a packed table, checked", SIGMA),
    ("rank of a `DownSet`", "binary search"),
];
const SIGMA: &str = "σ from a raw mask, checked";

#[derive(Default)]
struct Lookups {
    names: Vec<&'static str>,
    contenders: Vec<Contender<'static>>,
}

impl Lookups {
    fn add<T: Copy + 'static, R: Into<u64>>(
        &mut self,
        name: &'static str,
        inputs: &[T],
        lookup: impl Fn(T) -> R + 'static,
    ) {
        self.add_summed(name, inputs.to_vec(), move |input| lookup(input).into());
    }

    /// For the ways to σ from a mask, whose answers are checked first.
    fn add_sigma(
        &mut self,
        name: &'static str,
        masks: &[u32],
        sigma: impl Fn(u32) -> Option<u16> + 'static,
    ) {
        // Through `sum` as well: a second call site could stop `sigma` from being inlined.
        let lookup = move |mask| sigma(mask).unwrap_or(0).into();
        for &mask in masks {
            let expected = DownSet::new(mask).map(|n| n.sigma().into());
            assert_eq!(Some(sum(&[mask], &lookup)), expected, "{name}");
        }
        self.add_summed(name, masks.to_vec(), lookup);
    }

    fn add_summed<T: Copy + 'static>(
        &mut self,
        name: &'static str,
        inputs: Vec<T>,
        lookup: impl Fn(T) -> u64 + 'static,
    ) {
        self.names.push(name);
        self.contenders.push(Contender::new(move || sum(&inputs, &lookup)).per(BATCH));
    }
}

fn loads(lookups: &mut Lookups, down_sets: &[DownSet], random: &mut fastrand::Rng) {
    // The limit: one load with no bounds check, from a table that the optimiser cannot see.
    let bare: &[u16; 8192] = black_box(&[1; 8192]);
    let ranks: Vec<u16> = down_sets.iter().map(|n| n.rank()).collect();
    lookups.add("bare load", &ranks, move |rank| bare[usize::from(rank) % bare.len()]);

    lookups.add("σ of a `DownSet`", down_sets, DownSet::sigma);
    lookups.add("e", down_sets, DownSet::e);
    lookups.add("t", down_sets, DownSet::t);
    lookups.add("class", down_sets, |n| n.class().index());
    lookups.add("T₀", down_sets, |n| q23::T0[usize::from(n.lower_points())]);
    lookups.add("T₁", down_sets, |n| q23::T1[usize::from(n.lower_points())]);
    lookups.add("rank of a `DownSet`", down_sets, DownSet::rank);

    let nested = |&n: &DownSet| (n, n & down_sets[random.usize(..BATCH)]);
    let pairs: Vec<_> = down_sets.iter().map(nested).collect();
    lookups.add("(17) from two `DownSet`s", &pairs, |(n0, n1)| {
        q23::residual_count(n0, n1).unwrap_or(0)
    });
    let pairs: Vec<_> = pairs.iter().map(|(n0, n1)| (n0.mask(), n1.mask())).collect();
    let of_masks = |(n0, n1)| q23::residual_count_of_masks(n0, n1).unwrap_or(0);
    lookups.add("(17) from two raw masks, checked", &pairs, of_masks);
}

fn raw_masks(lookups: &mut Lookups, masks: &[u32]) {
    lookups.add_sigma(SIGMA, masks, q23::sigma);
    lookups.add_sigma("σ by (25), checked", masks, q23::sigma_by_formula);
    lookups.add_sigma("σ as a packed table, checked", masks, |mask| {
        Q23::from_bits(mask).map(Q23::sigma)
    });

    let entries: &[(u32, u16)] = Vec::leak(DownSet::all().map(|n| (n.mask(), n.sigma())).collect());
    // No σ is 0, so 0 marks a mask that is no down-set.
    let flat: Vec<u16> = (0..MASK_COUNT as u32).map(|mask| q23::sigma(mask).unwrap_or(0)).collect();
    let flat: &[u16; MASK_COUNT] = flat.leak().first_chunk().unwrap();
    let load = move |mask| flat.get(mask as usize).copied().filter(|&sigma| sigma != 0);
    lookups.add_sigma("flat array", masks, load);

    let hashbrown: hashbrown::HashMap<u32, u16> = entries.iter().copied().collect();
    lookups.add_sigma("`hashbrown`", masks, move |mask| hashbrown.get(&mask).copied());

    let layout = phf_generator::generate_hash(&q23::MASKS);
    let phf = phf::Map {
        key: layout.key,
        disps: layout.disps.leak(),
        entries: layout.map.iter().map(|&index| entries[index]).collect::<Vec<_>>().leak(),
    };
    lookups.add_sigma("`phf`", masks, move |mask| phf.get(&mask).copied());

    // It gives an index alone, with no check and no σ, and is timed for no more than that.
    let ptr_hash: DefaultPtrHash<_, u32> = <DefaultPtrHash<ptr_hash::hash::FastIntHash, u32>>::new(
        &q23::MASKS,
        PtrHashParams::default(),
    );
    lookups.add("`ptr_hash`", masks, move |mask| ptr_hash.index(&mask) as u16);

    let search = move |mask| Some(entries[q23::MASKS.binary_search(&mask).ok()?].1);
    lookups.add_sigma("binary search", masks, search);

    let shadow = |upper| q23::MASKS[q23::MASKS.partition_point(|&mask| mask >> 10 < upper)] & 1023;
    let shadows = std::array::from_fn(|upper| shadow(upper as u32));
    lookups.add_sigma("summing (22)", masks, move |mask| Some(sum_22(mask, &shadows)));
}

/// Formula (22), visiting only the down-sets inside `mask`, with each 2^e from T₀.
fn sum_22(mask: u32, shadows: &[u32; 1024]) -> u16 {
    let subsets =
        |set: u32| std::iter::successors(Some(set), move |&rest| Some(rest.checked_sub(1)? & set));
    let row = |upper: u32| {
        let shadow = shadows[upper as usize % 1024];
        subsets(mask & 1023 ^ shadow)
            .map(move |free| u16::from(q23::T0[(shadow | free) as usize % 1024]))
    };
    subsets(mask >> 10).flat_map(row).sum()
}

fn main() {
    let mut random = fastrand::Rng::with_seed(23);
    let all: Vec<DownSet> = DownSet::all().collect();
    let down_sets: Vec<DownSet> = (0..BATCH).map(|_| all[random.usize(..all.len())]).collect();
    let masks: Vec<u32> = down_sets.iter().map(|n| n.mask()).collect();

    let mut lookups = Lookups::default();
    loads(&mut lookups, &down_sets, &mut random);
    raw_masks(&mut lookups, &masks);
    let times = Timer::new().seconds(4.0).run_all(lookups.contenders);

    let time = |name| &times[lookups.names.iter().position(|&known| known == name).unwrap()];
    print_heading(&["Lookup", "ns", "Against", "Its ns", "Ratio"]);
    for (name, peer) in ROWS {
        let (own, theirs) = (time(name), time(peer));
        print_row([name, &own.text(NANO), peer, &theirs.text(NANO), &own.against(theirs)]);
    }
    println!("\nThe flat array takes {} KiB.", size_of::<[u16; MASK_COUNT]>() >> 10);
}
