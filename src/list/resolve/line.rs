//! From a line's rows, and the tables that they name, to the values of each case and segment.

use std::collections::{HashMap, HashSet};

use super::class::{Segment, add_class};
use super::lookup::{EVERY_SERVICE, Lookups, names_case};
use super::offers::Offers;
use super::origin::Origin;
use super::own_rows::{Own, about_rows, own};
use super::segments;
use super::values::{Entry, Rank, Source, Values};
use crate::base::finding::{Code, Finding, Read};
use crate::list::find::lines::{CaseRows, LineRows};
use crate::list::find::table::{Purpose, Table};
use crate::list::settings::{Settings, loosely};
use crate::list::vocabulary::field::{Field, Topic};
use crate::list::vocabulary::part::Part;

pub struct Case<'a> {
    /// Everything that belongs to the whole line.
    pub values: Values<'a>,
    /// The rows that those may come from, the case's own first.
    pub sources: Vec<(Source<'a>, Rank)>,
    pub segments: Vec<Segment<'a>>,
    /// For each of the case's rows, the segment that it describes, unless it stands for them all.
    pub row_segments: Vec<Option<usize>>,
    pub findings: Vec<Finding>,
}

struct Line<'a> {
    lookups: &'a Lookups,
    settings: &'a Settings,
    /// The segments in order; one without a name if the line has no more.
    labels: Vec<String>,
    of_cases: Offers<'a>,
    /// By segment.
    of_pipes: Vec<Offers<'a>>,
    of_segments: Offers<'a>,
    has_several_cases: bool,
    has_several_streams: bool,
    /// Whether one case names a stream, and another describes a fluid of its own.
    has_typed_beside_a_stream: bool,
}

/// One result for each case of the line.
pub fn resolve<'a>(
    table: &'a Table,
    rows: &LineRows,
    lookups: &'a Lookups,
    settings: &'a Settings,
) -> Vec<Read<Case<'a>>> {
    let owns: Vec<Read<Own>> = rows.cases.iter().map(|case| own(table, case)).collect();
    let mut readable: Vec<(&str, &Own)> = rows
        .cases
        .iter()
        .zip(&owns)
        .filter_map(|(case, own)| Some((&*case.name, own.as_ref().ok()?)))
        .collect();
    let labelled: Vec<Origin> =
        readable.iter().flat_map(|(_, own)| &own.pipes).filter_map(|pipe| pipe.0).collect();
    // By name, so that the order of the cases decides nothing.
    readable.sort_by_key(|(name, _)| *name);
    let line =
        segments::in_order(&labelled).map(|labels| Line::new(labels, &readable, lookups, settings));
    let case = |(case, own): (&CaseRows, &Read<Own<'a>>)| {
        let (own, line) =
            (own.as_ref().map_err(Finding::clone)?, line.as_ref().map_err(Finding::clone)?);
        let mut resolved = line.case(own, &case.name)?;
        resolved.findings.extend(about_rows(rows, case, own, line.labels.len()));
        Ok(resolved)
    };
    rows.cases.iter().zip(&owns).map(case).collect()
}

