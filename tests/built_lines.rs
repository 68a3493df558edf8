//! Routes, sonic exits, reducers, valves and orifices. Expected values are from `fluids` 1.3.1,
//! CoolProp, closed forms and hand calculations, as each test says.

mod common;

use common::{GRAVITY, STEEL, area, assert_near, darcy, seeded, stream};
use proptest::prelude::*;
use twophase::*;

const WATER: [f64; 7] = [10.0, 0.0, 1000.0, 0.0, 1e-3, 0.0, 0.0];
/// At 3 barg.
const PLANT: [f64; 7] = [3000.0 / 3600.0, 0.5, 900.0, 3.0, 3e-4, 1.3e-5, 0.05];

fn given(fluid: [f64; 7], at: f64, known: Known) -> Case {
    let mut case = Case::new(Fluid::given(stream(fluid), at).unwrap(), known);
    case.sonic_exit = true;
    case
}

/// kg/s of an ideal gas of molar mass 20 at 320 K, with its outlet at `outlet`.
fn relief(flow: f64, outlet: f64) -> Case {
    given([0.0, flow, 0.0, 1e5 / SOUND_SQUARED, 0.0, 1.2e-5, 0.0], 1e5, Known::Outlet(outlet))
}
const SOUND_SQUARED: f64 = 8314.462618 * 320.0 / 20.0;

fn fitted(bore: f64, length: f64, parts: &str) -> Segment {
    let mut segment = Segment::new(bore, length, 0.0);
    segment.parts = Parts::parse(parts).unwrap();
    segment
}

fn profile(line: &[Segment], case: &Case) -> Profile {
    march(line, case, &mut Working::new()).unwrap()
}

fn total(line: &[Segment], case: &Case) -> f64 {
    profile(line, case).outcome.unwrap().total()
}

fn figure(line: &[Segment], case: &Case, wanted: Figure) -> f64 {
    let assessment = assess(line, case, &Criteria::NONE, &mut Working::new()).unwrap();
    assessment.figures(line, case).find(|(figure, _)| *figure == wanted).unwrap().1
}

/// The velocity heads of water that these parts lose in a pipe of no length.
fn heads(bore: f64, parts: &str, table: FittingTable) -> f64 {
    let mut case = given(WATER, 0.0, Known::Nothing);
    case.fitting_table = table;
    total(&[fitted(bore, 0.0, parts)], &case) / (0.5 * (10.0 / area(bore)).powi(2) / 1000.0)
}

#[test]
fn a_riser_equals_its_two_typed_segments() {
    let (level, riser) = (Segment::new(0.154, 198.0, 0.0), Segment::new(0.154, 2.0, 2.0));
    for known in [Known::Nothing, Known::Inlet(4e5), Known::Outlet(4e5)] {
        for (route, typed) in
            [(Route::RiserLast, [level, riser]), (Route::RiserFirst, [riser, level])]
        {
            let laid: Vec<Segment> = Segment::new(0.154, 200.0, 2.0).routed(route).collect();
            let case = given(PLANT, 4e5, known);
            assert_eq!(profile(&laid, &case).outcome, profile(&typed, &case).outcome);
        }
    }
}

#[test]
fn a_slope_that_would_slug_as_a_riser_is_warned_of_unless_it_is_said_to_be_one() {
    let (line, case) =
        (Segment::new(0.15405, 200.0, 2.0), given(PLANT, 401_325.0, Known::Inlet(401_325.0)));
    let verdict = |line: &[Segment]| {
        let mut working = Working::new();
        let passes = assess(line, &case, &Criteria::default(), &mut working).unwrap().passes();
        (passes, working.warnings().contains(Warnings::ROUTE_DECIDES))
    };
    let routed = |route| line.routed(route).collect::<Vec<_>>();
    assert_eq!(verdict(&[line]), (true, true));
    assert_eq!(verdict(&routed(Route::Slope)), (true, false));
    assert_eq!(verdict(&routed(Route::RiserLast)), (false, false));
}

/// The inlet pressure by `P1^2 - P2^2 = (G c)^2 [f L / D + 2 ln(P1 / P2)]`, from the greater of `G c` and `beyond`.
fn isothermal_inlet(flow: f64, bore: f64, heads: f64, beyond: f64) -> f64 {
    let critical = flow / area(bore) * SOUND_SQUARED.sqrt();
    let exit = critical.max(beyond);
    (0..500).fold(3.0 * exit, |inlet, _| {
        (exit * exit + critical * critical * (heads + 2.0 * (inlet / exit).ln())).sqrt()
    })
}

