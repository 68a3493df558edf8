//! Streams a worksheet's XML through, changing only the cells that get results.

use std::collections::HashSet;
use std::io::{BufRead, Write};

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, Writer};

use crate::grid::package::{Cursor, attribute, range_corners};
use crate::grid::sheet::column_letters;
use crate::report::output::Written;
use crate::report::table::Value;

pub struct Patch<'a> {
    /// The cells to write in a row, in column order.
    pub cells: &'a dyn Fn(u32) -> Vec<(u32, Value<'a>)>,
    /// The index and width of each added column, in order.
    pub new_columns: &'a [(u32, u16)],
    /// Its new cells take the style of the cell on their left.
    pub header_row: u32,
    /// The formulas whose stored values no longer hold.
    pub stale: HashSet<(u32, u32)>,
}

/// The element with one attribute set, or with `None` removed.
pub fn with_attribute(
    element: &BytesStart,
    name: &str,
    value: Option<&str>,
) -> BytesStart<'static> {
    let mut changed = BytesStart::new(element.name().as_ref().to_string());
    for kept in
        element.attributes().with_checks(false).flatten().filter(|kept| kept.key.as_ref() != name)
    {
        // Values are still escaped, but one that stood in single quotes may hold a double one.
        changed.push_attribute(quick_xml::events::attributes::Attribute {
            key: kept.key,
            value: kept.value.replace('"', "&quot;").into(),
        });
    }
    changed.extend_attributes(value.map(|value| (name, value)));
    changed
}

/// `x:` if the file gives its elements a prefix.
pub fn prefix_of(element: &BytesStart) -> String {
    element.name().prefix().map_or(String::new(), |prefix| format!("{}:", prefix.as_ref()))
}

struct Patcher<'a, W: Write> {
    writer: Writer<W>,
    patch: &'a Patch<'a>,
    prefix: String,
    row: u32,
    /// What is still to be written in this row, last first.
    pending: Vec<(u32, Value<'a>)>,
    /// Of the last cell with contents in the header row.
    header_style: Option<String>,
    /// The added columns that still need a width, last first.
    widths: Vec<(u32, u16)>,
}

pub fn patch<'a>(xml: impl BufRead, out: impl Write, patch: &'a Patch<'a>) -> Written {
    let (mut reader, mut buffer, mut skipped, mut cursor) =
        (Reader::from_reader(xml), Vec::new(), Vec::new(), Cursor::default());
    let widths = patch.new_columns.iter().rev().copied().collect();
    let mut patcher = Patcher {
        writer: Writer::new(out),
        patch,
        prefix: String::new(),
        row: 0,
        pending: Vec::new(),
        header_style: None,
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
                if patcher.replaces_cell(element, cell.1, has_contents)? {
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

impl<W: Write> Patcher<'_, W> {
    /// Writes whatever must come before an element, and gives its replacement if it changes.
    fn element(
        &mut self,
        element: &BytesStart,
        cursor: &mut Cursor,
    ) -> std::io::Result<Option<BytesStart<'static>>> {
        match element.local_name().as_ref() {
            "worksheet" => self.prefix = prefix_of(element),
            "dimension" => {
                let corners = attribute(element, "ref").and_then(|name| range_corners(&name));
                if let Some(((first, last), &(rightmost, _))) =
                    corners.zip(self.patch.new_columns.last())
                {
                    let corner = |row: u32, column| {
                        format!("{}{}", column_letters(column), u64::from(row) + 1)
                    };
                    let range = format!(
                        "{}:{}",
                        corner(first.0, first.1),
                        corner(last.0, last.1.max(rightmost))
                    );
                    return Ok(Some(with_attribute(element, "ref", Some(&range))));
                }
            }
            "col" => {
                // A column that already has a width keeps it, since ranges must not overlap.
                let [first, last] = ["min", "max"].map(|name| {
                    attribute(element, name)
                        .and_then(|number| number.parse::<u32>().ok())
                        .unwrap_or(0)
                });
                self.write_widths_before(first.saturating_sub(1))?;
                self.widths.retain(|(index, _)| *index >= last);
            }
            "sheetData" if !self.widths.is_empty() => {
                write!(self.writer.get_mut(), "<{}cols>", self.prefix)?;
                self.write_widths_before(u32::MAX)?;
                write!(self.writer.get_mut(), "</{}cols>", self.prefix)?;
            }
            "row" => {
                self.row = cursor.enter_row(element);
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
    fn replaces_cell(
        &mut self,
        element: &BytesStart,
        column: u32,
        has_contents: bool,
    ) -> std::io::Result<bool> {
        self.write_cells_before(column)?;
        let is_header = self.row == self.patch.header_row;
        let own_style = || {
            attribute(element, "s")
                .and_then(|style| style.parse::<u32>().ok())
                .map(|style| style.to_string())
        };
        let Some((_, value)) = self.pending.pop_if(|(index, _)| *index == column) else {
            if is_header && has_contents {
                self.header_style = own_style();
            }
            return Ok(false);
        };
        let style = if is_header { self.header_style.clone() } else { own_style() };
        self.write_cell(column, &value, style).map(|()| true)
    }

    fn write_cells_before(&mut self, column: u32) -> std::io::Result<()> {
        while let Some((index, value)) = self.pending.pop_if(|(index, _)| *index < column) {
            if value != Value::Empty {
                self.write_cell(
                    index,
                    &value,
                    self.header_style.clone().filter(|_| self.row == self.patch.header_row),
                )?;
            }
        }
        Ok(())
    }

    /// Text goes inline, so that the shared strings stay as they are and it can never be a formula.
    fn write_cell(
        &mut self,
        column: u32,
        value: &Value,
        style: Option<String>,
    ) -> std::io::Result<()> {
        let (out, x) = (self.writer.get_mut(), &self.prefix);
        write!(out, "<{x}c r=\"{}{}\"", column_letters(column), u64::from(self.row) + 1)?;
        if let Some(style) = style {
            write!(out, " s=\"{style}\"")?;
        }
        match value {
            Value::Empty => write!(out, "/>"),
            Value::Number(number) => write!(out, "><{x}v>{number:?}</{x}v></{x}c>"),
            Value::Text(text) => {
                // XML has no place for control characters, and Excel reads `_x0041_` as `A`.
                let text = text
                    .replace(
                        |letter: char| {
                            letter.is_control() || ['\u{fffe}', '\u{ffff}'].contains(&letter)
                        },
                        " ",
                    )
                    .replace("_x", "_x005F_x");
                write!(
                    out,
                    " t=\"inlineStr\"><{x}is><{x}t>{}</{x}t></{x}is></{x}c>",
                    quick_xml::escape::escape(&text)
                )
            }
        }
    }
}
