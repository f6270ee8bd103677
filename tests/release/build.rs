//! Compiles the plan and the board with today's compiler, in both languages.

use std::path::{Path, PathBuf};

use downsets_compiler::Error;
use downsets_compiler::compile::{BitOrder, Builder, Derive, Lang, MaskType, Optimize};
use downsets_compiler::lattice::{Lattice, Set};
use downsets_compiler::read::Reader;

fn main() -> Result<(), Error> {
    let folder = PathBuf::from(std::env::var_os("OUT_DIR").unwrap());
    let plan = Builder::new("Plan").item("Job");
    let speed = plan.clone().optimize(Optimize::Speed);
    for (name, builder) in [
        ("default", plan.clone()),
        ("size_compact", plan.optimize(Optimize::Size).order(BitOrder::Compact)),
        ("speed_declared", speed.clone().order(BitOrder::Declared)),
        ("speed_compact", speed.order(BitOrder::Compact).phf_path("::phf")),
    ] {
        let compiled = builder.compile_file(&Reader::new(), "posets/plan.dot")?;
        compiled.write(Lang::Rust, folder.join(format!("{name}.rs")))?;
        compiled.write(Lang::C, folder.join(format!("{name}.h")))?;
    }
    write_board(&folder)
}

/// What the second release added: chosen bits, derives, and packed tables from a `Lattice`.
fn write_board(folder: &Path) -> Result<(), Error> {
    const BITS: [(&str, u32); 10] = [
        ("Led", 0),
        ("Pll", 2),
        ("Adc", 3),
        ("Rail", 8),
        ("Crystal", 9),
        ("Reference", 10),
        ("Usb", 17),
        ("Rtc", 20),
        ("Backup", 21),
        ("Radio", 30),
    ];
    println!("cargo:rerun-if-changed=posets/board.txt");
    let board = Reader::new().read_file("posets/board.txt")?;
    let builder = Builder::new("Board").item("Part").mask(MaskType::U32);
    let builder = BITS.iter().fold(builder, |builder, &(name, bit)| builder.bit(name, bit));

    // Its points are in the order of `BITS`, and its ranks are those of the compiled type.
    let lattice = Lattice::new(&builder.arrange(&board)?)?;
    let sum =
        |set: &Set, term: fn(u32) -> u32| set.points().map(|at| term(BITS[at].1)).sum::<u32>();
    let highest = |set: &Set| set.points().last().map(|at| board.point(BITS[at].0).unwrap());
    let builder = builder
        .table("draw", lattice.map(|set| sum(set, |bit| bit * bit + 1) as u16))
        .table("trim", lattice.map(|set| (sum(set, |bit| 1 << bit) % 1009) as i32 - 500))
        .table("volts", lattice.map(|set| set.len() as f32 / 4.0))
        .table("within", lattice.map(|set| set.len() < 5))
        .point_table("highest", lattice.map(highest));

    use Derive::{BitOr, Display, FromStr, Hex, State, TryFrom};
    let compiled =
        builder.derive([Display, FromStr, TryFrom, BitOr, Hex, State]).compile(&board)?;
    assert!(compiled.bits().eq(BITS.map(|(_, bit)| bit)));
    assert!(compiled.lookup_bytes("draw").is_some() && compiled.lookup_bytes("none").is_none());
    compiled.write(Lang::Rust, folder.join("board.rs"))?;
    compiled.write(Lang::C, folder.join("board.h"))
}
