//! One layer of the three-layer model.

use std::f64::consts::PI;

use crate::flow::{Flow, Phase};

/// Lengths are in pipe diameters.
#[derive(Clone, Copy)]
pub(super) struct Stratum {
    pub phase: Phase,
    /// Of the pipe's area.
    pub share: f64,
    pub velocity: f64,
    pub hydraulic_diameter: f64,
    pub wall: f64,
}

impl Stratum {
    /// `surface` is the width of interface that counts as wall in its hydraulic diameter.
    pub fn new(phase: Phase, superficial: f64, share: f64, wall: f64, surface: f64) -> Stratum {
        let hydraulic_diameter = PI * share / (wall + surface);
        Stratum { phase, share, velocity: superficial / share, hydraulic_diameter, wall }
    }

    pub fn reynolds(&self, flow: &Flow) -> f64 {
        flow.reynolds(
            self.phase.density * self.velocity * self.hydraulic_diameter,
            self.phase.viscosity,
        )
    }
}
