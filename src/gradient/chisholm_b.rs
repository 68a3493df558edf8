//! Chisholm's B method (1973), and the fit of Baroczy's charts that it grew from.
//!
//! `phi_lo^2 = 1 + (Gamma^2 - 1) (B (x (1-x))^0.875 + x^1.75)`, with `Gamma^2 = dP_go/dP_lo` and the
//! mass flux G in kg/(m2 s). B jumps at Gamma = 9.5 and 28.

use super::whole_flow::WholeFlow;
use super::{GradientMethod, Model};
use crate::base::method::{About, Needs};
use crate::base::status::Result;
use crate::base::working::Working;
use crate::flow::Flow;
use crate::holdup::hughmark::HUGHMARK;

pub(crate) static BAROCZY_CHISHOLM: GradientMethod = GradientMethod {
    about: About {
        id: 14,
        name: "baroczy-chisholm",
        title: "Baroczy-Chisholm",
        source: "Chisholm, Int. J. Heat Mass Transfer 16 (1973), after Baroczy (1966); as in fluids 1.3.1",
        equation: "As chisholm-1973, with B = 55/sqrt(G), 520/(Gamma sqrt(G)) or 15000/(Gamma^2 sqrt(G)) at every G",
        range: &[],
        needs: Needs::Nothing,
        confirmed: true,
    },
    model: Model::Separate(|flow, working| friction(flow, baroczy_b, working), &HUGHMARK),
    map: None,
};

pub(crate) static CHISHOLM_1973: GradientMethod = GradientMethod {
    about: About {
        id: 15,
        name: "chisholm-1973",
        title: "Chisholm (1973)",
        source: "Chisholm, Int. J. Heat Mass Transfer 16 (1973); as in fluids 1.3.1",
        equation: "dP = (1 + (Gamma^2 - 1) (B (x (1 - x))^0.875 + x^1.75)) dP_lo; B by Gamma and G",
        range: &[],
        needs: Needs::Nothing,
        confirmed: true,
    },
    model: Model::Separate(|flow, working| friction(flow, chisholm_b, working), &HUGHMARK),
    map: None,
};

fn baroczy_b(gamma: f64, flux: f64) -> f64 {
    (match gamma {
        ..=9.5 => 55.0,
        ..=28.0 => 520.0 / gamma,
        _ => 15_000.0 / (gamma * gamma),
    }) / flux.sqrt()
}

fn chisholm_b(gamma: f64, flux: f64) -> f64 {
    match gamma {
        ..=9.5 if flux <= 500.0 => 4.8,
        ..=9.5 if flux < 1900.0 => 2400.0 / flux,
        ..=28.0 if gamma > 9.5 && flux > 600.0 => 21.0 / gamma,
        _ => baroczy_b(gamma, flux),
    }
}

fn friction(flow: &Flow, b_of: fn(f64, f64) -> f64, working: &mut Working) -> Result<f64> {
    let whole = WholeFlow::of(flow, working);
    let gamma = working.number(
        "Gamma",
        "Chisholm's property index",
        (whole.gas.gradient / whole.liquid.gradient).sqrt(),
    );
    let b = working.number("B", "Chisholm's B", b_of(gamma, flow.mass_flux()));
    let x_power = whole.x.powf(0.875);
    let multiplier = 1.0 + (gamma * gamma - 1.0) * x_power * (b * whole.rest.powf(0.875) + x_power);
    Ok(whole.guard(
        working.number("phi_lo^2", "Multiplier on dP_lo", multiplier) * whole.liquid.gradient,
        flow,
        working,
    ))
}
