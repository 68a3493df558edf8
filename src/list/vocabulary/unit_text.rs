//! A unit as a list gives it: known, missing, unknown, or a pressure that does not say its datum.

use crate::base::units::{Quantity, Unit};
use crate::list::settings::{Datum, Settings};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum UnitReading {
    Known(Quantity, Unit),
    /// Bare Pa, kPa or MPa: absolute, as in SI, and the user is told so.
    PresumedAbsolute(Unit),
    /// Bare bar, psi or kgf/cm2, which are as often gauge as absolute.
    NoDatum,
    Missing,
    Unknown,
}

/// Reads `text` as a unit of the first of `quantities` that it fits.
pub fn read_unit(text: &str, quantities: &[Quantity], settings: &Settings) -> UnitReading {
    let spellings = [settings.unit(text), Some(text), text.strip_prefix("in ")];
    for spelling in spellings.into_iter().flatten() {
        // `kg_h` and `kg h` reach us as two words.
        for spelling in [spelling, &spelling.replace(" per ", "/").replace(' ', "/")] {
            for &quantity in quantities {
                if let Some(unit) = Unit::parse(spelling, quantity) {
                    return UnitReading::Known(quantity, unit);
                }
            }
        }
    }
    let text = settings.unit(text).unwrap_or(text);
    let with_datum = |suffix: &str| Unit::parse(&format!("{text} {suffix}"), Quantity::Pressure);
    match with_datum("abs")
        .zip(with_datum("gauge"))
        .filter(|_| quantities.contains(&Quantity::Pressure))
    {
        None => UnitReading::Unknown,
        Some((absolute, gauge)) => match settings.bare_pressure {
            Some(Datum::Absolute) => UnitReading::Known(Quantity::Pressure, absolute),
            Some(Datum::Gauge) => UnitReading::Known(Quantity::Pressure, gauge),
            None if text.to_lowercase().ends_with("pa") => UnitReading::PresumedAbsolute(absolute),
            None => UnitReading::NoDatum,
        },
    }
}

/// Such as Nm3/h, Sm3/d or MMSCFD.
pub fn is_standard_volume(text: &str) -> bool {
    let key = crate::base::spelling::name_key(&text.replace('³', "3"));
    ["nm3", "sm3", "scf", "scm", "std", "stb", "normal"].iter().any(|mark| key.contains(mark))
}
