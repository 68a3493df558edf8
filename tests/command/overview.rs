//! The Overview and Findings sheets, and what the terminal says of failing lines.

use crate::common::assert_near;
use crate::harness::*;

/// 10 kg/s of water in a bore of 100 mm runs at 10 / (1000 * pi/4 * 0.01) = 1.2732 m/s.
const LIST: &str = "Line,Liquid flow [kg/s],Liquid density [kg/m3],Liquid viscosity [cP],Bore [mm],Length [m],Maximum velocity [m/s],Case factors
easy,10,1000,1,100,0.01,4,
wrong,x,1000,1,100,10,4,
=fast,10,1000,1,100,10,1.5,\"low 50%, high 200%\"
Overview,10,1000,1,100,10,2,";

fn calculated(list: &str) -> (Folder, Run) {
    let folder = Folder::with("list.csv", list);
    let run = folder.run(&["calc", "list.csv", "-o", "out.xlsx"]);
    (folder, run)
}

#[test]
fn the_workbook_opens_on_an_overview_with_failures_first() {
    let (folder, run) = calculated(LIST);
    let rows = folder.texts("out.xlsx", "Overview");
    assert!(
        ["Fail: 1.", "Error: 1.", "Pass: 2,"].iter().all(|count| rows[1][0].contains(count)),
        "{rows:?}"
    );
    let verdicts: Vec<_> = rows[5..].iter().map(|row| (&*row[0], &*row[1])).collect();
    assert_eq!(
        verdicts,
        [("=fast", "fail"), ("wrong", "error"), ("easy", "pass"), ("Overview", "pass")]
    );
    let failing = &rows[5];
    assert_eq!(
        [&failing[3], &failing[8], &failing[10], &failing[11]],
        ["high", "Maximum velocity", "Fails Friction gradient; Fails Maximum velocity", "open"]
    );
    assert_near(failing[5].parse().unwrap(), 2.0 * 1.2732, 1e-4);
    assert_near(failing[9].parse().unwrap(), 2.0 * 1.2732 / 1.5, 1e-4);
    assert!(rows[6][10].contains("B3") && rows[6][5].is_empty(), "{rows:?}");
    assert!(
        run.stdout.contains("=fast: Fails Friction gradient;") && !run.stdout.contains("easy"),
        "{}",
        run.stdout
    );

    assert!(folder.xml("out.xlsx", "xl/workbook.xml").contains("activeTab=\"1\""));
    let xml = folder.xml("out.xlsx", "xl/worksheets/sheet2.xml");
    assert!(
        ["dataBar", "fitToHeight=\"0\"", "'Overview (2)'!A1"].iter().all(|mark| xml.contains(mark))
            && !xml.contains("<f>")
    );
    assert!(!folder.xml("out.xlsx", "xl/styles.xml").contains("E+"));
}

#[test]
fn a_finding_stands_once_for_its_line_and_advice_once_for_the_workbook() {
    let row = "10800,108,800,5,1,0.012,25,100,10,baker,\"low 90%, high 110%\"";
    let (folder, _) = calculated(&format!(
        "{PROPERTIES},Bore [mm],Length [m],Method,Case factors\nA,{row}\nB,{row}"
    ));
    let rows = folder.texts("out.xlsx", "Findings");
    let forces: Vec<_> = rows.iter().filter(|row| row[3] == "slug-force").collect();
    assert_eq!(forces.iter().map(|row| &row[0]).collect::<Vec<_>>(), ["A", "B"]);
    // The force goes with the square of the flow: 1.21 times the normal case's 27.39 N.
    assert!(
        forces[0][1].starts_with("high; also") && forces[0][5].contains("33.1 N"),
        "{forces:?}"
    );
    assert!(forces[1][4].ends_with("A3") && !forces[1][6].is_empty());
    let cells = folder.sheets("out.xlsx").into_iter().flat_map(|(_, rows)| rows).flatten();
    assert_eq!(cells.filter(|cell| cell.to_string().contains("Kern's remedies")).count(), 1);
}

#[test]
fn a_chart_of_many_cases_keeps_within_excels_255_series() {
    let rows: String = (0..260).map(|case| format!("\nA,{FLUID},100,10,case {case}")).collect();
    let (folder, run) = calculated(&format!("{PROPERTIES},Bore [mm],Length [m],Case{rows}"));
    let parts = folder.parts("out.xlsx");
    let charts = parts.iter().filter(|(name, _)| name.contains("charts/chart"));
    let series: Vec<usize> =
        charts.map(|(_, xml)| String::from_utf8_lossy(xml).matches("<c:ser>").count()).collect();
    assert!(
        run.status == 0 && series.len() == 2 && series.iter().all(|count| *count <= 255),
        "{series:?}"
    );
}

#[test]
fn a_line_of_segments_shows_the_one_that_fails() {
    let header = "Line,Segment,Liquid flow [kg/s],Liquid density [kg/m3],Liquid viscosity [cP],Bore [mm],Length [m]";
    let (folder, _) = calculated(&format!("{header}\nA,1,10,1000,1,100,10\nA,2,,,,50,10"));
    let row = folder.texts("out.xlsx", "Overview").remove(5);
    assert_eq!([&row[1], &row[4]], ["fail", "liquid, segment 2"]);
    assert_near(row[5].parse().unwrap(), 4.0 * 1.2732, 1e-4);
}

#[test]
fn an_inlet_pressure_uses_its_limit_by_gauge() {
    let (folder, _) = calculated(
        "Line,Liquid flow [kg/s],Liquid density [kg/m3],Liquid viscosity [cP],Bore [mm],Length [m],Inlet pressure [barg],Maximum inlet pressure [barg]\n\
         A,1,1000,1,100,10,0.9,1.7",
    );
    assert_near(folder.texts("out.xlsx", "Overview")[5][9].parse().unwrap(), 0.9 / 1.7, 1e-4);
}

/// 59 m of water is 5.77 bar, so the line ends near 0.1 bara.
#[test]
fn the_reason_beside_a_pass_says_what_to_check() {
    let (folder, _) = calculated(
        "Line,Liquid flow [kg/h],Liquid density [kg/m3],Liquid viscosity [cP],NPS,Schedule,Length [m],Inlet pressure [barg],Rise [m],Vapour pressure [bara]\n\
         A,40000,998,1,4,40,100,5,59,\nB,40000,998,1,4,40,100,5,0,5.9",
    );
    let texts = folder.texts("out.xlsx", "Overview").concat();
    for reason in ["Check: the liquid falls below 0.3 bar absolute", "Check: the liquid boils"] {
        assert!(texts.iter().any(|text| text == reason), "{texts:?}");
    }
}
