//! Trees of lines. Expected values are from `fluids`, steam tables, and the same pipes as plain lines.

use proptest::prelude::*;
use serde_json::Value;
use twophase::{Fluid, NominalSize};

use crate::common::{assert_near, seeded};
use crate::harness::*;

const ENDS: &str = "Line,Network,From,To,Case";
const GAS: &str = "Gas flow [kg/s],Gas molecular weight,Z,Temperature [K],Gas viscosity [cP]";
/// Leaves only the Mach number to be checked.
const FLARE: &str = "[defaults]\nSchedule = \"STD\"\n[criteria.default]\n\"Allowable gradient\" = \"none\"\n\"Maximum rho v2\" = \"none\"\n\"Erosion C\" = \"none\"\n\"Maximum Mach\" = 0.95\n";

fn flare(list: &str) -> Run {
    let folder = Folder::with("list.csv", list);
    folder.write("flare.toml", FLARE);
    folder.calc("list.csv", &["--settings", "flare.toml"])
}

#[track_caller]
fn of<'a>(run: &'a Run, line: &str, case: &str) -> &'a Value {
    run.lines
        .iter()
        .find(|one| one["line"] == line && one["case"] == case)
        .unwrap_or_else(|| panic!("no {line} in {case}: {run:?}"))
}

fn inlet(run: &Run, line: &str, case: &str) -> f64 {
    number(of(run, line, case), "inlet_pressure_pa")
}

/// Each pipe was confirmed with `fluids`. Its f L/D is given as K.
#[test]
fn two_gases_mix_and_back_up_as_fluids_has_it() {
    let run = flare(&format!(
        "{ENDS},{GAS},Bore [mm],Length [m],K,Outlet pressure [bara]\nA,F,a,j,,8,44,1,330,0.01,154.1,0,2.92018,\nB,F,b,j,,4,20,1,300,0.01,102.3,0,3.32356,\nH,F,j,drum,,,,,,,304.8,0,8.53018,1.2\n"
    ));
    for (line, expected) in [("H", 1.8982e5), ("A", 2.8012e5), ("B", 4.2667e5)] {
        assert_near(inlet(&run, line, "normal"), expected, 1e-4);
    }
    assert_near(number(of(&run, "H", "normal"), "total_flow_kg_s"), 12.0, 1e-12);
}

#[test]
fn a_chain_of_rows_is_one_line_of_segments() {
    let pipes = ["3,40,30,0,2 LR elbow", "4,40,20,6,reducer", "3,40,5,0,", "6,40,40,-2,exit"];
    let fluids = [
        (PROPERTIES.trim_start_matches("Line,"), FLUID, ",", 1e-9),
        ("Property model,Total flow [kg/h],Trap pressure [bara]", "steam,30000,20", ",", 1e-9),
        ("Property model,Steam flow [kg/h],Temperature [C]", "steam,1500,190", "8,10", 1e-4),
    ];
    for (headers, fluid, heat, share) in fluids {
        let (rest, none) = (
            format!(
                "{headers},NPS,Schedule,Length [m],Rise [m],Fittings,U [W/m2K],Ambient temperature [C],Outlet pressure [bara]"
            ),
            ",".repeat(fluid.matches(',').count()),
        );
        let rows = |name: &dyn Fn(usize) -> String| -> String {
            (0..4)
                .map(|at| {
                    format!(
                        "{},{},{},{heat},{}\n",
                        name(at),
                        if at == 0 { fluid } else { &none },
                        pipes[at],
                        if at == 3 { "2" } else { "" }
                    )
                })
                .collect()
        };
        let line = calc(&format!("Line,Segment,{rest}\n{}", rows(&|at| format!("L,{}", at + 1))));
        let chain = calc(&format!(
            "Line,Network,From,To,{rest}\n{}",
            rows(&|at| format!("P{at},N,n{at},n{}", at + 1))
        ));
        assert_near(inlet(&chain, "P0", "normal"), inlet(&line, "L", "normal"), share);
        if let Some(lost) = line.lines[0]["heat_loss_w"].as_f64() {
            assert_near(
                chain.lines.iter().map(|pipe| number(pipe, "heat_loss_w")).sum(),
                lost,
                1e-3,
            );
        }
    }
}

