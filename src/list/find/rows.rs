//! Which rows under a list's header are data, and which are passed over.

use super::table::{Column, Table};
use crate::base::finding::{Code, Finding};
use crate::grid::number::looks_numeric;
use crate::grid::refusal::{Outcome, Refusal};
use crate::grid::sheet::{Cell, Row};
use crate::list::settings::{Settings, loosely};
use crate::list::vocabulary::field::{Field, Kind};
use crate::list::vocabulary::header::{Role, understand};
use crate::list::vocabulary::unit_text::read_unit;
use crate::piping::parts::Parts;

#[derive(Clone, Copy, PartialEq)]
enum Sort {
    Data,
    Struck,
    /// The line has other rows.
    StruckOfALine,
    Repeat,
    Note,
    /// One value, with no line that it could belong to.
    Stray,
}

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

/// The cells of a row that hold a number, or stand in for one.
fn values<'a>(table: &'a Table, row: &'a Row) -> impl Iterator<Item = (&'a Column, &'a Cell)> {
    table.filled(row).filter(|(column, cell)| match column.meaning.role {
        Role::Input(Field::Fittings, _) => Parts::parse(&cell.text()).is_ok(),
        Role::Input(field, _) if field.kind() == Kind::Text => false,
        Role::Input(..) | Role::Count(..) => is_placeholder(cell) || looks_numeric(&cell.text()),
        _ => false,
    })
}

/// Whether the row's one value is the sum of its column, over the data just above.
fn is_a_sum(table: &Table, position: usize, data: &[usize]) -> bool {
    let Some((column, cell)) = values(table, &table.rows()[position]).next() else { return false };
    let number = |cell: &Cell| {
        cell.number().or_else(|| Some(table.marks.parse(&cell.text(), false).ok()?.0))
    };
    let above = data.iter().filter_map(|&at| number(table.rows()[at].get(column.index)?));
    let is_last =
        || table.rows().get(position + 1).is_none_or(|next| values(table, next).next().is_none());
    data.len() > 1
        && is_last()
        && number(cell).is_some_and(|total| (above.sum::<f64>() / total - 1.0).abs() < 1e-6)
}

/// `data` holds the positions of the data rows so far.
fn sort(table: &Table, position: usize, data: &[usize], settings: &Settings) -> Outcome<Sort> {
    let row = &table.rows()[position];
    let name = super::lines::line_name(table, row);
    let count = values(table, row).take(2).count();
    if matches!(name, Some(Cell::Struck(_)))
        && row.cells.iter().filter(|cell| matches!(cell.1, Cell::Struck(_))).count() * 2
            > row.cells.len()
    {
        return Ok(Sort::Struck);
    }
    let same = |other: &Row| {
        row.cells.iter().all(|(index, cell)| {
            other.get(*index).is_some_and(|twin| loosely(&twin.text()) == loosely(&cell.text()))
        })
    };
    if count < 2 && table.sheet.rows[..table.body].iter().any(same) {
        return Ok(Sort::Repeat);
    }
    let name = name.map(Cell::text);
    if count == 0
        && !name.as_ref().is_some_and(|name| is_tag(name))
        && is_another_header(table, row, settings)
    {
        return Err(Refusal(format!(
            "{} starts a header that differs from the first; put each table on its own sheet, or make the headers the same.",
            table.sheet.address(row.index, row.cells[0].0)
        )));
    }
    let is_short = |field| table.cell(row, field).is_some_and(|cell| cell.text().len() < 30);
    let follows_data = data.last().is_some_and(|&last| table.rows()[last].index + 1 == row.index);
    let is_total = |text: &str| {
        ["total", "totals", "sum", "subtotal"]
            .contains(&text.trim_end_matches(':').to_lowercase().as_str())
    };
    let is_data = match name {
        _ if name.as_deref().is_some_and(is_total)
            || table.cell(row, Field::Segment).is_some_and(|label| is_total(&label.excerpt())) =>
        {
            false
        }
        None if count == 1 && !is_short(Field::Segment) && !is_short(Field::Case) => {
            return Ok(if follows_data && !is_a_sum(table, position, data) {
                Sort::Data
            } else {
                Sort::Stray
            });
        }
        None => {
            count > 0
                || (is_short(Field::Stream) && (follows_data || is_short(Field::Case)))
                || (follows_data && is_short(Field::Segment))
        }
        Some(name) if name.ends_with(':') => count >= 2,
        Some(name) => count > 0 || is_tag(&name) || is_short(Field::Stream),
    };
    Ok(if is_data { Sort::Data } else { Sort::Note })
}

