//! The values of `--method`, and the function behind each.

use std::ops::RangeInclusive;

use clap::ValueEnum;
use downsets::q23::sums;
use downsets_compiler::dedekind::{Kernel, dedekind_by_matrices};
use downsets_compiler::paper::methods::{self, Gamma, Mu, Nu};

use crate::failure::Failure;

/// A number, and the summands that it took.
pub struct Answer {
    pub value: u128,
    pub summands: u64,
}

impl From<methods::Sum> for Answer {
    fn from(sum: methods::Sum) -> Self {
        Self { value: sum.value, summands: sum.summands }
    }
}

impl From<sums::Sum> for Answer {
    fn from(sum: sums::Sum) -> Self {
        Self { value: sum.value.into(), summands: sum.summands.into() }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Method {
    /// Σ #↓N over D(B(n − 1)); n = 1 to 7
    #[value(name = "2")]
    Subsets,
    /// The standard algorithm, over pairs in D(B(n − 2)); n = 2 to 7
    #[value(name = "8")]
    Pairs,
    /// The standard algorithm with isomorphism classes; n = 2 to 7
    #[value(name = "8-classes")]
    PairsByClass,
    /// From ν; n = 5
    #[value(name = "14")]
    Nu,
    /// From γ; n = 5
    #[value(name = "15")]
    Gamma,
    /// From μ; n = 6
    #[value(name = "16")]
    Mu,
    /// Over the 6212 down-sets of Q₂₃; n = 6
    #[value(name = "21")]
    DownSets,
    /// From ι and δ of the 34 classes; n = 5
    #[value(name = "23")]
    ClassSizes,
    /// Over the 34 representatives and their isolated points, with σ by (25); n = 6
    #[value(name = "24")]
    Representatives,
    /// One summand for each isomorphism type; n = 6
    #[value(name = "91-term", alias = "91")]
    Types,
    /// One summand for each class; n = 6
    #[value(name = "34-term", alias = "34")]
    Classes,
    /// Jäkel's traces of matrices over D(B(n − 4)); n = 4 to 8
    Matrix,
}

impl Method {
    pub fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
    }

    fn reach(self) -> RangeInclusive<u32> {
        match self {
            Self::Subsets => 1..=7,
            Self::Pairs | Self::PairsByClass => 2..=7,
            Self::Matrix => 4..=8,
            Self::Nu | Self::Gamma | Self::ClassSizes => 5..=5,
            Self::Mu | Self::DownSets | Self::Representatives | Self::Types | Self::Classes => {
                6..=6
            }
        }
    }

    /// b(n), if n is in reach.
    pub fn compute(
        self,
        n: u32,
        kernel: Kernel,
        progress: &(dyn Fn(u64, u64) + Sync),
    ) -> Option<Answer> {
        let trimmed: Answer = match self {
            _ if !self.reach().contains(&n) => return None,
            Self::Subsets => return methods::dedekind_by_subsets(n).map(Answer::from),
            Self::Pairs => return methods::dedekind_by_pairs(n, progress).map(Answer::from),
            Self::PairsByClass => {
                return methods::dedekind_by_classes(n, progress).map(Answer::from);
            }
            Self::Matrix => return dedekind_by_matrices(n, kernel, progress).map(Answer::from),
            Self::Nu => Nu::enumerate().sum().into(),
            Self::Gamma => Gamma::enumerate().sum().into(),
            Self::Mu => Mu::enumerate().sum().into(),
            Self::DownSets => sums::trimmed_6_by_down_sets().into(),
            Self::ClassSizes => sums::trimmed_5_by_classes().into(),
            Self::Representatives => sums::trimmed_6_by_representatives().into(),
            Self::Types => sums::trimmed_6_by_types().into(),
            Self::Classes => sums::trimmed_6_by_classes().into(),
        };
        let smaller = (3..n).map(downsets::dedekind_trimmed);
        let all_trimmed: Vec<u128> = smaller.chain([Some(trimmed.value)]).collect::<Option<_>>()?;
        Some(Answer { value: downsets::dedekind_from_trimmed(&all_trimmed)?, ..trimmed })
    }

    pub fn out_of_reach(self, n: u32) -> Failure {
        let (first, last) = self.reach().into_inner();
        let reach = if first == last {
            format!("b({first}) only")
        } else {
            format!("b({first}) to b({last})")
        };
        Failure::Usage(format!("method {} computes {reach}, not b({n})", self.name()))
    }
}
