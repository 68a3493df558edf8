//! The user's limits on a line, and the verdict on one case at one size.

use super::march::{Profile, Station, march};
use super::station::Run;
use super::{Case, Known, Segment};
use crate::base::method::About;
use crate::base::numeric::positive;
use crate::base::range::NEAR_LEVEL;
use crate::base::status::{Error, Result};
use crate::base::units::Quantity;
use crate::base::working::Working;
use crate::flow::{EROSION_RHO_V2, Flow, erosion_limit, flow_area};
use crate::pattern::Pattern;

/// What a line must meet everywhere along it. `None` switches a limit off.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Criteria {
    /// Total drop over the line, Pa.
    pub max_drop: Option<f64>,
    /// Friction of the straight pipe, Pa/m.
    pub max_gradient: Option<f64>,
    /// `rho v^2` of the mixture without slip, Pa.
    pub max_rho_v2: Option<f64>,
    /// API RP 14E's C, in ft/s and lb/ft3.
    pub erosion_c: Option<f64>,
    /// Mixture velocity, m/s.
    pub min_velocity: Option<f64>,
    /// Mixture velocity, m/s.
    pub max_velocity: Option<f64>,
    /// Velocity over the velocity that chokes. It needs a known pressure.
    pub max_mach: Option<f64>,
    /// Refuse slug and churn flow.
    pub no_slug: bool,
    /// Ask for annular or dispersed flow at half the case's flow.
    pub annular_at_turndown: bool,
}

impl Criteria {
    /// No limits: a line fails only if it cannot carry its flow.
    pub const NONE: Criteria = Criteria {
        max_drop: None,
        max_gradient: None,
        max_rho_v2: None,
        erosion_c: None,
        min_velocity: None,
        max_velocity: None,
        max_mach: None,
        no_slug: false,
        annular_at_turndown: false,
    };

    fn limits(&self) -> [(Criterion, Option<f64>); 7] {
        [
            (Criterion::Drop, self.max_drop),
            (Criterion::Gradient, self.max_gradient),
            (Criterion::RhoV2, self.max_rho_v2),
            (Criterion::Erosion, self.erosion_c),
            (Criterion::MinVelocity, self.min_velocity),
            (Criterion::MaxVelocity, self.max_velocity),
            (Criterion::Mach, self.max_mach),
        ]
    }

    pub(crate) fn validate(&self) -> Result<()> {
        self.limits()
            .into_iter()
            .filter_map(|(_, limit)| limit)
            .try_for_each(|limit| positive(limit, Error::Limit).map(drop))
    }
}

/// The manual's page on sizing gives the reason for each default.
impl Default for Criteria {
    fn default() -> Criteria {
        Criteria {
            max_gradient: Some(500.0),
            max_rho_v2: Some(EROSION_RHO_V2),
            erosion_c: Some(100.0),
            max_mach: Some(0.5),
            no_slug: true,
            ..Criteria::NONE
        }
    }
}

/// One thing that a line is checked for. The numbers are bits in the C interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Criterion {
    /// The line does not choke, run out of pressure, or need more than there is ahead of its trap.
    /// It is always checked.
    Carries = 1,
    /// [`Criteria::max_drop`]
    Drop = 2,
    /// [`Criteria::max_gradient`]
    Gradient = 4,
    /// [`Criteria::max_rho_v2`]
    RhoV2 = 8,
    /// [`Criteria::erosion_c`]
    Erosion = 16,
    /// [`Criteria::min_velocity`]
    MinVelocity = 32,
    /// [`Criteria::max_velocity`]
    MaxVelocity = 64,
    /// [`Criteria::max_mach`]
    Mach = 128,
    /// [`Criteria::no_slug`]
    NoSlug = 256,
    /// [`Criteria::annular_at_turndown`]
    Turndown = 512,
}

impl Criterion {
    /// Every criterion, in the order of its bit.
    pub const ALL: &[Criterion] = {
        use Criterion::*;
        &[Carries, Drop, Gradient, RhoV2, Erosion, MinVelocity, MaxVelocity, Mach, NoSlug, Turndown]
    };

    /// Its name on a calculation sheet, and what its value and limit measure.
    pub fn describe(self) -> (&'static str, Quantity) {
        match self {
            Criterion::Carries => ("Carries the flow", Quantity::Number),
            Criterion::Drop => ("Total drop", Quantity::PressureDrop),
            Criterion::Gradient => ("Friction gradient", Quantity::Gradient),
            Criterion::RhoV2 => ("rho v2", Quantity::MomentumFlux),
            Criterion::Erosion => ("API RP 14E velocity", Quantity::Velocity),
            Criterion::MinVelocity => ("Minimum velocity", Quantity::Velocity),
            Criterion::MaxVelocity => ("Maximum velocity", Quantity::Velocity),
            Criterion::Mach => ("Mach number", Quantity::Number),
            Criterion::NoSlug => ("No slug flow", Quantity::Number),
            Criterion::Turndown => ("Annular at half flow", Quantity::Number),
        }
    }
}