#[test]
fn mass_and_energy_balance_at_each_junction() {
    let run = calc(&format!(
        "{ENDS},Property model,Total flow [kg/s],Trap pressure [bara],Heat loss [kW],Bore [mm],Length [m],Outlet pressure [bara]\n\
         A,C,a,j,,steam,1,10,,80,20,\nB,C,b,j,,steam,0.5,5,30,50,20,\nC,C,c,k,,steam,0.25,20,,50,10,\nH1,C,j,k,,,,,20,100,50,\nH2,C,k,drum,,,,,,150,50,2\n"
    ));
    // Steam tables: the liquid has 762.7, 640.2 and 908.6 kJ/kg at the traps, and 504.7 at 2 bar, where 2201.6 is latent.
    let vapour = (762.7 + 0.5 * 640.2 + 0.25 * 908.6 - 50.0 - 1.75 * 504.7) / 2201.6;
    assert_near(1.75 * number(of(&run, "H2", "normal"), "outlet_vapour_fraction"), vapour, 1e-3);
    let leaving = |name| {
        let [flow, quality, pressure] =
            ["total_flow_kg_s", "outlet_vapour_fraction", "outlet_pressure_pa"]
                .map(|key| number(of(&run, name, "normal"), key));
        (flow, flow * Fluid::steam(1.0, quality, pressure).unwrap().enthalpy().unwrap(), pressure)
    };
    for (feeders, header, lost) in [(["A", "B"], "H1", 20e3), (["H1", "C"], "H2", 0.0)] {
        let ([a, b], out) = (feeders.map(leaving), leaving(header));
        assert_near(a.0 + b.0, out.0, 1e-12);
        assert_near(a.1 + b.1 - lost, out.1, 1e-5);
        assert!(a.2 == b.2 && a.2 == inlet(&run, header, "normal"));
    }
}

#[test]
fn a_shut_source_sees_the_header_and_a_tail_pipe_carries_its_rated_flow() {
    let list = |flow: &str, rated: &str| {
        flare(&format!(
            "{ENDS},{GAS},Rated flow [kg/s],Set pressure [barg],Allowable back pressure [%],NPS,Length [m],Outlet pressure [barg]\n\
             A,F,a,j,fire,{flow},44,1,330,0.01,{rated},20,30,6,30,\nA,,,,trip,0,,,,,,,,,,\nB,F,b,j,trip,2,20,1,300,0.01,,1.5,,8,5,\nH,F,j,drum,,,,,,,,,,10,200,0\n"
        ))
    };
    let (required, rated, both) = (list("6", ""), list("9", ""), list("6", "9"));
    assert_eq!((both.status, both.lines.len()), (0, 6));
    assert_eq!(inlet(&both, "H", "fire"), inlet(&required, "H", "fire"));
    assert!(
        inlet(&required, "A", "fire") < inlet(&both, "A", "fire")
            && inlet(&both, "A", "fire") < inlet(&rated, "A", "fire")
    );
    assert_near(number(of(&both, "A", "fire"), "total_flow_kg_s"), 9.0, 1e-12);
    assert_near(number(of(&both, "A", "fire"), "max_inlet_pressure_pa"), 7.01325e5, 1e-12);
    assert_eq!(inlet(&both, "A", "trip"), inlet(&both, "H", "trip"));
    let shut = of(&both, "B", "fire");
    assert!(shut["status"] == "fail" && shut["governing"] == true);
    assert_says(shut, &["Maximum inlet pressure", "limit of 0.15 barg"]);
    assert_says(&list("6", "4").lines[0], &["A (row 2)", "rated flow"]);
}

