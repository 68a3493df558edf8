//! OpenDocument spreadsheets, streamed. calamine reads this format as a full grid, and without
//! its hidden rows, strike-through or error values.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use quick_xml::events::{BytesStart, Event};

use super::limits::Budget;
use super::package::{Package, attribute, walk};
use super::refusal::Trouble;
use super::sheet::{Cell, Merge, Sheet, label_from};

/// The cell that is being read.
#[derive(Default)]
struct Current {
    value: Option<Cell>,
    text: String,
    is_error: bool,
    lacks_result: bool,
    is_struck: bool,
    repeats: u32,
}

#[derive(Default)]
struct Reading {
    sheets: Vec<Sheet>,
    budget: Budget,
    struck_styles: HashSet<String>,
    hidden_styles: HashSet<String>,
    /// The text that each number format shows beside its number.
    format_texts: HashMap<String, String>,
    in_format_text: bool,
    /// By the cell style.
    labels: HashMap<String, Arc<str>>,
    /// For each run of columns, the one after it, and the style of its cells.
    column_styles: Vec<(u32, String)>,
    /// The style that is being defined.
    style: String,
    row: u32,
    row_repeats: u32,
    row_is_hidden: bool,
    row_cells: Vec<(u32, Cell)>,
    column: u32,
    cell: Option<Current>,
    in_paragraph: bool,
    /// How deep the reader is in a comment or a drawing, whose text is not the cell's.
    aside: usize,
}

pub(super) fn read(package: &mut Package) -> Result<Vec<Sheet>, Trouble> {
    let mut is_encrypted = false;
    package.each("META-INF/manifest.xml", "encryption-data", |_| is_encrypted = true)?;
    if is_encrypted {
        return Err(Trouble::Password);
    }
    let mut reading = Reading::default();
    walk(package.reader("content.xml")?, |event| reading.visit(event))?;
    Ok(reading.sheets)
}

fn count(element: &BytesStart, name: &str) -> u32 {
    attribute(element, name).and_then(|text| text.parse().ok()).unwrap_or(1).max(1)
}

impl Reading {
    fn visit(&mut self, event: &Event) -> Result<(), Trouble> {
        match event {
            Event::Start(_) if self.aside > 0 => self.aside += 1,
            Event::End(_) if self.aside > 0 => self.aside -= 1,
            _ if self.aside > 0 => {}
            Event::Start(element) => self.start(element),
            Event::Text(text) => self.write(&text.xml10_content()),
            Event::GeneralRef(entity) => {
                self.write(&quick_xml::escape::unescape(&format!("&{};", entity.xml10_content()))?)
            }
            Event::End(element) => match element.local_name().as_ref() {
                "p" => self.in_paragraph = false,
                "text" => self.in_format_text = false,
                "table-cell" | "covered-table-cell" => self.end_cell()?,
                "table-row" => self.end_row()?,
                _ => {}
            },
            _ => {}
        }
        Ok(())
    }

    fn write(&mut self, text: &str) {
        if self.in_format_text {
            self.format_texts.entry(self.style.clone()).or_default().push_str(text);
        }
        if let Some(cell) = self.cell.as_mut().filter(|_| self.in_paragraph) {
            cell.text.push_str(text);
        }
    }

