//! Running the lines of a list, and their results.

pub(crate) mod calculate;
mod case;
mod choice;
mod circulation;
pub(crate) mod digest;
mod in_network;
mod letdowns;
mod network;
mod network_wording;
pub(crate) mod placed;
pub(crate) mod results;
mod scenarios;
mod size_wording;
pub(crate) mod steps;
mod thermal;
pub(crate) mod wording;

pub mod exports {
    pub use super::calculate::calculate_all;
    pub use super::digest::general_advice;
    pub use super::results::{LineResult, Status};
}
