//! A tree in one scenario: streams are added towards the outlet, and pressures marched back from it.
//!
//! A junction has one static pressure and no loss of its own. Where one pipe only continues another, the
//! change of bore counts as it does within a line. A pipe without flow has its outlet's pressure.

use super::tree::{Flaw, Tree};
use crate::base::status::{Error, Result, Warnings};
use crate::base::working::Working;
use crate::line::Opening;
use crate::{Basis, Case, Criteria, Fluid, Known, Segment, march};

/// The most scenarios in a network.
pub(crate) const MOST_SCENARIOS: usize = 200;
/// The enthalpies have settled when none moves by more than this, J/kg.
const SETTLED: f64 = 1.0;
const MOST_PASSES: usize = 40;
/// A rated flow may be this share of the required one, by rounding.
const ROUNDED: f64 = 0.995;

/// One pipe in one scenario.
#[derive(Clone)]
pub(crate) struct Branch {
    /// Its fluid is what enters at the pipe's inlet, and may be nothing.
    pub case: Case,
    pub criteria: Criteria,
    /// What this pipe alone carries in place of its source's flow, kg/s.
    pub rated: Option<f64>,
}

impl Branch {
    /// The most pressure that its inlet may have, Pa absolute.
    pub fn limit(&self) -> Option<f64> {
        self.criteria
            .max_inlet_pressure
            .into_iter()
            .chain(self.criteria.source_pressure(&self.case))
            .reduce(f64::min)
    }
}

/// The most pressure at a source's inlet, from its valve's limit, a `general` one and its `own` pressure, in Pa absolute.
///
/// Its own pressure may only be where its properties are given. So it gives way to a valve's
/// limit, and to a general one if it is below the `outlet`'s.
pub(crate) fn inlet_limit([valve, general, own]: [Option<f64>; 3], outlet: f64) -> Option<f64> {
    let own = own.filter(|own| general.is_none() || *own > outlet);
    // A NaN must reach the criteria's check.
    valve.or(own).into_iter().chain(general).reduce(|a, b| if a < b || a.is_nan() { a } else { b })
}

pub(crate) struct Scenario {
    /// Pa absolute
    pub outlet: f64,
    pub branches: Vec<Branch>,
}

impl Scenario {
    /// A pipe's back pressure is cautious only if every pipe after it is. Gives those that were made so.
    #[cfg(feature = "cli")]
    pub fn pass_caution_on(&mut self, tree: &Tree) -> Vec<usize> {
        let mut raised = Vec::new();
        for &pipe in tree.order.iter().rev() {
            let is_cautious = |pipe: usize| self.branches[pipe].case.basis == Basis::Cautious;
            let next = tree.next[pipe].filter(|&next| is_cautious(pipe) && !is_cautious(next));
            if let Some(next) = next {
                self.branches[next].case.basis = Basis::Cautious;
                raised.push(next);
            }
        }
        raised
    }
}

pub(crate) struct Network<'a> {
    pub tree: &'a Tree,
    pub scenarios: &'a [Scenario],
    /// How many sizes each pipe has to choose from, smallest first; 0 if its size is given.
    pub choices: Vec<usize>,
    /// A pipe's segments, in a scenario and at one of its choices.
    pub lay: &'a (dyn Fn(usize, usize, usize) -> Vec<Segment> + Sync),
}

/// One pipe of a scenario that has been solved.
#[derive(Clone)]
pub(crate) struct Reached {
    /// With all that it carries, from the pressure at its outlet. There is none if a pipe downstream cannot carry its flow.
    pub case: Option<Case>,
    /// Pa absolute
    pub inlet: Option<f64>,
    /// Whether its limit is met, but would not be with the whole network at the upper end of the error band.
    pub method_decides: bool,
    /// Whether its source's temperature was a little on the wrong side of boiling.
    pub is_saturated: bool,
    /// J/kg
    gain: f64,
    is_two_phase: bool,
}

