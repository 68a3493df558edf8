//! From a file of any supported format to its sheets, within fixed limits.

use std::fs::File;
use std::io::Read;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use super::limits::MOST_FILE_BYTES;
use super::refusal::{Outcome, Refusal, Trouble};
use super::sheet::Sheet;
use super::{binary, ods, package, text, xlsx};

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

pub fn bytes(path: &Path) -> Outcome<Vec<u8>> {
    let cannot = |error: std::io::Error| {
        Refusal(format!(
            "{} cannot be read ({error}); check its name and that you may open it.",
            path.display()
        ))
    };
    let too_large = || {
        Trouble::Other(format!(
            "is larger than the limit of {} MB; split the list",
            MOST_FILE_BYTES / 1_000_000
        ))
        .about(&file_name(path))
    };
    let file = File::open(path).map_err(cannot)?;
    let size = file.metadata().map_err(cannot)?.len();
    if size > MOST_FILE_BYTES {
        return Err(too_large());
    }
    let mut bytes = Vec::with_capacity(size as usize + 1);
    file.take(MOST_FILE_BYTES + 1).read_to_end(&mut bytes).map_err(cannot)?;
    if bytes.len() as u64 > MOST_FILE_BYTES { Err(too_large()) } else { Ok(bytes) }
}

pub fn sheets(
    path: &Path,
    encoding: Option<&str>,
    notices: &mut Vec<String>,
) -> Outcome<Vec<Sheet>> {
    sheets_in(&bytes(path)?, &file_name(path), encoding, notices)
}

/// The format is told from the contents, since exports often carry the wrong ending.
pub fn sheets_in(
    bytes: &[u8],
    name: &str,
    encoding: Option<&str>,
    notices: &mut Vec<String>,
) -> Outcome<Vec<Sheet>> {
    let read = || {
        if bytes.is_empty() {
            return Err(Trouble::Other(
                "is empty; check that it was saved or copied in full".into(),
            ));
        }
        let mut unseen_marks = |sheets| {
            notices.push(format!("{name}: hidden rows, strike-through, and units or percent signs in number formats cannot be seen in this format; save it as xlsx if it has any."));
            Ok(sheets)
        };
        if bytes.starts_with(&[0xD0, 0xCF, 0x11, 0xE0]) {
            return unseen_marks(binary::xls(bytes)?);
        }
        if !bytes.starts_with(b"PK\x03\x04") {
            let is_workbook = [".xlsx", ".xlsm", ".xlsb", ".ods"]
                .iter()
                .any(|ending| name.to_lowercase().ends_with(ending));
            return if is_workbook {
                Err(Trouble::Damaged("it is not a workbook".into()))
            } else {
                Ok(vec![text::read(bytes, name, encoding, notices)?])
            };
        }
        let mut package = package::Package::open(bytes)?;
        package.check_unpacked_size()?;
        if package.has("xl/workbook.bin") {
            unseen_marks(binary::xlsb(bytes)?)
        } else if package.has("content.xml") {
            ods::read(&mut package)
        } else {
            xlsx::read(bytes, &mut package)
        }
    };
    // A damaged file can make a dependency panic.
    let sheets = catch_unwind(AssertUnwindSafe(read))
        .unwrap_or_else(|_| Err(Trouble::Damaged("its contents make no sense".into())));
    sheets.map_err(|trouble| trouble.about(name))
}
