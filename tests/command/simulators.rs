//! One three-phase stream in the layouts that simulators write, each against the same line typed plainly.

use crate::books::{book, sheet};
use crate::common::assert_near;
use crate::harness::*;

const LIST: &str = "Line,Stream,NPS,Schedule,Length [m]\nA,S1,6,40,70";

fn plain(water: &str) -> Run {
    calc(&format!(
        "{PROPERTIES},Water flow [kg/h],Water density [kg/m3],Water viscosity [cP],Inlet pressure [bara],NPS,Schedule,Length [m]\n\
         A,30000,6000,690,13,0.35,0.011,15,{water},14,6,40,70"
    ))
}

fn wet() -> Run {
    plain("4000,990,0.6")
}

const ASPEN: &str = "Material,,,\nStream Name,Units,S0,S1\nDescription,,,\nFrom,,B0,B1\nStream Class,,CONVEN,CONVEN\nCost Flow,$/hr,,\n\
    MIXED Substream,,,\nPhase,,Liquid Phase,\nTemperature,C,20,40\nPressure,bar,3,14\nMolar Vapor Fraction,,0,0.31\nMass Vapor Fraction,,0,0.15\n\
    Mass Liquid Fraction,,1,0.85\nMass Solid Fraction,,0,0\nMolar Enthalpy,kcal/mol,-1,-2\nMolar Density,kmol/cum,55,1.7\nMass Density,kg/cum,998,78\n\
    Average MW,,18,44\nMole Flows,kmol/hr,5,909\nWATER,kmol/hr,5,222\nMETHANE,kmol/hr,0,687\nMole Fractions,,,\nWATER,,1,0.24\n\
    Mass Flows,kg/hr,90,40000\nWATER,kg/hr,90,4010\nMETHANE,kg/hr,0,35990\nVolume Flow,l/min,1.5,8484\n\
    Vapor Phase,,,\nMass Density,kg/cum,,13\nMole Fractions,,,\nWATER,,,\nMass Flows,kg/hr,,6000\nWATER,kg/hr,,10\n\"Viscosity, mixture\",cP,,0.011\n\
    Liquid Phase,,,\nMass Density,kg/cum,998,715\nMass Flows,kg/hr,90,34000\n\"Viscosity, mixture\",cP,1,0.37\n\
    1st liquid,,,\nMass Density,kg/cum,998,690\nMass Flows,kg/hr,90,30000\n\"Viscosity, mixture\",N-sec/sqm,0.001,0.00035\n\"Surface tension, mixture\",dyne/cm,72,15\n\
    2nd liquid,,,\nMass Density,gm/cc,,0.99\nMass Flows,kg/hr,,4000\n\"Viscosity, mixture\",cP,,0.6\n\"Surface tension, mixture\",dyne/cm,,69";

const DWSIM: &str = "Object,S1,\nTemperature,40,C\nPressure,14,bar\nMass Flow,40000,kg/h\nMolar Flow,909,kmol/h\nDensity (Mixture),78,kg/m3\n\
    Energy Flow,-5,kW\nMass Flow (Mixture) / Water,4400,kg/h\nMolar Fraction (Vapor),0.31,\nMass Flow (Vapor),6000,kg/h\nDensity (Vapor),13,kg/m3\n\
    Kinematic Viscosity (Vapor),8.5E-07,m2/s\nDynamic Viscosity (Vapor),1.1E-05,Pa.s\nMass Flow (Overall Liquid),34000,kg/h\nDensity (Overall Liquid),715,kg/m3\n\
    Mass Flow (Liquid 1),30000,kg/h\nDensity (Liquid 1),690,kg/m3\nDynamic Viscosity (Liquid 1),0.00035,Pa.s\n\
    Mass Flow (Liquid 2),4000,kg/h\nDensity (Liquid 2),990,kg/m3\nDynamic Viscosity (Liquid 2),0.0006,Pa.s\nSurface Tension (Overall Liquid),0.015,N/m";

