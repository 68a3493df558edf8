//! From a line's resolved values to the cases that are to be calculated.

use std::cell::RefCell;
use std::collections::HashSet;

use super::factors::Factor;
use super::member;
use super::model::Setting;
use super::one_pipe::check_one_pipe;
use super::pipe::{PipeRun, Size, pipe_run};
use super::planned::{Planned, Ready, RowUse};
use super::record::{Log, Record};
use super::suspects::{self, Concern};
use super::{audit, back_pressure, beside, between, factors, fluid, heat, model, options};
use crate::base::finding::{Code, Finding, Read};
use crate::list::LineList;
use crate::list::find::lines::{CaseRows, LineRows};
use crate::list::resolve::line::{self as resolved, resolve};
use crate::list::resolve::origin::Origin;
use crate::list::resolve::values::Entry;
use crate::list::vocabulary::field::Field;
use crate::{Criteria, Error, Known, NominalSize, Working};

/// Reads a line. With `keep_inputs`, each value and its cell are logged for a calculation sheet.
pub fn plan(list: &LineList, line: &LineRows, keep_inputs: bool) -> Vec<Planned> {
    let resolved = resolve(&list.table, line, &list.lookups, &list.settings);
    let (mut planned, mut factors) = (Vec::with_capacity(resolved.len()), Vec::new());
    for (rows, case) in line.cases.iter().zip(&resolved) {
        let log =
            Log::new(case.as_ref().map_or(Vec::new(), |case| case.findings.clone()), keep_inputs);
        let read = case
            .as_ref()
            .map_err(Finding::clone)
            .and_then(|case| read_case(list, line, case, rows, &log));
        let Log { mut findings, inputs, .. } = log.into_inner();
        if findings.len() > 1 {
            let mut seen = HashSet::new();
            findings.retain(|finding| seen.insert(finding.clone()));
        }
        let segment_of = |at: usize| case.as_ref().ok()?.row_segments[at];
        let (ready, own_factors) = read
            .map_or_else(|fault| (Err(fault), Vec::new()), |(ready, factors)| (Ok(ready), factors));
        factors.push(own_factors);
        planned.push(Planned {
            name: rows.name.clone(),
            typed: planned.len(),
            is_margin: false,
            rows: rows
                .rows
                .iter()
                .enumerate()
                .map(|(at, &row)| RowUse { row, segment: segment_of(at) })
                .collect(),
            findings,
            inputs: inputs.unwrap_or_default(),
            ready,
        });
    }
    check_one_pipe(&mut planned, &resolved);
    planned.into_iter().zip(factors).flat_map(|(case, factors)| at_factors(case, factors)).collect()
}

fn at_factors(case: Planned, factors: Vec<Factor>) -> Vec<Planned> {
    if case.ready.is_err() {
        return vec![case];
    }
    let at_factor = |(mut case, Factor { name, times: factor, is_margin }): (Planned, Factor)| {
        case.ready =
            case.ready.map(|ready| Ready { case: ready.case.scaled(factor), factor, ..ready });
        Planned { name, is_margin, ..case }
    };
    std::iter::repeat_n(case, factors.len()).zip(factors).map(at_factor).collect()
}

