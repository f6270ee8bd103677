// Compilers align short line numbers differently, so each quoted line comes before line 10.
#![deny(deprecated)]

mod tables {
    downsets::q23_tables! { static POINTS; #[deprecated = "the caller's"] pub const CLASS_T; }
}

fn main() {
    let _ = (tables::POINTS[0], tables::CLASS_T[0]);
}
