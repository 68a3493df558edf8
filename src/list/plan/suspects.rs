//! A default never stands in silently where the row has a value in a suspect column.

use super::record::Record;
use crate::Substance;
use crate::base::finding::{Code, Read};
use crate::grid::number::looks_numeric;
use crate::list::find::table::Purpose;
use crate::list::resolve::origin::Origin;
use crate::list::resolve::values::{Rank, Source};
use crate::list::understand::suspicion::{is_drop_of_equipment, narrows_the_bore, settings_line};
use crate::list::vocabulary::field::{Field, Topic};
use crate::list::vocabulary::header::{Certainty, Role};
use crate::list::vocabulary::result_column::ResultColumn;
use crate::list::vocabulary::size::parse_size;
use crate::list::vocabulary::words::Words;
use crate::piping::parts::Parts;

/// Which fields a pass looks at.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Concern {
    Pipe,
    WholeLine,
    /// These have no default, so they are worth naming only beside an error.
    Properties,
}

fn concern(field: Field) -> Concern {
    match field.topic() {
        Topic::Pipe => Concern::Pipe,
        Topic::Property => Concern::Properties,
        _ => Concern::WholeLine,
    }
}

/// What a cell outside the input columns may give, by its header or else by what it holds.
fn suspicion(origin: &Origin) -> Option<(Field, Certainty)> {
    let text = || origin.cell.text();
    match origin.column.meaning.role {
        Role::Suspect(Field::Fittings, _) | Role::Unknown if is_fittings(&text()) => {
            Some((Field::Fittings, Certainty::Plain))
        }
        Role::Suspect(field, certainty) => Some((field, certainty)),
        Role::TheirResult(ResultColumn::Size) if origin.column.earlier.is_none() => {
            Some((Field::Size, Certainty::Possible))
        }
        Role::Unknown if is_marked_size(&text()) => Some((Field::Size, Certainty::Plain)),
        _ => None,
    }
}

fn is_marked_size(text: &str) -> bool {
    text.len() < 12
        && (text.ends_with(['"', '”']) || text.starts_with("DN") || text.starts_with("NPS"))
        && parse_size(text, None).is_ok()
}

fn is_fittings(text: &str) -> bool {
    text.len() < 255
        && text.starts_with(|letter: char| letter.is_ascii_digit())
        && text.contains(' ')
        && Parts::parse(text).is_ok()
}

fn is_per_length(header: &str) -> bool {
    let unit = header.rsplit_once('/').map_or("", |(_, unit)| unit);
    Words::of(unit).has_any("m ft km")
}

/// Checks the rows that a record's values come from.
pub(super) fn check(record: &Record, sources: &[(Source, Rank)], wanted: Concern) -> Read<()> {
    for &(Source { table, row, .. }, rank) in
        sources.iter().filter(|(source, _)| source.table.purpose != Purpose::Settings)
    {
        let mut told = Vec::new();
        for (column, cell) in
            table.filled(row).filter(|(column, _)| column.meaning.field().is_none())
        {
            let origin = Origin { table, row, column, cell };
            let Some((field, certainty)) = suspicion(&origin) else { continue };
            let is_of_class = table.purpose == Purpose::Classes && field.topic() == Topic::Limit;
            let is_its_business = match table.purpose {
                Purpose::Classes => is_of_class || field.family() == Field::Roughness,
                Purpose::Criteria => field.topic() == Topic::Limit,
                Purpose::Streams => field.topic() != Topic::Share,
                _ => true,
            };
            if !is_its_business
                || (concern(field) != wanted && !is_of_class)
                || (rank != Rank::Row && told.contains(&field))
            {
                continue;
            }
            let text = cell.text().to_lowercase();
            let is_nothing = ["no", "n", "none", "nil"].contains(&text.as_str())
                || (text.parse() == Ok(0.0)
                    && field.topic() != Topic::Pressure
                    && !(field == Field::Slope
                        && Words::of(&column.header).has_any("vertical deviation")));
            let Some(lack) = lack(record, field, rank, &origin).filter(|_| !is_nothing) else {
                continue;
            };
            let is_value = looks_numeric(&text)
                || is_marked_size(&cell.text())
                || is_fittings(&text)
                || Words::of(&cell.excerpt()).has_any("vertical up down atm xs xxs");
            let is_plain = is_value && certainty.max(lack) == Certainty::Plain;
            if !is_value && certainty == Certainty::Possible {
                continue;
            }
            let (name, cure) = name_and_cure(record, field, &column.header, is_plain);
            let text = format!(
                "\"{}\" {} the line's {name}, but this column is not used",
                cell.excerpt(),
                if is_plain { "looks like" } else { "may be" }
            );
            if is_plain {
                return Err(origin.finding(Code::SuspectColumn, text, cure));
            }
            record.tell(origin.finding(Code::PossibleInput, text, cure));
            told.push(field);
        }
    }
    Ok(())
}

