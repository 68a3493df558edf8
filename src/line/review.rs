//! Applies the checks of a piping review to a marched line.

use super::criteria::{Check, Criteria, Criterion, Finding};
use super::march::{Profile, Run, Station};
use super::{Case, Known, Segment};
use crate::base::numeric::{finite, positive};
use crate::base::status::{Error, Result};
use crate::base::working::Working;
use crate::flow::Flow;
use crate::pattern::Pattern;
use crate::review::sand::{self, Sand};
use crate::review::{acoustic, severe_slugging, turbulence, vertical};

/// In bores, where a segment lists no bend.
const LONG_RADIUS: f64 = 1.5;

/// The checks that one point decides.
pub(super) fn at_point(
    criteria: &Criteria,
    run: &Run,
    flow: &Flow,
    working: &mut Working,
) -> Result<impl Iterator<Item = Check> + use<>> {
    let (mut checks, segment) = ([None; 4], run.segment);
    if let Some((limit, support)) = criteria.max_lof.zip(criteria.support) {
        let lof = turbulence::likelihood_of_failure(
            flow,
            positive(segment.wall, Error::Wall)?,
            support,
            working,
        );
        checks[0] = Some(Check::measured(Criterion::Vibration, finite(lof)?, limit));
    }
    if let Some((limit, mass_flow)) = criteria.max_erosion_rate.zip(criteria.sand_rate) {
        let sand = Sand {
            mass_flow,
            diameter: criteria.sand_size,
            geometry: criteria.sand_geometry.unwrap_or(1.0),
        };
        let rate = sand::erosion(
            &run.at_narrowest(flow),
            sand,
            segment.parts.tightest_bend().unwrap_or(LONG_RADIUS),
            working,
        );
        checks[1] = Some(Check::measured(Criterion::SandErosion, finite(rate)?, limit));
    }
    if criteria.self_venting && segment.rise < 0.0 && flow.vsl > 0.0 {
        checks[2] = Some(Check::measured(
            Criterion::SelfVenting,
            flow.vsl,
            vertical::self_venting_velocity(flow.diameter),
        ));
    }
    if criteria.lifts_liquid && segment.rise > 0.0 && flow.is_two_phase() {
        positive(flow.surface_tension, Error::NeedsSurfaceTension)?;
        checks[3] = Some(Check::measured(
            Criterion::Lifting,
            flow.vsg,
            finite(vertical::lifting_velocity(flow))?,
        ));
    }
    Ok(checks.into_iter().flatten())
}

/// A line that carries its flow.
pub(super) struct Marched<'a> {
    pub segments: &'a [Segment],
    pub case: &'a Case,
    pub profile: &'a Profile,
    pub patterns: &'a [Pattern],
}

impl Marched<'_> {
    /// The checks that take the whole line.
    pub fn checks(&self, criteria: &Criteria) -> Result<Vec<Check>> {
        if (criteria.max_sound_power.is_some() || criteria.no_severe_slugging)
            && self.case.known == Known::Nothing
        {
            return Err(Error::NeedsPressure);
        }
        let mut checks = Vec::new();
        if let Some(limit) = criteria.max_sound_power {
            checks.extend(
                self.sound_power(criteria.source_pressure(self.case))?
                    .map(|power| Check::measured(Criterion::SoundPower, power, limit)),
            );
        }
        if criteria.no_severe_slugging {
            for riser in
                (1..self.segments.len()).filter(|&at| self.is_riser(at) && !self.is_riser(at - 1))
            {
                checks.extend(self.severe_slugging(riser)?.map(|check| check.in_segment(riser)));
            }
        }
        Ok(checks)
    }

    /// The sum over every let-down of gas, with nothing taken off for the pipe between them.
    fn sound_power(&self, source: Option<f64>) -> Result<Option<f64>> {
        let inlet = &self.profile.stations[0];
        let ahead = source.map(|source| (source, inlet.pressure, inlet.enthalpy));
        let within = self
            .profile
            .letdowns
            .iter()
            .map(|letdown| (letdown.upstream, letdown.downstream, letdown.enthalpy));
        let mut power = 0.0;
        for (upstream, downstream, enthalpy) in
            ahead.into_iter().chain(within).filter(|ends| ends.0 > ends.1)
        {
            let gas = self.case.fluid_at(enthalpy).stream(downstream, &mut Working::unread())?.gas;
            if gas.mass_flow > 0.0 {
                power += 10f64.powf(0.1 * acoustic::sound_power(gas, upstream, downstream));
            }
        }
        (power > 0.0).then(|| finite(10.0 * power.log10())).transpose()
    }

    fn is_riser(&self, at: usize) -> bool {
        self.segments[at].rise > std::f64::consts::FRAC_1_SQRT_2 * self.segments[at].length
    }

    fn stations_in(&self, segments: std::ops::Range<usize>) -> (&[Station], &[Pattern]) {
        let [first, end] = [segments.start, segments.end]
            .map(|at| self.profile.stations.partition_point(|one| one.segment < at));
        (&self.profile.stations[first..end], &self.patterns[first..end])
    }

    /// There is no check unless two phases fall somewhere ahead of the riser. A rise on the way is not
    /// trusted to part the gas behind it from the rest, though a valve or an orifice is.
    fn severe_slugging(&self, riser: usize) -> Result<Option<Check>> {
        let after_last = |is_it: &dyn Fn(&Segment) -> bool, before: usize| {
            self.segments[..before].iter().rposition(is_it).map_or(0, |at| at + 1)
        };
        let climb = after_last(&|segment| segment.rise < 0.0, riser);
        // One at the riser's foot leaves a line that could still fill.
        let start = after_last(&|segment| segment.parts.device.is_some(), climb.saturating_sub(1));
        let end = (riser..self.segments.len())
            .find(|&at| !self.is_riser(at))
            .unwrap_or(self.segments.len());
        let ((line, patterns), (above, _)) =
            (self.stations_in(start..riser), self.stations_in(riser..end));
        let falls = |station: &Station| self.segments[station.segment].rise < 0.0;
        let Some((foot, top)) = line.last().zip(above.last()).filter(|_| line.iter().any(falls))
        else {
            return Ok(None);
        };
        let flow = foot.flow(self.case, self.segments)?;
        if !flow.is_two_phase() {
            return Ok(None);
        }
        let is_layered = |(station, pattern): (&Station, &Pattern)| {
            falls(station) && matches!(pattern, Pattern::Stratified | Pattern::Wave)
        };
        if !line.iter().zip(patterns).any(is_layered) {
            return Ok(Some(Check::new(Criterion::SevereSlugging, Finding::Verdict, true)));
        }
        // The gas of the whole line counts, as a length of the last bore.
        let gas_length = line.windows(2).map(|pair| {
            let area = (self.segments[pair[0].segment].bore / flow.diameter).powi(2);
            area * (1.0 - 0.5 * (pair[0].holdup + pair[1].holdup))
                * (pair[1].distance - pair[0].distance)
        });
        let height = self.segments[climb..end].iter().map(|segment| segment.rise).sum();
        let margin = severe_slugging::margin(&flow, gas_length.sum(), height, top.pressure);
        Ok(Some(Check::measured(Criterion::SevereSlugging, finite(margin)?, 1.0)))
    }
}
