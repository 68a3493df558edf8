//! Streams a worksheet's XML through, changing only the cells that get results.

use std::collections::HashSet;
use std::io::{BufRead, Write};

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, Writer};

use super::xml::{Reach, cell_name, prefix_of, with_attribute};
use crate::grid::package::{Cursor, attribute};
use crate::report::output::Written;
use crate::report::table::{Value, within_a_cell};

/// The styles that a cell could take: its own if it is in the file, and that of the cell on its left.
#[derive(Clone, Copy)]
pub struct Styles {
    pub own: Option<u32>,
    pub left: Option<u32>,
}

/// The cells to write in a row, in column order.
type Cells<'a> = dyn Fn(u32) -> Vec<(u32, Value<'a>)> + 'a;
/// The value and style to write at a row and column.
type Dress<'a> = dyn Fn((u32, u32), Value<'a>, Styles) -> (Value<'a>, Option<u32>) + 'a;

pub struct Patch<'a> {
    pub cells: Box<Cells<'a>>,
    pub dress: Box<Dress<'a>>,
    /// The index and width of each added column, in order and side by side.
    pub new_columns: Vec<(u32, u16)>,
    pub reach: Option<Reach>,
    /// The formulas whose stored values no longer hold.
    pub stale: HashSet<(u32, u32)>,
}

impl<'a> Patch<'a> {
    /// One that only drops stored values.
    pub fn of_stale(stale: HashSet<(u32, u32)>) -> Patch<'a> {
        let dress = Box::new(|_, value, styles: Styles| (value, styles.own));
        Patch {
            cells: Box::new(|_| Vec::new()),
            dress,
            new_columns: Vec::new(),
            reach: None,
            stale,
        }
    }
}

