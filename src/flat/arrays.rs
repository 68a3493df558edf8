//! The flat arrays that describe a line, as the header lays them out.

use super::fluids::{Layout, fluid};
use crate::{
    Basis, Case, Closures, Criteria, Elevation, Error, FittingTable, Fittings, Fluid,
    GradientMethod, Heat, HoldupMethod, Known, Outside, Parts, PatternMap, Quantity, Result, Route,
    Segment,
};

pub(crate) const SEGMENT_WIDTH: usize = 7;
/// With the wall.
const PIPE_WIDTH: usize = 8;
/// What follows each pipe's doubles in a line with heat. All but the first are 0 where they do not apply.
pub(crate) const HEAT_ROW: Layout = &[
    ("ambient temperature", Quantity::Temperature),
    ("U on the bore", Quantity::HeatTransfer),
    ("insulation thickness", Quantity::Diameter),
    ("insulation conductivity", Quantity::Conductivity),
    ("wind speed", Quantity::Velocity),
    ("outside film coefficient", Quantity::HeatTransfer),
    ("burial depth", Quantity::Length),
    ("soil conductivity", Quantity::Conductivity),
    ("stated heat loss", Quantity::Power),
];
const USUAL_CRITERIA: usize = 9;
const REVIEW_CRITERIA: usize = 20;

/// The usual ones; or those of a piping review too, and any number of the later ones.
pub(crate) fn is_a_count_of_criteria(count: usize) -> bool {
    count == USUAL_CRITERIA || (REVIEW_CRITERIA..=Criteria::SLOTS.len()).contains(&count)
}

/// The bits of a line's `options`, with their names in the header.
pub const OPTIONS: &[(&str, i32, &str)] = &[
    ("FROM_OUTLET", FROM_OUTLET, "The pressure given is the outlet's, not the inlet's."),
    ("FLANIGAN", FLANIGAN, "Elevation by Flanigan's factor, not by the holdup."),
    ("DOWNHILL_RECOVERY", DOWNHILL_RECOVERY, "A two-phase mixture regains pressure downhill."),
    ("ALL_SIZES", ALL_SIZES, "Also choose from sizes seldom stocked, such as NPS 2-1/2 and 5."),
    ("HOLDUP", HOLDUP, "Times (1 + a holdup id): that holdup for elevation and acceleration."),
    ("MAP", MAP, "Times (1 + a map's id): that map in place of the method's own."),
    ("SLOPE", SLOPE, "Each segment does slope evenly, so it is not also tried with a riser."),
    (
        "RISER_FIRST",
        RISER_FIRST,
        "Each segment starts with a vertical riser, and the rest is level.",
    ),
    ("RISER_LAST", RISER_LAST, "Each segment ends with a vertical riser, and the rest is level."),
    ("SONIC_EXIT", SONIC_EXIT, "With FROM_OUTLET, a sonic exit is a result rather than an error."),
    (
        "CRANE",
        CRANE,
        "For the tp_built_ functions: fittings by Crane's K = n fT, not Kern's table.",
    ),
    (
        "CHISHOLM_BENDS",
        CHISHOLM_BENDS,
        "For the tp_built_ functions: Chisholm's multiplier on bends.",
    ),
    ("CAUTIOUS", CAUTIOUS, "Calculate, check and size at the upper end of the error band."),
    (
        "HEAT",
        HEAT,
        "For the tp_built_ functions: each of the pipes has nine more doubles, for its heat loss.",
    ),
];
pub(crate) const FROM_OUTLET: i32 = 1;
pub(crate) const FLANIGAN: i32 = 2;
pub(crate) const DOWNHILL_RECOVERY: i32 = 4;
pub(crate) const ALL_SIZES: i32 = 8;
pub(crate) const SLOPE: i32 = 1 << 12;
pub(crate) const RISER_FIRST: i32 = 1 << 13;
pub(crate) const RISER_LAST: i32 = 1 << 14;
pub(crate) const ROUTES: i32 = SLOPE | RISER_FIRST | RISER_LAST;
pub(crate) const SONIC_EXIT: i32 = 1 << 15;
pub(crate) const HOLDUP: i32 = 1 << 16;
pub(crate) const CRANE: i32 = 1 << 22;
pub(crate) const CHISHOLM_BENDS: i32 = 1 << 23;
pub(crate) const MAP: i32 = 1 << 24;
const HEAT: i32 = 1 << 29;
pub(crate) const CAUTIOUS: i32 = 1 << 30;

pub(crate) fn case(
    method: i32,
    options: i32,
    model: i32,
    values: &[f64],
    pressure: f64,
) -> Result<Case> {
    let plain = case_of(method, options, Fluid::nothing(), pressure)?;
    Ok(Case { fluid: fluid(model, values, pressure)?, ..plain })
}

