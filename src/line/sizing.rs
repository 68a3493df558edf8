//! Choosing the smallest standard size that passes in every case.

use super::criteria::{Criteria, Criterion, Depth, judge, screen};
use super::{Case, Segment};
use crate::base::status::{Error, Result};
use crate::base::working::Working;
use crate::piping::schedule::{NominalSize, Schedule};

/// One case of the line that is being sized.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Duty {
    /// The line. Each segment with a bore of 0 takes the size that is tried.
    pub segments: Vec<Segment>,
    /// What flows, and how it is calculated.
    pub case: Case,
    /// What it must meet.
    pub criteria: Criteria,
}

impl Duty {
    /// A case of a line, with what it must meet.
    pub fn new(segments: Vec<Segment>, case: Case, criteria: Criteria) -> Duty {
        Duty { segments, case, criteria }
    }

    /// The line with `bore` in each segment that has none.
    pub fn at_bore(&self, bore: f64) -> Vec<Segment> {
        self.segments
            .iter()
            .map(|one| Segment { bore: if one.bore == 0.0 { bore } else { one.bore }, ..*one })
            .collect()
    }
}

/// A size that was tried, and the first thing found wrong with it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Rejection {
    /// The size.
    pub size: NominalSize,
    /// The index of the case that fails.
    pub case: usize,
    /// What it breaks.
    pub criterion: Criterion,
}

/// The result of trying each size.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Selection {
    /// The smallest size that passes in every case, and its bore in m.
    pub chosen: Option<(NominalSize, f64)>,
    /// Every smaller size, or every size if none passes.
    pub rejected: Vec<Rejection>,
    /// The index of the case that fails worst in the next size down, or else of the one that comes
    /// nearest to a limit. There is none if no size passes.
    pub governing: Option<usize>,
}

/// Tries each of `pipes` that is made, in the order given, and stops at the first pass.
///
/// There is no shortcut, since a larger pipe can fail where a smaller one passes: it may slug,
/// or hold more liquid in a riser.
pub fn select_size(duties: &[Duty], pipes: &[(NominalSize, Schedule)]) -> Result<Selection> {
    if duties.is_empty() {
        return Err(Error::Count);
    }
    duties.iter().try_for_each(|duty| duty.criteria.validate())?;
    let mut rejected: Vec<Rejection> = Vec::new();
    let mut smaller_bore = None;
    for &(size, schedule) in pipes {
        let Ok(bore) = size.bore(schedule) else { continue };
        if let Some((case, criterion)) = first_failure(duties, bore)? {
            rejected.push(Rejection { size, case, criterion });
            smaller_bore = Some(bore);
            continue;
        }

        return Ok(Selection {
            chosen: Some((size, bore)),
            rejected,
            governing: Some(hardest_case(duties, smaller_bore.unwrap_or(bore))),
        });
    }
    if rejected.is_empty() {
        Err(Error::NotInSchedule)
    } else {
        Ok(Selection { chosen: None, rejected, governing: None })
    }
}

/// The cheap checks come first, in every case, since most sizes fail one of them.
fn first_failure(duties: &[Duty], bore: f64) -> Result<Option<(usize, Criterion)>> {
    let lines: Vec<Vec<Segment>> = duties.iter().map(|duty| duty.at_bore(bore)).collect();
    for depth in [Some(Depth::Velocity), Some(Depth::Everything), None] {
        for (index, (duty, line)) in duties.iter().zip(&lines).enumerate() {
            let broken = match depth {
                Some(depth) => screen(line, &duty.case, &duty.criteria, depth),
                None => judge(line, &duty.case, &duty.criteria, &mut Working::unread()).map(
                    |assessment| {
                        assessment
                            .checks
                            .iter()
                            .find(|check| !check.passes)
                            .map(|check| check.criterion)
                    },
                ),
            };
            match broken {
                Ok(None) => {}
                Ok(Some(criterion)) => return Ok(Some((index, criterion))),
                // Marching back through too small a pipe can raise the pressure beyond any sense.
                Err(Error::GasNotLighter | Error::SteamRange) if depth.is_none() => {
                    return Ok(Some((index, Criterion::Carries)));
                }
                Err(error) => return Err(error),
            }
        }
    }
    Ok(None)
}

fn hardest_case(duties: &[Duty], bore: f64) -> usize {
    if duties.len() == 1 {
        return 0;
    }
    let usage = |duty: &Duty| {
        let assessed =
            judge(&duty.at_bore(bore), &duty.case, &duty.criteria, &mut Working::unread());
        assessed.map_or(f64::INFINITY, |assessment| assessment.usage())
    };
    greatest(duties.iter().map(usage))
}

/// The index of the first greatest value.
pub(crate) fn greatest(values: impl Iterator<Item = f64>) -> usize {
    values
        .enumerate()
        .fold((0, f64::NEG_INFINITY), |best, next| if next.1 > best.1 { next } else { best })
        .0
}
