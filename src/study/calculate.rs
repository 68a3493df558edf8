//! Calculating the lines of a list: choosing a size if need be, then assessing each case.

use rayon::prelude::*;

use super::choice::{Choice, choose};
use super::results::{CaseDetail, CaseResult, LineResult, Point, SegmentResult, Solved, Status};
use super::wording;
use crate::base::finding::{Code, Finding, Read, Severity};
use crate::line::sizing::greatest;
use crate::list::LineList;
use crate::list::find::lines::LineRows;
use crate::list::plan::cases::{Planned, Ready, plan};
use crate::list::plan::pipe::Size;
use crate::{Known, Working};

/// Calculates every line, on every core. `on_line` is called as each is done.
pub fn calculate_all(list: &LineList, on_line: impl Fn() + Sync) -> Vec<LineResult> {
    let one = |line| {
        let (result, _) = calculate(list, line, false);
        on_line();
        result
    };
    list.lines.par_iter().map(one).collect()
}

pub fn calculate(
    list: &LineList,
    line: &LineRows,
    keep_inputs: bool,
) -> (LineResult, Vec<CaseDetail>) {
    let planned = plan(list, line, keep_inputs);
    let choice = choose(&line.name, &planned);
    let (cases, details): (Vec<CaseResult>, Vec<CaseDetail>) =
        planned.into_iter().map(|case| calculate_case(list, case, &choice)).unzip();
    let usage =
        |detail: &CaseDetail| detail.solved.as_ref().map(|solved| solved.assessment.usage());
    let governing = match &choice {
        Choice::Made { governing, .. } => *governing,
        _ => details
            .iter()
            .map(usage)
            .collect::<Option<Vec<f64>>>()
            .map(|usages| greatest(usages.into_iter())),
    };
    (LineResult { name: line.name.clone(), cases, governing }, details)
}

fn calculate_case(list: &LineList, planned: Planned, choice: &Choice) -> (CaseResult, CaseDetail) {
    let Planned { name, rows, findings, inputs, ready } = planned;
    let mut result = CaseResult {
        name,
        rows,
        status: Status::Error,
        method: ready.as_ref().ok().map(|ready| ready.case.method.about().name),
        segments: Vec::new(),
        reference: 0,
        drop: None,
        inlet: None,
        outlet: None,
        nearest: None,
        slug_force: None,
        findings: Vec::new(),
    };
    let solved = match &ready {
        Ok(ready) => solve(list, ready, choice, &mut result),
        Err(fault) => Err(fault.clone()),
    };
    let solved = solved.map_err(|finding| result.findings.push(finding)).ok();
    result.findings.extend(findings);
    result.findings.sort_by_key(Finding::severity);
    result.findings.shrink_to_fit();
    result.status = match result.findings.first().map(Finding::severity) {
        Some(Severity::Error) => Status::Error,
        Some(Severity::Failure) => Status::Fail,
        _ => result.status,
    };
    (result, CaseDetail { inputs, ready: ready.ok(), solved })
}

/// Fills in `result`, or says why it has no figures.
fn solve(list: &LineList, ready: &Ready, choice: &Choice, result: &mut CaseResult) -> Read<Solved> {
    let at_its_row = |finding: Finding| match finding.code {
        Code::NoSolution => finding.at(list.table.row_place(
            &list.table.rows()[result.rows[0].row],
            crate::list::vocabulary::field::Field::Line,
        )),
        _ => finding,
    };
    let (pipes, account) = match choice {
        Choice::NotNeeded => {
            (ready.runs.iter().map(|run| (run.size, run.segment)).collect(), &[][..])
        }
        Choice::Made { size, findings, .. } => {
            (ready.at(*size).expect("the size was tried")?, &findings[..])
        }
        Choice::None(why) => return Err(at_its_row(why.clone())),
    };
    let Ready { case, criteria, .. } = ready;
    let (segments, mut working): (Vec<_>, _) =
        (pipes.iter().map(|pipe| pipe.1).collect(), Working::with_notes());
    let assessment = crate::assess(&segments, case, criteria, &mut working)
        .map_err(|error| at_its_row(Finding::worded(Code::NoSolution, error.message())))?;

    let profile = &assessment.profile;
    let has_length = ready.has_length();
    result.status = if assessment.passes() { Status::Pass } else { Status::Fail };
    let usages = assessment.checks.iter().map(|check| (check.criterion, check.usage()));
    result.nearest = usages.filter(|(_, used)| *used > 0.0).max_by(|a, b| a.1.total_cmp(&b.1));
    result.slug_force = assessment.slug_force;
    result.reference = case.known.first_segment(segments.len());
    result.drop = profile.outcome.ok().filter(|_| has_length);
    (result.inlet, result.outlet) = match case.known {
        Known::Nothing => (None, None),
        Known::Inlet(inlet) => (Some(inlet), result.drop.map(|drop| inlet - drop.total())),
        Known::Outlet(outlet) => (result.drop.map(|drop| outlet + drop.total()), Some(outlet)),
    };
    for (index, run) in ready.runs.iter().enumerate() {
        let point = assessment.known_end(case.known, index).map(|(station, pattern)| Point {
            pattern,
            holdup: station.holdup,
            gradient: station.gradient,
            velocity: station.velocity,
            rho_v2: station.rho_v2,
        });
        result.segments.push(SegmentResult {
            size: pipes[index].0,
            chosen: run.size == Size::ToChoose,
            bore: segments[index].bore,
            point,
            drop: profile.segments.get(index).copied().filter(|_| has_length),
        });
    }
    let solved = Solved { segments, assessment, working };
    result.findings = [account, &wording::of_case(ready, &solved, &list.units)].concat();
    Ok(solved)
}
