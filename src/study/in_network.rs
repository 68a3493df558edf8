//! The results of a line of a network, in each scenario.

use super::case::{blank, calculate_case, conclude, segment_result};
use super::choice::Choice;
use super::network::fit;
use super::placed::{InScenario, Placed, State};
use super::results::{CaseDetail, CaseResult, FoundFlow, Status};
use super::wording::of_failure;
use crate::base::finding::{Code, Finding};
use crate::line::sizing::greatest;
use crate::list::LineList;
use crate::list::display::DisplayUnits;
use crate::list::plan::planned::{Planned, Ready};
use crate::{Check, Criterion, PressureDrop, Quantity, Working};

/// With the position of the scenario that governs.
pub(super) fn cases(
    list: &LineList,
    mut planned: Vec<Planned>,
    placed: &Placed,
) -> (Vec<CaseResult>, Vec<CaseDetail>, Option<usize>) {
    if placed.scenarios.iter().any(|scenario| !matches!(scenario.state, State::Stopped(_))) {
        planned.iter_mut().for_each(|case| fit(case, placed));
    }
    let choice = placed.size.clone().map_or(Choice::NotNeeded, |(size, why)| Choice::Made {
        size,
        governing: None,
        findings: vec![why],
    });
    let one = |scenario: &InScenario| {
        let mut own = Planned { name: scenario.name.clone(), ..planned[scenario.planned].clone() };
        if !scenario.is_open
            && own.ready.as_ref().is_ok_and(|ready| !ready.case.fluid.is_nothing())
            && scenario.circulation.is_none()
        {
            // They are about the flows of another scenario.
            own.findings.clear();
        }
        own.findings.extend(placed.findings.iter().chain(&scenario.findings).cloned());
        let (mut result, detail) = in_scenario(list, own, scenario, &choice);
        if placed.size.is_some()
            && detail
                .solved
                .as_ref()
                .map_or(result.status == Status::Fail, |solved| !solved.assessment.passes())
            && !matches!(scenario.state, State::Stopped(_))
        {
            let text = "No size was found that meets every criterion, and is no larger than the pipes given downstream nor smaller than those upstream";
            result.findings.push(Finding::new(Code::NoSize, text, ""));
            conclude(&mut result);
        }
        (result, detail)
    };
    let (cases, details): (Vec<CaseResult>, Vec<CaseDetail>) =
        placed.scenarios.iter().map(one).unzip();
    let governing = governing(&cases, placed);
    (cases, details, governing)
}

/// The worst failure; or else the back pressure nearest to its limit; or else the nearest to any limit.
fn governing(cases: &[CaseResult], placed: &Placed) -> Option<usize> {
    let status =
        cases.iter().map(|case| case.status).max().filter(|status| *status != Status::Error)?;
    let has_limit =
        status == Status::Pass && placed.scenarios.iter().any(|scenario| scenario.limit.is_some());
    let weight = |(case, scenario): (&CaseResult, &InScenario)| match case.nearest {
        _ if case.status < status => f64::NEG_INFINITY,
        _ if has_limit => {
            case.inlet.zip(scenario.limit).map_or(0.0, |(inlet, limit)| inlet / limit)
        }
        Some((_, used)) => used,
        None => case.drop.map_or(0.0, |drop| drop.total() * f64::EPSILON),
    };
    Some(greatest(cases.iter().zip(&placed.scenarios).map(weight)))
}

fn in_scenario(
    list: &LineList,
    mut own: Planned,
    scenario: &InScenario,
    choice: &Choice,
) -> (CaseResult, CaseDetail) {
    match (&scenario.state, &mut own.ready) {
        (State::Flowing(case), Ok(ready)) => {
            (ready.case, ready.given_at) = ((**case).clone(), 0.0);
            ready.best = scenario.best.clone();
            own.findings.extend(of_given_temperature(ready, &list.units));
            let (mut result, detail) = calculate_case(list, own, choice);
            result.flow = detail
                .ready
                .as_ref()
                .zip(result.inlet)
                .and_then(|(ready, inlet)| carried(ready, inlet))
                .map(Box::new);
            (result, detail)
        }
        (&State::Still(pressure), Ok(_)) => still(list, own, pressure, scenario, choice),
        (state, ready) => {
            if let State::Stopped(fault) = state {
                *ready = Err(fault.clone());
            }
            calculate_case(list, own, choice)
        }
    }
}

/// Given properties have no temperature along a line, but their mixture's can already be too low.
fn of_given_temperature(ready: &Ready, units: &DisplayUnits) -> Option<Finding> {
    let least = ready.least_temperature?;
    Some(match ready.case.fluid.given_temperature().filter(|mean| *mean < least - 1e-6) {
        Some(mean) => {
            let [mean, least] =
                [mean, least].map(|kelvin| units.show(kelvin, Quantity::Temperature));
            let text = format!(
                "Fails Minimum temperature: its streams mix to {mean}, against a limit of {least}"
            );
            Finding::new(Code::Limit, text, "check the pipe's material, and the limit")
        }
        None => Finding::new(
            Code::NotUsed,
            "The minimum temperature was not checked along the line, since the network's fluid model has no temperature",
            "use one named fluid or one table for every source",
        ),
    })
}

/// At the inlet, and in all its tubes.
fn carried(ready: &Ready, inlet: f64) -> Option<FoundFlow> {
    let tubes = ready.member.as_ref()?.tubes;
    let stream = ready.case.fluid.stream(inlet, &mut Working::unread()).ok()?;
    Some(FoundFlow { liquid: tubes * stream.liquid.mass_flow, gas: tubes * stream.gas.mass_flow })
}

/// Nothing flows, but a source still sees the pressure.
fn still(
    list: &LineList,
    own: Planned,
    pressure: f64,
    scenario: &InScenario,
    choice: &Choice,
) -> (CaseResult, CaseDetail) {
    let mut result = blank(&own);
    let ready = own.ready.expect("it was read");
    let legs = match choice {
        Choice::Made { size, .. } => {
            ready.at(*size).and_then(Result::ok).expect("the size was tried")
        }
        _ => ready.as_given(),
    };
    result.segments = legs
        .iter()
        .map(|leg| segment_result(&ready, leg, None, Some(PressureDrop::default())))
        .collect();
    (result.status, result.reference, result.drop) =
        (Status::Pass, legs.len() - 1, Some(PressureDrop::default()));
    (result.inlet, result.outlet) = (Some(pressure), Some(pressure));
    result.flow = Some(Box::new(FoundFlow { liquid: 0.0, gas: 0.0 }));
    let check =
        scenario.limit.map(|limit| Check::measured(Criterion::MaxInletPressure, pressure, limit));
    result.nearest = check.map(|check| (check.criterion, check.shown_usage()));
    let failure = check
        .filter(|check| !check.passes)
        .and_then(|check| of_failure(&check, &result, &list.units));
    result.findings.extend(failure.map(|text| Finding::new(Code::Limit, text, "")));
    let text = format!(
        "Nothing flows in this scenario, and the line stands at {}",
        list.units.show(pressure, Quantity::Pressure)
    );
    result.findings.push(Finding::new(Code::Shut, text, ""));
    result.findings.extend(own.findings);
    conclude(&mut result);
    (result, CaseDetail { inputs: own.inputs, ready: Some(ready), solved: None })
}
