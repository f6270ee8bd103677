//! Random points with needs, choices and exclusions, as a poset and as the oracle's input.

use std::fmt::Write;

use downsets_compiler::Poset;
use downsets_compiler::compile::Compiled;
use fastrand::Rng;

/// `point` excludes its one other, or else needs one of them.
struct Rule {
    point: usize,
    excludes: bool,
    others: Vec<usize>,
}

pub struct Model {
    pub points: usize,
    /// Those of a point come after those of all that it needs.
    rules: Vec<Rule>,
}

impl Model {
    /// In a hidden sequence, a point draws its others from the `reach` points before it.
    pub fn new(points: usize, reach: usize, has_rules: bool, rng: &mut Rng) -> Self {
        let mut sequence: Vec<_> = (0..points).collect();
        // Long runs stay in order, as in a chip, which keeps the tables that rank small.
        for run in sequence.chunks_mut(if reach < points { 2 * reach } else { points.max(1) }) {
            rng.shuffle(run);
        }
        let mut rules = Vec::new();
        for (at, &point) in sequence.iter().enumerate().skip(1) {
            let earlier = &sequence[at.saturating_sub(reach)..at];
            for _ in 0..if reach == 1 { 1 } else { rng.usize(..3) } {
                let kind = if has_rules { rng.u8(..4) } else { 3 };
                let wanted = if kind == 0 { rng.usize(2..=4) } else { 1 };
                let mut others: Vec<_> =
                    (0..wanted).map(|_| earlier[rng.usize(..earlier.len())]).collect();
                others.sort();
                others.dedup();
                rules.push(Rule { point, excludes: kind == 1, others });
            }
        }
        Self { points, rules }
    }

    pub fn poset(&self) -> Poset {
        let mut builder = Poset::builder();
        for point in 0..self.points {
            builder.point(&name(point));
        }
        for Rule { point, excludes, others } in &self.rules {
            let others: Vec<_> = others.iter().copied().map(name).collect();
            match excludes {
                true => builder.exclusion(&name(*point), &others[0]),
                false => builder.choice(&name(*point), &others),
            };
        }
        builder.build().unwrap()
    }

    /// What `load` in `oracle.c.in` reads. Rules have the positions of their points.
    pub fn text(&self, compiled: &Compiled) -> String {
        let mut text = format!("{} {}\n", self.points, self.rules.len());
        let mut positions = vec![0; self.points];
        for (name, position) in compiled.names().zip(compiled.bits()) {
            positions[name[1..].parse::<usize>().unwrap()] = position;
            writeln!(text, "{position} {}", &name[1..]).unwrap();
        }
        for Rule { point, excludes, others } in &self.rules {
            // An error lists the sources from the lowest bit up.
            let mut others: Vec<_> = others.iter().map(|&other| positions[other]).collect();
            others.sort();
            write!(text, "{} {} {}", positions[*point], u8::from(*excludes), others.len()).unwrap();
            text.extend(others.iter().map(|other| format!(" {other}")));
            text.push('\n');
        }
        text
    }
}

pub fn name(point: usize) -> String {
    format!("p{point}")
}
