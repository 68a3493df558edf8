//! A vapour pressure beside a liquid's properties. No method needs it, but a line below it boils.

use super::record::Record;
use crate::Quantity;
use crate::list::resolve::origin::Origin;
use crate::list::resolve::values::{Rank, Source};
use crate::list::understand::suspicion::{is_vapour_pressure, unit_in};
use crate::list::vocabulary::header::Role;
use crate::list::vocabulary::unit_text::UnitReading::{Known, NoDatum, PresumedAbsolute};

/// The greatest on the rows that a case comes from, Pa absolute. By custom, a bare unit is absolute here.
pub(super) fn vapour_pressure(record: &Record, sources: &[(Source, Rank)]) -> Option<f64> {
    let cells = sources.iter().flat_map(|&(Source { table, row, .. }, _)| {
        table.filled(row).map(move |(column, cell)| Origin { table, row, column, cell })
    });
    let read = |origin: Origin| {
        let (_, Known(_, unit) | PresumedAbsolute(unit) | NoDatum(unit)) =
            unit_in(&origin.column.header, &[Quantity::Pressure], record.settings)?
        else {
            return None;
        };
        Some(unit.to_si(origin.number(Quantity::Pressure).ok()?.0))
    };
    cells
        .filter(|Origin { column, .. }| {
            column.meaning.role == Role::Irrelevant && is_vapour_pressure(&column.header)
        })
        .filter_map(read)
        .reduce(f64::max)
}