const BESIDE_ITS_PHASES: &str = "Stream Name,S1,Vapour Phase,Liquid Phase,Aqueous Phase\nVapour / Phase Fraction,0.31,0.31,0.45,0.24\n\
    Pressure [kPa],1400 *,1400,1400,1400\nMass Flow [kg/h],40000,6000,30000,4000\nStd Ideal Liq Vol Flow [m3/h],66,18,44,4\n\
    Act. Gas Flow [ACT_m3/h],461.5,461.5,<empty>,<empty>\nAct. Liq. Flow [m3/s],0.0132,0,0.0121,0.0011\nStd. Gas Flow [STD_m3/h],21500,6660,9600,5240\n\
    Mass Density [kg/m3],78,13,690,990\nViscosity [cP],<empty>,0.011,0.35,0.6\nSurface Tension [dyne/cm],<empty>,<empty>,15,69";

const ROW_PER_PHASE: &str = "Stream,Phase,Pressure,Mass Flow,Mass Density,Viscosity,Surface Tension\n,,bara,kg/h,kg/m3,cP,dyne/cm\n\
    S0,Liquid,3,90,998,1,72\nS1,Overall,14,40000,78,,\n,Vapour Phase,14,6000,13,0.011,\nS1,Light Liquid,14,30000,690,0.35,15\n,Heavy Liquid,14,4000,990,0.6,69";

const SECTIONS_AT_THE_SIDE: &str = "Phase,Property,Unit,S1\nOverall,Pressure,bara,14\n,Mass flow,t/h,40\nVapour,Mass flow,kg/h,6000\n,Density,kg/m3,13\n,Viscosity,cP,0.011\n\
    Liquid,Mass flow,kg/h,30000\n,Density,kg/m3,690\n,Viscosity,cP,0.35\n,Surface tension,mN/m,15\nAqueous,Mass flow,kg/h,4000\n,Density,kg/m3,990\n,Viscosity,cP,0.6";

#[test]
fn every_layout_gives_the_plain_lines_result() {
    let in_blocks = format!(
        "{}\n\nMaterial Streams (continued)\n{DWSIM}",
        DWSIM.replace("S1", "S0").replace("0000", "000")
    );
    let numbered_the_other_way =
        DWSIM.replace("Liquid 1", "#").replace("Liquid 2", "Liquid 1").replace('#', "Liquid 2");
    let layouts = [
        ASPEN,
        DWSIM,
        BESIDE_ITS_PHASES,
        ROW_PER_PHASE,
        SECTIONS_AT_THE_SIDE,
        &in_blocks,
        &numbered_the_other_way,
        &DWSIM.replace("Object", "Case 7"),
    ];
    for streams in layouts {
        println!("{}", &streams[..30]);
        assert_same_results(&calc_with_streams(LIST, streams), &wet());
    }
}

#[test]
fn a_stream_may_be_spread_over_sheets_or_have_one_for_each_case() {
    let conditions = "Name,Pressure [bara],Mass flow [kg/h],Molecular weight\nS1,14,36000,44";
    let phases = |gas: u32| {
        format!(
            "Stream,Phase,Mass flow [kg/h],Density [kg/m3],Viscosity [cP],Surface tension [mN/m]\nS1,Vapour,{gas},13,0.011,\nS1,Liquid,30000,690,0.35,15"
        )
    };
    let folder = Folder::with("list.csv", LIST);
    folder
        .write("hmb.xlsx", book([sheet("Conditions", conditions), sheet("Phases", &phases(6000))]));
    assert_same_results(&folder.calc("list.csv", &["--streams", "hmb.xlsx"]), &plain(",,"));

    folder.write(
        "list.csv",
        "Line,Case,Stream,Inlet pressure [bara],NPS,Schedule,Length [m]\nA,normal,S1,14,6,40,70",
    );
    folder
        .write("hmb.xlsx", book([sheet("Winter", &phases(9000)), sheet("Normal", &phases(6000))]));
    assert_same_results(&folder.calc("list.csv", &["--streams", "hmb.xlsx"]), &plain(",,"));
    folder
        .write("hmb.xlsx", book([sheet("Winter", &phases(9000)), sheet("Summer", &phases(6000))]));
    assert_finds(
        &folder.calc("list.csv", &["--streams", "hmb.xlsx"]).lines[0],
        "contradiction",
        "C2",
    );
}

