//! The look that our workbooks share.

use rust_xlsxwriter::{
    Color, DocProperties, Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError,
};

use super::table::{Value, within_a_cell};
use crate::Quantity;
use crate::list::display::{MOST_DECIMALS, decimals, figures_of};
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

pub fn number_format(decimals: usize) -> String {
    if decimals == 0 { "#,##0".into() } else { format!("#,##0.{}", "0".repeat(decimals)) }
}

/// A format for each number of decimal places, since making one costs more than writing a cell.
pub struct Figures([Format; MOST_DECIMALS + 1]);

impl Figures {
    pub fn like(base: &Format) -> Figures {
        Figures(std::array::from_fn(|decimals| {
            base.clone().set_num_format(number_format(decimals))
        }))
    }

    pub fn of(&self, value: f64, quantity: Option<Quantity>) -> &Format {
        &self.0[decimals(value, figures_of(quantity))]
    }
}

/// Text is always written as a string, so that it never becomes a formula.
pub fn put(sheet: &mut Worksheet, row: u32, column: u16, value: &Value, format: &Format) -> Drawn {
    match value {
        Value::Empty => sheet.write_blank(row, column, format),
        Value::Number(number) => sheet.write_number_with_format(row, column, *number, format),
        Value::Text(text) => {
            sheet.write_string_with_format(row, column, within_a_cell(text), format)
        }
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
