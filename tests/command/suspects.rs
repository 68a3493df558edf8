//! Columns under other names: read, known not to matter, or suspect.

use crate::harness::*;

const PIPE: [(&str, &str); 5] = [
    ("NPS", "4"),
    ("Schedule", "40"),
    ("Length [m]", "40"),
    ("Rise [m]", "20"),
    ("Inlet pressure [barg]", "4"),
];

/// A line whose column that starts with `replaced` has another header and value.
fn list(replaced: &str, header: &str, value: &str) -> String {
    let kept = PIPE.iter().filter(|(own, _)| !own.starts_with(replaced));
    let (headers, values): (Vec<_>, Vec<_>) = kept.copied().chain([(header, value)]).unzip();
    format!("{PROPERTIES},{}\nA,{FLUID},{}", headers.join(","), values.join(","))
}

#[test]
fn other_names_for_a_size_or_a_slope_are_read() {
    let plain = calc(&list("none", "Remark", ""));
    let sizes =
        ["LineSize", "NPD", "Existing size", "PIPE_SIZE", "N.B.", "NominalDia", "Line Dia (in)"]
            .map(|header| ("NPS", header, "4"));
    let others = [
        ("NPS", "Pipe OD [mm]", "114.3"),
        ("Schedule", "Wall thickness [in]", "0.237"),
        ("Rise", "Angle", "30"),
        ("Rise", "Inclination [rad]", "0.5235987756"),
        ("Rise", "Slope [%]", "57.73502692"),
        ("Rise", "Slope", "1:1.7320508 up"),
        ("Rise", "Orientation", "30 deg up"),
        ("Rise", "Start elevation [m],End elevation [m]", "100,120"),
        ("Length", "L (m)", "40"),
        ("Length", "Length [m] (Note 2)", "40"),
        ("Inlet", "Working pressure [barg]", "4"),
    ];
    for (replaced, header, value) in sizes.into_iter().chain(others) {
        println!("{header}");
        assert_same_results(&calc(&list(replaced, header, value)), &plain);
    }
    for (words, rise) in [
        ("Vertical up", "40"),
        ("downflow", "-40"),
        ("Horizontal", "0"),
        ("vertical", "40"),
        ("No pockets", "0"),
    ] {
        assert_same_results(
            &calc(&list("Rise", "Orientation", words)),
            &calc(&list("Rise", "Rise [m]", rise)),
        );
    }
}

#[test]
fn a_riser_without_a_length_is_still_a_riser() {
    let pattern = |columns: &str, values: &str| {
        calc(&format!("{PROPERTIES},Bore [mm],{columns}\nA,900,100,800,5,1,0.012,25,100,{values}"))
            .lines[0]["pattern"]
            .clone()
    };
    assert_eq!(pattern("Inclination", "90"), pattern("Length [m],Rise [m]", "5,5"));
    assert_ne!(pattern("Inclination", "90"), pattern("Inclination", "0"));
}

#[test]
fn a_suspect_column_stops_its_row_and_gives_a_settings_line_that_mends_it() {
    let plain = calc(&list("none", "Remark", ""));
    let suspects = [
        ("NPS", "Proposed dia.", "4"),
        ("NPS", "Rohr", "DN100"),
        ("Rise", "Deviation above level [deg]", "30"),
        ("Rise", "Static lift [m]", "20"),
        ("Length", "Laenge [m]", "40"),
        ("Length", "Length from ISO drawing [m]", "40"),
        ("NPS", "Size per P&ID", "4"),
        ("Length", "Distance to drum (m)", "40"),
        ("Inlet", "Betriebsdruck [barg]", "4"),
        ("Inlet", "Supply pressure barg", "4"),
    ];
    for (replaced, header, value) in suspects {
        let folder = Folder::with("list.csv", list(replaced, header, value));
        let run = folder.calc("list.csv", &[]);
        let cure = assert_finds(&run.lines[0], "suspect-column", "M2")["cure"].as_str().unwrap();
        let line = &cure[cure.find('"').unwrap()..cure.find(" under [columns]").unwrap()];
        folder.write("s.toml", format!("[columns]\n{line}"));
        assert_same_results(&folder.calc("list.csv", &["--settings", "s.toml"]), &plain);
    }
    for (header, value) in [
        ("Produced brine [kg/h]", "900"),
        ("Velocity not to exceed (max) [m/s]", "3"),
        ("Armaturen", "2 globe valve"),
    ] {
        assert_finds(&calc(&list("none", header, value)).lines[0], "suspect-column", "N2");
    }
}