impl Reached {
    const NOT: Reached = Reached {
        case: None,
        inlet: None,
        method_decides: false,
        is_saturated: false,
        gain: 0.0,
        is_two_phase: false,
    };

    pub fn warnings(&self) -> Warnings {
        let raised = |is_so, warning| if is_so { warning } else { Warnings::NONE };
        raised(self.method_decides, Warnings::METHOD_DECIDES)
            | raised(self.is_saturated, Warnings::BOUNDED)
    }
}

/// The pipes of one scenario, at their sizes.
pub(super) struct Layout<'a> {
    pub network: &'a Network<'a>,
    pub scenario: usize,
    pub sizes: &'a [usize],
}

impl Layout<'_> {
    pub fn branch(&self, pipe: usize) -> &Branch {
        &self.network.scenarios[self.scenario].branches[pipe]
    }

    pub fn segments(&self, pipe: usize) -> Vec<Segment> {
        (self.network.lay)(pipe, self.scenario, self.sizes[pipe])
    }

    pub fn case(&self, pipe: usize, fluid: &Fluid, outlet: f64) -> Case {
        let tree = self.network.tree;
        let onward = tree.next[pipe].filter(|&next| tree.continued(next).is_some());
        Case {
            fluid: fluid.clone(),
            known: Known::Outlet(outlet),
            sonic_exit: true,
            bore_before: tree
                .continued(pipe)
                .and_then(|feeder| Some(self.segments(feeder).last()?.bore)),
            onward: onward.and_then(|next| self.segments(next).first().map(Opening::of)),
            ..self.branch(pipe).case
        }
    }

    fn has_heat(&self) -> bool {
        (0..self.sizes.len())
            .any(|pipe| self.segments(pipe).iter().any(|segment| segment.heat.is_some()))
    }

    /// Whether a source's state holds at its pipe's inlet, whose pressure is a result.
    fn follows_inlet(&self, pipe: usize, has_heat: bool) -> bool {
        let case = &self.branch(pipe).case;
        case.known.pressure().is_ok_and(|known| case.fluid.is_given_for_inlet(known, has_heat))
    }

    /// What each pipe carries, by the pressures and heat losses of an earlier pass if there was one.
    pub fn fluids(
        &self,
        earlier: &[Reached],
        has_heat: bool,
    ) -> std::result::Result<Vec<Fluid>, Flaw> {
        let (tree, nothing) = (self.network.tree, Fluid::nothing());
        let (mut carried, mut passed_on) =
            (vec![nothing.clone(); tree.order.len()], vec![nothing.clone(); tree.order.len()]);
        for &pipe in tree.order.iter().rev() {
            let (branch, earlier) = (self.branch(pipe), earlier.get(pipe).unwrap_or(&Reached::NOT));
            let own = &branch.case.fluid;
            let own = match earlier.inlet.filter(|_| self.follows_inlet(pipe, has_heat)) {
                Some(inlet) => {
                    own.at_enthalpy(own.enthalpy_if_given_at(inlet).map_err(Flaw::of(pipe))?)
                }
                None => own.clone(),
            };
            let flowing = || {
                tree.feeders[pipe].iter().copied().filter(|&feeder| !passed_on[feeder].is_nothing())
            };
            let mixed = |own: &Fluid| {
                let all =
                    flowing().try_fold(own.clone(), |all, feeder| all.joined(&passed_on[feeder]));
                all.map_err(|error| Flaw { error, pipes: flowing().chain([pipe]).collect() })
            };
            let all = mixed(&own)?;
            carried[pipe] = match branch.rated.filter(|_| !own.is_nothing()) {
                Some(rated) => {
                    mixed(&at_rated(&own, rated, branch.case.known).map_err(Flaw::of(pipe))?)?
                }
                None => all.clone(),
            }
            .settled(&own);
            passed_on[pipe] = all
                .enthalpy()
                .map(|enthalpy| all.at_enthalpy(enthalpy + earlier.gain))
                .unwrap_or(all);
        }
        Ok(carried)
    }

    fn pass(&self, fluids: &[Fluid], is_high: bool) -> std::result::Result<Vec<Reached>, Flaw> {
        let (tree, mut reached) = (self.network.tree, vec![Reached::NOT; fluids.len()]);
        for &pipe in &tree.order {
            let last = Some(self.network.scenarios[self.scenario].outlet);
            let Some(outlet) = tree.next[pipe].map_or(last, |next| reached[next].inlet) else {
                continue;
            };
            let (mut case, own) = (self.case(pipe, &fluids[pipe], outlet), &mut reached[pipe]);
            if is_high {
                case = Case { basis: Basis::Cautious, ..case.rough() };
            }
            own.inlet = Some(outlet);
            if !case.fluid.is_nothing() {
                let profile = march(&self.segments(pipe), &case, &mut Working::unread())
                    .map_err(Flaw::of(pipe))?;
                own.inlet = profile.outcome.ok().map(|drop| outlet + drop.total());
                own.is_two_phase = profile
                    .stations
                    .iter()
                    .any(|station| station.holdup > 0.0 && station.holdup < 1.0);
                let leaving = profile.stations.last().and_then(|last| last.enthalpy);
                own.gain = leaving
                    .zip(case.fluid.enthalpy())
                    .map_or(0.0, |(leaving, entering)| leaving - entering);
            }
            own.case = Some(case);
        }
        Ok(reached)
    }

    /// Passes again and again, until the enthalpies and the pressures agree.
    pub fn settle(&self) -> std::result::Result<(Vec<Fluid>, Vec<Reached>), Flaw> {
        let has_heat = self.has_heat();
        let mut fluids = self.fluids(&[], has_heat)?;
        for _ in 0..MOST_PASSES {
            let reached = self.pass(&fluids, false)?;
            if fluids.iter().all(|fluid| fluid.enthalpy().is_none()) {
                return Ok((fluids, reached));
            }
            let next = self.fluids(&reached, has_heat)?;
            let has_moved = |(new, old): (&Fluid, &Fluid)| {
                new.enthalpy()
                    .zip(old.enthalpy())
                    .is_some_and(|(new, old)| (new - old).abs() > SETTLED)
            };
            if !next.iter().zip(&fluids).any(has_moved) {
                return Ok((fluids, reached));
            }
            fluids = next;
        }
        Err(Error::Unsettled.into())
    }
}

