//! Crude oil with its gas and water, from stock-tank figures, at one temperature along the line.
//! The constants are for psia, deg F, scf/stb, cP and dyn/cm.
//!
//! - Standing (1947): `Rs = sg ((P/18.2 + 1.4) 10^(0.0125 API - 0.00091 T))^1.2048`, at most the
//!   gas-oil ratio, and `Bo = 0.972 + 0.000147 (Rs sqrt(sg/sg_oil) + 1.25 T)^1.175`.
//! - Viscosity: Standing's fits of Beal's dead oil and of Chew and Connally's `A mu^b`.
//! - Surface tension: Baker and Swerdloff for the oil, averaged by volume with the water's.
//!
//! Above the bubble point the oil is taken as it is there. Dissolved and free gas have one gravity,
//! so that mass is conserved.

use super::{natural_gas, steam};
use crate::base::numeric::{non_negative, positive};
use crate::base::status::{Error, Result, Warnings};
use crate::base::units::{ATMOSPHERE, BARREL, CENTIPOISE, CUBIC_FOOT, DYNE_PER_CM, PSI, Quantity};
use crate::base::working::Working;
use crate::flow::{Phase, Stream};
use crate::three_phase::mixing::Mixing;

/// 60 deg F, in K.
const STANDARD_TEMPERATURE: f64 = 288.705_56;
/// Water at 60 deg F, kg/m3.
const STANDARD_WATER: f64 = 999.016;
/// One scf/stb, in m3/m3.
const FIELD_RATIO: f64 = CUBIC_FOOT / BARREL;

/// What a well produces. Volumes are at 60 deg F and one atmosphere.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct BlackOil {
    /// Stock-tank oil, m3/s.
    pub oil_flow: f64,
    /// All the gas, m3 for each m3 of oil.
    pub gas_oil_ratio: f64,
    /// The water's share of the stock-tank liquid, below 1.
    pub water_cut: f64,
    /// API gravity of the oil.
    pub api: f64,
    /// Of the gas, with air as 1.
    pub gas_gravity: f64,
    /// Of the line, K.
    pub temperature: f64,
    /// kg/m3, in the tank and the line alike; 0 for fresh water.
    pub water_density: f64,
    /// Pa s; 0 for fresh water.
    pub water_viscosity: f64,
    /// How the oil and water mix.
    pub mixing: Mixing,
}

/// The stock-tank density of an oil, kg/m3.
pub(crate) fn stock_tank_density(api: f64) -> f64 {
    STANDARD_WATER * 141.5 / (131.5 + api)
}

/// Linear between two points `(x, y)`, and level outside them.
fn ramp(x: f64, (x0, y0): (f64, f64), (x1, y1): (f64, f64)) -> f64 {
    y0 + (y1 - y0) * ((x - x0) / (x1 - x0)).clamp(0.0, 1.0)
}

impl BlackOil {
    /// Checks the figures, and gives the water, which does not change along the line.
    pub(super) fn water(&self) -> Result<Phase> {
        positive(self.oil_flow, Error::OilFlow)?;
        non_negative(self.gas_oil_ratio, Error::GasOilRatio)?;
        let checks = [
            ((0.0..1.0).contains(&self.water_cut), Error::WaterCut),
            ((5.0..=90.0).contains(&self.api), Error::ApiGravity),
            ((0.5..=2.0).contains(&self.gas_gravity), Error::GasGravity),
            ((273.16..=573.15).contains(&self.temperature), Error::Temperature),
        ];
        if let Some((_, error)) = checks.into_iter().find(|(is_sound, _)| !is_sound) {
            return Err(error);
        }
        let (fresh_density, fresh_viscosity) = steam::fresh_water(self.temperature)?;
        let or = |given: f64, fresh: f64| if given == 0.0 { fresh } else { given };
        non_negative(self.water_density, Error::WaterDensity)?;
        let volume = self.oil_flow * self.water_cut / (1.0 - self.water_cut);
        Ok(Phase {
            mass_flow: volume * or(self.water_density, STANDARD_WATER),
            density: or(self.water_density, fresh_density),
            viscosity: or(self.water_viscosity, fresh_viscosity),
        })
    }

    fn fahrenheit(&self) -> f64 {
        1.8 * self.temperature - 459.67
    }

