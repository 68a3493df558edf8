//! Which column of the user's sheet each result goes into.

use crate::base::units::Unit;
use crate::grid::limits::MOST_COLUMNS;
use crate::grid::refusal::Trouble;
use crate::list::LineList;
use crate::list::find::table::Column;
use crate::list::vocabulary::header::Role;
use crate::list::vocabulary::result_column::ResultColumn;
use crate::list::vocabulary::unit_text::UnitReading;
use crate::report::patch::survey::Survey;
use crate::report::table::{Entry, Value, header, result_columns};
use crate::study::results::LineResult;

pub struct Place {
    pub index: u32,
    result: ResultColumn,
    unit: Unit,
    /// For a column that is added.
    pub new_header: Option<String>,
    pub notice: Option<String>,
}

impl Place {
    pub fn value<'a>(&self, entry: &Entry<'a>) -> Value<'a> {
        match entry.si(self.result) {
            Value::Number(si) => Value::Number(self.unit.express(si)),
            other => other,
        }
    }

    pub fn width(&self) -> u16 {
        match self.result {
            ResultColumn::Messages => 80,
            ResultColumn::Size | ResultColumn::Method => 19,
            _ => 14,
        }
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

/// In column order.
///
/// A column of the user's is used if it is empty, if the settings name it, or if an earlier run
/// filled it. Values that somebody typed might be inputs, so they get a new column beside them.
pub fn place(
    list: &LineList,
    results: &[LineResult],
    survey: &Survey,
) -> Result<Vec<Place>, Trouble> {
    let table = &list.table;
    let with_role =
        |role: Role| table.columns.iter().rev().filter(move |column| column.meaning.role == role);
    let was_filled = with_role(Role::OurResult(ResultColumn::Status)).next().is_some();
    let is_free = |column: &&Column| {
        let mut rows = list
            .lines
            .iter()
            .flat_map(|line| &line.cases)
            .flat_map(|case| &case.rows)
            .map(|&position| &table.rows()[position]);
        let is_empty = rows.all(|row| {
            row.get(column.index).is_none_or(|cell| cell.is_blank_mark())
                && !survey.is_protected(row.index, column.index)
        });
        was_filled || is_empty || list.settings.mapping(&column.header).is_some()
    };

    let (wanted, mut next_free) = (result_columns(results), survey.columns_used);
    let mut places = Vec::new();
    for &result in ResultColumn::ALL.iter().filter(|&&result| result != ResultColumn::Sheet) {
        let named: Vec<&Column> = with_role(Role::OurResult(result))
            .chain(with_role(Role::TheirResult(result)))
            .collect();
        let usable = named
            .iter()
            .copied()
            .filter(is_free)
            .find_map(|column| Some((column, unit_of(column, result)?)));
        if let Some((column, unit)) = usable {
            places.push(Place {
                index: column.index,
                result,
                unit,
                new_header: None,
                notice: None,
            });
        } else if wanted.contains(&result) {
            let notice = named.first().map(|column| {
                format!(
                    "{} ({}) already holds values or has no unit, so \"{}\" went into a new column; to use it instead, map it to that name, with a unit, in a settings file.",
                    table.header_place(column).cell,
                    column.header,
                    result.header(),
                )
            });
            let unit = result.quantity().map_or(Unit::SI, |quantity| list.units.unit(quantity));
            places.push(Place {
                index: next_free,
                result,
                unit,
                new_header: Some(header(result, &list.units)),
                notice,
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
    Ok(places)
}
