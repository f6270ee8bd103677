//! Compiles the poset that `schedule` and `regressions` run on: the file or family in `DOWNSETS_POSET`.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use downsets_compiler::compile::{Builder, Lang, Optimize};
use downsets_compiler::read::Reader;

const DEFAULT_POSET: &str = "examples/posets/bicycle.csv";
/// The peers list every down-set.
const MAX_COUNT: u128 = 1 << 24;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed=DOWNSETS_POSET");
    let source = env::var("DOWNSETS_POSET").unwrap_or_else(|_| DEFAULT_POSET.into());
    let file = Path::new("..").join(&source);
    let poset = if file.exists() || !source.contains(':') {
        println!("cargo::rerun-if-changed={}", file.display());
        Reader::new().read_file(file)?
    } else {
        Reader::new().family(&source)?
    };

    let state = Builder::new("State").compile(&poset)?;
    if state.count() > MAX_COUNT {
        return Err(format!("the peers take up to {MAX_COUNT} down-sets").into());
    }
    let fast = Builder::new("Fast").optimize(Optimize::Speed).compile(&poset)?;
    let facts = format!("pub const SOURCE: &str = {source:?};\n");
    let text = facts + &state.source(Lang::Rust)? + &fast.source(Lang::Rust)?;
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("poset.rs"), text)?)
}
