//! The most back pressure that a relief valve at a line's inlet allows.

use super::record::Record;
use crate::Known;
use crate::base::finding::{Code, Read};
use crate::base::units::{ATMOSPHERE, Quantity};
use crate::grid::sheet::Cell;
use crate::list::resolve::origin::Basis;
use crate::list::resolve::values::Entry;
use crate::list::vocabulary::field::Field;

/// Of the set pressure, for a conventional relief valve.
const USUAL_BACK_PRESSURE: f64 = 0.1;

/// A pressure, or a share of the set pressure in gauge terms.
pub(super) fn limit(record: &Record) -> Read<Option<f64>> {
    let set = || record.checked(Field::SetPressure, |set| set > ATMOSPHERE, "above the atmosphere");
    let is_a_share = record
        .peek(Field::BackPressure)
        .is_some_and(|taken| taken.amount.basis == Basis::Of(Quantity::Number));
    // A share that is set for many lines is meant for those with a valve.
    let stated = record.find(Field::BackPressure).filter(|entry| {
        entry.rank.is_stated() || !is_a_share || record.find(Field::SetPressure).is_some()
    });
    let share = match stated
        .map(|_| record.valid(Field::BackPressure, |value| value > 0.0, "above zero"))
        .transpose()?
        .flatten()
    {
        Some(taken) if taken.amount.basis != Basis::Of(Quantity::Number) => {
            record.excuse(&[Field::SetPressure]);
            return Ok(Some(taken.amount.value));
        }
        Some(taken) if taken.amount.unit_text.contains('%') && taken.amount.value < 1.0 => {
            taken.amount.value
        }
        Some(taken) => {
            return Err(taken.entry.origin.finding(
                Code::Unit,
                "this is neither a pressure nor a percentage of the set pressure",
                "give it a unit such as barg, or % for a share below 100",
            ));
        }
        None if record.find(Field::SetPressure).is_none() => return Ok(None),
        None => {
            record.keep_default(
                Field::BackPressure,
                || Cell::Number(100.0 * USUAL_BACK_PRESSURE),
                "%",
            );
            record.tell(record.fault(
                Field::SetPressure,
                Code::Remark,
                "the back pressure may be 10 % of this, as for a conventional valve",
                "give any other share under Allowable back pressure",
            ));
            USUAL_BACK_PRESSURE
        }
    };
    Ok(Some(
        ATMOSPHERE
            + share * (set()?.ok_or_else(|| record.missing(Field::SetPressure))? - ATMOSPHERE),
    ))
}

/// For a line in no network. Lists keep these columns for their valves' other lines too, so
/// there is no default, and a value that cannot serve is a warning.
pub(super) fn limit_of_lone_line(record: &Record, known: Known) -> Option<f64> {
    record.excuse(&[Field::SetPressure, Field::BackPressure]);
    let warn = |entry: &Entry, text: &str, cure| {
        record.tell(entry.origin.finding(Code::NotUsed, text, cure));
        None
    };
    let Some(entry) = record.find(Field::BackPressure) else {
        let may_be_a_tail_pipe =
            matches!(known, Known::Outlet(_)) && !record.states(Field::MaxInletPressure);
        let set = record.find(Field::SetPressure).filter(|_| may_be_a_tail_pipe)?;
        let cure =
            "if the line is this valve's tail pipe, give an Allowable back pressure, such as 10 %";
        return warn(set, "the back pressure was not checked, since it has no limit", cure);
    };
    let cure = "for a tail pipe, give the pressure that it leads into as Outlet pressure, and no Inlet pressure";
    match known {
        Known::Outlet(_) => limit(record).unwrap_or_else(|fault| {
            let text = format!(
                "the back pressure was not checked, since it cannot be worked out: {fault}"
            );
            warn(entry, text.trim_end_matches('.'), "")
        }),
        _ if !entry.rank.is_stated() => None,
        Known::Inlet(inlet)
            if limit(record).is_ok_and(|limit| limit.is_some_and(|limit| inlet > limit)) =>
        {
            warn(
                entry,
                "the Inlet pressure is above this, so if the line is the valve's tail pipe, it fails",
                cure,
            )
        }
        _ => warn(
            entry,
            "the back pressure was not checked, since the line has no Outlet pressure",
            cure,
        ),
    }
}
