//! A copy of the user's own workbook, with the results in it.

mod placement;

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::io::{Seek, Write};
use std::path::Path;

use super::output::{Output, Written};
use super::patch::formulas::Formulas;
use super::patch::sheet_xml::{self, Patch, Styles};
use super::patch::styles::StyleSheet;
use super::patch::survey::{self, Survey};
use super::patch::table_xml::ExcelTable;
use super::patch::workbook_xml::Update;
use super::patch::xml::Reach;
use super::patch::{self, Edit};
use super::table::{Entry, Value, entries, result_columns};
use crate::grid::open;
use crate::grid::package::{Contents, Package, WE_ASKED};
use crate::grid::refusal::{Outcome, Refusal, Trouble};
use crate::grid::sheet::{Cell, column_letters};
use crate::list::LineList;
use crate::list::understand::earlier_results::is_typed;
use crate::list::vocabulary::field::Field;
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
    contents: Contents,
    /// The position of the list's sheet.
    sheet: usize,
    survey: Survey,
    formulas: Formulas,
    styles: Option<(String, RefCell<StyleSheet>)>,
    places: Vec<Place>,
    /// What to show in each row of the sheet.
    rows: HashMap<u32, Entry<'a>>,
    header_row: u32,
    reach: Reach,
    /// Each Table that holds lines, with the headers of the columns that it must take in.
    tables: Vec<(ExcelTable, Vec<String>)>,
    /// The header cells to write, in column order.
    headers: Vec<(u32, String)>,
}

impl<'a> Filling<'a> {
    pub fn plan(
        bytes: &'a [u8],
        list: &'a LineList,
        results: &'a [LineResult],
    ) -> Result<Filling<'a>, Trouble> {
        let ((mut package, contents), table) = (patch::open(bytes)?, &list.table);
        let sheet = contents.sheets.iter().position(|(name, _)| *name == table.sheet.name);
        let sheet = sheet.ok_or_else(|| Trouble::Damaged("its list's sheet is missing".into()))?;

        // A row that stands for several cases shows the one that matters most.
        let shown: Vec<Entry> = entries(results)
            .chunk_by(|a, b| a.row == b.row)
            .filter_map(|same| {
                same.iter().copied().max_by_key(|entry| (entry.case.status, entry.is_governing()))
            })
            .collect();
        let rows: HashMap<u32, Entry> =
            shown.iter().map(|entry| (table.rows()[entry.row].index, *entry)).collect();
        let (top, last_header) = (
            table.columns.iter().map(|column| column.header_row).min().unwrap_or(0),
            table.sheet.rows[table.body - 1].index,
        );
        let bottom = rows.keys().copied().max().unwrap_or(0);
        let survey = survey::survey(package.reader(&contents.sheets[sheet].1)?, top..=bottom)?;

