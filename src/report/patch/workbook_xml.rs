//! Tells Excel to recalculate on opening, so that formulas see the new results.

use std::io::{BufRead, Write};

use quick_xml::events::Event;
use quick_xml::{Reader, Writer};

use super::sheet_xml::{prefix_of, with_attribute};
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

pub fn ask_for_recalculation(xml: impl BufRead, out: impl Write) -> Written {
    let (mut reader, mut writer, mut buffer) =
        (Reader::from_reader(xml), Writer::new(out), Vec::new());
    let (mut depth, mut is_asked, mut prefix) = (0, false, String::new());
    loop {
        buffer.clear();
        let mut event = reader.read_event_into(&mut buffer)?;
        let is_due = match &mut event {
            Event::Eof => return Ok(()),
            Event::Start(element) if depth == 0 => {
                prefix = prefix_of(element);
                false
            }
            Event::Start(element) | Event::Empty(element)
                if element.local_name().as_ref() == "calcPr" =>
            {
                *element = with_attribute(element, "fullCalcOnLoad", Some("1"));
                is_asked = true;
                false
            }
            Event::Start(element) | Event::Empty(element) => {
                depth == 1 && AFTER_CALCULATION.contains(&element.local_name().as_ref())
            }
            Event::End(_) => depth == 1,
            _ => false,
        };
        if is_due && !std::mem::replace(&mut is_asked, true) {
            write!(writer.get_mut(), "<{prefix}calcPr fullCalcOnLoad=\"1\"/>")?;
        }
        depth +=
            i32::from(matches!(event, Event::Start(_))) - i32::from(matches!(event, Event::End(_)));
        writer.write_event(event)?;
    }
}
