//! What a line's cases come to: the case that speaks for it, its reason, and each finding once.

use std::collections::HashMap;

use super::results::{CaseResult, LineResult, Status};
use crate::Criterion;
use crate::base::finding::{Code, Finding, Place, Severity};
use crate::list::LineList;
use crate::list::vocabulary::field::Field;

/// After the footnote to Kern's table 1.
const SLUG_REMEDIES: &str = "Kern's remedies are a smaller pipe if the drop allows, parallel lines, a valved auxiliary line \
                             to adjust the flows, a low-point drain or bypass, or a layout without pockets";
const LONGEST_REASON: usize = 110;

/// A finding that several cases share, but for its figures. Those are the first case's.
pub struct Shared<'a> {
    pub finding: &'a Finding,
    pub cases: Vec<&'a CaseResult>,
}

impl LineResult {
    /// The position of the case with the worst verdict; among equals, the governing one or else the first.
    pub(crate) fn leading(&self) -> usize {
        let weight = |at: &usize| (self.cases[*at].status, self.governing == Some(*at));
        (0..self.cases.len()).rev().max_by_key(weight).unwrap_or(0)
    }

    /// The criterion that any case comes nearest to or breaks most, and the share used if it has a figure.
    pub(crate) fn nearest_limit(&self) -> Option<(&'static str, Option<f64>)> {
        let (criterion, used) =
            self.cases.iter().filter_map(|case| case.nearest).max_by(|a, b| a.1.total_cmp(&b.1))?;
        let is_measured =
            ![Criterion::Carries, Criterion::NoSlug, Criterion::Turndown].contains(&criterion);
        Some((criterion.describe().0, Some(used).filter(|used| is_measured && used.is_finite())))
    }

    /// Each finding once, the most serious first.
    pub(crate) fn findings(&self) -> Vec<Shared<'_>> {
        let leading = self.leading();
        let cases = self
            .cases
            .get(leading)
            .into_iter()
            .chain(&self.cases[..leading])
            .chain(self.cases.iter().skip(leading + 1));
        let (mut groups, mut positions) =
            (Vec::<Vec<(&CaseResult, &Finding)>>::new(), HashMap::new());
        for case in cases {
            // Two alike in one case, as for two segments, stay two.
            let mut counts = HashMap::new();
            for finding in &case.findings {
                let words = finding
                    .text()
                    .replace(|letter: char| letter.is_ascii_digit() || letter == '.', "");
                let kind = (finding.code, finding.place.as_deref(), words);
                let count =
                    *counts.entry(kind.clone()).and_modify(|count| *count += 1).or_insert(0);
                let at = *positions.entry((kind, count)).or_insert(groups.len());
                groups.extend((at == groups.len()).then(Vec::new));
                groups[at].push((case, finding));
            }
        }
        let mut shared: Vec<Shared> = groups.into_iter().map(shared).collect();
        shared.sort_by_key(|shared| shared.finding.severity());
        shared
    }

    /// In a few words, why the line has its verdict, or what to check if it passes.
    pub fn reason(&self) -> String {
        let severity = match self.status() {
            Status::Error => Severity::Error,
            Status::Fail => Severity::Failure,
            Status::Pass => Severity::Warning,
        };
        let mut briefs: Vec<String> = Vec::new();
        let mut findings: Vec<&Finding> = self
            .cases
            .iter()
            .flat_map(|case| &case.findings)
            .filter(|finding| finding.severity() == severity)
            .collect();
        // These are common, and would push the others out.
        findings.sort_by_key(|finding| (finding.code == Code::Caution, is_of_a_boundary(finding)));
        for finding in findings {
            briefs.extend(Some(brief(finding)).filter(|brief| !briefs.contains(brief)));
            if severity == Severity::Error || briefs.len() > 20 {
                break;
            }
        }
        let reason = match severity {
            Severity::Warning if !briefs.is_empty() => format!("Check: {}", briefs.join("; ")),
            _ => briefs.join("; "),
        };
        match reason.char_indices().nth(LONGEST_REASON) {
            Some((cut, _)) => format!("{}...", &reason[..cut]),
            None => reason,
        }
    }
}

