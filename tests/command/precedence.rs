//! Which value wins: the row, its line's other rows, its class or stream, the settings, the default.

use crate::books::{calc_book, sheet};
use crate::common::assert_near;
use crate::harness::*;

const WATER: &str = "Liquid flow [kg/s],Liquid density [kg/m3],Liquid viscosity [cP]";
const GAS: &str = "Gas flow [kg/h],Gas density [kg/m3],Gas viscosity [cP],Inlet pressure [bara],Bore [mm],Length [m]";

#[test]
fn each_rank_gives_way_to_the_one_before() {
    let folder = Folder::with("s.toml", "[defaults]\nRoughness = \"0.4 mm\"");
    folder.write("classes.csv", "Pipe class,Schedule,Roughness [mm]\nA1,40,0.3\nB1,40,");
    let friction = |rows: &str, flags: &[&str]| {
        folder.write(
            "list.csv",
            format!(
                "Line,Case,Pipe class,Roughness [mm],NPS,Length [m],{WATER}\n{}",
                rows.replace('*', "4,50,10,1000,1")
            ),
        );
        number(
            &folder.calc("list.csv", &[&["--classes", "classes.csv"], flags].concat()).lines[0],
            "friction_pa",
        )
    };
    let with_settings = ["--settings", "s.toml"];
    let ranks = [
        ("A,x,A1,0.1,*\nA,y,A1,0.2,*", 0.1),
        ("A,x,A1,,*\nA,y,A1,0.2,*", 0.2),
        ("A,x,A1,,*", 0.3),
        ("A,x,B1,,*", 0.4),
    ];
    for (rows, roughness) in ranks {
        assert_eq!(
            friction(rows, &with_settings),
            friction(&format!("A,x,B1,{roughness},*"), &[]),
            "{rows}"
        );
    }
    assert_eq!(friction("A,x,B1,,*", &[]), friction("A,x,B1,0.04572,*", &[]));
}

#[test]
fn a_case_borrows_from_any_other_and_a_borrowed_gas_is_carried_to_its_pressure() {
    let borrowed =
        calc(&format!("Line,Case,{GAS}\nA,low,900,,,4,,\nA,normal,1000,8,0.012,8,80,50"));
    assert_same_results(
        &borrowed,
        &calc(&format!(
            "Line,Case,{GAS}\nA,low,900,4,0.012,4,80,50\nA,normal,1000,8,0.012,8,80,50"
        )),
    );
    assert_finds(&borrowed.lines[0], "carried", "F3");

    let unclear = calc(&format!(
        "Line,Case,{GAS}\nA,a,900,4,0.012,4,80,50\nA,b,900,4,0.012,5,,\nA,c,900,4,0.012,,,"
    ));
    assert_finds(&unclear.lines[2], "contradiction", "F2");
}

#[test]
fn a_case_never_borrows_one_phase_of_anothers_flow() {
    let rows = |second: &str| {
        calc(&format!("{PROPERTIES},Case,Bore [mm]\nA,{FLUID},normal,100\nA,{second},rated,"))
    };
    assert_finds(&rows("20000,,,,,,").lines[1], "missing", "C3");
    let flooded = rows("20000,,998,,1,,");
    assert_eq!(flooded.lines[1]["pattern"], "liquid");
    assert_finds(&flooded.lines[1], "assumed", "C3");
}

#[test]
fn one_line_has_one_pipe() {
    let cases = |second: &str| {
        calc(&format!(
            "Line,Case,NPS,Schedule,Length [m],Fittings,{WATER}\nA,a,4,40,50,exit,10,1000,1\nA,b,{second},12,1000,1"
        ))
    };
    for (second, cell) in [("6,40,50,", "C3"), (",80,,", "D3"), ("4,40,60,", "E3")] {
        cases(second).lines.iter().for_each(|line| _ = assert_finds(line, "two-pipes", cell));
    }
    assert_finds(&cases(",,,globe valve").lines[1], "inconsistent", "F3");
    assert_eq!(cases("DN100,STD,50,").status, 0);
}

#[test]
fn no_segment_is_lost() {
    let run = |rows: &str| {
        calc(&format!(
            "Line,Case,Segment,Bore [mm],Length [m],{WATER}\n{}",
            rows.replace('*', "10,1000,1").replace('_', ",,")
        ))
    };
    let whole = number(&run("A,,,100,90,*").lines[0], "total_pa");
    let forms = [
        "A,,1,100,30,*\n,,2,100,60,_",
        "A,,S2,100,60,_\na ,,S1,100,30,*",
        "A,,10,100,30,*\nA,,20,100,60,_",
        "A,rated,1,100,30,*\nA,,2,100,60,_",
        "A,b,1,,,*\nA,a,1,100,30,*\nA,a,2,100,60,_",
    ];
    for rows in forms {
        run(rows).lines.iter().for_each(|line| assert_near(number(line, "total_pa"), whole, 1e-9));
    }
    let gaps = [
        "A,,1,100,30,*\nA,,3,100,60,_",
        "A,,3,100,30,*\nA,,2,100,60,_",
        "A,,a,100,30,*\nA,,c,100,60,_",
        "A,,,100,30,*\n,,,,60,_",
    ];
    for rows in gaps {
        assert_eq!(run(rows).lines[0]["findings"][0]["code"], "segments", "{rows}");
    }
    assert_says(
        &run("A,,1,100,30,*\nA,,2,100,60,12,1000,1").lines[0],
        &["one flow runs through", "own line name"],
    );
}

