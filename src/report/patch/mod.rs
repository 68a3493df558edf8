//! Changing a few cells of somebody's workbook, and leaving the rest as it is.

pub(super) mod formulas;
pub(super) mod sheet_xml;
pub(super) mod styles;
pub(super) mod survey;
pub(super) mod table_xml;
pub(super) mod workbook_xml;
pub(super) mod xml;

use std::io::{BufRead, BufReader, BufWriter, Seek, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::output::Written;
use crate::grid::package::{Contents, Package};
use crate::grid::refusal::Trouble;

/// A part's name, and what rewrites it.
pub type Edit<'a> = (&'a str, Box<dyn FnOnce(&mut dyn BufRead, &mut dyn Write) -> Written + 'a>);

pub fn open(bytes: &[u8]) -> Result<(Package<'_>, Contents), Trouble> {
    let not_xlsx =
        || Trouble::Other("is not really an xlsx or xlsm workbook; save it as one in Excel".into());
    let mut package = Package::open(bytes).map_err(|_| not_xlsx())?;
    if package.has("xl/workbook.bin") || package.has("content.xml") {
        return Err(not_xlsx());
    }
    let contents = package.contents()?;
    Ok((package, contents))
}

/// What to tell the user if the workbook is signed.
pub fn signature_notice(package: &mut Package) -> Option<String> {
    let is_signed = package
        .relationships("")
        .ok()?
        .iter()
        .any(|[_, kind, _]| kind.contains("digital-signature"));
    is_signed.then(|| {
        "The workbook's digital signature does not hold for the copy; sign it again.".into()
    })
}

/// Copies a workbook, with these parts rewritten in this order. The others are copied still
/// compressed, so nothing that we do not understand is lost.
pub fn copy(package: &Package, edits: Vec<Edit>, sink: impl Write + Seek) -> Written {
    let (mut package, mut copy) = (package.clone(), ZipWriter::new(sink));
    let edited: Vec<Option<usize>> = edits.iter().map(|(part, _)| package.index_of(part)).collect();
    for index in (0..package.archive.len()).filter(|index| !edited.contains(&Some(*index))) {
        copy.raw_copy_file(package.archive.by_index_raw(index)?)?;
    }
    for (index, (_, edit)) in
        edited.into_iter().zip(edits).filter_map(|(index, edit)| Some((index?, edit)))
    {
        let part = package.archive.by_index(index)?;
        copy.start_file(part.name()?.to_string(), SimpleFileOptions::default())?;
        let mut out = BufWriter::with_capacity(1 << 16, &mut copy);
        edit(&mut BufReader::new(part), &mut out)?;
        out.flush()?;
    }
    copy.finish()?;
    Ok(())
}
