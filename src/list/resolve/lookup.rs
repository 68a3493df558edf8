//! The tables that a list refers to: streams, pipe classes, criteria by service, and defaults.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::Path;

use crate::NominalSize;
use crate::grid::open;
use crate::grid::refusal::{Outcome, Refusal};
use crate::grid::sheet::{Cell, Merge, Row, Sheet};
use crate::list::find::table::{Header, Table};
use crate::list::resolve::record::{Log, Read, Record, Source};
use crate::list::settings::ReadOptions;
use crate::list::settings::{Settings, loosely};
use crate::list::vocabulary::field::Field;
use crate::list::vocabulary::header::{Meaning, Role};

/// The service whose criteria hold where a line's own say nothing.
const EVERY_SERVICE: &str = "default";

/// Tables whose rows are found by the text in one of their columns.
#[derive(Default)]
struct Keyed {
    tables: Vec<Table>,
    /// Positions of a table and of a row in it.
    rows: HashMap<String, Vec<(usize, usize)>>,
}

impl Keyed {
    fn add(&mut self, table: Table, key: Field) {
        let mut above: Option<String> = None;
        for (position, row) in table.rows().iter().enumerate() {
            let own = table.cell(row, key).map(|cell| loosely(&cell.text()));
            let is_struck = matches!(table.cell(row, key), Some(Cell::Struck(_)));
            // A pipe class is often named once, over several rows of sizes.
            let is_continued =
                key == Field::PipeClass && table.cell(row, Field::Schedule).is_some();
            above = own.or(above.filter(|_| is_continued)).filter(|_| !is_struck);
            if let Some(name) = &above {
                self.rows.entry(name.clone()).or_default().push((self.tables.len(), position));
            }
        }
        self.tables.push(table);
    }

    fn find(&self, name: &str) -> Vec<Source<'_>> {
        let found = self.rows.get(&loosely(name)).into_iter().flatten();
        found
            .map(|&(table, row)| Source {
                table: &self.tables[table],
                row: &self.tables[table].rows()[row],
            })
            .collect()
    }

    fn sheet_names(&self) -> String {
        self.tables.iter().map(|table| table.sheet.name.as_str()).collect::<Vec<_>>().join(" or ")
    }
}

pub struct Lookups {
    streams: Keyed,
    classes: Keyed,
    criteria: Keyed,
    criteria_in_settings: Vec<(String, Table)>,
    defaults: Table,
}

fn is_stream_table(header: &Header) -> bool {
    use Field::*;
    let properties = [LiquidFlow, GasFlow, TotalFlow, LiquidDensity, GasDensity, Density];
    header.has(Stream) && !header.has(Line) && properties.into_iter().any(|field| header.has(field))
}

fn is_class_table(header: &Header) -> bool {
    header.has(Field::PipeClass) && header.has(Field::Schedule) && !header.has(Field::Line)
}

fn is_criteria_table(header: &Header) -> bool {
    header.has(Field::Service)
        && !header.has(Field::Line)
        && Field::CRITERIA.into_iter().any(|field| header.has(field))
}

/// Limits without a service would reach no line, and every line would seem to meet them.
fn check_services(table: &Table) -> Outcome<()> {
    let has_limits =
        |row| Field::CRITERIA.into_iter().any(|field| table.cell(row, field).is_some());
    let mut rows = table.rows().iter();
    match rows.find(|row| table.cell(row, Field::Service).is_none() && has_limits(row)) {
        None => Ok(()),
        Some(row) => Err(Refusal(format!(
            "{} (Service): the row has limits but no service; name one, or type {EVERY_SERVICE} to apply them to every line.",
            key_address(Source { table, row }, Field::Service)
        ))),
    }
}

/// Streams in rows, or else in columns as simulators export them.
fn stream_table(sheet: Sheet, settings: &Settings) -> Result<Table, Sheet> {
    if let Some(header) = Header::find(&sheet, settings, is_stream_table) {
        return Ok(Table::new(sheet, header));
    }
    let Some(turned) = transposed(&sheet, settings) else { return Err(sheet) };
    match Header::find(&turned, settings, is_stream_table) {
        Some(header) => Ok(Table::new(turned, header)),
        None => Err(sheet),
    }
}

