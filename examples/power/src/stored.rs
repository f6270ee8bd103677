//! Keeps a state in flash, as the names of its nodes. An update may move bits and add nodes.

use serde_json_core::{de, ser};

use crate::chip::Clocks;
use crate::manager::{Error, Manager, Registers};

/// Returns the part of the page that it has written.
pub fn save(state: Clocks, page: &mut [u8]) -> Result<&[u8], ser::Error> {
    let length = serde_json_core::to_slice(&state, page)?;
    Ok(&page[..length])
}

/// Exactly the nodes that were saved. It fails if one is gone, or if they now break a rule.
pub fn load(page: &[u8]) -> Result<Clocks, de::Error> {
    serde_json_core::from_slice(page).map(|(state, _)| state)
}

/// Requests each node of the state, inputs before their users. After an error, those before it stay.
pub fn restore(state: Clocks, power: &mut Manager<impl Registers>) -> Result<(), Error> {
    Clocks::EMPTY.steps_to(state).try_for_each(|(node, _)| power.request(node))
}
