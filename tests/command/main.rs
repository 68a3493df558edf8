//! The `linesize` command, run as its users run it.
#![cfg(feature = "cli")]

#[path = "../common/mod.rs"]
mod common;
mod harness;

mod basics;
mod books;
mod fill;
mod fluids;
mod joins;
mod limits;
mod manual;
mod messy_text;
mod messy_workbooks;
mod release_1;
mod validate;
mod whole_lines;
mod workbook;
