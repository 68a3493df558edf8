//! `linesize fill`.

use calamine::{Data, DataType};
use rust_xlsxwriter::{Chart, ChartType, Format, Formula, HeaderImagePosition, Image, Workbook};

use crate::books::*;
use crate::common::assert_near;
use crate::harness::*;

const SHEET: &str = "xl/worksheets/sheet1.xml";

/// The clean list, then an empty result column of the user's, a column that they typed, and a formula.
fn decorated(folder: &Folder) -> Vec<u8> {
    let mut list = sheet("Lines", &clean_text());
    for (column, title) in [(13, "Pressure drop [kPa]"), (14, "Velocity [m/s]"), (15, "Doubled")] {
        list.write_string_with_format(0, column, title, &Format::new().set_bold()).unwrap();
    }
    list.write_blank(1, 13, &Format::new().set_num_format("0.00"))
        .unwrap()
        .write_number(1, 14, 7)
        .unwrap();
    list.write_formula(1, 15, Formula::new("=2*N2").set_result("1"))
        .unwrap()
        .set_column_width(15, 20)
        .unwrap();
    let logo = Image::new(in_repository("docs/calculation-sheet.png"))
        .unwrap()
        .set_scale_to_size(40, 40, true);
    list.insert_image(6, 0, &logo)
        .unwrap()
        .set_header("&L&G")
        .set_header_image(&logo, HeaderImagePosition::Left)
        .unwrap();
    let mut chart = Chart::new(ChartType::Column);
    chart.add_series().set_values(("Lines", 1, 13, 3, 13));
    list.insert_chart(6, 3, &chart).unwrap();

    folder.write(
        "vba.bin",
        &folder.parts(&in_repository("excel/line-sizing.xlsm"))["xl/vbaProject.bin"],
    );
    let mut workbook = Workbook::new();
    workbook.add_vba_project(folder.path("vba.bin")).unwrap();
    workbook.push_worksheet(list);
    workbook.push_worksheet(sheet("Other", "kept,1"));
    with_part(&workbook.save_to_buffer().unwrap(), "xl/workbook.xml", |xml| {
        xml.replace(" fullCalcOnLoad=\"1\"", "")
    })
}

fn fill(folder: &Folder, from: &str, to: &str) -> (Run, Vec<Vec<Data>>) {
    let run = folder.run(&["fill", from, "-o", to]);
    assert!(run.status < 2, "{run:?}");
    (run, folder.sheets(to).remove(0).1)
}

fn cell<'a>(rows: &'a [Vec<Data>], row: usize, header: &str) -> &'a Data {
    &rows[row][rows[0]
        .iter()
        .position(|title| *title == *header)
        .unwrap_or_else(|| panic!("no {header} in {:?}", rows[0]))]
}

#[test]
fn results_are_added_and_every_other_part_is_identical() {
    let folder = Folder::new();
    let original = decorated(&folder);
    folder.write("list.xlsm", &original);
    let (run, rows) = fill(&folder, "list.xlsm", "filled.xlsm");
    assert_eq!(folder.read("list.xlsm"), original);

    let (before, after) = (folder.parts("list.xlsm"), folder.parts("filled.xlsm"));
    let changed: Vec<&String> =
        before.keys().filter(|part| before[*part] != after[*part]).collect();
    assert_eq!(
        (changed, after.len()),
        (vec![&"xl/styles.xml".into(), &"xl/workbook.xml".into(), &SHEET.into()], before.len())
    );
    assert!(String::from_utf8_lossy(&after["xl/workbook.xml"]).contains("fullCalcOnLoad=\"1\""));
    assert!(
        ["<f>2*N2</f></c>", "<c r=\"N2\" s=", "<drawing ", "<legacyDrawingHF "]
            .iter()
            .all(|kept| String::from_utf8_lossy(&after[SHEET]).contains(kept))
    );

    for (row, line) in (1..).zip(clean().lines) {
        assert_near(
            cell(&rows, row, "Pressure drop [kPa]").get_float().unwrap(),
            number(&line, "total_pa") / 1e3,
            1e-12,
        );
        assert_near(
            cell(&rows, row, "Mixture velocity [m/s]").get_float().unwrap(),
            number(&line, "velocity_m_s"),
            1e-12,
        );
    }
    assert_eq!(cell(&rows, 1, "Velocity [m/s]"), &Data::Float(7.0));
    assert!(run.stderr.contains("Lines!O1") && run.stderr.contains("new column"), "{}", run.stderr);
    assert_same_results(&folder.calc("filled.xlsm", &[]), &clean());
}

