//! The same function in a build script.

use downsets_compiler::Poset;
use downsets_compiler::compile::{Builder, Lang};
use downsets_compiler::lattice::Lattice;

/// Rust source for a type `Done` with the method `horizon`. Each edge has what is needed first.
pub fn source(minutes: &[u16], edges: &[(usize, usize)]) -> String {
    let mut poset = Poset::builder();
    for task in 0..minutes.len() {
        poset.point(&format!("T{task}"));
    }
    for (before, after) in edges {
        poset.edge(&format!("T{before}"), &format!("T{after}"));
    }
    let poset = poset.build().unwrap();

    let lattice = Lattice::new(&poset).unwrap();
    let mut longest = vec![0; lattice.len()];
    lattice.sweep_down(&mut longest, |here, _, task| *here = minutes[task].max(*here));
    let totals = lattice.map(|done| done.points().map(|task| minutes[task]).sum::<u16>());
    let horizons = totals.iter().zip(longest).map(|(total, longest)| total + longest);
    let compiled =
        Builder::new("Done").lattice(&lattice).table("horizon", horizons).compile(&poset).unwrap();
    compiled.source(Lang::Rust).unwrap()
}
