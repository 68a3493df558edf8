//! Assessing one case of a line, at its size.

use super::choice::Choice;
use super::results::{
    CaseDetail, CaseResult, FoundFlow, Leg, Point, SegmentResult, Solved, Status,
};
use super::wording;
use crate::base::finding::{Code, Finding, Read, Severity};
use crate::line::doubt::assess_as_laid;
use crate::list::LineList;
use crate::list::plan::pipe::{Laid, Size};
use crate::list::plan::planned::{Planned, Ready};
use crate::list::vocabulary::field::Field;
use crate::{Basis, Error, Figure, Known, PressureDrop, Segment, Working, assess, flow_between};

pub(super) fn calculate_case(
    list: &LineList,
    planned: Planned,
    choice: &Choice,
) -> (CaseResult, CaseDetail) {
    let mut result = blank(&planned);
    let Planned { findings, inputs, mut ready, .. } = planned;
    let solved = match &mut ready {
        Ok(ready) => solve(list, ready, choice, &mut result),
        Err(fault) => Err(fault.clone()),
    };
    let solved = solved.map_err(|finding| result.findings.push(finding)).ok();
    result.findings.extend(findings);
    conclude(&mut result);
    (result, CaseDetail { inputs, ready: ready.ok(), solved })
}

/// A result with nothing in it yet.
pub(super) fn blank(planned: &Planned) -> CaseResult {
    CaseResult {
        name: planned.name.clone(),
        rows: planned.rows.clone(),
        status: Status::Error,
        method: planned.ready.as_ref().ok().map(|ready| ready.case.method.about().name),
        segments: Vec::new(),
        reference: 0,
        drop: None,
        inlet: None,
        outlet: None,
        nearest: None,
        nearest_in: None,
        slug_force: None,
        figures: Box::default(),
        flow: None,
        findings: Vec::new(),
    }
}

/// Orders the findings, and lets the most serious decide the verdict.
pub(super) fn conclude(result: &mut CaseResult) {
    result.findings.sort_by_key(Finding::severity);
    result.findings.shrink_to_fit();
    result.status = match result.findings.first().map(Finding::severity) {
        Some(Severity::Error) => Status::Error,
        Some(Severity::Failure) => Status::Fail,
        _ => result.status,
    };
}

pub(super) fn segment_result(
    ready: &Ready,
    leg: &Laid,
    point: Option<Point>,
    drop: Option<PressureDrop>,
) -> SegmentResult {
    let is_a_part = matches!(leg.segment.leg, crate::line::Leg::First | crate::line::Leg::Second);
    SegmentResult {
        run: leg.run as u32,
        leg: is_a_part.then_some(if leg.segment.rise == 0.0 { Leg::Level } else { Leg::Riser }),
        size: leg.size,
        chosen: ready.runs[leg.run].size == Size::ToChoose,
        bore: leg.segment.bore,
        point,
        drop,
    }
}