fn read_case(
    list: &LineList,
    line: &LineRows,
    case: &resolved::Case,
    rows: &CaseRows,
    log: &RefCell<Log>,
) -> Read<(Ready, Vec<Factor>)> {
    let record = Record {
        values: &case.values,
        home: case.sources[0].0,
        only: None,
        settings: &list.settings,
        log,
    };
    if line.name.is_empty() {
        return Err(record.fault(
            Field::Line,
            Code::Missing,
            "the row has values but no line name",
            "fill it in",
        ));
    }
    Origin::of(record.home.table, record.home.row, Field::Line)
        .map(|name| name.text())
        .transpose()?;
    suspects::check(&record, &case.sources, Concern::WholeLine)?;
    let has_heat = case
        .segments
        .iter()
        .any(|segment| heat::way(&Record { values: &segment.values, ..record }).is_some());
    let network = line.joined.map(|(network, pipe)| (&list.networks[network], pipe));
    let is_thermosiphon = network.is_some_and(|(network, _)| network.is_thermosiphon);
    let setting = Setting { tables: &list.fluids, has_heat, is_joined: network.is_some() };
    let or_suspect =
        |fault| suspects::check(&record, &case.sources, Concern::Properties).err().unwrap_or(fault);
    let member = network
        .map(|network| member::member(&record, network, rows, setting))
        .transpose()
        .map_err(or_suspect)?;
    let between = if member.is_some() { None } else { between::pressures(&record)? };
    let known = match (&member, between) {
        (Some(member), _) => Known::Outlet(member.outlet),
        (None, Some((inlet, _))) => Known::Inlet(inlet),
        (None, None) => fluid::known_pressure(&record)?,
    };
    let (fluid, given_at) = match &member {
        Some(member) => (member.fluid.clone(), 0.0),
        None => {
            model::fluid(&record, known.pressure().unwrap_or(0.0), setting).map_err(or_suspect)?
        }
    };

    let (mut runs, mut sizes) = (Vec::with_capacity(case.segments.len()), None::<Vec<NominalSize>>);
    let mut elevation = None;
    // The usual limits are for piping, and not for a reboiler's tubes.
    let usual = if is_thermosiphon && has_heat { Criteria::NONE } else { Criteria::default() };
    let mut criteria =
        options::with_limits_on_state(&record, options::criteria(&record, usual)?, &fluid, known)?;
    criteria.max_inlet_pressure = match &member {
        Some(member) => member.inlet_limit(criteria.max_inlet_pressure),
        None => back_pressure::limit_of_lone_line(&record, known)
            .into_iter()
            .chain(criteria.max_inlet_pressure)
            .reduce(f64::min),
    };
    for segment in &case.segments {
        let record = Record { values: &segment.values, home: segment.home, ..record };
        suspects::check(&record, &segment.sources, Concern::Pipe)?;
        let mut run = pipe_run(&record, &segment.class)?;
        run.segment.heat = heat::heat(&record, &fluid, run.has_length)?
            .map(|heat| heat.share(1.0 / member.as_ref().map_or(1.0, |member| member.tubes)));
        if run.segment.heat.is_some() {
            heat::compare_ambients(&record, &case.segments)?;
        }
        if has_heat && heat::way(&record).is_none() {
            let text = "this segment was taken to lose no heat, though another does";
            record.tell(record.fault(
                Field::HeatTransfer,
                Code::Assumed,
                text,
                "give it its own, or 0",
            ));
        }
        if (case.segments.len() > 1 || member.is_some()) && !run.has_length {
            return Err(record.missing(Field::Length));
        } else if run.size == Size::ToChoose {
            let own = options::sizes(&record)?;
            let common = sizes.get_or_insert_with(|| own.clone());
            common.retain(|size| own.contains(size) && run.at(*size).is_some());
            if common.is_empty() {
                return Err(record.fault(
                    Field::Schedule,
                    Code::Invalid,
                    "none of the sizes to try is made in this schedule",
                    "choose another",
                ));
            }
        }
        let has_gas = || {
            fluid.can_flash()
                || fluid
                    .stream(known.pressure().unwrap_or(0.0), &mut Working::unread())
                    .is_ok_and(|stream| stream.gas.mass_flow > 0.0)
        };
        if let Some(device) = run.segment.parts.device.filter(|_| has_gas()) {
            beside::compare_ratio_of_heats(&record, &case.sources, device);
        }
        check_needs(&record, &run, &criteria, between.is_some() || is_thermosiphon)?;
        super::slope::check_joint(&record, &mut elevation);
        let says_total = |entry: &&Entry| {
            case.segments.len() > 1 && entry.origin.column.header.to_lowercase().contains("total")
        };
        if let Some(length) = record.find(Field::Length).filter(says_total) {
            record.tell(length.origin.finding(
                Code::Assumed,
                "this was taken as the segment's own length",
                "give each segment its own",
            ));
        }
        runs.push(run);
    }
    if criteria.max_drop.is_some() && !runs[0].has_length {
        let record = Record { values: &case.segments[0].values, ..record };
        return Err(record.fault(
            Field::Length,
            Code::Missing,
            "an allowable drop needs a length",
            "fill it in",
        ));
    }
    if let Some(limit) = record.find(Field::MaxMach).filter(|limit| {
        known == Known::Nothing && criteria.max_mach.is_some() && limit.rank.is_stated()
    }) {
        record.tell(limit.origin.finding(
            Code::NotUsed,
            "the Mach number was not checked, since no pressure is given",
            "give one",
        ));
    }
    record.excuse(&[Field::MeasuredDrop]);
    record.parsed(Field::Service, |_| Ok(())).ok();
    record.parsed(Field::Stream, |_| Ok(())).ok();
    let has_flows = between.is_none() && !is_thermosiphon && !fluid.is_nothing();
    let ready = Ready {
        member: member.map(Box::new),
        case: options::case(&record, fluid, known)?,
        criteria,
        runs,
        sizes: sizes.unwrap_or_default(),
        factor: 1.0,
        given_at,
        vapour_pressure: beside::vapour_pressure(&record, &case.sources),
        between,
        best: None,
        least_temperature: None,
        measured: record.find(Field::MeasuredDrop).map(|entry| {
            entry
                .origin
                .amount(Field::MeasuredDrop.quantities(), record.settings)
                .map(|amount| amount.value)
        }),
    };
    let name = rows.name.as_str();
    let factors = if has_flows {
        factors::factors(&record, name)?
    } else {
        vec![Factor::new((name.into(), 1.0))]
    };
    audit::audit(case, between.is_some(), &mut log.borrow_mut(), &list.settings);
    Ok((ready, factors))
}

/// What a run must give for the sake of the line's criteria, or of finding its flow.
fn check_needs(record: &Record, run: &PipeRun, criteria: &Criteria, finds_flow: bool) -> Read<()> {
    match run.size {
        _ if run.segment.pipe() == Err(Error::Heat) => {
            Err(record.refused(Field::BurialDepth, Error::Heat))
        }
        Size::Bore if criteria.max_lof.is_some() && run.segment.wall == 0.0 => {
            Err(record.refused(Field::WallThickness, Error::Wall))
        }
        Size::ToChoose if finds_flow => Err(record.fault(
            Field::Size,
            Code::Missing,
            "the flow can be found only in a pipe of a given size",
            "fill it in",
        )),
        _ if finds_flow && !run.has_length => Err(record.missing(Field::Length)),
        _ => Ok(()),
    }
}
