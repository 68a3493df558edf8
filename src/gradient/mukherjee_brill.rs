//! Mukherjee and Brill's friction, by their own map and holdup.
//!
//! Bubble and slug flow take the no-slip factor on the density of the pipe's contents. Annular flow
//! takes the no-slip loss times a tabled ratio. Stratified flow takes the shear on the wet and dry wall.

use super::homogeneous::at_viscosity;
use super::{GradientMethod, Model};
use crate::base::friction;
use crate::base::method::{About, Needs};
use crate::base::numeric::linear;
use crate::base::status::Result;
use crate::base::working::Working;
use crate::flow::Flow;
use crate::holdup;
use crate::mechanism::Loss;
use crate::mechanism::geometry::Section;
use crate::pattern::{self, Pattern};

pub(crate) static MUKHERJEE_BRILL: GradientMethod = GradientMethod {
    about: About {
        id: 11,
        name: "mukherjee-brill",
        title: "Mukherjee-Brill",
        source: "Mukherjee and Brill, J. Pet. Tech. 35 (1983); constants from one public implementation, checked on a textbook example",
        equation: "dP = f rho_slip vm^2 / (2 D); annular: f fR(lambda/H) rho_ns vm^2 / (2 D); stratified: the shear on the wall",
        range: &[],
        needs: Needs::SurfaceTension,
        confirmed: true,
    },
    model: Model::ForceBalance(loss),
    map: Some(&pattern::mukherjee_brill::MUKHERJEE_BRILL),
};

/// Points `(lambda/H, fR)`.
const ANNULAR_RATIO: &[(f64, f64)] = &[
    (0.01, 1.0),
    (0.2, 0.98),
    (0.3, 1.2),
    (0.4, 1.25),
    (0.5, 1.3),
    (0.7, 1.25),
    (1.0, 1.0),
    (10.0, 1.0),
];

fn loss(flow: &Flow, working: &mut Working) -> Result<Loss> {
    let holdup = holdup::mukherjee_brill::MUKHERJEE_BRILL.holdup(flow, working)?;
    let friction = match pattern::mukherjee_brill::MUKHERJEE_BRILL.pattern(flow, working)? {
        // At a bound of the holdup there is no second layer.
        Pattern::Stratified if (1e-9..1.0 - 1e-9).contains(&holdup) => {
            stratified(flow, &Section::holding(holdup)?, working)
        }
        Pattern::Annular => {
            let ratio = linear(ANNULAR_RATIO, (flow.no_slip_holdup() / holdup).clamp(0.01, 10.0));
            working.number("f_R", "Annular friction ratio", ratio)
                * at_viscosity(flow, flow.no_slip_viscosity(), working)
        }
        _ => {
            at_viscosity(flow, flow.no_slip_viscosity(), working) * flow.density_at(holdup)
                / flow.no_slip_density()
        }
    };
    Ok(Loss { friction, holdup })
}

/// Each layer's hydraulic diameter counts the surface as wall.
fn stratified(flow: &Flow, section: &Section, working: &mut Working) -> f64 {
    let layers = [
        ("Re_l", flow.liquid, flow.vsl, section.holdup, section.wet_wall),
        ("Re_g", flow.gas, flow.vsg, section.void, section.dry_wall),
    ];
    let friction_of =
        |(symbol, phase, superficial, share, wall): (_, crate::Phase, f64, f64, f64)| {
            let (flux, diameters) = (
                phase.density * superficial / share,
                std::f64::consts::PI * share / (wall + section.chord),
            );
            let roughness = (flow.roughness / (flow.diameter * diameters))
                .min(friction::MAX_RELATIVE_ROUGHNESS);
            let reynolds = flow.reynolds(flux * diameters, phase.viscosity);
            let darcy = friction::darcy(
                working.number(symbol, "Reynolds number of the layer", reynolds),
                roughness,
            );
            flow.darcy_gradient(darcy, flux, phase.density) * wall / std::f64::consts::PI
        };
    layers.into_iter().map(friction_of).sum()
}
