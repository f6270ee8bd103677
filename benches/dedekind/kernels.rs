//! How close each kernel's matrix product comes to the processor's peak, on one core.

use downsets_benches::{Contender, Timer, print_heading, print_row, rounded};
use downsets_compiler::dedekind::{Kernel, probe};

/// The mean side of the merged matrices of b(8), a middling side, and the largest.
const SIDES: [usize; 3] = [27, 80, 168];
/// Multiply-adds in one timed call, about: enough to hide its set-up.
const WORK: u64 = 500_000_000;

pub fn report() {
    let titles = SIDES.map(|side| format!("Side {side}"));
    let titles: Vec<_> = titles.iter().map(String::as_str).collect();
    print_heading(&[&["10⁹ multiply-adds a second", "Peak"], &titles[..]].concat());
    let mut peak = 0.0;
    for kernel in Kernel::available() {
        let bare = per_multiply_add(move || probe::peak(kernel, WORK / probe::peak(kernel, 1)));
        let products = SIDES.map(|side| {
            per_multiply_add(move || probe::product(kernel, side, WORK / side.pow(3) as u64))
        });
        let times = Timer::new().rounds(3).seconds(0.5).run_all([bare].into_iter().chain(products));
        let rates: Vec<f64> = times.iter().map(|time| 1e-9 / time.median()).collect();
        // The processor's peak is the best of its instruction sets, which come fastest first.
        peak = rates[0].max(peak);
        let cells = rates[1..]
            .iter()
            .map(|&rate| format!("{} ({:.0}%)", rounded(rate), 100.0 * rate / peak));
        print_row([format!("`{kernel}`"), rounded(peak)].into_iter().chain(cells));
    }
}

/// `work` gives the number of its multiply-adds.
fn per_multiply_add(work: impl Fn() -> u64 + 'static) -> Contender<'static> {
    let multiply_adds = work() as usize;
    Contender::new(work).per(multiply_adds)
}
