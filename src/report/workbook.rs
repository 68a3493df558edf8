//! The results workbook: a summary, a calculation sheet for each chosen line, and notes on how
//! the list was read.

use std::collections::{HashMap, HashSet};

use rayon::prelude::*;

use super::output::{Sink, Written};
use super::style::{Drawn, new_workbook, text_sheet};
use super::{sheet, summary};
use crate::grid::refusal::{Outcome, Refusal};
use crate::list::LineList;
use crate::report::explain::explain;
use crate::study::results::{LineResult, Status};

pub const DEFAULT_MOST_SHEETS: usize = 50;

/// Which lines get a calculation sheet.
#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
pub enum Sheets {
    /// Every line, up to the limit, failing lines first
    All,
    /// Failing lines, up to the limit
    Failing,
    /// Only those named with --line
    None,
}

pub struct SheetChoice {
    pub which: Sheets,
    /// These get a sheet whatever the limit.
    pub named: Vec<String>,
    pub most: usize,
}

impl SheetChoice {
    /// The indices of the lines that get a sheet, in order.
    pub(super) fn lines(
        &self,
        results: &[LineResult],
        notice: &mut Option<String>,
    ) -> Outcome<Vec<usize>> {
        if let Some(unknown) =
            self.named.iter().find(|name| results.iter().all(|line| line.name != **name))
        {
            return Err(Refusal(format!(
                "--line \"{unknown}\" is not in the list; check its spelling."
            )));
        }
        let is_named = |index: &usize| self.named.contains(&results[*index].name);
        let fails =
            |index: &usize| results[*index].cases.iter().any(|case| case.status == Status::Fail);
        let is_wanted = |index: &usize| match self.which {
            _ if is_named(index) => true,
            Sheets::All => results[*index].cases.iter().any(|case| case.status != Status::Error),
            Sheets::Failing => fails(index),
            Sheets::None => false,
        };
        let mut lines: Vec<usize> = (0..results.len()).filter(is_wanted).collect();
        let (wanted, room) =
            (lines.len(), self.most.max(lines.iter().filter(|index| is_named(index)).count()));
        lines.sort_by_key(|index| (!is_named(index), !fails(index)));
        lines.truncate(room);
        lines.sort_unstable();
        if wanted > room {
            *notice = Some(format!(
                "Only {room} of {wanted} lines have a calculation sheet, failing lines first; every line is in the summary. \
                 Choose others with --line, or raise --max-sheets."
            ));
        }
        Ok(lines)
    }
}

/// A name that Excel accepts and that no other sheet has.
fn sheet_name(line: &str, taken: &mut HashSet<String>) -> String {
    // Quotes and a few more are allowed in a name, but trip up links and chart references.
    let plain = line.chars().filter(|letter| !"\"'“”".contains(*letter));
    let plain: String = plain
        .map(|letter| if letter.is_alphanumeric() || " -.".contains(letter) { letter } else { '_' })
        .collect();
    let base = if plain.trim().is_empty() { "Line" } else { plain.trim() };
    let numbered = |copy: usize| {
        let suffix = if copy == 1 { String::new() } else { format!(" ({copy})") };
        let mut room = 31 - suffix.len();
        let fits =
            |letter: &char| room.checked_sub(letter.len_utf16()).map(|left| room = left).is_some();
        base.chars().take_while(fits).collect::<String>().trim_end().to_string() + &suffix
    };
    (1..)
        .map(numbered)
        .find(|name| taken.insert(name.to_uppercase().to_lowercase()))
        .expect("some number is free")
}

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
