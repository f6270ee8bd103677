//! Times `Numbering::rank` and `unrank` beside one count of the same poset. See docs/benchmarks.md.

use std::cell::OnceCell;

use downsets_benches::{
    Arguments, Contender, Input, Outcome, Samples, Timer, print_heading, print_row,
};
use downsets_compiler::compile::Numbering;
use downsets_compiler::count::{BigUint, Counter};

/// What is timed if no file or family is named.
const FAMILIES: [&str; 6] =
    ["fence:4000", "fence:10000", "divisibility:300", "box:90,80", "box:80,90", "box:100,100"];

/// How many ranks are spread evenly between the first and the last.
const SPREAD: u32 = 6;

/// Both ends, ranks close to each, and some between.
fn ranks(count: &BigUint) -> Vec<BigUint> {
    let last = count - 1_u8;
    let near = [BigUint::ZERO, last.sqrt(), &last >> (last.bits() / 16)];
    let between = (1..=SPREAD).map(|part| count * part / (SPREAD + 1));
    near.into_iter().flat_map(|rank| [&last - &rank, rank]).chain(between).collect()
}

/// The index of the contender that takes longest in one run.
fn slowest<'a>(contenders: impl Iterator<Item = Contender<'a>>) -> usize {
    let times = Timer::new().rounds(1).seconds(0.0).run_all(contenders);
    let by_time = |a: &(usize, f64), b: &(usize, f64)| a.1.total_cmp(&b.1);
    times.iter().map(Samples::median).enumerate().max_by(by_time).expect("there are ranks").0
}

fn measure(Input { name, poset, .. }: &Input) -> Outcome<()> {
    let (counter, numbering) = (&Counter::new(poset), &Numbering::new(poset));
    let ranks = &ranks(&counter.count()?);
    let sets = &vec![OnceCell::new(); ranks.len()];
    // Each keeps what it finds for the next, since a run can take a second.
    let unrank =
        |at: usize| Contender::new(move || sets[at].set(numbering.unrank(&ranks[at]).unwrap()));
    let rank = |at: usize| {
        let points = sets[at].get().expect("it was found first");
        Contender::new(move || assert_eq!(numbering.rank(points).unwrap(), ranks[at], "{name}"))
    };
    let slowest_unrank = unrank(slowest((0..ranks.len()).map(unrank)));
    let slowest_rank = rank(slowest((0..ranks.len()).map(rank)));

    let count = Contender::new(|| counter.count());
    let [count, rank, unrank] =
        Timer::new().rounds(3).seconds(0.3).run([count, slowest_rank, slowest_unrank]);
    let cells = [rank, unrank].map(|time| [time.duration_text(), time.over(&count).ratio_text()]);
    print_row([[name.clone(), count.duration_text()]].iter().chain(&cells).flatten());
    Ok(())
}

fn main() -> Outcome<()> {
    let inputs = Arguments::parse(&[])?.inputs(&FAMILIES)?;
    print_heading(&["Poset", "`count`", "Slowest `rank`", "Ratio", "Slowest `unrank`", "Ratio"]);
    inputs.iter().try_for_each(measure)
}