/// What a check found at the worst point of the line.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Finding {
    /// A value and its limit, in SI.
    Measured {
        /// The worst value.
        value: f64,
        /// The limit at that point.
        limit: f64,
    },
    /// The pattern that fails, or else the first one met.
    Pattern(Pattern),
    /// There is only the verdict.
    Verdict,
}

/// One criterion applied to one case.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Check {
    /// Which.
    pub criterion: Criterion,
    /// What was found.
    pub finding: Finding,
    /// The verdict.
    pub passes: bool,
}

impl Check {
    fn measured(criterion: Criterion, value: f64, limit: f64) -> Check {
        let passes =
            if criterion == Criterion::MinVelocity { value >= limit } else { value <= limit };
        Check { criterion, finding: Finding::Measured { value, limit }, passes }
    }

    /// How much of its limit the line uses; above 1 fails.
    pub(crate) fn usage(&self) -> f64 {
        match self.finding {
            Finding::Measured { value, limit } if self.criterion == Criterion::MinVelocity => {
                limit / value
            }
            Finding::Measured { value, limit } => value / limit,
            _ if self.passes => 0.0,
            _ if self.criterion == Criterion::Carries => f64::INFINITY,
            _ => 1.0 + f64::EPSILON,
        }
    }
}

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
    pub(crate) doubt: Option<Doubt>,
}

/// Another method that would fail a line which passes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Doubt {
    pub method: &'static About,
    /// Its friction over that of the line's own method.
    pub ratio: f64,
    pub broken: Check,
}

impl Assessment {
    /// Whether every check passes.
    pub fn passes(&self) -> bool {
        self.checks.iter().all(|check| check.passes)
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

    /// The greatest share of any limit that the case uses.
    pub(crate) fn usage(&self) -> f64 {
        self.checks.iter().map(Check::usage).fold(0.0, f64::max)
    }
}

/// Plugs surge in a rising pipe, so a riser must not pass by being made larger until it has them.
fn is_slugging(pattern: Pattern, flow: &Flow) -> bool {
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
    known: Known,
) -> impl Iterator<Item = Check> {
    let gradient = criteria
        .max_gradient
        .map(|limit| Check::measured(Criterion::Gradient, station.gradient, limit));
    let mach = criteria
        .max_mach
        .filter(|_| known != Known::Nothing)
        .map(|limit| Check::measured(Criterion::Mach, station.mach, limit));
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
    let check = |criterion, pattern, passes| Check {
        criterion,
        finding: Finding::Pattern(pattern),
        passes,
    };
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

/// Marches one case and checks it at every station, by its own method alone.
pub(crate) fn judge(
    segments: &[Segment],
    case: &Case,
    criteria: &Criteria,
    working: &mut Working,
) -> Result<Assessment> {
    criteria.validate()?;
    let profile = march(segments, case, working)?;
    let mut checks = vec![Check {
        criterion: Criterion::Carries,
        finding: Finding::Verdict,
        passes: profile.outcome.is_ok() && !profile.exceeds_source(case),
    }];
    if let (Ok(drop), Some(limit)) = (&profile.outcome, criteria.max_drop) {
        checks.push(Check::measured(Criterion::Drop, drop.total(), limit));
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
        for (index, station) in within.iter().enumerate() {
            station_checks(criteria, station, case.known).for_each(&mut keep_worst);
            if case.known == Known::Nothing && index > 0 {
                patterns.extend(patterns.last().copied());
                continue;
            }
            let pressure = if case.known == Known::Nothing { 0.0 } else { station.pressure };
            let flow = run.flow(pressure, &mut Working::unread())?;
            let is_end = index == 0 || index == within.len() - 1;
            let unread = &mut Working::unread();
            let pattern =
                case.pattern_map().pattern(&flow, if is_end { &mut *working } else { unread })?;
            pattern_checks(criteria, case, &flow, pattern)?.for_each(&mut keep_worst);
            if is_slugging(pattern, &flow) {
                greatest_force = Some(slug_force(&flow).max(greatest_force.unwrap_or(0.0)));
            }
            patterns.push(pattern);
        }
    }
    checks.sort_by_key(|check| check.criterion as i32);
    Ok(Assessment { profile, patterns, checks, slug_force: greatest_force, doubt: None })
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
    let flow = run.flow(pressure, working)?;
    if depth == Depth::Velocity {
        return Ok(broken(&mut velocity_checks(criteria, flow.mixture_velocity(), flow.rho_v2())));
    }
    if let Some(criterion) =
        broken(&mut station_checks(criteria, &run.station(pressure, working)?, case.known))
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