fn pipe_heads(flow: f64, bore: f64, length: f64) -> f64 {
    darcy(flow / area(bore) * bore / 1.2e-5, STEEL / bore) * length / bore
}

#[test]
fn a_sonic_gas_exit_is_that_of_fluids() {
    // A fixed Darcy factor of 0.017 over 30 m.
    let line = [fitted(0.1023, 0.0, &format!("K={}", 0.017 * 30.0 / 0.1023))];
    let case = relief(5.0, 101_325.0);
    assert_near(figure(&line, &case, Figure::ExitPressure), 2.2187e5, 1e-4);
    assert_near(total(&line, &case) + 101_325.0, 6.3045e5, 1e-4);
    assert_near(figure(&line, &case, Figure::SonicLoss), 2.2187e5 - 101_325.0, 2e-4);

    let mut as_released = case;
    as_released.sonic_exit = false;
    assert_eq!(profile(&line, &as_released).outcome.unwrap_err().cause, Cause::Choked);
}

#[test]
fn flashing_condensate_has_the_sonic_exit_that_coolprop_gives() {
    let mut case = Case::new(Fluid::condensate(2.0, 1e6, None).unwrap(), Known::Outlet(101_325.0));
    (case.sonic_exit, case.holdup) = (true, Some(HoldupMethod::by_name("no-slip").unwrap()));
    let line = [fitted(0.0525, 0.0, &format!("K={}", 0.02 * 20.0 / 0.0525))];
    assert_near(figure(&line, &case, Figure::ExitPressure), 1.610e5, 2e-3);
    assert_near(total(&line, &case) + 101_325.0, 4.201e5, 2e-3);
}

#[test]
fn as_the_outlet_pressure_falls_the_inlet_falls_smoothly_and_then_stays_put() {
    let steam = |outlet| {
        let mut case = Case::new(Fluid::condensate(2.0, 1e6, None).unwrap(), Known::Outlet(outlet));
        case.sonic_exit = true;
        case
    };
    let tail = [Segment::new(0.1023, 30.0, 0.0)];
    let widening = [fitted(0.1023, 10.0, "expander"), Segment::new(0.154, 5.0, 0.0)];
    type CaseAt<'a> = &'a dyn Fn(f64) -> Case;
    let cases: [(&[Segment], CaseAt); 3] = [
        (&tail, &|outlet| relief(5.0, outlet)),
        (&widening, &|outlet| relief(5.0, outlet)),
        (&[Segment::new(0.0525, 20.0, 0.0)], &steam),
    ];
    for (line, case) in cases {
        let inlets: Vec<f64> = (0..180)
            .map(|step| 4e5 - 2e3 * f64::from(step))
            .map(|outlet| outlet + total(line, &case(outlet)))
            .collect();
        for pair in inlets.windows(2) {
            assert!((-5.0..2.5e3).contains(&(pair[0] - pair[1])), "{pair:?}");
        }
        assert!(inlets[0] > 1.02 * inlets[179]);
        assert_near(inlets[160], inlets[179], 1e-5);
    }
}

#[test]
fn each_enlargement_is_tested_for_sonic_flow() {
    let line = [Segment::new(0.0525, 3.0, 0.0), Segment::new(0.1023, 5.0, 0.0)];
    let found = profile(&line, &relief(5.0, 101_325.0));
    let places: Vec<f64> = found.letdowns.iter().map(|one| one.distance).collect();
    assert_eq!(places, [3.0, 8.0]);
    let inlet = isothermal_inlet(5.0, 0.0525, pipe_heads(5.0, 0.0525, 3.0), 0.0);
    assert_near(found.outcome.unwrap().total() + 101_325.0, inlet, 1e-4);
}

