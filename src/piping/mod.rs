//! Pipe as it is bought: sizes, schedules, roughness and fittings.

pub(crate) mod fittings;
pub(crate) mod roughness;
pub(crate) mod schedule;
pub(crate) mod typed_fittings;
