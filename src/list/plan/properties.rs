//! The properties of each phase, and the pressure at which they hold.

use super::record::{Record, Taken};
use crate::Phase;
use crate::base::finding::{Code, Finding, Read, listed};
use crate::base::units::Quantity;
use crate::fluid::gas;
use crate::list::resolve::origin::Basis;
use crate::list::resolve::values::{Entry, Rank};
use crate::list::vocabulary::field::Field;
use crate::list::vocabulary::part::Part;

/// Two pressures this close are one, rounded.
pub(super) const SAME_PRESSURE: f64 = 0.005;
/// And two molecular weights.
const SAME_GAS: f64 = 0.02;

/// Reads the properties of one phase.
#[derive(Clone, Copy)]
pub(super) struct Properties<'a> {
    pub record: Record<'a>,
    /// `AllLiquid` for a liquid that has no water beside it.
    pub part: Part,
    /// A bare Density or Viscosity can only be trusted to be one phase's when there is no other.
    pub is_alone: bool,
    /// The pressure at the line's known end, or 0.
    pub known: f64,
}

/// The pressure at which an entry holds: that of its own stream or row, or else the known one.
pub(super) fn held_at(record: &Record, entry: &Entry, known: f64) -> Read<f64> {
    let Some(beside) = entry.pressure.filter(|_| entry.rank != Rank::Row && known > 0.0) else {
        return Ok(known);
    };
    let amount = beside.amount(&[Quantity::Pressure], record.settings)?;
    record.tell_if_presumed(amount, beside);
    if amount.value <= 0.0 {
        return Err(beside.finding(
            Code::Invalid,
            "the value must be above a full vacuum",
            "correct it",
        ));
    } else if (amount.value / known - 1.0).abs() <= SAME_PRESSURE {
        if amount.value > known * (1.0 + 0.1 * SAME_PRESSURE)
            && record.find(Field::OutletPressure).is_some()
        {
            record.tell(beside.finding(
                Code::Assumed,
                "this is within 0.5 % of the outlet's pressure, and was taken as the same",
                "if it is the pressure ahead of the line, put the difference under Allowable drop",
            ));
        }
        return Ok(known);
    }
    let field = beside.column.meaning.field().unwrap_or(Field::InletPressure);
    let entry = Entry { field, origin: beside, ..*entry };
    record.take_amount(&[&entry], amount);
    let end = record
        .values
        .leader((Field::InletPressure, None), None)
        .map(|end| end.origin.place().cell)
        .unwrap_or_default();
    record.tell(beside.finding(
        Code::Carried,
        format!(
            "the fluid is given at this pressure, and was carried to the line's in {end}, which is {:.3} times it: gas density in proportion, and no flashing unless the row gives a model for it",
            known / amount.value
        ),
        "give the properties at the line's own pressure if the fluid flashes or condenses",
    ));
    Ok(amount.value)
}

impl<'a> Properties<'a> {
    /// The phase's own column for what `bare` gives of a whole stream.
    pub fn own(&self, bare: Field) -> Field {
        let part = if self.part == Part::AllLiquid { Part::Liquid } else { self.part };
        part.field(bare).unwrap_or(bare)
    }

    /// The nearest of the columns that can speak for this phase.
    fn nearest_entry(&self, bare: Field) -> Option<&'a Entry<'a>> {
        let fields = [Some(self.own(bare)), self.part.field(bare), self.is_alone.then_some(bare)];
        fields
            .into_iter()
            .flatten()
            .filter_map(|field| self.record.find(field))
            .min_by_key(|entry| entry.rank)
    }

    /// A molecular weight and a density are two ways of giving one thing, so the nearer goes first.
    fn has_nearer_molar_mass(&self) -> bool {
        let record = &self.record;
        if self.part != Part::Gas || record.only.is_some() {
            return false;
        }
        let weight = self.nearest_entry(Field::MixtureMolarMass).or(record.find(Field::GasGravity));
        let pair = weight.zip(self.nearest_entry(Field::Density));
        let Some((weight, density)) = pair.filter(|(weight, density)| weight.rank < density.rank)
        else {
            return false;
        };
        let is_restated = density.origin.beside(weight.field).is_some_and(|theirs| {
            theirs.agrees_with(&weight.origin, weight.field, SAME_GAS, record.settings)
        });
        if is_restated {
            return false;
        }
        let is_enough = self.known > 0.0
            && [Field::Compressibility, Field::Temperature]
                .iter()
                .all(|field| record.find(*field).is_some());
        if !is_enough {
            record.tell(weight.origin.finding(
                Code::Assumed,
                format!(
                    "the gas density is that in {}, which may be of another gas",
                    density.origin.place().cell
                ),
                "if it is, give this one's density, or its Z, Temperature and pressure",
            ));
        }
        is_enough
    }

