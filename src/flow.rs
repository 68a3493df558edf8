//! The validated state of a flow at one point of a pipe, and the groups derived from it.

use std::f64::consts::FRAC_PI_4;

use crate::base::closures::Closures;
use crate::base::friction;
use crate::base::numeric::{finite, non_negative, positive, refuse};
use crate::base::status::{Error, Result, Warnings};
use crate::base::units::{FOOT, GRAVITY, POUND_PER_CUBIC_FOOT, Quantity};
use crate::base::working::Working;

/// One phase of a stream. A phase that does not flow may leave its properties at zero.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Phase {
    /// kg/s
    pub mass_flow: f64,
    /// kg/m3
    pub density: f64,
    /// Pa s
    pub viscosity: f64,
}

impl Phase {
    /// Actual volume flow, m3/s.
    pub(crate) fn volume_flow(&self) -> f64 {
        if self.mass_flow > 0.0 { self.mass_flow / self.density } else { 0.0 }
    }

    /// Checks the phase; `errors` name its flow, density and viscosity.
    #[inline(always)]
    pub(crate) fn check(&self, errors: [Error; 3]) -> Result<()> {
        if non_negative(self.mass_flow, errors[0])? > 0.0 {
            positive(self.density, errors[1])?;
            positive(self.viscosity, errors[2])?;
        } else {
            non_negative(self.density, errors[1])?;
            non_negative(self.viscosity, errors[2])?;
        }
        Ok(())
    }
}

/// A liquid and a gas that flow together.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Stream {
    /// The liquid.
    pub liquid: Phase,
    /// The gas or vapour.
    pub gas: Phase,
    /// N/m, or 0 for "not known".
    pub surface_tension: f64,
}

impl Stream {
    /// kg/s
    pub(crate) fn mass_flow(&self) -> f64 {
        self.liquid.mass_flow + self.gas.mass_flow
    }

    /// m3/s
    pub(crate) fn volume_flow(&self) -> f64 {
        self.liquid.volume_flow() + self.gas.volume_flow()
    }

    /// Without slip, m3/kg.
    pub(crate) fn specific_volume(&self) -> f64 {
        self.volume_flow() / self.mass_flow()
    }

    /// The gas's share of the mass flow.
    pub(crate) fn quality(&self) -> f64 {
        self.gas.mass_flow / self.mass_flow()
    }

    #[inline(always)]
    pub(crate) fn check(&self) -> Result<()> {
        self.liquid.check([Error::LiquidFlow, Error::LiquidDensity, Error::LiquidViscosity])?;
        self.gas.check([Error::GasFlow, Error::GasDensity, Error::GasViscosity])?;
        non_negative(self.surface_tension, Error::SurfaceTension)?;
        match (self.liquid.mass_flow > 0.0, self.gas.mass_flow > 0.0) {
            (false, false) => refuse(Error::NoFlow),
            (true, true) if self.gas.density >= self.liquid.density => refuse(Error::GasNotLighter),
            _ => Ok(()),
        }
    }
}

/// The parts of a mixed liquid. Their flows count only as a ratio.
#[derive(Clone, Copy, Debug)]
pub(crate) struct OilAndWater {
    pub oil: Phase,
    pub water: Phase,
    /// The water cut at which the continuous liquid changes.
    pub inversion: f64,
    pub mixing_degree: f64,
}

impl OilAndWater {
    /// The water's share of the liquid's volume flow.
    pub fn water_cut(&self) -> f64 {
        self.water.volume_flow() / (self.water.volume_flow() + self.oil.volume_flow())
    }

    pub fn is_oil_continuous(&self) -> bool {
        self.water_cut() < self.inversion
    }
}

/// The pipe at one point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pipe {
    /// Inside diameter, m.
    pub diameter: f64,
    /// Absolute roughness, m.
    pub roughness: f64,
    /// Degrees above horizontal, in the direction of flow.
    pub angle: f64,
}

/// A stream in a pipe, checked once so that no method has to.
#[derive(Clone, Copy, Debug)]
pub struct Flow {
    pub(crate) liquid: Phase,
    pub(crate) gas: Phase,
    pub(crate) surface_tension: f64,
    pub(crate) diameter: f64,
    pub(crate) roughness: f64,
    pub(crate) angle: f64,
    pub(crate) pressure: f64,
    /// Sine of the angle: rise for each metre of pipe.
    pub(crate) slope: f64,
    /// Superficial liquid velocity, m/s.
    pub(crate) vsl: f64,
    /// Superficial gas velocity, m/s.
    pub(crate) vsg: f64,
    /// What the liquid is mixed from, if it holds water.
    pub(crate) parts: Option<OilAndWater>,
    /// For the three-layer model.
    pub(crate) closures: Closures,
}

