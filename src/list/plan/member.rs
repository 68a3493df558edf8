//! From a record to what a pipe of a network brings to it: a source's fluid and limit, or a thermosiphon's liquid.

use super::back_pressure;
use super::flows::{Flows, GAS, LIQUID};
use super::model::{self, Setting};
use super::properties::{SAME_PRESSURE, lacking};
use super::record::{Log, Record};
use crate::base::finding::{Code, Read};
use crate::list::find::lines::CaseRows;
use crate::list::resolve::networks::Network;
use crate::list::vocabulary::field::{Field, Topic};
use crate::network::scenario::inlet_limit;
use crate::{Fluid, Stream};

/// What a case has because its line is in a network.
#[derive(Clone, Debug)]
pub struct Member {
    /// What it brings: nothing, if it only carries what arrives or is shut.
    pub fluid: Fluid,
    /// At the network's outlet, Pa absolute.
    pub outlet: f64,
    /// Its fluid as it would be given at each other outlet pressure of the network that it may meet.
    elsewhere: Vec<(f64, Read<Fluid>)>,
    /// The source's own pressure, Pa absolute, if it has one.
    pub pressure: Option<f64>,
    /// What its valve's set pressure allows, Pa absolute.
    pub limit: Option<f64>,
    /// kg/s
    pub rated: Option<f64>,
    /// Of a thermosiphon, m.
    pub level: Option<f64>,
    pub tubes: f64,
}

impl Member {
    /// What it brings in a scenario with this outlet pressure, if that is not its own case's.
    pub fn fluid_at(&self, outlet: f64) -> Option<Read<Fluid>> {
        self.elsewhere.iter().find(|other| other.0 == outlet).map(|other| other.1.clone())
    }

    pub(super) fn inlet_limit(&self, general: Option<f64>) -> Option<f64> {
        let own = self.pressure.filter(|own| (own / self.outlet - 1.0).abs() > SAME_PRESSURE);
        inlet_limit([self.limit, general, own], self.outlet)
    }
}

pub(super) fn member(
    record: &Record,
    (network, pipe): (&Network, usize),
    case: &CaseRows,
    setting: Setting,
) -> Read<Member> {
    let layout = network.layout.as_ref().map_err(Clone::clone)?;
    let outlet = layout.pressure(&case.name).unwrap_or(layout.least_pressure());
    let read = |record: &Record, outlet| {
        at_outlet(record, network, layout.tree.is_source[pipe], outlet, setting)
    };
    let mut member = read(record, outlet)?;
    let serves_other_scenarios =
        case.given_name(record.home.table).is_none() || record.find(Field::CaseFactors).is_some();
    if serves_other_scenarios && !member.fluid.is_nothing() {
        let unread = Record { log: &Log::new(Vec::new(), false), ..*record };
        let fluid = |other| (other, read(&unread, other).map(|member| member.fluid));
        member.elsewhere = layout.pressures().filter(|other| *other != outlet).map(fluid).collect();
    }
    Ok(member)
}

