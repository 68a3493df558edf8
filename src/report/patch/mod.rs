//! Changing a few cells of somebody's workbook, and leaving the rest as it is.

pub(super) mod formulas;
pub(super) mod sheet_xml;
pub(super) mod survey;
pub(super) mod workbook_xml;
