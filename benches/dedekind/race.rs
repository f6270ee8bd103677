//! b(8) by each kernel and by the peer, on one core and on two.

use std::path::PathBuf;

use downsets_benches::{Contender, Outcome, Timer, print_heading, print_row, root, wall_seconds};
use downsets_compiler::dedekind::Kernel;

use crate::process::{Program, build_command, two_cores};

pub fn report(peer: Option<PathBuf>) -> Outcome<()> {
    let command = build_command()?;
    let with_kernel =
        |name| (format!("`{name}`"), Program::new(&command, &["dedekind", "8", "--kernel", name]));
    let mut programs: Vec<_> = Kernel::available().map(Kernel::name).map(with_kernel).collect();
    if let Some(path) = &peer {
        programs.push(("the peer".into(), Program::new(&root().join(path), &[])));
    }
    let cores = two_cores()?;
    // These runs also show that each program works, before any is timed.
    let memory = programs.iter().map(|(_, program)| program.peak_memory(&cores));
    let memory = memory.collect::<Outcome<Vec<f64>>>()?;

    let contenders = programs.iter().flat_map(|(_, program)| {
        [&cores[..1], &cores]
            .map(|cores| Contender::timed(move || wall_seconds(|| program.run(cores).unwrap())))
    });
    let times = Timer::new().rounds(3).run_all(contenders);
    let peer = peer.and(times.last());

    print_heading(&[
        "b(8)",
        "One core",
        "Two cores",
        "Gain",
        "Peak memory",
        "Against the peer, on two cores",
    ]);
    for (((name, _), [one_core, two_cores]), memory) in
        programs.iter().zip(times.as_chunks().0).zip(memory)
    {
        print_row([
            name.clone(),
            one_core.duration_text(),
            two_cores.duration_text(),
            one_core.over(two_cores).ratio_text(),
            format!("{memory:.1} MiB"),
            peer.map(|peer| two_cores.against(peer)).unwrap_or_default(),
        ]);
    }
    Ok(())
}
