//! `--against`, and the inputs in the JSON that it compares.

use crate::harness::*;

const HEADER: &str = "Line,Liquid flow [t/h],Liquid density [kg/m3],Liquid viscosity [cP],NPS,Schedule,Length [m],Maximum velocity [m/s]";

fn changes(folder: &Folder, list: &str) -> Vec<String> {
    folder.write("new.csv", list);
    let run = folder.run(&["calc", "new.csv", "--against", "out.json", "-o", "new.xlsx"]);
    assert_ne!(run.status, 2, "{}", run.stderr);
    folder.texts("new.xlsx", "Changes")[1..].iter().map(|row| row.join("|")).collect()
}

fn issued() -> Folder {
    let folder = Folder::with(
        "old.csv",
        format!(
            "{HEADER}\nsame,36,1000,1,4,40,50,2\ngone,36,1000,1,4,40,50,2\nup,36,1000,1,4,40,50,2\nlimit,36,1000,1,4,40,50,2"
        ),
    );
    let run = folder.calc("old.csv", &[]);
    assert!(run.lines.iter().all(|line| line["status"] == "pass"), "{run:?}");
    let flow = run.lines[0]["inputs"]
        .as_array()
        .unwrap()
        .iter()
        .find(|input| input["name"] == "Liquid flow");
    assert_eq!(
        flow.unwrap().to_string(),
        r#"{"from":"B2","name":"Liquid flow","unit":"kg/s","value":10.0}"#
    );
    folder
}

const REVISED: &str = "\nlimit,36,1000,1,4,40,50,1\nup,72,1000,1,4,40,50,2\nsame,36,1000,1,4,40,50,3\nfresh,36,1000,1,4,40,50,2";

#[test]
fn lines_added_removed_and_moved_are_listed_with_the_inputs_that_changed() {
    let rows = changes(&issued(), &format!("{HEADER}{REVISED}"));
    assert!(
        rows[0].contains("added: 1; removed: 1; moved: 2; with the same results: 1"),
        "{rows:?}"
    );
    let of = |line: &str| -> Vec<&str> {
        rows.iter().filter_map(|row| row.strip_prefix(line)).collect()
    };
    assert_eq!(
        of("limit|"),
        ["result||Verdict|pass|fail", "input|normal|Maximum velocity|2 m/s|1 m/s"]
    );
    assert_eq!(of("up|input"), ["|normal|Liquid flow|36 t/h|72 t/h"]);
    assert_eq!(
        [of("up|result|normal|Total drop"), of("gone|removed"), of("fresh|added"), of("same")]
            .map(|rows| rows.len()),
        [1, 1, 1, 0]
    );
}

#[test]
fn the_same_list_in_other_units_has_no_changes() {
    let rows: String = ["same", "gone", "up", "limit"]
        .map(|line| format!("\n{line},36000,1000,1,4,40,164.0419948,2"))
        .concat();
    let rows = changes(&issued(), &(HEADER.replace("t/h", "kg/h").replace("[m]", "[ft]") + &rows));
    assert!(rows.len() == 1 && rows[0].contains("same results: 4"), "{rows:?}");
}

#[test]
fn a_file_without_inputs_is_compared_on_results_and_another_file_is_refused() {
    let folder = issued();
    let old = String::from_utf8(folder.read("out.json")).unwrap();
    folder.write("out.json", old.replace("\"inputs\"", "\"other\""));
    let rows = changes(&folder, &format!("{HEADER}{REVISED}"));
    assert!(
        rows[0].contains("only results")
            && rows[0].contains("moved: 2")
            && !rows.concat().contains("|input|"),
        "{rows:?}"
    );
    assert_refused(
        &folder.run(&["calc", "new.csv", "--against", "old.csv", "-o", "x.xlsx"]),
        &["old.csv", "NAME.json"],
    );
    assert_refused(
        &folder.run(&["calc", "new.csv", "--against", "out.json", "-o", "x.csv"]),
        &[".xlsx"],
    );
}

#[test]
fn lines_that_share_a_name_are_paired_in_order() {
    let twins = |flow: u32| format!("{HEADER}\nA,36,1000,1,4,40,50,2\nA,{flow},1000,1,4,40,50,2");
    let folder = Folder::with("old.csv", twins(20));
    folder.calc("old.csv", &[]);
    let rows = changes(&folder, &twins(30));
    assert!(
        rows[0].contains("added: 0; removed: 0; moved: 1") && rows[2].ends_with("20 t/h|30 t/h"),
        "{rows:?}"
    );
}