    fn start(&mut self, element: &BytesStart) {
        let is = |name: &str, value: &str| attribute(element, name).is_some_and(|own| own == value);
        let styled = |styles: &HashSet<String>| {
            attribute(element, "style-name").is_some_and(|style| styles.contains(&*style))
        };
        match element.local_name().as_ref() {
            "style" | "number-style" | "percentage-style" | "date-style" | "time-style"
            | "currency-style" => {
                self.style = attribute(element, "name").unwrap_or_default().into_owned();
                let shown = attribute(element, "data-style-name")
                    .and_then(|format| self.format_texts.get(&*format));
                self.labels
                    .extend(shown.and_then(|shown| Some((self.style.clone(), label_from(shown)?))));
            }
            "text" => self.in_format_text = self.sheets.is_empty(),
            "table-column" => {
                let start = self.column_styles.last().map_or(0, |run| run.0);
                let style = attribute(element, "default-cell-style-name").unwrap_or_default();
                self.column_styles.push((
                    start.saturating_add(count(element, "number-columns-repeated")),
                    style.into(),
                ));
            }
            "text-properties"
                if attribute(element, "text-line-through-style")
                    .is_some_and(|style| style != "none") =>
            {
                self.struck_styles.insert(self.style.clone());
            }
            "table-properties" if is("display", "false") => {
                self.hidden_styles.insert(self.style.clone());
            }
            "annotation" | "shapes" | "frame" | "custom-shape" => self.aside = 1,
            "table" => {
                let name = attribute(element, "name").unwrap_or_default();
                self.sheets
                    .push(Sheet { hidden: styled(&self.hidden_styles), ..Sheet::named(&name) });
                self.row = 0;
                self.column_styles.clear();
            }
            "table-row" => {
                (self.column, self.row_repeats) = (0, count(element, "number-rows-repeated"));
                self.row_is_hidden = is("visibility", "collapse") || is("visibility", "filter");
            }
            "table-cell" | "covered-table-cell" => {
                self.start_cell(element, styled(&self.struck_styles))
            }
            "p" => {
                self.in_paragraph = true;
                self.write("\n");
            }
            "s" | "tab" | "line-break" => self.write(" "),
            "span" if styled(&self.struck_styles) => {
                self.cell.iter_mut().for_each(|cell| cell.is_struck = true)
            }
            _ => {}
        }
    }

    fn start_cell(&mut self, element: &BytesStart, is_struck: bool) {
        let number = attribute(element, "value")
            .and_then(|text| text.parse().ok())
            .filter(|number: &f64| number.is_finite());
        let kind = attribute(element, "value-type");
        let value = match kind.as_deref() {
            Some("percentage") => number.map(Cell::Percent),
            Some("date") => attribute(element, "date-value").map(|date| Cell::Date(date.into())),
            Some("time") => attribute(element, "time-value").map(|time| Cell::Date(time.into())),
            _ => number.map(|number| match self.label(element) {
                Some(label) => Cell::Labelled(Box::new((number, label.clone()))),
                None => Cell::Number(number),
            }),
        };
        let spans =
            (count(element, "number-rows-spanned"), count(element, "number-columns-spanned"));
        if let Some(sheet) = self.sheets.last_mut().filter(|_| spans != (1, 1)) {
            let (rows, columns) = (
                (self.row, self.row.saturating_add(spans.0 - 1)),
                (self.column, self.column.saturating_add(spans.1 - 1)),
            );
            sheet.merges.push(Merge { rows, columns });
        }
        self.cell = Some(Current {
            value,
            text: String::new(),
            is_error: element.attributes_raw().contains("value-type=\"error\""),
            lacks_result: kind.is_none() && attribute(element, "formula").is_some(),
            is_struck,
            repeats: count(element, "number-columns-repeated"),
        });
    }

    fn label(&self, cell: &BytesStart) -> Option<&Arc<str>> {
        let run = self.column_styles.partition_point(|run| run.0 <= self.column);
        match attribute(cell, "style-name") {
            Some(own) => self.labels.get(&*own),
            None => self.labels.get(&self.column_styles.get(run)?.1),
        }
    }

    fn end_cell(&mut self) -> Result<(), Trouble> {
        let Some(current) = self.cell.take() else { return Ok(()) };
        let cell = match current.value.or_else(|| Cell::from_text(&current.text)) {
            _ if current.is_error => Some(Cell::Error(current.text.trim().into())),
            // A formula that gives empty text has a paragraph, though no type.
            None if current.lacks_result && current.text.is_empty() => Some(Cell::Uncalculated),
            Some(cell) if current.is_struck => Some(Cell::Struck(cell.text().into())),
            cell => cell,
        };
        let end = self.column.saturating_add(current.repeats);
        if let Some(cell) = cell {
            if end > super::limits::MOST_COLUMNS {
                return Err(Trouble::Damaged("a row is too long".into()));
            }
            self.row_cells.extend((self.column..end).map(|column| (column, cell.clone())));
        }
        self.column = end;
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), Trouble> {
        let (cells, end) =
            (std::mem::take(&mut self.row_cells), self.row.saturating_add(self.row_repeats));
        if let Some(sheet) = self.sheets.last_mut().filter(|_| !cells.is_empty()) {
            for row in self.row..end {
                cells.iter().try_for_each(|(column, cell)| {
                    self.budget.put(sheet, row, *column, cell.clone())
                })?;
                sheet.rows.last_mut().into_iter().for_each(|last| last.hidden = self.row_is_hidden);
            }
        }
        self.row = end;
        Ok(())
    }
}