impl<'a> Line<'a> {
    fn new(
        mut labels: Vec<String>,
        cases: &[(&str, &Own<'a>)],
        lookups: &'a Lookups,
        settings: &'a Settings,
    ) -> Line<'a> {
        if labels.len() < 2 {
            labels = vec![String::new()];
        }
        let streams = cases
            .iter()
            .flat_map(|(_, own)| &own.whole_line)
            .filter(|entry| entry.field == Field::Stream);
        let has_several_streams = cases.len() > 1
            && (streams
                .map(|entry| loosely(&entry.origin.cell.text()))
                .collect::<HashSet<_>>()
                .len()
                > 1
                || lookups
                    .tables
                    .iter()
                    .any(|table| table.purpose == Purpose::Streams && table.has(Field::Case)));
        let has = |own: &Own, fields: &[Field]| {
            own.whole_line.iter().any(|entry| fields.contains(&entry.field))
        };
        let densities =
            [Field::GasDensity, Field::LiquidDensity, Field::Density, Field::Compressibility];
        let has_typed_beside_a_stream = cases.iter().any(|(_, own)| has(own, &[Field::Stream]))
            && cases.iter().any(|(_, own)| {
                let has_flows =
                    own.whole_line.iter().any(|entry| entry.field.topic() == Topic::Flow);
                has_flows && has(own, &densities) && !has(own, &[Field::Stream])
            });
        let of_pipes = labels.iter().map(|_| Offers::default()).collect();
        let mut line = Line {
            lookups,
            settings,
            labels,
            of_cases: Offers::default(),
            of_pipes,
            of_segments: Offers::default(),
            has_several_cases: cases.len() > 1,
            has_several_streams: has_several_streams || has_typed_beside_a_stream,
            has_typed_beside_a_stream,
        };
        if cases.len() == 1 && line.labels.len() == 1 {
            return line;
        }
        for (_, own) in cases {
            line.of_cases.add(&own.whole_line, settings);
            for (segment, (_, entries)) in line.row_segments(own).into_iter().zip(&own.pipes) {
                let Some(segment) = segment else { continue };
                line.of_pipes[segment].add(entries, settings);
                let is_of_the_make = |entry: &&Entry| {
                    matches!(
                        entry.field.family(),
                        Field::PipeClass
                            | Field::Schedule
                            | Field::Roughness
                            | Field::Sizes
                            | Field::HeatTransfer
                            | Field::Ambient
                            | Field::InsulationThickness
                            | Field::InsulationConductivity
                            | Field::Wind
                    )
                };
                line.of_segments.add(
                    &entries.iter().filter(is_of_the_make).copied().collect::<Vec<_>>(),
                    settings,
                );
            }
        }
        line
    }

    /// The segment that each of a case's rows describes. A row without a number stands for them all.
    fn row_segments(&self, own: &Own) -> Vec<Option<usize>> {
        if self.labels.len() == 1 {
            return vec![Some(0)];
        }
        let positions: HashMap<&String, usize> = self.labels.iter().zip(0..).collect();
        own.pipes
            .iter()
            .map(|(label, _)| positions.get(&segments::label(label.as_ref()?)).copied())
            .collect()
    }

    fn case(&self, own: &Own<'a>, name: &str) -> Read<Case<'a>> {
        let mut findings = Vec::new();
        let is_of_a_stream = |field: Field| {
            (self.has_several_streams && field.topic() == Topic::Property)
                || (self.has_typed_beside_a_stream && field == Field::InletPressure)
        };
        let mut borrowed = self.of_cases.to(
            &own.whole_line,
            |field| if is_of_a_stream(field) { Rank::OtherStream } else { Rank::OtherCase },
            &mut findings,
        );
        // A bare density or viscosity is that of its own row's phase.
        let phase_in = |source: Source<'a>| {
            source.table.cell(source.row, Field::Phase).map(|phase| Part::named(&phase.text()))
        };
        borrowed.retain(|entry| {
            let theirs = phase_in(Source { row: entry.origin.row, ..own.sources[0] });
            ![Field::Density, Field::Viscosity].contains(&entry.field)
                || phase_in(own.sources[0]).is_none_or(|own| Some(own) == theirs)
        });
        let near = Values::new([&own.whole_line[..], &borrowed].concat());

        let stream = self.stream(&near, name, &mut findings)?;
        let mut far = Entry::all_in(&stream, Rank::Table);
        far.retain(|entry| !matches!(entry.field, Field::Stream | Field::Case));
        let mut general =
            self.criteria(&Values::new([near.entries(), &far].concat()), &mut findings)?;
        general.push((self.lookups.defaults(), Rank::Defaults));
        far.extend(
            general
                .iter()
                .flat_map(|&(source, rank)| Entry::all_in(&[source], rank))
                .filter(|entry| entry.field != Field::Service),
        );
        let (far_pipe, far): (Vec<Entry>, Vec<Entry>) =
            far.into_iter().partition(|entry| entry.field.topic() == Topic::Pipe);

        let row_segments = self.row_segments(own);
        let mut rows_by_segment =
            vec![row_segments.iter().position(Option::is_none); self.labels.len()];
        row_segments
            .iter()
            .zip(0..)
            .filter_map(|(segment, row)| segment.zip(Some(row)))
            .for_each(|(segment, row)| rows_by_segment[segment] = Some(row));
        let mut segments = Vec::with_capacity(self.labels.len());
        for (index, row) in rows_by_segment.into_iter().enumerate() {
            let own_row = row.map(|row| (own.sources[row], &own.pipes[row].1[..]));
            segments.push(self.segment(
                index,
                own_row,
                own.sources[0],
                &far_pipe,
                &mut findings,
            )?);
        }
        let ranked = |sources: &[Source<'a>], rank| {
            sources.iter().map(|&source| (source, rank)).collect::<Vec<_>>()
        };
        Ok(Case {
            values: Values::new([near.entries(), &far].concat()),
            sources: [ranked(&own.sources, Rank::Row), ranked(&stream, Rank::Table), general]
                .concat(),
            segments,
            row_segments: if own.pipes.len() > 1 {
                row_segments
            } else {
                vec![None; own.sources.len()]
            },
            findings,
        })
    }

    fn stream(
        &self,
        values: &Values<'a>,
        case: &str,
        findings: &mut Vec<Finding>,
    ) -> Read<Vec<Source<'a>>> {
        let Some(named) =
            values.agreed(Field::Stream, None, self.settings)?.first().map(|entry| entry.origin)
        else {
            return Ok(Vec::new());
        };
        let found = self.lookups.stream(&named.text()?, case)?;
        let has_flows = values
            .entries()
            .iter()
            .any(|entry| entry.field.topic() == Topic::Flow && entry.rank == Rank::Row);
        if let Some(first) = found.first() {
            let is_for_the_case =
                first.table.has(Field::Case) || names_case(&first.table.sheet.name, &loosely(case));
            if self.has_several_cases && !(self.has_several_streams || has_flows || is_for_the_case)
            {
                let text = format!(
                    "the line's cases share this stream, and {} has only one set of flows for it",
                    first.table.sheet.name
                );
                findings.push(named.finding(
                    Code::Assumed,
                    text,
                    "give the table a Case column, or a sheet for each case, if they differ",
                ));
            }
            return Ok(found);
        }
        let sheets = self.lookups.sheet_names(Purpose::Streams);
        let absent = |code| {
            named.finding(
                code,
                format!(
                    "stream \"{}\" is not in {sheets} for the case \"{case}\"",
                    named.cell.excerpt()
                ),
                "correct its name, or name under Case one that the table has",
            )
        };
        match (sheets.is_empty(), has_flows) {
            (true, false) => {
                return Err(named.finding(
                    Code::NotFound,
                    "no stream table was found",
                    "add one as a sheet with a Stream column, or name its file with --streams",
                ));
            }
            (false, false) => return Err(absent(Code::NotFound)),
            (false, true) => findings.push(absent(Code::NotUsed)),
            (true, true) => {}
        }
        Ok(found)
    }

