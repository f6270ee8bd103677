//! Computes σ from its definition, and compiles it.

use std::env;
use std::error::Error;
use std::path::Path;

use downsets_compiler::Poset;
use downsets_compiler::compile::{Builder, Lang};
use downsets_compiler::lattice::Lattice;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    // The points are the 2-subsets and then the 3-subsets of five elements, ordered by inclusion.
    let level = |size| (0..32_u8).filter(move |subset| subset.count_ones() == size);
    let subsets: Vec<u8> = level(2).chain(level(3)).collect();
    let mut q23 = Poset::builder();
    for &subset in &subsets {
        q23.point(&format!("{subset:05b}"));
        for pair in level(2).filter(|&pair| pair != subset && pair & subset == pair) {
            q23.edge(&format!("{pair:05b}"), &format!("{subset:05b}"));
        }
    }
    let q23 = q23.build()?;

    // σ(N) = Σ 2^e(N′) over the down-sets N′ ⊆ N, where e counts the elements in no point of N′.
    let lattice = Lattice::new(&q23)?;
    let mut sigma: Vec<u16> = lattice.map(|set| {
        let elements = set.points().fold(0, |elements, point| elements | subsets[point]);
        1 << (5 - elements.count_ones())
    });
    lattice.sum_below(&mut sigma);

    let compiled = Builder::new("Q23").lattice(&lattice).table("sigma", sigma).compile(&q23)?;
    Ok(compiled.write(Lang::Rust, Path::new(&env::var("OUT_DIR")?).join("q23.rs"))?)
}
