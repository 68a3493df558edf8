//! Which column of the user's sheet each result goes into, and how it is shown there.

use crate::base::units::Unit;
use crate::grid::limits::MOST_COLUMNS;
use crate::grid::refusal::Trouble;
use crate::grid::xlsx::label;
use crate::list::LineList;
use crate::list::display::{decimals, figures_of};
use crate::list::find::table::Column;
use crate::list::understand::earlier_results::is_round;
use crate::list::vocabulary::header::Role;
use crate::list::vocabulary::result_column::ResultColumn;
use crate::list::vocabulary::unit_text::UnitReading;
use crate::report::patch::survey::Survey;
use crate::report::style::number_format;
use crate::report::table::{Entry, Value, header};

pub struct Place {
    pub index: u32,
    pub result: ResultColumn,
    unit: Unit,
    unit_text: String,
    /// For a column that is added.
    pub new_header: Option<String>,
    /// Whether the settings ask for it to be overwritten, whatever it holds.
    pub is_mapped: bool,
    /// The number format that suits its values.
    pub format: String,
    pub notice: Option<String>,
}

impl Place {
    pub fn value<'a>(&self, entry: &Entry<'a>) -> Value<'a> {
        match entry.si(self.result) {
            Value::Number(si) => self.unround(self.unit.express(si)),
            other => other,
        }
    }

    /// A round number would later be taken for one that somebody typed.
    fn unround(&self, number: f64) -> Value<'static> {
        Value::Number(if is_round(self.result, number) { number * (1.0 + 1e-13) } else { number })
    }

    /// The value as a cell of this number format must hold it, unless the format would misstate it.
    pub fn under<'a>(&self, value: &Value<'a>, code: &str) -> Option<Value<'a>> {
        let Value::Number(number) = *value else { return Some(value.clone()) };
        let bare: String =
            code.split('"').step_by(2).flat_map(|part| part.split(['[', ']']).step_by(2)).collect();
        let shows_another_unit =
            label(code).is_some_and(|label| !label.eq_ignore_ascii_case(&self.unit_text));
        match () {
            _ if shows_another_unit => None,
            _ if bare.contains('%') => {
                (self.result == ResultColumn::Holdup).then(|| self.unround(self.unit.to_si(number)))
            }
            _ => (bare.contains(['0', '#']) && !bare.contains(['y', 'd', 'h', ':', '/']))
                .then_some(Value::Number(number)),
        }
    }

    pub fn width(&self) -> u16 {
        let of_values = match self.result {
            ResultColumn::Messages => 80,
            ResultColumn::Size | ResultColumn::Method => 19,
            _ => 12,
        };
        // With room for a filter's button.
        of_values.max(self.new_header.as_ref().map_or(0, |header| header.len() as u16 + 4))
    }

    fn with_format(self, entries: &[Entry]) -> Place {
        let sizes = entries.iter().take(1000).filter_map(|entry| {
            if let Value::Number(number) = self.value(entry) { Some(number.abs()) } else { None }
        });
        let mut sizes: Vec<f64> = sizes.filter(|size| *size > 0.0).collect();
        sizes.sort_by(f64::total_cmp);
        // One format for the column, with figures enough for most of its values.
        let places = sizes
            .get(sizes.len() / 4)
            .map_or(3, |size| decimals(*size, figures_of(self.result.quantity())).min(6));
        let is_a_number = self.result.quantity().is_some() || self.result == ResultColumn::Holdup;
        Place { format: if is_a_number { number_format(places) } else { "General".into() }, ..self }
    }
}

/// The unit that a column's header asks for, if a result can be written in it.
fn unit_of(column: &Column, result: ResultColumn) -> Option<Unit> {
    match column.meaning.unit {
        UnitReading::Known(_, unit) | UnitReading::PresumedAbsolute(unit) => Some(unit),
        UnitReading::Missing if result.quantity().is_none() => Some(Unit::SI),
        _ => None,
    }
}

/// In column order. Added columns start at `next_free`.
///
/// A column is used if an earlier run filled it, if the settings name it, or if it is the user's
/// own for that result, in sight and empty. Values that somebody typed get a new column beside them.
pub fn place(
    list: &LineList,
    entries: &[Entry],
    wanted: &[ResultColumn],
    survey: &Survey,
    mut next_free: u32,
) -> Result<Vec<Place>, Trouble> {
    let (table, mut places) = (&list.table, Vec::new());
    let is_mapped = |column: &Column| list.settings.mapping(&column.header).is_some();
    let is_free = |column: &&Column| {
        let mut rows = entries.iter().map(|entry| &table.rows()[entry.row]);
        let is_empty = rows.all(|row| {
            row.get(column.index).is_none_or(|cell| cell.is_blank_mark())
                && !survey.is_protected(row.index, column.index)
        });
        column.earlier.is_some()
            || is_mapped(column)
            || (is_empty && !survey.is_hidden(column.index))
    };
    for &result in ResultColumn::ALL.iter().filter(|&&result| result != ResultColumn::Sheet) {
        let is_named = |column: &&Column| {
            [Role::OurResult(result), Role::TheirResult(result)].contains(&column.meaning.role)
        };
        let mut named: Vec<&Column> = table.columns.iter().rev().filter(is_named).collect();
        named.sort_by_key(|column| column.earlier.is_none());
        let new = |index, unit, unit_text: &str| Place {
            index,
            result,
            unit,
            unit_text: unit_text.into(),
            new_header: None,
            is_mapped: false,
            format: String::new(),
            notice: None,
        };
        let before = places.len();
        for (column, unit) in named
            .iter()
            .copied()
            .filter(is_free)
            .filter_map(|column| Some((column, unit_of(column, result)?)))
        {
            // Every column of an earlier run is brought up to date, so that none goes stale.
            if places.len() == before || column.earlier.is_some() || is_mapped(column) {
                places.push(Place {
                    is_mapped: is_mapped(column),
                    ..new(column.index, unit, &column.meaning.unit_text)
                });
            }
        }
        if places.len() == before && wanted.contains(&result) {
            let notice = named.first().map(|column| format!(
                "{} already holds values, is hidden or has no unit, so \"{}\" went into a new column; to use it instead, map it to that name, with a unit, in a settings file.",
                table.header_place(column),
                result.header(),
            ));
            let mut title = header(result, &list.units);
            if table.columns.iter().any(|column| column.header.eq_ignore_ascii_case(&title)) {
                title.insert_str(result.header().len(), " (linesize)");
            }
            let (unit, unit_text) = result.quantity().map_or((Unit::SI, ""), |quantity| {
                (list.units.unit(quantity), list.units.label(quantity))
            });
            places.push(Place {
                new_header: Some(title),
                notice,
                ..new(next_free, unit, unit_text)
            });
            next_free = next_free.saturating_add(1);
        }
    }
    if places.iter().any(|place| place.index >= MOST_COLUMNS) {
        return Err(Trouble::Other(
            "has no room for results to the right of its table; clear the cells there".into(),
        ));
    }
    places.sort_by_key(|place| place.index);
    Ok(places.into_iter().map(|place| place.with_format(entries)).collect())
}
