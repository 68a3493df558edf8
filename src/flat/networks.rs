//! What the C and worksheet functions do with a tree of pipes, or a thermosiphon.

use super::arrays::{self, FROM_OUTLET};
use super::fluids::{self, Layout, SUBSTANCE};
use super::line_jobs::sizes_to_try;
use super::stream;
use crate::base::numeric::{finite, non_negative, positive};
use crate::line::sizing::greatest;
use crate::network::scenario::{Branch, MOST_SCENARIOS, Network, Scenario, inlet_limit};
use crate::network::sizing::narrows;
use crate::network::thermosiphon::{Stretch, Thermosiphon};
use crate::network::tree::{Flaw, Tree};
use crate::{
    Case, Check, Criteria, Criterion, Duty, Error, Fluid, Heat, Quantity, Segment, Substance,
    Warnings, Working, assess,
};

/// What each pipe has beside its two nodes. Each is 0 where it does not apply.
pub(crate) const SOURCE_ROW: Layout = &[
    ("maximum inlet pressure", Quantity::Pressure),
    ("rated flow", Quantity::MassFlow),
    ("pressure that the fluid is given at", Quantity::Pressure),
    ("temperature", Quantity::Temperature),
];
/// A thermosiphon's liquid, unless it is a pure fluid.
pub(crate) const BOILING_ROW: Layout = &[
    ("rho_liquid", Quantity::Density),
    ("rho_gas", Quantity::Density),
    ("mu_liquid", Quantity::Viscosity),
    ("mu_gas", Quantity::Viscosity),
    ("sigma", Quantity::SurfaceTension),
    ("latent heat", Quantity::Enthalpy),
];

/// In words, with its pipes counted from 1.
pub(crate) fn described(flaw: &Flaw) -> String {
    let numbers: Vec<String> =
        flaw.pipes.iter().take(12).map(|pipe| (pipe + 1).to_string()).collect();
    if numbers.is_empty() {
        flaw.error.to_string()
    } else {
        format!("Pipe {}: {}", numbers.join(", "), flaw.error)
    }
}

/// A tree, as its caller gave it.
pub(crate) struct Given<Node> {
    pub method: i32,
    pub options: i32,
    pub model: i32,
    /// Each pipe's fluid, in each scenario in turn.
    pub fluids: Vec<Vec<f64>>,
    /// At the outlet, in each scenario.
    pub pressures: Vec<f64>,
    pub ends: Vec<[Node; 2]>,
    /// A [`SOURCE_ROW`] for each pipe.
    pub sources: Vec<[f64; 4]>,
    /// The legs of each pipe.
    pub pipes: Vec<Vec<Segment>>,
    pub criteria: Criteria,
    pub schedule: String,
}

/// One pipe of it, solved.
pub(crate) struct Solved {
    /// 0 if its bore was given.
    pub nps: f64,
    pub bore: f64,
    /// In each scenario: its inlet's pressure, and the bits of the criteria that it breaks.
    pub inlets: Vec<f64>,
    pub broken: Vec<i32>,
    pub governing: usize,
    pub warnings: Warnings,
}

impl<Node: std::hash::Hash + Eq + Sync> Given<Node> {
    fn branch(&self, pipe: usize, values: &[f64], outlet: f64) -> crate::Result<Branch> {
        let [limit, rated, own, temperature] =
            self.sources[pipe].map(|value| Some(value).filter(|value| *value != 0.0));
        [(own, Error::Pressure), (temperature, Error::Temperature)]
            .into_iter()
            .try_for_each(|(value, error)| non_negative(value.unwrap_or(0.0), error).map(drop))?;
        let fluid = match fluids::has_flow(self.model, values)? {
            true => fluids::fluid(self.model, values, own.unwrap_or(outlet))?
                .given_at_temperature(temperature),
            false => Fluid::nothing(),
        };
        let own = own.filter(|own| *own != outlet);
        let criteria = Criteria {
            max_inlet_pressure: inlet_limit([limit, self.criteria.max_inlet_pressure, own], outlet),
            ..self.criteria
        };
        criteria.validate()?;
        Ok(Branch {
            case: arrays::case_of(self.method, self.options | FROM_OUTLET, fluid, outlet)?,
            criteria,
            rated,
        })
    }