impl Shared<'_> {
    pub fn case_names(&self) -> Vec<&str> {
        self.cases.iter().map(|case| case.name.as_str()).collect()
    }
}

impl CaseResult {
    /// The cell to give for a finding that has none of its own.
    pub(crate) fn home(&self, list: &LineList) -> Place {
        list.table.row_place(&list.table.rows()[self.rows[0].row], Field::Line)
    }

    /// Of several segments, the one whose figures bear most on the nearest limit.
    pub(crate) fn telling_segment(&self) -> Option<usize> {
        let steepness =
            |at: &usize| self.segments[*at].point.map_or(f64::NEG_INFINITY, |point| point.gradient);
        let steepest =
            || (0..self.segments.len()).rev().max_by(|a, b| steepness(a).total_cmp(&steepness(b)));
        self.nearest_in.map(|at| at as usize).or_else(steepest).filter(|_| self.segments.len() > 1)
    }
}

fn shared<'a>(mut group: Vec<(&'a CaseResult, &'a Finding)>) -> Shared<'a> {
    // Supports are designed for the greatest force, whichever case governs the size.
    if group[0].1.code == Code::SlugForce {
        let force = |case: &CaseResult| case.slug_force.unwrap_or(0.0);
        group.sort_by(|a, b| force(b.0).total_cmp(&force(a.0)));
    }
    Shared { finding: group[0].1, cases: group.iter().map(|(case, _)| *case).collect() }
}

fn is_of_a_boundary(finding: &Finding) -> bool {
    finding.code == Code::Caution && finding.text().contains("near a boundary")
}

fn brief(finding: &Finding) -> String {
    let text = finding.text();
    match finding.code {
        Code::Limit => text.split(':').next().unwrap_or_default().into(),
        Code::CannotCarry => "Cannot carry the flow".into(),
        Code::BackPressure => "Needs more pressure than there is".into(),
        Code::NoSize => "No size meets every criterion".into(),
        Code::MethodDecides => "fails at the band's upper end".into(),
        Code::RouteDecides => "a riser would change it".into(),
        Code::Sonic => "sonic flow".into(),
        Code::PossibleInput => "an unread column".into(),
        Code::NotUsed => "an unused value".into(),
        Code::Assumed => "an assumption".into(),
        Code::Carried => "carried properties".into(),
        Code::Boils => "the liquid boils".into(),
        Code::Caution if is_of_a_boundary(finding) => "near a boundary".into(),
        Code::Caution => {
            let clause =
                text.split([';', ',', ':']).next().unwrap_or_default().trim_end_matches('.');
            let mut letters = clause.chars();
            match clause.split(' ').next() {
                // Martinelli's parameter, which in lower case is the vapour fraction.
                Some("X") => clause.into(),
                _ => {
                    letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect()
                }
            }
        }
        code if code.severity() == Severity::Warning => code.name().replace('-', " "),
        _ => {
            finding.place.as_ref().map_or(String::new(), |place| format!("{}: ", place.cell))
                + text.trim_end_matches('.')
        }
    }
}

/// The findings that belong to no one line.
pub(crate) fn of_whole_list(list: &LineList, results: &[LineResult]) -> Vec<Finding> {
    list.findings.iter().cloned().chain(general_advice(results)).collect()
}

/// What holds for many lines, and so is said once.
pub fn general_advice(results: &[LineResult]) -> Option<Finding> {
    let is_of_slugs = |finding: &Finding| {
        finding.code == Code::SlugForce
            || (finding.code == Code::NoSize
                && finding.text().contains(Criterion::NoSlug.describe().0))
    };
    let mut findings = results.iter().flat_map(|line| &line.cases).flat_map(|case| &case.findings);
    findings
        .any(is_of_slugs)
        .then(|| Finding::new(Code::Remark, "Slug flow bears on some lines", SLUG_REMEDIES))
}
