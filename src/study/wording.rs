//! The core's verdicts and warnings as findings, in the user's units.

use super::letdowns::of_letdown;
use super::results::{CaseResult, Solved};
use super::size_wording::of_verdict_as_built;
use super::thermal::of_state;
use crate::base::finding::{Code, Finding};
use crate::base::range::Limit;
use crate::base::working::Note;
use crate::line::criteria::Finding as Found;
use crate::line::estimate::Band;
use crate::list::display::DisplayUnits;
use crate::list::plan::planned::Ready;
use crate::three_phase::PATTERN_CAUTION;
use crate::{
    Basis, Case, Cause, Check, Criterion, Flow, Known, Letdown, Pattern, PatternMap, Profile,
    Quantity, Stop, Working, march,
};

pub(super) fn of_case(
    ready: &Ready,
    solved: &Solved,
    result: &CaseResult,
    units: &DisplayUnits,
) -> Vec<Finding> {
    let (assessment, remark) =
        (&solved.assessment, |text: String| Finding::new(Code::Remark, text, ""));
    let mut findings = Vec::new();
    if let Err(stop) = &assessment.profile.outcome {
        findings.push(Finding::new(
            Code::CannotCarry,
            of_stop(stop, ready.case.known, result, units),
            "",
        ));
    }
    findings.extend(of_back_pressure(ready, &assessment.profile, units));
    findings.extend(of_boiling(ready, solved, units));
    let failed = assessment.checks.iter().filter(|check| !check.passes);
    findings.extend(failed.filter_map(|check| {
        Some(Finding::new(Code::Limit, of_failure(check, result, units)?, ""))
    }));
    findings.extend(result.flow.as_deref().map(|flow| {
        let [total, liquid, gas] = [flow.liquid + flow.gas, flow.liquid, flow.gas]
            .map(|flow| units.show(flow, Quantity::MassFlow));
        let phases = if flow.liquid > 0.0 && flow.gas > 0.0 {
            format!(": {liquid} of liquid and {gas} of gas at the inlet")
        } else {
            String::new()
        };
        Finding::new(
            Code::FlowFound,
            format!("Between its two pressures the line passes {total}{phases}"),
            "",
        )
    }));
    findings.extend(
        assessment
            .profile
            .letdowns
            .iter()
            .map(|letdown| of_letdown(letdown, ready.case.known, solved, result, units)),
    );
    findings.extend(of_state(result, &ready.criteria, units));
    findings.extend(assessment.unapplied.iter().map(|criterion| of_unapplied(*criterion)));
    findings.extend(assessment.as_built.map(|(route, broken)| of_verdict_as_built(route, broken)));
    if let Some(force) = assessment.slug_force {
        let text = format!(
            "A slug puts up to {} on a 90-degree bend (dynamic load factor 2)",
            units.show(force, Quantity::Force)
        );
        findings.push(Finding::new(Code::SlugForce, text, ""));
    }
    if let Some(band) = &assessment.band {
        findings.push(of_band(band, ready, units));
        findings.extend(band.broken.map(|broken| of_doubt(broken, units)));
    }
    if !ready.has_length() {
        findings.push(Finding::new(
            Code::NoLength,
            "No length is given, so there is a gradient but no drop",
            "",
        ));
    }
    findings.extend(of_oil_and_water(ready, solved, units).map(remark));
    findings.extend(second_opinion(ready, solved).map(remark));
    findings.extend(solved.working.notes().iter().filter_map(|note| of_warning(note, units)));
    findings
}

/// A line that is marched back from its outlet may need more pressure than its fluid comes with.
fn of_back_pressure(ready: &Ready, profile: &Profile, units: &DisplayUnits) -> Option<Finding> {
    let (inlet, show) =
        (profile.stations.first()?.pressure, |pressure| units.show(pressure, Quantity::Pressure));
    let needs = || format!("The line needs {} at its inlet", show(inlet));
    let ahead = if ready.criteria.let_down_from.is_some() {
        "before its let-down"
    } else {
        "ahead of its trap"
    };
    match (ready.criteria.source_pressure(&ready.case), ready.stream_pressure()) {
        (Some(source), _)
            if ready.case.known != Known::Nothing && profile.exceeds(Some(source)) =>
        {
            Some(Finding::new(
                Code::BackPressure,
                format!("{}, and there is only {} {ahead}", needs(), show(source)),
                "",
            ))
        }
        (_, Some(stream)) if stream < inlet => {
            let text = format!("{}, and its stream is at only {}", needs(), show(stream));
            Some(Finding::new(
                Code::BackPressure,
                text,
                "use a larger pipe, or if the stream is not upstream of the line, give an Inlet pressure instead",
            ))
        }
        _ => None,
    }
}

