use std::collections::BTreeSet;

use downsets_compiler::read::Reader;

use crate::support::{failure, json, run_with_input, stdout};
use crate::{HOSTILE_NAMES, hostile_chain, piped};

type Point = (f64, f64);

struct Node {
    label: String,
    left: f64,
    right: f64,
    top: f64,
    bottom: f64,
}

/// What an SVG file shows, from its geometry alone.
struct Picture {
    nodes: Vec<Node>,
    /// The corners of each edge. A curve stays within the rectangle between its ends.
    edges: Vec<Vec<Point>>,
    size: Point,
}

impl Picture {
    fn new(svg: &str) -> Self {
        let document = roxmltree::Document::parse(svg).unwrap();
        let number =
            |node: roxmltree::Node, name| node.attribute(name).unwrap().parse::<f64>().unwrap();
        let elements = |tag| document.descendants().filter(move |node| node.has_tag_name(tag));
        let node = |text: roxmltree::Node| {
            let frame = text.prev_sibling().unwrap();
            let [left, top, width, height] =
                ["x", "y", "width", "height"].map(|name| number(frame, name));
            let label = text.text().unwrap_or_default().to_owned();
            Node { label, left, top, right: left + width, bottom: top + height }
        };
        let corner = |step: &str| {
            let mut numbers = step.rsplit(' ').map(|number| number.parse::<f64>().unwrap());
            let y = numbers.next().unwrap();
            (numbers.next().unwrap(), y)
        };
        let edge = |path: roxmltree::Node| {
            path.attribute("d").unwrap()[1..].split(['L', 'C']).map(corner).collect()
        };
        let root = document.root_element();
        Self {
            nodes: elements("text").map(node).collect(),
            edges: elements("path").map(edge).collect(),
            size: (number(root, "width"), number(root, "height")),
        }
    }

    /// Each edge as the node whose top it leaves, and the node whose bottom it reaches.
    fn covers(&self) -> Vec<(usize, usize)> {
        let touching = |(x, y): Point, side: fn(&Node) -> f64| {
            self.nodes
                .iter()
                .position(|node| side(node) == y && node.left < x && x < node.right)
                .unwrap()
        };
        let ends = |edge: &Vec<Point>| {
            (touching(edge[0], |node| node.top), touching(edge[edge.len() - 1], |node| node.bottom))
        };
        self.edges.iter().map(ends).collect()
    }

    fn segments(&self) -> impl Iterator<Item = (Point, Point)> {
        self.edges.iter().flat_map(|edge| edge.windows(2)).map(|pair| (pair[0], pair[1]))
    }

    fn crossings(&self) -> usize {
        let cross =
            |(a, b): (Point, Point), (c, d): (Point, Point)| a.1 == c.1 && a.0 < c.0 && b.0 > d.0;
        self.segments()
            .map(|first| self.segments().filter(|&second| cross(first, second)).count())
            .sum()
    }

    fn assert_is_tidy(&self) {
        for (index, node) in self.nodes.iter().enumerate() {
            let meets = |left, right, top, bottom| {
                left < node.right && node.left < right && top < node.bottom && node.top < bottom
            };
            assert!(
                0.0 < node.left
                    && node.right < self.size.0
                    && 0.0 < node.top
                    && node.bottom < self.size.1
            );
            assert!(!self.nodes[..index].iter().any(|n| meets(n.left, n.right, n.top, n.bottom)));
            for (from, to) in self.segments() {
                assert!(to.1 < from.1, "an edge goes down");
                assert!(
                    !meets(from.0.min(to.0), from.0.max(to.0), to.1, from.1),
                    "an edge meets {}",
                    node.label
                );
            }
        }
    }
}

/// A random order in DOT with its implied edges, and its covers by their definition.
fn random_order(random: &mut fastrand::Rng, n: usize) -> (String, BTreeSet<(usize, usize)>) {
    let mut points: Vec<_> = (0..n).collect();
    random.shuffle(&mut points);
    let mut less = vec![vec![false; n]; n];
    let mut dot: String = (0..n).map(|point| format!("{point};")).collect();
    for (index, &b) in points.iter().enumerate() {
        for &a in points[..index].iter().filter(|_| random.usize(..n) < 6) {
            dot += &format!("{a}->{b};");
            less[a][b] = true;
            less.iter_mut().for_each(|above| above[b] |= above[a]);
        }
    }
    let pairs = (0..n).flat_map(|a| (0..n).map(move |b| (a, b)));
    let covers = pairs.filter(|&(a, b)| less[a][b] && !(0..n).any(|c| less[a][c] && less[c][b]));
    (format!("digraph {{ {dot} }}"), covers.collect())
}

#[test]
fn both_languages_show_exactly_the_covers() {
    let mut random = fastrand::Rng::with_seed(1981);
    for n in [0, 1, 5, 9, 14, 20, 30, 50, 150] {
        let (order, covers) = random_order(&mut random, n);
        let covers: Vec<_> = covers.into_iter().collect();
        let picture = Picture::new(&piped(&["draw", "-"], &order));
        assert_eq!((picture.nodes.len(), picture.covers()), (n, covers.clone()));
        picture.assert_is_tidy();

        let poset = Reader::new().read_str(&piped(&["draw", "-", "--dot"], &order)).unwrap();
        assert_eq!(poset.names(), (0..n).map(|point| point.to_string()).collect::<Vec<_>>());
        let edges = (0..n).flat_map(|a| poset.needed_by(a).iter().map(move |&b| (a, b)));
        assert_eq!(edges.collect::<Vec<_>>(), covers);
    }
}

