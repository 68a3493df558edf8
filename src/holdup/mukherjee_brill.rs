//! Mukherjee and Brill's holdup for every slope (1983). It exceeds 1 for viscous liquids (uphill,
//! NL above about 0.4), and is then bounded, with a warning.
//!
//! With little liquid it falls toward zero so fast that a stratified layer would outrun sound, and
//! its friction would be absurd. Such a layer is held, with a warning, at a quarter of the holdup
//! that balances its forces. The quarter is our choice.

use super::HoldupMethod;
use crate::base::method::{About, Needs};
use crate::base::status::Result;
use crate::base::working::Working;
use crate::flow::Flow;
use crate::mechanism::stratified::{Layer, Surface};
use crate::pattern::{Pattern, mukherjee_brill::classify};

pub(crate) static MUKHERJEE_BRILL: HoldupMethod = HoldupMethod {
    about: About {
        id: 14,
        name: "mukherjee-brill",
        title: "Mukherjee-Brill holdup",
        source: "Mukherjee and Brill, J. Pet. Tech. 35 (1983); constants from one public implementation, checked on a textbook example",
        equation: "H = exp((c1 + c2 sin + c3 sin^2 + c4 NL^2) Ngv^c5 / NLv^c6), with constants by slope and pattern",
        range: &[],
        needs: Needs::SurfaceTension,
        confirmed: true,
    },
    holdup,
};

const LEVEL_OR_UPHILL: [f64; 6] = [-0.380113, 0.129875, -0.119788, 2.343227, 0.475686, 0.288657];
const DOWNHILL_STRATIFIED: [f64; 6] =
    [-1.330282, 4.808139, 4.171584, 56.262268, 0.079951, 0.504887];
const DOWNHILL_OTHER: [f64; 6] = [-0.516644, 0.789805, 0.551627, 15.519214, 0.371771, 0.393952];

fn holdup(flow: &Flow, working: &mut Working) -> Result<f64> {
    let pattern = classify(flow, working)?;
    let [c1, c2, c3, c4, c5, c6] = match pattern {
        _ if flow.angle >= 0.0 => LEVEL_OR_UPHILL,
        Pattern::Stratified => DOWNHILL_STRATIFIED,
        _ => DOWNHILL_OTHER,
    };
    let (numbers, s) = (flow.duns_ros(working), flow.slope);
    let holdup = ((c1 + c2 * s + c3 * s * s + c4 * numbers.viscosity.powi(2))
        * numbers.gas.powf(c5)
        / numbers.liquid.powf(c6))
    .exp();
    if pattern != Pattern::Stratified {
        return Ok(holdup);
    }
    let balanced = Layer::solve(flow, s.min(0.0), Surface::GrowingWaves)?.section.holdup;
    let text =
        "Mukherjee and Brill's layer was far too thin to carry its liquid, and was thickened.";
    Ok(working.bound(holdup, 0.25 * balanced, f64::INFINITY, text))
}
