//! The values of one line, each from the first place that gives it: its rows, the tables that
//! they refer to, then the settings. Every fault names its cell and its cure.

use std::cell::RefCell;

use crate::base::units::{Quantity, Unit, UnitSystem};
use crate::grid::number::NotANumber;
use crate::grid::sheet::{Cell, Row};
use crate::list::find::table::{Column, Table};
use crate::list::settings::Settings;
use crate::list::vocabulary::field::Field;
use crate::list::vocabulary::header::{Role, Suspicion};
use crate::list::vocabulary::size::{Series, parse_range, parse_size};
use crate::list::vocabulary::unit_text::{UnitReading, is_standard_volume, read_unit};
use crate::piping::fittings::Fittings;
use crate::piping::schedule::NominalSize;

/// A value, or the sentence that says what is wrong with the row.
pub type Read<T> = Result<T, String>;

/// A row of some table.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub table: &'a Table,
    pub row: &'a Row,
}

/// A value as the user gave it, for the calculation sheet.
#[derive(Clone, Debug, PartialEq)]
pub struct Input {
    pub label: &'static str,
    pub value: Cell,
    pub unit: String,
    /// Its cell, with the sheet's name unless that is the list's.
    pub origin: String,
}

/// What reading a line has to tell, beside the values.
#[derive(Clone, Debug, Default)]
pub struct Log {
    pub warnings: Vec<String>,
    /// Kept only for a calculation sheet.
    pub inputs: Option<Vec<Input>>,
}

/// A cell that holds a field's value.
#[derive(Clone, Copy)]
pub struct Found<'a> {
    source: Source<'a>,
    column: &'a Column,
    cell: &'a Cell,
}

impl Found<'_> {
    fn address(&self) -> String {
        self.source.table.address(self.source.row.index, self.column.index)
    }

    pub fn text(&self) -> std::borrow::Cow<'_, str> {
        self.cell.text()
    }

    pub fn header(&self) -> &str {
        &self.column.header
    }

    pub fn fault(&self, problem: &str) -> String {
        format!("{} ({}): {}.", self.address(), self.column.header, problem.trim_end_matches('.'))
    }

    /// The cell's text, unless it holds something that is never a value.
    fn sound_text(&self) -> Read<String> {
        Err(self.fault(&match self.cell {
            Cell::Date(date) => format!("Excel has turned this into a date ({date}); format the cell as text and type it again"),
            Cell::Error(error) => format!("the cell shows the error {error}; mend its formula, or type the value"),
            Cell::Uncalculated => "its formula was never calculated; open the workbook in Excel, save it, and run again".into(),
            Cell::Struck(text) => format!("\"{text}\" is struck through in whole or part; leave only the value that holds"),
            cell => return Ok(cell.text().into_owned()),
        }))
    }
}

/// A number in SI, with what it turned out to measure.
#[derive(Clone, Copy, Debug)]
pub struct Measure {
    pub value: f64,
    pub quantity: Quantity,
}

pub struct Record<'a> {
    /// The line's own rows first.
    pub sources: Vec<Source<'a>>,
    /// How many of the sources are the line's own rows, which must agree with each other.
    pub own_rows: usize,
    pub settings: &'a Settings,
    pub log: &'a RefCell<Log>,
}

