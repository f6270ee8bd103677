//! The inside of the braces of `poset!`, with messages for the forms that people try first.

use std::fmt;

use syn::parse::{Parse, ParseStream};
use syn::{Ident, Token};

use super::numbers::{self, Given};
use super::position::Position;
use super::syntax::Named;

/// `Pll = 3: Rail, Rc | Xtal, !Doze { microamps: 900 };`
pub struct Point {
    pub named: Named,
    pub position: Option<Position>,
    pub needs: Vec<Need>,
    pub numbers: Vec<Given>,
}

/// What stands between two commas.
pub enum Need {
    /// A plain need is a choice with one source.
    OneOf(Vec<Ident>),
    Not(Ident),
}

impl Parse for Point {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let named: Named = input.parse()?;
        let has_position = !input.peek(Token![=>]) && input.parse::<Option<Token![=]>>()?.is_some();
        let position = has_position.then(|| Position::parse(input, &named.text())).transpose()?;
        let mut needs = Vec::new();
        let mut more = input.parse::<Option<Token![:]>>()?.is_some();
        while more {
            needs.push(input.parse()?);
            let has_comma = input.parse::<Option<Token![,]>>()?.is_some();
            more = has_comma
                && (input.peek(Ident) || input.peek(Token![!]) || input.peek(syn::token::Paren));
        }
        let point = Self { named, position, needs, numbers: numbers::given(input)? };
        if input.is_empty() || input.parse::<Option<Token![;]>>()?.is_some() {
            return Ok(point);
        }
        Err(input.error(point.advice(input)))
    }
}

impl Parse for Need {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        const MIXED: &str = "`!` cannot be part of a choice; write `A | B, !C` for one of two, and never with a third";
        if input.peek(syn::token::Paren) {
            return Err(input
                .error("a choice takes no brackets: `A | B, C` is one of `A` and `B`, and `C`"));
        }
        if input.parse::<Option<Token![!]>>()?.is_some() {
            let excluded = input.parse()?;
            return if input.peek(Token![|]) {
                Err(input.error(MIXED))
            } else {
                Ok(Self::Not(excluded))
            };
        }
        let mut sources = vec![input.parse()?];
        while input.parse::<Option<Token![||]>>()?.is_some()
            || input.parse::<Option<Token![|]>>()?.is_some()
        {
            if input.peek(Token![!]) {
                return Err(input.error(MIXED));
            }
            sources.push(input.parse()?);
        }
        Ok(Self::OneOf(sources))
    }
}

impl Need {
    pub fn names(&self) -> &[Ident] {
        match self {
            Self::OneOf(sources) => sources,
            Self::Not(excluded) => std::slice::from_ref(excluded),
        }
    }
}

impl fmt::Display for Need {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut before = if matches!(self, Self::Not(_)) { "!" } else { "" };
        for name in self.names() {
            write!(f, "{before}{name}")?;
            before = " | ";
        }
        Ok(())
    }
}

impl Point {
    /// The right form, for a point that is followed by something else than `;`.
    fn advice(&self, rest: ParseStream) -> String {
        let name = &self.named.name;
        let next = next_name(rest).unwrap_or_else(|| "Next".into());
        let has_arrow = rest.peek(Token![->]) || rest.peek(Token![=>]);
        let starts_point = rest.peek(Token![:]) || rest.peek(Token![=]);
        match &self.needs[..] {
            _ if !self.numbers.is_empty() => format!(
                "expected `;` after the numbers, which come last, as in `{name}: Other {{ microamps: 900 }};`"
            ),
            _ if has_arrow => {
                let last = self.needs.last().and_then(|need| need.names().last()).unwrap_or(name);
                format!(
                    "a point lists what it needs after `:`; for `{last}` before `{next}`, write `{last}; {next}: {last};`"
                )
            }
            [] if rest.peek(Token![<-]) => {
                format!("a point lists what it needs after `:`; write `{name}: {next};`")
            }
            [] if rest.peek(Token![,]) => format!(
                "points end in `;`, not `,`; write `{name}; {next};`, or `{name}; {next}: {name};` if \
                 `{next}` needs `{name}`"
            ),
            [] => format!(
                "expected `;` after the point; write `{name};`, or `{name}: {next};` if it needs `{next}`"
            ),
            [needs @ .., last] if starts_point && !needs.is_empty() => {
                format!(
                    "points end in `;`, not `,`; write `{name}: {};` before `{last}`",
                    list(needs)
                )
            }
            needs if next == "or" => {
                format!("a choice is written with `|`, as in `{name}: {} | Other;`", list(needs))
            }
            needs => format!(
                "expected `;` after the point; write `{name}: {};`, with `,` between its needs",
                list(needs)
            ),
        }
    }
}

fn list(needs: &[Need]) -> String {
    needs.iter().map(Need::to_string).collect::<Vec<_>>().join(", ")
}

/// The first identifier from here on, outside any attribute.
fn next_name(input: ParseStream) -> Option<String> {
    let mut cursor = input.cursor();
    loop {
        if let Some((name, _)) = cursor.ident() {
            return Some(name.to_string());
        }
        cursor = cursor.token_tree()?.1;
    }
}