    pub fn solve(&self, working: &mut Working) -> Result<Vec<Solved>, Flaw> {
        let pipes = 0..self.ends.len();
        if self.pressures.len() > MOST_SCENARIOS {
            return Err(Error::NetworkSize.into());
        }
        let scenario = |(fluids, &outlet): (&[Vec<f64>], &f64)| {
            positive(outlet, Error::Pressure)?;
            let branches = pipes
                .clone()
                .map(|pipe| self.branch(pipe, &fluids[pipe], outlet).map_err(Flaw::of(pipe)));
            Ok(Scenario { outlet, branches: branches.collect::<Result<_, Flaw>>()? })
        };
        let scenarios = self
            .fluids
            .chunks(pipes.len())
            .zip(&self.pressures)
            .map(scenario)
            .collect::<Result<Vec<_>, Flaw>>()?;
        let is_source = |pipe: usize| {
            scenarios.iter().any(|scenario| !scenario.branches[pipe].case.fluid.is_nothing())
        };
        let tree = Tree::new(&self.ends, pipes.clone().map(is_source).collect())?;
        let is_open = |pipe: usize| self.pipes[pipe][0].bore == 0.0;
        let sizes = if pipes.clone().any(is_open) {
            sizes_to_try(self.options, &self.schedule)?
        } else {
            Vec::new()
        };
        let sizes: Vec<_> = sizes
            .into_iter()
            .filter_map(|(size, schedule)| Some((size, size.bore(schedule).ok()?)))
            .collect();
        let lay = |pipe: usize, _, size: usize| match sizes.get(size).filter(|_| is_open(pipe)) {
            Some(&(size, bore)) => {
                self.pipes[pipe].iter().map(|leg| leg.in_pipe(size, bore)).collect()
            }
            None => self.pipes[pipe].clone(),
        };
        let choices =
            pipes.clone().map(|pipe| if is_open(pipe) { sizes.len() } else { 0 }).collect();
        let network = Network { tree: &tree, scenarios: &scenarios, choices, lay: &lay };
        let (chosen, _) = network.choose()?;
        let reached = (0..scenarios.len())
            .map(|scenario| network.solve(scenario, &chosen))
            .collect::<Result<Vec<_>, Flaw>>()?;

        let mut solved: Vec<Option<Solved>> = pipes.clone().map(|_| None).collect();
        for &pipe in &tree.order {
            let segments = lay(pipe, 0, chosen[pipe]);
            positive(segments[0].bore, Error::Diameter).map_err(Flaw::of(pipe))?;
            let own = &mut Working::new();
            if tree.next[pipe].is_some_and(|next| narrows(&segments, &lay(next, 0, chosen[next]))) {
                own.flag(Warnings::NARROWS);
            }
            if !is_source(pipe) && scenarios[0].branches[pipe].rated.is_some() {
                own.flag(Warnings::NOT_COUNTED);
            }
            let judged = scenarios.iter().zip(&reached).map(|(scenario, reached)| {
                own.flag(reached[pipe].warnings());
                let case = reached[pipe].case.clone().ok_or(Error::Choked)?;
                judged(
                    &Duty::new(segments.clone(), case, scenario.branches[pipe].criteria),
                    scenario.branches[pipe].limit(),
                    own,
                )
            });
            let judged = judged.collect::<crate::Result<Vec<_>>>().map_err(Flaw::of(pipe))?;
            let passes = judged.iter().all(|one| one.broken == 0);
            if is_open(pipe) && !passes {
                return Err(Flaw::of(pipe)(Error::NoSizePasses));
            }
            working.flag(own.warnings());
            solved[pipe] = Some(Solved {
                nps: if is_open(pipe) { sizes[chosen[pipe]].0.nps() } else { 0.0 },
                bore: segments[0].bore,
                inlets: judged.iter().map(|one| one.inlet).collect(),
                broken: judged.iter().map(|one| one.broken).collect(),
                governing: greatest(
                    judged.iter().map(|one| one.of_limit.filter(|_| passes).unwrap_or(one.usage)),
                ),
                warnings: own.warnings(),
            });
        }
        Ok(solved.into_iter().flatten().collect())
    }
}

