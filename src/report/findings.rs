//! The sheet of findings: one to a row, each once for its line.

use rust_xlsxwriter::Worksheet;

use super::style::{Drawn, text_rows};
use super::table::Value;
use crate::base::finding::{Finding, Place, listed};
use crate::list::LineList;
use crate::study::digest::{Shared, of_whole_list};
use crate::study::results::LineResult;

const COLUMNS: [(&str, u16); 7] = [
    ("Line", 16),
    ("Case", 16),
    ("Severity", 11),
    ("Code", 16),
    ("Cell", 24),
    ("Finding", 62),
    ("Cure", 42),
];

fn row<'a>(line: &'a str, cases: String, finding: &Finding, home: Option<Place>) -> Vec<Value<'a>> {
    let cell = finding
        .place
        .as_ref()
        .map(ToString::to_string)
        .or(home.map(|place| place.cell))
        .unwrap_or_default();
    let (severity, code) = (finding.severity().name(), finding.code.name());
    vec![
        line.into(),
        cases.into(),
        severity.into(),
        code.into(),
        cell.into(),
        finding.text().into(),
        finding.cure().into(),
    ]
}

fn of_line<'a>(list: &LineList, line: &'a LineResult) -> Vec<Vec<Value<'a>>> {
    let one = |shared: Shared| {
        let home = shared.finding.place.is_none().then(|| shared.cases[0].home(list));
        let names = shared.case_names();
        let cases = match &names[1..] {
            [] => names[0].into(),
            others => format!("{}; also {}", names[0], listed(others, 8)),
        };
        row(&line.name, cases, shared.finding, home)
    };
    line.findings().into_iter().map(one).collect()
}

pub(super) fn write(sheet: &mut Worksheet, list: &LineList, results: &[LineResult]) -> Drawn {
    let general = of_whole_list(list, results);
    let general = general.iter().map(|finding| row("(whole list)", String::new(), finding, None));
    text_rows(
        sheet,
        "Findings",
        &COLUMNS,
        general.chain(results.iter().flat_map(|line| of_line(list, line))),
    )
}