#[test]
fn a_size_is_not_ruled_out_by_a_velocity_that_its_sonic_exit_never_reaches() {
    let mut criteria = Criteria::NONE;
    criteria.max_velocity = Some(1.01 * SOUND_SQUARED.sqrt());
    let duty = Duty::new(vec![Segment::new(0.0, 30.0, 0.0)], relief(5.0, 101_325.0), criteria);
    let pipes =
        [4.0, 6.0, 8.0].map(|nps| (NominalSize::from_nps(nps).unwrap(), Schedule::STANDARD));
    assert_eq!(select_size(&[duty], &pipes).unwrap().chosen.unwrap().0.nps(), 4.0);
}

#[test]
fn water_falls_between_equal_pressures_at_the_flow_that_balances_its_head() {
    // The flow that is given would leave a vacuum at the top.
    let line = [Segment::new(0.1, 100.0, -30.0)];
    let (factor, _) =
        flow_between(&line, &given(WATER, 0.0, Known::Nothing), 2e5, 2e5, &mut Working::new())
            .unwrap();
    let water = Phase { mass_flow: 10.0 * factor, ..stream(WATER).liquid };
    assert_near(100.0 * common::single_phase_loss(water, 0.1, STEEL), 3e4 * GRAVITY, 1e-6);
    let uphill = flow_between(
        &[Segment::new(0.1, 100.0, 10.0)],
        &given(WATER, 0.0, Known::Nothing),
        2.5e5,
        2e5,
        &mut Working::new(),
    );
    assert_eq!(uphill.unwrap_err(), Error::NoFlowPasses);
}

#[test]
fn a_reducer_adds_cranes_loss_and_its_recovery_counts_once() {
    let case = given(WATER, 0.0, Known::Nothing);
    let (head, s) = (0.5 * (10.0 / area(0.1023)).powi(2) / 1000.0, (0.1023f64 / 0.1541).powi(2));
    let joint =
        |from, to, parts| total(&[fitted(from, 0.0, parts), fitted(to, 0.0, "")], &case) / head;
    // K by fluids.
    for parts in
        ["reducer", "6x4 reducer", "concentric reducer 6\" x 4\" 30 deg", "reducer DN150xDN100"]
    {
        assert_near(joint(0.1541, 0.1023, parts), 1.0 - s * s + 0.11581, 1e-4);
    }
    assert_near(joint(0.1023, 0.1541, "expander"), -(1.0 - s * s - 0.21050), 1e-4);
    assert_near(joint(0.1023, 0.1541, "sudden enlargement"), -2.0 * s * (1.0 - s), 1e-9);
    assert_near(joint(0.1023, 0.1541, ""), -2.0 * s * (1.0 - s), 1e-9);
    assert_eq!(
        march(&[fitted(0.1, 1.0, "reducer")], &case, &mut Working::new()).unwrap_err(),
        Error::LoneReducer
    );
}

#[test]
fn fittings_by_crane_are_those_of_fluids() {
    // fluids has its own fit of fT, which is 0.01295 in NPS 12 and 0.01621 in NPS 4.
    assert_near(heads(0.3048, "10 LR elbow", FittingTable::Crane), 140.0 * 0.012945, 0.005);
    assert_near(
        heads(0.1023, "gate valve, mitre bend, 45 deg mitered elbow", FittingTable::Crane),
        83.0 * 0.016208,
        0.01,
    );
    assert_near(heads(0.1023, "reduced bore ball valve", FittingTable::Crane), 0.8451, 0.005);
    let valve = 340.0 * 0.016208 * (0.15405f64 / 0.10226).powi(4);
    assert_near(heads(0.15405, "4\" globe valve", FittingTable::Crane), valve, 0.01);
    let swages = heads(0.15405, "globe valve DN100, 2 reducers", FittingTable::Crane)
        - heads(0.15405, "NPS 4 globe valve", FittingTable::Crane);
    assert_near(swages, (0.11581 + 0.21050) * (0.15405f64 / 0.10226).powi(4), 0.002);
    for table in [FittingTable::Kern, FittingTable::Crane] {
        assert_eq!(
            heads(0.15405, "2 x 6 in gate valve", table),
            heads(0.15405, "2 gate valves", table)
        );
    }
}

