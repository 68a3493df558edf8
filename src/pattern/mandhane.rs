//! Mandhane, Gregory and Aziz's map for level pipe (1974), with the Govier-Aziz property factors.
//!
//! The constants are for ft/s, lb/ft3, dyn/cm and cP. The Python package `fluids` 1.3.1 has a gas
//! factor 1.265 times too large, so it differs near the gas-velocity lines.

use super::{Pattern, PatternMap};
use crate::base::method::{About, Needs};
use crate::base::numeric::product_of_powers;
use crate::base::range::Limit;
use crate::base::status::Result;
use crate::base::units::{CENTIPOISE, DYNE_PER_CM, FOOT, POUND_PER_CUBIC_FOOT};
use crate::base::working::Working;
use crate::flow::Flow;

pub(crate) static MANDHANE: PatternMap = PatternMap {
    about: About {
        id: 3,
        name: "mandhane",
        title: "Mandhane's map",
        source: "Mandhane, Gregory and Aziz, Int. J. Multiphase Flow 1 (1974); lines as in fluids 1.3.1",
        equation: "Lines in vsl and vsg, shifted by P = ((rho_l/62.4)(72.4/sigma))^0.25, gas density and both viscosities",
        range: &[Limit::LEVEL],
        needs: Needs::SurfaceTension,
        confirmed: true,
    },
    classify,
};

/// Pieces `(up to vsl, c, v, n)` of a line `vsg = c (vsl/v)^n`.
type Line = &'static [(f64, f64, f64, f64)];

const LOWER: Line = &[
    (0.1, 14.0, 0.1, -0.368),
    (0.2, 14.0, 0.1, -0.415),
    (1.15, 10.5, 0.2, -0.816),
    (4.8, 2.5, 1.0, 0.0),
    (f64::INFINITY, 2.5, 4.8, 0.248),
];
const UPPER: Line = &[
    (0.1, 70.0, 0.01, -0.0675),
    (0.3, 60.0, 0.1, -0.415),
    (0.56, 38.0, 0.3, 0.0813),
    (1.0, 40.0, 0.56, 0.385),
    (2.5, 50.0, 1.0, 0.756),
    (f64::INFINITY, 100.0, 2.5, 0.463),
];

fn gas_velocity_on(line: Line, vsl: f64) -> f64 {
    let (_, c, v, n) = line[line.partition_point(|piece| piece.0 < vsl)];
    c * (vsl / v).powf(n)
}

fn classify(flow: &Flow, working: &mut Working) -> Result<Pattern> {
    let (rho_l, rho_g) =
        (flow.liquid.density / POUND_PER_CUBIC_FOOT, flow.gas.density / POUND_PER_CUBIC_FOOT);
    let (mu_l, mu_g) = (flow.liquid.viscosity / CENTIPOISE, flow.gas.viscosity / CENTIPOISE);
    let p = (rho_l / 62.4 * 72.4 / (flow.surface_tension / DYNE_PER_CM)).sqrt().sqrt();
    let x = working.number(
        "X_c",
        "Mandhane gas factor",
        p * product_of_powers([(rho_g / 0.0808, 0.333), (mu_g / 0.018, 0.2)]),
    );
    let y = working.number("Y_c", "Mandhane liquid factor", p * mu_l.powf(0.2));
    let (vsl, vsg) = (flow.vsl / FOOT, flow.vsg / FOOT / x);
    Ok(if vsl >= 14.0 * y {
        if vsg <= 230.0 * (vsl / 14.0).powf(0.206) { Pattern::Bubble } else { Pattern::Annular }
    } else if vsg <= gas_velocity_on(LOWER, vsl) {
        if vsl >= 0.5 / y { Pattern::Plug } else { Pattern::Stratified }
    } else if vsg <= gas_velocity_on(UPPER, vsl) {
        if vsl > 0.3 * y { Pattern::Slug } else { Pattern::Wave }
    } else {
        Pattern::Annular
    })
}
