//! The verdict on one case at one size.

use super::criteria::{Check, Criteria, Criterion, Finding};
use super::energy::Energy;
use super::estimate::Band;
use super::march::{Profile, Station, march};
use super::review::{self, Marched};
use super::route::Route;
use super::station::Run;
use super::{Basis, Case, Known, Segment};
use crate::base::range::NEAR_LEVEL;
use crate::base::status::{Error, Result, Warnings};
use crate::base::units::ATMOSPHERE;
use crate::base::working::Working;
use crate::flow::{Flow, erosion_limit, flow_area};
use crate::pattern::Pattern;

/// Pa absolute; our own choice. Water boils there at 69 deg C.
const DEEP_VACUUM: f64 = 3e4;

/// One case at one size: the march and the verdicts.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Assessment {
    /// The march.
    pub profile: Profile,
    /// The pattern at each of the profile's stations.
    pub patterns: Vec<Pattern>,
    /// Each criterion that applies.
    pub checks: Vec<Check>,
    /// Where there is slug or churn flow, the greatest force of a slug on a 90-degree bend, N.
    pub slug_force: Option<f64>,
    /// The checks that were asked for, and found nothing in the line to apply to.
    pub unapplied: Vec<Criterion>,
    pub(crate) band: Option<Band>,
    /// A route that would change the verdict, and what the line would then break.
    pub(crate) as_built: Option<(Route, Option<Check>)>,
}

impl Assessment {
    /// Whether every check passes.
    pub fn passes(&self) -> bool {
        self.checks.iter().all(|check| check.passes)
    }

    /// The first check that fails.
    pub(crate) fn broken(&self) -> Option<Check> {
        self.checks.iter().copied().find(|check| !check.passes)
    }

    /// A segment's station nearest to the known pressure, with its pattern.
    pub(crate) fn known_end(&self, known: Known, segment: usize) -> Option<(&Station, Pattern)> {
        let stations = &self.profile.stations;
        let first = stations.partition_point(|one| one.segment < segment);
        let end = stations.partition_point(|one| one.segment <= segment);
        let at = (first < end)
            .then(|| if matches!(known, Known::Outlet(_)) { end - 1 } else { first })?;
        Some((&stations[at], self.patterns[at]))
    }

    /// Takes over each check that passes here, but that `best`, the same case at its best estimate, breaks.
    pub(crate) fn also_judge(
        &mut self,
        segments: &[Segment],
        best: &Case,
        criteria: &Criteria,
        working: &mut Working,
    ) -> Result<()> {
        let other = judge_on_its_basis(segments, best, criteria, &mut Working::unread())?;
        for broken in other.checks.into_iter().filter(|check| !check.passes) {
            match self.checks.iter_mut().find(|own| own.criterion == broken.criterion) {
                Some(own) if !own.passes => continue,
                Some(own) => *own = broken,
                None => self.checks.push(broken),
            }
            working.remark(
                "A criterion is broken at the best estimate, which a cautious line must meet too.",
            );
        }
        Ok(())
    }

    /// The greatest share of any limit that the case uses.
    pub(crate) fn usage(&self) -> f64 {
        self.checks.iter().map(Check::usage).fold(0.0, f64::max)
    }
}

/// Plugs surge in a rising pipe, so a riser must not pass by being made larger until it has them.
pub(super) fn is_slugging(pattern: Pattern, flow: &Flow) -> bool {
    matches!(pattern, Pattern::Slug | Pattern::Churn)
        || (pattern == Pattern::Plug && flow.angle > NEAR_LEVEL)
}

/// `F = DLF 2 rho_l A v_m^2 sin(45 degrees)`, with the usual dynamic load factor of 2.
fn slug_force(flow: &Flow) -> f64 {
    2.0 * std::f64::consts::SQRT_2
        * flow.liquid.density
        * flow_area(flow.diameter)
        * flow.mixture_velocity().powi(2)
}

