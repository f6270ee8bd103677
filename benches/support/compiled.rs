//! The poset from the build script: `State` has the default layout, and `Fast` that of `speed`.

#![allow(dead_code, reason = "each benchmark uses its own part")]

include!(concat!(env!("OUT_DIR"), "/poset.rs"));
