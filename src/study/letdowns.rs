//! Sonic exits, valves and orifices as findings, in the user's units.

use super::results::{CaseResult, Solved};
use crate::base::finding::{Code, Finding};
use crate::list::display::{DisplayUnits, rounded};
use crate::piping::device::Rating;
use crate::piping::valve::CV_PER_KV;
use crate::{Known, Letdown, Quantity, Restriction};

pub(super) fn of_letdown(
    letdown: &Letdown,
    known: Known,
    solved: &Solved,
    result: &CaseResult,
    units: &DisplayUnits,
) -> Finding {
    let [upstream, downstream] = [letdown.upstream, letdown.downstream]
        .map(|pressure| units.show(pressure, Quantity::Pressure));
    let drop = units.show(letdown.drop(), Quantity::PressureDrop);
    let place = match letdown.segment + 1 == solved.segments.len() {
        true => "the end of the line".into(),
        false => format!(
            "the end of segment {}, {} from the inlet",
            result.segments[letdown.segment].run + 1,
            units.show(letdown.distance, Quantity::Length)
        ),
    };
    let (name, size) = match letdown.restriction {
        Restriction::Valve { kv } => {
            ("valve", format!("Cv {} (Kv {})", rounded(CV_PER_KV * kv, 3), rounded(kv, 3)))
        }
        Restriction::Orifice { bore } => {
            ("orifice", format!("a bore of {}", units.show(bore, Quantity::Diameter)))
        }
        _ => {
            let change = units.show(letdown.drop().abs(), Quantity::PressureDrop);
            let way = if letdown.drop() < 0.0 { "regained" } else { "lost" };
            let text = format!(
                "The flow is sonic at {place}: the pipe ends at {upstream}, and {change} is {way} beyond it"
            );
            let has_exit = solved.segments[letdown.segment].parts.has_exit();
            let cure = if has_exit {
                "that is the exit's loss, so take exit out of the Fittings, or it counts twice"
            } else {
                ""
            };
            return Finding::new(Code::Sonic, text, cure);
        }
    };
    let device = solved.segments[letdown.segment]
        .parts
        .device
        .expect("a let-down that is not sonic has one");
    let ends = if known == Known::Nothing {
        String::new()
    } else {
        format!(", from {upstream} to {downstream}")
    };
    let what = match device.rating {
        Rating::Size(_) => format!("has {size} and takes {drop}{ends}"),
        Rating::Drop(_) => format!("needs {size} to take {drop}{ends}"),
    };
    let text = format!("The {name} at {place} {what} ({})", device.coefficients());
    match letdown.is_choked {
        true => {
            Finding::new(Code::Sonic, format!("{text}. It is choked"), "check its noise and trim")
        }
        false => Finding::new(Code::Device, text, ""),
    }
}
