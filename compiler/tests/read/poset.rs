//! `Poset` and `PosetBuilder`, with cycles and their merging.

use downsets_compiler::read::Reader;
use downsets_compiler::{ErrorKind, Poset};

use crate::{outcome, show};

#[test]
fn points_go_by_first_mention_and_repeats_change_nothing() {
    let mut builder = Poset::builder();
    builder.point("c").edge("a", "b").edge("b", "c").edge("a", "b").edge("b", "b").point("a");
    let poset = builder.build().unwrap();
    assert_eq!(show(&poset), "c<b | a | b<a");
    assert_eq!(poset.needed_by(1), [2]);
    assert_eq!(show(&poset.reversed()), "c | a<b | b<c");
}

#[test]
fn an_unknown_name_gets_the_nearest_known_one() {
    let poset = Reader::new().read_str("Rail -> Clock -> Radio").unwrap();
    let message = poset.point("radoi").unwrap_err().to_string();
    assert_eq!(message, "no point is named `radoi`; the nearest known name is `Radio`");
    assert_eq!(Poset::default().point("a").unwrap_err().to_string(), "no point is named `a`");
}

#[test]
fn a_cycle_is_printed_with_its_lines_in_every_format() {
    let expected = "error: line 2: a cycle of 2 points is no partial order:\n  \
                    1 -> 2 (line 2)\n  2 -> 1 (line 4)";
    for text in [
        "0 1\n1 2\n\n2 1",
        "0 -> 1\n1 -> 2\n# back\n2 < 1",
        "from,to,note\n1,2,\"x\ny\"\n2,1",
        "digraph {\n1 -> 2 /*\n*/ 2\n-> 1 }",
        "{\"edges\": [\n[1, 2],\n// back\n[2, 1]]}",
        "<precedence relations>\n1,2\n\n2,1\n<number of tasks>\n2\n<end>",
    ] {
        assert_eq!(outcome(Reader::new().read_str(text)), expected, "{text:?}");
    }
}

#[test]
fn a_long_cycle_is_cut_short_in_its_message() {
    let text: String = (0..1000).map(|i| format!("{i} {}\n", (i + 1) % 1000)).collect();
    let message = Reader::new().read_str(&text).unwrap_err().to_string();
    assert!(message.ends_with("49 -> 50 (line 50)\n  and 950 more edges"), "{message}");
}

#[test]
fn a_merged_cycle_takes_the_place_of_its_first_member() {
    let merging = Reader::new().merge_cycles(true);
    let poset = merging.read_str("x -> b -> y\nb -> a -> c -> b").unwrap();
    assert_eq!(show(&poset), "x | b+a+c<x | y<b+a+c");
    assert_eq!(["a", "b+a+c"].map(|name| poset.point(name)), [Ok(1), Ok(1)]);
    assert!(outcome(merging.read_str("a -> b -> a\na+b")).contains("would be named `a+b`"));
}

#[test]
fn cycles_and_merging_agree_with_the_transitive_closure() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..500 {
        let n = random.usize(1..8);
        let mut builder = Poset::builder();
        let mut edges = Vec::new();
        (0..n).for_each(|point| _ = builder.point(&point.to_string()));
        for _ in 0..random.usize(..2 * n) {
            let (a, b) = (random.usize(..n), random.usize(..n));
            builder.edge(&a.to_string(), &b.to_string());
            edges.push((a, b));
        }
        let reaches = closure(n, edges);
        let pairs = || (0..n).flat_map(|a| (0..n).map(move |b| (a, b)));
        let has_cycle = pairs().any(|(a, b)| a != b && reaches[a][b] && reaches[b][a]);
        assert_eq!(builder.build().err().map(|e| e.kind()), has_cycle.then_some(ErrorKind::Cycle));

        let merged = builder.build_merging_cycles().unwrap();
        let edges = (0..merged.len()).flat_map(|b| merged.needs(b).iter().map(move |&a| (a, b)));
        let merged_reaches = closure(merged.len(), edges);
        let point = |member: usize| merged.point(&member.to_string()).unwrap();
        for (a, b) in pairs() {
            assert_eq!(merged_reaches[point(a)][point(b)], reaches[a][b]);
            assert_eq!(point(a) == point(b), reaches[a][b] && reaches[b][a]);
        }
    }
}

pub fn closure(n: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Vec<Vec<bool>> {
    let mut reaches: Vec<Vec<_>> = (0..n).map(|a| (0..n).map(|b| a == b).collect()).collect();
    edges.into_iter().for_each(|(a, b)| reaches[a][b] = true);
    for via in 0..n {
        for (a, b) in (0..n * n).map(|pair| (pair / n, pair % n)) {
            reaches[a][b] |= reaches[a][via] && reaches[via][b];
        }
    }
    reaches
}

#[test]
fn a_message_cannot_drive_the_terminal() {
    let message = outcome(Reader::new().read_str("\x1b[2J -> \u{9b}b -> \x1b[2J"));
    assert!(message.contains(r"\u{1b}[2J -> \u{9b}b"), "{message:?}");
}

#[test]
fn a_name_in_a_message_is_short_and_in_order_on_its_line() {
    let name = format!("\u{202e}\u{200f}a\nb{}", "x".repeat(10_000));
    let cycle = Poset::builder().edge(&name, "z").edge("z", &name).build().unwrap_err();
    let unknown = Poset::builder().point(&name).build().unwrap().point("z").unwrap_err();
    for message in [cycle, unknown].map(|error| error.to_string()) {
        assert!(message.contains(r"\u{202e}\u{200f}a\nbx") && message.len() < 400, "{message}");
    }
}
