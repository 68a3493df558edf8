//! The state of a line at one pressure: everything that a step of the march needs.

use std::borrow::Cow;

use super::route::neighbours;
use super::{Basis, Case, Elevation, Known, Segment};
use crate::base::friction::LAMINAR_LIMIT;
use crate::base::numeric::finite;
use crate::base::status::{Error, Result, Warnings};
use crate::base::units::{FOOT, GRAVITY, Quantity};
use crate::base::working::Working;
use crate::flow::{Flow, Pipe};
use crate::fluid::Fluid;
use crate::mechanism::Loss;
use crate::piping::fittings::FittingTable;
use crate::piping::parts::{Resistance, Setting};

/// The state at one point of a line.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Station {
    /// The index of its segment.
    pub segment: usize,
    /// Along the pipe from the inlet, m.
    pub distance: f64,
    /// Pa absolute. With no known pressure, it is the change from the inlet.
    pub pressure: f64,
    /// Liquid holdup.
    pub holdup: f64,
    /// Friction of the straight pipe, Pa/m.
    pub gradient: f64,
    /// Mixture velocity, m/s.
    pub velocity: f64,
    /// Of the mixture without slip, Pa.
    pub rho_v2: f64,
    /// Velocity over the velocity that chokes; 0 with no known pressure.
    pub mach: f64,
    /// What friction would take over all that is being marched, if it were all like this point, Pa.
    pub(crate) friction: f64,
    /// Likewise for elevation, Pa.
    pub(crate) elevation: f64,
    /// Of the two phases at their own velocities, Pa.
    pub(crate) momentum_flux: f64,
    /// J/kg, where it is not the fluid's own.
    pub(crate) enthalpy: Option<f64>,
}

impl Station {
    /// The flow at this point of the line.
    pub(crate) fn flow(&self, case: &Case, segments: &[Segment]) -> Result<Flow> {
        let pressure = if case.known == Known::Nothing { 0.0 } else { self.pressure };
        case.flow_at(
            segments[self.segment].pipe()?,
            pressure,
            self.enthalpy,
            &mut Working::unread(),
        )
    }
}

/// One segment in one case.
#[derive(Clone, Copy)]
pub(crate) struct Run<'a> {
    pub case: &'a Case,
    pub index: usize,
    pub segment: &'a Segment,
    pub pipe: Pipe,
    /// J/kg, where it is not the fluid's own.
    pub enthalpy: Option<f64>,
    /// The share of the segment that is being marched.
    pub share: f64,
    resistance: Resistance,
}

