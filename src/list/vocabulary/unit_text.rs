//! A unit as a list gives it: known, missing, unknown, or a pressure that does not say its datum.

use crate::base::units::compound::{self, Dimension};
use crate::base::units::standard::{self, Standard};
use crate::base::units::{Quantity, Unit};
use crate::list::settings::{Datum, Settings};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum UnitReading {
    Known(Quantity, Unit),
    /// A flow in mol/s, which may have been given as a standard volume.
    Moles(Option<Standard>, Unit),
    /// A viscosity in m2/s.
    Kinematic(Unit),
    /// Bare Pa, kPa, MPa or N/m2: absolute, as in SI, and the user is told so.
    PresumedAbsolute(Unit),
    /// Bare bar, psi or kgf/cm2, which are as often gauge as absolute.
    NoDatum(Unit),
    Missing,
    Unknown,
}

impl UnitReading {
    /// Whether there is a unit, and it is one for the column's quantity.
    pub fn is_understood(self) -> bool {
        !matches!(self, UnitReading::Missing | UnitReading::Unknown)
    }
}

/// Reads `text` as a unit of the first of `quantities` that it fits.
pub fn read_unit(text: &str, quantities: &[Quantity], settings: &Settings) -> UnitReading {
    let spellings = [settings.unit(text), Some(text), text.strip_prefix("in ")];
    for spelling in spellings.into_iter().flatten().filter(|spelling| spelling.len() < 40) {
        // `kg_h` and `kg h` reach us as two words.
        for spelling in [spelling, &spelling.replace(" per ", "/").replace(' ', "/")] {
            let known = |&quantity: &Quantity| {
                Some(UnitReading::Known(quantity, Unit::parse(spelling, quantity)?))
            };
            if let Some(reading) = quantities
                .iter()
                .find_map(known)
                .or_else(|| kindred(spelling, *quantities.first()?))
            {
                return reading;
            }
        }
    }
    let text = settings.unit(text).unwrap_or(text);
    let with_datum = |suffix: &str| Unit::parse(&format!("{text} {suffix}"), Quantity::Pressure);
    let datums = quantities
        .contains(&Quantity::Pressure)
        .then(|| with_datum("abs").zip(with_datum("gauge")));
    let Some((absolute, gauge)) = datums.flatten() else { return UnitReading::Unknown };
    let symbol = compound::normalise(text);
    match settings.bare_pressure {
        Some(Datum::Absolute) => UnitReading::Known(Quantity::Pressure, absolute),
        Some(Datum::Gauge) => UnitReading::Known(Quantity::Pressure, gauge),
        None if symbol.ends_with("pa") || symbol.trim_start_matches('k').starts_with("n/") => {
            UnitReading::PresumedAbsolute(absolute)
        }
        None => UnitReading::NoDatum(absolute),
    }
}

/// A unit that is not the quantity's own, but leads to it.
fn kindred(text: &str, quantity: Quantity) -> Option<UnitReading> {
    let text = compound::normalise(text);
    let of = |text: &str, dimension| compound::size(text, dimension);
    match quantity {
        Quantity::MassFlow => match standard::flow(&text) {
            Some((standard, size)) => Some(UnitReading::Moles(Some(standard), Unit::of_size(size))),
            None => {
                Some(UnitReading::Moles(None, Unit::of_size(of(&text, Dimension::MOLAR_FLOW)?)))
            }
        },
        Quantity::Viscosity => {
            Some(UnitReading::Kinematic(Unit::of_size(of(&text, Dimension::KINEMATIC_VISCOSITY)?)))
        }
        Quantity::Angle => {
            let (rise, run) = text.split_once('/')?;
            let slope = of(rise, Dimension::LENGTH)? / of(run, Dimension::LENGTH)?;
            Some(UnitReading::Known(Quantity::Number, Unit::of_size(slope)))
        }
        _ => None,
    }
}

/// Such as Nm3/h, Sm3/d or MMSCFD.
pub fn is_standard_volume(text: &str) -> bool {
    let key = crate::base::spelling::name_key(&text.replace('³', "3"));
    ["nm3", "sm3", "scf", "scm", "std", "stb", "normal"].iter().any(|mark| key.contains(mark))
}
