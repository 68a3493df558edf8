//! A table within a sheet: where its header ends, and what each column means.

use crate::grid::number::Marks;
use crate::grid::sheet::{Cell, Row, Sheet};
use crate::list::settings::Settings;
use crate::list::vocabulary::field::{Field, Kind};
use crate::list::vocabulary::header::{
    Meaning, Role, Suspicion, is_other_condition, suspicion, understand,
};
use crate::list::vocabulary::unit_text::UnitReading;

/// The header is looked for in this many rows that hold something.
const ROWS_SEARCHED: usize = 200;
/// A group label, a name and a unit.
const TIERS: usize = 3;
const MOST_COLUMNS: usize = 1000;

#[derive(Clone, Debug)]
pub struct Column {
    pub index: u32,
    /// The tiers of its header, joined.
    pub header: String,
    /// The sheet row that holds its name.
    pub header_row: u32,
    pub meaning: Meaning,
    /// Why it may matter, although it was ignored.
    pub suspicion: Option<Suspicion>,
}

impl Column {
    fn new(
        index: u32,
        header: String,
        header_row: u32,
        meaning: Meaning,
        settings: &Settings,
    ) -> Column {
        let suspicion =
            (meaning.role == Role::Ignored).then(|| suspicion(&header, settings)).flatten();
        Column { index, header, header_row, meaning, suspicion }
    }
}

#[derive(Debug)]
pub struct Table {
    pub sheet: Sheet,
    /// Every column that has a header, in order.
    pub columns: Vec<Column>,
    /// The position in `sheet.rows` of the first row below the header.
    pub body: usize,
    pub marks: Marks,
    /// Whether it is a section of the settings file, which has no cells to name.
    pub is_settings: bool,
    /// In a text file, the median number of fields in a row.
    pub usual_fields: u32,
    /// For each field, its positions in `columns`, best name first.
    by_field: Vec<Vec<usize>>,
}

/// A header that was found in a sheet.
pub struct Header {
    columns: Vec<Column>,
    /// The position in `sheet.rows` of its last row.
    last: usize,
    pub score: usize,
}

impl Header {
    pub fn has(&self, field: Field) -> bool {
        self.columns.iter().any(|column| column.meaning.field() == Some(field))
    }

    /// The header that names the most fields and units, among those that `is_wanted` accepts.
    pub fn find(
        sheet: &Sheet,
        settings: &Settings,
        is_wanted: impl Fn(&Header) -> bool,
    ) -> Option<Header> {
        let mut best: Option<Header> = None;
        for (last, row) in sheet.rows.iter().enumerate().take(ROWS_SEARCHED) {
            if best.as_ref().is_some_and(|best| best.score >= 10 && last > best.last + TIERS) {
                break;
            }
            let is_number = |cell: &Cell| !matches!(cell, Cell::Text(text) if !crate::grid::number::looks_numeric(text));
            if 2 * row.cells.iter().filter(|(_, cell)| is_number(cell)).count() > row.cells.len() {
                continue;
            }
            let header = Header::ending_at(sheet, last, settings);
            if is_wanted(&header) && best.as_ref().is_none_or(|best| header.score > best.score) {
                best = Some(header);
            }
        }
        best.map(|best| best.with_qualifiers_below(sheet, settings))
    }

    /// `Design` under `Pressure` lowers a header's score, but belongs to it all the same.
    fn with_qualifiers_below(self, sheet: &Sheet, settings: &Settings) -> Header {
        let Some(next) = sheet
            .rows
            .get(self.last + 1)
            .filter(|next| next.index == sheet.rows[self.last].index + 1)
        else {
            return self;
        };
        let is_qualified = |column: &Column| {
            is_condition(&column.meaning)
                && next.get(column.index).is_some_and(|cell| is_qualifier(&cell.text()))
        };
        let has_numbers =
            next.cells.iter().any(|(_, cell)| crate::grid::number::looks_numeric(&cell.text()));
        if !has_numbers && self.columns.iter().any(is_qualified) {
            Header::ending_at(sheet, self.last + 1, settings)
        } else {
            self
        }
    }

