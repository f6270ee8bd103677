//! All that firmware does with a chip of 202 domains.

#![no_std]
#![no_main]

downsets_firmware::switching_probe!(Chip, Part);
