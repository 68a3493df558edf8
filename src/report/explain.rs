//! How each column was understood, and the settings that would place the others.

use std::collections::HashSet;
use std::path::Path;

use crate::UnitSystem;
use crate::list::LineList;
use crate::list::find::table::{Column, Table};
use crate::list::settings::{ReadOptions, Settings, loosely};
use crate::list::understand::suspicion::{is_ratio_of_heats, is_vapour_pressure, settings_line};
use crate::list::vocabulary::field::{Field, Kind};
use crate::list::vocabulary::header::{Certainty, Meaning, Role};
use crate::list::vocabulary::unit_text::UnitReading;

fn reading(table: &Table, column: &Column) -> String {
    let (field, meaning) = match column.meaning.role {
        Role::Input(field, _) => (field, &column.meaning),
        Role::Count(fitting) => return format!("count of: {}", fitting.name()),
        Role::OurResult(result) | Role::TheirResult(result) => {
            return format!("not read; a place for the result {}", result.header());
        }
        Role::Dismissed => return "ignored, as the settings ask".into(),
        Role::Irrelevant if is_vapour_pressure(&column.header) => {
            return "only to warn if a liquid line falls below it, and only with a unit".into();
        }
        Role::Irrelevant if is_ratio_of_heats(&column.header) => {
            return "only to warn if a valve or an orifice takes a higher one".into();
        }
        Role::Irrelevant => return "ignored, as it has no bearing".into(),
        Role::Suspect(field, _) => return format!("not read, though it may be {}", field.header()),
        Role::Unknown => return "ignored".into(),
    };
    if (field.kind() == Kind::Text || meaning.is_loose())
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
        UnitReading::Moles(Some(standard), _) => {
            format!("in {named}, at {}", standard.conditions())
        }
        UnitReading::Known(..) | UnitReading::Moles(..) | UnitReading::Kinematic(_) => {
            format!("in {named}")
        }
        UnitReading::PresumedAbsolute(_) => format!("in {}, taken as absolute", meaning.unit_text),
        UnitReading::NoDatum(_) => {
            format!("in {}, not marked gauge or absolute", meaning.unit_text)
        }
        UnitReading::Missing => "with no unit in the header".into(),
        UnitReading::Unknown => format!("in the unknown unit {}", meaning.unit_text),
    };
    format!("{}, {unit}", field.header())
}

fn readings<'a>(tables: impl Iterator<Item = &'a Table>) -> Vec<[String; 3]> {
    let columns = tables.flat_map(|table| table.columns.iter().map(move |column| (table, column)));
    let row = |(table, column): (&Table, &Column)| {
        [table.header_place(column).cell, column.header.clone(), reading(table, column)]
    };
    columns.map(row).collect()
}

/// For every column of every table: its header's cell, the header, and how it was understood.
pub fn explain(list: &LineList) -> Vec<[String; 3]> {
    readings(list.tables())
}

/// What `--explain` prints.
pub fn explanation(list: &LineList) -> String {
    printed(&list.tables().collect::<Vec<_>>(), &list.settings)
}

/// What `--explain` prints for a file that was refused, if it has anything like a header.
pub fn explanation_of_refused(
    path: &Path,
    settings: &Settings,
    options: &ReadOptions,
) -> Option<String> {
    Some(printed(&[&LineList::likeliest_table(path, settings, options)?], settings))
}

fn printed(tables: &[&Table], settings: &Settings) -> String {
    let line =
        |[cell, header, reading]: [String; 3]| format!("{cell:<18} {header:<42} {reading}\n");
    readings(tables.iter().copied()).into_iter().map(line).collect::<String>()
        + &settings_file(tables, settings)
}

fn has_bare_number(table: &Table, column: &Column) -> bool {
    let mut cells = table.rows().iter().filter_map(|row| row.get(column.index));
    cells.any(|cell| cell.text().ends_with(|last: char| last.is_ascii_digit()))
}

/// A settings file with a line for each header and unit that could not be placed.
fn settings_file(tables: &[&Table], settings: &Settings) -> String {
    let (mut datum, mut columns, mut units, mut seen) =
        ("", String::new(), String::new(), HashSet::new());
    for (table, column) in
        tables.iter().flat_map(|table| table.columns.iter().map(move |column| (table, column)))
    {
        let (Meaning { role, unit, unit_text }, header) = (&column.meaning, &column.header);
        let line = |field| settings_line(header, field, settings);
        let example = |field: Field| {
            field.quantities().first().map_or("in", |&quantity| UnitSystem::Metric.symbol(quantity))
        };
        if header.is_empty() || !seen.insert(loosely(header)) {
            continue;
        }
        match (*role, *unit) {
            (Role::Suspect(field, Certainty::Plain), _)
                if !table.columns.iter().any(|other| {
                    other.meaning.field().map(Field::family) == Some(field.family())
                }) =>
            {
                columns +=
                    &format!("{}  # a guess: check it, or put \"ignore\"\n", line(Some(field)));
            }
            (Role::Suspect(field, _), _) => {
                columns +=
                    &format!("# {}  # if it is that; or else \"ignore\"\n", line(Some(field)))
            }
            (Role::Input(Field::UnclearLength, _), _) => {
                columns += &format!(
                    "# {}  # or Fittings length, if it leaves out the straight pipe\n",
                    line(Some(Field::Length))
                )
            }
            (Role::Unknown, _) => columns += &format!("{}\n", line(None)),
            (Role::Input(field, _), UnitReading::Unknown)
                if field.kind() != Kind::Text && seen.insert(format!("[{unit_text}")) =>
            {
                units += &format!(
                    "# {} = \"{}\"  # put the unit that it is\n",
                    serde_json::Value::from(unit_text.as_str()),
                    example(field)
                );
            }
            (Role::Input(field, _), UnitReading::Missing)
                if !["-", "in", "kg/kmol", "deg"].contains(&example(field))
                    && has_bare_number(table, column) =>
            {
                columns += &format!(
                    "# {} = \"{} [{}]\"  # put its unit\n",
                    serde_json::Value::from(header.as_str()),
                    field.header(),
                    example(field)
                );
            }
            (_, UnitReading::NoDatum(_)) => {
                datum = "# bare_pressure = \"gauge\"  # or \"absolute\"\n"
            }
            _ => {}
        }
    }
    if datum.is_empty() && columns.is_empty() && units.is_empty() {
        return "\n# Every column was placed, so no settings are needed.\nformat = 1".into();
    }
    let units = if units.is_empty() { units } else { format!("\n[units]\n{units}") };
    format!(
        "\n# Settings for what could not be placed. Save from here down as settings.toml, and pass it with --settings.\n\
         # Put a standard header in place of \"ignore\" for any column that is an input.\n\
         format = 1\n{datum}\n[columns]\n{columns}{units}"
    )
}
