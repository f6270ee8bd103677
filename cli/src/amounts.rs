//! The flags that set limits, and their values.

use downsets_compiler::count::Counter;

#[derive(clap::Args)]
pub struct CountingLimits {
    /// The most steps of work, each about a nanosecond, as 5000000 or 5e6
    #[arg(long, help_heading = "Limits", value_name = "STEPS", value_parser = parse_steps)]
    #[arg(default_value_t = Counter::DEFAULT_MAX_WORK)]
    pub max_work: u64,
    /// The most working memory, in bytes or as 500M or 4G
    #[arg(long, help_heading = "Limits", value_name = "BYTES", value_parser = parse_bytes)]
    #[arg(default_value_t = Counter::DEFAULT_MAX_MEMORY)]
    pub max_memory: u64,
}

pub fn parse_steps(text: &str) -> Result<u64, &'static str> {
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let scale = exponent.parse().ok().and_then(|exponent| 10u64.checked_pow(exponent));
    scaled(digits, scale).ok_or("expected a whole number below 2^64, such as 5000000 or 5e6")
}

pub fn parse_bytes(text: &str) -> Result<u64, &'static str> {
    let digits = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let scale = match text[digits.len()..].to_ascii_lowercase().as_str() {
        "" | "b" => Some(1),
        "k" | "kib" => Some(1 << 10),
        "m" | "mib" => Some(1 << 20),
        "g" | "gib" => Some(1 << 30),
        "t" | "tib" => Some(1 << 40),
        _ => None,
    };
    scaled(digits, scale).ok_or("expected a whole number of bytes below 2^64, or of K, M, G or T")
}

fn scaled(digits: &str, scale: Option<u64>) -> Option<u64> {
    digits.trim().replace('_', "").parse::<u64>().ok()?.checked_mul(scale?)
}
