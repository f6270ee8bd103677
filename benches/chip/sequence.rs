//! The sequence in which the peer's table and the random states take the points.

use downsets_compiler::Poset;

/// Every point, after its needs and the sources of its choices.
pub fn needs_first(poset: &Poset) -> Vec<usize> {
    let (mut sequence, mut is_seen) = (Vec::new(), vec![false; poset.len()]);
    for point in 0..poset.len() {
        visit(poset, point, &mut is_seen, &mut sequence);
    }
    sequence
}

fn visit(poset: &Poset, point: usize, is_seen: &mut [bool], sequence: &mut Vec<usize>) {
    if std::mem::replace(&mut is_seen[point], true) {
        return;
    }
    for &earlier in poset.needs(point).iter().chain(poset.choices(point).iter().flatten()) {
        visit(poset, earlier, is_seen, sequence);
    }
    sequence.push(point);
}
