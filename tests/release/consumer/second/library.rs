//! `Lattice`, and what the reader and the paper's tables gained.

use downsets::q23::{self, DownSet};
use downsets_compiler::compile::*;
use downsets_compiler::lattice::*;
use downsets_compiler::read::*;
use downsets_compiler::*;

fn plan() -> Poset {
    Reader::new().read_file("posets/plan.dot").unwrap()
}

#[test]
fn a_lattice_has_the_stored_ranks() -> Result<(), Error> {
    let plan = plan();
    for (order, stored) in [
        (BitOrder::Declared, include_str!("../../stored/plan_declared.txt")),
        (BitOrder::Compact, include_str!("../../stored/plan_compact.txt")),
    ] {
        let builder: LatticeBuilder = Lattice::builder().order(order);
        let builder = builder.max_table_bytes(LatticeBuilder::DEFAULT_MAX_TABLE_BYTES);
        let builder = builder.max_work(LatticeBuilder::DEFAULT_MAX_WORK);
        let lattice = builder.max_memory(LatticeBuilder::DEFAULT_MAX_MEMORY).build(&plan)?;

        let mut lines = stored.lines().skip(1);
        let names: Vec<&str> = lines.next().unwrap().split(',').collect();
        let bit = |point: usize| names.iter().position(|&name| name == plan.names()[point]);
        let sets: Iter<'_> = lattice.iter();
        for (rank, set) in sets.enumerate().step_by(lattice.len() / 40 + 1) {
            let points: Points<'_> = set.points();
            let bits: u32 = points.map(|point| 1 << bit(point).unwrap()).sum();
            assert_eq!(lines.next(), Some(&*format!("{rank} {bits:x}")));
            assert_eq!((lattice.rank(&set), lattice.unrank(rank)), (Some(rank), Some(set)));
        }
        assert_eq!(lines.next(), None);
    }
    Ok(())
}

#[test]
fn sweeps_and_sums_run_on_one_thread_and_on_several() -> Result<(), Error> {
    let lattice = Lattice::new(&Reader::new().family("box:3,4")?)?;
    let parallel: Parallel<'_> = lattice.parallel().threads(2);
    let add = |here: &mut u64, there: &u64, _point: usize| *here += there;
    let empty = lattice.map(|set| u64::from(set.is_empty()));
    let full = parallel.map(|set| u64::from(set.len() == 12));

    let mut ways = [empty.clone(), empty.clone(), full.clone(), full.clone()];
    lattice.sweep_up(&mut ways[0], add);
    parallel.sweep_up(&mut ways[1], add);
    lattice.sweep_down(&mut ways[2], add);
    parallel.sweep_down(&mut ways[3], add);
    assert_eq!([ways[0][34], ways[1][34], ways[2][0], ways[3][0]], [462; 4]);

    let mut sums = [empty.clone(), empty.clone(), full.clone(), full.clone()];
    lattice.sum_below(&mut sums[0]);
    parallel.sum_below(&mut sums[1]);
    lattice.sum_above(&mut sums[2]);
    parallel.sum_above(&mut sums[3]);
    assert!(sums.iter().all(|sum| *sum == [1; 35]));
    lattice.undo_sum_below(&mut sums[0]);
    parallel.undo_sum_below(&mut sums[1]);
    lattice.undo_sum_above(&mut sums[2]);
    parallel.undo_sum_above(&mut sums[3]);
    assert_eq!(sums, [empty.clone(), empty, full.clone(), full]);
    Ok(())
}

#[test]
fn a_set_holds_any_points() {
    let mut set = const { Set::new() };
    set.extend([3, 200]);
    assert!(set.insert(5) && set.remove(3) && set.contains(200));
    assert!(set.is_subset(&(0..=200).collect()) && (&set).into_iter().eq([5, 200]));
}

#[test]
fn a_reading_has_the_format_and_the_warnings() -> Result<(), Error> {
    let reader = Reader::new().labels(false).strict(true);
    let Reading { poset, format, warnings, .. } = reader.inspect_file("posets/plan.dot")?;
    assert_eq!((poset.len(), format, warnings), (17, Format::Dot, Vec::<Error>::new()));

    let terms = "[Term]\nid: a\n\n[Term]\nid: b\nrelationship: part_of a\n";
    let reading = reader.format(Format::Obo).relations("part_of").inspect(terms.as_bytes())?;
    let antichains: Vec<Vec<usize>> = Numbering::new(&reading.poset).antichains()?.collect();
    assert_eq!(antichains, [vec![], vec![0], vec![1]]);

    use Format::{Cargo, Graphml, Matrix, Mermaid, Obo, Ods, Rcp, Rules, Sop, Tree, Xlsx};
    let formats = [Rcp, Sop, Rules, Matrix, Tree, Mermaid, Graphml, Obo, Cargo, Xlsx, Ods];
    let names = "rcp sop rules matrix tree mermaid graphml obo cargo xlsx ods";
    assert_eq!(formats.map(Format::name).join(" "), names);
    Ok(())
}

#[test]
fn settings_are_words() -> Result<(), Error> {
    use MaskType::{U8, U16, U32, U64, U128};
    let masks = [U8, U16, U32, U64, U128];
    assert_eq!(masks.map(|mask| mask.to_string()).join(" "), "u8 u16 u32 u64 u128");
    assert_eq!(("u64".parse()?, "Defmt".parse()?), (U64, Derive::Defmt));
    assert_eq!(Optimize::default(), Optimize::Balanced);

    fn constant<T: TableValue + Copy>(value: T) -> Builder {
        Builder::new("Plan").table("constant", [value; 306])
    }
    let source = constant(-1_i128).compile(&plan())?.source(Lang::Rust)?;
    assert!(source.contains("fn constant("));
    Ok(())
}

#[test]
fn a_down_set_of_the_paper_has_the_methods_of_a_generated_type() {
    #[downsets::tabulate]
    const fn size(n: DownSet) -> usize {
        n.len()
    }

    let n = DownSet::EMPTY.with(10);
    let points: q23::Points = n.iter();
    assert!(points.eq([0, 1, 2, 10]) && n.contains(10) && !n.is_empty() && size(n) == 4);
    assert!(n.removable().eq([10]) && n.without(10).addable().any(|point| point == 10));
    assert_eq!((n.bits(), q23::residual_count_of_masks(0, 0)), (0x407, Some(32)));
}
