//! Bankoff's variable-density model (1960), for bubble flow.
//!
//! It grows without limit as the liquid vanishes. It warns above 80 % gas by volume (our choice).

use super::{GradientMethod, Model};
use crate::base::method::{About, Needs};
use crate::base::status::Result;
use crate::base::status::Warnings;
use crate::base::units::Quantity;
use crate::base::working::Working;
use crate::flow::Flow;
use crate::holdup::hughmark::HUGHMARK;

pub(crate) static BANKOFF: GradientMethod = GradientMethod {
    about: About {
        id: 17,
        name: "bankoff",
        title: "Bankoff",
        source: "Bankoff, J. Heat Transfer 82 (1960); as in fluids 1.3.1",
        equation: "dP = phi^(7/4) dP_lo; phi = (1 - gamma (1 - r))^(3/7) (1 + x (1/r - 1)) / (1 - x); gamma = (0.71 + 2.35 r)(1 - lambda); r = rho_g/rho_l; for bubble flow",
        range: &[],
        needs: Needs::Nothing,
        confirmed: true,
    },
    model: Model::Separate(friction, &HUGHMARK),
    map: None,
};

fn friction(flow: &Flow, working: &mut Working) -> Result<f64> {
    if flow.no_slip_void() > 0.8 {
        working.warn(
            Warnings::OUT_OF_RANGE,
            "Bankoff's method is for bubble flow, and runs far too high with this much gas.",
        );
    }
    let as_liquid = flow.alone(flow.mass_flux(), flow.liquid.density, flow.liquid.viscosity);
    working.number("Re_lo", "Reynolds number, all as liquid", as_liquid.reynolds);
    working.step("dP_lo", "Friction, all as liquid", Quantity::Gradient, as_liquid.gradient);
    let r = flow.gas.density / flow.liquid.density;
    let gamma = working.number("gamma", "Bankoff's void", (0.71 + 2.35 * r) * flow.no_slip_void());
    // (1 + x (1/r - 1)) / (1 - x) is 1/lambda.
    let phi = working.number(
        "phi",
        "Bankoff's multiplier",
        (1.0 - gamma * (1.0 - r)).powf(3.0 / 7.0) / flow.no_slip_holdup(),
    );
    Ok(as_liquid.gradient * phi.powf(1.75))
}
