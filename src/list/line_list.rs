//! A line list, found and understood, with everything that it refers to.

use std::path::Path;

use crate::list::display::DisplayUnits;
use crate::list::find::rows::LineRows;
use crate::list::find::table::{Header, Table};
use crate::list::resolve::lookup::Lookups;
use crate::list::settings::{ReadOptions, Settings};
use crate::list::vocabulary::field::Field;

use crate::grid::open;
use crate::grid::refusal::{Outcome, Refusal};
use crate::grid::sheet::Sheet;

/// A line list, found and understood, with everything that it refers to.
pub struct LineList {
    pub(crate) file_name: String,
    pub(crate) table: Table,
    pub(crate) lines: Vec<LineRows>,
    pub(crate) settings: Settings,
    pub(crate) lookups: Lookups,
    pub(crate) units: DisplayUnits,
    /// What the user should know about how the file was read.
    pub notices: Vec<String>,
}

impl LineList {
    pub fn read(path: &Path, settings: Settings, options: &ReadOptions) -> Outcome<LineList> {
        let (name, mut notices) = (open::file_name(path), Vec::new());
        // The file's bytes are dropped before the list is built.
        let sheets = open::sheets(path, options.encoding.as_deref(), &mut notices)?;
        LineList::from_sheets(name, sheets, settings, options, notices)
    }

    pub fn from_bytes(
        bytes: &[u8],
        name: &str,
        settings: Settings,
        options: &ReadOptions,
    ) -> Outcome<LineList> {
        let mut notices = Vec::new();
        let sheets = open::sheets_in(bytes, name, options.encoding.as_deref(), &mut notices)?;
        LineList::from_sheets(name.into(), sheets, settings, options, notices)
    }

    fn from_sheets(
        file_name: String,
        mut sheets: Vec<Sheet>,
        settings: Settings,
        options: &ReadOptions,
        mut notices: Vec<String>,
    ) -> Outcome<LineList> {
        crate::list::understand::settings_tables::check_mappings(&settings)?;
        let (position, header) =
            find_list(&file_name, &sheets, &settings, options.sheet.as_deref(), &mut notices)?;
        let table = Table::new(sheets.remove(position), header);
        crate::list::understand::ignored::check_ignored(&table, &settings, &mut notices)?;
        let lines = crate::list::find::rows::group(&table, &settings, &mut notices)?;
        if lines.is_empty() {
            return Err(Refusal(format!(
                "{} has a header but no lines under it; add at least one.",
                table.sheet.name
            )));
        }
        let lookups = Lookups::gather(&table, sheets, &settings, options, &mut notices)?;
        let units = match options.units {
            Some(system) => DisplayUnits::of_system(system),
            None => DisplayUnits::following(std::iter::once(&table).chain(lookups.tables())),
        };
        Ok(LineList { file_name, table, lines, settings, lookups, units, notices })
    }

    pub fn line_count(&self) -> usize {
        self.lines.len()
    }
}

fn is_line_list(header: &Header) -> bool {
    const FLOWS: [Field; 5] =
        [Field::LiquidFlow, Field::StockTankFlow, Field::GasFlow, Field::TotalFlow, Field::Stream];
    header.has(Field::Line) && FLOWS.into_iter().any(|field| header.has(field))
}

/// The one sheet that holds the list, and its header.
fn find_list(
    file_name: &str,
    sheets: &[Sheet],
    settings: &Settings,
    wanted: Option<&str>,
    notices: &mut Vec<String>,
) -> Outcome<(usize, Header)> {
    let names = |positions: &mut dyn Iterator<Item = usize>| {
        positions
            .take(20)
            .map(|position| format!("\"{}\"", sheets[position].name))
            .collect::<Vec<_>>()
            .join(", ")
    };
    let is_wanted =
        |sheet: &Sheet| wanted.is_none_or(|name| sheet.name.to_lowercase() == name.to_lowercase());
    if let Some(name) = wanted.filter(|_| !sheets.iter().any(is_wanted)) {
        return Err(Refusal(format!(
            "{file_name} has no sheet \"{name}\"; its sheets are {}.",
            names(&mut (0..sheets.len()))
        )));
    }
    let candidates = sheets.iter().enumerate().filter(|(_, sheet)| is_wanted(sheet));
    let mut found: Vec<(usize, Header)> = candidates
        .filter_map(|(position, sheet)| {
            Some((position, Header::find(sheet, settings, is_line_list)?))
        })
        .collect();
    if found.iter().any(|(position, _)| !sheets[*position].hidden) {
        for (position, _) in found.extract_if(.., |(position, _)| sheets[*position].hidden) {
            notices.push(format!(
                "The hidden sheet \"{}\" also holds a list, and was not read.",
                sheets[position].name
            ));
        }
    }
    match found.len() {
        1 => Ok(found.remove(0)),
        0 => Err(Refusal(format!(
            "{file_name} has no header row with a Line column and a flow or Stream column; start from `linesize template`, \
             or name your headers under [columns] in a settings file."
        ))),
        _ => Err(Refusal(format!(
            "{file_name} holds a line list on more than one sheet ({}); choose one with --sheet.",
            names(&mut found.iter().map(|(position, _)| *position))
        ))),
    }
}
