//! Why a poset gets no tables, and what its user could change.

use super::BitOrder;
use crate::lattice::{over_limit, too_large};
use crate::meter::{Exceeded, Limits};
use crate::quoting::Quoted;
use crate::{Error, ErrorKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Refusal {
    /// The meter's memory is `max_table_bytes`.
    Over(Exceeded),
    /// ↓x and ↑x alone take more than `max_table_bytes`.
    TooManyPoints,
    TooManyDownSets,
}

impl From<Exceeded> for Refusal {
    fn from(exceeded: Exceeded) -> Self {
        Self::Over(exceeded)
    }
}

impl Refusal {
    /// `no_ranks` is how the user would turn ranks off, if that is possible.
    pub fn error(self, limits: Limits, order: BitOrder, no_ranks: Option<&str>) -> Error {
        let without_ranks = match no_ranks {
            Some(words) => format!("; if you need no ranks, use `{words}`"),
            None => String::new(),
        };
        match self {
            Self::Over(exceeded) => over_limit(exceeded, limits, order, &without_ranks),
            Self::TooManyPoints => {
                let advice = format!(", whatever the layout and the order{without_ranks}");
                too_large(limits.memory, &advice)
            }
            Self::TooManyDownSets => Error::new(
                ErrorKind::Limit,
                format!(
                    "this poset has 2^128 down-sets or more, and ranks stop at `u128`\
                     {without_ranks}; on the command line, `downsets rank`, `unrank` and `list` \
                     take numbers of any size"
                ),
            ),
        }
    }
}

/// For a number, or a table of values.
pub(super) fn no_room(name: &str, max_table_bytes: u64) -> Error {
    let cause = format!("with {}, the tables take more than {max_table_bytes} bytes", Quoted(name));
    Error::new(ErrorKind::Limit, cause).with_setting("max_table_bytes")
}
