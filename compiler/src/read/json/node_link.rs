//! What `networkx.node_link_data` writes: `nodes` with an `id`, and `edges` (before networkx 3.6,
//! `links`) with a `source` and a `target`.

use std::borrow::Cow;
use std::collections::HashSet;

use super::value::{Numbers, Value};
use crate::Error;
use crate::quoting::Quoted;
use crate::read::cells::headings::heads_exclusions;
use crate::read::draft::Draft;

/// A map of needs may have points named `nodes` and `edges`, so the values decide.
pub(super) fn recognises(entries: &[(Value, Value)]) -> bool {
    let is_list = |key: Value| matches!(key.text, r#""nodes""# | r#""links""# | r#""edges""#);
    let is_flag = |key: Value| matches!(key.text, r#""directed""# | r#""multigraph""#);
    let is_edgeless = || {
        let has_no_links = |&(key, value): &(Value, Value)| {
            key.text != r#""nodes""#
                && value.elements().is_ok_and(|mut elements| elements.next().is_none())
        };
        entries.len() == 2
            && entries.iter().all(|&(key, value)| is_list(key) && value.is_array())
            && entries.iter().any(has_no_links)
    };
    entries.iter().any(|&(key, value)| {
        is_list(key) && value.is_nested_array()
            || is_flag(key) && matches!(value.text, "true" | "false")
    }) || is_edgeless()
}

pub(super) fn read<'a>(root: Value<'a>, draft: &mut Draft) -> Result<(), Error> {
    let [directed, nodes, links] = fields(root, [&["directed"], &["nodes"], &["edges", "links"]])?;
    match directed {
        Some(flag) if flag.text == "false" => {
            let cause = "an undirected graph (`\"directed\": false`) does not say which end of \
                         an edge comes first";
            return Err(flag.error(cause));
        }
        Some(flag) if flag.text != "true" => return Err(flag.expected("`true` or `false`")),
        _ => {}
    }
    let links = links.ok_or_else(|| root.error("node-link data needs `edges` or `links`"))?;
    let nodes_come_first = nodes.is_some_and(|nodes| nodes.offset() < links.offset());
    nodes.and_then(first_exclusion).into_iter().for_each(|doubt| draft.warn(doubt));
    let mut numbers = Numbers::default();
    let nodes = nodes.map_or_else(|| Ok(Nodes::default()), |it| Nodes::read(it, &mut numbers))?;
    let mut points = Points { draft, is_string: Vec::new() };
    if nodes_come_first {
        nodes.add_to(&mut points)?;
    }
    let links = links.elements()?.map(ends).collect::<Result<Vec<_>, _>>()?;
    let are_positions = nodes.hold_positions(&links, &mut numbers);
    let (mut unlisted, mut by_position) = (None, vec![None; nodes.ids.len()]);
    for [source, target] in links {
        let mut point = |end: Value<'a>| {
            let position = end.text.parse::<usize>().ok().filter(|_| are_positions);
            if let Some(position) = position {
                // Remembered, since a short link can stand for a long name.
                let known: &mut Option<usize> = &mut by_position[position];
                let point =
                    known.map_or_else(|| points.add(&nodes.ids[position], end.line()), Ok)?;
                return Ok(*known.insert(point));
            }
            let id = nodes.end_of_link(end, &mut numbers)?;
            if !nodes.ids.is_empty() && unlisted.is_none() && !nodes.names.contains(&*id.name) {
                let cause =
                    "is none of the `nodes`, and is read as a new point; correct it, or list it";
                unlisted = Some(end.error(format!("{} {cause}", Quoted(&id.name))));
            }
            points.add(&id, end.line())
        };
        let (before, after) = if source.offset() < target.offset() {
            (point(source)?, point(target)?)
        } else {
            let after = point(target)?;
            (point(source)?, after)
        };
        points.draft.edges(&[before], &[after], source.line())?;
    }
    unlisted.into_iter().for_each(|doubt| points.draft.warn(doubt));
    if nodes_come_first { Ok(()) } else { nodes.add_to(&mut points) }
}

/// The attributes of a node are not read, and one of these would change the states.
fn first_exclusion(nodes: Value) -> Option<Error> {
    let mut entries = nodes.elements().ok()?.flat_map(|node| node.entries().unwrap_or_default());
    let (key, _) = entries.find(|(key, value)| {
        !["[]", "null", "\"\""].contains(&value.text)
            && key.name().is_ok_and(|name| heads_exclusions(&name))
    })?;
    let cause = "of a node is not read; write exclusions in records, or give them as `exclusive`";
    Some(key.error(format!("{} {cause}", Quoted(&key.name().ok()?))))
}