struct Judged {
    inlet: f64,
    broken: i32,
    /// The greatest share of any limit, and that of the limit on its inlet's pressure.
    usage: f64,
    of_limit: Option<f64>,
}

fn judged(
    Duty { segments, case, criteria }: &Duty,
    limit: Option<f64>,
    working: &mut Working,
) -> crate::Result<Judged> {
    let outlet = case.known.pressure()?;
    let (inlet, checks) = if case.fluid.is_nothing() {
        (
            outlet,
            limit
                .map(|limit| Check::measured(Criterion::MaxInletPressure, outlet, limit))
                .into_iter()
                .collect(),
        )
    } else {
        let assessment = assess(segments, case, criteria, working)?;
        (finite(outlet + assessment.profile.outcome?.total())?, assessment.checks)
    };
    let broken =
        checks.iter().filter(|check| !check.passes).map(|check| check.criterion as i32).sum();
    Ok(Judged {
        inlet,
        broken,
        usage: checks.iter().map(Check::usage).fold(0.0, f64::max),
        of_limit: limit.map(|limit| inlet / limit),
    })
}

/// 1 kg/s at its boiling point, from a [`BOILING_ROW`], or from a substance's number if that is empty.
pub(crate) fn boiling(substance: i32, properties: &[f64], pressure: f64) -> crate::Result<Fluid> {
    match (properties, substance % SUBSTANCE) {
        ([], 0) => Fluid::saturated(
            Substance::all().nth((substance / SUBSTANCE) as usize).ok_or(Error::Choice)?,
            1.0,
            0.0,
            pressure,
        ),
        (&[a, b, c, d, e, latent_heat], _) if substance == 0 => Fluid::boiling(
            stream([1.0, 1.0, a, b, c, d, e]),
            latent_heat,
            positive(pressure, Error::Pressure)?,
        ),
        _ => Err(if [0, BOILING_ROW.len()].contains(&properties.len()) {
            Error::Choice
        } else {
            Error::Count
        }),
    }
}

/// The circulation, the vapour fraction and the head. Each pipe comes with its count of tubes and its duty.
pub(crate) fn thermosiphon(
    liquid: Case,
    level: f64,
    pipes: Vec<(Segment, [f64; 2])>,
    options: i32,
    working: &mut Working,
) -> crate::Result<[f64; 3]> {
    let stretch = |(pipe, [tubes, duty]): (Segment, [f64; 2])| {
        let heat =
            pipe.heat.map_or(Ok((duty != 0.0).then_some(Heat::Duty(-duty / tubes))), |_| {
                Err(Error::Thermosiphon)
            })?;
        Ok(Stretch {
            segments: arrays::routed(options, vec![Segment { heat, ..pipe }])?,
            tubes,
            case: liquid.clone(),
        })
    };
    let stretches = pipes.into_iter().map(stretch).collect::<crate::Result<_>>()?;
    let thermosiphon =
        Thermosiphon { pressure: liquid.known.pressure()?, liquid: liquid.fluid, level, stretches };
    let found = thermosiphon.solve(working).map_err(|flaw| flaw.error)?;
    for (stretch, case) in thermosiphon.stretches.iter().zip(&found.cases) {
        assess(&stretch.segments, case, &Criteria::NONE, working)?;
    }
    Ok([found.balance.flow, found.vapour_fraction, found.balance.head])
}
