//! Water and steam by IAPWS-IF97, at one enthalpy along the whole line.
//!
//! `x = (h - h_f) / (h_g - h_f)`. Outside 0 to 1 the water is subcooled or the steam superheated.
//! The `seuif97` crate is asked for one phase at a time, because its mixture density is wrong.
//! It works in MPa, deg C and kJ/kg.

use seuif97::{OCP, OD, ODV, OH, OST, OT, pt, px, tx};

use crate::base::numeric::positive;
use crate::base::status::{Error, Result};
use crate::base::units::{CELSIUS_ZERO, Quantity};
use crate::base::working::Working;
use crate::flow::{Phase, Stream};

/// From the triple point to where IF97's region 3 begins, Pa.
const PRESSURES: std::ops::RangeInclusive<f64> = 611.657..=16.5e6;
/// A stream table rounds its temperatures by up to this, K.
const ROUNDING: f64 = 1.0;

#[derive(Clone, Debug)]
pub(super) struct Steam {
    mass_flow: f64,
    /// kJ/kg
    enthalpy: f64,
    /// Pa absolute, ahead of the trap that the water is let down through.
    pub source: Option<f64>,
}

/// Saturation at one pressure, in MPa.
#[derive(Clone, Copy)]
struct Saturation(f64);

/// A phase's quality on the saturation line, and its IF97 region.
type Side = (f64, i32);
const WATER: Side = (0.0, 1);
const VAPOUR: Side = (1.0, 2);

/// The crate reports an error as a negative number.
fn sound(value: f64) -> Result<f64> {
    positive(value, Error::SteamRange)
}

impl Saturation {
    fn at(pressure: f64) -> Result<Saturation> {
        if pressure == 0.0 {
            return Err(Error::NeedsPressure);
        }
        if PRESSURES.contains(&pressure) {
            Ok(Saturation(1e-6 * pressure))
        } else {
            Err(Error::SteamRange)
        }
    }

    fn of(self, (quality, _): Side, property: i32) -> f64 {
        px(self.0, quality, property)
    }

    fn phase(self, side: Side, mass_flow: f64) -> Result<Phase> {
        Ok(Phase {
            mass_flow,
            density: sound(self.of(side, OD))?,
            viscosity: sound(self.of(side, ODV))?,
        })
    }

    /// One phase off the saturation line. The forward equation is solved, since the backward one
    /// would leave a step at that line, and a step in density looks like a choke.
    fn lone_phase(self, side: Side, steam: &Steam) -> Result<(Phase, f64)> {
        let at = |celsius: f64, property: i32| pt(self.0, celsius, (property, side.1));
        let mut celsius = self.of(side, OT);
        for _ in 0..30 {
            let step = (steam.enthalpy - at(celsius, OH)) / sound(at(celsius, OCP))?;
            celsius += step;
            if step.abs() < 1e-9 {
                let (density, viscosity) = (sound(at(celsius, OD))?, sound(at(celsius, ODV))?);
                return Ok((Phase { mass_flow: steam.mass_flow, density, viscosity }, celsius));
            }
        }
        Err(Error::SteamRange)
    }
}

/// K, at a pressure in Pa.
pub(crate) fn saturation_temperature(pressure: f64) -> Result<f64> {
    Ok(Saturation::at(pressure)?.of(WATER, OT) + CELSIUS_ZERO)
}

/// The density and viscosity of fresh water at a temperature in K, and its own vapour pressure.
pub(super) fn fresh_water(temperature: f64) -> Result<(f64, f64)> {
    let of = |property| positive(tx(temperature - CELSIUS_ZERO, 0.0, property), Error::Temperature);
    Ok((of(OD)?, of(ODV)?))
}

impl Steam {
    pub fn wet(mass_flow: f64, quality: f64, pressure: f64) -> Result<Steam> {
        if !(0.0..=1.0).contains(&quality) {
            return Err(Error::Quality);
        }
        let saturation = Saturation::at(pressure)?;
        let enthalpy =
            (1.0 - quality) * saturation.of(WATER, OH) + quality * saturation.of(VAPOUR, OH);
        Ok(Steam { mass_flow: positive(mass_flow, Error::TotalFlow)?, enthalpy, source: None })
    }

    /// Liquid ahead of a trap or valve: saturated, or at `temperature`.
    pub fn condensate(mass_flow: f64, pressure: f64, temperature: Option<f64>) -> Result<Steam> {
        let saturated = Steam::wet(mass_flow, 0.0, positive(pressure, Error::SteamRange)?)?;
        let saturated = Steam { source: Some(pressure), ..saturated };
        let boiling = saturation_temperature(pressure)?;
        match temperature {
            Some(kelvin) if !(CELSIUS_ZERO + 1.0..=boiling + ROUNDING).contains(&kelvin) => {
                Err(Error::TrapTemperature)
            }
            Some(kelvin) if kelvin < boiling => Ok(Steam {
                enthalpy: sound(pt(1e-6 * pressure, kelvin - CELSIUS_ZERO, (OH, WATER.1)))?,
                ..saturated
            }),
            _ => Ok(saturated),
        }
    }

    pub fn at(&self, pressure: f64, working: &mut Working) -> Result<Stream> {
        let saturation = Saturation::at(pressure)?;
        let [boiling, dry] = [WATER, VAPOUR].map(|side| saturation.of(side, OH));
        let quality = (self.enthalpy - boiling) / (dry - boiling);
        let mut stream =
            Stream { surface_tension: sound(saturation.of(WATER, OST))?, ..Stream::default() };
        let mut celsius = saturation.of(WATER, OT);
        if quality < 0.0 {
            (stream.liquid, celsius) = saturation.lone_phase(WATER, self)?;
        } else if quality > 1.0 {
            (stream.gas, celsius) = saturation.lone_phase(VAPOUR, self)?;
        } else {
            stream.liquid = saturation.phase(WATER, self.mass_flow * (1.0 - quality))?;
            stream.gas = saturation.phase(VAPOUR, self.mass_flow * quality)?;
        }
        working.remark("Properties: IAPWS-IF97, with a flash at constant enthalpy along the line.");
        working.step("T", "Temperature", Quantity::Temperature, celsius + CELSIUS_ZERO);
        working.number("x", "Vapour mass fraction", stream.gas.mass_flow / self.mass_flow);
        Ok(stream)
    }
}
