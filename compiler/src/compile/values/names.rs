//! The names of tables, which become those of functions as they stand.

use super::numbers::invalid;
use super::table::Table;
use crate::Error;
use crate::compile::emit::identifier;
use crate::quoting::Quoted;

/// What holds in every language. Each emitter also refuses the names that it uses itself.
pub(super) fn check(tables: &[Table]) -> Result<(), Error> {
    for (index, Table { name, .. }) in tables.iter().enumerate() {
        let quoted = Quoted(name);
        if !identifier::is_function(name) {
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
