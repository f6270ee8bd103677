//! The bytes that the tables of a number take.

use downsets_compiler::compile::{Builder, Optimize};
use downsets_compiler::{ErrorKind, Poset};

const POINTS: usize = 228;

fn bytes(builder: Builder) -> Result<u64, downsets_compiler::Error> {
    let mut poset = Poset::builder();
    for point in 1..POINTS {
        poset.edge("bus", &format!("p{point}"));
    }
    Ok(builder.ranks(false).compile(&poset.build()?)?.table_bytes())
}

fn with_sum(builder: Builder) -> Builder {
    builder.sum("load", (0..POINTS as u32).map(|point| point * 1237 % 4096))
}

#[test]
fn the_tables_follow_the_numbers_and_not_their_type() {
    let levels = |builder: Builder| builder.min("sleep", (0..POINTS as u64).map(|point| point % 4));
    let one = |builder: Builder| builder.sum("rare", (0..POINTS).map(|at| (at == 99).then_some(7)));
    let added = |add: &dyn Fn(Builder) -> Builder, optimize| {
        let builder = Builder::new("Chip").optimize(optimize);
        bytes(add(builder.clone())).unwrap() - bytes(builder).unwrap()
    };
    assert_eq!(added(&with_sum, Optimize::Size), 2 * 228);
    assert!(added(&with_sum, Optimize::Balanced) <= 2 * (228 + 57 * 16));
    assert_eq!(added(&levels, Optimize::Size), 4 * (32 + 1));
    assert_eq!(added(&levels, Optimize::Speed), 4 * (32 + 1));
    assert_eq!(added(&one, Optimize::Speed), 228 + 2);
}

#[test]
fn whatever_fits_under_size_fits_under_every_setting() {
    let least = bytes(with_sum(Builder::new("Chip").optimize(Optimize::Size))).unwrap();
    for optimize in [Optimize::Size, Optimize::Balanced, Optimize::Speed] {
        let builder = with_sum(Builder::new("Chip").optimize(optimize));
        for limit in [least, least + 1000, least + 5000] {
            assert!(bytes(builder.clone().max_table_bytes(limit)).unwrap() <= limit);
        }
        let error = bytes(builder.max_table_bytes(least - 1)).unwrap_err();
        assert_eq!((error.kind(), error.setting()), (ErrorKind::Limit, Some("max_table_bytes")));
    }
}
