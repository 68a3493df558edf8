//! CSV and its relatives, in any encoding and with any usual separator.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::limits::Budget;
use super::refusal::Trouble;
use super::sheet::{Cell, Sheet};

pub(super) fn read(
    bytes: &[u8],
    name: &str,
    encoding: Option<&str>,
    notices: &mut Vec<String>,
) -> Result<Sheet, Trouble> {
    let text = decode(bytes, name, encoding, notices)?;
    // Excel's own hint, which it does not count as a row.
    let (declared, text) = match text
        .trim_start_matches('"')
        .strip_prefix("sep=")
        .and_then(|rest| rest.split_once('\n'))
    {
        Some((hint, rest)) => (hint.bytes().next().filter(u8::is_ascii), rest),
        None => (None, &*text),
    };
    let separator = declared.unwrap_or_else(|| separator(text));
    let mut sheet = Sheet { continental: separator == b';', ..Sheet::named(name) };
    let (mut budget, mut reader, mut record) =
        (Budget::default(), reader(text, separator), csv::StringRecord::new());
    let (mut next_row, mut start, mut widest) = (0u32, 0, 0);
    while reader.read_record(&mut record)? {
        // The reader passes over empty lines, which Excel shows as rows.
        let end = reader.position().byte() as usize;
        let raw = &text.as_bytes()[start..end];
        let gap = &raw[..raw.iter().position(|byte| !b"\r\n".contains(byte)).unwrap_or(raw.len())];
        let after_return =
            start > 0 && text.as_bytes()[start - 1] == b'\r' && gap.first() == Some(&b'\n');
        let row = next_row
            + (gap.iter().filter(|&&byte| byte == b'\n').count() - usize::from(after_return))
                as u32;
        let is_open_at_the_end =
            end == text.len() && raw.iter().filter(|&&byte| byte == b'"').count() % 2 == 1;
        if record.iter().any(|field| swallows_a_row(field, separator, widest, is_open_at_the_end)) {
            return Err(Trouble::Other(format!(
                "has a quote in row {} that is not closed; close it, or double it as \"\"",
                row + 1
            )));
        }
        for (column, field) in (0..).zip(record.iter()) {
            if let Some(cell) = Cell::from_text(unguarded(field)) {
                budget.put(&mut sheet, row, column, cell)?;
            }
        }
        if let Some(last) = sheet.rows.last_mut().filter(|last| last.index == row) {
            last.fields = record.len() as u32;
        }
        (next_row, start, widest) = (row + 1, end, widest.max(record.len()));
    }
    Ok(sheet)
}

/// Whether a field runs on over a line that looks like a row of a table with `widest` columns.
fn swallows_a_row(field: &str, separator: u8, widest: usize, is_open_at_the_end: bool) -> bool {
    field.lines().skip(1).any(|line| {
        let fields = line.split(char::from(separator));
        let (count, numbers) = (
            fields.clone().count(),
            fields.filter(|field| super::number::looks_numeric(field)).count(),
        );
        (is_open_at_the_end && count > 1)
            || (numbers >= 5 && count > 5)
            || (count == widest && count > 3 && numbers > 0)
    })
}

/// A field without the guard that keeps Excel from calculating it: `'=1+1` or `="007"`.
fn unguarded(field: &str) -> &str {
    let guarded = field.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@']));
    guarded
        .or_else(|| {
            field.strip_prefix("=\"")?.strip_suffix('"').filter(|inner| !inner.contains('"'))
        })
        .unwrap_or(field)
}

fn reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes())
}

/// The separator that parts some early row into the most words. Numbers do not count,
/// since a decimal comma parts those too.
fn separator(text: &str) -> u8 {
    let head = &text[..text.floor_char_boundary(200_000)];
    let rows = |separator: u8| reader(head, separator).into_records().take(200).flatten();
    let parted = |separator: u8| rows(separator).filter(|row| row.len() > 1).count();
    let words = |separator: &u8| {
        let count = |row: csv::StringRecord| {
            row.iter()
                .filter(|field| field.contains(char::is_alphabetic) && field.len() < 60)
                .count()
        };
        // One that stands in a remark or two is only punctuation.
        rows(*separator)
            .map(count)
            .filter(|&count| count > 1)
            .max()
            .filter(|_| 3 * parted(*separator) > parted(b','))
    };
    // Headers such as `Flow, kg/h` hold commas, so the others win unless they part next to nothing.
    let other = [b'|', b'\t', b';'].into_iter().max_by_key(words).unwrap_or(b';');
    if 2 * words(&other).unwrap_or(0) >= words(&b',').unwrap_or(1) { other } else { b',' }
}

fn decode<'a>(
    bytes: &'a [u8],
    name: &str,
    asked: Option<&str>,
    notices: &mut Vec<String>,
) -> Result<Cow<'a, str>, Trouble> {
    let zeros = |offset: usize| {
        bytes.iter().skip(offset).step_by(2).take(500).filter(|&&byte| byte == 0).count()
    };
    let named = |label: &str| {
        let known = Encoding::for_label(label.as_bytes());
        known.ok_or_else(|| Trouble::Other(format!("cannot be read as \"{label}\", which is not a known encoding; try windows-1252 or shift_jis")))
    };
    let (encoding, mark) = match (Encoding::for_bom(bytes), asked) {
        (Some(marked), _) => marked,
        (None, Some(label)) => (named(label)?, 0),
        (None, None) if zeros(1) > 2 * zeros(0) + 4 => (UTF_16LE, 0),
        (None, None) if zeros(0) > 2 * zeros(1) + 4 => (UTF_16BE, 0),
        (None, None) if std::str::from_utf8(bytes).is_ok() => (UTF_8, 0),
        (None, None) => {
            notices.push(format!("{name} is not UTF-8 and was read as windows-1252; if names look wrong, give its code page with --encoding."));
            (WINDOWS_1252, 0)
        }
    };
    let (text, had_errors) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if had_errors || text.trim_end_matches('\0').contains('\0') {
        return Err(Trouble::Other(format!(
            "is neither a workbook nor {} text; save it as xlsx or as UTF-8 CSV",
            encoding.name()
        )));
    }
    Ok(text)
}
