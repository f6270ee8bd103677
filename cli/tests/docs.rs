//! Holds the README and `docs/` to what the product does.

#![cfg(unix)]

#[path = "support/transcript.rs"]
mod transcript;

use std::fs;
use std::path::{Path, PathBuf};

use transcript::{exchanges, printed};

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// The path from the root and the text of each page.
fn pages() -> Vec<(String, String)> {
    let names = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().file_name());
    let paths =
        names.map(|name| format!("docs/{}", name.display())).chain(["README.md".to_owned()]);
    let read = |path: String| (path.clone(), fs::read_to_string(root().join(path)).unwrap());
    paths.filter(|path| path.ends_with(".md")).map(read).collect()
}

/// The prose before each fenced block, its language and its text.
fn blocks(page: &str) -> Vec<(&str, &str, &str)> {
    let parts: Vec<_> = page.split("\n```").collect();
    let pairs = parts.chunks_exact(2).map(|pair| (pair[0], pair[1].split_once('\n').unwrap()));
    pairs.map(|(prose, (language, text))| (prose, language, text)).collect()
}

/// The target of each relative link: a path from the page, and a heading's anchor or nothing.
fn links(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let targets = text.split("](").skip(1).filter_map(|rest| rest.split([')', ' ']).next());
    let relative = targets.filter(|target| !target.contains("://"));
    relative.map(|target| target.split_once('#').unwrap_or((target, "")))
}

fn linked(page: &str, target: &str) -> PathBuf {
    let page = root().join(page);
    if target.is_empty() { page } else { page.with_file_name(target) }
}

/// Whether the block stands in the file, whatever its indentation. A reader's crate lies beside the
/// clone, and an example's inside it.
fn is_excerpt(block: &str, file: &str) -> bool {
    let flat = |text: &str| text.lines().map(str::trim).collect::<Vec<_>>().join("\n");
    flat(file).contains(&flat(&block.replace("../downsets", "../..")))
}

#[test]
fn each_transcript_is_what_the_commands_print() {
    let mut commands_run = 0;
    for (path, page) in pages() {
        let scratch = tempfile::tempdir().unwrap();
        let transcripts =
            blocks(&page).into_iter().filter(|&(_, language, _)| language == "console");
        for (command, expected) in transcripts.flat_map(|(_, _, text)| exchanges(text)) {
            assert_eq!(printed(&command, root(), scratch.path()), expected, "{path}: {command}");
            commands_run += 1;
        }
    }
    assert!(commands_run > 0);
}

#[test]
fn every_other_block_is_run_too() {
    let [doctests, ci] = ["tests/support/pages.rs", ".ci/run"]
        .map(|path| fs::read_to_string(root().join(path)).unwrap());
    for (path, page) in pages() {
        let mut last_example = None;
        for (prose, language, text) in blocks(&page) {
            let examples = links(prose).filter(|(target, _)| target.contains("examples/"));
            last_example = examples.last().map(|(target, _)| target).or(last_example);
            match language {
                "console" => {}
                "rust" if doctests.contains(&path) => {}
                "rust" | "toml" | "csv" => {
                    let advice = format!("add {path} to tests/support/pages.rs, or link a file");
                    let example = last_example.expect(&advice);
                    let file = fs::read_to_string(linked(&path, example)).unwrap();
                    assert!(is_excerpt(text, &file), "{path}: {example} lacks\n{text}");
                }
                "sh" => assert!(
                    text.lines().all(|line| ci.contains(&format!("step {line}\n"))),
                    ".ci/run must run:\n{text}"
                ),
                _ => panic!("nothing runs the `{language}` block of {path}"),
            }
        }
    }
}

#[test]
fn each_relative_link_leads_to_a_file_and_its_heading() {
    let anchor_of = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.replace(|letter: char| !letter.is_alphanumeric() && !"-_".contains(letter), "")
    };
    let mut broken = Vec::new();
    for (path, page) in pages() {
        for (target, anchor) in links(&page) {
            let file = linked(&path, target);
            let text = fs::read_to_string(&file).unwrap_or_default();
            let mut anchors = text.lines().filter(|line| line.starts_with('#')).map(anchor_of);
            if !file.exists() || !(anchor.is_empty() || anchors.any(|it| it == anchor)) {
                broken.push(format!("{path} links to {target}#{anchor}"));
            }
        }
    }
    assert!(broken.is_empty(), "{}", broken.join("\n"));
}
