//! Guzhov, Mamayev and Odishariya's holdup (1967), for slug flow in nearly level pipe.
//! It never falls below 0.19, so it is wrong for a nearly dry gas.

use super::HoldupMethod;
use crate::base::method::{About, Needs};
use crate::base::range::Limit;
use crate::base::status::Result;
use crate::base::working::Working;
use crate::flow::Flow;

pub(crate) static GUZHOV: HoldupMethod = HoldupMethod {
    about: About {
        id: 8,
        name: "guzhov",
        title: "Guzhov holdup",
        source: "Guzhov, Mamayev and Odishariya, 10th Int. Gas Conf. (1967); as in fluids 1.3.1",
        equation: "Void = 0.81 (1 - lambda) (1 - exp(-2.2 sqrt(Fr))); the holdup is never below 0.19",
        range: &[Limit::LEVEL],
        needs: Needs::Nothing,
        confirmed: true,
    },
    holdup,
};

fn holdup(flow: &Flow, working: &mut Working) -> Result<f64> {
    let froude = working.number("Fr", "Mixture Froude number", flow.froude());
    Ok(1.0 - 0.81 * flow.no_slip_void() * (1.0 - (-2.2 * froude.sqrt()).exp()))
}