#[test]
fn what_is_not_a_tree_names_its_rows_and_stops_only_its_own_network() {
    let sound = "S,good,s,t,,steam,1,10,100,10,\nT,good,t,drum,,,,,100,10,2\n";
    let [source, header] = ["A,N,a,j,,steam,1,10,100,10,\n", "H,N,j,drum,,,,,100,10,2\n"];
    for (extra, words) in [
        ("X,N,j,drum,,,,,100,10,2", &["H (row 3) and X (row 4)", "split"][..]),
        ("X,N,p,q,,steam,1,10,100,10,\nY,N,q,p,,,,,100,10,", &["X (row 4) and Y (row 5)", "loop"]),
        ("X,N,x,tank,,steam,1,10,100,10,2", &["H (row 3) and X (row 4)", "two outlets"]),
        ("X,N,x,j,,,,,100,10,", &["X (row 4)", "loose end"]),
        (
            "X,N,x,j,,propane,1,10,100,10,",
            &["A (row 2), H (row 3) and X (row 4)", "cannot be mixed"],
        ),
        ("X,N,x,,,steam,1,10,100,10,", &["X (row 4)", "needs a To"]),
        ("X,N,x,j,,steam,1,10,100,10,3", &["X (row 4)", "only that has a pressure"]),
        ("X,N,x,j,,steam,lots,10,100,10,", &["X has an error in list.csv!G4"]),
    ] {
        let run = calc(&format!(
            "{ENDS},Property model,Total flow [kg/s],Trap pressure [bara],Bore [mm],Length [m],Outlet pressure [bara]\n{source}{header}{extra}\n{sound}"
        ));
        assert_says(&run.lines[0], words);
        assert!(
            run.lines.iter().all(|line| (line["status"] == "error") == (line["network"] == "N")),
            "{run:?}"
        );
    }
}

#[test]
fn a_company_list_with_these_columns_is_read_as_ever() {
    for (pressure, first, second) in [
        ("Inlet pressure [barg]", "5", "4"),
        ("Outlet pressure [barg]", "5", "4"),
        ("Inlet pressure [barg]", "", ""),
    ] {
        let list = |headers: &str, a: &str, b: &str| {
            calc(&format!(
                "{PROPERTIES},Bore [mm],Length [m],{pressure}{headers}\nA,{FLUID},100,50,{first}{a}\nB,{FLUID},100,50,{second}{b}\n"
            ))
        };
        assert_same_results(
            &list(",Network,From,To,Set pressure [barg]", ",Feed,V-1,E-1,9", ",Feed,E-1,V-2,9"),
            &list("", "", ""),
        );
    }
}

#[test]
fn a_source_that_was_left_out_by_a_slip_is_pointed_out() {
    let run = flare(&format!(
        "{ENDS},{GAS},NPS,Length [m],Outlet pressure [barg]\nA,Flare,a,j,Power failure,1,44,1,330,0.01,6,9,\nB,Flare,b,j,power faliure,1,44,1,330,0.01,6,9,\nC,,c,j,,1,44,1,330,0.01,6,9,0\nH,Flare,j,drum,,,,,,,10,200,0\n"
    ));
    assert_says(of(&run, "H", "Power failure"), &["C (row 4)", "not in the network"]);
    assert_says(of(&run, "H", "Power failure"), &["two scenarios"]);
}

#[test]
fn a_case_that_could_be_meant_for_another_scenario_joins_it_or_warns() {
    let list = |second: &str, header: &str| {
        flare(&format!(
            "{ENDS},{GAS},NPS,Length [m],Outlet pressure [barg]\nA,F,a,j,fire,1,44,1,330,0.01,6,9,\nB,F,b,j,{second},2,44,1,330,0.01,6,9,\nH,F,j,drum,{header},,,,,,10,200,0\n"
        ))
    };
    for joins in ["", "ditto", "-", "All", "continuous"] {
        assert_near(number(of(&list(joins, ""), "H", "fire"), "total_flow_kg_s"), 3.0, 1e-12);
    }
    assert_says(of(&list("fire / trip", ""), "H", "fire"), &["two scenarios"]);
    assert_says(of(&list("fire", "pool fire"), "H", "pool fire"), &["No source flows"]);
}

