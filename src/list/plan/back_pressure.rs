//! The most back pressure that a relief valve at a line's inlet allows.

use super::record::Record;
use crate::Known;
use crate::base::finding::{Code, Read};
use crate::base::units::{ATMOSPHERE, Quantity};
use crate::grid::sheet::Cell;
use crate::list::resolve::origin::Basis;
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
    let entry = record.find(Field::BackPressure)?;
    let (why, cure) = match known {
        Known::Outlet(_) => match limit(record) {
            Ok(limit) => return limit,
            Err(fault) => (format!("it cannot be worked out: {fault}"), ""),
        },
        _ if !entry.rank.is_stated() => return None,
        _ => (
            "the line has no Outlet pressure".into(),
            "for a tail pipe, give the pressure that it leads into, and no Inlet pressure",
        ),
    };
    let text = format!("the back pressure was not checked, since {}", why.trim_end_matches('.'));
    record.tell(entry.origin.finding(Code::NotUsed, text, cure));
    None
}