fn at_rated(own: &Fluid, rated: f64, known: Known) -> Result<Fluid> {
    let factor = rated / own.stream(known.pressure()?, &mut Working::unread())?.mass_flow();
    if (ROUNDED..f64::INFINITY).contains(&factor) {
        Ok(own.scaled(factor.max(1.0)))
    } else {
        Err(Error::RatedFlow)
    }
}

impl Network<'_> {
    /// Every pipe in one scenario, with each at this one of its choices.
    pub fn solve(
        &self,
        scenario: usize,
        sizes: &[usize],
    ) -> std::result::Result<Vec<Reached>, Flaw> {
        let layout = Layout { network: self, scenario, sizes };
        let (fluids, mut reached) = layout.settle()?;
        let has_band = reached.iter().any(|one| one.is_two_phase)
            && (0..sizes.len()).any(|pipe| layout.branch(pipe).limit().is_some());
        let high = has_band.then(|| layout.pass(&fluids, true).ok()).flatten();
        for (pipe, own) in reached.iter_mut().enumerate() {
            let (branch, Some(inlet)) = (layout.branch(pipe), own.inlet) else { continue };
            let high = high
                .as_ref()
                .and_then(|high| high[pipe].inlet)
                .filter(|_| branch.case.basis != Basis::Cautious);
            own.method_decides = branch
                .limit()
                .zip(high)
                .is_some_and(|(limit, high)| inlet <= limit && limit < high);
            if layout.follows_inlet(pipe, false) {
                let working = &mut Working::new();
                branch.case.fluid.check_phase_at(inlet, working).map_err(Flaw::of(pipe))?;
                own.is_saturated = working.warnings() != Warnings::NONE;
            }
        }
        Ok(reached)
    }
}
