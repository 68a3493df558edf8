//! Accounts for every value that was typed for a case: used, borrowed, overridden or left.
//!
//! A value that nothing took is a warning unless it is known to have no bearing, so a new way of
//! losing one is reported before anybody has thought of it.

use std::collections::HashSet;

use super::record::Log;
use crate::base::finding::{Code, Finding, listed};
use crate::list::resolve::line::Case;
use crate::list::resolve::values::{Entry, Rank};
use crate::list::settings::Settings;
use crate::list::vocabulary::field::{Field, Topic};

/// More would not be read.
const MOST_NAMED: usize = 20;

fn named(entries: &[&Entry]) -> String {
    let name = |entry: &&Entry| {
        format!(
            "{} ({})",
            entry.origin.place().cell,
            entry.counted().unwrap_or(entry.field.header())
        )
    };
    listed(&entries.iter().map(name).collect::<Vec<_>>(), MOST_NAMED)
}

pub(super) fn audit(case: &Case, finds_flow: bool, log: &mut Log, settings: &Settings) {
    log.used.sort_unstable();
    log.excused.sort_unstable();
    let is_used = |entry: &Entry| log.used.binary_search(&entry.origin.id()).is_ok();
    let of_segments = case
        .segments
        .iter()
        .flat_map(|segment| segment.class.iter().map(|row| &row.values).chain([&segment.values]));
    let (mut borrowed, mut not_needed, mut findings) = (Vec::new(), Vec::new(), Vec::new());
    let (mut seen, mut overriders) = (HashSet::new(), HashSet::new());
    for (values, entry) in std::iter::once(&case.values)
        .chain(of_segments)
        .flat_map(|values| values.entries().iter().map(move |entry| (values, entry)))
    {
        let is_settled = if entry.rank.is_borrowed() {
            !is_used(entry) && entry.field.topic() != Topic::Name
        } else {
            is_used(entry)
        };
        if is_settled || entry.rank >= Rank::EveryService || !seen.insert(entry.origin.id()) {
            continue;
        }
        let origin = entry.origin;
        match values.overrider(entry).filter(|better| is_used(better)) {
            _ if entry.rank.is_borrowed() => borrowed.push(entry),
            Some(better)
                if better.field == entry.field
                    && better.origin.agrees_with(&origin, entry.field, 0.005, settings) => {}
            Some(better)
                if overriders.insert((better.origin.id(), entry.rank))
                    && !is_restated(better, entry) =>
            {
                let text = format!(
                    "\"{}\" gave way to \"{}\" in {}",
                    origin.cell.excerpt(),
                    better.origin.cell.excerpt(),
                    better.origin.place()
                );
                findings.push(origin.finding(
                    if entry.rank == Rank::Row { Code::Inconsistent } else { Code::Overridden },
                    text,
                    "",
                ));
            }
            None if !entry.rank.is_stated()
                || entry.field.topic() == Topic::Name
                || origin.cell.text() == "0" => {}
            None if entry.rank == Rank::Row
                && could_matter(entry.field)
                && log.excused.binary_search(&origin.id()).is_err() =>
            {
                findings.push(origin.finding(
                    Code::NotUsed,
                    format!("\"{}\" was not used", origin.cell.excerpt()),
                    "remove it, or give what it depends on",
                ));
            }
            _ => not_needed.push(entry),
        }
    }
    if let Some(flow) =
        borrowed.iter().find(|entry| entry.field.topic() == Topic::Flow && !finds_flow)
    {
        findings.push(flow.origin.finding(
            Code::Assumed,
            "another case gives no flows of its own, and took these",
            "give that case its flows",
        ));
    }
    let is_lifted = |entry: &&&Entry| {
        entry.field.topic() == Topic::Limit
            && ["none", "off"].contains(&&*entry.origin.cell.text().to_lowercase())
    };
    findings.extend(borrowed.iter().find(is_lifted).map(|limit| {
        limit.origin.finding(
            Code::Assumed,
            "this switches the limit off for the line's other cases too",
            "type it on each row that it is meant for, and the limit on the others",
        )
    }));
    if !borrowed.is_empty() {
        findings.push(Finding::new(
            Code::Borrowed,
            format!("Taken from the line's other rows: {}", named(&borrowed)),
            "",
        ));
    }
    if !not_needed.is_empty() {
        findings.push(Finding::new(
            Code::NotNeeded,
            format!("Not needed for this line: {}", named(&not_needed)),
            "",
        ));
    }
    log.findings.append(&mut findings);
}

/// Whether a loosely named column only says the same on another basis, as a molar flow does.
fn is_restated(better: &Entry, entry: &Entry) -> bool {
    let is_the_same_pipe_figure = better.field == entry.field
        && entry.field.topic() == Topic::Pipe
        && entry.rank == Rank::Row;
    better.rank == entry.rank
        && !is_the_same_pipe_figure
        && (entry.rank != Rank::Row
            || std::mem::discriminant(&better.origin.column.meaning.unit)
                != std::mem::discriminant(&entry.origin.column.meaning.unit))
}

/// Lists hold many a property that one line has no use for.
fn could_matter(field: Field) -> bool {
    ![Topic::Property, Topic::Share].contains(&field.topic())
}
