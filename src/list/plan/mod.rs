//! Stage 4, from values to the core's lines and cases.
//!
//! Every value is taken through a [`record::Record`], so that `audit` can name any that was not.

mod audit;
mod back_pressure;
mod beside;
mod between;
pub(crate) mod cases;
mod factors;
mod flows;
mod fluid;
mod heat;
pub(crate) mod member;
mod model;
mod one_pipe;
mod options;
pub(crate) mod pipe;
pub(crate) mod planned;
mod properties;
mod pure;
pub(crate) mod record;
mod shares;
mod slope;
mod suspects;
mod tabulated;

mod wall;
