//! New cell styles, each a copy of one of the workbook's own with another number format.

use std::collections::HashMap;
use std::io::{BufRead, Write};

use quick_xml::Writer;
use quick_xml::escape::escape;
use quick_xml::events::Event;

use super::xml::{prefix_of, rewrite, with_attribute};
use crate::grid::package::{Package, attribute, walk};
use crate::grid::refusal::Trouble;
use crate::report::output::Written;

/// Excel keeps the ids below this for its own formats.
const FIRST_CUSTOM: u32 = 164;
/// Excel's limit is 65,490.
const MOST_STYLES: usize = 60_000;

#[derive(Default)]
pub struct StyleSheet {
    /// Each style's XML, and its number format's id.
    styles: Vec<(Vec<Event<'static>>, u32)>,
    codes: HashMap<u32, String>,
    has_formats: bool,
    /// The style that each added one copies, and its format's id.
    added: Vec<(u32, u32)>,
    added_codes: Vec<(u32, String)>,
}

impl StyleSheet {
    pub fn read(package: &mut Package, part: &str) -> Result<StyleSheet, Trouble> {
        let (mut sheet, mut in_styles) = (StyleSheet::default(), false);
        walk(package.reader(part)?, |event| {
            let id = |element| {
                attribute(element, "numFmtId").and_then(|id| id.parse().ok()).unwrap_or(0)
            };
            match event {
                Event::Start(element) => match element.local_name().as_ref() {
                    "numFmts" => sheet.has_formats = true,
                    "numFmt" => {
                        _ = sheet
                            .codes
                            .entry(id(element))
                            .or_insert(attribute(element, "formatCode").unwrap_or_default().into())
                    }
                    "cellXfs" => in_styles = true,
                    "xf" if in_styles => sheet.styles.push((Vec::new(), id(element))),
                    _ => {}
                },
                Event::End(element) if element.local_name().as_ref() == "cellXfs" => {
                    in_styles = false
                }
                _ => {}
            }
            sheet
                .styles
                .last_mut()
                .filter(|_| in_styles)
                .into_iter()
                .for_each(|style| style.0.push(event.clone().into_owned()));
            Ok(())
        })?;
        Ok(sheet)
    }

    /// A style's number format. Excel's own are given only as to their kind.
    pub fn code(&self, style: u32) -> &str {
        let id = self.styles.get(style as usize).map_or(0, |style| style.1);
        self.codes.get(&id).map_or(
            match id {
                0 => "General",
                1..=4 | 11 | 37..=40 | 48 => "0",
                9 | 10 => "0%",
                49 => "@",
                _ => "yyyy",
            },
            String::as_str,
        )
    }

    /// The style that is like `base`, but for its number format, and does not wrap.
    pub fn like(&mut self, base: u32, code: &str) -> u32 {
        if base as usize >= self.styles.len() || self.styles.len() + self.added.len() >= MOST_STYLES
        {
            return 0;
        }
        let next = self
            .codes
            .keys()
            .copied()
            .max()
            .map_or(FIRST_CUSTOM, |id| FIRST_CUSTOM.max(id.saturating_add(1)));
        let known = self
            .added_codes
            .iter()
            .find(|(_, known)| known == code)
            .map(|(id, _)| *id)
            .or((code == "General").then_some(0));
        let id = known.unwrap_or_else(|| {
            self.codes.insert(next, code.into());
            self.added_codes.push((next, code.into()));
            next
        });
        let at = self.added.iter().position(|added| *added == (base, id)).unwrap_or_else(|| {
            self.added.push((base, id));
            self.added.len() - 1
        });
        (self.styles.len() + at) as u32
    }

    fn write_styles(&self, out: &mut dyn Write) -> std::io::Result<()> {
        let mut writer = Writer::new(out);
        for &(base, id) in &self.added {
            for event in &self.styles[base as usize].0 {
                writer.write_event(match event {
                    Event::Start(element) if element.local_name().as_ref() == "xf" => {
                        Event::Start(with_attribute(
                            &with_attribute(element, "numFmtId", Some(&id.to_string())),
                            "applyNumberFormat",
                            Some("1"),
                        ))
                    }
                    Event::Start(element) => {
                        Event::Start(with_attribute(element, "wrapText", None))
                    }
                    other => other.clone(),
                })?;
            }
        }
        Ok(())
    }

    pub fn write(&self, xml: impl BufRead, out: &mut dyn Write) -> Written {
        let (mut prefix, mut formats_are_due) =
            (None::<String>, !self.has_formats && !self.added_codes.is_empty());
        rewrite(xml, out, |event, out| {
            let x = prefix.clone().unwrap_or_default();
            let formats = || -> String {
                self.added_codes
                    .iter()
                    .map(|(id, code)| {
                        format!(r#"<{x}numFmt numFmtId="{id}" formatCode="{}"/>"#, escape(code))
                    })
                    .collect()
            };
            match &event {
                Event::Start(element) if prefix.is_none() => prefix = Some(prefix_of(element)),
                Event::Start(element) => {
                    if std::mem::take(&mut formats_are_due) {
                        write!(
                            out,
                            r#"<{x}numFmts count="{}">{}</{x}numFmts>"#,
                            self.added_codes.len(),
                            formats()
                        )?;
                    }
                    let more = match element.local_name().as_ref() {
                        "numFmts" => self.added_codes.len(),
                        "cellXfs" => self.added.len(),
                        _ => return Ok(Some(event)),
                    };
                    let count =
                        attribute(element, "count").and_then(|count| count.parse::<usize>().ok());
                    return Ok(Some(Event::Start(with_attribute(
                        element,
                        "count",
                        count.map(|count| count.saturating_add(more).to_string()).as_deref(),
                    ))));
                }
                Event::End(element) if element.local_name().as_ref() == "numFmts" => {
                    out.write_all(formats().as_bytes())?
                }
                Event::End(element) if element.local_name().as_ref() == "cellXfs" => {
                    self.write_styles(out)?
                }
                _ => {}
            }
            Ok(Some(event))
        })
    }
}
