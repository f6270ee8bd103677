//! `name: needs` lines. A Makefile is cut into names by make's own rules (`make`), and a note or the
//! body of a `poset!` by what people mean (`note`). This module tells the two apart.

mod make;
mod note;

use std::collections::HashSet;

use super::cells::blanks::is_blank_in_list;
use super::draft::Draft;
use super::invalid;
use super::table::SAMPLED_ROWS;
use crate::Error;
use crate::quoting::Quoted;
use make::Kind;

pub(super) fn recognises(text: &str) -> bool {
    note::recognises(text) || make::recognises(text, SAMPLED_ROWS) && is_makefile(text, false)
}

/// `is_named` says that the user or the file's name has settled the format.
pub(super) fn read(text: &str, is_named: bool, draft: &mut Draft) -> Result<(), Error> {
    match is_makefile(text, draft.has_make_name) {
        true => {
            make::read(text, draft)?;
            if !draft.has_make_name {
                first_lost_rule(text).into_iter().for_each(|doubt| draft.warn(doubt));
            }
            Ok(())
        }
        false => note::read(text, is_named || draft.has_make_name, draft),
    }
}

/// One line with a tab or a `=` makes a Makefile of a note, and its `a or b` and `!a` into names.
fn first_lost_rule(text: &str) -> Option<Error> {
    let is_sign = |word: &str| ["or", "||"].contains(&word) || word.starts_with('!');
    if !text.split_whitespace().any(is_sign) {
        return None;
    }
    let statements: Vec<_> = make::statements(text).collect();
    let rules = statements.iter().filter_map(|statement| match statement.kind() {
        Kind::Rule { targets, needs, .. } => Some((targets, needs, statement.line)),
        _ => None,
    });
    let targets: HashSet<_> = rules.clone().flat_map(|rule| rule.0.split_whitespace()).collect();
    let is_lost = |word: &str| is_sign(word) && !targets.contains(word);
    let (_, needs, line) = rules.clone().find(|rule| rule.1.split_whitespace().any(is_lost))?;
    let cause = format!(
        "{} is read as plain names, since a Makefile has no choices or exclusions; if this is none, \
         indent no line with a tab, and leave out lines with `=`",
        Quoted(needs)
    );
    Some(invalid(cause).on_line(line))
}

/// What only a Makefile has decides first, then what only a note has, and then mere hints.
fn is_makefile(text: &str, has_make_name: bool) -> bool {
    let (mut is_note, mut has_hint) = (false, has_make_name);
    let has_statements = note::has_statements(text);
    let has_margin = !text.trim_start_matches('\n').starts_with('\t');
    for statement in make::statements(text) {
        match statement.kind() {
            Kind::Special => return true,
            Kind::Recipe if has_statements || !has_margin => is_note = true,
            Kind::Recipe => return true,
            Kind::Assignment | Kind::Setting | Kind::Directive if !has_statements => {
                if make::is_certain(&statement.text) {
                    return true;
                }
            }
            Kind::Rule { targets, needs, is_glued_double } => {
                let is_prose = |word: &str| {
                    word.ends_with(',') || ["and", "or"].contains(&word) || is_blank_in_list(word)
                };
                let may_be_rule = needs.contains("||") || needs.contains(['!', ',', ':']);
                is_note |= needs.split_whitespace().any(is_prose) || may_be_rule && !has_make_name;
                has_hint |= is_glued_double
                    || targets.ends_with(".o")
                    || statement.has_glued_comment
                    || [targets, needs].iter().any(|it| it.contains("\\ "))
                    || statement.text.split_whitespace().any(|word| word.starts_with("./"));
            }
            _ => is_note = true,
        }
        is_note |= has_statements && (!has_make_name || statement.text.ends_with(';'));
    }
    has_hint && !is_note
}

/// Refuses what only make can turn into names.
fn check_plain(name: &str) -> Result<(), Error> {
    if name.replace("$$", "").contains(['$', '%', '*']) || name.ends_with(':') {
        return Err(not_plain(name));
    }
    Ok(())
}

fn not_plain(name: &str) -> Error {
    let cause = "is a variable, a pattern or another rule; only plain names are read";
    invalid(format!("{} {cause}", Quoted(name)))
}
