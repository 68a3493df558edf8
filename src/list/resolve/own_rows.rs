//! What a case's own rows give, and what is odd about them.

use std::collections::HashSet;

use super::lookup::as_parts;
use super::origin::Origin;
use super::segments;
use super::values::{Entry, Rank, Source};
use crate::base::finding::{Code, Finding, Read};
use crate::list::find::lines::{CaseRows, LineRows, line_name};
use crate::list::find::table::Table;
use crate::list::vocabulary::field::{Field, Topic};
use crate::list::vocabulary::part::Part;
use crate::list::vocabulary::words::Words;

/// A case's own rows.
pub(super) struct Own<'a> {
    pub sources: Vec<Source<'a>>,
    pub whole_line: Vec<Entry<'a>>,
    /// For each row, its segment's cell and its entries about the pipe.
    pub pipes: Vec<(Option<Origin<'a>>, Vec<Entry<'a>>)>,
}

pub(super) fn own<'a>(table: &'a Table, case: &CaseRows) -> Read<Own<'a>> {
    let source = |&position: &usize| {
        let row = &table.rows()[position];
        Source {
            table,
            row,
            part: table
                .cell(row, Field::Phase)
                .filter(|_| case.by_phase)
                .and_then(|phase| Part::named(&phase.text())),
        }
    };
    let mut sources: Vec<Source> = case.rows.iter().map(source).collect();
    sources.iter().try_for_each(check_fields)?;
    if case.by_phase {
        as_parts(&mut sources, Field::Line)?;
    }
    let mut whole_line = Entry::all_in(&sources, Rank::Row);
    let mut pipes: Vec<(Option<Origin>, Vec<Entry>)> = Vec::new();
    let mut by_row =
        whole_line.chunk_by(|a, b| a.origin.row.index == b.origin.row.index).peekable();
    for source in &sources[..if case.by_phase { 1 } else { sources.len() }] {
        let entries = by_row
            .next_if(|entries| entries[0].origin.row.index == source.row.index)
            .unwrap_or_default();
        let label =
            entries.iter().find(|entry| entry.field == Field::Segment).map(|entry| entry.origin);
        pipes.push((
            label,
            entries.iter().filter(|entry| entry.field.topic() == Topic::Pipe).copied().collect(),
        ));
    }
    whole_line.retain(|entry| {
        entry.field.topic() != Topic::Pipe
            && !matches!(entry.field, Field::Segment | Field::Line | Field::Case)
    });

    let mut seen = HashSet::new();
    for ((label, _), source) in pipes.iter().zip(&sources).filter(|_| pipes.len() > 1) {
        let (text, cure) = match label {
            None => (
                "the line has several rows in one case, and this one has no segment number",
                "number it, or give it its own line name",
            ),
            Some(label) if !seen.insert(segments::label(label)) => {
                ("the line has this segment twice in one case", "renumber it, or name its Case")
            }
            Some(_) => continue,
        };
        let unnumbered = sources
            .iter()
            .find(|source| line_name(table, source.row).is_none())
            .filter(|_| !table.has(Field::Segment));
        return Err(Finding::new(Code::Segments, text, cure)
            .at(table.row_place(unnumbered.unwrap_or(source).row, Field::Segment)));
    }
    Ok(Own { sources, whole_line, pipes })
}

/// In a text file, one stray separator moves every later value into the wrong column.
fn check_fields(&Source { table, row, .. }: &Source) -> Read<()> {
    let spills =
        row.fields > 0 && row.cells.last().is_some_and(|cell| cell.0 >= table.header_fields());
    if spills || row.fields > table.header_fields().max(table.usual_fields) {
        let text = format!("row {} has more fields than the header", row.index + 1);
        return Err(Finding::new(
            Code::Unreadable,
            text,
            "put quotes around any value that holds the separator",
        )
        .at(table.row_place(row, Field::Line)));
    }
    Ok(())
}

/// What is odd about the way a case's rows were typed or joined.
pub(super) fn about_rows(
    line: &LineRows,
    case: &CaseRows,
    own: &Own,
    segments: usize,
) -> Vec<Finding> {
    let mut findings = Vec::new();
    for (index, &Source { table, row, .. }) in own.sources.iter().enumerate() {
        let is_under_its_own = index > 0 && own.sources[index - 1].row.index + 1 == row.index;
        let oddities = [
            (
                is_under_its_own && segments > 1 && table.shares_length.contains(&row.index),
                "a length is merged over several segments, and was counted for each",
                "give each segment its own",
            ),
            (
                index == 0 && line.name.len() < 12 && is_a_case(&line.name),
                "this was taken as a line of its own, though it reads like a case",
                "repeat the line's name, and put this under Case",
            ),
            (row.hidden, "the row is hidden", "show it, or strike it through if it is not wanted"),
            (
                row.fields < table.header_fields().min(table.usual_fields),
                "the row has fewer fields than the others",
                "check that none is missing",
            ),
            (
                line_name(table, row).is_none() && !line.name.is_empty(),
                "the row has no line name, and was taken as part of the line above",
                "name it if it is not",
            ),
            (
                case.by_phase && index == 1,
                "the line has a row for each phase, and they were taken to flow together",
                "name them under Case if they do not",
            ),
            (
                line.repeats && index == 0,
                "an earlier row has the same line and case, so this one was calculated apart",
                "number them under Segment to join them",
            ),
        ];
        let found = oddities.into_iter().filter(|oddity| oddity.0);
        findings.extend(found.map(|(_, text, cure)| {
            Finding::new(Code::Rows, text, cure).at(table.row_place(row, Field::Line))
        }));
    }
    let lone = own.pipes[0].0.filter(|label| segments == 1 && segments::is_a_later_one(label));
    findings.extend(lone.map(|label| {
        label.finding(
            Code::Rows,
            "the line has only this segment",
            "check the line's name on the rows of the others",
        )
    }));
    findings
}

fn is_a_case(name: &str) -> bool {
    let words = Words::of(name);
    words.len() > 0 && words.are_among("maximum minimum normal rated design turndown case")
}