#[test]
fn a_well_below_the_headers_pressure_fails_and_sand_is_not_lost() {
    let run = calc(&format!(
        "{PROPERTIES},Network,From,To,Bore [mm],Length [m],Inlet pressure [barg],Outlet pressure [barg],Sand rate [kg/h],Maximum erosion rate [mm/y]\n\
         A,{FLUID},G,a,j,100,10,14,,1,9\nB,{FLUID},G,b,j,100,10,30,,1,9\nH,,,,,,,,G,j,k,150,10,,15,1,9\n"
    ));
    assert_says(&run.lines[0], &["Maximum inlet pressure", "limit of 14 barg"]);
    assert_says(&run.lines[2], &["2 kg/h of sand"]);
}

#[test]
fn a_limit_that_no_size_meets_fails_its_source_and_does_not_inflate_the_rest() {
    let list = |limit: &str| {
        flare(&format!(
            "{ENDS},{GAS},Maximum inlet pressure [bara],NPS,Length [m],Outlet pressure [bara]\nA,F,a,j,,8,44,1,330,0.01,{limit},,30,\nB,F,b,j,,1,44,1,330,0.01,,,30,\nH,F,j,drum,,,,,,,,,200,1.5\n"
        ))
    };
    let (free, hopeless) = (list(""), list("1.4"));
    assert_says(&hopeless.lines[0], &["No size was found"]);
    assert_says(&hopeless.lines[2], &["back pressure on A"]);
    assert_eq!(hopeless.lines[2]["nps"], free.lines[2]["nps"]);
}

#[test]
fn the_examples_pass_and_every_output_has_them() {
    let (folder, [list, settings]) =
        (Folder::new(), ["examples/networks.csv", "examples/networks.toml"].map(in_repository));
    assert!(
        folder
            .calc(&list, &["--settings", &settings])
            .lines
            .iter()
            .all(|line| line["status"] == "pass")
    );
    assert_eq!(folder.run(&["calc", &list, "--settings", &settings, "-o", "out.xlsx"]).status, 0);
    let flare = folder.texts("out.xlsx", "Flare").concat();
    assert!(
        ["PSV-101 to N3", "power failure", "blocked outlet"]
            .iter()
            .all(|text| flare.iter().any(|cell| cell == text))
    );
    assert!(
        folder.texts("out.xlsx", "Reboiler").concat().iter().any(|cell| cell.contains("Left out"))
    );

    let mut book = rust_xlsxwriter::Workbook::new();
    let rows = format!(
        "{ENDS},{GAS},Schedule,Length [m],Outlet pressure [barg]\nA,F,a,j,fire,1,44,1,330,0.01,40,9,\nB,F,b,j,trip,2,44,1,330,0.01,40,9,\nH,F,j,drum,,,,,,,40,20,0"
    );
    book.add_worksheet()
        .set_name("Lines")
        .unwrap()
        .write_row_matrix(0, 0, rows.lines().map(|row| row.split(',')))
        .unwrap();
    book.save(folder.path("own.xlsx")).unwrap();
    assert_eq!(folder.run(&["fill", "own.xlsx", "-o", "filled.xlsx"]).status, 0);
    let filled = folder.texts("filled.xlsx", "Lines");
    let under = |header: &str| {
        &filled[3][filled[0].iter().position(|own| own.starts_with(header)).unwrap()]
    };
    assert_eq!([under("Governing case"), under("Flow carried")], ["trip", "2"]);
    assert_same_results(&folder.calc("filled.xlsx", &[]), &folder.calc("own.xlsx", &[]));
}

/// For each source: its flow in two scenarios, its limit, its length, and a number that picks its junction.
type Source = ([f64; 2], f64, f64, usize);

