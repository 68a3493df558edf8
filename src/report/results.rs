//! The results of `calc`, in the format asked for.

use super::changes::Earlier;
use super::choice::{Paper, SheetChoice};
use super::output::{Format, Output};
use super::workbook;
use super::{csv, json};
use crate::grid::refusal::Outcome;
use crate::list::LineList;
use crate::study::results::LineResult;

/// Writes the results whole, or not at all. It returns anything more that the user should be told.
pub fn write_results(
    list: &LineList,
    results: &[LineResult],
    format: Format,
    sheets: &SheetChoice,
    earlier: Option<&Earlier>,
    output: Output,
) -> Outcome<Option<String>> {
    let mut notice = None;
    let chosen = if format == Format::Xlsx {
        sheets.lines(results, Paper::Sheet, &mut notice)?
    } else {
        Vec::new()
    };
    output.write(|file| match format {
        Format::Json => json::write(list, results, file),
        Format::Csv => csv::write(list, results, file),
        Format::Xlsx => workbook::write(list, results, &chosen, notice.as_deref(), earlier, file),
    })?;
    Ok(notice)
}