impl<'a> Run<'a> {
    pub fn new(case: &'a Case, segments: &'a [Segment], index: usize) -> Result<Run<'a>> {
        let segment = segments.get(index).ok_or(Error::Count)?;
        let (pipe, [before, after]) = (
            segment.pipe()?,
            neighbours(segments, index).map(|other| other.map(|other| other.bore)),
        );
        let beside = [before.or(case.bore_before), after.or(case.onward.map(|onward| onward.bore))];
        let mut resistance = segment.parts.resistance(Setting {
            bore: segment.bore,
            wall: segment.wall,
            changes: beside.map(|other| other.filter(|bore| *bore != segment.bore)),
            table: case.fitting_table,
            bends_apart: case.chisholm_bends,
        });
        if resistance.has_lone_reducer && beside.iter().all(Option::is_none) {
            return Err(Error::LoneReducer);
        }
        resistance.fittings = resistance.fittings + segment.fittings;
        Ok(Run { case, index, segment, pipe, enthalpy: None, share: 1.0, resistance })
    }

    /// The same run with the fluid as it is at one of its stations.
    pub fn as_at(&self, station: &Station) -> Run<'a> {
        Run { enthalpy: station.enthalpy, ..*self }
    }

    pub fn part(&self, enthalpy: f64, share: f64) -> Run<'a> {
        Run { enthalpy: Some(enthalpy), share, ..*self }
    }

    pub fn fluid(&self) -> Cow<'a, Fluid> {
        self.case.fluid_at(self.enthalpy)
    }

    /// The same flow in the narrowest of the segment's fittings, or in its pipe.
    pub fn at_narrowest(&self, flow: &Flow) -> Flow {
        self.resistance.narrowest.map_or(*flow, |bore| flow.in_bore(bore))
    }

    /// The Mach number there, from that of the pipe.
    pub fn mach_at_narrowest(&self, mach: f64) -> f64 {
        self.resistance.narrowest.map_or(mach, |bore| mach * (self.pipe.diameter / bore).powi(2))
    }

    /// Whether the mixture is at or beyond its speed of sound at this pressure.
    pub fn is_sonic(&self, pressure: f64) -> Result<bool> {
        Ok(self.mach(pressure)? >= 1.0)
    }

    pub fn mach(&self, pressure: f64) -> Result<f64> {
        self.fluid().mach(&self.flow(pressure, &mut Working::unread())?)
    }

    pub fn flow(&self, pressure: f64, working: &mut Working) -> Result<Flow> {
        self.case.flow_at(self.pipe, pressure, self.enthalpy, working)
    }

    /// The state at `pressure` (0 for "not known"). Its distance is left for the caller to set.
    pub fn station(&self, pressure: f64, working: &mut Working) -> Result<Station> {
        let flow = self.flow(pressure, working)?;
        let own = self.case.loss_and_density(&flow, working)?;
        let (Loss { friction: gradient, holdup }, density) = own;
        let (on_friction, on_density) = match self.case.basis {
            Basis::BestEstimate => (1.0, 1.0),
            basis => {
                let end =
                    self.case.band(&flow, own, working)?[usize::from(basis == Basis::Cautious)];
                (if gradient > 0.0 { end.friction / gradient } else { 1.0 }, end.density / density)
            }
        };
        let pushed = self.without_gravity_driven_part(gradient, &flow)?;
        let gradient = if pushed < gradient && self.forgoes_recovery(&flow) {
            working.remark("With no downhill recovery, the friction that gravity drives is left out too, and that of level pipe is used.");
            working.step("dP_0", "Friction if level (used)", Quantity::Gradient, pushed)
        } else {
            gradient
        };
        let (gradient, pushed) = (on_friction * gradient, on_friction * pushed);
        let Segment { length, rise, .. } = *self.segment;
        let of_fittings = self.of_fittings(&flow, pushed, working)
            + on_friction * self.of_other_sizes(&flow, working)?;
        Ok(Station {
            segment: self.index,
            distance: 0.0,
            pressure,
            holdup,
            gradient,
            velocity: flow.mixture_velocity(),
            rho_v2: finite(flow.rho_v2())?,
            mach: if pressure > 0.0 { self.fluid().mach(&flow)? } else { 0.0 },
            friction: finite(self.share * (gradient * length + of_fittings))?,
            elevation: if rise == 0.0 {
                0.0
            } else {
                finite(
                    on_density
                        * self.head_density(&flow, density, working)
                        * GRAVITY
                        * rise
                        * self.share,
                )?
            },
            momentum_flux: finite(momentum_flux(&flow, holdup))?,
            enthalpy: self.enthalpy,
        })
    }

    /// What the fittings lose, Pa, where an equivalent length loses `gradient`.
    fn of_fittings(&self, flow: &Flow, gradient: f64, working: &mut Working) -> f64 {
        let Resistance { fittings, bend_diameters, bend_slip, .. } = self.resistance;
        self.warn_of_parts(flow, working);
        let (mut length, mut k) = (fittings.equivalent_length(flow.diameter), fittings.k);
        let mut for_slip = 0.0;
        if bend_slip > 0.0 && flow.is_two_phase() {
            // Chisholm's K [1 + (r - 1)(B x (1 - x) + x^2)] is the loss without slip, and a term in K (B - 1).
            let (flux, x, liquid) = (flow.mass_flux(), flow.quality(), flow.liquid);
            k += bend_diameters * flow.alone(flux, liquid.density, liquid.viscosity).darcy;
            let swell = 1.0 / flow.gas.density - 1.0 / liquid.density;
            for_slip = 0.5 * bend_slip * flux * flux * swell * x * (1.0 - x);
            working.step("dP_B", "Slip in bends (Chisholm)", Quantity::PressureDrop, for_slip);
        } else {
            length += bend_diameters * flow.diameter;
        }
        if length > 0.0 {
            working.step("L_e", "Equivalent length of fittings", Quantity::Length, length);
        }
        if k > 0.0 {
            working.number("K_f", "Velocity heads of fittings", k);
        }
        gradient * length + 0.5 * k * flow.rho_v2() + for_slip
    }

    /// What equivalent lengths of other bores lose, Pa, each at the gradient in its own.
    fn of_other_sizes(&self, flow: &Flow, working: &mut Working) -> Result<f64> {
        let mut sum = 0.0;
        for [bore, length] in self.resistance.lengths_elsewhere.iter() {
            let flow = flow.in_bore(bore);
            let friction = self.case.method.friction(&flow, &mut Working::unread())?;
            sum += length * self.without_gravity_driven_part(friction, &flow)?;
        }
        if sum > 0.0 {
            working.step("dP_s", "Fittings of another size", Quantity::PressureDrop, sum);
        }
        Ok(sum)
    }

    fn warn_of_parts(&self, flow: &Flow, working: &mut Working) {
        let parts = &self.segment.parts;
        let assumes_turbulence = parts.device.is_some()
            || (self.case.fitting_table == FittingTable::Crane && parts.has_named());
        if assumes_turbulence
            && flow.reynolds(flow.mass_flux(), flow.no_slip_viscosity()) < LAMINAR_LIMIT
        {
            working.warn(Warnings::OUT_OF_RANGE, "The flow is laminar, where a valve, an orifice or a fitting by Crane's K can lose more than was calculated.");
        }
        if self.resistance.is_unconfirmed {
            working.warn(
                Warnings::UNCONFIRMED,
                "A strainer's loss is a rough figure for a clean one; give its maker's as K=.",
            );
        }
        if self.resistance.has_lone_reducer {
            working.warn(Warnings::NOT_COUNTED, "A reducer is listed where the bore does not change, and adds nothing; give its sizes, as in reducer 6x4.");
        }
        if self.resistance.lacks_reducer {
            working.warn(Warnings::NOT_COUNTED, "A fitting has another size than its pipe, and no reducer between them was counted; list the reducers.");
        }
    }

    /// Whether the weight of the contents is left out, as it is for two phases downhill unless asked for.
    fn forgoes_recovery(&self, flow: &Flow) -> bool {
        let recovers = self.case.downhill_recovery && self.case.elevation != Elevation::Flanigan;
        flow.is_two_phase() && self.segment.rise < 0.0 && !recovers
    }

    /// Liquid that runs downhill under its own weight has friction to match. That friction belongs
    /// only where the weight is counted too; in a fitting, or without recovery, it would invent a loss.
    fn without_gravity_driven_part(&self, friction: f64, flow: &Flow) -> Result<f64> {
        if !(flow.is_two_phase() && self.segment.rise < 0.0 && self.case.method.balances_forces()) {
            return Ok(friction);
        }
        Ok(self.case.method.friction(&flow.levelled(), &mut Working::unread())?.min(friction))
    }

    /// The density that the change of height acts on, kg/m3.
    fn head_density(&self, flow: &Flow, of_contents: f64, working: &mut Working) -> f64 {
        let flanigan = flow.is_two_phase() && self.case.elevation == Elevation::Flanigan;
        if self.forgoes_recovery(flow) {
            working.warn(
                Warnings::NO_RECOVERY,
                "No pressure is recovered where the two-phase line runs downhill.",
            );
            return 0.0;
        }
        let density = if flanigan {
            flow.density_at(working.number("H_F", "Flanigan's factor", flanigan_factor(flow)))
        } else {
            of_contents
        };
        working.step("rho_z", "Density for elevation", Quantity::Density, density)
    }
}

/// Flanigan (1958): `H_F = 1 / (1 + 0.3264 vsg^1.006)`, with vsg in ft/s.
/// He neglected the weight of the gas; we add it, since it matters at high pressure.
fn flanigan_factor(flow: &Flow) -> f64 {
    1.0 / (1.0 + 0.3264 * (flow.vsg / FOOT).powf(1.006))
}

/// `G_l u_l + G_g u_g`, Pa.
fn momentum_flux(flow: &Flow, holdup: f64) -> f64 {
    // A holdup held at 0 or 1 would otherwise give one phase an infinite velocity.
    let fastest = 10.0 * flow.mixture_velocity();
    let liquid_velocity = (flow.vsl / holdup).min(fastest);
    let gas_velocity = (flow.vsg / (1.0 - holdup)).min(fastest);
    flow.liquid_mass_flux() * liquid_velocity + flow.gas_mass_flux() * gas_velocity
}
