//! Which rows under the header are lines, and how they group into cases and segments.

use std::collections::HashMap;

use crate::grid::number::looks_numeric;
use crate::grid::refusal::{Outcome, Refusal};
use crate::grid::sheet::{Cell, Row};
use crate::list::find::table::{Column, Table};
use crate::list::settings::{Settings, loosely};
use crate::list::vocabulary::field::{Field, Kind};
use crate::list::vocabulary::header::{Role, understand};
use crate::list::vocabulary::unit_text::{UnitReading, read_unit};

/// The rows of one case, as positions in the table's rows: one for each segment.
#[derive(Debug)]
pub struct CaseRows {
    pub name: String,
    pub rows: Vec<usize>,
}

/// The rows of one line.
#[derive(Debug)]
pub struct LineRows {
    pub name: String,
    pub cases: Vec<CaseRows>,
    /// Whether an earlier row has the same line and case, so that this one stands alone.
    pub repeats: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Sort {
    Data,
    Struck,
    Repeat,
    Note,
}

/// The case of a row that names none.
pub const NORMAL: &str = "normal";

fn is_placeholder(cell: &Cell) -> bool {
    const WORDS: [&str; 6] = ["hold", "tbd", "tba", "tbc", "later", "?"];
    match cell {
        Cell::Text(text) => {
            text.len() < 16 && WORDS.iter().any(|word| text.to_lowercase().starts_with(word))
        }
        Cell::Date(_) => false,
        _ => true,
    }
}

/// Whether a name looks like a line number rather than a heading or a note.
fn is_tag(name: &str) -> bool {
    const HEADINGS: [&str; 7] = ["note", "rev", "page", "sheet", "unit", "area", "("];
    name.contains(|letter: char| letter.is_ascii_digit())
        && name.contains(|letter: char| letter.is_alphabetic() || letter == '-')
        && !name.contains(' ')
        && !HEADINGS.iter().any(|heading| name.to_lowercase().starts_with(heading))
}

fn sort(table: &Table, row: &Row, settings: &Settings) -> Outcome<Sort> {
    let name = table.cell(row, Field::Line);
    let valued = table
        .columns
        .iter()
        .filter(|column| column.meaning.field().is_some_and(|field| field.kind() != Kind::Text));
    let is_value = |cell: &&Cell| {
        matches!(cell, Cell::Text(text) if looks_numeric(text)) || is_placeholder(cell)
    };
    let values = valued.filter_map(|column| row.get(column.index)).filter(is_value).take(2).count();
    if matches!(name, Some(Cell::Struck(_)))
        && row.cells.iter().filter(|cell| matches!(cell.1, Cell::Struck(_))).count() * 2
            > row.cells.len()
    {
        return Ok(Sort::Struck);
    }
    let above = &table.sheet.rows[..table.body];
    let same = |other: &Row| {
        row.cells.iter().all(|(index, cell)| {
            other.get(*index).is_some_and(|twin| loosely(&twin.text()) == loosely(&cell.text()))
        })
    };
    if values < 2 && above.iter().any(same) {
        return Ok(Sort::Repeat);
    }
    if values == 0 && is_another_header(table, row, settings) {
        return Err(Refusal(format!(
            "{} starts a header that differs from the first; put each table on its own sheet, or make the headers the same.",
            table.address(row.index, row.cells[0].0)
        )));
    }
    let is_data = match name.map(Cell::text) {
        None => {
            values >= 2
                || table.cell(row, Field::Stream).is_some()
                    && table.cell(row, Field::Case).is_some()
        }
        Some(name)
            if ["total", "totals", "sum", "subtotal"]
                .contains(&name.trim_end_matches(':').to_lowercase().as_str()) =>
        {
            false
        }
        Some(name) if name.ends_with(':') => values >= 2,
        Some(name) => {
            values > 0
                || is_tag(&name)
                || table.cell(row, Field::Stream).is_some_and(|stream| stream.text().len() < 30)
        }
    };
    Ok(if is_data { Sort::Data } else { Sort::Note })
}

/// Whether a row names several fields, or gives a column another unit.
fn is_another_header(table: &Table, row: &Row, settings: &Settings) -> bool {
    let named = row
        .cells
        .iter()
        .take(100)
        .filter(|(_, cell)| matches!(understand(&cell.text(), settings).role, Role::Input(..)));
    let changes_unit = |column: &Column| {
        let cell = row.get(column.index).filter(|cell| !cell.is_blank_mark())?;
        let unit = read_unit(
            cell.text().trim_matches(['[', ']']),
            column.meaning.field()?.quantities(),
            settings,
        );
        Some(unit != UnitReading::Unknown && unit != column.meaning.unit)
    };
    row.cells.len() >= 2
        && (named.count() >= 3
            || table.measured_columns().any(|column| changes_unit(column) == Some(true)))
}

/// Row numbers for a message: `4, 7 to 9`.
fn listed(rows: &[u32]) -> String {
    let runs: Vec<&[u32]> = rows.chunk_by(|a, b| a + 1 == *b).collect();
    let text = |run: &&[u32]| match run {
        [first, .., last] => format!("{} to {}", first + 1, last + 1),
        _ => (run[0] + 1).to_string(),
    };
    let shown: Vec<String> = runs.iter().take(30).map(text).collect();
    shown.join(", ")
        + &if runs.len() > 30 {
            format!(" and others, {} in all", rows.len())
        } else {
            String::new()
        }
}

/// Groups the table's rows into lines. Every row that is passed over is named in `notices`.
pub fn group(
    table: &Table,
    settings: &Settings,
    notices: &mut Vec<String>,
) -> Outcome<Vec<LineRows>> {
    let mut lines: Vec<LineRows> = Vec::new();
    let mut latest: HashMap<String, usize> = HashMap::new();
    let (mut hidden, mut struck, mut repeats, mut notes) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (position, row) in table.rows().iter().enumerate() {
        match sort(table, row, settings)? {
            Sort::Struck => struck.push(row.index),
            Sort::Repeat => repeats.push(row.index),
            Sort::Note => notes.push(row.index),
            Sort::Data => {
                hidden.extend(row.hidden.then_some(row.index));
                place(table, position, &mut lines, &mut latest);
            }
        }
    }
    let reports = [
        (hidden, "Hidden rows were calculated like any other"),
        (struck, "Struck-through rows were left out"),
        (repeats, "Rows that repeat the header or title were passed over"),
        (notes, "Rows with no line data were taken as notes"),
    ];
    for (rows, what) in reports.iter().filter(|(rows, _)| !rows.is_empty()) {
        notices.push(format!("{}: {what}: {}.", table.sheet.name, listed(rows)));
    }
    for case in lines.iter_mut().flat_map(|line| &mut line.cases).filter(|case| case.rows.len() > 1)
    {
        // Numbered segments keep their order when the list is sorted.
        let number = |&position: &usize| {
            table.cell(&table.rows()[position], Field::Segment)?.text().parse::<u32>().ok()
        };
        if case.rows.iter().all(|position| number(position).is_some()) {
            case.rows.sort_by_key(number);
        }
    }
    Ok(lines)
}

/// No real line has more; the bound keeps a list of one repeated name quick to group.
const MOST_CASES: usize = 1000;

fn place(
    table: &Table,
    position: usize,
    lines: &mut Vec<LineRows>,
    latest: &mut HashMap<String, usize>,
) {
    let row = &table.rows()[position];
    let text = |field| table.cell(row, field).map(|cell| cell.text().into_owned());
    let name = text(Field::Line).unwrap_or_default();
    let case =
        CaseRows { name: text(Field::Case).unwrap_or_else(|| NORMAL.into()), rows: vec![position] };
    let is_segment =
        |position: usize| table.cell(&table.rows()[position], Field::Segment).is_some();

    let earlier = latest.get(&name).filter(|_| !name.is_empty()).map(|&index| &mut lines[index]);
    let repeats = earlier.is_some();
    if let Some(line) = earlier.filter(|line| line.cases.len() < MOST_CASES) {
        match line.cases.iter_mut().find(|known| known.name.eq_ignore_ascii_case(&case.name)) {
            Some(known) if is_segment(position) || is_segment(known.rows[0]) => {
                return known.rows.push(position);
            }
            Some(_) => {}
            None => return line.cases.push(case),
        }
    }
    latest.insert(name.clone(), lines.len());
    lines.push(LineRows { name, cases: vec![case], repeats });
}
