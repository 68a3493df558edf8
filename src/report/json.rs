//! Results as JSON, in SI, with `null` for what was not calculated. Keys are only ever added.

use std::io::Write;

use serde::Serialize;

use super::output::{Sink, Written};
use super::table::{Entry, entries};
use crate::PressureDrop;
use crate::base::finding::{Finding, Place};
use crate::list::LineList;
use crate::list::plan::pipe::Size;
use crate::list::vocabulary::field::Field;
use crate::piping::schedule::Wall;
use crate::study::results::{LineResult, SegmentResult};

const FORMAT: u32 = 1;

#[derive(Serialize)]
struct Figures {
    bore_m: Option<f64>,
    nps: Option<f64>,
    schedule: Option<&'static str>,
    size_chosen: Option<bool>,
    pattern: Option<&'static str>,
    holdup: Option<f64>,
    velocity_m_s: Option<f64>,
    rho_v2_pa: Option<f64>,
    friction_pa_per_m: Option<f64>,
    friction_pa: Option<f64>,
    elevation_pa: Option<f64>,
    acceleration_pa: Option<f64>,
    total_pa: Option<f64>,
}

impl Figures {
    fn new(segment: Option<&SegmentResult>, drop: Option<PressureDrop>) -> Figures {
        let point = segment.and_then(|segment| segment.point);
        let (nps, schedule) = match segment.map(|segment| segment.size) {
            Some(Size::Nominal(size, Wall::Schedule(schedule))) => {
                (Some(size.nps()), Some(schedule.name()))
            }
            Some(Size::Nominal(size, _)) => (Some(size.nps()), None),
            _ => (None, None),
        };
        Figures {
            bore_m: segment.map(|segment| segment.bore),
            nps,
            schedule,
            size_chosen: segment.map(|segment| segment.chosen),
            pattern: point.map(|point| point.pattern.name()),
            holdup: point.map(|point| point.holdup),
            velocity_m_s: point.map(|point| point.velocity),
            rho_v2_pa: point.map(|point| point.rho_v2),
            friction_pa_per_m: point.map(|point| point.gradient),
            friction_pa: drop.map(|drop| drop.friction),
            elevation_pa: drop.map(|drop| drop.elevation),
            acceleration_pa: drop.map(|drop| drop.acceleration),
            total_pa: drop.map(|drop| drop.total()),
        }
    }
}

#[derive(Serialize)]
struct Line<'a> {
    line: &'a str,
    case: &'a str,
    row: u32,
    status: &'static str,
    governing: bool,
    method: Option<&'static str>,
    #[serde(flatten)]
    figures: Figures,
    inlet_pressure_pa: Option<f64>,
    outlet_pressure_pa: Option<f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    segments: Vec<Figures>,
    messages: Vec<String>,
    findings: Vec<Found<'a>>,
}

#[derive(Serialize)]
struct Found<'a> {
    code: &'static str,
    severity: &'static str,
    cell: Option<String>,
    column: Option<&'a str>,
    text: String,
    cure: String,
}

/// `home` is the cell to give if the finding has none of its own.
fn found<'a>(finding: &'a Finding, home: Option<&Place>) -> Found<'a> {
    Found {
        code: finding.code.name(),
        severity: finding.severity().name(),
        cell: finding.place.as_deref().or(home).map(|place| place.cell.clone()),
        column: finding.place.as_ref().map(|place| place.header.as_str()),
        text: finding.text(),
        cure: finding.cure(),
    }
}

fn line<'a>(list: &LineList, entry: &Entry<'a>) -> Line<'a> {
    let (case, home) =
        (entry.case, list.table.row_place(&list.table.rows()[entry.row], Field::Line));
    let segments = case.segments.iter().filter(|_| case.segments.len() > 1);
    Line {
        line: &entry.line.name,
        case: &case.name,
        row: list.table.rows()[entry.row].index + 1,
        status: case.status.name(),
        governing: entry.is_governing(),
        method: case.method,
        figures: Figures::new(case.segments.get(case.reference), case.drop),
        inlet_pressure_pa: case.inlet,
        outlet_pressure_pa: case.outlet,
        segments: segments.map(|segment| Figures::new(Some(segment), segment.drop)).collect(),
        messages: case.messages().collect(),
        findings: case.findings.iter().map(|finding| found(finding, Some(&home))).collect(),
    }
}

/// One case to a line of text, so that a long list needs little memory and compares well.
pub(super) fn write(list: &LineList, results: &[LineResult], sink: &mut Sink) -> Written {
    write!(
        sink,
        "{{\"format\": {FORMAT}, \"notices\": {}, \"findings\": {}, \"lines\": [",
        serde_json::to_string(&list.findings.iter().map(Finding::to_string).collect::<Vec<_>>())?,
        serde_json::to_string(
            &list.findings.iter().map(|finding| found(finding, None)).collect::<Vec<_>>()
        )?
    )?;
    let cases = entries(results).into_iter().filter(|entry| entry.is_first);
    for (index, entry) in cases.enumerate() {
        sink.write_all(if index == 0 { b"\n" } else { b",\n" })?;
        serde_json::to_writer(&mut *sink, &line(list, &entry))?;
    }
    Ok(sink.write_all(b"\n]}\n")?)
}