/// The checks that one point's velocity and density decide.
fn velocity_checks(criteria: &Criteria, velocity: f64, rho_v2: f64) -> impl Iterator<Item = Check> {
    let erosional = criteria.erosion_c.map(|c| velocity * (erosion_limit(c) / rho_v2).sqrt());
    [
        criteria.max_rho_v2.map(|limit| Check::measured(Criterion::RhoV2, rho_v2, limit)),
        erosional.map(|limit| Check::measured(Criterion::Erosion, velocity, limit)),
        criteria.min_velocity.map(|limit| Check::measured(Criterion::MinVelocity, velocity, limit)),
        criteria.max_velocity.map(|limit| Check::measured(Criterion::MaxVelocity, velocity, limit)),
    ]
    .into_iter()
    .flatten()
}

fn station_checks(
    criteria: &Criteria,
    station: &Station,
    run: &Run,
) -> impl Iterator<Item = Check> {
    let gradient = criteria
        .max_gradient
        .map(|limit| Check::measured(Criterion::Gradient, station.gradient, limit));
    let mach = criteria
        .max_mach
        .filter(|_| run.case.known != Known::Nothing)
        .map(|limit| Check::measured(Criterion::Mach, run.mach_at_narrowest(station.mach), limit));
    gradient
        .into_iter()
        .chain(velocity_checks(criteria, station.velocity, station.rho_v2))
        .chain(mach)
}

fn pattern_checks(
    criteria: &Criteria,
    case: &Case,
    flow: &Flow,
    pattern: Pattern,
) -> Result<impl Iterator<Item = Check> + use<>> {
    let check =
        |criterion, pattern, passes| Check::new(criterion, Finding::Pattern(pattern), passes);
    let no_slug = (criteria.no_slug && flow.is_two_phase())
        .then(|| check(Criterion::NoSlug, pattern, !is_slugging(pattern, flow)));
    let mut turndown = None;
    if criteria.annular_at_turndown && flow.is_two_phase() {
        let at_half = case.pattern_map().pattern(&flow.scaled(0.5, 0.5), &mut Working::unread())?;
        turndown = Some(check(
            Criterion::Turndown,
            at_half,
            matches!(at_half, Pattern::Annular | Pattern::Dispersed),
        ));
    }
    Ok(no_slug.into_iter().chain(turndown))
}

/// Marches one case and checks it at every station.
///
/// A cautious case must pass at the best estimate too, where the pressure may be lower and the gas faster.
pub(crate) fn judge(
    segments: &[Segment],
    case: &Case,
    criteria: &Criteria,
    working: &mut Working,
) -> Result<Assessment> {
    let mut assessment = judge_on_its_basis(segments, case, criteria, working)?;
    if case.basis == Basis::Cautious && assessment.passes() {
        assessment.also_judge(segments, &case.at_best_estimate(), criteria, working)?;
    }
    Ok(assessment)
}

/// As [`judge`], for a trial that nobody will see. A rough march serves wherever it leaves no doubt.
pub(crate) fn judge_quickly(
    segments: &[Segment],
    case: &Case,
    criteria: &Criteria,
) -> Result<Assessment> {
    let is_clear = |rough: &Assessment| {
        let (stations, known) = (&rough.profile.stations, case.known.pressure().unwrap_or(0.0));
        let is_steady = |at: usize| {
            stations[at - 1].segment != stations[at].segment
                || rough.patterns[at - 1] == rough.patterns[at]
        };
        let is_close = |check: &Check| {
            matches!(check.finding, Finding::Measured { .. }) && (check.usage() - 1.0).abs() < 0.02
        };
        rough.profile.outcome.is_ok_and(|drop| drop.friction + drop.elevation.abs() < 0.1 * known)
            && (1..stations.len()).all(is_steady)
            && !rough.checks.iter().any(is_close)
    };
    let may_be_rough = case.known != Known::Nothing
        && case.basis == Basis::BestEstimate
        && criteria.source_pressure(case).is_none()
        && !criteria.annular_at_turndown;
    let rough = may_be_rough
        .then(|| judge(segments, &case.rough(), criteria, &mut Working::unread()).ok())
        .flatten();
    rough
        .filter(is_clear)
        .map_or_else(|| judge(segments, case, criteria, &mut Working::unread()), Ok)
}

