//! Times each lookup in a program of its own, beside `rank` and a load from a plain array.

use downsets_benches::{NANO, Outcome, Program, Timer, print_heading, print_row};
use downsets_compiler::compile::{Lang, Optimize};

use crate::subjects::Subject;

/// Too many for a branch predictor to learn.
const BATCH: usize = 1 << 17;

pub fn report(subjects: &[Subject]) -> Outcome<()> {
    print_heading(&["Table", "Rust", "Plain", "Ratio", "C", "Plain", "Ratio"]);
    for subject in subjects {
        let programs = [build(subject, Lang::Rust)?, build(subject, Lang::C)?];
        let passes = programs.iter().flat_map(|program| [(program, 0), (program, 1)]);
        let sum = programs[0].result(0);
        assert!(
            passes.clone().all(|(program, pass)| program.result(pass) == sum),
            "{}",
            subject.title
        );
        let times =
            Timer::new().run_all(passes.map(|(program, pass)| program.contender(pass).per(BATCH)));
        let cells = times.as_chunks().0.iter().flat_map(|[packed, plain]| {
            [packed.text(NANO), plain.text(NANO), packed.against(plain)]
        });
        print_row([subject.title.clone()].into_iter().chain(cells));
    }
    Ok(())
}

fn build(subject: &Subject, lang: Lang) -> Outcome<Program> {
    let (file, driver) = match lang {
        Lang::Rust => ("state.rs", include_str!("driver.rs.in")),
        _ => ("state.h", include_str!("driver.c.in")),
    };
    let driver = driver
        .replace("@bits@", &(8 * subject.value_bytes()).to_string())
        .replace("@points@", &subject.names_points.to_string())
        .replace("@batch@", &BATCH.to_string());
    let source = subject.compile(Optimize::default()).source(lang)?;
    let values: String = subject.values.iter().map(|value| format!("{value}\n")).collect();
    let mut rng = fastrand::Rng::with_seed(1);
    let ranks: String =
        (0..BATCH).map(|_| format!("{}\n", rng.usize(..subject.values.len()))).collect();
    let files = [(file, &source), ("values", &values), ("ranks", &ranks)];
    Program::build(lang, &driver, &files.map(|(name, text)| (name, text.as_bytes())))
}
