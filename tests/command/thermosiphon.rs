//! A reboiler's loop, against the closed balance of a homogeneous mixture.

use crate::common::{GRAVITY, assert_near};
use crate::harness::*;

/// The liquid is at 500 bar, so that the vapour's density stays as given. Each K leaves out its pipe's own friction.
fn reboiler(level: f64, tubes: &str) -> Run {
    calc(&format!(
        "Line,Network,From,To,Method,Liquid level [m],Liquid density [kg/m3],Gas density [kg/m3],Liquid viscosity [cP],Gas viscosity [cP],Surface tension [mN/m],Latent heat [kJ/kg],\
         Heat gain [MW],Tube count,Bore [mm],Length [m],Rise [m],K,Roughness [mm],Outlet pressure [bara]\n\
         feed,R,column,foot,,{level},520,25,0.1,0.01,5,290,,,202.7,0,0,5,0,\n\
         tubes,R,foot,top,homogeneous-mcadams,,,,,,,,2,{tubes},0,\n\
         return,R,top,column,homogeneous-mcadams,,,,,,,,,,304.8,1,1,1.965,0,500\n"
    ))
}

/// By hand: 33.63 kg/s and 0.2050, with the tubes' contents at 207.7 kg/m3. Both bundles have 0.08 m2.
#[test]
fn the_circulation_is_that_of_the_closed_balance() {
    for tubes in ["1,319.154,3,3,3.9", "16,79.7885,3,3,3.49"] {
        let run = reboiler(3.5, tubes);
        run.lines.iter().for_each(|line| assert_near(number(line, "total_flow_kg_s"), 33.63, 2e-3));
        assert_near(number(&run.lines[2], "outlet_vapour_fraction"), 0.2050, 2e-3);
        assert_near(number(&run.lines[1], "elevation_pa"), 207.7 * GRAVITY * 3.0, 3e-3);
        assert_near(
            run.lines.iter().map(|line| number(line, "total_pa")).sum(),
            520.0 * GRAVITY * 3.5,
            1e-5,
        );
    }
}

#[test]
fn a_higher_level_circulates_more_and_too_low_a_one_nothing() {
    let at = |level| reboiler(level, "1,319.154,3,3,3.9");
    assert!(number(&at(2.5).lines[0], "total_flow_kg_s") < 30.0);
    assert!(at(0.1).lines.iter().all(|line| line["status"] == "fail"));
    assert_says(&at(0.1).lines[2], &["balance at no flow"]);
    assert_says(&at(4.5).lines[2], &["below the liquid level"]);
}

#[test]
fn values_that_were_filled_down_are_pointed_out() {
    let run = |feed: &str, back: &str| {
        calc(&format!(
            "Line,Network,From,To,Property model,Liquid level [m],Tube count,Heat gain [kW],Bore [mm],Length [m],Rise [m],Outlet pressure [bara]\n\
         F,R,c,a,propane,1,{feed},200,3,-3,\nT,R,a,b,,,200,900,21,3,3,\nB,R,b,c,,{back},300,2,2,10\n"
        ))
    };
    assert_says(&run(",", ",200,").lines[2], &["G4", "needs its Heat gain"]);
    assert_says(&run(",", "1,,").lines[2], &["Liquid level", "one level"]);
    assert_says(&run(",900", ",,").lines[2], &["duties were added"]);
}

/// Under vacuum, the head subcools the liquid so much that more flow means less boiling, and at first less loss (Ledinegg).
#[test]
fn several_balances_give_a_warning() {
    let run = calc(
        "Line,Network,From,To,Method,Property model,Liquid level [m],Tube count,Heat gain [kW],Bore [mm],Length [m],Rise [m],K,Outlet pressure [bara]\n\
         F,R,c,a,,steam,2,,,200,3,-3,1,\nT,R,a,b,homogeneous-mcadams,,,100,300,21,3,3,1,\nB,R,b,c,homogeneous-mcadams,,,,,80,3,0.7,1,0.2\n",
    );
    assert_says(&run.lines[2], &["more than one flow"]);
    assert!(
        !reboiler(3.5, "1,319.154,3,3,3.9").lines[2].to_string().contains("more than one flow")
    );
}

/// The manual's loop, with these cases, pressures and bases for its return.
fn butane(returns: &[&str], limit: &str) -> Run {
    let ends = "Return,E,Top,Column,,,,,304.8,4,2.2,riser first";
    let returns: Vec<String> =
        returns.iter().map(|own| format!("{ends},{own},{limit},no")).collect();
    calc(&format!(
        "Line,Network,From,To,Property model,Liquid level [m],Tube count,Heat gain [kW],Bore [mm],Length [m],Rise [m],Route,Case,Outlet pressure [barg],Design basis,Maximum velocity [m/s],Avoid slug flow\n\
         Feed,E,Column,Channel,n-butane,1.2,,,202.7,7,-3.3,riser first,,,,,\n\
         Tubes,E,Channel,Top,,,230,2000,21.2,3,3,,,,,,\n{}\n",
        returns.join("\n")
    ))
}

#[test]
fn a_case_circulates_the_same_beside_one_at_another_pressure() {
    let flow = |run: Run| {
        let summer = run.lines.iter().find(|line| line["case"] == "summer").unwrap();
        number(summer, "total_flow_kg_s")
    };
    assert_eq!(flow(butane(&["summer,9,", "winter,7,"], "")), flow(butane(&["summer,9,"], "")));
}

#[test]
fn a_cautious_loop_must_pass_at_its_best_estimate_too() {
    let [best, cautious] = [",9,", ",9,cautious"].map(|own| butane(&[own], ""));
    assert!(
        number(&cautious.lines[0], "total_flow_kg_s")
            < 0.95 * number(&best.lines[0], "total_flow_kg_s")
    );
    let [fast, slow] = [&best, &cautious].map(|run| number(&run.lines[2], "velocity_m_s"));
    let between = (0.5 * (fast + slow)).to_string();
    assert!(slow < 0.98 * fast);
    assert_eq!(butane(&[",9,cautious"], &between).lines[2]["status"], "fail");
}
