//! Criteria, size selection and the largest flow, against hand calculations and exhaustive search.

mod common;

use common::{area, assert_near, seeded, stream};
use proptest::prelude::*;
use twophase::*;

fn case(m_liquid: f64, m_gas: f64) -> Case {
    let fluid =
        Fluid::given(stream([m_liquid, m_gas, 800.0, 5.0, 1e-3, 1.2e-5, 0.025]), 5e5).unwrap();
    let mut case = Case::new(fluid, Known::Inlet(5e5));
    case.method = GradientMethod::by_name("baker").unwrap();
    case
}

fn assessed(bore: f64, case: &Case, criteria: &Criteria) -> Assessment {
    assess(&[Segment::new(bore, 0.0, 0.0)], case, criteria, &mut Working::new()).unwrap()
}

fn select(cases: &[Case], criteria: Criteria) -> Selection {
    let duty = |case: &Case| Duty::new(vec![Segment::new(0.0, 50.0, 0.0)], case.clone(), criteria);
    let pipes: Vec<_> = NominalSize::usual().map(|size| (size, Schedule::STANDARD)).collect();
    select_size(&cases.iter().map(duty).collect::<Vec<_>>(), &pipes).unwrap()
}

#[test]
fn each_criterion_reports_its_hand_calculated_value_and_limit() {
    let mut criteria = Criteria::default();
    (criteria.min_velocity, criteria.max_velocity) = (Some(20.0), Some(30.0));
    let assessment = assessed(0.1, &case(3.0, 0.4), &criteria);
    let velocity = (3.0 / 800.0 + 0.4 / 5.0) / area(0.1);
    let density = 3.4 / area(0.1) / velocity;
    let expected = [
        (Criterion::RhoV2, density * velocity * velocity, 15_000.0, true),
        (Criterion::Erosion, velocity, 122.0 / density.sqrt(), true),
        (Criterion::MinVelocity, velocity, 20.0, false),
        (Criterion::MaxVelocity, velocity, 30.0, true),
        (Criterion::Mach, 3.4 / area(0.1) / (5e5f64 * 5.0 * 3.4 / 0.4).sqrt(), 0.5, true),
    ];
    for (criterion, expected_value, expected_limit, passes) in expected {
        let check = assessment.checks.iter().find(|check| check.criterion == criterion).unwrap();
        let Finding::Measured { value, limit } = check.finding else { panic!("{check:?}") };
        assert_near(value, expected_value, 1e-5);
        assert_near(limit, expected_limit, 1e-3);
        assert_eq!(check.passes, passes, "{criterion:?}");
    }
}

#[test]
fn a_riser_cannot_escape_slugs_by_growing_until_they_are_plugs() {
    let mut case = case(6.0, 0.01);
    case.method = GradientMethod::auto();
    for (rise, passes) in [(0.0, true), (5.0, false)] {
        let line = [Segment::new(0.1, 10.0, rise)];
        let assessment = assess(&line, &case, &Criteria::default(), &mut Working::new()).unwrap();
        assert_eq!((assessment.patterns[0], assessment.passes()), (Pattern::Plug, passes));
    }
}

#[test]
fn slug_flow_fails_and_gives_the_force_on_a_bend() {
    let assessment = assessed(0.1, &case(3.0, 0.03), &Criteria::default());
    assert_eq!(assessment.patterns[0], Pattern::Slug);
    assert!(!assessment.passes());
    let velocity = (3.0 / 800.0 + 0.03 / 5.0) / area(0.1);
    let force = 2.0 * 2.0 * 800.0 * area(0.1) * velocity * velocity * 45f64.to_radians().sin();
    assert_near(assessment.slug_force.unwrap(), force, 1e-9);
}

#[test]
fn the_turndown_rule_looks_at_half_the_flow() {
    let mut criteria = Criteria::NONE;
    criteria.annular_at_turndown = true;
    assert!(assessed(0.1, &case(3.0, 0.4), &criteria).passes());
    let marginal = assessed(0.17, &case(3.0, 0.4), &criteria);
    assert_eq!(marginal.patterns[0], Pattern::Annular);
    assert!(!marginal.passes());
}

/// 20 kg/s at 800 kg/m3 needs 103.0 mm for 3 m/s, and NPS 4 has 102.3.
#[test]
fn the_largest_case_governs_a_velocity_limit() {
    let mut criteria = Criteria::NONE;
    criteria.max_velocity = Some(3.0);
    let selection = select(&[case(5.0, 0.0), case(20.0, 0.0), case(10.0, 0.0)], criteria);
    assert_eq!(selection.chosen.unwrap().0.nps(), 6.0);
    assert_eq!(selection.governing, Some(1));
}

