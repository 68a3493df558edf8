//! From a record to steam, or a named pure fluid.

use super::flows::{Flows, GAS, LIQUID, WATER};
use super::fluid::{known_end, state_pressure};
use super::properties::held_at;
use super::record::Record;
use crate::base::finding::{Code, Finding, Read};
use crate::base::units::CELSIUS_ZERO;
use crate::fluid::pure::{NEAR_SATURATED, ROUNDING};
use crate::list::resolve::origin::MASS;
use crate::list::resolve::values::Rank;
use crate::list::vocabulary::field::{Field, Topic};
use crate::list::vocabulary::part::Part;
use crate::{Error, Fluid, Substance};

struct Pure<'a> {
    record: Record<'a>,
    flows: Flows<'a>,
    substance: Substance,
    known: f64,
}

pub(super) fn fluid(
    record: &Record,
    substance: Substance,
    known: f64,
    has_heat: bool,
) -> Read<(Fluid, f64)> {
    let pure = Pure {
        record: *record,
        flows: Flows { record: *record, known, by_mass: true },
        substance,
        known,
    };
    substance.boiling_point(known).map_err(|error| pure.refused(known_end(record), error))?;
    // A simulator calls any stream of water aqueous.
    let is_aqueous = substance == Substance::WATER
        && record.find(Field::WaterFlow).is_some_and(|entry| entry.rank == Rank::Table);
    if !is_aqueous && pure.mass(Field::WaterFlow)?.is_some_and(|water| water > 0.0) {
        let cure = format!("give the {} model its liquid under Liquid flow", substance.name());
        return Err(record.fault(
            Field::WaterFlow,
            Code::Invalid,
            "this column is for water beside oil",
            cure,
        ));
    }
    match record.positive(Field::TrapPressure)? {
        Some(at_trap) => Ok((pure.let_down(at_trap)?, known)),
        None if record.states(Field::TrapTemperature) => Err(record.missing(Field::TrapPressure)),
        None if substance == Substance::WATER && !has_heat => pure.in_the_line(NEAR_SATURATED),
        None => pure.in_the_line(ROUNDING),
    }
}

