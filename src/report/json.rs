//! Results as JSON, in SI, with `null` for what was not calculated. Keys are only ever added.

use std::collections::{HashMap, HashSet};
use std::io::Write;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::output::{Sink, Written};
use super::table::{Entry, entries};
use crate::base::finding::{Finding, Place};
use crate::grid::sheet::Cell;
use crate::list::LineList;
use crate::list::find::lines::LineRows;
use crate::list::plan::cases::plan;
use crate::list::plan::pipe::Size;
use crate::list::plan::planned::Planned;
use crate::list::plan::record::Input;
use crate::list::vocabulary::field::Field;
use crate::piping::schedule::Wall;
use crate::study::digest::of_whole_list;
use crate::study::results::{CaseResult, LineResult, SegmentResult};
use crate::{Figure, PressureDrop, Quantity, UnitSystem};

pub(super) const FORMAT: u32 = 1;
/// Inputs are read again as they are written, for this many cases at a time, rather than kept.
const BATCH: usize = 512;

/// An input as it was resolved, in SI wherever its unit has a fixed size.
#[derive(Serialize, Deserialize)]
pub(super) struct Given {
    pub name: String,
    pub value: serde_json::Value,
    pub unit: String,
    from: String,
}

impl Given {
    fn of(input: &Input) -> Given {
        let (value, unit) = match (input.si, &input.value) {
            (Some((si, Quantity::Number)), _) => (si.into(), ""),
            (Some((si, quantity)), _) => {
                (UnitSystem::Si.unit(quantity).express(si).into(), UnitSystem::Si.symbol(quantity))
            }
            (None, Cell::Number(number)) => ((*number).into(), input.unit.as_str()),
            (None, other) => (other.text().into(), ""),
        };
        Given { name: input.label.into(), value, unit: unit.into(), from: input.origin.clone() }
    }

    pub fn quantity(&self) -> Option<Quantity> {
        let field = Field::ALL.iter().find(|field| field.header() == self.name)?;
        field
            .quantities()
            .iter()
            .copied()
            .find(|quantity| UnitSystem::Si.symbol(*quantity) == self.unit)
    }
}

/// For each case of a line.
pub(super) fn inputs_of(list: &LineList, line: &LineRows, result: &LineResult) -> Vec<Vec<Given>> {
    let of_case = |case: &Planned| {
        let factor =
            case.ready.as_ref().ok().map(|ready| ready.factor).filter(|factor| *factor != 1.0);
        let factor = factor.map(|factor| Given {
            name: "Factor on the flows given".into(),
            value: factor.into(),
            unit: String::new(),
            from: "case and margin".into(),
        });
        case.inputs.iter().map(Given::of).chain(factor).collect()
    };
    let planned = plan(list, line, true);
    match &result.placed {
        Some(placed) => {
            placed.scenarios.iter().map(|scenario| of_case(&planned[scenario.planned])).collect()
        }
        None => planned.iter().map(of_case).collect(),
    }
}

#[derive(Serialize)]
pub(super) struct Figures {
    /// Which leg of a routed segment this is.
    #[serde(skip_serializing_if = "Option::is_none")]
    leg: Option<&'static str>,
    pub bore_m: Option<f64>,
    pub nps: Option<f64>,
    pub schedule: Option<&'static str>,
    size_chosen: Option<bool>,
    pattern: Option<&'static str>,
    holdup: Option<f64>,
    velocity_m_s: Option<f64>,
    rho_v2_pa: Option<f64>,
    pub friction_pa_per_m: Option<f64>,
    friction_pa: Option<f64>,
    elevation_pa: Option<f64>,
    acceleration_pa: Option<f64>,
    pub total_pa: Option<f64>,
}