#[test]
fn a_suspect_that_merely_might_hold_the_value_is_a_warning() {
    let maybes = [
        ("NPS", "Old size", "4"),
        ("NPS", "Selected size", "2"),
        ("Rise", "Hoehe [m]", "20"),
        ("Inlet", "Max pressure [barg]", "9"),
    ];
    for (replaced, header, value) in maybes {
        assert_eq!(
            assert_finds(&calc(&list(replaced, header, value)).lines[0], "possible-input", "M2")["severity"],
            "warning"
        );
    }
    let named =
        calc("Line,Liquid flow [kg/s],Density [kg/m3],Viscosity [cP]\n2\"-P-101-A1,20,1000,1");
    assert_says(&named.lines[0], &["name says NPS 2"]);
}

#[test]
fn columns_known_not_to_matter_stay_quiet() {
    let headers = "Design pressure [barg],Test Pressure,Paint code,P&ID No,Insulation thickness [mm],Tracing length [m],Flange size,From,To";
    let run = calc(&format!("{PROPERTIES},{headers}\nA,{FLUID},16,24,3,1001,50,12,4,V-1,V-2"));
    assert_eq!(
        (run.stderr.as_str(), &run.lines[0]["messages"]),
        ("", &calc(&format!("{PROPERTIES}\nA,{FLUID}")).lines[0]["messages"])
    );
}

#[test]
fn a_word_over_a_header_counts() {
    let under = |label: &str, header: &str| {
        calc(&format!("{}{label}\n{}", ",".repeat(12), list("Inlet", header, "4"))).lines.remove(0)
    };
    for label in ["Suction", "Column top", "Vessel"] {
        assert_finds(&under(label, "Pressure [barg]"), "suspect-column", "M3");
    }
    assert_eq!(under("Process data", "Pressure [barg]")["inlet_pressure_pa"], 501_325.0);
    // A temperature in kelvin is no loss coefficient.
    assert_eq!(under("Wall temp", "K")["friction_pa"], under("", "Remark")["friction_pa"]);
}

#[test]
fn explain_ends_with_settings_that_can_be_pasted() {
    let text = list("NPS", "Proposed dia.", "4")
        .replace("Length [m]", "Laenge [m]")
        .replace('\n', ",\"Owner \"\"A\"\"\"\n")
        + ",x";
    for (text, status) in [(text.clone(), 1), (text.replace("Line,", "Leitung,"), 2)] {
        let folder = Folder::with("list.csv", text);
        let run = folder.calc("list.csv", &["--explain"]);
        assert_eq!(run.status, status);
        let settings = &run.stdout[run.stdout.find("# Settings").unwrap()..];
        folder.write(
            "s.toml",
            settings.replace("\"Leitung\" = \"ignore\"", "\"Leitung\" = \"Line\""),
        );
        let mended = folder.calc("list.csv", &["--settings", "s.toml"]);
        assert_same_results(&mended, &calc(&list("none", "Remark", "")));
        assert_eq!(mended.stderr, "");
    }
}

#[test]
fn other_columns_that_could_decide_a_pass_are_read_or_named() {
    let with = |header: &str, value: &str| {
        calc(&list(
            "Rise",
            &format!("Avoid slug flow,Method,{header}"),
            &format!("no,dukler,{value}"),
        ))
    };
    assert_eq!(with("Remark", "").lines[0]["status"], "pass");
    for (header, value) in [
        ("Vmax [m/s]", "2"),
        ("Allowable dP [mbar/m]", "0.1"),
        ("Sizing criteria velocity [m/s]", "2"),
    ] {
        assert_eq!(with(header, value).lines[0]["status"], "fail", "{header}");
    }
    for header in [
        "Design gas flow [kg/h]",
        "Outlet gas flow [kg/h]",
        "C factor",
        "Overdesign [%]",
        "Leq [m]",
        "Ells",
        "Flash %",
    ] {
        assert_finds(&with(header, "9").lines[0], "possible-input", "O2");
    }
    assert!(with("Globe", "2").stderr.contains("warning: list.csv!O1 (Globe)"));
    assert!(
        calc(&format!("Design margin,20%\n\n{}", list("none", "Remark", "")))
            .stderr
            .contains("warning: list.csv!B1")
    );
    assert_same_results(&with("Thk [mm]", "25"), &with("Remark", ""));
}

