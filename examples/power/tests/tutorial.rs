//! The tutorial's power manager: the chip of `src/chip.rs`, cut down to eight nodes.

downsets::poset! {
    pub struct Clocks: [u32; 2] of Node {
        // name = (register, bit): what it needs { its numbers };
        Rc = (0, 0) { microamps: 40 };
        Xtal = (0, 1) { microamps: 300 };
        Pll = (0, 8): Xtal { microamps: 900 };
        CpuClock = (0, 16): Rc | Pll { microamps: 25 };
        Cpu = (1, 0): CpuClock { microamps: 480 };
        SerialClock = (1, 1): Rc { microamps: 20 };
        Uart = (1, 4): SerialClock { microamps: 32, sleep: 1 };
        Spi = (1, 8): SerialClock { microamps: 48, sleep: 0 };
    }
    sum = [microamps: u32],
    min = [sleep: u8], // the deepest sleep mode in which a node still works
    ranks = false,     // nothing here numbers the states
    derive = [Serde]
}

#[test]
fn a_state_is_always_valid() -> Result<(), InvalidClocks> {
    let on = Clocks::EMPTY.try_with(Node::Uart)?; // brings in SerialClock and Rc
    assert_eq!(on.bits(), [0x01, 0x12]); // the values of the two registers
    assert_eq!((on.microamps(), on.sleep()), (92, 1));
    assert_eq!(Clocks::from_bits([0x00, 0x10]), None); // Uart without its clock

    let error = Clocks::EMPTY.try_with(Node::Cpu).unwrap_err();
    assert_eq!(error.to_string(), "invalid Clocks: `CpuClock` needs one of `Rc`, `Pll`");
    Ok(())
}

/// Firmware would write `state.bits()` to the registers at each step.
fn switch(steps: impl Iterator<Item = (Node, Clocks)>) -> String {
    let sign = |node, state: Clocks| if state.contains(node) { '+' } else { '-' };
    steps.map(|(node, state)| format!("{}{node}", sign(node, state))).collect::<Vec<_>>().join(" ")
}

#[test]
fn two_drivers_share_a_clock() -> Result<(), downsets::RequestError<Clocks>> {
    let mut wants = downsets::Requests::<Clocks>::new();
    assert_eq!(switch(wants.request(Node::Uart)?), "+Rc +SerialClock +Uart");
    assert_eq!(switch(wants.request(Node::Spi)?), "+Spi");
    assert_eq!(switch(wants.release(Node::Uart)?), "-Uart"); // Spi still needs the clock
    assert_eq!(switch(wants.release(Node::Spi)?), "-Spi -SerialClock -Rc");
    Ok(())
}

#[test]
fn the_cpu_changes_its_clock() -> Result<(), downsets::RequestError<Clocks>> {
    let mut wants = downsets::Requests::<Clocks>::new();
    assert_eq!(switch(wants.request(Node::Rc)?), "+Rc");
    assert_eq!(switch(wants.request(Node::Cpu)?), "+CpuClock +Cpu");
    assert!(wants.release(Node::Rc).is_err()); // that would stop the CPU, so nothing changes
    assert_eq!(switch(wants.replace(Node::Rc, Node::Pll)?), "+Xtal +Pll -Rc");
    Ok(())
}

// Next year's firmware: a new node, other bits, and no SPI.
downsets::poset! {
    pub struct NewClocks { Watchdog; Rc; SerialClock: Rc; Uart: SerialClock }
    derive = [Serde]
}

#[test]
fn a_stored_state_survives_an_edit() -> Result<(), InvalidClocks> {
    let mut page = [0; 64];
    let on = Clocks::EMPTY.try_with(Node::Uart)?;
    let length = serde_json_core::to_slice(&on, &mut page).unwrap();
    assert_eq!(&page[..length], br#"["Rc","SerialClock","Uart"]"#);

    let (loaded, _) = serde_json_core::from_slice::<NewClocks>(&page[..length]).unwrap();
    assert_eq!(format!("{loaded:?}"), "NewClocks(Rc | SerialClock | Uart)");
    assert!(serde_json_core::from_slice::<NewClocks>(br#"["Rc","SerialClock","Spi"]"#).is_err());
    Ok(())
}