/// Header `H{n}` leaves junction n for an earlier one. Each junction has a source.
fn random_tree(
    parents: &[usize],
    sources: &[Source],
    size: &dyn Fn(&str) -> String,
) -> Vec<String> {
    let to = |at: usize| if at == 0 { "drum".into() } else { format!("j{}", parents[at] % at) };
    let headers = (0..parents.len()).map(|at| {
        format!(
            "H{at},F,j{at},{},,,,,,,,{},80,{}",
            to(at),
            size(&format!("H{at}")),
            if at == 0 { "1.2" } else { "" }
        )
    });
    let tails = sources.iter().enumerate().flat_map(|(at, &(flows, limit, length, pick))| {
        let junction = if at < parents.len() { at } else { pick % parents.len() };
        ["fire", "trip"].into_iter().zip(flows).map(move |(case, flow)| {
            format!(
                "S{at},F,s{at},j{junction},{case},{flow},{},1,{},0.01,{limit},{},{length},",
                20 + 7 * at,
                300 + 9 * at,
                size(&format!("S{at}"))
            )
        })
    });
    headers.chain(tails).collect()
}

proptest! {
    #![proptest_config(seeded(6))]

    /// Each claim is checked by calculating the network again at given sizes.
    #[test]
    fn chosen_sizes_pass_never_narrow_cannot_shrink_and_do_not_depend_on_the_order_of_rows(
        parents in proptest::collection::vec(0..9usize, 3),
        sources in proptest::collection::vec((proptest::array::uniform2(prop_oneof![Just(0.0), 0.5..9.0, 0.5..9.0]), 1.5..4.0, 5.0..60.0, 0..9usize), 5),
    ) {
        let run = |rows: Vec<String>| flare(&format!("{ENDS},{GAS},Maximum inlet pressure [bara],NPS,Length [m],Outlet pressure [bara]\n{}", rows.join("\n")));
        let open = random_tree(&parents, &sources, &|_| String::new());
        let (chosen, reversed) = (run(open.clone()), run(open.into_iter().rev().collect()));
        let nps = |name: &str| number(of(&chosen, name, "fire"), "nps");
        for line in &chosen.lines {
            let twin = of(&reversed, line["line"].as_str().unwrap(), line["case"].as_str().unwrap());
            prop_assert!(line["status"] == "pass" && ["nps", "inlet_pressure_pa", "governing"].iter().all(|key| line[key] == twin[key]), "{line}");
        }
        for line in chosen.lines.iter().filter(|line| line["case"] == "fire") {
            let name = line["line"].as_str().unwrap();
            let widest_feeder = chosen.lines.iter().filter(|other| other["to"] == line["from"]).map(|other| number(other, "nps")).fold(0.0, f64::max);
            prop_assert!(widest_feeder <= nps(name));
            let Some(smaller) = NominalSize::usual().map(|size| size.nps()).filter(|size| (widest_feeder..nps(name)).contains(size)).last() else { continue };
            let again = run(random_tree(&parents, &sources, &|other| if other == name { smaller } else { nps(other) }.to_string()));
            prop_assert!(again.status == 0 && again.lines.iter().any(|line| line["status"] == "fail"), "{name} could be NPS {smaller}");
        }
    }
}

#[test]
fn a_row_that_repeats_a_case_stops_its_network() {
    for name in ["T", ""] {
        let run = flare(&format!(
            "{ENDS},{GAS},Length [m],Outlet pressure [bara]\n\
             T,F,v,j,fire,2,50,1,350,0.01,20,\n{name},,,,fire,6,,,,,,\nH,F,j,drum,,,,,,,200,1.2"
        ));
        assert!(run.lines.iter().all(|line| line["status"] == "error"), "{run:?}");
        assert_says(run.lines.last().unwrap(), &["E3", "repeats a case of T (row 2)"]);
    }
}

