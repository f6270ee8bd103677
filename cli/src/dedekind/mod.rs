//! `downsets dedekind`.

mod method;

use std::io::Write;
use std::num::NonZeroUsize;
use std::thread;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use downsets_compiler::dedekind::Kernel;
use serde_json::json;

use crate::failure::Failure;
use crate::output::Output;
use crate::progress::Progress;
use method::{Answer, Method};

/// The paper's own calculation ends here. Larger numbers are always computed.
const LAST_LOOKUP: u32 = 6;
const LAST_IN_REACH: u32 = 8;

const B_9: &str = "\
b(9) is out of reach for this program, which stops at b(8)
note: the published value, not computed here, is 286386577668298411128469151667598498812366
note: source: C. Jäkel, A computation of the ninth Dedekind Number, arXiv:2304.00895; OEIS A000372";

#[derive(clap::Args)]
pub struct Args {
    /// The number of atoms of the Boolean lattice
    #[arg(allow_negative_numbers = true)]
    n: u32,
    /// How to compute it; numbers are the paper's formulas [default: a lookup up to n = 6, then matrix]
    #[arg(long)]
    method: Option<Method>,
    /// Also print how many summands the method evaluated
    #[arg(long)]
    summands: bool,
    /// The most threads that the methods 8, 8-classes and matrix use [default: one for each core]
    #[arg(long)]
    threads: Option<NonZeroUsize>,
    /// The vector instructions of the matrix method [default: the fastest that this processor has]
    #[arg(long, value_parser = available_kernel())]
    kernel: Option<Kernel>,
}

fn available_kernel() -> impl TypedValueParser<Value = Kernel> {
    let named = |name: String| Kernel::available().find(|kernel| kernel.name() == name);
    PossibleValuesParser::new(Kernel::available().map(Kernel::name))
        .try_map(move |name| named(name).ok_or("this processor has no such kernel"))
}

impl Args {
    pub fn run(self, output: &mut Output) -> Result<(), Failure> {
        let n = self.n;
        if n > LAST_IN_REACH {
            return Err(out_of_reach(n));
        }
        let method = self.method.or((n > LAST_LOOKUP).then_some(Method::Matrix));
        if self.kernel.is_some() && method != Some(Method::Matrix) {
            return Err(Failure::Usage("--kernel goes with --method matrix only".into()));
        }
        let answer = match method {
            Some(method) => self.compute(method)?,
            None => {
                Answer { value: downsets::dedekind(n).ok_or_else(|| out_of_reach(n))?, summands: 0 }
            }
        };
        if output.json {
            let method = method.map_or("lookup".into(), Method::name);
            let value = answer.value.to_string();
            return Ok(output.write_json(
                &json!({ "n": n, "dedekind": value, "method": method, "summands": answer.summands }),
            )?);
        }
        writeln!(output, "{}", answer.value)?;
        if self.summands {
            writeln!(output, "{} summands", answer.summands)?;
        }
        Ok(())
    }

    fn compute(&self, method: Method) -> Result<Answer, Failure> {
        // More threads than cores only spin in search of work. Zero leaves the choice to rayon.
        let cores = thread::available_parallelism().unwrap_or(NonZeroUsize::MIN);
        let threads = self.threads.map_or(0, |most| most.min(cores).get());
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads);
        let pool = pool.build().map_err(|error| {
            Failure::Limit(format!("cannot start the threads: {error}\nhelp: lower --threads"))
        })?;
        let kernel = self.kernel.unwrap_or_else(Kernel::fastest);
        let bar = if self.n > LAST_LOOKUP { Progress::at_once } else { Progress::new };
        let progress = bar("summands");
        pool.install(|| method.compute(self.n, kernel, &|done, total| progress.update(done, total)))
            .ok_or_else(|| method.out_of_reach(self.n))
    }
}

fn out_of_reach(n: u32) -> Failure {
    Failure::Limit(match n {
        9 => B_9.into(),
        _ => format!("b({n}) is out of reach for this program, which stops at b({LAST_IN_REACH})"),
    })
}
