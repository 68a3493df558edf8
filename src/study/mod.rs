//! Running the lines of a list, and their results.

pub(crate) mod calculate;
pub(crate) mod messages;
pub(crate) mod results;

pub mod exports {
    pub use super::calculate::calculate_all;
    pub use super::results::{LineResult, Status};
}
