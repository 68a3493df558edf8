//! Zivi's slip ratio (1964), from the least kinetic energy of annular flow with no drops.

use super::{HoldupMethod, at_slip};
use crate::base::method::{About, Needs};

pub(crate) static ZIVI: HoldupMethod = HoldupMethod {
    about: About {
        id: 5,
        name: "zivi",
        title: "Zivi holdup",
        source: "Zivi, J. Heat Transfer 86 (1964); as in fluids 1.3.1",
        equation: "Slip ratio S = (rho_l/rho_g)^(1/3); for annular flow",
        range: &[],
        needs: Needs::Nothing,
        confirmed: true,
    },
    holdup: |flow, working| {
        Ok(at_slip(flow, (flow.liquid.density / flow.gas.density).powf(1.0 / 3.0), working))
    },
};
