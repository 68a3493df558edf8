//! From a record to a fluid whose flows and properties it gives.

use crate::base::units::Quantity;
use crate::list::resolve::record::{Measure, Read, Record};
use crate::list::vocabulary::field::Field;
use crate::list::vocabulary::header::Suspicion;
use crate::{Error, Fluid, Known, Mixing, Phase, Stream};

/// The fields of one phase: flow, density and viscosity.
pub(crate) type PhaseFields = [Field; 3];

const LIQUID: PhaseFields = [Field::LiquidFlow, Field::LiquidDensity, Field::LiquidViscosity];
const GAS: PhaseFields = [Field::GasFlow, Field::GasDensity, Field::GasViscosity];
const SECOND_LIQUID: PhaseFields =
    [Field::SecondLiquidFlow, Field::SecondLiquidDensity, Field::SecondLiquidViscosity];
const SECOND_GAS: PhaseFields =
    [Field::SecondGasFlow, Field::SecondGasDensity, Field::SecondGasViscosity];

pub(crate) fn known_pressure(record: &Record) -> Read<Known> {
    match (record.positive(Field::InletPressure)?, record.positive(Field::OutletPressure)?) {
        (Some(_), Some(_)) => Err(record.fault(
            Field::OutletPressure,
            "both end pressures are given; keep the one that the properties hold at, and put their difference under Allowable drop",
        )),
        (Some(inlet), None) => Ok(Known::Inlet(inlet)),
        (None, Some(outlet)) => Ok(Known::Outlet(outlet)),
        (None, None) => Ok(Known::Nothing),
    }
}

/// `pressure` is the known one, or 0.
pub(crate) fn fluid(record: &Record, pressure: f64, water: Option<(Phase, Mixing)>) -> Read<Fluid> {
    let first = stream(record, pressure, water.is_some())?;
    let (water, mixing) = water.unwrap_or_default();
    let fault = |error: Error| match error {
        Error::GasNotLighter => record.fault(
            Field::GasDensity,
            "the gas must be lighter than the liquid; check that the densities are not swapped",
        ),
        Error::NoFlow => {
            record.fault(Field::LiquidFlow, "nothing flows; give a liquid or a gas flow")
        }
        Error::NeedsPressure => record.missing(Field::InletPressure),
        Error::MassBalance => record.fault(Field::SecondGasFlow, error.message()),
        _ => record.fault(Field::SecondPressure, error.message()),
    };
    let Some(second_pressure) = record.positive(Field::SecondPressure)? else {
        if SECOND_LIQUID.iter().chain(&SECOND_GAS).any(|&field| record.states(field)) {
            return Err(record.missing(Field::SecondPressure));
        }
        return Fluid::three_phase(first, water, mixing, pressure).map_err(fault);
    };
    let second = second_stream(record, &first)?;
    Fluid::two_point((first, pressure), (second, second_pressure))
        .and_then(|dry| dry.with_water(water, mixing))
        .map_err(fault)
}

pub(crate) fn flow(record: &Record, field: Field) -> Read<Option<Measure>> {
    match record.measure(field)? {
        Some(flow) if flow.value < 0.0 => {
            Err(record.fault(field, "a flow must be zero or more; correct it"))
        }
        flow => Ok(flow),
    }
}

/// A phase from its flow by mass or volume. One that does not flow needs no properties.
pub(crate) fn phase(
    flow: Option<Measure>,
    properties: impl FnOnce() -> Read<(f64, f64)>,
) -> Read<Phase> {
    let Some(flow) = flow.filter(|flow| flow.value > 0.0) else { return Ok(Phase::default()) };
    let (density, viscosity) = properties()?;
    let mass_flow =
        if flow.quantity == Quantity::VolumeFlow { flow.value * density } else { flow.value };
    Ok(Phase { mass_flow, density, viscosity })
}