#[test]
fn chisholms_multiplier_on_a_bend_is_his_equation() {
    let flow = 1000.0 * area(0.1);
    let mut case =
        given([0.9 * flow, 0.1 * flow, 800.0, 10.0, 1e-3, 1e-5, 0.02], 0.0, Known::Nothing);
    (case.fitting_table, case.chisholm_bends) = (FittingTable::Crane, true);
    let k = heads(0.1, "LR elbow", FittingTable::Crane);
    let b = 1.0 + 2.2 / (k * 3.5);
    let expected = k * 1e6 / 1600.0 * (1.0 + 79.0 * (b * 0.09 + 0.01));
    assert_near(total(&[fitted(0.1, 0.0, "LR elbow")], &case), expected, 1e-9);
}

fn kv_for(fluid: [f64; 7], inlet: f64, valve: &str) -> f64 {
    figure(&[fitted(1.0, 0.0, valve)], &given(fluid, inlet, Known::Inlet(inlet)), Figure::Kv)
}

#[test]
fn valves_are_sized_as_fluids_sizes_them() {
    let water = [96.54, 0.0, 965.4, 0.0, 3e-4, 0.0, 0.0];
    assert_near(kv_for(water, 6.8e5, "valve dP=4.6 bar"), 164.995, 2e-3);
    assert_near(kv_for(water, 6.8e5, "valve dP=4.6 bar, FL=0.6"), 226.175, 2e-3);
    // fluids takes the standard's constant for gas by volume, which is rounded otherwise.
    let gas = [0.0, 2.0, 0.0, 8.01816, 0.0, 1e-5, 0.0];
    assert_near(kv_for(gas, 1e6, "valve dP=3 bar xT=0.6 gamma=1.3"), 56.535, 3e-3);
    assert_near(kv_for(gas, 1e6, "valve dP=8 bar xT=0.6 gamma=1.3"), 51.059, 3e-3);
    let both = [19_000.0 / 3600.0, 1000.0 / 3600.0, 998.0, 11.9, 1e-3, 1.8e-5, 0.07];
    assert_near(kv_for(both, 1e6, "valve dP=3 bar"), 29.81, 2e-3);
}

#[test]
fn a_flashing_valve_chokes_near_coolprops_equilibrium_flux() {
    let case = Case::new(Fluid::steam(1.0, 0.05, 1e6).unwrap(), Known::Inlet(1e6));
    let kv = figure(&[fitted(1.0, 0.0, "valve dP=7 bar")], &case, Figure::Kv);
    // Omega is a fit, and ours is taken at constant enthalpy.
    assert_near(1.0 / (1.963e-5 * 0.9 * kv), 4370.0, 0.02);
    let too_small = [fitted(1.0, 0.0, &format!("Kv={}", 0.99 * kv))];
    assert_eq!(profile(&too_small, &case).outcome.unwrap_err().cause, Cause::Device);

    // Water at 150 deg C boils at 4.761 bar and weighs 917.3 kg/m3, so it chokes there.
    let subcooled =
        Case::new(Fluid::condensate(1.0, 1e6, Some(423.15)).unwrap(), Known::Inlet(1e6));
    let kv = figure(&[fitted(1.0, 0.0, "valve dP=8 bar")], &subcooled, Figure::Kv);
    assert_near(1.0 / (1.963e-5 * 0.9 * kv), (2.0 * 917.3 * (1e6 - 4.761e5f64)).sqrt(), 0.01);
}

#[test]
fn an_orifice_loses_what_fluids_and_simpson_give() {
    assert_near(heads(0.1, "orifice 50 mm", FittingTable::Kern), 29.457, 1e-4);
    let orifice = [fitted(0.1, 0.0, "50 mm restriction orifice")];
    let gas = given([0.0, 2.519_100, 0.0, 11.6, 0.0, 1.8e-5, 0.0], 1e6, Known::Inlet(1e6));
    assert_near(total(&orifice, &gas), 146_145.5, 1e-5);
    let slow = given([0.09, 0.01, 800.0, 10.0, 1e-3, 1e-5, 0.02], 1e7, Known::Inlet(1e7));
    assert_near(total(&orifice, &slow), 5.265 * 29.457 * (0.1 / area(0.1)).powi(2) / 1600.0, 1e-3);
}

