//! The enthalpy along a line that gains or loses heat.
//!
//! `d(h + g z)/dL = -U' (T - Ta) / W`. As in a line without heat, the change in kinetic energy is left
//! out, which keeps the vapour a little warmer and the drop a little greater.
//!
//! Each segment has evenly spaced nodes. The pipe around a node is marched at that node's enthalpy, and
//! the enthalpies are worked out again from the pressures until both settle.

use super::{Case, Known, Segment};
use crate::base::numeric::root_between;
use crate::base::status::{Error, Result, Warnings};
use crate::base::units::GRAVITY;
use crate::base::working::Working;
use crate::fluid::Fluid;
use crate::piping::heat::Heat;

/// Between the nodes of a segment, in a close march and in a rough one.
const STEPS: (usize, usize) = (40, 10);
const ROUGH: f64 = 1e-4;

/// A value at each node of each segment.
pub(super) type Nodes = Vec<Vec<f64>>;

/// What has to be known of a line's energy before it is marched.
pub(super) struct Energy<'a> {
    segments: &'a [Segment],
    case: &'a Case,
    has_heat: bool,
    is_given_for_inlet: bool,
}

/// The enthalpies that go with some pressures.
pub(super) struct Balance {
    /// J/kg. If the fluid leaves its range, they stay at their last value from there on.
    pub enthalpies: Nodes,
    /// W
    pub heat_loss: f64,
    /// Why the fluid could not be followed to the outlet.
    pub fault: Option<Error>,
}

impl Balance {
    /// Damps two passes that overshoot each other.
    pub fn halfway_to(self, mut next: Balance) -> Balance {
        let pairs = next.enthalpies.iter_mut().flatten().zip(self.enthalpies.iter().flatten());
        pairs.for_each(|(new, old)| *new = 0.5 * (*new + old));
        Balance { heat_loss: 0.5 * (self.heat_loss + next.heat_loss), ..next }
    }
}

impl<'a> Energy<'a> {
    /// There is none if the fluid's own enthalpy holds all along the line.
    pub fn of(
        segments: &'a [Segment],
        case: &'a Case,
        working: &mut Working,
    ) -> Result<Option<Energy<'a>>> {
        let (has_heat, known) =
            (segments.iter().any(|segment| segment.heat.is_some()), case.known.pressure()?);
        if has_heat {
            case.fluid.enthalpy().ok_or(Error::NoEnthalpy)?;
        }
        if segments
            .iter()
            .any(|one| one.wall == 0.0 && matches!(one.heat, Some(Heat::Insulated { .. })))
        {
            working.warn(Warnings::NOT_COUNTED, "The wall thickness is not known, so the pipe's outside was taken as its bore, which understates the heat lost; give it.");
        }
        let is_given_for_inlet = case.fluid.is_given_for_inlet(known, has_heat);
        let follows_inlet = is_given_for_inlet && matches!(case.known, Known::Outlet(_));
        if is_given_for_inlet && !follows_inlet {
            case.fluid.check_phase_at(known, working)?;
        }
        Ok((has_heat || follows_inlet).then_some(Energy {
            segments,
            case,
            has_heat,
            is_given_for_inlet: follows_inlet,
        }))
    }

    pub fn has_heat(&self) -> bool {
        self.has_heat
    }

    /// One value at every node.
    pub fn level(&self, value: f64) -> Nodes {
        let steps = if self.case.tolerance < ROUGH { STEPS.0 } else { STEPS.1 };
        let changes =
            |segment: &Segment| self.has_heat && (segment.heat.is_some() || segment.rise != 0.0);
        self.segments
            .iter()
            .map(|segment| vec![value; if changes(segment) { steps + 1 } else { 1 }])
            .collect()
    }

    pub fn balance(&self, inlet: f64, pressures: &Nodes, working: &mut Working) -> Result<Balance> {
        let fluid = &self.case.fluid;
        let mut enthalpy = match self.is_given_for_inlet {
            true => fluid.enthalpy_if_given_at(inlet)?,
            false => fluid.enthalpy().ok_or(Error::NoEnthalpy)?,
        };
        let mass_flow = fluid.mass_flow().ok_or(Error::NoEnthalpy)?;
        let mut balance = Balance { enthalpies: Vec::new(), heat_loss: 0.0, fault: None };
        for (segment, pressures) in self.segments.iter().zip(pressures) {
            let mut nodes = vec![enthalpy];
            for ends in pressures.windows(2) {
                let step =
                    Step { fluid, mass_flow, segment, share: 1.0 / (pressures.len() - 1) as f64 };
                match balance.fault.is_none().then(|| step.change(enthalpy, [ends[0], ends[1]])) {
                    Some(Ok(change)) => {
                        balance.heat_loss -= mass_flow * (change - step.lift());
                        enthalpy += change;
                    }
                    Some(Err(error)) => balance.fault = Some(error),
                    None => {}
                }
                nodes.push(enthalpy);
            }
            balance.enthalpies.push(nodes);
        }
        if self.is_given_for_inlet {
            balance.fault = fluid.check_phase_at(inlet, working).err().or(balance.fault);
        }
        Ok(balance)
    }
}

/// The pipe between two nodes.
struct Step<'a> {
    fluid: &'a Fluid,
    mass_flow: f64,
    segment: &'a Segment,
    share: f64,
}

impl Step<'_> {
    /// J/kg
    fn lift(&self) -> f64 {
        -GRAVITY * self.segment.rise * self.share
    }

    /// The change in enthalpy, J/kg. It is exact for a steady heat capacity, however near the fluid comes to ambient.
    fn change(&self, enthalpy: f64, [before, after]: [f64; 2]) -> Result<f64> {
        let Segment { bore, wall, length, heat, .. } = *self.segment;
        let heat = match heat {
            None => return Ok(self.lift()),
            Some(Heat::Duty(watts)) => return Ok(self.lift() - watts * self.share / self.mass_flow),
            Some(heat) => heat,
        };
        let temperature = |pressure, change| {
            self.fluid
                .at_enthalpy(enthalpy + change)
                .temperature(pressure)?
                .ok_or(Error::NoEnthalpy)
        };
        let (start, unheated) = (temperature(before, 0.0)?, temperature(after, 0.0)?);
        let excess = |change: f64| -> Result<f64> {
            let end = if change == 0.0 { unheated } else { temperature(after, change)? };
            let (conductance, ambient) =
                heat.conductance(bore, wall, 0.5 * (start + end))?.ok_or(Error::Heat)?;
            let reach = conductance * length * self.share / self.mass_flow;
            // The weight of the end that makes the mean of an exponential right.
            let units = reach * (end - unheated) / change;
            let weight = if units > 1e-4 { 1.0 / -(-units).exp_m1() - 1.0 / units } else { 0.5 };
            Ok(change - self.lift() + reach * (start + weight * (end - start) - ambient))
        };
        let at_none = excess(0.0)?;
        let (mut near, mut stride) = ((0.0, at_none), -1.1 * at_none);
        for _ in 0..100 {
            match excess(near.0 + stride) {
                Ok(far) if far * at_none <= 0.0 => {
                    let or_nan = |change| excess(change).unwrap_or(f64::NAN);
                    return root_between(
                        or_nan,
                        near,
                        (near.0 + stride, far),
                        1e-7 * at_none.abs().min(1e4),
                    );
                }
                Ok(far) => (near, stride) = ((near.0 + stride, far), 2.0 * stride),
                // The answer may lie just within the fluid's range.
                Err(_) if stride.abs() > 1.0 => stride *= 0.25,
                Err(error) => return Err(error),
            }
        }
        Err(Error::Unsettled)
    }
}
