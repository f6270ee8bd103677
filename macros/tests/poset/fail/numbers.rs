downsets::poset! { struct Overflow { A { load: 200 }; B { load: 56 } } sum = [load: u8] }
downsets::poset! { struct Underflow { A { load: -100 }; B { load: -29 }; C { load: 5 } } sum = [load: i8] }
downsets::poset! { struct Large { A { load: 256 } } max = [load: u8] }
downsets::poset! { struct Negative { A { load: -1 } } min = [load: u8] }
downsets::poset! { struct Suffix { A { load: 4k } } sum = [load: u32] }
downsets::poset! { struct Fraction { A { load: 1.5 } } sum = [load: u32] }
downsets::poset! { struct Unknown { A { lode: 1 } } sum = [load: u8], min = [sleep: u8] }
downsets::poset! { struct Undeclared { A { load: 1 } } }
downsets::poset! { struct GivenTwice { A { load: 1, load: 2 } } sum = [load: u8] }
downsets::poset! { struct DeclaredTwice { A } sum = [load: u8], max = [load: u8] }
downsets::poset! { struct OfState { A } sum = [len: u8] }
downsets::poset! { struct OfPoint { A } sum = [index: u8] }
downsets::poset! { struct Keyword { A } sum = [yield: u8] }
downsets::poset! { struct Capital { A } sum = [Load: u8] }
downsets::poset! { struct Untyped { A } sum = [load] }
downsets::poset! { struct Float { A } sum = [load: f32] }
downsets::poset! { struct TooEarly { A; B { load: 1 }: A } sum = [load: u8] }

fn main() {}
