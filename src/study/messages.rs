//! The sentences that go with a result, in the user's units.

use crate::base::range::Limit;
use crate::base::working::Note;
use crate::line::criteria::Doubt;
use crate::list::display::DisplayUnits;
use crate::list::plan::cases::Ready;
use crate::study::results::Solved;
use crate::three_phase::PATTERN_CAUTION;
use crate::{Case, Flow, Pattern, PatternMap, Profile, Working, march};
use crate::{Cause, Check, Criterion, Finding, NominalSize, Quantity, Rejection, Schedule, Stop};

/// After the footnote to Kern's table 1.
const SLUG_REMEDIES: &str = "Kern's remedies: a smaller pipe if the drop allows, parallel lines, a valved auxiliary line \
                             to adjust the flows, a low-point drain or bypass, or a layout without pockets.";

/// Failures, then the account of the chosen size, then warnings.
pub(super) fn of_case(
    ready: &Ready,
    solved: &Solved,
    account: Option<&String>,
    units: &DisplayUnits,
) -> Vec<String> {
    let assessment = &solved.assessment;
    let mut messages = Vec::new();
    if let Err(stop) = &assessment.profile.outcome {
        messages.push(of_stop(stop, solved.segments.len(), units));
    }
    if let Some(source) = ready
        .duty
        .case
        .fluid
        .source_pressure()
        .filter(|_| assessment.profile.exceeds_source(&ready.duty.case))
    {
        let [needed, source] = [assessment.profile.stations[0].pressure, source]
            .map(|pressure| units.show(pressure, Quantity::Pressure));
        messages.push(format!(
            "The line needs {needed} at its inlet, and there is only {source} ahead of its trap."
        ));
    }
    let failed = assessment.checks.iter().filter(|check| !check.passes);
    messages.extend(failed.filter_map(|check| of_failure(check, units)));
    if let Some(force) = assessment.slug_force {
        let force = units.show(force, Quantity::Force);
        messages.push(format!(
            "A slug puts up to {force} on a 90-degree bend (dynamic load factor 2). {SLUG_REMEDIES}"
        ));
    }
    messages.extend(account.cloned());
    messages.extend(assessment.doubt.map(|doubt| of_doubt(doubt, units)));
    if !ready.runs[0].has_length {
        messages.push("No length is given, so there is a gradient but no drop.".into());
    }
    messages.extend(of_oil_and_water(ready, solved, units));
    messages.extend(second_opinion(ready, solved));
    messages.extend(solved.working.notes().iter().filter_map(|note| of_warning(note, units)));
    messages
}

/// A segment's flow and pattern at its end nearer to the known pressure.
fn flow_in(ready: &Ready, solved: &Solved, segment: usize) -> Option<(Flow, Pattern)> {
    let case = &ready.duty.case;
    let (station, pattern) = solved.assessment.known_end(case.known, segment)?;
    Some((station.flow(case, &solved.segments).ok()?, pattern))
}

