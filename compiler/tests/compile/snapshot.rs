//! Hashes of the source that `emitted` and `names` compile and run, so that no change to it goes
//! unseen. Unlike the values in `golden`, these are no promise to users.

use downsets_compiler::compile::Lang;

use crate::emitted::{Subject, of_each_mask, of_each_rank, with_wide_indices};
use crate::names::all_names;

const LANGS: [Lang; 2] = [Lang::Rust, Lang::C];

#[track_caller]
fn check(sources: impl IntoIterator<Item = String>, pinned: u64) {
    // FNV-1a, since the standard hasher may differ between releases.
    let mut hash = 0xcbf2_9ce4_8422_2325_u64;
    for source in sources {
        for &byte in source.as_bytes() {
            hash = (hash ^ byte as u64).wrapping_mul(0x100_0000_01b3);
        }
    }
    assert!(
        hash == pinned,
        "the generated source has changed, which is allowed: if you meant it, and all other tests \
         pass, pin {hash:#018x} here"
    );
}

fn sources(subjects: impl IntoIterator<Item = Subject>) -> impl Iterator<Item = String> {
    let layouts = subjects.into_iter().flat_map(|subject| subject.compile(0));
    layouts.flat_map(|(_, compiled)| LANGS.map(|lang| compiled.source(lang).unwrap()))
}

#[test]
fn odd_names() {
    check(LANGS.map(all_names), 0x26f9_71b2_cdf1_d000);
}

#[test]
fn narrow_masks() {
    check(sources(of_each_mask().take(6)), 0x8708_d1dd_8e02_d66d);
}

#[test]
fn wide_masks() {
    check(sources(of_each_mask().skip(6)), 0x0af2_91f1_b0e7_1e6b);
}

#[test]
fn each_width_of_rank() {
    check(sources(of_each_rank()), 0x21eb_31a5_2fce_e858);
}

#[test]
fn wide_indices() {
    check(sources([with_wide_indices()]), 0xfd7a_1ca1_69e8_d9ac);
}
