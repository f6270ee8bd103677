//! Tables that cannot be compiled.

use downsets_compiler::compile::{Builder, Derive, Lang};
use downsets_compiler::{ErrorKind, Poset};

use crate::cases::{chain, poset};

fn refusal(builder: Builder) -> String {
    let error = builder.compile(&chain(2)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Input);
    error.to_string()
}

#[test]
fn each_state_needs_one_valid_value() {
    let plan = || Builder::new("Plan");
    for values in [0, 2, 4] {
        let expected =
            format!("the table `cost` needs 3 values, one for each state, and has {values}");
        assert_eq!(refusal(plan().table("cost", 0..values)), expected);
    }
    assert_eq!(
        refusal(plan().point_table("first", [None, Some(2), Some(usize::MAX)])),
        "the table `first` has the point 2 at rank 1, but points are below 2"
    );
    let error = plan().table("cost", [1]).compile(&poset(100, &[])).unwrap_err();
    assert!(error.to_string().contains(&(1_u128 << 100).to_string()), "{error}");
}

#[test]
fn too_many_values_are_refused_unread() {
    let unread = |_| -> u8 { panic!("a value was read") };
    let error = Builder::new("Plan")
        .table("cost", (0..1 << 28).map(unread))
        .compile(&poset(28, &[]))
        .unwrap_err();
    let expected = "the table `cost` needs 268435456 values, one for each state, and a table holds at most 67108864";
    assert_eq!((error.kind(), &*error.to_string()), (ErrorKind::Limit, expected));

    let expected =
        "the table `cost` needs 3 values, one for each state, and has more than 67108864";
    assert_eq!(refusal(Builder::new("Plan").table("cost", 0_u64..)), expected);
    assert_eq!(
        refusal(Builder::new("Plan").point_table("cost", std::iter::repeat(None))),
        expected
    );
}

#[test]
fn a_name_is_snake_case_and_used_once() {
    for name in ["", "Cost", "1st", "_a", "a_", "a__b", "größe", "a b", "a() {} fn b", "r#fn"] {
        let message = refusal(Builder::new("Plan").table(name, 0..3));
        assert!(message.starts_with(&format!("`{name}` cannot name a table")), "{message}");
    }
    let twice = Builder::new("Plan").table("cost", 0..3).table("cost", 0..3);
    assert_eq!(refusal(twice), "two tables are named `cost`; rename one");
}

#[test]
fn a_name_is_refused_only_in_the_language_that_uses_it() {
    let works = |name: &str| {
        let compiled = Builder::new("Plan").table(name, 0..3).compile(&chain(2)).unwrap();
        [Lang::Rust, Lang::C].map(|lang| compiled.source(lang).is_ok())
    };
    assert_eq!(works("rank"), [false, false]);
    assert_eq!(["type", "clone", "len"].map(works), [[false, true]; 3]);
    assert_eq!(["next", "item_name"].map(works), [[true, false]; 2]);
    assert_eq!(["entry", "name", "values_0", "int"].map(works), [[true, true]; 4]);
    assert_eq!(["within", "try_with", "between"].map(works), [[true, true]; 3]);
}

#[test]
fn no_table_takes_the_name_of_a_method_of_its_own_type() {
    let choice = Poset::builder().choice("c", &["a", "b"]).build().unwrap();
    let plan = Builder::new("Plan");
    for (builder, poset, own) in [
        (plan.clone(), chain(2), "union"),
        (plan.clone().derive([Derive::Repair]), chain(2), "within"),
        (plan, choice, "try_with"),
    ] {
        let bare = builder.compile(&poset).unwrap();
        let source = bare.source(Lang::Rust).unwrap();
        let blocks = source.split("\n        impl super::Plan {").skip(1);
        let blocks = blocks.map(|rest| rest.split("\n        }").next().unwrap());
        let heads = blocks.flat_map(|block| block.split(" fn ").skip(1));
        let methods: Vec<_> = heads.map(|head| head.split(['(', '<']).next().unwrap()).collect();
        assert!(methods.len() > 10 && methods.contains(&own), "{methods:?}");
        for name in methods.into_iter().filter(|name| !name.starts_with('_')) {
            let compiled = builder.clone().table(name, 0..bare.count()).compile(&poset).unwrap();
            assert!(compiled.source(Lang::Rust).is_err(), "{name}");
        }
    }
}

#[cfg(feature = "read")]
#[test]
fn any_file_of_values_is_read_or_refused_with_its_name() {
    let pieces = "0|1|2|\n|\n|\n|,|;| |\t|\"|'|\\|[|]|{|#|//|.|-|\u{2212}|e|_|0x|500|p0|none|true|inf|é|sep=";
    let pieces: Vec<_> = pieces.split('|').collect();
    let (folder, poset) = (tempfile::tempdir().unwrap(), chain(1));
    let reader = downsets_compiler::read::Reader::new();
    let mut rng = fastrand::Rng::with_seed(1);
    let mut accepted = 0;
    for case in 0..2000 {
        let file = folder.path().join(case.to_string());
        let text: String =
            (0..rng.usize(..10)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        std::fs::write(&file, &text).unwrap();
        let value_type = [None, None, Some("i8"), Some("f32"), Some("point")][rng.usize(..5)];
        let builder = Builder::new("Plan").table_file("t", value_type, &reader, &file);
        match builder.and_then(|builder| builder.compile(&poset)) {
            Ok(_) => accepted += 1,
            Err(error) => assert!(error.file().is_some(), "{text:?}: {error}"),
        }
    }
    assert!(accepted > 3, "{accepted}");
}
