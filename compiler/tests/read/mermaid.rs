use downsets_compiler::read::Reader;

use crate::{assert_clean, assert_refuses};

fn assert_bodies(reader: &Reader, cases: &[(&str, &str)]) {
    for (body, expected) in cases {
        assert_clean(reader, &[(&format!("flowchart LR\n{body}"), expected)]);
    }
}

#[test]
fn every_link_with_one_head_is_an_edge() {
    for link in [
        "-->",
        "---->",
        "==>",
        "-.->",
        "-...->",
        " --o ",
        " --x ",
        "-->|a --- b|",
        " --> |\"|\"| ",
        "-- a-b -->",
        " == so ==> ",
        "-. \"a .-> b\" .->",
        " e1@--> ",
        "\n  --> ",
    ] {
        assert_bodies(&Reader::new(), &[(&format!("a{link}b"), "a | b<a")]);
    }
    assert_bodies(
        &Reader::new(),
        &[
            ("a & b --> c & d --> e", "a | b | c<a&b | d<a&b | e<c&d"),
            ("a; x-->o;o --> my-id.2\nx --> é", "a | x | o<x | my-id.2<o | é<x"),
            ("a ~~~ b", "a | b"),
            ("a e1@--> b\ne1@{ animate: true }", "a | b<a"),
        ],
    );
}

#[test]
fn the_drawing_plays_no_part() {
    assert_bodies(
        &Reader::new(),
        &[
            (
                "subgraph one [The first]\ndirection TB\na:::red --> b\nend\nsubgraph two\none\nend",
                "a | b<a",
            ),
            ("subgraph s[\"two\nlines; x --> y\"]\na --> b\nend", "a | b<a"),
            ("subgraph \"a [v2]\"\na --> b\nend", "a | b<a"),
            ("a -->|~2d| b\nb -->|<3d| c", "a | b<a | c<b"),
            (
                "%% x --> y\nclassDef red fill:#f00;\nclass a red\nstyle --> a\nclick a \"http://x;y\"",
                "style | a<style",
            ),
            ("accTitle: x --> y\naccDescr {\nx --> y\n}\na", "a"),
        ],
    );
    assert_clean(
        &Reader::new(),
        &[("---\ntitle: x\n---\n%%{init: {\n}}%%\ngraph TD;a-->b;", "a | b<a")],
    );
}

#[test]
fn every_shape_holds_a_label() {
    for shape in [
        "[x y]",
        "(x y)",
        "([x y])",
        "[[x y]]",
        "(((x y)))",
        ">x y]",
        "{{x y}}",
        "[/x y\\]",
        "[\"x<br>y\"]",
        "[\"`x\ny`\"]",
        "@{ shape: rect, label: \"x y\" }",
    ] {
        assert_bodies(&Reader::new(), &[(&format!("a{shape}-->b"), "a | b<a")]);
        assert_bodies(&Reader::new().labels(true), &[(&format!("a{shape}-->b"), "x y | b<x y")]);
    }
    assert_bodies(&Reader::new().labels(true), &[("a[\"f(x]) --> #quot;\"]", "f(x]) --> \"")]);
}

#[test]
fn faults_are_refused_with_their_line() {
    for (body, message) in [
        ("a --- b", "an undirected link"),
        ("a -. so .- b", "an undirected link"),
        ("a === b", "an undirected link"),
        ("a <--> b", "a two-way link"),
        ("a o--o b", "a two-way link"),
        ("a <-- so --> b", "a two-way link"),
        ("a -> b", "expected a link such as `-->`"),
        ("a b --> c", "expected a link such as `-->`"),
        ("a -- b", "this link is never finished"),
        ("a -->", "expected a node"),
        ("a[x", "this shape is never closed"),
        ("subgraph s\na", "this subgraph is never closed"),
        ("end", "this `end` closes no subgraph"),
        ("a --> s\nsubgraph s\nb\nend", "`s` is a subgraph"),
        ("a --> s\nsubgraph \"s\"\nb\nend", "`s` is a subgraph"),
        ("a --> s\nsubgraph s [\"x\ny\"]\nb\nend", "`s` is a subgraph"),
        ("subgraph \"s\na\nend", "this title is never closed"),
    ] {
        assert_refuses(
            &Reader::new(),
            &[(&format!("flowchart TD\n{body}"), &format!("line 2: {message}"))],
        );
    }
}

#[test]
fn one_fenced_block_may_stand_under_headings() {
    let block = "```mermaid\nflowchart TD\na --> b\n```\n";
    assert_clean(&Reader::new(), &[(&format!("# Plan\n\n## Order\n{block}"), "a | b<a")]);
    assert_refuses(&Reader::new(), &[(&format!("Some words\n{block}"), "line 2: Markdown")]);
}
