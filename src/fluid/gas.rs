//! A gas's density and mass from its molar mass, by `P v = Z R T`.

use crate::base::units::GAS_CONSTANT;

/// kg/mol
const AIR_MOLAR_MASS: f64 = 0.028_965;

/// kg/mol, from the gravity with air as 1.
pub(crate) fn molar_mass(gravity: f64) -> f64 {
    gravity * AIR_MOLAR_MASS
}

/// kg/m3, from kg/mol, Pa absolute and K.
pub(crate) fn density(molar_mass: f64, z: f64, pressure: f64, temperature: f64) -> f64 {
    pressure * molar_mass / (z * GAS_CONSTANT * temperature)
}

/// A density that holds at the pressure `from`, at the pressure `to` with the same Z and temperature.
pub(crate) fn carried(density: f64, from: f64, to: f64) -> f64 {
    density * (to / from)
}

/// The gas's share of a stream's mass, from its share of the moles and the two molar masses.
pub(crate) fn mass_fraction(mole_fraction: f64, of_gas: f64, of_stream: f64) -> f64 {
    mole_fraction * of_gas / of_stream
}
