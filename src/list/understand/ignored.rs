//! The columns that were not understood.

use crate::grid::refusal::{Outcome, Refusal};
use crate::list::find::table::Table;
use crate::list::settings::Settings;
use crate::list::vocabulary::header::{Role, near_miss, telling_quantity};

/// Refuses a header that is a slip for a standard one, and notes every other ignored column.
pub fn check_ignored(table: &Table, settings: &Settings, notices: &mut Vec<String>) -> Outcome<()> {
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
