//! The results workbook: a summary, a calculation sheet for each chosen line, and notes on how
//! the list was read.

use std::collections::{HashMap, HashSet};

use rayon::prelude::*;

use super::names::sheet_name;
use super::output::{Sink, Written};
use super::style::{Drawn, new_workbook, text_sheet};
use super::{sheet, summary};
use crate::list::LineList;
use crate::report::explain::explain;
use crate::study::results::LineResult;

pub(super) fn write(
    list: &LineList,
    results: &[LineResult],
    chosen: &[usize],
    notice: Option<&str>,
    sink: &mut Sink,
) -> Written {
    let mut taken: HashSet<String> = ["summary", "notes", "history"].map(String::from).into();
    let names: HashMap<usize, String> =
        chosen.iter().map(|&index| (index, sheet_name(&results[index].name, &mut taken))).collect();
    let mut workbook = new_workbook();
    // Only the summary is long, and each sheet in this mode keeps a file open.
    let first = workbook.add_worksheet_with_constant_memory()?;
    let (summary, sheets) = rayon::join(
        || summary::write(first, list, results, &names),
        || {
            chosen
                .par_iter()
                .map(|index| sheet::draw(list, &list.lines[*index], &names[index]))
                .collect::<Drawn<Vec<_>>>()
        },
    );
    summary?;
    sheets?.into_iter().for_each(|sheet| workbook.push_worksheet(sheet));

    let source =
        format!("{} was calculated by {}.", list.file_name, crate::report::output::PROGRAM);
    let notices = std::iter::once(source)
        .chain(list.findings.iter().map(ToString::to_string))
        .chain(notice.map(String::from));
    let notices = notices.map(|text| vec!["".into(), "".into(), text.into()]);
    let columns = explain(list).into_iter().map(|texts| texts.map(Into::into).to_vec());
    workbook.push_worksheet(text_sheet(
        "Notes",
        &[("Cell", 22), ("Header", 40), ("How it was read", 90)],
        notices.chain(columns),
    )?);
    Ok(workbook.save_to_writer(sink)?)
}