#[test]
fn a_second_run_updates_the_same_columns_and_leaves_no_stale_number() {
    let folder = Folder::new();
    folder.write("list.xlsm", decorated(&folder));
    let (_, first) = fill(&folder, "list.xlsm", "once.xlsm");
    let edit = |xml: String| {
        let (before, after) = xml.split_once("<c r=\"N4\"").unwrap();
        format!("{before}<c r=\"N4\"{}", after.replacen("<v>", "<f>1+1</f><v>", 1))
            .replace("<v>10800</v>", "<v>5000</v>")
            .replace("<v>1250.5</v>", "<v>-1</v>")
    };
    folder.write("edited.xlsm", with_part(&folder.read("once.xlsm"), SHEET, edit));
    let (run, second) = fill(&folder, "edited.xlsm", "twice.xlsm");

    assert_eq!((run.status, &second[0]), (1, &first[0]));
    assert!(
        cell(&second, 1, "Pressure drop [kPa]").get_float()
            < cell(&first, 1, "Pressure drop [kPa]").get_float()
    );
    assert_eq!(cell(&second, 1, "Velocity [m/s]"), &Data::Float(7.0));
    assert!(
        cell(&second, 2, "Pressure drop [kPa]").is_empty()
            && *cell(&second, 2, "Sizing status") == *"error"
    );
    assert!(
        String::from_utf8_lossy(&folder.parts("twice.xlsm")[SHEET]).contains("<f>1+1</f>")
            && run.stderr.contains("Lines!N4")
    );
}

#[test]
fn a_chosen_size_goes_beside_the_empty_input_and_text_stays_text() {
    let text = "Line,Liquid flow [kg/s],Liquid density [kg/m3],Liquid viscosity [cP],NPS,Case\n=1+1,10,800,1,,=A1 <&>\n=1+1,1,800,1,,low";
    let folder = Folder::with("list.xlsx", book([sheet("Lines", text)]));
    let (_, rows) = fill(&folder, "list.xlsx", "filled.xlsx");
    assert!(cell(&rows, 1, "NPS").is_empty() && *cell(&rows, 1, "Size used") == *"NPS 4 sch STD");
    assert!(*cell(&rows, 2, "Governing case") == *"=A1 <&>");
    let (before, after) = (folder.parts("list.xlsx"), folder.parts("filled.xlsx"));
    assert!(
        before.iter().all(|(part, bytes)| [SHEET, "xl/styles.xml", "xl/workbook.xml"]
            .contains(&part.as_str())
            || after[part] == *bytes)
    );
    assert!(!String::from_utf8_lossy(&after[SHEET]).contains("<f>"));
}

/// As the Open XML SDK and some exporters write it.
#[test]
fn xml_with_prefixes_and_without_cell_names_is_filled() {
    let restyle = |xml: String| {
        let mut xml = xml
            .replace("</", "\0")
            .replace('<', "<x:")
            .replace('\0', "</x:")
            .replace("<x:?", "<?")
            .replace("xmlns=", "xmlns:x=");
        while let Some(at) = xml.find(" r=\"") {
            xml.replace_range(at..=at + 4 + xml[at + 4..].find('"').unwrap(), "");
        }
        xml
    };
    let folder = Folder::with(
        "list.xlsx",
        with_part(&book([sheet("Lines", &clean_text())]), SHEET, restyle),
    );
    let (_, rows) = fill(&folder, "list.xlsx", "filled.xlsx");
    assert_near(
        cell(&rows, 3, "Total drop [bar]").get_float().unwrap(),
        number(&clean().lines[2], "total_pa") / 1e5,
        1e-12,
    );
    assert!(!String::from_utf8_lossy(&folder.parts("filled.xlsx")[SHEET]).contains("<c"));
}

#[test]
fn a_sheet_out_of_order_is_not_filled_but_one_with_a_button_is() {
    let changed = |from: &str, to: &str| {
        let whole = book([sheet("Lines", &clean_text())]);
        Folder::with("list.xlsx", with_part(&whole, SHEET, |xml| xml.replacen(from, to, 1)))
    };
    for (from, to) in [
        (r#"<row r="3""#, r#"<row r="2""#),
        (r#"<c r="B2""#, r#"<c r="Z2""#),
        (r#"<c r="B2""#, r#"<c r="B3""#),
    ] {
        let run = changed(from, to).run(&["fill", "list.xlsx", "-o", "out.xlsx"]);
        assert_refused(&run, &["out of order"]);
    }
    let anchor = "<controls><xdr:col>1</xdr:col><xdr:row>1</xdr:row></controls></worksheet>";
    let folder = changed("</worksheet>", anchor);
    fill(&folder, "list.xlsx", "out.xlsx");
    assert!(folder.parts("out.xlsx")[SHEET].ends_with(anchor.as_bytes()));
}

#[test]
fn only_a_workbook_can_be_filled_and_only_as_its_own_kind() {
    let folder = Folder::with("list.csv", clean_text());
    assert_refused(&folder.run(&["fill", "list.csv", "-o", "out.xlsx"]), &["save it as xlsx"]);
    assert_refused(&folder.run(&["fill", "list.xlsm", "-o", "out.xlsx"]), &["must end in .xlsm"]);
}