fn stream(record: &Record, pressure: f64, has_water: bool) -> Read<Stream> {
    let (liquid_flow, gas_flow) = flows(record)?;
    let flowing = |flow: Option<Measure>| flow.is_some_and(|flow| flow.value > 0.0);
    let alone = !has_water && flowing(liquid_flow) != flowing(gas_flow);
    // A bare Density or Viscosity can only be trusted to be one phase's when there is no other.
    let property = |own: Field, bare: Field| match record.positive(own)? {
        None if alone => record.positive(bare),
        given => Ok(given),
    };
    let viscosity = |own| property(own, Field::Viscosity)?.ok_or_else(|| record.missing(own));
    let liquid = phase(liquid_flow, || {
        let density = property(Field::LiquidDensity, Field::Density)?
            .ok_or_else(|| record.missing(Field::LiquidDensity))?;
        Ok((density, viscosity(Field::LiquidViscosity)?))
    })?;
    let gas = phase(gas_flow, || {
        let density = property(Field::GasDensity, Field::Density)?
            .map_or_else(|| gas_density(record, pressure, alone), Ok)?;
        Ok((density, viscosity(Field::GasViscosity)?))
    })?;
    let two_phase = (has_water || flowing(liquid_flow)) && flowing(gas_flow);
    let surface_tension = if two_phase { record.required(Field::SurfaceTension)? } else { 0.0 };
    Ok(Stream { liquid, gas, surface_tension })
}

/// `rho = P M / (Z R T)`
fn gas_density(record: &Record, pressure: f64, alone: bool) -> Read<f64> {
    let molar_mass = match record.positive(Field::MolarMass)? {
        None if alone => record.positive(Field::MixtureMolarMass)?,
        given => given,
    };
    let molar_mass = molar_mass.ok_or_else(|| {
        record.fault(Field::GasDensity, "the gas density is needed; give it, or the Gas molecular weight with Temperature, Z and a pressure")
    })?;
    if pressure == 0.0 {
        return Err(record.missing(Field::InletPressure));
    }
    let z = record.positive(Field::Compressibility)?.ok_or_else(|| {
        record.fault(
            Field::Compressibility,
            "Z is needed to find the gas density; give it, or 1 for an ideal gas",
        )
    })?;
    Ok(crate::fluid::gas::density(molar_mass, z, pressure, record.required(Field::Temperature)?))
}

/// The vapour mass fraction that the Phase column implies: `None` for a mixture.
fn stated_phase(record: &Record) -> Read<Option<Option<f64>>> {
    record.parsed(Field::Phase, |text| {
        Ok(match crate::base::spelling::name_key(text).as_str() {
            "l" | "liq" | "liquid" => Some(0.0),
            "g" | "v" | "gas" | "vap" | "vapour" | "vapor" | "steam" => Some(1.0),
            _ => None,
        })
    })
}

/// The liquid's and the gas's flow, given apart or as a total with a vapour fraction.
pub(crate) fn flows(record: &Record) -> Read<(Option<Measure>, Option<Measure>)> {
    let (liquid, gas) = (flow(record, Field::LiquidFlow)?, flow(record, Field::GasFlow)?);
    let total = flow(record, Field::TotalFlow)
        .or_else(|fault| if liquid.and(gas).is_some() { Ok(None) } else { Err(fault) })?;
    let by_mass = |flow: Option<Measure>| {
        flow.filter(|flow| flow.quantity == Quantity::MassFlow).map(|flow| flow.value)
    };
    let mass = |value| Some(Measure { value, quantity: Quantity::MassFlow });
    match (liquid, gas, total) {
        (None, None, None) => Err(record.fault(Field::LiquidFlow, "no flow is given; give Liquid flow and Gas flow, or Total flow with Vapour mass fraction")),
        (None, None, Some(total)) => split(record, total),
        (Some(_), Some(_), _) => Ok((liquid, gas)),
        _ => match (by_mass(total), by_mass(liquid.or(gas))) {
            (Some(total), Some(part)) if part > 1.005 * total => Err(record.fault(Field::TotalFlow, "the total is less than one phase's flow; correct it")),
            (Some(total), Some(part)) if part < 0.995 * total => Ok((liquid.or(mass(total - part)), gas.or(mass(total - part)))),
            _ => confirm_absent(record, if liquid.is_none() { LIQUID } else { GAS }).map(|()| (liquid, gas)),
        },
    }
}

