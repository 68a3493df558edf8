//! From a call's cells to a line: its cases, segments and criteria.

use super::argument::Argument::{self, *};
use super::call::{Call, Read, chosen, method_named, refuse, text_of};
use super::fluid_arguments::{model, table};
use super::look_up::in_fittings;
use super::value::{Cell, Value};
use crate::base::closures::CLOSURES;
use crate::flat::arrays::{self, HEAT_ROW};
use crate::line::criteria::Slot;
use crate::piping::roughness::COMMERCIAL_STEEL;
use crate::{Case, Parts, Segment};

const OPTION_WORDS: [(&str, i32); 11] = [
    ("outlet", arrays::FROM_OUTLET),
    ("flanigan", arrays::FLANIGAN),
    ("recovery", arrays::DOWNHILL_RECOVERY),
    ("all-sizes", arrays::ALL_SIZES),
    ("slope", arrays::SLOPE),
    ("riser-first", arrays::RISER_FIRST),
    ("riser-last", arrays::RISER_LAST),
    ("sonic", arrays::SONIC_EXIT),
    ("crane", arrays::CRANE),
    ("chisholm-bends", arrays::CHISHOLM_BENDS),
    ("cautious", arrays::CAUTIOUS),
];

/// As the C functions take them.
pub(super) fn options(call: &Call) -> Read<i32> {
    let text = call.text(Options)?.to_lowercase().replace(',', " ").replace("riser ", "riser-");
    let words: Vec<_> =
        OPTION_WORDS.into_iter().chain(CLOSURES.map(|(name, bit, _)| (name, bit))).collect();
    let (mut bits, mut holdup, mut map) = (0, 0, 0);
    for word in text.split_whitespace() {
        match word.split_once('=') {
            Some(("holdup", name)) if holdup == 0 => {
                holdup = 1 + method_named(crate::Family::Holdup, name)?
            }
            Some(("map", name)) if map == 0 => {
                map = 1 + method_named(crate::Family::Pattern, name)?
            }
            _ => {
                bits |= chosen(
                    word,
                    "Beside one holdup=name and one map=name, each of options",
                    &words,
                )?
            }
        }
    }
    Ok(bits + holdup * arrays::HOLDUP + map * arrays::MAP)
}

/// The cells of an argument that has one for each segment or case.
fn one_each<'a>(call: &Call<'a>, argument: Argument, count: usize) -> Read<&'a [Cell]> {
    match call.cells(argument)? {
        cells if cells.len() == count => Ok(cells),
        _ => Err(refuse(format!(
            "{} must be {count} cell(s), one for each segment or case.",
            argument.name()
        ))),
    }
}

/// A number for each segment or case.
pub(super) fn numbers(
    call: &Call,
    argument: Argument,
    count: usize,
    default: f64,
) -> Read<Vec<f64>> {
    match call.value(argument).cells() {
        [] => Ok(vec![default; count]),
        // One rise for several segments could mean each or all, and so could one duty.
        [_] if ![Rise, Duty, Tubes].contains(&argument) => Ok(vec![call.number(argument)?; count]),
        _ => one_each(call, argument, count)?
            .iter()
            .map(|cell| call.in_si(cell, argument.name(), argument.quantity()))
            .collect(),
    }
}

/// A case for each row of `fluid`, with its properties given at the pressure that `given_at` holds.
pub(super) fn cases(call: &Call, given_at: Argument) -> Read<Vec<Case>> {
    let (model, layout) = model(call)?;
    let (cells, table) = (call.cells(Fluid)?, table(call, model)?);
    let width = layout.len();
    if cells.len() != width
        && !matches!(call.value(Fluid), Value::Block { columns, .. } if *columns == width)
    {
        return Err(refuse(format!("fluid must be {width} cells, in one row for each case.")));
    }
    let (method, options) = (call.method(crate::Family::Gradient)?, options(call)?);
    let case = |(cells, pressure): (&[Cell], f64)| {
        let values = cells.iter().zip(&layout).map(|(cell, (name, quantity))| {
            call.in_si(cell, &format!("The fluid's {name}"), *quantity)
        });
        let values = values.chain(table.iter().copied().map(Ok)).collect::<Read<Vec<f64>>>()?;
        Ok(arrays::case(method, options, model, &values, pressure)?)
    };
    cells.chunks(width).zip(numbers(call, given_at, cells.len() / width, 0.0)?).map(case).collect()
}