#[test]
fn planar_orders_are_drawn_without_crossings() {
    let mut random = fastrand::Rng::with_seed(3);
    let tree: Vec<_> =
        (1..60).map(|point| format!("{} {point}\n", random.usize(..point))).collect();
    let grid = stdout(&["draw", "box:5,6", "--dot"]);
    let fence = stdout(&["draw", "fence:30", "--dot"]);
    let edges = |dot: &str| {
        dot.lines().filter(|line| line.contains("->")).map(|line| format!("{line}\n")).collect()
    };
    for mut lines in [tree, edges(&grid), edges(&fence)] {
        random.shuffle(&mut lines);
        for flags in [&["draw", "-"][..], &["draw", "-", "--reverse"]] {
            assert_eq!(Picture::new(&piped(flags, &lines.concat())).crossings(), 0, "{lines:?}");
        }
    }
    // Two points below two others cannot avoid one.
    assert_eq!(Picture::new(&piped(&["draw", "-"], "a c a d b c b d")).crossings(), 1);
}

#[test]
fn each_rule_is_a_knot_with_edges_to_its_points() {
    // `d` keeps its plain need of `a`, though its choice leads there too.
    let rules = "a:\nb: !a\nc: !a, !b\nd: a, (a or b)\ne: !c, (c or d)\nf: !e\n";
    let picture = Picture::new(&run_with_input(&["draw", "-"], rules.as_bytes()).stdout);
    picture.assert_is_tidy();
    let (edges, label) = (picture.covers(), |vertex: usize| picture.nodes[vertex].label.as_str());
    let describe = |vertex: usize| {
        let lower = edges.iter().filter(|edge| edge.1 == vertex).map(|edge| label(edge.0));
        format!("{}: {}", label(vertex), Vec::from_iter(lower).join(", "))
    };
    let vertices = (3..picture.nodes.len()).map(describe);
    let points = ["d: a, any of", "e: any of", "f: ", "any of: a, b", "any of: c, d"];
    let exclusions = ["at most one: a, b, c", "at most one: c, e", "at most one: e, f"];
    assert_eq!(Vec::from_iter(vertices), [&points[..], &exclusions].concat());
}

#[test]
fn hostile_names_stay_text() {
    let picture = Picture::new(&piped(&["draw", "-"], &hostile_chain()));
    let labels: Vec<_> = picture.nodes.iter().map(|node| &node.label).collect();
    assert_eq!(labels[..8], HOSTILE_NAMES[..8]);
    assert_eq!(
        labels[8..],
        [r"two\nlines", r"two\nlines", r"\u{1b}[2J\u{9b}\u{202e}\u{2028}\u{ffff}", ""]
    );

    let dot = piped(&["draw", "-", "--dot"], &hostile_chain());
    let chain = Reader::new().read_str(&dot).unwrap();
    assert_eq!(chain.len(), HOSTILE_NAMES.len());
    assert!((1..chain.len()).all(|point| chain.needs(point) == [point - 1]));
    assert!(dot.contains(r#""a&amp;b" [label="a&amp;amp;b"]"#), "{dot}");
}

#[test]
fn a_long_name_is_written_in_pieces_that_graphviz_takes() {
    let name = "é".repeat(20_000);
    let dot = piped(&["draw", "-", "--dot"], &format!("{name} -> b"));
    assert!(dot.split('"').all(|piece| piece.len() < 16_000));
    assert_eq!(Reader::new().read_str(&dot).unwrap().names(), [&name, "b"]);
}

#[test]
fn a_drawing_over_its_limit_is_refused() {
    // 5 points, 5 edges, and one layer that the short side of the pentagon passes through.
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("pentagon");
    std::fs::write(&path, "a < b < c < e\na < d < e").unwrap();
    for (flags, parts) in [(&[][..], 11), (&["--dot"], 10)] {
        let [enough, too_few] = [parts, parts - 1].map(|parts| format!("--max-drawing={parts}"));
        stdout(&[&["draw", path.to_str().unwrap(), &enough], flags].concat());
        let message = failure(&[&["draw", path.to_str().unwrap(), &too_few], flags].concat(), 3);
        assert!(message.contains("--max-drawing"), "{message}");
    }
}

#[test]
fn draw_takes_a_poset_or_the_classes() {
    assert_eq!(json(&["draw", "fence:3"])["svg"], stdout(&["draw", "fence:3"]));
    assert_eq!(json(&["draw", "fence:3", "--dot"])["dot"], stdout(&["draw", "fence:3", "--dot"]));
    for args in [&["draw"][..], &["draw", "--classes", "fence:3"], &["draw", "--classes", "--dot"]]
    {
        assert!(failure(args, 2).contains("Usage:"));
    }
}
