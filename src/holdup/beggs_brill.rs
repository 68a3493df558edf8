//! Beggs and Brill's holdup for every slope (1973), from air and water in 1 and 1.5 inch pipe.
//!
//! The level holdup `a lambda^b / Fr^c`, at least lambda, is multiplied by
//! `psi = 1 + C (sin 1.8t - sin^3 1.8t / 3)`, with `C = (1 - lambda) ln(d lambda^e NLv^f Fr^h)`, at least 0.
//! That can exceed 1 uphill and fall below 0 downhill; it is then bounded, with a warning.
//! Payne et al. (1979) found it too high, and multiply it by 0.924 uphill and 0.685 downhill.

use super::HoldupMethod;
use crate::base::method::{About, Needs};
use crate::base::status::Result;
use crate::base::working::Working;
use crate::flow::Flow;
use crate::pattern::beggs_brill::{Region, region};

pub(crate) static BEGGS_BRILL: HoldupMethod = HoldupMethod {
    about: About {
        id: 12,
        name: "beggs-brill",
        title: "Beggs-Brill holdup",
        source: "Beggs and Brill, J. Pet. Tech. 25 (1973), with the revised map; as in fluids 1.3.1",
        equation: "H = psi(angle) a lambda^b / Fr^c, with constants by pattern; held within 0 to 1",
        range: &[],
        needs: Needs::SurfaceTension,
        confirmed: true,
    },
    holdup,
};

pub(crate) static BEGGS_BRILL_PAYNE: HoldupMethod = HoldupMethod {
    about: About {
        id: 13,
        name: "beggs-brill-payne",
        title: "Beggs-Brill holdup, after Payne",
        source: "Payne, Palmer, Brill and Beggs, J. Pet. Tech. 31 (1979); factors from two public implementations",
        equation: "Beggs and Brill's holdup times 0.924 uphill, at least lambda, and times 0.685 downhill",
        ..BEGGS_BRILL.about
    },
    holdup: with_payne_factor,
};

const DOWNHILL: [f64; 4] = [4.70, -0.3692, 0.1244, -0.5056];

/// `[a, b, c]`, and `[d, e, f, h]` for upflow.
type Constants = ([f64; 3], Option<[f64; 4]>);

const SEGREGATED: Constants = ([0.98, 0.4846, 0.0868], Some([0.011, -3.768, 3.539, -1.614]));
const INTERMITTENT: Constants = ([0.845, 0.5351, 0.0173], Some([2.96, 0.305, -0.4473, 0.0978]));
const DISTRIBUTED: Constants = ([1.065, 0.5824, 0.0609], None);

fn holdup(flow: &Flow, working: &mut Working) -> Result<f64> {
    let (lambda, froude) =
        (flow.no_slip_holdup(), working.number("Fr", "Mixture Froude number", flow.froude()));
    let (log_lambda, log_froude) = (lambda.ln(), froude.ln());
    let mut by = |([a, b, c], uphill): Constants| {
        let level = working.number(
            "H_0",
            "Holdup if level",
            (a * (b * log_lambda - c * log_froude).exp()).max(lambda),
        );
        let sloping =
            if flow.angle > 0.0 { uphill } else { (flow.angle < 0.0).then_some(DOWNHILL) };
        let Some([d, e, f, h]) = sloping else { return level };
        let log_liquid = flow.duns_ros(&mut Working::unread()).liquid.ln();
        let strength =
            ((1.0 - lambda) * (d.ln() + e * log_lambda + f * log_liquid + h * log_froude)).max(0.0);
        let sine = libm::sin((1.8 * flow.angle).to_radians());
        level * working.number("psi", "Slope factor", 1.0 + strength * (sine - sine.powi(3) / 3.0))
    };
    Ok(match region(flow) {
        Region::Segregated => by(SEGREGATED),
        Region::Transition(weight) => weight * by(SEGREGATED) + (1.0 - weight) * by(INTERMITTENT),
        Region::Intermittent => by(INTERMITTENT),
        Region::Distributed => by(DISTRIBUTED),
    })
}

fn with_payne_factor(flow: &Flow, working: &mut Working) -> Result<f64> {
    let original = holdup(flow, working)?;
    Ok(match flow.angle {
        0.0 => original,
        ..0.0 => 0.685 * original,
        _ => (0.924 * original).max(flow.no_slip_holdup()),
    })
}
