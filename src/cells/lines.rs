//! The worksheet functions for whole lines.

use super::argument::Argument::{self, AllowedDrop, InletPressure, OutletPressure, Pressure};
use super::call::{Call, Fault, Read, Reply, refuse};
use super::line_arguments::{case, cases, criteria, options, schedule, segments};
use super::value::Value;
use crate::Quantity::{Force, Length, Number, PressureDrop};
use crate::base::spelling::name_key;
use crate::flat::{arrays, line_jobs};
use crate::{Criterion, Error, Figure, Working, flow_between, largest_flow};

/// The total, friction, elevation and acceleration.
fn drops(call: &mut Call) -> Read<[f64; 4]> {
    let (case, line) = (case(call, Pressure)?, segments(call)?);
    match line_jobs::drop(case.clone(), line.clone(), call.working) {
        Ok([friction, elevation, acceleration, total]) => {
            Ok([total, friction, elevation, acceleration])
        }
        Err(error @ (Error::Choked | Error::OutOfPressure | Error::DeviceTooSmall)) => {
            let ([distance, _], _) = line_jobs::reach(case, line, &mut Working::unread())?;
            let reason =
                format!("The flow stops {} from the inlet. {error}", call.shown(distance, Length));
            Err(Fault { reason, ..error.into() })
        }
        Err(error) => Err(error.into()),
    }
}

pub(super) fn total_drop(call: &mut Call) -> Reply {
    let [total, ..] = drops(call)?;
    call.one(total, PressureDrop)
}

pub(super) fn drop_parts(call: &mut Call) -> Reply {
    let drops = drops(call)?;
    call.with_message(call.cells_of(drops, [PressureDrop; 4])?)
}

pub(super) fn check(call: &mut Call) -> Reply {
    let (broken, force) =
        line_jobs::check(case(call, Pressure)?, segments(call)?, criteria(call)?, call.working)?;
    if force > 0.0 {
        call.remarks
            .push(format!("A slug puts up to {} on a 90-degree bend.", call.shown(force, Force)));
    }
    Ok(Value::text(verdict(broken)))
}

/// From the bits of the criteria that are broken.
pub(super) fn verdict(broken: i32) -> String {
    let name = |criterion: &Criterion| match criterion {
        Criterion::Erosion | Criterion::Mach => criterion.describe().0.to_string(),
        _ => criterion.describe().0.to_lowercase(),
    };
    let names: Vec<String> =
        Criterion::ALL.iter().filter(|one| broken & **one as i32 != 0).map(name).collect();
    if names.is_empty() { "pass".into() } else { format!("fail: {}", names.join(", ")) }
}

pub(super) fn size(call: &mut Call) -> Reply {
    let (cases, schedule) = (cases(call, Pressure)?, schedule(call)?);
    let has_several = cases.len() > 1;
    let ([nps, _], governing) = line_jobs::size(
        options(call)?,
        cases,
        segments(call)?,
        criteria(call)?,
        &schedule,
        call.working,
    )?;
    if has_several {
        call.remarks.push(format!("Case {} governs.", governing + 1));
    }
    call.one(nps, Number)
}

pub(super) fn max_flow(call: &mut Call) -> Reply {
    let factor = largest_flow(
        &segments(call)?,
        &case(call, Pressure)?,
        call.number(AllowedDrop)?,
        call.working,
    )?;
    call.one(factor, Number)
}

pub(super) fn flow(call: &mut Call) -> Reply {
    let (inlet, outlet) = (call.number(InletPressure)?, call.number(OutletPressure)?);
    let given_at =
        if options(call)? & arrays::FROM_OUTLET == 0 { InletPressure } else { OutletPressure };
    let (factor, _) =
        flow_between(&segments(call)?, &case(call, given_at)?, inlet, outlet, call.working)?;
    call.one(factor, Number)
}

pub(super) fn figure(call: &mut Call) -> Reply {
    let key = name_key(&call.text(Argument::Figure)?);
    let wanted =
        *Figure::ALL.iter().find(|figure| name_key(figure.name()) == key).ok_or_else(|| {
            refuse("figure is not one of those in the manual, such as \"Cv\" or \"Exit pressure\".")
        })?;
    let value = line_jobs::figure(
        wanted,
        case(call, Pressure)?,
        segments(call)?,
        criteria(call)?,
        call.working,
    )?;
    call.one(value, wanted.quantity())
}
