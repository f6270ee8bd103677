//! Choices and exclusions in rules files, tables and JSON.

use downsets_compiler::Poset;
use downsets_compiler::read::{Format, Reader};

use crate::{assert_clean, assert_reads, assert_refuses, assert_warns, outcome, show};

/// `a`, `b` and `c`, and then `d` with this list, in each format that has lists.
fn in_each_format(list: &str) -> [String; 5] {
    [
        format!("a:\nb:\nc:\nd: {list}"),
        format!("task,needs\na,\nb,\nc,\nd,\"{list}\""),
        format!("id\tcourse\tprerequisites\n1\ta\t\n2\tb\t\n3\tc\t\n4\td\t{list}"),
        format!(r#"{{"a": [], "b": null, "c": [], "d": {:?}}}"#, Vec::from_iter(list.split(", "))),
        format!(
            r#"[{{"id": "a"}}, {{"id": "b"}}, {{"id": "c"}}, {{"id": "d", "needs": [{:?}]}}]"#,
            list
        )
        .replace(", !", "\", \"!")
        .replace(", c", "\", \"c"),
    ]
}

#[test]
fn every_spelling_reads_alike_in_every_format() {
    for (lists, expected) in [
        (
            &["a or b", "b OR a", "a || b", "a||b", "(a or b)", "a and/or b"][..],
            "a | b | c | d<(a/b)",
        ),
        (&["(a or b) and c", "c && (a||b)", "a or b, c", "(a or b) c"], "a | b | c | d<c&(a/b)"),
        (&["(a or b) and (b or c)"], "a | b | c | d<(a/b)&(b/c)"),
        (&["a or b, !c", "!c & (a or b)"], "a | b | c<!d | d<(a/b)&!c"),
        (&["a !b", "a and !b", "a, !b"], "a | b<!d | c | d<a&!b"),
    ] {
        for text in lists.iter().flat_map(|list| in_each_format(list)) {
            assert_clean(&Reader::new(), &[(&text, expected)]);
        }
    }
}

#[test]
fn what_is_ambiguous_or_more_than_a_rule_is_refused() {
    for (list, part) in [
        ("a b or c", "`a b or c` is ambiguous"),
        ("a or b and c", "is ambiguous"),
        ("a || b c", "is ambiguous"),
        ("(a and b) or c", "is no rule"),
        ("a or !b", "is no rule"),
        ("!(a or b)", "is no rule"),
        ("(a or b", "is no rule"),
        ("!d", "`d` cannot exclude itself"),
    ] {
        for text in in_each_format(list) {
            assert_refuses(&Reader::new(), &[(&text, part), (&text, "line ")]);
        }
    }
}

#[test]
fn a_name_in_a_rule_is_a_mention_and_the_longest_name_wins() {
    assert_clean(
        &Reader::new(),
        &[
            ("d: !c, b or a\na:\nb:\nc:", "d<(b/a)&!c | c<!d | b | a"),
            ("cut out:\nbuy:\nsew: cut out or buy", "cut out | buy | sew<(cut out/buy)"),
            (
                "task,needs\nR and D,\nQ (I),\nx,R and D or Q (I)",
                "R and D | Q (I) | x<(R and D/Q (I))",
            ),
            ("Name,Predecessors\ncut,\nbuy,\nsew,1 or 2", "cut | buy | sew<(cut/buy)"),
        ],
    );
}

#[test]
fn signs_that_were_names_or_separators_stay_so() {
    assert_clean(
        &Reader::new(),
        &[
            ("a:\nb:\nc: a | b", "a | b | c<a&b"),
            ("task,needs\na,\nb,\nc,a|b", "a | b | c<a&b"),
            ("a:\n!a:\nc: !a", "a | !a | c<!a"),
            ("a:\nor:\nb:\nc: a or b", "a | or | b | c<a&or&b"),
            ("task,needs\na,\nb,\na or b,\nc,a or b", "a | b | a or b | c<a or b"),
            ("b: !important", "b<!important | !important"),
            ("from,to\na,b\n!a,c", "a | b<a | !a | c<!a"),
            ("a -> b\n!a -> c", "a | b<a | !a | c<!a"),
        ],
    );
    let with_recipe = Reader::new().read_str("a:\nb:\nc: a || b !a\n\ttouch c");
    assert_eq!(outcome(with_recipe), "a | b | c<a&b&!a | !a");
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("Makefile");
    std::fs::write(&path, "a:\nb:\nc: a || b").unwrap();
    assert_eq!(outcome(Reader::new().strict(true).read_file(path)), "a | b | c<a&b");
}

#[test]
fn a_rule_about_a_name_with_no_row_is_not_dropped_in_silence() {
    let part = "is read as plain needs";
    assert_warns(
        &Reader::new().format(Format::Rules),
        &[("uart: xtal || rc", part), ("a:\nb: !a\nc: !dose", part), ("b: a\nc: !a", part)],
    );
    assert_warns(
        &Reader::new(),
        &[(r#"{"a": [], "c": ["a or x"]}"#, part), ("task,needs\nc,a||b", part)],
    );
    assert_refuses(
        &Reader::new(),
        &[
            ("a:\nc: a or x", "line 2: `a or x` offers a choice"),
            ("a:\nb:\nc: a, or b", "line 3: `or b` offers a choice"),
            ("task,blocks\na,\nb,\nc,a or b", "line 4: `a or b` offers a choice"),
            ("from,to\na,x\nb,x\na or b,c", "line 4: `a or b` offers a choice"),
        ],
    );
}

#[test]
fn a_column_of_exclusions_is_read_if_each_name_has_a_row() {
    let expected = "a<!b&!c | b<!a | c<b&!a";
    for heading in ["excludes", "Conflicts", "conflicts with", "mutually_exclusive_with"] {
        let text = format!("task,needs,{heading}\na,,b;c\nb,,none\nc,b,");
        assert_clean(&Reader::new(), &[(&text, expected)]);
        assert_clean(&Reader::new().columns("needs,task"), &[(&text, expected)]);
    }
    assert_clean(
        &Reader::new(),
        &[
            ("name,cost,conflicts\na,1,b\nb,2,", "a<!b | b<!a"),
            (r#"{"a": {"excludes": ["b"]}, "b": {}}"#, "a<!b | b<!a"),
            ("task,needs,conflicts\na,,see the notes\nb,a,yes\nc,a,2", "a | b<a | c<a"),
        ],
    );
    let part = "`conflicts` is not read as exclusions";
    assert_warns(
        &Reader::new(),
        &[
            ("task,needs,conflicts\na,,b\nb,a,x", part),
            ("task,needs,conflicts\ndoze,,\npll,,dose", part),
            ("from,to,conflicts\na,b,c\na,c,", part),
        ],
    );
    assert_refuses(&Reader::new(), &[("name,conflicts\na,b\nb,x", "line 3: `x` is excluded, but")]);
}

#[test]
fn lists_can_mean_any_of() {
    let any_of = Reader::new().any_of(true);
    for text in ["a:\nb:\nc: a, b", "task,needs\na,\nb,\nc,a\nc,b", "a:\nb:\nc: a or b"] {
        assert_clean(&any_of, &[(text, "a | b | c<(a/b)")]);
    }
    assert_clean(&any_of, &[("a:\nb:\nc: a, !b", "a | b<!c | c<a&!b")]);
    assert_reads(&any_of.clone().reverse(true), &[("c -> a\nc -> b", "c<(a/b) | a | b")]);
    assert_eq!(any_of.read_str("a:\nb: a\nc: a b").unwrap().needed_by(0), [1]);
    assert_refuses(
        &any_of,
        &[
            ("a:\nb:\nc: a and b", "asks for all"),
            ("a:\nb:\nc:\nd: c, a or b", "a choice and more"),
        ],
    );
    assert_refuses(
        &Reader::new().reverse(true),
        &[("a:\nb: !a", "only a plain need has a reverse")],
    );
    assert_refuses(&Reader::new().merge_cycles(true), &[("a:\nb: !a", "line 2: cycles cannot be")]);
}

#[test]
fn random_rules_come_back_as_they_were_written() {
    let mut random = fastrand::Rng::with_seed(21);
    for _ in 0..200 {
        let names: Vec<_> = (0..random.usize(2..8)).map(|point| format!("p{point}")).collect();
        let (mut builder, mut note, mut table) =
            (Poset::builder(), String::new(), "task,needs\n".to_owned());
        for (point, name) in names.iter().enumerate() {
            builder.point(name);
            let mut parts = Vec::new();
            for _ in 0..random.usize(..=point.min(3)) {
                let sources = [(); 3].map(|()| names[random.usize(..point)].as_str());
                let sources = &sources[..random.usize(1..=3)];
                if random.bool() {
                    builder.choice(name, sources);
                    parts.push(sources.join([" or ", " || ", "||"][random.usize(..3)]));
                } else {
                    builder.exclusion(name, sources[0]);
                    parts.push(format!("!{}", sources[0]));
                }
            }
            note += &format!("{name}: {}\n", parts.join(", "));
            table += &format!("{name},{}\n", parts.join([";", " | "][random.usize(..2)]));
        }
        let expected = show(&builder.build().unwrap());
        assert_clean(&Reader::new(), &[(&note, &expected), (&table, &expected)]);
    }
}