    /// The oil and the free gas, with the surface tension of the oil and `water` together.
    pub(super) fn at(&self, pressure: f64, water: Phase, working: &mut Working) -> Result<Stream> {
        let (psia, fahrenheit, dead_density) =
            (pressure / PSI, self.fahrenheit(), stock_tank_density(self.api));
        let solubility = (psia / 18.2 + 1.4) * 10f64.powf(0.0125 * self.api - 0.00091 * fahrenheit);
        let dissolved =
            (FIELD_RATIO * self.gas_gravity * solubility.powf(1.2048)).min(self.gas_oil_ratio);
        let rs =
            working.step("R_s", "Gas in solution", Quantity::GasOilRatio, dissolved) / FIELD_RATIO;
        let swelling =
            rs * (self.gas_gravity * STANDARD_WATER / dead_density).sqrt() + 1.25 * fahrenheit;
        let volume_factor =
            working.number("B_o", "Oil volume factor", 0.972 + 0.000147 * swelling.powf(1.175));
        self.warn_outside_the_data(rs, working);

        let standard_gas =
            natural_gas::ideal_density(self.gas_gravity, ATMOSPHERE, STANDARD_TEMPERATURE);
        let live_mass = dead_density + dissolved * standard_gas;
        let oil = Phase {
            mass_flow: self.oil_flow * live_mass,
            density: live_mass / volume_factor,
            viscosity: self.oil_viscosity(rs) * CENTIPOISE,
        };
        let free_gas = self.oil_flow * (self.gas_oil_ratio - dissolved) * standard_gas;
        let gas =
            natural_gas::phase(free_gas, self.gas_gravity, pressure, self.temperature, working)?;
        let cut = water.volume_flow() / (water.volume_flow() + oil.volume_flow());
        let surface_tension = self.surface_tension(psia, cut, working) * DYNE_PER_CM;
        working.remark("Properties: black oil at one temperature, by Standing, Beal, Chew-Connally, Baker-Swerdloff, Hall-Yarborough and Lee-Gonzalez-Eakin.");
        Ok(Stream { liquid: oil, gas, surface_tension })
    }

    /// cP, with `rs` in solution.
    fn oil_viscosity(&self, rs: f64) -> f64 {
        let steepness = 10f64.powf(0.43 + 8.33 / self.api);
        let dead = (0.32 + 1.8e7 / self.api.powf(4.53))
            * (360.0 / (self.fahrenheit() + 200.0)).powf(steepness);
        // The fit of A turns upward here, which the chart does not. Standing's own range ends sooner, with a warning.
        let rs = rs.min(1680.0);
        let fading = |rate: f64| 10f64.powf(-rate * rs);
        let b = 0.68 * fading(8.62e-5) + 0.25 * fading(1.1e-3) + 0.062 * fading(3.74e-3);
        10f64.powf(rs * (2.2e-7 * rs - 7.4e-4)) * dead.powf(b)
    }

    /// dyn/cm
    fn surface_tension(&self, psia: f64, water_cut: f64, working: &mut Working) -> f64 {
        let dead = ramp(self.fahrenheit(), (68.0, 39.0), (100.0, 37.5)) - 0.2571 * self.api;
        let water = ramp(
            self.fahrenheit(),
            (74.0, 75.0 - 1.108 * psia.powf(0.349)),
            (280.0, 53.0 - 0.1048 * psia.powf(0.637)),
        );
        let [oil, water] = [dead * (1.0 - 0.024 * psia.powf(0.45)), water].map(|tension| {
            working.bound(tension, 1.0, f64::INFINITY, "A surface tension was held at 1 dyn/cm.")
        });
        (1.0 - water_cut) * oil + water_cut * water
    }

    fn warn_outside_the_data(&self, rs: f64, working: &mut Working) {
        let ranges = [
            (
                (100.0..=258.0).contains(&self.fahrenheit()),
                "Standing's correlations are from 100 to 258 deg F (38 to 126 deg C).",
            ),
            (
                (16.5..=63.8).contains(&self.api),
                "Standing's correlations are from oils of 16.5 to 63.8 API.",
            ),
            (
                (0.59..=0.95).contains(&self.gas_gravity),
                "Standing's correlations are from gas gravities of 0.59 to 0.95.",
            ),
            (
                rs <= 1425.0,
                "Standing's correlations are from up to 1425 scf/stb (254 Sm3/Sm3) in solution.",
            ),
        ];
        for (_, text) in ranges.into_iter().filter(|(is_within, _)| !is_within) {
            working.warn(Warnings::OUT_OF_RANGE, text);
        }
    }
}
