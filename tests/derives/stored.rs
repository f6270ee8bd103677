//! `derive = [Serde]` on every kind of type, and on one poset as it is edited.

/// The first version, and what an edit can make of it.
macro_rules! versions {
    ($($module:ident: $Mask:ty, $points:tt $($setting:ident = $value:tt),*;)*) => {$(
        #[allow(missing_docs)]
        pub mod $module {
            downsets::poset! {
                pub struct Grants: $Mask of Right $points derive = [Serde] $(, $setting = $value)*
            }
        }
    )*};
}

versions! {
    first: u8, { Login; Billing: Login; Admin: Login; Audit };
    wider: u128, { Login; Billing: Login; Admin: Login; Audit };
    in_bytes: [u8; 3], { Login; Billing: Login; Admin: Login; Audit };
    without_ranks: [u32; 2], { Login; Billing: Login; Admin: Login; Audit } ranks = false;
    swapped: u8, { Login; Admin: Login; Billing: Login; Audit };
    appended: u8, { Login; Billing: Login; Admin: Login; Audit; Export: Login };
    moved: [u16; 4], { Login = (3, 15); Billing = (0, 0): Login; Admin = (1, 7): Login; Audit = (1, 8) };
    shrunk: u8, { Login; Admin: Login; Audit };
    stricter: u8, { Login; Billing: Login, Audit; Admin: Login; Audit };
    with_rules: u8, { Login; Billing: Login, !Admin; Admin: Login; Audit: Billing | Admin };
    with_all: [u8; 2], { Login = (1, 7); Billing = (0, 1): Login, !Admin; Admin: Login; Audit: Billing | Admin } ranks = false;
}

downsets::include_poset!(pub struct Odd, "../../macros/tests/poset/odd.json", derive = [Serde]);
downsets::include_poset!(pub struct Wide, "../release/posets/wide.txt", derive = [Serde]);

downsets::poset! { pub struct Nothing {} derive = [Serde] }

downsets::poset! {
    /// A derive that the macro does not know seals the mask.
    #[derive(crate::Unknown)]
    pub struct Sealed { Login; Billing: Login; Admin: Login; Audit }
    derive = [Serde, TryFrom, FromStr]
}

/// The first version, from a build script.
pub mod built {
    include!(concat!(env!("OUT_DIR"), "/grants.rs"));
}

/// `with_all`, from a build script.
pub mod built_with_all {
    include!(concat!(env!("OUT_DIR"), "/grants_with_all.rs"));
}
