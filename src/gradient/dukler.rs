//! Dukler, Wicks and Cleveland's similarity analysis (1964), as Alvarez Maciel eqs. 20 to 35.
//!
//! Both cases use Koo's smooth-pipe factor, so they ignore roughness. Koo's equation falls below
//! the laminar 64/Re under Re of about 1000, where the laminar value is used instead.
//! The data bank covered level pipe of 1 to 5.5 inches and liquids up to 20 cP.

use super::{GradientMethod, Model};
use crate::base::friction::{LAMINAR_LIMIT, koo, laminar};
use crate::base::method::{About, Needs};
use crate::base::numeric::polynomial;
use crate::base::range::{Limit, Variable};
use crate::base::status::{Result, Warnings};
use crate::base::units::{CENTIPOISE, INCH, Quantity};
use crate::base::working::Working;
use crate::flow::Flow;
use crate::holdup::{hughmark::HUGHMARK, no_slip::NO_SLIP};
use crate::mechanism::Loss;

pub(crate) static DUKLER_NO_SLIP: GradientMethod = GradientMethod {
    about: About {
        id: 5,
        name: "dukler-no-slip",
        title: "Dukler case I",
        equation: "dP = f G^2 / (2 D rho_ns); f = 4 (0.0014 + 0.125 Re^-0.32) at Re = D G / mu_ns, at least 64/Re; roughness is ignored",
        ..DUKLER.about
    },
    model: Model::Separate(no_slip, &NO_SLIP),
    map: None,
};

pub(crate) static DUKLER: GradientMethod = GradientMethod {
    about: About {
        id: 6,
        name: "dukler",
        title: "Dukler case II",
        source: "Dukler, Wicks and Cleveland, AIChE J. 10 (1964); Alvarez Maciel and Valiente eqs. 20 to 35",
        equation: "dP = alpha(lambda) beta f G^2 / (2 D rho_ns); Koo's f at Re = beta D G / mu_ns, at least 64/Re; roughness is ignored; Hughmark holdup",
        range: &[
            Limit::LEVEL,
            Limit::between(Variable::Diameter, 0.98 * INCH, 5.6 * INCH),
            Limit::up_to(Variable::LiquidViscosity, 20.0 * CENTIPOISE),
        ],
        needs: Needs::Nothing,
        confirmed: true,
    },
    model: Model::Coupled(constant_slip),
    map: None,
};

/// Dukler's ratio of the two-phase friction factor to the single-phase one.
///
/// `alpha = 1 + y / (1.281 - 0.478 y + 0.444 y^2 - 0.094 y^3 + 0.00843 y^4)`, with `y = -ln(lambda)`.
fn friction_ratio(no_slip_holdup: f64) -> f64 {
    let y = -no_slip_holdup.ln();
    1.0 + y / polynomial(y, &[1.281, -0.478, 0.444, -0.094, 0.00843])
}

/// `beta f G^2 / (2 D rho_ns)`, with f at `beta` times the no-slip Reynolds number.
fn smooth_pipe(flow: &Flow, beta: f64, working: &mut Working) -> f64 {
    let viscosity =
        working.step("mu_ns", "No-slip viscosity", Quantity::Viscosity, flow.no_slip_viscosity());
    let reynolds = working.number(
        "Re",
        "Dukler Reynolds number",
        beta * flow.reynolds(flow.mass_flux(), viscosity),
    );
    if reynolds < LAMINAR_LIMIT {
        working.warn(
            Warnings::OUT_OF_RANGE,
            "The mixture is laminar, but Dukler's method is for turbulent flow.",
        );
    }
    let text = "Koo's factor fell below the laminar 64/Re, and was raised to it.";
    let darcy = working.bound(koo(reynolds), laminar(reynolds), f64::INFINITY, text);
    working.number("f_0", "Koo's factor (Darcy)", darcy);
    beta * flow.darcy_gradient(darcy, flow.mass_flux(), flow.no_slip_density())
}

/// Hands back `friction`, with a warning if the ignored roughness is what makes it low.
fn heeding_roughness(friction: f64, flow: &Flow, working: &mut Working) -> f64 {
    if flow.roughness > 0.0 && working.is_read() {
        let unread = &mut Working::unread();
        if friction < flow.liquid_alone(unread).gradient.max(flow.gas_alone(unread).gradient) {
            let text = "Dukler's method is for smooth pipe, and here gives less loss than one phase alone in this rough one.";
            working.warn(Warnings::OUT_OF_RANGE, text);
        }
    }
    friction
}

fn no_slip(flow: &Flow, working: &mut Working) -> Result<f64> {
    Ok(heeding_roughness(smooth_pipe(flow, 1.0, working), flow, working))
}

fn constant_slip(flow: &Flow, working: &mut Working) -> Result<Loss> {
    let holdup = HUGHMARK.holdup(flow, working)?;
    let lambda = flow.no_slip_holdup();
    let liquid_term = flow.liquid.density * lambda * lambda / holdup;
    let gas_term = if holdup < 1.0 {
        flow.gas.density * flow.no_slip_void().powi(2) / (1.0 - holdup)
    } else {
        0.0
    };
    let beta = working.number(
        "beta",
        "Dukler density ratio",
        (liquid_term + gas_term) / flow.no_slip_density(),
    );
    let alpha = working.number("alpha", "Dukler friction ratio", friction_ratio(lambda));
    Ok(Loss {
        friction: heeding_roughness(alpha * smooth_pipe(flow, beta, working), flow, working),
        holdup,
    })
}
