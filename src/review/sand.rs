//! Erosion of a carbon steel bend by sand, by DNV-RP-O501 (2015), as `pysand` has it.
//!
//! `E = m_sand K F v^n sin(a) G 2.5 GF / (rho_wall A)` in m/s, for the mixture without slip, where
//!
//! - `a = atan(1 / sqrt(2 R))` for a bend of R bores, `K = 2e-9` and `n = 2.6`;
//! - `F = 0.6 [sin a + 7.2 (sin a - sin^2 a)]^0.6 (1 - exp(-20 a))`;
//! - `G = min(1, d / (D c))`, with `c = (rho / rho_p) / (1.88 ln N - 6.04)`, or 0.1 if that is not
//!   between 0 and 0.1, and `N = rho^2 tan(a) v D / (rho_p mu)`.

use crate::base::status::Warnings;
use crate::base::working::Working;
use crate::flow::{Flow, flow_area};
use crate::piping::fittings::CORNER;

/// kg/m3
const GRAIN: f64 = 2650.0;
const STEEL: f64 = 7800.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Sand {
    /// kg/s
    pub mass_flow: f64,
    /// m. Without it the grains are taken to be large, which is the worst.
    pub diameter: Option<f64>,
    /// GF, for the piping upstream of the bend.
    pub geometry: f64,
}

/// The loss of wall, m/s, in a bend of `radius` bores.
pub(crate) fn erosion(flow: &Flow, sand: Sand, radius: f64, working: &mut Working) -> f64 {
    let (density, viscosity) = (flow.no_slip_density(), flow.no_slip_viscosity());
    let (velocity, bore) = (flow.mixture_velocity(), flow.diameter);
    let is_in_range = (0.01..=1.0).contains(&bore)
        && velocity <= 200.0
        && (1.0..=1500.0).contains(&density)
        && (1e-6..=1e-2).contains(&viscosity)
        && sand.diameter.is_none_or(|grain| (2e-5..=5e-3).contains(&grain))
        && sand.mass_flow / GRAIN <= 500e-6 * velocity * flow_area(bore);
    if !is_in_range {
        working.warn(
            Warnings::OUT_OF_RANGE,
            "The sand or the flow is outside the range of DNV-RP-O501's erosion model.",
        );
    }
    if radius <= CORNER {
        working.warn(Warnings::OUT_OF_RANGE, "The model of sand erosion is for smooth bends; a mitre, square elbow or tee was taken as the tightest of them.");
    }
    let angle = (2.0 * radius).sqrt().recip().atan();
    let number = density * density * angle.tan() * velocity * bore / (GRAIN * viscosity);
    let critical = density / GRAIN / (1.88 * number.ln() - 6.04);
    let critical = if critical > 0.0 && critical < 0.1 { critical } else { 0.1 };
    let size = sand.diameter.map_or(1.0, |grain| (grain / (bore * critical)).min(1.0));
    let sine = angle.sin();
    let ductility =
        0.6 * (sine + 7.2 * (sine - sine * sine)).powf(0.6) * (1.0 - (-20.0 * angle).exp());
    sand.mass_flow * 2e-9 * ductility * velocity.powf(2.6) * sine * size * 2.5 * sand.geometry
        / (STEEL * flow_area(bore))
}