impl Pure<'_> {
    fn mass(&self, field: Field) -> Read<Option<f64>> {
        self.flows.mass_of(field)
    }

    /// The core's refusal, at the cell that it is about, or else at `field`.
    fn refused(&self, field: Field, error: Error) -> Finding {
        match error {
            Error::TotalFlow => {
                self.record.fault(Field::TotalFlow, Code::Invalid, "nothing flows", "give a flow")
            }
            Error::TrapTemperature => self.record.refused(Field::TrapTemperature, error),
            Error::FluidRange if field != Field::Temperature && field != Field::TrapTemperature => {
                let (least, greatest) = self.substance.pressures().into_inner();
                let text = format!(
                    "the table of {} covers {:.3} to {:.1} bara",
                    self.substance.name(),
                    least / 1e5,
                    greatest / 1e5
                );
                self.record.fault(
                    field,
                    Code::Invalid,
                    text,
                    "check the pressure, or give the properties",
                )
            }
            _ => self.record.refused(field, error),
        }
    }

    /// The state of one phase alone is its temperature, which holds at the pressure that was typed beside it.
    fn pressure_of_state(&self) -> Read<f64> {
        let record = &self.record;
        let is_positive = |field| record.peek(field).is_some_and(|taken| taken.amount.value > 0.0);
        let is_part = |field| {
            record
                .peek(field)
                .is_some_and(|taken| taken.amount.value > 0.0 && taken.amount.value != 1.0)
        };
        let flows = [Field::GasFlow, Field::LiquidFlow, Field::WaterFlow, Field::TotalFlow];
        let is_wet = is_part(Field::VapourFraction)
            || is_part(Field::UnclearFraction)
            || (is_positive(Field::GasFlow)
                && (is_positive(Field::LiquidFlow) || is_positive(Field::WaterFlow)));
        let nearest =
            flows.iter().filter_map(|&field| record.find(field)).map(|entry| entry.rank).min();
        match record.find(Field::Temperature).filter(|own| !is_wet && Some(own.rank) < nearest) {
            Some(temperature) => held_at(record, temperature, self.known),
            None => state_pressure(record, self.known),
        }
    }

    /// From the phases and the temperature. Within `slack` K of boiling, it is saturated.
    fn in_the_line(&self, slack: f64) -> Read<(Fluid, f64)> {
        let (record, pressure) = (&self.record, self.pressure_of_state()?);
        let boiling = self
            .substance
            .boiling_point(pressure)
            .map_err(|error| self.refused(known_end(record), error))?;
        let stated = record
            .states(Field::Temperature)
            .then(|| record.required(Field::Temperature))
            .transpose()?;
        let off_boiling = stated.filter(|temperature| (temperature - boiling).abs() > slack);
        let (total, quality) =
            self.total_and_quality(off_boiling.map(|temperature| temperature > boiling))?;
        // From the outlet, the inlet's pressure may yet be enough to keep a hotter liquid from boiling.
        let may_be_pressed = pressure == self.known && known_end(record) == Field::OutletPressure;
        let is_pressed = |temperature: &f64| {
            may_be_pressed && quality == 0.0 && *temperature > boiling + ROUNDING
        };
        let fluid = match off_boiling.or(stated.filter(is_pressed)) {
            Some(temperature) if quality == 1.0 && temperature > boiling => {
                Fluid::superheated(self.substance, total, temperature, pressure)
            }
            Some(temperature) if quality == 0.0 && (temperature < boiling || may_be_pressed) => {
                Fluid::subcooled(self.substance, total, temperature, pressure)
            }
            unused => {
                let text = format!(
                    "the Temperature was not used: the {} was taken as saturated, at {:.0} deg C",
                    self.substance.name(),
                    boiling - CELSIUS_ZERO
                );
                let cure = "above boiling give only vapour, and below it only liquid";
                unused.inspect(|_| {
                    record.tell(record.fault(Field::Temperature, Code::NotUsed, text, cure))
                });
                Fluid::saturated(self.substance, total, quality, pressure)
            }
        };
        Ok((fluid.map_err(|error| self.refused(Field::Temperature, error))?, pressure))
    }

    /// A total flow alone takes its phase from whether it `is_above_boiling`.
    fn total_and_quality(&self, is_above_boiling: Option<bool>) -> Read<(f64, f64)> {
        let record = &self.record;
        let tells_phase = |field: Field| {
            field.topic() == Topic::Share
                || (field.topic() == Topic::Flow && field != Field::TotalFlow)
        };
        let has_phases = record.values.entries().iter().any(|entry| tells_phase(entry.field));
        let Some(is_vapour) = is_above_boiling.filter(|_| !has_phases) else {
            let masses = self.flows.masses()?;
            let total = masses[LIQUID] + masses[GAS] + masses[WATER];
            return Ok((total, masses[GAS] / total.max(f64::MIN_POSITIVE)));
        };
        let text = format!(
            "by this, the fluid enters as {}",
            if is_vapour { "superheated vapour" } else { "subcooled liquid" }
        );
        record.tell(record.fault(Field::Temperature, Code::Remark, text, ""));
        Ok((self.flows.total()?, f64::from(is_vapour)))
    }

    /// The row's own Temperature and Phase must suit a saturated liquid that is let down.
    fn check_is_liquid(&self, at_trap: f64) -> Read<()> {
        let record = &self.record;
        let cure = "give a liquid's as Temperature before valve; for a vapour, leave out the pressure before the valve and give the line's own temperature";
        if let Some(phase) = record
            .find(Field::Phase)
            .filter(|entry| Part::named(&entry.origin.cell.text()) == Some(Part::Gas))
        {
            return Err(phase.origin.finding(
                Code::Contradiction,
                "only a liquid can be let down from a pressure before a valve",
                "leave that pressure out, and give the line's own temperature",
            ));
        }
        let own = record
            .peek(Field::Temperature)
            .filter(|own| own.entry.rank.is_stated() && !record.states(Field::TrapTemperature));
        let Some(own) = own else { return Ok(()) };
        let [after, before] = [self.known, at_trap].map(|pressure| {
            own.amount.value - self.substance.boiling_point(pressure).unwrap_or(f64::NAN)
        });
        // Colder condensate only flashes less, where a colder named fluid may be too cold.
        if before > NEAR_SATURATED
            || (after < -NEAR_SATURATED && self.substance != Substance::WATER)
        {
            return Err(own.entry.origin.finding(
                Code::Contradiction,
                "a saturated liquid that is let down is never at this temperature",
                cure,
            ));
        } else if after.abs().min(before.abs()) > NEAR_SATURATED {
            record.tell(own.entry.origin.finding(
                Code::NotUsed,
                "this was not used: the liquid was taken as saturated before its valve",
                "if it is colder there, give the Temperature before valve",
            ));
        }
        Ok(())
    }

    fn let_down(&self, at_trap: f64) -> Read<Fluid> {
        let record = &self.record;
        if at_trap < self.known {
            return Err(record.fault(
                Field::TrapPressure,
                Code::Invalid,
                "the pressure ahead of the trap is below the line's",
                "correct one of them",
            ));
        }
        if self.mass(Field::GasFlow)?.is_some_and(|gas| gas > 0.0)
            || record.states(Field::VapourFraction)
        {
            return Err(record.fault(
                Field::TrapPressure,
                Code::Contradiction,
                "this sets how much flashes, which the row also gives",
                "keep one or the other",
            ));
        }
        let nearest = [Field::TotalFlow, Field::LiquidFlow]
            .into_iter()
            .filter_map(|field| record.find(field))
            .min_by_key(|entry| entry.rank);
        let total = self
            .mass(nearest.map_or(Field::TotalFlow, |entry| entry.field))?
            .or(super::between::is_asked(record).then_some(1.0))
            .ok_or_else(|| record.missing(Field::TotalFlow))?;
        if let Some(liquid) = nearest
            .and_then(|entry| record.at(entry.rank).peek(Field::LiquidFlow))
            .filter(|liquid| liquid.amount.basis == MASS)
        {
            if (liquid.amount.value - total).abs() > super::shares::BALANCE * total {
                return Err(liquid.entry.origin.finding(
                    Code::MassBalance,
                    "ahead of the trap the liquid is the whole flow, but the Total flow differs",
                    "keep one of them",
                ));
            }
            record.settle(liquid.entry);
        }
        self.substance
            .boiling_point(at_trap)
            .map_err(|error| self.refused(Field::TrapPressure, error))?;
        self.check_is_liquid(at_trap)?;
        Fluid::let_down(self.substance, total, at_trap, record.positive(Field::TrapTemperature)?)
            .map_err(|error| self.refused(Field::TrapTemperature, error))
    }
}
