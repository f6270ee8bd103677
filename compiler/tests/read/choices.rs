//! Choices and exclusions on a `Poset`.

use downsets_compiler::read::Reader;
use downsets_compiler::{ErrorKind, Poset};

use crate::poset::closure;
use crate::{assert_clean, assert_refuses, assert_warns, outcome, show};

fn clocks() -> Poset {
    let mut builder = Poset::builder();
    builder.choice("pll", &["xtal", "rc", "xtal"]).exclusion("doze", "pll");
    builder.exclusive(&["doze", "rc", "pll"]).build().unwrap()
}

#[test]
fn rules_are_sorted_and_exclusions_hold_both_ways() {
    assert_eq!(show(&clocks()), "pll<(xtal/rc)&!rc&!doze | xtal | rc<!pll&!doze | doze<!pll&!rc");
    let more = clocks().with_exclusive(&["doze", "xtal"]).unwrap();
    assert_eq!(more.excludes(3), [0, 1, 2]);
    assert!(outcome(more.with_exclusive(&["rc", "xtl"])).contains("nearest known name is `xtal`"));
}

#[test]
fn a_list_of_one_is_no_rule_and_an_implied_rule_is_one() {
    let mut builder = Poset::builder();
    let plain = builder.choice("b", &["a", "a"]).exclusive(&["c"]).build().unwrap();
    assert_eq!((show(&plain).as_str(), plain.has_rules()), ("b<a | a | c", false));
    assert!(!plain.with_exclusive(&["a"]).unwrap().has_rules());
    assert!(builder.choice("b", &["a", "c"]).build().unwrap().has_rules());
}

#[test]
fn a_rule_that_makes_no_sense_is_refused() {
    let names: Vec<_> = (0..2001).map(|point| point.to_string()).collect();
    for (result, kind, part) in [
        (
            Poset::builder().choice("a", &["b", "c"]).edge("a", "c").build(),
            ErrorKind::Cycle,
            "c -> a",
        ),
        (Poset::builder().choice("a", &["a", "b"]).build(), ErrorKind::Cycle, "its own choices"),
        (Poset::builder().choice("a", &names[..0]).build(), ErrorKind::Input, "of no points"),
        (Poset::builder().exclusion("a", "a").build(), ErrorKind::Input, "exclude itself"),
        (Poset::builder().exclusive(&names).build(), ErrorKind::Limit, "is 2000000"),
        (Poset::builder().exclusion("a", "b").build_merging_cycles(), ErrorKind::Input, "merged"),
        (clocks().try_reversed(), ErrorKind::Input, "`pll` needs one of `xtal`, `rc`"),
    ] {
        let error = result.unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(part), "{error:?}");
    }
}

#[cfg(feature = "compile")]
#[test]
fn placing_the_bits_keeps_the_rules() {
    let builder = downsets_compiler::compile::Builder::new("Clocks");
    let builder = builder.bit("doze", 0).bit("rc", 1).bit("pll", 2).bit("xtal", 3);
    let expected = "doze<!rc&!pll | rc<!doze&!pll | pll<(rc/xtal)&!doze&!rc | xtal";
    assert_eq!(outcome(builder.arrange(&clocks())), expected);
}

#[test]
fn a_warning_names_the_needs_that_exclude_each_other() {
    let mut builder = Poset::builder();
    builder.exclusion("a", "b").edge("a", "c").edge("b", "d").edge("c", "d").edge("d", "e");
    let warnings = builder.edge("a", "f").exclusion("f", "a").build().unwrap().never_on();
    assert_eq!(
        Vec::from_iter(warnings.iter().map(|(_, warning)| warning.to_string())),
        [
            "`d` can never be on, nor can what needs it: it needs `a` and `b`, which exclude each other",
            "`f` can never be on: it needs `a`, which it excludes"
        ]
    );
}

#[test]
fn the_points_that_are_never_on_agree_with_the_transitive_closure() {
    let mut random = fastrand::Rng::with_seed(3);
    for n in (2..12).cycle().take(200).chain([90, 100]) {
        let mut names: Vec<_> = (0..n).map(|point| point.to_string()).collect();
        let mut builder = Poset::builder();
        names.iter().for_each(|name| _ = builder.point(name));
        random.shuffle(&mut names);
        for after in 1..n {
            builder.edge(&names[random.usize(..after)], &names[after]);
            builder.edge(&names[random.usize(..=after)], &names[after]);
            if n > 12 || random.usize(..3) == 0 {
                builder.exclusion(&names[random.usize(..after)], &names[after]);
            }
        }
        let poset = builder.build().unwrap();
        let below = closure(n, (0..n).flat_map(|b| poset.needs(b).iter().map(move |&a| (b, a))));
        let is_dead = |point: usize| {
            (0..n).any(|a| below[point][a] && poset.excludes(a).iter().any(|&b| below[point][b]))
        };
        let lowest = (0..n).filter(|&p| is_dead(p) && !poset.needs(p).iter().any(|&q| is_dead(q)));
        assert!(lowest.eq(poset.never_on().into_iter().map(|(point, _)| point)));
    }
}

#[test]
fn a_rule_where_none_can_be_read_is_not_lost_in_silence() {
    let in_makefile = "a Makefile has no choices or exclusions";
    assert_warns(
        &Reader::new(),
        &[
            ("rc:\nxtal:\nusb: rc or xtal\n\tpll: usb\n", in_makefile),
            ("rc:\nxtal: !rc\n\tusb: xtal\n", in_makefile),
            ("rc:\nxtal:\nusb: rc or xtal\nranks = false\n", in_makefile),
            (
                r#"{"nodes": [{"id": "a"}, {"id": "b", "excludes": ["a"]}], "edges": []}"#,
                "not read",
            ),
        ],
    );
    let nested = r#"{"a": [], "b": [], "c": ["a"], "d": [["a", "b"]]}"#;
    assert_refuses(&Reader::new(), &[(nested, "expected")]);
    assert_clean(
        &Reader::new(),
        &[
            ("gates: or\n\t! false or true\nor:\n", "gates<or | or"),
            (r#"{"tasks": ["a", "b"], "pairs": [["a", "b"]]}"#, "a | b<a"),
        ],
    );
}
