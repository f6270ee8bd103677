//! What a kind of type cannot have, and what it may cost.

use downsets_compiler::compile::{Builder, Derive, MaskType, Optimize};
use downsets_compiler::{ErrorKind, Poset};

fn pair() -> Poset {
    Poset::builder().edge("a", "b").build().unwrap()
}

#[test]
fn a_misplaced_register_bit_is_named() {
    let new = |word, count| Builder::new("T").registers(word, count).register_bit("a", 0, 1);
    let two = || new(MaskType::U8, 2);
    for (builder, message) in [
        (
            two().register_bit("b", 2, 0),
            "register 2 of `b` does not fit `[u8; 2]`, whose last is 1",
        ),
        (two().register_bit("b", 0, 8), "bit 8 of `b` does not fit `u8`, whose last is 7"),
        (two().bit("b", 16), "bit 16 of `b` does not fit `[u8; 2]`, whose last is 15"),
        (two().bit("b", 1), "`b` and `a` both have bit 1 of register 0"),
        (two().bit("a", 9), "`a` is given bit 1 of register 0 and bit 1 of register 1"),
        (two(), "`b` has no bit; give one to every point, or to none"),
        (
            two().mask(MaskType::U8),
            "`a` is in register 0, so the mask must be an array, such as `[u32; 1]`",
        ),
        (new(MaskType::U8, 0), "`[u8; 0]` cannot be a mask: it has no register"),
        (
            new(MaskType::U64, 2),
            "`[u64; 2]` cannot be a mask: a register is a `u8`, a `u16` or a `u32`",
        ),
        (new(MaskType::U32, 2049), "`[u32; 2049]` cannot be a mask: it has more than 65536 bits"),
    ] {
        assert_eq!(builder.compile(&pair()).unwrap_err().to_string(), message);
    }
    assert!(new(MaskType::U32, usize::MAX).compile(&pair()).is_err());
}

#[test]
fn a_derive_that_rests_on_with_refuses_rules() {
    let poset = Poset::builder().exclusion("a", "b").build().unwrap();
    for derive in [Derive::BitOr, Derive::Repair] {
        let error = Builder::new("T").derive([derive]).compile(&poset).unwrap_err();
        assert!(error.to_string().starts_with(&format!("the derive `{derive}` cannot")), "{error}");
    }
}

#[test]
fn a_table_of_values_needs_ranks() {
    let error =
        Builder::new("T").ranks(false).table("t", [1_u8, 2, 3]).compile(&pair()).unwrap_err();
    assert!(error.to_string().contains("no ranks"), "{error}");
}

#[test]
fn ranks_do_not_change_the_fingerprint() {
    for chip in super::chips::chips().iter().filter(|chip| chip.has_ranks) {
        let print = |builder: Builder| builder.compile(&chip.poset()).unwrap().fingerprint();
        assert_eq!(print(chip.builder("T")), print(chip.builder("T").ranks(false)));
    }
}

#[test]
fn tables_without_ranks_grow_as_the_edges_do() {
    for chip in super::chips::chips().iter().filter(|chip| chip.positions.len() >= 1000) {
        let bytes = chip.builder("T").compile(&chip.poset()).unwrap().table_bytes();
        assert!(bytes <= 24 * (chip.positions.len() + chip.needs.len()) as u64, "{bytes}");
    }
}

#[test]
fn gaps_take_no_bytes() {
    let bytes = |high| {
        let builder = Builder::new("T").mask(MaskType::U32).bit("a", 0).bit("b", high);
        builder.compile(&pair()).unwrap().table_bytes()
    };
    assert_eq!(bytes(31), bytes(1));
}

#[test]
fn a_tight_limit_takes_the_loop_and_then_refuses() {
    let chain = (1..100).map(|point| (format!("p{}", point - 1), format!("p{point}")));
    let mut poset = Poset::builder();
    chain.for_each(|(before, after)| _ = poset.edge(&before, &after));
    let builder = Builder::new("T").ranks(false).optimize(Optimize::Speed);
    let within = |bytes| builder.clone().max_table_bytes(bytes).compile(&poset.build().unwrap());
    assert_eq!(within(198).unwrap().table_bytes(), 2 * 99);
    assert_eq!(within(197).unwrap_err().kind(), ErrorKind::Limit);
}