/// Whether a row names several fields, or gives a column another unit.
fn is_another_header(table: &Table, row: &Row, settings: &Settings) -> bool {
    let is_name = |(_, cell): &&(u32, Cell)| {
        let meaning = understand(&cell.text(), settings);
        meaning.field().is_some() && !meaning.is_loose()
    };
    let changes_unit = |(column, cell): (&Column, &Cell)| {
        let quantities = column.meaning.field().map_or(&[][..], Field::quantities);
        let unit = read_unit(cell.text().trim_matches(['[', ']']), quantities, settings);
        // `ATM` under a pressure is a value.
        unit.is_understood()
            && unit != column.meaning.unit
            && loosely(&cell.text()).trim_end_matches('.') != "atm"
    };
    row.cells.len() >= 2
        && (row.cells.iter().take(100).filter(is_name).count() >= 3
            || table.filled(row).any(changes_unit))
}

/// Row numbers for a message: `4, 7 to 9`.
pub fn numbered(rows: &[u32]) -> String {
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

/// The positions of the data rows. Every other row is named in `findings`.
pub fn data(
    table: &Table,
    settings: &Settings,
    findings: &mut Vec<Finding>,
) -> Outcome<Vec<usize>> {
    let (mut data, mut sorts) = (Vec::new(), Vec::new());
    for (position, row) in table.rows().iter().enumerate() {
        let sort = sort(table, position, &data, settings)?;
        data.extend((sort == Sort::Data).then_some(position));
        sorts.extend((sort != Sort::Data || row.hidden).then_some((sort, row.index)));
    }
    let name = |position: usize| {
        super::lines::line_name(table, &table.rows()[position]).map(|cell| loosely(&cell.text()))
    };
    let has_doubts = sorts.iter().any(|(sort, _)| matches!(sort, Sort::Struck | Sort::Note));
    let living: std::collections::HashSet<_> =
        data.iter().filter(|_| has_doubts).filter_map(|&at| name(at)).collect();
    let position_of = |row: u32| table.rows().partition_point(|other| other.index < row);
    // A case may differ from its line's others by words alone.
    sorts.retain(|&(sort, row)| {
        let at = position_of(row);
        let is_a_case = sort == Sort::Note
            && table.cell(&table.rows()[at], Field::Case).is_some()
            && name(at).is_some_and(|name| living.contains(&name));
        data.extend(is_a_case.then_some(at));
        !is_a_case
    });
    data.sort_unstable();
    // A struck row may have been the only one to give its line's size or length.
    for (sort, row) in sorts.iter_mut().filter(|(sort, _)| *sort == Sort::Struck) {
        let at = position_of(*row);
        let is_continued = data.binary_search(&(at + 1)).is_ok() && name(at + 1).is_none();
        if is_continued || name(at).is_some_and(|name| living.contains(&name)) {
            *sort = Sort::StruckOfALine;
        }
    }
    let reports = [
        (
            Sort::StruckOfALine,
            Code::Rows,
            "Struck-through rows were left out, and their lines' other rows take nothing from them",
        ),
        (Sort::Data, Code::Reading, "Hidden rows were calculated like any other"),
        (Sort::Struck, Code::Reading, "Struck-through rows were left out"),
        (Sort::Repeat, Code::Reading, "Rows that repeat the header or title were passed over"),
        (Sort::Note, Code::Reading, "Rows with no line data were taken as notes"),
        (Sort::Stray, Code::Rows, "Rows with one value and no line name were passed over"),
    ];
    for (sort, code, what) in reports {
        let rows: Vec<u32> =
            sorts.iter().filter(|(own, _)| *own == sort).map(|(_, row)| *row).collect();
        if !rows.is_empty() {
            findings.push(Finding::new(
                code,
                format!("{}: {what}: {}", table.sheet.name, numbered(&rows)),
                "",
            ));
        }
    }
    Ok(data)
}
