//! Solving a network of a list, so that each of its lines knows what it carries and from what pressure.

use std::collections::BTreeSet;

use rayon::prelude::*;

use super::network_wording::{self as wording, Names};
use super::placed::{InScenario, Placed, State};
use super::scenarios::{self, Cases, alike, scenarios};
use crate::base::finding::{Code, Finding, Read};
use crate::list::LineList;
use crate::list::plan::cases::plan;
use crate::list::plan::planned::{Planned, Ready};
use crate::list::resolve::networks::{Layout, Network as Rows};
use crate::network::scenario::{Branch, MOST_SCENARIOS, Network, Reached, Scenario};
use crate::network::sizing::narrows;
use crate::network::tree::Flaw;
use crate::{Case, Error, Fluid, Known, NominalSize, Quantity, Segment};

/// One for each of the network's lines. An error in any stops them all.
pub(super) fn place(list: &LineList, rows: &Rows) -> Vec<Placed> {
    let mut planned: Vec<Vec<Planned>> =
        rows.lines.par_iter().map(|&line| plan(list, &list.lines[line], false)).collect();
    let names = Names { list, rows };
    Study::new(names, &mut planned).and_then(|study| study.solve()).unwrap_or_else(|fault| {
        let stopped = |(at, case): (usize, &Planned)| {
            InScenario::new(
                &case.name,
                at,
                State::Stopped(case.ready.as_ref().err().unwrap_or(&fault).clone()),
            )
        };
        planned
            .iter()
            .map(|cases| Placed {
                scenarios: cases.iter().enumerate().map(stopped).collect(),
                ..Placed::default()
            })
            .collect()
    })
}

/// A pipe that carries others' fluids learns only here whether they can take its heat, or have a temperature.
pub(super) fn fit(case: &mut Planned, placed: &Placed) {
    let Ok(ready) = &mut case.ready else { return };
    if !placed.has_enthalpy
        && ready.runs.iter_mut().filter_map(|run| run.segment.heat.take()).count() > 0
    {
        let text = "No heat loss was calculated, since a fluid of the network has no enthalpy";
        case.findings.push(Finding::new(
            Code::NotUsed,
            text,
            "use steam, a named fluid or a .tab file",
        ));
    }
    if !placed.has_temperature {
        ready.least_temperature = ready.criteria.min_temperature.take();
    }
}

pub(super) struct Study<'a> {
    pub names: Names<'a>,
    pub layout: &'a Layout,
    pub planned: &'a [Vec<Planned>],
    pub scenarios: Vec<scenarios::Scenario>,
    cases: Vec<Cases>,
    /// What each pipe may be; empty if its size is given.
    sizes: Vec<Vec<NominalSize>>,
    /// What holds for every line.
    common: Placed,
}

