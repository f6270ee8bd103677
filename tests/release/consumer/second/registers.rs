//! A type with chosen bits, derives and tables, by each way in and as it was stored.

use std::process::Command;

use super::BOARD;

/// Tests a `Board` of `Part` against the stored numbering, and uses what was derived for it.
macro_rules! board_tests {
    () => {
        use downsets::tabulate;

        /// The user's own methods, which no later release may generate.
        impl Board {
            fn try_with(self, part: Part) -> Option<Self> {
                self.addable().any(|other| other == part).then(|| self.with(part))
            }

            const fn sum(self) -> u16 {
                squares(self)
            }
        }

        #[tabulate]
        const fn squares(board: Board) -> u16 {
            let (mut total, mut parts) = (0, board.iter());
            while let Some(part) = parts.next() {
                total += (part.index() * part.index() + 1) as u16;
            }
            total
        }

        #[tabulate(max_states = 100, table(used), crate = ::downsets)]
        const fn sequences(board: Board) -> u32 {
            let (mut total, mut last_parts) = (board.is_empty() as u32, board.removable());
            while let Some(part) = last_parts.next() {
                total += sequences(board.without(part));
            }
            total
        }

        #[test]
        fn the_numbering_is_the_stored_one() {
            let mut lines = super::BOARD.lines();
            let head = format!("{:016x} {}", Board::FINGERPRINT, Board::COUNT);
            assert_eq!(lines.next(), Some(&*head));
            for (board, line) in Board::all().zip(lines) {
                let (rank, bits): (u8, u32) = (board.rank(), board.bits());
                assert!(line.starts_with(&format!("{rank} {bits:x} {} ", board.sum())), "{line}");
                assert_eq!([Board::from_rank(rank), Board::from_bits(bits)], [Some(board); 2]);
            }
            assert_eq!(const { sequences(Board::EMPTY.with(Part::Usb)) }, 3);
            assert_eq!((Part::Radio as u8, Part::from_index(1)), (30, None));
            assert_eq!(Board::EMPTY.try_with(Part::Pll), None);
            crate::second::generic::use_state::<Board>();
            crate::second::generic::use_map::<Board>();
        }

        #[test]
        fn the_derived_traits_read_and_write_as_they_did() {
            let mut board = Part::Led | Part::Crystal;
            board |= Part::Pll;
            assert_eq!(board | Part::Rail, Part::Rail | board);
            let text = format!("{board}, {board:#x} {board:X} {board:b}");
            assert_eq!(text, "Led | Pll | Rail | Crystal, 0x305 305 1100000101");
            assert_eq!("Crystal|Rail | Pll | Led".parse(), Ok(board));
            assert_eq!(Board::try_from(0x305), Ok(board));

            let error: <Board as std::str::FromStr>::Err = Board::try_from(0x200).unwrap_err();
            assert_eq!(const { Board::from_bits(0x002) }, None);
            assert_eq!(error.unmet_need(), Some((Part::Crystal, Part::Rail)));
            assert_eq!(Board::try_from(0x002).unwrap_err().unmet_need(), None);
            assert_eq!(std::collections::HashSet::from([error, error]).len(), 1);
            let _: Box<dyn std::error::Error + Send + Sync> = error.into();
        }
    };
}

mod declared {
    downsets::poset! {
        struct Board: u32 of Part {
            Rail = 8;
            Crystal: Rail;
            Reference: Rail;
            Pll = 2: Crystal;
            Adc: Reference, Crystal;
            Radio = 30: Pll;
            Usb = 17: Pll, Reference;
            Rtc = 20: Backup;
            Backup;
            Led = 0;
        }
        derive = [Display, FromStr, TryFrom, BitOr, Hex, State], optimize = balanced
    }
    board_tests!();
}

mod included {
    downsets::include_poset!(
        struct Board: u32 of Part,
        "posets/board.txt",
        bits = [
            "Rail" = 8, "Crystal" = 9, "Pll" = 2, "Radio" = 30, "Usb" = 17, "Reference" = 10,
            "Adc" = 3, "Backup" = 21, "Rtc" = 20, "Led" = 0,
        ],
        derive = [Display, FromStr, TryFrom, BitOr, Hex],
        labels = false,
        strict = true,
    );
    board_tests!();
}

/// One module for each file of Rust with a `Board` and its packed tables.
macro_rules! files {
    ($($module:ident: $path:expr,)*) => {$(
        mod $module {
            include!($path);
            board_tests!();

            #[test]
            fn the_packed_tables_have_the_stored_values() {
                const DRAW: u16 = Board::FULL.draw();
                assert_eq!(DRAW, Board::FULL.sum());
                for (board, line) in Board::all().zip(super::BOARD.lines().skip(1)) {
                    let (trim, volts): (i32, f32) = (board.trim(), board.volts());
                    let (within, highest) = (u8::from(board.within()), board.highest());
                    let highest = highest.map_or("-", Part::name);
                    let values = format!(" {} {trim} {volts:.2} {within} {highest}", board.draw());
                    assert!(line.ends_with(&values), "{line} against{values}");
                }
            }
        }
    )*};
}

files! {
    stored: "../../stored/second/board.rs",
    built: concat!(env!("OUT_DIR"), "/board.rs"),
}

#[test]
fn each_header_gives_the_stored_numbering_and_values() {
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("program");
    for header in ["stored/second/board.h", concat!(env!("OUT_DIR"), "/board.h")] {
        let mut cc = Command::new("cc");
        cc.args(["-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror", "-include", header]);
        cc.args(["consumer/second/program.c", "-o"]).arg(&program);
        assert!(cc.status().unwrap().success());
        let output = Command::new(&program).output().unwrap();
        assert!(output.status.success(), "{header}: {}", String::from_utf8_lossy(&output.stderr));
        assert_eq!(String::from_utf8_lossy(&output.stdout), BOARD, "{header}");
    }
}
