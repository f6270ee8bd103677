//! A power manager for a made-up wireless microcontroller. It needs no `std` and no heap.

#![no_std]

pub mod chip;
pub mod day;
pub mod drivers;
pub mod manager;
pub mod speed;
pub mod stored;
