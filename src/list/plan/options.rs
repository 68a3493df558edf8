//! From a record to the methods, criteria and sizes that a line is calculated with.

use super::record::Record;
use crate::base::finding::Read;
use crate::base::spelling::name_key;
use crate::list::vocabulary::field::Field;
use crate::list::vocabulary::size::{Series, parse_size};
use crate::{
    Case, Closures, Criteria, Elevation, Family, Fluid, GradientMethod, HoldupMethod, Known,
    NominalSize, PatternMap,
};

fn method<T>(
    record: &Record,
    field: Field,
    family: Family,
    by_name: fn(&str) -> crate::Result<T>,
) -> Read<Option<T>> {
    record.parsed(field, |text| {
        by_name(text).map_err(|_| {
            let typed: String = text.to_lowercase().chars().take(60).collect();
            let likeness = |name: &str| strsim::jaro_winkler(name, &typed);
            let names = family.methods().into_iter().map(|about| about.name);
            let nearest = names.max_by(|a, b| likeness(a).total_cmp(&likeness(b))).unwrap_or("auto");
            format!("\"{text}\" is not a {} method; the nearest is \"{nearest}\", and `linesize methods` lists them all", family.name())
        })
    })
}

pub(super) fn case(record: &Record, fluid: Fluid, known: Known) -> Read<Case> {
    let elevation =
        record.parsed(Field::ElevationMethod, |text| match name_key(text).as_str() {
            "holdup" => Ok(Elevation::Holdup),
            "flanigan" => Ok(Elevation::Flanigan),
            _ => Err(format!("\"{text}\" is not an elevation method; type holdup or flanigan")),
        })?;
    let usual = Case::new(fluid, known);
    Ok(Case {
        method: method(record, Field::Method, Family::Gradient, GradientMethod::by_name)?
            .unwrap_or(usual.method),
        holdup: method(record, Field::HoldupMethod, Family::Holdup, HoldupMethod::by_name)?,
        map: method(record, Field::Map, Family::Pattern, PatternMap::by_name)?,
        closures: record
            .parsed(Field::Closures, |text| {
                Closures::named(text).map_err(|error| error.message().into())
            })?
            .unwrap_or_default(),
        elevation: elevation.unwrap_or(usual.elevation),
        downhill_recovery: record.switch(Field::Recovery)?.unwrap_or(usual.downhill_recovery),
        ..usual
    })
}

pub(super) fn criteria(record: &Record) -> Read<Criteria> {
    let limit = |field, default| {
        let is_off = |text: &str| ["none", "off", "no"].contains(&text.to_lowercase().as_str());
        match record.find(field) {
            None => Ok(default),
            Some(entry) if is_off(&entry.origin.cell.text()) => {
                record.parsed(field, |_| Ok(())).map(|_| None)
            }
            Some(_) => {
                record.checked(field, |limit| limit > 0.0, "above zero, or \"none\" for no limit")
            }
        }
    };
    let default = Criteria::default();
    Ok(Criteria {
        max_drop: limit(Field::MaxDrop, default.max_drop)?,
        max_gradient: limit(Field::MaxGradient, default.max_gradient)?,
        max_rho_v2: limit(Field::MaxRhoV2, default.max_rho_v2)?,
        erosion_c: limit(Field::ErosionC, default.erosion_c)?,
        min_velocity: limit(Field::MinVelocity, default.min_velocity)?,
        max_velocity: limit(Field::MaxVelocity, default.max_velocity)?,
        max_mach: limit(Field::MaxMach, default.max_mach)?,
        no_slug: record.switch(Field::NoSlug)?.unwrap_or(default.no_slug),
        annular_at_turndown: record.switch(Field::Turndown)?.unwrap_or(default.annular_at_turndown),
    })
}

/// The sizes to choose from, smallest first.
pub(super) fn sizes(record: &Record) -> Read<Vec<NominalSize>> {
    let given = record.parsed(Field::Sizes, |text| match text.to_lowercase().as_str() {
        "usual" => Ok(NominalSize::usual().collect()),
        "all" => Ok(NominalSize::all().collect()),
        _ => text
            .split([',', ';'])
            .map(|size| parse_size(size.trim(), Some(Series::Nps)))
            .collect::<Result<Vec<_>, _>>(),
    })?;
    let mut sizes = given.unwrap_or_else(|| NominalSize::usual().collect());
    sizes.sort_unstable();
    sizes.dedup();
    Ok(sizes)
}
