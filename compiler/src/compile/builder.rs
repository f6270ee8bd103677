//! The settings of a compilation, and the steps that it takes.

use super::emit::{Names, PointName, Unit};
use super::numbers::{self, Lookup, Number};
use super::positions::{Position, Request};
use super::refusal::{Refusal, no_room};
use super::register::{MaskType, Register};
use super::switching::{self, Switching};
use super::tables::Tables;
use super::{BitOrder, Compiled, Derive, Optimize};
use crate::lattice::placement::Placement;
use crate::meter::{Exceeded, Limits, Meter};
use crate::{Error, Poset};

/// Compiles a poset into the tables and source of a type whose values are its down-sets.
///
/// A build script writes the source to `OUT_DIR`, and the crate takes it in with
/// `include!(concat!(env!("OUT_DIR"), "/plan.rs"))`:
///
/// ```
/// use downsets_compiler::Poset;
/// use downsets_compiler::compile::{Builder, Lang, Optimize};
///
/// # let folder = tempfile::tempdir().unwrap();
/// # let out_dir = folder.path();
/// let plan = Poset::builder().edge("dig", "pour").edge("pour", "frame").build()?;
/// let compiled = Builder::new("Plan").item("Task").optimize(Optimize::Speed).compile(&plan)?;
/// compiled.write(Lang::Rust, out_dir.join("plan.rs"))?;
/// # Ok::<(), downsets_compiler::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Builder {
    name: String,
    item: Option<String>,
    phf_path: Option<String>,
    optimize: Optimize,
    order: BitOrder,
    has_ranks: bool,
    /// How the user turns ranks off.
    no_ranks: &'static str,
    register: Request,
    derives: Vec<Derive>,
    max_table_bytes: u64,
    max_work: u64,
    pub(super) numbers: Vec<Number>,
    #[cfg(feature = "values")]
    pub(super) value_tables: super::values::GivenTables,
}

impl Builder {
    /// The default of [`max_table_bytes`](Self::max_table_bytes): 1 MiB.
    pub const DEFAULT_MAX_TABLE_BYTES: u64 = 1 << 20;
    /// The default of [`max_work`](Self::max_work): a few seconds in an unoptimised build.
    pub const DEFAULT_MAX_WORK: u64 = 200_000_000;