/// Fills in `result`, or says why it has no figures.
fn solve(
    list: &LineList,
    ready: &mut Ready,
    choice: &Choice,
    result: &mut CaseResult,
) -> Read<Solved> {
    let row = &list.table.rows()[result.rows[0].row];
    let at_its_row = |finding: Finding| match finding.code {
        Code::NoSolution => finding.at(list.table.row_place(row, Field::Line)),
        _ => finding,
    };
    let refused = |error: Error| match error {
        Error::LoneReducer | Error::SonicFitting => Finding::worded(Code::Invalid, error.message())
            .at(list.table.row_place(row, Field::Fittings)),
        Error::TableRange => Finding::worded(Code::Invalid, error.message())
            .at(list.table.row_place(row, Field::FlashTable)),
        Error::InletPhase => Finding::worded(Code::Contradiction, error.message())
            .at(list.table.row_place(row, Field::Temperature)),
        Error::NeedsPressure => Finding::worded(Code::Missing, error.message())
            .at(list.table.row_place(row, Field::Line)),
        _ => at_its_row(Finding::worded(Code::NoSolution, error.message())),
    };
    let (legs, account) = match choice {
        Choice::NotNeeded => (ready.as_given(), &[][..]),
        Choice::Made { size, findings, .. } => {
            (ready.at(*size).expect("the size was tried")?, &findings[..])
        }
        Choice::None(why) => return Err(at_its_row(why.clone())),
    };
    let (segments, mut working): (Vec<_>, _) =
        (legs.iter().map(|leg| leg.segment).collect(), Working::with_notes());
    result.flow = find_flow(ready, &segments, &mut working).map_err(refused)?.map(Box::new);
    let Ready { case, criteria, .. } = &*ready;
    let assess = if account.is_empty() || ready.member.is_some() { assess } else { assess_as_laid };
    let mut assessment = assess(&segments, case, criteria, &mut working).map_err(refused)?;
    if let Some(best) = &ready.best {
        assessment.also_judge(&segments, best, criteria, &mut working).map_err(refused)?;
    }

    let profile = &assessment.profile;
    let has_length = ready.has_length();
    result.status = if assessment.passes() { Status::Pass } else { Status::Fail };
    let nearest = assessment
        .checks
        .iter()
        .filter(|check| check.shown_usage() > 0.0)
        .max_by(|a, b| a.shown_usage().total_cmp(&b.shown_usage()));
    result.nearest = nearest.map(|check| (check.criterion, check.shown_usage()));
    result.nearest_in = nearest.and_then(|check| Some(check.segment? as u32));
    let needs_length = [
        Figure::LowDrop,
        Figure::HighDrop,
        Figure::Inventory,
        Figure::SlugLength,
        Figure::SlugVolume,
    ];
    result.figures = assessment
        .figures(&segments, case)
        .filter(|(figure, _)| has_length || !needs_length.contains(figure))
        .collect();
    result.slug_force = assessment.slug_force;
    result.reference = case.known.first_segment(segments.len());
    result.drop = profile.outcome.ok().filter(|_| has_length);
    (result.inlet, result.outlet) = match case.known {
        Known::Nothing => (None, None),
        Known::Inlet(inlet) => (Some(inlet), result.drop.map(|drop| inlet - drop.total())),
        Known::Outlet(outlet) => (result.drop.map(|drop| outlet + drop.total()), Some(outlet)),
    };
    result.segments.reserve_exact(legs.len());
    for (index, leg) in legs.iter().enumerate() {
        let point = assessment.known_end(case.known, index).map(|(station, pattern)| Point {
            pattern,
            holdup: station.holdup,
            gradient: station.gradient,
            velocity: station.velocity,
            rho_v2: station.rho_v2,
        });
        result.segments.push(segment_result(
            ready,
            leg,
            point,
            profile.segments.get(index).copied().filter(|_| has_length),
        ));
    }
    let solved = Solved { segments, assessment, working };
    result.findings = [account, &wording::of_case(ready, &solved, result, &list.units)].concat();
    Ok(solved)
}

/// If the row asks for its flow, finds it and puts the case at that flow.
fn find_flow(
    ready: &mut Ready,
    segments: &[Segment],
    working: &mut Working,
) -> crate::Result<Option<FoundFlow>> {
    let Some((inlet, outlet)) = ready.between else { return Ok(None) };
    (ready.factor, ready.case) = flow_between(segments, &ready.case, inlet, outlet, working)?;
    if ready.case.basis == Basis::Cautious {
        let best = ready.case.at_best_estimate();
        ready.best =
            Some(Box::new(flow_between(segments, &best, inlet, outlet, &mut Working::unread())?.1));
    }
    let stream = ready.case.fluid.stream(inlet, &mut Working::unread())?;
    Ok(Some(FoundFlow { liquid: stream.liquid.mass_flow, gas: stream.gas.mass_flow }))
}
