//! From a record to its property model: given properties, steam, or black oil, and any water.

use crate::base::spelling::name_key;
use crate::base::units::{CELSIUS_ZERO, Quantity};
use crate::fluid::black_oil::stock_tank_density;
use crate::fluid::steam::saturation_temperature;
use crate::grid::sheet::Cell;
use crate::list::plan::fluid::{self as read_fluid, flow, flows, phase};
use crate::list::resolve::record::{Measure, Read, Record};
use crate::list::vocabulary::field::Field;
use crate::{BlackOil, Error, Fluid, Inversion, Mixing, Phase};

/// What a model works out for itself.
const CALCULATED: [Field; 7] = [
    Field::LiquidDensity,
    Field::GasDensity,
    Field::LiquidViscosity,
    Field::GasViscosity,
    Field::SurfaceTension,
    Field::Density,
    Field::Viscosity,
];
/// A stated temperature this far from boiling, in K, is not a rounding.
const NOT_SATURATED: f64 = 5.0;

/// `pressure` is the known one, or 0.
pub(crate) fn fluid(record: &Record, pressure: f64) -> Read<Fluid> {
    type Reader = fn(&Record, f64) -> Read<Fluid>;
    let calculated = record.parsed(Field::PropertyModel, |text| match name_key(text).as_str() {
        "given" => Ok(None),
        "steam" | "condensate" => Ok(Some(steam as Reader)),
        "blackoil" => Ok(Some(black_oil as Reader)),
        _ => Err(format!("\"{text}\" is not a property model; type given, steam or black oil")),
    })?;
    let Some(reader) = calculated.flatten() else { return given(record, pressure) };
    if pressure == 0.0 {
        return Err(record.missing(Field::InletPressure));
    }
    passed_over(record, &CALCULATED, "the property model calculates the properties");
    passed_over(record, &[Field::SecondPressure], "the property model does its own flash");
    reader(record, pressure)
}

fn passed_over(record: &Record, fields: &[Field], why: &str) {
    let stated: Vec<&str> =
        fields.iter().filter(|&&field| record.states(field)).map(|field| field.header()).collect();
    if !stated.is_empty() {
        record.warn(format!("Not used, because {why}: {}.", stated.join(", ")));
    }
}

fn given(record: &Record, pressure: f64) -> Read<Fluid> {
    passed_over(
        record,
        &[Field::WaterCut],
        "it is for black oil, and given properties need a Water flow",
    );
    passed_over(record, &[Field::TrapPressure], "the Property model is not steam");
    let water_flow = flow(record, Field::WaterFlow)?;
    if water_flow.is_none()
        && record.states(Field::WaterDensity)
        && record.find(Field::WaterCut).is_none()
    {
        return Err(record.fault(Field::WaterFlow, "the flow is empty, though the water has a density; give the flow, or 0 if there is none"));
    }
    let water = phase(water_flow, || {
        Ok((record.required(Field::WaterDensity)?, record.required(Field::WaterViscosity)?))
    })?;
    if water == Phase::default() {
        return read_fluid::fluid(record, pressure, None);
    }
    // A total less the gas would count the water as oil too.
    if record.states(Field::TotalFlow)
        && !(record.states(Field::LiquidFlow) && record.states(Field::GasFlow))
    {
        return Err(record.fault(
            Field::LiquidFlow,
            "beside a Water flow, give the oil's own flow and the gas's, not a total",
        ));
    }
    read_fluid::fluid(record, pressure, Some((water, mixing(record)?)))
}

fn mixing(record: &Record) -> Read<Mixing> {
    let degree = record.fraction(Field::MixingDegree)?;
    if degree.is_none() {
        record.keep_default(Field::MixingDegree, || Cell::Number(1.0), "");
    }
    let is_named = record
        .find(Field::Inversion)
        .is_some_and(|found| found.text().starts_with(char::is_alphabetic));
    let inversion = if is_named {
        record.parsed(Field::Inversion, |text| match name_key(text).as_str() {
            "arirachakaran" => Ok(Inversion::Arirachakaran),
            "yeh" => Ok(Inversion::Yeh),
            _ => Err(format!("\"{text}\" is not known; type Arirachakaran, Yeh or a water cut")),
        })?
    } else {
        record
            .checked(
                Field::Inversion,
                |cut| cut > 0.0 && cut < 1.0,
                "between 0 and 1, or a percentage marked with %",
            )?
            .map(Inversion::At)
    };
    Ok(Mixing { degree: degree.unwrap_or(1.0), inversion: inversion.unwrap_or_default() })
}