    /// Starts with the name of the generated type, such as `Plan`.
    pub fn new(name: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            item: None,
            phf_path: None,
            optimize: Optimize::default(),
            order: BitOrder::default(),
            has_ranks: true,
            no_ranks: ".ranks(false)",
            register: Request::default(),
            derives: Vec::new(),
            max_table_bytes: Self::DEFAULT_MAX_TABLE_BYTES,
            max_work: Self::DEFAULT_MAX_WORK,
            numbers: Vec::new(),
            #[cfg(feature = "values")]
            value_tables: Default::default(),
        }
    }

    /// Names the enum of the points. The default is the type's name with `Item` appended.
    pub fn item(mut self, item: impl Into<String>) -> Self {
        self.item = Some(item.into());
        self
    }

    /// Chooses between small tables and fast lookups. The default is [`Optimize::Balanced`].
    pub fn optimize(mut self, optimize: Optimize) -> Self {
        self.optimize = optimize;
        self
    }

    /// Chooses the bit of each point. Only this and [`bit`](Self::bit) change ranks.
    pub fn order(mut self, order: BitOrder) -> Self {
        self.order = order;
        self
    }

    /// With `false`, the type has no `COUNT`, `rank`, `from_rank` or `all`, and takes no table of
    /// values. It may then have any number of states, and its tables grow about as the edges do.
    ///
    /// ```
    /// use downsets_compiler::Poset;
    /// use downsets_compiler::compile::Builder;
    ///
    /// let mut chip = Poset::builder();
    /// for port in 0..200 {
    ///     chip.edge("bus", &format!("port {port}"));
    /// }
    /// let chip = chip.build()?;
    /// assert!(Builder::new("Power").compile(&chip).is_err());
    /// assert!(Builder::new("Power").ranks(false).compile(&chip)?.table_bytes() < 500);
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    pub fn ranks(mut self, has_ranks: bool) -> Self {
        self.has_ranks = has_ranks;
        self
    }

    /// For the macros and the command: their words for `ranks(false)`, which a refusal advises.
    #[doc(hidden)]
    pub fn words_for_no_ranks(mut self, words: &'static str) -> Self {
        self.no_ranks = words;
        self
    }

    /// Puts a point at a bit of the mask, as a hardware register has it. Every point then needs one.
    /// Gaps may be left, and a mask with a bit set in a gap is invalid. An integer's bits stop at
    /// 127; for more, see [`registers`](Self::registers).
    ///
    /// ```
    /// use downsets_compiler::Poset;
    /// use downsets_compiler::compile::{Builder, Lang, MaskType};
    ///
    /// let poset = Poset::builder().edge("Rail", "Clock").build()?;
    /// let builder = Builder::new("Power").mask(MaskType::U32).bit("Rail", 9).bit("Clock", 4);
    /// assert!(builder.compile(&poset)?.source(Lang::C)?.contains("POWER_ITEM_RAIL = 9"));
    /// assert_eq!(builder.arrange(&poset)?.names(), ["Clock", "Rail"]);
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    pub fn bit(mut self, point: impl Into<String>, position: u32) -> Self {
        self.register.bits.push(Position { point: point.into(), register: None, bit: position });
        self
    }

    /// Chooses the type of a mask. The default is the narrowest that has every point's bit.
    pub fn mask(mut self, mask: MaskType) -> Self {
        (self.register.mask, self.register.registers) = (Some(mask), None);
        self
    }

    /// Makes the mask an array of `count` registers of `u8`, `u16` or `u32`, with at most 65536 bits
    /// in all. Register 0 has the lowest bits.
    ///
    /// ```
    /// use downsets_compiler::Poset;
    /// use downsets_compiler::compile::{Builder, MaskType};
    ///
    /// let poset = Poset::builder().edge("Pll", "Uart").build()?;
    /// let builder = Builder::new("Clocks").registers(MaskType::U32, 6);
    /// let builder = builder.register_bit("Pll", 0, 4).register_bit("Uart", 5, 17);
    /// assert!(builder.compile(&poset)?.bits().eq([4, 5 * 32 + 17]));
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    pub fn registers(mut self, each: MaskType, count: usize) -> Self {
        (self.register.mask, self.register.registers) = (Some(each), Some(count));
        self
    }

    /// As [`bit`](Self::bit), at a bit of one of the [`registers`](Self::registers).
    pub fn register_bit(mut self, point: impl Into<String>, register: u32, bit: u32) -> Self {
        self.register.bits.push(Position { point: point.into(), register: Some(register), bit });
        self
    }

    /// The poset with its points in the order that [`bit`](Self::bit) has given them. Whatever
    /// ranks a poset at run time then gives the ranks of the compiled type.
    ///
    /// # Errors
    ///
    /// If a position is repeated or does not fit the mask, if a point has none or two, or if
    /// [`order`](Self::order) places the bits too.
    pub fn arrange(&self, poset: &Poset) -> Result<Poset, Error> {
        Ok(self.register.apply(poset, self.order).map_err(|(_, error)| error)?.0.into_owned())
    }

    /// For the macros: the error of `arrange`, and which call of `bit` is at fault, if any is.
    #[doc(hidden)]
    pub fn macro_misplaced(&self, poset: &Poset) -> Option<(Option<usize>, Error)> {
        self.register.apply(poset, self.order).err()
    }

    /// Implements more traits for the Rust type. Only [`Derive::Repair`] changes C too.
    ///
    /// ```
    /// use downsets_compiler::Poset;
    /// use downsets_compiler::compile::{Builder, Derive, Lang};
    ///
    /// let builder = Builder::new("Plan").derive([Derive::Display, Derive::FromStr]);
    /// let source = builder.compile(&Poset::builder().point("dig").build()?)?.source(Lang::Rust)?;
    /// assert!(source.contains("FromStr"));
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    pub fn derive(mut self, traits: impl IntoIterator<Item = Derive>) -> Self {
        self.derives.extend(traits);
        self
    }

    /// Limits [`Compiled::table_bytes`]. Lookups take more steps to stay within it.
    pub fn max_table_bytes(mut self, bytes: u64) -> Self {
        self.max_table_bytes = bytes;
        self
    }

    /// Limits the work of compiling. A step is about one operation on 64 points. Each of the three
    /// layouts can take this much, and so can finding the cause of a failure.
    pub fn max_work(mut self, steps: u64) -> Self {
        self.max_work = steps;
        self
    }

    /// Makes Rust source look up names through the `phf` crate, version 0.14, at an absolute path
    /// such as `::phf`. Without this, the source depends on no crate.
    pub fn phf_path(mut self, path: impl Into<String>) -> Self {
        self.phf_path = Some(path.into());
        self
    }

    /// Builds the tables, in time that grows with their size and with the values that they are given,
    /// and not with the number of down-sets. In a build script, Cargo shows a warning for each point
    /// that can never be on because its needs exclude each other.
    ///
    /// # Errors
    ///
    /// Of kind [`Limit`](crate::ErrorKind::Limit), if a type with ranks has 2¹²⁸ states or more, or the
    /// poset needs more than `max_table_bytes` or `max_work`. Of kind
    /// [`Input`](crate::ErrorKind::Input), if a table of values has a bad name, or not one valid
    /// value for each state, if a [number](Self::sum) has a bad name, is not given for each point or
    /// can overflow, or if a derive has no meaning under the poset's rules.
    /// Also those of [`arrange`](Self::arrange).
    pub fn compile(&self, poset: &Poset) -> Result<Compiled, Error> {
        #[cfg(feature = "compile")]
        if poset.has_rules() && crate::cargo::is_running_script() {
            poset.never_on().iter().for_each(|(_, warning)| crate::cargo::warn(warning));
        }
        Ok(Compiled { unit: self.unit(poset)?, file: None })
    }

    fn unit(&self, poset: &Poset) -> Result<Unit, Error> {
        self.check_kind(poset)?;
        numbers::check(self, poset)?;
        let (arranged, register) =
            self.register.apply(poset, self.order).map_err(|fault| fault.1)?;
        let (mut placement, switching, tables) =
            self.tables(&arranged, &register).map_err(|refusal| {
                let cause = self.true_cause(&arranged, &register, refusal);
                cause.error(self.limits(), self.advised_order(), self.advised_no_ranks())
            })?;
        for point in &mut placement.points {
            *point = poset.point(&arranged.names()[*point])?;
        }
        let point_name = |&point: &usize| PointName {
            text: poset.names()[point].clone(),
            line: poset.line(point),
        };
        let names = Names {
            state: self.name.clone(),
            item: self.item.clone().unwrap_or_else(|| format!("{}Item", self.name)),
            points: placement.points.iter().map(point_name).collect(),
            phf_path: self.phf_path.clone(),
        };
        let mut used_bytes = tables.as_ref().map_or(0, Tables::bytes) + switching.bytes(&register);
        let numbers = match self.lookups(&placement.points, &register, &mut used_bytes) {
            Ok(numbers) => numbers,
            Err(error) => return self.retry_for_size(poset, error),
        };
        #[cfg(feature = "values")]
        let values = if let Some(ranks) = &tables {
            use super::values::{Subject, ValueTables};
            let subject =
                Subject { poset, placement: &placement, register: &register, ranks, used_bytes };
            match ValueTables::new(&self.value_tables, &subject, self.optimize, self.limits()) {
                Ok(values) => values,
                Err(error) => return self.retry_for_size(poset, error),
            }
        } else {
            Default::default()
        };
        Ok(Unit {
            #[cfg(feature = "values")]
            values,
            numbers,
            tables,
            switching,
            names,
            fingerprint: register.fingerprint(placement.fingerprint(poset)),
            register,
            derives: self.derives.clone(),
        })
    }

    /// After numbers or values have passed a limit: other tables may have taken the room they need.
    fn retry_for_size(&self, poset: &Poset, error: Error) -> Result<Unit, Error> {
        if error.setting().is_none() || self.optimize == Optimize::Size {
            return Err(error);
        }
        self.clone().optimize(Optimize::Size).unit(poset).map_err(|_| error)
    }

    /// For a build script: reads a file, compiles it, and has Cargo run the script again when the
    /// file changes. Needs the feature `read`.
    ///
    /// ```no_run
    /// use downsets_compiler::compile::{Builder, Lang};
    /// use downsets_compiler::read::Reader;
    ///
    /// let out_dir = std::path::PathBuf::from(std::env::var_os("OUT_DIR").unwrap());
    /// let compiled = Builder::new("Plan").compile_file(&Reader::new(), "plan.dot")?;
    /// compiled.write(Lang::Rust, out_dir.join("plan.rs"))?;
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of the reader and of [`compile`](Self::compile), with the path in the message.
    #[cfg(all(feature = "compile", feature = "read"))]
    pub fn compile_file(
        &self,
        reader: &crate::read::Reader,
        path: impl AsRef<std::path::Path>,
    ) -> Result<Compiled, Error> {
        let file = path.as_ref().display().to_string();
        crate::read::build_script::name_file(path.as_ref());
        let reading = reader.inspect_unwatched(path.as_ref())?;
        reading.tell_cargo();
        for (_, warning) in reading.poset.never_on() {
            crate::cargo::warn(&warning.in_file(&file));
        }
        let unit = self.unit(&reading.poset).map_err(|error| error.in_file(&file))?;
        Ok(Compiled { unit, file: Some(file) })
    }

    /// Advice suggests the compact order unless that is the order, cannot be, or cannot help.
    fn advised_order(&self) -> BitOrder {
        if self.has_ranks && self.register.bits.is_empty() { self.order } else { BitOrder::Compact }
    }

    /// Advice suggests a type without ranks unless this is one, or has tables that need them.
    fn advised_no_ranks(&self) -> Option<&str> {
        #[cfg(feature = "values")]
        if !self.value_tables.is_empty() {
            return None;
        }
        self.has_ranks.then_some(self.no_ranks)
    }

    fn limits(&self) -> Limits {
        Limits { work: self.max_work, memory: self.max_table_bytes }
    }

    /// Refuses the settings that a type with rules, or without ranks, cannot have.
    fn check_kind(&self, poset: &Poset) -> Result<(), Error> {
        for derive in &self.derives {
            if matches!(derive, Derive::BitOr | Derive::Repair) {
                poset.refuse_rules(&format!("the derive `{derive}`"))?;
            }
        }
        #[cfg(feature = "values")]
        if !self.has_ranks && !self.value_tables.is_empty() {
            let cause = "a table has a value for each rank, and this type has no ranks";
            return Err(Error::new(crate::ErrorKind::Input, cause));
        }
        Ok(())
    }

    fn tables(
        &self,
        poset: &Poset,
        register: &Register,
    ) -> Result<(Placement, Switching, Option<Tables>), Refusal> {
        let (has_ranks, mut meter) = (self.has_ranks, Meter::new(self.limits(), None));
        let is_listable = has_ranks && switching::is_listable(poset);
        if has_ranks {
            Tables::screen(poset, is_listable, &meter)?;
        }
        let placement = Placement::new(poset, self.order, &mut meter)?;
        let subject =
            switching::Subject { poset, placement: &placement, register, has_ranks, is_listable };
        let room = usize::try_from(self.max_table_bytes).unwrap_or(usize::MAX);
        let mut with_cones_for = |optimize| {
            let switching =
                Switching::new(&subject, optimize, room).ok_or(Refusal::TooManyPoints)?;
            let taken = switching.bytes(register);
            let tables =
                has_ranks.then(|| Tables::new(&placement, self.optimize, taken, &mut meter));
            Ok((switching, tables.transpose()?))
        };
        let (mut switching, tables) = match with_cones_for(self.optimize) {
            // Fast cones may have taken the room that the ranks need.
            Err(Refusal::Over(Exceeded::Memory)) if !is_listable => with_cones_for(Optimize::Size)?,
            found => found?,
        };
        switching.speed_up_check(tables.as_ref(), register, self.optimize);
        Ok((placement, switching, tables))
    }

    /// Those of the numbers, whose tables are added to `used_bytes`.
    fn lookups(
        &self,
        points: &[usize],
        register: &Register,
        used_bytes: &mut usize,
    ) -> Result<Vec<Lookup>, Error> {
        let mut lookups = Vec::new();
        for number in &self.numbers {
            let limit = usize::try_from(self.max_table_bytes).unwrap_or(usize::MAX);
            let room = limit.saturating_sub(*used_bytes);
            let lookup = numbers::plan(number, points, register, self.optimize, room);
            if lookup.bytes(register) > room {
                return Err(no_room(&number.name, self.max_table_bytes));
            }
            *used_bytes += lookup.bytes(register);
            lookups.push(lookup);
        }
        Ok(lookups)
    }

    /// No setting helps a poset with too many down-sets, so before advising one, this tries to
    /// count with the cheapest settings.
    fn true_cause(&self, poset: &Poset, register: &Register, refusal: Refusal) -> Refusal {
        let cheapest = self.clone().optimize(Optimize::Size).order(BitOrder::Compact);
        let can_overflow =
            self.has_ranks && poset.len() >= 128 && matches!(refusal, Refusal::Over(_));
        if !can_overflow || self.order == cheapest.order {
            return refusal;
        }
        match cheapest.tables(poset, register) {
            Err(Refusal::TooManyDownSets) => Refusal::TooManyDownSets,
            _ => refusal,
        }
    }
}
