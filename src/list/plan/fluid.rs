//! From a record to a fluid whose flows and properties it gives.

use super::flows::{Flows, GAS, LIQUID, WATER};
use super::properties::{dynamic, held_at, lacking};
use super::record::Record;
use crate::base::finding::{Code, Read};
use crate::base::spelling::name_key;
use crate::grid::sheet::Cell;
use crate::list::resolve::origin::{Basis, Origin, VOLUME};
use crate::list::resolve::values::Rank;
use crate::list::vocabulary::field::{Field, Topic};
use crate::{Error, Fluid, Inversion, Known, Mixing, Phase, Stream};

/// A row's temperature this far from its stream's, in K, is not a rounding.
const OTHER_TEMPERATURE: f64 = 10.0;

pub(super) fn known_pressure(record: &Record) -> Read<Known> {
    match (record.positive(Field::InletPressure)?, record.positive(Field::OutletPressure)?) {
        (Some(_), Some(_)) => Err(record.fault(
            Field::OutletPressure,
            Code::Ambiguous,
            "both end pressures are given",
            "keep the one that the properties hold at, and put their difference under Allowable drop; or type flow under Solve for",
        )),
        (Some(inlet), None) => Ok(Known::Inlet(inlet)),
        (None, Some(outlet)) => Ok(Known::Outlet(outlet)),
        (None, None) => Ok(Known::Nothing),
    }
}

/// The field that holds the known pressure.
pub(super) fn known_end(record: &Record) -> Field {
    if record.find(Field::InletPressure).is_some() {
        Field::InletPressure
    } else {
        Field::OutletPressure
    }
}

/// The pressure at which the fluid parts into its phases as given.
pub(super) fn state_pressure(record: &Record, known: f64) -> Read<f64> {
    let telling = [
        Field::GasFlow,
        Field::VapourFraction,
        Field::LiquidFlow,
        Field::UnclearFraction,
        Field::TotalFlow,
    ];
    let nearest =
        telling[..4].iter().filter_map(|&field| record.find(field)).min_by_key(|entry| entry.rank);
    // A case that describes both of its own states borrows the flows, but not the state that they were in.
    let has_own_states = [Field::GasDensity, Field::SecondPressure]
        .iter()
        .all(|field| record.at(Rank::Row).find(*field).is_some());
    let flows = nearest
        .or(record.find(telling[4]))
        .filter(|entry| !(has_own_states && entry.rank.is_borrowed()));
    flows.map_or(Ok(known), |entry| held_at(record, entry, known))
}

/// The fluid, and the pressure at which it is given. `known` is the pressure at one end, or 0.
pub(super) fn given(record: &Record, known: f64, is_joined: bool) -> Read<(Fluid, f64)> {
    let flows = Flows { record: *record, known, by_mass: false };
    let masses = flows.masses()?;
    let pressure = match state_pressure(record, known) {
        // A liquid's properties do not depend on it.
        Err(_) if masses[GAS] == 0.0 => known,
        pressure => pressure?,
    };
    let mut missing = Vec::new();
    let mut phase =
        |phase| flows.properties(phase, masses).phase(masses[phase], pressure, &mut missing);
    let (mut liquid, gas, mut water) = (phase(LIQUID)?, phase(GAS)?, phase(WATER)?);
    let tension = if masses[LIQUID] == 0.0 && record.find(Field::WaterTension).is_some() {
        Field::WaterTension
    } else {
        Field::SurfaceTension
    };
    let is_two_phase = masses[GAS] > 0.0 && masses[LIQUID] + masses[WATER] > 0.0;
    let may_meet_gas = is_joined && masses[GAS] == 0.0 && record.find(tension).is_some();
    let surface_tension =
        if is_two_phase || may_meet_gas { record.positive(tension)? } else { Some(0.0) };
    missing.extend(surface_tension.is_none().then_some(tension));
    if !missing.is_empty() {
        return Err(lacking(record, &missing));
    }
    if masses[WATER] > 0.0 && water.density < liquid.density && is_only_numbered(record) {
        std::mem::swap(&mut liquid, &mut water);
        record.tell(record.fault(
            Field::WaterDensity,
            Code::Remark,
            "the second liquid is the lighter, so it was taken as the oil",
            "",
        ));
    }
    compare_temperatures(record);
    let first = Stream { liquid, gas, surface_tension: surface_tension.unwrap_or_default() };
    let mixing = if masses[WATER] > 0.0 { mixing(record)? } else { Mixing::default() };
    record.excuse(&[Field::MixingDegree, Field::Inversion]);
    let fault = |error: Error| match error {
        Error::GasNotLighter => record.fault(
            Field::GasDensity,
            Code::Invalid,
            "the gas must be lighter than the liquid",
            "check that the densities are not swapped",
        ),
        Error::NoFlow => record.fault(
            Field::LiquidFlow,
            Code::Invalid,
            "nothing flows",
            "give a liquid or a gas flow",
        ),
        Error::NeedsPressure => record.missing(Field::InletPressure),
        Error::MassBalance => record.refused(Field::SecondGasFlow, error),
        _ => record.refused(Field::SecondPressure, error),
    };
    let fluid = match record.positive(Field::SecondPressure)? {
        Some(second) => {
            Fluid::two_point((first, pressure), (second_stream(&flows, &first)?, second))
                .and_then(|dry| dry.with_water(water, mixing))
        }
        None if record
            .values
            .entries()
            .iter()
            .any(|entry| entry.field.topic() == Topic::Second && entry.rank.is_stated()) =>
        {
            return Err(record.missing(Field::SecondPressure));
        }
        None => Fluid::three_phase(first, water, mixing, pressure),
    };
    Ok((fluid.map_err(fault)?, pressure))
}

