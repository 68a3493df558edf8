//! Stage 4, from values to the core's lines and cases.

pub(crate) mod cases;
pub(crate) mod fluid;
pub(crate) mod model;
pub(crate) mod options;
pub(crate) mod pipe;
