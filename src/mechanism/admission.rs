//! Whether a method can take a flow, and whether the flow is within its range.

use crate::base::method::{About, Needs};
use crate::base::range::Variable;
use crate::base::status::{Error, Result, Warnings};
use crate::base::working::{Note, Working};
use crate::flow::Flow;

impl Variable {
    fn of(self, flow: &Flow) -> f64 {
        match self {
            Variable::Diameter => flow.diameter,
            Variable::Angle => flow.angle,
            Variable::Pressure => flow.pressure,
            Variable::LiquidViscosity => flow.liquid.viscosity,
        }
    }
}

impl About {
    /// Checks that a two-phase flow has what the method needs, and warns outside its range.
    #[inline(always)]
    pub(crate) fn admit(&self, flow: &Flow, working: &mut Working) -> Result<()> {
        if self.needs != Needs::Nothing && flow.surface_tension == 0.0 {
            return Err(Error::NeedsSurfaceTension);
        }
        if self.needs == Needs::SurfaceTensionAndPressure && flow.pressure == 0.0 {
            return Err(Error::NeedsPressure);
        }
        if !working.is_read() {
            return Ok(());
        }
        if !self.confirmed {
            working.raise(Warnings::UNCONFIRMED, Note::Unconfirmed { method: self.title });
        }
        for &limit in self.range {
            let value = limit.variable.of(flow);
            if value < limit.low || value > limit.high {
                let note = Note::OutOfRange { method: self.title, limit, value };
                working.raise(Warnings::OUT_OF_RANGE, note);
            }
        }
        Ok(())
    }
}
