//! The range of validity that a method states.

use crate::base::units::Quantity;

/// A property of a flow that a method's range is stated in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Variable {
    Diameter,
    Angle,
    Pressure,
    LiquidViscosity,
}

impl Variable {
    pub(crate) fn describe(self) -> (&'static str, Quantity) {
        match self {
            Variable::Diameter => ("bore", Quantity::Diameter),
            Variable::Angle => ("slope", Quantity::Angle),
            Variable::Pressure => ("pressure", Quantity::Pressure),
            Variable::LiquidViscosity => ("liquid viscosity", Quantity::Viscosity),
        }
    }
}

/// One bound pair of a method's range of validity, in SI. An open end is infinite.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Limit {
    pub variable: Variable,
    pub low: f64,
    pub high: f64,
}

/// The slope, in degrees, up to which a method for level pipe is used without a warning.
pub(crate) const NEAR_LEVEL: f64 = 10.0;

impl Limit {
    pub const LEVEL: Limit = Limit::between(Variable::Angle, -NEAR_LEVEL, NEAR_LEVEL);

    pub const NOT_FALLING: Limit = Limit::between(Variable::Angle, -NEAR_LEVEL, 90.0);
    pub const RISER: Limit = Limit::between(Variable::Angle, 90.0 - NEAR_LEVEL, 90.0);

    pub const fn between(variable: Variable, low: f64, high: f64) -> Limit {
        Limit { variable, low, high }
    }

    pub const fn up_to(variable: Variable, high: f64) -> Limit {
        Limit { variable, low: f64::NEG_INFINITY, high }
    }
}
