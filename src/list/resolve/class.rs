//! A segment's values, with the rows of its pipe class in their place among them.

use super::lookup::{Lookups, Sizes, both_apply};
use super::values::{Entry, Rank, Source, Values};
use crate::base::finding::{Code, Finding, Read};
use crate::list::find::table::Purpose;
use crate::list::settings::{Settings, loosely};
use crate::list::vocabulary::field::Field;

/// A row of a segment's pipe class.
pub struct ClassRow<'a> {
    pub sizes: Read<Sizes>,
    /// The wall and roughness, with the class's row in its place among the others.
    pub values: Values<'a>,
}

pub struct Segment<'a> {
    /// The row to name if a value is missing.
    pub home: Source<'a>,
    pub values: Values<'a>,
    /// Empty if it has no class. Where its size is given, there is only the row for that size.
    pub class: Vec<ClassRow<'a>>,
    /// The rows that its values may come from.
    pub sources: Vec<(Source<'a>, Rank)>,
}

pub(super) fn add_class<'a>(
    lookups: &'a Lookups,
    settings: &Settings,
    segment: &mut Segment<'a>,
    findings: &mut Vec<Finding>,
) -> Read<()> {
    let values = &segment.values;
    if lookups.tables.iter().all(|table| table.purpose != Purpose::Classes) {
        return Ok(());
    }
    let Some(named) =
        values.agreed(Field::PipeClass, None, settings)?.first().map(|entry| entry.origin)
    else {
        return Ok(());
    };
    let mut rows: Vec<(Source, &Read<Sizes>)> = lookups.class(&named.text()?).collect();
    let states = |field: Field| {
        values.leader((field.family(), None), None).is_some_and(|entry| {
            entry.rank.is_stated() && (entry.field == field || field == Field::Schedule)
        })
    };
    if rows.is_empty() {
        let needs_it = !states(Field::Schedule) && !states(Field::Bore);
        let text = format!(
            "class \"{}\" is not in {}",
            named.cell.excerpt(),
            lookups.sheet_names(Purpose::Classes)
        );
        let finding = named.finding(
            if needs_it { Code::NotFound } else { Code::NotUsed },
            text,
            "correct its name, or add it there",
        );
        if needs_it {
            return Err(finding);
        }
        findings.push(finding);
        return Ok(());
    }
    if let Some(size) = values.winners(Field::Size, None).find_map(|entry| entry.origin.size().ok())
    {
        let covers = |sizes: &Read<Sizes>| {
            sizes.as_ref().is_ok_and(|(from, to)| (from..=to).contains(&&size))
        };
        if rows.iter().any(|(_, sizes)| covers(sizes)) {
            rows.retain(|(_, sizes)| covers(sizes));
        }
        let wall = |source: &Source| {
            source.table.cell(source.row, Field::Schedule).map(|cell| loosely(&cell.text()))
        };
        if let [(first, sizes), (second, _), ..] = rows[..]
            && covers(sizes)
            && wall(&first) != wall(&second)
        {
            return Err(both_apply(first, second, Field::PipeClass));
        }
    }
    let is_of_the_make =
        |entry: &Entry| matches!(entry.field.family(), Field::Schedule | Field::Roughness);
    // A class's material is often typed only on its first row.
    let roughness_in = |source: Source<'a>| -> Vec<Entry<'a>> {
        Entry::all_in(&[source], Rank::Table)
            .into_iter()
            .filter(|entry| entry.field.family() == Field::Roughness)
            .collect()
    };
    let of_class =
        lookups.class(&named.text()?).next().map_or(Vec::new(), |(first, _)| roughness_in(first));
    for &(source, sizes) in &rows {
        let mut own = Entry::all_in(&[source], Rank::Table);
        if own.iter().all(|entry| entry.field.family() != Field::Roughness) {
            own.extend(&of_class);
        }
        let candidates = own.into_iter().chain(values.entries().iter().copied());
        segment.class.push(ClassRow {
            sizes: sizes.clone(),
            values: Values::new(candidates.filter(is_of_the_make).collect()),
        });
    }
    segment.sources.push((rows[0].0, Rank::Table));
    Ok(())
}
