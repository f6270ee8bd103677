//! The macros' syntax for choices, exclusions and types without ranks. The compiler's own tests
//! hold each method to brute force.

downsets::poset! {
    struct Clocks of Node {
        Rc;
        Xtal;
        Doze;
        Pll: Rc | Xtal, !Doze;
        Uart: Pll;
    }
    exclusive = [[Rc, Xtal]],
    derive = [TryFrom, FromStr]
}

// The same rules: each exclusion is written at its other end, and the choice is turned round.
downsets::poset! { struct Mirrored { Rc; Xtal: !Rc; Doze: !Pll; Pll: Xtal || Rc; Uart: Pll } }
downsets::poset! {
    struct Unranked { Rc: !Xtal; Xtal; Doze; Pll: Rc | Xtal, !Doze; Uart: Pll }
    ranks = false
}
downsets::include_poset! { struct Read, "tests/poset/clocks.rules", exclusive = [["Rc", Xtal]] }
downsets::poset! { struct Glitchless of Source { Rc; Xtal; Cpu: Rc | Xtal } }
downsets::include_poset! { struct Wide, "tests/poset/wide.txt", ranks = false }

fn is_valid(mask: u8) -> bool {
    let [rc, xtal, doze, pll, uart] = [0, 1, 2, 3, 4].map(|bit| mask >> bit & 1 == 1);
    !(rc && xtal) && (!pll || (rc || xtal) && !doze) && (!uart || pll) && mask < 32
}

#[test]
fn each_spelling_has_the_states_that_the_rules_allow() {
    assert!(Clocks::all().map(Clocks::bits).eq((0..=255).filter(|&mask| is_valid(mask))));
    for mask in 0..=255 {
        let accepted = [
            Clocks::from_bits(mask).is_some(),
            Mirrored::from_bits(mask).is_some(),
            Unranked::from_bits(mask).is_some(),
            Read::from_bits(mask).is_some(),
        ];
        assert_eq!(accepted, [is_valid(mask); 4], "{mask:#b}");
    }
    let others = [Mirrored::FINGERPRINT, Unranked::FINGERPRINT, Read::FINGERPRINT];
    assert_eq!(others, [Clocks::FINGERPRINT; 3]);
}

#[test]
fn each_error_names_the_broken_rule() {
    let no_source = "invalid Clocks: `Pll` needs one of `Rc`, `Xtal`";
    assert_eq!(Clocks::EMPTY.try_with(Node::Uart).unwrap_err().to_string(), no_source);
    assert_eq!(Clocks::try_from(0b01000).unwrap_err().to_string(), no_source);
    assert_eq!("Pll".parse::<Clocks>().unwrap_err().to_string(), no_source);
    let on = Clocks::EMPTY.try_with(Node::Xtal).unwrap().try_with(Node::Uart).unwrap();
    assert_eq!(on.try_with(Node::Doze).unwrap_err().conflict(), Some((Node::Pll, Node::Doze)));
    assert_eq!(on.without(Node::Xtal), Clocks::EMPTY);
}

#[test]
fn a_choice_with_no_exclusion_keeps_its_user_on() {
    let [slow, fast] = [0b101, 0b110].map(|mask| Glitchless::from_bits(mask).unwrap());
    assert!(slow.steps_to(fast).map(|(point, _)| point).eq([Source::Xtal, Source::Rc]));
}

#[test]
fn a_file_is_compiled_without_ranks() {
    for &point in WideItem::ALL {
        let state = Wide::EMPTY.with(point);
        assert_eq!(Wide::from_bits(state.bits()), Some(state));
        assert!(state.contains(point) && !state.without(point).contains(point));
    }
}
