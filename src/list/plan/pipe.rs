//! From a record to one segment of pipe.

use crate::grid::sheet::Cell;
use crate::list::resolve::lookup::Lookups;
use crate::list::resolve::record::{Read, Record};
use crate::list::vocabulary::field::Field;
use crate::list::vocabulary::header::Suspicion;
use crate::piping::roughness::COMMERCIAL_STEEL;
use crate::{Error, Fittings, NominalSize, Schedule, Segment, roughness_of};

/// How a segment's bore is known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Size {
    Bore,
    Nominal(NominalSize, Schedule),
    ToChoose,
}

#[derive(Clone, Copy, Debug)]
pub struct PipeRun {
    pub segment: Segment,
    pub size: Size,
    pub has_length: bool,
}

/// Each size to try, with the schedule that the row or its pipe class gives it.
pub(crate) fn candidates(record: &Record, lookups: &Lookups) -> Read<Vec<(NominalSize, Schedule)>> {
    let sizes = crate::list::plan::options::sizes(record)?;
    let or_standard = |record: &Record| {
        Ok::<_, String>(schedule(record)?.unwrap_or_else(|| {
            record.keep_default(
                Field::Schedule,
                || Cell::Text(Schedule::STANDARD.name().into()),
                "",
            );
            Schedule::STANDARD
        }))
    };
    let mut pipes = Vec::with_capacity(sizes.len());
    if record.find(Field::PipeClass).is_none() {
        let schedule = or_standard(record)?;
        pipes.extend(sizes.into_iter().map(|size| (size, schedule)));
    } else {
        for size in sizes {
            if let Some(classed) = lookups.with_class(record, Some(size))? {
                pipes.push((size, or_standard(&classed)?));
            }
        }
    }
    pipes.retain(|(size, schedule)| size.bore(*schedule).is_ok());
    if pipes.is_empty() {
        return Err(record.fault(
            Field::Schedule,
            "none of the sizes to try is made in this schedule; choose another",
        ));
    }
    Ok(pipes)
}

fn schedule(record: &Record) -> Read<Option<Schedule>> {
    record.parsed(Field::Schedule, |text| {
        Schedule::parse(text).map_err(|error| format!("\"{text}\" is not known. {error}"))
    })
}

pub(crate) fn pipe_run(record: &Record, lookups: &Lookups) -> Read<PipeRun> {
    let given_bore = record.positive(Field::Bore)?;
    let nominal = if given_bore.is_some() { None } else { record.size(Field::Size)? };
    let record = &lookups.with_class(record, nominal)?.ok_or_else(|| {
        record.fault(
            Field::PipeClass,
            "the class has no row for this size; add one, or give the Schedule",
        )
    })?;
    let (size, bore) = match given_bore {
        Some(bore) => (Size::Bore, bore),
        None => size(record, nominal)?,
    };
    if let Some(found) = record.find(Field::UnclearLength) {
        return Err(found.fault("this may or may not include the straight pipe; call the column Length if it does, or Fittings length if not"));
    }
    let length = record.non_negative(Field::Length)?;
    let rise = record.measure(Field::Rise)?.map_or(0.0, |rise| rise.value);
    if length.is_some() {
        confirm_level(record)?;
    }
    let fittings = fittings(record)?;
    if length.is_none() && (rise != 0.0 || fittings != Fittings::default()) {
        return Err(record.fault(Field::Length, "a rise or fittings need a length; fill it in"));
    }
    let segment = Segment {
        bore,
        roughness: roughness(record)?,
        length: length.unwrap_or(0.0),
        rise,
        fittings,
    };
    match segment.pipe() {
        Err(Error::Rise) => Err(record.fault(
            Field::Rise,
            "the rise, up or down, is greater than the length; correct one of them",
        )),
        Err(error) => Err(record.fault(Field::Fittings, error.message())),
        Ok(_) if bore > 0.0 && segment.roughness >= 0.5 * bore => {
            Err(record.fault(Field::Roughness, Error::Roughness.message()))
        }
        Ok(_) => Ok(PipeRun { segment, size, has_length: length.is_some() }),
    }
}

/// A list with no Rise column is level, unless the rise stands in it under another name.
fn confirm_level(record: &Record) -> Read<()> {
    const CURE: &str = "give the outlet height less the inlet height in a column called Rise, or map this column to \"ignore\" in a settings file";
    if record.sources[0].table.columns_of(Field::Rise).next().is_some() {
        return Ok(());
    }
    if let Some(found) = record.suspect(Suspicion::Height) {
        return Err(found.fault(&format!("this may or may not be the line's rise; {CURE}")));
    }
    if let Some(found) = record.suspect(Suspicion::Length) {
        record
            .warn(found.fault(&format!("this length was not used, and there is no rise; {CURE}")));
    }
    Ok(())
}

fn size(record: &Record, nominal: Option<NominalSize>) -> Read<(Size, f64)> {
    let Some(size) = nominal else {
        return match record.find(Field::UnclearDiameter) {
            Some(found) => Err(found.fault(
                "a diameter may be inside, outside or nominal; call the column Bore, NPS or DN",
            )),
            None => Ok((Size::ToChoose, 0.0)),
        };
    };
    let schedule = schedule(record)?.ok_or_else(|| {
        record.fault(Field::Schedule, "a nominal size needs a schedule; give it here, in a pipe-class table, or under [defaults] in a settings file")
    })?;
    let bore = size.bore(schedule).map_err(|_| {
        record.fault(
            Field::Schedule,
            &format!(
                "NPS {size} is not made in schedule {}; choose another, or give the Bore",
                schedule.name()
            ),
        )
    })?;
    Ok((Size::Nominal(size, schedule), bore))
}

fn roughness(record: &Record) -> Read<f64> {
    // A row's own material goes before a default roughness.
    let by_material = !record.states(Field::Roughness) && record.states(Field::Material);
    let given = || record.non_negative(Field::Roughness);
    if !by_material && let Some(roughness) = given()? {
        return Ok(roughness);
    }
    if let Some(material) = record.text(Field::Material)? {
        match roughness_of(&material) {
            Ok(roughness) => {
                record.keep_default(Field::Roughness, || Cell::Number(roughness * 1e3), "mm");
                return Ok(roughness);
            }
            Err(_) => record.warn(format!("The material \"{material}\" has no listed roughness, so the default was used; give a Roughness to change it.")),
        }
    }
    Ok(given()?.unwrap_or_else(|| {
        record.keep_default(Field::Roughness, || Cell::Number(COMMERCIAL_STEEL * 1e3), "mm");
        COMMERCIAL_STEEL
    }))
}

fn fittings(record: &Record) -> Read<Fittings> {
    let typed = record
        .parsed(Field::Fittings, |text| Fittings::parse(text).map_err(|error| error.to_string()))?;
    let free = Fittings {
        diameters: 0.0,
        k: record.non_negative(Field::FittingsK)?.unwrap_or(0.0),
        length: record.non_negative(Field::FittingsLength)?.unwrap_or(0.0),
    };
    Ok(typed.unwrap_or_default() + free + record.counted_fittings()?)
}
