//! Exports for whole lines: the march, the criteria, the size and the largest flow.

use libc::c_char;

use super::buffers::{count, read_doubles, read_text};
use super::guard::answer;
use super::line_arrays::{self, ALL_SIZES, CRITERIA_COUNT};
use crate::{
    Case, Criteria, Duty, Error, Known, NominalSize, Result, Schedule, Segment, assess,
    largest_flow, march, select_size,
};

#[rustfmt::skip]
unsafe fn read_line(
    method: i32, options: i32, fluid_model: i32, fluid: *const f64, fluid_count: i32, pressure: f64,
    segments: *const f64, segment_count: i32,
) -> Result<(Vec<Segment>, Case)> {
    let values = unsafe { read_doubles(fluid, fluid_count, 1) }?;
    let case = line_arrays::case(method, options, fluid_model, &values, pressure)?;
    Ok((unsafe { line_arrays::segments(segments, segment_count) }?, case))
}

/// The drop over a whole line, marched from the pressure given. With a pressure of 0 the
/// properties are constant. If the line chokes or runs out of pressure, that is an error,
/// and tp_line_reach says where.
#[rustfmt::skip]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tp_line_drop(
    method: i32, options: i32, fluid_model: i32, fluid: *const f64, fluid_count: i32, pressure: f64,
    segments: *const f64, segment_count: i32,
    friction_drop: *mut f64, elevation_drop: *mut f64, acceleration_drop: *mut f64, total_drop: *mut f64,
) -> i32 {
    unsafe {
        answer([friction_drop, elevation_drop, acceleration_drop, total_drop], |working| {
            let (line, case) = read_line(method, options, fluid_model, fluid, fluid_count, pressure, segments, segment_count)?;
            let drop = march(&line, &case, working)?.outcome?;
            Ok([drop.friction, drop.elevation, drop.acceleration, drop.total()])
        })
    }
}

/// How far the march gets from the pressure given, which must not be 0: to the other end of
/// the line, or to where it chokes or runs out of pressure.
#[rustfmt::skip]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tp_line_reach(
    method: i32, options: i32, fluid_model: i32, fluid: *const f64, fluid_count: i32, pressure: f64,
    segments: *const f64, segment_count: i32,
    distance: *mut f64, pressure_there: *mut f64, stopped_by: *mut i32,
) -> i32 {
    unsafe {
        answer(([distance, pressure_there], stopped_by), |working| {
            let (line, case) = read_line(method, options, fluid_model, fluid, fluid_count, pressure, segments, segment_count)?;
            let profile = march(&line, &case, working)?;
            let last = match case.known {
                Known::Nothing => None,
                Known::Inlet(_) => profile.stations.last(),
                Known::Outlet(_) => profile.stations.first(),
            };
            let last = last.ok_or(Error::NeedsPressure)?;
            Ok(([last.distance, last.pressure], profile.outcome.map_or_else(|stop| Error::from(stop).code(), |_| 0)))
        })
    }
}

/// The default criteria, to change and pass to tp_line_check or tp_line_size.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tp_default_criteria(criteria: *mut f64, criteria_count: i32) -> i32 {
    if criteria.is_null() || criteria_count != CRITERIA_COUNT as i32 {
        return if criteria.is_null() { Error::NullPointer } else { Error::Count }.code();
    }
    let outputs: [*mut f64; CRITERIA_COUNT] =
        std::array::from_fn(|index| criteria.wrapping_add(index));
    unsafe { answer(outputs, |_| Ok(line_arrays::flattened(&Criteria::default()))) }
}

/// Checks a line at the bores given against the criteria.
#[rustfmt::skip]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tp_line_check(
    method: i32, options: i32, fluid_model: i32, fluid: *const f64, fluid_count: i32, pressure: f64,
    segments: *const f64, segment_count: i32, criteria: *const f64, criteria_count: i32,
    broken: *mut i32, slug_force: *mut f64,
) -> i32 {
    unsafe {
        answer((broken, slug_force), |working| {
            let (line, case) = read_line(method, options, fluid_model, fluid, fluid_count, pressure, segments, segment_count)?;
            let assessment = assess(&line, &case, &line_arrays::criteria(criteria, criteria_count)?, working)?;
            let failed = assessment.checks.iter().filter(|check| !check.passes);
            Ok((failed.map(|check| check.criterion as i32).sum(), assessment.slug_force.unwrap_or(0.0)))
        })
    }
}

/// The smallest standard size that meets the criteria in every case. Each segment whose bore
/// is 0 takes that size; at least one must be 0.
#[rustfmt::skip]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tp_line_size(
    method: i32, options: i32, fluid_model: i32, fluids: *const f64, fluid_count: i32,
    pressures: *const f64, case_count: i32, segments: *const f64, segment_count: i32,
    criteria: *const f64, criteria_count: i32, schedule: *const c_char,
    nps: *mut f64, bore: *mut f64, governing_case: *mut i32,
) -> i32 {
    unsafe {
        answer(([nps, bore], governing_case), |working| {
            let line = line_arrays::segments(segments, segment_count)?;
            if line.iter().all(|segment| segment.bore != 0.0) {
                return Err(Error::NothingToSize);
            }
            let criteria = line_arrays::criteria(criteria, criteria_count)?;
            let (width, pressures) = (count(fluid_count)?, read_doubles(pressures, case_count, 1)?);
            // Each case keeps its own copy of the line.
            if line.len().saturating_mul(pressures.len()) > 1 << 20 {
                return Err(Error::Count);
            }
            let mut duties = Vec::new();
            for (values, pressure) in read_doubles(fluids, case_count, width)?.chunks(width).zip(pressures) {
                let case = line_arrays::case(method, options, fluid_model, values, pressure)?;
                duties.push(Duty::new(line.clone(), case, criteria));
            }
            let schedule = Schedule::parse(&read_text(schedule)?)?;
            let pipes: Vec<_> = match options & ALL_SIZES {
                0 => NominalSize::usual().map(|size| (size, schedule)).collect(),
                _ => NominalSize::all().map(|size| (size, schedule)).collect(),
            };
            let selection = select_size(&duties, &pipes)?;
            let ((size, bore), governing) = selection.chosen.zip(selection.governing).ok_or(Error::NoSizePasses)?;
            for duty in &duties {
                assess(&duty.at_bore(bore), &duty.case, &criteria, working)?;
            }
            Ok(([size.nps(), bore], governing as i32))
        })
    }
}

/// The largest multiple of the flows given for which the total drop is within the one allowed.
/// If the line chokes first, it is the multiple that just chokes it, with TP_WARN_BOUNDED.
#[rustfmt::skip]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tp_line_max_flow(
    method: i32, options: i32, fluid_model: i32, fluid: *const f64, fluid_count: i32, pressure: f64,
    segments: *const f64, segment_count: i32, allowed_drop: f64,
    factor: *mut f64,
) -> i32 {
    unsafe {
        answer(factor, |working| {
            let (line, case) = read_line(method, options, fluid_model, fluid, fluid_count, pressure, segments, segment_count)?;
            largest_flow(&line, &case, allowed_drop, working)
        })
    }
}
