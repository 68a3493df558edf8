//! Properties that no method needs, but that can show a line's result to be wrong.

use super::record::Record;
use crate::Quantity;
use crate::base::finding::Code;
use crate::list::resolve::origin::Origin;
use crate::list::resolve::values::{Rank, Source};
use crate::list::understand::suspicion::{is_ratio_of_heats, is_vapour_pressure, unit_in};
use crate::list::vocabulary::header::Role;
use crate::list::vocabulary::unit_text::UnitReading::{Known, NoDatum, PresumedAbsolute};
use crate::piping::device::{AIR, Device};

/// The greatest on the rows that a case comes from, Pa absolute. By custom, a bare unit is absolute here.
pub(super) fn vapour_pressure(record: &Record, sources: &[(Source, Rank)]) -> Option<f64> {
    let read = |origin: Origin| {
        let (_, Known(_, unit) | PresumedAbsolute(unit) | NoDatum(unit)) =
            unit_in(&origin.column.header, &[Quantity::Pressure], record.settings)?
        else {
            return None;
        };
        Some(unit.to_si(origin.number(Quantity::Pressure).ok()?.0))
    };
    cells(sources, is_vapour_pressure).filter_map(read).reduce(f64::max)
}

/// A device takes its gas's ratio of specific heats from the Fittings cell, and a lower one passes less.
pub(super) fn compare_ratio_of_heats(record: &Record, sources: &[(Source, Rank)], device: Device) {
    let is_lower = |origin: &Origin| {
        origin.number(Quantity::Number).is_ok_and(|(ratio, _)| (1.0..0.98 * AIR).contains(&ratio))
    };
    let stated = cells(sources, is_ratio_of_heats).find(is_lower).filter(|_| device.gamma == AIR);
    if let Some(origin) = stated {
        let text =
            format!("the valve or orifice was calculated with {AIR}, which lets it pass more gas");
        let cure = format!("add gamma={} to it under Fittings", origin.cell.excerpt());
        record.tell(origin.finding(Code::NotUsed, text, cure));
    }
}

fn cells<'a>(
    sources: &[(Source<'a>, Rank)],
    is_it: fn(&str) -> bool,
) -> impl Iterator<Item = Origin<'a>> {
    let all = sources.iter().flat_map(|&(Source { table, row, .. }, _)| {
        table.filled(row).map(move |(column, cell)| Origin { table, row, column, cell })
    });
    all.filter(move |Origin { column, .. }| {
        column.meaning.role == Role::Irrelevant && is_it(&column.header)
    })
}