impl<'a> Study<'a> {
    fn new(names: Names<'a>, planned: &'a mut [Vec<Planned>]) -> Read<Study<'a>> {
        let layout = names.rows.layout.as_ref().map_err(Clone::clone)?;
        let faults = planned.iter().enumerate().filter_map(|(pipe, cases)| {
            Some((pipe, cases.iter().find_map(|case| case.ready.as_ref().err())?))
        });
        if let Some((pipe, fault)) = faults.min_by_key(|fault| names.rows.lines[fault.0]) {
            return Err(names.of_bad_row(pipe, fault));
        }
        let fluids = || {
            planned
                .iter()
                .flatten()
                .flat_map(|case| &case.ready)
                .map(|ready| &ready.case.fluid)
                .filter(|fluid| !fluid.is_nothing())
        };
        let mixture = fluids().try_fold(Fluid::nothing(), |all, one| {
            all.joined(one).ok().filter(Fluid::has_temperature)
        });
        let common = Placed {
            has_enthalpy: fluids().all(|fluid| fluid.enthalpy().is_some()),
            has_temperature: mixture.is_some(),
            ..Placed::default()
        };
        planned.iter_mut().flatten().for_each(|case| fit(case, &common));
        let cases: Vec<Cases> = names
            .rows
            .lines
            .iter()
            .zip(&*planned)
            .map(|(&line, own)| Cases::of(names.list, line, own))
            .collect();
        let scenarios = scenarios(&cases, planned);
        if scenarios.len() > MOST_SCENARIOS {
            return Err(names.refusal(&Error::NetworkSize.into()));
        }
        let mut sizes = Vec::new();
        for own in planned.iter() {
            let mut all = own.iter().flat_map(|case| &case.ready);
            let first = all.next().expect("a line has a case");
            let laid = first
                .sizes
                .iter()
                .filter(|size| all.clone().all(|case| case.sizes.contains(size)))
                .filter_map(|&size| Some(first.at(size)?.map(|_| size)));
            // A class's rows often end in walls that are yet to be calculated.
            let made: Vec<NominalSize> = laid.clone().map_while(Result::ok).collect();
            if made.is_empty() && !first.sizes.is_empty() {
                return Err(laid.filter_map(Result::err).next().unwrap_or_else(|| {
                    names.refusal(&Flaw::of(sizes.len())(Error::NotInSchedule))
                }));
            }
            sizes.push(made);
        }
        Ok(Study { names, layout, planned, scenarios, cases, sizes, common })
    }

    /// The case that stands for a scenario, and whether the line lists it. If not, it is the one with the lowest limit.
    pub fn case(&self, pipe: usize, scenario: usize) -> (usize, bool) {
        let listed = self.cases[pipe].for_scenario(&self.scenarios[scenario]);
        let limit = |at: &usize| {
            self.ready_at(pipe, *at).criteria.max_inlet_pressure.unwrap_or(f64::INFINITY)
        };
        let strictest =
            || self.cases[pipe].all().min_by(|a, b| limit(a).total_cmp(&limit(b))).unwrap_or(0);
        (listed.unwrap_or_else(strictest), listed.is_some())
    }

    fn ready_at(&self, pipe: usize, at: usize) -> &'a Ready {
        self.planned[pipe][at].ready.as_ref().expect("no row has an error")
    }

    pub fn ready(&self, pipe: usize, scenario: usize) -> &'a Ready {
        self.ready_at(pipe, self.case(pipe, scenario).0)
    }

    pub fn segments(&self, ready: &Ready, size: Option<&NominalSize>) -> Vec<Segment> {
        let legs = size.and_then(|size| ready.at(*size)?.ok()).unwrap_or_else(|| ready.as_given());
        legs.into_iter().map(|leg| leg.segment).collect()
    }

    pub fn outlet(&self, scenario: usize) -> Read<f64> {
        let name = &self.scenarios[scenario].typed;
        self.layout.pressure(name).ok_or_else(|| {
            self.names.of_unlisted(self.layout.tree.order[0], name, "the Outlet pressure")
        })
    }

    fn solve(&self) -> Read<Vec<Placed>> {
        let own = |pipe| Placed {
            findings: self.names.rows.findings[&pipe].clone(),
            ..self.common.clone()
        };
        let mut placed: Vec<Placed> = (0..self.planned.len()).map(own).collect();
        let by_scenario = match self.names.rows.is_thermosiphon {
            true => (0..self.scenarios.len())
                .into_par_iter()
                .map(|scenario| self.circulate(scenario))
                .collect::<Read<_>>()?,
            false => self.solve_tree(&mut placed)?,
        };
        for (scenario, pipes) in by_scenario.into_iter().enumerate() {
            let is_idle = pipes.iter().all(|pipe| matches!(pipe.state, State::Still(_)));
            let idle = is_idle.then(|| {
                Finding::new(
                    Code::Assumed,
                    format!("No source flows in \"{}\"", self.scenarios[scenario].name),
                    "check that the sources spell this Case as the other rows do",
                )
            });
            let alike = alike(&self.scenarios, scenario).or(idle);
            for (line, mut own) in placed.iter_mut().zip(pipes) {
                own.findings.extend(alike.clone());
                line.scenarios.push(own);
            }
        }
        Ok(placed)
    }

    /// A line's own case, with its state given at the scenario's outlet pressure.
    pub fn own_case(&self, pipe: usize, scenario: usize) -> Read<Case> {
        let (ready, outlet) = (self.ready(pipe, scenario), self.outlet(scenario)?);
        Ok(match ready.member.as_ref().and_then(|member| member.fluid_at(outlet)).transpose()? {
            Some(fluid) => Case {
                fluid: fluid.scaled(ready.factor),
                known: Known::Outlet(outlet),
                ..ready.case
            },
            None => ready.case.clone(),
        })
    }

    fn branch(&self, pipe: usize, scenario: usize) -> Read<Branch> {
        let ready = self.ready(pipe, scenario);
        Ok(Branch {
            case: match self.case(pipe, scenario).1 {
                true => self.own_case(pipe, scenario)?,
                false => Case { fluid: Fluid::nothing(), ..ready.case },
            },
            criteria: ready.criteria,
            rated: ready.member.as_ref().and_then(|member| member.rated),
        })
    }

    fn solve_tree(&self, placed: &mut [Placed]) -> Read<Vec<Vec<InScenario>>> {
        let (tree, pipes, all) = (&self.layout.tree, 0..placed.len(), 0..self.scenarios.len());
        let scenario = |at| {
            Ok(Scenario {
                outlet: self.outlet(at)?,
                branches: pipes.clone().map(|pipe| self.branch(pipe, at)).collect::<Read<_>>()?,
            })
        };
        let mut scenarios = all.clone().map(scenario).collect::<Read<Vec<_>>>()?;
        let raised: BTreeSet<usize> =
            scenarios.iter_mut().flat_map(|scenario| scenario.pass_caution_on(tree)).collect();
        for pipe in raised {
            let text = "This line was calculated as cautious, since a cautious one leads into it";
            placed[pipe].findings.push(Finding::new(Code::Remark, text, ""));
        }
        let readies: Vec<Vec<&Ready>> = all
            .clone()
            .map(|at| pipes.clone().map(|pipe| self.ready(pipe, at)).collect())
            .collect();
        let lay = |pipe: usize, scenario: usize, size: usize| {
            self.segments(readies[scenario][pipe], self.sizes[pipe].get(size))
        };
        let network = Network {
            tree,
            scenarios: &scenarios,
            choices: self.sizes.iter().map(Vec::len).collect(),
            lay: &lay,
        };
        let (sizes, reasons) = network.choose().map_err(|flaw| self.names.refusal(&flaw))?;
        let solved: Vec<Result<Vec<Reached>, Flaw>> =
            all.into_par_iter().map(|at| network.solve(at, &sizes)).collect();
        let solved = solved.into_iter().zip(&self.scenarios).map(|(solved, scenario)| {
            solved.map_err(|flaw| wording::in_scenario(self.names.refusal(&flaw), &scenario.name))
        });
        let solved = solved.collect::<Read<Vec<_>>>()?;

        self.compare_pipes(placed, &scenarios);
        let mut is_unmet = vec![None; placed.len()];
        for &pipe in tree.order.iter().rev() {
            let breaks = |(scenario, reached): (&Scenario, &Vec<Reached>)| {
                scenario.branches[pipe]
                    .limit()
                    .is_some_and(|limit| reached[pipe].inlet > Some(limit))
            };
            is_unmet[pipe] = scenarios
                .iter()
                .zip(&solved)
                .any(breaks)
                .then_some(pipe)
                .or_else(|| tree.feeders[pipe].iter().find_map(|&feeder| is_unmet[feeder]));
            let (line, size) = (&mut placed[pipe], self.sizes[pipe].get(sizes[pipe]));
            line.size = size.map(|&size| {
                (size, self.names.of_chosen(size, pipe, reasons[pipe], &self.scenarios))
            });
            line.findings.extend(
                size.and(is_unmet[pipe])
                    .filter(|source| *source != pipe)
                    .map(|source| self.names.of_unmet(source)),
            );
            let next = tree.next[pipe]
                .filter(|&next| narrows(&lay(pipe, 0, sizes[pipe]), &lay(next, 0, sizes[next])));
            line.findings.extend(next.map(|next| self.names.of_narrowing(next)));
        }
        let of_scenario = |(at, reached): (usize, Vec<Reached>)| {
            let mut blocker = vec![0; reached.len()];
            tree.order.iter().for_each(|&pipe| {
                blocker[pipe] = tree.next[pipe]
                    .filter(|_| reached[pipe].case.is_none())
                    .map_or(pipe, |next| blocker[next])
            });
            reached
                .into_iter()
                .enumerate()
                .map(|(pipe, own)| {
                    self.in_tree(pipe, at, &scenarios[at].branches[pipe], own, blocker[pipe])
                })
                .collect()
        };
        Ok(solved.into_iter().enumerate().map(of_scenario).collect())
    }

    /// Points out what some pipes are checked for, and others are not.
    fn compare_pipes(&self, placed: &mut [Placed], scenarios: &[Scenario]) {
        let tree = &self.layout.tree;
        let has_limit = |pipe: usize| {
            scenarios.iter().any(|scenario| scenario.branches[pipe].limit().is_some())
        };
        let (any_has_limit, mut sand) = ((0..placed.len()).any(has_limit), vec![0.0; placed.len()]);
        for &pipe in tree.order.iter().rev() {
            let own = scenarios
                .iter()
                .filter_map(|scenario| scenario.branches[pipe].criteria.sand_rate)
                .fold(0.0, f64::max);
            let arriving: f64 = tree.feeders[pipe].iter().map(|&feeder| sand[feeder]).sum();
            sand[pipe] = arriving + if tree.is_source[pipe] { own } else { 0.0 };
            if own < 0.99 * arriving {
                let text = format!(
                    "Up to {} of sand arrives here, and its erosion was not checked for that",
                    self.names.list.units.show(arriving, Quantity::MassFlow)
                );
                placed[pipe].findings.push(Finding::new(
                    Code::NotUsed,
                    text,
                    "give this line the whole Sand rate, and a Maximum erosion rate",
                ));
            }
            if any_has_limit && tree.is_source[pipe] && !has_limit(pipe) {
                placed[pipe].findings.push(Finding::new(
                    Code::Assumed,
                    "This source has no limit on its back pressure, though others have",
                    "give it one if it needs it",
                ));
            }
        }
    }

    /// `blocker` is the nearest pipe downstream that was marched.
    fn in_tree(
        &self,
        pipe: usize,
        scenario: usize,
        branch: &Branch,
        reached: Reached,
        blocker: usize,
    ) -> InScenario {
        let findings =
            wording::of_reached(&reached, self.ready(pipe, scenario), &self.names.list.units);
        let state = match (reached.case, reached.inlet) {
            (Some(case), Some(pressure)) if case.fluid.is_nothing() => State::Still(pressure),
            (Some(case), _) => State::Flowing(Box::new(case)),
            (None, _) => State::Stopped(self.names.of_blocked(blocker)),
        };
        let own =
            InScenario::new(&self.scenarios[scenario].name, self.case(pipe, scenario).0, state);
        InScenario {
            is_open: !branch.case.fluid.is_nothing(),
            limit: branch.limit(),
            findings,
            ..own
        }
    }
}
