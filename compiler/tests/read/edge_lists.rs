use downsets_compiler::read::{Format, Reader};

use crate::{assert_reads, assert_refuses};

fn edges() -> Reader {
    Reader::new().format(Format::Edges)
}

#[test]
fn words_pair_up_wherever_the_lines_end() {
    let cases = [
        ("p q r\ns\nq r t t\n", "p | q<p | r<q | s<r | t"),
        ("a\nb\n", "a | b<a"),
        ("a b c\nd e f\n", "a | b<a | c | d<c | e | f<e"),
        ("a b b\nc c d\n", "a | b<a | c<b | d<c"),
        ("a b c d\ne f\n", "a | b<a | c | d<c | e | f<e"),
        ("a b c\n\td  e\tf\n", "a | b<a | c | d<c | e | f<e"),
        ("a\tb\na b\tb\nc\n", "a | b<a | c<b"),
        ("task test needs x", "task | test<task | needs | x<needs"),
        ("+ *\n* ^\n", "+ | *<+ | ^<*"),
        ("numpy<2 pandas\n", "numpy<2 | pandas<numpy<2"),
        ("digraph dag\ndag tree\n", "digraph | dag<digraph | tree<dag"),
        ("module package\n", "module | package<module"),
        ("service db\na b\nb c\n", "service | db<service | a | b<a | c<b"),
        ("init main\nx1 x2\nx2 x3\n", "init | main<init | x1 | x2<x1 | x3<x2"),
        (
            "task1 task2\ntask3 task4\ntask3 x",
            "task1 | task2<task1 | task3 | task4<task3 | x<task3",
        ),
        ("a b\ntask needs x a\nb c", "a<x | b<a | task | needs<task | x | c<b"),
        ("a b\nlower upper\n", "a | b<a | lower | upper<lower"),
        ("A B\nC D\nparent child\n", "A | B<A | C | D<C | parent | child<parent"),
        ("b a a c c c", "b | a<b | c<a"),
        ("a b\na b\nb c\na c\n", "a | b<a | c<a&b"),
    ];
    for reader in [Reader::new(), edges(), Reader::new().format(Format::Tsort)] {
        assert_reads(&reader, &cases);
        assert_refuses(&reader, &[("a b\nb c\nd\n", "line 3: the words do not pair up: `d`")]);
    }
}

#[test]
fn lines_that_are_unlikely_to_be_pairs_need_the_format() {
    for (text, line) in [
        ("rail clock\nclock adc\nled\nfan\n", 3),
        ("led\nrail clock\nfan\n", 1),
        ("app lib util\nlib core\nutil core\ncore\n", 1),
        ("app\n  lib\n  util\n  core\n", 1),
    ] {
        let error = Reader::new().read_str(text).unwrap_err();
        assert_eq!((error.setting(), error.line()), (Some("format"), Some(line)), "{text:?}");
        assert!(Reader::new().format(Format::Tsort).read_str(text).is_ok());
    }
    assert_reads(&Reader::new(), &[("a\nb\nb\nc\n", "a | b<a | c<b")]);
}

#[test]
fn nothing_is_special_to_tsort() {
    assert_reads(
        &Reader::new().format(Format::Tsort),
        &[("from to\n# \"a,\n-> x:", "from | to<from | # | \"a,<# | -> | x:<->")],
    );
}

#[test]
fn arrows_make_chains() {
    for arrow in ["->", "-->", "=>", "==>", "→", "⟶", "⇒", "<", "<=", "≤", "≺"] {
        for space in ["", " ", "\t"] {
            let text = ["a", arrow, "b", arrow, "c"].join(space);
            assert_reads(&Reader::new(), &[(&text, "a | b<a | c<b")]);
        }
    }
    assert_reads(
        &Reader::new(),
        &[
            ("a -> b -> c", "a | b<a | c<b"),
            ("a<b\nb->c;\nc → d ;\ne", "a | b<a | c<b | d<c | e"),
            ("Pour base -> Build walls # soon\nPour base", "Pour base | Build walls<Pour base"),
            ("a b\nb -> c", "a | b<a | c<b"),
            ("-2<-1", "-2 | -1<-2"),
            ("{1} < {1,2}\nf(a, b) -> x-ray", "{1} | {1,2}<{1} | f(a, b) | x-ray<f(a, b)"),
            ("Vec<T> < Map<K,V>", "Vec<T> | Map<K,V><Vec<T>"),
            ("a\u{a0}b -> c\nd -> a b", "a b<d | c<a b | d"),
            ("source -> target", "source | target<source"),
            ("parent -> child\nchild -> x", "parent | child<parent | x<child"),
        ],
    );
}