/// A simulator's `Liquid 2` need not be the water.
fn is_only_numbered(record: &Record) -> bool {
    record.find(Field::WaterDensity).is_some_and(|entry| {
        let (origin, phase) =
            (entry.origin, entry.origin.table.cell(entry.origin.row, Field::Phase));
        let name =
            format!("{} {}", origin.column.header, phase.map(Cell::text).unwrap_or_default())
                .to_lowercase();
        !["water", "aqueous", "heavy"].iter().any(|word| name.contains(word))
            && record.settings.mapping(&origin.column.header).is_none()
    })
}

/// Warns where a density comes from a stream or a case at another temperature than the row's.
fn compare_temperatures(record: &Record) {
    let densities = [Field::GasDensity, Field::LiquidDensity, Field::Density]
        .into_iter()
        .filter_map(|field| record.find(field));
    let Some((own, density)) =
        record.at(Rank::Row).peek(Field::Temperature).zip(densities.max_by_key(|entry| entry.rank))
    else {
        return;
    };
    let beside = density
        .origin
        .beside(Field::Temperature)
        .or(record.at(density.rank).find(Field::Temperature).map(|entry| entry.origin));
    let differs = |theirs: &Origin| {
        theirs
            .amount(Field::Temperature.quantities(), record.settings)
            .is_ok_and(|theirs| (own.amount.value - theirs.value).abs() > OTHER_TEMPERATURE)
    };
    if let Some(theirs) = beside.filter(|theirs| density.rank != Rank::Row && differs(theirs)) {
        let text = format!(
            "the properties are for the temperature in {}, and were not changed to this one",
            theirs.place().cell
        );
        record.tell(own.entry.origin.finding(
            Code::Inconsistent,
            text,
            "give the properties at this temperature",
        ));
    }
}

pub(super) fn mixing(record: &Record) -> Read<Mixing> {
    let degree = record.fraction(Field::MixingDegree)?;
    if degree.is_none() {
        record.keep_default(Field::MixingDegree, || Cell::Number(1.0), "");
    }
    let is_named = record
        .find(Field::Inversion)
        .is_some_and(|entry| entry.origin.cell.text().starts_with(char::is_alphabetic));
    let inversion = if is_named {
        record.parsed(Field::Inversion, |text| match name_key(text).as_str() {
            "arirachakaran" => Ok(Inversion::Arirachakaran),
            "yeh" => Ok(Inversion::Yeh),
            _ => Err(format!("\"{text}\" is not known; type Arirachakaran, Yeh or a water cut")),
        })?
    } else {
        let rule = "between 0 and 1, or a percentage marked with %";
        record.checked(Field::Inversion, |cut| cut > 0.0 && cut < 1.0, rule)?.map(Inversion::At)
    };
    Ok(Mixing { degree: degree.unwrap_or(1.0), inversion: inversion.unwrap_or_default() })
}

/// The state at the second pressure. A viscosity, surface tension or liquid density that is not
/// given again stays as it was.
fn second_stream(flows: &Flows, first: &Stream) -> Read<Stream> {
    use Field::{
        GasViscosity, LiquidDensity, LiquidViscosity, SecondGasDensity, SecondGasFlow,
        SecondGasViscosity, SecondLiquidDensity, SecondLiquidFlow, SecondLiquidViscosity,
        SecondSurfaceTension, SurfaceTension,
    };
    let record = &flows.record;
    // A phase that is absent from the first state has only its columns to go by.
    let property = |second: Field, own: Field, was: f64, density: f64| {
        let taken = match record.valid(second, |value| value > 0.0, "above zero")? {
            None if was > 0.0 => return Ok(was),
            None => record.valid(own, |value| value > 0.0, "above zero")?,
            taken => taken,
        };
        taken.map(|taken| dynamic(taken, density)).ok_or_else(|| record.missing(second))
    };
    let phase = |index: usize,
                 flow: Field,
                 rest: Option<f64>,
                 density: &dyn Fn() -> Read<f64>,
                 [second, own]: [Field; 2],
                 was: Phase| {
        let mass_flow = match record.flow(flow)? {
            Some(taken) if taken.amount.basis == VOLUME && taken.amount.value > 0.0 => {
                taken.amount.value * density()?
            }
            Some(taken) if matches!(taken.amount.basis, Basis::Moles(_)) => {
                return Err(taken.entry.origin.finding(
                    Code::Unit,
                    "a flash changes the molecular weight",
                    "give this flow in a unit such as kg/h",
                ));
            }
            Some(taken) => flows.mass(taken, flows.properties(index, [1.0; 3]))?,
            None => rest.ok_or_else(|| record.missing(flow))?,
        };
        if mass_flow <= 0.0 {
            return Ok(Phase::default());
        }
        Ok(Phase {
            mass_flow,
            density: density()?,
            viscosity: property(second, own, was.viscosity, density()?)?,
        })
    };
    let gas = phase(
        GAS,
        SecondGasFlow,
        None,
        &|| record.required(SecondGasDensity),
        [SecondGasViscosity, GasViscosity],
        first.gas,
    )?;
    let rest = first.liquid.mass_flow + first.gas.mass_flow - gas.mass_flow;
    let density = || property(SecondLiquidDensity, LiquidDensity, first.liquid.density, 0.0);
    let liquid = phase(
        LIQUID,
        SecondLiquidFlow,
        Some(rest),
        &density,
        [SecondLiquidViscosity, LiquidViscosity],
        first.liquid,
    )?;
    Ok(Stream {
        liquid,
        gas,
        surface_tension: property(
            SecondSurfaceTension,
            SurfaceTension,
            first.surface_tension,
            0.0,
        )?,
    })
}
