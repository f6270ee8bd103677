//! The names of tables, which become those of functions as they stand.

use super::numbers::invalid;
use super::table::Table;
use crate::Error;
use crate::quoting::Quoted;

/// What holds in every language. Each emitter also refuses the names that it uses itself.
pub(super) fn check(tables: &[Table]) -> Result<(), Error> {
    for (index, Table { name, .. }) in tables.iter().enumerate() {
        let is_word = |word: &str| {
            !word.is_empty() && word.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9'))
        };
        let quoted = Quoted(name);
        if !name.starts_with(|c: char| c.is_ascii_lowercase()) || !name.split('_').all(is_word) {
            return Err(invalid(format!(
                "{quoted} cannot name a table; use lower-case ASCII words with `_` between them, \
                 such as `next_task`"
            )));
        }
        if tables[..index].iter().any(|earlier| earlier.name == *name) {
            return Err(invalid(format!("two tables are named {quoted}; rename one")));
        }
    }
    Ok(())
}