pub(super) fn judge_on_its_basis(
    segments: &[Segment],
    case: &Case,
    criteria: &Criteria,
    working: &mut Working,
) -> Result<Assessment> {
    criteria.validate()?;
    let profile = march(segments, case, working)?;
    let lacks_pressure =
        case.known != Known::Nothing && profile.exceeds(criteria.source_pressure(case));
    if lacks_pressure {
        working.flag(Warnings::ABOVE_SOURCE);
    }
    if working.is_read() {
        warn_of_vacuum(case, &profile, working);
        warn_of_mach(segments, case, criteria, &profile, working);
    }
    let mut checks = vec![Check::new(
        Criterion::Carries,
        Finding::Verdict,
        profile.outcome.is_ok() && !lacks_pressure,
    )];
    if let (Ok(drop), Some(limit)) = (&profile.outcome, criteria.max_drop) {
        checks.push(Check::measured(Criterion::Drop, drop.total(), limit));
    }
    if let Some(limit) = criteria.max_inlet_pressure {
        let inlet = match (case.known, &profile.outcome) {
            (Known::Nothing, _) => return Err(Error::NeedsPressure),
            (Known::Inlet(inlet), _) => Some(inlet),
            (Known::Outlet(outlet), outcome) => outcome.ok().map(|drop| outlet + drop.total()),
        };
        checks
            .extend(inlet.map(|inlet| Check::measured(Criterion::MaxInletPressure, inlet, limit)));
    }
    if let Some(limit) = criteria.min_temperature {
        let lowest = profile.lowest_temperature(case)?.ok_or(Error::NoTemperature)?;
        checks.push(Check::measured(Criterion::MinTemperature, lowest, limit));
    }
    let mut keep_worst =
        |check: Check| match checks.iter_mut().find(|kept| kept.criterion == check.criterion) {
            Some(kept) if check.usage() > kept.usage() => *kept = check,
            Some(_) => {}
            None => checks.push(check),
        };

    let mut patterns = Vec::with_capacity(profile.stations.len());
    let mut greatest_force: Option<f64> = None;
    for within in profile.stations.chunk_by(|a, b| a.segment == b.segment) {
        let run = Run::new(case, segments, within[0].segment)?;
        let mut keep_worst = |check: Check| keep_worst(check.in_segment(run.index));
        for (index, station) in within.iter().enumerate() {
            station_checks(criteria, station, &run).for_each(&mut keep_worst);
            if case.known == Known::Nothing && index > 0 {
                patterns.extend(patterns.last().copied());
                continue;
            }
            let pressure = if case.known == Known::Nothing { 0.0 } else { station.pressure };
            let flow = run.as_at(station).flow(pressure, &mut Working::unread())?;
            let is_end = index == 0 || index == within.len() - 1;
            let unread = &mut Working::unread();
            let pattern =
                case.pattern_map().pattern(&flow, if is_end { &mut *working } else { unread })?;
            pattern_checks(criteria, case, &flow, pattern)?.for_each(&mut keep_worst);
            review::at_point(criteria, &run, &flow, working)?.for_each(&mut keep_worst);
            if is_slugging(pattern, &flow) {
                greatest_force = Some(slug_force(&flow).max(greatest_force.unwrap_or(0.0)));
            }
            patterns.push(pattern);
        }
    }
    let mut unapplied = Vec::new();
    if profile.outcome.is_ok() {
        Marched { segments, case, profile: &profile, patterns: &patterns }
            .checks(criteria)?
            .into_iter()
            .for_each(keep_worst);
        unapplied.extend(
            criteria
                .conditional()
                .filter(|asked| checks.iter().all(|check| check.criterion != *asked)),
        );
    }
    if !unapplied.is_empty() {
        working.flag(Warnings::NOT_COUNTED);
    }
    checks.sort_by_key(|check| check.criterion as i32);
    Ok(Assessment {
        profile,
        patterns,
        checks,
        slug_force: greatest_force,
        unapplied,
        band: None,
        as_built: None,
    })
}