fn steam(record: &Record, pressure: f64) -> Read<Fluid> {
    let by_mass = |field, flow: Option<Measure>| match flow {
        Some(flow) if flow.quantity != Quantity::MassFlow && flow.value > 0.0 => Err(record
            .fault(field, "the steam model needs flows by mass; give it in a unit such as kg/h")),
        flow => Ok(flow.map(|flow| flow.value)),
    };
    let own = |field| by_mass(field, flow(record, field)?);
    if own(Field::WaterFlow)?.is_some_and(|water| water > 0.0) {
        return Err(record.fault(
            Field::WaterFlow,
            "this column is for water beside oil; give the steam model its water under Liquid flow",
        ));
    }
    let at_end = if record.find(Field::OutletPressure).is_some() {
        Field::OutletPressure
    } else {
        Field::InletPressure
    };
    let boiling =
        saturation_temperature(pressure).map_err(|error| record.fault(at_end, error.message()))?;
    let fault = |error: Error| match error {
        Error::TotalFlow => record.fault(Field::TotalFlow, "nothing flows; give a flow"),
        Error::TrapTemperature => record.fault(Field::TrapTemperature, error.message()),
        _ => record.fault(Field::TrapPressure, error.message()),
    };
    let Some(at_trap) = record.positive(Field::TrapPressure)? else {
        if record.states(Field::TrapTemperature) {
            return Err(record.missing(Field::TrapPressure));
        }
        if record.states(Field::Temperature)
            && (record.required(Field::Temperature)? - boiling).abs() > NOT_SATURATED
        {
            record.warn(format!(
                "The Temperature was not used: the steam was taken as saturated, at {:.0} deg C. For superheated steam or cold water, give the properties.",
                boiling - CELSIUS_ZERO
            ));
        }
        let (liquid, gas) = flows(record)?;
        let field = |own| if record.states(own) { own } else { Field::TotalFlow };
        let liquid = by_mass(field(Field::LiquidFlow), liquid)?.unwrap_or(0.0);
        let gas = by_mass(field(Field::GasFlow), gas)?.unwrap_or(0.0);
        return Fluid::steam(liquid + gas, gas / (liquid + gas).max(f64::MIN_POSITIVE), pressure)
            .map_err(fault);
    };
    if at_trap < pressure {
        return Err(record.fault(
            Field::TrapPressure,
            "the pressure ahead of the trap is below the line's; correct one of them",
        ));
    }
    if own(Field::GasFlow)?.is_some_and(|gas| gas > 0.0) || record.states(Field::VapourFraction) {
        return Err(record.fault(
            Field::TrapPressure,
            "this sets the flash steam, which the row also gives; keep one or the other",
        ));
    }
    let total = own(Field::TotalFlow)?
        .or(own(Field::LiquidFlow)?)
        .ok_or_else(|| record.missing(Field::TotalFlow))?;
    Fluid::condensate(total, at_trap, record.positive(Field::TrapTemperature)?).map_err(fault)
}

fn black_oil(record: &Record, _: f64) -> Read<Fluid> {
    for (field, instead) in
        [(Field::WaterFlow, Field::WaterCut), (Field::GasFlow, Field::GasOilRatio)]
    {
        if record.find(instead).is_none() && (record.states(field) || instead == Field::GasOilRatio)
        {
            return Err(record.missing(instead));
        }
    }
    passed_over(
        record,
        &[Field::GasFlow, Field::WaterFlow, Field::TotalFlow],
        "black oil takes its flows from the oil's, the Gas-oil ratio and the Water cut",
    );
    // Beside a water cut, a "liquid" flow usually includes the water. So the header must say oil.
    let says_oil = record
        .find(Field::LiquidFlow)
        .is_some_and(|found| found.header().to_lowercase().contains("oil"));
    let oil_field = if says_oil && record.find(Field::StockTankFlow).is_none() {
        Field::LiquidFlow
    } else {
        Field::StockTankFlow
    };
    let oil = flow(record, oil_field)?.ok_or_else(|| record.missing(oil_field))?;
    let api = record.required(Field::ApiGravity)?;
    let water_cut = record.fraction(Field::WaterCut)?.unwrap_or_else(|| {
        record.keep_default(Field::WaterCut, || Cell::Number(0.0), "");
        0.0
    });
    let well = BlackOil {
        oil_flow: if oil.quantity == Quantity::MassFlow {
            oil.value / stock_tank_density(api)
        } else {
            oil.value
        },
        gas_oil_ratio: record.non_negative(Field::GasOilRatio)?.unwrap_or(0.0),
        water_cut,
        api,
        gas_gravity: record.required(Field::GasGravity)?,
        temperature: record.required(Field::Temperature)?,
        water_density: record.positive(Field::WaterDensity)?.unwrap_or(0.0),
        water_viscosity: record.positive(Field::WaterViscosity)?.unwrap_or(0.0),
        mixing: if water_cut > 0.0 { mixing(record)? } else { Mixing::default() },
    };
    Fluid::black_oil(well).map_err(|error| {
        let field = match error {
            Error::WaterCut => Field::WaterCut,
            Error::ApiGravity => Field::ApiGravity,
            Error::GasGravity => Field::GasGravity,
            Error::Temperature => Field::Temperature,
            _ => oil_field,
        };
        record.fault(field, error.message())
    })
}