/// A sheet with its rows and columns swapped, and each label given the phase that it stands under.
fn transposed(sheet: &Sheet, settings: &Settings) -> Option<Sheet> {
    // A simulator's table has a few hundred properties at most.
    if sheet.rows.len() > 1000 {
        return None;
    }
    let is_corner = |row: &&Row| {
        let label = row.cells[0].1.text().to_lowercase();
        let names_streams = matches!(
            crate::list::vocabulary::header::understand(&label, settings),
            Meaning { role: Role::Input(Field::Stream, _), .. }
        );
        row.cells.len() > 1
            && (names_streams || ["name", "property", "parameter"].contains(&label.as_str()))
    };
    let names = sheet.rows.iter().filter(|row| !row.cells.is_empty()).find(is_corner)?.index;
    let mut cells: Vec<(u32, u32, Cell)> = Vec::new();
    let mut section = String::new();
    for row in sheet.rows.iter().filter(|row| row.index >= names && !row.cells.is_empty()) {
        let label = row.cells[0].1.text();
        if row.cells.len() == 1 {
            let phase = label.to_lowercase();
            let is_phase = ["vap", "gas", "liq", "oil", "water", "aqueous", "solid"]
                .iter()
                .any(|word| phase.contains(word));
            section = if is_phase && phase.split(' ').count() <= 3 {
                phase.replace("properties", "")
            } else {
                String::new()
            };
            continue;
        }
        let label = if row.index == names { "Stream".into() } else { format!("{section} {label}") };
        cells.extend(Cell::from_text(&label).map(|cell| (row.cells[0].0, row.index, cell)));
        cells
            .extend(row.cells[1..].iter().map(|(column, cell)| (*column, row.index, cell.clone())));
    }
    cells.sort_by_key(|cell| (cell.0, cell.1));
    let mut turned =
        Sheet { transposed: true, continental: sheet.continental, ..Sheet::named(&sheet.name) };
    turned.merges = sheet
        .merges
        .iter()
        .map(|merge| Merge { rows: merge.columns, columns: merge.rows })
        .collect();
    cells.into_iter().for_each(|(row, column, cell)| turned.set(row, column, cell));
    Some(turned)
}

fn table_if(
    sheet: Sheet,
    settings: &Settings,
    is_wanted: fn(&Header) -> bool,
) -> Result<Table, Sheet> {
    match Header::find(&sheet, settings, is_wanted) {
        Some(header) => Ok(Table::new(sheet, header)),
        None => Err(sheet),
    }
}

impl Lookups {
    /// Finds the tables among the list's other sheets, or in the files that `options` name.
    pub(crate) fn gather(
        list: &Table,
        mut sheets: Vec<Sheet>,
        settings: &Settings,
        options: &ReadOptions,
        notices: &mut Vec<String>,
    ) -> Outcome<Lookups> {
        let mut keyed =
            |key: Field,
             file: Option<&Path>,
             needs: &str,
             recognise: &dyn Fn(Sheet) -> Result<Table, Sheet>| {
                let mut found = Keyed::default();
                if let Some(file) = file {
                    let tables = open::sheets(file, options.encoding.as_deref(), notices)?
                        .into_iter()
                        .filter_map(|sheet| recognise(sheet).ok());
                    tables.for_each(|table| found.add(table, key));
                    if found.tables.is_empty() {
                        return Err(Refusal(format!(
                            "{} has no table with {needs}; check its headers.",
                            file.display()
                        )));
                    }
                } else if key == Field::Service || list.columns_of(key).next().is_some() {
                    for sheet in std::mem::take(&mut sheets) {
                        recognise(sheet)
                            .map_or_else(|other| sheets.push(other), |table| found.add(table, key));
                    }
                }
                found.tables.iter().try_for_each(|table| {
                    crate::list::understand::ignored::check_ignored(table, settings, notices)
                })?;
                Ok(found)
            };
        let lookups = Lookups {
            criteria: keyed(Field::Service, None, "", &|sheet| {
                table_if(sheet, settings, is_criteria_table)
            })?,
            classes: keyed(
                Field::PipeClass,
                options.classes.as_deref(),
                "a Pipe class and a Schedule",
                &|sheet| table_if(sheet, settings, is_class_table),
            )?,
            streams: keyed(
                Field::Stream,
                options.streams.as_deref(),
                "a Stream name and flows or densities",
                &|sheet| stream_table(sheet, settings),
            )?,
            criteria_in_settings: settings.criteria()?,
            defaults: settings.defaults()?,
        };
        lookups.criteria.tables.iter().try_for_each(check_services)?;
        for sheet in sheets.iter().filter(|sheet| loosely(&sheet.name).contains("criteria")) {
            notices.push(format!(
                "The sheet \"{}\" was not used; criteria need a Service column and the manual's headers.",
                sheet.name
            ));
        }
        Ok(lookups)
    }

    /// The tables that came from sheets.
    pub fn tables(&self) -> impl Iterator<Item = &Table> {
        [&self.streams, &self.classes, &self.criteria].into_iter().flat_map(|keyed| &keyed.tables)
    }

