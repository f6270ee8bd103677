//! `Lattice` beside a compiled type: the programme of the scheduling example, and `rank`.
//!
//! `DOWNSETS_POSET` names the poset. Durations and weights are random.

mod by_rank;
#[path = "../support/compiled.rs"]
mod compiled;
#[path = "../../examples/schedule/programme.rs"]
mod programme;

use std::hint::black_box;

use compiled::Fast;
use downsets_benches::{Contender, Input, NANO, Outcome, Timer, print_heading, print_row};
use downsets_compiler::lattice::{Lattice, Set};
use hashbrown::HashMap;
use programme::{Job, solve};

const COUNT: usize = Fast::COUNT as usize;
/// The random states that one pass ranks.
const BATCH: usize = 4096;

fn main() -> Outcome<()> {
    let Input { name, poset, .. } = Input::read(compiled::SOURCE)?;
    let mut rng = fastrand::Rng::with_seed(1);
    let job = |_| Job { duration: rng.u32(1..100), weight: rng.u32(1..10) };
    let jobs: Vec<_> = (0..poset.len()).map(job).collect();

    let by_sweep = || solve(&Lattice::new(&poset).unwrap(), black_box(&jobs));
    // Both are told the number of states, so the map never grows.
    let on_array = || by_rank::solve(black_box(&jobs), Vec::with_capacity(COUNT));
    let on_map = || by_rank::solve(black_box(&jobs), HashMap::with_capacity(COUNT));
    assert_eq!([on_array(), on_map()], [by_sweep(), by_sweep()]);

    let lattice = Lattice::new(&poset)?;
    let ranks: Vec<usize> = (0..BATCH).map(|_| rng.usize(..COUNT)).collect();
    let sets: Vec<Set> = ranks.iter().map(|&rank| lattice.unrank(rank).unwrap()).collect();
    let states: Vec<Fast> = ranks.iter().map(|&rank| Fast::from_rank(rank as _).unwrap()).collect();
    // Each result is consumed apart, so that neither loop is vectorised.
    let rank_sets = || sets.iter().map(|set| black_box(lattice.rank(set).unwrap())).sum::<usize>();
    let rank_states = || states.iter().map(|state| black_box(state.rank() as usize)).sum::<usize>();
    assert_eq!([rank_sets(), rank_states()], [ranks.iter().sum::<usize>(); 2]);

    let programmes = [Contender::new(by_sweep), Contender::new(on_array), Contender::new(on_map)];
    let [sweep, array, map] = Timer::new().run(programmes.map(|programme| programme.per(COUNT)));
    let ranks = [Contender::new(rank_sets), Contender::new(rank_states)];
    let [of_sets, of_states] = Timer::new().run(ranks.map(|rank| rank.per(BATCH)));

    print_heading(&[&format!("`Lattice` on {name}"), "ns a state", "Against", "Ratio"]);
    for (what, own, peer, theirs) in [
        ("the schedule example", &sweep, "ranking a compiled type", &array),
        ("the schedule example", &sweep, "`hashbrown`", &map),
        ("`rank`, which also checks the set", &of_sets, "compiled `speed` tables", &of_states),
    ] {
        print_row([what, &own.text(NANO), peer, &own.against(theirs)]);
    }
    Ok(())
}
