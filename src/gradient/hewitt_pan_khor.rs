//! The pairs of two-phase methods that fitted Hewitt, Pan and Khor's 720 three-phase points best.
//! Their pressure gradients still had a standard deviation of 77 %. A lone liquid counts as oil
//! unless it is given as the water.

use super::{GradientMethod, Model, beggs_brill::BEGGS_BRILL, homogeneous::MCADAMS};
use crate::base::method::{About, Needs};
use crate::base::range::Limit;
use crate::base::status::Result;
use crate::base::working::Working;
use crate::flow::Flow;
use crate::holdup::{hughmark::HUGHMARK, premoli::PREMOLI};
use crate::mechanism::Loss;

pub(crate) static HEWITT_PAN_KHOR: GradientMethod = GradientMethod {
    about: About {
        id: 21,
        name: "hewitt-pan-khor",
        title: "Hewitt, Pan and Khor",
        source: "Hewitt, Pan and Khor, ISMF (1997), from air, oil and water in 78 mm pipe",
        equation: "Oil continuous: Premoli's holdup and Beggs-Brill friction. Water continuous: Hughmark's holdup and McAdams friction",
        range: &[Limit::LEVEL],
        needs: Needs::SurfaceTension,
        confirmed: true,
    },
    model: Model::Coupled(loss),
    map: None,
};

fn loss(flow: &Flow, working: &mut Working) -> Result<Loss> {
    let (friction, holdup) = if flow.parts.is_none_or(|parts| parts.is_oil_continuous()) {
        working.remark("Oil is continuous, so the friction is Beggs and Brill's, with their own holdup inside it, and the holdup is Premoli's.");
        (&BEGGS_BRILL, &PREMOLI)
    } else {
        working.remark(
            "Water is continuous, so the friction is McAdams's and the holdup is Hughmark's.",
        );
        (&MCADAMS, &HUGHMARK)
    };
    Ok(Loss { friction: friction.friction(flow, working)?, holdup: holdup.holdup(flow, working)? })
}
