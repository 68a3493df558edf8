//! Small changes to XML that leave the rest of it as it was.

use std::io::{BufRead, Write};

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, Writer};

use crate::grid::package::{attribute, range_corners};
use crate::grid::sheet::column_letters;
use crate::report::output::Written;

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

/// `C5`, or with `mark` before each part, `$C$5`.
pub fn cell_name((row, column): (u32, u32), mark: &str) -> String {
    format!("{mark}{}{mark}{}", column_letters(column), u64::from(row) + 1)
}

/// The columns that ranges over a list must reach, so that sorting or printing takes in its results.
#[derive(Clone, Copy)]
pub struct Reach {
    pub rows: (u32, u32),
    /// That of the lines' names, and the last with a result.
    pub columns: (u32, u32),
}

impl Reach {
    /// A range widened to the last result, if it holds some of the lines and stops short of that.
    pub fn widened(&self, range: &str) -> Option<String> {
        let (first, last) = range_corners(&range.replace('$', ""))?;
        let has_lines = first.0 <= self.rows.1 && last.0 >= self.rows.0 && last.1 >= self.columns.0;
        let mark = if range.contains('$') { "$" } else { "" };
        (has_lines && first.1 < self.columns.1 && last.1 < self.columns.1).then(|| {
            format!("{}:{}", cell_name(first, mark), cell_name((last.0, self.columns.1), mark))
        })
    }

    /// The element with its `ref` widened.
    pub fn widen(&self, element: &BytesStart) -> Option<BytesStart<'static>> {
        Some(with_attribute(element, "ref", Some(&self.widened(&attribute(element, "ref")?)?)))
    }
}

/// Copies XML, with an empty element as a start and an end. `change` may write first, and gives the event to write.
pub fn rewrite(
    xml: impl BufRead,
    out: &mut dyn Write,
    mut change: impl FnMut(Event<'static>, &mut dyn Write) -> std::io::Result<Option<Event<'static>>>,
) -> Written {
    let (mut reader, mut writer, mut buffer) =
        (Reader::from_reader(xml), Writer::new(out), Vec::new());
    reader.config_mut().expand_empty_elements = true;
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer)?.into_owned() {
            Event::Eof => return Ok(()),
            event => change(event, writer.get_mut())?
                .map_or(Ok(()), |event| writer.write_event(event))?,
        }
    }
}
