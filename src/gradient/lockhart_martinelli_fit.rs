//! The one-line fit to the Lockhart-Martinelli chart in Alvarez Maciel and Valiente.
//!
//! `dP = Y_L dP_l`, with `Y_L = 4.6 X^-1.78 + 12.5 X^-0.68 + 0.65`, for two turbulent phases.
//! It falls below the single-phase loss at both extremes, so beyond X = 0.01 and 100 it is
//! extended as the table is.

use super::lockhart_martinelli::{RANGE, Regime, extended, multiplied};
use super::{GradientMethod, Model};
use crate::base::method::{About, Needs};
use crate::base::status::{Result, Warnings};
use crate::base::working::Working;
use crate::flow::Flow;
use crate::holdup::lockhart_martinelli::LOCKHART_MARTINELLI;

pub(crate) static LOCKHART_MARTINELLI_FIT: GradientMethod = GradientMethod {
    about: About {
        id: 8,
        name: "lockhart-martinelli-fit",
        title: "Lockhart-Martinelli, Y_L fit",
        source: "Alvarez Maciel and Valiente, Prediction of pressure drop in horizontal pipes, section 2",
        equation: "dP = Y_L dP_l; Y_L = 4.6 X^-1.78 + 12.5 X^-0.68 + 0.65",
        range: RANGE,
        needs: Needs::Nothing,
        confirmed: true,
    },
    model: Model::Separate(friction, &LOCKHART_MARTINELLI),
    map: None,
};

fn y_liquid(x: f64) -> f64 {
    4.6 * x.powf(-1.78) + 12.5 * x.powf(-0.68) + 0.65
}

fn friction(flow: &Flow, working: &mut Working) -> Result<f64> {
    let phases = flow.martinelli(working)?;
    if Regime::of(&phases, working) != Regime::BothTurbulent {
        working.warn(
            Warnings::OUT_OF_RANGE,
            "The Y_L fit follows the turbulent curve, but a phase is viscous.",
        );
    }
    let phi = extended(|x| x * y_liquid(x).sqrt(), phases.x, working);
    Ok(multiplied(&phases, phi, working))
}
