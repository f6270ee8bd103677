//! Layers and parts under random rules, against a list of all masks.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::layers::Layer;
use super::parts::Parts;
use super::placement::{BitOrder, Placement};
use crate::Poset;
use crate::meter::{Limits, Meter};

/// Needs and choices go down a hidden sequence, and the points are declared in another.
fn random_rules(rng: &mut Rng) -> Poset {
    let mut names: Vec<_> = (0..rng.usize(3..=10)).map(|point| format!("p{point}")).collect();
    let mut builder = Poset::builder();
    for name in &names {
        builder.point(name);
    }
    rng.shuffle(&mut names);
    builder.choice(&names[2], &names[..2]);
    for _ in 0..rng.usize(..2 * names.len()) {
        let point = rng.usize(1..names.len());
        let earlier = [(); 3].map(|()| &names[rng.usize(..point)]);
        match rng.u8(..4) {
            0 => builder.edge(earlier[0], &names[point]),
            1 => builder.exclusion(earlier[0], &names[point]),
            _ => builder.choice(&names[point], &earlier[rng.usize(..2)..]),
        };
    }
    builder.build().unwrap()
}

fn valid_masks(poset: &Poset, placement: &Placement) -> Vec<u64> {
    let bits = super::compact::inverse(&placement.points);
    let is_valid = |mask: &u64| {
        let on = |point: &usize| mask >> bits[*point] & 1 == 1;
        (0..poset.len()).filter(on).all(|point| {
            poset.needs(point).iter().all(on)
                && poset.choices(point).iter().all(|sources| sources.iter().any(on))
                && !poset.excludes(point).iter().any(on)
        })
    };
    (0..1 << poset.len()).filter(is_valid).collect()
}

fn masks_of_layers(layers: &[Layer], remainder: usize) -> Vec<u64> {
    let [lower @ .., layer] = layers else { unreachable!() };
    let mut masks = if lower.is_empty() { vec![0] } else { Vec::new() };
    for (value, next) in (0..).zip(layer[remainder].next) {
        let rest = next.map_or(Vec::new(), |next| masks_of_layers(lower, next));
        masks.extend(rest.iter().map(|mask| mask | value << (lower.len() - 1)));
    }
    assert_eq!(layer[remainder].count, masks.len() as u128);
    masks
}

fn masks_of_branch(parts: &Parts, placement: &Placement, branch: usize) -> Vec<u64> {
    let (counts, mut masks) = (parts.counts().unwrap(), vec![0]);
    for &part in parts.branch(branch) {
        let mut own = Vec::new();
        if counts[part] > 0 {
            let needs = placement.order.below(parts.tops[part]).words()[0];
            own = masks_of_branch(parts, placement, 2 * part);
            own.extend(masks_of_branch(parts, placement, 2 * part + 1).iter().map(|m| m | needs));
        }
        assert_eq!(counts[part], own.len() as u128);
        masks = masks.iter().flat_map(|mask| own.iter().map(move |own| mask | own)).collect();
    }
    masks
}

#[test]
fn layers_are_the_least_diagram_of_the_states_and_parts_hold_the_same() {
    for seed in 0..300 {
        let (poset, meter) =
            (random_rules(&mut Rng::with_seed(seed)), &mut Meter::new(Limits::NONE, None));
        let order = [BitOrder::Declared, BitOrder::Compact][seed as usize % 2];
        let placement = Placement::new(&poset, order, meter).unwrap();
        let valid = valid_masks(&poset, &placement);

        let layers = placement.layers(Limits::NONE).unwrap().unwrap();
        assert_eq!(masks_of_layers(layers, 0), valid, "seed {seed}");
        for (cut, layer) in layers.iter().enumerate() {
            let runs = valid.chunk_by(|one, other| one >> cut == other >> cut);
            let low_bits = |run: &[u64]| Vec::from_iter(run.iter().map(|mask| mask % (1 << cut)));
            assert_eq!(layer.len(), BTreeSet::from_iter(runs.map(low_bits)).len(), "seed {seed}");
        }

        let parts = Parts::find(&placement.order, placement.rules.as_ref(), meter).unwrap();
        let mut masks = masks_of_branch(&parts, &placement, 0);
        masks.sort_unstable();
        assert_eq!(masks, valid, "seed {seed}");
    }
}

#[test]
fn choices_that_come_to_the_same_leave_one_remainder() {
    let mut builder = Poset::builder();
    builder.point("xtal").point("rc");
    for uart in 0..40 {
        builder.choice(&format!("uart{uart}"), &["xtal", "rc", &format!("pin{uart}")]);
    }
    let limits = Limits { work: 1_000_000, ..Limits::NONE };
    let meter = &mut Meter::new(limits, None);
    let placement = Placement::new(&builder.build().unwrap(), BitOrder::Declared, meter).unwrap();
    // With either oscillator on, a UART and its pin are free. With neither, it needs the pin.
    let count = 3 * 4_u128.pow(40) + 3_u128.pow(40);
    assert_eq!(placement.layers(limits).unwrap().unwrap()[82][0].count, count);
    let parts = Parts::find(&placement.order, placement.rules.as_ref(), meter).unwrap();
    assert_eq!(parts.counts().unwrap()[0], count);
}
