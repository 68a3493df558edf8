//! How each column was understood, and which were ignored.

use super::LineList;
use super::field::{Field, Kind};
use super::header::{Role, near_miss, telling_quantity};
use super::settings::Settings;
use super::table::{Column, Table};
use super::unit_text::UnitReading;
use crate::grid::refusal::{Outcome, Refusal};

/// Refuses a header that is a slip for a standard one, and notes every other ignored column.
pub(super) fn check_ignored(
    table: &Table,
    settings: &Settings,
    notices: &mut Vec<String>,
) -> Outcome<()> {
    let ignored = table
        .columns
        .iter()
        .filter(|column| column.meaning.role == Role::Ignored && !column.header.is_empty());
    let mut names = Vec::new();
    for column in ignored {
        let place =
            format!("{} ({})", table.address(column.header_row, column.index), column.header);
        if let Some(field) =
            near_miss(&column.header).filter(|&field| table.columns_of(field).next().is_none())
        {
            return Err(Refusal(format!(
                "{place} looks like a slip for \"{}\"; correct it, or map it to \"ignore\" in a settings file.",
                field.header()
            )));
        }
        if telling_quantity(&column.header, settings).is_some_and(|quantity| {
            quantity != crate::Quantity::Length || !column.header.contains("mm")
        }) {
            notices.push(format!("{place} has a unit of flow, pressure or length but was not understood; if it is an input, map it in a settings file."));
        }
        names.push(column.header.chars().take(40).collect::<String>());
    }
    if !names.is_empty() {
        let more = if names.len() > 30 { " and others" } else { "" };
        notices.push(format!(
            "{}: Columns not used in the calculation: {}{more}.",
            table.sheet.name,
            names[..names.len().min(30)].join("; ")
        ));
    }
    Ok(())
}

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
