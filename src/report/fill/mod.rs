//! A copy of the user's own workbook, with the results in it.
//!
//! Only the list's sheet is rewritten, and `workbook.xml` if there are formulas to recalculate.
//! Every other part is copied still compressed, so nothing that we do not understand is lost.

mod placement;

use std::collections::{HashMap, HashSet};
use std::io::{Seek, Write};
use std::path::Path;

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::output::{Output, Written};
use super::patch::survey::{self, Survey};
use super::patch::{sheet_xml, workbook_xml};
use super::table::{Entry, Value, entries};
use crate::grid::open;
use crate::grid::package::Package;
use crate::grid::refusal::Trouble;
use crate::grid::refusal::{Outcome, Refusal};
use crate::list::LineList;
use crate::list::vocabulary::header::Role;
use crate::study::results::LineResult;
use placement::Place;

/// Checks that `list` can be filled into `output`, before any work is done.
pub fn check_fill_names(list: &Path, output: &Path) -> Outcome<()> {
    let ending =
        |path: &Path| path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    match ending(list).as_str() {
        own @ ("xlsx" | "xlsm") if own == ending(output) => Ok(()),
        own @ ("xlsx" | "xlsm") => Err(Refusal(format!(
            "The output must end in .{own}, as the list does, or Excel will not open it."
        ))),
        _ => Err(Refusal(format!(
            "{} cannot be filled; save it as xlsx or xlsm, or use `linesize calc`.",
            list.display()
        ))),
    }
}

/// Writes the filled copy of `source`, and returns what the user should be told about it.
pub fn write_filled(
    source: &Path,
    list: &LineList,
    results: &[LineResult],
    output: Output,
) -> Outcome<Vec<String>> {
    let bytes = open::bytes(source)?;
    let filling =
        Filling::plan(&bytes, list, results).map_err(|trouble| trouble.about(&list.file_name))?;
    output.write(|sink| filling.write(sink))?;
    Ok(filling.notices())
}

pub struct Filling<'a> {
    list: &'a LineList,
    package: Package<'a>,
    sheet_part: String,
    /// The workbook's own part, if it must be told to recalculate.
    workbook_part: Option<String>,
    survey: Survey,
    places: Vec<Place>,
    /// What to show in each row of the sheet.
    rows: HashMap<u32, Entry<'a>>,
}

impl<'a> Filling<'a> {
    pub fn plan(
        bytes: &'a [u8],
        list: &'a LineList,
        results: &'a [LineResult],
    ) -> Result<Filling<'a>, Trouble> {
        let not_xlsx = || {
            Trouble::Other("is not really an xlsx or xlsm workbook; save it as one in Excel".into())
        };
        let mut package = Package::open(bytes).map_err(|_| not_xlsx())?;
        if package.has("xl/workbook.bin") || package.has("content.xml") {
            return Err(not_xlsx());
        }
        let contents = package.contents()?;
        let table = &list.table;
        let sheet_part = contents
            .sheets
            .iter()
            .find(|(name, _)| *name == table.sheet.name)
            .ok_or_else(not_xlsx)?
            .1
            .clone();

        // A row that stands for several cases shows the one that matters most.
        let entries = entries(results);
        let shown = entries.chunk_by(|a, b| a.row == b.row).filter_map(|same| {
            same.iter().max_by_key(|entry| (entry.case.status, entry.is_governing()))
        });
        let rows: HashMap<u32, Entry> =
            shown.map(|entry| (table.rows()[entry.row].index, *entry)).collect();
        let first_row = table.columns.iter().map(|column| column.header_row).min().unwrap_or(0);
        let survey = survey::survey(
            package.reader(&sheet_part)?,
            first_row..=rows.keys().copied().max().unwrap_or(0),
        )?;

        let mut has_formulas = !survey.formulas.is_empty();
        for (_, part) in contents.sheets.iter().filter(|(_, part)| *part != sheet_part) {
            if !has_formulas && package.has(part) {
                package.each(part, "f", |_| has_formulas = true)?;
            }
        }
        let places = placement::place(list, results, &survey)?;
        Ok(Filling {
            list,
            package,
            sheet_part,
            workbook_part: has_formulas.then_some(contents.part),
            survey,
            places,
            rows,
        })
    }

    fn header_row(&self) -> u32 {
        self.list.table.sheet.rows[self.list.table.body - 1].index
    }

    /// The cells to write in one row, in column order.
    fn cells(&self, row: u32) -> Vec<(u32, Value<'_>)> {
        let places = self.places.iter().filter(|place| !self.survey.is_protected(row, place.index));
        match self.rows.get(&row) {
            Some(entry) => places.map(|place| (place.index, place.value(entry))).collect(),
            None if row == self.header_row() => places
                .filter_map(|place| Some((place.index, place.new_header.as_deref()?.into())))
                .collect(),
            None => Vec::new(),
        }
    }

    fn stale_formulas(&self) -> HashSet<(u32, u32)> {
        let inputs = self
            .list
            .table
            .columns
            .iter()
            .filter(|column| matches!(column.meaning.role, Role::Input(..) | Role::Count(..)));
        let results = self.places.iter().map(|place| place.index);
        self.survey
            .formulas
            .depending_on(results.collect(), &inputs.map(|column| column.index).collect())
    }

    pub fn write(&self, sink: impl Write + Seek) -> Written {
        let (mut package, mut copy) = (self.package.clone(), ZipWriter::new(sink));
        let new_columns: Vec<(u32, u16)> = self
            .places
            .iter()
            .filter(|place| place.new_header.is_some())
            .map(|place| (place.index, place.width()))
            .collect();
        let sheet_index = package.index_of(&self.sheet_part);
        let workbook_index = self.workbook_part.as_ref().and_then(|part| package.index_of(part));
        for index in 0..package.archive.len() {
            let part = package.archive.by_index_raw(index)?;
            let name = part.name()?.to_string();
            if ![sheet_index, workbook_index].contains(&Some(index)) {
                copy.raw_copy_file(part)?;
                continue;
            }
            drop(part);
            copy.start_file(&name, SimpleFileOptions::default())?;
            let xml = std::io::BufReader::new(package.archive.by_index(index)?);
            let mut out = std::io::BufWriter::with_capacity(1 << 16, &mut copy);
            if Some(index) == sheet_index {
                let patch = sheet_xml::Patch {
                    cells: &|row| self.cells(row),
                    new_columns: &new_columns,
                    header_row: self.header_row(),
                    stale: self.stale_formulas(),
                };
                sheet_xml::patch(xml, &mut out, &patch)?;
            } else {
                workbook_xml::ask_for_recalculation(xml, &mut out)?;
            }
            out.flush()?;
        }
        copy.finish()?;
        Ok(())
    }

    fn notices(&self) -> Vec<String> {
        let sheet = &self.list.table.sheet;
        let mut notices: Vec<String> =
            self.places.iter().filter_map(|place| place.notice.clone()).collect();
        let cells = self
            .rows
            .keys()
            .flat_map(|&row| self.places.iter().map(move |place| (row, place.index)));
        let mut kept: Vec<(u32, u32)> =
            cells.filter(|&(row, column)| self.survey.is_protected(row, column)).collect();
        kept.sort_unstable();
        if let Some(&(row, column)) = kept.first() {
            let first = sheet.address(row, column);
            notices.push(format!("{} result cell(s) hold a formula or are merged, and were left as they are; the first is {first}.", kept.len()));
        }
        notices
    }
}
