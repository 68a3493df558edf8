//! What the results workbook and CSV file hold.

use calamine::{Data, DataType};

use crate::common::assert_near;
use crate::harness::*;

fn column(rows: &[Vec<Data>], header: &str) -> usize {
    rows[0]
        .iter()
        .position(|cell| *cell == *header)
        .unwrap_or_else(|| panic!("no {header} in {:?}", rows[0]))
}

#[test]
fn the_summary_keeps_the_users_columns_and_adds_numbers_in_their_units() {
    let header = "Line,Owner,Liquid flow [lb/h],Liquid density [lb/ft3],Liquid viscosity [cP],Bore [in],Length [ft],Inlet pressure [psig]";
    let folder = Folder::with("list.csv", format!("{header}\nA,007,80000,62,1,4,100,50"));
    assert_eq!(folder.run(&["calc", "list.csv", "-o", "out.xlsx"]).status, 0);
    let (name, rows) = folder.sheets("out.xlsx").remove(0);
    assert_eq!(name, "Summary");
    assert_eq!(
        rows[1][..3],
        [Data::String("A".into()), Data::String("007".into()), Data::Float(80000.0)]
    );
    let psi = number(&folder.calc("list.csv", &[]).lines[0], "total_pa") / 6894.757;
    assert_near(rows[1][column(&rows, "Total drop [psi]")].get_float().unwrap(), psi, 1e-6);
    assert_near(
        rows[1][column(&rows, "Calculated outlet pressure [psig]")].get_float().unwrap(),
        50.0 - psi,
        1e-6,
    );

    let summary =
        String::from_utf8(folder.parts("out.xlsx")["xl/worksheets/sheet1.xml"].clone()).unwrap();
    assert!(
        ["state=\"frozen\"", "<autoFilter", "location=\"'A'!A1\""]
            .iter()
            .all(|mark| summary.contains(mark)),
        "{summary}"
    );
}

#[test]
fn a_calculation_sheet_shows_inputs_with_cells_working_and_comparisons() {
    let folder = Folder::new();
    folder.run(&[
        "calc",
        &in_repository("examples/worked-examples.csv"),
        "-o",
        "out.xlsx",
        "--line",
        "Alvarez-4",
        "--project",
        "Pilot",
    ]);
    let sheets = folder.sheets("out.xlsx");
    assert_eq!(
        sheets.iter().map(|(name, _)| name.as_str()).collect::<Vec<_>>(),
        ["Summary", "Overview", "Findings", "Alvarez-4", "Notes"]
    );
    let cells: Vec<&Data> =
        sheets[3].1.iter().flat_map(|row| &row[..26]).filter(|cell| !cell.is_empty()).collect();
    let after = |text: &str, places: usize| {
        cells[cells.iter().position(|cell| **cell == *text).unwrap_or_else(|| panic!("no {text}"))
            + places]
    };
    // The paper's own intermediate values.
    for (symbol, printed) in [("lambda", 0.0826), ("beta", 0.332), ("alpha", 2.451), ("Fr", 28.25)]
    {
        assert_near(after(symbol, 1).get_float().unwrap(), printed, 3e-3);
    }
    assert_eq!(
        (after("Liquid flow", 1), after("Liquid flow", 3)),
        (&Data::Float(450.0), &Data::String("B12".into()))
    );
    assert_near(after("dukler-no-slip", 1).get_float().unwrap(), 0.23541, 1e-3);
    assert!(*after("Project", 1) == *"Pilot" && after("NPS 1-1/2 sch STD", 1).is_float());
    assert_eq!(
        folder.parts("out.xlsx").keys().filter(|part| part.starts_with("xl/charts/chart")).count(),
        2
    );
}

/// Laminar loss is in proportion to flow: here `32 mu v L / D^2` is 3200 Pa at 1 m/s.
#[test]
fn a_sheet_gives_the_largest_flow_within_an_allowable_drop() {
    let list = format!(
        "{PROPERTIES},Bore [m],Length [m],Allowable drop [Pa]\nA,22619.467,0,800,,100,,,0.1,10,4800"
    );
    let folder = Folder::with("list.csv", list);
    assert_eq!(folder.run(&["calc", "list.csv", "-o", "out.xlsx"]).status, 0);
    let rows = folder.sheets("out.xlsx").remove(3).1;
    let row = rows.iter().find(|row| row[0].to_string().starts_with("Largest multiple")).unwrap();
    assert_near(row[23].get_float().unwrap(), 1.5, 1e-6);
}

#[test]
fn users_text_never_becomes_a_formula_and_sheet_names_are_valid_and_unique() {
    let long = "x".repeat(40);
    let names = [
        "=1+1",
        "A/B:[1]",
        "A?B*[1]",
        "@SUM(A1)",
        "+x",
        "Summary",
        "history",
        "'quoted'",
        &format!("{long}1"),
        &format!("{long}2"),
    ];
    let rows: String =
        names.iter().map(|name| format!("{name},{FLUID},100,10,=2+2,-cmd\n")).collect();
    let folder =
        Folder::with("list.csv", format!("{PROPERTIES},Bore [mm],Length [m],Case,=Note\n{rows}"));
    assert_eq!(folder.run(&["calc", "list.csv", "-o", "out.xlsx", "--project", "=3+3"]).status, 0);

    let sheets = folder.sheets("out.xlsx");
    assert!(sheets[0].1[1..].iter().zip(names).all(|(row, name)| row[0] == *name));
    let unique: std::collections::HashSet<String> =
        sheets.iter().map(|(name, _)| name.to_lowercase()).collect();
    assert_eq!(unique.len(), names.len() + 4);
    assert!(
        unique
            .iter()
            .all(|name| name.len() <= 31 && !name.contains(['/', ':', '[', '?', '*', '\'']))
    );
    for (part, bytes) in folder.parts("out.xlsx") {
        assert!(!String::from_utf8_lossy(&bytes).contains("<f>"), "{part}");
    }

    folder.run(&["calc", "list.csv", "-o", "out.csv"]);
    for record in csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(&folder.read("out.csv")[..])
        .records()
    {
        assert!(record.unwrap().iter().all(|field| !field.starts_with(['=', '+', '-', '@'])));
    }
}

#[test]
fn a_long_list_gets_sheets_for_its_failing_lines_first_and_says_so() {
    let rows: String = (0..60)
        .map(|index| format!("L{index},10,1000,1,{}\n", if index == 59 { 20 } else { 100 }))
        .collect();
    let folder = Folder::with(
        "list.csv",
        format!(
            "Line,Liquid flow [kg/s],Liquid density [kg/m3],Liquid viscosity [cP],Bore [mm]\n{rows}"
        ),
    );
    assert!(folder.run(&["calc", "list.csv", "-o", "out.xlsx"]).stderr.contains("50 of 60"));
    let sheets = folder.sheets("out.xlsx");
    assert_eq!((sheets[0].1.len(), sheets.len(), sheets[52].0.as_str()), (61, 54, "L59"));
    folder.run(&["calc", "list.csv", "-o", "out.xlsx", "--sheets", "failing"]);
    assert_eq!(folder.sheets("out.xlsx").len(), 5);
}

#[test]
fn our_own_outputs_can_be_calculated_again() {
    let folder = Folder::new();
    let list = in_repository("examples/worked-examples.csv");
    for output in ["again.xlsx", "again.csv"] {
        folder.run(&["calc", &list, "-o", output, "--max-sheets", "2"]);
        assert_same_results(&folder.calc(output, &[]), &folder.calc(&list, &[]));
    }
}
