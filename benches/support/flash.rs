//! The flash of programs for a Cortex-M3.
//!
//! Every program has the start-up code of `cortex-m-rt`. Rust is built with `opt-level = "s"` and
//! LTO. C is one file for `arm-none-eabi-gcc -Os`.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use downsets_compiler::compile::Lang;

use crate::{Outcome, tool};

const TARGET: &str = "thumbv7m-none-eabi";
const C_COMPILER: &str = "arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb -Os -ffreestanding \
    -ffunction-sections -fdata-sections";
const MANIFEST: &str = r#"
[workspace]
[package]
name = "chip"
edition = "2024"
[dependencies]
cortex-m-rt = "0.7"
[profile.release]
opt-level = "s"
lto = true
codegen-units = 1
panic = "abort"
"#;
const NOTHING: &str = "fn run(_: *const u8, _: usize, _: usize) {}";
const IN_C: &str = "unsafe extern \"C\" { fn run(mask: *const u8, added: usize, dropped: usize); }";

/// The bytes of some programs.
pub struct Flash {
    /// The bytes of a program whose `run` does nothing.
    pub start_up: usize,
    /// Of each source, with the start-up code.
    pub programs: Vec<usize>,
}

impl Flash {
    /// Builds each source in `folder`. It defines `run`, which takes a pointer and two indices.
    pub fn measure(folder: &Path, sources: &[(Lang, String)]) -> Outcome<Self> {
        let programs = folder.join("src/bin");
        if programs.exists() {
            fs::remove_dir_all(&programs)?;
        }
        fs::create_dir_all(&programs)?;
        let add = |name: &str, run: &str| {
            let source = format!("{}{run}", include_str!("start.rs.in"));
            fs::write(programs.join(name).with_extension("rs"), source)
        };
        add("nothing", NOTHING)?;
        let mut linking = format!("cargo::rustc-link-search={}\n", folder.display());
        linking += "cargo::rustc-link-arg-bins=-Tlink.x\n";
        for (at, (lang, source)) in sources.iter().enumerate() {
            let name = format!("program_{at}");
            if *lang == Lang::Rust {
                add(&name, source)?;
                continue;
            }
            add(&name, IN_C)?;
            fs::write(folder.join(format!("run_{at}.c")), source)?;
            tool::run(folder, &format!("{C_COMPILER} -c run_{at}.c"))?;
            writeln!(linking, "cargo::rustc-link-arg-bin={name}={}/run_{at}.o", folder.display())?;
        }
        fs::write(folder.join("Cargo.toml"), MANIFEST)?;
        fs::write(folder.join("memory.x"), include_str!("../../firmware/memory.x"))?;
        fs::write(
            folder.join("build.rs"),
            format!("fn main() {{ print!(\"{{}}\", {linking:?}); }}"),
        )?;
        tool::run(folder, &format!("cargo build --release --target {TARGET} --target-dir target"))?;

        let programs = (0..sources.len()).map(|at| bytes(folder, &format!("program_{at}")));
        Ok(Self {
            start_up: bytes(folder, "nothing")?,
            programs: programs.collect::<Outcome<_>>()?,
        })
    }
}

/// Code and constants, and the first values of variables.
fn bytes(folder: &Path, program: &str) -> Outcome<usize> {
    let table =
        tool::run(folder, &format!("arm-none-eabi-size target/{TARGET}/release/{program}"))?;
    let row = table.lines().nth(1).ok_or("`size` printed no row")?;
    Ok(row.split_whitespace().take(2).map(str::parse::<usize>).sum::<Result<_, _>>()?)
}
