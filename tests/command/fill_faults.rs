//! The workbooks in `tests/data/faults`, each of which release 1 got wrong.

use crate::books::{with_part, zipped};
use crate::common::assert_near;
use crate::harness::*;

const SHEET: &str = "xl/worksheets/sheet1.xml";

fn folder_of(fault: &str) -> Folder {
    Folder::with(
        "list.xlsx",
        std::fs::read(in_repository(&format!("tests/data/faults/{fault}/list.xlsx"))).unwrap(),
    )
}

fn fill(folder: &Folder, list: &str, output: &str) -> Vec<Vec<String>> {
    let run = folder.run(&["fill", list, "-o", output]);
    assert_eq!(run.status, 0, "{}", run.stderr);
    folder.texts(output, "Lines")
}

fn last_column(rows: &[Vec<String>]) -> String {
    let last = rows[0].len() as u8 - 1;
    let first = (last >= 26).then(|| char::from(b'A' + last / 26 - 1));
    first.into_iter().chain([char::from(b'A' + last % 26)]).collect()
}

#[test]
fn the_table_its_filter_and_the_print_area_take_in_the_results() {
    let folder = folder_of("fill-table");
    let rows = fill(&folder, "list.xlsx", "out.xlsx");
    let (last, table) = (last_column(&rows), folder.xml("out.xlsx", "xl/tables/table1.xml"));
    assert_eq!(table.matches(&format!("ref=\"A1:{last}3\"")).count(), 2, "{table}");
    assert!(rows[0].iter().all(|header| table.contains(&format!("name=\"{header}\""))), "{table}");
    assert!(folder.xml("out.xlsx", "xl/workbook.xml").contains(&format!("$A$1:${last}$3")));
    assert_eq!(fill(&folder, "out.xlsx", "again.xlsx"), rows);
}

#[test]
fn typed_values_outlive_two_runs() {
    let folder = folder_of("fill-overwrites");
    let (typed, once) =
        (folder.texts("list.xlsx", "Lines"), fill(&folder, "list.xlsx", "once.xlsx"));
    assert!(typed.iter().zip(&once).all(|(typed, filled)| filled.starts_with(typed)), "{once:?}");
    assert_eq!(fill(&folder, "once.xlsx", "twice.xlsx"), once);
}

#[test]
fn our_columns_are_known_by_their_marks_whatever_they_are_called() {
    let folder = folder_of("fill-hidden-columns");
    let once = fill(&folder, "list.xlsx", "once.xlsx");
    let rename = |xml: String| xml.replace("Sizing status", "Outcome").replace(">fail<", ">pass<");
    folder.write("renamed.xlsx", with_part(&folder.read("once.xlsx"), SHEET, rename));
    assert_eq!(fill(&folder, "renamed.xlsx", "twice.xlsx")[1..], once[1..]);
}

#[test]
fn formulas_that_reach_a_result_lose_their_stored_values() {
    let folder = folder_of("fill-stale-formulas");
    fill(&folder, "list.xlsx", "out.xlsx");
    assert_eq!(folder.xml("list.xlsx", SHEET).matches("</f><v>").count(), 8);
    assert_eq!(folder.xml("out.xlsx", SHEET).matches("</f></c>").count(), 8);
}

#[test]
fn a_holdup_under_a_percent_format_is_a_fraction() {
    let folder = folder_of("fill-formats");
    let rows = fill(&folder, "list.xlsx", "out.xlsx");
    let line = &folder.calc("list.xlsx", &[]).lines[0];
    assert_near(rows[1][10].parse().unwrap(), number(line, "holdup"), 1e-9);
    let (_, cells) = folder.sheets("out.xlsx").remove(0);
    assert!(!cells[1].iter().any(|cell| matches!(cell, calamine::Data::DateTime(_))), "{cells:?}");
}

#[test]
fn results_are_not_in_hidden_columns() {
    let folder = folder_of("fill-hidden-columns");
    let width = fill(&folder, "list.xlsx", "out.xlsx")[0].len();
    let first_hidden = |name: &str| {
        let xml = folder.xml(name, SHEET);
        let hidden = xml
            .split("<col ")
            .filter(|column| column.split('>').next().unwrap().contains("hidden="));
        hidden
            .map(|column| {
                column
                    .split("min=\"")
                    .nth(1)
                    .unwrap()
                    .split('"')
                    .next()
                    .unwrap()
                    .parse::<usize>()
                    .unwrap()
            })
            .min()
    };
    assert!(
        first_hidden("list.xlsx").unwrap() <= width
            && first_hidden("out.xlsx").is_none_or(|first| first > width)
    );
}