pub(crate) fn case_of(method: i32, options: i32, fluid: Fluid, pressure: f64) -> Result<Case> {
    if options < 0 {
        return Err(Error::Choice);
    }
    let closures = Closures::from_bits(
        OPTIONS.iter().fold(options % HOLDUP, |bits, option| bits & !option.1),
    )?;
    let id = |multiple: i32| (multiple > 0).then(|| multiple - 1);
    let known = match options & FROM_OUTLET {
        _ if pressure == 0.0 && options & SONIC_EXIT != 0 => return Err(Error::NeedsPressure),
        _ if pressure == 0.0 => Known::Nothing,
        0 => Known::Inlet(pressure),
        _ => Known::Outlet(pressure),
    };
    Ok(Case {
        method: GradientMethod::by_id(method)?,
        holdup: id(options % CRANE / HOLDUP).map(HoldupMethod::by_id).transpose()?,
        map: id(options % HEAT / MAP).map(PatternMap::by_id).transpose()?,
        elevation: if options & FLANIGAN == 0 { Elevation::Holdup } else { Elevation::Flanigan },
        downhill_recovery: options & DOWNHILL_RECOVERY != 0,
        closures,
        basis: if options & CAUTIOUS == 0 { Basis::BestEstimate } else { Basis::Cautious },
        sonic_exit: options & SONIC_EXIT != 0,
        fitting_table: if options & CRANE == 0 { FittingTable::Kern } else { FittingTable::Crane },
        chisholm_bends: options & CHISHOLM_BENDS != 0,
        ..Case::new(fluid, known)
    })
}

/// Segments whose fittings are three numbers.
pub(crate) fn segments(options: i32, values: &[f64]) -> Result<Vec<Segment>> {
    // These need fittings by name, or a wall, which such a segment lacks.
    if options & (CRANE | CHISHOLM_BENDS | HEAT) != 0 {
        return Err(Error::Choice);
    }
    routed(options, values.as_chunks().0.iter().map(segment).collect())
}

fn segment(
    &[bore, roughness, length, rise, diameters, k, extra]: &[f64; SEGMENT_WIDTH],
) -> Segment {
    Segment {
        roughness,
        fittings: Fittings { diameters, k, length: extra },
        ..Segment::new(bore, length, rise)
    }
}

/// How many doubles each of a built line's pipes has.
pub(crate) fn pipe_width(options: i32) -> usize {
    PIPE_WIDTH + if options & HEAT == 0 { 0 } else { HEAT_ROW.len() }
}

/// Segments whose parts are text, with a bar between one segment's and the next's.
pub(crate) fn built(options: i32, values: &[f64], parts: &str) -> Result<Vec<Segment>> {
    let rows = values.chunks(pipe_width(options));
    if !parts.trim().is_empty() && parts.split('|').count() != rows.len() {
        return Err(Error::Count);
    }
    let pipe = |(row, parts): (&[f64], &str)| {
        let (&[plain @ .., wall], rest) =
            row.split_first_chunk::<PIPE_WIDTH>().ok_or(Error::Count)?;
        let heat = (!rest.is_empty()).then(|| heat(rest)).transpose()?;
        Ok(Segment {
            wall,
            heat,
            parts: Parts::parse(parts).map_err(|_| Error::Fittings)?,
            ..segment(&plain)
        })
    };
    routed(
        options,
        rows.zip(parts.split('|').chain(std::iter::repeat(""))).map(pipe).collect::<Result<_>>()?,
    )
}

/// From a [`HEAT_ROW`], which must describe just one way of losing heat.
pub(crate) fn heat(row: &[f64]) -> Result<Heat> {
    match *row {
        [_, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, watts] => Ok(Heat::Duty(watts)),
        [ambient, coefficient, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0] => {
            Ok(Heat::Overall { coefficient, ambient })
        }
        [ambient, 0.0, thickness, conductivity, wind, film, depth, soil, 0.0] => {
            let outside = match [wind, film, depth, soil] {
                [_, 0.0, 0.0, 0.0] => Outside::Air(wind),
                [0.0, _, 0.0, 0.0] => Outside::Film(film),
                [0.0, 0.0, _, _] => Outside::Buried { depth, conductivity: soil },
                _ => return Err(Error::Heat),
            };
            Ok(Heat::Insulated { thickness, conductivity, outside, ambient })
        }
        _ => Err(Error::Heat),
    }
}

pub(crate) fn routed(options: i32, segments: Vec<Segment>) -> Result<Vec<Segment>> {
    let route = match options & ROUTES {
        0 => return Ok(segments),
        SLOPE => Route::Slope,
        RISER_FIRST => Route::RiserFirst,
        RISER_LAST => Route::RiserLast,
        _ => return Err(Error::Choice),
    };
    // Not `flat_map`, whose optimised code valgrind takes for a read of unset memory.
    let mut legs = Vec::with_capacity(2 * segments.len());
    segments.iter().for_each(|segment| legs.extend(segment.routed(route)));
    Ok(legs)
}

pub(crate) fn criteria(values: &[f64]) -> Result<Criteria> {
    if !is_a_count_of_criteria(values.len()) {
        return Err(Error::Count);
    } else if values.iter().any(|value| value.is_nan()) {
        return Err(Error::Limit);
    }
    let mut criteria = Criteria::NONE;
    for (slot, &value) in Criteria::SLOTS.iter().zip(values) {
        (slot.set)(&mut criteria, Some(value).filter(|value| *value != 0.0))?;
    }
    Ok(criteria)
}
