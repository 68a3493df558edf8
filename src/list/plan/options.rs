//! From a record to the methods, criteria, cases and sizes that a line is calculated with.

use crate::base::spelling::name_key;
use crate::grid::number::Marks;
use crate::list::resolve::record::{Read, Record};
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

pub(crate) fn case(record: &Record, fluid: Fluid, known: Known) -> Read<Case> {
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

pub(crate) fn criteria(record: &Record) -> Read<Criteria> {
    let limit = |field, default| {
        let is_off = |text: &str| ["none", "off", "no"].contains(&text.to_lowercase().as_str());
        match record.find(field) {
            None => Ok(default),
            Some(found) if is_off(&found.text()) => record.text(field).map(|_| None),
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

/// The cases that one row stands for, each with its factor on the flows.
///
/// The row's own flows are always a case. A margin adds one more, above the largest, and leaves
/// the others alone: raising the minimum flow would hide slugging.
pub(crate) fn factors(record: &Record, own_name: &str) -> Read<Vec<(String, f64)>> {
    let mut factors = record.parsed(Field::CaseFactors, parse_factors)?.unwrap_or_default();
    if factors.iter().all(|(_, factor)| *factor != 1.0) {
        factors.push((own_name.into(), 1.0));
    }
    factors.sort_by(|a, b| a.1.total_cmp(&b.1));
    if let Some(margin) = record.fraction(Field::Margin)?.filter(|margin| *margin > 0.0) {
        let (name, largest) = &factors[factors.len() - 1];
        factors.push((
            format!("{name} + {} %", (margin * 1e4).round() / 100.0),
            largest * (1.0 + margin),
        ));
    }
    Ok(factors)
}

/// `minimum 50%, rated 1.2` or `minimum=0,5; rated=1,2`.
pub fn parse_factors(text: &str) -> Read<Vec<(String, f64)>> {
    let separator = if text.contains(';') { ';' } else { ',' };
    let factor = |item: &str| {
        let item = item.trim().replace(" %", "%");
        let (name, number) = item.rsplit_once([' ', '=', ':'])?;
        let name = name.trim_end_matches([' ', '=', ':']);
        let factor = match Marks::default().parse(number, false).ok()? {
            (number, "") => number,
            (number, "%") => number / 100.0,
            _ => return None,
        };
        // A bare 50 is far more likely a percentage than fifty times the flow.
        (factor > 0.0 && factor <= 10.0 && !name.is_empty()).then(|| (name.to_string(), factor))
    };
    let factors: Option<Vec<_>> =
        text.split(separator).filter(|item| !item.trim().is_empty()).map(factor).collect();
    factors.filter(|factors| factors.len() <= 50).ok_or_else(|| {
        format!("\"{text}\" cannot be read; write a name and a factor of up to 10 for each case, as in \"minimum 50%, rated 1.2\"")
    })
}

/// The sizes to choose from, smallest first.
pub(crate) fn sizes(record: &Record) -> Read<Vec<NominalSize>> {
    let given = record.parsed(Field::Sizes, |text| match text.to_lowercase().as_str() {
        "usual" => Ok(NominalSize::usual().collect()),
        "all" => Ok(NominalSize::all().collect()),
        _ => text
            .split([',', ';'])
            .map(|size| parse_size(size.trim(), Some(Series::Nps)))
            .collect::<Read<Vec<_>>>(),
    })?;
    let mut sizes = given.unwrap_or_else(|| NominalSize::usual().collect());
    sizes.sort_unstable();
    sizes.dedup();
    Ok(sizes)
}