/// Beside a `source` and a `target`, `from` and `to` are attributes like any other.
fn ends(link: Value) -> Result<[Value; 2], Error> {
    let ends = match link.is_array() {
        true => link.elements()?.map(Some).collect::<Vec<_>>().try_into().unwrap_or([None; 2]),
        false => match fields(link, [&["source"], &["target"]])? {
            [Some(source), Some(target)] => return Ok([source, target]),
            _ => fields(link, [&["source", "from"], &["target", "to"]])?,
        },
    };
    match ends {
        [Some(source), Some(target)] => Ok([source, target]),
        _ => Err(link.expected("an edge with a `source` and a `target`")),
    }
}

/// The value of each wanted field of an object. A field goes by any one of its keys.
fn fields<'a, const N: usize>(
    object: Value<'a>,
    wanted: [&[&str]; N],
) -> Result<[Option<Value<'a>>; N], Error> {
    let mut values = [None; N];
    for (key, value) in object.entries()? {
        let name = key.name()?;
        if let Some(field) = wanted.iter().position(|keys| keys.contains(&&*name))
            && values[field].replace(value).is_some()
        {
            return Err(key.error(format!("`{}` is given twice", wanted[field].join("` or `"))));
        }
    }
    Ok(values)
}

struct Id<'a> {
    name: Cow<'a, str>,
    value: Value<'a>,
}

impl<'a> Id<'a> {
    /// An array is a Python tuple, and is named as in `(0,1)`.
    fn new(value: Value<'a>, numbers: &mut Numbers<'a>) -> Result<Self, Error> {
        if !value.is_array() {
            return Ok(Self { name: numbers.name(value)?, value });
        }
        let part = |element: Value<'a>| element.name().map(|_| element.text);
        let parts = value.elements()?.map(part).collect::<Result<Vec<_>, _>>()?;
        Ok(Self { name: format!("({})", parts.join(",")).into(), value })
    }
}

#[derive(Default)]
struct Nodes<'a> {
    ids: Vec<Id<'a>>,
    names: HashSet<Cow<'a, str>>,
    /// Whether some node has no `id`, and so goes by its position.
    has_positions: bool,
}

impl<'a> Nodes<'a> {
    fn read(list: Value<'a>, numbers: &mut Numbers<'a>) -> Result<Self, Error> {
        let mut nodes = Self::default();
        for (position, node) in list.elements()?.enumerate() {
            let [id] = if node.is_object() { fields(node, [&["id"]])? } else { [Some(node)] };
            nodes.has_positions |= id.is_none();
            let by_position = || Ok(Id { name: position.to_string().into(), value: node });
            let id = id.map_or_else(by_position, |id| Id::new(id, numbers))?;
            nodes.names.insert(id.name.clone());
            nodes.ids.push(id);
        }
        Ok(nodes)
    }

    fn add_to(&self, points: &mut Points) -> Result<(), Error> {
        self.ids.iter().try_for_each(|id| points.add(id, id.value.line()).map(drop))
    }

    /// Whether each end is a position in the list, as D3 takes it, and some end is no ID.
    fn hold_positions(&self, links: &[[Value<'a>; 2]], numbers: &mut Numbers<'a>) -> bool {
        let mut ends = links.iter().flatten();
        ends.clone().all(|&end| self.is_position(end))
            && ends.any(|end| !self.names.contains(numbers.prefer(end.text)))
    }

    fn is_position(&self, end: Value) -> bool {
        end.text.parse().is_ok_and(|number: usize| number < self.ids.len())
    }

    /// As in networkx, an edge may bring in a new node, unless it seems to mean a listed one.
    fn end_of_link(&self, end: Value<'a>, numbers: &mut Numbers<'a>) -> Result<Id<'a>, Error> {
        let id = Id::new(end, numbers)?;
        if (self.is_position(end) || self.has_positions) && !self.names.contains(&*id.name) {
            return Err(end.error(format!("no node has the `id` {}", Quoted(&id.name))));
        }
        Ok(id)
    }
}

struct Points<'g> {
    draft: &'g mut Draft,
    /// For each point, since `1` and `"1"` are two nodes to networkx, but have one name.
    is_string: Vec<bool>,
}

impl Points<'_> {
    fn add(&mut self, id: &Id, line: usize) -> Result<usize, Error> {
        let point = self.draft.point(&id.name, line)?;
        if point == self.is_string.len() {
            self.is_string.push(id.value.is_string());
        }
        if self.is_string[point] != id.value.is_string() {
            let cause = format!("the id {} is written with and without quotes", Quoted(&id.name));
            return Err(id.value.error(cause));
        }
        Ok(point)
    }
}