#[test]
fn a_liquid_that_is_not_understood_is_never_lost() {
    let renamed = DWSIM.replace("Liquid 2", "Fase 3");
    assert_eq!(calc_with_streams(LIST, &renamed).lines[0]["status"], "error");
    let without_totals = renamed
        .replace("Mass Flow,40000,kg/h\nMolar Flow,909,kmol/h\n", "")
        .replace("Mass Flow (Overall Liquid),34000,kg/h\n", "");
    assert_finds(&calc_with_streams(LIST, &without_totals).lines[0], "possible-input", "B16");
}

#[test]
fn what_an_export_lacks_is_named_and_taken_from_the_row() {
    let export = "Name,Unit,S1\nMass Vapor Fraction,,0.16666666666666666\nPressure,bara,14\nMass Flows,kg/hr,36000\nMass Density,kg/cum,71\nVapor Phase\nMass Density,kg/cum,13\nLiquid Phase\nMass Density,kg/cum,690";
    assert_says(
        &calc_with_streams(LIST, export).lines[0],
        &["liquid viscosity, gas viscosity and surface tension", "\"S1\" in streams.csv"],
    );
    let list = LIST
        .replace('\n', ",Liquid viscosity [cP],Gas viscosity [cP],Surface tension [mN/m]\n")
        + ",0.35,0.011,15";
    assert_same_results(&calc_with_streams(&list, export), &plain(",,"));
}

#[test]
fn a_mole_fraction_parts_a_total_only_with_both_molecular_weights() {
    let export = "Stream,S1\nVapour fraction,0.5\nPressure [bara],14\nMolar flow [kmol/h],600\nMW,60\nVapour MW,20\nVapour density [kg/m3],13\nLiquid density [kg/m3],690\n\
                  Vapour viscosity [cP],0.011\nLiquid viscosity [cP],0.35\nSurface tension [mN/m],15";
    assert_same_results(&calc_with_streams(LIST, export), &plain(",,"));
    assert_says(
        &calc_with_streams(LIST, &export.replace("Vapour MW,20\n", "")).lines[0],
        &["by moles"],
    );
}

/// 1000 kmol/h is 22,414 Nm3/h, 23,645 Sm3/h or 20.079 MMSCFD, by the handbooks' molar volumes.
#[test]
fn standard_volumes_and_molar_flows_need_a_molecular_weight_and_state_their_conditions() {
    let run = |columns: &str, values: &str| {
        calc(&format!("Line,{columns},Gas density [kg/m3],Gas viscosity [cP],Bore [mm],Length [m]\nA,{values},30,0.012,150,50")).lines.remove(0)
    };
    let expected = number(&run("Gas flow [kg/h]", "20000"), "velocity_m_s");
    let forms = [
        ("Gas flow [Nm3/h],Gas MW", "22414,20", "0 deg C"),
        ("Gas flow [Sm³/h],Molecular weight", "23645,20", "15 deg C"),
        ("Gas rate (MMSCFD),Gas gravity", "20.079,0.69049", "60 deg F"),
        ("Std gas flow [SCFM],Gas MW", "13943.5,20", "60 deg F"),
        ("Molar flow [kgmole/h],Phase,MW", "1000,V,20", "20.00"),
    ];
    for (columns, values, conditions) in forms {
        let line = run(columns, values);
        assert_near(number(&line, "velocity_m_s"), expected, 1e-4);
        assert_says(&line, &["turned into mass", conditions]);
    }
    assert_says(&run("Gas flow [Nm3/h]", "22414"), &["needs a molecular weight"]);
    assert_finds(&run("Std gas flow [m3/h],Gas MW", "22414,20"), "suspect-column", "B2");
    let liquid = calc("Line,Liquid flow [Sm3/h],Density [kg/m3],Viscosity [cP],MW\nA,10,800,1,90");
    assert_says(&liquid.lines[0], &["standard volume, not the volume in the line"]);
}

