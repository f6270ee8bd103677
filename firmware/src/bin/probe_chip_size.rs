//! As `probe_chip`, with `optimize = size`.

#![no_std]
#![no_main]

downsets_firmware::switching_probe!(SmallChip, SmallPart);
