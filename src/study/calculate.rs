//! Calculating the lines of a list: choosing a size if need be, then assessing each case.

use rayon::prelude::*;

use super::messages;
use super::results::{CaseDetail, CaseResult, LineResult, Point, SegmentResult, Solved, Status};
use crate::line::sizing::greatest;
use crate::list::LineList;
use crate::list::find::rows::LineRows;
use crate::list::plan::cases::{Planned, Ready, plan};
use crate::list::plan::pipe::Size;
use crate::{Duty, Known, NominalSize, Schedule, Selection, Working};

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
    let choice = choose(&planned);
    let (cases, details): (Vec<CaseResult>, Vec<CaseDetail>) =
        planned.into_iter().map(|case| calculate_case(list, case, &choice)).unzip();
    let usage =
        |detail: &CaseDetail| detail.solved.as_ref().map(|solved| solved.assessment.usage());
    let governing = match &choice {
        Choice::Tried { governing, .. } => *governing,
        _ => details
            .iter()
            .map(usage)
            .collect::<Option<Vec<f64>>>()
            .map(|usages| greatest(usages.into_iter())),
    };
    (LineResult { name: line.name.clone(), cases, governing }, details)
}

enum Choice {
    NotNeeded,
    Impossible(String),
    Tried {
        pipe: Option<(NominalSize, Schedule)>,
        bore: f64,
        governing: Option<usize>,
        account: String,
    },
}

fn choose(planned: &[Planned]) -> Choice {
    let ready = planned
        .iter()
        .enumerate()
        .filter_map(|(index, case)| Some((index, case.ready.as_ref().ok()?)));
    let open: Vec<(usize, &Ready)> =
        ready.filter(|(_, ready)| !ready.candidates.is_empty()).collect();
    let Some((_, first)) = open.first() else { return Choice::NotNeeded };
    // A size that was chosen without one of the cases would look right and be wrong.
    if let Some(unread) = planned.iter().find(|case| case.ready.is_err()) {
        return Choice::Impossible(format!(
            "No size was chosen, because case \"{}\" of this line has an error; mend that row.",
            unread.name
        ));
    }
    let duties: Vec<Duty> = open.iter().map(|(_, ready)| ready.duty.clone()).collect();
    match crate::select_size(&duties, &first.candidates) {
        Err(error) => Choice::Impossible(format!("No size could be chosen. {error}")),
        Ok(Selection { chosen, rejected, governing }) => {
            let pipe = chosen
                .and_then(|(size, _)| first.candidates.iter().copied().find(|pipe| pipe.0 == size));
            let names: Vec<&str> =
                open.iter().map(|(index, _)| planned[*index].name.as_str()).collect();
            let account = messages::of_selection(pipe, &rejected, &names);
            Choice::Tried {
                pipe,
                bore: chosen.map_or(0.0, |(_, bore)| bore),
                governing: governing.map(|at| open[at].0),
                account,
            }
        }
    }
}

fn calculate_case(list: &LineList, planned: Planned, choice: &Choice) -> (CaseResult, CaseDetail) {
    let Planned { name, rows, log, ready } = planned;
    let mut result = CaseResult {
        name,
        rows,
        status: Status::Error,
        method: ready.as_ref().ok().map(|ready| ready.duty.case.method.about().name),
        segments: Vec::new(),
        reference: 0,
        drop: None,
        inlet: None,
        outlet: None,
        messages: Vec::new(),
    };
    let solved = match &ready {
        Ok(ready) => solve(list, ready, choice, &mut result),
        Err(fault) => Err(fault.clone()),
    };
    let solved = solved.map_err(|message| result.messages.push(message)).ok();
    result.messages.extend(log.warnings);
    (result, CaseDetail { inputs: log.inputs.unwrap_or_default(), ready: ready.ok(), solved })
}

/// Fills in `result`, or says why it has no figures.
fn solve(
    list: &LineList,
    ready: &Ready,
    choice: &Choice,
    result: &mut CaseResult,
) -> Result<Solved, String> {
    let place = |text: &str| {
        format!(
            "{}, row {}: {text}",
            list.table.sheet.name,
            list.table.rows()[result.rows[0]].index + 1
        )
    };
    let (chosen, bore, account) = match choice {
        _ if ready.candidates.is_empty() => (None, 0.0, None),
        Choice::Tried { pipe: Some(pipe), bore, account, .. } => {
            (Some(*pipe), *bore, Some(account))
        }
        Choice::Tried { account, .. } => {
            result.status = Status::Fail;
            return Err(account.clone());
        }
        Choice::Impossible(why) => return Err(place(why)),
        Choice::NotNeeded => unreachable!("a case with candidates needs a choice"),
    };
    let Duty { case, criteria, .. } = &ready.duty;
    let (segments, mut working) = (ready.duty.at_bore(bore), Working::with_notes());
    let assessment = crate::assess(&segments, case, criteria, &mut working)
        .map_err(|error| place(error.message()))?;

    let profile = &assessment.profile;
    let has_length = ready.runs[0].has_length;
    result.status = if assessment.passes() { Status::Pass } else { Status::Fail };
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
            pipe: match run.size {
                Size::Bore => None,
                Size::Nominal(size, schedule) => Some((size, schedule)),
                Size::ToChoose => chosen,
            },
            chosen: run.size == Size::ToChoose,
            bore: segments[index].bore,
            point,
            drop: profile.segments.get(index).copied().filter(|_| has_length),
        });
    }
    let solved = Solved { segments, assessment, working };
    result.messages = messages::of_case(ready, &solved, account, &list.units);
    Ok(solved)
}
