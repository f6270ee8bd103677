//! Random systems: rules, positions and settings. A point asks only of lower-numbered points.

use downsets_compiler::Poset;
use downsets_compiler::compile::{Builder, MaskType, Optimize};
use fastrand::Rng;

pub struct Chip {
    /// A point, and the sources of which it needs one. A plain need has one source.
    pub needs: Vec<(usize, Vec<usize>)>,
    pub exclusions: Vec<(usize, usize)>,
    /// The bit of each point, counted through the whole mask.
    pub positions: Vec<usize>,
    pub mask: Mask,
    pub has_ranks: bool,
    pub optimize: Optimize,
}

#[derive(Clone, Copy)]
pub enum Mask {
    /// No gaps, in the narrowest type.
    Default,
    Integer(MaskType),
    Registers(MaskType, usize),
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    /// Most points have one need, among the first few.
    Tree,
    /// Two needs for each point, close below it.
    Deep,
    Chain,
    Rules,
}

pub fn chips() -> Vec<Chip> {
    use {Mask::*, MaskType::*, Optimize::*, Shape::*};
    let kinds = [
        (0, Tree, Default, false, Balanced),
        (0, Tree, Registers(U8, 1), true, Size),
        (8, Tree, Default, false, Size),
        (9, Deep, Integer(U32), false, Balanced),
        (9, Tree, Registers(U8, 3), true, Speed),
        (9, Deep, Registers(U16, 5), true, Size),
        (10, Tree, Registers(U32, 40), true, Balanced),
        (8, Rules, Default, true, Balanced),
        (9, Rules, Integer(U128), true, Size),
        (9, Rules, Registers(U8, 5), true, Speed),
        (10, Rules, Registers(U32, 2), false, Size),
        (10, Rules, Integer(U16), false, Balanced),
        (10, Rules, Default, true, Speed),
        (70, Tree, Default, true, Balanced),
        (70, Tree, Default, true, Size),
        (90, Rules, Default, false, Balanced),
        (200, Tree, Registers(U8, 40), false, Balanced),
        (230, Tree, Default, false, Balanced),
        (230, Rules, Registers(U32, 12), false, Speed),
        (1000, Rules, Registers(U16, 90), false, Balanced),
        (5000, Deep, Registers(U32, 200), false, Balanced),
        (5000, Chain, Default, false, Speed),
        (0, Tree, Default, false, Size),
    ];
    let chip = |(seed, (points, shape, mask, has_ranks, optimize)): (usize, (_, _, _, bool, _))| {
        let mut rng = Rng::with_seed(seed as u64);
        let mut positions: Vec<_> = (0..Mask::bits(mask).unwrap_or(points)).collect();
        // Ranks of so many points need a sequence that keeps the tables small.
        if points < 20 || !has_ranks {
            rng.shuffle(&mut positions);
        }
        positions.truncate(points);
        let mut chip =
            Chip { needs: vec![], exclusions: vec![], positions, mask, has_ranks, optimize };
        (1..points).for_each(|point| chip.add_rules(point, shape, &mut rng));
        chip
    };
    kinds.into_iter().enumerate().map(chip).collect()
}

impl Mask {
    fn bits(self) -> Option<usize> {
        match self {
            Self::Default => None,
            Self::Integer(word) => Some(8 << word as usize),
            Self::Registers(word, count) => Some((8 << word as usize) * count),
        }
    }
}

impl Chip {
    fn add_rules(&mut self, point: usize, shape: Shape, rng: &mut Rng) {
        let near = |rng: &mut Rng| point - 1 - rng.usize(..point.min(6));
        match shape {
            Shape::Chain => self.needs.push((point, vec![point - 1])),
            Shape::Deep => self.needs.extend([(point, vec![near(rng)]), (point, vec![near(rng)])]),
            Shape::Tree if rng.u8(..4) > 0 => {
                self.needs.push((point, vec![rng.usize(..point.div_ceil(4))]));
            }
            Shape::Tree => {}
            Shape::Rules => {
                for _ in 0..rng.u8(..3) {
                    let sources = (0..rng.u8(1..4)).map(|_| near(rng)).collect();
                    self.needs.push((point, sources));
                }
                if point == 2 || rng.u8(..4) == 0 {
                    self.exclusions.push((point, near(rng)));
                }
            }
        }
    }

    pub fn has_rules(&self) -> bool {
        !self.exclusions.is_empty()
    }

    /// Its points are `p0`, `p1` and so on, declared in the order of their bits.
    pub fn poset(&self) -> Poset {
        let (mut builder, name) = (Poset::builder(), |point: &usize| format!("p{point}"));
        let mut points: Vec<_> = (0..self.positions.len()).collect();
        points.sort_by_key(|&point| self.positions[point]);
        for point in &points {
            builder.point(&name(point));
        }
        for (point, sources) in &self.needs {
            builder.choice(&name(point), &sources.iter().map(name).collect::<Vec<_>>());
        }
        for (point, other) in &self.exclusions {
            builder.exclusion(&name(point), &name(other));
        }
        builder.build().unwrap()
    }

    pub fn builder(&self, name: &str) -> Builder {
        let builder = Builder::new(name).ranks(self.has_ranks).optimize(self.optimize);
        let places = self.positions.iter().enumerate();
        let places = places.map(|(point, &position)| (format!("p{point}"), position as u32));
        match self.mask {
            Mask::Default => builder,
            Mask::Integer(mask) => {
                places.fold(builder.mask(mask), |builder, (point, bit)| builder.bit(point, bit))
            }
            Mask::Registers(word, count) => {
                let width = 8 << word as u32;
                places.fold(builder.registers(word, count), |builder, (point, bit)| {
                    builder.register_bit(point, bit / width, bit % width)
                })
            }
        }
    }
}