#[test]
fn a_column_beside_a_group_keeps_its_own_header() {
    let tiers = "Line,Liquid properties,,,Inlet conditions,,Size,Sch\n,Flowrate,Dens.,Visc.,Temp.,Pressure,,\n,kg/s,kg/m3,cP,C,barg,in,";
    let plain = "Line,Liquid flow [kg/s],Liquid density [kg/m3],Liquid viscosity [cP],Temperature [C],Inlet pressure [barg],NPS,Schedule";
    let [tiered, plain] =
        [tiers, plain].map(|header| calc(&format!("{header}\nA,30,1000,1,40,4,3,40")));
    assert_same_results(&tiered, &plain);
    assert_eq!(tiered.lines[0]["inlet_pressure_pa"], 501_325.0);
}

#[test]
fn values_under_no_header_and_conditions_that_are_not_heeded_are_warned_of() {
    let spilled = calc(&format!(
        "{PROPERTIES},NPS,Length [m],Fittings,\nA,{FLUID},6,50,4 elbow,2 globe valve"
    ));
    assert!(spilled.stderr.contains("warning: list.csv!L2 has no header"), "{}", spilled.stderr);

    let list =
        crate::books::sheet("Lines", &format!("{PROPERTIES},NPS,Service\nA,{FLUID},6,process"));
    let criteria =
        crate::books::sheet("Criteria", "Service,Case,Maximum velocity [m/s]\nprocess,relief,50");
    let run = crate::books::calc_book([list, criteria]);
    assert!(run.stderr.contains("warning: Criteria!B1 (Case)"), "{}", run.stderr);
}

#[test]
fn a_streams_design_flow_beside_its_normal_one_is_warned_of() {
    let streams = "Stream,Phase,Pressure [bara],Normal flow [kg/h],Design flow [kg/h],Density [kg/m3],Viscosity [cP]\nS1,V,5,4000,20000,5,0.012";
    let run = calc_with_streams("Line,Stream,NPS,Length [m]\nP1,S1,6,50", streams);
    assert_finds(&run.lines[0], "possible-input", "E2");
}

#[test]
fn a_fraction_under_a_per_cent_header_is_queried() {
    let header = PROPERTIES.replace(
        "Liquid flow [kg/h],Gas flow [kg/h]",
        "Total flow [kg/h],Vapour mass fraction [%]",
    );
    let rows = ["0.27", "1", "0.27 %", "27", "0"]
        .map(|share| format!("L {share},14800,{share},800,5,1,0.012,25,6,40"));
    let run = calc(&format!("{header},NPS,Schedule\n{}", rows.join("\n")));
    let is_queried =
        |line: &serde_json::Value| line["messages"].to_string().contains("header says");
    assert_eq!(
        run.lines.iter().map(is_queried).collect::<Vec<_>>(),
        [true, true, false, false, false]
    );
    assert_says(&run.lines[0], &["0.27 was taken as 0.27 %"]);
}

const LIQUID: &str = "Line,Liquid flow [kg/h],Liquid density [kg/m3],Liquid viscosity [cP],NPS,Schedule,Length [m],Inlet pressure [barg]";

/// By Darcy's equation the line loses 0.22 bar, so it ends at 5.8 bara.
#[test]
fn a_liquid_below_its_vapour_pressure_is_warned_of() {
    for (header, above, below) in [
        ("Vapour pressure [barg]", 4.9, 4.7),
        ("True vap. press. (kPa)", 590.0, 570.0),
        ("Vapor Pressure (psi)", 85.5, 82.5),
    ] {
        let row = "40000,800,1,4,40,100,5";
        let run =
            calc(&format!("{LIQUID},{header}\nA,{row},{above}\nB,{row},{below}\nC,{row},n/a"));
        let warns =
            |line: &serde_json::Value| line["messages"].to_string().contains("its vapour pressure");
        assert_eq!(
            run.lines.iter().map(warns).collect::<Vec<_>>(),
            [true, false, false],
            "{header}"
        );
    }
}

/// 59 m of water is 5.77 bar, and 50 m is 4.89.
#[test]
fn a_liquid_that_falls_to_a_deep_vacuum_is_warned_of() {
    let row = "40000,998,1,4,40,100,5";
    let run = calc(&format!("{LIQUID},Rise [m]\nA,{row},59\nB,{row},50"));
    assert_says(&run.lines[0], &["may boil"]);
    assert!(!run.lines[1]["messages"].to_string().contains("may boil"));
}

