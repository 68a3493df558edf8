//! The settings file: names for unknown headers and units, default values, and criteria.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;

use super::header::{Role, by_words};
use super::table::Table;
use crate::grid::refusal::{Outcome, Refusal};
use crate::grid::sheet::Cell;

/// The newest format that this release reads.
const FORMAT: u32 = 1;

/// What a pressure in bare `bar` or `psi` is measured from.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Datum {
    Gauge,
    Absolute,
}

/// What the title block of a calculation sheet says.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Project {
    pub name: String,
    pub revision: String,
}

type Values = BTreeMap<String, toml::Value>;

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    format: Option<u32>,
    pub bare_pressure: Option<Datum>,
    pub project: Project,
    columns: BTreeMap<String, String>,
    units: BTreeMap<String, String>,
    defaults: Values,
    criteria: BTreeMap<String, Values>,
    #[serde(skip)]
    file_name: String,
}

/// Text without the case and spacing that do not matter when it is looked up.
pub(super) fn loosely(text: &str) -> String {
    text.chars().filter(|letter| !letter.is_whitespace()).flat_map(char::to_lowercase).collect()
}

impl Settings {
    pub fn read(path: &Path) -> Outcome<Settings> {
        let bytes = crate::grid::open::bytes(path)?;
        // Notepad may add a byte-order mark, or save as UTF-16.
        let (text, _, is_garbled) = encoding_rs::UTF_8.decode(&bytes);
        if is_garbled {
            return Err(Refusal(format!(
                "{} is not UTF-8 text; save it again as UTF-8.",
                path.display()
            )));
        }
        Settings::parse(&text, &crate::grid::open::file_name(path))
    }

    pub fn parse(text: &str, file_name: &str) -> Outcome<Settings> {
        let mut settings: Settings = toml::from_str(text).map_err(|error| {
            let line = error
                .span()
                .and_then(|span| text.get(..span.start))
                .map_or(1, |before| before.matches('\n').count() + 1);
            Refusal(format!(
                "{file_name}, line {line}: {}; see the manual's page on settings.",
                error.message().trim().replace('\n', "; ")
            ))
        })?;
        if settings.format.is_some_and(|format| format > FORMAT) {
            return Err(Refusal(format!(
                "{file_name} is in a newer format than this linesize reads; update linesize."
            )));
        }
        settings.file_name = file_name.into();
        for (theirs, ours) in &settings.columns {
            if !ours.eq_ignore_ascii_case("ignore")
                && by_words(ours, &settings).role == Role::Ignored
            {
                return Err(Refusal(format!(
                    "{file_name} maps \"{theirs}\" to \"{ours}\", which is not a standard header; use one from the manual, or \"ignore\"."
                )));
            }
        }
        for names in [&mut settings.columns, &mut settings.units] {
            *names = std::mem::take(names)
                .into_iter()
                .map(|(theirs, ours)| (loosely(&theirs), ours))
                .collect();
        }
        Ok(settings)
    }

    pub(crate) fn mapping(&self, header: &str) -> Option<&str> {
        look_up(&self.columns, header)
    }

    pub(super) fn unit(&self, text: &str) -> Option<&str> {
        look_up(&self.units, text)
    }

    /// `[defaults]`, as a table of one row.
    pub fn defaults(&self) -> Outcome<Table> {
        self.table("defaults", &self.defaults)
    }

    /// Each `[criteria.service]`, as a table of one row.
    pub fn criteria(&self) -> Outcome<Vec<(String, Table)>> {
        let table = |(service, values): (&String, _)| {
            Ok((loosely(service), self.table(&format!("criteria.{service}"), values)?))
        };
        self.criteria.iter().map(table).collect()
    }

    fn table(&self, section: &str, values: &Values) -> Outcome<Table> {
        let name = format!("{} [{section}]", self.file_name);
        let mut entries = Vec::new();
        for (header, value) in values {
            let meaning = by_words(header, self);
            let cell = match value {
                toml::Value::String(text) => Cell::from_text(text),
                toml::Value::Integer(number) => Some(Cell::Number(*number as f64)),
                toml::Value::Float(number) => Some(Cell::Number(*number)),
                toml::Value::Boolean(yes) => Cell::from_text(if *yes { "yes" } else { "no" }),
                _ => None,
            };
            match (meaning.field(), cell) {
                (Some(_), Some(cell)) => entries.push((header.clone(), meaning, cell)),
                (None, _) => {
                    return Err(Refusal(format!(
                        "{name}: \"{header}\" is not a standard header; use one from the manual."
                    )));
                }
                (_, None) => {
                    return Err(Refusal(format!(
                        "{name}: \"{header}\" needs a number, true or false, or text in quotes."
                    )));
                }
            }
        }
        Ok(Table::of_settings(&name, entries))
    }
}

fn look_up<'a>(names: &'a BTreeMap<String, String>, text: &str) -> Option<&'a str> {
    if names.is_empty() { None } else { names.get(&loosely(text)).map(String::as_str) }
}
