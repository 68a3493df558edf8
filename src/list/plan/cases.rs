//! From a line's rows to the cases that are to be calculated.

use std::cell::RefCell;

use super::{fluid as read_fluid, options as read_options, pipe as read_pipe};
use crate::grid::sheet::Row;
use crate::list::LineList;
use crate::list::find::rows::{CaseRows, LineRows};
use crate::list::plan::pipe::{PipeRun, Size};
use crate::list::resolve::record::{Log, Read, Record, Source};
use crate::list::vocabulary::field::Field;
use crate::{Duty, NominalSize, Schedule};

/// A case that was read without fault.
#[derive(Clone, Debug)]
pub struct Ready {
    pub duty: Duty,
    pub runs: Vec<PipeRun>,
    /// What to choose from; empty if every size is given.
    pub candidates: Vec<(NominalSize, Schedule)>,
    /// On the row's own flows.
    pub factor: f64,
}

#[derive(Debug)]
pub struct Planned {
    pub name: String,
    /// Positions in the table's rows.
    pub rows: Vec<usize>,
    pub log: Log,
    pub ready: Read<Ready>,
}

/// Reads a line. With `keep_inputs`, each value and its cell are logged for a calculation sheet.
pub(crate) fn plan(list: &LineList, line: &LineRows, keep_inputs: bool) -> Vec<Planned> {
    let mut planned = Vec::with_capacity(line.cases.len());
    for case in &line.cases {
        let log = RefCell::new(Log { warnings: Vec::new(), inputs: keep_inputs.then(Vec::new) });
        let read = read_case(list, line, case, &log);
        let log = log.into_inner();
        match read {
            Err(fault) => planned.push(Planned {
                name: case.name.clone(),
                rows: case.rows.clone(),
                log,
                ready: Err(fault),
            }),
            Ok((ready, factors)) => planned.extend(factors.into_iter().map(|(name, factor)| {
                let mut ready = Ready { factor, ..ready.clone() };
                ready.duty.case = ready.duty.case.scaled(factor);
                Planned { name, rows: case.rows.clone(), log: log.clone(), ready: Ok(ready) }
            })),
        }
    }
    planned
}

fn read_case(
    list: &LineList,
    line: &LineRows,
    case: &CaseRows,
    log: &RefCell<Log>,
) -> Read<(Ready, Vec<(String, f64)>)> {
    let record_of = |rows: &[usize]| {
        let own = rows
            .iter()
            .map(|&position| Source { table: &list.table, row: &list.table.rows()[position] });
        list.lookups.record(own.collect(), &list.settings, log)
    };
    let record = record_of(&case.rows)?;
    for source in &record.sources[..record.own_rows] {
        check_row(list, source.row, &record)?;
    }
    if record.text(Field::Line)?.is_none() {
        return Err(record.fault(Field::Line, "the row has values but no line name; fill it in"));
    }
    if line.repeats {
        record.warn("An earlier row has the same line and case, so this one was calculated apart; number them under Segment to join them.".into());
    }
    let known = read_fluid::known_pressure(&record)?;
    let fluid = crate::list::plan::model::fluid(&record, known.pressure().unwrap_or(0.0))?;

    // A later case often gives only its flows, and leaves the pipe to the first.
    let first = &line.cases[0];
    let borrows_pipe =
        first.rows != case.rows && !Field::GEOMETRY.into_iter().any(|field| record.states(field));
    let pipe_rows = if borrows_pipe { &first.rows } else { &case.rows };
    let (mut runs, mut candidates) = (Vec::new(), Vec::new());
    let mut labels = std::collections::HashSet::new();
    for position in pipe_rows {
        let own_record;
        let segment = if pipe_rows == &case.rows && pipe_rows.len() == 1 {
            &record
        } else {
            own_record = record_of(&[*position])?;
            &own_record
        };
        let run = read_pipe::pipe_run(segment, &list.lookups)?;
        if pipe_rows.len() > 1 {
            check_segment(segment, &run, &mut labels)?;
        }
        if run.size == Size::ToChoose && candidates.is_empty() {
            candidates = read_pipe::candidates(segment, &list.lookups)?;
        }
        runs.push(run);
    }
    if borrows_pipe && runs.iter().any(|run| run.has_length || run.size != Size::ToChoose) {
        record.warn(format!(
            "The row describes no pipe, so that of case \"{}\" was used.",
            first.name
        ));
    }

    list.lookups.check_service(&record)?;
    let criteria = read_options::criteria(&record)?;
    if criteria.max_drop.is_some() && !runs[0].has_length {
        return Err(record.fault(Field::Length, "an allowable drop needs a length; fill it in"));
    }
    let segments = runs.iter().map(|run| run.segment).collect();
    let duty = Duty::new(segments, read_options::case(&record, fluid, known)?, criteria);
    Ok((Ready { duty, runs, candidates, factor: 1.0 }, read_options::factors(&record, &case.name)?))
}

/// A segment that is forgotten, or doubled, would change the line's drop unseen.
fn check_segment(
    record: &Record,
    run: &PipeRun,
    labels: &mut std::collections::HashSet<String>,
) -> Read<()> {
    let label = record.find(Field::Segment).ok_or_else(|| record.missing(Field::Segment))?;
    if !labels.insert(label.text().into_owned()) {
        return Err(label
            .fault("the line has this segment twice in one case; renumber it, or name its Case"));
    }
    if run.has_length { Ok(()) } else { Err(record.missing(Field::Length)) }
}

/// In a text file, one stray separator moves every later value into the wrong column.
fn check_row(list: &LineList, row: &Row, record: &Record) -> Read<()> {
    let table = &list.table;
    let (place, header_fields) =
        (|| format!("{}, row {}", table.sheet.name, row.index + 1), table.header_fields());
    let spills = row.fields > 0 && row.cells.last().is_some_and(|cell| cell.0 >= header_fields);
    if spills || row.fields > header_fields.max(table.usual_fields) {
        return Err(format!(
            "{}: the row has more fields than the header; put quotes around any value that holds the separator.",
            place()
        ));
    }
    if row.fields < header_fields.min(table.usual_fields) {
        record.warn(format!(
            "{}: the row has fewer fields than the others; check that none is missing.",
            place()
        ));
    }
    if row.hidden {
        record.warn(format!("{}: the row is hidden.", place()));
    }
    Ok(())
}
