downsets::poset! { struct NoArray { Uart = (5, 17); } }
downsets::poset! { struct Short: [u32; 2] { Uart = (5, 17); } }
downsets::poset! { struct Narrow: [u8; 6] { Uart = (5, 17); } }
downsets::poset! { struct Twice: [u8; 2] { Uart = (1, 0); Spi = 8; } }
downsets::poset! { struct Long: [u64; 2] { Uart; } }
downsets::poset! { struct Nothing: [u8; 0] { Uart; } }

fn main() {}
