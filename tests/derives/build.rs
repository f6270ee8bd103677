//! Writes types with `Derive::Serde` to files.

use std::path::PathBuf;

use downsets_compiler::compile::{Builder, Derive, Lang, MaskType};
use downsets_compiler::{Error, Poset};

fn main() -> Result<(), Error> {
    println!("cargo:rerun-if-changed=build.rs");
    let folder = PathBuf::from(std::env::var_os("OUT_DIR").unwrap());
    let mut grants = Poset::builder();
    grants.edge("Login", "Billing").edge("Login", "Admin").point("Audit");
    let builder = Builder::new("Grants").derive([Derive::Serde]);
    builder.compile(&grants.build()?)?.write(Lang::Rust, folder.join("grants.rs"))?;

    grants.exclusion("Billing", "Admin").choice("Audit", &["Billing", "Admin"]);
    let builder = builder.derive([Derive::State]).ranks(false).registers(MaskType::U8, 2);
    let builder = builder.bit("Login", 15).bit("Billing", 1).bit("Admin", 2).bit("Audit", 3);
    builder.compile(&grants.build()?)?.write(Lang::Rust, folder.join("grants_with_all.rs"))
}
