//! What calamine's stream of values does not show: hidden rows, merged cells, text that is struck
//! through in part, and formulas that were never calculated.

use std::collections::HashMap;

use quick_xml::events::{BytesStart, Event};

use super::limits::Budget;
use super::package::{Contents, Cursor, Package, attribute, is_true, range_corners, walk};
use super::refusal::Trouble;
use super::sheet::{Cell, Merge, Sheet};

#[derive(Default)]
pub(super) struct Marks {
    hidden_rows: Vec<u32>,
    merges: Vec<Merge>,
    runs: Vec<((u32, u32), Run)>,
    without_result: Vec<(u32, u32)>,
    with_zero: Vec<(u32, u32)>,
    has_other_results: bool,
}

/// How a run of text within a cell is set off from the rest.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Run {
    Struck,
    Raised,
}

fn run_of(element: &BytesStart) -> Option<Run> {
    match element.local_name().as_ref() {
        "strike" => attribute(element, "val")
            .is_none_or(|value| is_true(Some(value)))
            .then_some(Run::Struck),
        "vertAlign" => attribute(element, "val")
            .is_some_and(|value| value == "superscript")
            .then_some(Run::Raised),
        _ => None,
    }
}

/// The shared strings that have such a run, by their indices.
pub(super) fn marked_strings(
    package: &mut Package,
    contents: &Contents,
) -> Result<HashMap<usize, Run>, Trouble> {
    let (mut marked, mut count) = (HashMap::new(), 0usize);
    if let Some(part) = package.related(&contents.part, "/sharedStrings")? {
        walk(package.reader(&part)?, |event| {
            match event {
                Event::End(element) if element.local_name().as_ref() == "si" => count += 1,
                Event::Start(element) if marked.get(&count) != Some(&Run::Struck) => {
                    marked.extend(run_of(element).map(|run| (count, run)))
                }
                _ => {}
            }
            Ok(())
        })?;
    }
    Ok(marked)
}

/// The cell that is being read.
#[derive(Default)]
struct Current {
    position: (u32, u32),
    kind: String,
    is_open: bool,
    has_formula: bool,
    in_value: bool,
    value: Option<String>,
}

pub(super) fn read(
    package: &mut Package,
    part: &str,
    marked_strings: &HashMap<usize, Run>,
) -> Result<Marks, Trouble> {
    let (mut marks, mut cell) = (Marks::default(), Current::default());
    let mut cursor = Cursor::default();
    walk(package.reader(part)?, |event| {
        match event {
            Event::Start(element) => match element.local_name().as_ref() {
                "row" => {
                    let row = cursor.enter_row(element);
                    marks.hidden_rows.extend(is_true(attribute(element, "hidden")).then_some(row));
                }
                "c" => {
                    cell.position = cursor.enter_cell(element);
                    cell.kind.replace_range(.., &attribute(element, "t").unwrap_or_default());
                    (cell.is_open, cell.has_formula, cell.value) = (true, false, None);
                }
                "f" => cell.has_formula |= cell.is_open,
                "v" if cell.has_formula || !marked_strings.is_empty() => {
                    (cell.in_value, cell.value) = (true, Some(String::new()))
                }
                "mergeCell" => {
                    let corners = attribute(element, "ref").and_then(|name| range_corners(&name));
                    marks.merges.extend(corners.map(|(first, last)| Merge {
                        rows: (first.0, last.0),
                        columns: (first.1, last.1),
                    }));
                }
                // Outside a cell it belongs to a conditional format.
                _ if cell.is_open => {
                    marks.runs.extend(run_of(element).map(|run| (cell.position, run)))
                }
                _ => {}
            },
            Event::Text(text) if cell.in_value => {
                cell.value.get_or_insert_default().push_str(&text.xml10_content())
            }
            Event::End(element) => match element.local_name().as_ref() {
                "v" => cell.in_value = false,
                "c" => {
                    cell.is_open = false;
                    marks.note(&cell, marked_strings);
                }
                _ => {}
            },
            _ => {}
        }
        Ok(())
    })?;
    Ok(marks)
}

impl Marks {
    fn note(&mut self, cell: &Current, marked_strings: &HashMap<usize, Run>) {
        match cell.value.as_deref() {
            Some(index) if cell.kind == "s" && !cell.has_formula => {
                let run = index.parse().ok().and_then(|index| marked_strings.get(&index));
                self.runs.extend(run.map(|run| (cell.position, *run)));
            }
            _ if !cell.has_formula => {}
            Some("") if cell.kind == "str" => self.has_other_results = true,
            None | Some("") => self.without_result.push(cell.position),
            Some("0") => self.with_zero.push(cell.position),
            Some(_) => self.has_other_results = true,
        }
    }

    pub fn apply(
        mut self,
        sheet: &mut Sheet,
        recalculates: bool,
        budget: &mut Budget,
    ) -> Result<(), Trouble> {
        // Libraries that write formulas store 0 for each, and ask Excel to calculate on opening.
        if recalculates && !self.has_other_results {
            self.without_result.append(&mut self.with_zero);
        }
        for (row, column) in self.without_result {
            match sheet.position(row) {
                Ok(at) => sheet.rows[at].set(column, Cell::Uncalculated),
                Err(_) => budget.put(sheet, row, column, Cell::Uncalculated)?,
            }
        }
        for ((row, column), run) in self.runs {
            let Some(row) = sheet.position(row).ok().map(|at| &mut sheet.rows[at]) else {
                continue;
            };
            match (run, row.get(column).map(|cell| cell.text().into_owned())) {
                (Run::Struck, Some(text)) => row.set(column, Cell::Struck(text.into())),
                // A footnote's mark would join the number.
                (Run::Raised, Some(text)) if text.parse::<f64>().is_ok() => {
                    row.set(
                        column,
                        Cell::Error(format!("{text}, in which a figure is raised").into()),
                    );
                }
                _ => {}
            }
        }
        for row in self.hidden_rows {
            if let Ok(at) = sheet.position(row) {
                sheet.rows[at].hidden = true;
            }
        }
        sheet.merges = self.merges;
        Ok(())
    }
}