fn of_boiling(ready: &Ready, solved: &Solved, units: &DisplayUnits) -> Option<Finding> {
    let (boils_at, profile) = (ready.vapour_pressure?, &solved.assessment.profile);
    let lowest = profile.lowest_as_plain_liquid(&ready.case)?;
    let chokes = |letdown: &Letdown| {
        let device = solved.segments[letdown.segment].parts.device;
        device.is_some_and(|device| {
            device.lowest_pressure(letdown.upstream, letdown.drop()) < boils_at
        })
    };
    let (is_below, chokes) = (lowest < boils_at, profile.letdowns.iter().any(chokes));
    let [lowest, boils_at] =
        [lowest, boils_at].map(|pressure| units.show(pressure, Quantity::Pressure));
    let text = match (is_below, chokes) {
        (true, _) => format!(
            "The liquid falls to {lowest}, below its vapour pressure of {boils_at}, and no flashing was calculated"
        ),
        (_, true) => format!(
            "Inside its valve the liquid falls below its vapour pressure of {boils_at}, so the valve may choke and pass less than was calculated"
        ),
        _ => return None,
    };
    Some(Finding::new(Code::Boils, text, ""))
}

/// A segment's flow and pattern at its end nearer to the known pressure.
fn flow_in(ready: &Ready, solved: &Solved, segment: usize) -> Option<(Flow, Pattern)> {
    let case = &ready.case;
    let (station, pattern) = solved.assessment.known_end(case.known, segment)?;
    Some((station.flow(case, &solved.segments).ok()?, pattern))
}

/// Where a map is used at a slope that it was not made for, what the recommended one says there.
fn second_opinion(ready: &Ready, solved: &Solved) -> Option<String> {
    let (map, auto) = (ready.case.pattern_map().about(), PatternMap::auto());
    (0..solved.segments.len()).find_map(|index| {
        let angle = solved.segments[index].pipe().ok()?.angle;
        let (flow, own) = (!map.suits_slope(angle)).then(|| flow_in(ready, solved, index))??;
        let other =
            auto.pattern(&flow, &mut Working::unread()).ok().filter(|_| flow.is_two_phase())?;
        Some(format!(
            "At a slope of {angle:.0} deg, {} gives {}; {}, which suits that slope, gives {}.",
            map.title,
            own.name(),
            auto.about().title,
            other.name(),
        ))
    })
}

fn of_band(band: &Band, ready: &Ready, units: &DisplayUnits) -> Finding {
    let (what, quantity) = if ready.has_length() {
        ("total drop", Quantity::PressureDrop)
    } else {
        ("friction", Quantity::Gradient)
    };
    let [low, best, high] = [band.low, band.best, band.high].map(|estimate| {
        let value = if ready.has_length() { estimate.drop } else { Some(estimate.gradient) };
        value.map_or("beyond what the line can carry".into(), |value| units.show(value, quantity))
    });
    let basis = if ready.case.basis == Basis::Cautious {
        format!(". The line is judged at the upper end, and the best estimate is {best}")
    } else {
        String::new()
    };
    let support = if band.is_supported {
        ""
    } else {
        ". No measurements lie near this flow, so the band is a guess"
    };
    Finding::new(
        Code::Band,
        format!("The 80 % band of the {what} is {low} to {high}{basis}{support}"),
        "",
    )
}

fn of_doubt(broken: Check, units: &DisplayUnits) -> Finding {
    let (name, quantity) = broken.criterion.describe();
    let outcome = match broken.finding {
        Found::Measured { value, .. } => format!("{name} at {}", units.show(value, quantity)),
        _ => format!("\"{name}\""),
    };
    Finding::new(
        Code::MethodDecides,
        format!("At the upper end of its error band, the line would fail {outcome}"),
        "Type cautious under Design basis to size on that end",
    )
}

/// The three-part name of the pattern, and the result if the liquids did not mix.
fn of_oil_and_water(ready: &Ready, solved: &Solved, units: &DisplayUnits) -> Option<String> {
    let case = &ready.case;
    let segment = case.known.first_segment(solved.segments.len());
    let (flow, pattern) = case.fluid.has_water().then(|| flow_in(ready, solved, segment))??;
    let parts = flow.parts.filter(|parts| parts.oil.mass_flow > 0.0)?;
    let mut text = format!(
        "Three-phase pattern: {}. {PATTERN_CAUTION} The water cut in the line is {:.0} %, and inversion is at {:.0} %.",
        case.method.liquids(&flow).pattern_name(pattern),
        100.0 * parts.water_cut(),
        100.0 * parts.inversion,
    );
    let unmixed = case
        .fluid
        .unmixed()
        .map(|fluid| march(&solved.segments, &Case { fluid, ..*case }, &mut Working::unread()));
    if let Some(Ok(Profile { outcome: Ok(drop), stations, .. })) = unmixed {
        text += &if ready.has_length() {
            format!(
                " At a mixing degree of 0, the total drop would be {}.",
                units.show(drop.total(), Quantity::PressureDrop)
            )
        } else {
            format!(
                " At a mixing degree of 0, the gradient would be {}.",
                units.show(stations[0].gradient, Quantity::Gradient)
            )
        };
    }
    Some(text)
}