/// Where a map is used at a slope that it was not made for, what the recommended one says there.
fn second_opinion(ready: &Ready, solved: &Solved) -> Option<String> {
    let (map, auto) = (ready.duty.case.pattern_map().about(), PatternMap::auto());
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

fn of_doubt(Doubt { method, ratio, broken }: Doubt, units: &DisplayUnits) -> String {
    let (name, quantity) = broken.criterion.describe();
    let outcome = match broken.finding {
        Finding::Measured { value, .. } => {
            format!("fail {name} at {}", units.show(value, quantity))
        }
        _ => format!("fail \"{name}\""),
    };
    format!(
        "This pass depends on the method: {} gives {ratio:.1} times auto's friction, and the line would {outcome}. Compare the methods before you fix the size.",
        method.name
    )
}

/// The three-part name of the pattern, and the result if the liquids did not mix.
fn of_oil_and_water(ready: &Ready, solved: &Solved, units: &DisplayUnits) -> Option<String> {
    let case = &ready.duty.case;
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
        text += &if ready.runs[0].has_length {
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

fn of_stop(stop: &Stop, segments: usize, units: &DisplayUnits) -> String {
    let segment = if segments > 1 {
        format!(", in segment {}", stop.station.segment + 1)
    } else {
        String::new()
    };
    let place =
        format!("{} from the inlet{segment}", units.show(stop.station.distance, Quantity::Length));
    let what = match stop.cause {
        Cause::Choked => format!(
            "The line is choked {place}, at {}",
            units.show(stop.station.pressure, Quantity::Pressure)
        ),
        Cause::OutOfPressure => format!("The line runs out of pressure {place}"),
    };
    format!("{what}; it cannot carry this flow.")
}

fn of_failure(check: &Check, units: &DisplayUnits) -> Option<String> {
    let (name, quantity) = check.criterion.describe();
    match check.finding {
        Finding::Measured { value, limit } => Some(format!(
            "Fails {name}: {} against a limit of {}.",
            units.show(value, quantity),
            units.show(limit, quantity)
        )),
        Finding::Pattern(pattern) => {
            Some(format!("Fails \"{name}\": the pattern is {}.", pattern.name()))
        }
        Finding::Verdict => None,
    }
}

fn of_warning(note: &Note, units: &DisplayUnits) -> Option<String> {
    match *note {
        Note::Remark(_) => None,
        Note::Warning(text) => Some(text.into()),
        Note::Unconfirmed { method } => {
            Some(format!("{method}: its constants could not be confirmed against a source."))
        }
        Note::OutOfRange { method, limit, value } => {
            let (name, quantity) = limit.variable.describe();
            Some(format!(
                "{method}: the {name} of {} is outside its range ({}).",
                units.show(value, quantity),
                range(&limit, units)
            ))
        }
    }
}

pub(crate) fn range(limit: &Limit, units: &DisplayUnits) -> String {
    let show = |value| units.show(value, limit.variable.describe().1);
    match (limit.low.is_finite(), limit.high.is_finite()) {
        (true, true) => format!("{} to {}", show(limit.low), show(limit.high)),
        (true, false) => format!("from {}", show(limit.low)),
        _ => format!("up to {}", show(limit.high)),
    }
}

/// Which size was chosen and what ruled out the smaller ones, or which criteria conflict.
pub(super) fn of_selection(
    chosen: Option<(NominalSize, Schedule)>,
    rejected: &[Rejection],
    case_names: &[&str],
) -> String {
    let reason = |run: &[Rejection]| {
        let (first, last) = (run[0], run[run.len() - 1]);
        let sizes = if run.len() > 1 {
            format!("NPS {} to {}", first.size, last.size)
        } else {
            format!("NPS {}", first.size)
        };
        let case = if chosen.is_none() && case_names.len() > 1 {
            format!(" ({})", case_names[last.case])
        } else {
            String::new()
        };
        format!("{sizes} on {}{case}", first.criterion.describe().0)
    };
    let reasons: Vec<String> =
        rejected.chunk_by(|a, b| a.criterion == b.criterion).map(reason).collect();
    let reasons = reasons.join("; ");
    let Some((size, schedule)) = chosen else {
        let slugs = rejected.iter().any(|rejection| rejection.criterion == Criterion::NoSlug);
        let remedies = if slugs { format!(" {SLUG_REMEDIES}") } else { String::new() };
        return format!(
            "No size passes, because the criteria conflict. Ruled out: {reasons}. Relax one of them, or give a size.{remedies}"
        );
    };
    let smaller =
        if rejected.is_empty() { String::new() } else { format!(" Ruled out: {reasons}.") };
    let is_inflated =
        rejected.iter().rev().take_while(|one| one.criterion == Criterion::NoSlug).count() > 1;
    let caution = if is_inflated {
        " Only avoiding slug flow makes it this large; consider a smaller pipe that is supported for slugs."
    } else {
        ""
    };
    format!(
        "NPS {size} sch {} is the smallest size that passes.{smaller}{caution}",
        schedule.name()
    )
}
