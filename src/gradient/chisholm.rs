//! Chisholm's equation for the Lockhart-Martinelli curves (1967).
//!
//! `phi_L^2 = 1 + C/X + 1/X^2`. It meets both single-phase limits, and jumps with C at Re 2000.

use super::lockhart_martinelli::{RANGE, Regime, multiplied};
use super::{GradientMethod, Model};
use crate::base::method::{About, Needs};
use crate::base::status::Result;
use crate::base::working::Working;
use crate::flow::Flow;
use crate::holdup::lockhart_martinelli::LOCKHART_MARTINELLI;

pub(crate) static CHISHOLM: GradientMethod = GradientMethod {
    about: About {
        id: 2,
        name: "chisholm",
        title: "Chisholm (1967)",
        source: "Chisholm, Int. J. Heat Mass Transfer 10 (1967); Coulson and Richardson eq. 4.72",
        equation: "phi_L^2 = 1 + C/X + 1/X^2; C = 20 (tt), 12 (vt), 10 (tv), 5 (vv)",
        range: RANGE,
        needs: Needs::Nothing,
        confirmed: true,
    },
    model: Model::Separate(friction, &LOCKHART_MARTINELLI),
    map: None,
};

fn friction(flow: &Flow, working: &mut Working) -> Result<f64> {
    let phases = flow.martinelli(working)?;
    let c = match Regime::of(&phases, working) {
        Regime::BothTurbulent => 20.0,
        Regime::ViscousLiquid => 12.0,
        Regime::ViscousGas => 10.0,
        Regime::BothViscous => 5.0,
    };
    working.number("C", "Chisholm's constant", c);
    let phi_gas = (1.0 + c * phases.x + phases.x * phases.x).sqrt();
    Ok(multiplied(&phases, phi_gas, working))
}
