//! The derives that build a state from data, and the code that makes each of them check it.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Ident;

use crate::grammar::Path;

/// Decides which methods the type has.
#[derive(Clone, Copy)]
pub struct Kind {
    pub has_ranks: bool,
    pub has_rules: bool,
}

#[derive(Clone, Copy)]
pub enum Checked {
    Serde,
    Borsh,
    Bincode,
    Arbitrary,
}

impl Checked {
    pub fn of(derive: &Path) -> Option<Self> {
        let checked = match derive.last_word().as_str() {
            // Crates often pass it on under a path of their own.
            "Deserialize" => return Some(Self::Serde),
            "BorshDeserialize" => Self::Borsh,
            "Decode" => Self::Bincode,
            "Arbitrary" => Self::Arbitrary,
            _ => return None,
        };
        checked.is_surely(derive).then_some(checked)
    }

    pub fn library(self) -> &'static str {
        match self {
            Self::Serde => "serde",
            Self::Borsh => "borsh",
            Self::Bincode => "bincode",
            Self::Arbitrary => "arbitrary",
        }
    }

    /// Whether the path names no other library.
    pub fn is_surely(self, derive: &Path) -> bool {
        let owner = derive.words.iter().nth_back(1).map(Ident::to_string);
        owner.is_none_or(|owner| {
            owner.trim_start_matches("derive_").trim_end_matches("_derive") == self.library()
        })
    }

    /// What hands the field to the check. Where there is no such thing, the items replace the derive.
    pub fn field_attribute(self) -> Option<TokenStream> {
        Some(match self {
            Self::Serde => quote!(serde(deserialize_with = "__from_serde")),
            Self::Borsh => quote!(borsh(deserialize_with = "__from_borsh")),
            Self::Arbitrary => quote!(arbitrary(with = __from_arbitrary)),
            Self::Bincode => return None,
        })
    }

    /// The items beside the struct. The user's names are in scope there.
    pub fn items(
        self,
        derive: &Path,
        [state, point]: [&Ident; 2],
        kind: Kind,
        library: &Path,
        cfg: &TokenStream,
    ) -> TokenStream {
        let result = quote!(::core::result::Result);
        match self {
            Self::Serde => quote! {
                #cfg
                fn __from_serde<'de, __D: #library::Deserializer<'de>>(
                    __input: __D,
                ) -> #result<__Field, __D::Error> {
                    __items::derives::checked(#library::Deserialize::deserialize(__input)?)
                        .map(|__state| __state.0)
                        .map_err(#library::de::Error::custom)
                }
            },
            Self::Borsh => quote! {
                #cfg
                fn __from_borsh<__R: #library::io::Read>(
                    __input: &mut __R,
                ) -> #library::io::Result<__Field> {
                    extern crate alloc as __alloc;
                    let __bits = #library::BorshDeserialize::deserialize_reader(__input)?;
                    __items::derives::checked(__bits).map(|__state| __state.0).map_err(|__error| {
                        let __text = __alloc::string::ToString::to_string(&__error);
                        #library::io::Error::new(#library::io::ErrorKind::InvalidData, __text)
                    })
                }
            },
            Self::Arbitrary => {
                let drawn = arbitrary_state(state, point, kind);
                quote! {
                    #cfg
                    fn __from_arbitrary(
                        __input: &mut #library::Unstructured<'_>,
                    ) -> #library::Result<__Field> {
                        #result::Ok({ #drawn }.0)
                    }
                }
            }
            Self::Bincode => {
                // Otherwise the user's import of the derive and the trait would be unused.
                let decode =
                    if derive.is("Decode") { quote!(#derive) } else { quote!(#library::Decode) };
                let message = format!("invalid {state}: the mask is no state");
                quote! {
                    #cfg
                    impl<__C> #decode<__C> for #state {
                        fn decode<__D: #library::de::Decoder<Context = __C>>(
                            __input: &mut __D,
                        ) -> #result<Self, #library::error::DecodeError> {
                            Self::from_bits(#library::Decode::decode(__input)?)
                                .ok_or(#library::error::DecodeError::Other(#message))
                        }
                    }
                    #cfg
                    #library::impl_borrow_decode!(#state);
                }
            }
        }
    }
}

/// Draws a state from `__input`: by its rank, or else by switching some points. As many switches as
/// there are points can reach every state.
fn arbitrary_state(state: &Ident, point: &Ident, kind: Kind) -> TokenStream {
    if kind.has_ranks {
        return quote! {
            let __rank = __input.int_in_range(0..=#state::COUNT - 1)?;
            #state::from_rank(__rank).unwrap_or(#state::EMPTY)
        };
    }
    let grown = match kind.has_rules {
        true => quote!(__state.try_with(__point).unwrap_or(__state)),
        false => quote!(__state.with(__point)),
    };
    quote! {
        let mut __state = #state::EMPTY;
        for _ in 0..__input.int_in_range(0..=#point::ALL.len())? {
            let __point = *__input.choose(#point::ALL)?;
            __state = if __state.contains(__point) { __state.without(__point) } else { #grown };
        }
        __state
    }
}
