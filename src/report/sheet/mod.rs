//! The calculation sheet of one line, for a checker to sign.

mod accuracy;
mod charts;
mod comparisons;
mod map_outline;
mod page;
mod results;
mod working;

use rust_xlsxwriter::Worksheet;

use super::style::Drawn;
use super::table::Value;
use crate::line::march::Run;
use crate::list::LineList;
use crate::list::display::DisplayUnits;
use crate::list::find::rows::LineRows;
use crate::list::plan::cases::Ready;
use crate::study::calculate::calculate;
use crate::study::results::{CaseDetail, CaseResult, LineResult, Solved, known_end};
use crate::{Flow, Known, Quantity, UnitSystem, Working};
use page::{Look, Page, plain};

/// A case that has figures.
#[derive(Clone, Copy)]
struct Worked<'a> {
    result: &'a CaseResult,
    ready: &'a Ready,
    solved: &'a Solved,
}

impl Worked<'_> {
    /// The flow in a segment: at the known end, or else at the first point with two phases.
    fn two_phase_flow(&self, segment: usize) -> Option<Flow> {
        let (duty, assessment) = (&self.ready.duty.case, &self.solved.assessment);
        let run = Run::new(duty, &self.solved.segments, segment).ok()?;
        let others =
            assessment.profile.stations.iter().rev().filter(|station| station.segment == segment);
        let stations = known_end(assessment, duty.known, segment)
            .map(|(station, _)| station)
            .into_iter()
            .chain(others);
        let pressures = stations
            .map(|station| if duty.known == Known::Nothing { 0.0 } else { station.pressure });
        pressures
            .filter_map(|pressure| run.flow(pressure, &mut Working::unread()).ok())
            .find(Flow::is_two_phase)
    }
}

/// Everything that the parts of a sheet draw on.
struct Subject<'a> {
    list: &'a LineList,
    units: &'a DisplayUnits,
    line: &'a LineResult,
    details: &'a [CaseDetail],
    worked: Vec<Worked<'a>>,
    /// The index of the case whose working is shown: the governing one if there is one.
    shown: usize,
}

impl<'a> Subject<'a> {
    fn shown(&self) -> Option<Worked<'a>> {
        self.worked
            .iter()
            .copied()
            .find(|case| std::ptr::eq(case.result, &self.line.cases[self.shown]))
    }

    fn number(&self, si: impl Into<Option<f64>>, quantity: Quantity) -> Value<'static> {
        si.into().map(|si| self.units.express(si, quantity)).into()
    }

    /// A column's title with its unit on a second line.
    fn titled(&self, title: &str, quantity: Quantity) -> String {
        format!("{title}\n{}", self.units.label(quantity))
    }
}

pub(super) fn draw(list: &LineList, rows: &LineRows, name: &str) -> Drawn<Worksheet> {
    let (line, details) = calculate(list, rows, true);
    let worked = line.cases.iter().zip(&details).filter_map(|(result, detail)| {
        Some(Worked { result, ready: detail.ready.as_ref()?, solved: detail.solved.as_ref()? })
    });
    let shown =
        line.governing.or(details.iter().position(|detail| detail.solved.is_some())).unwrap_or(0);
    let subject = Subject {
        list,
        units: &list.units,
        line: &line,
        details: &details,
        worked: worked.collect(),
        shown,
    };

    let mut page = Page::new(name)?;
    title_block(&mut page, &subject)?;
    results::cases(&mut page, &subject)?;
    results::segments(&mut page, &subject)?;
    results::criteria(&mut page, &subject)?;
    results::messages(&mut page, &subject)?;
    working::inputs_and_working(&mut page, &subject)?;
    comparisons::methods(&mut page, &subject)?;
    comparisons::sizes(&mut page, &subject)?;
    comparisons::capacity(&mut page, &subject)?;
    charts::draw(&mut page, &subject, name)?;
    page.finish(list.units.system == UnitSystem::Us)
}

fn title_block(page: &mut Page, subject: &Subject) -> Drawn {
    let (line, project) = (subject.line, &subject.list.settings.project);
    let label = |width, text: &'static str| (width, text.into(), Look::Bold);
    let verdict = line.status().name().to_uppercase();
    page.row([
        (22, format!("Line sizing calculation: {}", line.name).into(), Look::Title),
        (4, verdict.into(), Look::Verdict(line.status())),
    ])?;
    page.row([
        label(3, "Project"),
        plain(14, project.name.as_str()),
        label(3, "Revision"),
        plain(6, project.revision.as_str()),
    ])?;
    let source = format!("{}, sheet {}", subject.list.file_name, subject.list.table.sheet.name);
    let source = if subject.list.file_name == subject.list.table.sheet.name {
        subject.list.file_name.clone()
    } else {
        source
    };
    page.row([
        label(3, "Line list"),
        plain(14, source),
        label(3, "Program"),
        plain(6, super::PROGRAM),
    ])?;
    page.row([
        label(3, "Prepared\nand date"),
        plain(5, ""),
        label(3, "Checked\nand date"),
        plain(6, ""),
        label(3, "Approved\nand date"),
        plain(6, ""),
    ])
}