#[test]
fn a_streams_gas_volume_is_at_its_own_pressure_and_a_line_may_not_need_more_than_it_has() {
    let streams = "Stream,Pressure [bara],Gas flow [m3/h],Gas density [kg/m3],Gas viscosity [cP]\nS1,10,100,10,0.012";
    let list = |pressure: f64| {
        format!("Line,Stream,Outlet pressure [bara],Bore [mm],Length [m]\nA,S1,{pressure},70,300")
    };
    let typed = calc(
        "Line,Gas flow [kg/h],Gas density [kg/m3],Gas viscosity [cP],Outlet pressure [bara],Bore [mm],Length [m]\nA,1000,5,0.012,5,70,300",
    );
    assert_same_results(&calc_with_streams(&list(5.0), streams), &typed);
    assert_finds(&calc_with_streams(&list(9.9), streams).lines[0], "back-pressure", "A2");
}

#[test]
fn the_plant_example_needs_no_settings_and_gives_no_warning_about_its_files() {
    let [list, streams, classes] = ["line-list", "streams", "pipe-classes"]
        .map(|name| in_repository(&format!("examples/plant/{name}.csv")));
    let run = Folder::new().calc(&list, &["--streams", &streams, "--classes", &classes]);
    assert_eq!((run.status, run.stderr.as_str(), run.lines.len()), (0, "", 6));
}

#[test]
fn aspens_older_summary_is_read_with_its_components_and_a_footnote() {
    let export = ",S0,S1\n,B2,\n,LIQUID,MIXED\nSubstream: MIXED,,\nMass Flow kg/hr,,\n  WATER,90,180\nTotal Flow kmol/hr,5,800\nTotal Flow kg/hr,90,36000\n\
        Pressure bar,3,14\nVapor Frac,0,0.4\nSolid Frac,0,0\nDensity mol/cc,0.05,0.001\nDensity gm/cc,1,0.07\n*** VAPOR PHASE ***,,\nTotal Flow kg/hr,,6000\n\
        Density gm/cc,,0.013\nViscosity cP,,0.011\n*** LIQUID PHASE ***,,\nTotal Flow kg/hr,90,30000\nDensity gm/cc,1,0.69\nViscosity cP,1,0.35\n\
        Surface Ten dyne/cm,72,15\nRun 4; converged,,";
    assert_same_results(&calc_with_streams(LIST, export), &plain(",,"));
}

#[test]
fn gas_with_water_alone_is_two_phase() {
    let export = "Stream Name,S1,Vapour Phase,Aqueous Phase\nPressure [bara],14,14,14\nMass Flow [kg/h],36000,6000,30000\nAct. Liq. Flow [m3/h],43.5,<empty>,43.5\n\
        Mass Density [kg/m3],71,13,690\nViscosity [cP],<empty>,0.011,0.35\nSurface Tension [dyne/cm],<empty>,<empty>,15";
    assert_same_results(&calc_with_streams(LIST, export), &plain(",,"));
}

#[test]
fn blocks_side_by_side_keep_their_own_units_and_phases_may_stand_under_a_name() {
    let beside = "Stream,Unit,S0,Unit,S1,,\n,,Overall,,Overall,Vapour,Liquid\nPressure,psia,9,bara,14,,\nMass flow,lb/h,9,t/h,36,6,30\n\
        Density,lb/ft3,9,kg/m3,71,13,690\nViscosity,cP,9,cP,,0.011,0.35\nSurface tension,dyn/cm,9,mN/m,,,15";
    assert_same_results(&calc_with_streams(LIST, beside), &plain(",,"));
}
