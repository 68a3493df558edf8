//! Premoli, Francesco and Prina's slip ratio, the CISE correlation (1971), with `y = vsg/vsl`.

use super::{HoldupMethod, at_slip};
use crate::base::method::{About, Needs};
use crate::base::status::Result;
use crate::base::working::Working;
use crate::flow::Flow;

pub(crate) static PREMOLI: HoldupMethod = HoldupMethod {
    about: About {
        id: 7,
        name: "premoli",
        title: "Premoli holdup",
        source: "Premoli, Francesco and Prina, La Termotecnica 25 (1971); constants from two public implementations",
        equation: "S = 1 + E1 sqrt(y/(1 + y E2) - y E2); E1 = 1.578 Re^-0.19 (rho_l/rho_g)^0.22; E2 = 0.0273 We Re^-0.51 (rho_l/rho_g)^-0.08",
        range: &[],
        needs: Needs::SurfaceTension,
        confirmed: true,
    },
    holdup,
};

fn holdup(flow: &Flow, working: &mut Working) -> Result<f64> {
    let (flux, density_ratio, y) =
        (flow.mass_flux(), flow.liquid.density / flow.gas.density, flow.vsg / flow.vsl);
    let reynolds = flow.reynolds(flux, flow.liquid.viscosity);
    let weber = flux * flux * flow.diameter / (flow.surface_tension * flow.liquid.density);
    let e1 = working.number(
        "E1",
        "Premoli's E1",
        1.578 * reynolds.powf(-0.19) * density_ratio.powf(0.22),
    );
    let e2 = working.number(
        "E2",
        "Premoli's E2",
        0.0273 * weber * reynolds.powf(-0.51) * density_ratio.powf(-0.08),
    );
    let text = "Premoli's square root would be of a negative number, so there is no slip; the holdup may be too low.";
    let squared = working.bound(y / (1.0 + y * e2) - y * e2, 0.0, f64::INFINITY, text);
    Ok(at_slip(flow, 1.0 + e1 * squared.sqrt(), working))
}
