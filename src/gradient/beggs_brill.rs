//! Beggs and Brill's friction (1973): the no-slip loss times `e^S`, where S follows `y = lambda/H^2`.
//!
//! The no-slip factor is Colebrook's at the pipe's roughness, as Payne advised; give a roughness of 0
//! for the original. S has a pole near y = 0.0003, so y is held at 0.001 or more.

use super::homogeneous::at_viscosity;
use super::{GradientMethod, Model};
use crate::base::method::{About, Needs};
use crate::base::numeric::polynomial;
use crate::base::status::Result;
use crate::base::working::Working;
use crate::flow::Flow;
use crate::holdup::{self, HoldupMethod};
use crate::mechanism::Loss;
use crate::pattern;

pub(crate) static BEGGS_BRILL: GradientMethod = GradientMethod {
    about: About {
        id: 9,
        name: "beggs-brill",
        title: "Beggs-Brill",
        source: "Beggs and Brill, J. Pet. Tech. 25 (1973), with the revised map; as in fluids 1.3.1",
        equation: "dP = e^S f G^2 / (2 D rho_ns); S = ln y / (-0.0523 + 3.182 ln y - 0.8725 ln^2 y + 0.01853 ln^4 y); y = lambda/H^2",
        range: &[],
        needs: Needs::SurfaceTension,
        confirmed: true,
    },
    model: Model::Coupled(|flow, working| loss(flow, &holdup::beggs_brill::BEGGS_BRILL, working)),
    map: Some(&pattern::beggs_brill::BEGGS_BRILL),
};

pub(crate) static BEGGS_BRILL_PAYNE: GradientMethod = GradientMethod {
    about: About {
        id: 10,
        title: "Beggs-Brill, after Payne",
        ..*holdup::beggs_brill::BEGGS_BRILL_PAYNE.about()
    },
    model: Model::Coupled(|flow, working| {
        loss(flow, &holdup::beggs_brill::BEGGS_BRILL_PAYNE, working)
    }),
    map: BEGGS_BRILL.map,
};

fn loss(flow: &Flow, by: &HoldupMethod, working: &mut Working) -> Result<Loss> {
    let holdup = by.holdup(flow, working)?;
    let text = "Beggs and Brill's lambda/H^2 was held at 0.001, short of the pole in their friction factor.";
    let y = working
        .bound(flow.no_slip_holdup() / (holdup * holdup), 1e-3, f64::INFINITY, text)
        .min(f64::MAX);
    let ratio = if y > 1.0 && y < 1.2 {
        2.2 * y - 1.2
    } else {
        (y.ln() / polynomial(y.ln(), &[-0.0523, 3.182, -0.8725, 0.0, 0.01853])).exp()
    };
    working.number("e^S", "Beggs-Brill friction ratio", ratio);
    Ok(Loss { friction: ratio * at_viscosity(flow, flow.no_slip_viscosity(), working), holdup })
}
