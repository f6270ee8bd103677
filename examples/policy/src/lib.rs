//! How a weather buoy starts up, from whatever is still running after a loss of power.
//!
//! `build.rs` has solved every state, so all that is left is [`Buoy::next_task`].

#![no_std]

include!(concat!(env!("OUT_DIR"), "/buoy.rs"));

/// The best schedule from a state: each task, with the state after it.
pub fn schedule(mut running: Buoy) -> impl Iterator<Item = (Task, Buoy)> {
    core::iter::from_fn(move || {
        let task = running.next_task()?;
        running = running.with(task);
        Some((task, running))
    })
}
