//! A sheet as it was read, whatever the file's format: only the cells that hold something.

use std::borrow::Cow;
use std::sync::Arc;

/// What a cell holds.
#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Number(f64),
    /// Trimmed, and never empty. It is shared, since one long text may stand in every row.
    Text(Arc<str>),
    /// A number whose format shows some text beside it, such as a unit.
    Labelled(Box<(f64, Arc<str>)>),
    /// A fraction that the sheet shows as a percentage.
    Percent(f64),
    /// In ISO form.
    Date(Box<str>),
    /// Such as `#N/A`.
    Error(Box<str>),
    /// A formula with no stored result.
    Uncalculated,
    /// Text or a number with a line through some or all of it.
    Struck(Arc<str>),
}

impl Cell {
    /// A text cell, or nothing if there is only white space.
    pub fn from_text(text: &str) -> Option<Cell> {
        let invisible =
            |letter: char| letter.is_whitespace() || ['\u{200b}', '\u{feff}'].contains(&letter);
        let text = text.trim_matches(invisible);
        (!text.is_empty()).then(|| Cell::Text(text.into()))
    }

    /// What the cell holds, as text.
    pub fn text(&self) -> Cow<'_, str> {
        match self {
            Cell::Number(number) => number.to_string().into(),
            Cell::Percent(fraction) => format!("{}%", (fraction * 1e12).round() / 1e10).into(),
            Cell::Labelled(labelled) => labelled.0.to_string().into(),
            Cell::Text(text) | Cell::Struck(text) => (&**text).into(),
            Cell::Date(text) | Cell::Error(text) => (&**text).into(),
            Cell::Uncalculated => "(formula not calculated)".into(),
        }
    }

    /// The number, if the file holds it as one and shows it plainly or with a label.
    pub fn number(&self) -> Option<f64> {
        match self {
            Cell::Number(number) => Some(*number),
            Cell::Labelled(labelled) => Some(labelled.0),
            _ => None,
        }
    }

    /// The text, cut to a length that a message can quote.
    pub fn excerpt(&self) -> String {
        excerpt(&self.text())
    }

    /// A dash, `n/a` or `<empty>`, which people and programs write for "nothing here".
    pub fn is_blank_mark(&self) -> bool {
        const MARKS: [&str; 10] =
            ["-", "--", "---", "–", "—", "n/a", "na", "n.a.", "n.a", "<empty>"];
        matches!(self, Cell::Text(text) if text.len() < 8 && MARKS.iter().any(|mark| mark.eq_ignore_ascii_case(text)))
    }
}

/// The text of a number format as a label, unless it is only spacing or punctuation.
pub(super) fn label_from(shown: &str) -> Option<Arc<str>> {
    shown
        .contains(|letter: char| letter.is_alphabetic() || "%\"'°".contains(letter))
        .then(|| shown.trim().into())
}

/// A text cut to a length that a message can quote.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(80) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.into(),
    }
}

/// The cells of one row, in column order.
#[derive(Clone, Debug, Default)]
pub struct Row {
    /// From 0.
    pub index: u32,
    pub cells: Vec<(u32, Cell)>,
    pub hidden: bool,
    /// In a text file, how many fields the row had; otherwise 0.
    pub fields: u32,
}

impl Row {
    pub fn get(&self, column: u32) -> Option<&Cell> {
        self.cells.binary_search_by_key(&column, |cell| cell.0).ok().map(|at| &self.cells[at].1)
    }

    pub fn set(&mut self, column: u32, cell: Cell) {
        if self.cells.last().is_none_or(|last| last.0 < column) {
            return self.cells.push((column, cell));
        }
        match self.cells.binary_search_by_key(&column, |cell| cell.0) {
            Ok(at) => self.cells[at].1 = cell,
            Err(at) => self.cells.insert(at, (column, cell)),
        }
    }
}

/// A merged range, with both ends included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Merge {
    pub rows: (u32, u32),
    pub columns: (u32, u32),
}

#[derive(Clone, Debug, Default)]
pub struct Sheet {
    pub name: String,
    /// In order, without the empty ones.
    pub rows: Vec<Row>,
    pub merges: Vec<Merge>,
    pub hidden: bool,
    /// The marks that `fill` left on it, each with its column.
    pub marks: Vec<(String, u32)>,
    /// Whether rows and columns have been swapped since it was read.
    pub transposed: bool,
    /// Whether a point may well mark thousands, as in a text file parted by semicolons.
    pub continental: bool,
}

impl Sheet {
    pub fn named(name: &str) -> Sheet {
        Sheet { name: name.into(), ..Sheet::default() }
    }

    pub fn position(&self, row: u32) -> Result<usize, usize> {
        self.rows.binary_search_by_key(&row, |row| row.index)
    }

    pub fn set(&mut self, row: u32, column: u32, cell: Cell) {
        let found = match self.rows.last() {
            Some(last) if last.index == row => Ok(self.rows.len() - 1),
            _ => self.position(row),
        };
        let at = found.unwrap_or_else(|at| {
            // Rows are much alike, so the last one's size saves growing this one.
            let cells =
                Vec::with_capacity(self.rows.last().map_or(0, |last| last.cells.len().min(64)));
            self.rows.insert(at, Row { index: row, cells, ..Row::default() });
            at
        });
        self.rows[at].set(column, cell);
    }

    /// The cell's name in the user's file, such as `C5`.
    pub fn cell_name(&self, row: u32, column: u32) -> String {
        let (row, column) = if self.transposed { (column, row) } else { (row, column) };
        format!("{}{}", column_letters(column), u64::from(row) + 1)
    }

    /// The cell's name with its sheet's, such as `Lines!C5`.
    pub fn address(&self, row: u32, column: u32) -> String {
        format!("{}!{}", self.name, self.cell_name(row, column))
    }
}

/// `A` for 0, `AA` for 26.
pub fn column_letters(column: u32) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 {
        last.into()
    } else {
        column_letters(column / 26 - 1) + last.encode_utf8(&mut [0; 4])
    }
}
