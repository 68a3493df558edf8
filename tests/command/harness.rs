//! A scratch folder in which to run the command.

use std::path::{Path, PathBuf};
use std::process::Command;

use calamine::{Data, Reader};
use serde_json::Value;

pub const PROPERTIES: &str = "Line,Liquid flow [kg/h],Gas flow [kg/h],Liquid density [kg/m3],Gas density [kg/m3],\
                              Liquid viscosity [cP],Gas viscosity [cP],Surface tension [mN/m]";
/// Values for the seven numeric columns of [`PROPERTIES`].
pub const FLUID: &str = "10800,1440,800,5,1,0.012,25";

pub struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
    /// The cases of the JSON output, if there is one.
    pub lines: Vec<Value>,
}

impl Run {
    pub fn of(command: &mut Command) -> Run {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run {
            status: output.status.code().unwrap_or(-1),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
            lines: Vec::new(),
        }
    }
}

pub fn in_repository(path: &str) -> String {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path).to_string_lossy().into_owned()
}

impl Folder {
    pub fn new() -> Folder {
        Folder(tempfile::tempdir().unwrap())
    }

    pub fn with(name: &str, contents: impl AsRef<[u8]>) -> Folder {
        let folder = Folder::new();
        folder.write(name, contents);
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_linesize"));
        command.args(arguments).current_dir(self.0.path());
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        Run::of(&mut self.command(arguments))
    }

    /// Calculates `list` into JSON.
    pub fn calc(&self, list: &str, flags: &[&str]) -> Run {
        let mut run = self.run(&[&["calc", list, "-o", "out.json"], flags].concat());
        if run.status != 2 {
            let document: Value = serde_json::from_slice(&self.read("out.json")).unwrap();
            assert_eq!(document["format"], 1);
            run.lines = document["lines"].as_array().unwrap().clone();
        }
        run
    }

    /// Each sheet's name and rows.
    pub fn sheets(&self, name: &str) -> Vec<(String, Vec<Vec<Data>>)> {
        let sheets =
            calamine::open_workbook_auto(self.path(name)).unwrap().worksheets().into_iter();
        sheets.map(|(name, range)| (name, range.rows().map(<[Data]>::to_vec).collect())).collect()
    }

    /// The rows of one sheet, as text.
    pub fn texts(&self, name: &str, sheet: &str) -> Vec<Vec<String>> {
        let (_, rows) = self.sheets(name).into_iter().find(|(own, _)| own == sheet).expect(sheet);
        rows.iter().map(|row| row.iter().map(Data::to_string).collect()).collect()
    }

    pub fn xml(&self, name: &str, part: &str) -> String {
        String::from_utf8(self.parts(name).remove(part).expect(part)).unwrap()
    }

    /// Each part of a workbook, by name.
    pub fn parts(&self, name: &str) -> std::collections::BTreeMap<String, Vec<u8>> {
        let mut archive = zip::ZipArchive::new(std::io::Cursor::new(self.read(name))).unwrap();
        let part = |index| {
            let (mut file, mut bytes) = (archive.by_index(index).unwrap(), Vec::new());
            std::io::Read::read_to_end(&mut file, &mut bytes).unwrap();
            (file.name().unwrap().to_string(), bytes)
        };
        let count = zip::ZipArchive::new(std::io::Cursor::new(self.read(name))).unwrap().len();
        (0..count).map(part).collect()
    }
}

/// Calculates a CSV text.
pub fn calc(csv: &str) -> Run {
    Folder::with("list.csv", csv).calc("list.csv", &[])
}

#[track_caller]
pub fn number(line: &Value, key: &str) -> f64 {
    line[key].as_f64().unwrap_or_else(|| panic!("no {key} in {line}"))
}

/// Asserts that one message of the case holds all of `parts`.
#[track_caller]
pub fn assert_says(line: &Value, parts: &[&str]) {
    let holds_all =
        |message: &Value| parts.iter().all(|part| message.as_str().unwrap().contains(part));
    assert!(
        line["messages"].as_array().unwrap().iter().any(holds_all),
        "{parts:?} not in {}",
        line["messages"]
    );
}

/// Asserts that nothing was written, and that one sentence holding all of `parts` says why.
#[track_caller]
pub fn assert_refused(run: &Run, parts: &[&str]) {
    assert_eq!((run.status, run.stderr.lines().count()), (2, 1), "{run:?}");
    assert!(parts.iter().all(|part| run.stderr.contains(part)), "{parts:?} not in {}", run.stderr);
}

/// Asserts that two runs calculated the same lines, with the same figures.
#[track_caller]
pub fn assert_same_results(run: &Run, clean: &Run) {
    assert_eq!((run.status, run.lines.len()), (0, clean.lines.len()), "{}", run.stderr);
    assert!(!clean.lines.is_empty() && clean.status == 0, "{clean:?}");
    for (line, expected) in run.lines.iter().zip(&clean.lines) {
        for key in ["line", "case", "status", "pattern"] {
            assert_eq!(line[key], expected[key], "{key} in {line}");
        }
        for key in ["bore_m", "holdup", "friction_pa", "elevation_pa", "total_pa"] {
            match expected[key].as_f64() {
                Some(value) => crate::common::assert_near(number(line, key), value, 1e-6),
                None => assert!(line[key].is_null(), "{key} in {line}"),
            }
        }
    }
}

/// Calculates a CSV text with a stream table.
pub fn calc_with_streams(list: &str, streams: &str) -> Run {
    let folder = Folder::with("list.csv", list);
    folder.write("streams.csv", streams);
    folder.calc("list.csv", &["--streams", "streams.csv"])
}

/// Asserts that the case has a finding of this code at a cell whose name ends so, and gives it.
#[track_caller]
pub fn assert_finds<'a>(line: &'a Value, code: &str, cell: &str) -> &'a Value {
    let is_it = |finding: &&Value| {
        finding["code"] == code && finding["cell"].as_str().unwrap().ends_with(cell)
    };
    line["findings"]
        .as_array()
        .unwrap()
        .iter()
        .find(is_it)
        .unwrap_or_else(|| panic!("no {code} at {cell} in {}", line["findings"]))
}
