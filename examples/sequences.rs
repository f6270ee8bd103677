//! A function of a state, computed for every state while this example is built.

downsets::poset! { struct Meal of Step { Shop; Cook: Shop; Lay; Eat: Cook, Lay } }

/// The number of sequences in which these steps can have been done.
#[downsets::tabulate]
const fn sequences(done: Meal) -> u32 {
    // `removable` has the steps that no other finished step needs: those that can have come last.
    let (mut total, mut last_steps) = (done.is_empty() as u32, done.removable());
    while let Some(step) = last_steps.next() {
        total += sequences(done.without(step)); // reads the value already made
    }
    total
}

fn main() {
    for done in Meal::all() {
        println!("{} for {done:?}", sequences(done));
    }
}

#[test]
fn the_table_can_be_laid_at_any_of_three_moments() {
    assert_eq!(sequences(Meal::FULL), 3);
}
