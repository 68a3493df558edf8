//! The checks of a piping review, against published examples and hand calculations.

mod common;

use common::{GRAVITY, area, assert_near, stream};
use twophase::*;

const FOOT: f64 = 0.3048;
const POUND_PER_CUBIC_FOOT: f64 = 16.018_463;

/// From superficial velocities and densities.
fn flowing([vsl, vsg]: [f64; 2], [liquid, gas]: [f64; 2], bore: f64, known: Known) -> Case {
    let at =
        if let Known::Inlet(pressure) | Known::Outlet(pressure) = known { pressure } else { 0.0 };
    let fluid =
        [liquid * vsl * area(bore), gas * vsg * area(bore), liquid, gas, 3.4e-4, 1.8e-5, 0.06];
    Case::new(Fluid::given(stream(fluid), at).unwrap(), known)
}

fn asking(change: impl FnOnce(&mut Criteria)) -> Criteria {
    let mut criteria = Criteria::NONE;
    change(&mut criteria);
    criteria
}

/// A figure, and whether the line passes.
fn reviewed(line: &[Segment], case: &Case, criteria: Criteria, wanted: Figure) -> (f64, bool) {
    let assessment = assess(line, case, &criteria, &mut Working::new()).unwrap();
    (
        assessment.figures(line, case).find(|(figure, _)| *figure == wanted).unwrap().1,
        assessment.passes(),
    )
}

#[test]
fn the_likelihood_of_failure_is_the_guidelines_example_d2() {
    let mut line = [Segment::new(0.154_051, 10.0, 0.0)];
    let case = flowing([12f64.sqrt(), 0.0], [1000.0, 1.0], line[0].bore, Known::Nothing);
    let by = |support| {
        asking(|criteria| (criteria.max_lof, criteria.support) = (Some(0.5), Some(support)))
    };
    assert_eq!(
        assess(&line, &case, &by(Support::Stiff), &mut Working::new()).unwrap_err(),
        Error::Wall
    );
    line[0].wall = 0.007_112;
    let (lof, passes) = reviewed(&line, &case, by(Support::MediumStiff), Figure::Lof);
    assert_near(lof, 12_000.0 / 18_022.0, 1e-4);
    assert!(!passes);
    // A looser support can only be worse, in each of the guideline's ranges of size.
    for (bore, wall) in [(0.0525, 0.0039), (0.154, 0.0071), (0.3048, 0.0095), (0.743, 0.0095)] {
        (line[0].bore, line[0].wall) = (bore, wall);
        assert!(
            Support::ALL
                .iter()
                .map(|&class| reviewed(&line, &case, by(class), Figure::Lof).0)
                .is_sorted()
        );
    }
}

#[test]
fn sound_power_is_the_guidelines_example_d23() {
    let density = 1e5 * 21.75 / (8314.46 * 410.15);
    let gas = Fluid::given(stream([0.0, 53_482.0 / 3600.0, 0.0, density, 0.0, 1.5e-5, 0.0]), 1e5)
        .unwrap();
    let (mut line, case) = ([Segment::new(1.0, 0.0, 0.0)], Case::new(gas, Known::Outlet(1e5)));
    let mut criteria = asking(|criteria| criteria.max_sound_power = Some(155.0));
    let mut working = Working::new();
    assert_eq!(
        assess(&line, &case, &criteria, &mut working).unwrap().unapplied,
        [Criterion::SoundPower]
    );
    assert!(working.warnings().contains(Warnings::NOT_COUNTED));

    criteria.let_down_from = Some(99e5);
    let (ahead, passes) = reviewed(&line, &case, criteria, Figure::SoundPower);
    assert!((ahead - 164.7).abs() < 0.05 && !passes, "{ahead}");
    (line[0].parts, criteria.let_down_from) = (Parts::parse("valve dP=98 bar").unwrap(), None);
    assert_near(reviewed(&line, &case, criteria, Figure::SoundPower).0, ahead, 1e-9);
}

#[test]
fn sand_erosion_is_that_of_pysand() {
    let (line, case) =
        ([Segment::new(0.1, 10.0, 0.0)], flowing([15.0, 0.0], [333.3, 1.0], 0.1, Known::Nothing));
    let mut criteria = asking(|criteria| {
        (criteria.max_erosion_rate, criteria.sand_rate, criteria.sand_size) =
            (Some(1.0), Some(1e-3), Some(25e-5))
    });
    // 0.014322 mm for each tonne, in duplex of 7850 kg/m3.
    let expected = 0.014_322e-6 * 1e-3 * 7850.0 / 7800.0;
    assert_near(reviewed(&line, &case, criteria, Figure::ErosionRate).0, expected, 1e-3);
    criteria.sand_size = None;
    assert_near(reviewed(&line, &case, criteria, Figure::ErosionRate).0, expected / 0.3126, 1e-3);
}

