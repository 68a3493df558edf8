//! Hughmark's holdup (1962), with the fits of K in Alvarez Maciel and Valiente (eqs. 38 to 43).
//!
//! `H = 1 - K (1 - lambda)`, where K follows `Z = Re^(1/6) Fr^(1/8) / lambda^(1/4)` and Re depends
//! on H through the viscosity. The chart spans Z from 1.3 to 130. The fits go wrong beyond it, so Z
//! is held there; the holdup therefore never falls below about 0.02. Below 0.1 it runs high (Habib, table 1).
//!
//! K jumps from 0.781 to 0.790 at Z = 10, so substitution can cycle and there can be two
//! solutions. Each fit is solved inside a bracket instead, and the one for Z >= 10 is preferred.

use super::HoldupMethod;
use crate::base::method::{About, Needs};
use crate::base::numeric::{polynomial, root};
use crate::base::status::{Result, Warnings};
use crate::base::working::Working;
use crate::flow::Flow;

pub(crate) static HUGHMARK: HoldupMethod = HoldupMethod {
    about: About {
        id: 4,
        name: "hughmark",
        title: "Hughmark holdup",
        source: "Hughmark, Chem. Eng. Prog. 58 (1962); fits of K from Alvarez Maciel and Valiente",
        equation: "H = 1 - K(Z) (1 - lambda); Z = Re^(1/6) Fr^(1/8) / lambda^(1/4), from 1.3 to 130",
        range: &[],
        needs: Needs::Nothing,
        confirmed: true,
    },
    holdup,
};

const Z_LEAST: f64 = 1.3;
const Z_JOIN: f64 = 10.0;
const Z_MOST: f64 = 130.0;

fn k_below_join(z: f64) -> f64 {
    polynomial(z.clamp(Z_LEAST, Z_JOIN), &[-0.163673, 0.310372, -0.0352491, 0.001366])
}

fn k_above_join(z: f64) -> f64 {
    polynomial(z.clamp(Z_JOIN, Z_MOST), &[0.755454, 0.00358499, -1.43604e-5])
}

fn holdup(flow: &Flow, working: &mut Working) -> Result<f64> {
    let (lambda, no_slip_void) = (flow.no_slip_holdup(), flow.no_slip_void());
    let holdup_at = |k: f64| 1.0 - k * no_slip_void;
    let reynolds_at = |k: f64| {
        let holdup = holdup_at(k);
        let viscosity = holdup * flow.liquid.viscosity + (1.0 - holdup) * flow.gas.viscosity;
        flow.reynolds(flow.mass_flux(), viscosity)
    };
    let froude_term = (flow.froude().sqrt() / lambda).sqrt().sqrt();
    let z_at = |k: f64| reynolds_at(k).powf(1.0 / 6.0) * froude_term;

    // Each fit stays inside its bracket, so the residual always changes sign.
    let mut k = root(|k| k - k_above_join(z_at(k)), 0.78, 0.98)?;
    if z_at(k) < Z_JOIN {
        k = root(|k| k - k_below_join(z_at(k)), 0.18, 0.79)?;
    }

    working.number("Fr", "Mixture Froude number", flow.froude());
    working.number("Re_H", "Hughmark Reynolds number", reynolds_at(k));
    let z = working.number("Z", "Hughmark parameter", z_at(k));
    working.number("K", "Hughmark flow factor", k);
    if !(Z_LEAST..=Z_MOST).contains(&z) {
        working.warn(
            Warnings::OUT_OF_RANGE | Warnings::BOUNDED,
            "Hughmark's Z is off his chart (1.3 to 130) and was held at its end.",
        );
    }
    if holdup_at(k) < 0.1 {
        working.warn(Warnings::OUT_OF_RANGE, "Hughmark's holdup is below 0.1, where it runs high.");
    }
    Ok(holdup_at(k))
}
