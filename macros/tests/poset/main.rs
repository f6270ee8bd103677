//! `poset!` and `include_poset!`, as users call them.

#[path = "../../../tests/support/consumer.rs"]
mod consumer;
mod consumers;
mod derives;
mod included;
mod map;
mod numbers;
mod power;
mod q23;
mod registers;
mod requests;
mod rules;
mod state;
mod surroundings;

#[test]
fn errors_are_where_the_fault_is() {
    trybuild::TestCases::new().compile_fail("tests/poset/fail/*.rs");
}
