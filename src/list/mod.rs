//! From cells to lines, in four stages: `find`, `understand`, `resolve` and `plan`.
//!
//! Each hands a plain value to the next. They share the settings and the `vocabulary` of headers.

pub(crate) mod display;
pub(crate) mod find;
pub(crate) mod line_list;
pub(crate) mod plan;
pub(crate) mod resolve;
pub(crate) mod settings;
pub(crate) mod understand;
pub(crate) mod vocabulary;

pub(crate) use line_list::LineList;

pub mod exports {
    pub use super::line_list::LineList;
    pub use super::settings::{Datum, ReadOptions, Settings};
    pub use super::vocabulary::size::{Series, parse_range};
    use super::vocabulary::{field::Field, result_column::ResultColumn};

    /// The name of every kind of finding.
    pub fn finding_codes() -> impl Iterator<Item = &'static str> {
        crate::base::finding::Code::ALL.iter().map(|code| code.name())
    }

    /// The headers of every input and result column.
    pub fn standard_headers() -> impl Iterator<Item = &'static str> {
        let results = ResultColumn::ALL.iter().map(|column| column.header());
        Field::ALL.iter().map(|field| field.header()).chain(results)
    }
}
