//! The sections of a settings file that hold values, as tables of one row.

use crate::grid::refusal::{Outcome, Refusal};
use crate::grid::sheet::{Cell, Row, Sheet};
use crate::list::find::table::{Column, Purpose, Table};
use crate::list::settings::{Settings, Values, loosely};
use crate::list::vocabulary::header::{Role, by_words};

/// Refuses a mapping to anything but a standard header.
pub fn check_mappings(settings: &Settings) -> Outcome<()> {
    let file_name = &settings.file_name;
    for (theirs, ours) in &settings.columns {
        if !ours.eq_ignore_ascii_case("ignore") && by_words(ours, settings).role == Role::Unknown {
            return Err(Refusal(format!(
                "{file_name} maps \"{theirs}\" to \"{ours}\", which is not a standard header; use one from the manual, or \"ignore\"."
            )));
        }
    }
    Ok(())
}

impl Settings {
    /// `[defaults]`, as a table of one row.
    pub(crate) fn defaults(&self) -> Outcome<Table> {
        self.table("defaults", &self.defaults)
    }

    /// Each `[criteria.service]`, as a table of one row.
    pub(crate) fn criteria(&self) -> Outcome<Vec<(String, Table)>> {
        let table = |(service, values): (&String, _)| {
            Ok((loosely(service), self.table(&format!("criteria.{service}"), values)?))
        };
        self.criteria.iter().map(table).collect()
    }

    fn table(&self, section: &str, values: &Values) -> Outcome<Table> {
        let name = format!("{} [{section}]", self.file_name);
        let (mut sheet, mut columns) = (Sheet::named(&name), Vec::new());
        sheet.rows.push(Row::default());
        for (index, (header, value)) in (0..).zip(values) {
            let meaning = by_words(header, self);
            let cell = match value {
                toml::Value::String(text) => Cell::from_text(text),
                toml::Value::Integer(number) => Some(Cell::Number(*number as f64)),
                toml::Value::Float(number) => Some(Cell::Number(*number)),
                toml::Value::Boolean(yes) => Cell::from_text(if *yes { "yes" } else { "no" }),
                _ => None,
            };
            match (meaning.field(), cell) {
                (Some(_), Some(cell)) => {
                    columns.push(Column {
                        index,
                        header: header.clone(),
                        header_row: 0,
                        meaning,
                        left_out: None,
                        earlier: None,
                    });
                    sheet.set(0, index, cell);
                }
                (None, _) => {
                    return Err(Refusal(format!(
                        "{name}: \"{header}\" is not a standard header; use one from the manual."
                    )));
                }
                (_, None) => {
                    return Err(Refusal(format!(
                        "{name}: \"{header}\" needs a number, true or false, or text in quotes."
                    )));
                }
            }
        }
        Ok(Table::new(Purpose::Settings, sheet, columns, 0))
    }
}