#[test]
fn a_filled_workbook_whose_formulas_are_all_zero_is_filled_again() {
    let folder = folder_of("fill-twice-zero-formulas");
    assert_eq!(fill(&folder, "list.xlsx", "once.xlsx"), fill(&folder, "once.xlsx", "twice.xlsx"));
}

#[test]
fn the_summary_keeps_columns_that_share_a_results_name() {
    let folder = folder_of("own-columns-dropped");
    folder.run(&["calc", "list.xlsx", "-o", "out.xlsx"]);
    assert_eq!(folder.texts("out.xlsx", "Summary")[1][10..12], ["slug (licensor)", "0.3"]);
}

#[test]
fn text_too_long_for_a_cell_is_cut() {
    let folder = folder_of("excel-limits");
    for command in ["calc", "fill"] {
        let run = folder.run(&[command, "list.xlsx", "-o", "out.xlsx"]);
        assert_eq!(run.status, 0, "{}", run.stderr);
        let cells = folder.sheets("out.xlsx").into_iter().flat_map(|(_, rows)| rows).flatten();
        assert_eq!(cells.map(|cell| cell.to_string().chars().count()).max(), Some(32_767));
    }
}

#[test]
fn the_loss_of_a_signature_is_told() {
    let folder = folder_of("fill-table");
    let mut parts = folder.parts("list.xlsx");
    let origin = r#"<Relationship Id="s" Type="http://schemas.openxmlformats.org/package/2006/relationships/digital-signature/origin" Target="_xmlsignatures/origin.sigs"/></Relationships>"#;
    parts.insert(
        "_rels/.rels".into(),
        folder.xml("list.xlsx", "_rels/.rels").replace("</Relationships>", origin).into(),
    );
    folder.write(
        "signed.xlsx",
        zipped(parts.iter().map(|(name, bytes)| (name.as_str(), bytes.as_slice()))),
    );
    let tells = |list| folder.run(&["fill", list, "-o", "out.xlsx"]).stderr.contains("signature");
    assert!(tells("signed.xlsx") && !tells("list.xlsx"));
}

#[test]
fn a_result_renamed_as_an_input_is_refused() {
    let folder = folder_of("fill-hidden-columns");
    fill(&folder, "list.xlsx", "once.xlsx");
    let rename = |xml: String| xml.replace("Bore used [mm]", "Inside diameter [mm]");
    folder.write("renamed.xlsx", with_part(&folder.read("once.xlsx"), SHEET, rename));
    assert_refused(
        &folder.run(&["fill", "renamed.xlsx", "-o", "out.xlsx"]),
        &["Bore used", "names an input"],
    );
}

#[test]
fn marks_that_have_slipped_from_their_columns_are_not_heeded() {
    let folder = folder_of("fill-hidden-columns");
    let once = fill(&folder, "list.xlsx", "once.xlsx");
    let swap = |xml: String| {
        xml.replace("_friction_drop", "_x")
            .replace("_total_drop", "_friction_drop")
            .replace("_elevation_drop", "_total_drop")
    };
    folder.write("slipped.xlsx", with_part(&folder.read("once.xlsx"), "xl/workbook.xml", swap));
    assert_eq!(fill(&folder, "slipped.xlsx", "twice.xlsx"), once);
}

#[test]
fn an_input_that_reads_a_result_is_told_of() {
    let folder = folder_of("fill-stale-formulas");
    let chain = |xml: String| xml.replacen("<v>60</v>", "<f>K2*0+60</f><v>60</v>", 1);
    folder.write("chained.xlsx", with_part(&folder.read("list.xlsx"), SHEET, chain));
    let tells = |list| {
        folder.run(&["fill", list, "-o", "out.xlsx"]).stderr.contains("Lines!J3 is an input")
    };
    assert!(tells("chained.xlsx") && !tells("list.xlsx"));
}