#[test]
fn quotes_and_comments() {
    assert_reads(
        &Reader::new(),
        &[
            (r#""a b" "c -> #d""#, "a b | c -> #d<a b"),
            (r#""a\"\u00e9" -> "C:\dir""#, r#"a"é | C:\dir<a"é"#),
            ("'a b' “c d”", "a b | c d<a b"),
            ("a' C# // a remark\n#a b", "a' | C#<a'"),
            ("% asym unweighted\n%\na -> b % a remark", "a | b<a"),
            ("a %", "a | %<a"),
            ("//a:b //a:c", "//a:b | //a:c<//a:b"),
            ("# issues\n#12 #13\n#13 #2", "#12 | #13<#12 | #2<#13"),
            ("a b {}\nb c {'weight': 1.5}", "a | b<a | c<b"),
        ],
    );
}

#[test]
fn a_header_sets_the_direction_but_not_the_bit_order() {
    assert_reads(
        &Reader::new(),
        &[
            ("FROM TO\na b", "a | b<a"),
            ("My plan\nfrom to\na b", "a | b<a"),
            ("Plan for a house\n\nchild parent\na b", "a<b | b"),
            ("Project Apollo\nStage two\n\nfrom to\na b", "a | b<a"),
            ("# child parent\na b", "a<b | b"),
            ("task depends_on\nc a b\nb a\nd", "c<a&b | a | b<a | d"),
            ("child -> parent\na -> b -> c", "a<b | b<c | c"),
            ("from to\na -> b", "a | b<a"),
            ("source target weight\na b 3", "a | b<a"),
        ],
    );
    assert_reads(&edges().columns("3,1"), &[("a is_a b\nb is_a c", "a<b | b<c | c")]);
}

#[test]
fn what_is_likely_something_else_is_refused() {
    assert_refuses(
        &edges(),
        &[
            ("a b 1\nb c 2", "line 1: these lines look like a table"),
            ("1 2 1\n2 3 2", "line 1: these lines look like a table"),
            ("a b hard\nb c soft", "line 1: these lines look like a table"),
            ("a likes b\nc likes d", "line 1: these lines look like a table"),
            ("b depends on a\nc depends on b", "line 1: these lines look like a table"),
            ("a >> b >> c\nd >> e", "line 1: `>>` looks like another notation"),
            ("app v1\n└── a v1\nx", "line 2: `└──` looks like another notation"),
            ("- a -> b\n- b -> c", "line 1: this line starts with a bullet"),
            ("Build order\n\na b\nb c", "line 1: this line looks like a title"),
            ("task after\na b\nb c", "line 1: this line looks like a header"),
            ("a: b c\nb: d\nd", "line 1: a word ends in `:`"),
            ("The plan for today\na b\nb c", "line 1: this line looks like a title"),
            ("Build order\na -> b", "line 1: this line has no arrow"),
            ("Edges:\na -> b", "line 1: this line has no arrow"),
            ("a -> b\nstatus led", "line 2: this line has no arrow"),
            ("a -> b\n//b -> c", "line 2: `//b` may be a name or hold a remark"),
            ("a -> b //why", "`b //why` may be a name or hold a remark"),
            ("a -> b : uses", "`b : uses` may be a name or hold a remark"),
            ("(1, 2)\n(2, 3)", "`(1,` may be one name or several"),
            ("a -> b\nc d e", "line 2: this line has no arrow"),
            ("build order\nfrom to\nc d", "line 1: this looks like data"),
            ("x ≤ 3\ty", "may be one name or several"),
            ("source target\ntarget x", "line 1: this looks like a header"),
            ("u v\n1 2\n2 3\n3 4", "line 1: this line looks like a header"),
            ("a, b -> c", "`a, b` may be one name or several"),
            ("a b\nc, d", "line 2: `c,` may be one name or several"),
            ("{a b} -> c", "may be one name or several"),
            ("a -> b [color=red]", "may be one name or several"),
            ("Fix #12 -> b", "`#12 -> b` may be a comment or part of a name"),
            ("a > b", "`>` is no edge"),
            ("a -- b", "`--` is no edge"),
            ("a<-b", "`<-` is no edge"),
            ("a--->b", "`--->` is no edge"),
            ("a>b\nb>c", "line 1: `a>b` looks like another notation"),
            ("a -> b\nb ->", "line 2: an arrow needs a name on each side"),
            ("a \"b", "this quote is never closed"),
            ("a \"\"", "a name is empty"),
            ("\"a\" b -> c", "beside a quoted name"),
        ],
    );
}
