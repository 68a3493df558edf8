//! Stage 2, from headers to fields. A column is used, known not to matter, or suspect.

pub(crate) mod columns;
pub(crate) mod earlier_results;
pub(crate) mod settings_tables;
pub(crate) mod suspicion;
