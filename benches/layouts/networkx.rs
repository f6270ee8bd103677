//! Times networkx, if `python3` has it.

use std::process::Command;

use downsets_compiler::Poset;

/// It lists antichains, one per down-set, and is spared the work of closing each downwards.
pub fn nanoseconds_per_down_set(poset: &Poset, count: usize) -> Result<f64, String> {
    let needs: Vec<_> = (0..poset.len()).map(|point| poset.needs(point)).collect();
    let output = Command::new("python3")
        .args(["-c", include_str!("antichains.py"), &format!("{needs:?}")])
        .output()
        .map_err(|error| format!("python3: {error}"))?;
    let [stdout, stderr] =
        [&output.stdout, &output.stderr].map(|text| String::from_utf8_lossy(text));
    let Some((listed, nanoseconds)) = stdout.trim().split_once(' ') else {
        return Err(stderr.lines().last().unwrap_or("no output").into());
    };
    assert_eq!(listed, count.to_string(), "networkx finds another number of antichains");
    Ok(nanoseconds.parse::<f64>().unwrap() / count as f64)
}
