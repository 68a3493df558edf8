//! The friction factors of the three-layer model. All are Fanning factors.
//!
//! Each wall factor is at least its laminar value, and has no jump at Re 2100: across a jump the
//! layers could not balance. "Blasius" is Taitel and Dukler's form of it, `0.046 Re^-0.2`.

use super::stratum::Stratum;
use crate::base::closures::*;
use crate::base::status::Warnings;
use crate::base::working::{Note, Working};
use crate::flow::Flow;
use crate::mechanism::stratified::andritsos_hanratty;
use crate::mechanism::{buoyancy, fanning, shear, smooth_fanning};

/// Between oil and water (Taitel, Barnea and Brill 1995), and the `constant` choice under the gas.
pub(super) const INTERFACE_FANNING: f64 = 0.014;

impl Closures {
    pub(super) fn gas_wall(self, flow: &Flow, gas: &Stratum) -> f64 {
        if self.0 & GAS_COLEBROOK == 0 { blasius(gas.reynolds(flow)) } else { colebrook(flow, gas) }
    }

    pub(super) fn liquid_wall(self, flow: &Flow, liquid: &Stratum) -> f64 {
        let reynolds = liquid.reynolds(flow);
        let flux = liquid.phase.density * liquid.velocity * liquid.share;
        let weighted = liquid.share * flow.reynolds(flux, liquid.phase.viscosity);
        match self.0 & LIQUID_WALL {
            LIQUID_COLEBROOK => colebrook(flow, liquid),
            HAND => (0.0262 * weighted.powf(-0.139)).max(24.0 / reynolds),
            KOWALSKI => (0.263 / weighted.sqrt()).max(24.0 / reynolds),
            SRICHAI => (0.765 * (liquid.share * reynolds).powf(-0.562)).max(16.0 / reynolds),
            _ => blasius(reynolds),
        }
    }

    /// The gas's shear on the top liquid, Pa. `depth` is the level of that surface, in diameters.
    pub(super) fn surface_shear(
        self,
        flow: &Flow,
        gas: &Stratum,
        top: &Stratum,
        depth: f64,
    ) -> f64 {
        let factor = match self.0 & SURFACE {
            SMOOTH => return shear(self.gas_wall(flow, gas), gas.phase.density, gas.velocity),
            CONSTANT => INTERFACE_FANNING,
            HART => hart(flow, gas, top),
            _ => self.gas_wall(flow, gas) * andritsos_hanratty(flow, depth),
        };
        shear(factor, gas.phase.density, gas.velocity - top.velocity)
    }

    pub(super) fn warn(self, holdup: f64, working: &mut Working) {
        for (bit, method) in
            [(SRICHAI, "Srichai's wall friction"), (HART, "Hart's surface friction")]
        {
            if self.0 & bit != 0 {
                working.raise(Warnings::UNCONFIRMED, Note::Unconfirmed { method });
            }
        }
        if self.0 & HART != 0 && holdup > 0.06 {
            working
                .warn(Warnings::OUT_OF_RANGE, "Hart's surface friction is for holdups up to 0.06.");
        }
    }
}

fn blasius(reynolds: f64) -> f64 {
    smooth_fanning(reynolds).max(16.0 / reynolds)
}

fn colebrook(flow: &Flow, stratum: &Stratum) -> f64 {
    fanning(stratum.reynolds(flow), flow.roughness / (flow.diameter * stratum.hydraulic_diameter))
}

/// Hart, Hamersma and Fortuin (1989): the liquid is a roughness of `2.3 D H / (4 theta)`, where theta
/// is the share of the wall that it wets. Unconfirmed, and the paper's own three-phase form is not given.
fn hart(flow: &Flow, gas: &Stratum, top: &Stratum) -> f64 {
    let holdup = 1.0 - gas.share;
    let froude = top.phase.density * top.velocity.powi(2) / (buoyancy(flow) * flow.diameter);
    let wetted = (0.52 * holdup.powf(0.374) + 0.26 * froude.powf(0.58)).min(1.0);
    let reynolds = flow.reynolds(gas.phase.density * gas.velocity, gas.phase.viscosity);
    // The logarithm has a pole at 1, which creeping gas would reach.
    let roughness = (15.0 / reynolds + 2.3 * holdup / (4.0 * wetted) / 3.715).min(0.5);
    0.0625 / roughness.log10().powi(2)
}