    pub fn ending_at(sheet: &Sheet, last: usize, settings: &Settings) -> Header {
        let is_adjacent =
            |&at: &usize| sheet.rows[at].index + (last - at) as u32 == sheet.rows[last].index;
        let tiers: Vec<&Row> = (last.saturating_sub(TIERS - 1)..=last)
            .filter(is_adjacent)
            .map(|at| &sheet.rows[at])
            .collect();
        let mut indices: Vec<u32> =
            tiers.iter().flat_map(|row| row.cells.iter().map(|cell| cell.0)).collect();
        indices.sort_unstable();
        indices.dedup();
        let columns: Vec<Column> = indices
            .into_iter()
            .take(MOST_COLUMNS)
            .map(|index| column(sheet, &tiers, index, settings))
            .collect();

        let points = |field| {
            let named = columns.iter().filter(|column| column.meaning.field() == Some(field));
            named
                .map(|column| {
                    if matches!(column.meaning.unit, UnitReading::Missing | UnitReading::Unknown) {
                        2
                    } else {
                        3
                    }
                })
                .max()
        };
        let score = Field::ALL.iter().filter_map(|&field| points(field)).sum();
        Header { columns, last, score }
    }
}

/// The label over a column in one tier, and whether it is the column's own rather than spread
/// from the left. Without merged cells to go by, a group label reaches as far as the next one.
fn label(sheet: &Sheet, row: &Row, column: u32, is_bottom: bool) -> Option<(String, bool)> {
    let tidy = |cell: &Cell| cell.text().split_whitespace().collect::<Vec<_>>().join(" ");
    if let Some(cell) = row.get(column) {
        return Some((tidy(cell), true));
    }
    let mut merges = sheet
        .merges
        .iter()
        .filter(|merge| merge.rows.0 == row.index && merge.columns.0 < merge.columns.1)
        .peekable();
    if merges.peek().is_some() {
        let over = merges.find(|merge| (merge.columns.0..=merge.columns.1).contains(&column))?;
        return Some((tidy(row.get(over.columns.0)?), true));
    }
    let left =
        row.cells.partition_point(|cell| cell.0 < column).checked_sub(1).filter(|_| !is_bottom)?;
    Some((tidy(&row.cells[left].1), false))
}

/// Whether a column holds something that has a design value as well as an operating one.
fn is_condition(meaning: &Meaning) -> bool {
    meaning
        .field()
        .is_some_and(|field| !field.quantities().is_empty() && !Field::GEOMETRY.contains(&field))
}

/// A short label such as `Design`; a longer one is a title.
fn is_qualifier(label: &str) -> bool {
    label.split(' ').count() <= 3 && is_other_condition(label)
}

/// Reads a column's header with as many of the tiers above as make sense with it.
fn column(sheet: &Sheet, tiers: &[&Row], index: u32, settings: &Settings) -> Column {
    let mut labels: Vec<(u32, String, bool)> = Vec::new();
    for (tier, row) in tiers.iter().enumerate() {
        if let Some((text, own)) = label(sheet, row, index, tier + 1 == tiers.len()) {
            labels.push((row.index, text, own));
        }
    }
    while labels.last().is_some_and(|label| !label.2) {
        labels.pop();
    }
    labels.dedup_by(|lower, upper| lower.1 == upper.1);
    let joined = |labels: &[&(u32, String, bool)]| {
        labels.iter().map(|label| label.1.as_str()).collect::<Vec<_>>().join(" ")
    };

    let all: Vec<&(u32, String, bool)> = labels.iter().collect();
    let own: Vec<&(u32, String, bool)> = labels.iter().filter(|label| label.2).collect();
    let mut readings: Vec<&[&(u32, String, bool)]> =
        (0..all.len()).map(|from| &all[from..]).collect();
    readings.extend((0..own.len()).map(|from| &own[from..]));
    readings.sort_by_key(|reading| std::cmp::Reverse(reading.len()));
    readings.dedup();
    for reading in readings {
        let header = joined(reading);
        let meaning = understand(&header, settings);
        // `Design` over `Pressure` must not be dropped as if it were a title.
        let qualifier =
            labels.iter().find(|label| !reading.contains(label) && is_qualifier(&label.1));
        match qualifier {
            _ if meaning.role == Role::Ignored => {}
            Some(qualifier)
                if is_condition(&meaning)
                    && !is_other_condition(&header)
                    && (qualifier.2 || !own_group(&labels)) =>
            {
                return Column::new(
                    index,
                    format!("{} {header}", qualifier.1),
                    reading[0].0,
                    Meaning::bare(Role::Ignored),
                    settings,
                );
            }
            _ => return Column::new(index, header, reading[0].0, meaning, settings),
        }
    }
    let name = &own
        [own.len().saturating_sub(if tiers.len() > 1 && is_tiered(tiers) { TIERS } else { 1 })..];
    Column::new(
        index,
        joined(name),
        name.first().map_or(0, |label| label.0),
        Meaning::bare(Role::Ignored),
        settings,
    )
}