/// A fluid flowing alone in the whole pipe.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Alone {
    pub reynolds: f64,
    pub darcy: f64,
    /// Pa/m
    pub gradient: f64,
}

/// The two phases, each flowing alone, as Lockhart and Martinelli compare them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Martinelli {
    pub liquid: Alone,
    pub gas: Alone,
    /// `sqrt(liquid gradient / gas gradient)`
    pub x: f64,
}

/// The velocity and viscosity numbers of Duns and Ros.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DunsRos {
    /// `NLv = vsl (rho_l / (g sigma))^0.25`
    pub liquid: f64,
    /// `Ngv`, likewise.
    pub gas: f64,
    /// `NL = mu_l (g / (rho_l sigma^3))^0.25`
    pub viscosity: f64,
}

/// The `rho v^2` at which erosion becomes significant, Pa (Coulson and Richardson eq. 4.73).
pub(crate) const EROSION_RHO_V2: f64 = 15_000.0;

/// API RP 14E's `v = C / sqrt(rho)`, in ft/s and lb/ft3, as a limit on `rho v^2` in Pa.
pub(crate) fn erosion_limit(c: f64) -> f64 {
    (c * FOOT).powi(2) * POUND_PER_CUBIC_FOOT
}

pub(crate) fn flow_area(diameter: f64) -> f64 {
    FRAC_PI_4 * diameter * diameter
}

impl Flow {
    /// Checks a stream in a pipe. `pressure` is absolute, in Pa, or 0 for "not known".
    #[inline(always)]
    pub fn new(stream: Stream, pipe: Pipe, pressure: f64) -> Result<Flow> {
        stream.check()?;
        let diameter = positive(pipe.diameter, Error::Diameter)?;
        if !(0.0..0.5 * diameter).contains(&pipe.roughness) {
            return refuse(Error::Roughness);
        }
        if !(-90.0..=90.0).contains(&pipe.angle) {
            return refuse(Error::Angle);
        }
        let area = flow_area(diameter);
        let flow = Flow {
            liquid: stream.liquid,
            gas: stream.gas,
            surface_tension: stream.surface_tension,
            diameter,
            roughness: pipe.roughness,
            angle: pipe.angle,
            pressure: non_negative(pressure, Error::Pressure)?,
            slope: if pipe.angle == 0.0 { 0.0 } else { libm::sin(pipe.angle.to_radians()) },
            vsl: stream.liquid.volume_flow() / area,
            vsg: stream.gas.volume_flow() / area,
            parts: None,
            closures: Closures::default(),
        };
        positive(flow.mixture_velocity(), Error::Overflow)?;
        Ok(flow)
    }

    /// The same flow with each phase's rate multiplied by a factor above zero.
    pub(crate) fn scaled(&self, liquid_factor: f64, gas_factor: f64) -> Flow {
        let mut scaled = *self;
        scaled.liquid.mass_flow *= liquid_factor;
        scaled.vsl *= liquid_factor;
        scaled.gas.mass_flow *= gas_factor;
        scaled.vsg *= gas_factor;
        scaled
    }

    /// The same flow in a pipe of another bore.
    pub(crate) fn in_bore(&self, diameter: f64) -> Flow {
        let faster = (self.diameter / diameter).powi(2);
        Flow { diameter, vsl: faster * self.vsl, vsg: faster * self.vsg, ..*self }
    }

    /// The same flow in a level pipe.
    pub(crate) fn levelled(&self) -> Flow {
        Flow { angle: 0.0, slope: 0.0, ..*self }
    }

    /// Whether both phases flow.
    pub fn is_two_phase(&self) -> bool {
        self.vsl > 0.0 && self.vsg > 0.0
    }

    pub(crate) fn require_two_phase(&self) -> Result<()> {
        if self.is_two_phase() { Ok(()) } else { Err(Error::NeedsBothPhases) }
    }

    /// Superficial liquid velocity, m/s.
    pub fn liquid_velocity(&self) -> f64 {
        self.vsl
    }

    /// Superficial gas velocity, m/s.
    pub fn gas_velocity(&self) -> f64 {
        self.vsg
    }