impl<'a> Record<'a> {
    /// Every cell for the field in the first place that has any.
    fn all(&self, field: Field) -> impl Iterator<Item = Found<'a>> {
        let within = move |source: &Source<'a>| {
            let source = *source;
            source.table.columns_of(field).filter_map(move |column| {
                source
                    .row
                    .get(column.index)
                    .filter(|cell| !cell.is_blank_mark())
                    .map(|cell| Found { source, column, cell })
            })
        };
        let first = self.sources.iter().position(|source| within(source).next().is_some());
        let places = first.map_or(0..0, |first| first..self.own_rows.max(first + 1));
        self.sources[places].iter().flat_map(within)
    }

    pub fn find(&self, field: Field) -> Option<Found<'a>> {
        self.all(field).next()
    }

    /// Whether the list or a table that it refers to gives the field, rather than a default.
    pub fn states(&self, field: Field) -> bool {
        self.find(field).is_some_and(|found| !found.source.table.is_settings)
    }

    /// A cell of the first row that is neither empty nor zero, in an ignored column that may matter.
    pub fn suspect(&self, suspicion: Suspicion) -> Option<Found<'a>> {
        let source = self.sources[0];
        let columns = source.table.columns.iter();
        columns.filter(|column| column.suspicion == Some(suspicion)).find_map(|column| {
            let cell = source.row.get(column.index)?;
            (!cell.is_blank_mark() && cell.text() != "0").then_some(Found { source, column, cell })
        })
    }

    /// A fault at the field's cell, or at the place where it should be.
    pub fn fault(&self, field: Field, problem: &str) -> String {
        if let Some(found) = self.find(field) {
            return found.fault(problem);
        }
        let problem = problem.trim_end_matches('.');
        let empty = self
            .sources
            .iter()
            .find_map(|source| Some((source, source.table.columns_of(field).next()?)));
        match empty {
            Some((source, column)) => format!(
                "{} ({}): {problem}.",
                source.table.address(source.row.index, column.index),
                column.header
            ),
            None => {
                let Source { table, row } = self.sources[0];
                format!(
                    "{}, row {} (no \"{}\" column): {problem}.",
                    table.sheet.name,
                    row.index + 1,
                    field.header()
                )
            }
        }
    }

    pub fn warn(&self, text: String) {
        let warnings = &mut self.log.borrow_mut().warnings;
        if !warnings.contains(&text) {
            warnings.push(text);
        }
    }

    fn keep(&self, input: impl FnOnce() -> Input) {
        if let Some(inputs) = &mut self.log.borrow_mut().inputs {
            let input = input();
            if !inputs.contains(&input) {
                inputs.push(input);
            }
        }
    }

    fn keep_found(
        &self,
        label: &'static str,
        found: &Found,
        value: impl FnOnce() -> Cell,
        unit: &str,
    ) {
        self.keep(|| {
            let Source { table, row } = found.source;
            let origin = match table {
                _ if table.is_settings => "settings".into(),
                _ if std::ptr::eq(table, self.sources[0].table) => {
                    table.sheet.cell_name(row.index, found.column.index)
                }
                _ => found.address(),
            };
            Input { label, value: value(), unit: unit.into(), origin }
        });
    }

    /// Shows on the sheet a value that nobody gave.
    pub fn keep_default(&self, field: Field, value: impl FnOnce() -> Cell, unit: &str) {
        self.keep(|| Input {
            label: field.header(),
            value: value(),
            unit: unit.into(),
            origin: "default".into(),
        });
    }

    /// A text field, read by `parse`, whose error is the problem and its cure.
    pub fn parsed<T>(&self, field: Field, parse: impl FnOnce(&str) -> Read<T>) -> Read<Option<T>> {
        let mut all = self.all(field);
        let Some(found) = all.next() else { return Ok(None) };
        let text = found.sound_text()?;
        let differs = |other: &Found| {
            other.column.index == found.column.index
                && !other.cell.text().eq_ignore_ascii_case(&text)
        };
        if let Some(other) = all.find(differs) {
            return Err(disagreement(&found, &other));
        }
        self.keep_found(field.header(), &found, || Cell::Text(text.as_str().into()), "");
        parse(&text).map(Some).map_err(|problem| found.fault(&problem))
    }

    pub fn text(&self, field: Field) -> Read<Option<String>> {
        self.parsed(field, |text| Ok(text.into()))
    }

    pub fn switch(&self, field: Field) -> Read<Option<bool>> {
        self.parsed(field, |text| match text.to_lowercase().as_str() {
            "yes" | "y" | "true" | "on" | "1" => Ok(true),
            "no" | "n" | "false" | "off" | "0" => Ok(false),
            _ => Err(format!("\"{text}\" is neither yes nor no; type one of those")),
        })
    }

    pub fn size(&self, field: Field) -> Read<Option<NominalSize>> {
        let mut sizes = Vec::new();
        for found in self.all(field) {
            if found.column.meaning.unit == UnitReading::Unknown {
                return Err(found.fault("a nominal size is in [in] or [mm]; correct the header, or call the column Bore"));
            }
            let size =
                parse_size(&found.sound_text()?, Series::of_column(found.column.meaning.unit));
            sizes.push((found, size.map_err(|problem| found.fault(&problem))?));
        }
        let Some(&(found, size)) = sizes.first() else { return Ok(None) };
        if let Some((other, _)) = sizes.iter().find(|(_, other)| *other != size) {
            return Err(disagreement(&found, other));
        }
        self.keep_found(field.header(), &found, || Cell::Text(size.to_string().into()), "");
        Ok(Some(size))
    }

    /// The least and greatest size that a pipe class's row covers: from its Size from and Size to,
    /// or from a size such as `3` or `1/2 to 2`.
    pub fn size_range(&self) -> Read<(Option<NominalSize>, Option<NominalSize>)> {
        let Some(found) = self.find(Field::Size) else {
            return Ok((self.size(Field::SizeFrom)?, self.size(Field::SizeTo)?));
        };
        let range = parse_range(&found.sound_text()?, Series::of_column(found.column.meaning.unit));
        range.map(|(from, to)| (Some(from), Some(to))).map_err(|problem| found.fault(&problem))
    }

    /// A number in SI. Where several cells give it they must agree, and mass goes before volume.
    pub fn measure(&self, field: Field) -> Read<Option<Measure>> {
        let mut best: Option<(Found, Measure, f64, &str)> = None;
        for found in self.all(field) {
            let (number, unit_text, quantity, unit) =
                self.number_and_unit(&found, field.quantities())?;
            let measure = Measure { value: unit.to_si(number), quantity };
            match best {
                _ if !measure.value.is_finite() => {
                    return Err(found.fault("the number is too large; check it"));
                }
                Some((first, kept, ..)) if kept.quantity == quantity => {
                    // The same figure may stand twice in different units, rounded.
                    if (kept.value - measure.value).abs() > 0.005 * kept.value.abs() {
                        return Err(disagreement(&first, &found));
                    }
                }
                Some(_) if quantity != Quantity::MassFlow => {}
                _ => best = Some((found, measure, number, unit_text)),
            }
        }
        Ok(best.map(|(found, measure, number, unit_text)| {
            self.keep_found(field.header(), &found, || Cell::Number(number), unit_text);
            measure
        }))
    }

    fn number_and_unit(
        &self,
        found: &Found<'a>,
        quantities: &[Quantity],
    ) -> Read<(f64, &'a str, Quantity, Unit)> {
        let table = found.source.table;
        let (number, own_unit) = match found.cell {
            Cell::Number(number) => (*number, ""),
Cell::Labelled(labelled) => (labelled.0, ""),
            Cell::Percent(fraction) => (100.0 * fraction, "%"),
            Cell::Text(text) => table.marks.parse(text, table.sheet.continental).map_err(|why| {
                found.fault(&match why {
                    NotANumber::Unreadable => format!("\"{text}\" is not a number; type the value"),
                    NotANumber::Ambiguous => format!("in \"{text}\" the mark could stand for thousands or decimals; write it without one, or with more or fewer than three decimals"),
                })
            })?,
            _ => return found.sound_text().and(Err(String::new())),
        };
        let meaning = &found.column.meaning;
        let (unit_text, reading) = match own_unit {
            "" => (meaning.unit_text.as_str(), meaning.unit),
            _ if meaning.unit_text.eq_ignore_ascii_case(own_unit) => (own_unit, meaning.unit),
            _ => (own_unit, read_unit(own_unit, quantities, self.settings)),
        };
        // A fault in the header is told once for the header's cell, however many rows it stops.
        let fault = |problem: String| match own_unit {
            "" => format!(
                "{} ({}): {problem}.",
                table.address(found.column.header_row, found.column.index),
                found.column.header
            ),
            _ => found.fault(&problem),
        };
        let example = UnitSystem::Metric.symbol(quantities[0]);
        let (quantity, unit) = match reading {
            UnitReading::Known(quantity, unit) => (quantity, unit),
            UnitReading::PresumedAbsolute(unit) => {
                self.warn(format!("The pressure in {unit_text} was taken as absolute; write {unit_text}g if it is gauge."));
                (Quantity::Pressure, unit)
            }
            // A molecular weight is the same number in every usual unit.
            UnitReading::Missing
                if matches!(quantities[0], Quantity::Number | Quantity::MolarMass) =>
            {
                (quantities[0], UnitSystem::Metric.unit(quantities[0]))
            }
            UnitReading::Missing if number == 0.0 && quantities[0] == Quantity::MassFlow => {
                (quantities[0], Unit::SI)
            }
            UnitReading::Missing => {
                return Err(fault(format!("no unit is given; add one, such as [{example}]")));
            }
            UnitReading::NoDatum => {
                return Err(fault(format!(
                    "\"{unit_text}\" could be gauge or absolute; write {unit_text}g or {unit_text}a, or run with --pressure gauge or --pressure absolute"
                )));
            }
            UnitReading::Unknown
                if quantities[0] == Quantity::MassFlow && is_standard_volume(unit_text) =>
            {
                return Err(fault(format!(
                    "\"{unit_text}\" is a standard volume, not the volume in the line; multiply it by the standard density, and give it in a unit such as {example}"
                )));
            }
            UnitReading::Unknown => {
                return Err(fault(format!(
                    "\"{unit_text}\" is not a known unit for this; use one such as {example}, or name it under [units] in a settings file"
                )));
            }
        };
        Ok((number, unit_text, quantity, unit))
    }

    /// A number in SI that must pass `is_valid`, which `rule` puts in words.
    pub fn checked(
        &self,
        field: Field,
        is_valid: impl Fn(f64) -> bool,
        rule: &str,
    ) -> Read<Option<f64>> {
        match self.measure(field)? {
            Some(measure) if !is_valid(measure.value) => {
                Err(self.fault(field, &format!("the value must be {rule}; correct it")))
            }
            measure => Ok(measure.map(|measure| measure.value)),
        }
    }

    pub fn positive(&self, field: Field) -> Read<Option<f64>> {
        let rule = match field.quantities() {
            [Quantity::Pressure] => "above a full vacuum",
            [Quantity::Temperature] => "above absolute zero",
            _ => "above zero",
        };
        self.checked(field, |value| value > 0.0, rule)
    }

    pub fn non_negative(&self, field: Field) -> Read<Option<f64>> {
        self.checked(field, |value| value >= 0.0, "zero or more")
    }

    pub fn fraction(&self, field: Field) -> Read<Option<f64>> {
        self.checked(
            field,
            |value| (0.0..=1.0).contains(&value),
            "from 0 to 1, or a percentage marked with %",
        )
    }

    /// A value above zero that the calculation cannot do without.
    pub fn required(&self, field: Field) -> Read<f64> {
        self.positive(field)?.ok_or_else(|| self.missing(field))
    }

    pub fn missing(&self, field: Field) -> String {
        self.fault(
            field,
            &format!("the {} is needed but not given; fill it in", field.header().to_lowercase()),
        )
    }

    /// The sum of the first row's count columns.
    pub fn counted_fittings(&self) -> Read<Fittings> {
        let source = self.sources[0];
        let mut sum = Fittings::default();
        for column in &source.table.columns {
            let Role::Count(name, one) = column.meaning.role else { continue };
            let Some(cell) = source.row.get(column.index).filter(|cell| !cell.is_blank_mark())
            else {
                continue;
            };
            let found = Found { source, column, cell };
            let (count, ..) = self.number_and_unit(&found, &[Quantity::Number])?;
            if count < 0.0 {
                return Err(found.fault("a count must be zero or more; correct it"));
            }
            self.keep_found(name, &found, || Cell::Number(count), "");
            sum = sum + one.times(count);
        }
        Ok(sum)
    }
}

fn disagreement(first: &Found, other: &Found) -> String {
    first.fault(&format!(
        "\"{}\" disagrees with \"{}\" in {} ({}); make them agree, or map one column to \"ignore\" in a settings file",
        first.cell.text(),
        other.cell.text(),
        other.address(),
        other.column.header,
    ))
}