/// The header's flows are the sums of the rows', by hand.
#[test]
fn a_margin_or_a_factor_on_one_source_leaves_the_others_open() {
    let header = |a: &str, b: &str| {
        let gas = "44,1,330,0.01,6,9";
        let run = flare(&format!(
            "{ENDS},Design margin,Case factors,{GAS},NPS,Length [m],Outlet pressure [barg]\n\
             A,F,a,j,{a},2,{gas},\nB,F,b,j,{b},1,{gas},\nH,F,j,drum,,,,,,,,,10,200,0\n"
        ));
        let flows = run.lines.iter().filter(|line| line["line"] == "H").map(|line| {
            format!("{} {:.2}", line["case"].as_str().unwrap(), number(line, "total_flow_kg_s"))
        });
        flows.collect::<Vec<_>>().join("; ")
    };
    for (a, b, expected) in [
        ("fire,25%,", "fire,,", "fire 3.00; fire + margin 3.50"),
        (",25%,", ",10%,", "normal 3.00; normal + margin 3.60"),
        ("fire,,rated 1.5", "fire,10%,", "fire 3.00; fire, rated 4.00; fire + margin 4.10"),
        ("fire,,required 100%", "fire,,", "fire 3.00"),
        (",,rated 1.5", ",,rated 2", "normal 3.00; rated 5.00"),
        ("all,50%,", "fire,,", "fire 3.00; fire + margin 4.00"),
        ("trip,,fire 1.5", "fire,,", "fire 4.00; trip 2.00"),
        ("trip,25%,", "fire,,", "fire 1.00; trip 2.00; trip + margin 2.50"),
    ] {
        assert_eq!(header(a, b), expected);
    }
}

#[test]
fn a_cautious_source_is_judged_behind_cautious_headers() {
    let list = |source: &str, header: &str| {
        flare(&format!(
            "{ENDS},Property model,Total flow [kg/h],Pressure before valve [barg],NPS,Length [m],Outlet pressure [barg],Design basis\n\
             A,N,a,j,,propane,12000,15,6,20,,{source}\nG,N,j,k,,,,,6,100,,{header}\nH,N,k,o,,,,,6,300,2.5,{header}\n"
        ))
    };
    let [plain, own, all] = [list("", ""), list("cautious", ""), list("cautious", "cautious")];
    assert_eq!(inlet(&own, "A", "normal"), inlet(&all, "A", "normal"));
    assert!(inlet(&own, "H", "normal") > inlet(&plain, "H", "normal") + 5e3);
    assert_says(of(&own, "H", "normal"), &["calculated as cautious"]);
}

/// 10 % of 1.5 barg is 0.15 barg.
#[test]
fn a_tail_pipe_in_no_network_keeps_to_its_back_pressure() {
    let tail = |headers: &str, values: &str| {
        flare(&format!("Line,{GAS},Length [m],{headers}\nA,2.5,44,1,333,0.01,120,{values}\n"))
    };
    let limited = |headers: &str, values: &str| {
        tail(&format!("Outlet pressure [barg],{headers}"), &format!("0.1,{values}"))
    };
    let plain = limited("Maximum inlet pressure [barg]", "0.15");
    assert_says(
        &tail("Inlet pressure [barg],MABP [barg]", "1,0.15").lines[0],
        &["tail pipe, it fails"],
    );
    let free = limited("Set pressure [barg]", "1.5");
    assert!(number(&plain.lines[0], "nps") > number(&free.lines[0], "nps"));
    for (headers, values) in [
        ("Set pressure [barg],Allowable back pressure [%]", "1.5,10"),
        ("MABP [barg]", "0.15"),
        ("Max. backpressure [barg],Maximum inlet pressure [barg]", "0.15,3"),
    ] {
        assert_same_results(&limited(headers, values), &plain);
    }
    for run in [
        limited("Allowable back pressure [%]", "10"),
        limited("MABP [barg]", "see data sheet"),
        limited("MABP [bar]", "0.15"),
        limited("MABP", "0.15"),
        tail("Inlet pressure [barg],MABP [barg]", "1,2"),
        free,
    ] {
        assert_eq!(run.status, 0, "{run:?}");
        assert_says(&run.lines[0], &["back pressure was not checked"]);
    }
}

