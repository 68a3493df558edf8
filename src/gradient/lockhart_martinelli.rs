//! Lockhart and Martinelli's four curves (1949): `dP = phi_L^2 dP_l = phi_G^2 dP_g`.
//!
//! The table spans X from 0.01 to 100. Beyond each end the curve continues as
//! `phi_L^2 = 1 + C/X + 1/X^2`, with the C that passes through the end point. That is continuous,
//! and tends to the gas loss as X goes to 0 and to the liquid loss as X grows.
//!
//! The data came from tubes up to 25 mm. Alvarez Maciel advises the method below 4 inches, and
//! Coulson and Richardson below 3 MPa.

use super::{GradientMethod, Model};
use crate::base::method::{About, Needs};
use crate::base::numeric::{finite, log_log, positive};
use crate::base::range::{Limit, Variable};
use crate::base::status::{Error, Result, Warnings};
use crate::base::units::INCH;
use crate::base::working::Working;
use crate::flow::{Flow, Martinelli};
use crate::holdup;

pub(crate) static LOCKHART_MARTINELLI: GradientMethod = GradientMethod {
    about: About {
        id: 1,
        name: "lockhart-martinelli",
        title: "Lockhart-Martinelli",
        source: "Lockhart and Martinelli, Chem. Eng. Prog. 45 (1949); table 2 of Habib (1977)",
        equation: "dP = phi_L^2 dP_l; phi_L from the 1949 table against X (0.01 to 100), log-log interpolated",
        range: RANGE,
        needs: Needs::Nothing,
        confirmed: true,
    },
    model: Model::Separate(friction, &holdup::lockhart_martinelli::LOCKHART_MARTINELLI),
    map: None,
};

/// NPS 4 pipe is a little over 4 inches inside, and counts as within the advice.
pub(super) const RANGE: &[Limit] = &[
    Limit::LEVEL,
    Limit::up_to(Variable::Diameter, 4.5 * INCH),
    Limit::up_to(Variable::Pressure, 3e6),
];

/// Which phases are turbulent or viscous, liquid first. The numbers are those of the C interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Regime {
    /// tt
    BothTurbulent = 1,
    /// vt
    ViscousLiquid = 2,
    /// tv
    ViscousGas = 3,
    /// vv
    BothViscous = 4,
}

impl Regime {
    /// Every regime, in the order of its number.
    pub const ALL: [Regime; 4] =
        [Self::BothTurbulent, Self::ViscousLiquid, Self::ViscousGas, Self::BothViscous];

    /// A phase is turbulent above Re 2000. From 1000 to 2000 the 1949 paper leaves it open:
    /// it counts as viscous here, with a warning.
    pub(crate) fn of(phases: &Martinelli, working: &mut Working) -> Regime {
        let (liquid, gas) = (phases.liquid.reynolds, phases.gas.reynolds);
        if [liquid, gas].iter().any(|reynolds| (1000.0..=2000.0).contains(reynolds)) {
            working.warn(
                Warnings::NEAR_BOUNDARY,
                "A phase has a Reynolds number of 1000 to 2000, between viscous and turbulent; it was taken as viscous.",
            );
        }
        match (liquid > 2000.0, gas > 2000.0) {
            (true, true) => Regime::BothTurbulent,
            (false, true) => Regime::ViscousLiquid,
            (true, false) => Regime::ViscousGas,
            (false, false) => Regime::BothViscous,
        }
    }
}

/// X, then phi_L for tt, vt, tv and vv.
const TABLE: [(f64, [f64; 4]); 17] = [
    (0.01, [128.0, 120.0, 112.0, 105.0]),
    (0.02, [68.4, 64.0, 58.0, 53.5]),
    (0.04, [38.5, 34.0, 31.0, 28.0]),
    (0.07, [24.4, 20.7, 19.3, 17.0]),
    (0.1, [18.5, 15.2, 14.5, 12.4]),
    (0.2, [11.2, 8.90, 8.70, 7.00]),
    (0.4, [7.05, 5.62, 5.50, 4.25]),
    (0.7, [5.04, 4.07, 4.07, 3.08]),
    (1.0, [4.20, 3.48, 3.48, 2.61]),
    (2.0, [3.10, 2.62, 2.62, 2.06]),
    (4.0, [2.38, 2.05, 2.15, 1.76]),
    (7.0, [1.96, 1.73, 1.83, 1.60]),
    (10.0, [1.75, 1.59, 1.66, 1.50]),
    (20.0, [1.48, 1.40, 1.44, 1.36]),
    (40.0, [1.29, 1.25, 1.25, 1.25]),
    (70.0, [1.17, 1.17, 1.17, 1.17]),
    (100.0, [1.11, 1.11, 1.11, 1.11]),
];

/// The gas multiplier phi_G from the 1949 table. The liquid's is `phi_G / X`.
pub fn phi_gas(x: f64, regime: Regime, working: &mut Working) -> Result<f64> {
    let curve = TABLE.map(|(x, phi_liquid)| (x, phi_liquid[regime as usize - 1]));
    finite(extended(|x| x * log_log(&curve, x), positive(x, Error::Martinelli)?, working))
}

/// Continues a curve of phi_G, known for X from 0.01 to 100, to the single-phase limits.
pub(super) fn extended(phi_gas: impl Fn(f64) -> f64, x: f64, working: &mut Working) -> f64 {
    let end = x.clamp(0.01, 100.0);
    if end == x {
        return phi_gas(x);
    }
    working.warn(
        Warnings::OUT_OF_RANGE,
        "X is outside the Lockhart-Martinelli chart (0.01 to 100), which was extended to the single-phase limit.",
    );
    let c = (phi_gas(end).powi(2) - 1.0 - end * end) / end;
    (1.0 + c * x + x * x).sqrt()
}

/// The two-phase friction that goes with a gas multiplier, Pa/m.
pub(super) fn multiplied(phases: &Martinelli, phi_gas: f64, working: &mut Working) -> f64 {
    working.number("phi_G", "Gas multiplier", phi_gas);
    working.number("phi_L", "Liquid multiplier", phi_gas / phases.x);
    phi_gas * phi_gas * phases.gas.gradient
}

fn friction(flow: &Flow, working: &mut Working) -> Result<f64> {
    let phases = flow.martinelli(working)?;
    let phi = phi_gas(phases.x, Regime::of(&phases, working), working)?;
    Ok(multiplied(&phases, phi, working))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_extension_is_continuous_and_meets_the_single_phase_limits() {
        let phi = |x, regime| phi_gas(x, regime, &mut Working::new()).unwrap();
        for regime in Regime::ALL {
            for end in [0.01, 100.0] {
                let (inside, outside) =
                    (phi(end * 0.999_999, regime), phi(end * 1.000_001, regime));
                assert!((inside / outside - 1.0).abs() < 1e-5);
            }
            assert!((phi(1e-9, regime) - 1.0).abs() < 1e-6);
            assert!((phi(1e9, regime) / 1e9 - 1.0).abs() < 1e-6);
        }
    }
}
