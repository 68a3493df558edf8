//! Excel's Tables, which sort and filter only the columns that they take in.

use std::io::{BufRead, Write};

use quick_xml::escape::escape;
use quick_xml::events::Event;

use super::xml::{Reach, prefix_of, rewrite, with_attribute};
use crate::grid::package::{Contents, Package, attribute, range_corners};
use crate::grid::refusal::Trouble;
use crate::report::output::Written;

#[derive(Default)]
pub struct ExcelTable {
    pub part: String,
    /// Its sheet's position.
    pub sheet: usize,
    pub name: String,
    /// Row and column.
    pub first: (u32, u32),
    pub last: (u32, u32),
    pub has_header: bool,
    pub columns: Vec<String>,
    greatest_id: u32,
}

impl ExcelTable {
    pub fn all(package: &mut Package, contents: &Contents) -> Result<Vec<ExcelTable>, Trouble> {
        let mut tables = Vec::new();
        for (sheet, (_, sheet_part)) in contents.sheets.iter().enumerate() {
            for [_, kind, part] in package.relationships(sheet_part)? {
                if !kind.ends_with("/table") || !package.has(&part) {
                    continue;
                }
                let mut table = ExcelTable { sheet, ..ExcelTable::default() };
                package.each(&part, "table", |element| {
                    if let Some(corners) =
                        attribute(element, "ref").and_then(|range| range_corners(&range))
                    {
                        (table.first, table.last) = corners;
                        table.name = attribute(element, "displayName").unwrap_or_default().into();
                        table.has_header =
                            attribute(element, "headerRowCount").is_none_or(|count| count != "0");
                    }
                })?;
                package.each(&part, "tableColumn", |element| {
                    table.columns.push(attribute(element, "name").unwrap_or_default().into());
                    table.greatest_id = table
                        .greatest_id
                        .max(attribute(element, "id").and_then(|id| id.parse().ok()).unwrap_or(0));
                })?;
                tables.push(ExcelTable { part, ..table });
            }
        }
        Ok(tables)
    }

    /// The first and last column that the bracketed part of a reference names; all, if it names none.
    pub fn columns_in(&self, reference: &str) -> (u32, u32) {
        let plain = |text: &str| text.replace("_x000a_", "\n").replace('\'', "").to_lowercase();
        let reference = plain(&format!("[{}", reference.replace('@', "[")));
        let named = (self.first.1..)
            .zip(&self.columns)
            .filter(|(_, name)| reference.contains(&format!("[{}]", plain(name))));
        let columns: Vec<u32> = named.map(|(column, _)| column).collect();
        columns.first().copied().zip(columns.last().copied()).unwrap_or((self.first.1, u32::MAX))
    }

    /// Rewrites the Table to take in more columns, which have these headers.
    pub fn widen(&self, xml: impl BufRead, out: &mut dyn Write, headers: &[String]) -> Written {
        let reach = Reach {
            rows: (self.first.0, self.last.0),
            columns: (self.first.1, self.last.1 + headers.len() as u32),
        };
        let mut prefix = String::new();
        rewrite(xml, out, |event, out| {
            match &event {
                Event::Start(element) if element.local_name().as_ref() == "tableColumns" => {
                    prefix = prefix_of(element);
                    let count = (self.columns.len() + headers.len()).to_string();
                    return Ok(Some(Event::Start(with_attribute(element, "count", Some(&count)))));
                }
                Event::Start(element)
                    if ["table", "autoFilter", "sortState"]
                        .contains(&element.local_name().as_ref()) =>
                {
                    return Ok(Some(reach.widen(element).map_or(event, Event::Start)));
                }
                Event::End(element) if element.local_name().as_ref() == "tableColumns" => {
                    for (id, header) in (self.greatest_id.saturating_add(1)..).zip(headers) {
                        write!(
                            out,
                            r#"<{prefix}tableColumn id="{id}" name="{}"/>"#,
                            escape(header.replace('\n', "_x000a_"))
                        )?;
                    }
                }
                _ => {}
            }
            Ok(Some(event))
        })
    }
}