fn warn_of_vacuum(case: &Case, profile: &Profile, working: &mut Working) {
    let highest = profile.stations.iter().map(|station| station.pressure).fold(0.0, f64::max);
    if highest >= ATMOSPHERE
        && profile.lowest_as_plain_liquid(case).is_some_and(|lowest| lowest < DEEP_VACUUM)
    {
        working.warn(
            Warnings::OUT_OF_RANGE,
            "The liquid falls below 0.3 bar absolute, where it may boil or give off gas; no flashing was calculated.",
        );
    }
}

/// Without a pressure the Mach number is unknown, but at one atmosphere its square is `rho v^2 (1 - lambda) / P`.
fn warn_of_mach(
    segments: &[Segment],
    case: &Case,
    criteria: &Criteria,
    profile: &Profile,
    working: &mut Working,
) {
    let Some(limit) = criteria.max_mach else { return };
    if limit > 2.0 {
        working.warn(Warnings::UNUSUAL_INPUT, "The limit on the Mach number is above 2, so it limits nothing; give a fraction, such as 0.7.");
    }
    let is_too_fast = |station: &Station| {
        let flow = station.flow(case, segments);
        flow.is_ok_and(|flow| station.rho_v2 * flow.no_slip_void() > limit * limit * ATMOSPHERE)
    };
    if case.known == Known::Nothing && profile.stations.iter().any(is_too_fast) {
        working.warn(Warnings::NOT_COUNTED, "Without a pressure the Mach number was not checked, and at one atmosphere it would be above its limit; give the pressure.");
    }
}

/// A criterion that the case already breaks at its known end, found without a march.
pub(crate) fn screen(
    segments: &[Segment],
    case: &Case,
    criteria: &Criteria,
    depth: Depth,
) -> Result<Option<Criterion>> {
    let broken = |checks: &mut dyn Iterator<Item = Check>| {
        checks.filter(|check| !check.passes).map(|check| check.criterion).next()
    };
    let run = Run::new(case, segments, case.known.first_segment(segments.len()))?;
    let (pressure, working) = (case.known.pressure()?, &mut Working::unread());
    if matches!(case.known, Known::Outlet(_)) {
        // The state there is then a result of the march.
        if Energy::of(segments, case, working)?.is_some() {
            return Ok(None);
        }
        // The pipe itself may then end at a higher pressure than the one that is known.
        let allows_sonic = case.sonic_exit && criteria.max_mach.is_none_or(|limit| limit >= 1.0);
        let has_joint = case.onward.is_some_and(|onward| onward.bore != run.segment.bore);
        if has_joint
            || run.segment.parts.device.is_some()
            || (allows_sonic && run.is_sonic(pressure)?)
        {
            return Ok(None);
        }
    }
    let flow = run.flow(pressure, working)?;
    if depth == Depth::Velocity {
        return Ok(broken(&mut velocity_checks(criteria, flow.mixture_velocity(), flow.rho_v2())));
    }
    if let Some(criterion) =
        broken(&mut station_checks(criteria, &run.station(pressure, working)?, &run))
    {
        return Ok(Some(criterion));
    }
    let pattern = case.pattern_map().pattern(&flow, working)?;
    Ok(broken(&mut pattern_checks(criteria, case, &flow, pattern)?))
}

/// How much of the known end [`screen`] looks at.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Depth {
    /// Only what needs no method.
    Velocity,
    Everything,
}
