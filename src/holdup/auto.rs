//! The recommended holdup: that of [`crate::mechanism::blend`].

use super::HoldupMethod;
use crate::base::method::{About, Needs};
use crate::mechanism::blend;

pub(crate) static AUTO: HoldupMethod = HoldupMethod {
    about: About {
        id: 0,
        name: "auto",
        title: "Auto holdup",
        source: "Our blend of Taitel-Dukler, Andritsos-Hanratty, Andreussi-Persen, Wallis, Whalley-Hewitt and Bendiksen; see the manual's accuracy page",
        equation: "Separated flow (a stratified layer or an annular film, by force balance) blended smoothly with mixed flow (drift flux)",
        range: &[],
        needs: Needs::SurfaceTension,
        confirmed: true,
    },
    holdup: |flow, working| Ok(blend::loss(flow, working)?.holdup),
};
