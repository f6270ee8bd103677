//! The flags that the numbering commands share.

use std::str::FromStr;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use downsets_compiler::compile::{BitOrder, Builder, MaskType, Numbering};
use downsets_compiler::{Error, Poset};

use crate::amounts::CountingLimits;
use crate::failure::Failure;
use crate::input::PosetArgs;

#[derive(clap::Args)]
pub struct OrderArg {
    /// Which bit each point gets; `compact` keeps tables small, and gives other ranks
    #[arg(long, default_value = "declared", ignore_case = true)]
    #[arg(value_parser = one_of::<BitOrder>(["declared", "compact"]))]
    order: BitOrder,
    /// Put a point at this bit, as a register has it: Clock=4, or Uart=5:17 for bit 17 of register
    /// 5; give one for every point
    #[arg(long = "bit", value_name = "NAME=POSITION", value_parser = parse_bit)]
    #[arg(allow_hyphen_values = true)]
    bits: Vec<Bit>,
}

#[derive(Clone)]
struct Bit {
    point: String,
    register: Option<u32>,
    position: u32,
}

impl OrderArg {
    pub fn add_to(&self, builder: Builder) -> Result<Builder, Failure> {
        if !self.bits.is_empty() && self.order != BitOrder::Declared {
            let message =
                format!("--order {} places the bits itself; drop it or --bit", self.order);
            return Err(Failure::Usage(message));
        }
        let place = |builder: Builder, bit: &Bit| match bit.register {
            Some(register) => builder.register_bit(&bit.point, register, bit.position),
            None => builder.bit(&bit.point, bit.position),
        };
        Ok(self.bits.iter().fold(builder.order(self.order), place))
    }

    /// The length of an array that has each register which `--bit` names, if it names any.
    pub fn registers(&self) -> Option<usize> {
        let last = self.bits.iter().filter_map(|bit| bit.register).max()?;
        Some((last as usize).saturating_add(1))
    }
}

/// The name may have a `=` of its own.
fn parse_bit(text: &str) -> Result<Bit, &'static str> {
    let bit = text.rsplit_once('=').and_then(|(point, place)| {
        let (register, position) = match place.split_once(':') {
            Some((register, position)) => (Some(register.parse().ok()?), position),
            None => (None, place),
        };
        Some(Bit { point: point.into(), register, position: position.parse().ok()? })
    });
    bit.ok_or("expected a name and a position, as in Clock=4, or Uart=5:17 in register 5")
}

#[derive(clap::Args)]
pub struct NumberingArgs {
    #[command(flatten)]
    order: OrderArg,
    #[command(flatten)]
    poset: PosetArgs,
    #[command(flatten)]
    limits: CountingLimits,
}

impl NumberingArgs {
    /// The poset, with its points in the order that `--bit` gives them.
    pub fn load(&self) -> Result<Poset, Failure> {
        // Ranks depend on the sequence of the bits alone, so the widest register stands for any.
        let builder = match self.order.registers() {
            Some(count) => Builder::new("State").registers(MaskType::U32, count),
            None => Builder::new("State"),
        };
        let (builder, poset) = (self.order.add_to(builder)?, self.poset.load()?);
        Ok(if self.order.bits.is_empty() { poset } else { builder.arrange(&poset)? })
    }

    pub fn of<'a>(&self, poset: &'a Poset) -> Numbering<'a> {
        let numbering = Numbering::new(poset).order(self.order.order);
        numbering.max_work(self.limits.max_work).max_memory(self.limits.max_memory)
    }
}

/// Parses as the library does, and tells help and shell completions the words.
pub fn one_of<T>(words: impl IntoIterator<Item = &'static str>) -> impl TypedValueParser<Value = T>
where
    T: FromStr<Err = Error> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(words).try_map(|word| word.parse::<T>())
}
