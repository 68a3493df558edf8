//! Stage 3, from cells to one value for each field, with its origin.

pub(crate) mod lookup;
pub(crate) mod record;
