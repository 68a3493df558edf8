//! Properties of any valid list: nothing typed is lost unseen, and order does not matter.

use proptest::prelude::*;
use proptest::sample::Index;
use serde_json::{Value, json};

use crate::common::seeded;
use crate::harness::*;

type Table = Vec<Vec<String>>;

const FILES: [&str; 3] = ["list.csv", "streams.csv", "classes.csv"];
const LIST: &str = "Line,Case,Segment,Stream,Pipe class,Total flow [kg/h],Liquid flow [kg/h],Gas flow [kg/h],Liquid density [kg/m3],\
    Gas density [kg/m3],Liquid viscosity [cP],Gas viscosity [cP],Surface tension [mN/m],Temperature [C],Inlet pressure [barg],NPS,Schedule,\
    Length [m],Rise [m],Inclination [deg],Roughness [mm],K,LR elbows,Allowable drop [bar],Maximum velocity [m/s]";
const STREAMS: &str = "Stream,Pressure [barg],Temperature [C],Mass flow [kg/h],Liquid flow [kg/h],Gas flow [kg/h],Liquid density [kg/m3],\
    Gas density [kg/m3],Liquid viscosity [cP],Gas viscosity [cP],Surface tension [mN/m]";

fn table(text: &str) -> Table {
    text.lines().map(|row| row.split(',').map(String::from).collect()).collect()
}

/// A list of three lines, with a stream for each case that names one, and a class for each line.
/// Each bit of a line's shape switches on one way of typing it.
fn files(shapes: [u16; 3], scale: f64) -> [Table; 3] {
    let (mut list, mut streams) = (LIST.to_string(), STREAMS.to_string());
    let mut classes = "Pipe class,Size from,Size to,Schedule,Roughness [mm]".to_string();
    for (line, shape) in shapes.into_iter().enumerate() {
        let bit = |bit: u16| shape >> bit & 1 == 1;
        let when = |is_given: bool, text: &str| {
            if is_given { text.to_string() } else { ",".repeat(text.matches(',').count()) }
        };
        let (has_stream, has_class) = (bit(0), bit(1));
        if has_class {
            classes += &format!("\nC{line},1,4,80,0.06\nC{line},6,24,40,0.07");
        }
        for case in 0..1 + usize::from(bit(2)) {
            let (liquid, gas) =
                ((9000.0 * scale).round() + 1000.0 * case as f64, 4000.0 + 500.0 * case as f64);
            if has_stream {
                streams += &format!(
                    "\nS{line}{case},6,50,{},{liquid},{gas},780,7,0.9,0.013,22",
                    liquid + gas
                );
            }
            // A later case types only its flows, or else everything again.
            let is_full = case == 0 || bit(3);
            for segment in 0..if is_full { 1 + usize::from(bit(4)) } else { 1 } {
                let (is_first, label) =
                    (segment == 0, when(bit(4) && is_full, &(segment + 1).to_string()));
                let cells = [
                    format!("L{line},c{case},{label}"),
                    when(has_stream && is_first, &format!("S{line}{case}")),
                    when(has_class && is_full, &format!("C{line}")),
                    when(bit(5) && is_first, &(liquid + gas).to_string()),
                    when(!has_stream && is_first, &format!("{liquid},{gas}")),
                    when((!has_stream || bit(6)) && is_first && is_full, "800,5,1,0.012,25"),
                    when(bit(7) && is_first && is_full, "50,4"),
                    when(bit(8) && is_full, "6"),
                    when((!has_class || bit(9)) && is_full, "80"),
                    when(is_full, &(30 + 10 * segment).to_string()),
                    when(is_full, if bit(10) { "2," } else { ",3" }),
                    when(bit(11) && is_full, "0.1,1.5,2"),
                    when(bit(12) && is_first && is_full, "0.9,40"),
                ];
                list += &format!("\n{}", cells.join(","));
            }
        }
    }
    [list, streams + "\nspare,1,1,2,1,1,9,1,1,1,1", classes + "\nspare,1,2,40,1"]
        .map(|text| table(&text))
}

/// The JSON output, or the refusal.
fn output(files: &[Table; 3]) -> Result<Value, String> {
    let folder = Folder::new();
    for (name, table) in FILES.iter().zip(files) {
        folder.write(name, table.iter().map(|row| row.join(",") + "\n").collect::<String>());
    }
    let run = folder.calc("list.csv", &["--streams", "streams.csv", "--classes", "classes.csv"]);
    if run.status == 2 {
        Err(run.stderr)
    } else {
        Ok(serde_json::from_slice(&folder.read("out.json")).unwrap())
    }
}

/// Each case's verdict and figures, by line and case.
fn results(output: &Value) -> Vec<Value> {
    let figures = |case: &Value| {
        let keys = [
            "line",
            "case",
            "status",
            "bore_m",
            "holdup",
            "total_pa",
            "inlet_pressure_pa",
            "segments",
        ];
        json!(keys.map(|key| &case[key]))
    };
    let mut cases: Vec<Value> = output["lines"].as_array().unwrap().iter().map(figures).collect();
    cases.sort_by_key(Value::to_string);
    cases
}

