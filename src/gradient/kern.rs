//! Kern's procedure for process piping (1969), following Miyamoto's design memo.
//!
//! 1. With a viscous phase (Re <= 2000), read its Lockhart-Martinelli curve at X from the two
//!    single-phase losses. Otherwise `X^2 = (Wl/Wv)^1.8 (rho_v/rho_l) (mu_l/mu_v)^0.2`.
//! 2. Up to 2.5 inches, and for dispersed flow, read the turbulent curve.
//! 3. Otherwise use Baker's equation for the pattern. Stratified and wave flow need a long level
//!    run to develop; a short run takes the annular equation.
//! 4. In upflow that is dispersed, annular or bubble, with Re_l above 6000, also read the curve at
//!    Davis's `X_D = 0.19 X Fr^0.185`, and keep the larger multiplier. Kern speaks of long
//!    vertical runs; the check can only add loss, so it is made for any run of 45 degrees or more.

use super::baker::{self, VISCOUS_PHASE, at_least_one_phase};
use super::lockhart_martinelli::{self, Regime, multiplied};
use super::{GradientMethod, Model};
use crate::base::method::{About, Needs};
use crate::base::numeric::positive;
use crate::base::range::NEAR_LEVEL;
use crate::base::status::{Error, Result};
use crate::base::units::INCH;
use crate::base::working::Working;
use crate::flow::{Flow, Martinelli};
use crate::holdup::hughmark::HUGHMARK;
use crate::pattern::{self, Pattern};

pub(crate) static KERN: GradientMethod = GradientMethod {
    about: About {
        id: 4,
        name: "kern",
        title: "Kern, short runs",
        source: "Kern, Hydrocarbon Processing (Oct. 1969), by way of Miyamoto's design memo",
        equation: "dP = phi_G^2 dP_g; Baker's equations above 2.5 in, with stratified and wave taken as annular; \
                   otherwise the Lockhart-Martinelli curve; X by his eq. (d) if both phases are turbulent; upflow checked at X_D = 0.19 X Fr^0.185",
        range: &[baker::BORES],
        needs: Needs::SurfaceTension,
        confirmed: true,
    },
    model: Model::Separate(|flow, working| friction(flow, Run::Short, working), &HUGHMARK),
    map: Some(&pattern::kern::KERN),
};

pub(crate) static KERN_LONG: GradientMethod = GradientMethod {
    about: About {
        id: 7,
        name: "kern-long",
        title: "Kern, long runs",
        equation: "As kern, with Baker's stratified equation and Huntington's wave equation in level pipe",
        ..KERN.about
    },
    model: Model::Separate(|flow, working| friction(flow, Run::Long, working), &HUGHMARK),
    map: KERN.map,
};

#[derive(Clone, Copy, PartialEq)]
enum Run {
    Short,
    Long,
}

const UPFLOW_ANGLE: f64 = 45.0;

fn friction(flow: &Flow, run: Run, working: &mut Working) -> Result<f64> {
    let pattern = pattern::kern::KERN.pattern(flow, working)?;
    let by_losses = flow.martinelli(working)?;
    let regime = Regime::of(&by_losses, working);
    if regime != Regime::BothTurbulent {
        working.remark(VISCOUS_PHASE);
        let phi = lockhart_martinelli::phi_gas(by_losses.x, regime, working)?;
        return Ok(multiplied(&by_losses, phi, working));
    }

    let phases = Martinelli { x: turbulent_x(flow, working)?, ..by_losses };
    let mut phi = level_phi_gas(flow, &phases, pattern, run, working)?;
    let checked_in_upflow =
        matches!(pattern, Pattern::Dispersed | Pattern::Annular | Pattern::Bubble);
    if checked_in_upflow && flow.angle >= UPFLOW_ANGLE && phases.liquid.reynolds > 6000.0 {
        let froude = working.number("Fr", "Mixture Froude number", flow.froude());
        let x_davis =
            working.number("X_D", "Davis's X for upflow", 0.19 * phases.x * froude.powf(0.185));
        let upflow = turbulent_curve(positive(x_davis, Error::Overflow)?, working)?;
        phi = phi.max(working.number("phi_D", "Gas multiplier at X_D", upflow));
    }
    // Kern's X ignores roughness, so the bound is taken again from the real single-phase losses.
    let phi = at_least_one_phase(phi, by_losses.x, working);
    Ok(multiplied(&by_losses, phi, working))
}

/// Kern's equation (d).
fn turbulent_x(flow: &Flow, working: &mut Working) -> Result<f64> {
    let (liquid, gas) = (flow.liquid, flow.gas);
    let x_squared = (liquid.mass_flow / gas.mass_flow).powf(1.8)
        * (gas.density / liquid.density)
        * (liquid.viscosity / gas.viscosity).powf(0.2);
    Ok(working.number(
        "X_tt",
        "X by Kern's equation (d)",
        positive(x_squared.sqrt(), Error::Overflow)?,
    ))
}

fn turbulent_curve(x: f64, working: &mut Working) -> Result<f64> {
    lockhart_martinelli::phi_gas(x, Regime::BothTurbulent, working)
}

fn level_phi_gas(
    flow: &Flow,
    phases: &Martinelli,
    pattern: Pattern,
    run: Run,
    working: &mut Working,
) -> Result<f64> {
    if flow.diameter <= 2.5 * INCH {
        working
            .remark("The bore is 2.5 inches or less, so Kern reads the Lockhart-Martinelli curve.");
        return turbulent_curve(phases.x, working);
    }
    let developed = run == Run::Long && flow.angle.abs() <= NEAR_LEVEL;
    let equation = match pattern {
        Pattern::Dispersed => return turbulent_curve(phases.x, working),
        Pattern::Wave if developed => return Ok(baker::wave_phi_gas(flow, phases, working)),
        Pattern::Stratified | Pattern::Wave if !developed => {
            working
                .remark("Kern takes stratified or wave flow in a short or steep run as annular.");
            Pattern::Annular
        }
        other => other,
    };
    baker::phi_gas(equation, phases.x, flow.liquid_mass_flux(), flow.diameter, working)
}
