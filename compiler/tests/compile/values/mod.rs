//! Packed tables of the user's values.

mod emitted;
#[cfg(feature = "lattice")]
mod lattices;
mod patterns;
mod refusals;
mod sizes;
mod systems;