fn at_outlet(
    record: &Record,
    network: &Network,
    is_source: bool,
    outlet: f64,
    setting: Setting,
) -> Read<Member> {
    record.positive(Field::OutletPressure)?;
    let mut member = Member {
        fluid: Fluid::nothing(),
        outlet,
        elsewhere: Vec::new(),
        pressure: None,
        limit: back_pressure::limit(record)?,
        rated: None,
        level: None,
        tubes: 1.0,
    };
    if network.is_thermosiphon {
        member.tubes = record
            .checked(Field::Tubes, |tubes| tubes >= 1.0 && tubes.fract() == 0.0, "a whole number")?
            .unwrap_or(1.0);
    }
    if member.tubes > 1.0 && !setting.has_heat {
        return Err(record.fault(
            Field::Tubes,
            Code::Invalid,
            "a bundle of tubes needs its Heat gain",
            "give it, or leave the count empty for a pipe",
        ));
    }
    if !is_source {
        record.pass_over(&model::CALCULATED, "the row has no flows, and carries what arrives");
        record.excuse(&[Field::PropertyModel, Field::FlashTable]);
    } else if network.is_thermosiphon {
        member.level = Some(
            record
                .non_negative(Field::LiquidLevel)?
                .ok_or_else(|| record.missing(Field::LiquidLevel))?,
        );
        member.fluid = boiling(record, outlet)?;
    } else if is_shut(record) {
        record.excuse(Field::ALL);
    } else {
        member.pressure = record.positive(Field::InletPressure)?;
        member.rated = record.positive(Field::RatedFlow)?;
        let (fluid, _) = model::fluid(record, member.pressure.unwrap_or(outlet), setting)?;
        let temperature = record.peek(Field::Temperature).filter(|taken| {
            taken.entry.rank.is_stated() && taken.amount.value > 0.0 && !fluid.can_flash()
        });
        temperature.inspect(|taken| record.take_amount(&[taken.entry], taken.amount));
        if member.pressure.is_none()
            && !fluid.can_flash()
            && record.find(Field::OutletPressure).is_none()
            && has_typed_gas(record, &fluid, outlet)
        {
            let cure = "if it holds at another pressure, give that as the row's Inlet pressure, or give a molecular weight, Z and Temperature";
            record.tell(record.fault(
                Field::GasDensity,
                Code::Assumed,
                "the gas density was taken to hold at the pressure of the network's outlet",
                cure,
            ));
        }
        member.fluid = fluid.given_at_temperature(temperature.map(|taken| taken.amount.value));
    }
    Ok(member)
}

fn has_typed_gas(record: &Record, fluid: &Fluid, pressure: f64) -> bool {
    (record.states(Field::GasDensity) || record.states(Field::Density))
        && fluid
            .stream(pressure, &mut crate::Working::unread())
            .is_ok_and(|stream| stream.gas.mass_flow > 0.0)
}

/// Whether the nearest place that gives flows gives only zeros, and leaves no phase to a farther one.
fn is_shut(record: &Record) -> bool {
    let flows =
        || record.values.entries().iter().filter(|entry| entry.field.topic() == Topic::Flow);
    let is_zero = |field| record.peek(field).is_some_and(|taken| taken.amount.value == 0.0);
    let nearest = flows().map(|entry| entry.rank).min();
    let has_total =
        flows().any(|entry| entry.field == Field::TotalFlow && Some(entry.rank) == nearest);
    nearest.is_some()
        && flows().all(|entry| {
            is_zero(entry.field)
                || (Some(entry.rank) != nearest && (has_total || entry.field == Field::TotalFlow))
        })
}

/// 1 kg/s at its boiling point: a pure fluid, or both phases' properties and a latent heat.
fn boiling(record: &Record, pressure: f64) -> Read<Fluid> {
    if let Some(substance) = model::substance(record)? {
        record.pass_over(&model::CALCULATED, "the property model calculates the properties");
        record.pass_over(&[Field::LatentHeat], "the property model calculates it");
        return Fluid::saturated(substance, 1.0, 0.0, pressure)
            .map_err(|error| record.refused(Field::PropertyModel, error));
    }
    let (flows, mut missing) =
        (Flows { record: *record, known: pressure, by_mass: false }, Vec::new());
    let mut phase =
        |phase| flows.properties(phase, [1.0, 1.0, 0.0]).phase(1.0, pressure, &mut missing);
    let (liquid, gas) = (phase(LIQUID)?, phase(GAS)?);
    if !missing.is_empty() {
        return Err(lacking(record, &missing));
    }
    let stream = Stream { liquid, gas, surface_tension: record.required(Field::SurfaceTension)? };
    Fluid::boiling(stream, record.required(Field::LatentHeat)?, pressure)
        .map_err(|error| record.refused(Field::GasDensity, error))
}