#[test]
fn segments_to_be_sized_keep_their_own_classes() {
    let classes = || {
        sheet(
            "Classes",
            "Pipe class,Size,Schedule\nA,1/2 to 2,80\nA,3 and above,40\nB,up to 60,160",
        )
    };
    let run = calc_book([
        sheet(
            "Lines",
            &format!(
                "Line,Segment,Pipe class,Length [m],{WATER}\nP,1,A,10,20,1000,1\nP,2,B,10\nP,3,A,10"
            ),
        ),
        classes(),
    ]);
    let of = |key: &str| {
        run.lines[0]["segments"]
            .as_array()
            .unwrap()
            .iter()
            .map(|segment| segment[key].clone())
            .collect::<Vec<_>>()
    };
    assert!(of("schedule") == ["40", "160", "40"] && of("nps") == [6.0; 3], "{run:?}");
}

#[test]
fn a_wall_thickness_serves_as_a_schedule_and_an_unreadable_one_stops_only_its_sizes() {
    let run = |wall: &str, size_and_flow: &str| {
        let classes = sheet(
            "Classes",
            &format!("Pipe class,Size from,Size to,Schedule\nA,0.5,4,40\nA,6,24,{wall}"),
        );
        calc_book([
            sheet("Lines", &format!("Line,Pipe class,NPS,{WATER}\nP,A,{size_and_flow},1000,1")),
            classes,
        ])
        .lines
        .remove(0)
    };
    // NPS 16 is 406.4 mm outside.
    for wall in ["12.7 mm", "0.500\"", "12.7", "0.5", "12.7 THK"] {
        assert_near(number(&run(wall, "16,100"), "bore_m"), 0.381, 1e-9);
    }
    assert_eq!(run("CALC", ",5")["status"], "pass");
    [",100", "16,100"]
        .iter()
        .for_each(|row| _ = assert_finds(&run("CALC", row), "unreadable", "Classes!D3"));
}

#[test]
fn a_row_for_each_phase_is_one_flow() {
    let header = "Line,Phase,Mass flow [kg/h],Density [kg/m3],Viscosity [cP],Surface tension [mN/m],Bore [mm],Length [m]";
    for name in ["A", ""] {
        let run = calc(&format!("{header}\nA,V,1440,5,0.012,,100,10\n{name},L,10800,800,1,25,,"));
        assert_same_results(
            &run,
            &calc(&format!("{PROPERTIES},Bore [mm],Length [m]\nA,{FLUID},100,10")),
        );
    }
}

#[test]
fn what_contradicts_the_flows_is_reported() {
    let with = |column: &str, value: &str| {
        calc(&format!("{PROPERTIES},Bore [mm],{column}\nA,{FLUID},100,{value}")).lines.remove(0)
    };
    assert_eq!(with("Total flow [t/h]", "12.3")["status"], with("Remark", "")["status"]);
    let findings = [
        ("Total flow [t/h]", "12.4", "mass-balance"),
        ("Total flow [t/h]", "12.1", "mass-balance"),
        ("Quality", "0.5", "mass-balance"),
        ("Vapour fraction", "0", "mass-balance"),
        ("Phase", "L", "inconsistent"),
        ("Liquid flow [m3/h]", "27", "inconsistent"),
        ("NPS", "8", "inconsistent"),
        ("Size from", "8", "not-used"),
    ];
    findings
        .iter()
        .for_each(|(column, value, code)| _ = assert_finds(&with(column, value), code, "J2"));
}

#[test]
fn dittos_carry_a_line_on_and_a_total_is_no_segment() {
    let header = format!("Line,Case,Segment,Bore [mm],Length [m],{WATER}");
    let run = calc(&format!(
        "{header}\nA,a,1,100,30,10,1000,1\n-do-,,2,100,60,,,\nA,,Total,,90,,,\nditto,b,,,,10,,"
    ));
    assert_same_results(
        &run,
        &calc(&format!("{header}\nA,a,,100,90,10,1000,1\nA,b,,100,90,10,1000,1")),
    );
}

