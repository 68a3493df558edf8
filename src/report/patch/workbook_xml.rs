//! Changes to `workbook.xml`: recalculation on opening, our marks, and the ranges that name a list.

use std::io::{BufRead, Write};

use quick_xml::escape::escape;
use quick_xml::events::{BytesText, Event};

use super::xml::{Reach, cell_name, prefix_of, rewrite, with_attribute};
use crate::grid::package::{MARK, attribute};
use crate::report::output::Written;

/// The elements that the schema puts after `calcPr`. Excel refuses any other order.
const AFTER_CALCULATION: [&str; 9] = [
    "oleSize",
    "customWorkbookViews",
    "pivotCaches",
    "smartTagPr",
    "smartTagTypes",
    "webPublishing",
    "fileRecoveryPr",
    "webPublishObjects",
    "extLst",
];

#[derive(Default)]
pub struct Update<'a> {
    /// Whether Excel is to recalculate on opening, so that formulas see the new values.
    pub recalculates: bool,
    /// The sheet that `marks` and `reach` are for.
    pub sheet: &'a str,
    /// Hidden names for cells. They follow a column that is moved, and replace any earlier ones.
    pub marks: Vec<(String, (u32, u32))>,
    pub reach: Option<Reach>,
}

impl Update<'_> {
    fn names(&self, prefix: &str, position: usize) -> String {
        let sheet = escape(self.sheet.replace('\'', "''"));
        let name = |(name, cell): &(String, _)| {
            let start = format!(
                r#"<{prefix}definedName name="{MARK}{name}" localSheetId="{position}" hidden="1">"#
            );
            format!("{start}'{sheet}'!{}</{prefix}definedName>", cell_name(*cell, "$"))
        };
        self.marks.iter().map(name).collect()
    }

    /// The ranges of a print area or a filter, widened.
    fn widened(&self, ranges: &str) -> String {
        let widened = |piece: &str| {
            let (sheet, range) = piece.rsplit_once('!')?;
            Some(format!("{sheet}!{}", self.reach?.widened(range)?))
        };
        ranges
            .split(',')
            .map(|piece| widened(piece).unwrap_or(piece.into()))
            .collect::<Vec<_>>()
            .join(",")
    }

    pub fn apply(&self, xml: impl BufRead, out: &mut dyn Write) -> Written {
        let (mut depth, mut prefix, mut sheets, mut position) = (0, String::new(), 0, 0);
        let (mut names_are_due, mut flag_is_due) = (!self.marks.is_empty(), self.recalculates);
        let (mut in_old_mark, mut in_range) = (false, false);
        rewrite(xml, out, |mut event, out| {
            let (name, is_start) = match &event {
                Event::Start(element) => (element.local_name().as_ref().to_string(), true),
                Event::End(element) => (element.local_name().as_ref().to_string(), false),
                Event::Text(text) if in_range => {
                    return Ok(Some(Event::Text(BytesText::from_escaped(
                        self.widened(&text.xml10_content()),
                    ))));
                }
                _ => return Ok((!in_old_mark).then_some(event)),
            };
            let is_late = depth == 1 && (!is_start || AFTER_CALCULATION.contains(&name.as_str()));
            if name == "definedNames" && !is_start && std::mem::take(&mut names_are_due) {
                out.write_all(self.names(&prefix, position).as_bytes())?;
            } else if (is_late || name == "calcPr") && std::mem::take(&mut names_are_due) {
                write!(
                    out,
                    "<{prefix}definedNames>{}</{prefix}definedNames>",
                    self.names(&prefix, position)
                )?;
            }
            if is_late && std::mem::take(&mut flag_is_due) {
                write!(out, "<{prefix}calcPr fullCalcOnLoad=\"1\"/>")?;
            }
            depth += if is_start { 1 } else { -1 };
            let Event::Start(element) = &mut event else {
                in_range = false;
                return Ok((!std::mem::take(&mut in_old_mark)).then_some(event));
            };
            let own_name = attribute(element, "name").unwrap_or_default().into_owned();
            match name.as_str() {
                "workbook" => prefix = prefix_of(element),
                "sheet" => {
                    (position, sheets) =
                        (if own_name == self.sheet { sheets } else { position }, sheets + 1)
                }
                "calcPr" if std::mem::take(&mut flag_is_due) => {
                    *element = with_attribute(element, "fullCalcOnLoad", Some("1"))
                }
                "definedName"
                    if attribute(element, "localSheetId")
                        .is_some_and(|id| id == position.to_string()) =>
                {
                    in_old_mark = own_name.starts_with(MARK) && !self.marks.is_empty();
                    in_range = ["Print_Area", "_FilterDatabase"]
                        .iter()
                        .any(|ending| own_name.ends_with(ending));
                }
                _ => {}
            }
            Ok((!in_old_mark).then_some(event))
        })
    }
}