#[test]
fn air_through_a_thin_plate_follows_perrys_coefficients() {
    for ratio in [0.9f64, 0.7, 0.5, 0.3, 0.1] {
        let perry = [0.8414, -0.1002, 0.8415, -3.9, 4.6001, -1.6827]
            .iter()
            .rev()
            .fold(0.0, |sum, term| sum * ratio + term);
        let throat = ratio.max(0.5283);
        let ideal = (7.0 * 11.6e6 * (throat.powf(2.0 / 1.4) - throat.powf(2.4 / 1.4))).sqrt();
        let air = given([0.0, 1.0, 0.0, 11.6, 0.0, 1.8e-5, 0.0], 1e6, Known::Inlet(1e6));
        let plate = [fitted(1.0, 0.0, &format!("orifice dP={} bar", 10.0 * (1.0 - ratio)))];
        assert_near(1.0 / area(figure(&plate, &air, Figure::OrificeBore)), perry * ideal, 0.05);
    }
}

#[test]
fn a_valves_capacity_has_no_jump_from_water_to_steam() {
    let kv = |quality| {
        let case = Case::new(Fluid::steam(1.0, quality, 1e6).unwrap(), Known::Inlet(1e6));
        figure(&[fitted(1.0, 0.0, "valve dP=8 bar")], &case, Figure::Kv)
    };
    assert_eq!(common::jumps(kv, 1e-4, 0.999_999), []);
    assert_near(kv(0.999_999), kv(1.0), 1e-4);
}

#[test]
fn a_narrow_fitting_is_checked_in_its_own_bore() {
    let line = |parts| [fitted(0.2027, 10.0, parts)];
    let assessed = |flow, parts| {
        assess(&line(parts), &relief(flow, 101_325.0), &Criteria::default(), &mut Working::new())
    };
    assert_eq!(assessed(2.2, "2\" ball valve, 2 reducer").unwrap_err(), Error::SonicFitting);
    assert_eq!(assessed(2.2, "expander 2x8").unwrap_err(), Error::SonicFitting);
    assert!(
        assessed(0.5, "").unwrap().passes() && !assessed(0.5, "expander 2x8").unwrap().passes()
    );
    // At the valve's own size the reducers fall away.
    assert_eq!(
        heads(0.0779, "3\" globe valve, 2 reducer", FittingTable::Kern),
        heads(0.0779, "globe valve", FittingTable::Kern)
    );
}

#[test]
fn a_device_acts_at_the_end_of_its_segment() {
    let case = given([0.0, 1.0, 0.0, 10.0, 0.0, 1e-5, 0.0], 1e6, Known::Inlet(1e6));
    let (pipe, valve) = (fitted(0.1, 100.0, ""), fitted(0.1, 0.0, "Cv=46"));
    let together = total(&[fitted(0.1, 100.0, "Cv=46")], &case);
    assert_near(together, total(&[pipe, valve], &case), 1e-9);
    assert!((together / total(&[valve, pipe], &case) - 1.0).abs() > 1e-3);
}

