//! The sources of the consumer crates. They are modules here too, so that they are linted.

#![allow(dead_code)]

mod const_eval;
mod definition;
pub mod harness;
mod library;
mod points;
mod proc_macro;
#[path = "../../support/serve.rs"]
mod serve;
mod start_up;
mod tables;
mod user_function;
mod user_script;

// What the study declares for `user_function`, at each size.
downsets::poset! { pub struct Done { T0; T1: T0 } }
const MINUTES: [u16; 2] = [1, 1];
