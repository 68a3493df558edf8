//! A valve or an orifice: a loss that acts at one place.

use super::nozzle::{Approach, Passage};
use super::orifice::{self, Orifice};
use super::valve::Valve;
use crate::base::numeric::{positive, root};
use crate::base::status::{Error, Result, Warnings};
use crate::base::working::Working;

/// The ratio of specific heats that IEC 60534 rates valves for: air's.
pub(crate) const AIR: f64 = 1.4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Body {
    Valve(Valve),
    Orifice(Orifice),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Rating {
    /// A valve's Kv, or an orifice's bore in m.
    Size(f64),
    /// It has whatever size takes this drop, Pa.
    Drop(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Device {
    pub body: Body,
    pub rating: Rating,
    /// The gas's ratio of specific heats.
    pub gamma: f64,
}

fn coefficient(value: Option<f64>) -> Result<Option<f64>> {
    value
        .map(|value| if value > 0.0 && value <= 1.0 { Ok(value) } else { Err(Error::Device) })
        .transpose()
}

impl Device {
    pub fn valve(
        rating: Rating,
        fl: Option<f64>,
        xt: Option<f64>,
        gamma: Option<f64>,
    ) -> Result<Device> {
        Device::new(Body::Valve(Valve::new(coefficient(fl)?, coefficient(xt)?)), rating, gamma)
    }

    pub fn orifice(rating: Rating, discharge: Option<f64>, gamma: Option<f64>) -> Result<Device> {
        Device::new(Body::Orifice(Orifice { discharge: coefficient(discharge)? }), rating, gamma)
    }

    /// Of a liquid that loses `drop`, Pa. A valve's is at its vena contracta, by the definition of FL.
    #[cfg(feature = "cli")]
    pub fn lowest_pressure(&self, upstream: f64, drop: f64) -> f64 {
        match self.body {
            Body::Valve(valve) => upstream - drop / valve.recovery.powi(2),
            Body::Orifice(_) => upstream - drop,
        }
    }

    fn new(body: Body, rating: Rating, gamma: Option<f64>) -> Result<Device> {
        let (Rating::Size(figure) | Rating::Drop(figure)) = rating;
        let gamma = gamma.unwrap_or(AIR);
        positive(figure, Error::Device)?;
        if (1.0..=2.0).contains(&gamma) {
            Ok(Device { body, rating, gamma })
        } else {
            Err(Error::Device)
        }
    }

    pub fn check_fit(&self, bore: f64) -> Result<()> {
        match (self.body, self.rating) {
            (Body::Orifice(_), Rating::Size(size)) if size >= bore && bore > 0.0 => {
                Err(Error::OrificeTooLarge)
            }
            _ => Ok(()),
        }
    }

    /// What one of this size passes, in a pipe of this bore.
    pub fn passage(&self, size: f64, bore: f64, from: &Approach, drop: f64) -> Result<Passage> {
        match self.body {
            Body::Valve(valve) => valve.passage(size, self.gamma, from, drop),
            Body::Orifice(orifice) => orifice.passage([size, bore], self.gamma, from, drop),
        }
    }

    /// The size that passes the stream at this drop.
    pub fn size_for(&self, bore: f64, from: &Approach, drop: f64) -> Result<f64> {
        let share = |size| {
            self.passage(size, bore, from, drop)
                .map(|passage| passage.flow / from.stream.mass_flow())
        };
        match self.body {
            Body::Valve(_) => positive(1.0 / share(1.0)?, Error::Overflow),
            Body::Orifice(_) => {
                let excess = |size| share(size).map_or(f64::NAN, f64::ln);
                root(excess, 1e-6 * bore, (1.0 - 1e-6) * bore)
            }
        }
    }

    /// Warns of what its equations do not cover.
    pub fn admit(&self, size: f64, bore: f64, from: &Approach, working: &mut Working) {
        let liquid = &from.stream.liquid;
        if liquid.mass_flow > 0.0 && liquid.viscosity > 0.02 {
            working.warn(Warnings::OUT_OF_RANGE, "The liquid is above 20 cP, and a valve or orifice is taken to be fully turbulent; its drop may be greater.");
        }
        if !matches!(self.body, Body::Orifice(_)) {
            return;
        }
        if size > orifice::WIDEST * bore {
            working.warn(
                Warnings::OUT_OF_RANGE,
                "The orifice is over 0.75 of the pipe's bore, beyond the range of its equation.",
            );
        }
        if from.flashing_share() > 0.5 {
            working.warn(Warnings::OUT_OF_RANGE, "The stream is taken to flash within the orifice. A thin plate gives it little time to, and can pass more.");
        }
    }

    /// The coefficients that were used, given or not.
    pub fn coefficients(&self) -> String {
        let own = match self.body {
            Body::Valve(valve) => {
                format!("FL {:.2}, xT {:.2}", valve.recovery, valve.choking_ratio)
            }
            Body::Orifice(Orifice { discharge: Some(given) }) => format!("Cd {given}"),
            Body::Orifice(_) => {
                format!("Cd {}, or {} if choked", orifice::DISCHARGE, orifice::CHOKED_DISCHARGE)
            }
        };
        format!("{own}, gamma {}", self.gamma)
    }
}
