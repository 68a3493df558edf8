//! Holdup when both phases move at one velocity: the least there can be in level or rising pipe.

use super::HoldupMethod;
use crate::base::method::{About, Needs};

pub(crate) static NO_SLIP: HoldupMethod = HoldupMethod {
    about: About {
        id: 1,
        name: "no-slip",
        title: "No-slip holdup",
        source: "By definition",
        equation: "H = vsl / (vsl + vsg)",
        range: &[],
        needs: Needs::Nothing,
        confirmed: true,
    },
    holdup: |flow, _| Ok(flow.no_slip_holdup()),
};
