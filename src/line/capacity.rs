//! The largest flow that a line carries within an allowed drop.

use super::march::march;
use super::{Case, PressureDrop, Segment};
use crate::base::numeric::positive;
use crate::base::status::{Error, Result, Warnings};
use crate::base::working::Working;

/// The largest factor on the case's flows for which the total drop is within `allowed_drop` (Pa).
///
/// The drop need not rise with the flow, since a slow riser fills with liquid. So the search starts
/// from a flow that is surely too great and comes down in steps of 5 % before it closes in.
/// If the line chokes first, the factor is the one that just chokes it, with a warning.
pub fn largest_flow(
    segments: &[Segment],
    case: &Case,
    allowed_drop: f64,
    working: &mut Working,
) -> Result<f64> {
    positive(allowed_drop, Error::Limit)?;
    let drop_at = |factor: f64| -> Result<Option<PressureDrop>> {
        Ok(march(segments, &case.scaled(factor), &mut Working::unread())?.outcome.ok())
    };
    let is_allowed =
        |factor| drop_at(factor).map(|drop| drop.is_some_and(|drop| drop.total() <= allowed_drop));

    // Friction only grows from here, and by itself already outweighs anything that is regained.
    let mut too_great = None;
    for factor in (0..60).map(|doublings| 2f64.powi(doublings)) {
        if drop_at(factor)?.is_none_or(|drop| {
            drop.friction > 2.0 * allowed_drop && drop.total() > 2.0 * allowed_drop
        }) {
            too_great = Some(factor);
            break;
        }
    }
    let mut high = too_great.ok_or(Error::Length)?;
    let mut found = None;
    for _ in 0..500 {
        if is_allowed(0.95 * high)? {
            found = Some(0.95 * high);
            break;
        }
        high *= 0.95;
    }
    let mut low = found.ok_or(Error::NoFlowPasses)?;
    for _ in 0..30 {
        let middle = 0.5 * (low + high);
        *(if is_allowed(middle)? { &mut low } else { &mut high }) = middle;
    }
    if drop_at(high)?.is_none() {
        working.warn(
            Warnings::BOUNDED,
            "The line chokes or runs out of pressure before it uses the allowed drop.",
        );
    }
    march(segments, &case.scaled(low), working)?;
    Ok(low)
}
