//! xlsx and xlsm, streamed cell by cell so that a stray cell far away costs nothing.

use std::io::Cursor;
use std::sync::Arc;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Style, Xlsx};

use super::limits::Budget;
use super::package::{MARK, Package, cell_position, sheet_and_range};
use super::refusal::Trouble;
use super::sheet::{Cell, Sheet, label_from};
use super::xlsx_marks;

pub fn read(bytes: &[u8], package: &mut Package) -> Result<Vec<Sheet>, Trouble> {
    let contents = package.contents()?;
    let marked_strings = xlsx_marks::marked_strings(package, &contents)?;
    let repacked;
    let mut workbook = match Xlsx::new(Cursor::new(bytes)) {
        Ok(workbook)
            if contents
                .sheets
                .iter()
                .all(|(_, part)| package.archive.index_for_name(part).is_some()) =>
        {
            workbook
        }
        _ => {
            repacked = super::repack::plainly(package, &contents)?;
            Xlsx::new(Cursor::new(&repacked[..]))?
        }
    };
    let (mut sheets, mut budget) = (Vec::new(), Budget::default());
    for about in workbook
        .sheets_metadata()
        .to_vec()
        .into_iter()
        .filter(|about| about.typ == SheetType::WorkSheet)
    {
        let part = contents
            .sheets
            .iter()
            .find(|(name, _)| *name == about.name)
            .map_or("", |(_, part)| part);
        let mut sheet =
            Sheet { hidden: about.visible != SheetVisible::Visible, ..Sheet::named(&about.name) };
        let (values, marks) = rayon::join(
            || read_values(&mut workbook, &mut sheet, &mut budget),
            || xlsx_marks::read(package, part, &marked_strings),
        );
        values?;
        marks?.apply(&mut sheet, contents.recalculates, &mut budget)?;
        let mark = |(name, reference): &(String, String)| {
            let (_, cell) = sheet_and_range(reference).filter(|(own, _)| *own == sheet.name)?;
            Some((name.strip_prefix(MARK)?.to_string(), cell_position(&cell)?.1))
        };
        sheet.marks = contents.names.iter().filter_map(mark).collect();
        sheets.push(sheet);
    }
    Ok(sheets)
}

fn read_values(
    workbook: &mut Xlsx<Cursor<&[u8]>>,
    sheet: &mut Sheet,
    budget: &mut Budget,
) -> Result<(), Trouble> {
    let mut reader = workbook.worksheet_cells_reader(&sheet.name.clone())?;
    let look = |style| (is_struck(style), is_percent(style), label(number_format(style)));
    let styles: Vec<(bool, bool, Option<Arc<str>>)> = reader.styles().iter().map(look).collect();
    while let Some((found, style)) = reader.next_cell_with_style_id()? {
        let Some(cell) = cell_of(found.get_value()) else { continue };
        let cell = match (styles.get(style), cell) {
            (Some((true, ..)), cell) => Cell::Struck(cell.text().into()),
            (Some((_, true, _)), Cell::Number(fraction)) => Cell::Percent(fraction),
            (Some((.., Some(label))), Cell::Number(number)) => {
                Cell::Labelled(Box::new((number, label.clone())))
            }
            (_, cell) => cell,
        };
        let (row, column) = found.get_position();
        budget.put(sheet, row, column, cell)?;
    }
    Ok(())
}

fn is_struck(style: &Style) -> bool {
    style.font.as_ref().is_some_and(calamine::Font::has_strikethrough)
}

fn number_format(style: &Style) -> &str {
    style.number_format.as_ref().map_or("", |format| &format.format_code)
}

/// A percent sign in quotes or after a backslash is only decoration.
fn is_percent(style: &Style) -> bool {
    number_format(style).split('"').step_by(2).any(|bare| bare.replace("\\%", "").contains('%'))
}

/// The text that a number format shows beside a positive number, as `0" ft"` does.
pub fn label(code: &str) -> Option<Arc<str>> {
    let (mut shown, mut letters) = (String::new(), code.chars().peekable());
    while let Some(letter) = letters.next() {
        match letter {
            ';' => break,
            '"' => shown.extend(letters.by_ref().take_while(|letter| *letter != '"')),
            '\\' => shown.extend(letters.next()),
            '_' | '*' => _ = letters.next(),
            '[' => _ = letters.find(|letter| *letter == ']'),
            // It shows thousands, so the label is not that of the number held.
            ',' if !letters.peek().is_some_and(|next| "#0?".contains(*next)) => return None,
            _ => {}
        }
    }
    label_from(&shown)
}

pub(super) fn cell_of(value: &DataRef) -> Option<Cell> {
    match value {
        DataRef::Empty => None,
        DataRef::Int(number) => Some(Cell::Number(*number as f64)),
        DataRef::Float(number) if number.is_finite() => Some(Cell::Number(*number)),
        DataRef::Float(_) => Some(Cell::Error("#NUM!".into())),
        DataRef::String(text) => Cell::from_text(text),
        DataRef::SharedString(text) => Cell::from_text(text),
        DataRef::Bool(yes) => Cell::from_text(if *yes { "TRUE" } else { "FALSE" }),
        DataRef::DateTime(date) if (0.0..3e6).contains(&date.as_f64()) => {
            let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
            let time = if (hour, minute, second) == (0, 0, 0) {
                String::new()
            } else {
                format!("T{hour:02}:{minute:02}:{second:02}")
            };
            Some(Cell::Date(format!("{year:04}-{month:02}-{day:02}{time}").into()))
        }
        DataRef::DateTime(date) => Some(Cell::Date(date.as_f64().to_string().into())),
        DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            Some(Cell::Date(text.as_str().into()))
        }
        DataRef::Error(error) => Some(Cell::Error(error.to_string().into())),
    }
}