/// Such as `, in segment 2`; empty if the line has only one leg.
fn within(result: &CaseResult, leg: Option<usize>) -> String {
    match leg.map(|leg| result.place(leg)).unwrap_or_default().as_str() {
        "" => String::new(),
        "level" => ", in the level run".into(),
        "riser" => ", in the riser".into(),
        place => format!(", in {place}"),
    }
}

fn of_unapplied(criterion: Criterion) -> Finding {
    let (lack, cure) = match criterion {
        Criterion::SoundPower => {
            ("lets no gas down", "if a valve feeds it, give the Pressure before let-down")
        }
        Criterion::SelfVenting => ("has no falling liquid", "if it falls, give a negative Rise"),
        Criterion::Lifting => ("has no rising two-phase flow", "if it rises, give the Rise"),
        _ => (
            "has no two-phase flow that falls to a riser",
            "if it has, give the fall and a riser steeper than 45 degrees as segments of one line",
        ),
    };
    Finding::new(
        Code::NotUsed,
        format!("\"{}\" was not checked, since the line {lack}", criterion.describe().0),
        cure,
    )
}

fn of_stop(stop: &Stop, known: Known, result: &CaseResult, units: &DisplayUnits) -> String {
    let segment = within(result, Some(stop.station.segment));
    let place =
        format!("{} from the inlet{segment}", units.show(stop.station.distance, Quantity::Length));
    let what = match stop.cause {
        Cause::Choked => format!(
            "The line is choked {place}, at {}",
            units.show(stop.station.pressure, Quantity::Pressure)
        ),
        Cause::Device => format!(
            "The valve or orifice {place} is too small for the {} that reaches it",
            units.show(stop.station.pressure, Quantity::Pressure)
        ),
        Cause::OutOfPressure if matches!(known, Known::Outlet(_)) => {
            return format!(
                "Marched back from its outlet, the line reaches a vacuum {place}, so it would not run full at this flow."
            );
        }
        Cause::OutOfPressure => format!("The line runs out of pressure {place}"),
    };
    format!("{what}; it cannot carry this flow.")
}

pub(super) fn of_failure(
    check: &Check,
    result: &CaseResult,
    units: &DisplayUnits,
) -> Option<String> {
    let place = within(result, check.segment);
    let (name, quantity) = check.criterion.describe();
    match check.finding {
        Found::Measured { value, limit } => {
            let [value, limit] = units.show_apart([value, limit], quantity);
            Some(format!("Fails {name}: {value} against a limit of {limit}{place}."))
        }
        Found::Pattern(Pattern::Plug) if check.criterion == Criterion::NoSlug => Some(format!(
            "Fails \"{name}\": the pattern is plug{place}, which surges in a pipe that rises by more than 10 degrees."
        )),
        Found::Pattern(pattern) => {
            Some(format!("Fails \"{name}\": the pattern is {}{place}.", pattern.name()))
        }
        Found::Verdict => None,
    }
}

pub(super) fn of_warning(note: &Note, units: &DisplayUnits) -> Option<Finding> {
    Some(match *note {
        Note::Remark(_) => return None,
        Note::Warning(text) => Finding::new(Code::Caution, text, ""),
        Note::Unconfirmed { method } => Finding::new(
            Code::Unconfirmed,
            format!("{method}: its constants could not be confirmed against a source"),
            "",
        ),
        Note::OutOfRange { method, limit, value } => {
            let (name, quantity) = limit.variable.describe();
            let text = format!(
                "{method}: the {name} of {} is outside its range ({})",
                units.show(value, quantity),
                range(&limit, units)
            );
            Finding::new(Code::OutOfRange, text, "")
        }
    })
}

pub(crate) fn range(limit: &Limit, units: &DisplayUnits) -> String {
    let show = |value| units.show(value, limit.variable.describe().1);
    match (limit.low.is_finite(), limit.high.is_finite()) {
        (true, true) => format!("{} to {}", show(limit.low), show(limit.high)),
        (true, false) => format!("from {}", show(limit.low)),
        _ => format!("up to {}", show(limit.high)),
    }
}