        let mut tables = ExcelTable::all(&mut package, &contents)?;
        let formulas = Formulas::read(&mut package, &contents, &tables)?;
        tables
            .retain(|one| one.sheet == sheet && one.first.0 <= bottom && one.last.0 > last_header);
        let next_free = tables
            .iter()
            .map(|one| one.last.1.saturating_add(1))
            .fold(survey.columns_used, u32::max);
        let places = placement::place(list, &shown, &result_columns(results), &survey, next_free)?;
        let names = table.columns_of(Field::Line).next().map_or(0, |column| column.index);
        let reach = Reach {
            rows: (last_header + 1, bottom),
            columns: (names, places.last().map_or(0, |place| place.index)),
        };
        // A Table's own header may be a tier above the units.
        let of_table =
            tables.iter().find(|one| one.has_header && (top..=last_header).contains(&one.first.0));
        let header_row = of_table.map_or(last_header, |one| one.first.0);
        let styles = package.related(&contents.part, "/styles")?;
        let styles = styles
            .map(|part| StyleSheet::read(&mut package, &part).map(|sheet| (part, sheet.into())))
            .transpose()?;
        let headers = places
            .iter()
            .filter_map(|place| Some((place.index, place.new_header.clone()?)))
            .collect();
        let mut filling = Filling {
            list,
            package,
            contents,
            sheet,
            survey,
            formulas,
            styles,
            places,
            rows,
            header_row,
            reach,
            tables: Vec::new(),
            headers,
        };
        filling.take_in(tables)?;
        Ok(filling)
    }

    /// Plans to widen the Table that holds the lines. Sorted without its results, it would show each beside another line.
    fn take_in(&mut self, mut tables: Vec<ExcelTable>) -> Result<(), Trouble> {
        let (names, last) = self.reach.columns;
        let Some(at) = tables
            .iter()
            .position(|one| (one.first.1..=one.last.1).contains(&names) && one.last.1 < last)
        else {
            return Ok(());
        };
        let table = tables.remove(at);
        let outside = table.last.1 + 1..=last;
        let is_in_the_way = |other: &ExcelTable| {
            other.last.1 > table.last.1
                || other.last.0 < table.first.0
                || other.first.0 > table.last.0
        };
        if tables.iter().any(is_in_the_way)
            || self.survey.has_blocks_in(&outside)
            || (table.has_header && table.first.0 != self.header_row)
        {
            return Err(Trouble::Other(format!(
                "has a Table, {}, that cannot take in the results, so sorting it would part them from their lines; move any merged cells or other Tables beside it, or convert it to a range",
                table.name
            )));
        }
        let sheet = &self.list.table.sheet;
        let (row, mut titles) =
            (sheet.position(self.header_row).ok().map(|at| &sheet.rows[at]), Vec::<String>::new());
        for column in outside {
            let added = self
                .headers
                .iter()
                .find(|header| header.0 == column)
                .map(|header| header.1.clone());
            let own = row.and_then(|row| row.get(column)).map(|cell| cell.text().into_owned());
            let mut title =
                added.or(own).unwrap_or_else(|| format!("Column {}", column_letters(column)));
            if table.columns.iter().chain(&titles).any(|other| other.eq_ignore_ascii_case(&title)) {
                title = format!("{title} {}", column_letters(column));
            }
            // Excel wants each header as text, and the very same as in the Table.
            self.headers.retain(|header| header.0 != column);
            self.headers.push((column, title.clone()));
            titles.push(title);
        }
        self.headers.sort();
        self.tables.push((table, titles));
        Ok(())
    }

    /// Whether a cell holds a formula, is merged, or has been typed over since the last run.
    fn is_kept(&self, row: u32, entry: &Entry, place: &Place) -> bool {
        let was_typed = |cell: &Cell| !place.is_mapped && is_typed(place.result, cell);
        self.survey.is_protected(row, place.index)
            || self.list.table.rows()[entry.row].get(place.index).is_some_and(was_typed)
    }

    /// The cells to write in one row, in column order.
    fn cells(&self, row: u32) -> Vec<(u32, Value<'_>)> {
        match self.rows.get(&row) {
            Some(entry) => self
                .places
                .iter()
                .filter(|place| !self.is_kept(row, entry, place))
                .map(|place| (place.index, place.value(entry)))
                .collect(),
            None if row == self.header_row => self
                .headers
                .iter()
                .map(|(column, title)| (*column, title.as_str().into()))
                .collect(),
            None => self.leftovers(row),
        }
    }

    /// Empties an earlier run's results in a row that is no longer calculated, such as one struck through.
    fn leftovers(&self, row: u32) -> Vec<(u32, Value<'_>)> {
        let table = &self.list.table;
        let Some(cells) = table
            .sheet
            .position(row)
            .ok()
            .filter(|at| *at >= table.body)
            .map(|at| &table.sheet.rows[at])
        else {
            return Vec::new();
        };
        let is_ours = |place: &&Place| {
            cells
                .get(place.index)
                .is_some_and(|cell| !cell.is_blank_mark() && !is_typed(place.result, cell))
        };
        let ours: Vec<&Place> = self
            .places
            .iter()
            .filter(is_ours)
            .filter(|place| !self.survey.is_protected(row, place.index))
            .collect();
        let has_verdict = ours.iter().any(|place| {
            place.result == crate::list::vocabulary::result_column::ResultColumn::Status
        });
        ours.into_iter().filter(|_| has_verdict).map(|place| (place.index, Value::Empty)).collect()
    }

    /// A new cell looks like its neighbour. An old one keeps its format, unless that would misstate the value.
    fn dress<'v>(
        &self,
        (row, column): (u32, u32),
        value: Value<'v>,
        Styles { own, left }: Styles,
    ) -> (Value<'v>, Option<u32>) {
        let place = self.places.iter().find(|place| place.index == column);
        let own = own.filter(|_| place.is_none_or(|place| place.new_header.is_none()));
        let Some((place, (_, sheet))) =
            place.zip(self.styles.as_ref()).filter(|_| row != self.header_row)
        else {
            return (value, own.or(left));
        };
        let kept = own.and_then(|own| place.under(&value, sheet.borrow().code(own)));
        match kept {
            Some(value) => (value, own),
            None => {
                (value, Some(sheet.borrow_mut().like(own.or(left).unwrap_or(0), &place.format)))
            }
        }
    }

    fn stale_formulas(&self) -> Vec<HashSet<(u32, u32)>> {
        let is_input = |sheet: usize, column: u32| match sheet == self.sheet {
            true => self.list.table.column_at(column).is_some_and(|column| {
                matches!(column.meaning.role, Role::Input(..) | Role::Count(..))
            }),
            false => {
                self.list.tables().any(|table| table.sheet.name == self.contents.sheets[sheet].0)
            }
        };
        self.formulas.depending_on(self.filled_columns(), is_input)
    }

    fn filled_columns(&self) -> HashSet<(usize, u32)> {
        self.places.iter().map(|place| (self.sheet, place.index)).collect()
    }

    /// As when one line's inlet pressure is another's calculated outlet.
    fn notice_of_inputs_from_results(&self) -> Option<String> {
        let (all, dropped) = (
            self.formulas.depending_on(self.filled_columns(), |_, _| false),
            self.stale_formulas(),
        );
        let &(row, column) = all[self.sheet].difference(&dropped[self.sheet]).min()?;
        Some(format!(
            "{} is an input whose formula may read a result, and was taken at its saved value; open the copy, save it and fill it again until nothing changes.",
            self.list.table.sheet.address(row, column)
        ))
    }

    pub fn write(&self, sink: impl Write + Seek) -> Written {
        let mut edits: Vec<Edit> = Vec::new();
        for (sheet, stale) in self
            .stale_formulas()
            .into_iter()
            .enumerate()
            .filter(|(sheet, stale)| *sheet == self.sheet || !stale.is_empty())
        {
            let mut patch = Patch::of_stale(stale);
            if sheet == self.sheet {
                patch.cells = Box::new(|row| self.cells(row));
                patch.dress = Box::new(|cell, value, styles| self.dress(cell, value, styles));
                patch.new_columns = self
                    .places
                    .iter()
                    .filter(|place| place.new_header.is_some())
                    .map(|place| (place.index, place.width()))
                    .collect();
                patch.reach = Some(self.reach);
            }
            edits.push((
                &self.contents.sheets[sheet].1,
                Box::new(move |xml, out| sheet_xml::patch(xml, out, &patch)),
            ));
        }
        // After the sheet, which decides what styles are needed.
        if let Some((part, sheet)) = &self.styles {
            edits.push((part, Box::new(|xml, out| sheet.borrow().write(xml, out))));
        }
        for (table, titles) in &self.tables {
            edits.push((&table.part, Box::new(|xml, out| table.widen(xml, out, titles))));
        }
        let mut counts = HashMap::new();
        let mut mark = |place: &Place| {
            let count =
                counts.entry(place.result.mark()).and_modify(|count| *count += 1).or_insert(1);
            (place.result.mark() + &".2".repeat(*count - 1), (self.header_row, place.index))
        };
        let mut marks: Vec<_> = self.places.iter().map(&mut mark).collect();
        // Zeros under somebody else's flag were never calculated. Under ours, they were.
        marks.extend(
            (!self.formulas.is_empty() && !self.contents.recalculates)
                .then(|| (WE_ASKED.into(), (0, 0))),
        );
        let update = Update {
            recalculates: !self.formulas.is_empty(),
            sheet: &self.list.table.sheet.name,
            marks,
            reach: Some(self.reach),
        };
        edits.push((&self.contents.part, Box::new(move |xml, out| update.apply(xml, out))));
        patch::copy(&self.package, edits, sink)
    }

    fn notices(&self) -> Vec<String> {
        let mut notices: Vec<String> =
            self.places.iter().filter_map(|place| place.notice.clone()).collect();
        let cells = self.rows.iter().flat_map(|(&row, entry)| {
            self.places
                .iter()
                .filter(move |place| self.is_kept(row, entry, place))
                .map(move |place| (row, place.index))
        });
        let kept: Vec<(u32, u32)> = cells.collect();
        if let Some(&(row, column)) = kept.iter().min() {
            let first = self.list.table.sheet.address(row, column);
            notices.push(format!("{} result cell(s) were typed, hold a formula or are merged, and were left as they are; the first is {first}.", kept.len()));
        }
        notices.extend(self.notice_of_inputs_from_results());
        notices.extend(patch::signature_notice(&mut self.package.clone()));
        notices
    }
}