    fn nearest(&self, bare: Field) -> Read<Option<Taken<'a>>> {
        self.nearest_entry(bare).map_or(Ok(None), |entry| {
            self.record.valid(entry.field, |value| value > 0.0, "above zero")
        })
    }

    /// kg/mol
    pub fn molar_mass(&self) -> Read<Option<f64>> {
        match self.nearest(Field::MixtureMolarMass)? {
            None if self.part == Part::Gas => {
                let rule = "from 0.05 to 6, with air as 1";
                Ok(self
                    .record
                    .checked(Field::GasGravity, |gravity| (0.05..=6.0).contains(&gravity), rule)?
                    .map(gas::molar_mass))
            }
            taken => Ok(taken.map(|taken| taken.amount.value)),
        }
    }

    /// kg/m3 at `pressure`, which is 0 if none is known.
    pub fn density(&self, pressure: f64) -> Read<Option<f64>> {
        let record = &self.record;
        let typed = if self.has_nearer_molar_mass() { None } else { self.nearest(Field::Density)? };
        match typed {
            Some(Taken { amount, entry }) if self.part == Part::Gas && pressure > 0.0 => {
                Ok(Some(gas::carried(amount.value, held_at(record, entry, self.known)?, pressure)))
            }
            None if self.part == Part::Gas && record.only.is_none() => {
                let Some(molar_mass) = self.molar_mass()? else { return Ok(None) };
                if pressure == 0.0 {
                    return Err(record.missing(Field::InletPressure));
                }
                let no_z = || {
                    record.fault(
                        Field::Compressibility,
                        Code::Missing,
                        "Z is needed to find the gas density",
                        "give it, or 1 for an ideal gas",
                    )
                };
                let z = record.positive(Field::Compressibility)?.ok_or_else(no_z)?;
                Ok(Some(gas::density(
                    molar_mass,
                    z,
                    pressure,
                    record.required(Field::Temperature)?,
                )))
            }
            taken => Ok(taken.map(|taken| taken.amount.value)),
        }
    }

    /// The density of the volume that `flow` gives: the one beside it, if there is one.
    pub fn density_of(&self, flow: &Entry) -> Read<f64> {
        let pressure = if self.part == Part::Gas {
            held_at(&self.record, flow, self.known)?
        } else {
            self.known
        };
        let beside = Properties { record: self.record.at(flow.rank), ..*self };
        let density = if flow.rank == Rank::Row { None } else { beside.density(pressure)? };
        density.map_or_else(
            || {
                self.density(pressure)?
                    .ok_or_else(|| lacking(&self.record, &[self.own(Field::Density)]))
            },
            Ok,
        )
    }

    /// The phase at `pressure`. What it lacks goes into `missing`, so that all can be named at once.
    pub fn phase(&self, mass_flow: f64, pressure: f64, missing: &mut Vec<Field>) -> Read<Phase> {
        if mass_flow == 0.0 {
            return Ok(Phase::default());
        }
        let (density, viscosity) = (self.density(pressure)?, self.nearest(Field::Viscosity)?);
        missing.extend(density.is_none().then(|| self.own(Field::Density)));
        missing.extend(viscosity.is_none().then(|| self.own(Field::Viscosity)));
        let density = density.unwrap_or_default();
        Ok(Phase {
            mass_flow,
            density,
            viscosity: viscosity.map_or(0.0, |taken| dynamic(taken, density)),
        })
    }
}

/// Pa s
pub(super) fn dynamic(viscosity: Taken, density: f64) -> f64 {
    viscosity.amount.value * if viscosity.amount.basis == Basis::Kinematic { density } else { 1.0 }
}

/// Names every property that is needed and not given, and the stream that lacks them if there is one.
pub(super) fn lacking(record: &Record, fields: &[Field]) -> Finding {
    let names: Vec<String> = fields.iter().map(|field| field.header().to_lowercase()).collect();
    let needed =
        format!("the {} {} needed", listed(&names, 9), if names.len() > 1 { "are" } else { "is" });
    let of_stream = record
        .values
        .entries()
        .iter()
        .find(|entry| entry.rank == Rank::Table)
        .zip(record.find(Field::Stream));
    let (text, cure) = match of_stream {
        Some((entry, name)) => (
            format!(
                "{needed}, and not given for stream \"{}\" in {}",
                name.origin.cell.excerpt(),
                entry.origin.table.sheet.name
            ),
            format!(
                "add to the export, or give on the line's row under {}",
                listed(&fields.iter().map(|field| field.header()).collect::<Vec<_>>(), 9)
            ),
        ),
        None if fields == [Field::GasDensity] => (
            needed,
            "give it, or the Gas molecular weight with Temperature, Z and a pressure".into(),
        ),
        None => (
            format!("{needed} but not given"),
            format!("fill {} in", if names.len() > 1 { "them" } else { "it" }),
        ),
    };
    record.fault(fields[0], Code::Missing, text, cure)
}
