//! Any file, as sheets of cells. Nothing here knows of pipes.

mod binary;
pub(crate) mod limits;
pub(crate) mod number;
mod ods;
pub(crate) mod open;
pub(crate) mod package;
pub(crate) mod refusal;
mod repack;
pub(crate) mod sheet;
mod text;
pub(crate) mod xlsx;
mod xlsx_marks;

pub mod exports {
    pub use super::number::Marks;
    pub use super::refusal::{Outcome, Refusal};
}
