//! Exact counts and uniform samples of down-sets. Start at [`Counter`].

// What is asked.
pub(crate) mod conditions;
mod counter;

// The questions.
mod samples;
mod sizes;
mod split;
mod total;

// Each question has `methods` turn the poset into sums and products, and takes those in its own
// `arithmetic`; `rules` branches until what is left is a plain poset. All but the samples
// steer these by `tuning`.
pub(crate) mod arithmetic;
pub(crate) mod methods;
pub(crate) mod rules;
pub(crate) mod tuning;

pub use counter::Counter;
pub use num_bigint::BigUint;
pub use samples::Samples;
pub use split::Summand;
