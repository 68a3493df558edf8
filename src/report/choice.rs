//! Which lines get a calculation sheet or a form.

use crate::grid::refusal::{Outcome, Refusal};
use crate::study::results::{LineResult, Status};

const DEFAULT_MOST_SHEETS: usize = 50;

/// What a chosen line gets.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Paper {
    Sheet,
    /// A line with an error gets one too, lest an older form that says it passes stay in the folder.
    Form,
}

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
    pub most: Option<usize>,
}

impl SheetChoice {
    /// The indices of the lines that get a sheet, in order.
    pub(super) fn lines(
        &self,
        results: &[LineResult],
        paper: Paper,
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
            Sheets::All if paper == Paper::Form => true,
            Sheets::All => results[*index].cases.iter().any(|case| case.status != Status::Error),
            Sheets::Failing => fails(index),
            Sheets::None => false,
        };
        let mut lines: Vec<usize> = (0..results.len()).filter(is_wanted).collect();
        let most = self.most.unwrap_or(if paper == Paper::Form {
            usize::MAX
        } else {
            DEFAULT_MOST_SHEETS
        });
        let (wanted, room) =
            (lines.len(), most.max(lines.iter().filter(|index| is_named(index)).count()));
        lines.sort_by_key(|index| (!is_named(index), !fails(index)));
        lines.truncate(room);
        lines.sort_unstable();
        if wanted > room {
            *notice = Some(format!(
                "Only {room} of {wanted} lines have a calculation sheet, failing lines first. \
                 Choose others with --line, or raise --max-sheets."
            ));
        }
        Ok(lines)
    }
}
