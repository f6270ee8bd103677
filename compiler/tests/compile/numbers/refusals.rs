//! What can be wrong with a number.

use downsets_compiler::compile::{Builder, Derive, Lang};
use downsets_compiler::{ErrorKind, Poset};

fn three() -> Poset {
    Poset::builder().edge("a", "b").point("c").build().unwrap()
}

fn plan() -> Builder {
    Builder::new("Plan")
}

fn refusal(builder: Builder, lang: Lang) -> String {
    let error = builder.compile(&three()).and_then(|compiled| compiled.source(lang)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Input, "{error}");
    error.to_string()
}

#[test]
fn a_sum_may_reach_each_limit_of_its_type_and_not_pass_it() {
    for builder in [
        plan().sum("n", [200_u8, 54, 1]),
        plan().sum("n", [127_i8, -100, -28]),
        plan().sum("n", [i128::MIN, i128::MAX, 0]),
        plan().max("n", [u8::MAX; 3]),
    ] {
        assert!(builder.compile(&three()).is_ok(), "{builder:?}");
    }
    for (builder, cause) in [
        (plan().sum("n", [200_u8, 55, 1]), "`u8`: its numbers add up to 256; use `u16`"),
        (plan().sum("n", [127_i8, -9, 1]), "`i8`: its positive numbers add up to 128; use `i16`"),
        (plan().sum("n", [9_i8, -128, -1]), "`i8`: its negative numbers add up to -129; use `i16`"),
        (plan().sum("n", [u128::MAX, 1, 0]), "`u128`: its numbers add up to 2^128 or beyond"),
        (
            plan().sum("n", [i128::MIN; 3]),
            "`i128`: its negative numbers add up to -2^128 or beyond",
        ),
    ] {
        assert_eq!(refusal(builder, Lang::C), format!("the sum `n` can overflow {cause}"));
    }
}

#[test]
fn each_point_needs_an_entry() {
    let cause = refusal(plan().min("n", [1_u8, 2]), Lang::Rust);
    assert_eq!(cause, "`n` needs 3 numbers, one for each point, and has 2");
}

#[test]
fn a_name_is_lower_case_words_and_stands_once() {
    for name in ["", "Days", "2nd", "_a", "a_", "a__b", "a b", "größe", "a(){}"] {
        let cause = refusal(plan().sum(name, [0_u8; 3]), Lang::C);
        assert!(cause.contains("cannot name a number; use lower-case"), "{cause}");
    }
    let twice = plan().sum("n", [0_u8; 3]).max("n", [0_u8; 3]);
    assert_eq!(refusal(twice, Lang::Rust), "two numbers are named `n`; rename one");
    let clash = plan().sum("n", [0_u8; 3]).max("item_n", [0_u8; 3]);
    assert!(refusal(clash, Lang::C).contains("the C header has a function `plan_item_n`"));
    for name in ["Size", "Uint8", "IntFast16"] {
        let cause = refusal(Builder::new(name).sum("t", [0_u8; 3]), Lang::C);
        assert!(cause.contains("C's standard headers define"), "{cause}");
    }
}

#[cfg(feature = "values")]
#[test]
fn a_table_cannot_have_the_name_of_a_number() {
    let both = plan().sum("n", [0_u8; 3]).table("n", [0_u8; 6]);
    assert_eq!(refusal(both, Lang::Rust), "a number and a table are both named `n`; rename one");
}

/// Takes the names from the source itself, so that a new method cannot be forgotten.
#[test]
fn no_name_that_the_type_has_is_accepted() {
    let ruled = Poset::builder().choice("c", &["a", "b"]).build().unwrap();
    for (builder, poset) in
        [(plan().ranks(false).derive([Derive::Repair]), three()), (plan(), ruled)]
    {
        let compiled = builder.compile(&poset).unwrap();
        let (rust, c) = (compiled.source(Lang::Rust).unwrap(), compiled.source(Lang::C).unwrap());
        let methods = rust
            .split("impl super::")
            .skip(1)
            .flat_map(|block| block.split("\n        }\n").next().unwrap().split(" fn ").skip(1));
        let functions = c.lines().filter(|line| line.starts_with("static inline"));
        let functions = functions.filter_map(|line| Some(line.split_once("plan_")?.1));
        let functions = functions.map(|rest| rest.trim_start_matches("item_"));
        let names =
            methods.map(|rest| (Lang::Rust, rest)).chain(functions.map(|rest| (Lang::C, rest)));
        let names: Vec<_> =
            names.map(|(lang, rest)| (lang, rest.split('(').next().unwrap())).collect();
        assert!(names.contains(&(Lang::Rust, "from_index")) && names.contains(&(Lang::C, "name")));
        for (lang, name) in names {
            let compiled = builder.clone().sum(name, [0_u8; 3]).compile(&poset);
            let error = compiled.and_then(|compiled| compiled.source(lang)).expect_err(name);
            assert!(error.to_string().contains("cannot name a number"), "{error}");
        }
    }
}
