//! What a study holds of each line and case.

use crate::base::finding::{Code, Finding};
use crate::list::plan::cases::{Ready, RowUse};
use crate::list::plan::pipe::Size;
use crate::list::plan::record::Input;
use crate::{Assessment, Criterion, Pattern, PressureDrop, Segment, Working};

/// From best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Pass,
    Fail,
    Error,
}

impl Status {
    pub fn name(self) -> &'static str {
        match self {
            Status::Pass => "pass",
            Status::Fail => "fail",
            Status::Error => "error",
        }
    }
}

/// The state of a segment at its end nearer to the known pressure.
#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub pattern: Pattern,
    pub holdup: f64,
    pub gradient: f64,
    pub velocity: f64,
    pub rho_v2: f64,
}

#[derive(Clone, Debug)]
pub struct SegmentResult {
    pub size: Size,
    pub chosen: bool,
    pub bore: f64,
    /// There is none if the march stopped before this segment.
    pub point: Option<Point>,
    pub drop: Option<PressureDrop>,
}

#[derive(Clone, Debug)]
pub struct CaseResult {
    pub name: String,
    pub rows: Vec<RowUse>,
    pub status: Status,
    pub method: Option<&'static str>,
    pub segments: Vec<SegmentResult>,
    /// The segment at the known pressure, which stands for the line.
    pub reference: usize,
    pub drop: Option<PressureDrop>,
    pub inlet: Option<f64>,
    pub outlet: Option<f64>,
    /// The criterion that it comes nearest to, and the share of it that is used.
    pub nearest: Option<(Criterion, f64)>,
    pub slug_force: Option<f64>,
    /// The most serious first.
    pub findings: Vec<Finding>,
}

impl CaseResult {
    /// The findings as lines of text, less the list of what had no bearing.
    pub fn messages(&self) -> impl Iterator<Item = String> {
        self.findings
            .iter()
            .filter(|finding| finding.code != Code::NotNeeded)
            .map(Finding::to_string)
    }
}

#[derive(Clone, Debug)]
pub struct LineResult {
    pub name: String,
    pub cases: Vec<CaseResult>,
    pub governing: Option<usize>,
}

impl LineResult {
    pub fn status(&self) -> Status {
        self.cases.iter().map(|case| case.status).max().unwrap_or(Status::Error)
    }
}

/// One case as it was calculated.
pub struct Solved {
    pub segments: Vec<Segment>,
    pub assessment: Assessment,
    pub working: Working,
}

/// All that a calculation sheet needs to know of one case, beside its result.
pub struct CaseDetail {
    pub inputs: Vec<Input>,
    pub ready: Option<Ready>,
    pub solved: Option<Solved>,
}