pub(super) fn case(call: &Call, given_at: Argument) -> Read<Case> {
    let only = <[Case; 1]>::try_from(cases(call, given_at)?).map(|[case]| case);
    only.map_err(|_| refuse("fluid must be one case; only TpLineSize takes several."))
}

pub(super) fn schedule(call: &mut Call) -> Read<String> {
    if call.has(Schedule) && call.text(Schedule)?.is_empty() {
        call.remarks.push("schedule is blank, so STD was taken.".into());
    }
    call.text_or(Schedule, "STD")
}

pub(super) fn segments(call: &Call) -> Read<Vec<Segment>> {
    let segments = unrouted(call)?;
    Ok(arrays::routed(options(call)?, segments)?)
}

/// There is one for each length. Without a bore, their size is to be chosen.
pub(super) fn unrouted(call: &Call) -> Read<Vec<Segment>> {
    let count = call.cells(Length)?.len();
    let (bores, lengths) = (numbers(call, Bore, count, 0.0)?, numbers(call, Length, count, 0.0)?);
    let (rises, walls) = (numbers(call, Rise, count, 0.0)?, numbers(call, Wall, count, 0.0)?);
    let roughnesses = numbers(call, Roughness, count, COMMERCIAL_STEEL)?;
    let fittings = if call.has(Fittings) { one_each(call, Fittings, count)? } else { &[] };
    let heats = heats(call, count)?;
    let segment = |at: usize| {
        let text = text_of(fittings.get(at).unwrap_or(&Cell::Blank), Fittings)?;
        Ok(Segment {
            roughness: roughnesses[at],
            wall: walls[at],
            heat: heats.get(at).copied(),
            parts: Parts::parse(&text).map_err(in_fittings)?,
            ..Segment::new(bores[at], lengths[at], rises[at])
        })
    };
    (0..count).map(segment).collect()
}

/// One for each segment, or none.
fn heats(call: &Call, count: usize) -> Read<Vec<crate::Heat>> {
    let (cells, widths) = (call.value(Heat).cells(), [2, HEAT_ROW.len()]);
    let width = match call.value(Heat) {
        Value::LeftOut => return Ok(Vec::new()),
        Value::Block { columns, .. }
            if widths.contains(columns) && cells.len() == columns * count =>
        {
            *columns
        }
        Value::Block { columns, .. }
            if widths.contains(&cells.len()) && [1, cells.len()].contains(columns) =>
        {
            cells.len()
        }
        _ => {
            return Err(refuse(
                "heat must be two or nine cells, in one row, or in one row for each segment.",
            ));
        }
    };
    let heat = |cells: &[Cell]| {
        let values = cells.iter().zip(HEAT_ROW).map(|(cell, (name, quantity))| {
            call.in_si(cell, &format!("The heat's {name}"), *quantity)
        });
        let mut row = values.collect::<Read<Vec<f64>>>()?;
        row.resize(HEAT_ROW.len(), 0.0);
        match arrays::heat(&row)? {
            crate::Heat::Duty(watts)
                if watts != 0.0 && cells.len() * count > call.value(Heat).cells().len() =>
            {
                Err(refuse("A stated heat loss needs a row of heat for each segment."))
            }
            heat => Ok(heat),
        }
    };
    cells.chunks(width).cycle().take(count).map(heat).collect()
}

pub(super) fn criteria(call: &Call) -> Read<crate::Criteria> {
    let cells = call.value(Criteria).cells();
    if cells.is_empty() {
        return Ok(crate::Criteria::default());
    } else if !arrays::is_a_count_of_criteria(cells.len()) {
        return Err(refuse(
            "criteria must be nine cells, or twenty for a piping review, with 0 for each that is not wanted. A 21st is the minimum temperature, and a 22nd the maximum inlet pressure.",
        ));
    }
    let limit = |(at, (cell, slot)): (usize, (&Cell, &Slot))| match cell {
        // A 0 is a temperature like any other, so a blank must hold the place for a later limit.
        Cell::Blank if slot.quantity == crate::Quantity::Temperature && at + 1 < cells.len() => {
            Ok(0.0)
        }
        _ => call.in_si(cell, "criteria", slot.quantity),
    };
    let limits = cells.iter().zip(crate::Criteria::SLOTS).enumerate().map(limit);
    Ok(arrays::criteria(&limits.collect::<Read<Vec<f64>>>()?)?)
}
