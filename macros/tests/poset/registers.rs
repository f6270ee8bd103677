//! The macros' syntax for bits and masks.

use downsets::State;

downsets::poset! {
    struct Power: u16 of Domain {
        Rail = 0;
        Clock = 4: Rail;
        Radio = 9: Clock;
    }
}

downsets::poset! { struct Following { Low; Top = 0x40: Low; Next; Back = 1 } }
downsets::poset! { struct Widened: u64 { A: C; B; C } order = compact }
downsets::include_poset! {
    struct Modules: u32, "tests/poset/imports.csv",
    columns = "imported,module", merge_cycles = true, bits = ["Ж" = 3, "*/" = 20, "self" = 1]
}

downsets::poset! { struct Gates: [u16; 3] { Pll = (2, 14); Usb: Pll; Uart = (0, 3): Pll } }
downsets::include_poset! {
    struct Banks: [u8; 2], "tests/poset/imports.csv", ranks = false,
    columns = "imported,module", merge_cycles = true, bits = ["Ж" = (1, 3), "*/" = (0, 7), "self" = 9]
}

#[test]
fn an_array_has_the_value_of_each_register() {
    let masks = [[0, 0, 0], [0, 0, 0x4000], [8, 0, 0x4000], [0, 0, 0xC000], [8, 0, 0xC000]];
    assert!(Gates::all().map(Gates::bits).eq(masks));
    assert_eq!((GatesItem::Usb.index(), Gates::from_bits([0, 1, 0])), (47, None));
    assert_eq!(Banks::FULL.bits(), [0x80, 0x0A]);
}

#[test]
fn a_mask_is_the_value_of_the_register() {
    assert!(Power::all().map(Power::bits).eq([0_u16, 0x001, 0x011, 0x211]));
    assert_eq!((Power::FULL.rank(), Power::from_bits(0x003)), (3, None));
    assert_eq!((Power::closure_of(0x200), Power::within(0x201).bits()), (Power::FULL, 0x001));
    assert_eq!((Domain::Radio as u8, Domain::from_index(4)), (9, Some(Domain::Clock)));
}

#[test]
fn a_point_without_a_position_follows_the_one_before() {
    let bits: Vec<_> =
        FollowingItem::ALL.iter().map(|point| (point.name(), point.index())).collect();
    assert_eq!(bits, [("Low", 0), ("Back", 1), ("Top", 64), ("Next", 65)]);
    assert_eq!(Following::FULL.bits(), 3_u128 << 64 | 3);
}

#[test]
fn files_and_the_compact_order_take_a_mask_type() {
    assert_eq!(Widened::FULL.bits(), 7_u64);
    assert_eq!(Modules::FULL.bits(), 1_u32 << 20 | 1 << 3 | 1 << 1);
}