/// Whether a finding names the cell, as its own or in its text.
fn names(output: &Value, file: &str, row: usize, column: usize) -> bool {
    let cell = format!("{}{}", char::from(b'A' + column as u8), row + 1);
    let text = output.to_string();
    let is_listed = row == 0
        && output["notices"].as_array().unwrap().iter().any(|notice| {
            notice.as_str().is_some_and(|notice| {
                notice.starts_with(file) && notice.contains(&format!(" {cell} ("))
            })
        });
    is_listed
        || text
            .split(&format!("{file}!{cell}"))
            .skip(1)
            .any(|after| !after.starts_with(|letter: char| letter.is_ascii_digit()))
}

/// The reason that a changed number may leave the results as they were and go unnamed, if there is one.
fn excuse(
    files: &[Table; 3],
    output: &Value,
    file: usize,
    row: usize,
    column: usize,
) -> Option<&'static str> {
    let (header, cells) = (files[file][0][column].as_str(), &files[file][row]);
    let of_line = |case: &&Value| case["line"].as_str().unwrap()[1..] == cells[0][1..2];
    let cases: Vec<&Value> = output["lines"].as_array().unwrap().iter().filter(of_line).collect();
    let outside = |case: &&Value| {
        !(cells[1].parse().unwrap_or(0.0)..=cells[2].parse().unwrap_or(0.0))
            .contains(&number(case, "nps"))
    };
    match header {
        _ if cells[0] == "spare" => Some("no line names it"),
        _ if cases.iter().all(|case| case["bore_m"].is_null() && case["status"] == "fail") => {
            Some("no size passes either way")
        }
        "Allowable drop [bar]" | "Maximum velocity [m/s]" => {
            Some("the limit decides nothing at either value")
        }
        "Size from" | "Size to" => Some("the row covers the line's size as before"),
        _ if file == 2 && cases.iter().all(outside) => {
            Some("the row is for other sizes than the line's")
        }
        _ => None,
    }
}

/// Another valid value for a cell, if it holds a number.
fn changed(header: &str, cell: &str) -> Option<String> {
    let value: f64 = cell.parse().ok()?;
    Some(
        match header {
            "NPS" | "Size from" | "Size to" => {
                if value == 4.0 {
                    3.0
                } else if value < 4.0 {
                    2.0
                } else {
                    8.0
                }
            }
            "Schedule" => 160.0,
            "Segment" => value + 2.0,
            _ => 1.3 * value,
        }
        .to_string(),
    )
}

fn misspelt(header: &str, kind: u8, at: Index) -> String {
    let mut letters: Vec<char> = header.chars().collect();
    let at = at.index(header.split(" [").next().unwrap().len());
    match kind {
        0 => _ = letters.remove(at),
        1 => letters.insert(at, 'q'),
        2 => letters[at] = 'x',
        _ => letters.iter_mut().take(4).for_each(|letter| *letter = 'j'),
    }
    letters.into_iter().collect()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_changed_number_changes_the_result_or_is_named(shapes: [u16; 3], scale in 0.5..2.0, pick: Index) {
        let mut files = files(shapes, scale);
        let before = output(&files).unwrap();
        prop_assert!(results(&before).iter().all(|case| case[2] != "error"), "{before}");
        let cells = (0..3).flat_map(|file| (1..files[file].len()).map(move |row| (file, row)));
        let cells = cells.flat_map(|(file, row)| (0..files[file][0].len()).map(move |column| (file, row, column)));
        let numbers: Vec<_> = cells.filter_map(|(file, row, column)| Some((file, row, column, changed(&files[file][0][column], &files[file][row][column])?))).collect();
        let (file, row, column, value) = pick.get(&numbers).clone();
        files[file][row][column] = value;
        let after = output(&files).unwrap();
        prop_assert!(
            results(&after) != results(&before) || names(&after, FILES[file], row, column) || excuse(&files, &after, file, row, column).is_some(),
            "{} in row {} of {}: {after}", files[file][0][column], row + 1, FILES[file]
        );
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    /// More is asked than that the result changes: it may change only if the column is named.
    #[test]
    fn a_misspelt_header_is_named_or_still_understood(shapes: [u16; 3], file in 0..3usize, column: Index, kind in 0..4u8, at: Index) {
        let mut files = files(shapes, 1.0);
        let (before, column) = (output(&files).unwrap(), column.index(files[file][0].len()));
        files[file][0][column] = misspelt(&files[file][0][column], kind, at);
        let is_empty = files[file][0][column].is_empty();
        if let Ok(after) = output(&files) {
            let is_named = if is_empty { (1..files[file].len()).any(|row| names(&after, FILES[file], row, column)) } else { names(&after, FILES[file], 0, column) };
            prop_assert!(is_named || results(&after) == results(&before), "{:?}: {after}", files[file][0][column]);
        }
    }

    #[test]
    fn the_order_of_columns_cases_and_lines_changes_nothing(shapes: [u16; 3], scale in 0.5..2.0, keys: [[u8; 32]; 2]) {
        let plain = files(shapes, scale);
        let shuffled = plain.clone().map(|table| {
            let by = |keys: &[u8; 32], mut order: Vec<usize>| {
                order.sort_by_key(|&index| keys[index]);
                order
            };
            let (rows, columns) = (by(&keys[0], (1..table.len()).collect()), by(&keys[1], (0..table[0].len()).collect()));
            std::iter::once(0).chain(rows).map(|row| columns.iter().map(|&column| table[row][column].clone()).collect()).collect()
        });
        prop_assert_eq!(results(&output(&shuffled).unwrap()), results(&output(&plain).unwrap()));
    }
}
