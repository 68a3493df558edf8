//! Workbooks as engineers keep them, each against the clean list's result.

use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Worksheet};

use crate::books::*;
use crate::harness::*;

fn lines() -> Worksheet {
    sheet("Lines", &clean_text())
}

#[test]
fn a_cover_sheet_a_title_block_and_merged_tiers_are_understood() {
    let plain = Format::new();
    let mut list = sheet("Lines", "");
    list.merge_range(0, 0, 0, 12, "Line list for the design basis, revision B", &plain).unwrap();
    put(&mut list, 1, "Project,1234,,Date,2026");
    for (first, last, label) in [(1, 3, "Liquid"), (4, 6, "Vapour"), (8, 11, "Pipe")] {
        list.merge_range(3, first, 3, last, label, &plain).unwrap();
    }
    list.merge_range(3, 0, 5, 0, "Line\nnumber", &plain).unwrap();
    put(&mut list, 3, ",,,,,,,,,,,,Operating,Design");
    put(
        &mut list,
        4,
        ",Flow,Density,Viscosity,Flow,Density,Viscosity,Surface\\ntension,Size,Sch,Length,Rise,Pressure,Pressure",
    );
    put(&mut list, 5, ",kg/h,kg/m3,cP,kg/h,kg/m3,cP,dyn/cm,in,,m,m,barg,barg");
    for (row, text) in (6..).zip(ROWS) {
        let fields: Vec<&str> = text.split(',').collect();
        put(
            &mut list,
            row,
            &([0, 1, 3, 5, 2, 4, 6, 7, 8, 9, 10, 11, 12].map(|at| fields[at]).join(",") + ",99"),
        );
    }
    assert_same_results(
        &calc_book([sheet("Cover", "ACME\nLine list\nRev,Date,By\nB,2026,AB"), list]),
        &clean(),
    );
}

#[test]
fn hidden_rows_are_calculated_and_struck_rows_left_out_and_both_are_reported() {
    let mut list = lines();
    list.set_row_hidden(2).unwrap();
    for (column, field) in (0..).zip(ROWS[0].replace("P-1", "P-9").split(',')) {
        list.write_string_with_format(4, column, field, &Format::new().set_font_strikethrough())
            .unwrap();
    }
    let run = calc_book([list]);
    assert_same_results(&run, &clean());
    assert!(
        run.stderr.contains("calculated like any other: 3.") && run.stderr.contains("left out: 5."),
        "{}",
        run.stderr
    );
    assert_says(&run.lines[1], &["hidden"]);
}

#[test]
fn what_is_not_a_value_is_an_error_for_its_row_and_never_zero() {
    type Spoil = fn(&mut Worksheet) -> Result<&mut Worksheet, rust_xlsxwriter::XlsxError>;
    let cases: [(Spoil, &str, &str); 6] = [
        (|list| list.write_string(2, 11, "TBD"), "Lines!L3", "not a number"),
        (
            |list| list.write_formula(2, 11, Formula::new("=1/0").set_result("#DIV/0!")),
            "Lines!L3",
            "#DIV/0!",
        ),
        (|list| list.write_formula(2, 11, "=2+3"), "Lines!L3", "never calculated"),
        (
            |list| {
                list.write_datetime_with_format(
                    2,
                    8,
                    ExcelDateTime::from_ymd(2026, 1, 2)?,
                    &Format::new().set_num_format("d-mmm"),
                )
            },
            "Lines!I3",
            "date",
        ),
        (
            |list| list.write_number_with_format(2, 11, 5, &Format::new().set_font_strikethrough()),
            "Lines!L3",
            "struck",
        ),
        (
            |list| {
                list.write_rich_string(
                    2,
                    1,
                    &[(&Format::new().set_font_strikethrough(), "100"), (&Format::new(), " 120")],
                )
            },
            "Lines!B3",
            "struck",
        ),
    ];
    for (spoil, cell, words) in cases {
        let mut list = lines();
        spoil(&mut list).unwrap();
        let run = calc_book([list]);
        assert!(run.status == 1 && run.lines[0]["total_pa"].is_number(), "{run:?}");
        assert_says(&run.lines[1], &[cell, words]);
    }

    let mut list = lines();
    list.write_formula(2, 11, Formula::new("=2+3").set_result("5")).unwrap();
    let bare = with_part(&book([list]), "xl/worksheets/sheet1.xml", |xml| {
        xml.replace("</f><v>5</v>", "</f>")
    });
    assert_says(
        &Folder::with("list.xlsx", bare).calc("list.xlsx", &[]).lines[1],
        &["Lines!L3", "never calculated"],
    );
}

