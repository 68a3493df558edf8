//! The summary as UTF-8 CSV.

use std::borrow::Cow;
use std::io::Write;

use super::output::{Sink, Written};
use super::table::{Value, entries, header, own_columns, own_value, result_columns};
use crate::list::LineList;
use crate::study::results::LineResult;

/// Text that a spreadsheet would take for a formula gets an apostrophe in front.
fn field(value: Value<'_>) -> Cow<'_, str> {
    match value {
        Value::Empty => "".into(),
        Value::Number(number) => number.to_string().into(),
        Value::Text(text) if text.starts_with(['=', '+', '-', '@', '\t', '\r']) => {
            format!("'{text}").into()
        }
        Value::Text(text) => text,
    }
}

pub fn write_rows<'a, R: IntoIterator<Item = Value<'a>>>(
    rows: impl Iterator<Item = R>,
    sink: &mut Sink,
) -> Written {
    let mut writer = csv::Writer::from_writer(&mut *sink);
    for row in rows {
        row.into_iter().try_for_each(|value| writer.write_field(field(value).as_bytes()))?;
        writer.write_record(None::<&[u8]>)?;
    }
    Ok(writer.flush()?)
}

pub(super) fn write(list: &LineList, results: &[LineResult], sink: &mut Sink) -> Written {
    let (own, added) = (own_columns(list), result_columns(results));
    // Excel needs the mark to read anything beyond ASCII, and other programs trip on it.
    let texts = list.table.sheet.rows.iter().flat_map(|row| &row.cells);
    if texts
        .into_iter()
        .any(|(_, cell)| matches!(cell, crate::grid::sheet::Cell::Text(text) if !text.is_ascii()))
    {
        sink.write_all("\u{feff}".as_bytes())?;
    }
    let own_headers =
        own.iter().map(|(_, column)| column.map_or("", |column| &column.header).into());
    let headers: Vec<Value> =
        own_headers.chain(added.iter().map(|&column| header(column, &list.units).into())).collect();
    let rows = entries(results).into_iter().map(|entry| {
        let row = &list.table.rows()[entry.row];
        let kept =
            own.iter().map(|&(index, column)| own_value(&list.table, column, row.get(index)));
        kept.chain(added.iter().map(|&column| entry.value(column, &list.units))).collect()
    });
    write_rows(std::iter::once(headers).chain(rows), sink)
}
