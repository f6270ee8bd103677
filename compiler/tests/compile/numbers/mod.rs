//! Numbers on points: `sum`, `min` and `max`.

mod emitted;
mod random;
mod refusals;
mod sizes;
