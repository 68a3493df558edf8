//! Which columns, and which of their cells, hold the results of an earlier run.
//!
//! `fill` marks its columns. Release 1 did not, and neither does `calc`, so without marks they are
//! known by the set of their headers and by what they hold.

use crate::GradientMethod;
use crate::base::units::Quantity;
use crate::grid::number::looks_numeric;
use crate::grid::refusal::{Outcome, Refusal};
use crate::grid::sheet::Cell;
use crate::list::find::table::{Column, Table};
use crate::list::settings::Settings;
use crate::list::understand::suspicion::unit_in;
use crate::list::vocabulary::header::{Meaning, Role};
use crate::list::vocabulary::result_column::ResultColumn::{self, *};
use crate::list::vocabulary::unit_text::UnitReading;

/// Whether a number in this column is too round to have been calculated.
pub fn is_round(result: ResultColumn, number: f64) -> bool {
    let is_never_round =
        [Holdup, Velocity, RhoV2, Gradient, Friction, Total, LineTotal].contains(&result);
    let is_one_phase = result == Holdup && [1.0, 100.0].contains(&number);
    is_never_round
        && number != 0.0
        && !is_one_phase
        && format!("{number:.4e}").parse() == Ok(number)
}

/// Whether somebody typed a cell of a result's column: it is nothing that we write there.
pub fn is_typed(result: ResultColumn, cell: &Cell) -> bool {
    let text = cell.text();
    match result {
        _ if cell.is_blank_mark() => false,
        Status => !["pass", "fail", "error"].contains(&&*text.to_lowercase()),
        Pattern => !crate::Pattern::ALL.iter().any(|pattern| pattern.name() == text),
        Method => !GradientMethod::all().iter().any(|method| method.about().name == text),
        Size => {
            !(text.starts_with("NPS ")
                && (text.split_once(" sch ").is_some_and(|(_, name)| !name.contains(' '))
                    || text.contains(" wall ")))
        }
        Messages => !text.ends_with('.'),
        Case | Governing | Sheet => false,
        _ => match cell {
            Cell::Percent(fraction) => is_round(result, *fraction),
            _ => !looks_numeric(&text) || text.parse().is_ok_and(|number| is_round(result, number)),
        },
    }
}

/// Sets `earlier` on each such column. One that only shares a result's header is the user's own.
pub fn recognise(table: &mut Table, settings: &Settings) {
    let holds_ours = |column: &Column, result| {
        let mut cells = table
            .rows()
            .iter()
            .filter_map(|row| row.get(column.index))
            .filter(|cell| cell.text() != column.header);
        cells.all(|cell| !is_typed(result, cell))
    };
    let has = |result| {
        table.columns.iter().any(|column| {
            column.meaning.role == Role::OurResult(result)
                && (result != Status || holds_ours(column, result))
        })
    };
    let marked = |column: &Column| {
        let is_marked = |result: &ResultColumn| {
            table.sheet.marks.iter().any(|(mark, index)| {
                *index == column.index && mark.trim_end_matches(".2") == result.mark()
            })
        };
        ResultColumn::ALL.iter().copied().find(is_marked)
    };
    // Excel moves a mark with its column, but a script that inserts a column may not.
    let has_slipped = table.columns.iter().any(|column| matches!(column.meaning.role, Role::OurResult(named) if marked(column).is_some_and(|own| own != named)));
    let is_unmarked_run = (has_slipped || table.sheet.marks.is_empty())
        && [Status, Method, Bore].into_iter().all(has);
    let earlier = |column: &Column| match column.meaning.role {
        Role::Input(..) | Role::Count(..) if settings.mapping(&column.header).is_some() => None,
        Role::OurResult(result) | Role::TheirResult(result) if is_unmarked_run => {
            holds_ours(column, result).then_some(result)
        }
        _ => marked(column).filter(|_| !has_slipped),
    };
    let found: Vec<Option<ResultColumn>> = table.columns.iter().map(earlier).collect();
    for (column, earlier) in table.columns.iter_mut().zip(found) {
        column.earlier = earlier;
        match (earlier, column.meaning.role) {
            (None, Role::OurResult(result)) => column.meaning.role = Role::TheirResult(result),
            (None, _) | (_, Role::Input(..) | Role::Count(..)) => {}
            (Some(result), Role::OurResult(named) | Role::TheirResult(named))
                if named == result && column.meaning.unit != UnitReading::Unknown => {}
            // It has been renamed.
            (Some(result), _) => {
                let unit = unit_in(
                    &column.header,
                    &[result.quantity().unwrap_or(Quantity::Number)],
                    settings,
                );
                let (unit_text, unit) = unit.unwrap_or((String::new(), UnitReading::Missing));
                column.meaning = Meaning { role: Role::OurResult(result), unit_text, unit };
            }
        }
    }
}

/// Refuses a column of results that has been renamed as an input. Either reading could pass a line that fails.
pub fn check_not_an_input(table: &Table, column: &Column) -> Outcome<()> {
    match (column.earlier, column.meaning.role) {
        (Some(result), Role::Input(..) | Role::Count(..)) => Err(Refusal(format!(
            "{} was filled with \"{}\", but its header now names an input; change the header back, or copy the values to a new column and delete this one.",
            table.header_place(column),
            result.header()
        ))),
        _ => Ok(()),
    }
}
