//! Makefiles, against what GNU make itself finds in them.

use std::collections::BTreeSet;
use std::process::Command;

use downsets_compiler::read::Reader;
use fastrand::Rng;

const TARGETS: usize = 40;

fn name(target: usize) -> String {
    format!("t{target}{}", ["", "\\ b", "\\#b", "/b.o"][target % 4])
}

fn random_makefile(random: &mut Rng) -> String {
    let mut pick = |options: &[&'static str]| options[random.usize(..options.len())];
    let mut text = String::from("CC := cc\n");
    for target in 1..TARGETS {
        let own = name(target);
        text += &pick(&[
            "",
            "# t1: t2 \\\nt2: t3\n",
            "define V\nt1: t2\n\tendef\nt2: t3\nendef\n",
            "vpath %.c src\n",
            "export CC\n",
            "OWN: export V = t1: t2\n",
            "OWN:V+=t1\n",
            ".PHONY .SILENT: OWN\n",
        ])
        .replace("OWN", &own);
        text += &format!("{}{own}{}", pick(&["", "./", ".//"]), pick(&[":", " : ", "::", ":: "]));
        for need in (0..target).rev().step_by(3).take(3) {
            text += &format!("{}{}", pick(&["", "./"]), name(need));
            text += pick(&[" ", "\t", " \\\n\t"]);
        }
        text += pick(&[
            "",
            "| t0",
            "t0#t39",
            "## t39",
            "; t39",
            "\n\tt39: t38",
            "\n\techo \\\nt1: t39",
        ]);
        text += "\n";
    }
    text
}

/// Each target with each of its needs, from the rules that `make -p` prints.
fn edges_of_make(database: &str) -> BTreeSet<[String; 2]> {
    let mut edges = BTreeSet::new();
    for line in database.lines().filter(|line| line.starts_with('t') && !line.contains('=')) {
        let Some((target, needs)) = line.split_once(':') else { continue };
        let needs = needs.replace([':', '|'], "").replace(" b", "~b");
        edges.extend(needs.split_whitespace().map(|it| [target.to_owned(), it.replace('~', " ")]));
    }
    edges
}

#[test]
fn make_finds_the_same_needs() {
    let (folder, mut random) = (tempfile::tempdir().unwrap(), Rng::with_seed(1977));
    let path = folder.path().join("Makefile");
    for _ in 0..10 {
        let text = random_makefile(&mut random);
        std::fs::write(&path, &text).unwrap();
        let make = Command::new("make")
            .args(["-pqrR", "CC"])
            .env("LC_ALL", "C")
            .current_dir(&folder)
            .output();
        let database = String::from_utf8(make.expect("GNU make is installed").stdout).unwrap();
        let (_, rules) = database.split_once("\n# Files\n").unwrap();
        // The recipes are printed too.
        let expected = edges_of_make(&rules.replace("\\\n", ""));
        assert!(expected.len() > 2 * TARGETS, "{text}");

        let poset = Reader::new().strict(true).read_file(&path).unwrap();
        let file = |point: usize| poset.names()[point].trim_start_matches(['.', '/']).to_owned();
        let needs = |point| poset.needs(point).iter().map(move |&need| [point, need].map(file));
        assert_eq!((0..poset.len()).flat_map(needs).collect::<BTreeSet<_>>(), expected, "{text}");
        assert_eq!(poset.len(), TARGETS);
        assert_eq!(Reader::new().read_str(&text).unwrap().names(), poset.names());
    }
}

#[test]
fn a_makefile_has_no_choices_or_exclusions() {
    let folder = tempfile::tempdir().unwrap();
    let read = |needs: &str| {
        let path = folder.path().join("plan.mk");
        std::fs::write(&path, format!("a:\nb:\nc: {needs}\n")).unwrap();
        crate::outcome(Reader::new().read_file(path))
    };
    assert_eq!(read("a || b"), "a | b | c<a&b");
    assert_eq!(read("!a"), "a | b | c<!a | !a");
    assert!(read("a or b").contains("offers a choice, which a Makefile cannot"));
}
