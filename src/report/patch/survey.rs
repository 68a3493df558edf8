//! A first pass over a worksheet's XML: what results must keep clear of, and whether it is sound.

use std::io::BufRead;
use std::ops::RangeInclusive;

use quick_xml::events::{BytesStart, Event};

use crate::grid::package::{Cursor, attribute, is_true, range_corners, walk};
use crate::grid::refusal::Trouble;
use crate::grid::sheet::Merge;

/// What a sheet holds that results must keep clear of.
#[derive(Default)]
pub struct Survey {
    formulas: std::collections::HashSet<(u32, u32)>,
    /// Runs of hidden columns, with both ends included.
    hidden: Vec<(u32, u32)>,
    /// Merged cells, and the ranges that array formulas fill. Those of one row are kept apart,
    /// since a list may have one in every row.
    blocks: Vec<Merge>,
    blocks_in_row: std::collections::HashMap<u32, Vec<(u32, u32)>>,
    /// In the table's rows, every column from this one on is free.
    pub columns_used: u32,
}

impl Survey {
    pub fn is_protected(&self, row: u32, column: u32) -> bool {
        let within = |(first, last): (u32, u32), at| (first..=last).contains(&at);
        column < self.columns_used
            && (self.formulas.contains(&(row, column))
                || self
                    .blocks_in_row
                    .get(&row)
                    .is_some_and(|spans| spans.iter().any(|&span| within(span, column)))
                || self
                    .blocks
                    .iter()
                    .any(|block| within(block.columns, column) && within(block.rows, row)))
    }

    pub fn is_hidden(&self, column: u32) -> bool {
        self.hidden.iter().any(|run| (run.0..=run.1).contains(&column))
    }

    /// Whether any cell in these columns is merged or part of an array.
    pub fn has_blocks_in(&self, columns: &RangeInclusive<u32>) -> bool {
        let spans = self
            .blocks
            .iter()
            .map(|block| &block.columns)
            .chain(self.blocks_in_row.values().flatten());
        spans.into_iter().any(|span| span.0 <= *columns.end() && span.1 >= *columns.start())
    }

    fn add_block(&mut self, element: &BytesStart, table_rows: &RangeInclusive<u32>) {
        let Some((first, last)) = attribute(element, "ref").and_then(|name| range_corners(&name))
        else {
            return;
        };
        if first.0 > *table_rows.end() || last.0 < *table_rows.start() {
            return;
        }
        self.columns_used = self.columns_used.max(last.1.saturating_add(1));
        if last.0.saturating_sub(first.0) < 16 {
            (first.0..=last.0)
                .for_each(|row| self.blocks_in_row.entry(row).or_default().push((first.1, last.1)));
        } else {
            self.blocks.push(Merge { rows: (first.0, last.0), columns: (first.1, last.1) });
        }
    }
}

pub fn survey(xml: impl BufRead, table_rows: RangeInclusive<u32>) -> Result<Survey, Trouble> {
    let (mut survey, mut cursor) = (Survey::default(), Cursor::default());
    let (mut cell, mut in_cells) = ((0, 0), false);
    let mut order = Order::default();
    walk(xml, |event| {
        if !order.allows(event) {
            return Err(Trouble::Damaged("its rows or cells are out of order".into()));
        }
        match event {
            Event::Start(element) => match element.local_name().as_ref() {
                "sheetData" => in_cells = true,
                "row" => _ = cursor.enter_row(element),
                "c" => cell = cursor.enter_cell(element),
                "col"
                    if is_true(attribute(element, "hidden"))
                        || attribute(element, "width").is_some_and(|width| width == "0") =>
                {
                    let [first, last] = ["min", "max"]
                        .map(|name| attribute(element, name)?.parse::<u32>().ok()?.checked_sub(1));
                    survey.hidden.extend(first.zip(last));
                }
                "mergeCell" => survey.add_block(element, &table_rows),
                name @ ("f" | "v" | "is") if in_cells => {
                    if table_rows.contains(&cell.0) {
                        survey.columns_used = survey.columns_used.max(cell.1.saturating_add(1));
                    }
                    if name == "f" {
                        survey.formulas.insert(cell);
                        if attribute(element, "t")
                            .is_some_and(|kind| kind == "array" || kind == "dataTable")
                        {
                            survey.add_block(element, &table_rows);
                        }
                    }
                }
                _ => {}
            },
            Event::End(element) => in_cells &= element.local_name().as_ref() != "sheetData",
            _ => {}
        }
        Ok(())
    })?;
    Ok(survey)
}

/// Results are slipped in among the cells as they pass, which is safe only if those are in order.
#[derive(Default)]
struct Order {
    cursor: Cursor,
    /// 1 within the sheet's data, 2 within a row, 3 within a cell.
    depth: u8,
    row: Option<u32>,
    column: Option<u32>,
}

impl Order {
    fn allows(&mut self, event: &Event) -> bool {
        let level = |name: &str| {
            ["sheetData", "row", "c"].iter().position(|one| *one == name).map(|at| at as u8)
        };
        match event {
            Event::Start(element) => match level(element.local_name().as_ref()) {
                // Outside the data, the anchors of buttons have rows too.
                Some(level) if level == 0 || self.depth > 0 => self.enter(level, element),
                _ => true,
            },
            Event::End(element) => {
                self.depth =
                    self.depth.min(level(element.local_name().as_ref()).unwrap_or(u8::MAX));
                true
            }
            _ => true,
        }
    }

    fn enter(&mut self, level: u8, element: &BytesStart) -> bool {
        let is_in_place = std::mem::replace(&mut self.depth, level + 1) == level;
        let follows = match level {
            0 => self.row.is_none(),
            1 => {
                let row = self.cursor.enter_row(element);
                self.column = None;
                self.row.replace(row) < Some(row)
            }
            _ => {
                let (row, column) = self.cursor.enter_cell(element);
                self.row == Some(row) && self.column.replace(column) < Some(column)
            }
        };
        is_in_place && follows && element.attributes().all(|one| one.is_ok())
    }
}
