//! `sum`, `min` and `max`. The compiler's tests compare them with plain loops on random posets.

downsets::poset! {
    struct Clocks: [u32; 6] of Node {
        Rc = (0, 0) { microamps: 40 };
        Xtal = (0, 1) { microamps: 300, trim: -128 };
        Doze = (0, 8) {};
        Pll = (0, 4): Rc | Xtal, !Doze { microamps: 0x384_u32, sleep: 0, trim: -7, };
        Uart = (5, 17): Pll { sleep: 1 }
    }
    ranks = false,
    exclusive = [[Rc, Xtal]],
    sum = [microamps: u32], min = [sleep: u8], max = [trim: i16]
}

#[test]
fn a_state_folds_the_numbers_of_its_points() {
    let on = Clocks::EMPTY.try_with(Node::Xtal).unwrap().try_with(Node::Uart).unwrap();
    assert_eq!((on.microamps(), on.sleep(), on.trim()), (1200, 0, -7));
    assert_eq!((Node::Pll.microamps(), Node::Uart.sleep(), Node::Xtal.trim()), (900, 1, -128));
}

#[test]
fn no_number_is_the_neutral_one() {
    const EMPTY: (u32, u8, i16) =
        (Clocks::EMPTY.microamps(), Clocks::EMPTY.sleep(), Clocks::EMPTY.trim());
    const DOZE: (u32, u8, i16) = (Node::Doze.microamps(), Node::Doze.sleep(), Node::Doze.trim());
    assert_eq!([EMPTY, DOZE], [(0, u8::MAX, i16::MIN); 2]);
}

#[test]
fn another_macro_can_pass_names_types_and_numbers() {
    macro_rules! lamps {
        ($name:ident: $type:ty, $red:expr, $green:literal) => {
            downsets::poset! {
                struct Lamps of Lamp { Red { $name: $red }; Green { $name: $green } }
                sum = [$name: $type], optimize = size
            }
        };
    }
    lamps!(balance: i128, -170141183460469231731687303715884105728, -0);
    assert_eq!((Lamps::FULL.balance(), Lamp::Green.balance()), (i128::MIN, 0));
}

#[test]
fn a_file_has_the_numbers_in_its_columns() {
    downsets::include_poset!(
        struct Plan of Task, "tests/poset/plan.csv",
        sum = [days: u8], max = [crew_size: usize], order = compact
    );
    let poured = Plan::from(Task::Pour);
    assert_eq!((poured.days(), poured.crew_size(), Plan::FULL.days()), (4, 5, 14));
    assert_eq!((Task::Frame.days(), Task::Cure.days(), Task::Dig.crew_size()), (10, 0, 2));
}
