//! Writing results: a workbook of calculation sheets, CSV, JSON, or the user's own workbook filled in.

mod csv;
mod explain;
mod fill;
mod json;
mod methods;
mod output;
mod sheet;
mod style;
mod summary;
mod table;
mod template;
mod validation;
mod workbook;

use std::path::Path;

use crate::grid::refusal::{Outcome, Refusal};
use crate::list::LineList;
use crate::study::results::LineResult;
use output::Output;
use workbook::SheetChoice;

pub mod exports {
    pub use super::explain::explain;
    pub use super::fill::{Filling, check_fill_names, write_filled};
    pub use super::methods::{fittings_markdown, headers_markdown, methods_markdown, methods_text};
    pub use super::output::Output;
    pub use super::template::write_template;
    pub use super::validation::{scores_text, write_scores};
    pub use super::workbook::{DEFAULT_MOST_SHEETS, SheetChoice, Sheets};
    pub use super::{Format, write_results};
}

/// The program's name and version, as a report shows them.
const PROGRAM: &str = concat!("linesize ", env!("CARGO_PKG_VERSION"));

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Xlsx,
    Csv,
    Json,
}

impl Format {
    /// The format that a file's ending asks for, if it is one of `allowed`.
    pub fn of(path: &Path, allowed: &[Format]) -> Outcome<Format> {
        let name = |format: &Format| format!(".{format:?}").to_lowercase();
        let ends_so =
            |format: &&Format| path.to_string_lossy().to_lowercase().ends_with(&name(format));
        allowed.iter().find(ends_so).copied().ok_or_else(|| {
            let endings: Vec<String> = allowed.iter().map(name).collect();
            Refusal(format!("The output {} must end in {}.", path.display(), endings.join(" or ")))
        })
    }
}

/// Writes the results whole, or not at all. It returns anything more that the user should be told.
pub fn write_results(
    list: &LineList,
    results: &[LineResult],
    format: Format,
    sheets: &SheetChoice,
    output: Output,
) -> Outcome<Option<String>> {
    let mut notice = None;
    let chosen =
        if format == Format::Xlsx { sheets.lines(results, &mut notice)? } else { Vec::new() };
    output.write(|file| match format {
        Format::Json => json::write(list, results, file),
        Format::Csv => csv::write(list, results, file),
        Format::Xlsx => workbook::write(list, results, &chosen, notice.as_deref(), file),
    })?;
    Ok(notice)
}
