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

/// A cell of a long list, with a faint line under it.
pub fn ruled() -> Format {
    Format::new()
        .set_align(FormatAlign::Top)
        .set_border_bottom(FormatBorder::Thin)
        .set_border_bottom_color(SHADE)
}

/// Makes a row tall enough for its texts, each with its column's width. LibreOffice would not do it on opening.
pub fn fit_height<'a>(
    sheet: &mut Worksheet,
    row: u32,
    texts: impl Iterator<Item = (&'a str, usize)>,
) -> Drawn {
    let lines = |(text, width): (&str, usize)| {
        // Widths count digits, and letters are narrower.
        let width = width + width / 10;
        let place = |(lines, used): (usize, usize), length: usize| match used + length <= width
            || used == 0
        {
            true => (lines + length.saturating_sub(1) / width, used + length + 1),
            false => (lines + length.div_ceil(width).max(1), length + 1),
        };
        text.split(' ').map(|word| word.chars().count()).fold((1, 0), place).0
    };
    match texts.map(lines).max() {
        Some(lines @ 2..) => sheet.set_row_height(row, (15.0 * lines as f64).min(409.0)).map(drop),
        _ => Ok(()),
    }
}

/// Names a sheet, and prints it one page wide with its heading row on each page.
pub fn print_as_list(sheet: &mut Worksheet, name: &str, heading_row: u32) -> Drawn {
    sheet.set_name(name)?.set_landscape().set_paper_size(9).set_print_fit_to_pages(1, 0);
    sheet.set_margins(0.4, 0.4, 0.5, 0.6, 0.3, 0.3).set_footer("&L&A&RPage &P of &N");
    sheet.set_repeat_rows(heading_row, heading_row).map(drop)
}

/// Fills a sheet with one heading row and wrapped text under it, ready to filter.
pub fn text_rows<'a>(
    sheet: &mut Worksheet,
    name: &str,
    columns: &[(&str, u16)],
    mut rows: impl Iterator<Item = Vec<Value<'a>>>,
) -> Drawn {
    const LAST_ROW: u32 = 1_048_575;
    print_as_list(sheet, name, 0)?;
    sheet.set_freeze_panes(1, 0)?;
    for (column, (title, width)) in (0..).zip(columns) {
        sheet.set_column_width(column, *width)?.write_string_with_format(
            0,
            column,
            *title,
            &heading(),
        )?;
    }
    let wrapped =
        ruled().set_text_wrap().set_border_right(FormatBorder::Thin).set_border_right_color(SHADE);
    let mut last = 0;
    for (row, values) in (1..LAST_ROW).zip(&mut rows) {
        let texts = values.iter().zip(columns).filter_map(|(value, (_, width))| {
            if let Value::Text(text) = value { Some((&**text, usize::from(*width))) } else { None }
        });
        fit_height(sheet, row, texts)?;
        (0..)
            .zip(&values)
            .try_for_each(|(column, value)| put(sheet, row, column, value, &wrapped))?;
        last = row;
    }
    if last + 1 == LAST_ROW && rows.next().is_some() {
        sheet.write_string(
            LAST_ROW,
            0,
            "Excel has no more rows; write the results as .json for the rest.",
        )?;
    }
    sheet.autofilter(0, 0, last, columns.len() as u16 - 1).map(drop)
}

pub fn text_sheet<'a>(
    name: &str,
    columns: &[(&str, u16)],
    rows: impl Iterator<Item = Vec<Value<'a>>>,
) -> Drawn<Worksheet> {
    let mut sheet = Worksheet::new();
    text_rows(&mut sheet, name, columns, rows).map(|()| sheet)
}