#[test]
fn parts_are_read_as_people_type_them_or_refused_with_a_cure() {
    let same = [
        ("Kv=40", "1 control valve Kv = 40"),
        ("Kv=40", "4\" valve Kvs=40,0"),
        ("Cv=46 FL=0.8", "level valve Cv=46, FL=0,8"),
        ("orifice 63.5 mm", "1 x RO 2-1/2\""),
        ("orifice 60 mm", "orifice plate bore=60mm"),
        ("2 x 1.5\" elbow", "2 1½ inch elbows"),
        ("expander 4x6", "4\"x6\" eccentric reducer"),
        ("reducer 6x4, expander 6x4", "2 x 150x100 reducers"),
    ];
    for (plain, typed) in same {
        assert_eq!(Parts::parse(typed), Ok(Parts::parse(plain).unwrap()), "{typed}");
    }
    let refused = [
        ("Kv=40, Cv=20", "own segment"),
        ("2 x Kv=40", "own segment"),
        ("2 orifice 60 mm", "own segment"),
        ("Kv=40, orifice 60 mm", "own segment"),
        ("control valve", "Cv=46"),
        ("CV 101", "Cv=46"),
        ("Cv=46 Cd=0.7", "for an orifice"),
        ("orifice", "no size"),
        ("orifice 60", "orifice 60 mm"),
        ("valve dP=2", "dP=2 bar"),
        ("dP=2 bar", "what takes"),
        ("Kv=0", "above zero"),
        ("Kv=-4", "Kv=40"),
        ("Cv=1,200", "thousands"),
        ("Kv=40 FL=90", "at most 1"),
        ("2 elbow Kv=40", "comma"),
        ("Kv=40 K=2", "comma"),
        ("2 1/2\" gate valve", "count or a part"),
        ("7\" gate valve", "not a nominal size"),
        ("6\" reducer", "6x4"),
        ("reducer 6x6", "one size twice"),
    ];
    for (typed, cure) in refused {
        let message = Parts::parse(typed).expect_err(typed).to_string();
        assert!(message.contains(cure), "{typed}: {message}");
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn an_isothermal_gas_follows_the_closed_form_sonic_or_not(
        flow in 0.5..20.0f64, bore in 0.05..0.3f64, length in 0.1..300.0f64, outlet in 2e4..5e5f64,
    ) {
        let line = [Segment::new(bore, length, 0.0)];
        let inlet = isothermal_inlet(flow, bore, pipe_heads(flow, bore, length), outlet);
        assert_near(outlet + total(&line, &relief(flow, outlet)), inlet, 3e-4);
        let (factor, _) = flow_between(&line, &relief(1.0, outlet), inlet, outlet, &mut Working::new()).unwrap();
        assert_near(factor, flow, 1e-3);
    }

    #[test]
    fn a_device_that_is_sized_for_a_drop_takes_it_from_either_end(
        flow in 0.1..3.0f64, quality in 0.0..1.0f64, share in 0.01..0.9f64, is_valve: bool, flashes: bool,
    ) {
        let mixture = [flow * (1.0 - quality), flow * quality, 800.0, 20.0, 1e-3, 1e-5, 0.02];
        let fluid = if flashes { Fluid::steam(flow, quality.powi(3), 2e6) } else { Fluid::given(stream(mixture), 2e6) }.unwrap();
        let (kind, wanted) = if is_valve { ("valve", Figure::Kv) } else { ("orifice", Figure::OrificeBore) };
        let (forward, drop) = (Case::new(fluid.clone(), Known::Inlet(2e6)), 2e6 * share);
        let sizing = [fitted(0.3, 0.0, &format!("{kind} dP={drop} Pa"))];
        let size = figure(&sizing, &forward, wanted);
        let line = [fitted(0.3, 0.0, &if is_valve { format!("Kv={size}") } else { format!("orifice {size} m") })];
        assert_near(total(&line, &Case::new(fluid, Known::Outlet(2e6 - drop))), drop, 1e-6);
        if !profile(&sizing, &forward).letdowns[0].is_choked {
            assert_near(total(&line, &forward), drop, 1e-6);
        }
    }
}

const OIL: [f64; 7] = [5.0, 0.0, 950.0, 0.0, 0.4, 0.0, 0.0];

#[test]
fn a_fitting_of_another_size_loses_what_it_would_in_pipe_of_that_size() {
    let small = NominalSize::from_nps(4.0).unwrap().bore(Schedule::STANDARD).unwrap();
    // Hagen and Poiseuille's 128 mu L Q / (pi D^4), over 340 bores.
    let by_hand = 128.0 * 0.4 * 340.0 * (5.0 / 950.0) / (std::f64::consts::PI * small.powi(3));
    let [narrow, plain] = [(0.154, "4\" globe valve"), (small, "globe valve")]
        .map(|(bore, parts)| [fitted(bore, 0.0, parts)]);
    assert_near(total(&narrow, &given(OIL, 0.0, Known::Nothing)), by_hand, 1e-9);
    let mixed = given(PLANT, 0.0, Known::Nothing);
    assert_near(total(&narrow, &mixed), total(&plain, &mixed), 1e-9);
}

#[test]
fn a_loss_that_takes_the_flow_as_turbulent_warns_if_it_is_laminar() {
    for (fluid, parts, table, warns) in [
        (OIL, "Kv=100", FittingTable::Kern, true),
        (OIL, "globe valve", FittingTable::Crane, true),
        (OIL, "globe valve", FittingTable::Kern, false),
        (WATER, "globe valve, Kv=100", FittingTable::Crane, false),
    ] {
        let (mut case, mut working) = (given(fluid, 5e5, Known::Inlet(5e5)), Working::new());
        case.fitting_table = table;
        march(&[fitted(0.154, 1.0, parts)], &case, &mut working).unwrap();
        assert_eq!(working.warnings().contains(Warnings::OUT_OF_RANGE), warns, "{parts}");
    }
}