    /// The rows of criteria that reach a case, best first.
    fn criteria(
        &self,
        values: &Values<'a>,
        findings: &mut Vec<Finding>,
    ) -> Read<Vec<(Source<'a>, Rank)>> {
        if !self.lookups.has_criteria() {
            return Ok(Vec::new());
        }
        let for_all = self
            .lookups
            .criteria(EVERY_SERVICE, [Rank::EveryService, Rank::EveryServiceInSettings])?;
        let in_defaults = Values::new(Entry::all_in(&[self.lookups.defaults()], Rank::Defaults));
        let named = [values, &in_defaults]
            .into_iter()
            .find(|values| values.leader((Field::Service, None), None).is_some());
        let Some(named) = named
            .map(|values| values.agreed(Field::Service, None, self.settings))
            .transpose()?
            .map(|entries| entries[0].origin)
        else {
            if for_all.is_empty() {
                let cure = format!(
                    "name one, or give limits for every line under the service \"{EVERY_SERVICE}\""
                );
                findings.push(Finding::new(
                    Code::NotUsed,
                    "The row names no Service, so your criteria by service were not used",
                    cure,
                ));
            }
            return Ok(for_all);
        };
        let own =
            self.lookups.criteria(&named.text()?, [Rank::Service, Rank::ServiceInSettings])?;
        if own.is_empty() {
            let text = format!(
                "there are no criteria for the service \"{}\", so the default ones were used",
                named.cell.excerpt()
            );
            findings.push(named.finding(
                Code::Assumed,
                text,
                "add the service, or correct its name",
            ));
        }
        Ok([own, for_all].concat())
    }

    fn segment(
        &self,
        index: usize,
        own: Option<(Source<'a>, &[Entry<'a>])>,
        first: Source<'a>,
        far: &[Entry<'a>],
        findings: &mut Vec<Finding>,
    ) -> Read<Segment<'a>> {
        let mut entries = own.map_or(Vec::new(), |(_, entries)| entries.to_vec());
        entries.extend(self.of_pipes[index].to(&entries, |_| Rank::OtherCase, findings));
        if self.labels.len() > 1 && entries.iter().all(|entry| entry.field != Field::PipeClass) {
            entries.extend(self.of_segments.to(&entries, |_| Rank::OtherSegment, findings));
        }
        let lender = entries.first().map(|entry| Source { row: entry.origin.row, ..first });
        let home = own.map(|own| own.0).or(lender).unwrap_or(first);
        entries.extend_from_slice(far);
        let mut segment = Segment {
            home,
            values: Values::new(entries),
            class: Vec::new(),
            sources: vec![(home, Rank::Row)],
        };
        add_class(self.lookups, self.settings, &mut segment, findings)?;
        Ok(segment)
    }
}
