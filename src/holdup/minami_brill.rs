//! Minami and Brill's general holdup for level pipe (1987), on Eaton's group.
//!
//! UNCONFIRMED: the one source that we found has a base-10 logarithm. We use the natural one,
//! because 9.21 is `-ln 1e-4`, the stated lower limit, and base 10 gives 0.21 for a nearly dry gas.

use super::HoldupMethod;
use crate::base::method::{About, Needs};
use crate::base::range::Limit;
use crate::base::status::Result;
use crate::base::units::{GRAVITY, PSI};
use crate::base::working::Working;
use crate::flow::Flow;

pub(crate) static MINAMI_BRILL: HoldupMethod = HoldupMethod {
    about: About {
        id: 11,
        name: "minami-brill",
        title: "Minami-Brill holdup",
        source: "Minami and Brill, SPE Prod. Eng. 2 (1987); one public implementation, with its logarithm changed by inference",
        equation: "H = 1 - exp(-((ln NE + 9.21) / 8.7115)^4.3374); NE = 1.84 NLv^0.575 (P/14.7 psia)^0.05 NL^0.1 / (Ngv Nd^0.0277)",
        range: &[Limit::LEVEL],
        needs: Needs::SurfaceTensionAndPressure,
        confirmed: false,
    },
    holdup,
};

fn holdup(flow: &Flow, working: &mut Working) -> Result<f64> {
    let numbers = flow.duns_ros(working);
    let diameter_number =
        flow.diameter * (flow.liquid.density * GRAVITY / flow.surface_tension).sqrt();
    let eaton = 1.84
        * numbers.liquid.powf(0.575)
        * (flow.pressure / (14.7 * PSI)).powf(0.05)
        * numbers.viscosity.powf(0.1)
        / (numbers.gas * diameter_number.powf(0.0277));
    working.number("N_E", "Eaton's holdup group", eaton);
    let holdup = 1.0 - (-((eaton.ln() + 9.21).max(0.0) / 8.7115).powf(4.3374)).exp();
    Ok(working.bound(
        holdup,
        flow.no_slip_holdup(),
        1.0,
        "Minami and Brill's holdup fell below the no-slip value, and was raised to it.",
    ))
}
