//! Excel's two binary formats, xls and xlsb.

use std::io::Cursor;

use calamine::{
    Data, DataRef, Dimensions, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsb,
};

use super::limits::Budget;
use super::refusal::Trouble;
use super::sheet::{Cell, Merge, Sheet};
use super::xlsx::cell_of;

/// An xls sheet is read as a full grid, so a stray cell counts all the empty ones before it.
const MOST_XLS_CELLS: usize = 8_000_000;

fn empty_sheets(about: &[calamine::Sheet]) -> Vec<Sheet> {
    let worksheets = about.iter().filter(|about| about.typ == SheetType::WorkSheet);
    worksheets
        .map(|about| Sheet {
            hidden: about.visible != SheetVisible::Visible,
            ..Sheet::named(&about.name)
        })
        .collect()
}

fn merges(ranges: Vec<Dimensions>) -> Vec<Merge> {
    ranges
        .iter()
        .map(|range| Merge {
            rows: (range.start.0, range.end.0),
            columns: (range.start.1, range.end.1),
        })
        .collect()
}

pub(super) fn xlsb(bytes: &[u8]) -> Result<Vec<Sheet>, Trouble> {
    let mut workbook = Xlsb::new(Cursor::new(bytes))?;
    let (mut sheets, mut budget) = (empty_sheets(workbook.sheets_metadata()), Budget::default());
    for sheet in &mut sheets {
        sheet.merges = merges(workbook.merge_cells_by_sheet_name(&sheet.name)?);
        let mut reader = workbook.worksheet_cells_reader(&sheet.name.clone())?;
        while let Some(found) = reader.next_cell()? {
            if let Some(cell) = cell_of(found.get_value()) {
                budget.put(sheet, found.get_position().0, found.get_position().1, cell)?;
            }
        }
    }
    Ok(sheets)
}

pub(super) fn xls(bytes: &[u8]) -> Result<Vec<Sheet>, Trouble> {
    // An xlsx with a password is wrapped in the same container as an xls.
    let marker: Vec<u8> = "EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let mut options = XlsOptions::default();
    options.max_cells = MOST_XLS_CELLS;
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::Password => Trouble::Password,
        _ if bytes.windows(marker.len()).any(|window| window == marker) => Trouble::Password,
        _ if error.to_string().to_lowercase().contains("limit") => {
            Trouble::Other(format!("spans more than the limit of {MOST_XLS_CELLS} cells for an xls file; save it as xlsx"))
        }
        _ => error.into(),
    })?;
    let (mut sheets, mut budget) = (empty_sheets(workbook.sheets_metadata()), Budget::default());
    for sheet in &mut sheets {
        sheet.merges = merges(workbook.merge_cells_by_sheet_name(&sheet.name)?);
        let range = workbook.worksheet_range(&sheet.name)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            if let Some(cell) = owned_cell(value) {
                budget.put(sheet, top + row as u32, left + column as u32, cell)?;
            }
        }
    }
    Ok(sheets)
}

fn owned_cell(value: &Data) -> Option<Cell> {
    cell_of(&match value {
        Data::Empty => DataRef::Empty,
        Data::Int(number) => DataRef::Int(*number),
        Data::Float(number) => DataRef::Float(*number),
        Data::String(text) => DataRef::SharedString(text),
        Data::Bool(yes) => DataRef::Bool(*yes),
        Data::DateTime(date) => DataRef::DateTime(*date),
        Data::DateTimeIso(text) | Data::DurationIso(text) => DataRef::DateTimeIso(text.clone()),
        Data::Error(error) => DataRef::Error(error.clone()),
    })
}