/// Whether the column starts in the top tier itself, so that no label spreads over it.
fn own_group(labels: &[(u32, String, bool)]) -> bool {
    labels.first().is_some_and(|label| label.2)
}

/// Whether the row above the last belongs to the header, rather than being a title.
fn is_tiered(tiers: &[&Row]) -> bool {
    let [.., above, last] = tiers else { return false };
    above.index + 1 == last.index && above.cells.len() > 2
}

impl Table {
    pub fn new(sheet: Sheet, header: Header) -> Table {
        let mut by_field = vec![Vec::new(); Field::ALL.len()];
        for (position, column) in header.columns.iter().enumerate() {
            if let Role::Input(field, rank) = column.meaning.role {
                by_field[field as usize].push((rank, position));
            }
        }
        let by_field = by_field.into_iter().map(|mut found| {
            found.sort_unstable();
            found.into_iter().map(|(_, position)| position).collect()
        });
        let mut table = Table {
            sheet,
            columns: header.columns,
            body: header.last + 1,
            marks: Marks::default(),
            is_settings: false,
            usual_fields: 0,
            by_field: by_field.collect(),
        };
        table.fill_merged_rows();
        table.marks = table.observed_marks();
        let mut fields: Vec<u32> =
            table.rows().iter().filter(|row| row.cells.len() > 3).map(|row| row.fields).collect();
        fields.sort_unstable();
        table.usual_fields = fields.get(fields.len().saturating_sub(1) / 2).copied().unwrap_or(0);
        table
    }

    pub(crate) fn of_settings(name: &str, entries: Vec<(String, Meaning, Cell)>) -> Table {
        let (mut sheet, mut columns) = (Sheet::named(name), Vec::new());
        sheet.rows = vec![Row::default(), Row { index: 1, ..Row::default() }];
        for (index, (header, meaning, cell)) in (0..).zip(entries) {
            columns.push(Column { index, header, header_row: 0, meaning, suspicion: None });
            sheet.set(1, index, cell);
        }
        Table { is_settings: true, ..Table::new(sheet, Header { columns, last: 0, score: 0 }) }
    }

    /// A cell that is merged down over several rows of the body holds for each of them.
    fn fill_merged_rows(&mut self) {
        for merge in self.sheet.merges.clone() {
            let Some(top) = self.sheet.position(merge.rows.0).ok().filter(|&top| top >= self.body)
            else {
                continue;
            };
            let Some(cell) = self.sheet.rows[top].get(merge.columns.0).cloned() else { continue };
            let below =
                self.sheet.rows[top + 1..].iter_mut().take_while(|row| row.index <= merge.rows.1);
            below.for_each(|row| row.set(merge.columns.0, cell.clone()));
        }
    }

    /// In a text file, how many fields the widest row of the header has.
    pub fn header_fields(&self) -> u32 {
        self.sheet.rows[self.body.saturating_sub(TIERS)..self.body]
            .iter()
            .map(|row| row.fields)
            .max()
            .unwrap_or(0)
    }

    fn observed_marks(&self) -> Marks {
        let mut marks = Marks::default();
        let measured: Vec<u32> = self.measured_columns().map(|column| column.index).collect();
        for row in self.rows() {
            for &index in &measured {
                if let Some(Cell::Text(text)) =
                    row.get(index).filter(|cell| crate::grid::number::looks_numeric(&cell.text()))
                {
                    marks.observe(text);
                }
            }
        }
        marks
    }

    /// The input columns that hold numbers.
    pub fn measured_columns(&self) -> impl Iterator<Item = &Column> {
        self.columns.iter().filter(|column| {
            matches!(column.meaning.field().map(Field::kind), Some(Kind::Measure(_)))
        })
    }

    /// The rows below the header.
    pub fn rows(&self) -> &[Row] {
        &self.sheet.rows[self.body..]
    }

    /// The columns of a field, best name first.
    pub fn columns_of(&self, field: Field) -> impl Iterator<Item = &Column> {
        self.by_field[field as usize].iter().map(|&position| &self.columns[position])
    }

    /// A row's cell in the best column of a field.
    pub fn cell<'a>(&self, row: &'a Row, field: Field) -> Option<&'a Cell> {
        row.get(self.columns_of(field).next()?.index).filter(|cell| !cell.is_blank_mark())
    }

    /// Where a value is, for a message.
    pub fn address(&self, row: u32, column: u32) -> String {
        if self.is_settings { self.sheet.name.clone() } else { self.sheet.address(row, column) }
    }
}