struct Patcher<'a, 'p, W: Write> {
    writer: Writer<W>,
    patch: &'p Patch<'a>,
    prefix: String,
    row: u32,
    /// What is still to be written in this row, last first.
    pending: Vec<(u32, Value<'a>)>,
    /// Of the last cell in this row that is left of any added column.
    left_style: Option<u32>,
    /// The added columns that still need a width, last first.
    widths: Vec<(u32, u16)>,
}

pub fn patch(xml: impl BufRead, out: impl Write, patch: &Patch) -> Written {
    let (mut reader, mut buffer, mut skipped, mut cursor) =
        (Reader::from_reader(xml), Vec::new(), Vec::new(), Cursor::default());
    let widths = patch.new_columns.iter().rev().copied().collect();
    let mut patcher = Patcher {
        writer: Writer::new(out),
        patch,
        prefix: String::new(),
        row: 0,
        pending: Vec::new(),
        left_style: None,
        widths,
    };
    let mut cell = (0, 0);
    loop {
        buffer.clear();
        let event = reader.read_event_into(&mut buffer)?;
        let has_contents = matches!(event, Event::Start(_));
        let replacement = match &event {
            Event::Eof => return Ok(()),
            Event::Start(element) | Event::Empty(element)
                if element.local_name().as_ref() == "c" =>
            {
                cell = cursor.enter_cell(element);
                if patcher.replaces_cell(element, cell.1)? {
                    if has_contents {
                        reader.read_to_end_into(element.name(), &mut skipped)?;
                        skipped.clear();
                    }
                    continue;
                }
                patch.stale.contains(&cell).then(|| with_attribute(element, "t", None))
            }
            Event::Start(element)
                if element.local_name().as_ref() == "v" && patch.stale.contains(&cell) =>
            {
                reader.read_to_end_into(element.name(), &mut skipped)?;
                continue;
            }
            Event::Start(element) | Event::Empty(element)
                if element.local_name().as_ref() == "col" && patcher.splits_columns(element)? =>
            {
                if has_contents {
                    reader.read_to_end_into(element.name(), &mut skipped)?;
                }
                continue;
            }
            Event::Start(element) | Event::Empty(element) => {
                patcher.element(element, &mut cursor)?
            }
            Event::End(element) => {
                match element.local_name().as_ref() {
                    "row" => patcher.write_cells_before(u32::MAX)?,
                    "cols" => patcher.write_widths_before(u32::MAX)?,
                    _ => {}
                }
                None
            }
            _ => None,
        };
        patcher.writer.write_event(match replacement {
            Some(element) if has_contents => Event::Start(element),
            Some(element) => Event::Empty(element),
            None => event,
        })?;
    }
}

impl<'a, W: Write> Patcher<'a, '_, W> {
    /// Writes whatever must come before an element, and gives its replacement if it changes.
    fn element(
        &mut self,
        element: &BytesStart,
        cursor: &mut Cursor,
    ) -> std::io::Result<Option<BytesStart<'static>>> {
        match element.local_name().as_ref() {
            "worksheet" => self.prefix = prefix_of(element),
            "dimension" | "autoFilter" | "sortState" => {
                return Ok(self.patch.reach.and_then(|reach| reach.widen(element)));
            }
            "sheetData" if !self.widths.is_empty() => {
                write!(self.writer.get_mut(), "<{}cols>", self.prefix)?;
                self.write_widths_before(u32::MAX)?;
                write!(self.writer.get_mut(), "</{}cols>", self.prefix)?;
            }
            "row" => {
                (self.row, self.left_style) = (cursor.enter_row(element), None);
                self.pending = (self.patch.cells)(self.row);
                self.pending.reverse();
                // The hint of which columns the row spans would now be wrong.
                return Ok(
                    (!self.pending.is_empty()).then(|| with_attribute(element, "spans", None))
                );
            }
            _ => {}
        }
        Ok(None)
    }

    /// Writes a run of columns that overlaps the added ones as the parts around them, and says whether it did.
    /// The added ones must not share its width, its format or its being hidden.
    fn splits_columns(&mut self, element: &BytesStart) -> std::io::Result<bool> {
        let [first, last] = ["min", "max"].map(|name| {
            attribute(element, name).and_then(|number| number.parse::<u32>().ok()).unwrap_or(0)
        });
        self.write_widths_before(first.saturating_sub(1))?;
        let added = self
            .patch
            .new_columns
            .first()
            .zip(self.patch.new_columns.last())
            .map(|(a, b)| (a.0 + 1, b.0 + 1));
        let Some((from, to)) = added.filter(|(from, to)| first <= *to && last >= *from) else {
            return Ok(false);
        };
        if first < from {
            self.writer.write_event(Event::Empty(with_attribute(
                element,
                "max",
                Some(&(from - 1).to_string()),
            )))?;
        }
        self.write_widths_before(u32::MAX)?;
        if last > to {
            self.writer.write_event(Event::Empty(with_attribute(
                element,
                "min",
                Some(&(to + 1).to_string()),
            )))?;
        }
        Ok(true)
    }

    fn write_widths_before(&mut self, column: u32) -> std::io::Result<()> {
        while let Some((index, width)) = self.widths.pop_if(|(index, _)| *index < column) {
            write!(
                self.writer.get_mut(),
                "<{}col min=\"{1}\" max=\"{1}\" width=\"{width}\" customWidth=\"1\"/>",
                self.prefix,
                index + 1
            )?;
        }
        Ok(())
    }

    /// Writes the results that come before a cell, and the one in its place if there is one.
    fn replaces_cell(&mut self, element: &BytesStart, column: u32) -> std::io::Result<bool> {
        self.write_cells_before(column)?;
        let own = attribute(element, "s").and_then(|style| style.parse::<u32>().ok()).unwrap_or(0);
        let pending = self.pending.pop_if(|(index, _)| *index == column);
        let is_replaced = pending
            .map(|(_, value)| self.write_cell(column, value, Some(own)))
            .transpose()?
            .is_some();
        if self.patch.new_columns.first().is_none_or(|first| column < first.0) {
            self.left_style = Some(own);
        }
        Ok(is_replaced)
    }

    fn write_cells_before(&mut self, column: u32) -> std::io::Result<()> {
        while let Some((index, value)) = self.pending.pop_if(|(index, _)| *index < column) {
            self.write_cell(index, value, None)?;
        }
        Ok(())
    }

    /// Text goes inline, so that the shared strings stay as they are and it can never be a formula.
    fn write_cell(
        &mut self,
        column: u32,
        value: Value<'a>,
        own: Option<u32>,
    ) -> std::io::Result<()> {
        let (value, style) =
            (self.patch.dress)((self.row, column), value, Styles { own, left: self.left_style });
        let (out, x, style) =
            (self.writer.get_mut(), &self.prefix, style.filter(|style| *style > 0));
        write!(out, "<{x}c r=\"{}\"", cell_name((self.row, column), ""))?;
        if let Some(style) = style {
            write!(out, " s=\"{style}\"")?;
        }
        match value {
            Value::Empty => write!(out, "/>"),
            Value::Number(number) => write!(out, "><{x}v>{number:?}</{x}v></{x}c>"),
            Value::Text(text) => {
                // XML has no place for control characters, and Excel reads `_x0041_` as `A`.
                let text = within_a_cell(&text)
                    .replace(
                        |letter: char| {
                            (letter.is_control() && letter != '\n')
                                || ['\u{fffe}', '\u{ffff}'].contains(&letter)
                        },
                        " ",
                    )
                    .replace("_x", "_x005F_x");
                write!(
                    out,
                    " t=\"inlineStr\"><{x}is><{x}t xml:space=\"preserve\">{}</{x}t></{x}is></{x}c>",
                    quick_xml::escape::escape(&text)
                )
            }
        }
    }
}
