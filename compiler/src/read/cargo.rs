//! The features of a `Cargo.toml`, by <https://doc.rust-lang.org/cargo/reference/features.html>.
//! A feature needs those that it enables, so a down-set is a set of features that can be on. The
//! dependencies of every target count, as if all were built.

use std::collections::{HashMap, HashSet};

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::draft::Draft;
use super::invalid;
use super::text::LineCounter;
use crate::Error;
use crate::quoting::Quoted;

/// A dependency for tests cannot be optional, but a feature may enable its features.
const DEPENDENCIES: [&str; 5] = [
    "dependencies",
    "build-dependencies",
    "build_dependencies",
    "dev-dependencies",
    "dev_dependencies",
];

/// A name and its offset in the file.
type Mention<'a> = (&'a str, usize);

struct Manifest<'a> {
    /// Each feature, with the entries of its list.
    features: Vec<(Mention<'a>, Vec<Mention<'a>>)>,
    dependencies: HashSet<&'a str>,
    /// Where each optional dependency is first declared.
    optional: HashMap<&'a str, usize>,
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let lines = LineCounter::new(text);
    // A fault at the very end is on the last line that has text.
    let line = |offset: usize| lines.line_at(offset.min(text.trim_end().len()));
    let root = DeTable::parse(text).map_err(|error| {
        invalid(format!("invalid TOML: {}", error.message()))
            .on_line(error.span().map(|span| line(span.start)))
    })?;
    let root = root.get_ref();
    draft.limits.check_nesting(depth(root))?;
    if !["package", "features"].iter().any(|key| root.contains_key(*key)) {
        return Err(invalid(match root.contains_key("workspace") {
            true => "a workspace has no features; read the `Cargo.toml` of one of its members",
            false => {
                "TOML is not supported, except for a `Cargo.toml` with a `[package]` or `[features]`"
            }
        }));
    }
    let fault = |(cause, offset): (String, usize)| invalid(cause).on_line(line(offset));
    let manifest = Manifest::of(root).map_err(fault)?;
    let mut mentions = manifest.points();
    let features: HashSet<_> = mentions.iter().map(|&(name, _)| name).collect();
    let mut lists = Vec::new();
    for ((feature, _), entries) in &manifest.features {
        let mut enabled = Vec::new();
        for &(entry, offset) in entries {
            match manifest.enabled(entry, &features).map_err(|cause| fault((cause, offset)))? {
                Some(name) => enabled.push((name, offset)),
                None => draft.skip("entry that enables no feature", [lines.line_at(offset)]),
            }
        }
        mentions.extend(&enabled);
        lists.push((feature, enabled));
    }
    mentions.sort_unstable_by_key(|&(_, offset)| offset);
    let mut points = HashMap::new();
    for (name, offset) in mentions {
        points.insert(name, draft.point(name, lines.line_at(offset))?);
    }
    for (feature, enabled) in lists {
        let after = points[feature];
        for (name, offset) in enabled {
            draft.edges(&[points[name]], &[after], lines.line_at(offset))?;
        }
    }
    Ok(())
}

impl<'a> Manifest<'a> {
    /// Fails with a cause and its offset.
    fn of(root: &'a DeTable) -> Result<Self, (String, usize)> {
        let mut manifest =
            Self { features: Vec::new(), dependencies: HashSet::new(), optional: HashMap::new() };
        let targets = table(root, "target")?
            .into_iter()
            .flatten()
            .filter_map(|(_, it)| it.get_ref().as_table());
        for scope in targets.chain([root]) {
            for key in DEPENDENCIES {
                for (name, details) in table(scope, key)?.into_iter().flatten() {
                    manifest.dependencies.insert(name.get_ref());
                    if details.get_ref().get("optional").and_then(|it| it.get_ref().as_bool())
                        == Some(true)
                    {
                        let first = manifest.optional.entry(name.get_ref()).or_insert(usize::MAX);
                        *first = name.span().start.min(*first);
                    }
                }
            }
        }
        for (name, list) in table(root, "features")?.into_iter().flatten() {
            let no_list = || {
                (
                    format!("expected a list of strings for {}", Quoted(name.get_ref())),
                    list.span().start,
                )
            };
            let entry = |it: &'a Spanned<DeValue>| Some((it.get_ref().as_str()?, it.span().start));
            let entries =
                list.get_ref().as_array().and_then(|list| list.iter().map(entry).collect());
            manifest
                .features
                .push(((name.get_ref(), name.span().start), entries.ok_or_else(no_list)?));
        }
        manifest.features.sort_unstable_by_key(|&((_, offset), _)| offset);
        Ok(manifest)
    }

    /// The features that are written, and one for each optional dependency that no `dep:` names.
    fn points(&self) -> Vec<Mention<'a>> {
        let entries = self.features.iter().flat_map(|(_, entries)| entries);
        let hidden: HashSet<_> =
            entries.filter_map(|(entry, _)| entry.strip_prefix("dep:")).collect();
        let implicit = self.optional.iter().filter(|(name, _)| !hidden.contains(*name));
        self.features
            .iter()
            .map(|&(feature, _)| feature)
            .chain(implicit.map(|(&name, &offset)| (name, offset)))
            .collect()
    }

    /// The feature of this package that an entry enables. `x/y` enables the feature `x` if that
    /// dependency is optional; `x?/y` and `dep:x` enable none.
    fn enabled(&self, entry: &'a str, features: &HashSet<&str>) -> Result<Option<&'a str>, String> {
        let (is_known, what, enabled) = match (entry.strip_prefix("dep:"), entry.split_once('/')) {
            (Some(name), _) => (self.optional.contains_key(name), "optional dependency", None),
            (_, Some((name, _))) => {
                let enables = self.optional.contains_key(name) && features.contains(name);
                (
                    self.dependencies.contains(name.trim_end_matches('?')),
                    "dependency",
                    enables.then_some(name),
                )
            }
            _ => (features.contains(entry), "feature", Some(entry)),
        };
        if is_known {
            Ok(enabled)
        } else {
            Err(format!("{} names no {what} of this package", Quoted(entry)))
        }
    }
}

fn table<'a, 'i>(
    parent: &'a DeTable<'i>,
    key: &str,
) -> Result<Option<&'a DeTable<'i>>, (String, usize)> {
    let Some(value) = parent.get(key) else { return Ok(None) };
    value
        .get_ref()
        .as_table()
        .map(Some)
        .ok_or_else(|| (format!("expected a table for `{key}`"), value.span().start))
}

/// The parser has a limit of its own, so this only applies a lower one.
fn depth(root: &DeTable) -> usize {
    let (mut deepest, mut pending) = (1, root.values().map(|value| (value, 2)).collect::<Vec<_>>());
    while let Some((value, depth)) = pending.pop() {
        match value.get_ref() {
            DeValue::Table(table) => pending.extend(table.values().map(|it| (it, depth + 1))),
            DeValue::Array(array) => pending.extend(array.iter().map(|it| (it, depth + 1))),
            _ => continue,
        }
        deepest = deepest.max(depth);
    }
    deepest
}
