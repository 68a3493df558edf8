//! The holdup column of Lockhart and Martinelli's table (1949), for X from 0.07 to 100.
//!
//! Habib prints 0.05 at X = 0.2, a repeat of the line above; the trend gives 0.09.
//! Beyond the table the holdup follows its first line down to 0, and the void falls as 1/X.

use super::HoldupMethod;
use crate::base::method::{About, Needs};
use crate::base::numeric::log_log;
use crate::base::range::Limit;
use crate::base::status::{Result, Warnings};
use crate::base::working::Working;
use crate::flow::Flow;

pub(crate) static LOCKHART_MARTINELLI: HoldupMethod = HoldupMethod {
    about: About {
        id: 2,
        name: "lockhart-martinelli",
        title: "Lockhart-Martinelli holdup",
        source: "Lockhart and Martinelli, Chem. Eng. Prog. 45 (1949); table 2 of Habib (1977)",
        equation: "H from the 1949 table against X (0.07 to 100), log-log interpolated",
        range: &[Limit::LEVEL],
        needs: Needs::Nothing,
        confirmed: true,
    },
    holdup,
};

#[rustfmt::skip]
const TABLE: &[(f64, f64)] = &[
    (0.07, 0.04), (0.1, 0.05), (0.2, 0.09), (0.4, 0.14), (0.7, 0.19), (1., 0.23), (2., 0.31),
    (4., 0.40), (7., 0.48), (10., 0.53), (20., 0.66), (40., 0.76), (70., 0.84), (100., 0.90),
];

fn holdup(flow: &Flow, working: &mut Working) -> Result<f64> {
    let x = flow.martinelli(working)?.x;
    if !(0.07..=100.0).contains(&x) {
        working.warn(
            Warnings::OUT_OF_RANGE,
            "X is outside Lockhart and Martinelli's holdup table (0.07 to 100), which was extended.",
        );
    }
    Ok(if x > 100.0 { 1.0 - (1.0 - 0.90) * 100.0 / x } else { log_log(TABLE, x) })
}
