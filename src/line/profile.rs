//! A line, marched.

use super::letdown::{Letdown, Restriction};
use super::station::Station;
use super::stepper::Cause;
use super::{Case, Known, PressureDrop};
use crate::base::status::{Error, Warnings};
use crate::base::working::Working;

/// Where and why a march stopped.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stop {
    /// Why.
    pub cause: Cause,
    /// The last point that was reached.
    pub station: Station,
}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Error {
        match stop.cause {
            Cause::Choked => Error::Choked,
            Cause::OutOfPressure => Error::OutOfPressure,
            Cause::Device => Error::DeviceTooSmall,
        }
    }
}

/// A line, marched.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Profile {
    /// The drop over the whole line, or why there is none.
    pub outcome: std::result::Result<PressureDrop, Stop>,
    /// The drop over each segment, with the change of bore at its inlet. Empty if the march stopped.
    pub segments: Vec<PressureDrop>,
    /// The points that were calculated, from inlet to outlet.
    pub stations: Vec<Station>,
    /// The valves, orifices and sonic exits that were passed, from inlet to outlet.
    pub letdowns: Vec<Letdown>,
    /// W, if the line has heat and carries its flow. A gain is negative.
    pub heat_loss: Option<f64>,
}

impl Profile {
    /// Whether the line needs more pressure at its inlet than its fluid is let down from.
    pub(crate) fn exceeds(&self, source: Option<f64>) -> bool {
        let inlet = self.stations.first().filter(|_| self.outcome.is_ok());
        inlet.zip(source).is_some_and(|(inlet, source)| inlet.pressure > source)
    }

    /// The lowest pressure, Pa absolute, if the line holds only a liquid that is not let flash.
    pub(crate) fn lowest_as_plain_liquid(&self, case: &Case) -> Option<f64> {
        if case.known == Known::Nothing || case.fluid.can_flash() {
            return None;
        }
        let stream = case.fluid.stream(case.known.pressure().ok()?, &mut Working::unread()).ok()?;
        let beyond = self.letdowns.iter().map(|letdown| letdown.downstream);
        let pressures = self.stations.iter().map(|station| station.pressure).chain(beyond);
        pressures.reduce(f64::min).filter(|_| stream.gas.mass_flow == 0.0)
    }

    pub(crate) fn at_known_end(&self, known: Known) -> Option<&Station> {
        if matches!(known, Known::Outlet(_)) { self.stations.last() } else { self.stations.first() }
    }

    /// The pressure just inside the end of the pipe, and the one beyond it, if the march got there.
    pub(crate) fn exit_pressures(&self) -> Option<(f64, f64)> {
        let exit = self.stations.last().filter(|_| self.outcome.is_ok())?;
        let beyond = self.letdowns.last().filter(|letdown| letdown.segment == exit.segment);
        Some((exit.pressure, beyond.map_or(exit.pressure, |letdown| letdown.downstream)))
    }

    pub(super) fn let_down(&mut self, letdown: Letdown, working: &mut Working) {
        let drop = &mut self.segments[letdown.segment];
        *match letdown.restriction {
            Restriction::SonicExit => &mut drop.acceleration,
            _ => &mut drop.friction,
        } += letdown.drop();
        if letdown.is_choked {
            working.flag(Warnings::SONIC);
        }
        self.letdowns.push(letdown);
    }
}
