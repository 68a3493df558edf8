//! What a pipe is made of: its wall and its roughness.

use super::record::Record;
use crate::base::finding::{Code, Read};
use crate::base::units::{INCH, Quantity, Unit};
use crate::grid::number::Marks;
use crate::grid::sheet::Cell;
use crate::list::vocabulary::field::Field;
use crate::piping::roughness::COMMERCIAL_STEEL;
use crate::piping::schedule::Wall;
use crate::{Schedule, roughness_of};

/// A wall thickness typed as a schedule, in m, and the unit assumed if it has none.
fn thickness(text: &str, column_unit: &str) -> Option<(f64, Option<&'static str>)> {
    let text = text.to_lowercase();
    let bare = ["thk", "thick", "w.t.", "wt", "wall", "t="]
        .iter()
        .fold(text.clone(), |text, word| text.replace(word, ""));
    let bare = bare.trim_matches([' ', '.']);
    let padded = if text.starts_with('.') { format!("0.{bare}") } else { bare.into() };
    let (number, unit) = Marks { point: true, comma: false }
        .parse(&padded, false)
        .ok()
        .filter(|(number, _)| *number > 0.0)?;
    let unit_of = |unit| Unit::parse(unit, Quantity::Diameter);
    match unit {
        // A whole number is as likely a slip for a schedule.
        "" if number.fract() == 0.0 && padded == text => None,
        "" if unit_of(column_unit).is_some() => Some((unit_of(column_unit)?.to_si(number), None)),
        "" if number < 1.0 => Some((number * INCH, Some("inches"))),
        "" if number > 2.7 => Some((number * 1e-3, Some("mm"))),
        unit => Some((unit_of(unit)?.to_si(number), None)),
    }
}

pub(super) fn wall(record: &Record) -> Read<Option<Wall>> {
    let column_unit =
        record.find(Field::Schedule).map_or("", |entry| &entry.origin.column.meaning.unit_text);
    if let Some(entry) = record.find(Field::Schedule)
        && let Cell::Labelled(shown) = entry.origin.cell
        && let Some(unit) = Unit::parse(&shown.1, Quantity::Diameter)
    {
        record.take(&[entry], || Cell::Number(shown.0), &shown.1);
        return Ok(Some(Wall::Thickness(unit.to_si(shown.0))));
    }
    let typed = record.parsed(Field::Schedule, |text| match (Schedule::parse(text), thickness(text, column_unit)) {
        (Ok(schedule), _) => Ok((Wall::Schedule(schedule), None)),
        (_, Some((wall, assumed))) => Ok((Wall::Thickness(wall), assumed)),
        _ => Err(format!("\"{text}\" is not a schedule or a wall thickness; type one such as 40, STD, XS, 10S or 12.7 mm, or give the Bore")),
    });
    match typed {
        Ok(Some((wall, assumed))) => {
            if let Some(unit) = assumed {
                record.tell(record.fault(
                    Field::Schedule,
                    Code::Assumed,
                    format!("this was taken as a wall thickness in {unit}"),
                    "add its unit",
                ));
            }
            let is_bare = record
                .find(Field::Schedule)
                .is_some_and(|entry| ["5", "10", "20", "30"].contains(&&*entry.origin.cell.text()));
            if is_bare && column_unit == "mm" {
                record.tell(record.fault(
                    Field::Schedule,
                    Code::Assumed,
                    "this was taken as a schedule",
                    "add mm if it is a wall thickness",
                ));
            }
            record.excuse(&[Field::WallThickness]);
            Ok(Some(wall))
        }
        other if record.find(Field::WallThickness).is_none() => other.map(|_| None),
        _ => {
            record.excuse(&[Field::Schedule]);
            Ok(record.positive(Field::WallThickness)?.map(Wall::Thickness))
        }
    }
}

/// m
pub(super) fn roughness(record: &Record) -> Read<f64> {
    if let Some(roughness) = record.non_negative(Field::Roughness)? {
        record.excuse(&[Field::Material]);
        return Ok(roughness);
    }
    let listed = record.parsed(Field::Material, |text| Ok(roughness_of(text).ok()))?.flatten();
    if let Some(entry) = record
        .values
        .entries()
        .iter()
        .find(|entry| entry.field == Field::Material)
        .filter(|_| listed.is_none())
    {
        let text = format!(
            "the material \"{}\" has no listed roughness, so the default was used",
            entry.origin.cell.excerpt()
        );
        record.tell(entry.origin.finding(Code::Assumed, text, "give a Roughness to change it"));
    }
    record.excuse(&[Field::Material]);
    let roughness = listed.unwrap_or(COMMERCIAL_STEEL);
    record.keep_default(Field::Roughness, || Cell::Number(roughness * 1e3), "mm");
    Ok(roughness)
}