#[test]
fn an_abbreviated_destination_pressure_is_queried_as_the_outlets() {
    let run = calc(&format!("{LIQUID},Dest. Press. (barg)\nA,40000,800,1,4,40,100,5,4.9"));
    assert_says(&run.lines[0], &["may be the line's outlet pressure", "under Allowable drop"]);
}

/// A warning about the whole list is not on the sheet that gets signed.
#[test]
fn what_adds_to_a_drop_or_narrows_a_bore_is_queried_on_its_own_line() {
    for (header, says) in [
        ("Control valve dP [bar]", "valve dP=2 bar"),
        ("CV ΔP (psi)", "valve dP=2 bar"),
        ("Equipment pressure drop [bar]", "valve dP=2 bar"),
        ("Filter loss kPa", "valve dP=2 bar"),
        ("Cv", "as Cv=46"),
        ("Orifice [mm]", "as Cv=46"),
        ("RO bore", "as Cv=46"),
        ("Lining thickness [mm]", "under Bore"),
        ("Refractory (in)", "under Bore"),
        ("Scale thk", "under Bore"),
        ("Fouling allowance [%]", "design margin"),
        ("Allowance %", "design margin"),
        ("Heat loss [W/m]", "multiply it by the length"),
        ("Heat loss [kcal/h/m]", "multiply it by the length"),
    ] {
        let row = "40000,800,1,4,40,100,5";
        let run = calc(&format!("{LIQUID},{header}\nA,{row},2\nB,{row},0\nC,{row},"));
        assert_finds(&run.lines[0], "possible-input", "I2");
        assert_says(&run.lines[0], &[says]);
        for line in &run.lines[1..] {
            assert!(!line["findings"].to_string().contains("possible-input"), "{header}");
        }
    }
    for header in [
        "Corrosion allowance [mm]",
        "Insulation cladding thickness [mm]",
        "Cv [kJ/kg-K]",
        "Cp/Cv",
        "Orifice area [in2]",
    ] {
        let run = calc(&format!("{LIQUID},{header}\nA,40000,800,1,4,40,100,5,2"));
        assert!(!run.lines[0]["findings"].to_string().contains("possible-input"), "{header}");
    }
}

/// -20.2 deg F is -29 deg C.
#[test]
fn a_stated_temperature_below_the_minimum_fails_whatever_the_model() {
    let row = "40000,800,1,4,40,100,5";
    let run = calc(&format!(
        "{LIQUID},Temperature [degC],Minimum temperature [degF]\nA,{row},-30,-20.2\nB,{row},-29,-20.2\nC,{row},,-20.2"
    ));
    let statuses: Vec<_> = run.lines.iter().map(|line| line["status"].clone()).collect();
    assert_eq!(statuses, ["fail", "pass", "pass"]);
    assert_says(&run.lines[0], &["Minimum temperature", "I2", "J2"]);
    assert_says(&run.lines[1], &["was not checked"]);
}

/// 50 m3/h of SG 0.8 loses 5 bar in Kv 20, so it ends at 6 bara, and falls to 11 - 5/0.81 = 4.8 inside.
#[test]
fn a_liquid_that_boils_in_or_behind_a_last_valve_is_warned_of() {
    let rows = [6.5, 5.0, 4.6].map(|boils| format!("L{boils},40000,800,1,4,40,1,10,Kv=20,{boils}"));
    let run = calc(&format!("{LIQUID},Fittings,Vapour pressure [bara]\n{}", rows.join("\n")));
    assert_says(&run.lines[0], &["The liquid falls to", "below its vapour pressure"]);
    assert_says(&run.lines[1], &["Inside its valve"]);
    assert_finds(&run.lines[1], "boils", "A3");
    assert!(!run.lines[2]["messages"].to_string().contains("vapour pressure"));
}

#[test]
fn a_ratio_of_heats_that_a_valve_does_not_take_is_pointed_out() {
    let gas = "3000,44,60,0.86,0.009,4,40,2,10";
    let run = calc(&format!(
        "Line,Gas flow [kg/h],Gas molecular weight,Temperature [degC],Z,Gas viscosity [cP],NPS,Schedule,Length [m],Inlet pressure [barg],Cp/Cv,Fittings\n\
         A,{gas},1.13,Cv=19\nB,{gas},1.13,Cv=19 gamma=1.13\nC,{gas},1.4,Cv=19\nD,{gas},1.13,elbow"
    ));
    let warns = |line: &serde_json::Value| line["messages"].to_string().contains("add gamma=1.13");
    assert_eq!(run.lines.iter().map(warns).collect::<Vec<_>>(), [true, false, false, false]);
}