#[test]
fn a_sharper_turn_erodes_no_less() {
    let case = flowing([15.0, 0.0], [333.3, 1.0], 0.1, Known::Nothing);
    let criteria = asking(|criteria| {
        (criteria.max_erosion_rate, criteria.sand_rate) = (Some(1.0), Some(1e-3))
    });
    let rate = |parts: &str| {
        let mut line = [Segment::new(0.1, 10.0, 0.0)];
        line[0].parts = Parts::parse(parts).unwrap();
        reviewed(&line, &case, criteria, Figure::ErosionRate).0
    };
    assert!(rate("LR elbow") < rate("elbow"));
    for sharper in
        ["square elbow", "LR elbow, mitre bend", "tee branch", "street elbow", "return bend"]
    {
        assert!(rate(sharper) >= rate("elbow"), "{sharper}");
    }
}

#[test]
fn fifty_cubic_metres_an_hour_vent_themselves_in_204_mm() {
    for (bore, vents) in [(0.2040, false), (0.2042, true)] {
        let case = flowing([50.0 / 3600.0 / area(bore), 0.0], [1000.0, 1.0], bore, Known::Nothing);
        let criteria = asking(|criteria| criteria.self_venting = true);
        assert_eq!(
            reviewed(&[Segment::new(bore, 5.0, -5.0)], &case, criteria, Figure::VentingVelocity).1,
            vents
        );
    }
}

#[test]
fn the_lifting_velocity_is_turners() {
    let densities = [67.0, 3.6098].map(|density| density * POUND_PER_CUBIC_FOOT);
    for (velocity, lifts) in [(2.3, false), (2.5, true)] {
        let case = flowing([0.01, velocity], densities, 0.1, Known::Nothing);
        let (least, passes) = reviewed(
            &[Segment::new(0.1, 5.0, 5.0)],
            &case,
            asking(|criteria| criteria.lifts_liquid = true),
            Figure::LiftingVelocity,
        );
        assert_near(least, 7.904 * FOOT, 2e-3);
        assert_eq!(passes, lifts);
    }
}

#[test]
fn a_slow_falling_line_slugs_severely_unless_its_riser_has_back_pressure() {
    let line = [Segment::new(0.05, 60.0, -3.0), Segment::new(0.05, 10.0, 10.0)];
    let criteria = asking(|criteria| criteria.no_severe_slugging = true);
    let case = flowing([0.1, 0.2], [1000.0, 2.3], 0.05, Known::Inlet(1.981e5));
    let (margin, passes) = reviewed(&line, &case, criteria, Figure::SluggingMargin);
    let void = 1.0 - march(&line, &case, &mut Working::new()).unwrap().stations[0].holdup;
    // Pots's number by hand is 0.792 at a void fraction of 0.85.
    assert_near(margin, 0.792 * 0.85 / void, 0.01);
    assert!(!passes);

    let pressed = flowing([0.1, 0.02], [1000.0, 9.2], 0.05, Known::Outlet(8e5));
    let (margin, passes) = reviewed(&line, &pressed, criteria, Figure::SluggingMargin);
    assert_near(margin, (8e5 + 1e4 * GRAVITY) / (1e3 * GRAVITY * void * 60.0 / 0.89), 0.02);
    assert!(passes);
}

#[test]
fn a_bump_or_a_gentle_foot_does_not_hide_severe_slugging() {
    let criteria = asking(|criteria| criteria.no_severe_slugging = true);
    let case = flowing([0.1, 0.2], [1000.0, 2.3], 0.05, Known::Inlet(1.981e5));
    let margin = |legs: &[(f64, f64)]| {
        let line: Vec<Segment> =
            legs.iter().map(|&(length, rise)| Segment::new(0.05, length, rise)).collect();
        reviewed(&line, &case, criteria, Figure::SluggingMargin).0
    };
    let plain = margin(&[(60.0, -3.0), (10.0, 10.0)]);
    assert_near(margin(&[(57.0, -2.9), (1.0, 0.001), (2.0, -0.1), (10.0, 10.0)]), plain, 0.03);
    assert_near(margin(&[(60.0, -3.0), (1.0, 0.2), (9.8, 9.8)]), plain, 0.03);
}

#[test]
fn a_lines_inventory_and_slugs_are_as_worked_by_hand() {
    let (line, mut case) = (
        [Segment::new(0.6096, 5000.0, 0.0)],
        flowing([1.0, 3.0], [800.0, 20.0], 0.6096, Known::Nothing),
    );
    (case.map, case.holdup) =
        (PatternMap::by_name("mandhane").ok(), HoldupMethod::by_name("no-slip").ok());
    let of = |line: &[Segment], figure| reviewed(line, &case, Criteria::NONE, figure).0;
    assert_near(of(&line, Figure::Inventory), 0.25 * area(0.6096) * 5000.0, 1e-12);
    assert_near(of(&line, Figure::SlugLength), 222.6, 1e-3);
    assert_near(of(&line, Figure::SlugFrequency), 0.0366, 2e-3);
    assert_near(of(&line, Figure::SlugVolume), area(0.6096) * 222.6 * 0.7453, 1e-3);
    assert_eq!(of(&[Segment::new(0.6096, 50.0, 0.0)], Figure::SlugLength), 50.0);
}
