//! The look that our workbooks share.

use rust_xlsxwriter::{
    Color, DocProperties, Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError,
};

use super::table::Value;
use crate::list::display::decimals;
use crate::study::results::Status;

pub type Drawn<T = ()> = Result<T, XlsxError>;

pub const SHADE: Color = Color::RGB(0xE7E6E6);

pub fn new_workbook() -> Workbook {
    let mut workbook = Workbook::new();
    workbook.set_properties(&DocProperties::new().set_comment(crate::report::output::PROGRAM));
    workbook
}

pub fn heading() -> Format {
    let format = Format::new().set_bold().set_text_wrap().set_background_color(SHADE);
    format.set_align(FormatAlign::Top).set_border_bottom(FormatBorder::Thin)
}

/// Bold as well as coloured, so that a failure stands out in black and white.
pub fn for_status(format: Format, status: Status) -> Format {
    match status {
        Status::Pass => format,
        Status::Fail => format.set_bold().set_font_color(0x9C0006).set_background_color(0xFFC7CE),
        Status::Error => {
            format.set_bold().set_italic().set_font_color(0x7F4000).set_background_color(0xFFEB9C)
        }
    }
}

/// Number formats that show four figures, by [`figures_index`].
pub const FOUR_FIGURES: [&str; 9] =
    ["#,##0", "0.0", "0.00", "0.000", "0.0000", "0.00000", "0.000000", "0.0000000", "0.000E+00"];

pub fn figures_index(value: f64) -> usize {
    decimals(value).unwrap_or(8).min(8)
}

/// Text is always written as a string, so that it never becomes a formula.
pub fn put(sheet: &mut Worksheet, row: u32, column: u16, value: &Value, format: &Format) -> Drawn {
    match value {
        Value::Empty => sheet.write_blank(row, column, format),
        Value::Number(number) => sheet.write_number_with_format(row, column, *number, format),
        Value::Text(text) => sheet.write_string_with_format(row, column, text.as_ref(), format),
    }
    .map(drop)
}

/// A sheet with one heading row and wrapped text under it.
pub fn text_sheet<'a>(
    name: &str,
    columns: &[(&str, u16)],
    rows: impl Iterator<Item = Vec<Value<'a>>>,
) -> Drawn<Worksheet> {
    let mut sheet = Worksheet::new();
    sheet
        .set_name(name)?
        .set_freeze_panes(1, 0)?
        .set_landscape()
        .set_paper_size(9)
        .set_print_fit_to_pages(1, 0);
    for (column, (title, width)) in (0..).zip(columns) {
        sheet.set_column_width(column, *width)?.write_string_with_format(
            0,
            column,
            *title,
            &heading(),
        )?;
    }
    let wrapped = Format::new().set_text_wrap().set_align(FormatAlign::Top);
    for (row, values) in (1..).zip(rows) {
        (0..)
            .zip(&values)
            .try_for_each(|(column, value)| put(&mut sheet, row, column, value, &wrapped))?;
    }
    Ok(sheet)
}