#[test]
fn a_case_borrows_no_density_from_another_phase() {
    let run = calc(
        "Line,Case,Phase,Mass flow [kg/h],Density [kg/m3],Viscosity [cP],Bore [mm]\nA,a,V,900,5,0.01,100\nA,b,V,990,,,\nA,c,L,9000,,,",
    );
    assert_eq!(run.lines[1]["pattern"], "gas");
    assert_finds(&run.lines[2], "missing", "A4");
}

#[test]
fn a_classs_material_holds_for_all_its_rows() {
    let list = |columns: &str, values: &str| {
        sheet("Lines", &format!("Line,NPS,{columns},Length [m],{WATER}\nA,4,{values},50,10,1000,1"))
    };
    let classes =
        sheet("Classes", "Spec,Size,Sch,Material\nA1,1/2 to 2,80,cast iron\n,3 to 24,40,");
    assert_same_results(
        &calc_book([list("Spec", "A1"), classes]),
        &calc_book([list("Sch,Roughness [mm]", "40,0.26")]),
    );
}

#[test]
fn a_case_of_words_alone_is_calculated_whatever_its_line_is_called() {
    let list = |name: &str| {
        calc(&format!(
            "Line,Case,Property model,Gas flow [kg/h],Inlet pressure [bara],Schedule,Length [m]\n\
             {name},steam-out,steam,,,,\n{name},normal,propane,8000,10,40,100\nChecked,by me,,,,,"
        ))
    };
    let sizes =
        |run: Run| run.lines.iter().map(|line| number(line, "total_pa")).collect::<Vec<_>>();
    assert_eq!(sizes(list("Vent")), sizes(list("V-1")));
    assert_eq!(list("Vent").lines.len(), 2);
}

/// Each list ends with the case under test, and then the same case typed whole as line B.
#[test]
fn a_case_that_describes_its_own_state_is_the_same_beside_another() {
    let gas = "Property model,Gas flow [kg/h],Gas density [kg/m3],Gas molecular weight,Z,Temperature [degC],Gas viscosity [cP],Inlet pressure [bara]";
    let flashing = "Liquid flow [kg/h],Gas flow [kg/h],Liquid density [kg/m3],Gas density [kg/m3],Liquid viscosity [cP],Gas viscosity [cP],Surface tension [mN/m],Inlet pressure [bara],Second pressure [bara],Gas flow at second pressure [kg/h],Gas density at second pressure [kg/m3]";
    let water = "Property model,Liquid flow [kg/h],Inlet pressure [bara],Temperature [degC]";
    for (headers, other, own, whole) in [
        (gas, ",2000,20,,,,0.012,20", ",,,4,1,30,,", ",2000,,4,1,30,0.012,20"),
        (gas, "steam,500,,,,,,6", ",900,,4,1,40,0.01,6", ",900,,4,1,40,0.01,6"),
        (gas, "methane,5000,,,,20,,8", ",,,,,-15,,40", "methane,5000,,,,-15,,40"),
        (water, "steam,40000,20,100", ",,3,130", "steam,40000,3,130"),
        (
            flashing,
            "20000,2000,700,8,0.4,0.011,15,8,5,2500,5",
            ",,,12,,,,12,7,3500,7",
            "20000,2000,700,12,0.4,0.011,15,12,7,3500,7",
        ),
    ] {
        let run = calc(&format!(
            "Line,Case,NPS,Length [m],Schedule,{headers}\nA,other,4,60,40,{other}\nA,own,,,,{own}\nB,own,4,60,40,{whole}"
        ));
        assert_near(number(&run.lines[1], "total_pa"), number(&run.lines[2], "total_pa"), 1e-9);
    }
    let run = calc(&format!(
        "Line,Case,NPS,Length [m],Schedule,{gas}\nA,a,4,60,40,,2000,20,,,,0.012,20\nA,b,,,,,,,4,,,,"
    ));
    assert_says(&run.lines[1], &["may be of another gas"]);
}

#[test]
fn a_case_keeps_its_stream_beside_one_with_a_fluid_of_its_own() {
    for pressure in ["20", ""] {
        let run = calc_with_streams(
            &format!(
                "Line,Case,Stream,{GAS}\nA,normal,S,,,,,150,100\nA,start,,2000,20,0.012,{pressure},,\nB,normal,S,,,,,150,100"
            ),
            "Stream,Pressure [bara],Gas flow [kg/h],Gas density [kg/m3],Gas viscosity [cP]\nS,5,5000,5,0.012",
        );
        assert_eq!(number(&run.lines[0], "total_pa"), number(&run.lines[2], "total_pa"));
    }
}

#[test]
fn a_limit_that_another_case_switches_off_is_pointed_out() {
    let run = calc(&format!(
        "Line,Case,{GAS},Allowable gradient [bar/100 m]\nA,normal,12000,20,0.012,20,102,100,\nA,upset,13000,,,,,,none"
    ));
    assert_finds(&run.lines[0], "assumed", "I3");
    assert!(!run.lines[1]["messages"].to_string().contains("switches the limit off"));
}
