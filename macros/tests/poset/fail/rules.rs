downsets::poset! { struct Brackets { Rc; Xtal; Pll: (Rc | Xtal); } }
downsets::poset! { struct Word { Rc; Xtal; Pll: Rc or Xtal; } }
downsets::poset! { struct Mixed { Rc; Doze; Pll: Rc | !Doze; } }
downsets::poset! { struct Unknown { Rc; Pll: Rc | Xtal, !Doze; } }
downsets::poset! { struct Itself { Pll: !Pll; } }
downsets::poset! { struct Cycle { Rc; Pll: Rc | Divider; Divider: Pll; } }
downsets::poset! { struct Flat { Rc; Xtal; } exclusive = [Rc, Xtal] }
downsets::poset! { struct Stranger { Rc; Xtal; } exclusive = [[Rc, Xtl]] }
downsets::poset! { struct Repaired { Rc; Xtal: !Rc; } derive = [Repair] }

fn main() {}
