//! How large a file may be.

use std::collections::HashSet;
use std::sync::Arc;

use super::refusal::Trouble;
use super::sheet::{Cell, Sheet};

pub const MOST_FILE_BYTES: u64 = 500_000_000;
pub const MOST_UNPACKED_BYTES: u64 = 2_000_000_000;
/// Between two tags of a workbook's XML, which a reader must hold all at once.
pub const LONGEST_RUN_BYTES: u64 = 250_000_000;
/// With a long text that is repeated counted once.
const MOST_TEXT_BYTES: u64 = 600_000_000;
/// That hold something, in one sheet.
pub const MOST_ROWS: usize = 1_000_000;
/// That hold something, in one file.
pub const MOST_CELLS: usize = 40_000_000;
/// Excel's own limits.
pub const MOST_COLUMNS: u32 = 16_384;
const LONGEST_TEXT: usize = 32_767;

/// Counts cells as they are read, so that a huge file is refused before it fills the memory.
#[derive(Default)]
pub(super) struct Budget {
    cells: usize,
    text_bytes: u64,
    long_texts: HashSet<Arc<str>>,
}

impl Budget {
    pub fn put(
        &mut self,
        sheet: &mut Sheet,
        row: u32,
        column: u32,
        mut cell: Cell,
    ) -> Result<(), Trouble> {
        let mut length = 0;
        if let Cell::Text(text) | Cell::Struck(text) = &mut cell {
            length = text.len();
            match (length > 255).then(|| self.long_texts.get(text)) {
                Some(Some(known)) => (*text, length) = (known.clone(), 0),
                Some(None) => _ = self.long_texts.insert(text.clone()),
                None => {}
            }
        }
        self.cells += 1;
        self.text_bytes += length as u64;
        if column >= MOST_COLUMNS
            || (length > LONGEST_TEXT && cell.text().chars().count() > LONGEST_TEXT)
        {
            return Err(Trouble::Other(format!(
                "has more in row {} than a sheet can hold; look for a quote that is not closed",
                u64::from(row) + 1
            )));
        }
        // Each row out of order moves all those after it.
        if sheet.rows.len() > 1000 && row < sheet.rows[sheet.rows.len() - 1000].index {
            return Err(Trouble::Damaged("its rows are out of order".into()));
        }
        sheet.set(row, column, cell);
        if sheet.rows.len() > MOST_ROWS
            || self.cells > MOST_CELLS
            || self.text_bytes > MOST_TEXT_BYTES
        {
            return Err(Trouble::Other(format!(
                "is beyond the limit of {MOST_ROWS} rows in a sheet, or {MOST_CELLS} cells or {} MB of text in all; split the list",
                MOST_TEXT_BYTES / 1_000_000
            )));
        }
        Ok(())
    }
}