#[test]
fn criteria_that_conflict_are_both_named() {
    let mut criteria = Criteria::NONE;
    (criteria.min_velocity, criteria.max_velocity) = (Some(2.0), Some(3.0));
    let selection = select(&[case(20.0, 0.0)], criteria);
    assert_eq!(selection.chosen, None);
    for rejection in selection.rejected {
        let expected = if rejection.size.nps() <= 4.0 {
            Criterion::MaxVelocity
        } else {
            Criterion::MinVelocity
        };
        assert_eq!(rejection.criterion, expected);
    }
}

/// Hagen-Poiseuille: `Q = pi D^4 dP / (128 mu L)`.
#[test]
fn the_largest_laminar_flow_is_poiseuilles() {
    let oil = Fluid::given(stream([1.0, 0.0, 900.0, 0.0, 0.5, 0.0, 0.0]), 0.0).unwrap();
    let (oil, working) = (Case::new(oil, Known::Nothing), &mut Working::new());
    let factor = largest_flow(&[Segment::new(0.05, 100.0, 0.0)], &oil, 2e5, working).unwrap();
    assert_near(
        factor,
        900.0 * std::f64::consts::PI * 0.05f64.powi(4) * 2e5 / (128.0 * 0.5 * 100.0),
        1e-8,
    );
    assert_eq!(
        largest_flow(&[Segment::new(0.05, 100.0, 100.0)], &oil, 2e5, working),
        Err(Error::NoFlowPasses)
    );
}

#[test]
fn the_largest_flow_in_a_riser_is_the_upper_of_two() {
    let (riser, slow) = ([Segment::new(0.1, 30.0, 30.0)], case(0.03, 0.004));
    let total = |factor: f64| {
        let scaled = case(0.03 * factor, 0.004 * factor);
        march(&riser, &scaled, &mut Working::new()).unwrap().outcome.unwrap().total()
    };
    assert!(total(1.0) > 7e4, "the riser is too heavy at the flow given");
    let factor = largest_flow(&riser, &slow, 7e4, &mut Working::new()).unwrap();
    assert_near(total(factor), 7e4, 1e-6);
    // Baker's pattern changes within this riser, and where the steps fall about that must not matter.
    for nudge in (0..40).map(|step| 1.0 + 1e-9 * 1.15f64.powi(step)) {
        assert_near(total(nudge * factor), 7e4, 1e-6);
    }
    assert!(total(1.01 * factor) > 7e4 && total(0.99 * factor) < 7e4);
}

#[test]
fn choking_can_limit_the_largest_flow_before_the_drop_does() {
    let mut working = Working::new();
    largest_flow(&[Segment::new(0.1, 5.0, 0.0)], &case(3.0, 0.4), 4.9e5, &mut working).unwrap();
    assert!(working.warnings().contains(Warnings::BOUNDED));
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_choice_is_the_first_that_an_exhaustive_check_passes(log_liquid in -1.0..2.0f64, log_gas in -2.0..1.0f64) {
        let cases = [0.5, 1.0].map(|share| case(share * 10f64.powf(log_liquid), share * 10f64.powf(log_gas)));
        let passes = |size: &NominalSize| {
            let line = [Segment::new(size.bore(Schedule::STANDARD).unwrap(), 50.0, 0.0)];
            cases.iter().all(|case| assess(&line, case, &Criteria::default(), &mut Working::new()).unwrap().passes())
        };
        prop_assert_eq!(select(&cases, Criteria::default()).chosen.map(|(size, _)| size), NominalSize::usual().find(passes));
    }
}

/// 2.2 kg/s of gas at 1.2 kg/m3 has a rho v2 of 178 kPa in 78 mm, and 12 kPa in 154 mm. Mach 0.7 is 50 kPa at one atmosphere.
#[test]
fn a_mach_limit_that_cannot_be_checked_warns_where_it_might_be_broken() {
    let gas = Fluid::given(stream([0.0, 2.2, 0.0, 1.2, 0.0, 1.8e-5, 0.0]), 0.0).unwrap();
    let warnings = |bore, limit| {
        let (mut criteria, mut working) = (Criteria::NONE, Working::new());
        criteria.max_mach = Some(limit);
        let case = Case::new(gas.clone(), Known::Nothing);
        assess(&[Segment::new(bore, 12.0, 0.0)], &case, &criteria, &mut working).unwrap();
        working.warnings()
    };
    assert_eq!(warnings(0.078, 0.7), Warnings::NOT_COUNTED);
    assert_eq!(warnings(0.154, 0.7), Warnings::NONE);
    assert_eq!(warnings(0.078, 70.0), Warnings::UNUSUAL_INPUT);
}
