//! How each column was understood, and which were ignored.

use crate::list::LineList;
use crate::list::find::table::{Column, Table};
use crate::list::vocabulary::field::{Field, Kind};
use crate::list::vocabulary::header::Role;
use crate::list::vocabulary::unit_text::UnitReading;

fn reading(table: &Table, column: &Column) -> String {
    let (field, meaning) = match column.meaning.role {
        Role::Input(field, _) => (field, &column.meaning),
        Role::Count(name, _) => return format!("count of: {name}"),
        Role::OurResult(result) | Role::TheirResult(result) => {
            return format!("not read; a place for the result {}", result.header());
        }
        Role::Dismissed => return "ignored, as the settings ask".into(),
        Role::Ignored => return "ignored".into(),
    };
    if field.kind() == Kind::Text
        && table.columns_of(field).next().is_some_and(|best| best.index != column.index)
    {
        return format!("{}, where the other such column is empty", field.header());
    }
    let named = if meaning.unit_text == "in" { "inches" } else { &meaning.unit_text };
    let unit = match meaning.unit {
        _ if field.kind() == Kind::Text => return field.header().into(),
        UnitReading::Known(..) if field == Field::Size => {
            return format!("nominal size, in {named}");
        }
        UnitReading::Known(..) => format!("in {named}"),
        UnitReading::PresumedAbsolute(_) => format!("in {}, taken as absolute", meaning.unit_text),
        UnitReading::NoDatum => format!("in {}, not marked gauge or absolute", meaning.unit_text),
        UnitReading::Missing => "with no unit in the header".into(),
        UnitReading::Unknown => format!("in the unknown unit {}", meaning.unit_text),
    };
    format!("{}, {unit}", field.header())
}

/// For every column of every table: its header's cell, the header, and how it was understood.
pub fn explain(list: &LineList) -> Vec<[String; 3]> {
    let tables = std::iter::once(&list.table).chain(list.lookups.tables());
    let columns = tables.flat_map(|table| table.columns.iter().map(move |column| (table, column)));
    columns
        .map(|(table, column)| {
            [
                table.address(column.header_row, column.index),
                column.header.clone(),
                reading(table, column),
            ]
        })
        .collect()
}
