//! Farooqi and Richardson's holdup for level pipe (1982), for X from 1 to 500.
//!
//! The three pieces meet to within 1 %. Below X = 1 the first piece never falls under 0.186,
//! which is far too high for a nearly dry gas: heed the warning.

use super::HoldupMethod;
use crate::base::method::{About, Needs};
use crate::base::range::Limit;
use crate::base::status::{Result, Warnings};
use crate::base::working::Working;
use crate::flow::Flow;

pub(crate) static FAROOQI_RICHARDSON: HoldupMethod = HoldupMethod {
    about: About {
        id: 3,
        name: "farooqi-richardson",
        title: "Farooqi-Richardson holdup",
        source: "Farooqi and Richardson, Trans. IChemE 60 (1982); Coulson and Richardson eq. 4.67",
        equation: "H = 0.186 + 0.0191 X (X 1 to 5); 0.143 X^0.42 (to 50); 1 / (0.97 + 19/X) (to 500)",
        range: &[Limit::LEVEL],
        needs: Needs::Nothing,
        confirmed: true,
    },
    holdup,
};

fn holdup(flow: &Flow, working: &mut Working) -> Result<f64> {
    let x = flow.martinelli(working)?.x;
    if !(1.0..=500.0).contains(&x) {
        working
            .warn(Warnings::OUT_OF_RANGE, "X is outside Farooqi and Richardson's range, 1 to 500.");
    }
    Ok(if x < 5.0 {
        0.186 + 0.0191 * x
    } else if x < 50.0 {
        0.143 * x.powf(0.42)
    } else {
        1.0 / (0.97 + 19.0 / x)
    })
}
