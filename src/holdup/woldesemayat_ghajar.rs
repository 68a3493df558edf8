//! Woldesemayat and Ghajar's drift flux (2007), for level and rising pipe. Its 2.9 is in m^-0.25.
//!
//! The drift grows without limit under vacuum, so it warns below half an atmosphere (our choice).

use super::HoldupMethod;
use crate::base::method::{About, Needs};
use crate::base::range::{Limit, Variable};
use crate::base::status::Result;
use crate::base::units::{ATMOSPHERE, Quantity};
use crate::base::working::Working;
use crate::flow::Flow;
use crate::mechanism::{buoyancy, level_share};

pub(crate) static WOLDESEMAYAT_GHAJAR: HoldupMethod = HoldupMethod {
    about: About {
        id: 10,
        name: "woldesemayat-ghajar",
        title: "Woldesemayat-Ghajar holdup",
        source: "Woldesemayat and Ghajar, Int. J. Multiphase Flow 33 (2007); as in fluids 1.3.1",
        equation: "Void = vsg / (vsg (1 + (vsl/vsg)^((rho_g/rho_l)^0.1)) + vd); vd = 2.9 (g D sigma (1 + cos) (rho_l - rho_g) / rho_l^2)^0.25 (1.22 + 1.22 sin)^(Patm/P)",
        range: &[
            Limit::NOT_FALLING,
            Limit::between(Variable::Pressure, 0.5 * ATMOSPHERE, f64::INFINITY),
        ],
        needs: Needs::SurfaceTensionAndPressure,
        confirmed: true,
    },
    holdup,
};

fn holdup(flow: &Flow, working: &mut Working) -> Result<f64> {
    let exponent = (flow.gas.density / flow.liquid.density).powf(0.1);
    let carried = flow.vsg * (1.0 + (flow.vsl / flow.vsg).powf(exponent));
    let rise = buoyancy(flow) * flow.diameter * flow.surface_tension * (1.0 + level_share(flow));
    let drift = 2.9
        * (rise.sqrt() / flow.liquid.density).sqrt()
        * (1.22 + 1.22 * flow.slope).powf(ATMOSPHERE / flow.pressure);
    working.step("v_d", "Drift velocity", Quantity::Velocity, drift);
    Ok(1.0 - flow.vsg / (carried + drift))
}