    /// The sum of the superficial velocities, m/s.
    pub fn mixture_velocity(&self) -> f64 {
        self.vsl + self.vsg
    }

    /// The liquid's share of the volume flow, lambda.
    pub fn no_slip_holdup(&self) -> f64 {
        self.vsl / self.mixture_velocity()
    }

    /// The gas's share of the volume flow, `1 - lambda`, exact when it is tiny.
    pub(crate) fn no_slip_void(&self) -> f64 {
        self.vsg / self.mixture_velocity()
    }

    /// Density of the mixture without slip, kg/m3.
    pub fn no_slip_density(&self) -> f64 {
        self.mass_flux() / self.mixture_velocity()
    }

    /// Viscosity averaged by volume flow, Pa s.
    pub fn no_slip_viscosity(&self) -> f64 {
        self.no_slip_holdup() * self.liquid.viscosity + self.no_slip_void() * self.gas.viscosity
    }

    /// Density of the pipe's contents at a given holdup, kg/m3.
    pub(crate) fn density_at(&self, holdup: f64) -> f64 {
        holdup * self.liquid.density + (1.0 - holdup) * self.gas.density
    }

    /// The loss to gravity with contents of this density, Pa/m.
    pub(crate) fn head(&self, density: f64) -> Result<f64> {
        finite(density * GRAVITY * self.slope)
    }

    /// The loss to gravity at this liquid holdup, Pa/m.
    pub fn gravity_at(&self, holdup: f64) -> f64 {
        self.density_at(holdup) * GRAVITY * self.slope
    }

    /// Degrees above horizontal.
    pub fn angle(&self) -> f64 {
        self.angle
    }

    pub(crate) fn liquid_mass_flux(&self) -> f64 {
        self.liquid.density * self.vsl
    }

    pub(crate) fn gas_mass_flux(&self) -> f64 {
        self.gas.density * self.vsg
    }

    /// Total mass flux G, kg/(m2 s).
    pub(crate) fn mass_flux(&self) -> f64 {
        self.liquid_mass_flux() + self.gas_mass_flux()
    }

    /// The gas's share of the mass flow, x.
    pub(crate) fn quality(&self) -> f64 {
        self.gas_mass_flux() / self.mass_flux()
    }

    /// `rho v^2` of the mixture without slip, Pa.
    pub fn rho_v2(&self) -> f64 {
        self.mass_flux() * self.mixture_velocity()
    }

    /// The mixture's Froude number, `v^2 / (g D)`.
    pub(crate) fn froude(&self) -> f64 {
        self.mixture_velocity().powi(2) / (GRAVITY * self.diameter)
    }

    /// Reynolds number of a mass flux in this pipe.
    pub(crate) fn reynolds(&self, mass_flux: f64, viscosity: f64) -> f64 {
        if mass_flux > 0.0 { mass_flux * self.diameter / viscosity } else { 0.0 }
    }

    pub(crate) fn liquid_reynolds(&self) -> f64 {
        self.reynolds(self.liquid_mass_flux(), self.liquid.viscosity)
    }

    pub(crate) fn gas_reynolds(&self) -> f64 {
        self.reynolds(self.gas_mass_flux(), self.gas.viscosity)
    }

    /// Darcy's equation, `f G^2 / (2 D rho)`, in Pa/m.
    pub(crate) fn darcy_gradient(&self, darcy: f64, mass_flux: f64, density: f64) -> f64 {
        darcy * mass_flux * mass_flux / (2.0 * self.diameter * density)
    }

    /// One fluid filling this pipe at `mass_flux`.
    #[inline(always)]
    pub(crate) fn alone(&self, mass_flux: f64, density: f64, viscosity: f64) -> Alone {
        let reynolds = self.reynolds(mass_flux, viscosity);
        let darcy = friction::darcy(reynolds, self.roughness / self.diameter);
        Alone { reynolds, darcy, gradient: self.darcy_gradient(darcy, mass_flux, density) }
    }

    #[inline(always)]
    pub(crate) fn liquid_alone(&self, working: &mut Working) -> Alone {
        let alone = self.alone(self.liquid_mass_flux(), self.liquid.density, self.liquid.viscosity);
        working.number("Re_l", "Liquid Reynolds number", alone.reynolds);
        working.number("f_l", "Darcy factor, liquid alone", alone.darcy);
        working.step("dP_l", "Friction, liquid alone", Quantity::Gradient, alone.gradient);
        alone
    }