/// An empty flow is zero only if nothing else in the row says that the phase is there.
fn confirm_absent(record: &Record, [flow, density, viscosity]: PhaseFields) -> Read<()> {
    let is_given = |field| {
        record.states(field)
            && !matches!(record.measure(field), Ok(Some(measure)) if measure.value == 0.0)
    };
    let is_mixture = stated_phase(record)? == Some(None)
        || record
            .fraction(Field::VapourFraction)?
            .is_some_and(|quality| quality > 0.0 && quality < 1.0);
    let unread_flow = record.suspect(Suspicion::Flow).is_some();
    if is_given(density) || is_given(viscosity) || is_mixture || unread_flow {
        return Err(record.fault(flow, "the flow is empty, though the row suggests that this phase is there; give the flow, or 0 if there is none"));
    }
    Ok(())
}

fn split(record: &Record, total: Measure) -> Read<(Option<Measure>, Option<Measure>)> {
    // All liquid or all vapour is the same by mass as by moles.
    let pure = || {
        Ok::<_, String>(
            record
                .fraction(Field::UnclearFraction)?
                .filter(|fraction| [0.0, 1.0].contains(fraction)),
        )
    };
    let quality = match record.fraction(Field::VapourFraction)? {
        None => pure()?.or(stated_phase(record)?.flatten()),
        given => given,
    };
    let Some(quality) = quality else {
        return Err(match record.find(Field::UnclearFraction) {
            Some(found) => found.fault("simulators give this by moles; if it is by mass, call the column Vapour mass fraction"),
            None => record.fault(Field::TotalFlow, "a total flow needs a Vapour mass fraction, or a Phase of L or V; or give each phase's flow, here or in a stream table"),
        });
    };
    if total.quantity != Quantity::MassFlow && quality > 0.0 && quality < 1.0 {
        return Err(record.fault(
            Field::TotalFlow,
            "a two-phase total must be by mass; give it in a unit such as kg/h",
        ));
    }
    let share = |share: f64| Some(Measure { value: total.value * share, ..total });
    Ok((share(1.0 - quality), share(quality)))
}

/// The state at the second pressure. A viscosity, surface tension or liquid density that is not
/// given again stays as it was.
fn second_stream(record: &Record, first: &Stream) -> Read<Stream> {
    let property = |second: Field, own: Field| match record.positive(second)? {
        Some(value) => Ok(value),
        None => record.positive(own)?.ok_or_else(|| record.missing(second)),
    };
    let gas_flow =
        flow(record, Field::SecondGasFlow)?.ok_or_else(|| record.missing(Field::SecondGasFlow))?;
    let gas = phase(Some(gas_flow), || {
        Ok((record.required(SECOND_GAS[1])?, property(SECOND_GAS[2], GAS[2])?))
    })?;
    let rest = first.liquid.mass_flow + first.gas.mass_flow - gas.mass_flow;
    let liquid_flow = flow(record, Field::SecondLiquidFlow)?
        .or(Some(Measure { value: rest, quantity: Quantity::MassFlow }));
    let liquid = phase(liquid_flow, || {
        Ok((property(SECOND_LIQUID[1], LIQUID[1])?, property(SECOND_LIQUID[2], LIQUID[2])?))
    })?;
    Ok(Stream {
        liquid,
        gas,
        surface_tension: property(Field::SecondSurfaceTension, Field::SurfaceTension)?,
    })
}
