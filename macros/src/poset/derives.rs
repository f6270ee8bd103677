//! Keeps the user's derives from building an invalid state.
//!
//! A derive expands beside the struct, where it can reach the mask. Only its name is known here, so
//! one that is not listed below meets a field whose type it cannot build.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, Ident, LitStr};

use super::attributes::{Condition, Part, crate_setting, parts};
use super::checks::{Checked, Kind};
use super::syntax::Named;
use crate::grammar::{Attribute, Meta, Path};

/// What both types implement in any case. The struct also has `Default`.
const BUILT_IN: &str = "Clone Copy Debug Eq Hash Ord PartialEq PartialOrd";

/// These read the mask, or make the empty state.
const HARMLESS: &str = "AsBytes AsRef Binary BorshSchema BorshSerialize Deref Display Encode Format \
    FromZeroes Immutable Into IntoBytes JsonSchema KnownLayout LowerHex MaxSize NoUninit Octal Schema \
    Serialize Unaligned UpperHex Zeroable uDebug";

/// These take any bytes for a value, and have no place for a check without `unsafe`.
const UNCHECKED: &str =
    "AnyBitPattern CheckedBitPattern FromBytes FromZeros Pod TransparentWrapper TryFromBytes";

/// Attributes that are no macros: the language's, the tools', and the helpers of the listed derives.
/// `into` is left out, since it can ask for a `&mut` of the mask.
const INERT: &str = "allow cfg deny deprecated doc expect forbid must_use non_exhaustive repr warn \
    clippy diagnostic rustfmt arbitrary as_ref bincode borsh bytemuck defmt deref display \
    postcard schemars serde zerocopy";

/// The attributes of the struct, and what they need around it.
#[derive(Default)]
pub struct Guarded {
    pub attributes: TokenStream,
    pub field_attributes: TokenStream,
    /// Those of the type that seals the mask, if it needs one.
    pub seal: Option<TokenStream>,
    /// The checks, and the errors.
    pub beside: TokenStream,
    pub has_checks: bool,
}

pub fn guard(state: &Named, point: &Ident, kind: Kind) -> syn::Result<Guarded> {
    let (state, parts) = (&state.name, parts(&state.attributes)?);
    let (mut guarded, mut seal, mut needs_seal) = (Guarded::default(), TokenStream::new(), false);
    for (condition, part) in &parts {
        let path = match part {
            Part::Derive(path) => path,
            Part::Other(meta) => {
                needs_seal |= !is_among(&meta.path.first_word(), INERT);
                guarded.attributes.extend(condition.attribute(meta));
                continue;
            }
        };
        let (name, derive) = (path.last_word(), condition.attribute(quote!(derive(#path))));
        if is_standard(path, BUILT_IN) || is_standard(path, "Default") {
            continue;
        } else if is_among(&name, UNCHECKED) {
            guarded.beside.extend([condition.cfg(), refusal(state, path).into_compile_error()]);
        } else if let Some(checked) = Checked::of(path) {
            let library = library(&parts, checked.library())?;
            let field = checked.field_attribute().map(|inside| condition.attribute(inside));
            guarded.attributes.extend(field.is_some().then_some(derive));
            guarded.field_attributes.extend(field);
            guarded.beside.extend(checked.items(
                path,
                [state, point],
                kind,
                &library,
                &condition.cfg(),
            ));
            guarded.has_checks = true;
            needs_seal |= !checked.is_surely(path);
        } else if is_among(&name, HARMLESS) {
            guarded.attributes.extend(derive.clone());
            seal.extend([derive, seal_helper(&parts, condition, &name)]);
        } else {
            guarded.attributes.extend(derive);
            needs_seal = true;
        }
    }
    guarded.seal = needs_seal.then_some(seal);
    Ok(guarded)
}

/// The attributes of the enum, without the derives that it has anyway.
pub fn without_built_in(attributes: &[Attribute]) -> syn::Result<TokenStream> {
    let mut kept = TokenStream::new();
    for (condition, part) in parts(attributes)? {
        match part {
            Part::Derive(path) if is_standard(&path, BUILT_IN) => {}
            Part::Derive(path) => kept.extend(condition.attribute(quote!(derive(#path)))),
            Part::Other(meta) => kept.extend(condition.attribute(meta)),
        }
    }
    Ok(kept)
}

fn is_among(word: &str, words: &str) -> bool {
    words.split(' ').any(|known| known == word)
}

fn is_standard(path: &Path, names: &str) -> bool {
    is_among(&path.last_word(), names)
        && (path.words.len() == 1 || is_among(&path.first_word(), "core std"))
}

fn refusal(state: &Ident, derive: &Path) -> Error {
    let message = format!(
        "`{}` would let any bits become a `{state}`, even an invalid state; keep the mask in an \
         integer, and check it with `{state}::from_bits`",
        derive.last_word()
    );
    Error::new_spanned(derive, message)
}

/// The `crate = "…"` that the user has given to a library's derives.
fn renamed(parts: &[(Condition, Part)], library: &str) -> Option<LitStr> {
    let setting = |meta: &Meta| crate_setting(meta).filter(|_| meta.path.is(library));
    parts
        .iter()
        .find_map(|(_, part)| if let Part::Other(meta) = part { setting(meta) } else { None })
}

fn library(parts: &[(Condition, Part)], library: &str) -> syn::Result<Path> {
    renamed(parts, library)
        .map_or_else(|| syn::parse_str(&format!("::{library}")), |path| path.parse())
}

/// What a harmless derive needs to treat the sealed mask as it would the mask.
fn seal_helper(parts: &[(Condition, Part)], condition: &Condition, derive: &str) -> TokenStream {
    let (helper, transparent) = match derive {
        "Serialize" => ("serde", Some(quote!(transparent,))),
        "BorshSerialize" => ("borsh", None),
        "Encode" => ("bincode", None),
        _ => return TokenStream::new(),
    };
    let path = renamed(parts, helper).map(|path| quote!(crate = #path));
    if transparent.is_none() && path.is_none() {
        return TokenStream::new();
    }
    let helper = quote::format_ident!("{helper}");
    condition.attribute(quote!(#helper(#transparent #path)))
}
