//! A case as it was planned, which is what the list hands on.

use super::member::Member;
use super::pipe::{Laid, PipeRun, lay};
use super::record::Input;
use crate::base::finding::{Finding, Read};
use crate::{Case, Criteria, Known, NominalSize};

/// A case that was read without fault.
#[derive(Clone, Debug)]
pub struct Ready {
    pub case: Case,
    pub criteria: Criteria,
    pub runs: Vec<PipeRun>,
    /// What to choose from; empty if every size is given.
    pub sizes: Vec<NominalSize>,
    /// On the row's own flows.
    pub factor: f64,
    /// The pressure at which the fluid is given, Pa absolute, or 0.
    pub given_at: f64,
    /// Pa absolute, if a column gives it.
    pub vapour_pressure: Option<f64>,
    /// The inlet and outlet pressures, if the flow between them is wanted.
    pub between: Option<(f64, f64)>,
    /// Where a cautious flow is a result, and so the smaller: the case at its best estimate, which must pass too.
    pub best: Option<Box<Case>>,
    /// K: a limit that was taken out of the criteria, since the network's fluid model has no temperature.
    pub least_temperature: Option<f64>,
    /// Inlet less outlet pressure at the row's own flows, Pa, for `validate`.
    pub measured: Option<Read<f64>>,
    /// If its line is in a network. The case then has only what enters at its own inlet.
    pub member: Option<Box<Member>>,
}

impl Ready {
    /// The line, with `size` in the runs that have none. An error is that of a class's row for the size.
    pub fn at(&self, size: NominalSize) -> Option<Read<Vec<Laid>>> {
        let pipes: Option<Read<Vec<_>>> = self.runs.iter().map(|run| run.at(size)).collect();
        Some(pipes?.map(|pipes| lay(&self.runs, pipes.into_iter())))
    }

    /// The line, if every size is given.
    pub fn as_given(&self) -> Vec<Laid> {
        lay(&self.runs, self.runs.iter().map(|run| (run.size, run.segment)))
    }

    /// The pressure of a stream that feeds a line with a known outlet, Pa absolute.
    pub fn stream_pressure(&self) -> Option<f64> {
        Some(self.given_at)
            .filter(|at| matches!(self.case.known, Known::Outlet(outlet) if outlet < *at))
    }

    /// A size must not need more pressure than its stream has.
    pub fn criteria_of_a_choice(&self) -> Criteria {
        let limits = self.criteria.max_inlet_pressure.into_iter().chain(self.stream_pressure());
        Criteria { max_inlet_pressure: limits.reduce(f64::min), ..self.criteria }
    }

    pub fn has_length(&self) -> bool {
        self.runs[0].has_length
    }
}

/// A row of the list, as its position in the table's rows.
#[derive(Clone, Copy, Debug)]
pub struct RowUse {
    pub row: usize,
    /// The segment that it describes, unless it stands for the whole line.
    pub segment: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct Planned {
    pub name: String,
    /// The position, among its line's typed cases, of the one that it comes from.
    pub typed: usize,
    /// Whether it is the case that a design margin adds.
    pub is_margin: bool,
    pub rows: Vec<RowUse>,
    pub findings: Vec<Finding>,
    /// Empty unless they were asked for.
    pub inputs: Vec<Input>,
    pub ready: Read<Ready>,
}