impl Figures {
    /// Those of the whole case, and of each segment if it has several.
    pub fn of_case(case: &CaseResult) -> (Figures, Vec<Figures>) {
        let segments = case.segments.iter().filter(|_| case.segments.len() > 1);
        (
            Figures { leg: None, ..Figures::new(case.segments.get(case.reference), case.drop) },
            segments.map(|segment| Figures::new(Some(segment), segment.drop)).collect(),
        )
    }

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
            leg: segment.and_then(|segment| Some(segment.leg?.name())),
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
    #[serde(flatten)]
    joined: Option<Joined<'a>>,
    #[serde(flatten)]
    more: More<'a>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    segments: Vec<Figures>,
    messages: Vec<String>,
    findings: Vec<Found<'a>>,
    inputs: &'a [Given],
}

/// Of a line in a network.
#[derive(Serialize)]
struct Joined<'a> {
    network: &'a str,
    from: &'a str,
    to: &'a str,
    max_inlet_pressure_pa: Option<f64>,
}

/// The flow if it was asked for, and each [`Figure`] under its own key.
struct More<'a>(&'a CaseResult);

impl Serialize for More<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let flow = self.0.flow.as_deref();
        let flows = [
            ("total_flow_kg_s", flow.map(|flow| flow.liquid + flow.gas)),
            ("liquid_flow_kg_s", flow.map(|flow| flow.liquid)),
            ("gas_flow_kg_s", flow.map(|flow| flow.gas)),
        ];
        serializer.collect_map(
            Figure::ALL.iter().map(|&figure| (figure.key(), self.0.figure(figure))).chain(flows),
        )
    }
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

fn line<'a>(list: &'a LineList, entry: &Entry<'a>, inputs: &'a [Vec<Given>]) -> Line<'a> {
    let (case, home) = (entry.case, entry.case.home(list));
    let (figures, segments) = Figures::of_case(case);
    let at = entry
        .line
        .cases
        .iter()
        .position(|other| std::ptr::eq(other, case))
        .expect("it is one of them");
    let joined = list.lines[entry.line_index].joined.zip(entry.line.placed.as_ref()).map(
        |((network, pipe), placed)| {
            let (network, limit) = (&list.networks[network], placed.scenarios[at].limit);
            Joined {
                network: &network.name,
                from: &network.ends[pipe][0],
                to: &network.ends[pipe][1],
                max_inlet_pressure_pa: limit,
            }
        },
    );
    Line {
        joined,
        line: &entry.line.name,
        case: &case.name,
        row: list.table.rows()[entry.row].index + 1,
        status: case.status.name(),
        governing: entry.is_governing(),
        method: case.method,
        figures,
        inlet_pressure_pa: case.inlet,
        outlet_pressure_pa: case.outlet,
        more: More(case),
        segments,
        inputs: &inputs[at],
        messages: case.messages().collect(),
        findings: case.findings.iter().map(|finding| found(finding, Some(&home))).collect(),
    }
}

/// One case to a line of text, so that a long list needs little memory and compares well.
pub(super) fn write(list: &LineList, results: &[LineResult], sink: &mut Sink) -> Written {
    let general = of_whole_list(list, results);
    write!(
        sink,
        "{{\"format\": {FORMAT}, \"notices\": {}, \"findings\": {}, \"lines\": [",
        serde_json::to_string(&general.iter().map(Finding::to_string).collect::<Vec<_>>())?,
        serde_json::to_string(
            &general.iter().map(|finding| found(finding, None)).collect::<Vec<_>>()
        )?
    )?;
    let cases: Vec<Entry> = entries(results).into_iter().filter(|entry| entry.is_first).collect();
    let mut separator = "\n";
    for batch in cases.chunks(BATCH) {
        let lines: HashSet<usize> = batch.iter().map(|entry| entry.line_index).collect();
        let inputs: HashMap<usize, _> = lines
            .into_par_iter()
            .map(|at| (at, inputs_of(list, &list.lines[at], &results[at])))
            .collect();
        let text =
            |entry: &Entry| serde_json::to_string(&line(list, entry, &inputs[&entry.line_index]));
        for text in batch.par_iter().map(text).collect::<Result<Vec<_>, _>>()? {
            write!(sink, "{}{text}", std::mem::replace(&mut separator, ",\n"))?;
        }
    }
    Ok(sink.write_all(b"\n]}\n")?)
}
