//! From a record to the methods, criteria and sizes that a line is calculated with.

use std::sync::LazyLock;

use super::record::Record;
use crate::base::finding::{Code, Finding, Read};
use crate::base::spelling::name_key;
use crate::grid::number::looks_numeric;
use crate::line::criteria::{Role, Slot};
use crate::list::vocabulary::field::Field;
use crate::list::vocabulary::keywords::{basis_named, is_like_a_basis};
use crate::list::vocabulary::size::{Series, parse_size};
use crate::{
    Basis, Case, Closures, Criteria, Elevation, Family, FittingTable, Fluid, GradientMethod,
    HoldupMethod, Known, NominalSize, PatternMap, Support,
};

fn method<T>(
    record: &Record,
    field: Field,
    family: Family,
    by_name: fn(&str) -> crate::Result<T>,
) -> Read<Option<T>> {
    record.parsed(field, |text| {
        by_name(text).map_err(|_| {
            if let Some(other) = Family::ALL.iter().find(|other| other.find(text).is_ok()) {
                return format!("\"{text}\" is a {} method, not a {} method; move it to that column", other.name(), family.name());
            }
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
    let table = record.parsed(Field::FittingTable, |text| match name_key(text).as_str() {
        "kern" => Ok(FittingTable::Kern),
        "crane" => Ok(FittingTable::Crane),
        _ => Err(format!("\"{text}\" is not a table of fittings; type kern or crane")),
    })?;
    let chisholm_bends =
        record.parsed(Field::BendMultiplier, |text| match name_key(text).as_str() {
            "chisholm" => Ok(true),
            "none" | "no" | "off" => Ok(false),
            _ => Err(format!("\"{text}\" is not a multiplier for bends; type chisholm or none")),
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
        basis: basis(record)?,
        sonic_exit: true,
        fitting_table: table.unwrap_or(usual.fitting_table),
        chisholm_bends: chisholm_bends.unwrap_or(usual.chisholm_bends),
        ..usual
    })
}

/// Company lists keep a `Design basis` column for documents and cases too.
fn basis(record: &Record) -> Read<Basis> {
    record.pass_over_others(Field::Basis, is_like_a_basis, "type best estimate or cautious")?;
    Ok(record
        .parsed(Field::Basis, |text| Ok(basis_named(text)))?
        .flatten()
        .unwrap_or(Basis::BestEstimate))
}

fn is_off(text: &str) -> bool {
    ["none", "off", "no"].contains(&text.to_lowercase().as_str())
}

/// The criteria that are read by their headers alone.
static BY_HEADER: LazyLock<Vec<(&Slot, Field)>> = LazyLock::new(|| {
    let with_field = |slot: &'static Slot| {
        let (Role::Limit(header) | Role::Switch(header)) = slot.role else { return None };
        Some((
            slot,
            *Field::ALL
                .iter()
                .find(|field| field.header() == header)
                .expect("each header is a field's"),
        ))
    };
    Criteria::SLOTS.iter().filter_map(with_field).collect()
});

pub(super) fn criteria(record: &Record, default: Criteria) -> Read<Criteria> {
    let limit = |field, default| match record.find(field) {
        None => Ok(default),
        Some(entry) if is_off(&entry.origin.cell.text()) => {
            record.parsed(field, |_| Ok(())).map(|_| None)
        }
        Some(_) => {
            record.checked(field, |limit| limit > 0.0, "above zero, or \"none\" for no limit")
        }
    };
    let mut criteria = Criteria { let_down_from: record.positive(Field::LetDownFrom)?, ..default };
    for &(slot, field) in BY_HEADER.iter() {
        let usual = (slot.get)(&default);
        let number = match slot.role {
            Role::Switch(_) => record.switch(field)?.map_or(usual, |is_on| is_on.then_some(1.0)),
            _ => limit(field, usual)?,
        };
        (slot.set)(&mut criteria, number).map_err(|error| record.refused(field, error))?;
    }
    read_review_inputs(record, &mut criteria)?;
    Ok(criteria)
}

/// The limits that company lists also keep for other ends, with text in them too. Each holds only where it can be checked.
pub(super) fn with_limits_on_state(
    record: &Record,
    criteria: Criteria,
    fluid: &Fluid,
    known: Known,
) -> Read<Criteria> {
    let limit = |field: Field, lack: Option<&str>, cure| {
        let Some(entry) = record.find(field) else { return Ok(None) };
        let why = match (entry.origin.cell.text(), lack) {
            (text, _) if is_off(&text) => return record.parsed(field, |_| Ok(())).map(|_| None),
            (_, Some(lack)) => lack,
            (text, _) if !looks_numeric(&text) => "it is not a number",
            _ => return record.positive(field),
        };
        record.settle(entry);
        record.tell(entry.origin.finding(
            Code::NotUsed,
            format!("the {} was not checked, since {why}", field.header().to_lowercase()),
            cure,
        ));
        Ok(None)
    };
    let no_temperature = (!fluid.has_temperature() && !fluid.is_nothing())
        .then_some("the fluid's model has no temperature");
    let min_temperature = match no_temperature.and_then(|_| too_cold_as_stated(record)) {
        Some(failure) => {
            record.tell(failure);
            None
        }
        None => limit(
            Field::MinTemperature,
            no_temperature,
            "give a number, for steam, a named fluid, or a table that has temperatures",
        )?,
    };
    Ok(Criteria {
        min_temperature,
        max_inlet_pressure: limit(
            Field::MaxInletPressure,
            (known == Known::Nothing).then_some("no pressure is given"),
            "give a number, and a pressure at one end",
        )?,
        ..criteria
    })
}

/// A model without temperatures cannot show that a line stays warm enough, but its row can show that it does not.
fn too_cold_as_stated(record: &Record) -> Option<Finding> {
    let fields = [Field::Temperature, Field::MinTemperature];
    let [stated, least] = fields.map(|field| Some(record.peek(field)?.amount.value));
    // Two units for one temperature may round apart.
    if stated? > least? - 1e-6 {
        return None;
    }
    let [stated, least] = fields.map(|field| Some(record.amount(field).ok()??.entry.origin));
    let (stated, least) = (stated?, least?);
    let text = format!(
        "Fails Minimum temperature: the fluid's \"{}\" in {} is below \"{}\" in {}",
        stated.cell.excerpt(),
        stated.place().cell,
        least.cell.excerpt(),
        least.place().cell
    );
    Some(Finding::new(Code::Limit, text, "check the pipe's material, and the limit"))
}

/// A list may keep these columns for its own ends, so they are read only beside their limits.
fn read_review_inputs(record: &Record, criteria: &mut Criteria) -> Read<()> {
    for (input, limit) in
        [(Field::Support, Field::MaxLof), (Field::SandRate, Field::MaxErosionRate)]
    {
        if let Some(entry) = record.find(input).filter(|_| record.find(limit).is_none()) {
            let cure = format!("give a {} to have it checked", limit.header());
            record.tell(entry.origin.finding(
                Code::NotUsed,
                "this has no limit to go with it, so nothing was checked",
                cure,
            ));
        }
    }
    record.excuse(&[Field::Support, Field::SandRate, Field::SandSize, Field::SandGeometry]);
    if criteria.max_lof.is_some() {
        let class = record.parsed(Field::Support, |text| {
            let named = Support::ALL.iter().find(|class| name_key(class.name()) == name_key(text));
            named.copied().ok_or_else(|| format!("\"{text}\" is not a support class; type stiff, medium stiff, medium or flexible"))
        })?;
        criteria.support = Some(class.ok_or_else(|| record.missing(Field::Support))?);
    }
    if criteria.max_erosion_rate.is_some() {
        let rate =
            record.non_negative(Field::SandRate)?.ok_or_else(|| record.missing(Field::SandRate))?;
        criteria.sand_rate = Some(rate).filter(|rate| *rate > 0.0);
        criteria.max_erosion_rate = criteria.max_erosion_rate.filter(|_| rate > 0.0);
        criteria.sand_size = record.positive(Field::SandSize)?;
        criteria.sand_geometry =
            record.checked(Field::SandGeometry, |factor| factor >= 1.0, "1 or more")?;
    }
    Ok(())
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
