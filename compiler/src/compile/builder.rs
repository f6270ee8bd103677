//! The settings of a compilation, and the steps that it takes.

use super::emit::{Names, PointName, Unit};
use super::refusal::Refusal;
use super::register::{MaskType, Request};
use super::tables::Tables;
use super::{BitOrder, Compiled, Derive, Optimize};
use crate::lattice::placement::Placement;
use crate::meter::{Limits, Meter};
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
    register: Request,
    derives: Vec<Derive>,
    max_table_bytes: u64,
    max_work: u64,
    #[cfg(feature = "values")]
    pub(super) value_tables: Vec<super::values::Table>,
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
            register: Request::default(),
            derives: Vec::new(),
            max_table_bytes: Self::DEFAULT_MAX_TABLE_BYTES,
            max_work: Self::DEFAULT_MAX_WORK,
            #[cfg(feature = "values")]
            value_tables: Vec::new(),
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

    /// Puts a point at a bit below 128, as a hardware register has it. Every point then needs one.
    /// Gaps may be left, and a mask with a bit set in a gap is invalid.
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
        self.register.bits.push((point.into(), position));
        self
    }

    /// Chooses the type of a mask. The default is the narrowest that has every point's bit.
    pub fn mask(mut self, mask: MaskType) -> Self {
        self.register.mask = Some(mask);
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

    /// Implements more traits for the Rust type. C is not affected.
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
    /// and not with the number of down-sets.
    ///
    /// # Errors
    ///
    /// Of kind [`Limit`](crate::ErrorKind::Limit), if the poset has 2¹²⁸ down-sets or more, or
    /// needs more than `max_table_bytes` or `max_work`. Of kind
    /// [`Input`](crate::ErrorKind::Input), if a table of values has a bad name, or not one valid
    /// value for each state.
    /// Also those of [`arrange`](Self::arrange).
    pub fn compile(&self, poset: &Poset) -> Result<Compiled, Error> {
        poset.refuse_rules("compiling")?;
        let (arranged, register) =
            self.register.apply(poset, self.order).map_err(|fault| fault.1)?;
        let (mut placement, tables) =
            self.tables(&arranged, register.extra_table_bytes() as u64).map_err(|refusal| {
                self.true_cause(&arranged, refusal).error(self.limits(), self.advised_order())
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
        #[cfg(feature = "values")]
        let values = {
            use super::values::{Subject, ValueTables};
            let subject =
                Subject { poset, placement: &placement, register: &register, ranks: &tables };
            match ValueTables::new(&self.value_tables, &subject, self.optimize, self.limits()) {
                // The tables that rank may have taken the room that the values need.
                Err(error) if error.setting().is_some() && self.optimize != Optimize::Size => {
                    return self.clone().optimize(Optimize::Size).compile(poset).map_err(|_| error);
                }
                values => values?,
            }
        };
        let unit = Unit {
            #[cfg(feature = "values")]
            values,
            tables,
            names,
            fingerprint: register.fingerprint(placement.fingerprint(poset)),
            register,
            derives: self.derives.clone(),
        };
        Ok(Compiled { unit, file: None })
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
        let compiled = self.compile(&reading.poset).map_err(|error| error.in_file(&file))?;
        Ok(Compiled { file: Some(file), ..compiled })
    }

    /// Advice suggests the compact order unless that is the order, or cannot be.
    fn advised_order(&self) -> BitOrder {
        if self.register.bits.is_empty() { self.order } else { BitOrder::Compact }
    }

    fn limits(&self) -> Limits {
        Limits { work: self.max_work, memory: self.max_table_bytes }
    }

    /// Leaves `reserved` bytes of the limit unused.
    fn tables(&self, poset: &Poset, reserved: u64) -> Result<(Placement, Tables), Refusal> {
        let memory = self.max_table_bytes.saturating_sub(reserved);
        let mut meter = Meter::new(Limits { memory, ..self.limits() }, None);
        Tables::screen(poset, &meter)?;
        let placement = Placement::new(poset, self.order, &mut meter)?;
        let tables = Tables::new(&placement, self.optimize, &mut meter)?;
        Ok((placement, tables))
    }

    /// No setting helps a poset with too many down-sets, so before advising one, this tries to
    /// count with the cheapest settings.
    fn true_cause(&self, poset: &Poset, refusal: Refusal) -> Refusal {
        let cheapest = self.clone().optimize(Optimize::Size).order(BitOrder::Compact);
        let can_overflow = poset.len() >= 128 && matches!(refusal, Refusal::Over(_));
        if !can_overflow || self.order == cheapest.order {
            return refusal;
        }
        match cheapest.tables(poset, 0) {
            Err(Refusal::TooManyDownSets) => Refusal::TooManyDownSets,
            _ => refusal,
        }
    }
}