/// What to call a suspect column's value, and how to have it counted.
fn name_and_cure(record: &Record, field: Field, header: &str, is_plain: bool) -> (String, String) {
    let name = field.header().to_lowercase().replace("nps", "size");
    // Mapping these to their field would misread them.
    let by_hand = |name: &str, how: &str| {
        (name.into(), format!("{how}; then map the column to \"ignore\" in a settings file"))
    };
    let first = match field {
        Field::Fittings if is_drop_of_equipment(header) => {
            return by_hand(
                "drop across a valve or equipment",
                "if that is in the line, write it under Fittings, as valve dP=2 bar",
            );
        }
        Field::Fittings if Words::unglued(header).has_any("kv kvs cv orifice ro") => {
            return by_hand(
                "valve or orifice",
                "if it is in the line, write it under Fittings, as Cv=46, Kv=40 or orifice 60 mm",
            );
        }
        Field::OutletPressure
            if record.states(Field::InletPressure) && !record.states(Field::PropertyModel) =>
        {
            return by_hand(
                &name,
                "if the line must deliver at it, put the difference under Allowable drop",
            );
        }
        Field::Bore if narrows_the_bore(header) => {
            return by_hand("lining or deposit", "give the clear diameter under Bore");
        }
        Field::HeatLoss if is_per_length(header) => {
            return by_hand(&name, "multiply it by the length, and give that under Heat loss");
        }
        Field::Rise => "give the outlet height less the inlet height in a column called Rise, or ",
        _ if field.topic() == Topic::Flow && !is_plain => {
            "give another case's flows a row of their own, and a flash a Second pressure; or "
        }
        _ => "",
    };
    let line = settings_line(header, Some(field), record.settings);
    (
        name,
        format!(
            "{first}put {line} under [columns] in a settings file, or map it to \"ignore\" there"
        ),
    )
}

/// How sure it is that a field goes without what a suspect of this rank holds; not at all if it has a value as good.
fn lack(record: &Record, field: Field, rank: Rank, origin: &Origin) -> Option<Certainty> {
    let rank_of =
        |field: Field| record.values.leader((field.family(), None), None).map(|entry| entry.rank);
    let has = |field: Field| rank_of(field).is_some_and(|own| own <= rank);
    let plain_if =
        |is_plain: bool| Some(if is_plain { Certainty::Plain } else { Certainty::Possible });
    match field.topic() {
        _ if field == Field::MinTemperature && !may_turn_cold(record) => None,
        // A nominal size does not allow for it, though a bore may.
        _ if field == Field::Bore && narrows_the_bore(&origin.column.header) => {
            record.find(Field::Bore).is_none().then_some(Certainty::Possible)
        }
        // Fittings add up, so those already given do not stand for more.
        _ if field == Field::Fittings => rank_of(Field::Length).map(|_| Certainty::Plain),
        // Beside the flows that were read, it may be those of another case or another end.
        Topic::Flow if has(field) => {
            let is_greater =
                Words::unglued(&origin.column.header).has_any("maximum design rated peak");
            (rank == Rank::Row || is_greater || !has(Field::TotalFlow))
                .then_some(Certainty::Possible)
        }
        // A total accounts for all the mass, though not for which liquid it is.
        Topic::Flow if has(Field::TotalFlow) => {
            (rank == Rank::Row || field == Field::WaterFlow).then_some(Certainty::Possible)
        }
        Topic::Flow if field == Field::TotalFlow => plain_if(
            !(has(Field::StockTankFlow) || (has(Field::GasFlow) && has(Field::LiquidFlow))),
        ),
        Topic::Flow => Some(Certainty::Plain),
        // The other end's pressure may be a limit that the line does not meet, or a trap's.
        Topic::Pressure if has(field) => (rank == Rank::Row
            && (record.states(Field::PropertyModel)
                || (field == Field::OutletPressure && record.find(field).is_none())))
        .then_some(Certainty::Possible),
        _ if has(field) => None,
        // It may be a height above grade, kept beside an empty Rise.
        _ if field == Field::Rise => plain_if(
            rank_of(field).is_none()
                && rank_of(Field::Length).is_some()
                && !origin.table.has(Field::Rise),
        ),
        _ => plain_if(
            !rank_of(field).is_some_and(Rank::is_stated) && concern(field) != Concern::Properties,
        ),
    }
}

/// Nearly every list has a minimum design temperature, and only these lines can fall below it unseen.
fn may_turn_cold(record: &Record) -> bool {
    let substance = record
        .find(Field::PropertyModel)
        .and_then(|model| Substance::by_name(&model.origin.cell.text()));
    record.find(Field::FlashTable).is_some()
        || substance.is_some_and(|substance| substance != Substance::WATER)
}