#[test]
fn text_numbers_calculated_formulas_and_percent_formats_are_values() {
    let mut list = lines();
    list.write_string(1, 1, " 10\u{a0}800 ").unwrap().write_string(1, 10, "50 m").unwrap();
    list.write_formula(1, 11, Formula::new("=1+1").set_result("2"))
        .unwrap()
        .write_formula(2, 11, "=1-1")
        .unwrap();
    assert_same_results(&calc_book([list]), &clean());

    let header = "Line,Total flow [kg/h],Quality [%],Liquid density [kg/m3],Gas density [kg/m3],Liquid viscosity [cP],Gas viscosity [cP],Surface tension [mN/m],Bore [mm]";
    let text = format!("{header}\nA,10000,10,800,5,1,0.012,25,100");
    let mut shown = sheet("Lines", &text);
    shown.write_number_with_format(1, 2, 0.1, &Format::new().set_num_format_index(9)).unwrap();
    assert_same_results(&calc_book([shown]), &calc(&text));
}

#[test]
fn a_cell_merged_over_the_cases_of_a_line_holds_for_each() {
    let text = "Line,Case,Liquid flow [kg/s],Liquid density [kg/m3],Liquid viscosity [cP]\nA,low,1,800,1\nA,high,9,800,1";
    let mut list = sheet("Lines", &text.replace("A,high", ",high"));
    list.merge_range(1, 0, 2, 0, "A", &Format::new()).unwrap();
    assert_same_results(&calc_book([list]), &calc(text));
}

#[test]
fn with_two_lists_the_user_must_choose_unless_one_is_hidden() {
    let old = || sheet("Rev A", &clean_text().replace("10800", "99"));
    let folder = Folder::with("list.xlsx", book([old(), lines()]));
    assert_refused(&folder.calc("list.xlsx", &[]), &["\"Rev A\", \"Lines\"", "--sheet"]);
    assert_refused(&folder.calc("list.xlsx", &["--sheet", "Nope"]), &["no sheet \"Nope\""]);
    assert_same_results(&folder.calc("list.xlsx", &["--sheet", "lines"]), &clean());
    let mut hidden = old();
    hidden.set_hidden(true);
    let run = calc_book([lines(), hidden]);
    assert_same_results(&run, &clean());
    assert!(run.stderr.contains("\"Rev A\""));
}

/// `tools/format_fixtures.py` makes these from the same three rows.
#[test]
fn every_workbook_format_gives_the_same_result() {
    for name in ["list.xls", "list.xlsb", "list.ods"] {
        assert_same_results(
            &Folder::new().calc(&in_repository(&format!("tests/data/{name}")), &[]),
            &clean(),
        );
    }
    assert_same_results(
        &Folder::with("list.xlsm", book([lines()])).calc("list.xlsm", &[]),
        &clean(),
    );

    let marked = Folder::new().calc(&in_repository("tests/data/marked.ods"), &[]);
    assert!(
        marked.stderr.contains("like any other: 2.") && marked.stderr.contains("left out: 4."),
        "{}",
        marked.stderr
    );
    assert_says(&marked.lines[1], &["L3", "#DIV/0!"]);
}

/// A liquid line whose last two columns stand under one merged label.
fn grouped(label: &str, headers: &str, values: &str) -> Run {
    let flow =
        if label.contains("flow") { ["Owner", "us"] } else { ["Liquid flow [kg/h]", "40000"] };
    let mut list = sheet(
        "List",
        &format!(
            "Line,{},Liquid density [kg/m3],Liquid viscosity [cP],NPS,Schedule,Length [m]\n,,,,,,,{headers}\nA,{},780,0.6,4,40,50,{values}",
            flow[0], flow[1]
        ),
    );
    list.merge_range(0, 7, 0, 8, label, &Format::new()).unwrap();
    calc_book([list])
}

#[test]
fn a_group_label_is_never_lost_where_it_changes_what_a_column_holds() {
    for (label, headers, values, code, says) in [
        ("Liquid flow (kg/h)", "Normal,Design", "40000,120000", "possible-input", "liquid flow"),
        ("Liquid flow (kg/h)", "Normal,Rated", "40000,120000", "possible-input", "liquid flow"),
        (
            "Design criteria",
            "Remark,Velocity (m/s)",
            "none,1",
            "suspect-column",
            "maximum velocity",
        ),
        ("Design criteria", "Remark,dP (bar)", "none,0.05", "suspect-column", "allowable drop"),
        ("Control valve", "Type,dP (bar)", "globe,6", "possible-input", "valve dP=2 bar"),
        ("Control valve", "Type,Max. dP (bar)", "globe,12", "possible-input", "valve dP=2 bar"),
    ] {
        let run = grouped(label, headers, values);
        assert_finds(&run.lines[0], code, "I3");
        assert_says(&run.lines[0], &[says]);
    }
    let plain = grouped("Results", "Velocity (m/s),dP (bar)", "1.7312,0.10497");
    assert!(!plain.lines[0]["findings"].to_string().contains("I3"));
}