    #[inline(always)]
    pub(crate) fn gas_alone(&self, working: &mut Working) -> Alone {
        let alone = self.alone(self.gas_mass_flux(), self.gas.density, self.gas.viscosity);
        working.number("Re_g", "Gas Reynolds number", alone.reynolds);
        working.number("f_g", "Darcy factor, gas alone", alone.darcy);
        working.step("dP_g", "Friction, gas alone", Quantity::Gradient, alone.gradient);
        alone
    }

    #[inline(always)]
    pub(crate) fn martinelli(&self, working: &mut Working) -> Result<Martinelli> {
        let (liquid, gas) = (self.liquid_alone(working), self.gas_alone(working));
        let x = positive((liquid.gradient / gas.gradient).sqrt(), Error::Overflow)?;
        working.number("X", "Martinelli parameter", x);
        Ok(Martinelli { liquid, gas, x })
    }

    pub(crate) fn duns_ros(&self, working: &mut Working) -> DunsRos {
        let slowness = (self.liquid.density / (GRAVITY * self.surface_tension)).sqrt().sqrt();
        DunsRos {
            liquid: working.number("N_Lv", "Liquid velocity number", self.vsl * slowness),
            gas: working.number("N_gv", "Gas velocity number", self.vsg * slowness),
            viscosity: working.number(
                "N_L",
                "Liquid viscosity number",
                self.liquid.viscosity / (self.surface_tension * slowness),
            ),
        }
    }

    /// The velocity at which erosion starts, m/s: `rho v^2` reaches `rho_v2_limit` (Pa).
    pub fn erosional_velocity(&self, rho_v2_limit: f64) -> Result<f64> {
        finite((positive(rho_v2_limit, Error::ErosionConstant)? / self.no_slip_density()).sqrt())
    }

    /// Records the groups that every method starts from, and warns of likely unit mistakes.
    #[inline(always)]
    pub(crate) fn introduce(&self, working: &mut Working) {
        self.warn_of_unit_slips(working);
        if self.roughness > friction::MAX_RELATIVE_ROUGHNESS * self.diameter {
            working.warn(Warnings::OUT_OF_RANGE, friction::TOO_ROUGH);
        }
        if working.keeps_steps() {
            self.show_groups(working);
        }
    }

    /// Bounds of sense, not of any method: mm for m, cP for Pa s, bar for Pa, or the reverse.
    #[inline(always)]
    fn warn_of_unit_slips(&self, working: &mut Working) {
        macro_rules! warn_if {
            ($working:ident, $is_unusual:expr, $name:literal) => {
                if $is_unusual {
                    let text =
                        concat!("The ", $name, " is far from any usual value; check the units.");
                    $working.warn(Warnings::UNUSUAL_INPUT, text);
                }
            };
        }
        let is_under = |value: f64, least: f64| value > 0.0 && value < least;
        let check_liquid = |liquid: &Phase, working: &mut Working| {
            if liquid.mass_flow > 0.0 {
                warn_if!(working, liquid.density < 30.0, "liquid density");
                warn_if!(working, liquid.viscosity < 1e-5, "liquid viscosity");
            }
        };
        check_liquid(&self.liquid, working);
        if let Some(parts) = &self.parts {
            check_liquid(&parts.oil, working);
            check_liquid(&parts.water, working);
        }
        let is_gas_usual = self.vsg == 0.0 || (1e-6..=1e-3).contains(&self.gas.viscosity);
        warn_if!(working, !is_gas_usual, "gas viscosity");
        let tension = self.surface_tension;
        warn_if!(working, tension > 2.0 || is_under(tension, 1e-4), "surface tension");
        warn_if!(working, self.diameter > 5.0, "bore");
        warn_if!(working, is_under(self.roughness, 5e-7), "roughness");
        warn_if!(working, self.pressure > 3e8 || is_under(self.pressure, 200.0), "pressure");
        warn_if!(working, self.mixture_velocity() > 1500.0, "velocity");
    }

    #[cold]
    fn show_groups(&self, working: &mut Working) {
        working.step("v_sl", "Superficial liquid velocity", Quantity::Velocity, self.vsl);
        working.step("v_sg", "Superficial gas velocity", Quantity::Velocity, self.vsg);
        working.step("G", "Total mass flux", Quantity::MassFlux, self.mass_flux());
        working.number("lambda", "No-slip holdup", self.no_slip_holdup());
        working.step("rho_ns", "No-slip density", Quantity::Density, self.no_slip_density());
    }
}
