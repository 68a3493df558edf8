//! A hydrocarbon gas known only by its gravity. The constants are for psia and deg R, and agree
//! with the Python package pyrestoolbox.
//!
//! Z is Hall and Yarborough's (1973) fit of the Standing-Katz chart, at Sutton's (1985)
//! pseudo-critical point. The viscosity is Lee, Gonzalez and Eakin's (1966).

use super::gas;
use crate::base::numeric::{polynomial, positive, root};
use crate::base::status::{Error, Result, Warnings};
use crate::base::units::{CENTIPOISE, PSI};
use crate::base::working::Working;
use crate::flow::Phase;

/// The density at Z = 1, kg/m3.
pub(super) fn ideal_density(gravity: f64, pressure: f64, temperature: f64) -> f64 {
    gas::density(gas::molar_mass(gravity), 1.0, pressure, temperature)
}

fn compressibility(gravity: f64, psia: f64, rankine: f64, working: &mut Working) -> Result<f64> {
    let t = polynomial(gravity, &[169.2, 349.5, -74.0]) / rankine;
    let reduced_pressure = psia / polynomial(gravity, &[756.8, -131.0, -3.6]);
    if 1.0 / t < 1.05 || reduced_pressure > 15.0 {
        working.warn(
            Warnings::OUT_OF_RANGE,
            "The gas is too heavy, cold or compressed for the Standing-Katz chart of Z.",
        );
    }
    let ideal = 0.06125 * reduced_pressure * t * (-1.2 * (1.0 - t).powi(2)).exp();
    let (b, c) =
        (t * polynomial(t, &[14.76, -9.76, 4.58]), t * polynomial(t, &[90.7, -242.2, 42.4]));
    let miss = |y: f64| {
        polynomial(y, &[0.0, 1.0, 1.0, 1.0, -1.0]) / (1.0 - y).powi(3) - b * y * y
            + c * y.powf(2.18 + 2.82 * t)
            - ideal
    };
    positive(ideal / root(miss, 0.0, 0.95)?, Error::Overflow)
}

pub(super) fn phase(
    mass_flow: f64,
    gravity: f64,
    pressure: f64,
    temperature: f64,
    working: &mut Working,
) -> Result<Phase> {
    let (rankine, m) = (1.8 * temperature, 1e3 * gas::molar_mass(gravity));
    let z = compressibility(gravity, pressure / PSI, rankine, working)?;
    let density = ideal_density(gravity, pressure, temperature)
        / working.number("Z", "Gas compressibility", z);
    let dilute = (9.379 + 0.01607 * m) * rankine.powf(1.5) / (209.2 + 19.26 * m + rankine);
    let x = 3.448 + 986.4 / rankine + 0.01009 * m;
    let centipoise = 1e-4 * dilute * (x * (1e-3 * density).powf(2.447 - 0.2224 * x)).exp();
    Ok(Phase { mass_flow, density, viscosity: centipoise * CENTIPOISE })
}