    /// A record of the line's own rows, backed by its stream, its criteria and the defaults.
    pub(crate) fn record<'a>(
        &'a self,
        own: Vec<Source<'a>>,
        settings: &'a Settings,
        log: &'a RefCell<Log>,
    ) -> Read<Record<'a>> {
        let mut record = Record { own_rows: own.len(), sources: own, settings, log };
        if let Some(stream) = self.stream(&record)? {
            record.sources.push(stream);
        }
        if self.has_criteria() {
            if let Some(service) = record.text(Field::Service)? {
                let own = self.criteria_of(&service)?;
                if own.is_empty() {
                    record.warn(format!("There are no criteria for the service \"{service}\", so the default ones were used."));
                }
                record.sources.extend(own);
            }
            record.sources.extend(self.criteria_of(EVERY_SERVICE)?);
        }
        record.sources.push(only_row(&self.defaults));
        Ok(record)
    }

    fn has_criteria(&self) -> bool {
        !(self.criteria.rows.is_empty() && self.criteria_in_settings.is_empty())
    }

    /// Warns if the user has written criteria, and none of them can reach this line.
    pub(crate) fn check_service(&self, record: &Record) -> Read<()> {
        if self.has_criteria()
            && record.find(Field::Service).is_none()
            && self.criteria_of(EVERY_SERVICE)?.is_empty()
        {
            record.warn(format!("The row names no Service, so your criteria by service were not used; name one, or give limits for every line under the service \"{EVERY_SERVICE}\"."));
        }
        Ok(())
    }

    fn criteria_of(&self, service: &str) -> Read<Vec<Source<'_>>> {
        let mut sources: Vec<Source> =
            at_most_one(self.criteria.find(service), Field::Service)?.into_iter().collect();
        let in_settings =
            self.criteria_in_settings.iter().filter(|(name, _)| *name == loosely(service));
        sources.extend(in_settings.map(|(_, table)| only_row(table)));
        Ok(sources)
    }

    fn stream(&self, record: &Record) -> Read<Option<Source<'_>>> {
        let Some(name) = record.text(Field::Stream)? else { return Ok(None) };
        let mut found = self.streams.find(&name);
        let case = record
            .find(Field::Case)
            .map_or(crate::list::find::rows::NORMAL.into(), |case| loosely(&case.text()));
        found.retain(|source| {
            source
                .table
                .cell(source.row, Field::Case)
                .is_none_or(|own| loosely(&own.text()) == case)
        });
        let has_flows = [Field::LiquidFlow, Field::GasFlow, Field::TotalFlow]
            .into_iter()
            .any(|field| record.states(field));
        if found.is_empty() && !has_flows {
            return Err(record.fault(Field::Stream, &match self.streams.sheet_names().as_str() {
                "" => "no stream table was found; add one as a sheet with a Stream column, or name its file with --streams".into(),
                sheets => format!("stream \"{name}\" is not in {sheets} for this case; correct its name, or add it there"),
            }));
        }
        at_most_one(found, Field::Stream)
    }

    /// The record with its pipe class's row for `size` behind its own rows. With no size, any
    /// row of the class serves. There is no record if the class does not cover the size.
    pub(crate) fn with_class<'a>(
        &'a self,
        record: &Record<'a>,
        size: Option<NominalSize>,
    ) -> Read<Option<Record<'a>>> {
        let mut extended = Record { sources: record.sources.clone(), ..*record };
        let Some(name) = record.text(Field::PipeClass)?.filter(|_| !self.classes.tables.is_empty())
        else {
            return Ok(Some(extended));
        };
        let rows = self.classes.find(&name);
        if rows.is_empty() && (record.states(Field::Schedule) || record.states(Field::Bore)) {
            return Ok(Some(extended));
        } else if rows.is_empty() {
            let problem = format!(
                "class \"{name}\" is not in {}; correct its name, or add it there",
                self.classes.sheet_names()
            );
            return Err(record.fault(Field::PipeClass, &problem));
        }
        let mut covering = Vec::new();
        for source in rows {
            let unlogged = RefCell::default();
            let row = Record {
                sources: vec![source],
                own_rows: 1,
                settings: record.settings,
                log: &unlogged,
            };
            let (from, to) = row.size_range()?;
            if size.is_none_or(|size| {
                from.is_none_or(|from| from <= size) && to.is_none_or(|to| size <= to)
            }) {
                covering.push(source);
            }
        }
        covering.truncate(if size.is_some() { 2 } else { 1 });
        Ok(match at_most_one(covering, Field::PipeClass)? {
            None if !record.states(Field::Schedule) => None,
            found => {
                extended.sources.splice(record.own_rows..record.own_rows, found);
                Some(extended)
            }
        })
    }
}

fn only_row(table: &Table) -> Source<'_> {
    Source { table, row: &table.rows()[0] }
}

fn key_address(Source { table, row }: Source, key: Field) -> String {
    table.address(row.index, table.columns_of(key).next().map_or(0, |column| column.index))
}

fn at_most_one(found: Vec<Source<'_>>, key: Field) -> Read<Option<Source<'_>>> {
    match found.as_slice() {
        [first, second, ..] => Err(format!(
            "{} and {} ({}): both apply to this line; remove or rename one.",
            key_address(*first, key),
            key_address(*second, key),
            key.header()
        )),
        _ => Ok(found.first().copied()),
    }
}
