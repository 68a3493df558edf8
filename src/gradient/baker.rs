//! Baker's multiplier for each pattern of his map (1954, 1958), as in Kern's table 1.
//!
//! The equations are for two turbulent phases, in pipe up to 10 inches. With a viscous phase the
//! matching Lockhart-Martinelli curve is read instead, as Alvarez Maciel directs. The result jumps
//! at each boundary of the map. It is never allowed below the loss of one phase alone.

use super::lockhart_martinelli::{self, Regime, extended, multiplied};
use super::{GradientMethod, Model};
use crate::base::method::{About, Needs};
use crate::base::numeric::{finite, polynomial, positive};
use crate::base::range::{Limit, Variable};
use crate::base::status::{Error, Result};
use crate::base::units::{INCH, POUND_PER_HOUR_SQUARE_FOOT};
use crate::base::working::Working;
use crate::flow::{Flow, Martinelli};
use crate::holdup::hughmark::HUGHMARK;
use crate::pattern::{self, Pattern};

pub(crate) static BAKER: GradientMethod = GradientMethod {
    about: About {
        id: 3,
        name: "baker",
        title: "Baker",
        source: "Baker, Oil & Gas J. 53 (1954) and 56 (1958); Schneider, White and Huntington (1954) for wave flow",
        equation: "dP = phi_G^2 dP_g; phi_G = a X^b with a and b by pattern; wave: ln f_H = 0.2111 ln Hx - 3.993",
        range: &[Limit::LEVEL, BORES],
        needs: Needs::SurfaceTension,
        confirmed: true,
    },
    model: Model::Separate(friction, &HUGHMARK),
    map: Some(&pattern::baker::BAKER),
};

/// Up to NPS 10. Above it the annular equation can give a tenth of what other methods do.
pub(super) const BORES: Limit = Limit::up_to(Variable::Diameter, 10.5 * INCH);

/// Baker's gas multiplier phi_G, from X, the liquid mass flux in kg/(m2 s) and the bore in m.
///
/// It is never less than 1 or X, which would be less loss than one phase alone.
/// Wave flow has no multiplier.
pub fn phi_gas(
    pattern: Pattern,
    x: f64,
    liquid_mass_flux: f64,
    diameter: f64,
    working: &mut Working,
) -> Result<f64> {
    positive(x, Error::Martinelli)?;
    let flux = positive(liquid_mass_flux, Error::MassFlux)? / POUND_PER_HOUR_SQUARE_FOOT;
    let inches = (positive(diameter, Error::Diameter)? / INCH).min(10.0);
    let phi = match pattern {
        Pattern::Bubble => 14.2 * x.powf(0.75) / flux.powf(0.1),
        Pattern::Plug => 27.315 * x.powf(0.855) / flux.powf(0.17),
        Pattern::Stratified => 15_400.0 * x / flux.powf(0.8),
        Pattern::Slug => 1190.0 * x.powf(0.815) / flux.sqrt(),
        Pattern::Annular => (4.8 - 0.3125 * inches) * x.powf(0.343 - 0.021 * inches),
        Pattern::Dispersed => extended(dispersed, x, working),
        _ => return Err(Error::Pattern),
    };
    finite(at_least_one_phase(phi, x, working))
}

/// The usual fit to the turbulent Lockhart-Martinelli curve (Alvarez Maciel eq. 16).
fn dispersed(x: f64) -> f64 {
    polynomial(x.ln(), &[1.4659, 0.49138, 0.04887, -0.000349]).exp()
}

pub(super) fn at_least_one_phase(phi_gas: f64, x: f64, working: &mut Working) -> f64 {
    let text = "Baker's equation gave less loss than one phase alone, and was raised to that.";
    working.bound(phi_gas, x.max(1.0), f64::INFINITY, text)
}

/// Schneider, White and Huntington's wave flow, as a gas multiplier.
///
/// `dP = f_H G_g^2 / (2 D rho_g)`, with the Darcy factor `ln f_H = 0.2111 ln Hx - 3.993`.
pub(super) fn wave_phi_gas(flow: &Flow, phases: &Martinelli, working: &mut Working) -> f64 {
    let hx =
        flow.liquid.mass_flow / flow.gas.mass_flow * flow.liquid.viscosity / flow.gas.viscosity;
    working.number("Hx", "Huntington parameter", hx);
    let darcy = working.number("f_H", "Huntington factor", (0.2111 * hx.ln() - 3.993).exp());
    at_least_one_phase((darcy / phases.gas.darcy).sqrt(), phases.x, working)
}

pub(super) const VISCOUS_PHASE: &str =
    "A phase is viscous, so the Lockhart-Martinelli curve is used in place of Baker's equations.";

fn friction(flow: &Flow, working: &mut Working) -> Result<f64> {
    let pattern = pattern::baker::BAKER.pattern(flow, working)?;
    let phases = flow.martinelli(working)?;
    let regime = Regime::of(&phases, working);
    let phi = if regime != Regime::BothTurbulent {
        working.remark(VISCOUS_PHASE);
        lockhart_martinelli::phi_gas(phases.x, regime, working)?
    } else if pattern == Pattern::Wave {
        wave_phi_gas(flow, &phases, working)
    } else {
        phi_gas(pattern, phases.x, flow.liquid_mass_flux(), flow.diameter, working)?
    };
    Ok(multiplied(&phases, phi, working))
}