#[test]
fn a_back_pressure_may_be_set_for_every_tail_pipe() {
    let list = format!(
        "Line,Case,{GAS},NPS,Length [m],Outlet pressure [barg],Set pressure [barg]\n\
         A,fire,2.5,44,1,333,0.01,8,120,0.1,1.5\n\
         B,fire,2.5,44,1,333,0.01,8,120,0.1,\n"
    );
    for (limit, expected) in [("10 %", ["fail", "pass"]), ("0.15 barg", ["fail", "fail"])] {
        let folder = Folder::with("list.csv", &list);
        folder.write("flare.toml", format!("{FLARE}\"Allowable back pressure\" = \"{limit}\"\n"));
        let run = folder.calc("list.csv", &["--settings", "flare.toml"]);
        assert_eq!([&run.lines[0]["status"], &run.lines[1]["status"]], expected, "{limit}");
    }
    // As a record, it may differ between a line's rows.
    let rows = ["a,9", "b,8", "c,"].map(|row| format!("A,{row},1,44,1,333,0.01,8,9,3"));
    let run = flare(&format!(
        "Line,Case,Set pressure [barg],{GAS},NPS,Length [m],Inlet pressure [barg]\n{}",
        rows.join("\n")
    ));
    assert_eq!(run.status, 0, "{run:?}");
}

#[test]
fn a_source_of_several_scenarios_has_its_state_at_each_ones_outlet_pressure() {
    let list = |sources: &str| {
        flare(&format!(
            "{ENDS},Property model,Liquid flow [kg/h],Gas flow [kg/h],Case factors,Outlet pressure [barg],NPS,Length [m]\n\
             {sources}\nH,N,j,o,low,,,,,6,4,100\nH,N,j,o,high,,,,,8,4,100\n"
        ))
    };
    let row = |case: &str, flows: &str| format!("A,N,a,j,{case},propane,{flows},,4,20");
    let typed = list(&format!("{}\n{}", row("low", "9000,1000,"), row("high", "18000,2000,")));
    for sources in [row("", "18000,2000,"), row("low", "9000,1000,high 2")] {
        assert_near(inlet(&list(&sources), "A", "high"), inlet(&typed, "A", "high"), 1e-9);
    }
}

/// The tail pipe needs about 0.56 barg.
#[test]
fn a_general_limit_does_not_lift_a_sources_own() {
    for (header, value) in [("Set pressure [barg]", "3"), ("Inlet pressure [barg]", "0.3")] {
        for general in ["", "3.5"] {
            let run = flare(&format!(
                "{ENDS},{GAS},NPS,Length [m],Outlet pressure [barg],{header},Maximum inlet pressure [barg]\n\
                 A,F,a,j,,3.9,56,0.97,358,0.009,6,28,,{value},{general}\nH,F,j,drum,,,,,,,10,240,0.2,,{general}\n"
            ));
            assert_says(&run.lines[0], &["Fails Maximum inlet pressure", "limit of 0.3 barg"]);
        }
    }
}

/// Equal flows at 193 K and 273 K mix to -40.15 deg C.
#[test]
fn a_header_fails_if_its_streams_mix_below_its_minimum_temperature() {
    let header = |least: &str| {
        let run = flare(&format!(
            "{ENDS},{GAS},NPS,Length [m],Outlet pressure [barg],Minimum temperature [degC]\n\
             A,F,a,j,,1,28,1,193,0.01,6,9,,\nB,F,b,j,,1,28,1,273,0.01,6,9,,\nH,F,j,drum,,,,,,,10,200,0,{least}\n"
        ));
        of(&run, "H", "normal").clone()
    };
    assert_eq!([&header("-29")["status"], &header("-46")["status"]], ["fail", "pass"]);
    assert_says(&header("-29"), &["mix to 233 K"]);
    assert_says(&header("-46"), &["not checked along the line"]);
}

#[test]
fn two_spellings_of_one_factor_are_pointed_out() {
    for (a, b, warns) in
        [("max", "maximum", true), ("rated", "ratde", true), ("unit A", "unit B", false)]
    {
        let run = flare(&format!(
            "{ENDS},{GAS},NPS,Length [m],Outlet pressure [barg],Case factors\n\
             A,F,a,j,,1,28,1,300,0.01,6,9,,{a} 1.5\nB,F,b,j,,1,28,1,300,0.01,6,9,,{b} 1.5\nH,F,j,drum,,,,,,,10,200,0,\n"
        ));
        assert_eq!(
            of(&run, "H", a)["messages"].to_string().contains("two scenarios"),
            warns,
            "{a}"
        );
    }
}
