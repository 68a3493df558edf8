//! `--form`. Expected values are worked by hand from 10 kg/s of water in a bore of 100 mm.

use rust_xlsxwriter::{Formula, Image, Worksheet};

use crate::books::book;
use crate::common::assert_near;
use crate::harness::*;

const HEADER: &str = "Line,Liquid flow [kg/s],Liquid density [kg/m3],Liquid viscosity [cP],Bore [mm],Length [m],Inlet pressure [barg],Case factors,Drawing";
const ROW: &str = "10,1000,1,100,50,2,\"low 50%, high 200%\",=0042";

fn form(cells: &[&str]) -> Worksheet {
    let mut sheet = Worksheet::new();
    sheet.set_name("Form").unwrap().write_column(0, 0, cells.iter().copied()).unwrap();
    sheet
}

fn issue(sheet: Worksheet, rows: &str) -> (Folder, Run) {
    let folder = Folder::with("form.xlsx", book([sheet]));
    folder.write("list.csv", format!("{HEADER}\n{rows}"));
    let run = folder.run(&["calc", "list.csv", "--form", "form.xlsx", "-o", "out"]);
    (folder, run)
}

#[test]
fn inputs_results_and_steps_are_numbers_in_the_unit_and_case_asked_for() {
    let numbers = [
        ("{Liquid flow [t/h]}", 72.0),
        ("{liquid flow [t/h] @ low}", 18.0),
        ("{Inlet pressure [bara]}", 3.01325),
        ("{Length [ft]}", 164.042),
        ("{Mixture velocity @ normal [ft/s]}", 1.27324 / 0.3048),
        ("{Step: v_m [m/s]}", 2.54648),
    ];
    let texts = [
        (
            "Line {Line}, {Case}: {Mixture velocity [m/s]} m/s {{sic}}",
            "Line A, high: 2.55 m/s {sic}",
        ),
        ("{Drawing}", "=0042"),
        ("{Verdict}, but {Verdict @ low} at low flow", "fail, but pass at low flow"),
        ("{Surface tension [mN/m]}", "-"),
    ];
    let cells: Vec<&str> =
        numbers.iter().map(|pair| pair.0).chain(texts.iter().map(|pair| pair.0)).collect();
    let (folder, run) = issue(form(&cells), &format!("A,{ROW}"));
    assert!(run.status == 0 && run.stderr.contains("{Surface tension"), "{}", run.stderr);
    let (_, rows) = folder.sheets("out/A.xlsx").remove(0);
    for (row, (_, expected)) in rows.iter().zip(numbers) {
        let calamine::Data::Float(number) = row[0] else { panic!("{row:?} is not a number") };
        assert_near(number, expected, 1e-5);
    }
    assert_eq!(
        rows[numbers.len()..].iter().map(|row| row[0].to_string()).collect::<Vec<_>>(),
        texts.map(|pair| pair.1)
    );
    assert!(!folder.xml("out/A.xlsx", "xl/worksheets/sheet1.xml").contains("<f>"));
}

#[test]
fn the_logo_formats_and_formulas_survive() {
    let mut sheet = form(&["{Length [m]}"]);
    sheet
        .write_formula(1, 0, Formula::new("=A1").set_result("{Length [m]}"))
        .unwrap()
        .set_header("{Line}");
    sheet
        .insert_image(3, 0, &Image::new(in_repository("docs/calculation-sheet.png")).unwrap())
        .unwrap();
    let (folder, run) = issue(sheet, &format!("A,{ROW}"));
    let (before, after) = (folder.parts("form.xlsx"), folder.parts("out/A.xlsx"));
    let changed: Vec<&String> =
        before.keys().filter(|part| before[*part] != after[*part]).collect();
    assert_eq!(changed, ["xl/workbook.xml", "xl/worksheets/sheet1.xml"]);
    assert!(folder.xml("out/A.xlsx", "xl/worksheets/sheet1.xml").contains("<f>A1</f></c>"));
    assert!(run.stderr.contains("only cells are filled"), "{}", run.stderr);
}

#[test]
fn a_faulty_placeholder_is_named_by_its_cell_and_nothing_is_written() {
    for (cell, cure) in [
        ("{Total dorp [bar]}", "no input"),
        ("{Total drop}", "[bar]"),
        ("{Total drop [m]}", "[bar]"),
        ("{Inlet pressure [bar]}", "unit"),
        ("{Holdup @ winter}", "no line has"),
        ("{Holdup", "not closed"),
    ] {
        let (folder, run) = issue(form(&["{Line}", cell]), &format!("A,{ROW}"));
        assert_refused(&run, &["Form!A2", cure]);
        assert!(!folder.path("out").exists());
    }
}

#[test]
fn file_names_are_safe_and_distinct_and_a_line_with_an_error_says_so() {
    let rows = ["../up", "a/b", "A:B", "CON", "..."].map(|name| format!("{name},{ROW}\n")).concat();
    let (folder, run) = issue(
        form(&["{Verdict}", "{Total drop [bar]}"]),
        &format!("{rows}bad,x,1000,1,100,50,2,,"),
    );
    let mut names: Vec<_> = std::fs::read_dir(folder.path("out"))
        .unwrap()
        .map(|file| file.unwrap().file_name())
        .collect();
    names.sort();
    assert_eq!(
        names,
        ["A_B (2).xlsx", "Line.xlsx", "_CON.xlsx", "_up.xlsx", "a_b.xlsx", "bad.xlsx"],
        "{run:?}"
    );
    assert_eq!(folder.texts("out/bad.xlsx", "Form"), [["error"], ["-"]]);
}
