//! The declaration of the two types, for a file and for the macros alike.

use super::mask_type;
use crate::compile::emit::Unit;
use crate::compile::emit::template::Values;

/// What differs between a file and a macro, each piece as source text. A macro gives placeholders,
/// and then puts the user's own tokens in their place.
#[derive(Debug)]
pub struct Declaration {
    /// Whether there can be attributes of the user's, and lints are those of an expansion.
    pub in_macro: bool,
    /// The attributes of each outermost item.
    pub item_attributes: String,
    /// That of both types.
    pub visibility: String,
    /// The name of the module that holds them.
    pub module: String,
    /// The struct.
    pub state: Declared,
    /// Those of the struct's one field, whose type is `__Field` to code beside it.
    pub field_attributes: String,
    /// If the user's attributes could build the struct from any mask, the mask is sealed in a type
    /// that they cannot build. These are the attributes of that type.
    pub seal: Option<String>,
    /// Items beside the two types.
    pub beside: String,
    /// The enum.
    pub point: Declared,
    /// From bit 0 up.
    pub variants: Vec<Declared>,
    /// The methods and tables.
    pub items: String,
}

/// A type or a variant.
#[derive(Debug)]
pub struct Declared {
    /// Its identifier.
    pub name: String,
    /// The user's attributes.
    pub attributes: String,
    /// Whether they hold its documentation.
    pub is_documented: bool,
}

impl Declared {
    #[cfg(feature = "compile")]
    pub(super) fn bare(name: &str) -> Self {
        Self { name: name.into(), attributes: String::new(), is_documented: false }
    }
}

impl Declaration {
    pub(in crate::compile) fn source(&self, unit: &Unit) -> String {
        let mut variants = Vec::new();
        let points = unit.names.texts().zip(&unit.register.positions);
        for (variant, (name, bit)) in self.variants.iter().zip(points) {
            variants.push(
                Values::new()
                    .text("variant", &variant.name)
                    .text("attributes", &variant.attributes)
                    .flag("is_documented", variant.is_documented)
                    .text("name", code_span(name))
                    .text("bit", bit),
            );
        }
        Values::new()
            .flag("in_macro", self.in_macro)
            .text("item_attributes", &self.item_attributes)
            .text("visibility", &self.visibility)
            .text("module", &self.module)
            .text("State", &self.state.name)
            .text("state_attributes", &self.state.attributes)
            .flag("state_is_documented", self.state.is_documented)
            .text("Mask", mask_type(&unit.register))
            .text("field_attributes", &self.field_attributes)
            .flag("is_sealed", self.seal.is_some())
            .text("seal_attributes", self.seal.as_deref().unwrap_or_default())
            .text("beside", &self.beside)
            .text("Point", &self.point.name)
            .text("point_attributes", &self.point.attributes)
            .flag("point_is_documented", self.point.is_documented)
            .list("variants", variants)
            .flag("has_gaps", unit.register.has_gaps())
            .text("items", &self.items)
            .fill(include_str!("declaration.rs.in"))
    }
}

/// The inside of a code span on one line, which neither rustc nor rustdoc can take for more.
fn code_span(name: &str) -> String {
    format!("{name:?}").replace('`', "\\u{60}")
}
