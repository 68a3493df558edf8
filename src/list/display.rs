//! The units that results are shown in: the list's own wherever it has one.

use crate::base::units::{Quantity, Unit, UnitSystem};
use crate::list::find::table::Table;
use crate::list::vocabulary::field::Field;
use crate::list::vocabulary::unit_text::UnitReading;

#[derive(Clone, Debug)]
pub struct DisplayUnits {
    pub system: UnitSystem,
    /// By the quantity's number.
    units: Vec<(String, Unit)>,
}

impl DisplayUnits {
    pub fn of_system(system: UnitSystem) -> DisplayUnits {
        let units = Quantity::ALL
            .iter()
            .map(|&quantity| (system.symbol(quantity).into(), system.unit(quantity)));
        DisplayUnits { system, units: units.collect() }
    }

    /// The units of these tables' columns, and those of the nearest system for the rest.
    pub fn following<'a>(tables: impl Iterator<Item = &'a Table>) -> DisplayUnits {
        let mut found: Vec<(Quantity, &str, Unit)> = Vec::new();
        for column in tables
            .flat_map(Table::measured_columns)
            .filter(|column| column.meaning.field() != Some(Field::Roughness))
        {
            let (quantity, unit) = match column.meaning.unit {
                UnitReading::Known(quantity, unit) => (quantity, unit),
                UnitReading::PresumedAbsolute(unit) => (Quantity::Pressure, unit),
                _ => continue,
            };
            // A spelling that only the settings file explains would puzzle a checker, and a later run.
            let is_plain = Unit::parse(&column.meaning.unit_text, quantity) == Some(unit)
                || matches!(column.meaning.unit, UnitReading::PresumedAbsolute(_));
            if is_plain
                && quantity != Quantity::Number
                && found.iter().all(|known| known.0 != quantity)
            {
                found.push((quantity, &column.meaning.unit_text, unit));
            }
        }
        let label = |quantity| {
            found
                .iter()
                .find(|known| known.0 == quantity)
                .map_or(String::new(), |known| known.1.to_lowercase())
        };
        let system = if label(Quantity::MassFlow).contains("lb")
            || label(Quantity::Density).contains("lb")
        {
            UnitSystem::Us
        } else if label(Quantity::Pressure).starts_with("kg") {
            UnitSystem::Kgf
        } else {
            UnitSystem::Metric
        };
        let mut units = DisplayUnits::of_system(system);
        let pressure = found
            .iter()
            .find(|known| known.0 == Quantity::Pressure)
            .map(|known| known.2.to_si(1.0) - known.2.to_si(0.0));
        for (drop, scale) in [("Pa", 1.0), ("kPa", 1e3), ("kPa", 1e6)] {
            if pressure.is_some_and(|pressure| (pressure / scale - 1.0).abs() < 1e-6) {
                units.adopt(Quantity::PressureDrop, drop);
                units.adopt(Quantity::Gradient, &format!("{drop}/100 m"));
            }
        }
        for (quantity, label, unit) in found {
            units.units[quantity as usize] = (label.into(), unit);
        }
        units
    }

    fn adopt(&mut self, quantity: Quantity, label: &str) {
        self.units[quantity as usize] =
            (label.into(), Unit::parse(label, quantity).expect("the label is one of ours"));
    }

    pub fn label(&self, quantity: Quantity) -> &str {
        if quantity == Quantity::Number { "" } else { &self.units[quantity as usize].0 }
    }

    pub fn unit(&self, quantity: Quantity) -> Unit {
        self.units[quantity as usize].1
    }

    pub fn express(&self, si: f64, quantity: Quantity) -> f64 {
        self.unit(quantity).express(si)
    }

    /// The value to four figures, with its unit.
    pub fn show(&self, si: f64, quantity: Quantity) -> String {
        let value = self.express(si, quantity);
        let number = match decimals(value) {
            None => format!("{value:.3e}"),
            Some(0) => format!("{value:.0}"),
            Some(places) => {
                format!("{value:.places$}").trim_end_matches('0').trim_end_matches('.').into()
            }
        };
        format!("{number} {}", self.label(quantity)).trim_end().into()
    }
}

/// The decimal places that give four figures, unless the value needs an exponent.
pub fn decimals(value: f64) -> Option<usize> {
    match value.abs() {
        0.0 => Some(0),
        size if (1e-4..1e7).contains(&size) => Some((3.0 - size.log10().floor()).max(0.0) as usize),
        _ => None,
    }
}
